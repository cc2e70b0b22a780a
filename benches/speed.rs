//! Times the real binary, with history on, and prints the tables of `docs/performance.md`.
#![allow(clippy::unwrap_used, clippy::print_stdout)]

use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

/// The machines that this runs on are noisy, and noise only ever adds time.
const TRIES: usize = 5;

/// `tapescope debug`, spoken to through pipes.
struct Debugger {
    child: Child,
    replies: BufReader<ChildStdout>,
}

impl Debugger {
    fn on(program: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_tapescope"));
        command.args(["debug", "--json", program]).current_dir(env!("CARGO_MANIFEST_DIR"));
        command.env("TAPESCOPE_HOME", env!("CARGO_TARGET_TMPDIR"));
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        let mut debugger = Self { child, replies };
        debugger.time("print 0");
        debugger
    }

    /// How long a command takes, and the step that it ends at.
    fn time(&mut self, command: &str) -> (Duration, u64) {
        let (started, mut reply) = (Instant::now(), String::new());
        writeln!(self.child.stdin.as_mut().unwrap(), "{command}").unwrap();
        self.replies.read_line(&mut reply).unwrap();
        let elapsed = started.elapsed();
        let reply: serde_json::Value = serde_json::from_str(&reply).unwrap();
        assert!(reply["error"].is_null(), "{reply}");
        (elapsed, reply["step"].as_u64().unwrap())
    }

    fn slowest(&mut self, commands: impl Iterator<Item = String>) -> Duration {
        commands.map(|command| self.time(&command).0).max().unwrap()
    }

    fn peak_memory(&self) -> String {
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

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1e3)
}

/// The five-state busy beaver on a bare table loop, with no history and no checks.
fn yardstick() -> (Duration, u64) {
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
    (started.elapsed(), black_box(steps))
}

fn report(label: &str, attempt: impl Fn() -> (Duration, u64), yardstick: Duration) {
    let (time, steps) = (0..TRIES).map(|_| attempt()).min().unwrap();
    let (rate, ratio) =
        (steps as f64 / time.as_secs_f64() / 1e6, time.as_secs_f64() / yardstick.as_secs_f64());
    println!("| {label} | {steps} | {} | {rate:.0} | {ratio:.2} |", milliseconds(time));
}

fn run_to_the_end(label: &str, program: &str, setup: Option<&str>, yardstick: Duration) {
    let attempt = || {
        let mut debugger = Debugger::on(program);
        setup.map(|command| debugger.time(command));
        debugger.time("continue")
    };
    report(label, attempt, yardstick);
}

fn after_a_billion_steps(label: &str, program: &str) {
    const BILLION: u64 = 1_000_000_000;
    let mut debugger = Debugger::on(program);
    assert_eq!(debugger.time(&format!("stepi {BILLION}")).1, BILLION);
    let back = debugger.slowest((0..1000).map(|_| "reverse-stepi".into()));
    let goto = debugger.slowest((1..=200_u64).map(|index| format!("goto {}", index * 618_033_989 % BILLION)));
    println!("| {label} | {} | {} | {} |", milliseconds(back), milliseconds(goto), debugger.peak_memory());
}

fn main() {
    let bare = (0..TRIES).map(|_| yardstick()).min().unwrap();
    println!(
        "| run | steps | time | million steps a second | time in yardsticks |\n| --- | --- | --- | --- | --- |"
    );
    report("the yardstick", || bare, bare.0);
    let (three_loops, beaver) =
        ("benches/workloads/three-loops.c8", "sample-programs/turing/busy-beaver-5.bb");
    for (label, program, setup) in [
        ("Clingy8, `three-loops.c8`", three_loops, None),
        ("the same with a breakpoint at its last line", three_loops, Some("break 11")),
        (
            "the same with a condition on a cell of the inner loop",
            three_loops,
            Some("break if tape1[5] > 255"),
        ),
        ("Turing, the five-state busy beaver", beaver, None),
        ("Turing, `odometer.tm`", "benches/workloads/odometer.tm", None),
    ] {
        run_to_the_end(label, program, setup, bare.0);
    }
    println!("\n| after 10^9 steps | a step back | `goto` | peak memory |\n| --- | --- | --- | --- |");
    after_a_billion_steps("Clingy8, `endless.c8`", "benches/workloads/endless.c8");
    after_a_billion_steps("Clingy8, `printer.c8`", "benches/workloads/printer.c8");
    after_a_billion_steps("Turing, `counter.tmt`", "benches/workloads/counter.tmt");
}
