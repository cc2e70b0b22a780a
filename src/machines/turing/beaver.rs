//! Reads `.bb`: a whole table in one word, as busy beaver researchers write it.

use super::engine::Start;
use super::quintuples::{Field, lines};
use super::structured::Role;
use super::table::{Finish, Format, Rule, State, StateId, Symbol, Table, Words};
use super::{CATALOGUE, TAPE, tape};
use crate::machine::{Load, Problem, Span, stray_character};
use crate::text::excerpt;

const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
/// Z never has a row, so `---` always halts.
const MOST_ROWS: usize = 25;
const ENTRY: usize = 3;

pub fn recognises(text: &str) -> bool {
    let words: Vec<Field<'_>> = lines(text).flatten().take(2).collect();
    matches!(words[..], [(word, _)] if matches!(word.as_bytes(), [b'0'..=b'9', b'L' | b'R', ..] | [b'-', b'-', b'-', b'0'..=b'9', b'L' | b'R', ..]))
}

pub fn digit(symbols: &Words, name: &str) -> Result<Symbol, Problem> {
    let complaint = || msg!("not-a-digit", symbol = excerpt(name), last = symbols.all().len() - 1).into();
    symbols.find(name).map(|symbol| symbol as Symbol).ok_or_else(complaint)
}

pub fn load(load: &mut Load<'_>) -> Option<Start> {
    let source = load.source.clone();
    let mut words = lines(source.text()).flatten();
    let table = words
        .next()
        .ok_or_else(|| (Span::default(), Problem::hinted(msg!("no-word"))))
        .and_then(|word| read_table(word, load));
    let table = table.map_err(|(span, problem)| load.diagnostics.error(span, problem));
    if let Some((_, span)) = words.next() {
        load.diagnostics.error(span, Problem::hinted(msg!("second-word")));
        return None;
    }
    let table = table.ok()?;
    let read = tape::from_text(load.option(&TAPE).unwrap_or_default(), |character| {
        digit(&table.symbols, character.encode_utf8(&mut [0; 4]))
    });
    let (tape, head) = read.map_err(|problem| load.diagnostics.error(None, problem)).ok()?;
    Some(Start { table, tape, head })
}

fn read_table((word, span): Field<'_>, load: &Load<'_>) -> Result<Table, (Span, Problem)> {
    if let Some((at, stray)) = word.char_indices().find(|(_, character)| !character.is_ascii()) {
        return Err((Span::of_char(span.start + at, stray), stray_character(stray)));
    }
    let rows: Vec<&str> = word.split('_').take(MOST_ROWS + 1).collect();
    if rows.len() > MOST_ROWS {
        return Err((span, msg!("many-rows", most = MOST_ROWS).into()));
    }
    let columns = rows[0].len().div_ceil(ENTRY);
    if !(2..=DIGITS.len()).contains(&columns) {
        return Err((Span::new(span.start, span.start + rows[0].len()), Problem::hinted(msg!("bad-row"))));
    }
    let mut table = Table::new(Format::Beaver, &load.source, Words::of(DIGITS[..columns].iter().copied()));
    for letter in ('A'..).take(rows.len()) {
        table.state_names.add(&letter.to_string());
    }
    let mut start = span.start;
    for row in &rows {
        if row.len() != columns * ENTRY {
            return Err((
                Span::new(start, start + row.len()),
                Problem::hinted(msg!("ragged-row", count = columns)),
            ));
        }
        let mut rules = Vec::new();
        for symbol in 0..columns {
            let entry = Span::new(start + symbol * ENTRY, start + (symbol + 1) * ENTRY);
            rules.push(read_entry(&mut table, symbol as Symbol, entry).map_err(|problem| (entry, problem))?);
        }
        let state = State { rules: table.add_rules(rules), ..State::default() };
        table.states.push(state);
        start += row.len() + 1;
    }
    table.states.resize(table.state_names.all().len(), State { halts: true, ..State::default() });
    table.add_spare_states();
    Ok(table)
}

fn read_entry(table: &mut Table, symbol: Symbol, span: Span) -> Result<Rule, Problem> {
    let text = table.source.slice(span).replace("---", "1RZ");
    let &[b'0'..=b'9', direction @ (b'L' | b'R'), b'A'..=b'Z'] = text.as_bytes() else {
        return Err(Problem::hinted(msg!("bad-entry", entry = text)));
    };
    Ok(Rule {
        reads: Some(symbol),
        writes: Some(digit(&table.symbols, &text[..1])?),
        shift: if direction == b'L' { -1 } else { 1 },
        next: Some(table.state_names.add(&text[2..]) as StateId),
        finish: Finish::Done,
        role: Role::Plain,
        site: table.add_rule_site(span, false),
    })
}
