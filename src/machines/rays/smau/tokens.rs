//! The words and signs of one line of a handler file.

use crate::machine::{Problem, stray_character};
use crate::machines::rays::CATALOGUE;
use crate::text::{Message, excerpt};

/// Each token is a slice of the file, so it knows its place.
pub struct Tokens<'a> {
    all: Vec<&'a str>,
    next: usize,
}

impl<'a> Tokens<'a> {
    /// Up to any comment.
    pub fn of(line: &'a str) -> Result<Self, Problem> {
        let (mut all, mut rest) = (Vec::new(), line.trim_start());
        while let Some(first) = rest.chars().next().filter(|_| !rest.starts_with("//")) {
            let mut escaped = false;
            let closes =
                |character: char| (character == '"' && !escaped, escaped = character == '\\' && !escaped).0;
            let length = match first {
                '"' => rest[1..].find(closes).ok_or_else(|| msg!("unclosed-text"))? + 2,
                _ if first.is_alphanumeric() || first == '_' => {
                    rest.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(rest.len())
                }
                '=' | '!' | '<' | '>' if rest[1..].starts_with('=') => 2,
                _ if "=<>+-&@.,():|".contains(first) => 1,
                _ => return Err(stray_character(first)),
            };
            all.push(&rest[..length]);
            rest = rest[length..].trim_start();
        }
        Ok(Self { all, next: 0 })
    }

    /// The token this far ahead; empty past the end.
    pub fn ahead(&self, distance: usize) -> &'a str {
        self.all.get(self.next + distance).copied().unwrap_or_default()
    }

    pub fn is_over(&self) -> bool {
        self.next >= self.all.len()
    }

    pub fn take(&mut self) -> &'a str {
        self.next += 1;
        self.all.get(self.next - 1).copied().unwrap_or_default()
    }

    /// The last token taken that is there.
    pub fn last(&self) -> &'a str {
        self.all[self.next.clamp(1, self.all.len()) - 1]
    }

    pub fn eat(&mut self, wanted: &str) -> bool {
        let found = self.ahead(0) == wanted;
        self.next += usize::from(found);
        found
    }

    pub fn expect(&mut self, sign: &str) -> Result<(), Problem> {
        if self.take() == sign { Ok(()) } else { Err(self.wanted(msg!("wanted-sign", sign = sign))) }
    }

    /// The complaint about the token just taken.
    pub fn wanted(&self, wanted: Message) -> Problem {
        if self.next > self.all.len() {
            msg!("unexpected-end", wanted = wanted)
        } else {
            msg!("unexpected", wanted = wanted, found = excerpt(self.last()))
        }
        .into()
    }

    pub fn name(&mut self) -> Result<&'a str, Problem> {
        Some(self.take())
            .filter(|name| name.starts_with(|first: char| first.is_alphabetic() || first == '_'))
            .ok_or_else(|| self.wanted(msg!("wanted-name")))
    }

    pub fn grid(&mut self) -> Result<i8, Problem> {
        let sign = if self.eat("-") { -1 } else { 1 };
        self.take()
            .parse::<i8>()
            .ok()
            .filter(|grid| (0..=4).contains(grid))
            .map(|grid| sign * grid)
            .ok_or_else(|| self.wanted(msg!("wanted-grid")))
    }
}

/// What a token in quotes stands for.
pub fn unquoted(token: &str) -> Result<String, Problem> {
    let (mut text, mut characters) = (String::new(), token[1..token.len() - 1].chars());
    while let Some(character) = characters.next() {
        text.push(match (character, if character == '\\' { characters.next() } else { None }) {
            (_, Some('n')) => '\n',
            (_, Some(same @ ('"' | '\\'))) | (same, None) => same,
            (_, Some(other)) => return Err(msg!("bad-escape", character = other).into()),
        });
    }
    Ok(text)
}
