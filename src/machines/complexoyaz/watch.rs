//! Works out which steps can matter to the places that are trapped.

use std::ops::RangeInclusive;

use super::engine::{Engine, Spot, Witness};
use super::heap::OFFSET_MASK;
use super::places::Named;
use crate::machine::Traps;

/// It holds until a frame or a block comes or goes, or something that a place is found through changes.
#[derive(Default)]
pub struct Watch {
    /// Each with whether it is a trapped place itself, and not only the way to one.
    variables: Vec<(usize, bool)>,
    bytes: Vec<(RangeInclusive<u64>, bool)>,
    /// A place can change with no write: the flags, or the count of blind reads.
    pub is_restless: bool,
    pub was_stored: bool,
    pub was_disturbed: bool,
}

impl Watch {
    pub fn new(engine: &Engine, traps: &Traps) -> Self {
        let mut watch = Self::default();
        for region in &traps.regions {
            let is_whole = region.first == i64::MIN;
            let cells = |base: u64, size: u64| {
                let byte = |index: i64, extra: u64| {
                    base.saturating_add(
                        (index.max(0) as u64).saturating_mul(size).saturating_add(extra).min(OFFSET_MASK),
                    )
                };
                byte(region.first, 0)..=byte(region.last, size - 1)
            };
            let field =
                |head: u64, index: u64| head.saturating_add(8 * index)..=head.saturating_add(8 * index + 7);
            match engine.named(region.name) {
                Named::Counter(_) => watch.is_restless = true,
                Named::Variable(variable) => {
                    let Some(slot) = engine.slot_at(0, variable) else { continue };
                    watch.variables.push((slot, is_whole));
                    watch.bytes.extend(engine.stack.variables[slot].map(|base| (cells(base, 8), !is_whole)));
                }
                Named::Local(variable) if engine.stack.frame.serial as i64 == region.first => {
                    watch.variables.extend(engine.slot_at(0, variable).map(|slot| (slot, true)))
                }
                Named::Local(_) => {}
                Named::At(size) => watch.bytes.push((
                    region.first as u64..=(region.first as u64).saturating_add(u64::from(size) - 1),
                    true,
                )),
                Named::Field(number, index) => {
                    watch.variables.extend(engine.struct_slot(0, number).map(|slot| (slot, false)));
                    watch.bytes.extend(engine.struct_of(0, number).map(|head| (field(head, index), true)));
                }
                Named::Elements(number, size) => {
                    watch.variables.extend(engine.struct_slot(0, number).map(|slot| (slot, false)));
                    let Some(head) = engine.struct_of(0, number) else { continue };
                    watch.bytes.extend([(field(head, 0), is_whole), (field(head, 2), false)]);
                    watch
                        .bytes
                        .extend(engine.peek(head, 2, 8).map(|buffer| (cells(buffer, size.into()), true)));
                }
                Named::ComplexAt(_) => {
                    let head = region.first as u64;
                    watch.bytes.extend([(field(head, 0), true), (field(head, 2), false)]);
                    watch
                        .bytes
                        .extend(engine.peek(head, 2, 8).map(|buffer| (buffer..=buffer | OFFSET_MASK, true)));
                }
            }
        }
        watch
    }
}

impl Witness for Watch {
    #[inline]
    fn wrote(&mut self, spot: Spot, _value: u64) {
        let mut note =
            |is_place: bool| (self.was_stored, self.was_disturbed) = (self.was_stored | is_place, true);
        match spot {
            Spot::Variable(slot) => self
                .variables
                .iter()
                .filter(|(watched, _)| *watched == slot as usize)
                .for_each(|&(_, is_place)| note(is_place)),
            Spot::Cell { address, size } => {
                let overlaps = |(bytes, _): &&(RangeInclusive<u64>, bool)| {
                    address <= *bytes.end() && address + u64::from(size) > *bytes.start()
                };
                self.bytes.iter().filter(overlaps).for_each(|&(_, is_place)| note(is_place));
            }
        }
    }

    fn rearranged(&mut self) {
        // What was worked out for one frame says nothing of the next.
        self.variables.clear();
        self.was_disturbed = true;
    }
}
