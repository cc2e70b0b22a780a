//! A tape over time: cells across, steps down, and the head's path.

use std::ops::{Range, RangeInclusive};

use super::pixels::half_blocks;
use super::{Pane, PaneId, Slot, Subject, Window};
use crate::debugger::{DiagramRow, Stretch};
use crate::machine::{Place, Rank, Side};
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, clamp, grouped, padded, skip, take, width};
use crate::tui::layout::Need;
use crate::tui::run::Run;
use crate::tui::theme::{Depth, Rgb, Role, rgb_of};

/// They read on dark and on light, and none is near the head's.
pub const INKS: [Rgb; 7] = [
    [66, 135, 245],
    [46, 170, 110],
    [160, 110, 230],
    [30, 170, 190],
    [140, 165, 40],
    [200, 100, 190],
    [125, 135, 155],
];
const HEAD: Rgb = [255, 110, 40];

/// A row's colours over `columns` dots that span `cells`; `None` is bare `paper`.
pub fn dots(row: &DiagramRow, cells: &Range<i64>, columns: usize, paper: Rgb) -> Vec<Option<Rgb>> {
    // A few levels of strength keep runs of one colour long.
    let over = |under: Rgb, ink: Rgb, strength: f32| -> Rgb {
        let strength = (strength * 4.0).ceil() / 4.0;
        std::array::from_fn(|channel| {
            (f32::from(under[channel]) * (1.0 - strength) + f32::from(ink[channel]) * strength) as u8
        })
    };
    let (count, columns) = (cells.end - cells.start, columns as i64);
    let dot = |column: i64| {
        let first = cells.start + column * count / columns;
        let covered = first..(cells.start + (column + 1) * count / columns).max(first + 1);
        let ink = Some(covered.start.midpoint(covered.end - 1))
            .filter(|cell| row.cells.contains(cell))
            .and_then(|cell| {
                row.inks.get(
                    ((cell - row.cells.start) * row.inks.len() as i64 / (row.cells.end - row.cells.start))
                        as usize,
                )
            });
        let filled = ink
            .filter(|(_, share)| *share > 0)
            .map(|&(ink, share)| over(paper, INKS[usize::from(ink) % INKS.len()], f32::from(share) / 255.0));
        match row.heads.iter().filter(|head| covered.contains(head)).count() {
            0 => filled,
            seen => {
                Some(over(filled.unwrap_or(paper), HEAD, (2.5 * seen as f32 / row.samples as f32).min(1.0)))
            }
        }
    };
    (0..columns).map(dot).collect()
}

pub fn slot<'a>(app: &'a App, run: &'a Run) -> Slot<'a> {
    let name = app
        .drawn_tape()
        .map(|tape| Place::whole(tape).spelling(&run.session.present().machine.names()))
        .unwrap_or_default();
    let (title, pane) = (msg!("pane-diagram", name = name), Box::new(DiagramPane { app, run }));
    Slot {
        id: PaneId::Diagram,
        title,
        side: Side::Right,
        rank: Rank::Wanted,
        flips: run.session.present().machine.tapes().len() > 1,
        pane,
    }
}

struct DiagramPane<'a> {
    app: &'a App,
    run: &'a Run,
}

impl DiagramPane<'_> {
    /// The steps drawn, and how many half rows each bin takes.
    fn layout(&self) -> Option<(Stretch, usize)> {
        let stretch = self.app.pictures.diagram.shown()?.stretch;
        Some((
            stretch,
            if 2 * stretch.bins <= self.app.screen.panes.get(&PaneId::Diagram)?.dots.1 { 2 } else { 1 },
        ))
    }

    fn step_at(&self, row: i64) -> Option<u64> {
        self.layout().map(|(stretch, halves)| stretch.step_of((2 * row as usize + 1) / halves))
    }
}

impl Pane for DiagramPane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(40, 8).growing()
    }

    fn draw(&self, canvas: &mut Canvas<'_>, window: Window<'_>) {
        let labels = width(&grouped(self.run.session.frontier(), canvas.lang)) + 2;
        let area = skip(window.inside, labels);
        (window.state.dots, window.state.columns, window.state.rows) =
            ((area.width.into(), 2 * usize::from(area.height)), 1, area.height.into());
        let shown = self
            .app
            .pictures
            .diagram
            .shown()
            .zip(self.layout())
            .filter(|_| self.run.session.frontier() > 0 && !area.is_empty());
        let Some((survey, (stretch, halves))) = shown else {
            canvas.paragraph(
                padded(window.inside),
                &canvas.say(&msg!("diagram-is-empty", key = self.app.keymap.label("go-to-end"))),
                Role::Faint,
            );
            return;
        };
        let cells = survey.probe.cells();
        window.caption(
            canvas,
            &canvas.say(&msg!("diagram-cells", first = cells.start, last = cells.end - 1)),
            Role::Key,
        );
        // With room to spare, each cell takes the same whole number of columns.
        let (count, room) = ((cells.end - cells.start) as usize, usize::from(area.width));
        let columns = if count > room { room } else { count * (room / count).min(4) };
        let paper = canvas.style(Role::Text).bg.and_then(rgb_of).unwrap_or([0; 3]);
        let line = |half: usize| {
            let colours = survey
                .probe
                .rows
                .get(half / halves)
                .map(|row| dots(row, &cells, columns, paper))
                .unwrap_or_else(|| vec![None; columns]);
            colours
                .into_iter()
                .map(|colour| {
                    colour.map(|colour| if self.app.depth == Depth::None { [255; 3] } else { colour })
                })
                .collect::<Vec<Option<Rgb>>>()
        };
        for (row, whole) in (0..=*self.items().end()).zip(window.inside.rows()) {
            for (x, pair) in line(2 * row as usize).into_iter().zip(line(2 * row as usize + 1)).enumerate() {
                half_blocks(canvas, take(skip(whole, labels + clamp(x)), 1), pair.into(), self.app.depth);
            }
            // With no colours the head would be lost among the cells.
            let head = survey
                .probe
                .rows
                .get((2 * row as usize + 1) / halves)
                .and_then(|row| row.heads.last())
                .filter(|_| self.app.depth == Depth::None);
            head.into_iter().for_each(|head| {
                _ = canvas.text(
                    skip(whole, labels + clamp((head - cells.start) as usize * columns / count)),
                    "o",
                    Role::Mark,
                )
            });
            let (is_present, is_selected) = (self.home() == Some(row), window.selection == Some(row));
            if is_present || is_selected || row % 4 == 0 {
                let step = if is_present {
                    self.run.session.present().step
                } else {
                    self.step_at(row).unwrap_or(stretch.first)
                };
                let role = if is_present {
                    Role::Mark
                } else if is_selected {
                    Role::Selected
                } else {
                    Role::Faint
                };
                canvas.flush_right(
                    take(whole, labels),
                    &format!("{}{}", grouped(step, canvas.lang), if is_present { "▶" } else { " " }),
                    role,
                );
            }
            canvas.clickable(whole, Target::Step(self.step_at(row).unwrap_or(0)));
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.layout().map_or(0, |(stretch, halves)| (stretch.bins * halves - 1) as i64 / 2)
    }

    fn home(&self) -> Option<i64> {
        self.layout().and_then(|(stretch, halves)| {
            Some((stretch.bin_of(self.run.session.present().step)? * halves / 2) as i64)
        })
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        Some(Subject::Command(msg!("hint-travel"), format!("goto {}", self.step_at(item)?)))
    }
}
