//! A one-line text field.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::{Position, Rect};

use super::canvas::{Canvas, width};
use super::keys::{self, Key};
use super::theme::Role;

#[derive(Clone, Default)]
pub struct LineEdit {
    text: String,
    /// A byte offset.
    cursor: usize,
    /// The text is a suggestion, which typing replaces.
    is_selected: bool,
}

impl LineEdit {
    pub fn with(text: impl Into<String>) -> Self {
        let text = text.into();
        Self { cursor: text.len(), text, is_selected: false }
    }

    pub fn selected(self) -> Self {
        Self { is_selected: true, ..self }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn before_cursor(&self) -> &str {
        &self.text[..self.cursor]
    }

    /// Line breaks become spaces, so that a paste never runs anything.
    pub fn insert(&mut self, text: &str) {
        if self.is_selected {
            *self = Self::default();
        }
        let text = text.trim_end_matches(['\r', '\n']).replace("\r\n", " ").replace(['\r', '\n'], " ");
        self.text.insert_str(self.cursor, &text);
        self.cursor += text.len();
    }

    /// Removes the text from byte `start` to the cursor.
    pub fn erase_from(&mut self, start: usize) {
        self.text.replace_range(start..self.cursor, "");
        self.cursor = start;
    }

    /// Whether the key was one of the field's.
    pub fn press(&mut self, event: KeyEvent) -> bool {
        if let Some(character) = keys::typed(event) {
            self.insert(character.encode_utf8(&mut [0; 4]));
            return true;
        }
        let previous = self.text.floor_char_boundary(self.cursor.saturating_sub(1));
        let next = self.text.ceil_char_boundary(self.cursor + 1);
        let word_start = self.before_cursor().trim_end().trim_end_matches(|c: char| !c.is_whitespace()).len();
        let (key, was_selected) = (Key::of(event), std::mem::take(&mut self.is_selected));
        match (key.code, key.modifiers == KeyModifiers::CONTROL) {
            (KeyCode::Backspace | KeyCode::Delete, _) if was_selected => *self = Self::default(),
            (KeyCode::Char('w') | KeyCode::Backspace, true) => self.erase_from(word_start),
            (KeyCode::Char('u'), true) => self.erase_from(0),
            (KeyCode::Backspace, _) | (KeyCode::Char('h'), true) => self.erase_from(previous),
            (KeyCode::Delete, _) => self.text.replace_range(self.cursor..next, ""),
            (KeyCode::Left, by_word) => self.cursor = if by_word { word_start } else { previous },
            (KeyCode::Right, _) => self.cursor = next,
            (KeyCode::Home, _) => self.cursor = 0,
            (KeyCode::End, _) => self.cursor = self.text.len(),
            _ => return false,
        }
        true
    }

    /// On a line, so that an empty one shows in any theme.
    pub fn draw_as_field(&self, canvas: &mut Canvas<'_>, area: Rect, focused: bool) {
        canvas.text(area, &"_".repeat(area.width.into()), Role::Border);
        self.draw(canvas, area, focused);
    }

    /// Draws the part around the cursor, and puts the terminal's cursor there if the field is focused.
    pub fn draw(&self, canvas: &mut Canvas<'_>, area: Rect, focused: bool) {
        let mut start = if focused { self.cursor } else { 0 };
        while start > 0 {
            let earlier = self.text.floor_char_boundary(start - 1);
            if width(&self.text[earlier..self.cursor]) >= area.width || self.cursor - earlier > 2000 {
                break;
            }
            start = earlier;
        }
        canvas.text(
            area,
            &self.text[start..],
            if self.is_selected && focused { Role::Selected } else { Role::Text },
        );
        if focused && !area.is_empty() {
            canvas.cursor = Some(Position::new(area.x + width(&self.text[start..self.cursor]), area.y));
        }
    }
}
