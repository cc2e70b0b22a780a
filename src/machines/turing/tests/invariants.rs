//! Each invariant's check fires: on wrong tables, on `write`, and on changes by hand.

use std::rc::Rc;

use super::{machine, program, sample};
use crate::debugger::testing::session;
use crate::debugger::{Limits, Session, State};
use crate::machines::turing::structured::{BOM, Role};
use crate::machines::turing::table::{BLANK, Rule};

#[test]
fn a_wrong_table_is_stopped_before_its_damage() {
    type Sabotage = fn(&mut Rule);
    let cases: [(Role, Sabotage, &str); 7] = [
        (Role::Arrive, |rule| rule.writes = Some(BLANK), "`markers`: cell -10 would hold \"blank\""),
        (Role::Home, |rule| rule.writes = Some(BOM), "`markers`: cell -1 would hold \"BOM\""),
        (Role::SeekBom, |rule| rule.writes = Some(BOM), "`markers`: cell 0 would hold \"BOM\""),
        (Role::SetBit, |rule| rule.writes = Some(BLANK), "`bits`: cell -9 would hold \"blank\""),
        (Role::Arrive, |rule| rule.shift = -1, "`left-bound`: the head would be at cell -11"),
        (Role::Home, |rule| rule.shift = 0, "`abi`: the head would be at cell -1"),
        (Role::SetBit, |rule| rule.role = Role::Write, "`system-write`: cell -9 is in the system zone"),
    ];
    // `continue` takes the fast path, and a watched head does not.
    for ((role, sabotage, expected), command) in
        cases.into_iter().flat_map(|case| [(case, "continue"), (case, "break if head == 99\ncontinue")])
    {
        let mut wrong = machine("tm", &program("x = 5;"));
        Rc::get_mut(&mut wrong.table)
            .unwrap()
            .rules
            .iter_mut()
            .filter(|rule| rule.role == role)
            .for_each(sabotage);
        let mut run = Session::new(State::new(Box::new(wrong)), Limits::default());
        let answer = run.say(command);
        assert!(answer.starts_with("faulted") && answer.ends_with("invariant"), "{answer}");
        assert!(run.remark().contains(expected), "{}", run.remark());
        assert_eq!(
            run.say("print [tape[-10], tape[-1], tape[0], head >= -10, x != null]"),
            r#"["BOM", "EOM", "a", true, true]"#
        );
    }
}

#[test]
fn a_write_in_the_system_zone_is_not_made() {
    let mut run = sample("broken-invariant.tm");
    assert_eq!(run.say("continue"), "faulted 18 invariant");
    assert!(run.remark().ends_with("`system-write`: cell -1 is in the system zone; leave a spare cell at 0"));
    assert_eq!(run.say("print [$line, read]"), r#"[17, "EOM"]"#);
}

#[test]
fn damage_by_hand_is_applied_and_holds_the_run_until_it_is_mended_or_undone() {
    for (damage, repair, name) in [
        ("tape[-10] = \"a\"", "tape[-10] = \"BOM\"", "`markers`"),
        ("tape[700] = \"EOM\"", "tape[700] = blank", "`markers`"),
        ("tape[-4] = \"a\"", "x = 3", "`bits`"),
        ("head = -11", "head = 0", "`left-bound`"),
    ] {
        let mut run = session("a.tm", &program("move_right; move_right; x++;"));
        assert_eq!(run.say(&format!("step\nset {damage}")), "faulted 1 invariant");
        assert_eq!(run.say("continue"), "faulted 1 invariant");
        assert!(run.remark().contains(name));
        assert_eq!(run.say("reverse-step"), "paused 0 start");
        assert_eq!(run.say("continue"), "faulted 1 invariant");
        assert_eq!(run.say(&format!("set {repair}")), "paused 1");
        assert!(run.say("continue").starts_with("halted"));
    }
}

#[test]
fn a_users_invariant_is_checked_between_statements_only() {
    // On its way from 7 to 8, x passes through 6, 4 and 0.
    let mut run = session("a.tm", &program("x = 7;\nx++;\nx = 2;\nx++;"));
    assert!(run.say("step\ninvariant x >= 7\ncontinue").ends_with("invariant"));
    assert_eq!(run.say("print [x, $line]"), "[2, 7]");
}

#[test]
fn places_that_cannot_be_set_say_why() {
    let mut run = session("a.tm", &program("x = 7;"));
    for refused in [
        "read = \"a\"",
        "word = \"a\"",
        "state = \"q1\"",
        "tape[-11] = \"a\"",
        "tape[10000001] = \"a\"",
        "tape[0] = \"c\"",
        "x = 128",
    ] {
        assert!(run.say(&format!("set {refused}")).starts_with("error"), "{refused}");
    }
    assert!(run.say("stepi\nset head = 3").contains("inside a statement"));
}
