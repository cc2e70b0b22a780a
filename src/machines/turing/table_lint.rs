//! Warnings about plain tables.

use super::CATALOGUE;
use super::engine::Turing;
use super::table::{Rule, StateId, Table};
use crate::machine::{Diagnostics, Problem, Span};
use crate::text::{excerpt, nearest};

pub fn lint(machine: &Turing, diagnostics: &mut Diagnostics) {
    /// Looking for a near name takes a pass over all of them.
    const MOST_DEAD_ENDS: usize = 20;
    let table = &*machine.table;
    let name = |state: StateId| excerpt(&machine.state_name(state));
    let span = |rule: &Rule| table.site(rule.site).span;
    let rules_of = |state: StateId| &table.rules[table.state(state).rules.clone()];
    let is_dead_end = |state: StateId| {
        !table.state(state).halts && rules_of(state).is_empty() && table.common_rules.is_empty()
    };
    let with_rules = || (0..table.own_states as StateId).filter(|&state| !rules_of(state).is_empty());

    for rule in table.rules.iter().filter(|rule| rule.next.is_some_and(is_dead_end)).take(MOST_DEAD_ENDS) {
        let target = name(rule.next.unwrap_or_default());
        let names = with_rules().map(|state| &*table.state_names.all()[state as usize]).chain(["halt"]);
        let hint = nearest(&target, names)
            .map_or_else(|| msg!("dead-end-hint"), |near| msg!("perhaps-state", state = near));
        diagnostics.warning(span(rule), Problem::from(msg!("dead-end", state = target)).hint(hint));
    }
    if is_dead_end(machine.state) {
        let first = with_rules().next().map(name).unwrap_or_default();
        let place = table.sites.first().map_or(Span::default(), |site| site.span);
        return diagnostics
            .warning(place, Problem::hinted(msg!("no-start", state = name(machine.state), first = first)));
    }
    let reached = reachable(table, machine.state);
    for state in with_rules() {
        let Some(first) = rules_of(state).iter().map(span).min_by_key(|span| span.start) else { continue };
        if table.state(state).halts {
            diagnostics.warning(first, Problem::hinted(msg!("rule-after-halt", state = name(state))));
        } else if !reached[state as usize] {
            diagnostics.warning(first, msg!("unreachable-state", state = name(state)));
        }
    }
}

fn reachable(table: &Table, start: StateId) -> Vec<bool> {
    let mut reached = vec![false; table.states.len()];
    let common = table.rules[table.common_rules.clone()].iter().filter_map(|rule| rule.next);
    let mut waiting: Vec<StateId> = common.chain([start]).collect();
    while let Some(state) = waiting.pop() {
        if !std::mem::replace(&mut reached[state as usize], true) && !table.state(state).halts {
            waiting.extend(table.rules[table.state(state).rules.clone()].iter().filter_map(|rule| rule.next));
        }
    }
    reached
}
