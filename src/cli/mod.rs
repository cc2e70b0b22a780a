//! The command line. It is the only part that knows JSON.

mod args;
mod build;
mod check;
mod debug;
mod grade;
mod json;
mod marks;
mod output;
mod program;
mod report;
mod run;
mod samples;
mod shell_help;
mod stdin;
mod table;
mod trace;

use std::ffi::OsString;
use std::io;
use std::process::ExitCode;

use clap::ArgMatches;

use crate::debugger::Picture;
use crate::machine::{Problem, Severity};
use crate::store::{Settings, Store};
use crate::teaching::Lesson;
use crate::text::Lang;
use crate::tui::{Order, Request};
use output::Output;
use std::io::IsTerminal;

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
        Some(("trace", matches)) => trace::main(matches, output),
        Some(("test", matches)) => grade::main(matches, output),
        Some(("completions", matches)) if let Some(shell) = args::one(matches, "shell") => {
            output.bytes(&shell_help::completions(shell, output.lang)).map(|()| SUCCESS)
        }
        Some(("man", _)) => output.bytes(&shell_help::man_page(output.lang)).map(|()| SUCCESS),
        Some(("export", matches)) => match export(matches, settings, output.lang) {
            Ok(bytes) => output.bytes(&bytes).map(|()| SUCCESS),
            Err(problem) => Ok(refuse(&problem, output)),
        },
        Some(("learn", matches))
            if matches.get_flag("list")
                || (!matches.contains_id("lesson") && !io::stdout().is_terminal()) =>
        {
            (1..)
                .zip(Lesson::built_in())
                .try_for_each(|(number, (name, lesson)): (usize, _)| {
                    output.line(&format!("{number}  {name:16} {}", lesson.title.text(output.lang)))
                })
                .map(|()| SUCCESS)
        }
        called => {
            let (is_lesson, matches) = called.map_or((false, matches), |(_, matches)| (true, matches));
            let request =
                request(matches, settings, output.lang).map(|request| Request { is_lesson, ..request });
            Ok(request
                .and_then(|request| crate::tui::main(&request))
                .unwrap_or_else(|problem| refuse(&problem, output)))
        }
    }
}

fn refuse(problem: &Problem, output: &Output) -> u8 {
    output.error(problem);
    REJECTED
}

/// What is left for standard output.
fn export(matches: &ArgMatches, settings: &Settings, lang: Lang) -> Result<Vec<u8>, Problem> {
    let size = args::one::<String>(matches, "size").unwrap_or("120x36".into());
    let side = |text: &str| text.parse().ok().filter(|side| (10..=500).contains(side));
    let size = size
        .split_once('x')
        .and_then(|(columns, rows)| side(columns).zip(side(rows)))
        .ok_or_else(|| msg!("bad-size", size = &size))?;
    let picture = if matches.get_flag("screen") { Picture::Screen } else { Picture::Diagram };
    let order =
        Order { picture, size, commands: args::many(matches, "execute"), tape: args::one(matches, "tape") };
    build::deliver(matches, crate::tui::headless(&request(matches, settings, lang)?, &order)?)
}

fn request(matches: &ArgMatches, settings: &Settings, lang: Lang) -> Result<Request, Problem> {
    Ok(Request {
        path: args::one(matches, "file").or(args::one(matches, "lesson")),
        is_lesson: false,
        machine: args::one(matches, "machine"),
        encoding: program::encoding(matches)?,
        setup: program::setup(matches)?,
        limits: program::limits(matches, settings),
        lang,
        theme: args::one(matches, "theme"),
        ascii: args::one(matches, "ascii") == Some(true),
    })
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
