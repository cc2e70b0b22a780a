//! From a user's file to a machine that is ready to run: reading, decoding, choosing the machine, loading.

mod decode;
mod examples;
mod form;
mod load;
mod neighbours;
mod pasted;
mod read;
mod write;

pub use decode::{Decoded, decode, encoding_named};
pub use examples::{Example, read_program};
pub use form::{Form, with_line_feeds};
pub use load::{Choice, Loaded, Setup};
pub use neighbours::Neighbours;
#[cfg(test)]
pub use neighbours::Reader;
pub use pasted::FALSE_LINE_ENDS;
pub use read::{io_problem, read_bytes, read_source, read_text};
pub use write::{write_bytes, write_with_folders};

catalogue!();
