//! The parser's place in the tokens, and its complaints about them.

use super::CATALOGUE;
use super::lexer::{Kind, Lexer, Token};
use crate::machine::{Diagnostics, Problem, Source, Span, stray_character};
use crate::text::{Arg, excerpt};

/// The error is already reported.
pub struct Failed;

pub type Parsed<T> = Result<T, Failed>;

/// Of blocks and brackets together. The parser and the compiler recurse this deep.
const DEEPEST: usize = 500;

pub struct Tokens<'a> {
    pub source: &'a Source,
    lexer: Lexer<'a>,
    pub now: Token<'a>,
    pub previous: Span,
    /// The keyword of the `proc`, `Setup` or `Set_alphabet` that is being read.
    pub within: Token<'a>,
    depth: usize,
    diagnostics: &'a mut Diagnostics,
    pub failed: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(source: &'a Source, diagnostics: &'a mut Diagnostics) -> Self {
        let start = Token { kind: Kind::End, text: "", span: Span::default() };
        let mut tokens = Self {
            source,
            lexer: Lexer::new(source.text()),
            now: start,
            previous: start.span,
            within: start,
            depth: 0,
            diagnostics,
            failed: false,
        };
        tokens.advance();
        tokens
    }

    pub fn advance(&mut self) -> Token<'a> {
        let end = Token { kind: Kind::End, text: "", span: self.now.span };
        self.previous = self.now.span;
        std::mem::replace(&mut self.now, self.lexer.next().unwrap_or(end))
    }

    /// The text of a token after the present one.
    pub fn ahead(&self, count: usize) -> &'a str {
        self.lexer.clone().nth(count - 1).map_or("", |token| token.text)
    }

    /// Whether a procedure of this name is defined further on.
    pub fn defines_later(&self, name: &str) -> bool {
        self.lexer
            .clone()
            .zip(self.lexer.clone().skip(1))
            .any(|(keyword, token)| keyword.text == "proc" && token.text == name)
    }

    pub fn is_at_procedure(&self) -> bool {
        self.now.text == "proc" && self.ahead(2) == "("
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.now.text == text;
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { Err(self.unexpected(format!("`{text}`"))) }
    }

    pub fn take(&mut self, kind: Kind, wanted: impl Into<Arg>) -> Parsed<Token<'a>> {
        if self.now.kind == kind { Ok(self.advance()) } else { Err(self.unexpected(wanted)) }
    }

    /// A `;` that is missing at a line's end is reported, and reading goes on as if it were there.
    pub fn semicolon(&mut self) -> Parsed<()> {
        let line = self.source.line_of(self.previous.start);
        let goes_on = self.now.kind == Kind::Name && self.source.line_of(self.now.span.start) > line;
        if !goes_on && self.now.text != "}" {
            return self.expect(";");
        }
        self.error(
            self.now.span,
            Problem::hinted(msg!("missing-semicolon", found = excerpt(self.now.text), line = line)),
        );
        Ok(())
    }

    /// A number of x's range. One outside it is reported, and reading goes on.
    pub fn number(&mut self) -> Parsed<i8> {
        let token = self.take(Kind::Number, msg!("wanted-number"))?;
        Ok(token.text.parse().unwrap_or_else(|_| {
            self.error(token.span, Problem::hinted(msg!("out-of-range", number = excerpt(token.text))));
            0
        }))
    }

    /// What stands between a text's quotes, with the place of the whole.
    pub fn text(&mut self) -> Parsed<(&'a str, Span)> {
        let token = self.take(Kind::Text, msg!("wanted-text"))?;
        Ok((&token.text[1..token.text.len() - 1], token.span))
    }

    /// Counts a level of nesting in. The caller counts it out with `leave`.
    pub fn enter(&mut self) -> Parsed<()> {
        if self.depth == DEEPEST {
            let failed = self.error(self.previous, msg!("too-deep", most = DEEPEST));
            while self.advance().kind != Kind::End {}
            return Err(failed);
        }
        self.depth += 1;
        Ok(())
    }

    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    pub fn error(&mut self, span: Span, problem: impl Into<Problem>) -> Failed {
        self.failed = true;
        self.diagnostics.error(span, problem);
        Failed
    }

    pub fn warning(&mut self, span: Span, problem: impl Into<Problem>) {
        self.diagnostics.warning(span, problem);
    }

    pub fn is_flooded(&self) -> bool {
        self.diagnostics.is_flooded()
    }

    /// Past this, errors are only counted, so they need not be worded with care.
    pub fn has_many_errors(&self) -> bool {
        self.diagnostics.omitted() > 0
    }

    pub fn unexpected(&mut self, wanted: impl Into<Arg>) -> Failed {
        let Token { kind, text, span } = self.now;
        let (span, problem) = match kind {
            // An earlier error may be what swallowed the end.
            Kind::End if self.failed => return Failed,
            Kind::End => (
                self.within.span,
                Problem::hinted(msg!("unfinished", keyword = self.within.text, wanted = wanted)),
            ),
            Kind::UnclosedText => (span, Problem::hinted(msg!("unclosed-text"))),
            Kind::UnclosedComment => {
                (Span::new(span.start, span.start + 2), Problem::hinted(msg!("unclosed-comment")))
            }
            Kind::Stray if !text.is_ascii() || text.contains(char::is_control) => {
                (span, stray_character(text.chars().next().unwrap_or_default()))
            }
            _ => (span, msg!("expected", wanted = wanted, found = excerpt(text)).into()),
        };
        self.error(span, problem)
    }
}
