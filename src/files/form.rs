//! How a text lies in its file, so that it can be saved the same way.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::CATALOGUE;
use crate::machine::Problem;
use crate::machine::from_hex;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub encoding: &'static Encoding,
    pub has_mark: bool,
    pub line_end: &'static str,
    /// The file holds the bytes that the text spells in hex.
    pub is_binary: bool,
}

impl Default for Form {
    fn default() -> Self {
        Self { encoding: UTF_8, has_mark: false, line_end: "\n", is_binary: false }
    }
}

/// The commonest line end of a text.
pub fn line_end(text: &str) -> &'static str {
    let pairs = text.matches("\r\n").count();
    let alone = |end: &'static str| (text.matches(end).count() - pairs, end);
    [alone("\r"), (pairs, "\r\n"), alone("\n")]
        .into_iter()
        .max_by_key(|&(count, _)| count)
        .map_or("\n", |(_, end)| end)
}

pub fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

impl Form {
    /// Fails on a character that the encoding does not have.
    pub fn encode(self, text: &str) -> Result<Vec<u8>, Problem> {
        if self.is_binary {
            return from_hex(text).map(|(byte, _)| byte).collect();
        }
        let whole =
            format!("{}{}", if self.has_mark { "\u{FEFF}" } else { "" }, text.replace('\n', self.line_end));
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let bytes = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Ok(whole.encode_utf16().flat_map(bytes).collect());
        }
        if let (bytes, _, false) = self.encoding.encode(&whole) {
            return Ok(bytes.into_owned());
        }
        let is_foreign =
            |&(_, character): &(usize, char)| self.encoding.encode(character.encode_utf8(&mut [0; 4])).2;
        let (at, character) = text.char_indices().find(is_foreign).unwrap_or_default();
        let line = text[..at].matches('\n').count() + 1;
        Err(msg!("foreign-character", character = character, line = line, encoding = self.encoding.name())
            .into())
    }

    /// What sets it apart from plain UTF-8, such as `windows-1251 CRLF`.
    pub fn oddities(self) -> String {
        let line_end = match self.line_end {
            "\r\n" => Some("CRLF"),
            "\r" => Some("CR"),
            _ => None,
        };
        let words = [
            (self.encoding != UTF_8).then(|| self.encoding.name()),
            self.has_mark.then_some("BOM"),
            line_end,
        ];
        words.into_iter().flatten().collect::<Vec<&str>>().join(" ")
    }
}

#[cfg(test)]
mod tests {
    use crate::files::decode;

    #[test]
    fn decoding_and_encoding_give_the_same_bytes() {
        for bytes in [
            &b""[..],
            b"a\nb",
            b"\xef\xbb\xbfa\r\n",
            b"a\rb\r",
            b"\xff\xfea\x00\r\x00\n\x00\x4f\x04",
            b"\xfe\xff\x00a",
            b"a\x00\n\x00",
            b"| \xf1\xf3\xec\xec\xe0\r\n",
        ] {
            let decoded = decode(bytes, None).unwrap();
            assert_eq!(decoded.form.encode(&decoded.text).unwrap(), bytes);
        }
    }
}
