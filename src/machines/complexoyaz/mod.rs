//! Complexoyaz: operations on arrays are lowered to primitives, which run on a checked heap.

mod cards;
mod compile;
mod contract;
mod engine;
mod explain;
mod fast;
mod faults;
mod heap;
mod json;
mod lint;
mod lowering;
mod parser;
mod places;
mod primitives;
mod program;
mod stack;
mod syntax;
#[cfg(test)]
mod tests;
mod views;
mod watch;

use std::rc::Rc;

use crate::machine::{Content, Language, Load, Machine, MachineKind, OptionSpec, Problem, Source};
use crate::text::excerpt;

catalogue!();

const LOWERING: OptionSpec = OptionSpec { key: "lowering", default: "corrected" };
const ENTRY: OptionSpec = OptionSpec { key: "entry", default: "" };
const HEAP: OptionSpec = OptionSpec { key: "heap", default: "268435456" };
const SEED: OptionSpec = OptionSpec { key: "seed", default: "0" };
const TIME: OptionSpec = OptionSpec { key: "time", default: "1000000000" };

pub static KIND: MachineKind = MachineKind {
    id: "complexoyaz",
    catalogue: &CATALOGUE,
    languages: &[Language {
        extensions: &["cyaz", "im3", "im4", "im5"],
        content: Content::Text,
        grammar: include_str!("cyaz.sublime-syntax"),
        comment: "#",
        template: "create_complex F1, 8\ninsert_string_in_complex F1, \"Hi\"\npush_back_element_to_complex F1, 33\nwrite_complex F1\nremove_complex F1\n",
        reference: cards::OPERATIONS,
        recognises: |text| {
            text.contains("_complex")
                || text.contains("\"cmd\"")
                || text.lines().any(|line| line.starts_with("definition "))
        },
        #[cfg(test)]
        random_programs: tests::random::programs,
    }],
    options: &[LOWERING, ENTRY, HEAP, SEED, TIME],
    forms: &["lowered", "listing"],
    samples: super::samples!("complexoyaz": "welcome.cyaz", "reverse-line.cyaz", "insertion-sort.cyaz", "sieve.cyaz", "subsets.cyaz", "use-after-free.cyaz"),
    load: |load| Some(Box::new(load_machine(load)?) as Box<dyn Machine>),
};

fn load_machine(load: &mut Load<'_>) -> Option<engine::Engine> {
    let table = match load.option(&LOWERING).map_or(LOWERING.default, str::trim) {
        "corrected" => lowering::Version::Corrected,
        "literal" => lowering::Version::Literal,
        other => {
            load.diagnostics.error(None, msg!("bad-lowering", value = excerpt(other)));
            lowering::Version::Corrected
        }
    };
    let limit = load.number_option(&HEAP, 0..=u32::MAX as usize) as u64;
    let [seed, time] = [SEED, TIME].map(|spec| {
        let given = load.option(&spec).unwrap_or(spec.default).trim();
        parser::constant(given).unwrap_or_else(|problem: Problem| {
            load.diagnostics
                .error(None, problem.within(|cause| msg!("in-option", key = spec.key, cause = cause)));
            0
        })
    });
    if load.source.text().trim_start().starts_with('[') {
        load.source =
            Rc::new(Source::new(load.source.name(), json::listing(&load.source, load.diagnostics)?));
    }
    let subroutines = parser::parse(&load.source, load.diagnostics);
    let program = compile::compile(subroutines, table, load)?;
    lint::lint(&program, load.diagnostics);
    engine::Engine::new(program, limit, seed, time)
        .map_err(|problem| load.diagnostics.error(None, problem))
        .ok()
}
