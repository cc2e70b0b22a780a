//! Replaces every call with a copy of its procedure, which is why the machine needs no stack.

use std::rc::Rc;

use super::CATALOGUE;
use super::syntax::{Action, Program};
use crate::machine::{MOST_STATEMENTS, Problem, Source};
use crate::machines::turing::table::Site;

/// One copy of a statement, with the copies that follow it. Past the last is the halt.
#[derive(Clone, Default)]
pub struct Copy {
    pub site: Site,
    pub exits: [usize; 2],
}

/// `main` in source order, with each procedure's copy right after its call.
pub fn copies(program: &Program, source: &Source) -> Result<Vec<Copy>, Problem> {
    let offsets = offsets(program);
    let size = |procedure: usize| offsets[procedure].last().copied().unwrap_or(0);
    if size(program.main) > MOST_STATEMENTS {
        return Err(Problem::hinted(msg!("many-statements", most = MOST_STATEMENTS)));
    }
    let mut copies = vec![Copy::default(); size(program.main)];
    let mut waiting = vec![(program.main, None::<usize>, copies.len())];
    while let Some((procedure, caller, afterwards)) = waiting.pop() {
        let (base, depth) = caller.map_or((0, 0), |caller| (caller + 1, copies[caller].site.depth + 1));
        let statements = &program.procedures[procedure].statements;
        let position = |index: usize| {
            if index < statements.len() { base + offsets[procedure][index] } else { afterwards }
        };
        for (index, statement) in statements.iter().enumerate() {
            let (here, mut exits) = (position(index), statement.exits.map(position));
            if let Action::Call { procedure: callee, .. } = statement.action
                && size(callee) > 0
            {
                waiting.push((callee, Some(here), exits[0]));
                exits[0] = here + 1;
            }
            let site = Site {
                span: statement.span,
                line: source.line_of(statement.span.start),
                first_on_line: statement.first_on_line,
                marked: false,
                statement: Some(Rc::clone(statement)),
                caller: caller.map(|caller| caller as u32),
                depth,
            };
            copies[here] = Copy { site, exits };
        }
    }
    Ok(copies)
}

/// For each procedure, where each statement stands in a copy of it, and last the copy's size.
fn offsets(program: &Program) -> Vec<Vec<usize>> {
    let mut all: Vec<Vec<usize>> = Vec::new();
    for procedure in &program.procedures {
        let (mut offsets, mut size) = (vec![0], 0_usize);
        for statement in &procedure.statements {
            let inlined = match statement.action {
                Action::Call { procedure, .. } => all[procedure].last().copied().unwrap_or(0),
                _ => 0,
            };
            size = size.saturating_add(inlined).saturating_add(1);
            offsets.push(size);
        }
        all.push(offsets);
    }
    all
}
