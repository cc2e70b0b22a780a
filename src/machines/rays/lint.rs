//! Warnings about a program that loads.

use std::collections::{HashMap, HashSet};

use super::flow::{Aim, aim};
use super::program::{Action, Function, Program, RayId, RayKind};
use super::{CATALOGUE, numbers};
use crate::machine::{Diagnostic, Diagnostics, Problem, Severity, Span};
use crate::text::{excerpt, latin_twin};

/// `given` are the rays that have starting values. Returns the rays that look like inputs.
pub fn lint(program: &Program, given: &[RayId], diagnostics: &mut Diagnostics) -> Vec<RayId> {
    control(program, diagnostics);
    constants(program, diagnostics);
    rays(program, given, diagnostics)
}

fn control(program: &Program, diagnostics: &mut Diagnostics) {
    let (missed, mut is_reached, mut is_reported): (HashSet<&Aim>, bool, bool) =
        (program.flow.missed.iter().collect(), true, false);
    for (index, command) in program.commands.iter().enumerate() {
        let mut warn = |problem: Problem| diagnostics.warning(command.span, problem);
        match (&command.action, aim(program, index)) {
            (Action::Label(name), _) if program.labels[&name.chars().collect::<Box<[char]>>()] != index => {
                warn(msg!("label-twice", name = excerpt(name)).into())
            }
            (Action::Label(_), _)
                if program.flow.has_wild_goto || program.flow.last_goto.contains_key(&index) =>
            {
                (is_reached, is_reported) = (true, false)
            }
            (Action::Label(name), _) => warn(msg!("unused-label", name = excerpt(name)).into()),
            _ if !is_reached && !std::mem::replace(&mut is_reported, true) => {
                warn(msg!("unreachable").into())
            }
            (_, Some(ref lost @ Aim::Exactly(ref name))) if missed.contains(lost) => {
                warn(msg!("no-such-label", name = excerpt(name)).into())
            }
            (_, Some(ref lost @ Aim::Prefix(ref prefix))) if missed.contains(lost) => {
                warn(msg!("no-such-prefix", prefix = excerpt(prefix)).into())
            }
            (Action::Stop, _) | (_, Some(Aim::Exactly(_))) => is_reached = false,
            _ => {}
        }
    }
    // A last `goto` to a computed label, as a subroutine ends, is taken at its word.
    if let Some(last) = program.commands.last().filter(|last| {
        is_reached
            && aim(program, program.commands.len() - 1) != Some(Aim::Anywhere)
            && !matches!(last.action, Action::Stop)
    }) {
        diagnostics.warning(last.span, Problem::hinted(msg!("runs-off")));
    }
}

fn constants(program: &Program, diagnostics: &mut Diagnostics) {
    for command in &program.commands {
        let Action::Assign { index, function, operands, .. } = command.action else { continue };
        if function == Function::Constant && program.rays[operands[0]].name.contains(");") {
            diagnostics.warning(command.span, Problem::hinted(msg!("const-swallows")));
        }
        for &ray in index.iter().chain(&operands[function.numbers()]).filter(|&&ray| program.is_constant(ray))
        {
            let name = excerpt(&program.rays[ray].name);
            match numbers::readable(&program.content(ray)) {
                None => diagnostics.warning(command.span, msg!("constant-no-number", name = name)),
                Some(number) if number.len() > 1 && name.starts_with("Const") => diagnostics.warning(
                    command.span,
                    Problem::hinted(msg!("reads-backwards", name = name, number = excerpt(&number))),
                ),
                Some(_) => {}
            }
        }
    }
}

/// A name as it looks to a reader in a hurry.
fn likeness(name: &str) -> String {
    let plain = |character: char| match character {
        '₀'..='₉' => char::from_digit(u32::from(character) - u32::from('₀'), 10),
        '₋' => Some('-'),
        '_' => None,
        _ => Some(
            latin_twin(character)
                .or_else(|| latin_twin(character.to_uppercase().next()?))
                .unwrap_or(character),
        ),
    };
    name.chars().filter_map(plain).collect::<String>().to_lowercase()
}

fn rays(program: &Program, given: &[RayId], diagnostics: &mut Diagnostics) -> Vec<RayId> {
    let (mut first_read, mut first_write): (Vec<Option<Span>>, Vec<Option<Span>>) =
        (vec![None; program.rays.len()], vec![None; program.rays.len()]);
    for command in &program.commands {
        command.action.reads().for_each(|ray| _ = first_read[ray].get_or_insert(command.span));
        command.action.target().into_iter().for_each(|ray| _ = first_write[ray].get_or_insert(command.span));
    }
    let (mut inputs, mut seen): (Vec<RayId>, HashMap<String, RayId>) = Default::default();
    for (ray, about) in program.rays.iter().enumerate().filter(|(_, about)| about.kind != RayKind::Constant) {
        let (name, twin) = (excerpt(&about.name), *seen.entry(likeness(&about.name)).or_insert(ray));
        match (first_read[ray], first_write[ray]) {
            _ if about.kind == RayKind::Predefined => {}
            (Some(span), _) | (_, Some(span)) if twin != ray => diagnostics
                .warning(span, msg!("look-alike", name = name, other = excerpt(&program.rays[twin].name))),
            (Some(span), None) if !given.contains(&ray) => diagnostics.add(Diagnostic::new(
                Severity::Note,
                span,
                Problem::hinted(msg!("an-input", name = name)),
            )),
            (None, Some(span)) if ray != program.output => {
                diagnostics.warning(span, msg!("never-read", name = name))
            }
            _ => {}
        }
        inputs.extend(
            (about.kind == RayKind::Own && first_read[ray].is_some() && first_write[ray].is_none())
                .then_some(ray),
        );
    }
    inputs
}
