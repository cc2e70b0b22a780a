//! Times the real IDE in a pseudo-terminal, from a start or a key to the frame that shows it.
#![allow(clippy::unwrap_used, clippy::print_stdout)]

#[path = "../tests/common/mod.rs"]
mod common;

use std::time::{Duration, Instant};

use common::Pty;
use tempfile::TempDir;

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

fn main() {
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

    println!("| in the IDE | median | worst |\n| --- | --- | --- |");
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
    report(
        "a page down in it",
        (1..50).map(|page| press("\x1b[6~", format!("line {}, ", 2549 + 23 * page))).collect(),
    );
}
