//! Rows in columns, with the next one lit: a transition table, lowered code, a chain of calls.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;

use super::tone_role;
use super::{CATALOGUE, Pane, Subject, Window};
use crate::machine::{Frame, Listing, Row};
use crate::tui::canvas::{Canvas, Target, below, skip, take, width};
use crate::tui::layout::Need;
use crate::tui::theme::Role;

pub struct ListingPane<'a>(pub Listing<'a>);

impl ListingPane<'_> {
    pub fn of_calls(frames: Vec<Frame>) -> Self {
        let length = frames.len();
        let row = move |index: usize| {
            let Frame { name, line } = &frames[index];
            Row::new(
                [
                    name.into(),
                    line.map_or("".into(), |line| crate::text::Arg::from(msg!("call-line", line = line))),
                ],
                *line,
            )
        };
        Self(Listing::new(length, Some(0), row).steady(length.max(3)))
    }

    fn header_rows(&self) -> usize {
        usize::from(!self.0.header.is_empty())
    }

    /// The columns to draw, each with its width. The first always shows, and so does the lit one.
    fn columns(&self, rows: &[&Vec<String>], room: u16) -> Vec<(usize, u16)> {
        let count = rows.iter().map(|cells| cells.len()).max().unwrap_or(0);
        let measure = |column: usize| {
            rows.iter().filter_map(|cells| cells.get(column)).map(|cell| width(cell)).max().unwrap_or(0)
        };
        let widths: Vec<u16> = (0..count).map(measure).collect();
        let total = |columns: &[u16], gap: usize| {
            columns.iter().map(|&width| usize::from(width) + gap).sum::<usize>()
        };
        let gap = if total(&widths, 2) <= usize::from(room) { 2 } else { 1 };
        let lit = self.0.current_cell.filter(|&lit| lit < count).unwrap_or(0);
        let fits =
            |first: &usize| total(&widths[..1], gap) + total(&widths[*first..=lit], gap) <= usize::from(room);
        let first = (1..=lit).rev().take_while(fits).last().unwrap_or(lit.max(1));
        (0..count.min(1)).chain(first..count).map(|column| (column, widths[column] + gap as u16)).collect()
    }
}

fn draw_cells(
    canvas: &mut Canvas<'_>,
    mut area: Rect,
    cells: &[String],
    columns: &[(usize, u16)],
    role: impl Fn(usize) -> Role,
) {
    for &(column, width) in columns.iter().take(area.width.into()) {
        canvas.text(take(area, width), cells.get(column).map_or("", String::as_str), role(column));
        area = skip(area, width);
    }
}

impl Pane for ListingPane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(self.0.interesting + self.header_rows(), 4)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let (listing, lang) = (&self.0, canvas.lang);
        if let Some(caption) = &listing.caption {
            window.caption(canvas, &canvas.say(caption), Role::Key);
        }
        let body = below(window.inside, self.header_rows());
        let texts =
            |cells: &[crate::text::Arg]| cells.iter().map(|cell| cell.text(lang)).collect::<Vec<String>>();
        let rows: Vec<(i64, Row, Vec<String>)> = window
            .scroll_list(self.items(), body.height)
            .map(|item| {
                let row = (listing.row)(item as usize);
                let cells = texts(&row.cells);
                (item, row, cells)
            })
            .collect();
        let header = texts(&listing.header);
        let in_columns: Vec<&Vec<String>> = rows
            .iter()
            .filter(|(_, row, _)| !row.is_heading)
            .map(|(.., cells)| cells)
            .chain([&header])
            .collect();
        let columns = self.columns(&in_columns, body.width.saturating_sub(2));
        let is_lit = |column: usize| listing.current_cell == Some(column);
        draw_cells(canvas, skip(window.inside, 2), &header, &columns, |column| {
            if is_lit(column) { Role::Mark } else { Role::Faint }
        });
        for (area, (item, row, cells)) in body.rows().zip(&rows) {
            let current = self.home() == Some(*item);
            if current {
                canvas.tint(area, Role::CurrentLine);
                canvas.text(area, "▶", Role::Mark);
            }
            if row.is_heading {
                canvas.text(skip(area, 1), &cells.concat(), Role::Key);
            } else {
                draw_cells(canvas, skip(area, 2), cells, &columns, |column| match column {
                    _ if current && is_lit(column) => Role::Current,
                    0 if window.selection == Some(*item) => Role::Selected,
                    0 => tone_role(row.tone).unwrap_or(Role::Title),
                    _ => tone_role(row.tone).unwrap_or(if current { Role::Title } else { Role::Text }),
                });
            }
            if row.is_heading && window.selection == Some(*item) {
                canvas.tint(area, Role::Selected);
            }
            canvas.clickable(area, Target::Item(window.id.clone(), *item));
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.0.length as i64 - 1
    }

    fn home(&self) -> Option<i64> {
        self.0.current.map(|row| row as i64)
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        let row = (self.0.row)(item as usize);
        row.command
            .map(|(word, line)| Subject::Command(word, line))
            .or(row.place.map(Subject::Place))
            .or(row.line.map(Subject::Line))
    }
}
