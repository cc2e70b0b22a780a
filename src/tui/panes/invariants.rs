//! The rules that must hold, the machine's and the user's, each with its state at this step.

use std::ops::RangeInclusive;

use super::{CATALOGUE, Pane, Subject, Window};
use crate::debugger::Trigger;
use crate::machine::{Invariant, Standing};
use crate::text::{Lang, Message};
use crate::tui::canvas::{Canvas, skip, width};
use crate::tui::layout::Need;
use crate::tui::run::Run;
use crate::tui::theme::Role;

pub struct InvariantsPane {
    entries: Vec<Entry>,
}

struct Entry {
    name: String,
    rule: String,
    standing: Standing,
    /// It is not switched off.
    stops: bool,
    subject: Option<Subject>,
}

impl InvariantsPane {
    pub fn new(own: Vec<Invariant>, run: &Run, lang: Lang) -> Self {
        let present = run.session.present();
        let own = own.into_iter().map(|invariant| Entry {
            name: invariant.name.into(),
            rule: invariant.rule.text(lang),
            standing: invariant.standing,
            stops: true,
            subject: invariant.place.map(Subject::Place),
        });
        let added = run.session.breakpoints().iter().filter_map(|breakpoint| {
            let Trigger::Invariant(rule) = &breakpoint.trigger else { return None };
            let standing = match rule.truth(present) {
                Some(true) => Standing::Holds,
                Some(false) if present.machine.at_statement() => Standing::Broken,
                _ => Standing::Pending,
            };
            let (number, rule) = (breakpoint.number, rule.text().to_owned());
            Some(Entry {
                name: msg!("own-invariant", number = number).text(lang),
                rule,
                standing,
                stops: breakpoint.enabled,
                subject: Some(Subject::Breakpoint(number)),
            })
        });
        Self { entries: own.chain(added).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}

fn look(standing: Standing) -> (&'static str, Message, Role) {
    match standing {
        Standing::Holds => ("✓", msg!("invariant-holds"), Role::Good),
        Standing::Pending => ("◔", msg!("invariant-pending"), Role::Warning),
        Standing::Broken => ("✗", msg!("invariant-broken"), Role::Error),
    }
}

impl Pane for InvariantsPane {
    fn need(&self, _width: u16) -> Need {
        Need::rows(self.entries.len(), 5)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let widest = |of: &dyn Fn(&Entry) -> u16| self.entries.iter().map(of).max().unwrap_or(0);
        let names = widest(&|entry| width(&entry.name)) + 1;
        let words = [Standing::Holds, Standing::Pending, Standing::Broken]
            .map(|standing| width(&canvas.say(&look(standing).1)));
        let roomy =
            5 + names + widest(&|entry| width(&entry.rule).min(24)) + words.into_iter().max().unwrap_or(0)
                <= window.inside.width;
        // Where the rows have no room for words, the edge has them.
        if let Some(worst) = self
            .entries
            .iter()
            .rev()
            .max_by_key(|entry| entry.standing)
            .filter(|worst| worst.standing != Standing::Holds)
        {
            let (_, word, role) = look(worst.standing);
            window.caption(canvas, &format!("{}: {}", worst.name, canvas.say(&word)), role);
        } else {
            window.caption(canvas, &canvas.say(&msg!("invariants-hold")), Role::Good);
        }
        window.list(canvas, self.entries.len(), |canvas, mut area, index| {
            let entry = &self.entries[index];
            let ((sign, word, role), whole) = (look(entry.standing), area);
            let role = if entry.stops { role } else { Role::Faint };
            if roomy {
                area = canvas.flush_right(area, &format!(" {}", canvas.say(&word)), role);
            } else {
                area.width += 1;
            }
            canvas.text(area, sign, role);
            canvas.text(skip(area, 2), &entry.name, Role::Title);
            canvas.text(skip(area, 2 + names), &entry.rule, Role::Text);
            if entry.standing == Standing::Broken && entry.stops {
                canvas.tint(whole.union(area), Role::Broken);
            }
        });
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=self.entries.len() as i64 - 1
    }

    fn home(&self) -> Option<i64> {
        self.entries.iter().position(|entry| entry.standing == Standing::Broken).map(|index| index as i64)
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        self.entries.get(item as usize)?.subject.clone()
    }
}
