//! `tapescope run`: to the end, with no screen and no history.

use std::io;

use clap::ArgMatches;

use super::args::{many, one};
use super::json::{self, Captured};
use super::output::Output;
use super::program::{self, Program, Rejection};
use super::stdin::{Interrupt, Portion, Stdin};
use super::{CATALOGUE, INTERRUPTED, Outcome, REJECTED, SUCCESS, report};
use crate::debugger::{Expr, State, Status, Stop};
use crate::machine::{NameId, Place, Source, Traps, Value};
use crate::teaching::Batch;
use crate::text::excerpt;

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let mut captured = matches.get_flag("json").then(Captured::default);
    let (Program { subject, source, start, .. }, prints) = match prepare(matches, output) {
        Ok(prepared) => prepared,
        Err(rejection) if captured.is_some() => {
            return output.json(&json::rejected_run(&rejection, output.lang)).map(|()| REJECTED);
        }
        Err(_) => return Ok(REJECTED),
    };
    let (mut batch, feeder, mut warned) = (Batch::new(start, one(matches, "max-steps")), Feeder::new(), 0);
    let stop = loop {
        let (fresh, stop) = feeder.advance(&mut batch, Traps::NONE);
        match &mut captured {
            Some(captured) => captured.add(&fresh),
            None => output.bytes(&fresh)?,
        }
        for warning in &batch.state.console.warnings()[warned..] {
            output.aside(&report::warning(&source, warning, output.lang));
            warned += 1;
        }
        if let Some(stop) = stop {
            break stop;
        }
    };
    let state = batch.state;
    output.end_terminal_line()?;
    report_stop(&source, &state, &stop, output);
    let values: Vec<(String, Value)> =
        prints.into_iter().map(|print| evaluate(print, &state, output)).collect();
    if let Some(captured) = &captured {
        let mut object = json::finished_run(subject.choice.kind.id, &state, &stop, captured, output.lang);
        object["values"] = json::record(&values);
        output.json(&object)?;
    } else if let Some(results) = state.machine.results().filter(|_| values.is_empty()) {
        summarise(&state, &stop, &results, output)?;
    } else {
        values.iter().try_for_each(|(text, value)| output.line(&format!("{text} = {value}")))?;
    }
    Ok(exit_code(&stop))
}

pub fn exit_code(stop: &Stop) -> u8 {
    match stop.status {
        Status::Halted => SUCCESS,
        Status::Faulted | Status::Hung => 1,
        Status::Rejected => REJECTED,
        Status::StepLimit => 3,
        Status::Paused | Status::Waiting => INTERRUPTED,
    }
}

pub fn report_stop(source: &Source, state: &State, stop: &Stop, output: &Output) {
    if let Some(remark) = &stop.remark {
        let label = msg!("after-steps", status = stop.status.name(), steps = state.step);
        output.aside(&report::placed(source, state.machine.span(), &label, remark, output.lang));
    }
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
pub type Print = (String, Expr);

pub fn prepare(matches: &ArgMatches, output: &Output) -> Result<(Program, Vec<Print>), Rejection> {
    let program = program::open_plain(matches, output)?;
    let parse = |text: String| match Expr::parse(&text, &*program.start.machine) {
        Ok(expression) => Ok((text, expression)),
        Err(problem) => {
            let problem = problem.within(|cause| msg!("in-print", text = excerpt(&text), cause = cause));
            Err(Rejection::of_call(Some(program.subject.choice.kind.id), problem, output))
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

/// Gives a run its standard input, and ends it at Ctrl+C.
pub struct Feeder {
    interrupt: Interrupt,
    stdin: Stdin,
    /// The run waits for input. It is read on the next call, once the output so far has been shown.
    is_hungry: std::cell::Cell<bool>,
}

impl Feeder {
    pub fn new() -> Self {
        Self {
            interrupt: Interrupt::catch(),
            stdin: Stdin::by(Portion::WhateverIsThere),
            is_hungry: false.into(),
        }
    }

    pub fn advance(&self, batch: &mut Batch, traps: &Traps) -> (Vec<u8>, Option<Stop>) {
        let input = self.is_hungry.take().then(|| self.stdin.read(&self.interrupt));
        if input == Some(None) || self.interrupt.take() {
            return (batch.state.machine.final_output(), Some(Stop::interrupted(&batch.state)));
        }
        match input.flatten() {
            Some(bytes) if bytes.is_empty() => batch.state.console.close(),
            Some(bytes) => batch.state.console.feed(&bytes),
            None => {}
        }
        let (output, mut stop) = batch.advance(traps);
        self.is_hungry.set(stop.take_if(|stop| stop.status == Status::Waiting).is_some());
        (output, stop)
    }
}
