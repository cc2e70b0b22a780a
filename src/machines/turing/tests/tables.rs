//! The two plain formats.

use super::sample;
use crate::debugger::testing::{diagnostics, session, start};
use crate::debugger::{Limits, Session};
use crate::files::Choice;

#[test]
fn the_most_exact_rule_wins_whatever_the_order() {
    let table = "0 a 1 r *\n0 * 2 r s\n* a 3 r *\n* * 4 r *\n* _ * * HALT-now\n; $INITIAL_TAPE: ab aq";
    assert_eq!(
        session("a.tmt", &table.replace("ab aq", "abaq")).say("continue\nprint [word, state, $line]"),
        r#"["1234", "HALT-now", 5]"#
    );
}

#[test]
fn with_no_rule_one_step_halts() {
    let mut run = session("a.tmt", "0 1 1 r 0 ; $INITIAL_TAPE: 1*1я");
    assert_eq!(run.say("continue"), "halted 2 end");
    assert!(run.remark().contains("no rule for the state `0` and the symbol \"я\""));
    assert_eq!(run.say("print [state, head, $line]"), r#"["halt", 2, null]"#);
    assert_eq!(
        run.say("set state = 0\nset tape[2] = 1\nset tape[3] = \"界\"\ncontinue\nprint word"),
        "\"111界\""
    );
}

#[test]
fn a_mark_stops_after_its_rule_in_both_directions() {
    let mut run = session("a.tmt", "0 1 1 r 0\n0 + + r 0 !\n0 _ _ * halt\n; $INITIAL_TAPE: 1+11+1");
    assert_eq!(run.breakpoints().len(), 1);
    let stops = ["continue", "continue", "continue", "reverse-continue", "disable 1\nreverse-continue"]
        .map(|command| run.say(command));
    assert_eq!(
        stops,
        [
            "paused 2 breakpoint",
            "paused 5 breakpoint",
            "halted 7 end",
            "paused 5 breakpoint",
            "paused 0 start"
        ]
    );
}

#[test]
fn next_runs_until_the_state_changes() {
    let mut run = sample("unary-addition.tmt");
    assert_eq!([run.say("next"), run.say("finish")], ["paused 4", "paused 7"]);
}

#[test]
fn only_a_cycle_of_idle_moves_hangs() {
    let chain: String = (0..50_000).map(|state| format!("{state} * * * {}\n", state + 1)).collect();
    assert_eq!(session("a.tmt", &format!("{chain}50000 * * * 49000")).say("continue"), "hung 49000 end");
    assert_eq!(session("a.tmt", &format!("{chain}50000 * * * halt")).say("continue"), "halted 50001 end");
    assert_eq!(session("a.tmt", "0 _ 1 * 0\n0 1 _ * 0").say("stepi 99"), "paused 99");
}

#[test]
fn the_tape_ends_ten_million_cells_away() {
    let mut run = session("a.tmt", "0 _ 1 r 0");
    assert_eq!(run.say("continue"), "faulted 10000000 end");
    assert!(run.remark().contains("tape limit"));
    assert_eq!(run.say("goto 5000001\nprint [nonblank, tape[5000000], read]"), r#"[5000001, "1", "_"]"#);
}

#[test]
fn options_choose_the_tape_and_the_start() {
    let run = |file: &str, text: &str, options: &[&str]| {
        Session::new(start(file, text, options).unwrap(), Limits::default())
    };
    assert_eq!(
        run("a.bb", "1RB1LB_1LA---", &["start=B", "tape=0*1"]).say("continue\nprint [$step, state, word]"),
        r#"[1, "Z", "1"]"#
    );
    assert_eq!(
        run("a.tmt", "* * 1 r halt", &["start=halted"]).say("print [$step, state, $line]"),
        r#"[0, "halted", null]"#
    );
    for option in ["start=Z", "tape=2"] {
        assert!(diagnostics("a.bb", "1RB1LB_1LA1RZ", &[option])[0].starts_with("0: error"));
    }
}

#[test]
fn errors_and_warnings() {
    for (file, text, expected) in [
        ("a.tmt", "\n; nothing", "1: error: the table has no rules"),
        ("a.tmt", "\n0 _ 1 r", "2: error: a rule has five fields"),
        ("a.tmt", "0 __ 1 r halt", "more than one character"),
        ("a.tmt", "0 _ 1 n halt", "not a direction"),
        ("a.tmt", "0 _ 1 r halt ! !", "after the end of the rule"),
        ("a.tmt", "0 _ 1 r halt\n0 _ 2 r halt", "1: warning: this rule is never used: the one on line 2"),
        ("a.tmt", "q _ 1 r halt", "`--option start=q`"),
        ("a.tmt", "0 _ 1 r crary\n0 1 1 r carry\ncarry _ 1 r halt", "did you mean `carry`?"),
        ("a.tmt", "0 _ 1 r halt\nq _ 1 r halt", "2: warning: the state `q` is unreachable"),
        ("a.tmt", "0 _ 1 r halt\nhalt _ 1 r 0", "2: warning: the state `halt` halts"),
        ("a.bb", "; nothing", "1: error: there is no table"),
        ("a.bb", "1RB1LB_1LA1RZ\n1RB", "2: error: the table is one word"),
        ("a.bb", "1RB", "2 to 10 entries"),
        ("a.bb", "1RB2LB_1LA1RZ", "digits 0 to 1"),
        ("a.bb", "1RB1LB_1LA1Rz", "`1Rz` is not an entry"),
        ("a.bb", "1RВ1LB_1LA1RZ", "Cyrillic"),
    ] {
        let found = diagnostics(file, text, &[]);
        assert!(found.len() == 1 && found[0].contains(expected), "{text}: {found:?}");
    }
}

#[test]
fn the_content_tells_the_format() {
    for sample in super::KIND.samples {
        assert!(Choice::of(None, "program", sample.text).unwrap().owns(sample.file), "{}", sample.file);
    }
    assert_eq!(Choice::of(Some("turing"), "program", "a b").unwrap().extension(), "tmt");
}
