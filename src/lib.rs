//! A terminal debugger and IDE for small teaching machines.
//!
//! The library does two things. [`Program`] and [`Debugger`] drive a program on any machine:
//!
//! ```
//! use tapescope::{Program, Value};
//!
//! let mut debugger = Program::new("sum.c8", "@01 ?$02 +$03").debug()?;
//! debugger.execute("continue")?;
//! assert_eq!(debugger.evaluate("tape1[0]")?, Value::Int(5));
//! debugger.execute("reverse-step")?;
//! assert_eq!(debugger.evaluate("tape1[0]")?, Value::Int(2));
//! # Ok::<(), tapescope::Error>(())
//! ```
//!
//! [`Machine`] and [`plug`] add a machine of your own, which [`main`] then offers with the rest.

#[macro_use]
mod text;

mod api;
mod cli;
mod debugger;
mod files;
mod machine;
mod machines;
#[cfg(test)]
mod mutation_tests;
mod store;
mod teaching;
mod tui;

pub use api::{
    About, Debugger, Error, Fault, Loader, Machine, Place, Program, Step, Tape, Value, Words, plug,
};

/// Runs tapescope with this process's arguments, and returns its exit code.
pub fn main() -> std::process::ExitCode {
    cli::main()
}

#[cfg(doctest)]
#[doc = include_str!("../docs/adding-a-machine.md")]
struct AddingAMachine;
