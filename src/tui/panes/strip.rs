//! A tape or a ray: bands of cells, each with its number above and the heads below.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;

use super::{Pane, Subject, Window, touch};
use crate::machine::{CellKind, Pinned, Place, Strip, Tone};
use crate::tui::canvas::{Canvas, Target, below, clamp, row, skip, take, width};
use crate::tui::layout::Need;
use crate::tui::notation::Notation;
use crate::tui::run::Run;
use crate::tui::theme::Role;

/// Numbers, values, notes and marks. The last band's marks stand on the pane's border.
const BAND: u16 = 4;
/// Of a pinned cell, with the bar on its left.
const PINNED_WIDTH: u16 = 4;

pub struct StripPane<'a> {
    pub strip: Strip<'a>,
    pub run: &'a Run,
    pub notation: Notation,
}

/// Where one cell is drawn, with the bar on its left.
struct Seat {
    index: i64,
    x: u16,
    width: u16,
}

impl StripPane<'_> {
    /// With the bar on its left.
    fn cell_width(&self) -> u16 {
        1 + match self.strip.kind {
            CellKind::Bytes | CellKind::Counted => self.notation.width(),
            CellKind::Symbols { widest } => clamp(widest).clamp(3, 10),
        }
    }

    /// The cells that stay in view, if there is room for others beside them, and the columns that they take.
    fn pinned(&self, room: u16) -> (Option<&Pinned>, u16) {
        let size = |pinned: &Pinned| clamp(pinned.cells.clone().count()) * PINNED_WIDTH;
        let pinned = self.strip.pinned.as_ref().filter(|pinned| size(pinned) + 2 * self.cell_width() < room);
        (pinned, pinned.map_or(0, size))
    }

    fn columns(&self, room: u16) -> u16 {
        (room.saturating_sub(1 + self.pinned(room).1) / self.cell_width()).max(1)
    }

    /// Brings the item that is asked for into sight, and returns the first cell to draw.
    fn scroll(&self, window: &mut Window<'_>, first: i64, columns: i64, bands: i64) -> i64 {
        let (state, last) = (&mut *window.state, *self.strip.extent.end());
        // One band slides cell by cell; several keep their columns and move by rows.
        let (unit, shown) = if bands == 1 { (1, columns) } else { (columns, bands) };
        let mut top = state.scroll.div_euclid(unit);
        if let Some(item) = state.reveal.take().map(|item| item.div_euclid(unit)) {
            let is_far = state.columns == 0 || item < top - shown || item > top + 2 * shown;
            let margin = if bands == 1 { (columns / 4).min(2) } else { 0 };
            top =
                if is_far { item - shown / 2 } else { top.min(item - margin).max(item + margin + 1 - shown) };
        }
        top = top.min(last.div_euclid(unit) + 1 - shown).max(first.div_euclid(unit));
        (state.scroll, state.columns, state.rows) = (top * unit, columns, bands);
        state.scroll
    }

    /// A number too wide for its cell is left out, but for every fifth.
    fn draw_number(&self, canvas: &mut Canvas<'_>, window: &Window<'_>, band: Rect, seat: &Seat) {
        let index = seat.index;
        let number =
            if self.strip.kind == CellKind::Bytes { format!("{index:02X}") } else { index.to_string() };
        let role = match self.strip.marks.iter().any(|mark| mark.index == index) {
            _ if window.selection == Some(index) => Role::Selected,
            true => Role::Mark,
            false => Role::Faint,
        };
        let (area, spill) = (skip(band, seat.x + 1), width(&number).saturating_sub(seat.width - 1));
        if spill == 0 {
            canvas.centred(take(area, seat.width - 1), &number, canvas.style(role));
        } else if index % 5 == 0 && width(&number) <= area.width {
            canvas.text(skip(band, (seat.x + 1).saturating_sub(spill / 2)), &number, role);
        }
    }

    fn draw_cell(&self, canvas: &mut Canvas<'_>, window: &Window<'_>, area: Rect, index: i64) {
        let cell = (self.strip.cell)(index);
        let tile = row(skip(area, 1), 1);
        canvas.tint(tile, if cell.tone == Tone::System { Role::System } else { Role::Cell });
        let is_broken = cell.tone == Tone::Broken;
        let touched =
            is_broken.then_some(Role::Broken).or(touch(self.run, Place::cell(self.strip.name, index)));
        let ink = if cell.tone == Tone::Faint && touched.is_none() { Role::Faint } else { Role::Title };
        canvas.centred(tile, &self.notation.show(&cell.value), canvas.style(ink));
        if let Some(role) = touched {
            canvas.tint(tile, role);
        }
        let second = (!matches!(self.strip.kind, CellKind::Symbols { .. }) && cell.tone != Tone::Faint)
            .then(|| self.notation.second().show(&cell.value));
        if is_broken {
            canvas.centred(row(skip(area, 1), 2), "✗", canvas.style(Role::Error));
        } else if let Some(note) = cell.note.map(|note| note.text(canvas.lang)).or(second) {
            let under = if width(&note) < area.width { skip(area, 1) } else { area };
            canvas.centred(row(under, 2), &note, canvas.style(Role::Faint));
        }
        canvas.clickable(
            Rect { height: area.height.min(BAND - 1), ..area },
            Target::Item(window.id.clone(), index),
        );
    }

    fn draw_band(&self, canvas: &mut Canvas<'_>, window: &Window<'_>, area: Rect, seats: &[Seat]) {
        let bar = |canvas: &mut Canvas<'_>, x: u16, sign: &str, role: Role| {
            canvas.text(row(skip(area, x), 1), sign, role)
        };
        for seat in seats {
            self.draw_number(canvas, window, area, seat);
            self.draw_cell(canvas, window, take(skip(area, seat.x), seat.width), seat.index);
            bar(canvas, seat.x, "│", Role::Border);
            bar(canvas, seat.x + seat.width, "│", Role::Border);
        }
        for pair in seats.windows(2).filter(|pair| pair[0].index + 1 != pair[1].index) {
            bar(canvas, pair[1].x, "…", Role::Mark);
        }
        if let Some(seat) = seats.iter().find(|seat| window.selection == Some(seat.index)) {
            bar(canvas, seat.x, "[", Role::Focus);
            bar(canvas, seat.x + seat.width, "]", Role::Focus);
        }
        // From the right, so that a label gives way to the next mark and not the other way round.
        let mut room = row(area, usize::from(BAND - 1));
        for seat in seats.iter().rev() {
            let labels = self.strip.marks.iter().filter(|mark| mark.index == seat.index);
            let labels: Vec<String> = labels.map(|mark| mark.label.text(canvas.lang)).collect();
            if !labels.is_empty() {
                let tip = seat.x + seat.width.div_ceil(2);
                draw_mark(canvas, room, tip, &labels.join(" "));
                room = take(room, tip.saturating_sub(1));
            }
        }
    }
}

/// An arrow at column `tip`, with its label on whichever side has room.
fn draw_mark(canvas: &mut Canvas<'_>, room: Rect, tip: u16, label: &str) {
    let length = width(label);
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
        if self.strip.active {
            window.top_edge = canvas.text(window.top_edge, "◀ ", Role::Mark);
        }
        if let Some(pinned) = &self.strip.pinned {
            window.top_edge = canvas.text(
                skip(window.top_edge, 1),
                &format!(" {} ", canvas.say(&pinned.caption)),
                Role::Mark,
            );
        }
        if let Some(caption) = &self.strip.caption {
            window.caption(canvas, &canvas.say(caption), Role::Key);
        }
        let area = Rect { height: window.inside.height + 1, ..window.inside };
        let (pinned, indent) = self.pinned(area.width);
        let (columns, bands, width) =
            (self.columns(area.width), (area.height / BAND).max(1), self.cell_width());
        let lowest = pinned.map_or(*self.strip.extent.start(), |pinned| pinned.cells.end() + 1);
        let first = self.scroll(&mut window, lowest, columns.into(), bands.into());
        let area = skip(area, area.width.saturating_sub(indent + columns * width + 1) / 2);
        for band in 0..bands {
            let fixed = pinned.filter(|_| band == 0).into_iter().flat_map(|pinned| pinned.cells.clone());
            let fixed = fixed.zip(0..).map(|(index, column)| Seat {
                index,
                x: column * PINNED_WIDTH,
                width: PINNED_WIDTH,
            });
            let start = first + i64::from(band) * i64::from(columns);
            let sliding = (start..).zip(0..columns).map(|(index, column)| Seat {
                index,
                x: indent + column * width,
                width,
            });
            let seats: Vec<Seat> =
                fixed.chain(sliding).filter(|seat| self.strip.extent.contains(&seat.index)).collect();
            self.draw_band(canvas, &window, below(area, usize::from(band * BAND)), &seats);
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
