//! One step of a plugged machine, with a journal of what it did.

use super::memory::Memory;
use super::{CATALOGUE, Place, Words};
use crate::machine::{self, Ending, Peek, Problem};

/// All that a statement can see and change.
pub struct Step<'a> {
    pub(super) memory: &'a mut Memory,
    pub(super) input: Peek<'a>,
    pub(super) journal: &'a mut Journal,
}

/// It is used again from step to step, so that a step allocates nothing.
#[derive(Default)]
pub struct Journal {
    /// The step is on screen.
    pub is_explained: bool,
    pub reads: Vec<machine::Place>,
    /// Each with its old value.
    pub writes: Vec<(machine::Place, i64)>,
    pub consumed: usize,
    pub output: Vec<u8>,
    pub next: usize,
    pub words: Vec<Words>,
}

impl Journal {
    pub fn begin(&mut self, statement: usize) {
        self.writes.clear();
        self.output.clear();
        (self.consumed, self.next) = (0, statement + 1);
    }
}

impl Step<'_> {
    /// A place's value.
    pub fn get(&mut self, place: Place) -> Result<i64, Fault> {
        if self.journal.is_explained {
            self.journal.reads.push(place.0);
        }
        self.memory.get(place.0).map_err(Fault::of)
    }

    /// Stores a value. One that the place cannot hold is a fault.
    pub fn set(&mut self, place: Place, value: i64) -> Result<(), Fault> {
        let old = self.memory.set(place.0, &value.into()).map_err(Fault::of)?;
        self.journal.writes.push((place.0, old));
        Ok(())
    }

    /// The next byte of input; `None` at its end. If the byte may yet be typed, the error makes the machine
    /// wait, and the step is tried again.
    pub fn read_byte(&mut self) -> Result<Option<u8>, Fault> {
        let byte = self.input.bytes.get(self.journal.consumed).copied();
        if byte.is_none() && !self.input.closed {
            return Err(Fault(Box::new(Ending::Waiting(msg!("wants-input")))));
        }
        self.journal.consumed += usize::from(byte.is_some());
        Ok(byte)
    }

    /// Adds to the program's output.
    pub fn print(&mut self, output: impl AsRef<[u8]>) {
        self.journal.output.extend_from_slice(output.as_ref());
    }

    /// Names the statement that runs next. Past the last one, the machine halts.
    pub fn jump(&mut self, statement: usize) {
        self.journal.next = statement;
    }

    /// Makes this step the last.
    pub fn halt(&mut self) {
        self.jump(usize::MAX);
    }

    /// Says in plain words what the step does. `words` is called only for a step that is on screen.
    pub fn explain(&mut self, words: impl FnOnce() -> Words) {
        if self.journal.is_explained {
            self.journal.words.push(words());
        }
    }
}

/// Why a step cannot be made.
#[derive(Debug)]
pub struct Fault(pub(super) Box<Ending>);

impl Fault {
    /// A run-time error, with a hint at the cure.
    pub fn new(message: Words, hint: Words) -> Self {
        Self::of(message.with_hint(hint))
    }

    fn of(problem: Problem) -> Self {
        Self(Box::new(Ending::Faulted(problem)))
    }
}
