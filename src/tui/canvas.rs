//! What everything is drawn with. It clips to the window, and makes all text printable.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, BorderType, Widget};
use unicode_width::UnicodeWidthStr;

use super::panes::PaneId;
use super::theme::{Role, Theme};
use crate::text::{Lang, Message, printable};

/// A run of text in one style.
pub type Piece = (String, Style);

/// What a click on a part of the screen means.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Pane(PaneId),
    /// A cell, a register or a row of a pane.
    Item(PaneId, i64),
    /// The margin of a 1-based source line.
    Gutter(u32),
    /// The text in the editor.
    Text,
    Timeline,
    /// A point of a picture of the run.
    Step(u64),
    Action(&'static str),
    /// A row or a tab of whatever lies over the panes.
    Choice(usize),
}

pub struct Canvas<'a> {
    pub buffer: &'a mut Buffer,
    pub theme: &'a Theme,
    pub lang: Lang,
    /// Later ones lie on top.
    pub targets: Vec<(Rect, Target)>,
    pub cursor: Option<Position>,
}

impl Canvas<'_> {
    pub fn style(&self, role: Role) -> Style {
        self.theme.style(role)
    }

    pub fn say(&self, message: &Message) -> String {
        message.text(self.lang)
    }

    pub fn piece(&self, text: impl Into<String>, role: Role) -> Piece {
        (text.into(), self.style(role))
    }

    /// Adds a role's style to what is there.
    pub fn tint(&mut self, area: Rect, role: Role) {
        self.buffer.set_style(area, self.theme.style(role));
    }

    pub fn clear(&mut self, area: Rect) {
        for position in area.intersection(self.buffer.area).positions() {
            self.buffer[position].reset();
        }
        self.tint(area, Role::Text);
    }

    /// Draws on the area's first row, and returns the rest of that row. Text that is cut ends in `…`.
    pub fn styled(&mut self, area: Rect, text: &str, style: Style) -> Rect {
        let area = row(area, 0).intersection(self.buffer.area);
        if area.is_empty() {
            return Rect { width: 0, ..area };
        }
        let text = printable(&text[..text.floor_char_boundary(8 * usize::from(area.width))]);
        let (end, _) = self.buffer.set_stringn(area.x, area.y, &text, area.width.into(), style);
        if text.width() > area.width.into() {
            let last = if end < area.right() { end } else { area.right() - 1 };
            self.buffer.set_stringn(last, area.y, "…", 1, style);
            return skip(area, area.width);
        }
        skip(area, end - area.x)
    }

    pub fn text(&mut self, area: Rect, text: &str, role: Role) -> Rect {
        self.styled(area, text, self.style(role))
    }

    pub fn message(&mut self, area: Rect, message: &Message, role: Role) -> Rect {
        self.text(area, &self.say(message), role)
    }

    pub fn pieces(&mut self, area: Rect, pieces: &[Piece]) -> Rect {
        pieces.iter().fold(area, |rest, (text, style)| self.styled(rest, text, *style))
    }

    pub fn centred(&mut self, area: Rect, text: &str, style: Style) {
        self.styled(skip(area, area.width.saturating_sub(width(text)).div_ceil(2)), text, style);
    }

    /// Draws at the right end of the row, and returns what is left of it.
    pub fn flush_right(&mut self, area: Rect, text: &str, role: Role) -> Rect {
        let left = area.width.saturating_sub(width(text));
        self.text(skip(area, left), text, role);
        Rect { width: left, ..area }
    }

    /// Draws wrapped text from the top of the area, and returns the rows below it.
    pub fn paragraph(&mut self, area: Rect, text: &str, role: Role) -> Rect {
        let lines = wrap(text, area.width);
        for (row, line) in area.rows().zip(&lines) {
            self.text(row, line, role);
        }
        below(area, lines.len())
    }

    /// Draws a border with a title, and returns the inside and the rest of the top edge.
    pub fn frame(&mut self, area: Rect, title: &str, focused: bool) -> (Rect, Rect) {
        let (kind, border, heading) = match focused {
            true => (BorderType::Thick, Role::Focus, Role::Focus),
            false => (BorderType::Rounded, Role::Border, Role::Title),
        };
        let block = Block::bordered().border_type(kind).border_style(self.style(border));
        let inside = block.inner(area);
        block.render(area, self.buffer);
        let edge = Rect { y: area.y, height: area.height.min(1), ..inside };
        (inside, self.text(edge, &format!(" {title} "), heading))
    }

    pub fn clickable(&mut self, area: Rect, target: Target) {
        self.targets.push((area, target));
    }
}

/// How many columns a text takes.
pub fn width(text: &str) -> u16 {
    clamp(printable(text).width())
}

/// The end of a text that fits so many columns, as suits a path.
pub fn tail(text: &str, columns: u16) -> String {
    let mut ends = text.char_indices().map(|(at, _)| &text[at..]);
    if width(text) <= columns {
        text.to_owned()
    } else {
        format!("…{}", ends.find(|end| width(end) < columns).unwrap_or_default())
    }
}

pub fn clamp(count: usize) -> u16 {
    // Well below `u16::MAX`, so that adding margins to it cannot overflow.
    count.min(10_000) as u16
}

pub fn wrap(text: &str, columns: u16) -> Vec<String> {
    let options =
        textwrap::Options::new(columns.max(1).into()).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(&printable(text), options).into_iter().map(String::from).collect()
}

/// One row of an area; empty if it has no such row.
pub fn row(area: Rect, index: usize) -> Rect {
    let rest = below(area, index);
    Rect { height: rest.height.min(1), ..rest }
}

pub fn below(area: Rect, rows: usize) -> Rect {
    let rows = clamp(rows).min(area.height);
    Rect { y: area.y + rows, height: area.height - rows, ..area }
}

pub fn skip(area: Rect, columns: u16) -> Rect {
    let columns = columns.min(area.width);
    Rect { x: area.x + columns, width: area.width - columns, ..area }
}

pub fn take(area: Rect, columns: u16) -> Rect {
    Rect { width: area.width.min(columns), ..area }
}

/// The area with a margin of one column on each side.
pub fn padded(area: Rect) -> Rect {
    take(skip(area, 1), area.width.saturating_sub(2))
}

/// A count with its thousands set apart, as the language does it.
pub fn grouped(number: u64, lang: Lang) -> String {
    let digits = number.to_string();
    let groups: Vec<&str> =
        digits.as_bytes().rchunks(3).rev().filter_map(|group| str::from_utf8(group).ok()).collect();
    groups.join(if lang == Lang::Ru { " " } else { "," })
}
