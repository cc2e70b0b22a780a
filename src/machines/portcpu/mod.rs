//! A CPU with no memory of its own: code, cells, consoles and the screen are devices on its ports.

mod blocks;
mod cards;
mod code;
mod contract;
mod cpu;
mod devices;
mod disassemble;
mod emit;
mod explain;
mod fast;
mod isa;
mod languages;
mod places;
mod plugging;
#[cfg(test)]
mod tests;
mod views;
mod wiring;

use crate::machine::{Content, Language, Load, Machine, MachineKind, OptionSpec};
use languages::{assembly, binary, brainfuck, extended};

catalogue!();

const REGS: OptionSpec = OptionSpec { key: "regs", default: "2" };
const PORTS: OptionSpec = OptionSpec { key: "ports", default: "64" };
const EOF: OptionSpec = OptionSpec { key: "eof", default: "" };
const PORT: OptionSpec = OptionSpec { key: "portN", default: "" };

const EXTENDED_GRAMMAR: &str = include_str!("languages/bf-ext.sublime-syntax");
const ASSEMBLY: Language = Language {
    extensions: &["pasm"],
    content: Content::Text,
    grammar: include_str!("languages/pasm.sublime-syntax"),
    comment: ";",
    template: ".device 0 ascii-console\n\nLDI['A'] WR\nINC WR\n",
    reference: cards::ASSEMBLY,
    recognises: assembly::recognises,
    #[cfg(test)]
    random_programs: tests::random::assembly,
};

pub static KIND: MachineKind = MachineKind {
    id: "portcpu",
    catalogue: &CATALOGUE,
    languages: &[
        ASSEMBLY,
        Language { extensions: &["disasm"], template: "", ..ASSEMBLY },
        Language {
            extensions: &["bin"],
            content: Content::Binary,
            template: "",
            recognises: |_| false,
            #[cfg(test)]
            random_programs: tests::random::binary,
            ..ASSEMBLY
        },
        Language {
            extensions: &["bf-ext"],
            content: Content::Text,
            grammar: EXTENDED_GRAMMAR,
            comment: ";",
            template: "'port-name:console:3' 'dev[console]:num-console'\n\n+++ [ . - ]\n",
            reference: cards::EXTENDED,
            recognises: extended::recognises,
            #[cfg(test)]
            random_programs: tests::random::extended,
        },
        Language {
            extensions: &["b", "bf"],
            content: Content::AnyBytes,
            grammar: include_str!("languages/brainfuck.sublime-syntax"),
            comment: "",
            template: "++++++++ [ > ++++++++ < - ] > + .\n",
            reference: cards::BRAINFUCK,
            recognises: brainfuck::recognises,
            #[cfg(test)]
            random_programs: tests::random::brainfuck,
        },
    ],
    options: &[REGS, PORTS, EOF, PORT],
    forms: &["asm", "bin"],
    samples: super::samples!("portcpu": "greeting.b", "arithmetic.bf-ext", "stack.bf-ext", "picture.bf-ext", "polling.pasm"),
    load: |load| Some(Box::new(load_machine(load)?) as Box<dyn Machine>),
};

fn load_machine(load: &mut Load<'_>) -> Option<cpu::Cpu> {
    let shape = code::Shape {
        registers: load.number_option(&REGS, 1..=256),
        ports: load.number_option(&PORTS, 8..=65536),
    };
    let compiled = match load.language.extensions[0] {
        "bf-ext" => extended::compile(load, shape),
        "b" => brainfuck::compile(load, shape),
        "bin" => binary::compile(load),
        _ => assembly::compile(load, shape),
    };
    wiring::wire(compiled, shape, load)
}
