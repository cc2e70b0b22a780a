//! Lowers an operation to primitives, by the tables in `lowerings/`.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::parser::{code_of, operand, split};
use super::primitives::PRIMITIVES;
use super::syntax::{Cell, Complex, Operand, Operation, Variable, Verb};

const COMMON: &str = include_str!("lowerings/common.cyaz");
const REFRESH: &str = "refresh";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    Corrected,
    Literal,
}

impl Version {
    fn text(self) -> &'static str {
        match self {
            Self::Corrected => include_str!("lowerings/corrected.cyaz"),
            Self::Literal => include_str!("lowerings/literal.cyaz"),
        }
    }

    /// Each lowering's heading, with the lines of its text.
    fn entries(self) -> Vec<Section> {
        let mut entries: Vec<(&str, Vec<&str>)> = Vec::new();
        for line in COMMON.lines().chain(self.text().lines()).filter(|line| !code_of(line).is_empty()) {
            match entries.last_mut() {
                Some((_, lines)) if line.starts_with(' ') => lines.push(code_of(line)),
                _ => entries.push((code_of(line), Vec::new())),
            }
        }
        entries
    }
}

/// Each operation that has a lowering, with a letter for each operand as the parser checks them.
pub fn signatures() -> &'static [(&'static str, String)] {
    static SIGNATURES: LazyLock<Vec<(&str, String)>> = LazyLock::new(|| {
        let letter = |parameter: &&str| match *parameter {
            "F1" => 'F',
            "L1" | "L2" => 'X',
            "\"s\"" => 's',
            "N" => 'N',
            "w" | "w2" => 'w',
            "a" | "b" => 'v',
            "k" | "m" => 'k',
            _ => 'r',
        };
        let headings = Version::Corrected.entries().into_iter().map(|(heading, _)| split(heading));
        headings
            .filter(|(name, _)| *name != REFRESH)
            .map(|(name, parameters)| (name, parameters.iter().map(letter).collect()))
            .collect()
    });
    &SIGNATURES
}

struct Lowering {
    name: &'static str,
    parameters: Vec<Operand>,
    text: Vec<(Verb, Vec<Operand>)>,
    /// For each line, whether the corrected text lacks it.
    differs: Vec<bool>,
}

pub struct Table(Vec<Lowering>);

/// An operation's heading, and the lines under it.
type Section = (&'static str, Vec<&'static str>);

/// Hands out labels that a subroutine does not have.
#[derive(Clone, Copy)]
pub struct Fresh(u64);

impl Fresh {
    pub fn above(labels: &HashSet<u64>) -> Self {
        /// More than any subroutine's lowerings use.
        const ROOM: u64 = 1 << 32;
        let mut sorted: Vec<u64> = labels.iter().copied().chain([0]).collect();
        sorted.sort_unstable();
        // With a label near 2^64 there is no room above, but there is in some gap.
        let gap = || sorted.windows(2).find(|pair| pair[1] - pair[0] > ROOM).map(|pair| pair[0]);
        Self(sorted.last().copied().filter(|&last| last < u64::MAX - ROOM).or_else(gap).unwrap_or(0))
    }
}

impl Table {
    pub fn new(version: Version) -> Self {
        let operands = |texts: Vec<&str>| texts.into_iter().filter_map(|text| operand(text).ok()).collect();
        let line = |line: &&str| {
            let (word, texts) = split(line);
            (
                PRIMITIVES
                    .iter()
                    .find(|(name, ..)| *name == word)
                    .map_or(Verb::Label, |&(.., primitive)| Verb::Primitive(primitive)),
                operands(texts),
            )
        };
        let lowering = |((heading, lines), (_, corrected)): (Section, Section)| {
            let changes = similar::capture_diff_slices(similar::Algorithm::Lcs, &corrected, &lines);
            let is_kept = |index: usize| {
                changes.iter().any(|change| {
                    change.tag() == similar::DiffTag::Equal && change.new_range().contains(&index)
                })
            };
            let (name, parameters) = split(heading);
            Lowering {
                name,
                parameters: operands(parameters),
                text: lines.iter().map(line).collect(),
                differs: (0..lines.len()).map(|index| !is_kept(index)).collect(),
            }
        };
        Self(version.entries().into_iter().zip(Version::Corrected.entries()).map(lowering).collect())
    }

    fn named(&self, name: &str) -> Option<&Lowering> {
        self.0.iter().find(|lowering| lowering.name == name)
    }

    /// Whether a line of an operation's lowering differs from the corrected text.
    pub fn differs(&self, operation: &Operation, line: usize) -> bool {
        matches!(operation.verb, Verb::Lowered(name) if self.named(name).is_some_and(|lowering| lowering.differs[line]))
    }

    /// At least as many as the primitives of an operation.
    pub fn size(&self, operation: &Operation) -> usize {
        match operation.verb {
            Verb::Lowered(name) => self
                .named(name)
                .map_or(0, |lowering| lowering.text.iter().filter(|(verb, _)| *verb != Verb::Label).count()),
            _ => {
                1 + operation.operands.iter().filter(|operand| matches!(operand, Operand::Complex(_))).count()
            }
        }
    }

    /// Labels, primitives, and calls and definitions with no whole complex in them.
    pub fn lower(&self, operation: &Operation, fresh: &mut Fresh) -> Vec<Operation> {
        let mut expand = |name: &str, arguments: &[Operand]| -> Vec<Operation> {
            let Some(lowering) = self.named(name) else { return Vec::new() };
            let binding = Binding { parameters: &lowering.parameters, arguments, first_label: fresh.0 };
            let lines = lowering.text.iter().map(|(verb, operands)| {
                let takes_label = *verb == Verb::Label
                    || matches!(verb, Verb::Primitive(primitive) if primitive.signature() == "N");
                Operation {
                    verb: verb.clone(),
                    operands: operands.iter().map(|operand| binding.operand(operand, takes_label)).collect(),
                    span: operation.span,
                }
            });
            let lines: Vec<Operation> = lines.collect();
            fresh.0 = lines.iter().filter_map(Operation::label).max().unwrap_or(fresh.0);
            lines
        };
        if let Verb::Lowered(name) = operation.verb {
            return expand(name, &operation.operands);
        }
        let mut lowered = vec![operation.clone()];
        for (index, operand) in operation.operands.iter().enumerate() {
            if let Operand::Complex(complex) = operand {
                lowered[0].operands[index] = Operand::Variable(Variable::Struct(*complex));
                lowered.extend(expand(REFRESH, std::slice::from_ref(operand)));
            }
        }
        lowered
    }
}

/// What the names in a lowering's text stand for.
struct Binding<'a> {
    parameters: &'a [Operand],
    arguments: &'a [Operand],
    first_label: u64,
}

impl Binding<'_> {
    fn argument(&self, is_it: impl Fn(&Operand) -> bool) -> Option<&Operand> {
        self.parameters.iter().position(is_it).map(|index| &self.arguments[index])
    }

    fn complex(&self, formal: Complex) -> Complex {
        match self.argument(
            |parameter| matches!(parameter, Operand::Complex(complex) if complex.number == formal.number),
        ) {
            Some(Operand::Complex(actual)) => *actual,
            _ => formal,
        }
    }

    fn variable(&self, variable: &Variable) -> Operand {
        let text = || self.argument(|parameter| matches!(parameter, Operand::Text(_)));
        Operand::Variable(match variable {
            Variable::Struct(complex) => Variable::Struct(self.complex(*complex)),
            Variable::Buffer(complex) => Variable::Buffer(self.complex(*complex)),
            Variable::Plain(name) => match (
                &**name,
                self.argument(|parameter| matches!(parameter, Operand::Variable(known) if known == variable)),
            ) {
                (_, Some(argument)) => return argument.clone(),
                ("z", _) => {
                    return Operand::Constant(
                        self.complex(Complex { number: 1, letter: 'L' }).element_size().into(),
                    );
                }
                ("n", _) if let Some(Operand::Text(text)) = text() => {
                    return Operand::Constant(text.len() as u64);
                }
                ("t1" | "t2" | "t3", _) => Variable::Plain(format!("cyaz_{name}").into()),
                _ => variable.clone(),
            },
        })
    }

    fn operand(&self, operand: &Operand, is_label: bool) -> Operand {
        match operand {
            Operand::Constant(label) if is_label => Operand::Constant(self.first_label + label),
            Operand::Variable(variable) => self.variable(variable),
            Operand::Cell(cell) => {
                let mut bound = Cell::clone(cell);
                if let Operand::Variable(base) = self.variable(&cell.base) {
                    bound.base = base;
                }
                if let (Variable::Buffer(complex), true) = (&bound.base, cell.is_short) {
                    bound.size = complex.element_size();
                }
                match cell.index.as_ref().map(|index| self.variable(index)) {
                    Some(Operand::Variable(index)) => bound.index = Some(index),
                    Some(Operand::Constant(index)) => {
                        (bound.index, bound.offset) = (None, cell.offset.wrapping_add(index))
                    }
                    _ => {}
                }
                Operand::Cell(Box::new(bound))
            }
            _ => self.argument(|parameter| parameter == operand).unwrap_or(operand).clone(),
        }
    }
}
