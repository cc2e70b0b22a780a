//! A ray's string. Writing costs what is written, in time and in history.

use std::ops::Range;
use std::rc::Rc;

use crate::machine::{Pages, Scale};
use crate::machines::rays::setup::described;

/// Most rays are shorter, and are then one slice.
pub const PAGE: usize = 256;

#[derive(Clone, Default)]
pub struct Ray {
    /// The first page's symbols.
    start: Rc<Vec<char>>,
    /// The later ones, at their own indices.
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
    #[inline]
    pub fn get(&self, index: usize) -> Option<char> {
        match self.start.get(index) {
            None if index < self.length => Some(self.rest.get(index)),
            None => self.tail.as_deref().map(|(text, origin)| text[(index - origin) % text.len()]),
            symbol => symbol.copied(),
        }
    }

    /// The whole of a finite ray that is short.
    #[inline]
    pub fn as_slice(&self) -> Option<&[char]> {
        (self.length <= PAGE && !self.is_endless()).then(|| &self.start[..])
    }

    /// The finite part.
    pub fn symbols(&self) -> impl Iterator<Item = char> {
        self.start.iter().copied().chain((PAGE..self.length).map(|index| self.rest.get(index)))
    }

    pub fn text(&self) -> String {
        self.symbols().collect()
    }

    pub fn described(&self) -> String {
        described(&(0..24).map_while(|index| self.get(index)).collect::<String>(), self.reach() as usize)
    }

    /// Appends the symbols that it has of these to `symbols`.
    #[inline]
    pub fn copy(&self, range: Range<usize>, symbols: &mut Vec<char>) {
        let (mut index, end) = (range.start, range.end.min(self.length));
        while index < end {
            let page = if index < PAGE {
                &self.start[..]
            } else {
                self.rest.page(index / PAGE).map_or(&['\0'; PAGE][..], |page| page)
            };
            let piece = &page[index % PAGE..page.len().min(index % PAGE + (end - index))];
            if let [only] = piece {
                symbols.push(*only)
            } else {
                symbols.extend_from_slice(piece)
            }
            index += piece.len();
        }
        if self.is_endless() {
            symbols.extend((index..range.end).filter_map(|index| self.get(index)));
        }
    }

    #[inline]
    pub fn clear(&mut self) {
        match Rc::get_mut(&mut self.start).filter(|_| self.length <= PAGE && self.tail.is_none()) {
            Some(start) => start.clear(),
            None => *self = Self::default(),
        }
        self.length = 0;
    }

    /// Overwrites and grows it. Only an endless ray can be written past its length.
    #[inline]
    pub fn write(&mut self, mut index: usize, mut symbols: &[char]) {
        if index > self.length && !symbols.is_empty() {
            self.spell_out(index);
        }
        while !symbols.is_empty() {
            let (piece, later) = symbols.split_at(symbols.len().min(PAGE - index % PAGE));
            if index >= PAGE {
                self.rest.page_mut(index / PAGE)[index % PAGE..][..piece.len()].copy_from_slice(piece);
            } else {
                let start = Rc::make_mut(&mut self.start);
                let (over, beyond) = piece.split_at(piece.len().min(start.len() - index));
                start[index..].iter_mut().zip(over).for_each(|(cell, &symbol)| *cell = symbol);
                start.extend(beyond.iter().copied());
            }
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
        scale.add_shared(&self.start, size_of_val(&self.start[..]));
        self.rest.weigh(scale);
    }
}
