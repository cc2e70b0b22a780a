//! The instructions, and their form as cells of tape 0.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// An interface with no operation before it: `@XX` and `:XX` move a pointer.
    Bare(Operand),
    Apply(Operation, Operand),
    Open,
    Close,
    Halt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Operation {
    Add = b'+',
    Subtract = b'-',
    Load = b'?',
    Store = b'!',
    Swap = b'~',
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Interface {
    Tape = b'@',
    Number = b'$',
    Cell = b':',
    Register = b'&',
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Operand(pub Interface, pub u8);

impl Operation {
    pub fn from_symbol(symbol: u8) -> Option<Self> {
        [Self::Add, Self::Subtract, Self::Load, Self::Store, Self::Swap]
            .into_iter()
            .find(|&o| o as u8 == symbol)
    }
}

impl Interface {
    pub fn from_symbol(symbol: u8) -> Option<Self> {
        [Self::Tape, Self::Number, Self::Cell, Self::Register].into_iter().find(|&i| i as u8 == symbol)
    }
}

impl Instruction {
    /// The instruction that these cells begin with.
    pub fn decode(cells: &[u8]) -> Option<Self> {
        match *cells {
            [b'[', ..] => Some(Self::Open),
            [b']', ..] => Some(Self::Close),
            [b'.', ..] => Some(Self::Halt),
            [first, second, ref rest @ ..] => match Interface::from_symbol(first) {
                Some(interface) => Some(Self::Bare(Operand(interface, second))),
                None => {
                    let operand = Operand(Interface::from_symbol(second)?, *rest.first()?);
                    Some(Self::Apply(Operation::from_symbol(first)?, operand))
                }
            },
            _ => None,
        }
    }

    pub fn encode(self, cells: &mut Vec<u8>) {
        match self {
            Self::Bare(Operand(interface, value)) => cells.extend([interface as u8, value]),
            Self::Apply(operation, Operand(interface, value)) => {
                cells.extend([operation as u8, interface as u8, value]);
            }
            Self::Open => cells.push(b'['),
            Self::Close => cells.push(b']'),
            Self::Halt => cells.push(b'.'),
        }
    }

    pub fn operand(self) -> Option<Operand> {
        match self {
            Self::Bare(operand) | Self::Apply(_, operand) => Some(operand),
            Self::Open | Self::Close | Self::Halt => None,
        }
    }

    /// How many cells it takes.
    pub fn size(self) -> usize {
        match self {
            Self::Bare(_) => 2,
            Self::Apply(..) => 3,
            Self::Open | Self::Close | Self::Halt => 1,
        }
    }

    /// Whether the machine defines it; the others loop forever.
    pub fn is_legal(self) -> bool {
        use {Interface::*, Operation::*};
        !matches!(
            self,
            Self::Bare(Operand(Number | Register, _))
                | Self::Apply(Add | Subtract | Store | Swap, Operand(Tape, _))
                | Self::Apply(Store | Swap, Operand(Number, _))
        )
    }
}

impl fmt::Display for Operand {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{:02X}", char::from(self.0 as u8), self.1)
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Bare(operand) => write!(out, "{operand}"),
            Self::Apply(Operation::Load, Operand(Interface::Tape, 0)) => out.write_str("?@"),
            Self::Apply(operation, operand) => write!(out, "{}{operand}", char::from(operation as u8)),
            Self::Open => out.write_str("["),
            Self::Close => out.write_str("]"),
            Self::Halt => out.write_str("."),
        }
    }
}

/// A tape's, cell's or register's number, as programs write it.
pub fn hex(number: impl Into<usize>) -> String {
    format!("{:02X}", number.into())
}
