//! Storage that snapshots share until one of them writes to it.

use std::rc::Rc;

/// One owner's share of a shared allocation. Summed over all snapshots, it counts each byte once.
pub fn shared_weight<T: ?Sized>(shared: &Rc<T>, bytes: usize) -> usize {
    size_of::<Rc<T>>() + bytes.div_ceil(Rc::strong_count(shared))
}
