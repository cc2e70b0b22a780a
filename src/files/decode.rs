//! Turns a file's bytes into text with LF line ends, once, before any machine sees it.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_R, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251, WINDOWS_1252};

use super::CATALOGUE;
use super::form::{Form, line_end, with_line_feeds};
use crate::machine::Problem;
use crate::machine::{Content, to_hex};
use crate::text::excerpt;

#[derive(Clone, Debug)]
pub struct Decoded {
    pub text: String,
    pub form: Form,
    /// Nothing in the file or the call says which encoding it is.
    pub guessed: bool,
}

impl Decoded {
    /// The note that owns up to a guess.
    pub fn note(&self) -> Option<Problem> {
        self.guessed.then(|| Problem::hinted(msg!("guessed-encoding", encoding = self.form.encoding.name())))
    }
}

pub fn encoding_named(name: &str) -> Result<&'static Encoding, Problem> {
    let found = Encoding::for_label_no_replacement(name.as_bytes());
    found.ok_or_else(|| Problem::hinted(msg!("unknown-encoding", name = excerpt(name))))
}

/// Decodes a program whose language may allow more than text.
pub fn decode_as(
    content: Content,
    bytes: &[u8],
    chosen: Option<&'static Encoding>,
) -> Result<Decoded, Problem> {
    match content {
        Content::Text => decode(bytes, chosen),
        Content::Binary => Ok(Decoded {
            text: to_hex(bytes),
            form: Form { is_binary: true, ..Form::default() },
            guessed: false,
        }),
        // Only comments depend on the guess, so it needs no note, as long as it keeps every ASCII byte.
        Content::AnyBytes => {
            // UTF-16 does not keep them, and is believed only of a text in European letters.
            let is_utf16 =
                |text: &str| unmarked_utf16(bytes).is_some() && text.chars().all(|c| c < '\u{2200}');
            let decoded =
                decode(bytes, chosen).ok().filter(|decoded| !decoded.guessed || is_utf16(&decoded.text));
            Ok(decoded.unwrap_or_else(|| {
                let encoding = if str::from_utf8(bytes).is_ok() { UTF_8 } else { guess(bytes) };
                let text = encoding.decode_without_bom_handling(bytes).0;
                Decoded {
                    text: with_line_feeds(&text),
                    form: Form { encoding, line_end: line_end(&text), ..Form::default() },
                    guessed: false,
                }
            }))
        }
    }
}

/// A byte-order mark decides; then the user's choice; then valid UTF-8; then a guess.
pub fn decode(bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<Decoded, Problem> {
    let marked = Encoding::for_bom(bytes);
    let body = &bytes[marked.map_or(0, |(_, length)| length)..];
    let (encoding, guessed) = match (marked.map(|(encoding, _)| encoding).or(chosen), unmarked_utf16(body)) {
        (Some(encoding), _) => (encoding, false),
        (None, Some(encoding)) => (encoding, true),
        (None, None) if std::str::from_utf8(body).is_ok() => (UTF_8, false),
        (None, None) => (guess(body), true),
    };
    let text = encoding.decode_without_bom_handling_and_without_replacement(body);
    let text = text.ok_or_else(|| Problem::hinted(msg!("not-in-encoding", encoding = encoding.name())))?;
    if text.contains('\0') {
        return Err(Problem::hinted(msg!("not-text")));
    }
    let form = Form { encoding, has_mark: marked.is_some(), line_end: line_end(&text), is_binary: false };
    Ok(Decoded { text: with_line_feeds(&text), form, guessed })
}

/// Programs are mostly ASCII, so in UTF-16 nearly every second byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let zeros = |side: usize| pairs.iter().filter(|pair| pair[side] == 0).count();
    let is_high = |side: usize| odd.is_empty() && zeros(side) * 4 > pairs.len() && zeros(1 - side) == 0;
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| is_high(side)).map(|(_, encoding)| encoding)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // Accented letters stand among Latin ones, while a Russian word has no ASCII letter in it.
    let beside = |test: fn(&u8) -> bool| {
        bytes
            .windows(2)
            .filter(|pair| (pair[0] > 127 && test(&pair[1])) || (pair[1] > 127 && test(&pair[0])))
            .count()
    };
    if beside(u8::is_ascii_alphabetic) > beside(|byte| *byte > 127) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let detected = detector.guess(Some(b"ru"), Utf8Detection::Deny);
    let detected = if detected == KOI8_U { KOI8_R } else { detected };
    // The detector is often wrong on a few words, so it only settles what letter frequencies leave open.
    let score = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling(bytes).0;
        (russianness(&text) + if *encoding == detected { 8 } else { 0 }, *encoding == WINDOWS_1251)
    };
    [WINDOWS_1251, KOI8_R, IBM866].into_iter().max_by_key(score).unwrap_or(WINDOWS_1251)
}

fn russianness(text: &str) -> i64 {
    let worth = |character: char| match character.to_lowercase().next().unwrap_or(character) {
        'о' | 'е' | 'а' | 'и' | 'н' | 'т' | 'с' | 'р' | 'в' | 'л' => 3,
        'к' | 'м' | 'д' | 'п' | 'у' | 'я' | 'ы' | 'ь' | 'г' | 'з' | 'б' | 'ч' => 1,
        'а'..='я' | 'ё' | '«' | '»' | '—' | '–' | '№' | '…' | '\u{A0}' => 0,
        _ => -5,
    } + i64::from(('а'..='я').contains(&character));
    text.chars().filter(|character| !character.is_ascii()).map(worth).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_russian_comments_are_guessed_right_and_owned_up_to() {
        let comments =
            ["Привет", "сумма", "счётчик цикла", "Лента 1", "вывод результата", "Числа Фибоначчи", "ноль"];
        for encoding in [WINDOWS_1251, KOI8_R, IBM866] {
            for comment in comments {
                let text = format!("@01 | {comment}\n");
                let decoded = decode(&encoding.encode(&text).0, None).unwrap();
                assert_eq!(
                    (decoded.text.as_str(), decoded.guessed),
                    (text.as_str(), true),
                    "{}",
                    encoding.name()
                );
            }
        }
        assert_eq!(decode(b"| caf\xe9 cr\xe8me\n", None).unwrap().text, "| café crème\n");
    }

    #[test]
    fn marks_and_line_ends() {
        assert_eq!(decode(b"\xef\xbb\xbfa\r\nb\rc\n", None).unwrap().text, "a\nb\nc\n");
        assert_eq!(decode(b"\xff\xfea\x00\x4f\x04", None).unwrap().text, "aя");
        assert_eq!(decode(b"\xfe\xff\x00a\x04\x4f", Some(KOI8_R)).unwrap().text, "aя");
        assert_eq!(decode(b"a\x00b\x00", None).unwrap().text, "ab");
        assert_eq!(decode_as(Content::AnyBytes, b"+\x00\x3c\x04", None).unwrap().text, "+м");
        assert!(!decode("я".as_bytes(), None).unwrap().guessed);
    }

    #[test]
    fn what_is_not_text_is_refused() {
        assert_eq!(
            decode(b"\x7fELF\x02\x01\x01\x00\x00\x00\x00", None).unwrap_err().message().id(),
            "not-text"
        );
        assert_eq!(decode(b"\xe0\xe1", Some(UTF_8)).unwrap_err().message().id(), "not-in-encoding");
    }
}
