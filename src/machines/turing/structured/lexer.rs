//! Cuts a structured program into tokens.

use crate::machine::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number,
    Text,
    Sign,
    UnclosedText,
    UnclosedComment,
    Stray,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    /// A text keeps its quotes, so that it never equals a keyword or a sign.
    pub text: &'a str,
    pub span: Span,
}

/// Longer ones first.
const SIGNS: [&str; 14] = ["==", "!=", "<=", ">=", "++", "--", "<", ">", "=", ";", "(", ")", "{", "}"];

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    fn skip_space_and_comments(&mut self) -> &'a str {
        let mut rest = self.text[self.at..].trim_start();
        loop {
            let after = match rest.get(..2) {
                Some("//") => Some(rest.split_once('\n').map_or("", |(_, after)| after)),
                Some("/*") => rest[2..].split_once("*/").map(|(_, after)| after),
                _ => None,
            };
            let Some(after) = after else { return rest };
            rest = after.trim_start();
        }
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let rest = self.skip_space_and_comments();
        let (start, first) = (self.text.len() - rest.len(), rest.chars().next()?);
        let run = |belongs: fn(char) -> bool| {
            rest[1..].find(|c: char| !belongs(c)).map_or(rest.len(), |end| end + 1)
        };
        let (kind, length) = match first {
            'A'..='Z' | 'a'..='z' | '_' => (Kind::Name, run(|c| c.is_ascii_alphanumeric() || c == '_')),
            '0'..='9' => (Kind::Number, run(|c| c.is_ascii_digit())),
            '-' if rest[1..].starts_with(|c: char| c.is_ascii_digit()) => {
                (Kind::Number, run(|c| c.is_ascii_digit()))
            }
            '"' => match run(|c| c != '"' && c != '\n') {
                end if rest[end..].starts_with('"') => (Kind::Text, end + 1),
                end => (Kind::UnclosedText, end),
            },
            _ if rest.starts_with("/*") => (Kind::UnclosedComment, rest.len()),
            _ => SIGNS
                .iter()
                .find(|sign| rest.starts_with(**sign))
                .map_or((Kind::Stray, first.len_utf8()), |sign| (Kind::Sign, sign.len())),
        };
        self.at = start + length;
        Some(Token { kind, text: &rest[..length], span: Span::new(start, self.at) })
    }
}
