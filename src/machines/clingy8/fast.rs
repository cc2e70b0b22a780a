//! The fast path: pre-decoded instructions on ordinary memory. At anything else (input, output, a
//! warning, a trap, changed code) it stops, and the plain step takes that one instruction.

use std::rc::Rc;

use super::instruction::{Instruction, Interface, Operand, Operation};
use super::places;
use super::program::{Shape, Statement};
use super::step::{Clingy8, IO_TAPE, READ_NUMBER};
use crate::machine::Traps;

#[derive(Clone, Copy)]
pub struct FastOp {
    kind: Kind,
    operand: u8,
    /// For a bracket, the index of its partner.
    partner: u32,
    address: u32,
    /// The line that this statement is the first of, or 0.
    enters: u32,
}

#[derive(Clone, Copy)]
enum Kind {
    Point,
    AddNumber,
    AddCell,
    AddRegister,
    SubtractCell,
    SubtractRegister,
    LoadNumber,
    LoadCell,
    LoadRegister,
    StoreCell,
    StoreRegister,
    SwapCell,
    SwapRegister,
    Open,
    Close,
    Plain,
}

/// One op a statement, and a last one that stands for the end of the program.
pub fn compile(statements: &[Statement], shape: Shape) -> Vec<FastOp> {
    let mut ops: Vec<FastOp> = Vec::with_capacity(statements.len() + 1);
    let mut open_loops = Vec::new();
    for (index, statement) in statements.iter().enumerate() {
        let (kind, operand) = classify(statement.instruction, shape);
        let enters = if statement.first_on_line { statement.line } else { 0 };
        ops.push(FastOp { kind, operand, partner: 0, address: statement.address as u32, enters });
        match statement.instruction {
            Instruction::Open => open_loops.push(index),
            Instruction::Close => {
                if let Some(open) = open_loops.pop() {
                    (ops[open].partner, ops[index].partner) = (index as u32, open as u32);
                }
            }
            _ => {}
        }
    }
    let end = statements.last().map_or(0, |last| last.address + last.instruction.size());
    ops.push(FastOp { kind: Kind::Plain, operand: 0, partner: 0, address: end as u32, enters: 0 });
    ops
}

fn classify(instruction: Instruction, shape: Shape) -> (Kind, u8) {
    use {Interface::*, Operation::*};
    let (operation, Operand(interface, operand)) = match instruction {
        Instruction::Open => return (Kind::Open, 0),
        Instruction::Close => return (Kind::Close, 0),
        Instruction::Bare(Operand(Cell, cell)) if usize::from(cell) < shape.tape_size => {
            return (Kind::Point, cell);
        }
        Instruction::Apply(operation, operand) => (operation, operand),
        _ => return (Kind::Plain, 0),
    };
    let kind = match (operation, interface) {
        (_, Cell) if usize::from(operand) >= shape.tape_size => Kind::Plain,
        (_, Register) if usize::from(operand) >= shape.registers => Kind::Plain,
        (Subtract, Number) => return (Kind::AddNumber, operand.wrapping_neg()),
        (Add, Number) => Kind::AddNumber,
        (Add, Cell) => Kind::AddCell,
        (Add, Register) => Kind::AddRegister,
        (Subtract, Cell) => Kind::SubtractCell,
        (Subtract, Register) => Kind::SubtractRegister,
        (Load, Number) => Kind::LoadNumber,
        (Load, Cell) => Kind::LoadCell,
        (Load, Register) => Kind::LoadRegister,
        (Store, Cell) => Kind::StoreCell,
        (Store, Register) => Kind::StoreRegister,
        (Swap, Cell) => Kind::SwapCell,
        (Swap, Register) => Kind::SwapRegister,
        _ => Kind::Plain,
    };
    (kind, operand)
}

/// The smallest range that holds every cell or register which needs the plain step.
#[derive(Clone, Copy)]
struct Fence {
    first: usize,
    end: usize,
}

impl Fence {
    const EMPTY: Self = Self { first: 256, end: 0 };

    fn including(self, first: i64, last: i64) -> Self {
        Self {
            first: self.first.min(first.clamp(0, 256) as usize),
            end: self.end.max((last.clamp(-1, 255) + 1) as usize),
        }
    }

    fn around(traps: &Traps, name: u32) -> Self {
        let regions = traps.regions.iter().filter(|region| region.name == name);
        regions.fold(Self::EMPTY, |fence, region| fence.including(region.first, region.last))
    }

    #[inline(always)]
    fn holds(self, index: usize) -> bool {
        index < self.end && index >= self.first
    }
}

impl Clingy8 {
    /// Takes up to `fuel` steps, none of which touches a trapped cell or register.
    pub fn sprint(&mut self, fuel: u64, traps: &Traps) -> u64 {
        let program = &*self.program;
        let trap =
            |op: &FastOp| if traps.has_line(op.enters) { FastOp { kind: Kind::Plain, ..*op } } else { *op };
        let trapped = traps
            .has_lines()
            .then(|| program.trapped_ops.table(traps, || program.fast_ops.iter().map(trap).collect()));
        let ops = trapped.as_deref().unwrap_or(&program.fast_ops);
        let start = program.owner(self.ip).filter(|&index| ops[index].address as usize == self.ip);
        let (Some(mut at), 0, false) = (start, self.patched_cells, self.stopped) else { return 0 };

        let mut cells = Fence::around(traps, places::tape(self.lptr));
        match self.lptr {
            0 => cells = cells.including(0, program.code.len() as i64 - 1),
            IO_TAPE => cells = cells.including(0, READ_NUMBER.into()),
            _ => {}
        }
        let watched_registers = Fence::around(traps, places::REGISTERS);
        let tape = &mut Rc::make_mut(&mut self.tapes[usize::from(self.lptr)])[..];
        let (registers, loops) = (&mut self.registers, &mut self.loops);
        let (mut here, mut previous, mut left) = (usize::from(self.pptr), at, fuel);

        while left > 0 {
            let op = ops[at];
            let (other, register) = (usize::from(op.operand), usize::from(op.operand) % 32);
            let mut next = at + 1;
            match op.kind {
                Kind::Point => here = other,
                Kind::Open if tape[here] != 0 => loops.push(op.address as usize),
                Kind::Open => next = op.partner as usize + 1,
                Kind::Close => {
                    // A moved `ip` can leave another loop on top of the stack.
                    if loops.last() != Some(&(ops[op.partner as usize].address as usize)) {
                        break;
                    }
                    loops.pop();
                    if tape[here] != 0 {
                        next = op.partner as usize;
                    }
                }
                Kind::AddNumber if !cells.holds(here) => tape[here] = tape[here].wrapping_add(op.operand),
                Kind::AddCell if !cells.holds(here) => tape[here] = tape[here].wrapping_add(tape[other]),
                Kind::SubtractCell if !cells.holds(here) => tape[here] = tape[here].wrapping_sub(tape[other]),
                Kind::LoadNumber if !cells.holds(here) => tape[here] = op.operand,
                Kind::LoadCell if !cells.holds(here) && !cells.holds(other) => tape[here] = tape[other],
                Kind::StoreCell if !cells.holds(here) && !cells.holds(other) => tape[other] = tape[here],
                Kind::SwapCell if !cells.holds(here) && !cells.holds(other) => tape.swap(here, other),
                Kind::AddRegister if !cells.holds(here) => {
                    let Some(value) = registers[register] else { break };
                    tape[here] = tape[here].wrapping_add(value);
                }
                Kind::SubtractRegister if !cells.holds(here) => {
                    let Some(value) = registers[register] else { break };
                    tape[here] = tape[here].wrapping_sub(value);
                }
                Kind::LoadRegister if !cells.holds(here) => {
                    let Some(value) = registers[register] else { break };
                    tape[here] = value;
                }
                Kind::StoreRegister if !cells.holds(here) && !watched_registers.holds(register) => {
                    registers[register] = Some(tape[here]);
                }
                Kind::SwapRegister if !cells.holds(here) && !watched_registers.holds(register) => {
                    let Some(value) = &mut registers[register] else { break };
                    std::mem::swap(value, &mut tape[here]);
                }
                _ => break,
            }
            (previous, at, left) = (at, next, left - 1);
        }
        if left < fuel {
            self.pptr = here as u8;
            self.ip = ops[at].address as usize;
            self.last_ip = Some(ops[previous].address as usize);
        }
        fuel - left
    }
}
