//! Errors and warnings with their hints: those of the text, then those of the run.

use std::ops::RangeInclusive;

use super::source::{severity_role, severity_sign};
use super::{CATALOGUE, Pane, PaneId, Slot, Subject, Window};
use crate::machine::Side;
use crate::machine::{Problem, Rank, Severity, Span};
use crate::text::Lang;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, padded, skip, wrap};
use crate::tui::layout::Need;
use crate::tui::theme::Role;

pub fn slot(app: &App) -> Option<Slot<'_>> {
    let program = &app.program;
    let entry = |severity: Severity, span: Option<Span>, problem| Entry {
        severity,
        line: span.map(|span| program.source.line_of(span.start)),
        problem,
    };
    let of_text =
        program.diagnostics.all().iter().map(|found| entry(found.severity, found.span, &found.problem));
    let warnings = program.run.iter().flat_map(|run| run.session.present().console.warnings());
    let entries: Vec<Entry<'_>> =
        of_text.chain(warnings.map(|w| entry(Severity::Warning, w.span, &w.problem))).collect();
    let (side, rank) = match app.screen.editing {
        true if !super::has_room_beside_editor(app) => (Side::Left, Rank::Essential),
        false if program.run.is_some() => (Side::Either, Rank::Useful),
        _ => (Side::Right, Rank::Essential),
    };
    let title = msg!("pane-problems", count = entries.len() + program.diagnostics.omitted());
    let pane = (!entries.is_empty()).then(|| {
        Box::new(ProblemsPane { entries, lang: app.lang, shown: if side == Side::Left { 2 } else { 5 } })
    })?;
    Some(Slot { flips: false, id: PaneId::Problems, title, side, rank, pane })
}

struct Entry<'a> {
    severity: Severity,
    line: Option<u32>,
    problem: &'a Problem,
}

struct ProblemsPane<'a> {
    entries: Vec<Entry<'a>>,
    lang: Lang,
    /// How many entries are worth making room for.
    shown: usize,
}

impl ProblemsPane<'_> {
    /// An entry's wrapped message and hint.
    fn rows(&self, entry: &Entry<'_>, width: u16) -> Vec<(String, Role)> {
        let message = match entry.line {
            Some(line) => msg!("on-line", line = line, message = entry.problem.message().clone()),
            None => entry.problem.message().clone(),
        };
        let parts = [(Some(&message), Role::Text), (entry.problem.advice(), Role::Faint)];
        let wrapped = |(part, role): (Option<&crate::text::Message>, Role)| {
            let lines =
                part.map(|part| wrap(&part.text(self.lang), width.saturating_sub(4))).unwrap_or_default();
            lines.into_iter().map(move |line| (line, role))
        };
        parts.into_iter().flat_map(wrapped).collect()
    }
}

impl Pane for ProblemsPane<'_> {
    fn need(&self, width: u16) -> Need {
        Need::rows(self.entries.iter().take(self.shown).map(|entry| self.rows(entry, width).len()).sum(), 3)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, window: Window<'_>) {
        let (state, area) = (window.state, window.inside);
        state.scroll = state.scroll.clamp(0, *self.items().end());
        if let Some(item) = state.reveal.take().map(|item| item.clamp(0, *self.items().end())) {
            let rows_from = |first: i64| {
                (first..=item).map(|i| self.rows(&self.entries[i as usize], area.width).len()).sum::<usize>()
            };
            let first_that_fits =
                (0..item).rev().take_while(|&first| rows_from(first) <= area.height.into()).last();
            state.scroll = state.scroll.clamp(first_that_fits.unwrap_or(item), item);
        }
        (state.columns, state.rows) = (1, 3);
        let mut areas = area.rows();
        for (index, entry) in
            self.entries.iter().enumerate().skip(state.scroll as usize).take(area.height.into())
        {
            for (position, ((text, role), area)) in
                self.rows(entry, area.width).into_iter().zip(&mut areas).enumerate()
            {
                if position == 0 {
                    canvas.text(padded(area), severity_sign(entry.severity), severity_role(entry.severity));
                }
                let selected = position == 0 && window.selection == Some(index as i64);
                canvas.text(skip(area, 3), &text, if selected { Role::Selected } else { role });
                canvas.clickable(area, Target::Item(PaneId::Problems, index as i64));
            }
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.entries.len() as i64 - 1
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        self.entries.get(item as usize)?.line.map(Subject::Line)
    }
}
