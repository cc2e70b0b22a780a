//! COM, the code memory. A jump is two writes to it: the direction, then the condition.

use super::{Refusal, Took};
use crate::machines::portcpu::code::Code;
use crate::machines::portcpu::{CATALOGUE, isa};

pub const BACKWARD: u8 = 1;
pub const FORWARD: u8 = 2;
pub const COMMANDS: &[(&str, u8)] = &[("COM_JMP_B", BACKWARD), ("COM_JMP_F", FORWARD)];

#[derive(Clone, Copy)]
pub struct Com {
    /// Which of the program's codes it holds.
    pub code: u32,
    pub position: usize,
    pub direction: Option<u8>,
}

/// Where a jump whose distance stands at `position` goes on: if it is not taken, and if it is. The
/// second is `None` outside the code.
#[inline]
pub fn exits(bytes: &[u8], position: usize, direction: u8) -> Option<(usize, Option<usize>)> {
    let (distance, length) = isa::read_number(bytes[position..].iter().copied())?;
    let distance = usize::try_from(distance).unwrap_or(usize::MAX);
    let target =
        if direction == FORWARD { position.checked_add(distance) } else { position.checked_sub(distance) };
    Some((position + length, target.filter(|&target| target <= bytes.len())))
}

impl Com {
    #[inline]
    pub fn bytes<'a>(&self, codes: &'a [Code]) -> &'a [u8] {
        &codes[self.code as usize].bytes
    }

    pub fn read(&mut self, codes: &[Code]) -> Option<u8> {
        self.bytes(codes).get(self.position).copied().inspect(|_| self.position += 1)
    }

    #[inline]
    pub fn write(&mut self, byte: u8, codes: &[Code]) -> Result<Took, Refusal> {
        let Some(direction) = self.direction else {
            if !matches!(byte, BACKWARD | FORWARD) {
                return Err(msg!("refusal-command", byte = byte).into());
            }
            self.direction = Some(byte);
            return Ok(Took::Command);
        };
        let (after, target) =
            exits(self.bytes(codes), self.position, direction).ok_or_else(|| msg!("refusal-cut-distance"))?;
        let is_taken = (direction == FORWARD) == (byte == 0);
        self.position = if is_taken { target.ok_or_else(|| msg!("refusal-jump-outside"))? } else { after };
        self.direction = None;
        Ok(if is_taken { Took::Jumped } else { Took::Passed })
    }
}
