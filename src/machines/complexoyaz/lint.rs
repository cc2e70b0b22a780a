//! Warnings about a program that loads.

use std::collections::{HashMap, HashSet};

use super::CATALOGUE;
use super::compile::target;
use super::lowering::signatures;
use super::primitives::Primitive;
use super::program::{Program, Routine};
use super::syntax::{Complex, Operand, Operation, Variable, Verb};
use crate::machine::{Diagnostics, Problem};
use crate::text::excerpt;

pub fn lint(program: &Program, diagnostics: &mut Diagnostics) {
    let operations = || program.routines.iter().flat_map(|routine| &routine.written.operations);
    let first =
        |primitive: Primitive| operations().find(|operation| operation.verb == Verb::Primitive(primitive));
    if let (Some(get), None) = (first(Primitive::GetRandom), first(Primitive::SetRandom)) {
        diagnostics.warning(get.span, Problem::hinted(msg!("unseeded")));
    }
    let called: HashSet<usize> = program.calls.iter().map(|call| call.routine).collect();
    let definitions: HashMap<&str, &Operation> = program
        .routines
        .iter()
        .filter_map(|routine| Some((&*routine.written.name, routine.written.definition()?)))
        .collect();
    for (index, routine) in program.routines.iter().enumerate() {
        if let Some(definition) =
            routine.written.definition().filter(|_| index != program.entry && !called.contains(&index))
        {
            diagnostics
                .warning(definition.span, msg!("unused-subroutine", name = excerpt(&routine.written.name)));
        }
        flow(&routine.written.operations, diagnostics);
        variables(routine, diagnostics);
        complexes(&routine.written.operations, &definitions, diagnostics);
    }
}

/// Labels, unreachable code, and jumps that have no comparison of their own.
fn flow(operations: &[Operation], diagnostics: &mut Diagnostics) {
    let targets: HashSet<u64> = operations.iter().filter_map(target).collect();
    let (mut is_reached, mut is_reported, mut has_compared, mut spoiler) = (true, false, false, None);
    for operation in operations {
        match operation.label() {
            Some(label) if targets.contains(&label) => {
                (is_reached, is_reported, spoiler) = (true, false, None)
            }
            Some(label) => diagnostics.warning(operation.span, msg!("unused-label", label = label)),
            None if !is_reached && !std::mem::replace(&mut is_reported, true) => {
                diagnostics.warning(operation.span, msg!("unreachable"))
            }
            None => {}
        }
        match operation.verb {
            Verb::Primitive(Primitive::Jump | Primitive::Error) => is_reached = false,
            Verb::Primitive(Primitive::Compare) | Verb::Call(_) | Verb::Lowered("jump_z" | "jump_nz") => {
                (has_compared, spoiler) = (true, None)
            }
            Verb::Lowered(
                "create_complex" | "remove_complex" | "reduce_complex" | "write_complex" | "write_string"
                | "swap" | "swap_comp_el",
            ) => {}
            Verb::Lowered(name) => spoiler = Some(name),
            Verb::Primitive(primitive) if primitive.signature() == "N" => match spoiler {
                Some(name) => {
                    diagnostics.warning(operation.span, Problem::hinted(msg!("flags-spoiled", name = name)))
                }
                None if !has_compared => diagnostics.warning(operation.span, msg!("no-compare")),
                None => {}
            },
            _ => {}
        }
    }
}

/// Each operand with its letter of the signature; `m` is both read and written.
fn roles(operation: &Operation) -> impl Iterator<Item = (&Operand, char)> {
    let inputs = operation.sides().0.len();
    operation.operands.iter().enumerate().map(move |(index, operand)| {
        let letter = |signature: &str| signature.chars().nth(index).unwrap_or('r');
        let role = match &operation.verb {
            Verb::Primitive(primitive) => letter(primitive.signature()),
            Verb::Lowered("create_complex") if index == 0 => 'w',
            Verb::Lowered("swap") => 'm',
            Verb::Lowered(name) => signatures()
                .iter()
                .find(|(known, _)| known == name)
                .map_or('r', |(_, signature)| letter(signature)),
            Verb::Call(_) if index < inputs || matches!(operand, Operand::Complex(_)) => 'r',
            _ => 'w',
        };
        (operand, role)
    })
}

fn variables(routine: &Routine, diagnostics: &mut Diagnostics) {
    let operations = &routine.written.operations;
    let (mut set, mut addresses, mut reported) = (HashSet::new(), HashSet::new(), HashSet::new());
    for (operation, (operand, role)) in
        operations.iter().flat_map(|operation| roles(operation).map(move |role| (operation, role)))
    {
        let receives = matches!(
            operation.verb,
            Verb::Primitive(
                Primitive::Alloc | Primitive::AllocAtLeast | Primitive::Realloc | Primitive::DefineString
            )
        );
        match operand {
            Operand::Variable(variable)
                if role == 'w' || (role == 'm' && (receives || operation.verb == Verb::Lowered("swap"))) =>
            {
                set.insert(variable.identity());
                addresses.extend((receives && !variable.is_temporary()).then(|| variable.identity()));
            }
            Operand::Complex(complex) if role == 'w' => {
                set.extend([Variable::Struct(*complex).identity(), Variable::Buffer(*complex).identity()])
            }
            _ => {}
        }
    }
    let has_lowerings = operations.iter().any(|operation| matches!(operation.verb, Verb::Lowered(_)));
    for (operation, (operand, role)) in
        operations.iter().flat_map(|operation| roles(operation).map(move |role| (operation, role)))
    {
        let computes =
            matches!(operation.verb, Verb::Primitive(primitive) if primitive != Primitive::Realloc);
        for variable in operand.variables() {
            let (name, is_whole) =
                (|| excerpt(&variable.to_string()), matches!(operand, Operand::Variable(_)));
            let is_unset = !set.contains(&variable.identity());
            let problem = match variable.complex() {
                _ if variable.is_temporary() && has_lowerings => {
                    Problem::hinted(msg!("temporary-in-use", name = name()))
                }
                Some(complex) if is_unset && (role != 'w' || !is_whole) => {
                    Problem::hinted(msg!("never-created", number = complex.number))
                }
                None if is_unset && (role != 'w' || !is_whole) => {
                    Problem::hinted(msg!("never-set", name = name()))
                }
                _ if role == 'm' && is_whole && computes && addresses.contains(&variable.identity()) => {
                    Problem::hinted(msg!("address-computed", name = name()))
                }
                _ => continue,
            };
            if reported.insert(variable.complex().map(|complex| complex.number).ok_or(variable)) {
                diagnostics.warning(operation.span, problem);
            }
        }
    }
}

fn complexes(
    operations: &[Operation],
    definitions: &HashMap<&str, &Operation>,
    diagnostics: &mut Diagnostics,
) {
    let whole =
        |operand: &Operand| if let Operand::Complex(complex) = operand { Some(*complex) } else { None };
    let is_let_go = |operation: &&Operation| {
        matches!(operation.verb, Verb::Lowered("remove_complex") | Verb::Definition(_))
    };
    let let_go: HashSet<u64> = operations
        .iter()
        .filter(is_let_go)
        .flat_map(|operation| &operation.operands)
        .filter_map(whole)
        .map(|complex| complex.number)
        .collect();
    let mut letters: HashMap<u64, Option<char>> = HashMap::new();
    for operation in operations {
        for complex in operation
            .operands
            .iter()
            .flat_map(Operand::variables)
            .filter_map(|variable| variable.complex())
            .filter(|complex| complex.letter != 'c')
        {
            if letters
                .entry(complex.number)
                .or_insert(Some(complex.letter))
                .take_if(|letter| *letter != complex.letter)
                .is_some()
            {
                diagnostics.warning(operation.span, msg!("two-letters", number = complex.number));
            }
        }
        let named: Vec<Complex> = operation.operands.iter().filter_map(whole).collect();
        match (&operation.verb, &named[..]) {
            (Verb::Lowered("create_complex"), [complex]) if !let_go.contains(&complex.number) => {
                diagnostics.warning(
                    operation.span,
                    Problem::hinted(msg!("never-removed", name = complex.to_string())),
                );
            }
            (Verb::Lowered("copy_complex"), [from, to]) if from.number == to.number => {
                diagnostics.warning(operation.span, msg!("copy-within"))
            }
            (Verb::Call(name), _) => {
                let parameters = definitions
                    .get(&**name)
                    .into_iter()
                    .flat_map(|definition| &definition.operands)
                    .filter_map(whole);
                if let Some((given, wanted)) =
                    named.iter().zip(parameters).find(|(given, wanted)| given.letter != wanted.letter)
                {
                    diagnostics.warning(
                        operation.span,
                        msg!("wrong-letter", given = given.to_string(), wanted = wanted.to_string()),
                    );
                }
            }
            _ => {}
        }
    }
}
