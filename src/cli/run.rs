//! `tapescope run`: to the end, with no screen and no history.

use std::io;

use clap::ArgMatches;

use super::args::{many, one};
use super::json::{self, Captured};
use super::program::{self, Program, Rejection};
use super::stdin::{Interrupt, Portion, Stdin};
use super::{CATALOGUE, INTERRUPTED, Outcome, Output, REJECTED, SUCCESS, report};
use crate::debugger::{Expr, SLICE, State, Status, Stop};
use crate::machine::{Ending, NameId, Pause, Place, Source, Traps, Value};
use crate::text::excerpt;

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let mut captured = matches.get_flag("json").then(Captured::default);
    let (Program { kind, source, start: mut state }, prints) = match prepare(matches, output) {
        Ok(prepared) => prepared,
        Err(rejection) if captured.is_some() => {
            return output.json(&json::rejected_run(&rejection, output.lang)).map(|()| REJECTED);
        }
        Err(_) => return Ok(REJECTED),
    };
    let stop =
        run(&mut state, &source, one(matches, "max-steps").unwrap_or(u64::MAX), &mut captured, output)?;
    match &mut captured {
        Some(captured) => captured.add(&state.machine.final_output()),
        None => output.bytes(&state.machine.final_output())?,
    }
    output.end_terminal_line()?;
    if let Some(remark) = &stop.remark {
        let label = msg!("after-steps", status = stop.status.name(), steps = state.step);
        output.aside(&report::placed(&source, state.machine.span(), &label, remark, output.lang));
    }
    let values: Vec<(String, Value)> =
        prints.into_iter().map(|print| evaluate(print, &state, output)).collect();
    if let Some(captured) = &captured {
        let mut object = json::finished_run(kind.id, &state, &stop, captured, output.lang);
        object["values"] = json::record(&values);
        output.json(&object)?;
    } else if let Some(results) = state.machine.results().filter(|_| values.is_empty()) {
        summarise(&state, &stop, &results, output)?;
    } else {
        for (text, value) in values {
            output.line(&format!("{text} = {value}"))?;
        }
    }
    Ok(match stop.status {
        Status::Halted => SUCCESS,
        Status::Faulted | Status::Hung => 1,
        Status::Rejected => REJECTED,
        Status::StepLimit => 3,
        Status::Paused | Status::Waiting => INTERRUPTED,
    })
}

/// What a machine that prints nothing has come to.
fn summarise(state: &State, stop: &Stop, results: &[NameId], output: &mut Output) -> io::Result<()> {
    /// In bytes; `--print` gives all of a value.
    const LONGEST: usize = 2000;
    output.line(&msg!("after-steps", status = stop.status.name(), steps = state.step).text(output.lang))?;
    for place in results.iter().map(|&name| Place::whole(name)) {
        let value = state.machine.read(place).unwrap_or_default().to_string();
        let (shown, cut) = value.split_at(value.floor_char_boundary(LONGEST));
        output.line(&format!(
            "{} = {shown}{}",
            place.spelling(&state.machine.names()),
            if cut.is_empty() { "" } else { "…" }
        ))?;
    }
    Ok(())
}

/// A `--print`: as it was typed, which is its key in JSON, and parsed.
type Print = (String, Expr);

fn prepare(matches: &ArgMatches, output: &Output) -> Result<(Program, Vec<Print>), Rejection> {
    let program = program::open(matches, output)?;
    let parse = |text: String| match Expr::parse(&text, &*program.start.machine) {
        Ok(expression) => Ok((text, expression)),
        Err(problem) => {
            let problem = problem.within(|cause| msg!("in-print", text = excerpt(&text), cause = cause));
            Err(Rejection::of_call(Some(program.kind.id), problem, output))
        }
    };
    let prints = many(matches, "print").into_iter().map(parse).collect::<Result<_, _>>()?;
    Ok((program, prints))
}

/// An expression that fails in the final state is reported, and does not hide the run's result.
fn evaluate((text, expression): Print, state: &State, output: &Output) -> (String, Value) {
    let value = expression.eval(state).unwrap_or_else(|problem| {
        output.error(&problem.within(|cause| msg!("in-print", text = excerpt(&text), cause = cause)));
        Value::Null
    });
    (text, value)
}

fn run(
    state: &mut State,
    source: &Source,
    max_steps: u64,
    captured: &mut Option<Captured>,
    output: &mut Output,
) -> io::Result<Stop> {
    let (interrupt, stdin) = (Interrupt::catch(), Stdin::by(Portion::WhateverIsThere));
    loop {
        // Whether a machine has halted can depend on input that is still to come.
        if state.step == max_steps && Stop::at(state).status != Status::Waiting {
            return Ok(Stop::at_limit(state));
        }
        if interrupt.take() {
            return Ok(Stop::interrupted(state));
        }
        let (printed, warned) = (state.console.printed(), state.console.warnings().len());
        let run = state.machine.run(&mut state.console, SLICE.min(max_steps - state.step), Traps::NONE);
        state.step += run.steps;

        let fresh = state.console.output_since(printed);
        state.console.trim();
        match captured {
            Some(captured) => captured.add(&fresh),
            None => output.bytes(&fresh)?,
        }
        for warning in &state.console.warnings()[warned..] {
            output.aside(&report::warning(source, warning, output.lang));
        }

        match run.pause {
            Pause::Blocked(ending) if !matches!(*ending, Ending::Waiting(_)) => {
                return Ok(Stop::from(*ending));
            }
            Pause::Blocked(_) => {}
            _ if run.steps > 0 => continue,
            _ => {}
        }
        match stdin.read(&interrupt) {
            None => return Ok(Stop::interrupted(state)),
            Some(bytes) if bytes.is_empty() => state.console.close(),
            Some(bytes) => state.console.feed(&bytes),
        }
    }
}
