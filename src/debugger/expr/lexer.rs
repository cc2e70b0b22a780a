//! Splits an expression into tokens.

use super::CATALOGUE;
use crate::machine::Name;
use crate::machine::{Problem, Value, stray_character};
use crate::text::excerpt;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Literal(Value),
    Name,
    Sign,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
}

/// Longer ones first.
const SIGNS: [&str; 26] = [
    "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "..", "!", "-", "*", "/", "%", "+", "<", ">", "&", "^",
    "|", "(", ")", "[", "]", ",", "=",
];

pub fn tokens<'a>(text: &'a str, names: &[Name]) -> Result<Vec<Token<'a>>, Problem> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let (kind, length) = if first.is_ascii_digit() {
            let length = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
            (Kind::Literal(number(&rest[..length])?), length)
        } else if first == '"' || first == '\'' {
            quoted(rest, first)?
        } else if first.is_alphabetic() || first == '_' || first == '$' {
            name(rest, names)
        } else {
            let sign = SIGNS.iter().find(|sign| rest.starts_with(**sign));
            (Kind::Sign, sign.ok_or_else(|| stray_character(first))?.len())
        };
        tokens.push(Token { kind, text: &rest[..length] });
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

fn name(rest: &str, names: &[Name]) -> (Kind, usize) {
    let goes_on = |offset: usize, character: char| match character {
        '.' => rest[offset + 1..].starts_with(char::is_alphabetic),
        _ => character.is_alphanumeric() || character == '_',
    };
    let end = rest.char_indices().skip(1).find(|&(offset, character)| !goes_on(offset, character));
    let length = end.map_or(rest.len(), |(offset, _)| offset);
    // A program's own name may have a sign in it, or be one of the words below.
    let is_here = |name: &&Name| {
        name.text.len() >= length
            && rest.strip_prefix(&name.text).is_some_and(|after| !after.starts_with(char::is_alphanumeric))
    };
    if let Some(length) = names.iter().filter(is_here).map(|name| name.text.len()).max() {
        return (Kind::Name, length);
    }
    let kind = match &rest[..length] {
        "true" => Kind::Literal(true.into()),
        "false" => Kind::Literal(false.into()),
        "null" => Kind::Literal(Value::Null),
        _ => Kind::Name,
    };
    (kind, length)
}

fn number(word: &str) -> Result<Value, Problem> {
    let digits = word.replace('_', "").to_lowercase();
    let (digits, radix) = match digits.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) if !digits.is_empty() => (digits, 2),
        _ => (digits.as_str(), 10),
    };
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(Problem::hinted(msg!("bad-number", word = excerpt(word))));
    }
    u64::from_str_radix(digits, radix).map(Value::from).map_err(|_| Problem::hinted(msg!("overflow")))
}

fn quoted(rest: &str, quote: char) -> Result<(Kind, usize), Problem> {
    let mut text = String::new();
    let mut characters = rest.char_indices().skip(1);
    while let Some((offset, character)) = characters.next() {
        if character == quote {
            return Ok((Kind::Literal(text.into()), offset + 1));
        }
        text.push(match (character, character == '\\') {
            (_, false) => character,
            _ => match characters.next() {
                Some((_, 'n')) => '\n',
                Some((_, 't')) => '\t',
                Some((_, 'r')) => '\r',
                Some((_, same @ ('\\' | '"' | '\''))) => same,
                Some((_, other)) => return Err(Problem::hinted(msg!("bad-escape", character = other))),
                None => break,
            },
        });
    }
    Err(Problem::hinted(msg!("unclosed-text", quote = quote)))
}
