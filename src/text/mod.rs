//! Text for people: messages in two languages, and users' own text made safe to show.

#[macro_use]
mod message;
#[cfg(test)]
mod catalogue_tests;
mod safe;
mod suggest;

pub use message::{Arg, Catalogue, Lang, Message};
pub use safe::{
    code_point, excerpt, is_invisible, is_unprintable, printable, printable_char, printable_lines,
};
pub use suggest::{latin_twin, nearest, plain_form};
