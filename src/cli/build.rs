//! `tapescope build`: writes a lowered form of a program.

use std::path::PathBuf;

use clap::ArgMatches;
use serde_json::json;

use super::args::one;
use super::json::{self, Captured};
use super::program::{self, Program, Rejection};
use super::report;
use super::{CATALOGUE, Outcome, Output, REJECTED, SUCCESS};
use crate::files;
use crate::machine::Problem;
use crate::machine::Severity;
use crate::text::excerpt;

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let built = program::open_plain(matches, output).and_then(|program| {
        let machine = program.subject.choice.kind.id;
        build(&program, matches, output)
            .map(|bytes| (machine, bytes))
            .map_err(|p| Rejection::of_call(Some(machine), p, output))
    });
    match (&built, matches.get_flag("json")) {
        (Ok((_, bytes)), false) => output.bytes(bytes)?,
        (Ok((machine, bytes)), true) => {
            let (mut object, mut captured) =
                (json!({"machine": machine, "status": "ok"}), Captured::default());
            captured.add(bytes);
            captured.put_into(&mut object);
            output.json(&object)?;
        }
        (Err(rejection), true) => output.json(&json::rejected_run(rejection, output.lang))?,
        (Err(_), false) => {}
    }
    Ok(if built.is_ok() { SUCCESS } else { REJECTED })
}

/// What is left for standard output: nothing, if the form went into a file.
fn build(program: &Program, matches: &ArgMatches, output: &Output) -> Result<Vec<u8>, Problem> {
    let (form, forms) =
        (one::<String>(matches, "emit").unwrap_or_default(), program.subject.choice.kind.forms);
    if !forms.contains(&form.as_str()) {
        let message = msg!(
            "unknown-form",
            form = excerpt(&form),
            machine = program.subject.choice.kind.name(),
            known = if forms.is_empty() { "—".into() } else { forms.join(", ") }
        );
        return Err(Problem::from(message).suggest(&form, forms.iter().copied()));
    }
    let bytes = program.start.machine.emit(&form)?;
    if let Some(note) = program.start.machine.emit_note(&form) {
        output.aside(&report::unplaced(
            program.source.name(),
            &Severity::Note.name(),
            &note.into(),
            output.lang,
        ));
    }
    deliver(matches, bytes)
}

/// Writes to the file of `-o`, or else gives the bytes back.
pub fn deliver(matches: &ArgMatches, bytes: Vec<u8>) -> Result<Vec<u8>, Problem> {
    let Some(path) = one::<PathBuf>(matches, "output").filter(|path| path.as_os_str() != "-") else {
        return Ok(bytes);
    };
    let real = |path: PathBuf| path.canonicalize().ok();
    if real(path.clone()).is_some_and(|target| Some(target) == one(matches, "file").and_then(real)) {
        return Err(Problem::hinted(msg!("would-overwrite", path = path.display().to_string())));
    }
    files::write_bytes(&path, &bytes).map(|()| Vec::new())
}
