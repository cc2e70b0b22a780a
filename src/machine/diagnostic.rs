//! What is wrong, where, and what to do about it.

use super::Source;
use super::{CATALOGUE, Span};
use crate::text::{Lang, Message, code_point, is_invisible, latin_twin, nearest, plain_form};
use std::rc::Rc;

/// They take a few hundred megabytes once they are loaded.
pub const MOST_STATEMENTS: usize = 1_000_000;

/// A complaint, with a hint at the cure if there is one.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem(Box<(Message, Option<Message>)>);

impl Problem {
    /// A message with the catalogue's `ID-hint` as its hint.
    pub fn hinted(message: Message) -> Self {
        let hint = message.sibling("hint");
        Self::from(message).hint(hint)
    }

    pub fn hint(mut self, hint: Message) -> Self {
        self.0.1 = Some(hint);
        self
    }

    /// Hints at the candidate that `word` resembles, if any does.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match nearest(word, candidates) {
            Some(name) => self.hint(msg!("did-you-mean", name = name)),
            None => self,
        }
    }

    /// The same problem with its message put inside another.
    pub fn within(mut self, wrap: impl FnOnce(Message) -> Message) -> Self {
        self.0.0 = wrap(self.0.0);
        self
    }

    pub fn message(&self) -> &Message {
        &self.0.0
    }

    pub fn advice(&self) -> Option<&Message> {
        self.0.1.as_ref()
    }

    /// The message and its hint on one line.
    pub fn text(&self, lang: Lang) -> String {
        match self.advice() {
            Some(hint) => format!("{}; {}", self.message().text(lang), hint.text(lang)),
            None => self.message().text(lang),
        }
    }
}

impl From<Message> for Problem {
    fn from(message: Message) -> Self {
        Self(Box::new((message, None)))
    }
}

/// A character that has no place here, named so that an invisible one or a look-alike can be found.
pub fn stray_character(character: char) -> Problem {
    let code = code_point(character);
    Problem::hinted(match (plain_form(character), latin_twin(character)) {
        (Some(plain), _) => msg!("stray-typographic", character = character, code = code, latin = plain),
        (_, Some(latin)) => msg!("stray-cyrillic", character = character, code = code, latin = latin),
        _ if !is_invisible(character) => return msg!("stray-character", character = character).into(),
        _ if character.is_whitespace() && !character.is_control() => msg!("stray-space", code = code),
        _ => msg!("stray-invisible", code = code),
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn name(self) -> Message {
        match self {
            Self::Error => msg!("severity-error"),
            Self::Warning => msg!("severity-warning"),
            Self::Note => msg!("severity-note"),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// `None` when the fault is in the call and not in the text.
    pub span: Option<Span>,
    pub problem: Problem,
    /// The place in another file, which `span` includes.
    pub elsewhere: Option<(Rc<Source>, Span)>,
}

impl Diagnostic {
    pub fn new(severity: Severity, span: impl Into<Option<Span>>, problem: impl Into<Problem>) -> Self {
        Self { severity, span: span.into(), problem: problem.into(), elsewhere: None }
    }

    /// Its place in the program, or else in the other file.
    pub fn place<'a>(&'a self, program: &'a Source) -> Option<(&'a Source, Span)> {
        self.span
            .map(|span| (program, span))
            .or(self.elsewhere.as_ref().map(|(other, span)| (&**other, *span)))
    }

    /// The same finding, which is at `span` of another file.
    pub fn in_file(self, source: &Rc<Source>, span: Span) -> Self {
        let place = |cause: Message| {
            msg!("in-other-file", path = source.name(), line = source.line_of(span.start), cause = cause)
        };
        Self { problem: self.problem.within(place), elsewhere: Some((Rc::clone(source), span)), ..self }
    }
}

/// The findings about one program, in source order.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    /// How many are kept of each severity.
    counts: [usize; 3],
    omitted: usize,
}

impl Diagnostics {
    /// Of each severity. A file in the wrong language has an error in every word, and nobody reads more.
    const MOST_KEPT: usize = 100;

    pub fn error(&mut self, span: impl Into<Option<Span>>, problem: impl Into<Problem>) {
        self.add(Diagnostic::new(Severity::Error, span, problem));
    }

    pub fn warning(&mut self, span: impl Into<Option<Span>>, problem: impl Into<Problem>) {
        self.add(Diagnostic::new(Severity::Warning, span, problem));
    }

    pub fn note(&mut self, problem: impl Into<Problem>) {
        self.add(Diagnostic::new(Severity::Note, None, problem));
    }

    pub fn add(&mut self, new: Diagnostic) {
        let start = |diagnostic: &Diagnostic| diagnostic.span.map(|span| span.start);
        let place = self.kept.partition_point(|old| start(old) <= start(&new));
        if place == self.kept.len() && self.count(new.severity) == Self::MOST_KEPT {
            self.omitted += usize::from(self.kept.last() != Some(&new));
            return;
        }
        // Inlined code meets the same fault once for each copy.
        if self.kept[..place].iter().rev().take_while(|old| start(old) == start(&new)).any(|old| *old == new)
        {
            return;
        }
        let severity = new.severity;
        self.kept.insert(place, new);
        self.counts[severity as usize] += 1;
        if self.count(severity) > Self::MOST_KEPT
            && let Some(last) = self.kept.iter().rposition(|old| old.severity == severity)
        {
            self.kept.remove(last);
            self.counts[severity as usize] -= 1;
            self.omitted += 1;
        }
    }

    /// Whether a parser that has met this many statements, right or wrong, must stop at `span`.
    pub fn is_too_large(&mut self, statements: usize, span: Span) -> bool {
        if statements > MOST_STATEMENTS {
            self.error(span, Problem::hinted(msg!("too-many-statements", most = MOST_STATEMENTS)));
        }
        statements > MOST_STATEMENTS || self.is_flooded()
    }

    /// There are so many errors that looking for more, and for their hints, would only keep the user waiting.
    pub fn is_flooded(&self) -> bool {
        self.count(Severity::Error) == Self::MOST_KEPT && self.omitted >= 1000
    }

    pub fn all(&self) -> &[Diagnostic] {
        &self.kept
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.counts[severity as usize]
    }

    /// How many more were found than are kept.
    pub fn omitted(&self) -> usize {
        self.omitted
    }

    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.kept.iter().find(|diagnostic| diagnostic.severity == Severity::Error)
    }

    pub fn has_errors(&self) -> bool {
        self.first_error().is_some()
    }
}
