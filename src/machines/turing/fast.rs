//! The hot loop: a dense copy of the table, filled in as it is used, with the checks worked out ahead.

use std::ops::RangeInclusive;

use super::engine::{Last, Turing};
use super::invariants::{is_bit, is_marker};
use super::places::STATE;
use super::structured::{BOM, EOM, Role};
use super::table::{BLANK, Finish, StateId, Symbol, Table};
use super::tape::{LIMIT, PAGE};
use crate::machine::Traps;

/// 16 MiB of entries. A larger table is run rule by rule.
const MOST_ENTRIES: usize = 2 << 20;

const UNKNOWN: u8 = 1;
/// It halts, hangs or may break an invariant, so it is the engine's to make.
const CAREFUL: u8 = 2;
/// It is sound only from cell 0 up.
const USER_ZONE: u8 = 4;
const STORES: u8 = 8;
const ENDS_STATEMENT: u8 = 16;
const ON_TRAPPED_LINE: u8 = 32;
/// It keeps the state and moves, so it crosses a run of its symbol at once.
const SWEEPS: u8 = 64;
const LEAVES_STATE: u8 = 128;

#[derive(Clone, Copy)]
struct Entry {
    /// The first entry of the next state.
    row: u32,
    writes: Symbol,
    shift: i8,
    flags: u8,
}

const UNFILLED: Entry = Entry { row: 0, writes: BLANK, shift: 0, flags: UNKNOWN };

#[derive(Default)]
pub struct Shortcuts {
    entries: Vec<Entry>,
    /// The traps that `ON_TRAPPED_LINE` was worked out for.
    trapped: Traps,
}

impl Table {
    fn entry(&self, state: StateId, symbol: Symbol, traps: &Traps) -> Entry {
        let Some(rule) = self.rule(state, symbol) else { return Entry { flags: CAREFUL, ..UNFILLED } };
        let (next, writes, site) =
            (rule.next.unwrap_or(state), rule.written_over(symbol), self.site(rule.site));
        // In a sound state a marker tells the cell, so only bits need the head's position looked at.
        let suspect = (writes != symbol && (is_marker(symbol) || is_marker(writes)))
            || (symbol == BOM && rule.shift < 0)
            || (rule.role == Role::Home && (symbol, rule.shift) != (EOM, 1));
        let user_zone = rule.role == Role::Write || (is_bit(symbol) && !is_bit(writes));
        let flags = [
            (CAREFUL, self.state(next).halts || site.marked || self.idles_forever(state, symbol)),
            (CAREFUL, self.is_structured() && suspect),
            (USER_ZONE, self.is_structured() && user_zone),
            (STORES, rule.stores_over(symbol)),
            (ENDS_STATEMENT, rule.finish != Finish::NotYet),
            (ON_TRAPPED_LINE, traps.has_line(site.line)),
            (LEAVES_STATE, next != state),
            (SWEEPS, next == state && rule.shift != 0),
        ];
        let flags = flags.iter().fold(0, |all, &(flag, set)| if set { all | flag } else { all });
        Entry { row: next * self.symbols.all().len() as u32, writes, shift: rule.shift, flags }
    }
}

impl Turing {
    /// Takes ordinary steps for as long as there are any, and stops before one that may spring a trap.
    /// `watched` covers every cell whose writing is trapped.
    pub fn sprint(&mut self, fuel: u64, traps: &Traps, watched: &RangeInclusive<i64>) -> u64 {
        let table = &*self.table;
        let columns = table.symbols.all().len();
        if table.states.len() * columns > MOST_ENTRIES || self.damaged || self.is_halted() {
            return 0;
        }
        let Shortcuts { entries, trapped } = &mut *table.shortcuts.borrow_mut();
        if traps.has_lines() && !traps.has_same_lines(trapped) {
            trapped.clone_from(traps);
            entries.clear();
        }
        entries.resize(table.states.len() * columns, UNFILLED);
        let when = |wanted: bool, flag: u8| if wanted { flag } else { 0 };
        let stops = CAREFUL
            | when(traps.has_name(STATE), LEAVES_STATE)
            | when(traps.statements, ENDS_STATEMENT)
            | when(traps.has_lines(), ON_TRAPPED_LINE);
        let by_cell = USER_ZONE | when(!watched.is_empty(), STORES);
        let unusual = UNKNOWN | SWEEPS | stops | by_cell;

        let (mut left, mut row, mut last_flags) = (fuel, self.state as usize * columns, 0);
        let (mut nonblank, mut stopped) = (self.tape.nonblank, false);
        while !stopped && self.head.abs() < LIMIT - PAGE as i64 {
            let (page, mut at) = self.tape.page_at(self.head);
            let first_cell = self.head - at as i64;
            while let Some(&symbol) = page.get(at) {
                if left == 0 || usize::from(symbol) >= columns {
                    stopped = true;
                    break;
                }
                let entry = entries[row + usize::from(symbol)];
                let gain = i64::from(symbol == BLANK) - i64::from(entry.writes == BLANK);
                if entry.flags & unusual != 0 {
                    let (cell, depends) = (first_cell + at as i64, entry.flags & by_cell);
                    if entry.flags & UNKNOWN != 0 {
                        entries[row + usize::from(symbol)] =
                            table.entry((row / columns) as StateId, symbol, trapped);
                        continue;
                    }
                    if entry.flags & stops != 0
                        || (depends & USER_ZONE != 0 && cell < 0)
                        || (depends & STORES != 0 && watched.contains(&cell))
                    {
                        stopped = true;
                        break;
                    }
                    if depends == 0
                        && let crossed @ 1.. = sweep(page, at, entry, left)
                    {
                        at = at.wrapping_add_signed(crossed as isize * isize::from(entry.shift));
                        (left, nonblank, last_flags) =
                            (left - crossed as u64, nonblank + gain * crossed as i64, entry.flags);
                        continue;
                    }
                }
                page[at] = entry.writes;
                at = at.wrapping_add_signed(entry.shift.into());
                (left, nonblank, last_flags, row) =
                    (left - 1, nonblank + gain, entry.flags, entry.row as usize);
            }
            self.head = first_cell + at as isize as i64;
        }
        if left < fuel {
            (self.state, self.tape.nonblank) = ((row / columns) as StateId, nonblank);
            (self.inside_statement, self.last) = (last_flags & ENDS_STATEMENT == 0, Last::Ordinary);
        }
        fuel - left
    }
}

/// Applies a sweeping entry to whole blocks of the symbol at `at`, and returns how many cells that was.
#[inline]
fn sweep(page: &mut [Symbol; PAGE], at: usize, entry: Entry, fuel: u64) -> usize {
    /// A vector register or two.
    const BLOCK: usize = 16;
    let (run, most) = ([page[at]; BLOCK], (fuel / BLOCK as u64).min(PAGE as u64) as usize);
    let cross = |block: &mut [Symbol; BLOCK]| (*block == run).then(|| *block = [entry.writes; BLOCK]);
    BLOCK
        * match entry.shift {
            1 => page[at..].as_chunks_mut().0.iter_mut().take(most).map_while(cross).count(),
            _ => page[..=at].as_rchunks_mut().1.iter_mut().rev().take(most).map_while(cross).count(),
        }
}
