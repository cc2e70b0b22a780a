//! Clingy8, by atarwn: an 8-bit machine with several tapes, whose program lies on tape 0.

mod cards;
mod contract;
mod emit;
mod explain;
mod fast;
mod instruction;
mod parser;
mod places;
mod program;
mod step;
#[cfg(test)]
mod tests;
mod views;

use std::rc::Rc;

use crate::machine::Content;
use crate::machine::{Language, Load, Machine, MachineKind, OptionSpec};
use program::{Program, Shape};
use step::Clingy8;

catalogue!();

const TAPES: OptionSpec = OptionSpec { key: "tapes", default: "3" };
const TAPE_SIZE: OptionSpec = OptionSpec { key: "tape-size", default: "256" };
const REGISTERS: OptionSpec = OptionSpec { key: "registers", default: "4" };

pub static KIND: MachineKind = MachineKind {
    id: "clingy8",
    catalogue: &CATALOGUE,
    languages: &[Language {
        extensions: &["c8", "t"],
        content: Content::Text,
        grammar: include_str!("clingy8.sublime-syntax"),
        comment: "|",
        template: "@01 :00 ?$02\n+$03 !&00\n@02 :00 ?&00\n",
        reference: cards::CLINGY8,
        recognises: parser::recognises,
        #[cfg(test)]
        random_programs: tests::random_programs,
    }],
    options: &[TAPES, TAPE_SIZE, REGISTERS],
    forms: &["tokens", "hex"],
    samples: super::samples!("clingy8":
        "fibonacci.c8", "hello.c8", "multiply.c8", "echo.c8", "add.c8", "self-modifying.c8"),
    load: |load| Some(Box::new(load_machine(load)?) as Box<dyn Machine>),
};

fn load_machine(load: &mut Load<'_>) -> Option<Clingy8> {
    let shape = Shape {
        tapes: load.number_option(&TAPES, 3..=256),
        tape_size: load.number_option(&TAPE_SIZE, 4..=256),
        registers: load.number_option(&REGISTERS, 1..=16),
    };
    let parsed = parser::parse(load.source.text(), load.diagnostics);
    let program = Program::assemble(&parsed, &load.source, shape);
    program.lint(load.diagnostics);
    (!load.diagnostics.has_errors()).then(|| Clingy8::new(Rc::new(program)))
}
