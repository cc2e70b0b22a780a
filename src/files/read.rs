//! Reads users' files, with a clear line for each way in which that fails.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use encoding_rs::Encoding;

use super::Choice;
use super::decode::decode_as;
use super::{CATALOGUE, Decoded};
use crate::machine::Content;
use crate::machine::Problem;

/// Far above any teaching program, and small enough to load in a few hundred megabytes.
const LARGEST_MIB: u64 = 32;

pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Problem> {
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(Problem::hinted(msg!("is-folder", path = name)));
    }
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take((LARGEST_MIB << 20) + 1).read_to_end(&mut bytes));
    match read {
        Ok(length) if length as u64 > LARGEST_MIB << 20 => {
            Err(msg!("too-large", path = name, most = LARGEST_MIB).into())
        }
        Ok(_) => Ok(bytes),
        Err(error) => {
            let problem = io_problem(&error).within(|cause| msg!("cannot-read", path = name, cause = cause));
            let neighbours = if error.kind() == ErrorKind::NotFound { neighbours(path) } else { Vec::new() };
            let file_name = path.file_name().unwrap_or_default().to_string_lossy();
            Err(problem.suggest(&file_name, neighbours.iter().map(String::as_str)))
        }
    }
}

pub fn read_text(path: &Path, encoding: Option<&'static Encoding>) -> Result<Decoded, Problem> {
    read_as(Content::Text, path, encoding)
}

/// A program's text, read as the language of its extension asks.
pub fn read_source(path: &Path, encoding: Option<&'static Encoding>) -> Result<Decoded, Problem> {
    let choice = Choice::all().find(|choice| choice.owns(&path.to_string_lossy()));
    read_as(choice.map_or(Content::Text, |choice| choice.language.content), path, encoding)
}

fn read_as(content: Content, path: &Path, encoding: Option<&'static Encoding>) -> Result<Decoded, Problem> {
    let name = path.display().to_string();
    decode_as(content, &read_bytes(path)?, encoding)
        .map_err(|p| p.within(|cause| msg!("cannot-read", path = name, cause = cause)))
}

/// The common causes in the user's language, and the rest in the system's words.
pub fn io_problem(error: &io::Error) -> Problem {
    match error.kind() {
        ErrorKind::NotFound => msg!("io-not-found"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => msg!("io-denied"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => msg!("io-full"),
        ErrorKind::IsADirectory => msg!("io-folder"),
        _ => msg!("io-other", error = error.to_string()),
    }
    .into()
}

fn neighbours(path: &Path) -> Vec<String> {
    let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let entries = folder.read_dir().into_iter().flatten().flatten();
    entries.take(1000).map(|entry| entry.file_name().to_string_lossy().into_owned()).collect()
}
