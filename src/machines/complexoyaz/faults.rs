//! Why a step cannot be made, and the words for it.

use super::CATALOGUE;
use super::engine::{Engine, Spot};
use super::heap::{MOST_LIVE, OFFSET_MASK, SHIFT, STRINGS};
use super::syntax::{Variable, Verb};
use crate::machine::{Console, Ending, Problem};
use crate::text::Message;

pub enum Fault {
    Halt,
    Input,
    /// `pointer` is the slot of the cell's base.
    Cell {
        pointer: u32,
        base: u64,
        index: u64,
        size: u8,
        writing: bool,
    },
    Bytes {
        base: u64,
        offset: u64,
        length: u64,
        writing: bool,
    },
    Free(u64),
    Memory(u64),
    DivisionByZero,
    DivisionOverflow,
    StackOverflow,
    /// An `error`, by the index of its text.
    Own(usize),
}

impl Engine {
    /// A word as the panes show it: an address is its block's number.
    pub fn show(&self, word: u64) -> String {
        match (word >> SHIFT, word & OFFSET_MASK) {
            (number, 0) if self.heap.was_made(number) => format!("#{number}"),
            (number @ STRINGS.., 0) if self.size_of(number).is_some() => format!("#s{}", number - STRINGS),
            _ => word.to_string(),
        }
    }

    fn line_at(&self, address: usize) -> u32 {
        self.program.statement_at(address).line
    }

    /// A block's size, and the lines that made and freed it.
    fn story_of(&self, base: u64) -> Message {
        let (number, block) = (base >> SHIFT, self.show(base));
        let origin = |maker: Option<usize>| {
            maker.map_or_else(
                || msg!("made-at-start"),
                |maker| msg!("made-on-line", line = self.line_at(maker)),
            )
        };
        match (self.heap.block(number), self.heap.freed(number), self.size_of(number)) {
            (Some(live), ..) => {
                msg!("block-live", block = block, size = live.size, origin = origin(live.maker()))
            }
            (.., Some(size)) => msg!("block-string", size = size),
            (_, Some(freed), _) => msg!(
                "block-freed",
                block = block,
                size = freed.size,
                origin = origin(freed.maker),
                line = self.line_at(freed.freer)
            ),
            _ => msg!("block-forgotten", block = block),
        }
    }

    fn bad_access(&self, what: Message, base: u64, writing: bool, name: Option<String>) -> Problem {
        let number = base >> SHIFT;
        let problem = match self.size_of(number) {
            _ if base == 0 => Problem::hinted(msg!("null-address", what = what)),
            size if base & OFFSET_MASK != 0 || (size.is_none() && !self.heap.was_made(number)) => {
                return Problem::hinted(msg!("address-arithmetic", what = what, address = base));
            }
            None => msg!("use-after-free", what = what, story = self.story_of(base)).into(),
            Some(_) if writing && number > STRINGS => msg!("read-only", what = what).into(),
            Some(_) => return msg!("out-of-bounds", what = what, story = self.story_of(base)).into(),
        };
        match name.filter(|_| base != 0 && number < STRINGS) {
            Some(name) => problem.hint(msg!("find-the-free", place = name)),
            None => problem,
        }
    }

    pub fn ending(&self, fault: Fault) -> Ending {
        let routine = &self.program.routines[self.stack.frame.routine];
        Ending::Faulted(match fault {
            Fault::Halt => return Ending::Halted(None),
            Fault::Input => return Ending::Waiting(msg!("awaits-input")),
            Fault::Cell { pointer, base, index, size, writing } => {
                let (what, name) = match (routine.spelling(pointer as usize), index) {
                    (Variable::Buffer(complex), _) => (
                        msg!("element-of", complex = complex.to_string(), index = index),
                        format!("{complex}[{index}]"),
                    ),
                    (Variable::Struct(complex), 0..3) if size == 8 => (
                        msg!(format!("field-{index}"), complex = complex.to_string()),
                        format!("Q{}", complex.number),
                    ),
                    (pointer, _) => (
                        msg!("cell-of", size = size, pointer = pointer.to_string(), index = index),
                        format!("{pointer}[0]"),
                    ),
                };
                self.bad_access(what, base, writing, Some(name))
            }
            Fault::Bytes { base, offset, length, writing } => {
                self.bad_access(msg!("bytes-of", count = length, offset = offset), base, writing, None)
            }
            Fault::Free(address) if address & OFFSET_MASK == 0 && self.heap.was_made(address >> SHIFT) => {
                match self.heap.block(address >> SHIFT) {
                    None => msg!("double-free", story = self.story_of(address)).into(),
                    Some(_) => msg!("bad-free-of-holder", block = self.show(address)).into(),
                }
            }
            Fault::Free(address) => msg!("bad-free", address = self.show(address)).into(),
            Fault::Memory(_) if !self.heap.can_make_a_block() => {
                msg!("out-of-blocks", live = MOST_LIVE, made = STRINGS - 1).into()
            }
            Fault::Memory(size) => Problem::hinted(msg!(
                "out-of-memory",
                size = size,
                live = self.heap.bytes,
                limit = self.heap.limit
            )),
            Fault::DivisionByZero => msg!("division-by-zero").into(),
            Fault::DivisionOverflow => msg!("division-overflow").into(),
            Fault::StackOverflow => Problem::hinted(msg!("stack-overflow", depth = self.stack.depth())),
            Fault::Own(index) => {
                let text = String::from_utf8_lossy(&self.program.complaints[index]);
                let statement = self.program.statement_at(self.address);
                let is_ours = self
                    .program
                    .operation_of(statement)
                    .is_some_and(|operation| matches!(operation.verb, Verb::Lowered(_)));
                // The lowerings' own complaints are told apart by one word, and have a translation.
                let word = ["string", "inserting", "Index", "removing", "first", "second"]
                    .into_iter()
                    .find(|word| is_ours && text.contains(word));
                msg!("own-error", text = &*text, word = word.unwrap_or("")).into()
            }
        })
    }

    #[cold]
    pub fn warn_of_blind_read(&self, address: usize, spot: Spot, console: &mut Console) {
        let statement = self.program.statement_at(address);
        console.warn_at("blind", Some(statement.span), Some(statement.line), || match spot {
            Spot::Variable(slot) => msg!(
                "unset-variable",
                name = self.program.routines[statement.routine as usize].spelling(slot as usize).to_string()
            )
            .into(),
            Spot::Cell { .. } => msg!("unwritten-cell", name = self.spell(spot)).into(),
        });
    }

    pub fn warn_of_leaks(&self, console: &mut Console) {
        let mut leaks: std::collections::BTreeMap<u32, (usize, usize, u64)> = Default::default();
        for (maker, size) in self.heap.blocks().filter_map(|(_, block)| Some((block.maker()?, block.size))) {
            let (_, count, bytes) = leaks.entry(self.line_at(maker)).or_insert((maker, 0, 0));
            (*count, *bytes) = (*count + 1, *bytes + u64::from(size));
        }
        for (line, (maker, count, bytes)) in leaks {
            console.warn_at("leak", Some(self.program.statement_at(maker).span), Some(line), || {
                Problem::hinted(msg!("leak", count = count, size = bytes))
            });
        }
    }
}
