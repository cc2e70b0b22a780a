//! The command line. It is the only part that knows JSON.

mod args;
mod build;
mod check;
mod debug;
mod json;
mod output;
mod program;
mod report;
mod run;
mod samples;
mod stdin;

use std::ffi::OsString;
use std::io;
use std::process::ExitCode;

use clap::ArgMatches;

use crate::machine::{Problem, Severity};
use crate::store::{Settings, Store};
use crate::text::Lang;
use output::Output;

catalogue!();

const SUCCESS: u8 = 0;
const REJECTED: u8 = 2;
/// What a shell reports for a process that Ctrl+C ended.
const INTERRUPTED: u8 = 130;

/// A subcommand's exit code, unless its output could not be written.
type Outcome = io::Result<u8>;

pub fn main() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    let (settings, broken) = Store::of_user().settings();
    let lang = args::language(&words).or(settings.language).unwrap_or_else(Lang::from_locale);
    let mut output = Output::new(lang);
    let outcome = match args::command(lang).try_get_matches_from(&words) {
        Ok(matches) => {
            // The IDE says so on its own screen.
            if let Some(problem) = broken.filter(|_| matches.subcommand().is_some()) {
                output.aside(&report::unplaced("tapescope", &Severity::Warning.name(), &problem, lang));
            }
            dispatch(&matches, &settings, &mut output)
        }
        Err(error) if !error.use_stderr() => output.line(error.to_string().trim_end()).map(|()| SUCCESS),
        Err(error) => wrong_call(&words, &args::problem(&error), &mut output),
    };
    ExitCode::from(match outcome {
        Ok(code) => code,
        // As in `tapescope run endless.c8 | head`: the reader has all that it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => SUCCESS,
        Err(error) => {
            output
                .error(&crate::files::io_problem(&error).within(|cause| msg!("cannot-print", cause = cause)));
            REJECTED
        }
    })
}

fn dispatch(matches: &ArgMatches, settings: &Settings, output: &mut Output) -> Outcome {
    match matches.subcommand() {
        Some(("run", matches)) => run::main(matches, output),
        Some(("debug", matches)) => debug::main(matches, settings, output),
        Some(("samples", matches)) => samples::main(matches, output),
        Some(("check", matches)) => check::main(matches, output),
        Some(("build", matches)) => build::main(matches, output),
        _ => Ok(ide(matches, settings, output.lang).unwrap_or_else(|problem| {
            output.error(&problem);
            REJECTED
        })),
    }
}

fn ide(matches: &ArgMatches, settings: &Settings, lang: Lang) -> Result<u8, Problem> {
    let request = crate::tui::Request {
        path: args::one(matches, "file"),
        machine: args::one(matches, "machine"),
        encoding: program::encoding(matches)?,
        setup: program::setup(matches)?,
        limits: program::limits(matches, settings),
        lang,
        theme: args::one(matches, "theme"),
        ascii: matches.get_flag("ascii"),
    };
    crate::tui::main(&request)
}

/// A script that asked for JSON gets JSON, whatever else is wrong with its call.
fn wrong_call(words: &[OsString], problem: &Problem, output: &mut Output) -> Outcome {
    output.error(problem);
    let rejection = program::Rejection { machine: None, line: None, problem: problem.clone() };
    if words.iter().any(|word| word == "--json") {
        let debugging = words.get(1).is_some_and(|word| word == "debug");
        let object =
            if debugging { json::rejected_session } else { json::rejected_run }(&rejection, output.lang);
        output.json(&object)?;
    }
    Ok(REJECTED)
}
