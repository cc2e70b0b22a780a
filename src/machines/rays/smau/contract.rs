//! The machine by messages as the shell sees it.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::clock::Job;
use super::engine::{Done, Engine, Ray};
use super::handlers::RV;
use super::places::{MOMENT, Named};
use crate::machine::{
    Console, Direction, Ending, Explanation, Function, Leap, Look, Machine, Name, NameId, Pause, Place,
    Preset, Problem, Region, Run, Scale, Span, Traps, Value, View,
};
use crate::machines::rays::program::PROGRAM;
use crate::machines::rays::{BY_COMMANDS, emit, flow, numbers, setup};
use std::ops::Range;

impl Engine {
    /// Whether the last step stored into a trapped region, or else whether it may have changed one.
    fn springs(&self, region: &Region, done: Done, old_moment: u64) -> Option<Pause> {
        let (cell, is_in) = (done.cell, |ray: usize| done.cell.is_some_and(|(touched, ..)| touched == ray));
        match Named::of(region.name) {
            // What cells tell each other is already part of the settled string.
            Named::Settled(ray) => {
                let posts =
                    |(_, job): &(u64, Job)| job.letter().is_some_and(|letter| letter.to.ray as usize == ray);
                (done.by_processor && (cell.is_some() || self.posted.iter().any(posts)))
                    .then_some(Pause::Yield)
            }
            Named::Cells(_, local)
                if cell.is_some_and(|(ray, index, assigned)| {
                    assigned >> local & 1 == 1
                        && region.contains(Place::cell(Named::Cells(ray, local).id(), index as i64 + 1))
                }) =>
            {
                Some(Pause::Stored)
            }
            Named::Cells(ray, _) => {
                (is_in(ray) || (done.by_processor && cell.is_some())).then_some(Pause::Yield)
            }
            Named::Register(_) => done.by_processor.then_some(Pause::Yield),
            Named::Counter(_) => {
                (region.name != MOMENT || self.moment() != old_moment).then_some(Pause::Yield)
            }
        }
    }

    #[inline]
    fn enters(&self, is_wanted: impl Fn(u32) -> bool) -> bool {
        if self.handlers.is_the_program {
            self.line().is_some_and(is_wanted)
        } else {
            self.rom.at_statement && self.rom.control.entered_lines(&self.program).any(is_wanted)
        }
    }
}

impl Machine for Engine {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(
            size_of::<Self>()
                + size_of::<Ray>() * self.rays.len()
                + size_of_val(&self.registers[..])
                + size_of::<Job>() * self.agenda.jobs().count(),
        );
        self.rom.times.weigh(scale);
        self.rays.iter().for_each(|ray| ray.cells.weigh(scale));
    }

    fn run(&mut self, _console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        let handlers = Rc::clone(&self.handlers);
        let watched = || traps.regions.iter().map(|region| Named::of(region.name));
        let sprints = fuel > 1
            && !(handlers.is_the_program && (traps.statements || traps.has_lines()))
            && !watched().any(|named| matches!(named, Named::Counter(_)));
        let is_watched =
            |ray: usize| watched().any(|named| matches!(named, Named::Cells(its, _) if its == ray));
        let mut steps = 0;
        while steps < fuel {
            if sprints {
                steps += self.sprint(&handlers, fuel - steps - 1, is_watched);
            }
            steps += 1;
            let old_moment = self.moment();
            let done = match self.step(&handlers) {
                Ok(done) => done,
                Err(snag) => return Run { steps: steps - 1, pause: self.ending(*snag).into() },
            };
            if let Some(pause) = traps
                .regions
                .iter()
                .filter_map(|region| self.springs(region, done, old_moment))
                .max_by_key(|pause| *pause == Pause::Stored)
            {
                return Run { steps, pause };
            }
            if (traps.statements && self.at_statement())
                || (traps.has_lines() && self.enters(|line| traps.has_line(line)))
            {
                return Run { steps, pause: Pause::Yield };
            }
        }
        Run { steps: fuel, pause: Pause::Yield }
    }

    fn standing(&self, _console: &Console) -> Option<Ending> {
        self.agenda.next().is_none().then(|| self.ending(super::engine::Snag::NothingDue))
    }

    fn span(&self) -> Option<Span> {
        if self.handlers.is_the_program {
            self.next_span()
        } else {
            Some(self.program.shown(self.rom.control.command).span)
        }
    }

    fn line(&self) -> Option<u32> {
        if self.handlers.is_the_program {
            self.next_span().map(|span| self.handlers.line_of(span))
        } else {
            Some(self.program.shown(self.rom.control.command).line)
        }
    }

    fn has_inner_steps(&self) -> bool {
        !self.handlers.is_the_program
    }

    fn at_statement(&self) -> bool {
        self.rom.at_statement || self.handlers.is_the_program
    }

    fn enters_line(&self, line: u32) -> bool {
        self.enters(|entered| entered == line)
    }

    fn breakable_lines(&self) -> Vec<u32> {
        if !self.handlers.is_the_program {
            return flow::breakable_lines(&self.program);
        }
        let headings = self
            .handlers
            .types
            .iter()
            .flat_map(|kind| kind.handlers.iter().flatten())
            .map(|handler| handler.span);
        let routines = self.handlers.routines.iter().flat_map(|&(_, start)| {
            self.handlers.code[start..]
                .iter()
                .take_while(|line| !matches!(line.action, super::handlers::Action::End))
        });
        let lines: std::collections::BTreeSet<u32> =
            headings.chain(routines.map(|line| line.span)).map(|span| self.handlers.line_of(span)).collect();
        lines.into_iter().collect()
    }

    fn level(&self) -> i64 {
        self.rom.control.command as i64
    }

    fn passed_levels(&self, leap: Leap, direction: Direction) -> RangeInclusive<i64> {
        self.rom.control.passed(&self.program, leap, direction)
    }

    fn twin(&self) -> Option<(&'static str, u64)> {
        let is_over = self.rom.halted_at.is_some() && self.agenda.next().is_none();
        (!self.handlers.is_the_program)
            .then_some((BY_COMMANDS.id, self.rom.statements.saturating_sub(u64::from(!is_over))))
    }

    fn clock(&self) -> Option<NameId> {
        Some(MOMENT)
    }

    fn names(&self) -> Vec<Name> {
        self.all_names()
    }

    fn functions(&self) -> &'static [Function] {
        &[("num", numbers::num)]
    }

    fn inputs(&self) -> Vec<String> {
        self.program.inputs.iter().map(|&ray| self.program.rays[ray].name.to_string()).collect()
    }

    fn preset(&self, text: &str) -> Preset {
        setup::preset(text)
    }

    fn has_console(&self) -> bool {
        false
    }

    fn final_output(&self) -> Vec<u8> {
        self.program.printed(self.settled(self.program.output))
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        Ok(self.read_place(place))
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        self.write_place(place, value)
    }

    fn dump(&self) -> Vec<(String, Value)> {
        self.everything()
    }

    fn explain(&self, _console: &Console) -> Option<Explanation> {
        super::explain::next_step(self)
    }

    fn explain_statement(&self, _console: &Console) -> Option<Explanation> {
        let mut explanation = super::explain::next_command(self)?;
        explanation
            .reads
            .iter_mut()
            .chain(&mut explanation.writes)
            .for_each(|region| region.name = Named::Cells(region.name as usize, RV).id());
        Some(explanation)
    }

    fn tapes(&self) -> Vec<NameId> {
        std::iter::once(PROGRAM)
            .chain(self.program.own_rays())
            .take(50)
            .map(|ray| Named::Cells(ray, RV).id())
            .collect()
    }

    fn used_cells(&self, tape: NameId) -> Range<i64> {
        if let Named::Cells(ray, _) = Named::of(tape) { 1..self.rays[ray].extent as i64 + 1 } else { 0..0 }
    }

    fn heads(&self, tape: NameId) -> Vec<i64> {
        let nodes = self
            .agenda
            .jobs()
            .filter_map(|(_, job)| job.letter())
            .map(|letter| letter.to)
            .filter(|node| !node.is_processor());
        nodes
            .filter(|node| Named::Cells(node.ray as usize, RV).id() == tape)
            .map(|node| i64::from(node.cell) + 1)
            .collect()
    }

    fn views(&self, _look: Look) -> Vec<View<'_>> {
        super::views::of(self)
    }

    fn emit(&self, form: &str) -> Result<Vec<u8>, Problem> {
        Ok(if form == "handlers" {
            super::BUILT_IN.into()
        } else {
            emit::emit(&self.program, form).into_bytes()
        })
    }
}
