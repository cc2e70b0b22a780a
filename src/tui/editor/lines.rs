//! Edits of whole lines: indents and comments.

use std::ops::RangeInclusive;

use super::{Editor, Spot, Stroke, brackets};
use crate::tui::text_line::{TAB, column_at};

pub fn indent_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

impl Editor {
    /// One level, as the text's first indented line has it.
    fn indent_unit(&self) -> String {
        let indents = self.buffer.lines().iter().take(500).map(|line| indent_of(line));
        match indents.into_iter().find(|indent| !indent.is_empty()) {
            Some(indent) if indent.starts_with('\t') => "\t".into(),
            Some("  ") => "  ".into(),
            _ => " ".repeat(TAB),
        }
    }

    pub(super) fn break_line(&mut self) {
        let selection = self.buffer.selection();
        let (before, after) = (
            &self.buffer.line(selection.start.row)[..selection.start.byte],
            &self.buffer.line(selection.end.row)[selection.end.byte..],
        );
        let opens = self.language.code_of(before).trim_end().ends_with(['{', '[']);
        let outer = format!("\n{}", indent_of(before));
        let inner = if opens { outer.clone() + &self.indent_unit() } else { outer.clone() };
        // Between a pair of brackets, the closing one gets a line of its own.
        let closing = if opens && after.starts_with(['}', ']']) { outer } else { String::new() };
        self.buffer.replace(selection.clone(), &format!("{inner}{closing}"), Stroke::Whole);
        self.buffer.move_to(Spot::new(selection.start.row + 1, inner.len() - 1), false);
    }

    /// A closing bracket that begins a line goes under the line that opened it. Returns whether it was one.
    pub(super) fn close_block(&mut self, closer: char) -> bool {
        let cursor = self.buffer.cursor();
        let begins_line = self.buffer.selection().is_empty()
            && self.buffer.line(cursor.row)[..cursor.byte].trim().is_empty();
        let opener = (matches!(closer, '}' | ']') && begins_line)
            .then(|| brackets::partner(self, cursor, closer))
            .flatten();
        let Some(opener) = opener else { return false };
        let text = format!("{}{closer}", indent_of(self.buffer.line(opener.row)));
        self.buffer.replace(Spot::new(cursor.row, 0)..cursor, &text, Stroke::Whole);
        true
    }

    pub(super) fn indent(&mut self) {
        let (selection, unit) = (self.buffer.selection(), self.indent_unit());
        if selection.start.row != selection.end.row {
            return self
                .change_lines(|line| if line.is_empty() { String::new() } else { format!("{unit}{line}") });
        }
        let past_a_stop = column_at(self.buffer.line(selection.start.row), selection.start.byte) % unit.len();
        self.buffer.replace(selection, &unit[past_a_stop..], Stroke::Space);
    }

    pub(super) fn dedent(&mut self) {
        let unit = self.indent_unit();
        self.change_lines(|line| {
            line.strip_prefix(&unit)
                .or(line.strip_prefix('\t'))
                .unwrap_or(line.trim_start_matches(' '))
                .to_owned()
        });
    }

    /// Comments the selected lines out, or, if they all are comments, back in.
    pub fn toggle_comment(&mut self) {
        let sign = self.language.comment;
        let written =
            || self.buffer.lines()[self.selected_rows()].iter().filter(|line| !line.trim().is_empty());
        let all_comments = written().all(|line| line[indent_of(line).len()..].starts_with(sign));
        let margin = written().map(|line| indent_of(line).len()).min().unwrap_or(0);
        self.change_lines(|line| {
            let (indent, rest) = line.split_at(indent_of(line).len());
            match rest.strip_prefix(sign) {
                _ if line.trim().is_empty() => line.to_owned(),
                Some(code) if all_comments => format!("{indent}{}", code.strip_prefix(' ').unwrap_or(code)),
                _ => format!("{}{sign} {}", &line[..margin], &line[margin..]),
            }
        });
    }

    /// A selection that ends at a line's very start does not take that line.
    fn selected_rows(&self) -> RangeInclusive<usize> {
        let selection = self.buffer.selection();
        selection.start.row
            ..=selection.end.row - usize::from(selection.end.byte == 0 && !selection.is_empty())
    }

    fn change_lines(&mut self, change: impl Fn(&str) -> String) {
        let (rows, cursor, was_selecting) =
            (self.selected_rows(), self.buffer.cursor(), !self.buffer.selection().is_empty());
        let range = Spot::new(*rows.start(), 0)..self.buffer.line_end(*rows.end());
        let from_end = self.buffer.line(cursor.row).len() - cursor.byte;
        let text =
            self.buffer.lines()[rows].iter().map(|line| change(line)).collect::<Vec<String>>().join("\n");
        if text == self.buffer.slice(range.clone()) {
            return;
        }
        self.buffer.replace(range.clone(), &text, Stroke::Whole);
        let end = self.buffer.cursor();
        if was_selecting {
            self.buffer.select(range.start..end)
        } else {
            self.buffer.move_to(Spot::new(end.row, end.byte.saturating_sub(from_end)), false)
        }
    }
}
