//! The machine by messages: every cell is a small computer, and all behaviour comes from a handler file.

mod actions;
mod clock;
mod contract;
mod engine;
mod evaluate;
mod explain;
mod fast;
mod handlers;
mod places;
mod reader;
mod rom;
mod texts;
mod tokens;
mod views;

use std::rc::Rc;

use super::{CATALOGUE, HANDLERS, PAPER, setup};
use crate::machine::{Diagnostic, Load, Origin, Severity, Source};
use crate::text::excerpt;

pub const BUILT_IN: &str = include_str!("handlers.smau");
pub const GRAMMAR: &str = include_str!("smau.sublime-syntax");
/// What a handler file runs when it is opened by itself.
const TRIAL_PROGRAM: &str = "Out = str(Const(abc), 2, 2);\n.;\n";
const ERRATA: u32 = 18;

pub fn load(load: &mut Load<'_>) -> Option<engine::Engine> {
    let is_handler_file = load.language.extensions[0] == "smau";
    let source =
        if is_handler_file { Rc::new(Source::new("", TRIAL_PROGRAM)) } else { Rc::clone(&load.source) };
    let program = setup::program(&source, load)?;
    let file = match load.option(&HANDLERS) {
        _ if is_handler_file => Rc::clone(&load.source),
        Some(path) => load
            .files
            .read(path, Origin::Call)
            .map_err(|problem| load.diagnostics.error(None, problem))
            .ok()?,
        None => Rc::new(Source::new("handlers.smau", BUILT_IN)),
    };
    let listed =
        load.option(&PAPER).unwrap_or_default().split(',').map(str::trim).filter(|word| !word.is_empty());
    let is_marked = |number: &u32| {
        (1..=ERRATA).contains(number)
            || file.text().contains(&format!("\n-{number} "))
            || file.text().contains(&format!("\n+{number} "))
    };
    let undone: Result<Vec<u32>, &str> =
        listed.map(|word| word.parse().ok().filter(is_marked).ok_or(word)).collect();
    let undone = undone
        .map_err(|word| {
            load.diagnostics.error(None, msg!("bad-erratum", word = excerpt(word), last = ERRATA))
        })
        .ok()?;
    let (handlers, errors) = reader::read(Rc::clone(&file), &undone, &program, is_handler_file);
    for (span, problem) in errors {
        let error = Diagnostic::new(Severity::Error, is_handler_file.then_some(span), problem);
        load.diagnostics.add(if is_handler_file { error } else { error.in_file(&file, span) });
    }
    let handlers = (!load.diagnostics.has_errors()).then_some(handlers)?;
    engine::Engine::new(program, handlers).map_err(|problem| load.diagnostics.error(None, problem)).ok()
}
