//! The names that expressions use for Clingy8's state.

use super::CATALOGUE;
use super::step::{Clingy8, Slot};
use crate::machine::{Name, NameId, Place, Problem, Value};

// The ids below 256 are the tapes.
pub const REGISTERS: NameId = 256;
pub const CELL: NameId = 257;
pub const LPTR: NameId = 258;
pub const PPTR: NameId = 259;
pub const JPTR: NameId = 260;
pub const IP: NameId = 261;

pub fn tape(number: u8) -> NameId {
    number.into()
}

impl From<Slot> for Place {
    fn from(slot: Slot) -> Self {
        match slot {
            Slot::Cell { tape: number, cell } => Self::cell(tape(number), cell.into()),
            Slot::Register(register) => Self::cell(REGISTERS, register.into()),
        }
    }
}

impl Clingy8 {
    pub fn place_names(&self) -> Vec<Name> {
        let tapes =
            (0..self.tapes.len()).map(|number| Name::cells(format!("tape{number}"), number as NameId));
        let pointers = [("cell", CELL), ("lptr", LPTR), ("pptr", PPTR), ("jptr", JPTR), ("ip", IP)];
        let pointers = pointers.map(|(text, id)| Name::single(text, id));
        tapes.chain([Name::cells("reg", REGISTERS)]).chain(pointers).collect()
    }

    pub fn read_place(&self, place: Place) -> Result<Value, Problem> {
        Ok(match (place.name, place.index) {
            (CELL, _) => self.peek(self.current()).into(),
            (LPTR, _) => self.lptr.into(),
            (PPTR, _) => self.pptr.into(),
            (JPTR, _) => self.loops.last().copied().into(),
            (IP, _) => self.ip.into(),
            (REGISTERS, None) => Value::list(self.registers[..self.program.shape.registers].iter().copied()),
            (REGISTERS, Some(index)) => self.registers[self.register_index(index)?].into(),
            (tape, None) => Value::list(self.tapes[tape as usize].iter().copied()),
            (tape, Some(index)) => self.tapes[tape as usize][self.cell_index(tape, index)?].into(),
        })
    }

    pub fn write_place(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        match (place.name, place.index) {
            (CELL, _) => self.poke(self.lptr, self.pptr.into(), byte(value)?),
            (LPTR, _) => {
                let tape = value.integer_in(0..=self.tapes.len() as i64 - 1)? as u8;
                self.program.missing_cell(tape, self.pptr).map_or(Ok(()), Err)?;
                self.lptr = tape;
            }
            (PPTR, _) => {
                let cells = self.program.tape_length(self.lptr).min(256);
                self.pptr = value.integer_in(0..=cells as i64 - 1)? as u8;
            }
            (JPTR, _) => return Err(Problem::hinted(msg!("jptr-is-fixed"))),
            (IP, _) => {
                self.ip = value.integer_in(0..=self.tapes[0].len() as i64 - 1)? as usize;
                self.stopped = false;
            }
            (_, None) => return Err(Problem::hinted(msg!("set-one-cell"))),
            (REGISTERS, Some(index)) => {
                let content = if *value == Value::Null { None } else { Some(byte(value)?) };
                self.registers[self.register_index(index)?] = content;
            }
            (tape, Some(index)) => self.poke(tape as u8, self.cell_index(tape, index)?, byte(value)?),
        }
        Ok(())
    }

    fn cell_index(&self, tape: NameId, index: i64) -> Result<usize, Problem> {
        let length = self.tapes[tape as usize].len();
        let found = usize::try_from(index).ok().filter(|&index| index < length);
        found.ok_or_else(|| msg!("index-off-tape", tape = tape, index = index, last = length - 1).into())
    }

    fn register_index(&self, index: i64) -> Result<usize, Problem> {
        let shape = self.program.shape;
        let found = u8::try_from(index).ok().filter(|&register| shape.has_register(register));
        let complaint = || msg!("index-off-registers", index = index, last = shape.registers - 1).into();
        found.map(usize::from).ok_or_else(complaint)
    }
}

/// A number, or an ASCII character for its code.
fn byte(value: &Value) -> Result<u8, Problem> {
    match value {
        Value::Text(text) if text.len() == 1 => Ok(text.as_bytes()[0]),
        _ => value.integer_in(0..=255).map(|number| number as u8),
    }
}
