//! Loads the program that a command line names.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::ArgMatches;
use encoding_rs::Encoding;

use super::args::{many, one};
use super::{Output, report};
use crate::debugger::{DEFAULT_BUDGET, Limits, State};
use crate::files::Neighbours;
use crate::files::{self, Choice, Loaded, Setup};
use crate::machine::{MachineKind, Problem, Source};
use crate::store::Settings;

pub struct Program {
    pub kind: &'static MachineKind,
    pub source: Rc<Source>,
    pub start: State,
}

/// Why there is nothing to run.
pub struct Rejection {
    pub machine: Option<&'static str>,
    pub line: Option<u32>,
    pub problem: Problem,
}

impl Rejection {
    /// A fault of the call and not of the program's text, reported as it is made.
    pub fn of_call(machine: Option<&'static str>, problem: Problem, output: &Output) -> Self {
        output.error(&problem);
        Self { machine, line: None, problem }
    }
}

pub fn encoding(matches: &ArgMatches) -> Result<Option<&'static Encoding>, Problem> {
    one::<String>(matches, "encoding").as_deref().map(files::encoding_named).transpose()
}

pub fn setup(matches: &ArgMatches) -> Result<Setup, Problem> {
    let input = one::<PathBuf>(matches, "input").as_deref().map(files::read_bytes).transpose()?;
    Ok(Setup { options: many(matches, "option"), presets: many(matches, "set"), input })
}

pub fn limits(matches: &ArgMatches, settings: &Settings) -> Limits {
    let budget = one::<u16>(matches, "history-mib")
        .or(settings.history_mib)
        .map_or(DEFAULT_BUDGET, |mib| usize::from(mib) << 20);
    Limits { budget, max_steps: one(matches, "max-steps") }
}

/// Reads and loads a file, and prints what there is to say about it.
pub fn examine(matches: &ArgMatches, path: &Path, output: &Output) -> Result<(Choice, Loaded), Rejection> {
    let attempt = || {
        let machine = one::<String>(matches, "machine");
        let (name, decoded) = files::read_program(path, machine.as_deref(), encoding(matches)?)?;
        let choice = Choice::of(machine.as_deref(), &name, &decoded.text)?;
        let note = decoded.note();
        let mut loaded = choice.load(
            Source::new(name, decoded.text),
            &setup(matches)?,
            &Neighbours::of(path, encoding(matches)?),
        );
        if let Some(note) = note {
            loaded.diagnostics.note(note);
        }
        Ok((choice, loaded))
    };
    let (choice, loaded) = attempt().map_err(|problem| Rejection::of_call(None, problem, output))?;
    for text in report::diagnostics(&loaded.source, &loaded.diagnostics, output.lang) {
        output.aside(&text);
    }
    Ok((choice, loaded))
}

pub fn open(matches: &ArgMatches, output: &Output) -> Result<Program, Rejection> {
    let (choice, loaded) = examine(matches, &one::<PathBuf>(matches, "file").unwrap_or_default(), output)?;
    let Loaded { source, diagnostics, start, .. } = loaded;
    let error = diagnostics.first_error();
    start.map(|start| Program { kind: choice.kind, source: Rc::clone(&source), start }).ok_or_else(|| {
        Rejection {
            machine: Some(choice.kind.id),
            line: error
                .and_then(|error| error.place(&source))
                .map(|(source, span)| source.line_of(span.start)),
            problem: error.map_or_else(
                || crate::debugger::Status::Rejected.name().into(),
                |error| error.problem.clone(),
            ),
        }
    })
}
