//! The heap: numbered blocks whose bytes know whether they have been written.

use std::rc::Rc;

use crate::machine::{Pages, Scale};

/// A block's address is its number shifted by this.
pub const SHIFT: u32 = 32;
pub const OFFSET_MASK: u64 = (1 << SHIFT) - 1;
/// Numbers above this are those of strings.
pub const STRINGS: u64 = 1 << 30;
/// Each costs the host some tens of bytes, however few it holds.
pub const MOST_LIVE: usize = 1 << 23;
const REMEMBERED_FREES: usize = 4096;
const TABLE_PAGE: usize = 32;
/// Words in a page of a block; a block of no more is kept in one piece.
const PAGE: usize = 128;

pub fn string_address(number: usize) -> u64 {
    (STRINGS + number as u64) << SHIFT
}

/// Eight bytes, and a bit for each that has been written.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Word {
    pub bytes: [u8; 8],
    pub written: u8,
}

#[derive(Clone, Default)]
enum Data {
    #[default]
    Untouched,
    Small(Rc<[Word]>),
    Large(Rc<Pages<Word, PAGE>>),
}

#[derive(Clone, Default)]
pub struct Block {
    /// 0 if the block is freed, or not made yet.
    pub size: u32,
    /// The address of the instruction that made it; `None` if the machine did.
    pub maker: Option<std::num::NonZeroU32>,
    data: Data,
}

/// What is remembered of a block that was freed not long ago.
#[derive(Clone, Copy, Default)]
pub struct Freed {
    pub number: u32,
    pub size: u32,
    pub maker: Option<usize>,
    pub freer: usize,
}

#[derive(Clone, Default)]
pub struct Heap {
    blocks: Pages<Block, TABLE_PAGE>,
    /// By their numbers, modulo the length.
    freed: Pages<Freed, 16>,
    pub made: u64,
    pub live: usize,
    pub bytes: u64,
    pub limit: u64,
}

impl Word {
    /// The cell of `size` bytes at `offset` of the block, and whether all of it is written.
    #[inline(always)]
    pub fn cell(self, offset: usize, size: u8) -> (u64, bool) {
        if size == 8 {
            (u64::from_le_bytes(self.bytes), self.written == 0xFF)
        } else {
            (self.bytes[offset % 8].into(), self.written >> (offset % 8) & 1 == 1)
        }
    }
}

impl Block {
    pub fn maker(&self) -> Option<usize> {
        self.maker.map(|maker| maker.get() as usize - 1)
    }

    #[inline(always)]
    pub fn word(&self, index: usize) -> Word {
        match &self.data {
            Data::Untouched => Word::default(),
            Data::Small(words) => words.get(index).copied().unwrap_or_default(),
            Data::Large(pages) => pages.get(index),
        }
    }

    /// The words that have anything written in them, with their indices.
    pub fn words(&self) -> Box<dyn Iterator<Item = (usize, Word)> + '_> {
        match &self.data {
            Data::Untouched => Box::new(std::iter::empty()),
            Data::Small(words) => {
                Box::new(words.iter().copied().enumerate().filter(|(_, word)| word.written != 0))
            }
            Data::Large(pages) => Box::new(pages.filled()),
        }
    }

    #[inline(always)]
    fn word_mut(&mut self, index: usize) -> &mut Word {
        if !matches!(&self.data, Data::Large(_))
            && !matches!(&self.data, Data::Small(words) if index < words.len())
        {
            self.make_room();
        }
        match &mut self.data {
            Data::Small(words) => &mut Rc::make_mut(words)[index],
            Data::Large(pages) => Rc::make_mut(pages).at(index),
            Data::Untouched => unreachable!("room has just been made"),
        }
    }

    #[cold]
    fn make_room(&mut self) {
        let words = (self.size as usize).div_ceil(8);
        self.data = if words <= PAGE {
            Data::Small((0..words).map(|index| self.word(index)).collect())
        } else {
            let mut pages = Pages::default();
            self.words().for_each(|(index, word)| *pages.at(index) = word);
            Data::Large(Rc::new(pages))
        };
    }

    /// What is cut off must not come back if the block is later grown.
    fn cut(&mut self, size: usize) {
        let (kept, odd) = (size.div_ceil(8), size % 8);
        match &mut self.data {
            Data::Untouched => {}
            Data::Small(words) => *words = words[..kept.min(words.len())].into(),
            Data::Large(pages) => Rc::make_mut(pages).truncate(kept),
        }
        self.size = size as u32;
        if odd > 0 && self.word(kept - 1).written >> odd != 0 {
            let last = self.word_mut(kept - 1);
            last.bytes[odd..].fill(0);
            last.written &= (1 << odd) - 1;
        }
    }
}

impl Heap {
    pub fn new(limit: u64) -> Self {
        Self { limit, ..Self::default() }
    }

    #[inline(always)]
    pub fn block(&self, number: u64) -> Option<&Block> {
        self.blocks.find(number as usize).filter(|block| block.size > 0)
    }

    /// The live blocks, with their numbers.
    pub fn blocks(&self) -> impl DoubleEndedIterator<Item = (u64, &Block)> {
        self.blocks.iter().filter(|(_, block)| block.size > 0).map(|(number, block)| (number as u64, block))
    }

    pub fn was_made(&self, number: u64) -> bool {
        (1..=self.made).contains(&number)
    }

    pub fn freed(&self, number: u64) -> Option<Freed> {
        Some(self.freed.get(number as usize % REMEMBERED_FREES))
            .filter(|freed| u64::from(freed.number) == number)
    }

    /// The address must be that of a cell inside a live block.
    #[inline(always)]
    pub fn store(&mut self, address: u64, size: u8, value: u64) {
        let offset = (address & OFFSET_MASK) as usize;
        let word = self.blocks.at((address >> SHIFT) as usize).word_mut(offset / 8);
        if size == 8 {
            *word = Word { bytes: value.to_le_bytes(), written: 0xFF };
        } else {
            word.bytes[offset % 8] = value as u8;
            word.written |= 1 << (offset % 8);
        }
    }

    /// Whether `size` bytes fit, in place of a block of `replaced` bytes or of none.
    pub fn has_room(&self, size: u64, replaced: u64) -> bool {
        size <= self.limit && self.bytes - replaced + size <= self.limit
    }

    pub fn can_make_a_block(&self) -> bool {
        self.made < STRINGS - 1 && self.live < MOST_LIVE
    }

    /// Returns the new block's address. It takes the bytes of the block `heir_of`, which is freed.
    pub fn make(&mut self, size: u64, maker: Option<usize>, heir_of: Option<u64>) -> u64 {
        let data = heir_of.map_or(Data::Untouched, |old| self.free(old, maker.unwrap_or(0)).data);
        (self.made, self.live, self.bytes) = (self.made + 1, self.live + 1, self.bytes + size);
        *self.blocks.at(self.made as usize) = Block {
            size: size as u32,
            maker: maker.and_then(|maker| (maker as u32 + 1).try_into().ok()),
            data,
        };
        self.made << SHIFT
    }

    pub fn free(&mut self, number: u64, freer: usize) -> Block {
        let (index, page) = (number as usize, number as usize / TABLE_PAGE);
        let block = std::mem::take(self.blocks.at(index));
        (self.live, self.bytes) = (self.live - 1, self.bytes - u64::from(block.size));
        *self.freed.at(index % REMEMBERED_FREES) =
            Freed { number: number as u32, size: block.size, maker: block.maker(), freer };
        // The page that the next block goes into is worth keeping.
        if page != (self.made as usize + 1) / TABLE_PAGE
            && self.blocks.page(page).is_some_and(|blocks| blocks.iter().all(|block| block.size == 0))
        {
            self.blocks.drop_page(page);
        }
        block
    }

    pub fn shrink(&mut self, number: u64, size: u64) {
        let block = self.blocks.at(number as usize);
        self.bytes -= u64::from(block.size) - size;
        block.cut(size as usize);
    }

    pub fn weigh(&self, scale: &mut Scale) {
        self.freed.weigh(scale);
        self.blocks.weigh_with(scale, |block, scale| match &block.data {
            Data::Small(words) => _ = scale.add_shared(words, size_of_val(&words[..])),
            Data::Large(pages) if scale.add_shared(pages, 0) => pages.weigh(scale),
            _ => {}
        });
    }
}
