//! A program's input, output and run-time warnings. It is part of every snapshot, so it rewinds.

use std::collections::VecDeque;
use std::rc::Rc;

use super::{Machine, Problem, Scale, Span};

/// The output that stays to be looked at: thousands of lines, yet little for a snapshot to hold.
const OUTPUT_KEPT: usize = 256 * 1024;
const CHUNK: usize = 4096;
const MOST_WARNINGS: usize = 200;

#[derive(Clone, Default)]
pub struct Console {
    input: Rc<Vec<u8>>,
    next_input: usize,
    /// Input that was read and is no longer held.
    dropped_input: u64,
    closed: bool,
    /// Somebody is there who can type, or mend what the machine waits for.
    attended: bool,
    sealed: VecDeque<Rc<[u8]>>,
    recent: Vec<u8>,
    printed: u64,
    warnings: Rc<Vec<Warning>>,
}

#[derive(Clone, Debug)]
pub struct Warning {
    pub span: Option<Span>,
    line: Option<u32>,
    pub problem: Problem,
    kind: &'static str,
}

/// The input that is not read yet.
pub struct Peek<'a> {
    pub bytes: &'a [u8],
    /// Nothing will come after `bytes`.
    pub closed: bool,
}

impl Console {
    pub fn peek(&self) -> Peek<'_> {
        Peek { bytes: &self.input[self.next_input..], closed: self.closed }
    }

    pub fn consume(&mut self, count: usize) {
        self.next_input = (self.next_input + count).min(self.input.len());
    }

    /// How many bytes of input the program has read.
    pub fn consumed(&self) -> u64 {
        self.dropped_input + self.next_input as u64
    }

    pub fn feed(&mut self, bytes: &[u8]) {
        self.dropped_input = self.consumed();
        self.input = Rc::new([self.peek().bytes, bytes].concat());
        self.next_input = 0;
    }

    pub fn attend(&mut self) {
        self.attended = true;
    }

    pub fn is_attended(&self) -> bool {
        self.attended
    }

    pub fn close(&mut self) {
        self.closed = true;
    }

    #[inline]
    pub fn print(&mut self, bytes: &[u8]) {
        self.recent.extend_from_slice(bytes);
        self.printed += bytes.len() as u64;
    }

    /// How many bytes the program has printed.
    pub fn printed(&self) -> u64 {
        self.printed
    }

    /// What is still held of the output from byte `offset` on.
    pub fn output_since(&self, offset: u64) -> Vec<u8> {
        let mut wanted = usize::try_from(self.printed.saturating_sub(offset)).unwrap_or(usize::MAX);
        let newest_first = std::iter::once(&self.recent[..]).chain(self.sealed.iter().rev().map(|c| &c[..]));
        let mut pieces = Vec::new();
        for chunk in newest_first {
            if wanted == 0 {
                break;
            }
            let taken = wanted.min(chunk.len());
            pieces.push(&chunk[chunk.len() - taken..]);
            wanted -= taken;
        }
        pieces.reverse();
        pieces.concat()
    }

    /// The end of the output. Unlike `output_since`, it does not depend on when `trim` was called.
    pub fn output(&self) -> Vec<u8> {
        self.output_since(self.printed.saturating_sub(OUTPUT_KEPT as u64))
    }

    /// A machine that can print much in one step returns from `run` when this holds.
    #[inline]
    pub fn is_overfull(&self) -> bool {
        self.recent.len() > OUTPUT_KEPT
    }

    /// Lets go of old output, and makes the rest cheap to share. Whoever streams the output calls it.
    pub fn trim(&mut self) {
        if self.recent.len() < CHUNK {
            return;
        }
        let (chunks, rest) = self.recent.as_chunks::<CHUNK>();
        self.sealed.extend(chunks.iter().map(|chunk| Rc::from(&chunk[..])));
        self.recent = rest.to_vec();
        self.sealed.drain(..self.sealed.len().saturating_sub(OUTPUT_KEPT / CHUNK));
    }

    /// Raises a warning about the step that `machine` is making, once for each kind and line.
    pub fn warn(&mut self, kind: &'static str, machine: &impl Machine, problem: impl FnOnce() -> Problem) {
        self.warn_at(kind, machine.span(), machine.line(), problem);
    }

    pub fn warn_at(
        &mut self,
        kind: &'static str,
        span: Option<Span>,
        line: Option<u32>,
        problem: impl FnOnce() -> Problem,
    ) {
        if self.warnings.len() < MOST_WARNINGS
            && !self.warnings.iter().any(|warning| warning.line == line && warning.kind == kind)
        {
            Rc::make_mut(&mut self.warnings).push(Warning { span, line, problem: problem(), kind });
        }
    }

    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    pub fn weigh(&self, scale: &mut Scale) {
        const WARNING_BYTES: usize = 400;
        self.sealed.iter().for_each(|chunk| _ = scale.add_shared(chunk, CHUNK));
        scale.add(self.recent.len() + self.sealed.len() * size_of::<Rc<[u8]>>());
        scale.add_shared(&self.input, self.input.len());
        scale.add_shared(&self.warnings, self.warnings.len() * WARNING_BYTES);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn endless_output_is_bounded_and_keeps_its_end() {
        let (mut console, mut everything) = (Console::default(), Vec::new());
        for number in 0..200_000 {
            let line = format!("{number}\n");
            console.print(line.as_bytes());
            everything.extend(line.bytes());
            console.trim();
        }
        let mut scale = Scale::of_all();
        console.weigh(&mut scale);
        assert!(scale.bytes() < OUTPUT_KEPT + 2 * CHUNK);
        assert_eq!(console.output(), everything[everything.len() - OUTPUT_KEPT..]);
        assert_eq!(console.output_since(console.printed() - 7), b"199999\n");
    }

    #[test]
    fn feeding_keeps_the_unread_input_and_leaves_snapshots_alone() {
        let mut console = Console::default();
        console.feed(b"abc");
        console.consume(2);
        let snapshot = console.clone();
        console.feed(b"de");
        assert_eq!((console.peek().bytes, console.consumed()), (&b"cde"[..], 2));
        assert_eq!(snapshot.peek().bytes, b"c");
    }
}
