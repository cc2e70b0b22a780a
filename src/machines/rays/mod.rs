//! Gurinovich's ray machine at two levels: `mka` runs SI's commands, and `smau` the messages under them.

mod cards;
mod emit;
mod flow;
mod lint;
mod mka;
mod numbers;
mod parser;
mod program;
mod scanner;
mod setup;
mod smau;
#[cfg(test)]
mod tests;

use crate::machine::{Content, Language, Machine, MachineKind, OptionSpec};

catalogue!();

const OUTPUT: OptionSpec = OptionSpec { key: "output", default: "Out" };
const FORMAT: OptionSpec = OptionSpec { key: "format", default: "text" };
const TAIL: OptionSpec = OptionSpec { key: "tail.RAY", default: "" };
const HANDLERS: OptionSpec = OptionSpec { key: "handlers", default: "" };
const PAPER: OptionSpec = OptionSpec { key: "paper", default: "" };

const SI: Language = Language {
    extensions: &["si"],
    content: Content::Text,
    grammar: include_str!("si.sublime-syntax"),
    comment: "//",
    template: "Out = Const(Hi);\nOut() = Const(!);\n.;\n",
    reference: cards::COMMANDS,
    recognises: |text| {
        text.contains(".;") && ["Const(", "Value(", "goto "].iter().any(|word| text.contains(word))
    },
    #[cfg(test)]
    random_programs: tests::random::programs,
};

pub static BY_COMMANDS: MachineKind = MachineKind {
    id: "mka",
    catalogue: &CATALOGUE,
    languages: &[SI],
    options: &[OUTPUT, FORMAT, TAIL],
    forms: &["program", "listing", "basic"],
    samples: super::samples!("mka": "first-letter.si", "reverse.si", "is-palindrome.si", "long-addition.si", "subroutine.si"),
    load: |load| Some(Box::new(mka::load(load)?) as Box<dyn Machine>),
};

pub static BY_MESSAGES: MachineKind = MachineKind {
    id: "smau",
    catalogue: &CATALOGUE,
    languages: &[
        Language {
            extensions: &["smau"],
            content: Content::Text,
            grammar: smau::GRAMMAR,
            comment: "//",
            template: "",
            reference: cards::HANDLERS,
            recognises: |text| text.lines().any(|line| line.trim() == "rom main"),
            #[cfg(test)]
            random_programs: tests::random::handlers,
        },
        SI,
    ],
    options: &[OUTPUT, FORMAT, HANDLERS, PAPER],
    forms: &["program", "listing", "basic", "handlers"],
    samples: super::samples!("smau": "packet.si"),
    load: |load| Some(Box::new(smau::load(load)?) as Box<dyn Machine>),
};
