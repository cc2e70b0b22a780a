//! Loads a program and drives it by the debugger's commands, from Rust.

use std::collections::BTreeMap;
use std::fmt;

use super::{CATALOGUE, Words};
use crate::debugger::{Expr, Limits, Reply, Session};
use crate::files::{Choice, Neighbours, Setup, with_line_feeds};
use crate::machine::{self, Problem, Source};

/// A program's text, and how it is to be started. Nothing is read from the disk.
#[derive(Clone, Debug)]
pub struct Program {
    file_name: String,
    text: String,
    machine: Option<String>,
    setup: Setup,
    files: BTreeMap<String, String>,
    max_steps: Option<u64>,
}

impl Program {
    /// The extension of `file_name` chooses the machine, or else the text does.
    pub fn new(file_name: &str, text: &str) -> Self {
        let (file_name, text) = (file_name.into(), with_line_feeds(text));
        Self {
            file_name,
            text,
            machine: None,
            setup: Setup::default(),
            files: BTreeMap::new(),
            max_steps: None,
        }
    }

    /// As `--machine`.
    pub fn machine(self, id: &str) -> Self {
        Self { machine: Some(id.into()), ..self }
    }

    /// As `--option KEY=VALUE`.
    pub fn option(mut self, key: &str, value: &str) -> Self {
        self.setup.options.push(format!("{key}={value}"));
        self
    }

    /// As `--set PLACE=VALUE`.
    pub fn set(mut self, place: &str, value: &str) -> Self {
        self.setup.presets.push(format!("{place}={value}"));
        self
    }

    /// The whole input. Without it, the program waits for the `input` command.
    pub fn input(mut self, input: impl Into<Vec<u8>>) -> Self {
        self.setup.input = Some(input.into());
        self
    }

    /// Another file that the program names, such as an include.
    pub fn file(mut self, path: &str, text: &str) -> Self {
        self.files.insert(path.into(), with_line_feeds(text));
        self
    }

    /// As `--max-steps`. Without it, `continue` on an endless program never returns.
    pub fn max_steps(self, steps: u64) -> Self {
        Self { max_steps: Some(steps), ..self }
    }

    /// Loads it, paused before the first step; or gives its first error.
    pub fn debug(self) -> Result<Debugger, Error> {
        let choice = Choice::of(self.machine.as_deref(), &self.file_name, &self.text).map_err(Error::of)?;
        let mut loaded =
            choice.load(Source::new(self.file_name, self.text), &self.setup, &Neighbours::Given(self.files));
        let limits = Limits { max_steps: self.max_steps, ..Limits::default() };
        Ok(Debugger(Session::new(loaded.take_start().map_err(Error::of)?, limits)))
    }
}

/// A run with its history and its breakpoints.
pub struct Debugger(Session);

impl Debugger {
    /// Carries out a debugger command, such as `break 7`, `continue` or `reverse-step`, and gives what the
    /// program printed meanwhile. Going over old ground prints nothing.
    pub fn execute(&mut self, command: &str) -> Result<Vec<u8>, Error> {
        if let Reply::Save(_) | Reply::Export(..) = self.0.execute(command).map_err(Error::of)? {
            return Err(Error::of(msg!("writes-no-files").into()));
        }
        let mut output = Vec::new();
        while self.0.is_moving() {
            self.0.advance();
            output.extend(self.0.take_output());
        }
        Ok(output)
    }

    /// An expression's value at this step.
    pub fn evaluate(&self, expression: &str) -> Result<Value, Error> {
        let present = self.0.present();
        let value = Expr::parse(expression, &*present.machine).and_then(|parsed| parsed.eval(present));
        value.map(|value| Value::of(&value)).map_err(Error::of)
    }

    /// How many steps lie between the start and here.
    pub fn step(&self) -> u64 {
        self.0.present().step
    }

    /// The line of the next step, from 1; after a halt, of the last one.
    pub fn line(&self) -> Option<u32> {
        self.0.present().machine.line()
    }

    /// `paused`, `waiting`, `halted`, `faulted`, `hung` or `step-limit`, as in the JSON results.
    pub fn status(&self) -> &'static str {
        self.0.stop().status.code()
    }

    /// What there is to say on this stop, such as the cause of a fault.
    pub fn message(&self) -> Option<Words> {
        self.0.stop().remark.as_ref().map(|remark| Words::spoken(|lang| remark.text(lang)))
    }

    /// The last step in plain words; `None` at the start.
    pub fn explanation(&mut self) -> Option<Words> {
        let clauses = self.0.last_step()?.explanation?.words;
        Some(Words::spoken(|lang| {
            clauses.iter().map(|clause| clause.text(lang)).collect::<Vec<_>>().join("; ")
        }))
    }
}

/// The value of an expression.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// Nothing, such as a variable that is not set.
    Null,
    /// A comparison's result, or a flag.
    Bool(bool),
    /// An integer.
    Int(i128),
    /// A symbol or a string.
    Text(String),
    /// A row of values, such as a slice of a tape.
    List(Vec<Value>),
}

impl Value {
    fn of(value: &machine::Value) -> Self {
        match value {
            machine::Value::Null => Self::Null,
            machine::Value::Bool(truth) => Self::Bool(*truth),
            machine::Value::Int(number) => Self::Int(*number),
            machine::Value::Text(text) => Self::Text(text.to_string()),
            machine::Value::List(items) => Self::List(items.iter().map(Self::of).collect()),
        }
    }
}

/// A rejected program, command or expression. It displays in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Words);

impl Error {
    /// The message with its hint.
    pub fn words(&self) -> &Words {
        &self.0
    }

    fn of(problem: Problem) -> Self {
        Self(Words::spoken(|lang| problem.text(lang)))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0.english())
    }
}

impl std::error::Error for Error {}
