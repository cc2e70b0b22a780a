//! Versioned RON files, with errors in the user's language.

use std::path::Path;

use ron::extensions::Extensions;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::CATALOGUE;
use crate::files;
use crate::machine::Problem;
use crate::text::excerpt;

/// A format whose files begin `(version: N, …`. Each released version has a fixture in `tests/fixtures`.
pub trait Stored: DeserializeOwned {
    const VERSION: u32;

    fn read(path: &Path) -> Result<Self, Problem> {
        parse(&path.display().to_string(), &files::read_text(path, None)?.text)
    }

    fn write(&self, path: &Path) -> Result<(), Problem>
    where
        Self: Serialize,
    {
        write_text(path, &self.to_text()?)
    }

    fn to_text(&self) -> Result<String, Problem>
    where
        Self: Serialize,
    {
        let text =
            options().to_string_pretty(self, ron::ser::PrettyConfig::new().new_line("\n").depth_limit(2));
        Ok(text.map_err(|error| msg!("cannot-encode", error = error.to_string()))? + "\n")
    }
}

/// Notepad adds `.txt` to what it is told.
pub fn is_ron(name: &str) -> bool {
    name.to_lowercase().trim_end_matches(".txt").ends_with(".ron")
}

fn options() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}

pub fn write_text(path: &Path, text: &str) -> Result<(), Problem> {
    files::write_with_folders(path, text.as_bytes())
}

pub fn parse<T: Stored>(name: &str, text: &str) -> Result<T, Problem> {
    #[derive(Deserialize)]
    struct Header {
        version: u32,
    }
    // A last line that is a comment needs its line feed.
    let text = format!("{text}\n");
    if let Ok(Header { version }) = options().from_str(&text)
        && version > T::VERSION
    {
        return Err(Problem::hinted(msg!("newer-format", path = name, version = version)));
    }
    options().from_str(&text).map_err(|error| {
        let (line, column) = (error.span.end.line.min(text.lines().count()), error.span.end.col);
        let at = text
            .lines()
            .nth(line.saturating_sub(1))
            .and_then(|line| line.chars().nth(column.saturating_sub(1)));
        cause(error.code, at)
            .within(|cause| msg!("at-place", path = name, line = line, column = column, cause = cause))
    })
}

fn cause(error: ron::Error, at: Option<char>) -> Problem {
    use ron::Error::*;
    match (error, at.filter(|character| !character.is_ascii())) {
        (NoSuchStructField { expected, found, .. } | NoSuchEnumVariant { expected, found, .. }, _) => {
            Problem::hinted(msg!("unknown-word", word = excerpt(&found), known = expected.join(", ")))
                .suggest(&found, expected.iter().copied())
        }
        (MissingStructField { field, .. }, _) => msg!("missing-field", field = field).into(),
        (DuplicateStructField { field, .. }, _) => msg!("field-twice", field = field).into(),
        // Our own checks give the offending text as their message.
        (Message(value), _) => msg!("wrong-value", value = excerpt(&value)).into(),
        (_, Some(stray)) => crate::machine::stray_character(stray),
        (ExpectedString | ExpectedStringEnd, _) => msg!("needs-text").into(),
        (ExpectedBoolean, _) => msg!("needs-truth").into(),
        (ExpectedInteger | IntegerOutOfBounds | InvalidIntegerDigit { .. }, _) => msg!("needs-number").into(),
        _ => Problem::hinted(msg!("not-ron")),
    }
}
