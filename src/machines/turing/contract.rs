//! The Turing machine as the shell sees it.

use std::ops::RangeInclusive;

use super::engine::{Last, Turing};
use super::invariants::BIT_CELLS;
use super::places::{CELLS, HEAD, NONBLANK, PHASE, READ, STATE, WORD, X};
use crate::machine::Look;
use crate::machine::Scale;
use crate::machine::{
    Console, Direction, Ending, Explanation, Leap, Machine, Name, NameId, Pause, Place, Problem, Region, Run,
    Span, Traps, Value, View,
};
use std::ops::Range;

/// The least range that covers every cell on which a trapped place depends.
fn watched_cells(traps: &Traps) -> RangeInclusive<i64> {
    let cells = |region: &Region| match region.name {
        CELLS => Some((region.first, region.last)),
        X => Some(BIT_CELLS.into_inner()),
        NONBLANK | WORD => Some((i64::MIN, i64::MAX)),
        _ => None,
    };
    let (first, last) = traps
        .regions
        .iter()
        .filter_map(cells)
        .fold((i64::MAX, i64::MIN), |hull, cells| (hull.0.min(cells.0), hull.1.max(cells.1)));
    first..=last
}

impl Turing {
    fn entered_line(&self) -> Option<u32> {
        let site =
            self.site().filter(|site| site.first_on_line && !self.inside_statement && !self.is_halted());
        site.map(|site| site.line)
    }

    fn is_at_trapped_line(&self, traps: &Traps) -> bool {
        traps.has_lines()
            && [self.entered_line(), self.left_marked_line()]
                .into_iter()
                .flatten()
                .any(|line| traps.has_line(line))
    }
}

impl Machine for Turing {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>());
        self.tape.weigh(scale);
    }

    fn run(&mut self, _console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        let every_step_is_a_statement = traps.statements && !self.table.is_structured();
        let singly = fuel == 1
            || every_step_is_a_statement
            || [HEAD, READ, PHASE].into_iter().any(|name| traps.has_name(name));
        let (watched, mut steps) = (watched_cells(traps), 0);
        while steps < fuel {
            if !singly {
                let sprinted = self.sprint(fuel - steps, traps, &watched);
                steps += sprinted;
                if steps == fuel || (sprinted > 0 && self.is_at_trapped_line(traps)) {
                    break;
                }
            }
            let (cell, transition) = match self.plan() {
                Ok(transition) => (self.head, transition),
                Err(ending) => return Run { steps, pause: ending.into() },
            };
            let state = self.state;
            self.apply(&transition);
            steps += 1;
            let stores = watched.contains(&cell)
                && transition.rule.is_some_and(|rule| rule.stores_over(transition.symbol));
            if stores && traps.has_place(Place::cell(CELLS, cell)) {
                return Run { steps, pause: Pause::Stored };
            }
            if singly
                || stores
                || (state != self.state && traps.has_name(STATE))
                || (traps.statements && !self.inside_statement)
                || self.is_at_trapped_line(traps)
            {
                break;
            }
        }
        Run { steps, pause: Pause::Yield }
    }

    fn standing(&self, _console: &Console) -> Option<Ending> {
        self.ending()
    }

    fn span(&self) -> Option<Span> {
        self.site().map(|site| site.span)
    }

    fn line(&self) -> Option<u32> {
        self.site().map(|site| site.line)
    }

    fn creeps(&self, name: NameId) -> bool {
        matches!(name, HEAD | super::places::NONBLANK)
    }

    fn has_inner_steps(&self) -> bool {
        self.table.is_structured()
    }

    fn at_statement(&self) -> bool {
        !self.inside_statement
    }

    fn enters_line(&self, line: u32) -> bool {
        self.entered_line() == Some(line)
    }

    fn breakable_lines(&self) -> Vec<u32> {
        let mut lines: Vec<u32> =
            self.table.sites.iter().filter(|site| site.first_on_line).map(|site| site.line).collect();
        lines.sort_unstable();
        lines.dedup();
        lines
    }

    fn marked_lines(&self) -> Vec<u32> {
        self.table.sites.iter().filter(|site| site.marked).map(|site| site.line).collect()
    }

    fn left_marked_line(&self) -> Option<u32> {
        let Last::Notable(site) = self.last else { return None };
        Some(self.table.site(site)).filter(|site| site.marked).map(|site| site.line)
    }

    /// A plain table has no calls, so its level is its state.
    fn level(&self) -> i64 {
        match self.site() {
            _ if !self.table.is_structured() => self.state.into(),
            Some(site) if !self.is_halted() => site.depth.into(),
            _ => -1,
        }
    }

    fn passed_levels(&self, leap: Leap, _direction: Direction) -> RangeInclusive<i64> {
        if self.table.is_structured() {
            leap.passed_from_depth(self.level().max(0))
        } else {
            self.level()..=self.level()
        }
    }

    fn names(&self) -> Vec<Name> {
        super::places::names()
    }

    fn results(&self) -> Option<Vec<NameId>> {
        Some(
            [STATE, HEAD, X, NONBLANK, WORD]
                .into_iter()
                .filter(|&name| name != X || self.table.is_structured())
                .collect(),
        )
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        self.read_place(place)
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        self.write_place(place, value)?;
        self.damaged = !self.damage().is_empty();
        Ok(())
    }

    fn pin(&self, place: Place) -> Place {
        if place.name == READ { Place::cell(CELLS, self.head) } else { place }
    }

    fn dump(&self) -> Vec<(String, Value)> {
        self.everything()
    }

    fn explain(&self, _console: &Console) -> Option<Explanation> {
        super::explain::next_step(self)
    }

    fn explain_statement(&self, _console: &Console) -> Option<Explanation> {
        super::explain::next_statement(self)
    }

    fn tapes(&self) -> Vec<NameId> {
        vec![CELLS]
    }

    fn used_cells(&self, _tape: NameId) -> Range<i64> {
        self.tape.written().map_or(0..0, |cells| *cells.start()..cells.end() + 1)
    }

    fn heads(&self, _tape: NameId) -> Vec<i64> {
        vec![self.head]
    }

    fn views(&self, _look: Look) -> Vec<View<'_>> {
        super::views::of(self)
    }

    fn emit(&self, _form: &str) -> Result<Vec<u8>, Problem> {
        super::emit::table(self).map(String::into_bytes)
    }
}
