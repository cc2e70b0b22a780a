//! Checks what ties operations together, lowers them, and resolves names to numbers.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lowering::{Fresh, Table, Version, signatures};
use super::primitives::Primitive;
use super::program::{Access, Call, Instruction, NO_SLOT, Program, Routine, Statement};
use super::syntax::{Complex, Operand, Operation, Subroutine, Variable, Verb};
use super::{CATALOGUE, ENTRY};
use crate::machine::{Diagnostics, Load, Problem, Span};
use crate::text::excerpt;

/// About 450 MB of instructions.
const MOST_PRIMITIVES: usize = 8_000_000;

/// The label that an operation may jump to.
pub fn target(operation: &Operation) -> Option<u64> {
    let takes_label = match operation.verb {
        Verb::Primitive(primitive) => primitive.signature() == "N",
        Verb::Lowered(name) => {
            signatures().iter().any(|(known, signature)| *known == name && signature.starts_with('N'))
        }
        _ => false,
    };
    if let (true, Some(Operand::Constant(label))) = (takes_label, operation.operands.first()) {
        Some(*label)
    } else {
        None
    }
}

/// For each input and each output, whether it is a whole complex.
fn shape(operation: &Operation) -> [Vec<bool>; 2] {
    <[&[Operand]; 2]>::from(operation.sides())
        .map(|side| side.iter().map(|operand| matches!(operand, Operand::Complex(_))).collect())
}

fn check(subroutines: &[Subroutine], by_name: &HashMap<Rc<str>, usize>, diagnostics: &mut Diagnostics) {
    for (index, subroutine) in subroutines.iter().enumerate() {
        if let Some(definition) = subroutine.definition() {
            let mut seen = HashSet::new();
            if by_name[&subroutine.name] != index {
                diagnostics
                    .error(definition.span, msg!("subroutine-twice", name = excerpt(&subroutine.name)));
            } else if let Some(repeated) = definition
                .operands
                .iter()
                .find(|operand| operand.variables().any(|variable| !seen.insert(variable.identity())))
            {
                diagnostics.error(definition.span, msg!("parameter-twice", name = repeated.to_string()));
            }
        }
        let mut labels = HashSet::new();
        for (operation, label) in
            subroutine.operations.iter().filter_map(|operation| Some((operation, operation.label()?)))
        {
            if !labels.insert(label) {
                diagnostics.error(operation.span, msg!("label-twice", label = label));
            }
        }
        for operation in &subroutine.operations {
            if let Some(label) = target(operation).filter(|label| !labels.contains(label)) {
                diagnostics.error(operation.span, Problem::hinted(msg!("unknown-label", label = label)));
            }
            let Verb::Call(name) = &operation.verb else { continue };
            match by_name.get(name).map(|&callee| subroutines[callee].definition()) {
                None if diagnostics.is_flooded() => {}
                None => {
                    let known = subroutines.iter().map(|subroutine| &*subroutine.name).take(1000);
                    diagnostics.error(
                        operation.span,
                        Problem::from(msg!("unknown-subroutine", name = excerpt(name))).suggest(name, known),
                    );
                }
                Some(Some(definition)) if shape(definition) != shape(operation) => {
                    diagnostics.error(
                        operation.span,
                        Problem::hinted(msg!("wrong-arguments", definition = definition.to_string())),
                    );
                }
                // With no definition it is `main`, or its definition is broken and has been reported.
                Some(None)
                    if subroutines.len() == 1 && shape(operation).iter().any(|side| !side.is_empty()) =>
                {
                    diagnostics.error(
                        operation.span,
                        Problem::hinted(msg!("wrong-arguments", definition = "definition main")),
                    );
                }
                Some(_) => {}
            }
        }
    }
}

pub fn compile(subroutines: Vec<Subroutine>, version: Version, load: &mut Load<'_>) -> Option<Program> {
    let by_name: HashMap<Rc<str>, usize> = subroutines
        .iter()
        .enumerate()
        .rev()
        .map(|(index, subroutine)| (Rc::clone(&subroutine.name), index))
        .collect();
    check(&subroutines, &by_name, load.diagnostics);
    let entry = match load.option(&ENTRY).map(|name| (name, by_name.get(name.trim()))) {
        Some((name, None)) => {
            let problem = Problem::from(msg!("unknown-subroutine", name = excerpt(name)))
                .suggest(name, subroutines.iter().map(|subroutine| &*subroutine.name));
            load.diagnostics
                .error(None, problem.within(|cause| msg!("in-option", key = ENTRY.key, cause = cause)));
            0
        }
        named => named.and_then(|(_, index)| index).or(by_name.get("main")).copied().unwrap_or(0),
    };
    let table = Table::new(version);
    let size: usize = subroutines
        .iter()
        .flat_map(|subroutine| &subroutine.operations)
        .map(|operation| table.size(operation))
        .sum();
    if size > MOST_PRIMITIVES {
        load.diagnostics.error(None, msg!("too-many-primitives", most = MOST_PRIMITIVES));
    }
    if load.diagnostics.has_errors() {
        return None;
    }
    let program = Program {
        source: Rc::clone(&load.source),
        table,
        code: Vec::with_capacity(size + subroutines.len()),
        statements: Vec::new(),
        routines: Vec::new(),
        entry,
        calls: Vec::new(),
        offsets: Vec::new(),
        strings: Vec::new(),
        complaints: Vec::new(),
        variables: Vec::new(),
        variable_ids: FxHashMap::default(),
        complexes: Vec::new(),
        trapped: crate::machine::ByLines::new(),
    };
    let mut compiler = Compiler {
        program,
        by_name,
        offsets: FxHashMap::default(),
        strings: HashMap::new(),
        lettered: HashSet::new(),
    };
    subroutines.into_iter().for_each(|subroutine| compiler.subroutine(subroutine));
    let mut program = compiler.program;
    program.complexes =
        program.variables.iter().filter_map(|variable| Some(variable.complex()?.number)).collect();
    program.complexes.sort_unstable();
    program.complexes.dedup();
    Some(program)
}

struct Compiler {
    program: Program,
    by_name: HashMap<Rc<str>, usize>,
    offsets: FxHashMap<u64, u32>,
    strings: HashMap<Rc<[u8]>, u64>,
    /// The complexes that the present subroutine has named with a letter.
    lettered: HashSet<u64>,
}

impl Compiler {
    fn subroutine(&mut self, mut written: Subroutine) {
        let (inputs, outputs) = written
            .definition()
            .map_or((0, 0), |definition| (definition.sides().0.len(), definition.sides().1.len()));
        let operations = std::mem::take(&mut written.operations);
        let address = self.program.code.len();
        let mut routine = Routine {
            written,
            address,
            variables: Vec::new(),
            slots: FxHashMap::default(),
            inputs,
            outputs,
            complexes: Vec::new(),
        };
        let mut fresh = Fresh::above(&operations.iter().filter_map(Operation::label).collect());
        let mut labels: FxHashMap<u64, usize> = FxHashMap::default();
        self.lettered.clear();
        for (index, operation) in operations.iter().enumerate() {
            let (first, before) = (self.program.code.len(), fresh);
            for line in self.program.table.lower(operation, &mut fresh) {
                labels.extend(line.label().map(|label| (label, self.program.code.len())));
                if let Some((primitive, operands)) = self.instruction(&line, &mut routine) {
                    let (begins_statement, statement) =
                        (self.program.code.len() == first, self.program.statements.len() as u32);
                    self.program.code.push(Instruction { primitive, begins_statement, statement, operands });
                }
            }
            if self.program.code.len() > first {
                self.add_statement(Some(index as u32), operation.span, first, before);
            }
        }
        let (end, statement) = (self.program.code.len(), self.program.statements.len() as u32);
        self.program.code.push(Instruction {
            primitive: Primitive::Return,
            begins_statement: true,
            statement,
            operands: [Access::None; 3],
        });
        self.add_statement(None, operations.last().map_or(Span::default(), |last| last.span), end, fresh);
        for instruction in self.program.code[address..]
            .iter_mut()
            .filter(|instruction| instruction.primitive.jumps(Default::default()).is_some())
        {
            if let Access::Constant(label) = &mut instruction.operands[0] {
                *label = labels[label] as u64;
            }
        }
        let unlettered = routine
            .variables
            .iter()
            .filter_map(Variable::complex)
            .filter(|complex| self.lettered.insert(complex.number));
        routine
            .complexes
            .extend(unlettered.map(|complex| Complex { letter: 'L', ..complex }).collect::<Vec<Complex>>());
        routine.complexes.sort_unstable();
        routine.written.operations = operations;
        self.program.routines.push(routine);
    }

    fn add_statement(&mut self, operation: Option<u32>, span: Span, address: usize, fresh: Fresh) {
        let (line, routine) = (self.program.source.line_of(span.start), self.program.routines.len() as u32);
        let first_on_line = self.program.statements.last().is_none_or(|last| last.line != line);
        self.program.statements.push(Statement {
            routine,
            operation,
            span,
            line,
            first_on_line,
            address: address as u32,
            fresh,
        });
    }

    fn instruction(&mut self, line: &Operation, routine: &mut Routine) -> Option<(Primitive, [Access; 3])> {
        let indexed = |primitive: Primitive, length: usize| {
            Some((primitive, [Access::Constant(length as u64 - 1), Access::None, Access::None]))
        };
        match (&line.verb, &line.operands[..]) {
            (Verb::Primitive(Primitive::Error), [Operand::Text(text)]) => {
                self.program.complaints.push(Rc::clone(text));
                indexed(Primitive::Error, self.program.complaints.len())
            }
            (Verb::Primitive(primitive), operands) => Some((
                *primitive,
                std::array::from_fn(|index| {
                    operands.get(index).map_or(Access::None, |operand| self.access(operand, routine))
                }),
            )),
            (Verb::Call(name), _) => {
                let inputs = line.sides().0.iter().map(|operand| self.access(operand, routine)).collect();
                let outputs = line
                    .sides()
                    .1
                    .iter()
                    .flat_map(Operand::variables)
                    .map(|variable| self.slot(&variable, routine))
                    .collect();
                self.program.calls.push(Call { routine: self.by_name[name], inputs, outputs });
                indexed(Primitive::Call, self.program.calls.len())
            }
            (_, parameters) => {
                parameters
                    .iter()
                    .flat_map(Operand::variables)
                    .for_each(|variable| _ = self.slot(&variable, routine));
                None
            }
        }
    }

    fn slot(&mut self, variable: &Variable, routine: &mut Routine) -> u32 {
        routine.complexes.extend(
            variable
                .complex()
                .filter(|complex| complex.letter != 'c' && self.lettered.insert(complex.number)),
        );
        *routine.slots.entry(variable.identity()).or_insert_with(|| {
            self.program.variable_ids.entry(variable.identity()).or_insert_with(|| {
                self.program.variables.push(variable.identity());
                self.program.variables.len() as u32 - 1
            });
            routine.variables.push(variable.clone());
            routine.variables.len() as u32 - 1
        })
    }

    fn access(&mut self, operand: &Operand, routine: &mut Routine) -> Access {
        match operand {
            Operand::Constant(value) => Access::Constant(*value),
            Operand::Variable(variable) => Access::Variable(self.slot(variable, routine)),
            Operand::Text(text) => {
                Access::Constant(*self.strings.entry(Rc::clone(text)).or_insert_with(|| {
                    self.program.strings.push(Rc::clone(text));
                    super::heap::string_address(self.program.strings.len())
                }))
            }
            Operand::Cell(cell) => Access::Cell {
                size: cell.size,
                base: self.slot(&cell.base, routine),
                index: cell.index.as_ref().map_or(NO_SLOT, |index| self.slot(index, routine)),
                offset: *self.offsets.entry(cell.offset).or_insert_with(|| {
                    self.program.offsets.push(cell.offset);
                    self.program.offsets.len() as u32 - 1
                }),
            },
            Operand::Complex(_) | Operand::Slash => Access::None,
        }
    }
}
