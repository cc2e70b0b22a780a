//! Loads the program or the recording that a command line names.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::ArgMatches;
use encoding_rs::Encoding;

use super::args::{many, one};
use super::output::Output;
use super::{CATALOGUE, report};
use crate::debugger::{DEFAULT_BUDGET, Limits, State};
use crate::files::{self, Choice, Example, Loaded, Neighbours, Setup};
use crate::machine::{Problem, Source};
use crate::store::{self, Settings};
use crate::teaching::{Lesson, Recording, Subject, is_lesson, is_recording};

pub struct Program {
    pub subject: Subject,
    pub source: Rc<Source>,
    pub start: State,
    pub recording: Option<Recording>,
}

pub struct Examined {
    pub subject: Subject,
    pub loaded: Loaded,
    recording: Option<Recording>,
    is_lesson: bool,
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

/// Reads and loads a file, and prints what there is to say about it. A lesson is played through.
pub fn examine(matches: &ArgMatches, path: &Path, output: &Output) -> Result<Examined, Rejection> {
    let attempt = || {
        let (machine, encoding, setup) =
            (one::<String>(matches, "machine"), encoding(matches)?, setup(matches)?);
        let (name, decoded) = files::read_program(path, machine.as_deref(), encoding)?;
        let (note, is_lesson) = (decoded.note(), is_lesson(&name, &decoded.text));
        let recording: Option<Recording> =
            is_recording(&name, &decoded.text).then(|| store::parse(&name, &decoded.text)).transpose()?;
        let stored = match &recording {
            Some(_) if setup != Setup::default() || machine.is_some() => {
                return Err(Recording::takes_no_flags());
            }
            Some(recording) => Some(recording.subject()?),
            None if is_lesson => Some(
                Lesson::open(path).and_then(|lesson| lesson.rehearse().and(lesson.scene(0, false)))?.subject,
            ),
            None => None,
        };
        let (subject, mut loaded) = match stored {
            Some(subject) => (subject.clone(), subject.load()),
            None => {
                let own = Example::for_path(path, None).map(|example| example.choice.kind.id);
                let choice = Choice::of(machine.as_deref().or(own), &name, &decoded.text)?;
                let loaded =
                    choice.load(Source::new(name, decoded.text), &setup, &Neighbours::of(path, encoding));
                (Subject::of(choice, &loaded, &setup), loaded)
            }
        };
        note.into_iter().for_each(|note| loaded.diagnostics.note(note));
        Ok(Examined { subject, loaded, recording, is_lesson })
    };
    let examined = attempt().map_err(|problem| Rejection::of_call(None, problem, output))?;
    report::diagnostics(&examined.loaded.source, &examined.loaded.diagnostics, output.lang)
        .iter()
        .for_each(|text| output.aside(text));
    Ok(examined)
}

pub fn open(matches: &ArgMatches, output: &Output) -> Result<Program, Rejection> {
    let Examined { subject, loaded, recording, is_lesson } =
        examine(matches, &one::<PathBuf>(matches, "file").unwrap_or_default(), output)?;
    let (machine, error) = (Some(subject.choice.kind.id), loaded.diagnostics.first_error());
    if is_lesson {
        return Err(Rejection::of_call(machine, Problem::hinted(msg!("is-lesson")), output));
    }
    let start = loaded.start.ok_or_else(|| Rejection {
        machine,
        line: error
            .and_then(|error| error.place(&loaded.source))
            .map(|(source, span)| source.line_of(span.start)),
        problem: error
            .map_or_else(|| crate::debugger::Status::Rejected.name().into(), |error| error.problem.clone()),
    })?;
    Ok(Program { subject, source: loaded.source, start, recording })
}

/// For a run with no history, which cannot follow a recording's changes.
pub fn open_plain(matches: &ArgMatches, output: &Output) -> Result<Program, Rejection> {
    match open(matches, output)? {
        Program { recording: Some(_), subject, .. } => Err(Rejection::of_call(
            Some(subject.choice.kind.id),
            Problem::hinted(msg!("is-recording")),
            output,
        )),
        program => Ok(program),
    }
}
