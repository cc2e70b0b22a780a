//! Looks at a stretch of the run in samples, a slice at a time, for pictures of the whole.
//!
//! What it keeps depends on the picture's size, and not on how many steps there are.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Expr, Session, State};
use crate::machine::{NameId, Place, Value};

/// `count` steps from `first` on, shared among `bins` rows or columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub first: u64,
    pub count: u64,
    pub bins: usize,
}

impl Stretch {
    /// With no more bins than steps.
    pub fn new(first: u64, last: u64, bins: usize) -> Self {
        let count = last - first + 1;
        Self { first, count, bins: (bins.max(1) as u64).min(count) as usize }
    }

    pub fn last(self) -> u64 {
        self.first + self.count - 1
    }

    /// The last step of one of so many equal parts.
    fn end_of(self, part: usize, parts: usize) -> u64 {
        self.first + ((part as u128 + 1) * u128::from(self.count)).div_ceil(parts as u128) as u64 - 1
    }

    pub fn step_of(self, bin: usize) -> u64 {
        self.end_of(bin.min(self.bins - 1), self.bins)
    }

    pub fn bin_of(self, step: u64) -> Option<usize> {
        (self.first..=self.last())
            .contains(&step)
            .then(|| (u128::from(step - self.first) * self.bins as u128 / u128::from(self.count)) as usize)
    }
}

pub trait Probe {
    /// The samples in a bin, at most.
    const SAMPLES: usize;

    /// Bins come in order, and each one's last sample is its last step.
    fn sample(&mut self, bin: usize, is_last: bool, state: &State);
}

pub struct Survey<P> {
    pub stretch: Stretch,
    pub probe: P,
    per_bin: usize,
    next: usize,
    scout: Option<State>,
}

impl<P: Probe> Survey<P> {
    pub fn new(stretch: Stretch, probe: P) -> Self {
        Self {
            stretch,
            probe,
            per_bin: stretch.count.div_ceil(stretch.bins as u64).min(P::SAMPLES as u64) as usize,
            next: 0,
            scout: None,
        }
    }

    pub fn is_done(&self) -> bool {
        self.next == self.stretch.bins * self.per_bin
    }

    /// Takes one sample, or goes a slice toward it.
    pub fn advance(&mut self, session: &mut Session) {
        let (bin, is_last) = (self.next / self.per_bin, (self.next + 1).is_multiple_of(self.per_bin));
        // Evenly spaced samples could all catch a loop at the same point.
        let spacing = self.stretch.count / (self.stretch.bins * self.per_bin) as u64;
        let jitter = if is_last {
            0
        } else {
            ((self.next as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 20) % spacing.max(1)
        };
        let step = self.stretch.end_of(self.next, self.stretch.bins * self.per_bin) - jitter;
        if let Some(state) = session.scout(&mut self.scout, step) {
            self.probe.sample(bin, is_last, state);
            self.next += 1;
        }
        self.scout.take_if(|_| self.next == self.stretch.bins * self.per_bin);
    }
}

/// A tape over time.
pub struct Diagram {
    pub tape: NameId,
    width: usize,
    pub rows: Vec<DiagramRow>,
}

#[derive(Default)]
pub struct DiagramRow {
    /// The cells in use at the row's last step, shared evenly among `inks`.
    pub cells: Range<i64>,
    /// A number for what the cells mostly hold, and the share of them that is not blank, out of 255.
    pub inks: Vec<(u8, u8)>,
    /// Where the heads were seen, and in how many samples.
    pub heads: Vec<i64>,
    pub samples: usize,
}

impl Diagram {
    pub fn new(tape: NameId, width: usize) -> Self {
        Self { tape, width: width.max(1), rows: Vec::new() }
    }

    /// Every cell that holds something or that a head is seen at.
    pub fn cells(&self) -> Range<i64> {
        let ends = self.rows.iter().flat_map(|row| {
            row.heads.iter().copied().chain(row.cells.clone().next()).chain(row.cells.clone().next_back())
        });
        ends.clone().min().unwrap_or(0)..ends.max().unwrap_or(0) + 1
    }
}

/// Small numbers keep their own, so that a cell that counts goes through the colours in turn.
fn ink_of(value: &Value) -> u8 {
    match value {
        Value::Int(number) => *number as u8,
        Value::Text(text) => text.bytes().fold(0_u8, |ink, byte| ink.wrapping_mul(3).wrapping_add(byte)),
        _ => 1,
    }
}

impl Probe for Diagram {
    const SAMPLES: usize = 12;

    fn sample(&mut self, bin: usize, is_last: bool, state: &State) {
        /// Of the cells that share a dot, and of a row's heads.
        const LOOKED_AT: usize = 6;
        const MOST_HEADS: usize = 400;
        self.rows.resize_with(bin + 1, DiagramRow::default);
        let (row, machine) = (&mut self.rows[bin], &state.machine);
        row.heads.extend(machine.heads(self.tape).into_iter().take(MOST_HEADS - row.heads.len()));
        row.samples += 1;
        if !is_last {
            return;
        }
        row.cells = machine.used_cells(self.tape);
        let read = |cell: i64| machine.read(Place::cell(self.tape, cell)).unwrap_or_default();
        let (blank, count) = (read(row.cells.end), (row.cells.end - row.cells.start).max(0));
        let dots = count.min(self.width as i64);
        let ink = |dot: i64| {
            let (first, end) =
                (row.cells.start + dot * count / dots, row.cells.start + (dot + 1) * count / dots);
            // Neighbours, since a stride could fall in step with a pattern.
            let values: Vec<Value> = (first..end).take(LOOKED_AT).map(read).collect();
            let filled: Vec<&Value> = values
                .iter()
                .filter(|value| **value != blank && !matches!(value, Value::Null | Value::Int(0)))
                .collect();
            (filled.first().map_or(0, |value| ink_of(value)), (255 * filled.len() / values.len()) as u8)
        };
        row.inks = (0..dots).map(ink).collect();
    }
}

/// Values over time: for each expression and bin, the least and the greatest seen.
pub struct Plot {
    pub values: Vec<Expr>,
    pub ranges: Vec<Vec<Option<(i128, i128)>>>,
}

impl Plot {
    pub fn new(values: Vec<Expr>) -> Self {
        Self { ranges: vec![Vec::new(); values.len()], values }
    }
}

impl Probe for Plot {
    const SAMPLES: usize = 12;

    fn sample(&mut self, bin: usize, _is_last: bool, state: &State) {
        for (value, ranges) in self.values.iter().zip(&mut self.ranges) {
            ranges.resize(bin + 1, None);
            let number = match value.eval(state) {
                Ok(Value::Int(number)) => number,
                Ok(Value::Bool(truth)) => truth.into(),
                Ok(Value::Text(text)) => text.chars().count() as i128,
                Ok(Value::List(items)) => items.len() as i128,
                _ => continue,
            };
            ranges[bin] = Some(
                ranges[bin].map_or((number, number), |(least, most)| (least.min(number), most.max(number))),
            );
        }
    }
}

/// How many samples fell on each line.
#[derive(Default)]
pub struct Heat {
    pub lines: BTreeMap<u32, u64>,
}

impl Heat {
    /// Up to this many steps, each is counted. A longer run is sampled.
    pub const EXACT: u64 = 1 << 20;

    /// Of the steps before `present`.
    pub fn stretch(present: u64) -> Option<Stretch> {
        Some(Stretch::new(0, present.checked_sub(1)?, if present <= Self::EXACT { usize::MAX } else { 1 }))
    }

    pub fn steps_on(&self, line: u32, steps: u64) -> u64 {
        let samples: u64 = self.lines.values().sum();
        (u128::from(self.lines.get(&line).copied().unwrap_or(0)) * u128::from(steps)
            / u128::from(samples.max(1))) as u64
    }
}

impl Probe for Heat {
    const SAMPLES: usize = 2000;

    fn sample(&mut self, _bin: usize, _is_last: bool, state: &State) {
        *self.lines.entry(state.machine.line().unwrap_or(0)).or_default() += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::debugger::testing::session;

    fn surveyed<P: Probe>(run: &mut Session, stretch: Stretch, probe: P) -> P {
        let mut survey = Survey::new(stretch, probe);
        while !survey.is_done() {
            survey.advance(run);
        }
        survey.probe
    }

    #[test]
    fn a_bin_holds_the_steps_that_map_to_it() {
        for (last, bins) in [(5, 10), (10, 3), (100, 7), (u64::MAX / 2, 60)] {
            let stretch = Stretch::new(2, last, bins);
            for bin in 0..stretch.bins {
                assert_eq!(stretch.bin_of(stretch.step_of(bin)), Some(bin));
                assert_ne!(stretch.bin_of(stretch.step_of(bin) + 1), Some(bin));
            }
        }
    }

    #[test]
    fn heat_is_exact_for_a_short_run_and_near_for_a_long_one() {
        let mut run = session("a.c8", "?$01 [\n:01\n+$01 :00 ]");
        for (steps, tolerance) in [(4002, 0), (4_000_002, 100_000)] {
            run.say(&format!("goto {steps}"));
            let heat = surveyed(&mut run, Heat::stretch(steps).unwrap(), Heat::default());
            assert!(heat.steps_on(2, steps).abs_diff(steps / 5) <= tolerance, "{:?}", heat.lines);
        }
    }

    #[test]
    fn a_diagram_follows_the_head_and_takes_memory_by_its_size() {
        let mut run = session("a.bb", "1RA1RA");
        run.say("goto 100000");
        let tape = run.present().machine.tapes()[0];
        let diagram = surveyed(&mut run, Stretch::new(0, 100_000, 10), Diagram::new(tape, 40));
        assert_eq!((diagram.cells(), diagram.rows.len()), (0..100_001, 10));
        assert_eq!(
            (&diagram.rows[9].inks, diagram.rows[9].heads.last()),
            (&vec![(b'1', 255); 40], Some(&100_000))
        );
    }
}
