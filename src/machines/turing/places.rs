//! The names that expressions use for the Turing machine's state.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::engine::{Last, Turing};
use super::invariants::{BIT_CELLS, BOM_CELL, SYSTEM_ZONE, is_marker};
use super::structured::{self, ONE, ZERO};
use super::table::{BLANK, Format, Symbol};
use super::{CATALOGUE, beaver, quintuples, tape};
use crate::machine::{Name, NameId, Place, Problem, Value};
use crate::text::excerpt;

pub const CELLS: NameId = 0;
pub const X: NameId = 1;
pub const HEAD: NameId = 2;
pub const STATE: NameId = 3;
pub const READ: NameId = 4;
const BLANK_NAME: NameId = 5;
pub const NONBLANK: NameId = 6;
pub const WORD: NameId = 7;
pub const PHASE: NameId = 8;

/// In the order of their ids.
const NAMES: [&str; 10] =
    ["tape", "x", "head", "state", "read", "blank", "nonblank", "word", "phase", "states"];

pub fn names() -> Vec<Name> {
    (0..)
        .zip(NAMES)
        .map(|(id, text)| if id == CELLS { Name::cells(text, id) } else { Name::single(text, id) })
        .collect()
}

fn on_the_tape(cell: i64) -> Result<i64, Problem> {
    if tape::CELLS.contains(&cell) {
        Ok(cell)
    } else {
        Err(msg!("beyond-the-tape", cell = cell, most = tape::LIMIT).into())
    }
}

/// An integer stands for its decimal text.
fn word_of(value: &Value) -> Result<String, Problem> {
    match value {
        Value::Text(text) => Ok(text.to_string()),
        Value::Int(number) => Ok(number.to_string()),
        _ => Err(Problem::hinted(msg!("needs-word", value = value.brief()))),
    }
}

impl Turing {
    pub fn read_place(&self, place: Place) -> Result<Value, Problem> {
        let structured = self.table.is_structured();
        Ok(match (place.name, place.index) {
            (CELLS, Some(cell)) => self.cell_value(on_the_tape(cell)?),
            (CELLS, None) => {
                const MOST_CELLS: usize = 1_000_000;
                let cells = || self.tape.written().into_iter().flatten();
                if cells().count() > MOST_CELLS {
                    return Err(msg!("name-a-range").into());
                }
                Value::list(cells().map(|cell| self.cell_value(cell)))
            }
            (X, _) => self.x().into(),
            (HEAD, _) => self.head.into(),
            (STATE, _) => self.state_name(self.state).into(),
            (READ, _) => self.cell_value(self.head),
            (BLANK_NAME, _) => Rc::clone(self.symbol_name(BLANK)).into(),
            (NONBLANK, _) => {
                let system = SYSTEM_ZONE.filter(|&cell| structured && self.tape.get(cell) != BLANK).count();
                (self.tape.nonblank - system as i64).into()
            }
            (WORD, _) => {
                let mut word = String::new();
                for cell in self.word_cells().into_iter().flatten() {
                    word += if structured && cell > 0 { " " } else { "" };
                    word += self.symbol_name(self.tape.get(cell));
                }
                word.into()
            }
            (PHASE, _) => {
                (structured && !self.is_halted()).then(|| self.table.state(self.state).phase.code()).into()
            }
            _ => self.table.own_states.into(),
        })
    }

    fn word_cells(&self) -> Option<RangeInclusive<i64>> {
        self.tape.written().map(|cells| if self.table.is_structured() { 0..=*cells.end() } else { cells })
    }

    pub fn cell_value(&self, cell: i64) -> Value {
        let exists = cell >= BOM_CELL || !self.table.is_structured();
        exists.then(|| Rc::clone(self.symbol_name(self.tape.get(cell)))).into()
    }

    pub fn everything(&self) -> Vec<(String, Value)> {
        let named = |id: NameId| (NAMES[id as usize], self.read_place(Place::whole(id)).unwrap_or_default());
        let mut state = [STATE, HEAD, READ, NONBLANK, WORD].map(named).to_vec();
        if self.table.is_structured() {
            state.extend([X, PHASE].map(named));
            state.push(("system_zone", Value::list(SYSTEM_ZONE.map(|cell| self.cell_value(cell)))));
            state.push(("inside_statement", self.inside_statement.into()));
        } else {
            state.push(("word_start", self.word_cells().map(|cells| *cells.start()).into()));
        }
        state.into_iter().map(|(name, value)| (name.to_owned(), value)).collect()
    }

    pub fn write_place(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        let structured = self.table.is_structured();
        match (place.name, place.index) {
            (CELLS, Some(cell)) if structured && cell < BOM_CELL => {
                return Err(msg!("left-of-bom", cell = cell).into());
            }
            (CELLS, Some(cell)) => {
                let (cell, symbol) = (on_the_tape(cell)?, self.symbol_named(&word_of(value)?)?);
                self.tape.set(cell, symbol);
                if structured && cell >= 0 {
                    let strays = &mut Rc::make_mut(&mut self.extras).stray_markers;
                    if is_marker(symbol) {
                        strays.insert(cell)
                    } else {
                        strays.remove(&cell)
                    };
                }
            }
            (CELLS, None) => return Err(Problem::hinted(msg!("set-one-cell"))),
            (X, _) if structured => {
                let bits = value.integer_in(-128..=127)?;
                for (bit, cell) in BIT_CELLS.rev().enumerate() {
                    self.tape.set(cell, if bits >> bit & 1 == 1 { ONE } else { ZERO });
                }
            }
            (X, _) => return Err(msg!("tables-have-no-x").into()),
            (HEAD, _) if self.inside_statement => return Err(Problem::hinted(msg!("head-is-busy"))),
            (HEAD, _) => self.head = value.integer_in(tape::CELLS)?,
            (STATE, _) => self.enter_state(&word_of(value)?)?,
            (name, _) => return Err(Problem::hinted(msg!("only-read", name = NAMES[name as usize]))),
        }
        Ok(())
    }

    /// For the option `start`, and for `set state`.
    pub fn enter_state(&mut self, name: &str) -> Result<(), Problem> {
        let known = self.table.state_names.find(name);
        match self.table.format {
            Format::Structured => return Err(Problem::hinted(msg!("states-are-compiled"))),
            Format::Beaver if known.is_none_or(|id| self.table.states[id].halts) => {
                return Err(msg!("no-row", state = excerpt(name)).into());
            }
            Format::Quintuples if name.is_empty() || name == "*" || name.contains([' ', '\t', '\n', ';']) => {
                return Err(msg!("not-a-state", state = excerpt(name)).into());
            }
            _ => self.become_state(name, quintuples::halts(name)),
        }
        self.last = Last::Ordinary;
        Ok(())
    }

    fn symbol_named(&mut self, name: &str) -> Result<Symbol, Problem> {
        let symbols = &self.table.symbols;
        match self.table.format {
            Format::Structured => structured::readable(symbols, name),
            Format::Beaver => beaver::digit(symbols, name),
            Format::Quintuples
                if name.parse().is_ok_and(|only: char| only != '*' && !only.is_whitespace()) =>
            {
                let extra = || symbols.all().len() + Rc::make_mut(&mut self.extras).symbols.add(name);
                quintuples::numbered(symbols.find(name).unwrap_or_else(extra))
            }
            Format::Quintuples => Err(msg!("not-one-character", symbol = excerpt(name)).into()),
        }
    }
}
