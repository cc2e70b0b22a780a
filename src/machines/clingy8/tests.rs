use proptest::collection::vec;
use proptest::prelude::*;

use crate::debugger::testing::{diagnostics, session, start};
use crate::debugger::{Limits, Session};

pub fn random_programs() -> BoxedStrategy<String> {
    let simple = prop_oneof![
        12 => ":0[0-5]",
        12 => "[-+?]\\$0[0-3]",
        12 => "[-+?!~](:0[0-5]|&0[0-3])",
        3 => "@0[12]|\\?@|[?!~]&1[01]",
        1 => "@00|\\?\\$5[BD]|:1[0-9A-F]",
    ];
    let separated = |items| (items, "[ \n]").prop_map(|(item, gap): (String, String)| item + &gap);
    let item = simple.prop_recursive(3, 40, 8, move |inner| {
        (vec(separated(inner), 0..8), "(:00 -\\$01 )?")
            .prop_map(|(body, count)| format!("[ {}{count}]", body.concat()))
    });
    let start = "(@01 \\?\\$0[1-9]\n){0,2}";
    (start, vec(separated(item.boxed()), 0..16)).prop_map(|(start, items)| start + &items.concat()).boxed()
}

fn finished(text: &str, input: &str) -> Session {
    let mut run = session("a.c8", text);
    run.record(crate::debugger::Event::Input(input.into())).unwrap();
    run.say("eof\ncontinue");
    run
}

#[test]
fn the_samples_print_what_they_promise() {
    let expected =
        ["1\n1\n2\n3\n5\n8\n13\n21\n34\n55\n", "Hello!\n", "45\n", "200 100", "44\n", "1\n2\n4\n8\n16\n"];
    let outputs: Vec<String> =
        super::KIND.samples.iter().map(|sample| finished(sample.text, "200 100").output()).collect();
    assert_eq!(outputs, expected);
}

#[test]
fn arithmetic_wraps_and_says_so() {
    let mut run = finished("@01 ?$FE +$03", "");
    assert_eq!(run.explained(), "254 + 3 = 257 does not fit in a byte, so cell 00 wraps round to 1");
    let mut run = finished("@01 ?$02 !&03 :01 -&03", "");
    assert_eq!(run.explained(), "0 − 2 = −2 does not fit in a byte, so cell 01 wraps round to 254");
    let mut run = finished("@01 ?$08 :01 ?$0D +:00", "");
    assert_eq!(run.explained(), "cell 01 becomes 13 + 8 = 21");
    let mut run = finished("@02 :00 ?:03", "7");
    assert_eq!(run.explained(), "cell 00 becomes 7; it came from the input; prints the number 7");
}

#[test]
fn every_store_into_an_output_cell_prints() {
    assert_eq!(finished("@02 ?$05 +$01 :04 ?$09 ~:00 !:00", "").output(), "5\n6\n9\n6\n");
    assert_eq!(finished("@02 :01 ?$41 :00 ~:01", "").output(), "A65\n\0");
    assert_eq!(finished("@01 ?$41 !&10 !&1F ~&11", "").output(), "A");
}

#[test]
fn only_copying_reads_input() {
    assert_eq!(finished("@02 :00 +:02 ?:02 +:02", "AB").output(), "0\n65\n130\n");
    assert_eq!(finished("@02 :02 !:01 !:01 !:00", "AB").output(), "AB0\n");
    assert_eq!(finished("@02 :00 ?:03 ?:02 ?:03 ?:03", " \t007\n\n255").output(), "7\n10\n255\n0\n");
    assert_eq!(finished("@01 ?&13 :01 +&13", "A").say("print [tape1[0..2], reg[0x13]]"), "[[65, 65], 65]");
}

#[test]
fn a_word_that_is_no_byte_faults_and_is_not_consumed() {
    for word in ["256", "-1", "1x", "99999999999999999999999"] {
        let mut run = finished("@02 :04\n?:03", word);
        assert_eq!(run.say("c"), "faulted 2 end");
        assert!(run.remark().contains(word));
        assert_eq!(run.present().console.consumed(), 0);
    }
}

#[test]
fn a_number_waits_for_its_end() {
    let mut run = session("a.c8", "@02 ?:03");
    run.record(crate::debugger::Event::Input(b" 1".to_vec())).unwrap();
    assert_eq!(run.say("c"), "waiting 1");
    run.say("input 2\nc");
    assert_eq!(run.output(), "12\n");
}

#[test]
fn undefined_operations_warn_on_loading_and_hang_when_reached() {
    for instruction in ["!$01", "!@01", "+@01", "-@01", "~$01", "~@01", "$01", "&01", "@03", "?&04", "?&20"] {
        let text = format!("@01\n{instruction}");
        assert!(
            diagnostics("a.c8", &text, &[])[0].starts_with("2: warning: the machine will hang"),
            "{instruction}"
        );
        assert_eq!(session("a.c8", &text).say("c"), "hung 1 end");
    }
}

#[test]
fn tape_0_grows_to_hold_the_program_and_other_tapes_do_not() {
    let mut run =
        Session::new(start("a.c8", ":05 :06 :07 @01", &["tape-size=4"]).unwrap(), Limits::default());
    assert_eq!(run.say("c"), "hung 3 end");
    assert_eq!(run.say("print [len(tape0), len(tape1)]"), "[8, 4]");
}

#[test]
fn changed_code_is_what_runs() {
    // Each first instruction points at a cell of the program, and the second overwrites it.
    assert_eq!(session("a.c8", ":05 ?$00 @01 @01").say("c"), "halted 2 end");
    assert_eq!(session("a.c8", ":05 ?$5D . .").say("c"), "hung 2 end");
    assert_eq!(session("a.c8", ":08 ?$2E @01 [ ]").say("c"), "hung 3 end");
    assert_eq!(finished(":09 ?$2D @02 :00 +$01", "").output(), "255\n");
    let mut past_the_source = session("a.c8", ":05 ?$2E");
    assert_eq!(past_the_source.say("c"), "halted 3 end");
    assert_eq!(past_the_source.say("print $line"), "null");
}

#[test]
fn warnings_come_once_a_line_and_rewind() {
    let mut run = finished("@01 ?$03 [ +&00 -$01 ]\n@00 :00 +$00", "");
    let kinds = |run: &Session| -> Vec<String> {
        run.present().console.warnings().iter().map(|warning| warning.problem.message().id().into()).collect()
    };
    assert_eq!(kinds(&run), ["undefined-register", "writes-code"]);
    run.say("goto 2");
    assert!(kinds(&run).is_empty());
}

#[test]
fn a_half_typed_file_shows_all_its_errors() {
    let found = diagnostics("a.c8", "[ ?$\n+ .\n:123\nhello there\n?$0С ]]\n[", &[]);
    let starts =
        ["1: error: `$` needs", "2: error: `+` needs", "3: error: the operand `123`", "4: error: unexpected"];
    let starts =
        [&starts[..], &["5: error: `С` (U+0421) is a Cyrillic", "5: error: this `]`", "6: error: this `[`"]]
            .concat();
    assert_eq!(found.len(), starts.len(), "{found:#?}");
    for (found, start) in found.iter().zip(starts) {
        assert!(found.starts_with(start), "{found}");
    }
}

#[test]
fn options_are_checked() {
    assert!(diagnostics("a.c8", ".", &["tapes=2"])[0].contains("from 3 to 256"));
    assert!(diagnostics("a.c8", ".", &["colour=red"])[0].contains("tapes, tape-size, registers"));
}

#[test]
fn emitted_forms() {
    let machine = start("a.c8", "@1 ?@ [ +:a ] .", &[]).unwrap().machine;
    let form = |name| String::from_utf8(machine.emit(name).unwrap()).unwrap();
    assert_eq!(form("tokens"), "@ 01\n? @ 00\n[\n+ : 0A\n]\n.\n");
    assert!(form("hex").starts_with("0000  40 01     @01\n0002  3F 40 00  ?@\n0005  5B        [\n"));
    assert_eq!(start("a.t", &form("tokens"), &[]).unwrap().machine.dump(), machine.dump());
}
