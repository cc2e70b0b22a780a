//! A primitive or a whole operation in plain words, worked out by running it on a copy.

use super::CATALOGUE;
use super::engine::{Engine, Spot, Witness};
use super::heap::{OFFSET_MASK, SHIFT};
use super::places::{BORROW, ZERO};
use super::primitives::Primitive;
use super::program::Access;
use super::syntax::{Operand, Verb, quoted};
use crate::machine::{Console, Explanation, Machine, Place};
use crate::text::{Message, excerpt};

/// More than a screen can show.
const MOST_NOTED: usize = 600;

#[derive(Default)]
struct Notes {
    reads: Vec<(Spot, u64)>,
    writes: Vec<(Spot, u64)>,
}

impl Witness for Notes {
    fn read(&mut self, spot: Spot, value: u64) {
        self.reads.extend((self.reads.len() < MOST_NOTED).then_some((spot, value)));
    }

    fn wrote(&mut self, spot: Spot, value: u64) {
        self.writes.retain(|&(old, _)| old != spot);
        self.writes.extend((self.writes.len() < MOST_NOTED).then_some((spot, value)));
    }
}

struct Trial<'a> {
    before: &'a Engine,
    after: Engine,
    notes: Notes,
    printed: Vec<u8>,
}

impl<'a> Trial<'a> {
    fn run(before: &'a Engine, console: &Console, is_over: fn(&Engine) -> bool) -> Option<Self> {
        let (mut after, mut copy, mut notes) = (before.clone(), console.clone(), Notes::default());
        (0..40_000)
            .map_while(|_| after.step(&before.program, &mut copy, &mut notes).ok().map(|()| is_over(&after)))
            .find(|&is_over| is_over)?;
        Some(Self { before, after, notes, printed: copy.output_since(console.printed()) })
    }

    fn explanation(&self, subject: String, words: Vec<Message>) -> Explanation {
        // After a call or a return, a slot that was read belongs to another frame.
        let is_same_frame = self.before.stack.frame.serial == self.after.stack.frame.serial;
        let places = |noted: &[(Spot, u64)]| -> Vec<Place> {
            noted.iter().flat_map(|&(spot, _)| self.after.places_of(spot)).map(|(place, _)| place).collect()
        };
        let mut writes = places(&self.notes.writes);
        if self
            .after
            .last_address
            .is_some_and(|last| self.before.program.code[last].primitive == Primitive::Compare)
        {
            writes.extend([ZERO, BORROW].map(Place::whole));
        }
        Explanation::new(
            subject,
            words,
            if is_same_frame { places(&self.notes.reads) } else { Vec::new() },
            writes,
        )
    }

    fn becomes(&self, &(spot, value): &(Spot, u64), formula: String) -> Message {
        let value = if matches!(spot, Spot::Cell { size: 1, .. }) { value & 0xFF } else { value };
        msg!("becomes", place = self.after.spell(spot), formula = formula, value = self.after.show(value))
    }

    /// An operand's value before the step.
    fn operand(&self, index: usize) -> u64 {
        let variable =
            |slot: u32| self.before.stack.variables.get(slot as usize).copied().flatten().unwrap_or(0);
        match self.before.program.code[self.before.address].operands[index] {
            Access::None => 0,
            Access::Constant(value) => value,
            Access::Variable(slot) => variable(slot),
            Access::Cell { size, base, index, offset } => {
                let index = variable(index).wrapping_add(self.before.program.offsets[offset as usize]);
                self.before
                    .reach(variable(base), u128::from(index) * u128::from(size), size.into(), false)
                    .map_or(0, |address| self.before.cell(address, size).0)
            }
        }
    }

    fn prints(&self) -> Message {
        msg!("prints", text = excerpt(&quoted(&self.printed[..self.printed.len().min(200)])))
    }

    fn calls(&self) -> Message {
        msg!("calls", call = self.after.call_text(0), depth = self.after.stack.depth())
    }

    fn primitive(&self, label: String) -> Vec<Message> {
        use Primitive::*;
        let primitive = self.before.program.code[self.before.address].primitive;
        let (first, second) = (self.operand(0), self.operand(1));
        let (left, right) = (self.before.show(first), self.before.show(second));
        let signs = [
            (Add, "+"),
            (Sub, "−"),
            (And, "&"),
            (Or, "|"),
            (Xor, "^"),
            (LeftShift, "<<"),
            (RightShift, ">>"),
            (Mul, "*"),
            (Div, "/"),
            (Mod, "%"),
        ];
        let source = self.notes.reads.last().filter(|_| {
            !matches!(self.before.program.code[self.before.address].operands[1], Access::Constant(_))
        });
        let formula = match (primitive, signs.iter().find(|(known, _)| *known == primitive), source) {
            (_, Some((_, sign)), _) => format!("{left} {sign} {right} = "),
            (Inc, ..) => format!("{left} + 1 = "),
            (Dec, ..) => format!("{left} − 1 = "),
            (Move, _, Some(&(spot, _))) => format!("{} = ", self.before.spell(spot)),
            _ => String::new(),
        };
        let made = (self.after.heap.made > self.before.heap.made)
            .then(|| msg!("makes-block", block = self.after.heap.made, size = first));
        let old = if primitive == Dealloc { first } else { second };
        let deed = match primitive {
            Compare => Some(msg!(
                "compares",
                left = left,
                right = right,
                sign = ["<", "=", ">"][(first.cmp(&second) as i8 + 1) as usize],
                zero = u8::from(first == second),
                borrow = u8::from(first < second)
            )),
            Jump => Some(msg!("jumps-always", label = label)),
            _ if primitive.jumps(self.before.flags) == Some(true) => Some(msg!("jumps", label = label)),
            _ if primitive.jumps(self.before.flags).is_some() => Some(msg!("goes-on")),
            SetRandom => Some(msg!("seeds", value = first)),
            Dealloc if first == 0 => Some(msg!("frees-nothing")),
            Dealloc | Realloc if old != 0 && self.after.heap.block(old >> SHIFT).is_none() => {
                Some(msg!("frees-block", block = old >> SHIFT))
            }
            Realloc if old != 0 => Some(msg!("cuts-block", block = old >> SHIFT, size = first)),
            WriteString => Some(self.prints()),
            ReadChar | ReadString => Some(msg!("reads-input")),
            Call => Some(self.calls()),
            Return => Some(msg!(
                "returns",
                name = &*self.before.program.routines[self.before.stack.frame.routine].written.name
            )),
            _ => None,
        };
        let mut formulas = std::iter::once(formula).chain(std::iter::repeat(String::new()));
        let writes = self
            .notes
            .writes
            .iter()
            .rev()
            .take(4)
            .map(|write| self.becomes(write, formulas.next().unwrap_or_default()));
        made.into_iter().chain(deed).chain(writes).collect()
    }

    /// A complex as it stands after the operation, if the operation changed it.
    fn complex(&self, complex: super::syntax::Complex) -> Option<Message> {
        const LISTED: u64 = 12;
        let (engine, name) = (&self.after, complex.to_string());
        let head = engine.struct_of(0, complex.number)?;
        let Some((count, capacity)) = engine.peek(head, 0, 8).zip(engine.peek(head, 1, 8)) else {
            return Some(msg!("complex-is-gone", name = name));
        };
        let buffer = engine.peek(head, 2, 8).unwrap_or(0);
        self.notes.writes.iter().find(|(spot, _)| matches!(spot, Spot::Cell { address, .. } if [head, buffer].contains(&(address & !OFFSET_MASK))))?;
        let elements = (0..count.min(if complex.letter == 'F' { 40 } else { LISTED }))
            .map(|index| engine.peek(buffer, index as i64, complex.element_size()));
        let text = elements
            .clone()
            .map(|byte| byte.filter(|&byte| byte >= 10 && complex.letter == 'F').map(|byte| byte as u8))
            .collect::<Option<Vec<u8>>>();
        let content = match text.filter(|_| complex.letter == 'F') {
            Some(text) => excerpt(&quoted(&text)),
            None => {
                let listed = elements
                    .take(LISTED as usize)
                    .map(|element| element.map_or("??".into(), |element| element.to_string()));
                format!(
                    "[{}]",
                    listed.chain((count > LISTED).then(|| "…".into())).collect::<Vec<String>>().join(", ")
                )
            }
        };
        Some(msg!("complex-is", name = name, content = content, count = count, capacity = capacity))
    }
}

impl Engine {
    /// A frame as a call, with its inputs as they are now.
    pub fn call_text(&self, level: usize) -> String {
        let routine = &self.program.routines[self.stack.frame_at(level).routine];
        let input = |slot: usize| {
            let value = self.stack.variable(level, slot).map_or("??".into(), |value| self.show(value));
            format!("{}={value}", routine.spelling(slot).to_string().trim_end_matches("_struct"))
        };
        let inputs: Vec<String> = (0..routine.inputs.min(8)).map(input).collect();
        if inputs.is_empty() {
            excerpt(&routine.written.name)
        } else {
            format!("{}({})", excerpt(&routine.written.name), inputs.join(", "))
        }
    }
}

pub fn next_step(engine: &Engine, console: &Console) -> Option<Explanation> {
    let trial = Trial::run(engine, console, |_| true)?;
    let line = engine.program.lowering_at(engine.address).map(|(mut lines, index)| lines.swap_remove(index));
    let label =
        line.as_ref().and_then(|line| line.operands.first()).map(Operand::to_string).unwrap_or_default();
    Some(trial.explanation(
        line.map_or_else(|| Primitive::Return.name().into(), |line| line.to_string()),
        trial.primitive(label),
    ))
}

pub fn next_statement(engine: &Engine, console: &Console) -> Option<Explanation> {
    let mut trial = Trial::run(engine, console, Engine::at_statement)?;
    let operation = engine.program.operation_of(engine.program.statement_at(engine.address));
    let name = |engine: &Engine| engine.program.routines[engine.stack.frame.routine].written.name.to_string();
    trial.notes.reads.clear();
    let is_own = |spot: Spot| matches!(spot, Spot::Variable(slot) if trial.after.program.routines[trial.after.stack.frame.routine].variables[slot as usize].complex().is_none());
    let variables = trial
        .notes
        .writes
        .iter()
        .filter(|&&(spot, _)| is_own(spot) && !trial.after.spell(spot).starts_with("cyaz_t"));
    let mut words: Vec<Message> = match operation.map(|operation| (&operation.verb, operation)) {
        None => vec![msg!("returns", name = name(engine))],
        Some((Verb::Definition(_), _)) => vec![msg!("begins", name = name(engine))],
        Some((_, operation)) => {
            let complexes = operation.operands.iter().filter_map(|operand| {
                if let Operand::Complex(complex) = operand { trial.complex(*complex) } else { None }
            });
            let jump = super::compile::target(operation).map(|label| {
                match trial
                    .after
                    .last_address
                    .map(|last| engine.program.code[last].primitive.jumps(trial.after.flags))
                {
                    Some(Some(true)) => msg!("jumps", label = label),
                    _ => msg!("goes-on"),
                }
            });
            complexes.chain(jump).chain((!trial.printed.is_empty()).then(|| trial.prints())).collect()
        }
    };
    words.extend(variables.take(4).map(|write| trial.becomes(write, String::new())));
    if words.is_empty() {
        words.push(msg!("changes-nothing"));
    }
    Some(trial.explanation(
        operation.map_or(Primitive::Return.name().into(), |operation| operation.to_string()),
        words,
    ))
}
