//! `tapescope samples`: lists the built-in programs, or copies them out.

use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::args::{many, one};
use super::{CATALOGUE, Outcome, Output, REJECTED, SUCCESS};
use crate::files::{self, Example};
use crate::machine::Problem;
use crate::text::excerpt;

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let (names, folder) = (many::<String>(matches, "sample"), one::<PathBuf>(matches, "to"));
    if names.is_empty() && folder.is_none() {
        return list(output);
    }
    let mut code = SUCCESS;
    for copied in wanted(&names).into_iter().map(|found| {
        found.and_then(|(example, path)| copy(example, &folder.clone().unwrap_or_default().join(path)))
    }) {
        match copied {
            Ok(path) => output.line(&path.display().to_string())?,
            Err(problem) => {
                output.error(&problem);
                code = REJECTED;
            }
        }
    }
    Ok(code)
}

fn list(output: &mut Output) -> Outcome {
    let width = Example::all().map(|example| example.name().len()).max().unwrap_or(0);
    for example in Example::all() {
        output.line(&format!("{:width$}  {}", example.name(), example.about().text(output.lang)))?;
    }
    output.aside(&format!("\n{}", msg!("how-to-use-samples").text(output.lang)));
    Ok(SUCCESS)
}

/// Each sample with its path. All of them, or all of a machine's, go into a folder for each machine.
fn wanted(names: &[String]) -> Vec<Result<(Example, PathBuf), Problem>> {
    let in_folder =
        |example: Example| Ok((example, Path::new(example.choice.kind.id).join(example.sample.file)));
    if names.is_empty() {
        return Example::all().map(in_folder).collect();
    }
    let found = |name: &String| {
        let of_machine: Vec<_> =
            Example::all().filter(|example| example.choice.kind.id == name).map(in_folder).collect();
        match Example::named(name).or_else(|| Example::all().find(|example| example.sample.file == name)) {
            Some(example) => vec![Ok((example, example.sample.file.into()))],
            None if of_machine.is_empty() => {
                vec![Err(Problem::hinted(msg!("no-such-sample", name = excerpt(name)))
                    .suggest(name, Example::all().map(Example::stem)))]
            }
            None => of_machine,
        }
    };
    names.iter().flat_map(found).collect()
}

fn copy(example: Example, path: &Path) -> Result<PathBuf, Problem> {
    let bytes = example.sample.text.as_bytes();
    if path.exists() && files::read_bytes(path)? != bytes {
        return Err(Problem::hinted(msg!("copy-exists", path = path.display().to_string())));
    }
    files::write_with_folders(path, bytes).map(|()| path.to_owned())
}
