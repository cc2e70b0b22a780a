//! Tests of the Turing machine, through the debugger where they can be.

mod invariants;
pub mod random;
mod structured;
mod tables;

use std::rc::Rc;

use super::{KIND, Turing};
use crate::debugger::testing::sample;
use crate::debugger::testing::{diagnostics, seeded_runner, session};
use crate::machine::{Diagnostics, Load, Source};

fn program(body: &str) -> String {
    format!("Set_alphabet \"a b\";\nSetup \"a b\";\nproc main() {{\n{body}\n}}")
}

fn machine(extension: &str, text: &str) -> Turing {
    let language = KIND.languages.iter().find(|language| language.extensions[0] == extension).unwrap();
    let mut load = Load {
        source: Rc::new(Source::new("a", text)),
        language,
        files: &mut crate::files::Reader::new(crate::files::Neighbours::NONE),
        options: &[],
        presets: &[],
        diagnostics: &mut Diagnostics::default(),
    };
    super::load_machine(&mut load).unwrap()
}

#[test]
fn the_samples_do_what_they_promise_and_draw_no_warning() {
    for (file, expression, expected) in [
        ("count-to-ten.tm", "[x, word]", r#"[10, "done"]"#),
        ("overflow.tm", "[x, word]", r#"[-128, "neg"]"#),
        ("binary-increment.tm", "word", r#""blank 1 1 0 0""#),
        ("palindrome.tm", "word", r#""yes""#),
        ("broken-invariant.tm", "[head, word]", r#"[-1, "0 0 0"]"#),
        ("unary-addition.tmt", "[head, word]", r#"[0, "11111"]"#),
        ("busy-beaver-4.bb", "[$step, nonblank]", "[107, 13]"),
        ("busy-beaver-5.bb", "[$step, nonblank]", "[47176870, 4098]"),
    ] {
        assert_eq!(sample(file).say(&format!("continue\nprint {expression}")), expected);
    }
    assert_eq!(sample("palindrome.tm").say("set tape[3] = \"a\"\ncontinue\nprint tape[0]"), "\"no\"");
    for sample in KIND.samples {
        assert_eq!(diagnostics(sample.file, sample.text, &[]), [""; 0]);
    }
}

#[test]
fn an_emitted_table_takes_the_same_steps_to_the_same_tape() {
    for language in KIND.languages {
        let file = format!("a.{}", language.extensions[0]);
        let outcome = seeded_runner(150).run(&(language.random_programs)(), |text| {
            let mut original = session(&file, &text);
            let emitted = String::from_utf8(original.present().machine.emit("table").unwrap()).unwrap();
            assert!(emitted.lines().last().unwrap().contains("$INITIAL_TAPE"));
            let mut copy = session("b.tmt", &emitted);
            let reached = original.say("delete\nstepi 2000");
            let steps = original.present().step;
            let copied = copy.say(&format!("delete\nstepi {steps}"));
            // A loop that rewrites a symbol with itself is idle only in a table.
            if copied.starts_with("hung") {
                return Ok(());
            }
            assert_eq!(reached.starts_with("halted"), copied.starts_with("halted"), "{emitted}");
            assert_eq!(copy.present().step, steps);
            let zone = if file == "a.tm" { 10 } else { 0 };
            assert_eq!(
                original.say(&format!("print [head + {zone}, nonblank + {zone}]")),
                copy.say("print [head, nonblank]")
            );
            let cells = original.say("print tape[0..12]").replace("blank", "_");
            let cells = if file == "a.bb" { cells.replace('0', "_") } else { cells };
            assert_eq!(cells, copy.say(&format!("print tape[{zone}..{zone} + 12]")));
            Ok(())
        });
        outcome.unwrap();
    }
}

#[test]
fn long_symbols_are_respelled_with_a_legend() {
    let text = "Set_alphabet \"[ A * ноль\"; Setup \"* ноль [ blank A\"; proc main() { move_left; }";
    let emitted = super::emit::table(&machine("tm", text)).unwrap();
    assert!(
        emitted
            .starts_with("; _ stands for blank\n; ] stands for BOM\n; B stands for EOM\n; C stands for *\n"),
        "{emitted}"
    );
    assert!(
        emitted.ends_with("0 ] * * halt\n0 * * l halt\n\n; $INITIAL_TAPE: ]00000000B*CD[_A\n"),
        "{emitted}"
    );
}
