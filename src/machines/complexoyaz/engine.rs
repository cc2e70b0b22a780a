//! One step: a primitive reads its operands and checks its cells, tests its own faults, and only then writes.

use std::rc::Rc;

use super::CATALOGUE;
use super::faults::Fault;
use super::heap::{Heap, OFFSET_MASK, SHIFT, STRINGS};
use super::primitives::{Flags, Primitive};
use super::program::{Access, Instruction, NO_SLOT, Program};
use super::stack::Stack;
use super::syntax::Variable;
use crate::machine::{Console, Problem};

/// Of a complex that the machine makes for the entry's parameter.
const ENTRY_CAPACITY: u64 = 256;

#[derive(Clone)]
pub struct Engine {
    pub program: Rc<Program>,
    pub address: usize,
    /// Of the last step.
    pub last_address: Option<usize>,
    pub stack: Stack,
    pub heap: Heap,
    pub flags: Flags,
    pub random: u64,
    pub clock: u64,
    pub steps: u64,
    /// How many steps have read something unset or unwritten.
    pub blind_reads: u64,
    /// Scratch room for a call's arguments.
    arguments: Vec<Option<u64>>,
}

/// Where a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Variable(u32),
    /// `size` bytes, 1 or 8, at an address inside a block or a string.
    Cell {
        address: u64,
        size: u8,
    },
}

/// Is told what a step does, for watchpoints and explanations.
pub trait Witness {
    fn read(&mut self, _spot: Spot, _value: u64) {}
    fn wrote(&mut self, _spot: Spot, _value: u64) {}
    /// A frame or a block came or went.
    fn rearranged(&mut self) {}
}

impl Witness for () {}

impl Engine {
    pub fn new(program: Program, limit: u64, random: u64, clock: u64) -> Result<Self, Problem> {
        let entry = &program.routines[program.entry];
        let (mut stack, mut heap) = (Stack::new(program.entry, entry.variables.len()), Heap::new(limit));
        for (slot, parameter) in entry.variables.iter().enumerate().take(entry.inputs + entry.outputs) {
            let Variable::Struct(complex) = parameter else { continue };
            let size = ENTRY_CAPACITY * u64::from(complex.element_size());
            if !heap.has_room(24 + size, 0) {
                return Err(Problem::hinted(msg!(
                    "out-of-memory",
                    size = 24 + size,
                    live = heap.bytes,
                    limit = limit
                )));
            }
            let head = heap.make(24, None, None);
            for (field, value) in [0, ENTRY_CAPACITY, heap.make(size, None, None)].into_iter().enumerate() {
                heap.store(head + 8 * field as u64, 8, value);
            }
            stack.variables[slot] = Some(head);
        }
        let (address, flags) = (entry.address, Flags::default());
        Ok(Self {
            program: Rc::new(program),
            address,
            last_address: None,
            stack,
            heap,
            flags,
            random,
            clock,
            steps: 0,
            blind_reads: 0,
            arguments: Vec::new(),
        })
    }

    pub fn is_halted(&self) -> bool {
        self.program.code[self.address].primitive == Primitive::Return && self.stack.depth() == 1
    }

    /// The size of the live block or the string with this number.
    #[inline(always)]
    pub fn size_of(&self, number: u64) -> Option<u64> {
        match number.checked_sub(STRINGS + 1) {
            Some(string) => self.program.strings.get(string as usize).map(|text| text.len() as u64),
            None => self.heap.block(number).map(|block| block.size.into()),
        }
    }

    /// The address of `length` bytes from `offset` on in the block at `base`, if they may be used.
    #[inline(always)]
    pub fn reach(&self, base: u64, offset: u128, length: u64, writing: bool) -> Option<u64> {
        let size = self
            .size_of(base >> SHIFT)
            .filter(|_| base & OFFSET_MASK == 0 && !(writing && base >> SHIFT > STRINGS))?;
        (offset + u128::from(length) <= size.into()).then(|| base + offset as u64)
    }

    /// A cell that `reach` has allowed, and whether all of it is written.
    #[inline(always)]
    pub fn cell(&self, address: u64, size: u8) -> (u64, bool) {
        let (number, offset) = (address >> SHIFT, (address & OFFSET_MASK) as usize);
        match self.heap.block(number) {
            Some(block) => block.word(offset / 8).cell(offset, size),
            None => {
                let bytes = &self.program.strings[(number - STRINGS - 1) as usize]
                    [offset..offset + usize::from(size)];
                (bytes.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)), true)
            }
        }
    }

    /// A step that faults or waits changes nothing. `program` is the engine's own.
    pub fn step(
        &mut self,
        program: &Program,
        console: &mut Console,
        witness: &mut impl Witness,
    ) -> Result<(), Fault> {
        let (address, mut step) = (self.address, Step { engine: self, program, witness, blind: None });
        let next = step.execute(&program.code[address], console)?;
        if let Some(spot) = step.blind {
            self.blind_reads += 1;
            self.warn_of_blind_read(address, spot, console);
        }
        (self.address, self.last_address, self.steps) = (next, Some(address), self.steps + 1);
        Ok(())
    }
}

struct Step<'a, W> {
    engine: &'a mut Engine,
    program: &'a Program,
    witness: &'a mut W,
    /// The first thing read that was unset or unwritten.
    blind: Option<Spot>,
}

impl<W: Witness> Step<'_, W> {
    #[inline(always)]
    fn get(&mut self, spot: Spot) -> u64 {
        let (value, is_known) = match spot {
            Spot::Variable(slot) => {
                self.engine.stack.variables[slot as usize].map_or((0, false), |value| (value, true))
            }
            Spot::Cell { address, size } => self.engine.cell(address, size),
        };
        if !is_known {
            self.blind.get_or_insert(spot);
        }
        self.witness.read(spot, value);
        value
    }

    #[inline(always)]
    fn put(&mut self, spot: Spot, value: u64) {
        match spot {
            Spot::Variable(slot) => self.engine.stack.variables[slot as usize] = Some(value),
            Spot::Cell { address, size } => self.engine.heap.store(address, size, value),
        }
        self.witness.wrote(spot, value);
    }

    #[inline(always)]
    fn find(&mut self, access: Access, writing: bool) -> Result<Spot, Fault> {
        let Access::Cell { size, base: pointer, index, offset } = access else {
            return Ok(Spot::Variable(if let Access::Variable(slot) = access { slot } else { NO_SLOT }));
        };
        let base = self.get(Spot::Variable(pointer));
        let index = if index == NO_SLOT { 0 } else { self.get(Spot::Variable(index)) }
            .wrapping_add(self.program.offsets[offset as usize]);
        let address = self.engine.reach(base, u128::from(index) * u128::from(size), size.into(), writing);
        Ok(Spot::Cell { address: address.ok_or(Fault::Cell { pointer, base, index, size, writing })?, size })
    }

    #[inline(always)]
    fn read(&mut self, access: Access) -> Result<u64, Fault> {
        match access {
            Access::None => Ok(0),
            Access::Constant(value) => Ok(value),
            _ => self.find(access, false).map(|spot| self.get(spot)),
        }
    }

    /// An operand that is both read and written.
    #[inline(always)]
    fn open(&mut self, access: Access) -> Result<(Spot, u64), Fault> {
        self.find(access, true).map(|spot| (spot, self.get(spot)))
    }

    /// Returns the next address.
    #[inline(always)]
    fn execute(&mut self, instruction: &Instruction, console: &mut Console) -> Result<usize, Fault> {
        use Primitive::*;
        let Instruction { primitive, operands: [first, second, third], .. } = *instruction;
        match primitive {
            Move | SetMin | SetMax => {
                let (target, value) = (self.find(first, true)?, self.read(second)?);
                self.put(target, if primitive == SetMax { u64::MAX } else { value });
            }
            Add | Sub | And | Or | Xor | LeftShift | RightShift | Inc | Dec | Not | Weight | LeastOne => {
                let ((target, old), other) = (self.open(first)?, self.read(second)?);
                self.put(target, primitive.compute(old, other).unwrap_or(old));
            }
            Enumerate => {
                let ((bits, old), place) = (self.open(first)?, self.find(second, true)?);
                self.put(place, old.trailing_zeros().into());
                self.put(bits, old & old.wrapping_sub(1));
            }
            Mul | Div | Mod | DoubleDiv => self.two_results(primitive, [first, second, third])?,
            Compare => {
                let (left, right) = (self.read(first)?, self.read(second)?);
                self.engine.flags = Flags { zero: left == right, borrow: left < right };
            }
            Jump | JumpEq | JumpNeq | JumpLt | JumpLeq | JumpGt | JumpGeq
                if primitive.jumps(self.engine.flags) == Some(true) =>
            {
                return Ok(self.read(first)? as usize);
            }
            Jump | JumpEq | JumpNeq | JumpLt | JumpLeq | JumpGt | JumpGeq => {}
            SetRandom => self.engine.random = self.read(first)?,
            GetRandom => {
                let (target, mut state) = (self.find(first, true)?, self.engine.random);
                state ^= state >> 12;
                state ^= state << 25;
                state ^= state >> 27;
                self.engine.random = state;
                self.put(target, state.wrapping_mul(2_685_821_657_736_338_717));
            }
            GetTime => self.find(first, true).map(|target| {
                self.put(target, self.engine.clock.wrapping_add(self.engine.steps / 1_000_000))
            })?,
            DefineString => {
                let (address, target) = (self.read(first)?, self.find(second, true)?);
                self.put(target, address);
            }
            Alloc | AllocAtLeast | Realloc | Dealloc => self.manage(primitive, first, second)?,
            WriteString => self.write_string(first, second, console)?,
            ReadChar => {
                let (target, input) = (self.find(first, true)?, console.peek());
                let byte = input
                    .bytes
                    .first()
                    .map(|&byte| byte.into())
                    .or(input.closed.then_some(u64::MAX))
                    .ok_or(Fault::Input)?;
                console.consume(1);
                self.put(target, byte);
            }
            ReadString => self.read_string([first, second, third], console)?,
            Error => return Err(Fault::Own(self.read(first)? as usize)),
            Call => return self.read(first).and_then(|call| self.call(call as usize)),
            Return => return self.leave(),
        }
        Ok(self.engine.address + 1)
    }

    fn two_results(
        &mut self,
        primitive: Primitive,
        [first, second, third]: [Access; 3],
    ) -> Result<(), Fault> {
        let ((target, old), other) = (self.open(first)?, self.read(second)?);
        let spare = (third != Access::None).then(|| self.find(third, true)).transpose()?;
        let high = spare.filter(|_| primitive == Primitive::DoubleDiv).map_or(0, |spot| self.get(spot));
        let wide = u128::from(high) << 64 | u128::from(old);
        let (result, rest) = match primitive {
            Primitive::Mul => (old.wrapping_mul(other), ((wide * u128::from(other)) >> 64) as u64),
            _ if other == 0 => return Err(Fault::DivisionByZero),
            _ if high >= other => return Err(Fault::DivisionOverflow),
            Primitive::Div => (old / other, old % other),
            Primitive::Mod => (old % other, old / other),
            _ => ((wide / u128::from(other)) as u64, (wide % u128::from(other)) as u64),
        };
        spare.into_iter().for_each(|spot| self.put(spot, rest));
        self.put(target, result);
        Ok(())
    }

    fn manage(&mut self, primitive: Primitive, first: Access, second: Access) -> Result<(), Fault> {
        let (size, target, old) = match (primitive, self.read(first)?) {
            (Primitive::Dealloc, address) => (0, None, address),
            (Primitive::Realloc, size) => {
                self.open(second).map(|(target, address)| (size, Some(target), address))?
            }
            (_, size) => (size, Some(self.find(second, true)?), 0),
        };
        let (heap, here, number) = (&mut self.engine.heap, self.engine.address, old >> SHIFT);
        let holds_target = matches!(target, Some(Spot::Cell { address, .. }) if address >> SHIFT == number);
        let old_size = match heap.block(number).filter(|_| old & OFFSET_MASK == 0 && !holds_target) {
            Some(block) => u64::from(block.size),
            None if old == 0 => 0,
            None => return Err(Fault::Free(old)),
        };
        let new = if size > old_size {
            if !heap.has_room(size, old_size) || !heap.can_make_a_block() {
                return Err(Fault::Memory(size));
            }
            heap.make(size, Some(here), (old != 0).then_some(number))
        } else if size > 0 {
            heap.shrink(number, size);
            old
        } else {
            (old != 0).then(|| heap.free(number, here));
            0
        };
        self.witness.rearranged();
        target.into_iter().for_each(|target| self.put(target, new));
        Ok(())
    }

    fn write_string(&mut self, first: Access, second: Access, console: &mut Console) -> Result<(), Fault> {
        let (base, length) = (self.read(first)?, self.read(second)?);
        if length > 0 {
            let start = self.engine.reach(base, 0, length, false).ok_or(Fault::Bytes {
                base,
                offset: 0,
                length,
                writing: false,
            })?;
            (start..start + length)
                .for_each(|address| console.print(&[self.get(Spot::Cell { address, size: 1 }) as u8]));
        }
        Ok(())
    }

    fn read_string(
        &mut self,
        [first, second, third]: [Access; 3],
        console: &mut Console,
    ) -> Result<(), Fault> {
        let (start, length, target) = (self.read(first)?, self.read(second)?, self.find(third, true)?);
        let (base, offset) =
            if start >> SHIFT == 0 { (start, 0) } else { (start & !OFFSET_MASK, start & OFFSET_MASK) };
        if length > 0 && self.engine.reach(base, offset.into(), length, true).is_none() {
            return Err(Fault::Bytes { base, offset, length, writing: true });
        }
        let input = console.peek();
        let most = &input.bytes[..input.bytes.len().min(length as usize)];
        let line = most.iter().position(|&byte| byte == b'\n').map(|end| &most[..=end]);
        let taken =
            line.or((input.closed || most.len() as u64 == length).then_some(most)).ok_or(Fault::Input)?;
        self.put(target, taken.len() as u64);
        (start..)
            .zip(taken)
            .for_each(|(address, &byte)| self.put(Spot::Cell { address, size: 1 }, byte.into()));
        console.consume(taken.len());
        Ok(())
    }

    fn call(&mut self, call: usize) -> Result<usize, Fault> {
        let (call, mut arguments) = (&self.program.calls[call], std::mem::take(&mut self.engine.arguments));
        for &input in &call.inputs {
            arguments.push(Some(self.read(input)?));
        }
        let (engine, routine) = (&mut *self.engine, &self.program.routines[call.routine]);
        if engine.stack.is_full() {
            return Err(Fault::StackOverflow);
        }
        arguments.extend(call.outputs.iter().map(|&slot| engine.stack.variables[slot as usize]));
        engine.stack.push(
            engine.address,
            call.routine,
            engine.steps + 1,
            &arguments,
            routine.variables.len(),
        );
        arguments.clear();
        engine.arguments = arguments;
        self.witness.rearranged();
        Ok(routine.address)
    }

    fn leave(&mut self) -> Result<usize, Fault> {
        let Engine { stack, arguments, .. } = &mut *self.engine;
        if stack.depth() == 1 {
            return Err(Fault::Halt);
        }
        let routine = &self.program.routines[stack.frame.routine];
        arguments.extend_from_slice(&stack.variables[routine.inputs..][..routine.outputs]);
        stack.pop();
        self.witness.rearranged();
        if let Access::Constant(call) = self.program.code[stack.frame.call].operands[0] {
            for (&slot, value) in
                self.program.calls[call as usize].outputs.iter().zip(arguments.drain(..)).rev()
            {
                stack.variables[slot as usize] = value;
                value.into_iter().for_each(|value| self.witness.wrote(Spot::Variable(slot), value));
            }
        }
        Ok(stack.frame.call + 1)
    }
}
