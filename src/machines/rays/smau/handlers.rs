//! A handler file, compiled so that a run looks nothing up by name.

use std::cmp::Ordering;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::fast::Shortcuts;
use super::texts::{Atom, Atoms};
use crate::machine::{Source, Span};
use crate::machines::rays::program::RayId;

/// A cell's registers, then what else a cell's handler can read.
pub const LOCALS: [&str; 10] = ["rv", "sv", "p1", "p2", "ic", "dc", "maybe1", "first", "type", "value"];
pub const RV: usize = 0;
pub const SV: usize = 1;
pub const P1: usize = 2;
pub const FIRST: usize = 7;
pub const TYPE: usize = 8;
pub const VALUE: usize = 9;

/// The processor's first registers, which `parse` fills.
pub const PARSED: [&str; 8] =
    ["Kind", "LeftVar", "IndexVar", "RightFunc", "AloneArg", "FirstArg", "MidArg", "LastArg"];

#[derive(Default)]
pub struct Handlers {
    pub source: Option<Rc<Source>>,
    /// The file is itself the program, so lines and breakpoints are its own.
    pub is_the_program: bool,
    pub atoms: Atoms,
    /// The names of all rays: the program's, then the file's.
    pub ray_names: Vec<Atom>,
    pub rays: FxHashMap<Atom, RayId>,
    pub registers: Vec<String>,
    /// The first stands for every type that is not declared.
    pub types: Vec<MessageType>,
    pub type_ids: FxHashMap<Atom, u32>,
    pub code: Vec<Line>,
    /// Each routine's name and first line of code.
    pub routines: Vec<(String, usize)>,
    pub main: usize,
    pub shortcuts: Shortcuts,
    /// For `parse`: a command by its canonical line.
    pub commands: FxHashMap<String, usize>,
}

#[derive(Default)]
pub struct MessageType {
    pub is_sweep: bool,
    /// Those of a cell, and those of the processor.
    pub handlers: [Vec<Handler>; 2],
}

#[derive(Clone)]
pub struct Handler {
    pub tests: Rc<[Test]>,
    pub start: usize,
    pub span: Span,
}

pub struct Line {
    pub action: Action,
    pub span: Span,
}

pub enum Action {
    /// Of a handler or a routine.
    End,
    SetLocal(usize, Expr),
    SetRegister(usize, Expr),
    SetFirstCell(Expr, usize, Expr),
    /// `known` is the type's id, where it is a constant.
    Send {
        grid: i8,
        to: Target,
        kind: Expr,
        known: Option<u32>,
        value: Expr,
    },
    Wait(Option<i8>),
    Fault(Expr),
    ToSi,
    ToSmau,
    If(Vec<Test>, Box<Action>),
    /// By a routine's index.
    Call(usize),
    Goto(usize),
    Read {
        register: usize,
        ray: Expr,
        local: usize,
        most: usize,
    },
    Write {
        ray: Expr,
        text: Expr,
        at_once: bool,
    },
    Parse(Expr),
    Statement,
    Halt,
}

pub enum Target {
    Next,
    Previous,
    Processor,
    Ray { name: Expr, channel: u8 },
}

pub enum Expr {
    Constant(Atom),
    Local(usize),
    Register(usize),
    FirstCell(Box<Expr>, usize),
    Chr(Box<Expr>),
    Find(Box<[Expr; 2]>),
    /// Each later operand with its sign: `+`, `-` or `&`.
    Chain(Box<Expr>, Vec<(char, Expr)>),
}

pub struct Test {
    pub left: Expr,
    pub check: Check,
    pub span: Span,
    /// The same test of a local against a short constant, which is nearly every test of a cell.
    pub quick: Option<Quick>,
}

pub enum Check {
    IsDigit(bool),
    /// It holds if the order is one of these, or if it is not.
    Compare(Ordering, bool, Expr),
}

/// Whether the local is in the range must be `inside`.
#[derive(Clone, Copy)]
pub struct Quick {
    pub local: usize,
    pub least: Atom,
    pub most: Atom,
    pub inside: bool,
}

impl Test {
    pub fn new(left: Expr, check: Check, span: Span) -> Self {
        let range = match check {
            Check::IsDigit(inside) => Some((Atom::ZERO, Atom::of('9'), inside)),
            Check::Compare(order, holds, Expr::Constant(atom)) if atom.is_short() => Some(match order {
                Ordering::Equal => (atom, atom, holds),
                Ordering::Less => (atom, Atom::of(char::MAX), !holds),
                Ordering::Greater => (Atom::EMPTY, atom, !holds),
            }),
            Check::Compare(..) => None,
        };
        let local =
            if let Expr::Local(local) = left { Some(local).filter(|&local| local != TYPE) } else { None };
        Self {
            left,
            check,
            span,
            quick: local.zip(range).map(|(local, (least, most, inside))| Quick {
                local,
                least,
                most,
                inside,
            }),
        }
    }
}

impl Handlers {
    pub fn line_of(&self, span: Span) -> u32 {
        self.source.as_ref().map_or(0, |source| source.line_of(span.start))
    }

    pub fn slice(&self, span: Span) -> &str {
        self.source.as_ref().map_or("", |source| source.slice(span))
    }

    pub fn ray_name(&self, ray: RayId) -> String {
        crate::text::excerpt(&self.atoms.spell(self.ray_names[ray]))
    }

    /// The routine that a line of code belongs to.
    pub fn routine_at(&self, line: usize) -> &str {
        self.routines
            .iter()
            .filter(|(_, start)| *start <= line)
            .max_by_key(|(_, start)| *start)
            .map_or("", |(name, _)| name)
    }
}
