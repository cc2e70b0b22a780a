//! A tape or a ray: bands of cells, each with its number above and the heads below.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;

use super::{Pane, Subject, Window, touch};
use crate::machine::{Place, Strip, Tone};
use crate::tui::canvas::{Canvas, Target, below, clamp, row, skip, take};
use crate::tui::layout::Need;
use crate::tui::notation::Notation;
use crate::tui::run::Run;
use crate::tui::theme::Role;

/// Numbers, values, notes and marks. The last band's marks stand on the pane's border.
const BAND: u16 = 4;

pub struct StripPane<'a> {
    pub strip: Strip<'a>,
    pub run: &'a Run,
    pub notation: Notation,
}

impl StripPane<'_> {
    /// With the bar on its left.
    fn cell_width(&self) -> u16 {
        self.notation.width() + 1
    }

    fn columns(&self, width: u16) -> u16 {
        (width.saturating_sub(1) / self.cell_width()).max(1)
    }

    /// Brings the item that is asked for into sight, and returns the first cell to draw.
    fn scroll(&self, window: &mut Window<'_>, columns: i64, bands: i64) -> i64 {
        let (state, first, last) = (&mut *window.state, *self.strip.extent.start(), *self.strip.extent.end());
        (state.columns, state.rows) = (columns, bands);
        // One band slides cell by cell; several keep their columns and move by rows.
        let (unit, shown) = if bands == 1 { (1, columns) } else { (columns, bands) };
        let mut top = state.scroll.div_euclid(unit);
        if let Some(item) = state.reveal.take() {
            let margin = if bands == 1 { (columns / 4).min(2) } else { 0 };
            top = top.min(item.div_euclid(unit) - margin).max(item.div_euclid(unit) + margin + 1 - shown);
        }
        top = top.min(last.div_euclid(unit) + 1 - shown).max(first.div_euclid(unit));
        state.scroll = top * unit;
        state.scroll
    }

    fn draw_cell(&self, canvas: &mut Canvas<'_>, window: &Window<'_>, area: Rect, index: i64) {
        let cell = (self.strip.cell)(index);
        let (inner, selected) = (skip(area, 1), window.selection == Some(index));
        let marked = self.strip.marks.iter().any(|mark| mark.index == index);
        let number = if self.strip.bytes { format!("{index:02X}") } else { index.to_string() };
        let number_role = if selected {
            Role::Selected
        } else if marked {
            Role::Mark
        } else {
            Role::Faint
        };
        canvas.centred(row(inner, 0), &number, canvas.style(number_role));

        let tile = row(inner, 1);
        canvas.tint(tile, if cell.tone == Tone::System { Role::System } else { Role::Cell });
        let touched = touch(self.run, Place::cell(self.strip.name, index));
        let ink = if cell.tone == Tone::Faint && touched.is_none() { Role::Faint } else { Role::Title };
        canvas.centred(tile, &self.notation.show(&cell.value), canvas.style(ink));
        if let Some(role) = touched {
            canvas.tint(tile, role);
        }

        let second =
            (self.strip.bytes && cell.tone != Tone::Faint).then(|| self.notation.second().show(&cell.value));
        if let Some(note) = cell.note.map(|note| note.text(canvas.lang)).or(second) {
            canvas.centred(row(inner, 2), &note, canvas.style(Role::Faint));
        }
        canvas.clickable(
            Rect { height: area.height.min(BAND - 1), ..area },
            Target::Item(window.id.clone(), index),
        );
    }

    fn draw_band(&self, canvas: &mut Canvas<'_>, window: &Window<'_>, area: Rect, cells: &[i64]) {
        let width = self.cell_width();
        let at = |position: usize| skip(area, clamp(position) * width);
        for (position, &index) in cells.iter().enumerate() {
            self.draw_cell(canvas, window, take(at(position), width), index);
        }
        let selected = cells.iter().position(|&index| window.selection == Some(index));
        for position in 0..=cells.len() {
            let (bar, role) = match selected {
                Some(chosen) if position == chosen => ("[", Role::Focus),
                Some(chosen) if position == chosen + 1 => ("]", Role::Focus),
                _ => ("│", Role::Border),
            };
            canvas.text(row(at(position), 1), bar, role);
        }
        // From the right, so that a label gives way to the next mark and not the other way round.
        let mut room = row(area, usize::from(BAND - 1));
        for (position, &index) in cells.iter().enumerate().rev() {
            let labels = self.strip.marks.iter().filter(|mark| mark.index == index);
            let labels: Vec<String> = labels.map(|mark| mark.label.text(canvas.lang)).collect();
            if !labels.is_empty() {
                let tip = clamp(position) * width + width.div_ceil(2);
                draw_mark(canvas, room, tip, &labels.join(" "));
                room = take(room, tip.saturating_sub(1));
            }
        }
    }
}

/// An arrow at column `tip`, with its label on whichever side has room.
fn draw_mark(canvas: &mut Canvas<'_>, room: Rect, tip: u16, label: &str) {
    let length = crate::tui::canvas::width(label);
    if tip + length + 3 <= room.width {
        canvas.text(skip(room, tip.saturating_sub(1)), &format!(" ▲ {label} "), Role::Mark);
    } else if tip >= length + 2 {
        canvas.text(skip(room, tip - length - 2), &format!(" {label} ▲"), Role::Mark);
    } else {
        canvas.text(skip(room, tip), "▲", Role::Mark);
    }
}

impl Pane for StripPane<'_> {
    fn need(&self, width: u16) -> Need {
        let bands = self.strip.interesting.div_ceil(self.columns(width).into()).clamp(1, 8);
        Need { least: BAND + 1, wanted: BAND * clamp(bands) + 1, stride: BAND }
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let mut edge = window.top_edge;
        if self.strip.active {
            edge = canvas.text(edge, "◀ ", Role::Mark);
        }
        if let Some(caption) = &self.strip.caption {
            let caption = format!(" {} ", canvas.say(caption));
            if crate::tui::canvas::width(&caption) <= edge.width {
                canvas.flush_right(edge, &caption, Role::Key);
            }
        }
        let area = Rect { height: window.inside.height + 1, ..window.inside };
        let (columns, bands) = (self.columns(area.width), (area.height / BAND).max(1));
        let first = self.scroll(&mut window, columns.into(), bands.into());
        let area = skip(area, area.width.saturating_sub(columns * self.cell_width() + 1) / 2);
        for band in 0..bands {
            let start = first + i64::from(band) * i64::from(columns);
            let cells: Vec<i64> =
                (start..start + i64::from(columns)).filter(|i| self.strip.extent.contains(i)).collect();
            if !cells.is_empty() {
                self.draw_band(canvas, &window, below(area, usize::from(band * BAND)), &cells);
            }
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        self.strip.extent.clone()
    }

    fn home(&self) -> Option<i64> {
        self.strip.marks.first().map(|mark| mark.index)
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        Some(Subject::Place(Place::cell(self.strip.name, item)))
    }
}
