//! Operations as they are written.

use std::fmt::{self, Write};
use std::rc::Rc;

use super::primitives::Primitive;
use crate::machine::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Operation {
    pub verb: Verb,
    pub operands: Vec<Operand>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verb {
    Label,
    Primitive(Primitive),
    /// The name of a lowering.
    Lowered(&'static str),
    Definition(Rc<str>),
    Call(Rc<str>),
}

pub struct Subroutine {
    pub name: Rc<str>,
    /// Its definition first, if it has one.
    pub operations: Vec<Operation>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Constant(u64),
    Variable(Variable),
    Cell(Box<Cell>),
    Text(Rc<[u8]>),
    Complex(Complex),
    /// Between inputs and outputs.
    Slash,
}

/// `F1` or `L1`. In the name of a variable the letter may also be `c`, for `comp1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Complex {
    pub number: u64,
    pub letter: char,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Variable {
    Plain(Rc<str>),
    Struct(Complex),
    Buffer(Complex),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// 1 or 8.
    pub size: u8,
    pub base: Variable,
    pub index: Option<Variable>,
    /// Added to the index, wrapping.
    pub offset: u64,
    /// It is written as `Q1`, `S1` or `L1[i]`.
    pub is_short: bool,
}

impl Complex {
    pub fn element_size(self) -> u8 {
        if self.letter == 'F' { 1 } else { 8 }
    }
}

impl Variable {
    /// The three spellings of a complex's variable are one variable.
    pub fn identity(&self) -> Self {
        match *self {
            Self::Plain(_) => self.clone(),
            Self::Struct(complex) => Self::Struct(Complex { letter: 'c', ..complex }),
            Self::Buffer(complex) => Self::Buffer(Complex { letter: 'c', ..complex }),
        }
    }

    pub fn complex(&self) -> Option<Complex> {
        if let Self::Struct(complex) | Self::Buffer(complex) = *self { Some(complex) } else { None }
    }

    pub fn is_temporary(&self) -> bool {
        matches!(self, Self::Plain(name) if name.starts_with("cyaz_t"))
    }
}

impl Operand {
    /// Every variable that it names.
    pub fn variables(&self) -> impl Iterator<Item = Variable> {
        match self {
            Self::Variable(variable) => [Some(variable.clone()), None],
            Self::Cell(cell) => [Some(cell.base.clone()), cell.index.clone()],
            Self::Complex(complex) => [Some(Variable::Struct(*complex)), None],
            _ => [None, None],
        }
        .into_iter()
        .flatten()
    }
}

impl Operation {
    /// The inputs and the outputs of a call or a definition.
    pub fn sides(&self) -> (&[Operand], &[Operand]) {
        let mut sides = self.operands.splitn(2, |operand| *operand == Operand::Slash);
        (sides.next().unwrap_or_default(), sides.next().unwrap_or_default())
    }

    pub fn label(&self) -> Option<u64> {
        if let (Verb::Label, [Operand::Constant(label)]) = (&self.verb, &self.operands[..]) {
            Some(*label)
        } else {
            None
        }
    }
}

impl Subroutine {
    pub fn definition(&self) -> Option<&Operation> {
        self.operations.first().filter(|first| matches!(first.verb, Verb::Definition(_)))
    }
}

impl fmt::Display for Complex {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}{}", self.letter, if self.letter == 'c' { "omp" } else { "" }, self.number)
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Plain(name) => out.write_str(name),
            Self::Struct(complex) => write!(out, "{complex}_struct"),
            Self::Buffer(complex) => write!(out, "{complex}_buffer"),
        }
    }
}

/// The alternate form spells every cell with its size.
impl fmt::Display for Operand {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Cell { size, base, index, offset, is_short } = match self {
            Self::Constant(value) => return write!(out, "{value}"),
            Self::Variable(variable) => return write!(out, "{variable}"),
            Self::Complex(complex) => return write!(out, "{complex}"),
            Self::Slash => return out.write_char('/'),
            Self::Text(bytes) => return out.write_str(&quoted(bytes)),
            Self::Cell(cell) => &**cell,
        };
        match base {
            Variable::Struct(complex) if *is_short && !out.alternate() => {
                return write!(out, "{}{}", if *offset == 0 { 'Q' } else { 'S' }, complex.number);
            }
            Variable::Buffer(complex) if *is_short && !out.alternate() => write!(out, "{complex}")?,
            _ => write!(out, "{size}byte {base}")?,
        }
        match (index, *offset as i64) {
            (None, _) => write!(out, "[{offset}]"),
            (Some(index), 0) => write!(out, "[{index}]"),
            (Some(index), signed) => write!(out, "[{index}{signed:+}]"),
        }
    }
}

pub fn quoted(bytes: &[u8]) -> String {
    let escaped = |bytes: &[u8]| bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect::<String>();
    let mut text = String::from('"');
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\n' | '\t' | '\r' | '\\' | '"' => text.extend(character.escape_default()),
                _ if crate::text::is_unprintable(character) => {
                    text += &escaped(character.to_string().as_bytes())
                }
                _ => text.push(character),
            }
        }
        text += &escaped(chunk.invalid());
    }
    text + "\""
}

impl fmt::Display for Operation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (word, subroutine) = match &self.verb {
            Verb::Label => ("label", None),
            Verb::Primitive(primitive) => (primitive.name(), None),
            Verb::Lowered(name) => (*name, None),
            Verb::Definition(name) => ("definition", Some(name)),
            Verb::Call(name) => ("call", Some(name)),
        };
        let spelled =
            |operand: &Operand| if out.alternate() { format!("{operand:#}") } else { operand.to_string() };
        let operands: Vec<String> = subroutine
            .map(|name| name.to_string())
            .into_iter()
            .chain(self.operands.iter().map(spelled))
            .collect();
        write!(out, "{word} {}", operands.join(", "))
    }
}
