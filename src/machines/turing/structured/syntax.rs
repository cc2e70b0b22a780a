//! A structured program as it is written, with each statement linked to those that follow it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::CATALOGUE;
use crate::machine::{Problem, Span};
use crate::machines::turing::invariants::is_marker;
use crate::machines::turing::table::{BLANK, Symbol, Words};
use crate::text::excerpt;

pub const ZERO: Symbol = 1;
pub const ONE: Symbol = 2;
pub const BOM: Symbol = 3;
pub const EOM: Symbol = 4;

pub struct Program {
    pub alphabet: Alphabet,
    /// The `Set_alphabet` keyword.
    pub start: Span,
    pub setup: Option<Vec<Symbol>>,
    pub procedures: Vec<Procedure>,
    pub main: usize,
}

pub struct Procedure {
    pub name: String,
    pub keyword: Span,
    pub name_span: Span,
    /// In source order, whatever their nesting.
    pub statements: Vec<Rc<Statement>>,
}

pub struct Statement {
    pub span: Span,
    pub action: Action,
    /// The statement that runs next, and the one for a condition that fails. Past the last is the end.
    pub exits: [usize; 2],
    pub first_on_line: bool,
}

pub enum Action {
    Move(i8),
    Write(Symbol),
    Call {
        name: String,
        procedure: usize,
    },
    Assign(i8),
    Add(i8),
    /// For a `while`, `loop_end` is the first statement after its body.
    Test {
        condition: Condition,
        loop_end: Option<usize>,
    },
    /// The one step of an empty `main`.
    Nothing,
}

pub enum Condition {
    Read(Symbol, Span),
    Less(i8, Span),
    Not(Box<Condition>),
    Chain(Joint, Vec<Condition>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joint {
    Or,
    Xor,
    And,
}

impl Condition {
    /// Its `read` and `x <` tests, from left to right.
    pub fn tests(&self) -> Vec<&Self> {
        let (mut found, mut waiting) = (Vec::new(), vec![self]);
        while let Some(condition) = waiting.pop() {
            match condition {
                Self::Not(inner) => waiting.push(inner),
                Self::Chain(_, parts) => waiting.extend(parts.iter().rev()),
                test => found.push(test),
            }
        }
        found
    }

    pub fn uses_x(&self) -> bool {
        self.tests().iter().any(|test| matches!(test, Self::Less(..)))
    }

    /// The value of a condition that only reads; `None` is any symbol that it does not mention.
    pub fn holds_on(&self, symbol: Option<Symbol>) -> bool {
        match self {
            Self::Read(wanted, _) => symbol == Some(*wanted),
            Self::Less(..) => false,
            Self::Not(inner) => !inner.holds_on(symbol),
            Self::Chain(Joint::Or, parts) => parts.iter().any(|part| part.holds_on(symbol)),
            Self::Chain(Joint::And, parts) => parts.iter().all(|part| part.holds_on(symbol)),
            Self::Chain(Joint::Xor, parts) => {
                parts.iter().fold(false, |odd, part| odd != part.holds_on(symbol))
            }
        }
    }
}

pub struct Alphabet {
    /// The five that every program has, then the other declared ones.
    pub symbols: Words,
    pub declared: BTreeMap<Symbol, Span>,
}

impl Default for Alphabet {
    fn default() -> Self {
        Self { symbols: Words::of(["blank", "0", "1", "BOM", "EOM"]), declared: BTreeMap::new() }
    }
}

impl Alphabet {
    pub fn declare(&mut self, word: &str, span: Span) -> Result<(), Problem> {
        const MOST_SYMBOLS: usize = 4096;
        if self.declared.len() == MOST_SYMBOLS {
            return Err(msg!("many-symbols", most = MOST_SYMBOLS).into());
        }
        match self.symbols.add(word) as Symbol {
            BLANK => Err(Problem::hinted(msg!("blank-declared"))),
            BOM | EOM => Err(Problem::hinted(msg!("marker-only-read", symbol = word))),
            symbol if self.declared.insert(symbol, span).is_some() => {
                Err(msg!("symbol-twice", symbol = excerpt(word)).into())
            }
            _ => Ok(()),
        }
    }

    pub fn writable(&self, word: &str) -> Result<Symbol, Problem> {
        match readable(&self.symbols, word)? {
            symbol if is_marker(symbol) => Err(Problem::hinted(msg!("marker-only-read", symbol = word))),
            symbol if symbol == BLANK || self.declared.contains_key(&symbol) => Ok(symbol),
            _ => Err(Problem::hinted(msg!("not-in-alphabet", symbol = word))),
        }
    }
}

pub fn readable(symbols: &Words, word: &str) -> Result<Symbol, Problem> {
    let found = symbols.find(if word == " " { "blank" } else { word }).map(|symbol| symbol as Symbol);
    found.ok_or_else(|| {
        Problem::hinted(msg!("not-in-alphabet", symbol = excerpt(word)))
            .suggest(word, symbols.iter().take(300))
    })
}
