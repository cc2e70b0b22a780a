//! CEM, the cell memory: a row of main cells, with created cells inserted among them.
//!
//! Cells are only ever created and deleted from the mark on, and the mark is always in the last run of
//! created cells. So those are kept as a stack, each with the main cell that its run follows.

use std::ops::RangeInclusive;

use super::{Refusal, Took};
use crate::machine::Pages;
use crate::machine::Scale;
use crate::machines::portcpu::CATALOGUE;

pub const GET_VAL: u8 = 1;
pub const SET_VAL: u8 = 2;
pub const PREV: u8 = 3;
pub const NEXT: u8 = 4;
pub const CREATE: u8 = 5;
pub const DELETE: u8 = 6;
pub const COMMANDS: &[(&str, u8)] = &[
    ("CEM_GET_VAL", GET_VAL),
    ("CEM_SET_VAL", SET_VAL),
    ("CEM_PREV", PREV),
    ("CEM_NEXT", NEXT),
    ("CEM_CR", CREATE),
    ("CEM_DEL", DELETE),
];

#[derive(Clone, Default)]
pub struct Cem {
    main_size: usize,
    most_created: usize,
    pub main: Pages<u8, 1024>,
    created: Pages<u8, 1024>,
    anchors: Pages<u32, 256>,
    count: usize,
    /// No created cell from this one on holds anything but 0, so an insertion need not shift them.
    filled_end: usize,
    /// Among the created cells.
    mark: Option<usize>,
    pub position: Spot,
    pub pending: Option<u8>,
}

/// A cell of the row: the last main cell at or before it, and how many created cells are at or before it.
#[derive(Clone, Copy, Default)]
pub struct Spot {
    pub main: usize,
    created: usize,
}

impl Spot {
    pub fn index(self) -> usize {
        self.main + self.created
    }
}

impl Cem {
    pub fn new(main_size: usize, most_created: usize) -> Self {
        Self { main_size, most_created, ..Self::default() }
    }

    pub fn length(&self) -> usize {
        self.main_size + self.count
    }

    fn anchor(&self, created: usize) -> Option<usize> {
        (created < self.count).then(|| self.anchors.get(created) as usize)
    }

    fn index_of_created(&self, created: usize) -> usize {
        self.anchors.get(created) as usize + 1 + created
    }

    pub fn mark(&self) -> Option<usize> {
        self.mark.map(|mark| self.index_of_created(mark))
    }

    pub fn spot(&self, index: usize) -> Spot {
        let (mut created, mut end) = (0, self.count);
        while created < end {
            let middle = created.midpoint(end);
            if self.index_of_created(middle) <= index { created = middle + 1 } else { end = middle }
        }
        Spot { main: index - created, created }
    }

    #[inline]
    pub fn is_created(&self, spot: Spot) -> bool {
        spot.created > 0 && self.anchor(spot.created - 1) == Some(spot.main)
    }

    #[inline]
    pub fn get(&self, spot: Spot) -> u8 {
        if self.is_created(spot) { self.created.get(spot.created - 1) } else { self.main.get(spot.main) }
    }

    /// Leaves the mark where it is.
    #[inline]
    pub fn put(&mut self, spot: Spot, value: u8) {
        if self.is_created(spot) {
            *self.created.at(spot.created - 1) = value;
            self.filled_end = self.filled_end.max(spot.created);
        } else {
            *self.main.at(spot.main) = value;
        }
    }

    #[inline]
    pub fn after(&self, spot: Spot) -> Option<Spot> {
        if self.anchor(spot.created) == Some(spot.main) {
            Some(Spot { created: spot.created + 1, ..spot })
        } else {
            Some(Spot { main: spot.main + 1, ..spot }).filter(|next| next.main < self.main_size)
        }
    }

    #[inline]
    fn before(&self, spot: Spot) -> Option<Spot> {
        if self.is_created(spot) {
            Some(Spot { created: spot.created - 1, ..spot })
        } else {
            Some(Spot { main: spot.main.checked_sub(1)?, ..spot })
        }
    }

    /// The main cells around the position with no created cell among them, and how far right of its
    /// number each stands in the row.
    pub fn plain_stretch(&self) -> Option<(RangeInclusive<usize>, usize)> {
        let Spot { created, .. } = self.position;
        let first = created.checked_sub(1).and_then(|last| self.anchor(last)).map_or(0, |anchor| anchor + 1);
        (first <= self.position.main)
            .then(|| (first..=self.anchor(created).unwrap_or(self.main_size - 1), created))
    }

    #[inline]
    pub fn read(&mut self) -> Option<u8> {
        self.pending.take_if(|pending| *pending == GET_VAL).map(|_| self.get(self.position))
    }

    #[inline]
    pub fn write(&mut self, byte: u8) -> Result<Took, Refusal> {
        match (self.pending, byte) {
            (Some(SET_VAL), _) => {
                self.put(self.position, byte);
                if self.is_created(self.position) {
                    self.mark = self.mark.max(Some(self.position.created - 1));
                }
                self.pending = None;
                return Ok(Took::Stored(self.position.index()));
            }
            (Some(_), _) => return Err(msg!("refusal-unread", byte = byte).into()),
            (None, GET_VAL | SET_VAL) => self.pending = Some(byte),
            (None, PREV) => {
                self.position = self.before(self.position).ok_or_else(|| msg!("refusal-first-cell"))?
            }
            (None, NEXT) => {
                self.position = self.after(self.position).ok_or_else(|| msg!("refusal-last-cell"))?
            }
            (None, CREATE | DELETE) if self.mark.is_some_and(|mark| self.position.created <= mark) => {
                return Err(msg!("refusal-not-free").into());
            }
            (None, CREATE) => return self.create(),
            (None, DELETE) => return self.delete(),
            (None, _) => return Err(msg!("refusal-command", byte = byte).into()),
        }
        Ok(if self.pending.is_some() { Took::Command } else { Took::Moved })
    }

    fn create(&mut self) -> Result<Took, Refusal> {
        if self.count == self.most_created {
            return Err(msg!("refusal-full", count = self.count).into());
        }
        let new = self.position.created;
        if !self.is_created(self.position) {
            self.mark = Some(new);
        }
        if new < self.filled_end {
            for cell in (new..self.filled_end).rev() {
                *self.created.at(cell + 1) = std::mem::take(self.created.at(cell));
            }
            self.filled_end += 1;
        }
        *self.anchors.at(self.count) = self.position.main as u32;
        self.count += 1;
        self.position.created += 1;
        Ok(Took::Created)
    }

    fn delete(&mut self) -> Result<Took, Refusal> {
        if !self.is_created(self.position) {
            return Err(msg!("refusal-main-cell").into());
        }
        let old = self.position.created - 1;
        if old < self.filled_end {
            for cell in old..self.filled_end {
                *self.created.at(cell) = self.created.get(cell + 1);
            }
            self.filled_end -= 1;
        }
        self.count -= 1;
        let left = Spot { created: old, ..self.position };
        if self.is_created(left) || old == self.count {
            self.position = left;
        }
        if self.mark == Some(old) {
            self.mark = self.position.created.checked_sub(1);
        }
        Ok(Took::Deleted)
    }

    /// The row's length up to the last of the position, the last cell that is not 0, and the last created.
    pub fn used(&self) -> usize {
        let last_main = self.main.filled().next_back().map_or(0, |(main, _)| main);
        let last_anchor = self.count.checked_sub(1).and_then(|last| self.anchor(last)).unwrap_or(0);
        last_main.max(last_anchor).max(self.position.main) + 1 + self.count
    }

    pub fn created_count(&self) -> usize {
        self.count
    }

    pub fn created_value(&self, created: usize) -> u8 {
        self.created.get(created)
    }

    /// OM: the lengths of the alternating runs, a nibble for up to seven cells, main ones high.
    pub fn order(&self) -> Vec<u8> {
        let mut nibbles: [Vec<u8>; 2] = Default::default();
        let mut add_run = |side: usize, length: usize| {
            nibbles[side].extend(std::iter::repeat_n(0xF, length.saturating_sub(1) / 7));
            nibbles[side].extend(length.checked_sub(1).map(|rest| (rest % 7 + 1) as u8));
        };
        let (mut main, mut created) = (0, 0);
        while let Some(anchor) = self.anchor(created) {
            let length = (created..self.count).take_while(|&cell| self.anchor(cell) == Some(anchor)).count();
            add_run(0, anchor + 1 - main);
            add_run(1, length);
            (main, created) = (anchor + 1, created + length);
        }
        add_run(0, self.used() - self.count - main);
        let nibble = |side: usize, index: usize| nibbles[side].get(index).copied().unwrap_or(0);
        (0..nibbles[0].len().max(nibbles[1].len()))
            .map(|index| nibble(0, index) << 4 | nibble(1, index))
            .collect()
    }

    pub fn weigh(&self, scale: &mut Scale) {
        self.main.weigh(scale);
        self.created.weigh(scale);
        self.anchors.weigh(scale);
    }
}
