//! SI's tokens. A constant's text is taken as written, so they are read on demand.

use super::CATALOGUE;
use crate::machine::{Problem, stray_character};
use crate::text::excerpt;

pub struct Scanner<'a> {
    pub text: &'a str,
    pub at: usize,
}

fn is_subscript(character: char) -> bool {
    ('₀'..='₉').contains(&character)
}

/// The length of the name at the start of a text; 0 if there is none.
pub fn name_length(text: &str) -> usize {
    let is_alnum =
        |character: char| character.is_alphabetic() || character.is_ascii_digit() || is_subscript(character);
    let Some(mut rest) = text.strip_prefix(char::is_alphabetic) else { return 0 };
    loop {
        let after_underscore = rest.strip_prefix('_').map(|rest| rest.strip_prefix('-').unwrap_or(rest));
        match after_underscore
            .unwrap_or(rest)
            .strip_prefix(is_alnum)
            .or_else(|| rest.strip_prefix('₋')?.strip_prefix(is_subscript))
        {
            Some(shorter) => rest = shorter,
            None => return text.len() - rest.len(),
        }
    }
}

pub fn is_decimal(text: &str) -> bool {
    !text.is_empty()
        && text.bytes().all(|digit| digit.is_ascii_digit())
        && (text == "0" || !text.starts_with('0'))
}

impl<'a> Scanner<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Passes white space and comments, and gives what follows.
    pub fn skip(&mut self) -> Result<&'a str, Problem> {
        loop {
            let rest = self.rest().trim_start();
            self.at = self.text.len() - rest.len();
            self.at += match rest.as_bytes() {
                [b'/', b'/', ..] => rest.find('\n').unwrap_or(rest.len()),
                [b'/', b'*', ..] => {
                    rest[2..].find("*/").ok_or_else(|| Problem::hinted(msg!("unclosed-comment")))? + 4
                }
                _ => return Ok(rest),
            };
        }
    }

    pub fn eat(&mut self, sign: &str) -> Result<bool, Problem> {
        let found = self.skip()?.starts_with(sign);
        self.at += if found { sign.len() } else { 0 };
        Ok(found)
    }

    pub fn expect(&mut self, sign: &str) -> Result<(), Problem> {
        if self.eat(sign)? { Ok(()) } else { Err(self.unexpected(msg!("wanted-sign", sign = sign))) }
    }

    pub fn unexpected(&self, wanted: crate::text::Message) -> Problem {
        let rest = self.rest();
        match rest.chars().next() {
            None => msg!("unexpected-end", wanted = wanted).into(),
            Some(stray)
                if !stray.is_ascii_graphic() && !stray.is_alphabetic() && !matches!(stray, '⊖' | '∅') =>
            {
                stray_character(stray)
            }
            Some(first) => msg!(
                "unexpected",
                wanted = wanted,
                found = excerpt(&rest[..name_length(rest).max(first.len_utf8())])
            )
            .into(),
        }
    }

    fn take(&mut self, length: usize) -> &'a str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    pub fn name(&mut self) -> Result<Option<&'a str>, Problem> {
        Ok(Some(name_length(self.skip()?)).filter(|&length| length > 0).map(|length| self.take(length)))
    }

    /// `120`, or `/# 120: a remark #/`.
    pub fn decimal(&mut self) -> Result<Option<&'a str>, Problem> {
        let rest = self.skip()?;
        if rest.starts_with("/#") {
            let ends = |&(at, sign): &(usize, &str)| sign == "\n" || at > 1 && rest[at..].starts_with("#/");
            let end = rest.match_indices(['#', '\n']).find(ends);
            let length = end.map_or(rest.len(), |(at, sign)| if sign == "#" { at + 2 } else { at });
            let inside = self.take(length)[2..].strip_suffix("#/");
            let digits = inside
                .and_then(|inside| inside.split_once(':'))
                .map(|(digits, _)| digits.trim_matches([' ', '\t']))
                .filter(|digits| is_decimal(digits))
                .ok_or_else(|| Problem::hinted(msg!("bad-remark")))?;
            return Ok(Some(digits));
        }
        match self.take(rest.bytes().take_while(u8::is_ascii_digit).count()) {
            "" => Ok(None),
            digits if is_decimal(digits) => Ok(Some(digits)),
            digits => Err(Problem::hinted(msg!("leading-zero", digits = excerpt(digits)))),
        }
    }

    /// The text of a `Const` whose name has been read. As a whole right side it may hold brackets.
    pub fn constant_text(&mut self, is_right_side: bool) -> Result<&'a str, Problem> {
        self.expect("(")?;
        let rest = self.rest();
        let ends_here = |&(at, sign): &(usize, &str)| {
            let after = || rest[at + 1..].trim_start_matches([' ', '\t']).strip_prefix(';');
            sign == "\n"
                || !is_right_side
                || after().is_some_and(|after| {
                    after.is_empty()
                        || after.starts_with(char::is_whitespace)
                        || after.starts_with("//")
                        || after.starts_with("/*")
                })
        };
        let Some((length, ")")) = rest.match_indices([')', '\n']).find(ends_here) else {
            self.at += rest.find('\n').unwrap_or(rest.len());
            return Err(Problem::hinted(msg!("unclosed-const")));
        };
        self.at += length + 1;
        Ok(&rest[..length])
    }
}
