//! A program's text and its file: what is saved, in which form, and whether the file has changed since.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use encoding_rs::Encoding;

use super::editor::Editor;
use crate::files::{self, Decoded, Form};
use crate::machine::Content;
use crate::machine::{Language, Problem};
use crate::store::{Draft, Stored, fingerprint};

pub struct Document {
    /// `None` for a new program or a sample's copy.
    pub path: Option<PathBuf>,
    pub name: String,
    pub editor: Editor,
    pub form: Form,
    /// The note that owns up to a guessed encoding.
    pub note: Option<Problem>,
    /// What `--encoding` said.
    pub chosen_encoding: Option<&'static Encoding>,
    /// The text as it was last read or written.
    saved: String,
    /// The file's time and size at the last look.
    stamp: Stamp,
    /// The file was there, and has been deleted.
    is_lost: bool,
}

/// A file's time and size; `None` if there is no file.
pub type Stamp = Option<(Option<SystemTime>, u64)>;

pub fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().filter(|about| about.is_file()).map(|about| (about.modified().ok(), about.len()))
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

impl Document {
    pub fn untitled(name: &str, text: &str, language: &'static Language) -> Self {
        Self {
            path: None,
            name: name.to_owned(),
            editor: Editor::new(text, language),
            form: Form { is_binary: language.content == Content::Binary, ..Form::default() },
            note: None,
            chosen_encoding: None,
            saved: text.to_owned(),
            stamp: None,
            is_lost: false,
        }
    }

    pub fn at(path: &Path, decoded: &Decoded, language: &'static Language) -> Self {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        let blank = Self::untitled(&file_name(&path), &decoded.text, language);
        Self { stamp: stamp(&path), path: Some(path), form: decoded.form, note: decoded.note(), ..blank }
    }

    /// The path, if there is a file at it.
    pub fn file(&self) -> Option<&Path> {
        self.path.as_deref().filter(|_| self.stamp.is_some())
    }

    pub fn is_edited(&self) -> bool {
        !self.saved.split('\n').eq(self.editor.buffer.lines())
    }

    /// Closing it would lose text.
    pub fn is_unsaved(&self) -> bool {
        self.is_lost || self.is_edited()
    }

    /// The file's text, if somebody else has changed it. With `trusting`, an unchanged time and size will do.
    pub fn changed_outside(&mut self, trusting: bool) -> Option<Result<Decoded, Problem>> {
        let path = self.path.as_deref()?;
        let (old, new) = (self.stamp, stamp(path));
        (self.stamp, self.is_lost) = (new, new.is_none() && (self.is_lost || old.is_some()));
        if new.is_none() || (trusting && new == old) {
            return None;
        }
        // A guess on the new text could differ from the encoding that we ourselves saved it in.
        let bytes = files::read_bytes(path);
        if bytes.is_ok() && bytes == self.form.encode(&self.saved) {
            return None;
        }
        Some(files::read_source(path, self.chosen_encoding))
            .filter(|read| !read.as_ref().is_ok_and(|decoded| decoded.text == self.saved))
    }

    /// Takes the file's text as an edit, so that undo still leads back.
    pub fn reload(&mut self, decoded: Decoded) {
        self.editor.buffer.become_text(&decoded.text);
        (self.form, self.note, self.saved) = (decoded.form, decoded.note(), decoded.text);
    }

    /// Goes on as a new program with this text, so that saving never overwrites the generated file.
    pub fn become_listing(&mut self, listing: &str, extension: &str) {
        let was_saved = !self.is_unsaved();
        self.editor.buffer.become_text(listing);
        self.name = file_name(&Path::new(&self.name).with_extension(extension));
        (self.path, self.stamp, self.form) = (None, None, Form::default());
        if was_saved {
            self.saved = listing.to_owned();
        }
    }

    pub fn save_to(&mut self, path: &Path) -> Result<(), Problem> {
        let text = self.editor.buffer.text();
        files::write_bytes(path, &self.form.encode(&text)?)?;
        (self.saved, self.stamp, self.is_lost) = (text, stamp(path), false);
        (self.name, self.path) = (file_name(path), Some(path.to_owned()));
        Ok(())
    }

    pub fn fingerprint(&self) -> u64 {
        fingerprint(self.saved.as_bytes())
    }

    pub fn draft(&self) -> Draft {
        Draft {
            version: Draft::VERSION,
            path: self.path.as_ref().map(|path| path.display().to_string()),
            name: self.name.clone(),
            language: self.editor.language.extensions[0].to_owned(),
            base: self.fingerprint(),
            text: self.editor.buffer.text(),
        }
    }

    pub fn is_subject_of(&self, draft: &Draft) -> bool {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        draft.name == self.name
            && draft.path.as_deref().map(Path::new).map(real) == self.path.as_deref().map(real)
    }
}
