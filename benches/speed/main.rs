//! Prints the tables of `docs/performance.md`. Words after `--` choose tables and programs: `free sieve`.
#![allow(clippy::unwrap_used, clippy::print_stdout)]

#[path = "../../tests/common/mod.rs"]
mod common;
mod probe;
mod screen;

use std::process::Command;
use std::time::Duration;

use probe::{Debugger, Timing, best, tapescope, whole_process, yardstick};

const BILLION: u64 = 1_000_000_000;

struct Workload {
    call: &'static str,
    /// A breakpoint that the inner loop never meets; empty if there can be none.
    unhit: &'static str,
    /// Never true, and about a place that the inner loop writes.
    condition: &'static str,
    /// Written only near the start, or never.
    quiet: &'static str,
}

const fn workload(call: &'static str, [unhit, condition, quiet]: [&'static str; 3]) -> Workload {
    Workload { call, unhit, condition, quiet }
}

const WORKLOADS: &[Workload] = &[
    workload("busy-beaver-5", ["", "head > 99", "tape[99]"]),
    workload("odometer.tm", ["break 19", "x == 101", "tape[99]"]),
    workload("three-loops.c8", ["break 11", "tape1[5] > 255", "tape1[9]"]),
    workload("primes.b", ["break 2 if false", "cell[7] > 255", "cell[99]"]),
    workload("primes.bin", ["", "cell[7] > 255", "cell[99]"]),
    workload("sieve.cyaz", ["break 59", "j == 1", "ten"]),
    workload("fibonacci.si --set N=3000", ["break 27", "carry == \"2\"", "sticks[12]"]),
    workload("fibonacci.si --set N=15 --machine smau", ["break 27", "carry == \"2\"", "sticks[12]"]),
];

/// With the number of steps after which memory is measured again.
const ENDLESS: &[(&str, Option<u64>)] = &[
    ("endless.c8", Some(10 * BILLION)),
    ("printer.c8", Some(10 * BILLION)),
    ("self-changing.c8", None),
    ("counter.tmt", Some(10 * BILLION)),
    ("endless.b", Some(10 * BILLION)),
    ("endless.cyaz", None),
    ("fibonacci.si --set N=100000", None),
];

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1e3)
}

fn heading(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

fn to_the_end(call: &str, setup: &str) -> Timing {
    best(3, || {
        let mut debugger = Debugger::on(call);
        debugger.time(setup);
        debugger.time("continue")
    })
}

fn free(chosen: &[&Workload]) {
    let bare = best(5, yardstick);
    let row = |label: &str, timing: Timing| {
        let (rate, time) = (timing.rate(), milliseconds(timing.0));
        println!("| {label} | {} | {time} | {rate:.0} | {:.2} |", timing.1, rate / bare.rate());
    };
    heading(&["running freely", "steps", "time", "million steps a second", "yardsticks"]);
    row("the yardstick", bare);
    chosen.iter().for_each(|Workload { call, .. }| row(&format!("`{call}`"), to_the_end(call, "print 0")));
    let primes = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/workloads/primes.b");
    if chosen.iter().any(|workload| workload.call == "primes.b") {
        let time = (0..3).map(|_| whole_process(Command::new("beef").arg(primes))).min().flatten();
        println!("| `primes.b` in `beef` | | {} | | |", time.map_or("not installed".into(), milliseconds));
    }
}

fn watched(chosen: &[&Workload]) {
    heading(&[
        "million steps a second",
        "free",
        "a breakpoint",
        "a quiet watch",
        "a busy condition",
        "a busy invariant",
    ]);
    for Workload { call, unhit, condition, quiet } in chosen {
        let setups = [
            "print 0".into(),
            (*unhit).to_owned(),
            format!("watch {quiet}"),
            format!("break if {condition}"),
            format!("invariant !({condition})"),
        ];
        let rates = setups.map(|setup: String| {
            if setup.is_empty() { setup } else { format!("{:.0}", to_the_end(call, &setup).rate()) }
        });
        println!("| `{call}` | {} |", rates.join(" | "));
    }
    for (call, register) in [("three-loops.c8", "pptr"), ("primes.bin", "acc")] {
        let mut debugger = Debugger::on(call);
        debugger.time(&format!("break if {register} > 255"));
        println!("| `{call}`, on `{register}` | | | | {:.0} | |", debugger.time("stepi 20000000").rate());
    }
}

fn backward(chosen: &[&Workload]) {
    heading(&["across the whole run", "forward under a watch", "`reverse-continue`", "`last-write`"]);
    for Workload { call, quiet, .. } in chosen {
        let mut debugger = Debugger::on(call);
        debugger.time(&format!("watch {quiet}"));
        let (forward, back) = (debugger.time("continue").0, debugger.time("reverse-continue").0);
        debugger.time("goto end");
        let writer = debugger.time(&format!("last-write {quiet}")).0;
        println!("| `{call}` | {} |", [forward, back, writer].map(milliseconds).join(" | "));
    }
}

/// In stretches, since a JSON reply holds all that its command printed.
fn run_on(debugger: &mut Debugger, from: u64, to: u64) -> Duration {
    const STRETCH: u64 = 10_000_000;
    let stretch = |step: u64| {
        let Timing(time, reached) = debugger.time(&format!("goto {step}"));
        assert_eq!(reached, step);
        time
    };
    (from + STRETCH..=to).step_by(STRETCH as usize).map(stretch).sum()
}

fn long(is_chosen: impl Fn(&str) -> bool) {
    heading(&["after 10^9 steps", "the run", "a step back", "`goto`", "peak memory", "after 10^10"]);
    for (call, further) in ENDLESS.iter().filter(|(call, _)| is_chosen(call)) {
        let mut debugger = Debugger::on(call);
        let run = run_on(&mut debugger, 0, BILLION);
        let back = debugger.slowest((0..1000).map(|_| "reverse-stepi".into()));
        let goto =
            debugger.slowest((1..=40_u64).map(|index| format!("goto {}", index * 618_033_989 % BILLION)));
        let memory = debugger.peak_memory();
        let later = further.map(|step| run_on(&mut debugger, BILLION, step)).map(|_| debugger.peak_memory());
        let times = format!("{:.1} s | {} | {}", run.as_secs_f64(), milliseconds(back), milliseconds(goto));
        println!("| `{call}` | {times} | {memory} | {} |", later.unwrap_or_default());
    }
}

fn classroom() {
    let folder = tempfile::TempDir::new().unwrap();
    for number in 0..300 {
        let sign = if number % 5 == 0 { '-' } else { '+' };
        let text = if number % 100 == 0 {
            "@01 ?$01 [ ]".into()
        } else {
            format!("@02 :04 ?:03 :05 ?:03 {sign}:04 !:00 .")
        };
        std::fs::write(folder.path().join(format!("{number}.c8")), text).unwrap();
    }
    let case =
        |number: u32| format!(r#"(name: "{number}", input: "{number} 3", output: "{}\n"),"#, number + 3);
    let spec = format!("(version: 1, cases: [{}])", (0..10).map(case).collect::<String>());
    std::fs::write(folder.path().join("spec.ron"), spec).unwrap();
    heading(&["in the classroom", "time"]);
    let diagram = whole_process(&mut tapescope("export", "busy-beaver-5")).unwrap();
    println!("| the diagram of the whole five-state busy beaver | {} |", milliseconds(diagram));
    let started = std::time::Instant::now();
    let graded = tapescope("test", "spec.ron .").current_dir(folder.path()).output().unwrap();
    assert_eq!(graded.status.code(), Some(1));
    println!("| 300 programs by 10 cases, three of them endless | {} |", milliseconds(started.elapsed()));
}

fn main() {
    const TABLES: [&str; 6] = ["free", "watched", "backward", "long", "classroom", "screen"];
    let (tables, programs): (Vec<String>, Vec<String>) = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with("--"))
        .partition(|word| TABLES.contains(&&**word));
    let is_chosen = |call: &str| programs.is_empty() || programs.iter().any(|word| call.contains(word));
    let chosen: Vec<&Workload> = WORKLOADS.iter().filter(|workload| is_chosen(workload.call)).collect();
    for table in
        TABLES.into_iter().filter(|table| tables.is_empty() || tables.iter().any(|word| word == table))
    {
        match table {
            "free" => free(&chosen),
            "watched" => watched(&chosen),
            "backward" => backward(&chosen),
            "long" => long(is_chosen),
            "classroom" => classroom(),
            _ => screen::table(),
        }
    }
}
