//! Says in plain words what a transition does, or a whole statement.

use super::CATALOGUE;
use super::engine::Turing;
use super::invariants::weight;
use super::places::{CELLS, HEAD, X};
use super::structured::{Action, BOM, EOM, ONE, Role};
use super::table::{Finish, Rule, Symbol};
use crate::machine::{Explanation, Place};
use crate::text::{Message, excerpt};

/// The statement on one line, or the rule.
pub fn subject(machine: &Turing, span: crate::machine::Span) -> String {
    let words: Vec<&str> = machine.table.source.slice(span).split_whitespace().take(20).collect();
    words.join(" ")
}

pub fn next_step(machine: &Turing) -> Option<Explanation> {
    let (transition, cell) = (machine.plan().ok()?, Place::cell(CELLS, machine.head));
    let Some(rule) = transition.rule else {
        return Some(Explanation {
            subject: "halt".into(),
            words: vec![machine.no_rule()],
            reads: vec![cell.into()],
            writes: Vec::new(),
        });
    };
    let mut words = match action(machine, &rule) {
        Some(action) => vec![structured_step(machine, action, &rule, transition.symbol)],
        None => plain_step(machine, &rule, transition.symbol),
    };
    words.extend(verdict(machine, &rule));
    let stores = rule.stores_over(transition.symbol);
    let writes = [
        (stores, cell),
        (stores && machine.head < 0, Place::whole(X)),
        (rule.shift != 0, Place::whole(HEAD)),
    ];
    Some(Explanation {
        subject: subject(machine, machine.table.site(rule.site).span),
        words,
        reads: vec![cell.into()],
        writes: writes
            .into_iter()
            .filter_map(|(written, place)| written.then_some(place))
            .map(Into::into)
            .collect(),
    })
}

fn action<'a>(machine: &'a Turing, rule: &Rule) -> Option<&'a Action> {
    machine.table.site(rule.site).statement.as_ref().map(|statement| &statement.action)
}

fn plain_step(machine: &Turing, rule: &Rule, symbol: Symbol) -> Vec<Message> {
    let name = |state| excerpt(&machine.state_name(state));
    let (written, next) = (rule.written_over(symbol), rule.next.unwrap_or(machine.state));
    let mut words =
        vec![msg!("saw", state = name(machine.state), symbol = machine.quoted(symbol), cell = machine.head)];
    words.extend((written != symbol).then(|| msg!("wrote", symbol = machine.quoted(written))));
    words.push(match rule.shift {
        -1 => msg!("went-left"),
        1 => msg!("went-right"),
        _ => msg!("stayed"),
    });
    words.extend(match next {
        _ if machine.table.state(next).halts => Some(msg!("halted-in", state = name(next))),
        _ => (next != machine.state).then(|| msg!("became", state = name(next))),
    });
    words
}

fn structured_step(machine: &Turing, action: &Action, rule: &Rule, symbol: Symbol) -> Message {
    let (cell, there, seen) = (machine.head, machine.head + i64::from(rule.shift), machine.quoted(symbol));
    let (worth, bit) = (weight(cell), u8::from(rule.written_over(symbol) == ONE));
    let adds = matches!(action, Action::Add(1));
    match (rule.role, action) {
        (Role::Write, _) => {
            msg!("cell-written", cell = cell, new = machine.quoted(rule.written_over(symbol)), old = seen)
        }
        (Role::SeekBom, _) => msg!("seeking", marker = machine.quoted(BOM), symbol = seen, cell = there),
        (Role::SeekEom, _) => msg!("seeking", marker = machine.quoted(EOM), symbol = seen, cell = there),
        (Role::TurnBack, _) => msg!("turned-back"),
        (Role::Arrive, _) => msg!("arrived", marker = seen, weight = weight(there)),
        (Role::SetBit, _) => msg!("bit-set", weight = worth, bit = bit),
        (Role::Ripple, _) if adds => msg!("carry-goes-on", weight = worth),
        (Role::Ripple, _) => msg!("borrow-goes-on", weight = worth),
        (Role::Settle, _) if adds => msg!("carry-ends", weight = worth),
        (Role::Settle, _) => msg!("borrow-ends", weight = worth),
        (Role::RunOut, _) => msg!("ran-out-of-bits"),
        (Role::Compare(limit, None), _) => {
            msg!("bit-same", weight = worth, bit = bit, limit = i32::from(limit))
        }
        (Role::Compare(limit, Some(true)), _) => {
            msg!("bit-less", weight = worth, bit = bit, limit = i32::from(limit))
        }
        (Role::Compare(limit, Some(false)), _) => {
            msg!("bit-not-less", weight = worth, bit = bit, limit = i32::from(limit))
        }
        (Role::Return, _) => msg!("returning", cell = there),
        (Role::Home, _) => msg!("came-home"),
        (_, Action::Move(_)) if rule.shift == 0 => msg!("stopped-by-bom"),
        (_, Action::Move(_)) => {
            msg!("head-moved", cell = there, symbol = machine.quoted(machine.tape.get(there)))
        }
        (_, Action::Call { name, .. }) => msg!("called", name = excerpt(name)),
        (_, Action::Test { .. }) => msg!("cell-holds", cell = cell, symbol = seen),
        _ => msg!("nothing-to-do"),
    }
}

/// What follows from a condition, on the transition that settles it.
fn verdict(machine: &Turing, rule: &Rule) -> Option<Message> {
    let Action::Test { loop_end, .. } = action(machine, rule)? else { return None };
    Some(match (rule.finish, loop_end) {
        (Finish::Holds, Some(_)) => msg!("loop-goes-on"),
        (Finish::Fails, Some(_)) => msg!("loop-ends"),
        (Finish::Holds, None) => msg!("branch-taken"),
        (Finish::Fails, None) => msg!("branch-skipped"),
        _ => return None,
    })
}

/// A statement of many transitions, told as one, by running it on a copy.
pub fn next_statement(before: &Turing) -> Option<Explanation> {
    let (mut after, mut explanation) = (before.clone(), next_step(before)?);
    (explanation.words, explanation.reads, explanation.writes) = (Vec::new(), Vec::new(), Vec::new());
    let old = before.x()?;
    let (mut steps, mut uses_x) = (0_u64, false);
    let last = loop {
        let (transition, cell) = (after.plan().ok()?, after.head);
        let rule = transition.rule?;
        match rule.role {
            _ if rule.stores_over(transition.symbol) => {
                explanation.writes.push(Place::cell(CELLS, cell).into())
            }
            Role::Compare(..) => explanation.reads.push(Place::cell(CELLS, cell).into()),
            Role::Plain => {
                explanation.reads.push(Place::cell(CELLS, cell).into());
                explanation.words.push(msg!(
                    "cell-holds",
                    cell = cell,
                    symbol = after.quoted(transition.symbol)
                ));
            }
            _ => {}
        }
        uses_x |= rule.role == Role::Home;
        after.apply(&transition);
        steps += 1;
        if !after.inside_statement {
            break rule;
        }
    };
    explanation.words.dedup();
    let new = after.x()?;
    let summary = match *action(before, &last)? {
        Action::Add(by) => {
            let (sum, exact) = (format!("{old} {} 1", if by > 0 { '+' } else { '-' }), old + i64::from(by));
            if exact == new {
                msg!("x-computed", sum = sum, new = new)
            } else {
                msg!("x-wrapped", sum = sum, exact = exact, new = new)
            }
        }
        Action::Assign(_) => msg!("x-assigned", new = new, old = old),
        _ => msg!("x-is", x = old),
    };
    explanation.words.extend(uses_x.then_some(summary).into_iter().chain(verdict(before, &last)));
    explanation.words.extend(match before.head {
        _ if !uses_x => None,
        0 => Some(msg!("round-trip", steps = steps)),
        cell => Some(msg!("sent-home", cell = cell, steps = steps)),
    });
    Some(explanation)
}
