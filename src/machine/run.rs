//! The words in which the debugger asks a machine to run, and the machine says why it stopped.

use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{NameId, Place, Problem, Region};
use crate::text::Message;

/// Where a run must hand control back. The debugger then decides whether to stop.
#[derive(Clone, Debug, Default)]
pub struct Traps {
    /// After every step that ends a statement.
    pub statements: bool,
    /// After every step that changes one of these, or stores into it.
    pub regions: Vec<Region>,
    lines: Vec<bool>,
}

impl Traps {
    pub const NONE: &'static Self = &Self { statements: false, regions: Vec::new(), lines: Vec::new() };

    /// Traps the steps after which the machine enters `line`.
    pub fn add_line(&mut self, line: u32) {
        let index = line as usize;
        self.lines.resize(self.lines.len().max(index + 1), false);
        self.lines[index] = true;
    }

    #[inline]
    pub fn has_line(&self, line: u32) -> bool {
        self.lines.get(line as usize).is_some_and(|&trapped| trapped)
    }

    pub fn has_lines(&self) -> bool {
        !self.lines.is_empty()
    }

    pub fn has_same_lines(&self, other: &Self) -> bool {
        self.lines == other.lines
    }

    pub fn has_name(&self, name: NameId) -> bool {
        self.regions.iter().any(|region| region.name == name)
    }

    /// The least range that covers the trapped cells of a name; empty if there are none.
    pub fn hull(&self, name: NameId) -> RangeInclusive<i64> {
        let regions = self.regions.iter().filter(|region| region.name == name);
        let (first, last) = regions
            .fold((i64::MAX, i64::MIN), |hull, region| (hull.0.min(region.first), hull.1.max(region.last)));
        first..=last
    }

    pub fn has_place(&self, place: Place) -> bool {
        self.regions.iter().any(|region| region.contains(place))
    }
}

/// A table that depends on which lines are trapped, kept until they change.
pub struct ByLines<T>(RefCell<Option<(Traps, Rc<[T]>)>>);

impl<T> ByLines<T> {
    pub fn new() -> Self {
        Self(RefCell::new(None))
    }

    pub fn table(&self, traps: &Traps, make: impl FnOnce() -> Rc<[T]>) -> Rc<[T]> {
        let mut kept = self.0.borrow_mut();
        kept.take_if(|(old, _)| !old.has_same_lines(traps));
        Rc::clone(&kept.get_or_insert_with(|| (traps.clone(), make())).1)
    }
}

#[derive(Debug)]
pub struct Run {
    pub steps: u64,
    pub pause: Pause,
}

#[derive(Debug, PartialEq)]
pub enum Pause {
    /// The fuel ran out, or a trap may have sprung.
    Yield,
    /// The steps were heavy, so it is time for a snapshot and a look at the keys.
    Tired,
    /// The last step stored into a trapped region, even if the value stayed the same.
    Stored,
    /// The next step cannot be made.
    Blocked(Box<Ending>),
}

impl From<Ending> for Pause {
    fn from(ending: Ending) -> Self {
        Self::Blocked(Box::new(ending))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    Halted(Option<Message>),
    Faulted(Problem),
    /// A fault of an invariant.
    Broken(Problem),
    Hung(Problem),
    /// The step needs input that may yet come.
    Waiting(Message),
    /// The step needs something else that the user can supply, such as a device.
    Lacking(Problem),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

/// `next` and `finish`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leap {
    Over,
    Out,
}

impl Leap {
    /// The depths of nesting that this leap passes, when it starts at `depth`.
    pub fn passed_from_depth(self, depth: i64) -> RangeInclusive<i64> {
        match self {
            Self::Over => depth + 1..=i64::MAX,
            Self::Out => depth..=i64::MAX,
        }
    }
}
