//! Reads `.tmt`: a rule a line, in the format of Anthony Morphett's simulator.

use std::collections::BTreeMap;

use super::engine::Start;
use super::structured::Role;
use super::table::{Finish, Format, Rule, State, StateId, Symbol, Table, Words};
use super::{CATALOGUE, TAPE, tape};
use crate::machine::{Diagnostics, Load, Problem, Source, Span, stray_character};
use crate::text::excerpt;

const TAPE_COMMENT: &str = "$INITIAL_TAPE";
const MOST_RULES: usize = 1_000_000;

/// A word of a line, with its place.
pub type Field<'a> = (&'a str, Span);

/// The words of each line that has any, without its comment.
pub fn lines(text: &str) -> impl Iterator<Item = Vec<Field<'_>>> {
    let words = move |line| crate::machine::words_in(text, line);
    let before_comment = |line| str::split(line, ';').next().unwrap_or_default();
    text.split('\n')
        .map(move |line| words(before_comment(line)).collect::<Vec<Field<'_>>>())
        .filter(|fields| !fields.is_empty())
}

pub fn recognises(text: &str) -> bool {
    let is_rule = |fields: &Vec<Field<'_>>| {
        matches!(fields[..], [_, _, _, ("l" | "L" | "r" | "R" | "*", _), _] | [_, _, _, _, _, ("!", _)])
    };
    let (rules, others): (Vec<_>, Vec<_>) = lines(text).take(100).partition(is_rule);
    rules.len() > others.len()
}

pub fn halts(state: &str) -> bool {
    state.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("halt"))
}

pub fn numbered(symbol: usize) -> Result<Symbol, Problem> {
    Symbol::try_from(symbol).map_err(|_| msg!("many-symbols", most = u32::from(Symbol::MAX)).into())
}

pub fn load(load: &mut Load<'_>) -> Option<Start> {
    let (source, given_tape) = (load.source.clone(), load.option(&TAPE));
    let mut table = Table::new(Format::Quintuples, &source, Words::of(["_"]));
    let mut rules: BTreeMap<(Option<StateId>, Option<Symbol>), Rule> = BTreeMap::new();
    for (count, fields) in lines(source.text()).enumerate() {
        if count == MOST_RULES {
            load.diagnostics.error(fields[0].1, msg!("many-rules", most = MOST_RULES));
            return None;
        }
        match read_rule(&fields, &mut table) {
            Ok((state, rule)) => {
                if let Some(old) = rules.insert((state, rule.reads), rule) {
                    replace(&mut table, &old, &rule, load.diagnostics);
                }
            }
            Err((span, problem)) => load.diagnostics.error(span, problem),
        }
    }
    if rules.is_empty() && !load.diagnostics.has_errors() {
        load.diagnostics.error(Span::default(), Problem::hinted(msg!("no-rules")));
    }
    let rules_of = |state: Option<StateId>| {
        rules.range((state, None)..=(state, Some(Symbol::MAX))).map(|(_, &rule)| rule)
    };
    table.common_rules = table.add_rules(rules_of(None));
    for id in 0..table.state_names.all().len() {
        let state = State {
            rules: table.add_rules(rules_of(Some(id as StateId))),
            halts: halts(&table.state_names.all()[id]),
            ..State::default()
        };
        table.states.push(state);
    }
    table.add_spare_states();
    let text = given_tape.unwrap_or_else(|| tape_comment(&source));
    let read =
        tape::from_text(text, |character| numbered(table.symbols.add(character.encode_utf8(&mut [0; 4]))));
    let (tape, head) = read.map_err(|problem| load.diagnostics.error(None, problem)).ok()?;
    (!load.diagnostics.has_errors()).then_some(Start { table, tape, head })
}

fn replace(table: &mut Table, old: &Rule, new: &Rule, diagnostics: &mut Diagnostics) {
    let line = table.site(new.site).line;
    let site = &mut table.sites[old.site as usize];
    (site.marked, site.first_on_line) = (false, false);
    diagnostics.warning(site.span, Problem::hinted(msg!("replaced-rule", line = line)));
}

fn tape_comment(source: &Source) -> &str {
    let mut comments = source.text().rsplit('\n').filter_map(|line| Some(line.split_once(';')?.1));
    let rest = comments.find_map(|comment| Some(comment.rsplit_once(TAPE_COMMENT)?.1)).unwrap_or_default();
    rest.strip_prefix(':').unwrap_or(rest).trim_matches([' ', '\t'])
}

fn read_rule(fields: &[Field<'_>], table: &mut Table) -> Result<(Option<StateId>, Rule), (Span, Problem)> {
    let whole = fields[0].1.to(fields[fields.len() - 1].1);
    let (&[state, reads, writes, direction, next], mark) = fields.split_first_chunk().ok_or_else(|| {
        let odd_space =
            table.source.slice(whole).char_indices().find(|&(_, c)| c.is_whitespace() && !c.is_ascii());
        match odd_space {
            Some((at, space)) => (Span::of_char(whole.start + at, space), stray_character(space)),
            None => (whole, Problem::hinted(msg!("few-fields", count = fields.len()))),
        }
    })?;
    let mut symbol = |(word, span): Field<'_>| match word {
        "*" => Ok(None),
        _ if word.chars().count() == 1 => {
            numbered(table.symbols.add(word)).map(Some).map_err(|problem| (span, problem))
        }
        _ => Err((span, Problem::hinted(msg!("long-symbol", symbol = excerpt(word))))),
    };
    let (reads, writes) = (symbol(reads)?, symbol(writes)?);
    let shift = match direction.0 {
        "l" | "L" => -1,
        "r" | "R" => 1,
        "*" => 0,
        other => return Err((direction.1, Problem::hinted(msg!("bad-direction", word = excerpt(other))))),
    };
    if let Some(&(word, span)) =
        mark.iter().enumerate().find(|&(index, field)| index > 0 || field.0 != "!").map(|(_, field)| field)
    {
        return Err((span, Problem::hinted(msg!("extra-field", word = excerpt(word)))));
    }
    let [state, next] =
        [state.0, next.0].map(|name| (name != "*").then(|| table.state_names.add(name) as StateId));
    let site = table.add_rule_site(whole, !mark.is_empty());
    Ok((state, Rule { reads, writes, shift, next, finish: Finish::Done, role: Role::Plain, site }))
}
