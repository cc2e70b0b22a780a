//! `tapescope trace`: the table that students fill in by hand, a row for each statement.

use std::io;

use clap::ArgMatches;

use super::output::Output;
use super::run::{Feeder, Print, exit_code, prepare, report_stop};
use super::{CATALOGUE, Outcome, REJECTED, table};
use crate::debugger::{State, Status};
use crate::machine::{Traps, Value};
use crate::teaching::Batch;
use crate::text::excerpt;

pub fn main(matches: &ArgMatches, output: &mut Output) -> Outcome {
    let Ok((program, prints)) = prepare(matches, output) else { return Ok(REJECTED) };
    let (mut batch, feeder, mut traps) =
        (Batch::new(program.start, super::args::one(matches, "max-steps")), Feeder::new(), Traps::default());
    traps.statements = true;
    let (lang, prints_output) = (output.lang, batch.state.machine.has_console());
    let titles =
        [msg!("column-step"), msg!("column-line"), msg!("column-statement")].map(|title| title.text(lang));
    let header = titles
        .into_iter()
        .chain(prints.iter().map(|(text, _)| text.clone()))
        .chain(prints_output.then(|| msg!("column-output").text(lang)));
    let mut sheet =
        Sheet { as_csv: matches.get_flag("csv"), held: vec![header.collect()], widths: Vec::new() };
    let row = |state: &State, line: Option<u32>, statement: &str, printed: &[u8]| -> Vec<String> {
        let place = [
            state.step.to_string(),
            line.map(|line| line.to_string()).unwrap_or_default(),
            excerpt(&statement.split_whitespace().collect::<Vec<&str>>().join(" ")),
        ];
        let printed = prints_output.then(|| String::from_utf8_lossy(printed).replace('\n', "\\n"));
        place.into_iter().chain(prints.iter().map(|print| cell(print, state))).chain(printed).collect()
    };
    sheet.held.push(row(&batch.state, None, "", &[]));
    let stop = loop {
        let (first, line, span, mut printed) =
            (batch.state.step, batch.state.machine.line(), batch.state.machine.span(), Vec::new());
        let stop = loop {
            let (fresh, stop) = feeder.advance(&mut batch, &traps);
            printed.extend(fresh.into_iter().take(1000_usize.saturating_sub(printed.len())));
            if stop.is_some() || (batch.state.step > first && batch.state.machine.at_statement()) {
                break stop;
            }
        };
        // A statement that a fault or the limit cuts short has no row.
        if batch.state.step > first
            && stop
                .as_ref()
                .is_none_or(|stop| stop.status == Status::Halted || batch.state.machine.at_statement())
        {
            sheet.add(
                row(&batch.state, line, span.map_or("", |span| program.source.slice(span)), &printed),
                output,
            )?;
        }
        if let Some(stop) = stop {
            break stop;
        }
    };
    sheet.flush(output)?;
    report_stop(&program.source, &batch.state, &stop, output);
    Ok(exit_code(&stop))
}

/// A value that is undefined here leaves its cell empty.
fn cell((_, expression): &Print, state: &State) -> String {
    match expression.eval(state).unwrap_or_default() {
        Value::Null => String::new(),
        Value::Text(text) => text.replace('\n', "\\n"),
        value => value.to_string(),
    }
}

/// Rows go out in batches, and the first batch sets the columns' widths.
struct Sheet {
    as_csv: bool,
    held: Vec<Vec<String>>,
    widths: Vec<usize>,
}

impl Sheet {
    fn add(&mut self, row: Vec<String>, output: &mut Output) -> io::Result<()> {
        self.held.push(row);
        if self.held.len() < 500 { Ok(()) } else { self.flush(output) }
    }

    fn flush(&mut self, output: &mut Output) -> io::Result<()> {
        let mut text = String::new();
        if self.widths.is_empty() {
            self.widths = table::widths(&self.held);
            text += if self.as_csv { table::BYTE_ORDER_MARK } else { "" };
        }
        text.extend(self.held.drain(..).map(|row| {
            if self.as_csv { table::csv_row(&row) } else { table::text_row(&row, &self.widths) + "\n" }
        }));
        output.bytes(text.as_bytes())
    }
}
