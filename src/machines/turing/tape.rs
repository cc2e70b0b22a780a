//! The two-way tape.

use std::ops::RangeInclusive;

use super::CATALOGUE;
use super::table::{BLANK, Symbol};
use crate::machine::Scale;
use crate::machine::{Pages, Problem};

/// The furthest cell on either side.
pub const LIMIT: i64 = 10_000_000;
pub const CELLS: RangeInclusive<i64> = -LIMIT..=LIMIT;
pub const PAGE: usize = 4096;

#[derive(Clone, Default)]
pub struct Tape {
    pages: Pages<Symbol, PAGE>,
    pub nonblank: i64,
}

/// Cell 0 is in the middle of the first page, and later pages alternate between the two sides.
fn locate(cell: i64) -> (usize, usize) {
    let shifted = cell + PAGE as i64 / 2;
    let page = shifted.div_euclid(PAGE as i64);
    (if page < 0 { -2 * page - 1 } else { 2 * page } as usize, shifted.rem_euclid(PAGE as i64) as usize)
}

impl Tape {
    /// A tape with these symbols from cell `first` on.
    pub fn holding(first: i64, symbols: &[Symbol]) -> Result<Self, Problem> {
        if first + symbols.len() as i64 > LIMIT {
            return Err(msg!("long-tape", most = LIMIT).into());
        }
        let mut tape = Self::default();
        for (cell, &symbol) in (first..).zip(symbols) {
            tape.set(cell, symbol);
        }
        Ok(tape)
    }

    pub fn get(&self, cell: i64) -> Symbol {
        let (page, offset) = locate(cell);
        self.pages.page(page).map_or(BLANK, |page| page[offset])
    }

    pub fn set(&mut self, cell: i64, symbol: Symbol) {
        let old = self.get(cell);
        if old != symbol {
            let (page, offset) = self.page_at(cell);
            page[offset] = symbol;
            self.nonblank += i64::from(old == BLANK) - i64::from(symbol == BLANK);
        }
    }

    /// The page that holds a cell, and where in it the cell is. The writer keeps `nonblank` right.
    pub fn page_at(&mut self, cell: i64) -> (&mut [Symbol; PAGE], usize) {
        let (page, offset) = locate(cell);
        (self.pages.page_mut(page), offset)
    }

    /// From the first cell that is not blank to the last.
    pub fn written(&self) -> Option<RangeInclusive<i64>> {
        let (size, reach) = (PAGE as i64, self.pages.count() as i64 / 2);
        let mut pages = (-reach..=reach).filter_map(|number| {
            let start = number * size - size / 2;
            let page = self.pages.page(locate(start).0)?;
            let first = page.iter().position(|&symbol| symbol != BLANK)?;
            let last = page.iter().rposition(|&symbol| symbol != BLANK)?;
            Some((start + first as i64, start + last as i64))
        });
        let (first, last) = pages.next()?;
        Some(first..=pages.next_back().map_or(last, |(_, last)| last))
    }

    pub fn weigh(&self, scale: &mut Scale) {
        self.pages.weigh(scale);
    }
}

/// Reads a plain table's tape text: a character a cell, with the head after the first `*`.
pub fn from_text(
    text: &str,
    mut symbol_of: impl FnMut(char) -> Result<Symbol, Problem>,
) -> Result<(Tape, i64), Problem> {
    let head = text.chars().position(|character| character == '*').unwrap_or(0);
    let cells = text.chars().filter(|&character| character != '*');
    let symbols: Vec<Symbol> = cells
        .map(|character| if matches!(character, ' ' | '\t') { Ok(BLANK) } else { symbol_of(character) })
        .collect::<Result<_, _>>()?;
    Ok((Tape::holding(0, &symbols)?, head as i64))
}
