//! A binary program as text, so that it can be shown, edited and stored like any other.

use super::{CATALOGUE, Problem, Span};
use crate::text::excerpt;

/// Sixteen bytes a line, and three characters a byte.
pub fn to_hex(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(3 * bytes.len());
    for (index, byte) in bytes.iter().enumerate() {
        text.extend(
            [byte >> 4, byte & 15].map(|nibble| char::from(b"0123456789ABCDEF"[usize::from(nibble)])),
        );
        text.push(if index % 16 == 15 || index + 1 == bytes.len() { '\n' } else { ' ' });
    }
    text
}

/// Each byte with its place in the text. `;` begins a comment.
pub fn from_hex(text: &str) -> impl Iterator<Item = (Result<u8, Problem>, Span)> {
    let words = text.lines().flat_map(|line| line.split(';').next().unwrap_or_default().split_whitespace());
    words.map(|word| {
        let byte = u8::from_str_radix(word, 16).ok().filter(|_| word.len() == 2 && !word.starts_with('+'));
        (
            byte.ok_or_else(|| Problem::hinted(msg!("not-a-byte", word = excerpt(word)))),
            Span::within(text, word),
        )
    })
}
