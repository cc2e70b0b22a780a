//! A loaded program: the bytes of its COMs, and where in the source they come from.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use super::blocks::Blocks;
use super::devices::Spec;
use super::languages::macros::Macros;
use crate::machine::{Source, Span};

#[derive(Clone, Copy)]
pub struct Shape {
    pub registers: usize,
    pub ports: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Commands,
    Assembly,
    Binary,
}

pub struct Program {
    pub source: Rc<Source>,
    pub notation: Notation,
    pub shape: Shape,
    /// The main code, an empty one for any other COM, then those of `.code`.
    pub codes: Vec<Code>,
    pub macros: Macros,
    /// The devices that were asked for, by their ports.
    pub wiring: Vec<(u16, Spec)>,
    /// The default for a console that is plugged in later.
    pub end_of_input: super::devices::EndOfInput,
}

pub const MAIN_CODE: u32 = 0;
pub const EMPTY_CODE: u32 = 1;

#[derive(Default)]
pub struct Code {
    pub bytes: Vec<u8>,
    pub statements: Vec<Statement>,
    /// A bit for each byte, set where a statement begins.
    starts: Vec<u64>,
    pub blocks: RefCell<Blocks>,
}

/// Kept small, since a program may have eight million. In a binary it is only a group of instructions.
#[derive(Clone, Copy)]
pub struct Statement {
    pub address: u32,
    start: u32,
    end: u32,
    /// How many loops and macro uses began before it and go on through it.
    pub level: u32,
    /// The command's character; 0 in other notations.
    pub sign: u8,
    pub first_on_line: bool,
}

impl Statement {
    pub fn new(address: usize, span: Span) -> Self {
        Self {
            address: address as u32,
            start: span.start as u32,
            end: span.end as u32,
            level: 0,
            sign: 0,
            first_on_line: false,
        }
    }

    pub fn span(self) -> Span {
        Span::new(self.start as usize, self.end as usize)
    }
}

impl Code {
    pub fn new(bytes: Vec<u8>, mut statements: Vec<Statement>, source: &Source) -> Self {
        let (mut starts, mut next_line) = (vec![0_u64; bytes.len() / 64 + 1], 0);
        for statement in &mut statements {
            starts[statement.address as usize / 64] |= 1 << (statement.address % 64);
            statement.first_on_line = statement.span().start >= next_line;
            if statement.first_on_line {
                next_line = source.line_span(source.line_of(statement.span().start)).end + 1;
            }
        }
        Self { bytes, statements, starts, blocks: RefCell::default() }
    }

    #[inline]
    pub fn begins_statement(&self, address: usize) -> bool {
        self.starts.get(address / 64).is_some_and(|bits| bits >> (address % 64) & 1 == 1)
    }

    /// The index of the statement that holds a byte.
    pub fn index_at(&self, address: usize) -> Option<usize> {
        let after = self.statements.partition_point(|statement| statement.address as usize <= address);
        after.checked_sub(1).filter(|_| address < self.bytes.len())
    }

    pub fn statement_at(&self, address: usize) -> Option<Statement> {
        self.index_at(address).map(|index| self.statements[index])
    }

    pub fn addresses_of(&self, index: usize) -> Range<usize> {
        self.statements[index].address as usize
            ..self.statements.get(index + 1).map_or(self.bytes.len(), |next| next.address as usize)
    }

    /// The line whose first statement begins at this byte.
    #[inline]
    pub fn entered_line(&self, address: usize, source: &Source) -> Option<u32> {
        let statement = self.begins_statement(address).then(|| self.statement_at(address))??;
        statement.first_on_line.then(|| source.line_of(statement.span().start))
    }
}
