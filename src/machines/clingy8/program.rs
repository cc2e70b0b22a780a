//! A loaded program: the part of the machine that no step changes.

use std::collections::HashSet;

use super::CATALOGUE;
use super::fast::{self, FastOp};
use super::instruction::{Instruction, Interface, Operand, hex};
use crate::machine::{ByLines, Diagnostics, Problem, Source, Span};

/// The original VM's console.
pub const CONSOLE_REGISTERS: std::ops::RangeInclusive<u8> = 0x10..=0x1F;

/// What the options chose.
#[derive(Clone, Copy)]
pub struct Shape {
    pub tapes: usize,
    pub tape_size: usize,
    pub registers: usize,
}

impl Shape {
    pub fn has_register(self, register: u8) -> bool {
        usize::from(register) < self.registers || CONSOLE_REGISTERS.contains(&register)
    }
}

pub struct Statement {
    pub instruction: Instruction,
    pub address: usize,
    pub span: Span,
    pub line: u32,
    pub first_on_line: bool,
}

pub struct Program {
    pub shape: Shape,
    /// The cells of tape 0 that the source fills.
    pub code: Vec<u8>,
    pub statements: Vec<Statement>,
    /// For each cell of `code`, the statement that it is part of.
    owners: Vec<u32>,
    pub fast_ops: Vec<FastOp>,
    /// The same, with the first op of each trapped line left to the plain step.
    pub trapped_ops: ByLines<FastOp>,
    operands: HashSet<Operand>,
    /// The highest cell that the source names.
    pub highest_cell: usize,
}

impl Program {
    pub fn assemble(parsed: &[(Instruction, Span)], source: &Source, shape: Shape) -> Self {
        let (mut code, mut owners) = (Vec::new(), Vec::new());
        let mut statements: Vec<Statement> = Vec::with_capacity(parsed.len());
        for &(instruction, span) in parsed {
            let (address, line) = (code.len(), source.line_of(span.start));
            instruction.encode(&mut code);
            owners.resize(code.len(), statements.len() as u32);
            let first_on_line = statements.last().is_none_or(|previous| previous.line != line);
            statements.push(Statement { instruction, address, span, line, first_on_line });
        }
        let fast_ops = fast::compile(&statements, shape);
        let operands: HashSet<Operand> = statements.iter().filter_map(|s| s.instruction.operand()).collect();
        let cells = operands.iter().filter(|operand| operand.0 == Interface::Cell);
        let highest_cell = cells.map(|operand| operand.1.into()).max().unwrap_or(0);
        Self {
            shape,
            code,
            statements,
            owners,
            fast_ops,
            trapped_ops: ByLines::new(),
            operands,
            highest_cell,
        }
    }

    pub fn mentions(&self, operand: Operand) -> bool {
        self.operands.contains(&operand)
    }

    /// The index of the statement that a cell of tape 0 was loaded from.
    pub fn owner(&self, address: usize) -> Option<usize> {
        self.owners.get(address).map(|&index| index as usize)
    }

    pub fn statement_at(&self, address: usize) -> Option<&Statement> {
        self.owner(address).map(|index| &self.statements[index])
    }

    /// The line whose breakpoint stops before the instruction at `address`.
    pub fn line_entered_at(&self, address: usize) -> Option<u32> {
        self.statement_at(address).filter(|s| s.first_on_line && s.address == address).map(|s| s.line)
    }

    pub fn tape_length(&self, tape: u8) -> usize {
        if tape == 0 { self.shape.tape_size.max(self.code.len()) } else { self.shape.tape_size }
    }

    /// Warns of the instructions that hang when they are reached.
    pub fn lint(&self, diagnostics: &mut Diagnostics) {
        // Only a guess inside loops; the run itself checks the tape that is really current.
        let mut tape = 0;
        for statement in &self.statements {
            if let Some(problem) = self.objection(statement.instruction, tape) {
                diagnostics.warning(statement.span, problem.within(|cause| msg!("will-hang", cause = cause)));
            } else if let Instruction::Bare(Operand(Interface::Tape, chosen)) = statement.instruction {
                tape = chosen;
            }
        }
    }

    /// Why an instruction cannot run while `tape` is current, if that is so.
    #[inline]
    pub fn objection(&self, instruction: Instruction, tape: u8) -> Option<Problem> {
        match instruction {
            _ if !instruction.is_legal() => Some(illegal(instruction)),
            Instruction::Bare(Operand(Interface::Tape, chosen)) => self.missing_tape(chosen),
            _ => match instruction.operand()? {
                Operand(Interface::Cell, cell) => self.missing_cell(tape, cell),
                Operand(Interface::Register, register) => self.missing_register(register),
                _ => None,
            },
        }
    }

    pub fn missing_tape(&self, tape: u8) -> Option<Problem> {
        (usize::from(tape) >= self.shape.tapes).then(|| {
            let (last, needed) = (hex(self.shape.tapes - 1), usize::from(tape) + 1);
            Problem::hinted(msg!("no-tape", tape = hex(tape), last = last, needed = needed))
        })
    }

    pub fn missing_cell(&self, tape: u8, cell: u8) -> Option<Problem> {
        (usize::from(cell) >= self.tape_length(tape)).then(|| {
            let (last, needed) = (hex(self.tape_length(tape) - 1), usize::from(cell) + 1);
            Problem::hinted(msg!("no-cell", cell = hex(cell), tape = tape, last = last, needed = needed))
        })
    }

    fn missing_register(&self, register: u8) -> Option<Problem> {
        (!self.shape.has_register(register)).then(|| {
            Problem::hinted(msg!(
                "no-register",
                register = hex(register),
                last = hex(self.shape.registers - 1)
            ))
        })
    }
}

#[cold]
fn illegal(instruction: Instruction) -> Problem {
    let hint = match instruction {
        Instruction::Bare(operand) => msg!("illegal-bare", operand = operand.to_string()),
        Instruction::Apply(_, Operand(Interface::Number, _)) => msg!("illegal-number"),
        _ => msg!("illegal-tape"),
    };
    Problem::from(msg!("illegal", instruction = instruction.to_string())).hint(hint)
}
