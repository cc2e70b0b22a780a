//! A line of a program on the screen: tabs, wide characters, and styles by byte ranges.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;
use unicode_width::UnicodeWidthChar;

use super::canvas::{Canvas, clamp, skip};
use super::syntax::Scopes;
use super::theme::{Role, Theme};
use crate::text::printable_char;

pub const TAB: usize = 4;

pub fn colours(theme: &Theme, scopes: &Scopes) -> Vec<(Range<usize>, Style)> {
    scopes.iter().map(|(bytes, scope)| (bytes.clone(), theme.syntax(scope))).collect()
}

/// The byte of the character that covers a column; past them all, the line's length.
pub fn byte_at(line: &str, column: usize) -> usize {
    columns(line).find(|&(_, first, width, _)| column < first + width).map_or(line.len(), |(byte, ..)| byte)
}

/// Each character of a line: its byte, its first column, and how many columns it takes.
fn columns(line: &str) -> impl Iterator<Item = (usize, usize, usize, char)> {
    line.char_indices().scan(0, |column, (byte, character)| {
        let width = if character == '\t' {
            TAB - *column % TAB
        } else {
            printable_char(character).width().unwrap_or(1)
        };
        // Even a zero-width character gets a cell: what cannot be seen cannot be found and deleted.
        let width = width.max(1);
        *column += width;
        Some((byte, *column - width, width, character))
    })
}

pub fn column_at(line: &str, offset: usize) -> usize {
    columns(line)
        .take_while(|&(byte, ..)| byte < offset)
        .last()
        .map_or(0, |(_, column, width, _)| column + width)
}

/// Draws from column `shift` on. Later styles lie over earlier ones.
pub fn draw(canvas: &mut Canvas<'_>, area: Rect, line: &str, shift: usize, styles: &[(Range<usize>, Style)]) {
    let style_at = |byte: usize| {
        let covering = styles.iter().filter(|(bytes, _)| bytes.contains(&byte));
        covering.fold(Style::default(), |below, (_, style)| below.patch(*style))
    };
    let mut end = 0;
    for (byte, column, width, character) in columns(line).skip_while(|&(_, column, ..)| column < shift) {
        end = column + width - shift;
        if end > area.width.into() {
            canvas.flush_right(area, "…", Role::Faint);
            return;
        }
        let shown = match character {
            '\t' => " ".repeat(width),
            _ if character.width() == Some(0) => "·".into(),
            _ => character.into(),
        };
        canvas.styled(skip(area, clamp(column - shift)), &shown, style_at(byte));
    }
    // A span can stand just past the text, as where a `;` is missing.
    if styles.iter().any(|(bytes, _)| bytes.start == line.len()) && column_at(line, line.len()) >= shift {
        canvas.styled(skip(area, clamp(end)), " ", style_at(line.len()));
    }
}
