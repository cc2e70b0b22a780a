//! The public API: a thin front that stays as it is while the contract behind it grows.

mod about;
mod driver;
mod host;
mod loader;
mod memory;
mod step;
mod views;
mod words;

pub use about::About;
pub use driver::{Debugger, Error, Program, Value};
pub use loader::Loader;
pub use memory::{Place, Tape};
pub use step::{Fault, Step};
pub use words::Words;

catalogue!();

/// A machine of your own. A value of this type is a loaded program, and never changes.
///
/// The state is the registers and tapes that `load` declares. The shell keeps them, which gives the machine
/// history, breakpoints, watchpoints and panes with no code of its own.
pub trait Machine: Sized + 'static {
    /// Its names, samples and reference card.
    fn about() -> About;

    /// Reads a program, and declares its statements and its state. After a reported error the result is
    /// dropped.
    fn load(loader: &mut Loader<'_>) -> Self;

    /// Carries out the statement with this number. On an error all that it did is undone.
    ///
    /// History replays steps, so the outcome must depend only on `self`, `statement` and `step`.
    fn step(&self, statement: usize, step: &mut Step<'_>) -> Result<(), Fault>;
}

/// Adds a machine after the built-in ones, for [`main`](crate::main) and [`Program`]. A machine whose id is
/// taken is not added.
pub fn plug<M: Machine>() {
    crate::machines::add(M::about().into_kind(host::load::<M>));
}
