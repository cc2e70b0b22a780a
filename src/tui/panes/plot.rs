//! The watched values over time.

use std::ops::RangeInclusive;

use super::diagram::INKS;
use super::pixels::half_blocks;
use super::{Pane, PaneId, Slot, Window};
use crate::machine::{Rank, Side};
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, clamp, padded, row, skip, take, width};
use crate::tui::layout::Need;
use crate::tui::run::Run;
use crate::tui::theme::{Role, rgb_at};

/// The columns left of the plot, for its least and greatest values.
const AXIS: u16 = 8;

pub fn slot<'a>(app: &'a App, run: &'a Run) -> Slot<'a> {
    Slot {
        id: PaneId::Plot,
        title: msg!("pane-plot"),
        side: Side::Either,
        rank: Rank::Wanted,
        flips: false,
        pane: Box::new(PlotPane { app, run }),
    }
}

struct PlotPane<'a> {
    app: &'a App,
    run: &'a Run,
}

/// A number in at most six columns.
pub fn compact(number: i128) -> String {
    let units = [
        (1_000_000_000_000_000, "P"),
        (1_000_000_000_000, "T"),
        (1_000_000_000, "G"),
        (1_000_000, "M"),
        (1000, "k"),
    ];
    units
        .into_iter()
        .find(|(unit, _)| number.abs() >= 10 * unit)
        .map_or_else(|| number.to_string(), |(unit, letter)| format!("{}{letter}", number / unit))
}

impl Pane for PlotPane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(8, 4).growing()
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let area = skip(window.inside, AXIS);
        window.state.dots = (area.width.into(), 2 * usize::from(area.height));
        let survey = self.app.pictures.plot.shown().filter(|_| !area.is_empty());
        let seen =
            survey.into_iter().flat_map(|survey| survey.probe.ranges.iter().flatten().flatten().copied());
        let Some((survey, (least, most))) =
            survey.zip(seen.reduce(|all, range| (all.0.min(range.0), all.1.max(range.1))))
        else {
            canvas.paragraph(
                padded(window.inside),
                &canvas.say(&msg!("plot-is-empty", key = self.app.keymap.label("plot"))),
                Role::Faint,
            );
            return;
        };
        for (value, ink) in survey.probe.values.iter().zip(INKS) {
            let style = canvas.style(Role::Title).fg(rgb_at(ink, self.app.depth));
            window.top_edge = canvas.styled(window.top_edge, &format!("■ {} ", value.text()), style);
        }
        for (line, value) in [(area.height - 1, least), (0, most)] {
            canvas.flush_right(take(row(window.inside, line.into()), AXIS - 1), &compact(value), Role::Faint);
        }
        let (top, columns, stretch) =
            (2 * i128::from(area.height) - 1, usize::from(area.width), survey.stretch);
        let half_of = |value: i128| (top - (value - least) * top / (most - least).max(1)) as usize;
        for (x, bin) in (0..columns).map(|x| (x, x * stretch.bins / columns)) {
            let mut halves = vec![None; top as usize + 1];
            for (ranges, ink) in survey.probe.ranges.iter().zip(INKS) {
                let Some((low, high)) = ranges.get(bin).copied().flatten() else { continue };
                // A jump from the column before is drawn as a riser.
                let (old_low, old_high) = ranges
                    .get(x.saturating_sub(1) * stretch.bins / columns)
                    .copied()
                    .flatten()
                    .unwrap_or((low, high));
                halves[half_of(high.max(old_low))..=half_of(low.min(old_high))].fill(Some(ink));
            }
            let column = take(skip(area, clamp(x)), 1);
            for (line, pair) in halves.as_chunks::<2>().0.iter().enumerate() {
                half_blocks(canvas, row(column, line), *pair, self.app.depth);
            }
            canvas.clickable(column, Target::Step(stretch.step_of(bin)));
        }
        let edge = row(ratatui::layout::Rect { height: area.height + 1, ..area }, area.height.into());
        let (first, last) = (compact(stretch.first.into()), compact(stretch.last().into()));
        let present = stretch
            .bin_of(self.run.session.present().step)
            .map(|bin| clamp((bin * columns).div_ceil(stretch.bins)));
        // Each label stands aside for the mark.
        let left = present.filter(|&x| x < width(&first)).map_or(0, |x| x + 1);
        let right = present.filter(|&x| x + width(&last) >= edge.width).unwrap_or(edge.width);
        canvas.text(skip(take(edge, right.saturating_sub(width(&last))), left), &first, Role::Faint);
        canvas.flush_right(take(edge, right), &last, Role::Faint);
        if let Some(x) = present {
            canvas.text(skip(edge, x), "▲", Role::Mark);
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=0
    }
}
