//! The Turing machine's panes: the tape, the invariants, the table and the chain of calls.

use unicode_width::UnicodeWidthStr;

use super::CATALOGUE;
use super::engine::Turing;
use super::explain::subject;
use super::invariants::{BIT_CELLS, BOM_CELL, Breach, Law, SYSTEM_ZONE, weight};
use super::places::CELLS;
use super::structured::Action;
use super::table::{BLANK, Phase, StateId, Symbol};
use super::tape;
use crate::machine::{
    Body, Cell, CellKind, Frame, Invariant, Listing, Mark, Pinned, Place, Rank, Row, Standing, Strip, Tone,
    View,
};
use crate::text::{Arg, excerpt};

pub fn of(machine: &Turing) -> Vec<View<'_>> {
    let mut breaches = machine.damage();
    if breaches.is_empty() {
        breaches.extend(machine.next_rule().and_then(|rule| machine.breach_by(rule, machine.symbol())));
    }
    let mut views =
        vec![View::new("tape", msg!("pane-tape"), Rank::Essential, Body::Strip(strip(machine, &breaches)))];
    if machine.table.is_structured() {
        let laws = Law::ALL.map(|law| invariant(machine, law, &breaches));
        views.push(View::new(
            "invariants",
            msg!("pane-invariants"),
            Rank::Essential,
            Body::Invariants(laws.into()),
        ));
    }
    views.push(View::new("table", msg!("pane-table"), Rank::Essential, Body::Listing(listing(machine))));
    if machine.table.sites.iter().any(|site| site.caller.is_some()) {
        views.push(View::new("calls", msg!("pane-calls"), Rank::Extra, Body::Calls(calls(machine))));
    }
    views
}

fn strip<'a>(machine: &'a Turing, breaches: &[Breach]) -> Strip<'a> {
    let structured = machine.table.is_structured();
    let broken: Vec<i64> = breaches.iter().map(|breach| breach.cell).collect();
    let cell = move |index: i64| {
        let blank = machine.tape.get(index) == BLANK;
        let tone = match index {
            _ if broken.contains(&index) => Tone::Broken,
            ..0 if structured => Tone::System,
            _ if blank => Tone::Faint,
            _ => Tone::Plain,
        };
        let value = if blank && structured { "".into() } else { machine.cell_value(index) };
        Cell { value, tone, note: (structured && BIT_CELLS.contains(&index)).then(|| weight(index).into()) }
    };
    let x = || machine.x().map_or_else(|| Arg::from("??"), Arg::from);
    let state = excerpt(&machine.state_name(machine.state));
    Strip {
        name: CELLS,
        extent: if structured { BOM_CELL..=tape::LIMIT } else { tape::CELLS },
        interesting: 1,
        kind: CellKind::Symbols {
            widest: machine.table.symbols.iter().skip(1).map(str::width).max().unwrap_or(1),
        },
        active: false,
        marks: vec![Mark {
            index: machine.head,
            label: if structured { msg!("mark-head").into() } else { Arg::from(&state) },
        }],
        caption: Some(msg!("tape-caption", cell = machine.head, state = state)),
        pinned: structured.then(|| Pinned { cells: SYSTEM_ZONE, caption: msg!("zone-caption", x = x()) }),
        cell: Box::new(cell),
    }
}

fn invariant(machine: &Turing, law: Law, breaches: &[Breach]) -> Invariant {
    let in_x_operation = machine.inside_statement && machine.table.state(machine.state).phase != Phase::User;
    let breach = breaches.iter().find(|breach| breach.law == law);
    let standing = match breach {
        Some(_) => Standing::Broken,
        None if law == Law::Abi && in_x_operation => Standing::Pending,
        None => Standing::Holds,
    };
    let place = breach.map(|breach| {
        if law == Law::LeftBound {
            Place::whole(super::places::HEAD)
        } else {
            Place::cell(CELLS, breach.cell)
        }
    });
    Invariant { name: law.name(), rule: law.rule(), standing, place }
}

/// States by symbols. In a structured program, a heading stands before each statement's states.
fn listing(machine: &Turing) -> Listing<'_> {
    let table = &*machine.table;
    let structured = table.is_structured();
    let symbols = table.symbols.all().len() + machine.extras.symbols.all().len();
    let shown = match machine.state as usize {
        _ if structured => table.own_states - 1,
        state => table.own_states.max(state + 1),
    };
    let row_of =
        move |state: usize| state + if structured { table.states[state].site as usize + 1 } else { 0 };
    let row = move |index: usize| {
        let (mut state, mut end) = (0, shown - 1);
        while state < end {
            let middle = state.midpoint(end);
            if row_of(middle) < index { state = middle + 1 } else { end = middle }
        }
        if row_of(state) == index {
            return state_row(machine, state as StateId, symbols);
        }
        let site = table.site(table.states[state].site);
        Row::heading(format!("{}: {}", site.line, subject(machine, site.span)), Some(site.line))
    };
    let names = (0..symbols).map(|symbol| excerpt(machine.symbol_name(symbol as Symbol)).into());
    let phase = table.state(machine.state).phase.code();
    Listing {
        header: std::iter::once("".into()).chain(names).collect(),
        length: row_of(shown - 1) + 1,
        interesting: row_of(shown - 1) + 1,
        current: Some(machine.state as usize).filter(|&state| state < shown).map(row_of),
        current_cell: (!machine.is_halted()).then(|| usize::from(machine.symbol()) + 1),
        caption: (structured && !machine.is_halted()).then(|| msg!(format!("phase-{phase}"))),
        row: Box::new(row),
    }
}

fn state_row(machine: &Turing, state: StateId, symbols: usize) -> Row {
    let table = &*machine.table;
    let entry = |symbol: Symbol| {
        let Some(rule) = table.rule(state, symbol).filter(|_| !table.state(state).halts) else {
            return "·".into();
        };
        let arrow = match rule.shift {
            -1 => '←',
            1 => '→',
            _ => '=',
        };
        let next = excerpt(&machine.state_name(rule.next.unwrap_or(state)));
        // Most compiled rules leave the cell alone, and the few that write should stand out.
        let writes = rule.stores_over(symbol) || !table.is_structured();
        format!(
            "{}{arrow}{next}",
            if writes { excerpt(machine.symbol_name(rule.written_over(symbol))) } else { String::new() }
        )
    };
    let cells = std::iter::once(excerpt(&machine.state_name(state)))
        .chain((0..symbols).map(|symbol| entry(symbol as Symbol)));
    let line =
        table.rules[table.state(state).rules.clone()].iter().map(|rule| table.site(rule.site).line).min();
    Row::new(cells, line)
}

fn calls(machine: &Turing) -> Vec<Frame> {
    let sites =
        std::iter::successors(machine.site(), |site| site.caller.map(|caller| machine.table.site(caller)));
    let frame = |site: &super::table::Site| {
        let call = site.caller.and_then(|caller| machine.table.site(caller).statement.as_ref());
        let name = match call.map(|call| &call.action) {
            Some(Action::Call { name, .. }) => excerpt(name),
            _ => "main".into(),
        };
        Frame { name, line: Some(site.line) }
    };
    sites.take(1000).map(frame).collect()
}
