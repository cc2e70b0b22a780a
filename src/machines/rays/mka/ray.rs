//! A ray's string. Writing costs what is written, in time and in history.

use std::ops::Range;
use std::rc::Rc;

use crate::machine::{Pages, Scale};
use crate::machines::rays::setup::described;

/// Most rays are no longer, and then take no memory of their own.
pub const SHORT: usize = 24;
pub const PAGE: usize = 256;

#[derive(Clone, Default)]
pub struct Ray {
    start: [char; SHORT],
    /// The later symbols, at their own indices.
    rest: Pages<char, PAGE>,
    /// Without the repeated text of an endless one.
    length: usize,
    /// The text that repeats for ever, and the index at which it first began.
    tail: Option<Rc<(Box<[char]>, usize)>>,
}

impl Ray {
    pub fn holding(text: &str) -> Self {
        let mut ray = Self::default();
        ray.write(0, &text.chars().collect::<Vec<char>>());
        ray
    }

    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn is_endless(&self) -> bool {
        self.tail.is_some()
    }

    /// The length, with an endless ray's as the largest there is.
    #[inline]
    pub fn reach(&self) -> u64 {
        if self.is_endless() { u64::MAX } else { self.length as u64 }
    }

    pub fn go_on_with(&mut self, text: Box<[char]>) {
        self.tail = Some(Rc::new((text, self.length)));
    }

    /// The text that repeats after the finite part.
    pub fn repeated(&self) -> impl Iterator<Item = char> {
        (self.length..self.length + self.tail.as_ref().map_or(0, |tail| tail.0.len()))
            .filter_map(|index| self.get(index))
    }

    /// Indices count from 0.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<char> {
        if index >= self.length {
            return self.tail.as_deref().map(|(text, origin)| text[(index - origin) % text.len()]);
        }
        Some(self.start.get(index).copied().unwrap_or_else(|| self.rest.get(index)))
    }

    /// The whole of a finite ray that is short.
    #[inline]
    pub fn as_slice(&self) -> Option<&[char]> {
        self.start.get(..self.length).filter(|_| !self.is_endless())
    }

    /// The cells of a finite ray that is short, and how many of them are in use.
    #[inline(always)]
    pub fn short_mut(&mut self) -> Option<(&mut [char; SHORT], &mut usize)> {
        (self.length <= SHORT && !self.is_endless()).then_some((&mut self.start, &mut self.length))
    }

    /// The finite part.
    pub fn symbols(&self) -> impl Iterator<Item = char> {
        (0..self.length).filter_map(|index| self.get(index))
    }

    pub fn text(&self) -> String {
        self.symbols().collect()
    }

    pub fn described(&self) -> String {
        described(&(0..24).map_while(|index| self.get(index)).collect::<String>(), self.reach() as usize)
    }

    /// Appends the symbols that it has of these to `symbols`.
    pub fn copy(&self, range: Range<usize>, symbols: &mut Vec<char>) {
        let (mut index, end) = (range.start, range.end.min(self.length));
        while index < end {
            let page = if index < SHORT {
                &self.start[..]
            } else {
                self.rest.page(index / PAGE).map_or(&['\0'; PAGE][..], |page| page)
            };
            let piece = &page[index % PAGE..page.len().min(index % PAGE + (end - index))];
            symbols.extend_from_slice(piece);
            index += piece.len();
        }
        if self.is_endless() {
            symbols.extend((index..range.end).filter_map(|index| self.get(index)));
        }
    }

    pub fn clear(&mut self) {
        *self = Self::default();
    }

    /// Overwrites and grows it. Only an endless ray can be written past its length.
    pub fn write(&mut self, mut index: usize, mut symbols: &[char]) {
        if index > self.length && !symbols.is_empty() {
            self.spell_out(index);
        }
        while !symbols.is_empty() {
            let page = if index < SHORT { &mut self.start[..] } else { self.rest.page_mut(index / PAGE) };
            let (piece, later) = symbols.split_at(symbols.len().min(page.len() - index % PAGE));
            page[index % PAGE..][..piece.len()].copy_from_slice(piece);
            (index, symbols) = (index + piece.len(), later);
            self.length = self.length.max(index);
        }
    }

    #[cold]
    fn spell_out(&mut self, length: usize) {
        let mut symbols = Vec::new();
        self.copy(self.length..length, &mut symbols);
        self.write(self.length, &symbols);
    }

    pub fn weigh(&self, scale: &mut Scale) {
        self.rest.weigh(scale);
    }
}
