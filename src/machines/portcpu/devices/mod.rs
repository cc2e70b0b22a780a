//! What can be plugged into a port. A device answers TEST, READ and WR, and nothing else.

pub mod cem;
pub mod com;
pub mod screen;
mod spec;
pub mod terminal;

use super::code::Code;
use crate::machine::Console;
use crate::machine::Scale;
use crate::text::Message;
use cem::Cem;
use com::Com;
use screen::Screen;
pub use spec::{EndOfInput, Spec};
use terminal::Terminal;

#[derive(Clone)]
pub enum Device {
    Com(Com),
    Cem(Cem),
    Terminal(Terminal),
    Screen(Screen),
}

/// What a device made of a byte that it accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Took {
    /// It waits for what the byte announces.
    Command,
    /// Into the cell or the pixel of this index.
    Stored(usize),
    Moved,
    Created,
    Deleted,
    Jumped,
    Passed,
    Printed,
    Redrew,
}

/// Why a READ is not answered.
pub enum Silence {
    Nothing,
    EndOfInput,
    BadInput(Message),
    /// The answer depends on input that may yet come.
    NotYet,
}

/// Why a device fails. It is boxed to keep the results of the hot path small.
pub type Refusal = Box<Message>;

impl Device {
    pub fn new(spec: &Spec) -> Self {
        match *spec {
            Spec::Com { code, .. } => Self::Com(Com { code, position: 0, direction: None }),
            Spec::Cem { main, created } => Self::Cem(Cem::new(main, created)),
            Spec::Terminal(settings) => Self::Terminal(Terminal::new(settings)),
            Spec::Screen { width, height } => Self::Screen(Screen::new(width, height)),
        }
    }

    /// Whether there is a byte to read; `None` if that depends on input that may yet come.
    pub fn test(&self, codes: &[Code], console: &Console) -> Option<bool> {
        match self {
            Self::Com(com) => Some(com.position < com.bytes(codes).len()),
            Self::Cem(cem) => Some(cem.pending == Some(cem::GET_VAL)),
            Self::Terminal(terminal) => terminal.test(console),
            Self::Screen(screen) => Some(screen.pending == Some(screen::GET_VAL)),
        }
    }

    /// `kept` is what the current register holds. Silence changes nothing.
    #[inline]
    pub fn read(&mut self, kept: u8, codes: &[Code], console: &mut Console) -> Result<u8, Silence> {
        match self {
            Self::Com(com) => com.read(codes).ok_or(Silence::Nothing),
            Self::Cem(cem) => cem.read().ok_or(Silence::Nothing),
            Self::Terminal(terminal) => terminal.read(kept, console),
            Self::Screen(screen) => screen.read().ok_or(Silence::Nothing),
        }
    }

    /// A refusal changes nothing.
    #[inline]
    pub fn write(&mut self, byte: u8, codes: &[Code], console: &mut Console) -> Result<Took, Refusal> {
        match self {
            Self::Com(com) => com.write(byte, codes),
            Self::Cem(cem) => cem.write(byte),
            Self::Terminal(terminal) => terminal.write(byte, console),
            Self::Screen(screen) => screen.write(byte),
        }
    }

    /// The command that it is in the middle of, by its constant's name.
    pub fn pending(&self) -> Option<String> {
        let named = |commands: &[(&str, u8)], byte: Option<u8>| {
            commands.iter().find(|(_, code)| Some(*code) == byte).map(|(name, _)| name.to_string())
        };
        match self {
            Self::Com(com) => named(com::COMMANDS, com.direction),
            Self::Cem(cem) => named(cem::COMMANDS, cem.pending),
            Self::Terminal(terminal) => terminal.pending(),
            Self::Screen(screen) => named(screen::COMMANDS, screen.pending),
        }
    }

    pub fn weigh(&self, scale: &mut Scale) {
        match self {
            Self::Cem(cem) => cem.weigh(scale),
            Self::Screen(screen) => {
                [&screen.buffer, &screen.shown].iter().for_each(|pixels| pixels.weigh(scale))
            }
            Self::Com(_) | Self::Terminal(_) => {}
        }
    }
}
