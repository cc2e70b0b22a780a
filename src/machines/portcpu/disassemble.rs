//! Reads bytes back as assembly items.

use std::fmt;

use super::devices::com::{BACKWARD, FORWARD};
use super::isa::{self, DISTANCE_BYTES, MNEMONICS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Plain(u8),
    Cur(u32),
    Load(u8),
    WriteConstant(u8),
    Jump { direction: u8, target: usize },
    Byte(u8),
}

/// One instruction at the start of `bytes`, and its length.
pub fn instruction(bytes: &[u8]) -> (Item, usize) {
    let shortest = |(value, length): (u64, usize)| {
        u32::try_from(value)
            .ok()
            .filter(|&value| isa::number(value).len() == length)
            .map(|value| (Item::Cur(value), 1 + length))
    };
    match bytes[0] {
        isa::CUR => isa::read_number(bytes[1..].iter().take(5).copied())
            .and_then(shortest)
            .unwrap_or((Item::Byte(isa::CUR), 1)),
        opcode @ ..=isa::ZER => (Item::Plain(opcode), 1),
        byte => (Item::Byte(byte), 1),
    }
}

/// The longest `LDI` at the start of `bytes`.
fn load(bytes: &[u8]) -> Option<(u8, usize)> {
    let (mut value, mut length) = match bytes {
        [isa::ZER, isa::INC, ..] => (1_u8, 2),
        [isa::ZER, ..] => return Some((0, 1)),
        _ => return None,
    };
    while value < 0x80 && bytes.get(length) == Some(&isa::LSH) {
        let bit = u8::from(bytes.get(length + 1) == Some(&isa::INC));
        (value, length) = (value << 1 | bit, length + 1 + usize::from(bit));
    }
    Some((value, length))
}

fn write_constant(bytes: &[u8], registers: usize) -> Option<(u8, usize)> {
    let (value, length) = load(bytes.strip_prefix(&[isa::SWAP]).filter(|_| registers > 1)?)?;
    let (first, swaps) = bytes.get(1 + length..1 + length + registers)?.split_first()?;
    (*first == isa::WR && swaps.iter().all(|&byte| byte == isa::SWAP))
        .then_some((value, 1 + length + registers))
}

fn jump(code: &[u8], address: usize, registers: usize) -> Option<(Item, usize)> {
    let (direction, length) =
        write_constant(code[address..].strip_prefix(&[isa::CUR, isa::COM_PR])?, registers)?;
    let start = address + 2 + length + 1;
    let (distance, size) = isa::read_number(code.get(start..)?.iter().take(DISTANCE_BYTES).copied())?;
    let target = match direction {
        FORWARD => {
            Some(start + distance as usize).filter(|target| (start + size..=code.len()).contains(target))
        }
        BACKWARD => start.checked_sub(distance as usize).filter(|&target| target <= address),
        _ => None,
    };
    (code[start - 1] == isa::WR && size == DISTANCE_BYTES)
        .then_some((Item::Jump { direction, target: target? }, start + size - address))
}

/// The longest item at an address, and its length. A jump is one only if `can_label` its target.
pub fn item(
    code: &[u8],
    address: usize,
    registers: usize,
    can_label: impl Fn(usize) -> bool,
) -> (Item, usize) {
    let bytes = &code[address..];
    let jump = jump(code, address, registers)
        .filter(|(item, _)| matches!(*item, Item::Jump { target, .. } if can_label(target)));
    jump.or_else(|| {
        write_constant(bytes, registers).map(|(value, length)| (Item::WriteConstant(value), length))
    })
    .or_else(|| {
        load(bytes).filter(|&(value, _)| value > 0).map(|(value, length)| (Item::Load(value), length))
    })
    .unwrap_or_else(|| instruction(bytes))
}

/// Each item from `start` on, with its address, as `decode` reads them.
pub fn sweep(
    start: usize,
    end: usize,
    decode: impl Fn(usize) -> (Item, usize),
) -> impl Iterator<Item = (usize, Item)> {
    let mut next = start;
    std::iter::from_fn(move || {
        let (item, length) = (next < end).then(|| decode(next))?;
        next += length;
        Some((next - length, item))
    })
}

impl fmt::Display for Item {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Plain(opcode) => out.write_str(MNEMONICS[usize::from(opcode)]),
            Self::Cur(register) => write!(out, "CUR[{register}]"),
            Self::Load(value) => write!(out, "LDI[{value}]"),
            Self::WriteConstant(value) => write!(out, "CWR[{value}]"),
            Self::Jump { direction, target } => {
                write!(out, "{}[L{target}]", if direction == FORWARD { "JZ" } else { "JNZ" })
            }
            Self::Byte(byte) => write!(out, "![0x{byte:02X}]"),
        }
    }
}
