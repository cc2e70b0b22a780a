//! The screen: a buffer of RGBA pixels, a shown copy of it, and a cursor.

use super::{Refusal, Took};
use crate::machine::Pages;
use crate::machines::portcpu::CATALOGUE;

pub const DEC_X: u8 = 4;
pub const INC_X: u8 = 6;
pub const DEC_Y: u8 = 8;
pub const INC_Y: u8 = 2;
pub const REDRAW: u8 = 13;
pub const GET_VAL: u8 = 14;
pub const SET_VAL: u8 = 15;
pub const COMMANDS: &[(&str, u8)] = &[
    ("WIN_DEC_X", DEC_X),
    ("WIN_INC_X", INC_X),
    ("WIN_DEC_Y", DEC_Y),
    ("WIN_INC_Y", INC_Y),
    ("WIN_REDRAW", REDRAW),
    ("WIN_GET_VAL", GET_VAL),
    ("WIN_SET_VAL", SET_VAL),
];

/// Red, green, blue and alpha.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pixel(pub [u8; 4]);

impl Default for Pixel {
    fn default() -> Self {
        Self([0x1F, 0x1F, 0x1F, 0xFF])
    }
}

#[derive(Clone, Default)]
pub struct Screen {
    pub width: usize,
    pub height: usize,
    pub buffer: Pages<Pixel, 512>,
    pub shown: Pages<Pixel, 512>,
    pub x: usize,
    pub y: usize,
    pub channel: usize,
    pub frames: u64,
    pub pending: Option<u8>,
}

impl Screen {
    pub fn new(width: usize, height: usize) -> Self {
        Self { width, height, ..Self::default() }
    }

    pub fn cursor(&self) -> usize {
        self.y * self.width + self.x
    }

    fn next_channel(&mut self) -> usize {
        let channel = self.channel;
        self.channel = (channel + 1) % 4;
        channel
    }

    pub fn read(&mut self) -> Option<u8> {
        self.pending
            .take_if(|pending| *pending == GET_VAL)
            .map(|_| self.buffer.get(self.cursor()).0[self.next_channel()])
    }

    pub fn write(&mut self, byte: u8) -> Result<Took, Refusal> {
        match (self.pending, byte) {
            (Some(SET_VAL), _) => {
                let (cursor, channel) = (self.cursor(), self.next_channel());
                (self.buffer.at(cursor).0[channel], self.pending) = (byte, None);
                return Ok(Took::Stored(cursor));
            }
            (Some(_), _) => return Err(msg!("refusal-unread", byte = byte).into()),
            (None, GET_VAL | SET_VAL) => {
                self.pending = Some(byte);
                return Ok(Took::Command);
            }
            (None, DEC_X) => self.x = (self.x + self.width - 1) % self.width,
            (None, INC_X) => self.x = (self.x + 1) % self.width,
            (None, DEC_Y) => self.y = (self.y + self.height - 1) % self.height,
            (None, INC_Y) => self.y = (self.y + 1) % self.height,
            (None, REDRAW) => {
                (self.shown, self.frames, self.x, self.y) = (self.buffer.clone(), self.frames + 1, 0, 0)
            }
            (None, _) => return Err(msg!("refusal-command", byte = byte).into()),
        }
        self.channel = 0;
        Ok(if byte == REDRAW { Took::Redrew } else { Took::Moved })
    }
}
