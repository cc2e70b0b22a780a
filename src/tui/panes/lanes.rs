//! Many short rows of cells, such as arrays or strings, each with its name.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;

use super::{Pane, Subject, Window, tone_role, touch};
use crate::machine::{Lane, Lanes, Place, Tone};
use crate::tui::canvas::{Canvas, Target, below, clamp, padded, row, skip, take, width};
use crate::tui::layout::Need;
use crate::tui::notation::Notation;
use crate::tui::run::Run;
use crate::tui::theme::Role;

/// An item is a lane's number times this, plus 0 for the lane itself or 1 and more for its cells.
const STRIDE: i64 = 1 << 32;

pub struct LanesPane<'a> {
    pub lanes: Lanes<'a>,
    pub run: &'a Run,
    pub notation: Notation,
}

/// Which cells of a lane are drawn: the first one's number, and the columns that each takes.
type Ruler = (i64, u16);

impl LanesPane<'_> {
    fn text(&self, lane: &Lane<'_>, index: i64) -> String {
        self.notation.show(&(lane.cell)(index).value)
    }

    /// The first cell to draw, so that the selection, or else what the last step touched, is in sight.
    fn ruler(&self, lane: &Lane<'_>, selected: Option<i64>, room: u16, window: &mut Window<'_>) -> Ruler {
        let shift = window.state.shifts.entry(lane.name).or_default();
        let focus = selected
            .or(lane.focus)
            .or_else(|| self.run.touched_cell(lane.name))
            .map(|cell| cell.clamp(lane.cells.start, lane.cells.end));
        let near = focus.unwrap_or(*shift).max(lane.cells.start);
        let widest = ((near - 8).max(lane.cells.start)..lane.cells.end.min(near + 8))
            .map(|index| width(&self.text(lane, index)))
            .max();
        let pitch = widest.unwrap_or(0).clamp(lane.narrowest, 20) + 1;
        let shown = i64::from(room / pitch).max(1);
        if let Some(focus) = focus.filter(|focus| !(*shift..*shift + shown).contains(focus)) {
            *shift = focus - shown / 2;
        }
        *shift = (*shift).min(lane.cells.end - shown).max(lane.cells.start);
        (*shift, pitch)
    }

    fn draw_cells(
        &self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        lane: &Lane<'_>,
        (first, pitch): Ruler,
        window: &Window<'_>,
        base: i64,
    ) {
        for (index, column) in (first..lane.cells.end).zip(0..area.width / pitch) {
            let (cell, seat) = ((lane.cell)(index), take(skip(area, column * pitch), pitch));
            let (tile, item) = (take(row(seat, 0), pitch - 1), base + 1 + index - lane.cells.start);
            if cell.tone != Tone::Faint {
                canvas.tint(tile, if cell.tone == Tone::System { Role::System } else { Role::Cell });
            }
            let lit = (window.selection == Some(item))
                .then_some(Role::Selected)
                .or(touch(self.run, Place::cell(lane.name, index)));
            let ink = tone_role(cell.tone)
                .filter(|_| lit.is_none() && cell.tone != Tone::System)
                .unwrap_or(Role::Title);
            canvas.flush_right(tile, &self.notation.show(&cell.value), ink);
            lit.into_iter().for_each(|role| canvas.tint(tile, role));
            if lane.border == Some(index + 1) {
                canvas.text(skip(seat, pitch - 1), "│", Role::Mark);
            }
            canvas.clickable(seat, Target::Item(window.id.clone(), item));
        }
        // From the right, so that a long note gives way to the next one.
        for (line, track) in lane.tracks.iter().enumerate() {
            let mut room = row(area, line + 1);
            for column in (0..(area.width / pitch).min(clamp((lane.cells.end - first) as usize))).rev() {
                if let Some((text, tone)) = (track.cell)(first + i64::from(column)) {
                    let x = column * pitch + (pitch - 1).saturating_sub(width(&text));
                    canvas.text(skip(room, x), &text, tone_role(tone).unwrap_or(Role::Text));
                    room = take(room, x);
                }
            }
        }
        if first + i64::from(area.width / pitch) < lane.cells.end {
            canvas.text(
                Rect { width: 1, ..skip(area, (area.width / pitch * pitch).saturating_sub(1)) },
                "…",
                Role::Mark,
            );
        }
    }
}

fn draw_ruler(canvas: &mut Canvas<'_>, area: Rect, (first, pitch): Ruler, end: i64) {
    let count = area.width / pitch;
    let digits = width(&(first + i64::from(count)).min(end).to_string());
    let every = [1, 2, 5, 10].into_iter().find(|every| every * pitch > digits).unwrap_or(10);
    for (index, column) in (first..end)
        .zip(0..count)
        .filter(|&(index, column)| index % i64::from(every) == 0 || (column == 0 && index == 1))
    {
        let (number, right) = (index.to_string(), (column + 1) * pitch - 1);
        if width(&number) <= right {
            canvas.flush_right(take(area, right), &number, Role::Faint);
        }
    }
}

impl Pane for LanesPane<'_> {
    fn need(&self, _width: u16) -> Need {
        let rulers = if self.lanes.share_a_ruler { 1 } else { self.lanes.count };
        let tracks: usize =
            (0..self.lanes.count.min(30)).map(|index| (self.lanes.lane)(index).tracks.len()).sum();
        Need::rows(self.lanes.count + rulers + tracks, 5)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let Lanes { count, lane: lane_at, share_a_ruler, caption, .. } = &self.lanes;
        if let Some(caption) = caption {
            window.caption(canvas, &canvas.say(caption), Role::Key);
        }
        let (last, height) = (*count as i64 - 1, i64::from(window.inside.height) - i64::from(*share_a_ruler));
        let rows_of =
            |index: i64| lane_at(index as usize).tracks.len() as i64 + 1 + i64::from(!share_a_ruler);
        // The first lane from which this one is still in sight.
        let top_for = |lane: i64| {
            (0..=lane)
                .rev()
                .scan(0, |rows, index| Some((index, *rows += rows_of(index), *rows)))
                .take_while(|&(.., rows)| rows <= height)
                .last()
                .map_or(lane, |(index, ..)| index)
        };
        let mut top = window.state.scroll.div_euclid(STRIDE);
        if let Some(lane) =
            window.state.reveal.take().map(|item| (item / STRIDE).min(last)).filter(|&lane| lane >= 0)
        {
            top = top.clamp(top_for(lane), lane);
        }
        top = top.min(top_for(last)).max(0);
        (window.state.scroll, window.state.columns, window.state.rows) =
            (top * STRIDE, STRIDE, height.max(2));

        let lanes: Vec<(i64, Lane<'_>)> = (top..=last)
            .take(window.inside.height.into())
            .map(|index| (index * STRIDE, lane_at(index as usize)))
            .collect();
        let labels = lanes.iter().map(|(_, lane)| width(&lane.label)).max().unwrap_or(0).clamp(2, 16) + 1;
        let (mut area, mut previous) = (padded(window.inside), None);
        for (base, lane) in &lanes {
            if let Some(item) = window.selection.as_mut().filter(|item| **item / STRIDE == base / STRIDE) {
                *item = (*item).min(base + lane.cells.end - lane.cells.start);
                window.state.selected = window.state.selected.and(Some(*item));
            }
            let selected =
                window.selection.map(|item| item - base).filter(|offset| (1..STRIDE).contains(offset));
            let caption =
                lane.caption.as_ref().map(|caption| format!(" {}", canvas.say(caption))).unwrap_or_default();
            let room = area.width.saturating_sub(labels + width(&caption).min(area.width / 3));
            let ruler =
                self.ruler(lane, selected.map(|offset| lane.cells.start + offset - 1), room, &mut window);
            if previous.replace(ruler) != Some(ruler) || !share_a_ruler {
                draw_ruler(
                    canvas,
                    take(skip(area, labels), room),
                    ruler,
                    if *share_a_ruler { i64::MAX } else { lane.cells.end },
                );
                area = below(area, 1);
            }
            let role = if window.selection == Some(*base) {
                Role::Selected
            } else {
                tone_role(lane.tone).unwrap_or(Role::Title)
            };
            canvas.text(take(area, labels - 1), &lane.label, role);
            canvas.clickable(row(area, 0), Target::Item(window.id.clone(), *base));
            for (line, track) in lane.tracks.iter().enumerate() {
                canvas.flush_right(take(row(area, line + 1), labels - 1), track.label, Role::Faint);
            }
            self.draw_cells(canvas, take(skip(area, labels), room), lane, ruler, &window, *base);
            let used = (clamp((lane.cells.end - ruler.0) as usize).min(room / ruler.1)) * ruler.1;
            canvas.text(skip(area, labels + used), &caption, tone_role(lane.tone).unwrap_or(Role::Key));
            area = below(area, 1 + lane.tracks.len());
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.lanes.count as i64 * STRIDE - 1
    }

    fn home(&self) -> Option<i64> {
        let mut lanes = (0..self.lanes.count.min(200)).filter(|_| self.lanes.current.is_none());
        let written = lanes.find(|&index| self.run.wrote(Place::whole((self.lanes.lane)(index).name)));
        self.lanes.current.or(written).map(|lane| lane as i64 * STRIDE)
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        let lane = (self.lanes.lane)((item / STRIDE) as usize);
        let index =
            (item % STRIDE > 0).then(|| (lane.cells.start + item % STRIDE - 1).min(lane.cells.end - 1));
        lane.can_be_named.then_some(Subject::Place(Place { name: lane.name, index }))
    }
}
