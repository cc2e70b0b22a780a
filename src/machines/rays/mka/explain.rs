//! A command in plain words, with its operands' values.

use super::engine::{Engine, compare};
use super::ray::Ray;
use crate::machine::{Explanation, NameId, Place, Region};
use crate::machines::rays::program::{Action, Function, I_PROGRAM, RayId, RayKind};
use crate::machines::rays::{CATALOGUE, numbers};
use crate::text::{Message, excerpt};

fn cells(ray: RayId, first: u64, last: u64) -> Region {
    Region {
        name: ray as NameId,
        first: first.min(i64::MAX as u64) as i64,
        last: last.min(i64::MAX as u64) as i64,
    }
}

pub fn next_command(before: &Engine) -> Option<Explanation> {
    let (program, mut after) = (&*before.program, before.clone());
    let change = after.step(program).ok()?;
    let action = &program.commands[before.control.command].action;
    let mut reads: Vec<Region> = action.reads().map(|ray| cells(ray, 1, before.ray(ray).reach())).collect();
    let mut writes = Vec::new();
    let words = match (action, change) {
        (&Action::Assign { target, index, function, operands }, Some(change)) => {
            let (ray, first) = (after.ray(target), change.written.start as u64 + 1);
            let value: String = change.written.clone().take(24).filter_map(|index| ray.get(index)).collect();
            let (name, value) = (
                excerpt(&program.rays[target].name),
                crate::machines::rays::setup::described(&value, change.written.len()),
            );
            let (source, read) = right_side(before, function, operands);
            let position = reads.len() - function.arity();
            reads.splice(position..position + read.len(), read);
            writes.push(if change.written.is_empty() {
                cells(target, first, 0)
            } else {
                cells(target, first, change.written.end as u64)
            });
            let is_whole = index.is_some_and(|index| before.ray(index).as_slice() == Some(&['0']));
            let deed = match before.ray(target).reach() {
                _ if is_whole => msg!("ray-becomes", name = name, value = value),
                _ if change.written.is_empty() => msg!("ray-stays", name = name),
                length if first > length => {
                    msg!("ray-grows", name = name, value = value, whole = ray.described())
                }
                _ => {
                    msg!("ray-overwritten", name = name, value = value, cell = first, whole = ray.described())
                }
            };
            source.into_iter().chain([deed]).collect()
        }
        (&Action::Goto(ray), _) => vec![where_to(before, ray)],
        (Action::Stop, _) => vec![msg!("stops")],
        _ => vec![msg!("passes-label")],
    };
    let subject = program
        .source
        .slice(program.commands[before.control.command].span)
        .split_whitespace()
        .collect::<Vec<&str>>()
        .join(" ");
    reads.extend(
        (after.control.command != before.control.command + 1)
            .then(|| Region::from(Place::whole(I_PROGRAM as NameId))),
    );
    Some(Explanation::new(subject, words, reads, writes))
}

pub fn where_to(engine: &Engine, ray: RayId) -> Message {
    let ray: Ray = engine.ray(ray);
    match engine.label(&ray, &engine.program) {
        Some(label) => msg!("goes-to", name = ray.described(), line = engine.program.commands[label].line),
        None => msg!("goes-on", name = ray.described()),
    }
}

/// Where the value comes from, and the cells of the string operands that are read, if not all.
fn right_side(
    engine: &Engine,
    function: Function,
    [first, second, third]: [RayId; 3],
) -> (Option<Message>, Vec<Region>) {
    let (ray, number) =
        (engine.ray(first), |ray: RayId| numbers::value_of(engine.ray(ray).symbols()).unwrap_or(0));
    let named = |id: RayId| match engine.program.rays[id].kind {
        RayKind::Own => {
            format!("{} = {}", excerpt(&engine.program.rays[id].name), engine.ray(id).described())
        }
        _ => engine.ray(id).described(),
    };
    let (operand, cell) = (named(first), number(second));
    match function {
        Function::Constant | Function::Value => (None, Vec::new()),
        Function::Len => (Some(msg!("counts", operand = operand, count = ray.length())), Vec::new()),
        Function::Chr => (Some(msg!("codes", operand = operand)), vec![cells(first, 1, 8)]),
        Function::From => (
            Some(msg!("takes-rest", operand = operand, cell = cell)),
            vec![cells(first, cell, if cell == 0 { 0 } else { ray.reach() })],
        ),
        Function::Str => {
            let last = if cell == 0 { 0 } else { cell.saturating_add(number(third)) - 1 };
            (
                Some(msg!("takes-part", operand = operand, cell = cell, count = number(third))),
                vec![cells(first, cell, last)],
            )
        }
        Function::Comp => {
            let (common, order) =
                compare(&ray, &engine.ray(second)).unwrap_or((0, std::cmp::Ordering::Equal));
            let id = ["is-less", "is-equal", "is-greater"][(order as i8 + 1) as usize];
            (
                Some(msg!(id, left = operand, right = named(second))),
                [first, second].map(|ray| cells(ray, 1, common as u64 + 1)).into(),
            )
        }
        Function::Next => (Some(msg!("adds-one", operand = operand)), Vec::new()),
        Function::Previous => (Some(msg!("subtracts-one", operand = operand)), Vec::new()),
    }
}
