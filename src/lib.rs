//! A terminal debugger and IDE for small teaching machines.
//!
//! The product's interface is its command line; `docs/architecture.md` maps the code behind it.

#[macro_use]
mod text;

mod cli;
mod debugger;
mod files;
mod machine;
mod machines;
mod store;
mod teaching;
mod tui;

/// Runs tapescope with this process's arguments, and returns its exit code.
pub fn main() -> std::process::ExitCode {
    cli::main()
}
