//! The notations. Each becomes bytes for the COM, and a list of devices.

pub mod assembly;
pub mod binary;
pub mod brainfuck;
pub mod commands;
pub mod extended;
pub mod macros;
mod scanner;
mod settings;
