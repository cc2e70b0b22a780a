//! Runs whole blocks, one linked to the next, and leaves everything else to the plain step.

use std::ops::RangeInclusive;

use super::blocks::{Base, MOST_REGISTERS, Sum, UNLINKED};
use super::cpu::Cpu;
use super::devices::Device;
use super::isa::{CEM_PR, COM_PR};
use crate::machine::Traps;

/// How a sprint ended.
pub struct Sprint {
    pub steps: u64,
    /// The next block is longer than the fuel.
    pub is_out_of_fuel: bool,
}

impl Cpu {
    /// Stops before a trapped line, and before a block that stores into the `watched` cells.
    pub fn sprint(&mut self, fuel: u64, traps: &Traps, watched: &RangeInclusive<i64>) -> Option<Sprint> {
        let com = self.supplier().filter(|com| com.direction.is_none())?;
        let slot =
            Some(&mut self.slots[self.seats[usize::from(CEM_PR)]?]).filter(|slot| slot.failure.is_none())?;
        let Device::Cem(cem) = &mut slot.device else { return None };
        let (stretch, created_before) = cem.plain_stretch().filter(|_| cem.pending.is_none())?;
        let (first, last) = (*stretch.start() as isize, *stretch.end() as isize);

        let (program, registers) = (&*self.program, &mut self.registers);
        let code = &program.codes[com.code as usize];
        let mut blocks = code.blocks.borrow_mut();
        blocks.prepare(traps);
        let mut index = blocks.at(com.position, self.current_port_register, code, program) as usize;
        let (mut position, mut current) = (cem.position.main as isize, usize::from(self.current));
        let (mut left, mut done, is_watching) = (fuel, None, !watched.is_empty());
        let wrapped = |register: usize| if register >= program.shape.registers { register - program.shape.registers } else { register } & 255;
        loop {
            let block = &blocks.list[index];
            let cell = move |offset: i16| (position + isize::from(offset)) as usize;
            if block.steps == 0
                || u64::from(block.steps) > left
                || (block.is_trapped && left < fuel)
                || position + isize::from(block.reach.0) < first
                || position + isize::from(block.reach.1) > last
                || (is_watching
                    && block
                        .stores
                        .iter()
                        .any(|&(offset, _)| watched.contains(&((cell(offset) + created_before) as i64))))
            {
                break;
            }
            let value = |Sum(base, added): Sum| {
                added.wrapping_add(match base {
                    Base::Zero => 0,
                    Base::Register(register) => registers[wrapped(current + usize::from(register))],
                    Base::Cell(offset) => cem.main.get(cell(offset)),
                })
            };
            let exit = usize::from(block.condition.is_some_and(|condition| value(condition) != 0));
            let mut results = [0; MOST_REGISTERS];
            for (result, &(_, sum)) in results.iter_mut().zip(&block.registers) {
                *result = value(sum);
            }
            for &(offset, Sum(base, added)) in &block.stores {
                let stored = cem.main.at(cell(offset));
                *stored = added.wrapping_add(match base {
                    Base::Zero => 0,
                    Base::Register(register) => registers[wrapped(current + usize::from(register))],
                    Base::Cell(_) => *stored,
                });
            }
            for (result, &(register, _)) in results.into_iter().zip(&block.registers) {
                registers[wrapped(current + usize::from(register))] = result;
            }
            current = wrapped(current + usize::from(block.swaps));
            position += isize::from(block.shift);
            left -= u64::from(block.steps);
            done = Some((index, exit));
            index = match block.links[exit] {
                UNLINKED => {
                    let (address, port_register) = (block.exits[exit], block.port_register);
                    let next = blocks.at(address, port_register, code, program);
                    blocks.list[index].links[exit] = next;
                    next
                }
                next => next,
            } as usize;
        }

        let sprint =
            Sprint { steps: fuel - left, is_out_of_fuel: u64::from(blocks.list[index].steps) > left };
        let Some((block, exit)) = done.map(|(index, exit)| (&blocks.list[index], exit)) else {
            return Some(sprint);
        };
        cem.position.main = position as usize;
        (self.current, self.current_port_register) = (current as u8, block.port_register);
        (self.last_fetch, self.last_opcode) = (Some((com.code, block.last.0)), block.last.1);
        if let Device::Com(com) = &mut self.slots[self.seats[usize::from(COM_PR)]?].device {
            com.position = block.exits[exit];
        }
        Some(sprint)
    }
}
