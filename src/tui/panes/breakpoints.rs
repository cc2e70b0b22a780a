//! The user's watches, with their values, and the user's breakpoints.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;

use super::{CATALOGUE, Pane, PaneId, Slot, Subject, Window};
use crate::debugger::{Breakpoint, Expr, State, Trigger};
use crate::machine::Side;
use crate::machine::{Rank, Value};
use crate::text::Message;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, padded};
use crate::tui::layout::Need;
use crate::tui::notation::Notation;
use crate::tui::run::Run;
use crate::tui::theme::Role;

pub fn watches<'a>(app: &'a App, run: &'a Run) -> Slot<'a> {
    let invitation = msg!("no-watches", key = app.keymap.label("watch-selected"));
    let pane = BreakpointsPane::new(app, run, invitation, |trigger| matches!(trigger, Trigger::Watch(_)));
    let rank = if pane.listed.is_empty() { Rank::Extra } else { Rank::Essential };
    Slot {
        flips: false,
        id: PaneId::Watches,
        title: msg!("pane-watches"),
        side: Side::Either,
        rank,
        pane: Box::new(pane),
    }
}

pub fn stops<'a>(app: &'a App, run: &'a Run) -> Slot<'a> {
    let invitation = msg!("no-breakpoints", key = app.keymap.label("toggle-breakpoint"));
    let pane = BreakpointsPane::new(app, run, invitation, |trigger| {
        !matches!(trigger, Trigger::Watch(_) | Trigger::Invariant(_))
    });
    // The gutter already shows most of them.
    Slot {
        flips: false,
        id: PaneId::Breakpoints,
        title: msg!("pane-breakpoints"),
        side: Side::Either,
        rank: Rank::Extra,
        pane: Box::new(pane),
    }
}

struct BreakpointsPane<'a> {
    run: &'a Run,
    notation: Notation,
    listed: Vec<&'a Breakpoint>,
    /// Shown while the list is empty.
    invitation: Message,
}

impl<'a> BreakpointsPane<'a> {
    fn new(app: &App, run: &'a Run, invitation: Message, belongs: fn(&Trigger) -> bool) -> Self {
        let listed =
            run.session.breakpoints().iter().filter(|breakpoint| belongs(&breakpoint.trigger)).collect();
        Self { run, notation: app.notation, listed, invitation }
    }

    fn draw_watch(&self, canvas: &mut Canvas<'_>, area: Rect, watched: &Expr) {
        let shown = |state: &State| match watched.eval(state) {
            Ok(value @ Value::Int(_)) => Ok(self.notation.show(&value)),
            Ok(Value::List(items)) => Ok(Value::List(items.iter().take(200).cloned().collect()).to_string()),
            other => other.map(|value| value.to_string()),
        };
        let rest = canvas
            .pieces(area, &[canvas.piece(watched.text(), Role::Text), canvas.piece(" = ", Role::Faint)]);
        let now = match shown(self.run.session.present()) {
            Ok(now) => now,
            Err(problem) => {
                canvas.message(rest, problem.message(), Role::Error);
                return;
            }
        };
        let before =
            self.run.recent.as_ref().and_then(|recent| shown(&recent.before).ok()).filter(|old| *old != now);
        let rest = canvas.text(rest, &now, if before.is_some() { Role::Written } else { Role::Title });
        if let Some(old) = before {
            canvas.text(rest, &format!("  {}", canvas.say(&msg!("was", value = old))), Role::Faint);
        }
    }
}

impl Pane for BreakpointsPane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(self.listed.len(), 2)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        if self.listed.is_empty() {
            canvas.message(padded(window.inside), &self.invitation, Role::Faint);
        }
        window.list(canvas, self.listed.len(), |canvas, area, index| {
            let breakpoint = self.listed[index];
            let hit =
                self.run.session.stop().hits.iter().any(|hit| hit.breakpoint.number == breakpoint.number);
            let sign = if breakpoint.enabled {
                canvas.piece("● ", Role::Error)
            } else {
                canvas.piece("○ ", Role::Faint)
            };
            let number =
                canvas.piece(format!("{} ", breakpoint.number), if hit { Role::Mark } else { Role::Faint });
            let rest = canvas.pieces(area, &[sign, number]);
            match &breakpoint.trigger {
                Trigger::Watch(watched) => self.draw_watch(canvas, rest, watched),
                trigger => {
                    canvas.message(rest, &trigger.describe(), Role::Text);
                }
            }
        });
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.listed.len() as i64 - 1
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        self.listed.get(item as usize).map(|breakpoint| Subject::Breakpoint(breakpoint.number))
    }
}
