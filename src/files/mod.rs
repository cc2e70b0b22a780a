//! From a user's file to a machine that is ready to run: reading, decoding, choosing the machine, loading.

mod decode;
mod load;
mod read;
mod write;

pub use decode::{Decoded, decode, encoding_named};
pub use load::{Choice, Loaded, Setup};
pub use read::{io_problem, read_bytes, read_text};
pub use write::write_bytes;

catalogue!();
