//! Reads bf-ext, in which white space and comments mean nothing even inside a name.

use crate::machine::{Problem, Span};
use crate::machines::portcpu::CATALOGUE;

pub struct Scanner<'a> {
    text: &'a str,
    pub at: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The next character that counts, which `at` is moved up to.
    pub fn peek(&mut self) -> Option<char> {
        loop {
            let rest = self.text[self.at..].trim_start();
            self.at = self.text.len() - rest.len();
            if !rest.starts_with(';') {
                return rest.chars().next();
            }
            self.at += rest.find('\n').unwrap_or(rest.len());
        }
    }

    pub fn next(&mut self) -> Option<(char, Span)> {
        let character = self.peek()?;
        self.at += character.len_utf8();
        Some((character, Span::new(self.at - character.len_utf8(), self.at)))
    }

    /// Takes these characters if they come next.
    pub fn eat(&mut self, wanted: &str) -> bool {
        let start = self.at;
        let found =
            wanted.chars().all(|wanted| self.next().is_some_and(|(character, _)| character == wanted));
        if !found {
            self.at = start;
        }
        found
    }

    /// The characters before the first of `stops`, which is not taken.
    pub fn until(&mut self, stops: &[char]) -> String {
        std::iter::from_fn(|| {
            self.peek()
                .filter(|next| !stops.contains(next))
                .and_then(|_| self.next())
                .map(|(character, _)| character)
        })
        .collect()
    }

    pub fn since(&self, start: Span) -> Span {
        Span::new(start.start, self.at)
    }

    /// The names of the use or the list whose first `%` was just taken, each with its place.
    pub fn uses(&mut self, opening: Span) -> Result<Vec<(String, Span)>, Problem> {
        if !self.text[self.at..].starts_with('%') {
            let name = self.until(&['%', '#']);
            return if self.eat("%") {
                Ok(vec![(name, self.since(opening))])
            } else {
                Err(Problem::hinted(msg!("unclosed-use")))
            };
        }
        self.at += 1;
        if !self.text[self.at..].starts_with('%') {
            return Err(Problem::hinted(msg!("broken-list")));
        }
        self.at += 1;
        let mut names = Vec::new();
        while self.peek().is_some_and(|next| !matches!(next, '%' | '#')) {
            let name = self.text[self.at..]
                .split(|next: char| next.is_whitespace() || matches!(next, ';' | '%' | '#'))
                .next()
                .unwrap_or_default();
            names.push((name.to_owned(), Span::within(self.text, name)));
            self.at += name.len();
        }
        let closing = self.text[self.at..].bytes().take(3).take_while(|&byte| byte == b'%').count();
        self.at += closing;
        if closing == 3 { Ok(names) } else { Err(Problem::hinted(msg!("broken-list"))) }
    }
}
