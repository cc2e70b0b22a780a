//! Finding and replacing plain text. A query with no capitals matches either case.

use std::ops::Range;

use super::{Buffer, Spot};
use crate::machine::Direction;

/// The byte ranges of a line that match, not overlapping.
pub fn matches(line: &str, query: &str) -> Vec<Range<usize>> {
    if query.is_empty() {
        return Vec::new();
    }
    // The few letters whose small form has another length stay as they are, so that offsets hold.
    let small = |letter: char| {
        letter.to_lowercase().next().filter(|small| small.len_utf8() == letter.len_utf8()).unwrap_or(letter)
    };
    let folded: String =
        if query.contains(char::is_uppercase) { line.to_owned() } else { line.chars().map(small).collect() };
    folded.match_indices(query).map(|(at, _)| at..at + query.len()).collect()
}

pub fn all(buffer: &Buffer, query: &str) -> Vec<Range<Spot>> {
    let in_row = |(row, line): (usize, &String)| {
        matches(line, query)
            .into_iter()
            .map(move |bytes| Spot::new(row, bytes.start)..Spot::new(row, bytes.end))
    };
    buffer.lines().iter().enumerate().flat_map(in_row).collect()
}

/// Selects the nearest match from a spot on, or before it, going round. Returns its number and the count.
pub fn select(buffer: &mut Buffer, query: &str, from: Spot, direction: Direction) -> Option<(usize, usize)> {
    let found = all(buffer, query);
    let later = found.partition_point(|range| range.start < from);
    let index = (later + if direction == Direction::Forward { 0 } else { found.len().checked_sub(1)? })
        .checked_rem(found.len())?;
    buffer.select(found[index].clone());
    Some((index + 1, found.len()))
}

/// One undo takes it all back. Returns how many there were.
pub fn replace_all(buffer: &mut Buffer, query: &str, replacement: &str) -> usize {
    let (found, mut text, mut copied) = (all(buffer, query), String::new(), Spot::default());
    for range in &found {
        text += &(buffer.slice(copied..range.start) + replacement);
        copied = range.end;
    }
    buffer.become_text(&(text + &buffer.slice(copied..buffer.end())));
    found.len()
}
