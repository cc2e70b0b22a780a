//! What a plugged machine declares while it reads a program.

use std::ops::RangeInclusive;

use super::memory::Part;
use super::{Place, Tape, Words};
use crate::machine::{self, Diagnostics, NameId, Span};

/// Gives a machine the program's text, and takes its statements, its state and its complaints.
///
/// A place in the program is a slice of [`text`](Self::text); the methods that take one panic on any other
/// string.
pub struct Loader<'a> {
    pub(super) text: &'a str,
    pub(super) diagnostics: &'a mut Diagnostics,
    pub(super) statements: Vec<Span>,
    pub(super) parts: Vec<Part>,
}

impl<'a> Loader<'a> {
    /// The program, decoded, with its lines ended by `\n`.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// Adds a statement and gives its number. They count from 0, and run in that order unless one jumps.
    pub fn statement(&mut self, source: &str) -> usize {
        self.statements.push(self.span(source));
        self.statements.len() - 1
    }

    /// Reports what keeps the program from running, with a hint at the cure.
    pub fn error(&mut self, source: &str, message: Words, hint: Words) {
        self.diagnostics.error(self.span(source), message.with_hint(hint));
    }

    /// Reports what is allowed, but is likely a slip.
    pub fn warning(&mut self, source: &str, message: Words, hint: Words) {
        self.diagnostics.warning(self.span(source), message.with_hint(hint));
    }

    /// Adds a register that starts at 0. Expressions know it by `name`.
    ///
    /// # Panics
    ///
    /// If `values` does not hold 0.
    pub fn register(&mut self, name: &str, values: RangeInclusive<i64>) -> Place {
        Place(machine::Place::whole(self.add(Part { name: name.into(), length: None, values, head: None })))
    }

    /// Adds a tape whose cells start at 0, and take memory once they are written. Its pane follows the cell
    /// whose number is in `head`.
    ///
    /// # Panics
    ///
    /// If `values` does not hold 0, or `length` is 0.
    pub fn tape(
        &mut self,
        name: &str,
        length: u32,
        values: RangeInclusive<i64>,
        head: Option<Place>,
    ) -> Tape {
        Tape(self.add(Part { name: name.into(), length: Some(length.into()), values, head }))
    }

    fn add(&mut self, part: Part) -> NameId {
        assert!(part.values.contains(&0) && part.length != Some(0), "`{}` cannot start at 0", part.name);
        self.parts.push(part);
        self.parts.len() as NameId - 1
    }

    fn span(&self, source: &str) -> Span {
        let (whole, part) = (self.text.as_bytes().as_ptr_range(), source.as_bytes().as_ptr_range());
        assert!(whole.start <= part.start && part.end <= whole.end, "`{source}` is no slice of the program");
        Span::within(self.text, source)
    }
}
