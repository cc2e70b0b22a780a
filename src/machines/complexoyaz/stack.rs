//! The frames of the calls under way. Those that wait are kept in pages, which snapshots share.

use crate::machine::{Pages, Scale};

pub const MOST_FRAMES: usize = 100_000;
/// 256 MB, which only deep recursion with hundreds of variables reaches.
const MOST_VARIABLES: usize = 1 << 24;

#[derive(Clone, Copy, Default)]
pub struct Frame {
    pub routine: usize,
    /// How many steps had been made when it was, which tells it from every other frame of the run.
    pub serial: u64,
    /// For a frame that waits: the address of its call, and where its variables are kept.
    pub call: usize,
    first: usize,
}

#[derive(Clone, Default)]
pub struct Stack {
    pub frame: Frame,
    /// The innermost frame's; `None` is unset.
    pub variables: Vec<Option<u64>>,
    callers: Pages<Frame, 32>,
    waiting: usize,
    kept: Pages<Option<u64>, 64>,
    kept_count: usize,
}

impl Stack {
    pub fn new(routine: usize, variables: usize) -> Self {
        Self {
            frame: Frame { routine, ..Frame::default() },
            variables: vec![None; variables],
            ..Self::default()
        }
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.waiting + 1
    }

    pub fn is_full(&self) -> bool {
        self.depth() == MOST_FRAMES || self.kept_count > MOST_VARIABLES
    }

    /// `level` is 0 for the innermost frame.
    pub fn frame_at(&self, level: usize) -> Frame {
        if level == 0 { self.frame } else { self.callers.get(self.waiting - level) }
    }

    pub fn level_of(&self, serial: u64) -> Option<usize> {
        let (mut level, mut end) = (0, self.waiting);
        while level < end {
            let middle = level.midpoint(end);
            if self.frame_at(middle).serial > serial { level = middle + 1 } else { end = middle }
        }
        (self.frame_at(level).serial == serial).then_some(level)
    }

    pub fn variable(&self, level: usize, slot: usize) -> Option<u64> {
        if level == 0 { self.variables[slot] } else { self.kept.get(self.frame_at(level).first + slot) }
    }

    /// The new frame's variables begin with its `arguments`.
    pub fn push(
        &mut self,
        call: usize,
        routine: usize,
        serial: u64,
        arguments: &[Option<u64>],
        variables: usize,
    ) {
        *self.callers.at(self.waiting) = Frame { call, first: self.kept_count, ..self.frame };
        for variable in self.variables.drain(..) {
            *self.kept.at(self.kept_count) = variable;
            self.kept_count += 1;
        }
        (self.frame, self.waiting) = (Frame { routine, serial, ..Frame::default() }, self.waiting + 1);
        self.variables.extend_from_slice(arguments);
        self.variables.resize(variables, None);
    }

    pub fn pop(&mut self) {
        self.waiting -= 1;
        self.frame = self.callers.get(self.waiting);
        self.variables.clear();
        self.variables.extend((self.frame.first..self.kept_count).map(|index| self.kept.get(index)));
        self.kept_count = self.frame.first;
    }

    pub fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of_val(&self.variables[..]));
        self.callers.weigh(scale);
        self.kept.weigh(scale);
    }
}
