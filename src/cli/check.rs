//! `tapescope check`: diagnostics, and nothing is run.

use std::path::PathBuf;

use clap::ArgMatches;
use serde_json::{Value as Json, json};

use super::args::many;
use super::{Outcome, Output, REJECTED, SUCCESS, json, program};
use crate::machine::{Diagnostic, Severity};

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let (lang, mut code) = (output.lang, SUCCESS);
    for path in many::<PathBuf>(matches, "file") {
        let (machine, loads, diagnostics): (_, bool, Vec<Json>) =
            match program::examine(matches, &path, output) {
                Ok(program::Examined { subject, loaded, .. }) => {
                    let found = loaded
                        .diagnostics
                        .all()
                        .iter()
                        .map(|d| json::diagnostic(Some(&loaded.source), d, lang));
                    (Some(subject.choice.kind.id), loaded.start.is_some(), found.collect())
                }
                Err(rejection) => {
                    let error = Diagnostic::new(Severity::Error, None, rejection.problem);
                    (None, false, vec![json::diagnostic(None, &error, lang)])
                }
            };
        if !loads {
            code = REJECTED;
        }
        if matches.get_flag("json") {
            let (file, status) = (path.display().to_string(), if loads { "ok" } else { "rejected" });
            output.json(
                &json!({"file": file, "machine": machine, "status": status, "diagnostics": diagnostics}),
            )?;
        }
    }
    Ok(code)
}
