//! The user's breakpoints, watchpoints and invariants: one numbered list.

use super::{CATALOGUE, Expr};
use crate::machine::Problem;
use crate::text::Message;

#[derive(Clone, Debug)]
pub struct Breakpoint {
    pub number: u32,
    pub enabled: bool,
    pub trigger: Trigger,
}

#[derive(Clone, Debug)]
pub enum Trigger {
    /// Before a line's first statement, if the condition holds.
    Line(u32, Option<Expr>),
    /// After the step of a line that the program itself has marked.
    Marked(u32),
    /// Where the condition turns true.
    Condition(Expr),
    /// Where the value changes.
    Watch(Expr),
    /// After a statement that leaves it false.
    Invariant(Expr),
}

impl Trigger {
    pub fn line(&self) -> Option<u32> {
        match self {
            Self::Line(line, _) | Self::Marked(line) => Some(*line),
            _ => None,
        }
    }

    pub fn describe(&self) -> Message {
        match self {
            Self::Line(line, None) => msg!("trigger-line", line = *line),
            Self::Line(line, Some(condition)) => {
                msg!("trigger-line-if", line = *line, condition = condition.text())
            }
            Self::Marked(line) => msg!("trigger-marked", line = *line),
            Self::Condition(condition) => msg!("trigger-condition", condition = condition.text()),
            Self::Watch(value) => msg!("trigger-watch", value = value.text()),
            Self::Invariant(rule) => msg!("trigger-invariant", rule = rule.text()),
        }
    }
}

impl Breakpoint {
    /// The number of one that a motion sets for itself.
    pub const UNLISTED: u32 = 0;

    pub fn describe(&self) -> Message {
        let state = if self.enabled { "enabled" } else { "disabled" };
        msg!("breakpoint", number = self.number, trigger = self.trigger.describe(), state = state)
    }
}

#[derive(Default)]
pub struct Breakpoints {
    list: Vec<Breakpoint>,
    /// Numbers are not used again.
    last_number: u32,
}

impl Breakpoints {
    pub fn all(&self) -> &[Breakpoint] {
        &self.list
    }

    pub fn add(&mut self, trigger: Trigger, enabled: bool) -> Breakpoint {
        self.last_number += 1;
        let breakpoint = Breakpoint { number: self.last_number, enabled, trigger };
        self.list.push(breakpoint.clone());
        breakpoint
    }

    /// Keeps those for which `change` returns true. No numbers means all; a wrong one changes nothing.
    pub fn change(
        &mut self,
        numbers: &[u64],
        change: impl Fn(&mut Breakpoint) -> bool,
    ) -> Result<(), Problem> {
        let exists = |number: u64| self.list.iter().any(|breakpoint| u64::from(breakpoint.number) == number);
        if let Some(&missing) = numbers.iter().find(|&&number| !exists(number)) {
            return Err(Problem::hinted(msg!("no-breakpoint", number = missing)));
        }
        let chosen =
            |breakpoint: &Breakpoint| numbers.is_empty() || numbers.contains(&breakpoint.number.into());
        self.list.retain_mut(|breakpoint| !chosen(breakpoint) || change(breakpoint));
        Ok(())
    }
}
