//! The five rules that a structured program's memory obeys.

use std::ops::RangeInclusive;

use super::CATALOGUE;
use super::engine::Turing;
use super::structured::{BOM, EOM, ONE, Role, ZERO};
use super::table::{Rule, Symbol};
use crate::machine::Problem;
use crate::text::Message;

pub const BOM_CELL: i64 = -10;
pub const EOM_CELL: i64 = -1;
pub const SYSTEM_ZONE: RangeInclusive<i64> = BOM_CELL..=EOM_CELL;
/// From the sign bit down.
pub const BIT_CELLS: RangeInclusive<i64> = -9..=-2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Law {
    Markers,
    Bits,
    LeftBound,
    Abi,
    SystemWrite,
}

pub struct Breach {
    pub law: Law,
    pub cell: i64,
    /// It has happened, by hand; otherwise the next step would do it.
    done: bool,
    detail: Message,
}

impl Law {
    pub const ALL: [Self; 5] = [Self::Markers, Self::Bits, Self::LeftBound, Self::Abi, Self::SystemWrite];

    pub fn name(self) -> &'static str {
        match self {
            Self::Markers => "markers",
            Self::Bits => "bits",
            Self::LeftBound => "left-bound",
            Self::Abi => "abi",
            Self::SystemWrite => "system-write",
        }
    }

    pub fn rule(self) -> Message {
        msg!(format!("law-{}", self.name()))
    }
}

impl Breach {
    pub fn problem(&self) -> Problem {
        let (name, detail) = (self.law.name(), self.detail.clone());
        match self.law {
            _ if self.done => Problem::hinted(msg!("is-broken", name = name, detail = detail)),
            Law::SystemWrite => Problem::from(msg!("would-break", name = name, detail = detail))
                .hint(msg!("leave-a-spare-cell")),
            _ => msg!("would-break", name = name, detail = detail).into(),
        }
    }
}

pub fn is_marker(symbol: Symbol) -> bool {
    matches!(symbol, BOM | EOM)
}

pub fn is_bit(symbol: Symbol) -> bool {
    matches!(symbol, ZERO | ONE)
}

/// The weight of the bit in a cell.
pub fn weight(cell: i64) -> i64 {
    if cell == *BIT_CELLS.start() { -128 } else { 1 << (BIT_CELLS.end() - cell).clamp(0, 7) }
}

/// The rule that this symbol breaks by standing in this cell.
pub fn broken_by(cell: i64, symbol: Symbol) -> Option<Law> {
    match cell {
        BOM_CELL => (symbol != BOM).then_some(Law::Markers),
        EOM_CELL => (symbol != EOM).then_some(Law::Markers),
        _ if is_marker(symbol) => Some(Law::Markers),
        _ => (BIT_CELLS.contains(&cell) && !is_bit(symbol)).then_some(Law::Bits),
    }
}

impl Turing {
    /// The bits as they now are; `None` if one of them is no bit.
    pub fn x(&self) -> Option<i64> {
        let worth = |cell: i64| {
            is_bit(self.tape.get(cell)).then(|| weight(cell) * i64::from(self.tape.get(cell) == ONE))
        };
        BIT_CELLS.map(worth).sum::<Option<i64>>().filter(|_| self.table.is_structured())
    }

    /// What is broken in the state as it stands, in the order of the rules.
    pub fn damage(&self) -> Vec<Breach> {
        let mut found = Vec::new();
        if !self.table.is_structured() {
            return found;
        }
        for cell in SYSTEM_ZONE.chain(self.extras.stray_markers.iter().copied().take(100)) {
            let symbol = self.tape.get(cell);
            let Some(law) = broken_by(cell, symbol) else { continue };
            let detail = msg!("cell-holds", cell = cell, symbol = self.quoted(symbol));
            found.push(Breach { law, cell, done: true, detail: detail.clone() });
            if law == Law::Markers && BIT_CELLS.contains(&cell) {
                found.push(Breach { law: Law::Bits, cell, done: true, detail });
            }
        }
        if self.head < BOM_CELL {
            found.push(Breach {
                law: Law::LeftBound,
                cell: self.head,
                done: true,
                detail: msg!("head-is-at", cell = self.head),
            });
        }
        found.sort_by_key(|breach| breach.law);
        found
    }

    /// What a rule would break, in a state that is sound.
    pub fn breach_by(&self, rule: &Rule, symbol: Symbol) -> Option<Breach> {
        if !self.table.is_structured() {
            return None;
        }
        let (here, there, written) =
            (self.head, self.head + i64::from(rule.shift), rule.written_over(symbol));
        let (law, cell, detail) = match broken_by(here, written) {
            _ if rule.role == Role::Write && here < 0 => {
                (Law::SystemWrite, here, msg!("write-in-zone", cell = here))
            }
            Some(law) => (law, here, msg!("cell-would-hold", cell = here, symbol = self.quoted(written))),
            None if there < BOM_CELL => (Law::LeftBound, there, msg!("head-would-be-at", cell = there)),
            None if rule.role == Role::Home && there != 0 => {
                (Law::Abi, there, msg!("head-would-be-at", cell = there))
            }
            None => return None,
        };
        Some(Breach { law, cell, done: false, detail })
    }
}
