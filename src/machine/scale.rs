//! Weighs states that share memory.

use std::rc::Rc;

use rustc_hash::FxHashSet;

pub struct Scale {
    bytes: usize,
    /// The shared allocations that have been counted; `None` leaves them all out.
    counted: Option<FxHashSet<usize>>,
}

impl Scale {
    /// Counts each byte once, however many of the things weighed share it.
    pub fn of_all() -> Self {
        Self { bytes: 0, counted: Some(FxHashSet::default()) }
    }

    /// Counts only what is shared with nothing, which is what has changed since the last snapshot.
    pub fn of_own() -> Self {
        Self { bytes: 0, counted: None }
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn add(&mut self, bytes: usize) {
        self.bytes += bytes;
    }

    /// Returns whether it was counted, and so whether what it holds should be weighed too.
    pub fn add_shared<T: ?Sized>(&mut self, shared: &Rc<T>, bytes: usize) -> bool {
        /// The counts of references, and the allocator's own.
        const OVERHEAD: usize = 32;
        let counts = Rc::strong_count(shared) == 1
            || self.counted.as_mut().is_some_and(|counted| counted.insert(Rc::as_ptr(shared).addr()));
        self.bytes += if counts { bytes + OVERHEAD } else { 0 };
        counts
    }
}
