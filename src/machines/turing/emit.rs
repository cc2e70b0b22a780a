//! Writes any program as a `.tmt` that takes the same steps.

use std::collections::HashSet;
use std::fmt::Write;

use super::CATALOGUE;
use super::engine::Turing;
use super::invariants::is_marker;
use super::table::{BLANK, Format, Rule, StateId, Symbol};
use crate::machine::Problem;
use crate::text::{excerpt, printable};

pub fn table(machine: &Turing) -> Result<String, Problem> {
    if machine.is_halted() {
        return Err(msg!("starts-halted").into());
    }
    let (table, spelling) = (&*machine.table, spelling(machine));
    let mut text = String::new();
    for (name, &character) in
        table.symbols.iter().zip(&spelling).filter(|&(name, &character)| name.parse() != Ok(character))
    {
        let _ = writeln!(text, "; {character} stands for {}", printable(name));
    }
    let line = |state: &str, rule: &Rule| {
        let symbol = |symbol: Option<Symbol>| symbol.map_or('*', |symbol| spelling[usize::from(symbol)]);
        let direction = match rule.shift {
            -1 => 'l',
            1 => 'r',
            _ => '*',
        };
        let next = rule.next.map_or("*".into(), |next| state_name(machine, next));
        let mark = if table.site(rule.site).marked { " !" } else { "" };
        format!("{state} {} {} {direction} {next}{mark}\n", symbol(rule.reads), symbol(rule.writes))
    };
    for (id, state) in (0..).zip(&table.states).filter(|(_, state)| !state.rules.is_empty()) {
        text.push('\n');
        if table.is_structured() {
            let site = table.site(state.site);
            let statement =
                printable(&excerpt(table.source.slice(site.span).lines().next().unwrap_or_default()));
            let _ = writeln!(text, "; line {}, {}: {statement}", site.line, state.phase.code());
        }
        text.extend(
            table.rules[state.rules.clone()].iter().rev().map(|rule| line(&state_name(machine, id), rule)),
        );
    }
    text.extend(table.rules[table.common_rules.clone()].iter().map(|rule| line("*", rule)));
    text.push_str("\n; $INITIAL_TAPE: ");
    let (first, last) = machine.tape.written().map_or((0, 0), |cells| cells.into_inner());
    for cell in first.min(0)..=last.max(machine.head - 1) {
        text.extend((cell == machine.head).then_some('*'));
        text.push(spelling[usize::from(machine.tape.get(cell))]);
    }
    text.extend((machine.head > last).then_some('*'));
    Ok(text.trim_start().to_owned() + "\n")
}

/// The start state must be `0`, so it trades names with the state that was.
fn state_name(machine: &Turing, state: StateId) -> String {
    match machine.state_name(state) {
        _ if state == machine.state => "0".into(),
        _ if machine.table.format == Format::Beaver && machine.table.state(state).halts => "halt".into(),
        name if name == "0" => machine.state_name(machine.state),
        name => name,
    }
}

/// A character for each symbol.
fn spelling(machine: &Turing) -> Vec<char> {
    let table = &*machine.table;
    let own = |symbol: Symbol, name: &str| match name.parse() {
        _ if symbol == BLANK => Some('_'),
        Ok('_' | '*' | ';') if table.is_structured() => None,
        parsed => parsed.ok().filter(|_| !(table.is_structured() && is_marker(symbol))),
    };
    let kept: Vec<Option<char>> =
        (0..=Symbol::MAX).zip(table.symbols.iter()).map(|(symbol, name)| own(symbol, name)).collect();
    let taken: HashSet<char> = kept.iter().flatten().copied().collect();
    let mut spare = ['[', ']']
        .into_iter()
        .chain('A'..='Z')
        .chain('a'..='z')
        .chain('\u{100}'..)
        .filter(|spare| !taken.contains(spare));
    kept.into_iter().map(|kept| kept.or_else(|| spare.next()).unwrap_or('?')).collect()
}
