//! `tapescope debug`: debugger commands with no screen.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::rc::Rc;

use clap::ArgMatches;
use serde_json::json;

use super::args::{many, one};
use super::json::{self, Captured};
use super::program::{self, Program, Rejection};
use super::stdin::{Interrupt, Portion, Stdin};
use super::{CATALOGUE, Outcome, Output, REJECTED, SUCCESS, report};
use crate::debugger::{Reply, Session};
use crate::files;
use crate::machine::{Problem, Severity, Source};
use crate::store::Settings;
use crate::teaching::{Recording, Subject};
use crate::text::{Message, excerpt};

pub fn main(matches: &ArgMatches, settings: &Settings, output: &mut Output) -> Outcome {
    let as_json = matches.get_flag("json");
    let (program, script) = match prepare(matches, output) {
        Ok(prepared) => prepared,
        Err(rejection) if as_json => {
            return output.json(&json::rejected_session(&rejection, output.lang)).map(|()| REJECTED);
        }
        Err(_) => return Ok(REJECTED),
    };
    let mut session = Session::new(program.start, program::limits(matches, settings));
    if let Some(Err(problem)) = program.recording.as_ref().map(|recording| recording.replay(&mut session)) {
        let rejection = Rejection::of_call(Some(program.subject.choice.kind.id), problem, output);
        return if as_json { output.json(&json::rejected_session(&rejection, output.lang)) } else { Ok(()) }
            .map(|()| REJECTED);
    }
    let interrupt = Interrupt::catch();
    let mut driver = Driver {
        session,
        subject: program.subject,
        source: program.source,
        output,
        as_json,
        interrupt,
        code: SUCCESS,
    };
    if program.recording.is_some() {
        driver.arrive()?;
    }
    match script {
        Some(lines) => {
            for line in lines {
                if driver.command(&line)?.is_break() {
                    break;
                }
            }
        }
        None => driver.converse()?,
    }
    Ok(driver.code)
}

/// The program, and the commands unless they are to come from standard input.
fn prepare(matches: &ArgMatches, output: &Output) -> Result<(Program, Option<Vec<String>>), Rejection> {
    let program = program::open(matches, output)?;
    let mut lines: Vec<String> = many(matches, "execute");
    let Some(path) = one::<PathBuf>(matches, "script") else {
        return Ok((program, Some(lines).filter(|lines| !lines.is_empty())));
    };
    let script = files::read_text(&path, None)
        .map_err(|p| Rejection::of_call(Some(program.subject.choice.kind.id), p, output))?;
    if let Some(note) = script.note() {
        output.aside(&report::unplaced(
            &path.display().to_string(),
            &Severity::Note.name(),
            &note,
            output.lang,
        ));
    }
    // The script's commands go where its flag stands among the `-x` flags.
    let script_index = matches.index_of("script").unwrap_or(0);
    let before =
        matches.indices_of("execute").into_iter().flatten().filter(|&index| index < script_index).count();
    lines.splice(before..before, script.text.lines().map(String::from));
    Ok((program, Some(lines)))
}

struct Driver<'a> {
    session: Session,
    subject: Subject,
    source: Rc<Source>,
    output: &'a mut Output,
    as_json: bool,
    interrupt: Interrupt,
    code: u8,
}

impl Driver<'_> {
    /// Follows a recording to its step. Only the commands' own results are JSON.
    fn arrive(&mut self) -> io::Result<()> {
        self.finish_motion()?;
        let lines = self.whereabouts();
        if self.session.has_given_up {
            self.code = REJECTED;
        }
        if self.as_json || self.code == REJECTED {
            self.output.aside(&lines.join("\n"));
            return Ok(());
        }
        lines.iter().try_for_each(|line| self.output.line(line))
    }

    fn execute(&mut self, line: &str) -> Result<Reply, Problem> {
        match self.session.execute(line)? {
            Reply::Save(path) => Recording::of(&self.subject, &self.session)
                .save(path.trim_matches('"').as_ref())
                .map(|()| Reply::Said(msg!("recorded", path = path))),
            Reply::Export(..) => Err(Problem::hinted(msg!("export-needs-screen"))),
            reply => Ok(reply),
        }
    }

    fn converse(&mut self) -> io::Result<()> {
        let stdin = Stdin::by(Portion::Line);
        let prompts = io::stdin().is_terminal() && !self.as_json;
        loop {
            if prompts {
                self.output.prompt("(tapescope) ")?;
            }
            let Some(bytes) = stdin.read(&self.interrupt).filter(|bytes| !bytes.is_empty()) else {
                return Ok(());
            };
            let line = String::from_utf8_lossy(&bytes);
            if self.command(line.trim_start_matches('\u{FEFF}').trim_end_matches(['\n', '\r']))?.is_break() {
                return Ok(());
            }
        }
    }

    fn command(&mut self, line: &str) -> io::Result<ControlFlow<()>> {
        if line.trim().is_empty() || line.trim_start().starts_with('#') {
            return Ok(ControlFlow::Continue(()));
        }
        let reply = self.execute(line);
        let captured = self.finish_motion()?;
        if let Err(problem) = &reply {
            self.code = REJECTED;
            self.output.error(
                &problem
                    .clone()
                    .within(|cause| msg!("in-command", text = excerpt(line.trim()), cause = cause)),
            );
        }
        match &reply {
            _ if self.as_json => self.output.json(&self.object(line, &reply, &captured))?,
            Ok(reply) => self.text(reply).iter().try_for_each(|line| self.output.line(line))?,
            Err(_) => {}
        }
        Ok(if matches!(reply, Ok(Reply::Quit)) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    }

    fn finish_motion(&mut self) -> io::Result<Captured> {
        let mut captured = Captured::default();
        while self.session.is_moving() {
            if self.interrupt.take() {
                self.session.interrupt();
            }
            self.session.advance();
            let fresh = self.session.take_output();
            if self.as_json {
                captured.add(&fresh);
            } else {
                self.output.bytes(&fresh)?;
            }
            for warning in self.session.take_warnings() {
                self.output.aside(&report::warning(&self.source, &warning, self.output.lang));
            }
        }
        Ok(captured)
    }

    fn object(&self, line: &str, reply: &Result<Reply, Problem>, captured: &Captured) -> serde_json::Value {
        let (present, stop, lang) = (self.session.present(), self.session.stop(), self.output.lang);
        let mut object = json!({
            "command": line, "status": stop.status.code(), "step": present.step, "line": present.machine.line(),
        });
        match reply {
            Err(problem) => object["error"] = problem.text(lang).into(),
            Ok(Reply::Value(value)) => object["value"] = json::value(value),
            Ok(Reply::Dump(fields)) => object["state"] = json::record(fields),
            Ok(Reply::Added(breakpoint)) => object["breakpoint"] = json::breakpoint(breakpoint),
            Ok(Reply::Breakpoints) => {
                object["breakpoints"] = self.session.breakpoints().iter().map(json::breakpoint).collect();
            }
            Ok(Reply::Moved | Reply::Changed(_)) => {
                if let Some(reason) = stop.reason {
                    object["reason"] = reason.code().into();
                }
                if let Some(remark) = &stop.remark {
                    object["message"] = remark.text(lang).into();
                }
            }
            Ok(reply @ Reply::Help(_)) => object["message"] = self.text(reply).join("\n").into(),
            Ok(Reply::Bookmarks) => object["bookmarks"] = json!(self.session.bookmarks),
            Ok(Reply::Said(_) | Reply::Save(_) | Reply::Export(..) | Reply::Quit) => {}
        }
        if !captured.is_empty() {
            captured.put_into(&mut object);
        }
        object
    }

    fn text(&self, reply: &Reply) -> Vec<String> {
        let lang = self.output.lang;
        let say = |message: Message| message.text(lang);
        match reply {
            Reply::Moved => self.whereabouts(),
            Reply::Changed(_) if self.session.stop().status.is_failure() => self.whereabouts(),
            Reply::Said(message) | Reply::Changed(message) => vec![message.text(lang)],
            Reply::Added(breakpoint) => vec![say(breakpoint.describe())],
            Reply::Value(value) => vec![value.to_string()],
            Reply::Dump(fields) => fields.iter().map(|(name, value)| format!("{name} = {value}")).collect(),
            Reply::Breakpoints if self.session.breakpoints().is_empty() => vec![say(msg!("no-breakpoints"))],
            Reply::Breakpoints => self.session.breakpoints().iter().map(|b| say(b.describe())).collect(),
            Reply::Help(rows) => rows
                .iter()
                .map(|(usage, help)| format!("{:<28} {}", usage.text(lang), help.text(lang)))
                .collect(),
            Reply::Bookmarks => {
                self.session.bookmarks.iter().map(|bookmark| say(bookmark.describe())).collect()
            }
            Reply::Save(_) | Reply::Export(..) | Reply::Quit => Vec::new(),
        }
    }

    /// Why the run stopped, and the statement that it stands at.
    fn whereabouts(&self) -> Vec<String> {
        let (present, stop, lang) = (self.session.present(), self.session.stop(), self.output.lang);
        let mut lines: Vec<String> = stop.hits.iter().map(|hit| hit.describe().text(lang)).collect();
        lines.extend(
            self.session
                .bookmarks
                .iter()
                .filter(|mark| mark.step == present.step)
                .map(|mark| mark.describe().text(lang)),
        );
        lines.extend(stop.remark.iter().map(|remark| remark.text(lang)));
        let status = msg!("at-step", status = stop.status.name(), step = present.step);
        lines.push(match present.machine.line().zip(present.machine.span()) {
            Some((line, span)) => {
                let statement = excerpt(self.source.slice(span).lines().next().unwrap_or_default());
                msg!("at-line", status = status, line = line, statement = statement).text(lang)
            }
            None => status.text(lang),
        });
        lines
    }
}
