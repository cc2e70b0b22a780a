//! The structured language, `.tm`: procedures, loops and one variable, compiled to a table.

mod compile;
mod condition;
mod inline;
mod lexer;
mod lint;
mod parser;
mod syntax;
mod tokens;

use super::engine::Start;
use super::invariants::BOM_CELL;
use super::table::{BLANK, Format, Table};
use super::tape::Tape;
use super::{CATALOGUE, TAPE};
use crate::machine::{Load, Problem, words_in};
pub use compile::Role;
pub use syntax::{Action, BOM, EOM, ONE, Statement, ZERO, readable};
#[cfg(test)]
pub use syntax::{Condition, Joint};

pub fn recognises(text: &str) -> bool {
    lexer::Lexer::new(text).next().is_some_and(|token| token.text == "Set_alphabet")
}

pub fn load(load: &mut Load<'_>) -> Option<Start> {
    let source = load.source.clone();
    let program = parser::parse(&source, load.diagnostics)?;
    lint::lint(&program, load.option(&TAPE).is_some(), load.diagnostics);
    let mut table = Table::new(Format::Structured, &source, program.alphabet.symbols.clone());
    if let Err(problem) =
        inline::copies(&program, &source).and_then(|copies| compile::compile(copies, &mut table))
    {
        load.diagnostics.error(program.procedures[program.main].keyword, problem);
        return None;
    }
    let tape = initial_tape(&program, load.option(&TAPE))
        .map_err(|problem| load.diagnostics.error(None, problem))
        .ok()?;
    Some(Start { table, tape, head: 0 })
}

fn initial_tape(program: &syntax::Program, given: Option<&str>) -> Result<Tape, Problem> {
    let mut cells = [&[BOM][..], &[ZERO; 8], &[EOM]].concat();
    match given {
        Some(list) => {
            for (word, _) in words_in(list, list) {
                cells.push(program.alphabet.writable(word)?);
            }
        }
        None => cells.extend(program.setup.iter().flatten()),
    }
    cells.truncate(cells.iter().rposition(|&symbol| symbol != BLANK).map_or(0, |last| last + 1));
    Tape::holding(BOM_CELL, &cells)
}
