//! Where control can go: the labels that each `goto` is known to aim at, loops, and breakpoints' lines.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::program::{Action, Function, Program, ZERO};
use crate::machine::{Direction, Leap};

/// What is known of a `goto`'s label.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Aim {
    Exactly(String),
    Prefix(String),
    Anywhere,
}

#[derive(Default)]
pub struct Flow {
    /// For each label that a `goto` is known to aim at, the last such `goto`.
    pub last_goto: HashMap<usize, usize>,
    /// The aims that no label fits.
    pub missed: Vec<Aim>,
    pub has_wild_goto: bool,
}

pub fn aim(program: &Program, command: usize) -> Option<Aim> {
    let Action::Goto(ray) = program.commands[command].action else { return None };
    if program.is_constant(ray) {
        return Some(Aim::Exactly(program.content(ray)));
    }
    let is_append =
        |action: &&Action| matches!(action, Action::Assign { target, index: None, .. } if *target == ray);
    Some(
        match program.commands[..command]
            .iter()
            .rev()
            .map(|earlier| &earlier.action)
            .find(|action| !is_append(action))
        {
            Some(&Action::Assign { target, index: Some(ZERO), function: Function::Constant, operands })
                if target == ray =>
            {
                Aim::Prefix(program.content(operands[0]))
            }
            _ => Aim::Anywhere,
        },
    )
}

impl Flow {
    pub fn of(program: &Program) -> Self {
        let mut labels: Vec<(String, usize)> =
            program.labels.iter().map(|(name, &command)| (name.iter().collect(), command)).collect();
        labels.sort_unstable();
        let aims: HashMap<Aim, usize> = (0..program.commands.len())
            .filter_map(|command| Some((aim(program, command)?, command)))
            .collect();
        let mut flow = Self { has_wild_goto: aims.contains_key(&Aim::Anywhere), ..Self::default() };
        for (aim, goto) in aims {
            let (Aim::Exactly(text) | Aim::Prefix(text)) = &aim else { continue };
            let fits = |(name, _): &&(String, usize)| {
                if matches!(aim, Aim::Exactly(_)) { name == text } else { name.starts_with(text) }
            };
            let mut targets =
                labels[labels.partition_point(|(name, _)| name < text)..].iter().take_while(fits).peekable();
            if targets.peek().is_none() {
                flow.missed.push(aim.clone());
            }
            targets.for_each(|&(_, label)| {
                _ = flow.last_goto.entry(label).and_modify(|last| *last = goto.max(*last)).or_insert(goto)
            });
        }
        flow
    }
}

/// Which command is next, and which came before it.
#[derive(Clone, Copy, Default)]
pub struct Control {
    /// The count of commands once control has passed the last.
    pub command: usize,
    pub previous: Option<usize>,
}

impl Control {
    /// The lines that control has just entered: the command's own, and that of the label which a jump found.
    #[inline]
    pub fn entered_lines(self, program: &Program) -> impl Iterator<Item = u32> {
        let before = self.command.checked_sub(1).map(|before| program.commands[before].line);
        let own = program
            .commands
            .get(self.command)
            .map(|command| command.line)
            .filter(|&line| before != Some(line));
        own.into_iter()
            .chain(before.filter(|_| self.previous.is_some_and(|previous| previous + 1 != self.command)))
    }

    /// A command's level is its index, so a leap passes a stretch of the text.
    pub fn passed(self, program: &Program, leap: Leap, direction: Direction) -> RangeInclusive<i64> {
        let loops =
            program.flow.last_goto.iter().filter(|&(&label, &goto)| (label..=goto).contains(&self.command));
        match (leap, direction) {
            (Leap::Over, Direction::Forward) => i64::MIN..=self.command as i64,
            (Leap::Over, Direction::Backward) => self.command as i64..=i64::MAX,
            (Leap::Out, _) => loops
                .min_by_key(|&(&label, &goto)| (goto - label, label))
                .map_or(i64::MIN..=i64::MAX, |(&label, &goto)| label as i64..=goto as i64),
        }
    }
}

pub fn breakable_lines(program: &Program) -> Vec<u32> {
    let mut lines: Vec<u32> = program.commands.iter().map(|command| command.line).collect();
    lines.dedup();
    lines
}
