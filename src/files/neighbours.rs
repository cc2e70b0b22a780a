//! The other files that a program names, such as its includes.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use encoding_rs::Encoding;

use super::{CATALOGUE, read_text};
use crate::machine::{Files, Origin, Problem, Source};

/// Where those files come from.
#[derive(Clone)]
pub enum Neighbours {
    /// The disk, from the program's folder.
    Folder(PathBuf, Option<&'static Encoding>),
    /// These texts by their paths, and never the disk.
    Given(BTreeMap<String, String>),
}

impl Neighbours {
    #[cfg(test)]
    pub const NONE: &'static Self = &Self::Given(BTreeMap::new());

    pub fn of(program: &Path, encoding: Option<&'static Encoding>) -> Self {
        Self::Folder(program.parent().unwrap_or(program).to_owned(), encoding)
    }
}

/// Reads each file once, and keeps what it has read.
pub struct Reader<'a> {
    neighbours: &'a Neighbours,
    pub read: BTreeMap<String, Rc<Source>>,
    /// Every path that was tried, found or not.
    pub tried: Vec<PathBuf>,
    /// On guessed encodings.
    pub notes: Vec<Problem>,
}

impl<'a> Reader<'a> {
    pub fn new(neighbours: &'a Neighbours) -> Self {
        Self { neighbours, read: BTreeMap::new(), tried: Vec::new(), notes: Vec::new() }
    }
}

impl Files for Reader<'_> {
    fn read(&mut self, path: &str, origin: Origin) -> Result<Rc<Source>, Problem> {
        if let Some(source) = self.read.get(path) {
            return Ok(Rc::clone(source));
        }
        let source = Rc::new(match self.neighbours {
            Neighbours::Given(texts) => {
                Source::new(path, texts.get(path).ok_or_else(|| msg!("not-included", path = path))?)
            }
            Neighbours::Folder(folder, encoding) => {
                let whole = if origin == Origin::Program { folder.join(path) } else { path.into() };
                self.tried.push(whole.clone());
                let (decoded, name) = (read_text(&whole, *encoding)?, whole.display().to_string());
                self.notes.extend(
                    decoded
                        .note()
                        .map(|note| note.within(|cause| msg!("in-file", path = &name, cause = cause))),
                );
                Source::new(name, decoded.text)
            }
        });
        self.read.insert(path.to_owned(), Rc::clone(&source));
        Ok(source)
    }
}
