//! The machine by commands as the shell sees it.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::engine::Engine;
use crate::machine::{
    Console, Direction, Ending, Explanation, Function, Leap, Look, Machine, Name, NameId, Pause, Place,
    Preset, Problem, Region, Run, Scale, Span, Traps, Value, View,
};
use crate::machines::rays::flow::Control;
use crate::machines::rays::program::{I_PROGRAM, PROGRAM, RayKind};
use crate::machines::rays::{BY_MESSAGES, CATALOGUE, emit, flow, numbers, setup};
use std::ops::Range;

/// Every other name's id is its ray's.
pub const COST: NameId = NameId::MAX;
/// A millisecond or two of moving symbols.
const WORK_IN_A_RUN: u64 = 1 << 22;

impl Machine for Engine {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>());
        scale.add(size_of_val(&self.costs[..]) + size_of_val(&self.rays[..]));
        self.rays.iter().for_each(|ray| ray.weigh(scale));
    }

    fn run(&mut self, _console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        let singly = traps.statements || traps.has_name(COST) || traps.has_name(I_PROGRAM as NameId);
        let (program, mut work) = (Rc::clone(&self.program), 0);
        let is_trapped = |control: Control| {
            traps.has_lines() && control.entered_lines(&program).any(|line| traps.has_line(line))
        };
        let mut steps = 0;
        while steps < fuel {
            if !singly && fuel > 1 {
                let sprinted = self.sprint(&program, fuel - steps, traps, is_trapped);
                steps += sprinted;
                if steps == fuel || (sprinted > 0 && is_trapped(self.control)) {
                    return Run { steps, pause: Pause::Yield };
                }
            }
            steps += 1;
            let change = match self.step(&program) {
                Ok(change) => change,
                Err(snag) => return Run { steps: steps - 1, pause: self.ending(snag).into() },
            };
            if let Some(change) = change {
                let (first, last) = (change.written.start as i64 + 1, change.end.min(i64::MAX as u64) as i64);
                let is_hit = |region: &Region| {
                    region.name == change.ray as NameId
                        && (region.first == i64::MIN || region.first.max(first) <= region.last.min(last))
                };
                if traps.regions.iter().any(is_hit) {
                    return Run { steps, pause: Pause::Stored };
                }
                work += change.work;
                if work > WORK_IN_A_RUN {
                    return Run { steps, pause: Pause::Tired };
                }
            }
            if singly || is_trapped(self.control) {
                return Run { steps, pause: Pause::Yield };
            }
        }
        Run { steps: fuel, pause: Pause::Yield }
    }

    fn standing(&self, _console: &Console) -> Option<Ending> {
        self.is_halted.then_some(Ending::Halted(None))
    }

    fn span(&self) -> Option<Span> {
        Some(self.program.shown(self.control.command).span)
    }

    fn line(&self) -> Option<u32> {
        Some(self.program.shown(self.control.command).line)
    }

    fn enters_line(&self, line: u32) -> bool {
        !self.is_halted && self.control.entered_lines(&self.program).any(|entered| entered == line)
    }

    fn breakable_lines(&self) -> Vec<u32> {
        flow::breakable_lines(&self.program)
    }

    fn level(&self) -> i64 {
        self.control.command as i64
    }

    fn passed_levels(&self, leap: Leap, direction: Direction) -> RangeInclusive<i64> {
        self.control.passed(&self.program, leap, direction)
    }

    fn twin(&self) -> Option<(&'static str, u64)> {
        Some((BY_MESSAGES.id, self.steps))
    }

    fn names(&self) -> Vec<Name> {
        self.program
            .nameable()
            .map(|(ray, name)| Name::cells(name, ray as NameId))
            .chain([Name::single("$cost", COST)])
            .collect()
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

    fn finish_setup(&mut self) {
        for (ray, text) in std::mem::take(&mut self.tails) {
            self.rays[ray].go_on_with(text);
        }
    }

    fn has_console(&self) -> bool {
        false
    }

    fn final_output(&self) -> Vec<u8> {
        self.program.printed(self.ray(self.program.output).text())
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        if place.name == COST {
            return Ok(u64::try_from(self.cost).ok().into());
        }
        let ray = self.ray(place.name as usize);
        Ok(match place.index {
            None => (!ray.is_endless()).then(|| ray.text()).into(),
            Some(cell) => {
                (cell >= 1).then(|| ray.get(cell as usize - 1).map(String::from).unwrap_or_default()).into()
            }
        })
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        if place.name == COST {
            return Err(msg!("read-only", name = "$cost").into());
        }
        let symbols = setup::symbols(&self.program, place.name as usize, value)?;
        let ray = &mut self.rays[place.name as usize];
        match place.index {
            None => ray.clear(),
            Some(cell)
                if symbols.len() == 1
                    && (1..=ray.reach().min(setup::LIMIT as u64 - 1) as i64 + 1).contains(&cell) => {}
            Some(_) => return Err(Problem::hinted(msg!("bad-cell"))),
        }
        ray.write(place.index.map_or(0, |cell| cell as usize - 1), &symbols);
        Ok(())
    }

    fn dump(&self) -> Vec<(String, Value)> {
        let shown = (0..self.program.rays.len())
            .filter(|&ray| ray != PROGRAM && self.program.rays[ray].kind != RayKind::Constant);
        let entry = |id: usize| {
            let ray = self.ray(id);
            (
                self.program.rays[id].name.to_string(),
                if ray.is_endless() {
                    Value::list([ray.text(), ray.repeated().collect()])
                } else {
                    ray.text().into()
                },
            )
        };
        let mut state: Vec<(String, Value)> = shown.map(entry).collect();
        state.sort_by(|left, right| left.0.cmp(&right.0));
        state.push(("$cost".into(), self.read(Place::whole(COST)).unwrap_or_default()));
        state
    }

    fn explain(&self, _console: &Console) -> Option<Explanation> {
        super::explain::next_command(self)
    }

    fn tapes(&self) -> Vec<NameId> {
        std::iter::once(self.program.output)
            .chain(self.program.own_rays().filter(|&ray| ray != self.program.output))
            .take(50)
            .map(|ray| ray as NameId)
            .collect()
    }

    fn used_cells(&self, tape: NameId) -> Range<i64> {
        1..self.ray(tape as usize).length() as i64 + 1
    }

    fn views(&self, _look: Look) -> Vec<View<'_>> {
        super::views::of(self)
    }

    fn emit(&self, form: &str) -> Result<Vec<u8>, Problem> {
        Ok(emit::emit(&self.program, form).into_bytes())
    }
}
