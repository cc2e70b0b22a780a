//! Times the real IDE in a pseudo-terminal, from a start or a key to the frame that shows it.

use std::time::{Duration, Instant};

use tempfile::TempDir;

use crate::common::Pty;

fn report(label: &str, mut times: Vec<Duration>) {
    times.sort();
    let [median, worst] = [times.len() / 2, times.len() - 1].map(|index| times[index].as_secs_f64() * 1e3);
    println!("| {label} | {median:.1} ms | {worst:.1} ms |");
}

fn timed(work: impl FnOnce()) -> Duration {
    let started = Instant::now();
    work();
    started.elapsed()
}

/// The clock ticks of processor time that a process has used.
fn ticks(pid: u32) -> Option<u64> {
    let stat = std::fs::read_to_string(format!("/proc/{pid}/stat")).ok()?;
    stat.rsplit(')').next()?.split_whitespace().skip(11).take(2).map(|field| field.parse::<u64>().ok()).sum()
}

fn on_a_long_tape(folder: &TempDir) {
    std::fs::write(folder.path().join("fill.bb"), "1RA1RA").unwrap();
    let mut pty = Pty::start(folder.path(), &["fill.bb"]);
    pty.expect("step 0").send(":goto 9999000\r").expect("step 9,999,000");
    let step = |step: u32| timed(|| _ = pty.send("s").expect(&format!("step 9,999,{step:03}")));
    report("a step with ten million cells on the tape", (1..200).map(step).collect());
    let before = ticks(pty.pid());
    std::thread::sleep(Duration::from_secs(10));
    if let Some((before, after)) = before.zip(ticks(pty.pid())) {
        println!("| processor time in ten idle seconds | {} ms | |", (after - before) * 10);
    }
}

pub fn table() {
    let folder = TempDir::new().unwrap();
    let line = |number: usize| {
        format!("    if (read == \"a\") {{ write \"b\"; }} else {{ move_right; }} // строка {number}\n")
    };
    let body: String = (4..5000).map(line).collect();
    std::fs::write(
        folder.path().join("long.tm"),
        format!("Set_alphabet \"a b\";\nSetup \"a\";\nproc main() {{\n{body}}}"),
    )
    .unwrap();

    crate::heading(&["in the IDE", "median", "worst"]);
    on_a_long_tape(&folder);
    for (label, arguments) in
        [("the start screen", &[][..]), ("a sample", &["palindrome"]), ("a 5,000-line file", &["long.tm"])]
    {
        let first_frame = |_| {
            let started = Instant::now();
            let mut pty = Pty::start(folder.path(), arguments);
            pty.expect("q quit");
            started.elapsed()
        };
        report(&format!("the first frame of {label}"), (0..20).map(first_frame).collect());
    }

    let mut pty = Pty::start(folder.path(), &["long.tm"]);
    pty.expect("step 0").send("e\x072500\r\x1b[20~").expect("line 2500, column 1");
    let mut press = |key: &str, shown: String| {
        // As fast as a quick typist, so that the safety copy is being written meanwhile.
        std::thread::sleep(Duration::from_millis(60));
        timed(|| _ = pty.send(key).expect(&shown))
    };
    report(
        "a letter typed in that file",
        (2..100).map(|column| press("я", format!("line 2500, column {column} "))).collect(),
    );
    report(
        "a new line in it",
        (2501..2550).map(|line| press("\r", format!("line {line}, column 1 "))).collect(),
    );
    std::thread::sleep(Duration::from_secs(1));
    // The problems pane has opened by now, and leaves a page of this many lines.
    const PAGE: usize = 20;
    report(
        "a page down in it",
        (1..50).map(|page| press("\x1b[6~", format!("line {}, ", 2549 + PAGE * page))).collect(),
    );
}
