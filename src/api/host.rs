//! A plugged machine as the shell sees it.

use std::ops::Range;
use std::rc::Rc;

use super::memory::Memory;
use super::step::Journal;
use super::{CATALOGUE, Loader, Step, Words};
use crate::machine::{
    Console, Ending, Explanation, Load, Look, Machine, Name, NameId, Pause, Place, Problem, Run, Scale,
    Source, Span, Traps, Value, View,
};

pub fn load<M: super::Machine>(load: &mut Load<'_>) -> Option<Box<dyn Machine>> {
    let source = Rc::clone(&load.source);
    let mut loader = Loader {
        text: source.text(),
        diagnostics: load.diagnostics,
        statements: Vec::new(),
        parts: Vec::new(),
    };
    let machine = M::load(&mut loader);
    let Loader { statements, parts, .. } = loader;
    let lines = statements.iter().map(|span| source.line_of(span.start)).collect();
    let program = Rc::new(Program { machine, source, statements, lines });
    Some(Box::new(Host { program, memory: Memory::new(parts), next: 0, last: 0 }))
}

struct Program<M> {
    machine: M,
    source: Rc<Source>,
    statements: Vec<Span>,
    lines: Vec<u32>,
}

impl<M> Program<M> {
    /// The statement's line, if it is the first there.
    fn line_entered_at(&self, statement: usize) -> Option<u32> {
        let before = statement.checked_sub(1).and_then(|before| self.lines.get(before));
        self.lines.get(statement).filter(|&line| before != Some(line)).copied()
    }
}

struct Host<M> {
    program: Rc<Program<M>>,
    memory: Memory,
    next: usize,
    last: usize,
}

impl<M: super::Machine> Host<M> {
    fn copy(&self) -> Self {
        Self { program: Rc::clone(&self.program), memory: self.memory.clone(), ..*self }
    }

    fn is_halted(&self) -> bool {
        self.next >= self.program.statements.len()
    }

    fn shown_statement(&self) -> usize {
        if self.is_halted() { self.last } else { self.next }
    }

    /// Leaves the input and the output in the journal.
    fn step(&mut self, console: &Console, journal: &mut Journal) -> Result<(), Ending> {
        if self.is_halted() {
            return Err(Ending::Halted(None));
        }
        journal.begin(self.next);
        let mut step = Step { memory: &mut self.memory, input: console.peek(), journal };
        if let Err(fault) = self.program.machine.step(self.next, &mut step) {
            for &(place, old) in journal.writes.iter().rev() {
                let _was_there = self.memory.set(place, &old.into());
            }
            return Err(*fault.0);
        }
        (self.last, self.next) = (self.next, journal.next);
        Ok(())
    }
}

impl<M: super::Machine> Machine for Host<M> {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.copy())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>());
        self.memory.weigh(scale);
    }

    fn run(&mut self, console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        /// Nothing is known of what a step costs, so the keys are looked at this often.
        const STINT: u64 = 1 << 15;
        let mut journal = Journal::default();
        for steps in 1..=fuel {
            if let Err(ending) = self.step(console, &mut journal) {
                return Run { steps: steps - 1, pause: ending.into() };
            }
            console.consume(journal.consumed);
            console.print(&journal.output);
            let enters_trap =
                self.program.line_entered_at(self.next).is_some_and(|line| traps.has_line(line));
            let pause = match journal.writes.iter().any(|&(place, _)| traps.has_place(place)) {
                true => Pause::Stored,
                false if traps.statements || enters_trap || console.is_overfull() => Pause::Yield,
                false if steps == STINT => Pause::Tired,
                false => continue,
            };
            return Run { steps, pause };
        }
        Run { steps: fuel, pause: Pause::Yield }
    }

    fn standing(&self, _console: &Console) -> Option<Ending> {
        self.is_halted().then_some(Ending::Halted(None))
    }

    fn span(&self) -> Option<Span> {
        self.program.statements.get(self.shown_statement()).copied()
    }

    fn line(&self) -> Option<u32> {
        self.program.lines.get(self.shown_statement()).copied()
    }

    fn enters_line(&self, line: u32) -> bool {
        self.program.line_entered_at(self.next) == Some(line)
    }

    fn breakable_lines(&self) -> Vec<u32> {
        let mut lines = self.program.lines.clone();
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    fn level(&self) -> i64 {
        0
    }

    fn names(&self) -> Vec<Name> {
        self.memory.names()
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        self.memory.value(place)
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        self.memory.set(place, value).map(drop)
    }

    fn dump(&self) -> Vec<(String, Value)> {
        let whole = |name: Name| (name.text, self.read(Place::whole(name.id)).unwrap_or_default());
        let next = Some(self.next).filter(|_| !self.is_halted());
        self.names().into_iter().map(whole).chain([("$statement".into(), next.into())]).collect()
    }

    fn explain(&self, console: &Console) -> Option<Explanation> {
        let mut journal = Journal { is_explained: true, ..Journal::default() };
        self.copy().step(console, &mut journal).ok()?;
        let mut words: Vec<_> = journal.words.into_iter().map(Words::into_message).collect();
        if words.is_empty() {
            words.push(msg!("carried-out"));
        }
        let writes = journal.writes.into_iter().map(|(place, _)| place).collect();
        Some(Explanation::new(self.program.source.slice(self.span()?), words, journal.reads, writes))
    }

    fn tapes(&self) -> Vec<NameId> {
        self.names().into_iter().filter(|name| name.has_cells).map(|name| name.id).collect()
    }

    fn used_cells(&self, tape: NameId) -> Range<i64> {
        0..self.memory.used(tape) as i64
    }

    fn heads(&self, tape: NameId) -> Vec<i64> {
        self.memory.head(tape).into_iter().collect()
    }

    fn views(&self, _look: Look) -> Vec<View<'_>> {
        super::views::of(&self.memory)
    }

    fn emit(&self, _form: &str) -> Result<Vec<u8>, Problem> {
        unreachable!("a plugged machine declares no forms")
    }
}
