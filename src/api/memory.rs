//! The registers and tapes of a plugged machine.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::CATALOGUE;
use crate::machine::{self, Name, NameId, Pages, Problem, Scale, Value};

/// A register, or a cell of a tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place(pub(super) machine::Place);

/// A row of cells, numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tape(pub(super) NameId);

impl Tape {
    /// One of its cells. A step that uses a cell past either end faults.
    pub fn cell(self, index: i64) -> Place {
        Place(machine::Place::cell(self.0, index))
    }
}

/// A register or a tape, as it was declared. Its position among them is its [`NameId`].
pub struct Part {
    pub name: String,
    /// `None` for a register.
    pub length: Option<i64>,
    pub values: RangeInclusive<i64>,
    pub head: Option<Place>,
}

#[derive(Clone)]
pub struct Memory {
    pub parts: Rc<[Part]>,
    cells: Vec<Pages<i64, 64>>,
}

impl Memory {
    pub fn new(parts: Vec<Part>) -> Self {
        Self { cells: vec![Pages::default(); parts.len()], parts: parts.into() }
    }

    pub fn names(&self) -> Vec<Name> {
        let name = |(id, part): (NameId, &Part)| Name {
            text: part.name.clone(),
            id,
            has_cells: part.length.is_some(),
        };
        (0..).zip(self.parts.iter()).map(name).collect()
    }

    /// The part's number, and the cell's.
    fn locate(&self, place: machine::Place) -> Result<(usize, usize), Problem> {
        let part = &self.parts[place.name as usize];
        match (part.length, place.index) {
            (None, _) => Ok((place.name as usize, 0)),
            (Some(length), Some(index)) if (0..length).contains(&index) => {
                Ok((place.name as usize, index as usize))
            }
            (Some(length), Some(index)) => {
                Err(Problem::hinted(msg!("off-tape", tape = &part.name, index = index, last = length - 1)))
            }
            (Some(_), None) => Err(msg!("needs-cell", tape = &part.name).into()),
        }
    }

    pub fn get(&self, place: machine::Place) -> Result<i64, Problem> {
        self.locate(place).map(|(part, cell)| self.cells[part].get(cell))
    }

    /// Gives the old value.
    pub fn set(&mut self, place: machine::Place, value: &Value) -> Result<i64, Problem> {
        let (part, cell) = self.locate(place)?;
        let number = value.integer_in(self.parts[part].values.clone()).map_err(|problem| {
            problem.within(|cause| msg!("in-place", place = place.spelling(&self.names()), cause = cause))
        })?;
        Ok(std::mem::replace(self.cells[part].at(cell), number))
    }

    /// A tape as a whole is the list of its used cells.
    pub fn value(&self, place: machine::Place) -> Result<Value, Problem> {
        match (self.parts[place.name as usize].length, place.index) {
            (Some(_), None) => {
                let cells = &self.cells[place.name as usize];
                Ok(Value::list((0..self.used(place.name)).map(|cell| cells.get(cell))))
            }
            _ => self.get(place).map(Value::from),
        }
    }

    /// How many cells there are up to the last that is not 0.
    pub fn used(&self, tape: NameId) -> usize {
        self.cells[tape as usize].filled().next_back().map_or(0, |(last, _)| last + 1)
    }

    pub fn head(&self, tape: NameId) -> Option<i64> {
        self.get(self.parts[tape as usize].head?.0).ok()
    }

    pub fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of_val(&self.cells[..]));
        self.cells.iter().for_each(|cells| cells.weigh(scale));
    }
}
