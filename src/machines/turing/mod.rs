//! A single-tape Turing machine. Three notations become one kind of table, and one engine runs it.

mod beaver;
mod cards;
mod contract;
mod emit;
mod engine;
mod explain;
mod fast;
mod idle;
mod invariants;
mod places;
mod quintuples;
mod structured;
mod table;
mod table_lint;
mod tape;
#[cfg(test)]
mod tests;
mod views;

use crate::machine::Content;
use crate::machine::{Language, Load, Machine, MachineKind, OptionSpec};
use engine::Turing;

catalogue!();

const TAPE: OptionSpec = OptionSpec { key: "tape", default: "" };
const START: OptionSpec = OptionSpec { key: "start", default: "" };

pub static KIND: MachineKind = MachineKind {
    id: "turing",
    catalogue: &CATALOGUE,
    languages: &[
        Language {
            extensions: &["tm"],
            content: Content::Text,
            grammar: include_str!("tm.sublime-syntax"),
            comment: "//",
            template: "Set_alphabet \"a b\";\nSetup \"a a a\";\n\nproc main() {\n    write \"b\";\n    move_right;\n}\n",
            reference: cards::STRUCTURED,
            recognises: structured::recognises,
            #[cfg(test)]
            random_programs: tests::random::structured,
        },
        Language {
            extensions: &["bb"],
            content: Content::Text,
            grammar: include_str!("bb.sublime-syntax"),
            comment: ";",
            template: "1RB1LB_1LA1RZ\n",
            reference: cards::BEAVER,
            recognises: beaver::recognises,
            #[cfg(test)]
            random_programs: tests::random::beavers,
        },
        Language {
            extensions: &["tmt"],
            content: Content::Text,
            grammar: include_str!("tmt.sublime-syntax"),
            comment: ";",
            template: "; $INITIAL_TAPE: aaa\n0 a b r 0\n0 _ _ * halt\n",
            reference: cards::QUINTUPLES,
            recognises: quintuples::recognises,
            #[cfg(test)]
            random_programs: tests::random::quintuples,
        },
    ],
    options: &[TAPE, START],
    forms: &["table"],
    samples: super::samples!("turing": "count-to-ten.tm", "overflow.tm", "binary-increment.tm", "palindrome.tm", "broken-invariant.tm", "unary-addition.tmt", "busy-beaver-4.bb", "busy-beaver-5.bb"),
    load: |load| Some(Box::new(load_machine(load)?) as Box<dyn Machine>),
};

fn load_machine(load: &mut Load<'_>) -> Option<Turing> {
    let mut machine = Turing::new(match load.language.extensions[0] {
        "tm" => structured::load(load),
        "bb" => beaver::load(load),
        _ => quintuples::load(load),
    }?);
    if let Some(name) = load.option(&START)
        && let Err(problem) = machine.enter_state(name)
    {
        load.diagnostics.error(None, problem);
    }
    if !machine.table.is_structured() {
        table_lint::lint(&machine, load.diagnostics);
    }
    (!load.diagnostics.has_errors()).then_some(machine)
}
