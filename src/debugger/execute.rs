//! Reads a command line and carries it out on a session.

use super::commands::Verb;
use super::{Arguments, CATALOGUE, COMMANDS, Command, Event, Expr, Motion, Session, Trigger};
use crate::machine::{Problem, Value};
use crate::text::{Arg, Message, excerpt};

pub enum Reply {
    /// A motion has begun, for `Session::advance` to carry out, or is already over.
    Moved,
    /// The present was changed from outside.
    Changed(Message),
    Said(Message),
    Added(super::Breakpoint),
    Value(Value),
    Dump(Vec<(String, Value)>),
    /// The session's list is to be shown.
    Breakpoints,
    /// Usages with their explanations.
    Help(Vec<(Arg, Message)>),
    /// A recording is to be written to this path.
    Save(String),
    Export(Picture, String),
    Bookmarks,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    Diagram,
    Screen,
}

impl Session {
    /// An error changes nothing.
    pub fn execute(&mut self, line: &str) -> Result<Reply, Problem> {
        let (word, raw) = Command::split(line);
        let Some(command) = Command::find(word) else { return self.own_command(word, raw.trim()) };
        let rest = raw.trim();
        let misuse = || Problem::hinted(msg!("misuse", name = command.name, usage = command.usage()));
        let may_be_bare = matches!(
            command.arguments,
            Arguments::Nothing
                | Arguments::Count
                | Arguments::Numbers
                | Arguments::Text
                | Arguments::CommandName
        );
        if if rest.is_empty() { !may_be_bare } else { command.arguments == Arguments::Nothing } {
            return Err(misuse());
        }
        let count = || if rest.is_empty() { Ok(1) } else { self.number(rest) };
        let motion = match command.verb {
            Verb::Statements(direction) => Motion::Statements(direction, count()?),
            Verb::Steps(direction) => Motion::Steps(direction, count()?),
            Verb::Leap(direction, leap) => Motion::Leap(direction, leap),
            Verb::Continue(direction) => Motion::Continue(direction),
            Verb::Moment(direction) => {
                let machine = &self.present().machine;
                let clock = machine.clock().ok_or_else(|| Problem::hinted(msg!("no-clock")))?;
                Motion::Change(
                    direction,
                    self.expression(&crate::machine::Place::whole(clock).spelling(&machine.names()))?,
                )
            }
            Verb::Until => Motion::Until(self.breakable_line(self.number(rest)?)?),
            Verb::Goto if rest == "start" => Motion::Goto(0),
            Verb::Goto if rest == "end" => Motion::Goto(u64::MAX),
            Verb::Goto if let Some(index) = self.bookmarked(rest) => Motion::Goto(self.bookmarks[index].step),
            Verb::Goto => Motion::Goto(self.number(rest)?),
            Verb::LastWrite => {
                let place = self.expression(rest)?.pinned(self.present())?;
                place.eval(self.present())?;
                Motion::LastWrite(place)
            }
            Verb::Info if "breakpoints".starts_with(rest) || "watchpoints".starts_with(rest) => {
                return Ok(Reply::Breakpoints);
            }
            Verb::Info if "bookmarks".starts_with(rest) => return Ok(Reply::Bookmarks),
            Verb::Info => return Err(misuse()),
            Verb::Export => {
                return match Command::split(rest) {
                    ("diagram", path) if !path.is_empty() => {
                        Ok(Reply::Export(Picture::Diagram, path.trim().into()))
                    }
                    ("screen", path) if !path.is_empty() => {
                        Ok(Reply::Export(Picture::Screen, path.trim().into()))
                    }
                    _ => Err(misuse()),
                };
            }
            Verb::Input => {
                return self.changed(Event::Input(format!("{raw}\n").into_bytes()), msg!("input-queued"));
            }
            verb => return self.without_motion(verb, rest),
        };
        self.start(motion);
        Ok(Reply::Moved)
    }

    fn without_motion(&mut self, verb: Verb, rest: &str) -> Result<Reply, Problem> {
        Ok(match verb {
            Verb::Restart => {
                self.restart();
                Reply::Moved
            }
            Verb::Break => Reply::Added(self.add_breakpoint(self.location(rest)?, true)),
            Verb::Watch { stops } => {
                Reply::Added(self.add_breakpoint(Trigger::Watch(self.watchable(rest)?), stops))
            }
            Verb::Invariant => {
                Reply::Added(self.add_breakpoint(Trigger::Invariant(self.condition(rest)?), true))
            }
            Verb::Bookmark => self.add_bookmark(rest)?,
            Verb::Save => Reply::Save(rest.into()),
            Verb::Delete if let Some(index) = self.bookmarked(rest) => {
                self.bookmarks.remove(index);
                Reply::Said(msg!("deleted"))
            }
            Verb::Delete => {
                let numbers = self.numbers(rest)?;
                self.breakpoints_mut().change(&numbers, |_| false)?;
                Reply::Said(msg!("deleted"))
            }
            Verb::Enable(enabled) => {
                let numbers = self.numbers(rest)?;
                self.breakpoints_mut().change(&numbers, |breakpoint| {
                    breakpoint.enabled = enabled;
                    true
                })?;
                Reply::Said(if enabled { msg!("enabled") } else { msg!("disabled") })
            }
            Verb::Print => Reply::Value(self.expression(rest)?.eval(self.present())?),
            Verb::Set => self.set(rest)?,
            Verb::EndOfInput => self.changed(Event::EndOfInput, msg!("input-ended"))?,
            Verb::Dump => Reply::Dump(self.present().dump()),
            Verb::Help => Reply::Help(self.help(rest)?),
            _ => Reply::Quit,
        })
    }

    fn changed(&mut self, event: Event, confirmation: Message) -> Result<Reply, Problem> {
        self.record(event).map(|()| Reply::Changed(confirmation))
    }

    fn own_command(&mut self, name: &str, arguments: &str) -> Result<Reply, Problem> {
        if !self.present().machine.commands().iter().any(|own| own.name == name) {
            return Err(self.unknown_command(name));
        }
        self.changed(Event::Command { name: name.to_owned(), arguments: arguments.to_owned() }, msg!("done"))
    }

    fn unknown_command(&self, name: &str) -> Problem {
        let own = self.present().machine.commands();
        let known = COMMANDS.iter().map(|command| command.name).chain(own.iter().map(|own| own.name));
        Problem::hinted(msg!("unknown-command", name = excerpt(name))).suggest(name, known)
    }

    fn help(&self, topic: &str) -> Result<Vec<(Arg, Message)>, Problem> {
        let name = Command::find(topic).map_or(topic, |command| command.name);
        let wanted = |candidate: &str| name.is_empty() || name == candidate;
        let common = COMMANDS.iter().filter(|c| wanted(c.name)).map(|c| (c.usage().into(), c.help()));
        let own = self.present().machine.commands().into_iter().filter(|own| wanted(own.name));
        let rows: Vec<(Arg, Message)> = common
            .chain(own.map(|own| (format!("{} {}", own.name, own.arguments).into(), own.describe())))
            .collect();
        if rows.is_empty() { Err(self.unknown_command(topic)) } else { Ok(rows) }
    }

    fn set(&mut self, assignment: &str) -> Result<Reply, Problem> {
        let (place, value) =
            assignment.split_once('=').ok_or_else(|| Problem::hinted(msg!("needs-equals")))?;
        let (place, value) = (self.expression(place)?, self.expression(value)?.eval(self.present())?);
        let confirmation = msg!("was-set", place = place.text(), value = value.brief());
        self.changed(Event::Set(place.assignments(value, self.present())?), confirmation)
    }

    /// `LINE`, `LINE if EXPR` or `if EXPR`.
    fn location(&self, text: &str) -> Result<Trigger, Problem> {
        let is_keyword = |&(at, _): &(usize, &str)| {
            let in_a_word = |c: char| c.is_alphanumeric() || c == '_';
            !text[..at].ends_with(in_a_word) && !text[at + 2..].starts_with(in_a_word)
        };
        let (line, condition) = match text.match_indices("if").find(is_keyword) {
            Some((0, _)) => return self.condition(&text[2..]).map(Trigger::Condition),
            Some((at, _)) => (&text[..at], Some(self.condition(&text[at + 2..])?)),
            None => (text, None),
        };
        let line = line
            .trim()
            .parse()
            .map_err(|_| Problem::hinted(msg!("bad-line", text = excerpt(line.trim()))))?;
        Ok(Trigger::Line(self.breakable_line(line)?, condition))
    }

    fn expression(&self, text: &str) -> Result<Expr, Problem> {
        Expr::parse(text, &*self.present().machine)
    }

    /// An expression whose fixed cells all exist: a slip there would never stop anything.
    fn watchable(&self, text: &str) -> Result<Expr, Problem> {
        let expression = self.expression(text)?;
        for region in expression.inputs().regions.iter().filter(|region| region.first == region.last) {
            self.present().machine.read(crate::machine::Place::cell(region.name, region.first))?;
        }
        Ok(expression)
    }

    fn condition(&self, text: &str) -> Result<Expr, Problem> {
        let condition = self.watchable(text)?;
        match condition.eval(self.present()) {
            Ok(value @ (Value::Text(_) | Value::List(_))) => Err(Problem::hinted(msg!(
                "not-a-condition",
                text = excerpt(condition.text()),
                value = value.brief()
            ))),
            _ => Ok(condition),
        }
    }

    fn number(&self, text: &str) -> Result<u64, Problem> {
        match self.expression(text)?.eval(self.present())? {
            Value::Int(number) if number >= 0 => Ok(number as u64),
            other => Err(msg!("needs-count", value = other.brief()).into()),
        }
    }

    fn numbers(&self, text: &str) -> Result<Vec<u64>, Problem> {
        text.split_whitespace().map(|word| self.number(word)).collect()
    }
}
