//! The names that expressions use. They resolve in the innermost frame, and reading never warns or faults.

use super::CATALOGUE;
use super::engine::{Engine, Spot};
use super::heap::{OFFSET_MASK, SHIFT};
use super::syntax::{Complex, Variable};
use crate::machine::{Name, NameId, Place, Problem, Value};

const COUNTERS: [&str; 6] = ["$blocks", "$bytes", "$uninit", "$depth", "$zero", "$borrow"];
pub const ZERO: NameId = 4;
pub const BORROW: NameId = 5;

/// An id is one of these kinds, shifted, plus an index into the program's variables or complexes. Kind 0 is
/// the counters.
#[derive(Clone, Copy)]
pub enum Kind {
    Variable = 1,
    Symbols,
    Words,
    Cardinality,
    Capacity,
    /// The rest have no spelling: `pin` makes them, so that a place stays the same across calls.
    Local,
    At,
    ComplexAt,
}

const KIND_SHIFT: u32 = 28;

pub fn id(kind: Kind, index: usize) -> NameId {
    (kind as u32) << KIND_SHIFT | index as u32
}

pub enum Named<'a> {
    Counter(usize),
    Variable(&'a Variable),
    /// A complex's number, and the size of its elements.
    Elements(u64, u8),
    /// A complex's number, and the index of a cell of its struct.
    Field(u64, u64),
    /// A variable of the frame whose serial number is the index.
    Local(&'a Variable),
    /// The cell of this size whose address is the index.
    At(u8),
    /// The complex with elements of this size whose struct's address is the index.
    ComplexAt(u8),
}

impl Engine {
    pub fn named(&self, name: NameId) -> Named<'_> {
        let index = (name & ((1 << KIND_SHIFT) - 1)) as usize;
        match name >> KIND_SHIFT {
            0 => Named::Counter(index),
            1 => Named::Variable(&self.program.variables[index]),
            kind @ (2 | 3) => Named::Elements(self.program.complexes[index], if kind == 2 { 1 } else { 8 }),
            kind @ (4 | 5) => Named::Field(self.program.complexes[index], u64::from(kind) - 4),
            6 => Named::Local(&self.program.variables[index]),
            7 => Named::At(index as u8),
            _ => Named::ComplexAt(index as u8),
        }
    }

    pub fn all_names(&self) -> Vec<Name> {
        let mut names = Vec::new();
        for (index, variable) in self.program.variables.iter().enumerate() {
            let spelled = |letter: char| match *variable {
                Variable::Struct(complex) => Some(Variable::Struct(Complex { letter, ..complex })),
                Variable::Buffer(complex) => Some(Variable::Buffer(Complex { letter, ..complex })),
                Variable::Plain(_) => (letter == 'L').then(|| variable.clone()),
            };
            names.extend(
                ['L', 'F', 'c']
                    .into_iter()
                    .filter_map(spelled)
                    .map(|spelling| Name::cells(spelling.to_string(), id(Kind::Variable, index))),
            );
        }
        // What a user is likeliest to want comes first, since hints list only the first few.
        names.sort_by_key(|name| {
            name.text.ends_with("_struct")
                || name.text.ends_with("_buffer")
                || name.text.starts_with("cyaz_t")
        });
        let complexes = self.program.complexes.iter().enumerate().flat_map(|(index, number)| {
            let kinds =
                [('F', Kind::Symbols), ('L', Kind::Words), ('Q', Kind::Cardinality), ('S', Kind::Capacity)];
            kinds.map(|(letter, kind)| Name {
                text: format!("{letter}{number}"),
                id: id(kind, index),
                has_cells: letter < 'Q',
            })
        });
        complexes.chain(names).chain((0..).zip(COUNTERS).map(|(id, text)| Name::single(text, id))).collect()
    }

    pub fn variable_place(&self, variable: &Variable) -> Place {
        Place::whole(id(Kind::Variable, self.program.variable_ids[&variable.identity()] as usize))
    }

    pub fn complex_name(&self, kind: Kind, number: u64) -> NameId {
        id(kind, self.program.complexes.partition_point(|&known| known < number))
    }

    pub fn slot_at(&self, level: usize, variable: &Variable) -> Option<usize> {
        self.program.routines[self.stack.frame_at(level).routine].slot_of(variable)
    }

    pub fn value_at(&self, level: usize, variable: &Variable) -> Option<u64> {
        self.stack.variable(level, self.slot_at(level, variable)?)
    }

    pub fn struct_slot(&self, level: usize, number: u64) -> Option<usize> {
        self.slot_at(level, &Variable::Struct(Complex { number, letter: 'c' }))
    }

    pub fn struct_of(&self, level: usize, number: u64) -> Option<u64> {
        self.stack.variable(level, self.struct_slot(level, number)?)
    }

    fn address_of(&self, base: u64, index: i64, size: u8, writing: bool) -> Option<u64> {
        self.reach(base, u128::try_from(index).ok()? * u128::from(size), size.into(), writing)
    }

    /// A cell that exists and is written.
    pub fn peek(&self, base: u64, index: i64, size: u8) -> Option<u64> {
        let (value, is_written) = self.cell(self.address_of(base, index, size, false)?, size);
        is_written.then_some(value)
    }

    /// A place that is one cell: its block's address, its index and its size.
    fn cell_of(&self, place: Place) -> Option<(u64, i64, u8)> {
        Some(match self.named(place.name) {
            Named::Variable(variable) => (self.value_at(0, variable)?, place.index?, 8),
            Named::Field(number, index) => (self.struct_of(0, number)?, index as i64, 8),
            Named::Elements(number, size) => {
                (self.peek(self.struct_of(0, number)?, 2, 8)?, place.index?, size)
            }
            Named::At(size) => (
                place.index? as u64 & !OFFSET_MASK,
                (place.index? & OFFSET_MASK as i64) / i64::from(size),
                size,
            ),
            _ => return None,
        })
    }

    /// A place that is a whole complex: its struct's address, and the size of its elements.
    fn complex_of(&self, place: Place) -> Option<(u64, u8)> {
        match (self.named(place.name), place.index) {
            (Named::Elements(number, size), None) => Some((self.struct_of(0, number)?, size)),
            (Named::ComplexAt(size), Some(head)) => Some((head as u64, size)),
            _ => None,
        }
    }

    pub fn pinned(&self, place: Place) -> Option<Place> {
        if let (Named::Variable(_), None) = (self.named(place.name), place.index) {
            return Some(Place::cell(
                place.name - id(Kind::Variable, 0) + id(Kind::Local, 0),
                self.stack.frame.serial as i64,
            ));
        }
        if let Some((head, size)) = self.complex_of(place) {
            return Some(Place::cell(id(Kind::ComplexAt, size.into()), head as i64));
        }
        // If the variable that the program itself indexes has gone stale, that is the cell in question.
        let through_variable = || match self.named(place.name) {
            Named::Elements(number, size) => Some((
                self.value_at(0, &Variable::Buffer(Complex { number, letter: 'c' }))?,
                place.index?,
                size,
            )),
            _ => None,
        };
        let (base, index, size) = through_variable()
            .filter(|(base, ..)| {
                self.heap.was_made(base >> SHIFT) && self.heap.block(base >> SHIFT).is_none()
            })
            .or_else(|| self.cell_of(place))
            .filter(|(base, ..)| base & OFFSET_MASK == 0)?;
        let offset =
            index.checked_mul(size.into()).filter(|offset| (0..=OFFSET_MASK as i64).contains(offset))?;
        Some(Place::cell(id(Kind::At, size.into()), base as i64 + offset))
    }

    pub fn read_place(&self, place: Place) -> Result<Value, Problem> {
        const MOST_LISTED: u64 = 1 << 21;
        if let Some((head, size)) = self.complex_of(place) {
            let Some((count, buffer)) = self.peek(head, 0, 8).zip(self.peek(head, 2, 8)) else {
                return Ok(Value::Null);
            };
            let elements = (0..count).map(|index| self.peek(buffer, index as i64, size));
            return Ok(match count.checked_mul(size.into()) {
                bytes
                    if count > 0 && bytes.and_then(|bytes| self.reach(buffer, 0, bytes, false)).is_none() =>
                {
                    Value::Null
                }
                _ if size == 1 => String::from_utf8_lossy(
                    &elements.map(|byte| byte.unwrap_or(0) as u8).collect::<Vec<u8>>(),
                )
                .into_owned()
                .into(),
                _ if count > MOST_LISTED => return Err(msg!("name-a-range").into()),
                _ => Value::list(elements),
            });
        }
        Ok(match (self.named(place.name), place.index) {
            (Named::Counter(index @ 0..4), _) => {
                [self.heap.live as u64, self.heap.bytes, self.blind_reads, self.stack.depth() as u64][index]
                    .into()
            }
            (Named::Counter(index), _) => {
                if index == ZERO as usize { self.flags.zero } else { self.flags.borrow }.into()
            }
            (Named::Variable(variable), None) => self.value_at(0, variable).into(),
            (Named::Local(variable), Some(serial)) => {
                self.stack.level_of(serial as u64).and_then(|level| self.value_at(level, variable)).into()
            }
            _ => self.cell_of(place).and_then(|(base, index, size)| self.peek(base, index, size)).into(),
        })
    }

    pub fn write_place(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        let word = |value: &Value| {
            if let Value::Int(number) = *value {
                Ok(number as u64)
            } else {
                Err(Problem::from(msg!("needs-word", value = value.brief())))
            }
        };
        if let Some((head, size)) = self.complex_of(place) {
            let elements: Vec<u64> = match value {
                Value::List(items) => items.iter().map(word).collect::<Result<_, _>>()?,
                Value::Text(text) if size == 1 => text.bytes().map(u64::from).collect(),
                Value::Int(number) if size == 1 => number.to_string().bytes().map(u64::from).collect(),
                _ => return Err(Problem::hinted(msg!("needs-elements", value = value.brief()))),
            };
            let (capacity, buffer) = self
                .peek(head, 1, 8)
                .zip(self.peek(head, 2, 8))
                .filter(|_| self.heap.block(head >> SHIFT).is_some())
                .ok_or_else(|| msg!("no-such-cell"))?;
            let count = elements.len() as u64;
            if count > capacity
                || (count > 0 && self.reach(buffer, 0, count * u64::from(size), true).is_none())
            {
                return Err(msg!("does-not-fit", count = count, capacity = capacity).into());
            }
            (0..).zip(elements).for_each(|(index, element): (u64, u64)| {
                self.heap.store(buffer + index * u64::from(size), size, element)
            });
            self.heap.store(head, 8, count);
            return Ok(());
        }
        match (self.named(place.name), place.index) {
            (Named::Counter(index), _) => return Err(msg!("only-read", name = COUNTERS[index]).into()),
            (Named::Variable(variable), None) | (Named::Local(variable), _) => {
                let slot = self
                    .slot_at(0, variable)
                    .ok_or_else(|| msg!("not-in-this-subroutine", name = variable.to_string()))?;
                self.stack.variables[slot] = if *value == Value::Null { None } else { Some(word(value)?) };
            }
            _ => {
                let cell = self
                    .cell_of(place)
                    .and_then(|(base, index, size)| Some((self.address_of(base, index, size, true)?, size)));
                let (address, size) = cell.ok_or_else(|| msg!("no-such-cell"))?;
                self.heap.store(address, size, word(value)?);
            }
        }
        Ok(())
    }

    /// The places of the innermost frame that a spot is, each with its spelling.
    pub fn places_of(&self, spot: Spot) -> Vec<(Place, String)> {
        let routine = &self.program.routines[self.stack.frame.routine];
        let (address, size) = match spot {
            Spot::Variable(slot) => {
                return routine
                    .variables
                    .get(slot as usize)
                    .map(|variable| {
                        (self.variable_place(variable), routine.spelling(slot as usize).to_string())
                    })
                    .into_iter()
                    .collect();
            }
            Spot::Cell { address, size } => (address, size),
        };
        let (base, offset) = (address & !OFFSET_MASK, (address & OFFSET_MASK) as i64);
        let of_complex = |complex: &Complex| {
            let (head, number) = (self.struct_of(0, complex.number)?, complex.number);
            let (kind, index) = (
                if complex.letter == 'F' { Kind::Symbols } else { Kind::Words },
                offset / i64::from(complex.element_size()),
            );
            match (head == base && size == 8, offset) {
                (true, 0) => {
                    Some((Place::whole(self.complex_name(Kind::Cardinality, number)), format!("Q{number}")))
                }
                (true, 8) => {
                    Some((Place::whole(self.complex_name(Kind::Capacity, number)), format!("S{number}")))
                }
                _ => (self.peek(head, 2, 8) == Some(base)).then(|| {
                    (Place::cell(self.complex_name(kind, number), index), format!("{complex}[{index}]"))
                }),
            }
        };
        routine.complexes.iter().take(200).filter_map(of_complex).collect()
    }

    pub fn spell(&self, spot: Spot) -> String {
        match (self.places_of(spot).into_iter().next(), spot) {
            (Some((_, spelling)), _) => spelling,
            (None, Spot::Cell { address, size }) => format!(
                "{}[{}]",
                self.show(address & !OFFSET_MASK),
                (address & OFFSET_MASK) / u64::from(size)
            ),
            (None, Spot::Variable(_)) => String::new(),
        }
    }

    pub fn everything(&self) -> Vec<(String, Value)> {
        let mut state: Vec<(String, Value)> = (0..)
            .zip(COUNTERS)
            .map(|(id, name)| (name.to_owned(), self.read_place(Place::whole(id)).unwrap_or_default()))
            .collect();
        state.extend(
            [("address", self.address as u64), ("random", self.random), ("blocks_made", self.heap.made)]
                .map(|(name, value)| (name.to_owned(), value.into())),
        );
        for level in 0..self.stack.depth() {
            let routine = &self.program.routines[self.stack.frame_at(level).routine];
            let variables = (0..routine.variables.len()).map(|slot| {
                Value::list([
                    Value::from(routine.spelling(slot).to_string()),
                    self.stack.variable(level, slot).into(),
                ])
            });
            state.push((format!("frame {level}: {}", routine.written.name), Value::list(variables)));
        }
        for (number, block) in self.heap.blocks() {
            let hex = |(index, word): (usize, super::heap::Word)| {
                let bytes = (0..8).map(|byte| {
                    if word.written >> byte & 1 == 1 {
                        format!("{:02x}", word.bytes[byte])
                    } else {
                        "??".into()
                    }
                });
                format!(" {}:{}", 8 * index, bytes.collect::<String>())
            };
            state.push((
                format!("#{number}"),
                (block.size.to_string() + &block.words().map(hex).collect::<String>()).into(),
            ));
        }
        state
    }
}
