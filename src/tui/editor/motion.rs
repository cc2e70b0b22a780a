//! Where the keys move the cursor.

use crossterm::event::KeyCode;

use super::{Editor, Spot, lines};
use crate::tui::text_line::{byte_at, column_at};

/// A word is a run of characters of one class.
fn class(character: char) -> (bool, bool) {
    (character.is_whitespace(), character.is_alphanumeric() || character == '_')
}

/// The bytes of any spaces and the word after them.
fn word_length(characters: impl Iterator<Item = char> + Clone) -> usize {
    let spaces: usize =
        characters.clone().take_while(|character| character.is_whitespace()).map(char::len_utf8).sum();
    let mut rest = characters.skip_while(|character| character.is_whitespace()).peekable();
    let first = rest.peek().copied().map(class);
    spaces + rest.take_while(|&character| Some(class(character)) == first).map(char::len_utf8).sum::<usize>()
}

impl Editor {
    pub(super) fn before(&self, by_word: bool) -> Spot {
        let Spot { row, byte } = self.buffer.cursor();
        match &self.buffer.line(row)[..byte] {
            "" if row > 0 => self.buffer.line_end(row - 1),
            text if by_word => Spot::new(row, byte - word_length(text.chars().rev())),
            _ => self.buffer.clamp(Spot::new(row, byte.saturating_sub(1))),
        }
    }

    pub(super) fn after(&self, by_word: bool) -> Spot {
        let Spot { row, byte } = self.buffer.cursor();
        match &self.buffer.line(row)[byte..] {
            "" => Spot::new(row + 1, 0).min(self.buffer.end()),
            text if by_word => Spot::new(row, byte + word_length(text.chars())),
            text => Spot::new(row, byte + text.ceil_char_boundary(1)),
        }
    }

    pub(super) fn target(
        &mut self,
        code: KeyCode,
        by_word: bool,
        selecting: bool,
        page: usize,
    ) -> Option<Spot> {
        let (cursor, selection) = (self.buffer.cursor(), self.buffer.selection());
        let (collapses, indent) =
            (!selecting && !selection.is_empty(), lines::indent_of(self.buffer.line(cursor.row)).len());
        Some(match code {
            KeyCode::Left if collapses => selection.start,
            KeyCode::Right if collapses => selection.end,
            KeyCode::Left => self.before(by_word),
            KeyCode::Right => self.after(by_word),
            KeyCode::Up => self.in_row(cursor.row.saturating_sub(1)),
            KeyCode::Down => self.in_row(cursor.row + 1),
            KeyCode::PageUp => self.in_row(cursor.row.saturating_sub(page)),
            KeyCode::PageDown => self.in_row(cursor.row + page),
            KeyCode::Home if by_word => Spot::default(),
            KeyCode::End if by_word => self.buffer.end(),
            KeyCode::Home => Spot::new(cursor.row, if cursor.byte == indent { 0 } else { indent }),
            KeyCode::End => self.buffer.line_end(cursor.row),
            _ => return None,
        })
    }

    fn in_row(&mut self, row: usize) -> Spot {
        let cursor = self.buffer.cursor();
        let column = match self.goal {
            Some((column, reached)) if reached == cursor => column,
            _ => column_at(self.buffer.line(cursor.row), cursor.byte),
        };
        let spot = self.spot_at(row, column);
        self.goal = Some((column, spot));
        spot
    }

    /// The spot that is drawn at a column.
    pub fn spot_at(&self, row: usize, column: usize) -> Spot {
        let row = row.min(self.buffer.end().row);
        Spot::new(row, byte_at(self.buffer.line(row), column))
    }

    pub fn select_word(&mut self) {
        let Spot { row, byte } = self.buffer.cursor();
        let (before, after) = self.buffer.line(row).split_at(byte);
        let kind = after.chars().next().or(before.chars().next_back()).map(class);
        let alike = |character: char| Some(class(character)) == kind;
        let (start, end) = (
            before.trim_end_matches(alike).len(),
            byte + after.len() - after.trim_start_matches(alike).len(),
        );
        self.buffer.select(Spot::new(row, start)..Spot::new(row, end));
    }
}
