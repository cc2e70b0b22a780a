//! What the benchmarks time: the real binary through pipes, and the yardstick.

use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

/// A time, and the steps made in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timing(pub Duration, pub u64);

impl Timing {
    /// In millions of steps a second.
    pub fn rate(self) -> f64 {
        self.1 as f64 / self.0.as_secs_f64() / 1e6
    }
}

/// The machines that this runs on are noisy, and noise only ever adds time.
pub fn best(tries: usize, attempt: impl Fn() -> Timing) -> Timing {
    (0..tries).map(|_| attempt()).min().unwrap()
}

/// `call` is a workload's name or a sample's, and flags.
pub fn tapescope(subcommand: &str, call: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tapescope"));
    command.arg(subcommand).args(call.split_whitespace());
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/benches/workloads"));
    command.env("TAPESCOPE_HOME", env!("CARGO_TARGET_TMPDIR")).stderr(Stdio::null());
    command
}

/// From start to exit; `None` if it fails or is not installed.
pub fn whole_process(command: &mut Command) -> Option<Duration> {
    let started = Instant::now();
    command.stdout(Stdio::null()).status().ok()?.success().then(|| started.elapsed())
}

/// `tapescope debug`, with history on as it always is there.
pub struct Debugger {
    child: Child,
    replies: BufReader<ChildStdout>,
}

impl Debugger {
    pub fn on(call: &str) -> Self {
        let mut child = tapescope("debug", call)
            .arg("--json")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        let mut debugger = Self { child, replies };
        debugger.time("print 0");
        debugger
    }

    /// How long a command takes, and the step that it ends at.
    pub fn time(&mut self, command: &str) -> Timing {
        let (started, mut reply) = (Instant::now(), String::new());
        writeln!(self.child.stdin.as_mut().unwrap(), "{command}").unwrap();
        self.replies.read_line(&mut reply).unwrap();
        let elapsed = started.elapsed();
        let reply: serde_json::Value = serde_json::from_str(&reply).unwrap();
        assert!(reply["error"].is_null(), "{reply}");
        Timing(elapsed, reply["step"].as_u64().unwrap())
    }

    pub fn slowest(&mut self, commands: impl Iterator<Item = String>) -> Duration {
        commands.map(|command| self.time(&command).0).max().unwrap()
    }

    pub fn peak_memory(&self) -> String {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap_or_default();
        let kib = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok());
        kib.map_or("measured on Linux only".into(), |kib| format!("{:.0} MiB", kib / 1024.0))
    }
}

impl Drop for Debugger {
    fn drop(&mut self) {
        drop(self.child.stdin.take());
        let _ = self.child.wait();
    }
}

/// The five-state busy beaver on a bare table loop, with no history and no checks.
pub fn yardstick() -> Timing {
    let entry =
        |entry: &[u8]| (entry[0] - b'0', if entry[1] == b'R' { 1 } else { -1 }, usize::from(entry[2] - b'A'));
    let table: Vec<(u8, isize, usize)> =
        black_box("1RB1LC1RC1RB1RD0LE1LA1LD1RZ0LA").as_bytes().chunks(3).map(entry).collect();
    let (mut tape, mut head, mut state, mut steps) = (vec![0_u8; 1 << 16], 1_usize << 15, 0, 0);
    let started = Instant::now();
    while state < 5 {
        let (symbol, shift, next) = table[2 * state + usize::from(tape[head])];
        tape[head] = symbol;
        (head, state, steps) = (head.wrapping_add_signed(shift), next, steps + 1);
    }
    Timing(started.elapsed(), black_box(steps))
}
