//! One command: the left side is checked, then the right side is worked out, and only then is a ray written.

use std::cmp::Ordering;
use std::ops::Range;
use std::rc::Rc;

use super::ray::{PAGE, Ray};
use crate::machine::{Ending, Problem};
use crate::machines::rays::flow::Control;
use crate::machines::rays::program::{Action, Function, I_PROGRAM, Program, RayId, ZERO};
use crate::machines::rays::setup::LIMIT;
use crate::machines::rays::{CATALOGUE, numbers};
use crate::text::excerpt;

#[derive(Clone)]
pub struct Engine {
    pub program: Rc<Program>,
    /// `i_Program` is brought up to date only when it is read.
    pub rays: Vec<Ray>,
    pub control: Control,
    pub is_halted: bool,
    pub steps: u64,
    pub cost: u128,
    pub last_cost: Cost,
    /// For each command.
    pub costs: Vec<Cost>,
    /// They are put on after the starting values.
    pub tails: Vec<(RayId, Box<[char]>)>,
    /// A command's value on its way; empty between steps.
    value: Vec<char>,
}

/// The data used: to fetch a command, to search for a label, and for the rest.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Cost {
    pub fetch: u64,
    pub search: u64,
    pub data: u64,
}

/// What an assignment did to its target, by indices from 0.
pub struct Change {
    pub ray: RayId,
    pub written: Range<usize>,
    /// The end of the cells that were written or removed.
    pub end: u64,
    /// About how many symbols were moved or compared. The cost also counts those that were only passed.
    pub work: u64,
}

pub enum Snag {
    NotANumber(RayId),
    Endless(RayId),
    Limit(RayId),
    PastTheEnd,
    Halt,
}

/// Where a value goes.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    Whole,
    From(usize),
}

impl Engine {
    pub fn new(program: Rc<Program>) -> Self {
        let rays = (0..program.rays.len()).map(|ray| Ray::holding(&program.content(ray))).collect();
        let costs = vec![Cost::default(); program.commands.len()];
        let (control, last_cost, tails, value) = Default::default();
        Self { program, rays, control, is_halted: false, steps: 0, cost: 0, last_cost, costs, tails, value }
    }

    /// A ray as it is seen from outside.
    pub fn ray(&self, ray: RayId) -> Ray {
        if ray == I_PROGRAM {
            Ray::holding(&numbers::reversed(&self.program.position_of(self.control.command).to_string()))
        } else {
            self.rays[ray].clone()
        }
    }

    pub fn ending(&self, snag: Snag) -> Ending {
        let about = |id: &'static str, ray: RayId| {
            msg!(
                id,
                name = excerpt(&self.program.rays[ray].name),
                content = self.ray(ray).described(),
                most = LIMIT
            )
        };
        match snag {
            Snag::NotANumber(ray) => Ending::Faulted(Problem::hinted(about("not-a-number", ray))),
            Snag::Endless(ray) => Ending::Hung(about("needs-the-end", ray).into()),
            Snag::Limit(ray) => Ending::Faulted(about("passes-limit", ray).into()),
            Snag::PastTheEnd => Ending::Faulted(Problem::hinted(msg!("past-the-end"))),
            Snag::Halt => Ending::Halted(None),
        }
    }

    /// A step that is snagged changes nothing. `program` is the engine's own.
    #[inline]
    pub fn step(&mut self, program: &Program) -> Result<Option<Change>, Snag> {
        let here = self.control.command;
        let command = program.commands.get(here).filter(|_| !self.is_halted).ok_or(if self.is_halted {
            Snag::Halt
        } else {
            Snag::PastTheEnd
        })?;
        let (mut cost, mut next, mut change) =
            (Cost { fetch: command.fetch, search: 0, data: 0 }, here + 1, None);
        match command.action {
            Action::Label(_) => {}
            Action::Stop => (self.is_halted, next) = (true, here),
            Action::Goto(ray) => {
                let label = self.label(self.finite(ray)?, program);
                cost.search = program.search_cost(here, label);
                next = label.unwrap_or(here) + 1;
            }
            Action::Assign { target, index, function, operands } => {
                if index == Some(I_PROGRAM) || operands.contains(&I_PROGRAM) {
                    self.rays[I_PROGRAM] = self.ray(I_PROGRAM);
                }
                let mut value = std::mem::take(&mut self.value);
                let outcome = self.assign(target, index, function, operands, &mut value);
                value.clear();
                self.value = if value.capacity() > 1 << 16 { Vec::new() } else { value };
                (change, cost.data) = outcome.map(|(change, data)| (Some(change), data))?;
            }
        }
        self.conclude(cost, next);
        Ok(change)
    }

    /// Charges the present command, and goes on to `next`.
    #[inline(always)]
    pub fn conclude(&mut self, cost: Cost, next: usize) {
        let here = self.control.command;
        let sums = &mut self.costs[here];
        *sums = Cost {
            fetch: sums.fetch.saturating_add(cost.fetch),
            search: sums.search.saturating_add(cost.search),
            data: sums.data.saturating_add(cost.data),
        };
        self.cost += u128::from(cost.fetch + cost.search + cost.data);
        (self.control, self.last_cost, self.steps) =
            (Control { command: next, previous: Some(here) }, cost, self.steps + 1);
    }

    /// The first label of the name that a ray holds.
    #[inline]
    pub fn label(&self, ray: &Ray, program: &Program) -> Option<usize> {
        match ray.as_slice() {
            Some(name) => program.labels.get(name),
            None if ray.reach() > program.longest_label as u64 => None,
            None => program.labels.get(&ray.symbols().collect::<Box<[char]>>()),
        }
        .copied()
    }

    #[inline]
    fn finite(&self, ray: RayId) -> Result<&Ray, Snag> {
        Some(&self.rays[ray]).filter(|ray| !ray.is_endless()).ok_or(Snag::Endless(ray))
    }

    /// A number, and its count of digits.
    #[inline]
    pub fn number(&self, id: RayId) -> Result<(u64, u64), Snag> {
        let ray = &self.rays[id];
        let value = match ray.as_slice() {
            Some(digits) => numbers::value_of(digits.iter().copied()),
            None if !ray.is_endless() => numbers::value_of(ray.symbols()),
            None if ray.symbols().chain(ray.repeated()).all(|symbol| symbol.is_ascii_digit()) => {
                return Err(Snag::Endless(id));
            }
            None => None,
        };
        Ok((value.ok_or(Snag::NotANumber(id))?, ray.length() as u64))
    }

    /// Returns the data used too.
    #[inline]
    fn assign(
        &mut self,
        target: RayId,
        index: Option<RayId>,
        function: Function,
        operands: [RayId; 3],
        value: &mut Vec<char>,
    ) -> Result<(Change, u64), Snag> {
        let old = self.rays[target].reach();
        let (aim, aiming) = match index
            .map(|index| if index == ZERO { Ok((0, 0)) } else { self.number(index) })
            .transpose()?
        {
            None => (Aim::From(self.finite(target)?.length()), old),
            Some((0, _)) => (Aim::Whole, 0),
            Some((cell, _)) if old == u64::MAX && cell > LIMIT as u64 => return Err(Snag::Limit(target)),
            Some((cell, digits)) => (Aim::From((cell - 1).min(old) as usize), cell.min(old) + digits),
        };
        // A long ray is copied by sharing its pages.
        if aim == Aim::Whole
            && matches!(function, Function::Value | Function::Constant)
            && (4 * PAGE..=LIMIT).contains(&self.finite(operands[0])?.length())
        {
            let copy = self.rays[operands[0]].clone();
            let length = copy.length();
            self.rays[target] = copy;
            return Ok((
                Change { ray: target, written: 0..length, end: old.max(length as u64), work: 0 },
                length as u64,
            ));
        }
        let data = self.evaluate(function, operands, value)?;
        let start = if let Aim::From(start) = aim { start } else { 0 };
        let written = start..start + value.len();
        if written.end > LIMIT {
            return Err(Snag::Limit(target));
        }
        let (ray, end) = (
            &mut self.rays[target],
            if aim == Aim::Whole { old.max(written.end as u64) } else { written.end as u64 },
        );
        if aim == Aim::Whole {
            ray.clear();
        }
        ray.write(start, value);
        let work = value.len() as u64 + if function == Function::Comp { 8 * data } else { 0 };
        Ok((Change { ray: target, written, end, work }, aiming + data))
    }

    /// Puts a right side's value into `value`, and returns the data used.
    #[inline]
    fn evaluate(
        &self,
        function: Function,
        [first, second, third]: [RayId; 3],
        value: &mut Vec<char>,
    ) -> Result<u64, Snag> {
        let ray = &self.rays[first];
        Ok(match function {
            Function::Constant | Function::Value => {
                ray.copy(0..self.finite(first)?.length(), value);
                ray.reach()
            }
            Function::Len => {
                numbers::spell(self.finite(first)?.reach(), value);
                ray.reach() + value.len() as u64
            }
            Function::Chr => {
                value.extend(
                    numbers::character((0..).map_while(|index| ray.get(index))).filter(|_| !ray.is_endless()),
                );
                ray.reach().min(8)
            }
            Function::From => {
                let (cell, digits) = self.number(second)?;
                if cell > 0 {
                    ray.copy((cell - 1).min(ray.reach()) as usize..self.finite(first)?.length(), value);
                }
                cell.min(ray.reach()) + digits
            }
            Function::Str => {
                let ((cell, cell_digits), (count, count_digits)) =
                    (self.number(second)?, self.number(third)?);
                let last = cell.saturating_add(count).saturating_sub(1).min(ray.reach());
                if ray.is_endless() && last > LIMIT as u64 {
                    return Err(Snag::Limit(first));
                }
                if cell > 0 {
                    ray.copy((cell - 1).min(last) as usize..last as usize, value);
                }
                last + cell_digits + count_digits
            }
            Function::Comp => {
                let other = &self.rays[second];
                let (common, order) = compare(ray, other).ok_or(Snag::Endless(first))?;
                value.push(['1', '0', '2'][(order as i8 + 1) as usize]);
                (common as u64 + 1).min(ray.reach()).min(other.reach()) + 1
            }
            Function::Next | Function::Previous => {
                let (_, digits) = self.number(first)?;
                ray.copy(0..ray.length(), value);
                if function == Function::Next {
                    numbers::increment(value)
                } else {
                    numbers::decrement(value)
                }
                digits
            }
        })
    }
}

/// The length of the common prefix, and the order; `None` for endless rays that are equal.
pub fn compare(left: &Ray, right: &Ray) -> Option<(usize, Ordering)> {
    let horizon = left.length().max(right.length()) + left.repeated().count() + right.repeated().count();
    match (0..=horizon)
        .map(|index| (index, left.get(index).cmp(&right.get(index))))
        .find(|(_, order)| order.is_ne())
    {
        None => (!left.is_endless()).then_some((left.length(), Ordering::Equal)),
        difference => difference,
    }
}
