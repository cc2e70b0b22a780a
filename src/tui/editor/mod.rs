//! The editor: what each key does to the text. The source pane draws it.

pub mod brackets;
mod buffer;
mod lines;
mod motion;
pub mod search;

use crossterm::event::{KeyCode, KeyModifiers};

use super::keys::Key;
use crate::machine::Language;
pub use buffer::{Buffer, Spot, Stroke};

pub struct Editor {
    pub buffer: Buffer,
    pub language: &'static Language,
    /// The column that the cursor keeps to as it passes short lines, and where it was last put by that.
    goal: Option<(usize, Spot)>,
}

impl Editor {
    pub fn new(text: &str, language: &'static Language) -> Self {
        Self { buffer: Buffer::new(text), language, goal: None }
    }

    pub fn type_character(&mut self, character: char) {
        if !self.close_block(character) {
            let stroke = if character.is_whitespace() { Stroke::Space } else { Stroke::Letter };
            self.buffer.replace(self.buffer.selection(), character.encode_utf8(&mut [0; 4]), stroke);
        }
    }

    /// Whether the key was one of the editor's own. A page is `page` rows.
    pub fn press(&mut self, key: Key, page: usize) -> bool {
        let (selecting, by_word) = (
            key.modifiers.contains(KeyModifiers::SHIFT),
            key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT),
        );
        match key.code {
            KeyCode::Enter => self.break_line(),
            KeyCode::Tab if selecting => self.dedent(),
            KeyCode::Tab => self.indent(),
            KeyCode::Backspace => self.erase_to(self.before(by_word)),
            // Some terminals send this for Backspace, and others for Ctrl+Backspace.
            KeyCode::Char('h') if by_word => self.erase_to(self.before(false)),
            KeyCode::Delete => self.erase_to(self.after(by_word)),
            code => {
                let Some(target) = self.target(code, by_word, selecting, page) else { return false };
                self.buffer.move_to(target, selecting);
            }
        }
        true
    }

    fn erase_to(&mut self, other: Spot) {
        let (selection, cursor) = (self.buffer.selection(), self.buffer.cursor());
        let range = if selection.is_empty() { cursor.min(other)..cursor.max(other) } else { selection };
        self.buffer.replace(range, "", Stroke::Erase);
    }

    /// A NUL would make the saved file pass for a binary one.
    pub fn paste(&mut self, text: &str) {
        self.buffer.replace(
            self.buffer.selection(),
            &crate::files::with_line_feeds(text)
                .replace(crate::files::FALSE_LINE_ENDS, "\n")
                .replace('\0', ""),
            Stroke::Whole,
        );
    }

    /// The selection, or else the cursor's whole line.
    pub fn copy(&mut self, cutting: bool) -> String {
        let (selection, row) = (self.buffer.selection(), self.buffer.cursor().row);
        let line = Spot::new(row, 0)..self.buffer.clamp(Spot::new(row + 1, 0)).max(self.buffer.line_end(row));
        let range = if selection.is_empty() { line } else { selection };
        let text = self.buffer.slice(range.clone());
        if cutting {
            self.buffer.replace(range, "", Stroke::Whole);
        }
        text
    }
}
