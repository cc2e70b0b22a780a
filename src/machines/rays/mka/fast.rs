//! The hot loop: jumps, and assignments of a few symbols between finite rays. Anything else is the engine's.

use super::engine::{Cost, Engine};
use super::ray::{Ray, SHORT};
use crate::machine::{NameId, Traps};
use crate::machines::rays::flow::Control;
use crate::machines::rays::program::{Action, Function, I_PROGRAM, Program, RayId, ZERO};
use crate::machines::rays::setup::LIMIT;

/// A number of a few digits, and their count.
#[inline(always)]
fn small(ray: &Ray) -> Option<(usize, usize)> {
    let digits =
        ray.as_slice().filter(|digits| matches!(digits, [_] | [_, .., '1'..='9']) && digits.len() <= 8)?;
    let value = digits.iter().try_rfold(0, |value, digit| Some(10 * value + digit.to_digit(10)? as usize))?;
    Some((value, digits.len()))
}

/// Returns the count of digits.
#[inline(always)]
fn spell(mut number: usize, value: &mut [char; SHORT]) -> usize {
    for (index, cell) in value.iter_mut().enumerate() {
        (*cell, number) = (char::from(b'0' + (number % 10) as u8), number / 10);
        if number == 0 {
            return index + 1;
        }
    }
    SHORT
}

/// Puts a right side's value into `value`. Returns its length, and the data used.
#[inline(always)]
fn evaluate(
    rays: &[Ray],
    function: Function,
    [first, second, third]: [RayId; 3],
    value: &mut [char; SHORT],
) -> Option<(usize, usize)> {
    let ray = Some(&rays[first]).filter(|ray| !ray.is_endless())?;
    let length = ray.length();
    let (cells, data) = match function {
        Function::Constant | Function::Value => (0..length, length),
        Function::From => {
            let (cell, digits) = small(&rays[second])?;
            (cell.checked_sub(1)?..length, cell.min(length) + digits)
        }
        Function::Str => {
            let ((cell, cell_digits), (count, count_digits)) = (small(&rays[second])?, small(&rays[third])?);
            let last = (cell.checked_sub(1)? + count).min(length);
            (cell - 1..last, last + cell_digits + count_digits)
        }
        Function::Len => {
            let digits = spell(length, value);
            return Some((digits, length + digits));
        }
        Function::Next => return Some((spell(small(ray)?.0 + 1, value), length)),
        Function::Previous => return Some((spell(small(ray)?.0.saturating_sub(1), value), length)),
        Function::Comp => {
            let (left, right) = (ray.as_slice()?, rays[second].as_slice()?);
            let common = left.iter().zip(right).take_while(|(left, right)| left == right).count();
            value[0] = ['1', '0', '2'][(left.get(common).cmp(&right.get(common)) as i8 + 1) as usize];
            return Some((1, (common + 1).min(left.len()).min(right.len()) + 1));
        }
        Function::Chr => return None,
    };
    let count = cells.len();
    for (symbol, index) in value.get_mut(..count)?.iter_mut().zip(cells) {
        *symbol = ray.get(index)?;
    }
    Some((count, data))
}

impl Engine {
    /// Takes ordinary steps until the fuel is used or a trapped line is entered. It writes no trapped ray.
    #[inline(never)]
    pub fn sprint(
        &mut self,
        program: &Program,
        fuel: u64,
        traps: &Traps,
        is_trapped: impl Fn(Control) -> bool,
    ) -> u64 {
        let (mut steps, mut value) = (0, ['\0'; SHORT]);
        while steps < fuel && self.take_ordinary(program, traps, &mut value).is_some() {
            steps += 1;
            if is_trapped(self.control) {
                break;
            }
        }
        steps
    }

    /// `None`, with nothing changed, unless the step is an ordinary one.
    #[inline(always)]
    fn take_ordinary(&mut self, program: &Program, traps: &Traps, value: &mut [char; SHORT]) -> Option<()> {
        let here = self.control.command;
        let command = program.commands.get(here)?;
        let (mut cost, mut next) = (Cost { fetch: command.fetch, search: 0, data: 0 }, here + 1);
        match command.action {
            Action::Label(_) => {}
            Action::Stop => return None,
            Action::Goto(ray) => {
                let label = program.labels.get(self.rays[ray].as_slice()?).copied();
                (cost.search, next) = (program.search_cost(here, label), label.unwrap_or(here) + 1);
            }
            Action::Assign { target, index, function, operands } => {
                if traps.has_name(target as NameId)
                    || index == Some(I_PROGRAM)
                    || operands.contains(&I_PROGRAM)
                {
                    return None;
                }
                let (count, data) = evaluate(&self.rays, function, operands, value)?;
                cost.data = (data + self.store(target, index, &value[..count])?) as u64;
            }
        }
        self.conclude(cost, next);
        Some(())
    }

    /// Returns the data used to find the place.
    #[inline(always)]
    fn store(&mut self, target: RayId, index: Option<RayId>, symbols: &[char]) -> Option<usize> {
        let old = Some(&self.rays[target]).filter(|ray| !ray.is_endless())?.length();
        let (start, kept, aiming) = match index {
            None => (old, old, old),
            Some(ZERO) => (0, 0, 0),
            Some(index) => {
                let (cell, digits) = small(&self.rays[index])?;
                (cell.checked_sub(1)?.min(old), old, cell.min(old) + digits)
            }
        };
        let (ray, end) = (&mut self.rays[target], start + symbols.len());
        match ray.short_mut().filter(|_| end <= SHORT) {
            Some((cells, length)) => {
                // A call of memcpy costs more than one symbol does.
                match symbols {
                    [] => {}
                    [only] => cells[start] = *only,
                    _ => cells[start..end].copy_from_slice(symbols),
                }
                *length = kept.max(end);
            }
            None if kept == old && end <= LIMIT => ray.write(start, symbols),
            None => return None,
        }
        Some(aiming)
    }
}
