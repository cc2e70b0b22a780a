//! The hot loop, for the commonest primitives when all is in order. Anything else is the engine's.

use super::engine::Engine;
use super::heap::{OFFSET_MASK, SHIFT};
use super::primitives::{Flags, Primitive};
use super::program::{Access, NO_SLOT, Program};

impl Engine {
    /// The address of a cell that lies inside a live block, with its value if it is written.
    #[inline(always)]
    fn sound_cell(
        &self,
        program: &Program,
        size: u8,
        base: u32,
        index: u32,
        offset: u32,
    ) -> Option<(u64, Option<u64>)> {
        let base = self.stack.variables[base as usize]?;
        let index = if index == NO_SLOT { 0 } else { self.stack.variables[index as usize]? }
            .wrapping_add(program.offsets[offset as usize]);
        let (block, start) = (self.heap.block(base >> SHIFT)?, index.checked_mul(size.into())?);
        if base & OFFSET_MASK != 0 || start.checked_add(size.into())? > block.size.into() {
            return None;
        }
        let (value, is_written) = block.word(start as usize / 8).cell(start as usize, size);
        Some((base + start, is_written.then_some(value)))
    }

    #[inline(always)]
    fn known(&self, program: &Program, access: &Access) -> Option<u64> {
        match *access {
            Access::Variable(slot) => self.stack.variables[slot as usize],
            Access::Constant(value) => Some(value),
            Access::None => Some(0),
            Access::Cell { size, base, index, offset } => {
                self.sound_cell(program, size, base, index, offset)?.1
            }
        }
    }

    /// `None`, with nothing changed, unless the step is an ordinary one.
    #[inline(always)]
    fn change(
        &mut self,
        program: &Program,
        [first, second, _]: &[Access; 3],
        new: impl FnOnce(Option<u64>, u64) -> Option<u64>,
    ) -> Option<()> {
        let other = self.known(program, second)?;
        match *first {
            Access::Variable(slot) => {
                let variable = &mut self.stack.variables[slot as usize];
                *variable = Some(new(*variable, other)?);
            }
            Access::Cell { size, base, index, offset } => {
                let (address, old) = self.sound_cell(program, size, base, index, offset)?;
                self.heap.store(address, size, new(old, other)?);
            }
            _ => return None,
        }
        Some(())
    }

    /// Takes ordinary steps until the fuel is used, or the next address is one that `stops`.
    #[inline]
    pub fn sprint(&mut self, program: &Program, fuel: u64, stops: impl Fn(usize) -> bool) -> u64 {
        use Primitive::*;
        let (mut address, mut last, mut flags, mut left) = (self.address, 0, self.flags, fuel);
        while left > 0 {
            let (primitive, operands) = (program.code[address].primitive, &program.code[address].operands);
            // Each arm names its primitive, so that the compiler makes one dispatch of the two.
            macro_rules! dispatch {
                ($($computes:ident)+; $($jumps:ident)+) => {
                    match primitive {
                        Move => self.change(program, operands, |_, value| Some(value)).map(|()| address + 1),
                        Mul if operands[2] == Access::None => self.change(program, operands, |old, other| Some(old?.wrapping_mul(other))).map(|()| address + 1),
                        $($computes => self.change(program, operands, |old, other| $computes.compute(old?, other)).map(|()| address + 1),)+
                        Compare => self.known(program, &operands[0]).zip(self.known(program, &operands[1])).map(|(left, right)| {
                            flags = Flags { zero: left == right, borrow: left < right };
                            address + 1
                        }),
                        $($jumps => match operands[0] {
                            Access::Constant(target) if $jumps.jumps(flags) == Some(true) => Some(target as usize),
                            _ => Some(address + 1),
                        },)+
                        _ => None,
                    }
                };
            }
            let Some(next) = dispatch!(Add Sub And Or Xor LeftShift RightShift Inc Dec; Jump JumpEq JumpNeq JumpLt JumpLeq JumpGt JumpGeq)
            else {
                break;
            };
            (last, address, left) = (address, next, left - 1);
            if stops(address) {
                break;
            }
        }
        if left < fuel {
            (self.address, self.last_address, self.flags, self.steps) =
                (address, Some(last), flags, self.steps + fuel - left);
        }
        fuel - left
    }
}
