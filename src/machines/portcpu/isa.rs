//! The instruction set, its numbers, and the sequences that programs are built from.

pub const PASS: u8 = 0x00;
pub const TEST: u8 = 0x01;
pub const CUR: u8 = 0x02;
pub const SET: u8 = 0x03;
pub const READ: u8 = 0x04;
pub const WR: u8 = 0x05;
pub const SWAP: u8 = 0x06;
pub const TZ: u8 = 0x07;
pub const INC: u8 = 0x08;
pub const DEC: u8 = 0x09;
pub const LSH: u8 = 0x0A;
pub const RSH: u8 = 0x0B;
pub const AND: u8 = 0x0C;
pub const BND: u8 = 0x0D;
pub const ZER: u8 = 0x0E;

/// In the order of their opcodes.
pub const MNEMONICS: [&str; 15] = [
    "PASS", "TEST", "CUR", "SET", "READ", "WR", "SWAP", "TZ", "INC", "DEC", "LSH", "RSH", "AND", "BND", "ZER",
];

pub const USER_PR: u8 = 0;
pub const CEM_PR: u8 = 1;
pub const COM_PR: u8 = 2;
pub const CONSOLE_PR: u8 = 3;
pub const WIN_PR: u8 = 4;
pub const PORT_REGISTERS: [&str; 5] = ["USER_PR", "CEM_PR", "COM_PR", "CONSOLE_PR", "WIN_PR"];

/// The most bytes that a COM holds, and one more than the longest jump.
pub const LONGEST_CODE: usize = 1 << 28;
/// The bytes of a compiled jump's distance.
pub const DISTANCE_BYTES: usize = 4;

/// What an instruction from TZ to ZER makes of the current register.
#[inline]
pub fn compute(opcode: u8, value: u8) -> Option<u8> {
    Some(match opcode {
        TZ => (value != 0).into(),
        INC => value.wrapping_add(1),
        DEC => value.wrapping_sub(1),
        LSH => value << 1,
        RSH => value >> 1,
        AND => value & 1,
        BND => value & 0x80,
        ZER => 0,
        _ => return None,
    })
}

/// An SE number and how many bytes it took; `None` if they end first. A huge one is `u64::MAX`.
#[inline]
pub fn read_number(bytes: impl IntoIterator<Item = u8>) -> Option<(u64, usize)> {
    let mut value = 0_u64;
    for (index, byte) in bytes.into_iter().enumerate() {
        value |= match u64::from(byte & 0x7F) {
            0 => 0,
            bits if index < 9 => bits << (7 * index),
            _ => u64::MAX,
        };
        if byte < 0x80 {
            return Some((value, index + 1));
        }
    }
    None
}

/// The shortest SE form.
pub fn number(mut value: u32) -> Vec<u8> {
    let mut bytes = Vec::new();
    while value >= 0x80 {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8);
    bytes
}

/// An SE form of fixed length, so that a jump's size does not depend on how far it goes.
pub fn distance(value: usize) -> [u8; DISTANCE_BYTES] {
    std::array::from_fn(|index| {
        (value >> (7 * index)) as u8 & 0x7F | if index + 1 < DISTANCE_BYTES { 0x80 } else { 0 }
    })
}

/// `LDI[value]`.
pub fn load(value: u8) -> Vec<u8> {
    let mut bytes = vec![ZER];
    for bit in (0..u8::BITS - value.leading_zeros()).rev() {
        bytes.extend((bytes.len() > 1).then_some(LSH));
        bytes.extend((value >> bit & 1 == 1).then_some(INC));
    }
    bytes
}

/// `CWR[value]`.
pub fn write_constant(value: u8, registers: usize) -> Vec<u8> {
    [vec![SWAP], load(value), vec![WR], vec![SWAP; registers - 1]].concat()
}

/// `JZ` or `JNZ`, with a distance of 0.
pub fn jump(direction: u8, registers: usize) -> Vec<u8> {
    [&[CUR, COM_PR][..], &write_constant(direction, registers), &[WR], &distance(0)].concat()
}

/// Aims the jump that ends at `end`.
pub fn aim(code: &mut [u8], end: usize, target: usize) {
    let start = end - DISTANCE_BYTES;
    code[start..end].copy_from_slice(&distance(start.abs_diff(target)));
}
