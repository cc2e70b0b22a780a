//! The program's output, and the line on which its input is typed.

use std::ops::RangeInclusive;

use unicode_width::UnicodeWidthChar;

use super::{CATALOGUE, Pane, PaneId, Slot, Window};
use crate::machine::Rank;
use crate::machine::Side;
use crate::text::printable_char;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, padded, row};
use crate::tui::layout::Need;
use crate::tui::run::Run;
use crate::tui::theme::Role;

pub fn slot<'a>(app: &'a App, run: &'a Run) -> Slot<'a> {
    let pane = Box::new(ConsolePane { app, run });
    let rank = if run.session.present().console.printed() > 0 || run.wants_input() {
        Rank::Essential
    } else {
        Rank::Useful
    };
    Slot { flips: false, id: PaneId::Console, title: msg!("pane-console"), side: Side::Either, rank, pane }
}

struct ConsolePane<'a> {
    app: &'a App,
    run: &'a Run,
}

impl ConsolePane<'_> {
    /// The last `wanted` rows of the output, or all of them.
    fn rows(&self, columns: u16, wanted: usize) -> Vec<String> {
        let output = self.run.session.present().console.output();
        let enough = wanted.saturating_mul(4 * usize::from(columns) + 2);
        let mut start = output.len().saturating_sub(enough);
        // From a line's start where there is one near, so that rows do not shift as more is printed.
        start -= output[..start].iter().rev().take(4096).position(|&byte| byte == b'\n').unwrap_or(0);
        let text = String::from_utf8_lossy(&output[start..]);
        let mut rows: Vec<String> = text.lines().flat_map(|line| fold(line, columns.into())).collect();
        rows.drain(..rows.len().saturating_sub(wanted));
        rows
    }
}

/// Breaks a line where a terminal would.
fn fold(line: &str, columns: usize) -> Vec<String> {
    let (mut rows, mut current, mut used) = (Vec::new(), String::new(), 0);
    for character in line.chars() {
        let (shown, count) =
            if character == '\t' { (' ', 8 - used % 8) } else { (printable_char(character), 1) };
        let width = shown.width().unwrap_or(1);
        for _ in 0..count {
            if used + width > columns && used > 0 {
                rows.push(std::mem::take(&mut current));
                used = 0;
            }
            current.push(shown);
            used += width;
        }
    }
    rows.push(current);
    rows
}

impl Pane for ConsolePane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(4, 2).growing()
    }

    /// The items are the rows, counted back from the last, which is 0.
    fn draw(&self, canvas: &mut Canvas<'_>, window: Window<'_>) {
        let (area, focused) = (padded(window.inside), self.app.screen.focus == PaneId::Console);
        let input = self.run.session.present().console.peek();
        let typing =
            !input.closed && (focused || self.run.wants_input() || !self.app.input.text().is_empty());
        let height = usize::from(area.height.saturating_sub(typing.into()));

        let state = window.state;
        let back = state.reveal.take().unwrap_or(state.scroll).min(0).unsigned_abs() as usize;
        let rows = self.rows(area.width, height + back);
        (state.scroll, state.columns, state.rows) =
            (-(rows.len().saturating_sub(height) as i64), 1, height as i64);
        state.selected = Some(state.scroll);
        for (area, text) in area.rows().zip(rows.iter().take(height)) {
            canvas.text(area, text, Role::Text);
        }

        if typing {
            let line = canvas.text(row(area, rows.len().min(height)), "› ", Role::Key);
            self.app.input.draw(canvas, line, focused);
        }
        if !input.bytes.is_empty() {
            let queued =
                String::from_utf8_lossy(&input.bytes[..input.bytes.len().min(200)]).replace('\n', "↵");
            canvas.flush_right(
                window.top_edge,
                &format!(" {} ", canvas.say(&msg!("unread", text = queued))),
                Role::Faint,
            );
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        -100_000..=0
    }

    fn home(&self) -> Option<i64> {
        Some(0)
    }
}
