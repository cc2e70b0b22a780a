//! One moment of a run, and the things from outside that can change it.

use super::{CATALOGUE, Expr};
use crate::machine::Preset;
use crate::machine::Scale;
use crate::machine::{Console, Machine, Place, Problem, Value};
use crate::text::excerpt;

pub struct State {
    pub machine: Box<dyn Machine>,
    pub console: Console,
    /// How many steps have been made.
    pub step: u64,
}

/// Whatever a replay cannot work out for itself.
#[derive(Clone, Debug)]
pub enum Event {
    Set(Vec<(Place, Value)>),
    Input(Vec<u8>),
    EndOfInput,
    Command { name: String, arguments: String },
}

impl State {
    pub fn new(machine: Box<dyn Machine>) -> Self {
        Self { machine, console: Console::default(), step: 0 }
    }

    pub fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>());
        self.machine.weigh(scale);
        self.console.weigh(scale);
    }

    /// The bytes that it shares with no other state.
    pub fn own_weight(&self) -> usize {
        let mut scale = Scale::of_own();
        self.weigh(&mut scale);
        scale.bytes()
    }

    /// On an error, some of the event may have been applied.
    pub fn apply(&mut self, event: &Event) -> Result<(), Problem> {
        match event {
            Event::Set(writes) => {
                return writes.iter().try_for_each(|(place, value)| self.machine.write(*place, value));
            }
            Event::Command { name, arguments } => return self.machine.command(name, arguments),
            Event::Input(_) if self.console.peek().closed => {
                return Err(Problem::hinted(msg!("input-is-closed")));
            }
            Event::Input(bytes) => self.console.feed(bytes),
            Event::EndOfInput => self.console.close(),
        }
        Ok(())
    }

    /// Applies a starting value, `PLACE=VALUE`. A VALUE that is no expression is taken as text.
    pub fn preset(&mut self, assignment: &str) -> Result<(), Problem> {
        let mut assign = || {
            let (place, value) =
                assignment.split_once('=').ok_or_else(|| Problem::hinted(msg!("needs-equals")))?;
            let place = Expr::parse(place, &*self.machine)?;
            let value = match self.machine.preset(value) {
                Preset::Value(value) => value,
                Preset::Expression => Expr::parse(value, &*self.machine)
                    .map_or(Ok(value.into()), |expression| expression.eval(self))?,
                // Brackets are likelier a text than a list.
                Preset::NamelessExpression => {
                    match Expr::parse_nameless(value).filter(|_| !value.trim_start().starts_with('[')) {
                        Some(expression) => expression.eval(self)?,
                        None => value.into(),
                    }
                }
            };
            self.apply(&Event::Set(place.assignments(value, self)?))
        };
        assign().map_err(|problem| {
            problem.within(|cause| msg!("in-preset", text = excerpt(assignment), cause = cause))
        })
    }

    /// The machine's state and the console's.
    pub fn dump(&self) -> Vec<(String, Value)> {
        let text = |bytes: &[u8]| Value::from(&*String::from_utf8_lossy(bytes));
        let console = [
            ("$input_read", self.console.consumed().into()),
            ("$input_left", self.console.peek().bytes.len().into()),
            ("$input_ended", self.console.peek().closed.into()),
            ("$output_bytes", self.console.printed().into()),
            ("$output", text(&self.console.output())),
        ];
        self.machine.dump().into_iter().chain(console.map(|(name, value)| (name.to_owned(), value))).collect()
    }
}

impl Clone for State {
    fn clone(&self) -> Self {
        Self { machine: self.machine.snapshot(), console: self.console.clone(), step: self.step }
    }
}
