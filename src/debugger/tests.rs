//! The commands, one by one.

use super::testing::{session, start};
use super::{Limits, Session};

const COUNTDOWN: &str = "@01 :00 ?$03
[
  :01 ?$02
  [ :02 +$05 :01 -$01 ]

  :00 -$01
]
:02 !&00 @02 :00 ?&00
.";

fn countdown() -> Session {
    session("a.c8", COUNTDOWN)
}

#[test]
fn stepping_both_ways_stops_at_the_ends() {
    let mut run = countdown();
    assert_eq!(run.say("step 3"), "paused 3");
    assert_eq!(run.say("reverse-stepi"), "paused 2");
    assert_eq!(run.say("rs 100"), "paused 0 start");
    assert_eq!(run.say("si 1000"), "halted 63 end");
    assert_eq!(run.say("step"), "halted 63 end");
    assert_eq!(run.say("reverse-step"), "paused 62");
    assert_eq!(run.say("step 0"), "paused 62");
}

#[test]
fn next_and_finish_pass_loops() {
    let mut run = countdown();
    assert_eq!(run.say("until 4\nnext\nprint $line"), "6");
    assert_eq!(run.say("print tape1[2]"), "10");
    assert_eq!(run.say("reverse-next"), "paused 6");
    assert_eq!(run.say("step 2\nfinish\nprint $line"), "6");
    assert_eq!(run.say("finish\nprint $line"), "8");
    assert_eq!(run.say("rs 2\nreverse-finish"), "paused 3");
    assert_eq!(run.say("goto 21\nprint $line"), "2");
    assert_eq!(run.say("next\nprint $line"), "8");
    assert_eq!(run.say("finish"), "halted 63 end");
}

#[test]
fn breakpoints_move_to_a_statement_and_can_be_turned_off() {
    let mut run = countdown();
    assert_eq!(run.say("break 5\ncontinue"), "paused 18 breakpoint");
    assert_eq!(run.say("continue"), "paused 36 breakpoint");
    assert_eq!(run.say("reverse-continue"), "paused 18 breakpoint");
    assert_eq!(run.say("goto 40\nreverse-stepi 10"), "paused 36 breakpoint");
    assert_eq!(run.say("disable 1\ncontinue"), "halted 63 end");
    assert_eq!(run.say("enable\nrc"), "paused 54 breakpoint");
    assert_eq!(run.say("delete 1\nrc"), "paused 0 start");
    assert_eq!(run.say("break 6 if tape1[0] == 1\nc"), "paused 54 breakpoint");
    assert!(run.say("delete 1").starts_with("error: there is no breakpoint 1"));
    assert!(run.say("break 10").contains("lines 1 to 9"));
    assert!(run.say("break 0").starts_with("error"));
}

#[test]
fn conditions_watchpoints_and_invariants() {
    let mut run = countdown();
    assert_eq!(run.say("break if tape1[2] > 12\nc"), "paused 27 breakpoint");
    assert_eq!(run.say("c"), "halted 63 end");
    assert_eq!(run.say("delete\nwatch tape1[0]\nrc"), "paused 56 watchpoint");
    assert_eq!(
        run.say("delete\nrestart\ndisplay tape1[0]\ninvariant tape1[2] < 10\nc"),
        "paused 15 invariant"
    );
    assert_eq!(run.say("delete\nbreak if $step == 33\nc"), "paused 33 breakpoint");
    assert!(run.say("watch tape1[999]").contains("no cell 999"));
    assert!(run.say("break if tape1[0..2]").contains("not true or false"));
}

#[test]
fn last_write_finds_a_store_of_the_same_value_and_a_change_by_hand() {
    let mut run = session("a.c8", "@01 ?$07\n?$07\n:01 ?$01 :00 .");
    assert_eq!(run.say("c\nlast-write tape1[0]"), "paused 2");
    assert_eq!(run.say("last-write cell"), "paused 1");
    assert_eq!(run.say("last-write tape1[0]"), "paused 1");
    assert!(run.remark().starts_with("no step has written"));
    assert_eq!(run.say("goto 4\nset tape1[9] = 1\nc\nlast-write tape1[8..10]"), "paused 4");
    assert!(run.remark().contains("by hand"));
    assert!(run.say("last-write 1 + 1").contains("not a place"));
}

#[test]
fn set_is_history_and_drops_the_future() {
    let mut run = countdown();
    run.say("c\ngoto 3\nset tape1[0] = 1\nc");
    assert_eq!((run.output().as_str(), run.frontier()), ("10\n", 27));
    assert_eq!(run.say("goto 2\nprint tape1[0]"), "0");
    assert_eq!(run.say("goto 3\nprint tape1[0]"), "1");
    assert_eq!(run.say("goto 2\nset reg[1] = 9\ngoto end"), "halted 63 end");
    assert_eq!(run.say("restart\ngoto 5\nprint reg[1]"), "null");
}

#[test]
fn a_failed_set_changes_nothing() {
    let mut run = countdown();
    assert!(run.say("c\ngoto 3\nset tape1[0..2] = [9, 256]").contains("0 to 255"));
    assert_eq!((run.say("print tape1[0]").as_str(), run.frontier()), ("3", 63));
    assert_eq!(run.say("set tape1[0..2] = \"Hi\"\nprint tape1[0..2]"), "[72, 105]");
}

#[test]
fn input_and_output_rewind() {
    let mut run = session("a.c8", "@02 :04 ?:02 [ !:01 ?:02 ] .");
    assert_eq!(run.say("c"), "waiting 2");
    assert_eq!(run.say("input  a\nc"), "waiting 13");
    assert_eq!((run.output(), run.take_output()), (" a\n".into(), b" a\n".to_vec()));
    run.say("goto 5");
    assert_eq!(run.output(), " ");
    assert_eq!(run.say("c"), "waiting 13");
    assert_eq!(run.take_output(), b"");
    assert_eq!(run.say("eof\nc"), "halted 16 end");
    assert!(run.say("input b").contains("already ended"));
    run.say("goto 1\ninput z\nc");
    assert_eq!((run.output(), run.take_output()), ("z\n".into(), b"z\n".to_vec()));
}

#[test]
fn the_step_limit_and_interrupts_stop_an_endless_run() {
    let endless = || start("a.c8", "@01 ?$01 [ ]", &[]).unwrap();
    let mut run = Session::new(endless(), Limits { max_steps: Some(100_000), ..Limits::default() });
    assert_eq!(run.say("continue"), "step-limit 100000");
    assert_eq!(run.say("goto 5\ngoto end"), "step-limit 100000");

    let mut run = Session::new(endless(), Limits::default());
    run.execute("continue").unwrap();
    run.advance();
    run.interrupt();
    assert_eq!((run.is_moving(), run.remark().as_str()), (false, "interrupted"));
}

#[test]
fn a_breakpoint_set_during_a_run_holds() {
    let mut run = session("a.c8", "@01 ?$01 [\n]");
    run.execute("continue").unwrap();
    run.advance();
    assert!(run.say("break 2").ends_with("breakpoint"));
}

#[test]
fn wrong_commands_say_how_to_write_them() {
    let mut run = countdown();
    assert_eq!(run.say("until"), "error: wrong arguments for `until`; write `until LINE`");
    assert_eq!(run.say("contnue"), "error: there is no command `contnue`; did you mean `continue`?");
    assert!(run.say("step -1").contains("from 0 up"));
    assert!(run.say("break seven").contains("not a line number"));
    assert!(run.say("dump it").starts_with("error"));
}
