//! Complexoyaz as the shell sees it.

use std::rc::Rc;

use super::engine::{Engine, Witness};
use super::places::{Kind, Named};
use super::program::{Program, Statement};
use super::watch::Watch;
use crate::machine::NameId;
use crate::machine::{
    Console, Ending, Explanation, Look, Machine, Name, Pause, Place, Problem, Run, Scale, Span, Traps, Value,
    View,
};
use std::ops::Range;

impl Engine {
    /// Of the next step; after a halt, of the last one.
    pub fn shown_address(&self) -> Option<usize> {
        if self.is_halted() { self.last_address } else { Some(self.address) }
    }

    fn statement(&self) -> Option<&Statement> {
        self.shown_address().map(|address| self.program.statement_at(address))
    }

    /// `is_over` is asked after each plain step, and `sprints` says whether there may be others.
    #[inline]
    fn drive<W: Witness>(
        &mut self,
        console: &mut Console,
        fuel: u64,
        stops: impl Fn(usize) -> bool,
        witness: &mut W,
        is_over: impl Fn(&W) -> bool,
        sprints: bool,
    ) -> Run {
        let (program, mut steps) = (Rc::clone(&self.program), 0);
        while steps < fuel {
            let sprinted = if sprints { self.sprint(&program, fuel - steps, &stops) } else { 0 };
            steps += sprinted;
            if steps == fuel || (sprinted > 0 && stops(self.address)) {
                break;
            }
            if let Err(fault) = self.step(&program, console, witness) {
                return Run { steps, pause: self.ending(fault).into() };
            }
            steps += 1;
            if console.is_overfull() {
                return Run { steps, pause: Pause::Tired };
            }
            if stops(self.address) || is_over(witness) {
                break;
            }
        }
        Run { steps, pause: Pause::Yield }
    }
}

#[inline]
fn entered_line(program: &Program, address: usize) -> Option<u32> {
    let statement = program.code[address].begins_statement.then(|| program.statement_at(address))?;
    statement.first_on_line.then_some(statement.line)
}

impl Machine for Engine {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>());
        self.stack.weigh(scale);
        self.heap.weigh(scale);
    }

    fn run(&mut self, console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        let program = Rc::clone(&self.program);
        let stops = |address: usize| {
            program.code[address].begins_statement
                && (traps.statements
                    || entered_line(&program, address).is_some_and(|line| traps.has_line(line)))
        };
        let run = if !traps.regions.is_empty() {
            let mut watch = Watch::new(self, traps);
            let mut run = self.drive(
                console,
                fuel,
                stops,
                &mut watch,
                |watch| watch.was_disturbed || watch.is_restless,
                false,
            );
            if watch.was_stored {
                run.pause = Pause::Stored;
            }
            run
        } else if traps.statements {
            self.drive(console, fuel, stops, &mut (), |()| false, fuel > 1)
        } else if traps.has_lines() {
            let trapped = &*program.trapped.table(traps, || (0..program.code.len()).map(stops).collect());
            self.drive(console, fuel, |address| trapped[address], &mut (), |()| false, fuel > 1)
        } else {
            self.drive(console, fuel, |_| false, &mut (), |()| false, fuel > 1)
        };
        if run.steps > 0 && self.is_halted() {
            self.warn_of_leaks(console);
        }
        run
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

    fn has_inner_steps(&self) -> bool {
        true
    }

    fn at_statement(&self) -> bool {
        self.program.code[self.address].begins_statement
    }

    fn enters_line(&self, line: u32) -> bool {
        entered_line(&self.program, self.address) == Some(line) && !self.is_halted()
    }

    fn breakable_lines(&self) -> Vec<u32> {
        let is_called = self.program.calls.iter().any(|call| call.routine == self.program.entry);
        let can_run = |statement: &&Statement| {
            statement.operation.is_some() || statement.routine as usize != self.program.entry || is_called
        };
        self.program
            .statements
            .iter()
            .filter(|statement| statement.first_on_line)
            .filter(can_run)
            .map(|statement| statement.line)
            .collect()
    }

    fn level(&self) -> i64 {
        self.stack.depth() as i64
    }

    fn names(&self) -> Vec<Name> {
        self.all_names()
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        self.read_place(place)
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        self.write_place(place, value)
    }

    fn pin(&self, place: Place) -> Place {
        self.pinned(place).unwrap_or(place)
    }

    fn dump(&self) -> Vec<(String, Value)> {
        self.everything()
    }

    fn explain(&self, console: &Console) -> Option<Explanation> {
        super::explain::next_step(self, console)
    }

    fn explain_statement(&self, console: &Console) -> Option<Explanation> {
        super::explain::next_statement(self, console)
    }

    fn tapes(&self) -> Vec<NameId> {
        let routines =
            std::iter::once(&self.program.routines[self.program.entry]).chain(&self.program.routines);
        let named = routines.flat_map(|routine| &routine.complexes).take(50).map(|complex| {
            self.complex_name(if complex.letter == 'F' { Kind::Symbols } else { Kind::Words }, complex.number)
        });
        let mut seen = std::collections::HashSet::new();
        named.filter(|&name| seen.insert(name)).collect()
    }

    fn used_cells(&self, tape: NameId) -> Range<i64> {
        let Named::Elements(number, _) = self.named(tape) else { return 0..0 };
        0..self
            .struct_of(0, number)
            .and_then(|head| self.peek(head, 0, 8))
            .map_or(0, |count| count.min(u32::MAX.into()) as i64)
    }

    fn views(&self, look: Look) -> Vec<View<'_>> {
        super::views::of(self, look)
    }

    fn emit(&self, form: &str) -> Result<Vec<u8>, Problem> {
        Ok(self.program.emit(form == "lowered").into_bytes())
    }
}
