//! Works out once what a straight run of instructions does, so that it can be done at a stroke.
//!
//! The instructions are run on symbols: a value is a constant, or what a register or a cell held at the
//! start plus a constant. Whatever does not fit that, or talks to any device but CEM and COM, ends the
//! block. No sequence is known by name, so code from any compiler gains alike.

use rustc_hash::FxHashMap;

use super::code::{Code, Program};
use super::devices::{cem, com};
use super::isa::{self, CEM_PR, COM_PR};
use crate::machine::Traps;

/// What is left of a slice after its last whole block goes by single steps, so blocks stay short.
const MOST_STEPS: u32 = 768;
/// About 40 MB. Code that runs once would otherwise fill the memory with blocks.
const MOST_BLOCKS: usize = 150_000;
pub const MOST_REGISTERS: usize = 4;
pub const UNLINKED: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Zero,
    /// Counted from the register that is current at the start.
    Register(u8),
    /// Counted from the position at the start.
    Cell(i16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sum(pub Base, pub u8);

#[derive(Clone, Default)]
pub struct Block {
    pub steps: u32,
    /// The least and the greatest cell that the position visits, and where it ends.
    pub reach: (i16, i16),
    pub shift: i16,
    /// A cell's new value depends on no other cell, so these can be stored in any order.
    pub stores: Vec<(i16, Sum)>,
    pub registers: Vec<(u8, Sum)>,
    pub swaps: u8,
    pub port_register: u8,
    /// The address and the opcode of its last instruction.
    pub last: (usize, u8),
    pub condition: Option<Sum>,
    /// The next address if the condition is 0, and otherwise.
    pub exits: [usize; 2],
    /// The blocks at those addresses, once they have been looked up.
    pub links: [u32; 2],
    /// A trapped line begins where it does.
    pub is_trapped: bool,
}

#[derive(Default)]
pub struct Blocks {
    pub list: Vec<Block>,
    by_entry: FxHashMap<(usize, u8), u32>,
    /// The lines that no block runs into.
    traps: Traps,
}

impl Blocks {
    /// Blocks that are cut at lines serve a run with no lines trapped just as well.
    #[inline]
    pub fn prepare(&mut self, traps: &Traps) {
        if self.list.len() > MOST_BLOCKS || (traps.has_lines() && !traps.has_same_lines(&self.traps)) {
            *self = Self { traps: traps.clone(), ..Self::default() };
        }
    }

    pub fn at(&mut self, address: usize, port_register: u8, code: &Code, program: &Program) -> u32 {
        *self.by_entry.entry((address, port_register)).or_insert_with(|| {
            self.list.push(trace(address, port_register, code, program, &self.traps));
            self.list.len() as u32 - 1
        })
    }
}

/// A block in the making, and the commands that its devices are in the middle of.
#[derive(Clone)]
struct Tracer {
    block: Block,
    cem_pending: Option<u8>,
    direction: Option<u8>,
}

fn trace(address: usize, port_register: u8, code: &Code, program: &Program, traps: &Traps) -> Block {
    let is_trapped = |address: usize| {
        traps.has_lines()
            && code.entered_line(address, &program.source).is_some_and(|line| traps.has_line(line))
    };
    let block = Block {
        port_register,
        exits: [address; 2],
        links: [UNLINKED; 2],
        is_trapped: is_trapped(address),
        ..Block::default()
    };
    let start = Tracer { block, cem_pending: None, direction: None };
    // A block must end where no device is in the middle of a command. The first pass finds the last such place.
    let (mut scout, mut length) = (start.clone(), 0);
    while scout.block.steps < MOST_STEPS && scout.step(&code.bytes, program.shape.registers).is_some() {
        if scout.cem_pending.is_none() && scout.direction.is_none() {
            length = scout.block.steps;
        }
        if scout.block.condition.is_some() || is_trapped(scout.block.exits[0]) {
            break;
        }
    }
    let mut tracer = start;
    for _ in 0..length {
        tracer.step(&code.bytes, program.shape.registers);
    }
    tracer.block.registers.retain(|&(register, value)| value != Sum(Base::Register(register), 0));
    tracer.block
}

fn find<K: PartialEq + Copy>(entries: &[(K, Sum)], key: K) -> Option<usize> {
    entries.iter().position(|&(known, _)| known == key)
}

fn assign<K: PartialEq + Copy>(entries: &mut Vec<(K, Sum)>, key: K, value: Sum) {
    match find(entries, key) {
        Some(index) => entries[index].1 = value,
        None => entries.push((key, value)),
    }
}

impl Tracer {
    /// `None` if the instruction cannot be part of a block; the tracer is then of no more use.
    fn step(&mut self, bytes: &[u8], registers: usize) -> Option<()> {
        let Block { swaps, exits: [address, _], shift, .. } = self.block;
        let opcode = *bytes.get(address)?;
        let acc = find(&self.block.registers, swaps)
            .map_or(Sum(Base::Register(swaps), 0), |index| self.block.registers[index].1);
        (self.block.exits, self.block.last) = ([address + 1; 2], (address, opcode));
        self.block.steps += 1;
        let value = match (opcode, acc) {
            (isa::PASS, _) => return Some(()),
            (isa::CUR, _) => {
                let (register, length) = isa::read_number(bytes[address + 1..].iter().copied())
                    .filter(|&(register, _)| register <= 4)?;
                (self.block.port_register, self.block.exits) = (register as u8, [address + 1 + length; 2]);
                return Some(());
            }
            (isa::SWAP, _) => {
                self.block.swaps = ((usize::from(swaps) + 1) % registers) as u8;
                return Some(());
            }
            (isa::WR, _) if self.block.port_register == CEM_PR => return self.write_to_cem(acc),
            (isa::WR, _) if self.block.port_register == COM_PR => return self.write_to_com(acc, bytes),
            (isa::READ, _) if self.block.port_register == CEM_PR => {
                self.cem_pending.take().filter(|&pending| pending == cem::GET_VAL)?;
                find(&self.block.stores, shift)
                    .map_or(Sum(Base::Cell(shift), 0), |index| self.block.stores[index].1)
            }
            (isa::INC | isa::DEC, Sum(base, added)) => Sum(base, isa::compute(opcode, added)?),
            (isa::ZER, Sum(_, value)) | (_, Sum(Base::Zero, value)) => {
                Sum(Base::Zero, isa::compute(opcode, value)?)
            }
            _ => return None,
        };
        assign(&mut self.block.registers, swaps, value);
        (self.block.registers.len() <= MOST_REGISTERS).then_some(())
    }

    fn write_to_cem(&mut self, value: Sum) -> Option<()> {
        let block = &mut self.block;
        match (self.cem_pending.take(), value) {
            (Some(cem::SET_VAL), Sum(Base::Cell(other), _)) if other != block.shift => return None,
            (Some(cem::SET_VAL), _) => assign(&mut block.stores, block.shift, value),
            (None, Sum(Base::Zero, command @ (cem::GET_VAL | cem::SET_VAL))) => {
                self.cem_pending = Some(command)
            }
            (None, Sum(Base::Zero, cem::PREV)) => block.shift -= 1,
            (None, Sum(Base::Zero, cem::NEXT)) => block.shift += 1,
            _ => return None,
        }
        block.reach = (block.reach.0.min(block.shift), block.reach.1.max(block.shift));
        Some(())
    }

    fn write_to_com(&mut self, value: Sum, bytes: &[u8]) -> Option<()> {
        match (self.direction.take(), value) {
            (None, Sum(Base::Zero, direction @ (com::BACKWARD | com::FORWARD))) => {
                self.direction = Some(direction)
            }
            (None, _) => return None,
            (Some(direction), _) => {
                let (after, target) = com::exits(bytes, self.block.exits[0], direction)?;
                self.block.exits =
                    if direction == com::FORWARD { [target?, after] } else { [after, target?] };
                self.block.condition = Some(value);
            }
        }
        Some(())
    }
}
