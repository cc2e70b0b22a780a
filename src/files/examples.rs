//! The samples that are built in, by name. A name has no extension, so a missing file is never taken for one.

use std::path::Path;

use encoding_rs::Encoding;

use super::{CATALOGUE, Choice, Decoded, decode, read_source};
use crate::machine::{Problem, Sample};
use crate::machines;
use crate::text::Message;

#[derive(Clone, Copy)]
pub struct Example {
    pub choice: Choice,
    pub sample: &'static Sample,
}

impl Example {
    pub fn all() -> impl Iterator<Item = Self> {
        machines::all().flat_map(|kind| {
            let language = move |sample: &Sample| {
                Choice::all().find(|choice| choice.kind.id == kind.id && choice.owns(sample.file))
            };
            kind.samples.iter().filter_map(move |sample| Some(Self { choice: language(sample)?, sample }))
        })
    }

    /// By `MACHINE/NAME`, or by `NAME` alone on the first machine that has one.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|example| example.stem() == name || example.name() == name)
    }

    /// The sample that stands in for a path at which there is no file.
    pub fn for_path(path: &Path, machine: Option<&str>) -> Option<Self> {
        let name = path.to_str().filter(|_| !path.exists())?;
        machine.and_then(|machine| Self::named(&format!("{machine}/{name}"))).or_else(|| Self::named(name))
    }

    pub fn stem(self) -> &'static str {
        self.sample.file.split('.').next().unwrap_or_default()
    }

    pub fn name(self) -> String {
        format!("{}/{}", self.choice.kind.id, self.stem())
    }

    pub fn about(self) -> Message {
        Message::new(self.choice.kind.catalogue, format!("sample-{}", self.stem()))
    }
}

/// A program's name and text, from a file or a sample.
pub fn read_program(
    path: &Path,
    machine: Option<&str>,
    encoding: Option<&'static Encoding>,
) -> Result<(String, Decoded), Problem> {
    if let Some(example) = Example::for_path(path, machine) {
        return Ok((example.sample.file.to_owned(), decode(example.sample.text.as_bytes(), None)?));
    }
    let decoded = read_source(path, encoding).map_err(|problem| {
        match Example::all().find(|example| path.ends_with(example.sample.file)) {
            Some(example) if !path.exists() => problem.hint(msg!("perhaps-sample", name = example.name())),
            _ => problem,
        }
    })?;
    Ok((path.display().to_string(), decoded))
}
