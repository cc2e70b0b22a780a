//! A program ready to run: primitives with their operands resolved to slots of a frame.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lowering::{Fresh, Table};
use super::primitives::Primitive;
use super::syntax::{Complex, Operation, Subroutine, Variable, Verb};
use crate::machine::{ByLines, Source, Span};

pub struct Program {
    pub source: Rc<Source>,
    pub table: Table,
    pub code: Vec<Instruction>,
    pub statements: Vec<Statement>,
    pub routines: Vec<Routine>,
    pub entry: usize,
    pub calls: Vec<Call>,
    /// What is added to the indices of cells.
    pub offsets: Vec<u64>,
    pub strings: Vec<Rc<[u8]>>,
    /// The texts of `error`.
    pub complaints: Vec<Rc<[u8]>>,
    /// Every variable of the program, and every complex by its number.
    pub variables: Vec<Variable>,
    pub variable_ids: FxHashMap<Variable, u32>,
    pub complexes: Vec<u64>,
    /// Whether each address enters a trapped line.
    pub trapped: ByLines<bool>,
}

#[derive(Clone, Copy)]
pub struct Instruction {
    pub primitive: Primitive,
    pub begins_statement: bool,
    pub statement: u32,
    /// A jump's is the address that it goes to; a call's or an error's, an index into the program's list.
    pub operands: [Access; 3],
}

pub const NO_SLOT: u32 = u32::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    None,
    Constant(u64),
    Variable(u32),
    Cell { size: u8, base: u32, index: u32, offset: u32 },
}

pub struct Statement {
    pub routine: u32,
    /// `None` for a return.
    pub operation: Option<u32>,
    pub span: Span,
    pub line: u32,
    pub first_on_line: bool,
    pub address: u32,
    pub fresh: Fresh,
}

pub struct Routine {
    pub written: Subroutine,
    pub address: usize,
    /// Its variables by their slots, as they are first spelled. The parameters come first.
    pub variables: Vec<Variable>,
    pub slots: FxHashMap<Variable, u32>,
    pub inputs: usize,
    pub outputs: usize,
    /// The complexes that it names, each as it is first spelled with a letter.
    pub complexes: Vec<Complex>,
}

pub struct Call {
    pub routine: usize,
    pub inputs: Vec<Access>,
    pub outputs: Vec<u32>,
}

impl Routine {
    pub fn slot_of(&self, variable: &Variable) -> Option<usize> {
        self.slots.get(&variable.identity()).map(|&slot| slot as usize)
    }

    /// A variable's name, with the letter of its complex even if it was first met in `Q1`.
    pub fn spelling(&self, slot: usize) -> Variable {
        let lettered = |complex: Complex| {
            self.complexes.iter().copied().find(|known| known.number == complex.number).unwrap_or(complex)
        };
        match self.variables[slot] {
            Variable::Struct(complex) => Variable::Struct(lettered(complex)),
            Variable::Buffer(complex) => Variable::Buffer(lettered(complex)),
            ref plain => plain.clone(),
        }
    }
}

impl Program {
    pub fn statement_at(&self, address: usize) -> &Statement {
        &self.statements[self.code[address].statement as usize]
    }

    pub fn operation_of(&self, statement: &Statement) -> Option<&Operation> {
        Some(&self.routines[statement.routine as usize].written.operations[statement.operation? as usize])
    }

    /// A statement's lowering, and the line of it that is at `address`.
    pub fn lowering_at(&self, address: usize) -> Option<(Vec<Operation>, usize)> {
        let statement = self.statement_at(address);
        let lines = self.table.lower(self.operation_of(statement)?, &mut { statement.fresh });
        let mut steps = lines
            .iter()
            .enumerate()
            .filter(|(_, line)| !matches!(line.verb, Verb::Label | Verb::Definition(_)));
        let (line, _) = steps.nth(address - statement.address as usize)?;
        Some((lines, line))
    }

    pub fn emit(&self, lowered: bool) -> String {
        let mut text = String::new();
        for routine in &self.routines {
            let mut fresh =
                Fresh::above(&routine.written.operations.iter().filter_map(Operation::label).collect());
            for operation in &routine.written.operations {
                for line in
                    if lowered { self.table.lower(operation, &mut fresh) } else { vec![operation.clone()] }
                {
                    text += if matches!(line.verb, Verb::Label | Verb::Definition(_)) { "" } else { "    " };
                    text += &if lowered { format!("{line:#}\n") } else { format!("{line}\n") };
                }
            }
        }
        text
    }
}
