//! Clingy8 as the shell sees it.

use std::ops::RangeInclusive;

use super::instruction::Instruction;
use super::places::{self, CELL, IP, JPTR, LPTR, PPTR};
use super::program::Statement;
use super::step::{Clingy8, Effect};
use crate::machine::Look;
use crate::machine::NameId;
use crate::machine::{
    Console, Direction, Ending, Explanation, Leap, Machine, Name, Pause, Place, Problem, Run, Scale, Span,
    Traps, Value, View,
};
use std::ops::Range;

impl Clingy8 {
    /// The statement of the next step, or of the last one after a halt.
    fn statement(&self) -> Option<&Statement> {
        self.program.statement_at(if self.is_halted() { self.last_ip? } else { self.ip })
    }

    /// A `]` has just sent control back to its `[`: the loop is off the stack, but it is not over.
    fn is_repeating(&self) -> bool {
        self.last_ip.is_some_and(|last| last > self.ip && self.tapes[0][last] == b']')
            && self.instruction_at(self.ip) == Some(Instruction::Open)
    }

    fn enters_trapped_line(&self, traps: &Traps) -> bool {
        traps.has_lines() && self.program.line_entered_at(self.ip).is_some_and(|line| traps.has_line(line))
    }

    /// The pointer that the next instruction assigns.
    pub fn pointer_set_next(&self) -> Option<Place> {
        match self.tapes[0].get(self.ip)? {
            b'@' => Some(Place::whole(LPTR)),
            b':' => Some(Place::whole(PPTR)),
            _ => None,
        }
    }
}

impl Machine for Clingy8 {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>() + size_of_val(&self.loops[..]) + size_of_val(&self.tapes[..]));
        self.tapes.iter().for_each(|tape| _ = scale.add_shared(tape, tape.len()));
    }

    fn run(&mut self, console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        // Nearly every step moves a pointer, so those are watched step by step.
        let singly =
            traps.statements || [CELL, LPTR, PPTR, JPTR, IP].into_iter().any(|id| traps.has_name(id));
        let mut steps = 0;
        while steps < fuel {
            if !singly {
                let sprinted = self.sprint(fuel - steps, traps);
                steps += sprinted;
                if steps == fuel || (sprinted > 0 && self.enters_trapped_line(traps)) {
                    break;
                }
            }
            let mut stored = singly && self.pointer_set_next().is_some_and(|place| traps.has_place(place));
            let mut listen = |effect: Effect| {
                if let Effect::Wrote(slot, _) = effect {
                    stored |= traps.has_place(slot.into());
                }
            };
            if let Err(ending) = self.step(console, &mut listen) {
                return Run { steps, pause: ending.into() };
            }
            steps += 1;
            if stored {
                return Run { steps, pause: Pause::Stored };
            }
            if singly || self.enters_trapped_line(traps) {
                break;
            }
        }
        Run { steps, pause: Pause::Yield }
    }

    fn standing(&self, _console: &Console) -> Option<Ending> {
        self.is_halted().then_some(Ending::Halted(None))
    }

    fn span(&self) -> Option<Span> {
        self.statement().map(|statement| statement.span)
    }

    fn line(&self) -> Option<u32> {
        self.statement().map(|statement| statement.line)
    }

    fn enters_line(&self, line: u32) -> bool {
        !self.is_halted() && self.program.line_entered_at(self.ip) == Some(line)
    }

    fn breakable_lines(&self) -> Vec<u32> {
        self.program.statements.iter().filter(|s| s.first_on_line).map(|s| s.line).collect()
    }

    fn level(&self) -> i64 {
        self.loops.len() as i64 + i64::from(self.is_repeating())
    }

    fn passed_levels(&self, leap: Leap, direction: Direction) -> RangeInclusive<i64> {
        // On a `[`, `next` passes all the rounds that are left.
        let rest_of_loop = direction == Direction::Forward && self.is_repeating();
        if rest_of_loop { Leap::Out } else { leap }.passed_from_depth(self.level())
    }

    fn names(&self) -> Vec<Name> {
        self.place_names()
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        self.read_place(place)
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        self.write_place(place, value)
    }

    fn pin(&self, place: Place) -> Place {
        if place.name == places::CELL { self.current().into() } else { place }
    }

    fn dump(&self) -> Vec<(String, Value)> {
        let whole = |name: Name| (name.text, self.read_place(Place::whole(name.id)).unwrap_or_default());
        let mut state: Vec<(String, Value)> = self.place_names().into_iter().map(whole).collect();
        state.push(("console_reg".into(), Value::list(self.registers[0x10..].iter().copied())));
        state.push(("loops".into(), Value::list(self.loops.iter().copied())));
        state.push(("halted".into(), self.is_halted().into()));
        state
    }

    fn explain(&self, console: &Console) -> Option<Explanation> {
        super::explain::next_step(self, console)
    }

    fn tapes(&self) -> Vec<NameId> {
        (1..self.tapes.len()).chain([0]).take(16).map(|number| super::places::tape(number as u8)).collect()
    }

    fn used_cells(&self, tape: NameId) -> Range<i64> {
        let cells = (0..self.tapes.len())
            .find(|&number| super::places::tape(number as u8) == tape)
            .map_or(&[][..], |number| &self.tapes[number][..]);
        0..cells.iter().rposition(|&cell| cell != 0).map_or(0, |last| last as i64 + 1)
    }

    fn heads(&self, tape: NameId) -> Vec<i64> {
        match tape == super::places::tape(self.lptr) {
            true => vec![self.pptr.into()],
            false if tape == super::places::tape(0) => vec![self.ip as i64],
            false => Vec::new(),
        }
    }

    fn views(&self, _look: Look) -> Vec<View<'_>> {
        super::views::of(self)
    }

    fn emit(&self, form: &str) -> Result<Vec<u8>, Problem> {
        let statements = &self.program.statements;
        Ok(if form == "tokens" { super::emit::tokens(statements) } else { super::emit::listing(statements) }
            .into())
    }
}
