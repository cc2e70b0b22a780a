//! The user's breakpoints and watches while no run holds them, and how they keep to their lines.

use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp, capture_diff_slices_deadline};

use crate::debugger::Session;
use crate::machine::Problem;
use crate::store::line_in;
use crate::store::{StopKind, StoredStop};

#[derive(Default)]
pub struct Stops {
    /// With their lines in the present text.
    pub list: Vec<StoredStop>,
    /// The text that they were set in, and their lines there. Each edit is measured from it, so a line
    /// that is cut and then put back gets its breakpoint back.
    origin: (Vec<String>, Vec<Option<u32>>),
}

impl Stops {
    pub fn new(list: Vec<StoredStop>, lines: &[String]) -> Self {
        let numbers: Vec<Option<u32>> =
            list.iter().map(|stop| stop.line.as_ref().map(|(line, _)| *line)).collect();
        let text = if numbers.iter().any(Option::is_some) { lines.to_vec() } else { Vec::new() };
        Self { list, origin: (text, numbers) }
    }

    /// From another day: each goes to the nearest line that has the text that its own had.
    pub fn recalled(mut list: Vec<StoredStop>, lines: &[String]) -> Self {
        for (line, text) in list.iter_mut().filter_map(|stop| stop.line.as_mut()) {
            let same =
                (1..).zip(lines).filter(|(_, candidate)| candidate.trim() == text).map(|(number, _)| number);
            *line = same.min_by_key(|number: &u32| number.abs_diff(*line)).unwrap_or(*line).max(1);
        }
        Self::new(list, lines)
    }

    pub fn follow(&mut self, lines: &[String]) {
        let (old, numbers) = &self.origin;
        if old.is_empty() {
            return;
        }
        // Past the deadline the difference is still right, only coarser.
        let changes = capture_diff_slices_deadline(
            Algorithm::Myers,
            old,
            lines,
            Some(Instant::now() + Duration::from_millis(50)),
        );
        for (stop, number) in self.list.iter_mut().zip(numbers) {
            stop.line = number
                .map(|number| line_in(lines, moved(number as usize - 1, &changes, old, lines) as u32 + 1));
        }
    }

    pub fn toggle(&mut self, line: u32, lines: &[String]) {
        let mut list = std::mem::take(&mut self.list);
        let count = list.len();
        list.retain(|stop| stop.line.as_ref().is_none_or(|(at, _)| *at != line));
        if list.len() == count {
            list.push(StoredStop {
                kind: StopKind::Break,
                line: Some(line_in(lines, line)),
                expression: None,
                enabled: true,
            });
        }
        *self = Self::new(list, lines);
    }

    /// Gives them to a new session. Returns why any of them no longer fits the program.
    pub fn hand_over(self, session: &mut Session) -> Vec<Problem> {
        self.list.iter().filter_map(|stop| stop.add_to(session).err()).collect()
    }
}

/// Where a row of the old text is in the new one.
fn moved(row: usize, changes: &[DiffOp], old: &[String], new: &[String]) -> usize {
    let Some(change) = changes.iter().find(|change| change.old_range().contains(&row)) else { return row };
    let in_place = change.new_range().start
        + (row - change.old_range().start).min(change.new_range().len().saturating_sub(1));
    if matches!(change, DiffOp::Equal { .. }) {
        return in_place;
    }
    // A line that was moved or indented is the same line; one that was edited is the most alike in its place.
    let mut written =
        changes.iter().filter(|other| !matches!(other, DiffOp::Equal { .. })).flat_map(DiffOp::new_range);
    let distance = |&candidate: &usize| {
        (
            strsim::levenshtein(&line_in(old, row as u32 + 1).1, &line_in(new, candidate as u32 + 1).1),
            candidate.abs_diff(in_place),
        )
    };
    let same = std::iter::once(in_place)
        .chain(&mut written)
        .find(|&candidate| new.get(candidate).is_some_and(|line| line.trim() == old[row].trim()));
    same.or_else(|| {
        change.new_range().filter(|candidate| candidate.abs_diff(in_place) < 20).min_by_key(distance)
    })
    .unwrap_or(in_place)
}
