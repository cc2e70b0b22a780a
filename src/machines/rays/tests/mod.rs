//! Tests of the ray machine by commands, and of what both levels share.

mod messages;
pub mod random;

use proptest::prelude::*;

use crate::debugger::testing::{diagnostics, sample, seeded_runner, session, start};
use crate::debugger::{Limits, Session};
use crate::files::{Choice, Neighbours, Setup};
use crate::machine::{Source, Traps};
use crate::text::Lang;

/// Options and starting values are told apart by a `!` before the latter.
fn on(machine: &str, text: &str, flags: &[&str]) -> Result<Session, String> {
    let presets = flags.iter().filter_map(|flag| flag.strip_prefix('!')).map(String::from).collect();
    let setup = Setup {
        options: flags.iter().filter(|flag| !flag.starts_with('!')).map(|flag| flag.to_string()).collect(),
        presets,
        input: None,
    };
    let loaded = Choice::of(Some(machine), "a.si", "").unwrap().load(
        Source::new("a.si", text),
        &setup,
        Neighbours::NONE,
    );
    loaded
        .start
        .map(|start| Session::new(start, Limits::default()))
        .ok_or_else(|| loaded.diagnostics.first_error().unwrap().problem.text(Lang::En))
}

#[test]
fn the_samples_do_what_they_say_and_draw_no_warning() {
    for (name, output) in [
        ("first-letter.si", "no word"),
        ("reverse.si", "desserts"),
        ("is-palindrome.si", "yes"),
        ("long-addition.si", "10000000000000000000023"),
        ("subroutine.si", "<tea><cake>"),
        ("packet.si", "l"),
    ] {
        let mut run = sample(name);
        assert!(run.say("continue").starts_with("halted"), "{name}");
        assert_eq!(String::from_utf8(run.take_output()).unwrap(), format!("{output}\n"));
    }
    for sample in super::BY_COMMANDS.samples.iter().chain(super::BY_MESSAGES.samples) {
        assert!(
            diagnostics(sample.file, sample.text, &[]).iter().all(|found| found.contains("note")),
            "{}",
            sample.file
        );
    }
    assert_eq!(sample("first-letter.si").say("set Word = \"zebra\"\ncontinue\nprint Out"), "\"after m\"");
}

#[test]
fn starting_values_follow_their_table() {
    for (value, held) in [
        ("120", "021"),
        ("true", "true"),
        ("y", "y"),
        ("y+1", "y+1"),
        ("", ""),
        ("\"120\"", "120"),
        ("0x10", "61"),
        ("[]", "[]"),
        ("$step", "$step"),
        ("a=b", "a=b"),
    ] {
        assert_eq!(
            on("mka", "y = Value(x); .;", &[&format!("!x={value}")]).unwrap().say("print x"),
            format!("\"{held}\"")
        );
    }
    assert_eq!(
        on("mka", "x_-1 = 5; x₋₁ = 6; null = 7; .;", &[])
            .unwrap()
            .say("continue\nprint [num(x_-1)-1, x₋₁, null]"),
        "[4, \"6\", \"7\"]"
    );
}

#[test]
fn each_warning_fires() {
    for (text, expected) in [
        ("goto Const(a); .;", "there is no label `a`"),
        ("t = Const(b); t() = 1; goto t; .;", "no label begins with `b`"),
        ("[a]; [a]; goto Const(a);", "an earlier label is also `a`"),
        ("[a]; .;", "no `goto` can reach"),
        (".; .;", "this can never run"),
        ("Out = 1;", "control can run past"),
        ("Out = Const(1);y = Const(2); .;", "this constant's text runs on"),
        ("Out = Next(Const(a)); .;", "`Const(a)` is not a number"),
        ("Out = Next(Const(12)); .;", "`Const(12)` is read units first, as 21"),
        ("Out = Value(Arg); .;", "`Arg` is read but never assigned"),
        ("x = 1; .;", "`x` is assigned but never read"),
        ("x_1 = 1; Out = Value(x_1); Out = Value(Х₁); .;", "`Х₁` and `x_1` look alike"),
    ] {
        let found = diagnostics("a.si", text, &[]);
        assert!(found.len() == 1 && found[0].contains(expected), "{text}: {found:?}");
    }
}

#[test]
fn breakpoints_leaps_and_writes_follow_labels_and_cells() {
    let mut run = session(
        "a.si",
        "n = 3;\n[again];\nOut() = Value(n);\nn = Previous(n);\nt = Const(end); t() = Value(n); goto t;\ngoto Const(again);\n[end0];\n.;",
    );
    assert_eq!(run.say("break 2\ncontinue\ncontinue\nprint [$line, n]"), "[3, \"2\"]");
    assert_eq!(run.say("delete\nfinish\nprint [$line, Out]"), "[8, \"321\"]");
    assert_eq!(run.say("last-write Out[2]\nprint Out"), "\"3\"");
    run.say("step");
    assert_eq!(run.explained(), "2 is appended to Out, which is now 23 (\"32\")");
    assert_eq!(run.say("until 6\nnext\nprint $line"), "8");
}

#[test]
fn appending_to_a_long_ray_costs_what_is_appended() {
    let text = format!(
        "x = Const(abcdefghij); {} [a]; x() = Const(y); goto Const(a);",
        "x() = Value(x); ".repeat(17)
    );
    let mut state = start("a.si", &text, &[]).unwrap();
    (0..20).for_each(|_| _ = state.machine.run(&mut state.console, 1, Traps::NONE));
    assert!(state.own_weight() > 5_000_000);
    let _snapshot = state.clone();
    assert_eq!(state.machine.run(&mut state.console, 200, Traps::NONE).steps, 200);
    assert!(state.own_weight() < 10_000);
}

#[test]
fn the_canonical_text_gives_itself_and_the_basic_form_the_same_rays() {
    let outcome = seeded_runner(300).run(&random::programs(), |text| {
        let emitted = |text: &str, form: &str| {
            String::from_utf8(start("a.si", text, &[]).unwrap().machine.emit(form).unwrap()).unwrap()
        };
        let text = format!("y = Value(y); {}", text.replace("i_Program", "j"));
        let (canonical, basic) = (emitted(&text, "program"), emitted(&text, "basic"));
        prop_assert_eq!(emitted(&canonical, "program"), canonical);
        prop_assert!(!basic.contains("Const") && !basic.contains("=0;"));
        let (mut original, mut rebuilt) = (session("a.si", &text), session("a.si", &basic));
        original.say("stepi 60");
        rebuilt.say(&format!(
            "stepi {}",
            60 + basic.lines().count() - emitted(&text, "listing").lines().count()
        ));
        prop_assert_eq!(original.say("print [x, y, i, j, Out]"), rebuilt.say("print [x, y, i, j, Out]"));
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_fast_paths_agree_with_single_steps_under_every_erratum() {
    let cases = (random::programs(), 0..19_u32, 1..6000_u64, 0..300_usize);
    let outcome = seeded_runner(150).run(&cases, |(text, erratum, steps, length)| {
        let (paper, long) = (format!("paper={erratum}"), format!("!x={}", "7".repeat(length)));
        let (machine, flags) = if steps % 2 == 0 { ("mka", [&*long]) } else { ("smau", [&*paper]) };
        let flags = if erratum == 0 { &[][..] } else { &flags[..] };
        let mut plain = on(machine, &format!("x = Value(x); {text}"), flags).unwrap().present().clone();
        let mut fast = plain.clone();
        let made = fast.machine.run(&mut fast.console, steps, Traps::NONE).steps;
        let singly: u64 =
            (0..made).map(|_| plain.machine.run(&mut plain.console, 1, Traps::NONE).steps).sum();
        prop_assert_eq!((made, fast.dump()), (singly, plain.dump()));
        Ok(())
    });
    outcome.unwrap();
}
