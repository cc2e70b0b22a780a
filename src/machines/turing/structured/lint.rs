//! Warnings about structured programs. Most are about x, which sends the head to cell 0.

use std::collections::HashSet;

use super::CATALOGUE;
use super::syntax::{Action, Condition, Procedure, Program, Statement};
use crate::machine::{Diagnostics, Problem};
use crate::machines::turing::table::{BLANK, Symbol};
use crate::text::excerpt;

/// What a statement does, with the procedures that it calls.
#[derive(Clone, Copy, Default)]
struct Habits {
    moves: bool,
    uses_x: bool,
    starts_with_x: bool,
}

impl Habits {
    fn of(statement: &Statement, procedures: &[Self]) -> Self {
        match &statement.action {
            Action::Move(_) => Self { moves: true, ..Self::default() },
            Action::Assign(_) | Action::Add(_) => Self { moves: false, uses_x: true, starts_with_x: true },
            Action::Call { procedure, .. } => procedures[*procedure],
            Action::Test { condition, .. } => Self {
                moves: false,
                uses_x: condition.uses_x(),
                starts_with_x: matches!(condition.tests()[..], [Condition::Less(..), ..]),
            },
            Action::Write(_) | Action::Nothing => Self::default(),
        }
    }

    fn together(habits: &[Self]) -> Self {
        Self {
            moves: habits.iter().any(|habit| habit.moves),
            uses_x: habits.iter().any(|habit| habit.uses_x),
            starts_with_x: habits.first().is_some_and(|habit| habit.starts_with_x),
        }
    }
}

pub fn lint(program: &Program, tape_is_given: bool, diagnostics: &mut Diagnostics) {
    if program.setup.is_none() && !tape_is_given {
        diagnostics.warning(program.start, Problem::hinted(msg!("no-setup")));
    }
    let mut known = Vec::new();
    for procedure in &program.procedures {
        let habits: Vec<Habits> =
            procedure.statements.iter().map(|statement| Habits::of(statement, &known)).collect();
        lint_statements(procedure, &habits, diagnostics);
        known.push(Habits::together(&habits));
    }
    lint_unused(program, tape_is_given, diagnostics);
}

fn lint_statements(procedure: &Procedure, habits: &[Habits], diagnostics: &mut Diagnostics) {
    for (index, statement) in procedure.statements.iter().enumerate() {
        let (condition, loop_end) = match &statement.action {
            Action::Move(_) if habits.get(statement.exits[0]).is_some_and(|next| next.starts_with_x) => {
                diagnostics.warning(statement.span, Problem::hinted(msg!("move-is-lost")));
                continue;
            }
            Action::Test { condition, loop_end } => (condition, loop_end),
            _ => continue,
        };
        lint_condition(condition, diagnostics);
        let &Some(end) = loop_end else { continue };
        let (body, whole) = (&procedure.statements[index + 1..end], Habits::together(&habits[index..end]));
        let only_goes_left =
            !body.is_empty() && body.iter().all(|inner| matches!(inner.action, Action::Move(-1)));
        let waits_for_blank =
            matches!(condition, Condition::Not(inner) if matches!(**inner, Condition::Read(BLANK, _)));
        if whole.moves && whole.uses_x {
            diagnostics.warning(statement.span, Problem::hinted(msg!("loop-moves-and-counts")));
        } else if only_goes_left && waits_for_blank {
            diagnostics.warning(statement.span, Problem::hinted(msg!("left-to-blank")));
        }
    }
}

fn lint_condition(condition: &Condition, diagnostics: &mut Diagnostics) {
    let mut after_x = false;
    for test in condition.tests() {
        match *test {
            Condition::Less(i8::MIN, span) => diagnostics.warning(span, msg!("never-less")),
            Condition::Read(_, span) if after_x => {
                diagnostics.warning(span, Problem::hinted(msg!("read-after-x")))
            }
            _ => {}
        }
        after_x |= matches!(test, Condition::Less(..));
    }
}

fn lint_unused(program: &Program, tape_is_given: bool, diagnostics: &mut Diagnostics) {
    let mut called = HashSet::from([program.main]);
    let mut used: HashSet<Symbol> = program.setup.iter().flatten().copied().collect();
    for statement in program.procedures.iter().flat_map(|procedure| &procedure.statements) {
        match &statement.action {
            Action::Call { procedure, .. } => called.extend([*procedure]),
            Action::Write(symbol) => used.extend([*symbol]),
            Action::Test { condition, .. } => {
                used.extend(condition.tests().iter().filter_map(|test| {
                    if let Condition::Read(symbol, _) = test { Some(*symbol) } else { None }
                }))
            }
            _ => {}
        }
    }
    for (_, procedure) in program.procedures.iter().enumerate().filter(|(index, _)| !called.contains(index)) {
        diagnostics.warning(procedure.name_span, msg!("unused-procedure", name = excerpt(&procedure.name)));
    }
    for (&symbol, &span) in
        program.alphabet.declared.iter().filter(|(symbol, _)| !tape_is_given && !used.contains(symbol))
    {
        diagnostics.warning(
            span,
            msg!("unused-symbol", symbol = excerpt(&program.alphabet.symbols.all()[usize::from(symbol)])),
        );
    }
}
