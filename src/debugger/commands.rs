//! The command table. It feeds parsing, completion, help and the manual.

use super::CATALOGUE;
use crate::machine::Direction::{self, Backward, Forward};
use crate::machine::Leap;
use crate::text::Message;

pub struct Command {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub arguments: Arguments,
    pub(super) verb: Verb,
}

/// What follows a command's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arguments {
    Nothing,
    Count,
    Line,
    Step,
    Location,
    Expression,
    Place,
    Assignment,
    Numbers,
    Topic,
    Text,
    Bookmark,
    File,
    Export,
    CommandName,
}

#[derive(Clone, Copy)]
pub(super) enum Verb {
    Statements(Direction),
    Steps(Direction),
    Leap(Direction, Leap),
    Continue(Direction),
    Moment(Direction),
    Until,
    Goto,
    LastWrite,
    Restart,
    Break,
    Watch { stops: bool },
    Invariant,
    Delete,
    Enable(bool),
    Info,
    Print,
    Set,
    Input,
    EndOfInput,
    Dump,
    Bookmark,
    Save,
    Export,
    Help,
    Quit,
}

const fn row(
    name: &'static str,
    aliases: &'static [&'static str],
    arguments: Arguments,
    verb: Verb,
) -> Command {
    Command { name, aliases, arguments, verb }
}

/// Names and short forms follow gdb's. A row's help is `command-NAME` in the catalogue.
pub static COMMANDS: &[Command] = &[
    row("step", &["s"], Arguments::Count, Verb::Statements(Forward)),
    row("reverse-step", &["rs"], Arguments::Count, Verb::Statements(Backward)),
    row("stepi", &["si"], Arguments::Count, Verb::Steps(Forward)),
    row("reverse-stepi", &["rsi"], Arguments::Count, Verb::Steps(Backward)),
    row("next", &["n"], Arguments::Nothing, Verb::Leap(Forward, Leap::Over)),
    row("reverse-next", &["rn"], Arguments::Nothing, Verb::Leap(Backward, Leap::Over)),
    row("finish", &["fin"], Arguments::Nothing, Verb::Leap(Forward, Leap::Out)),
    row("reverse-finish", &["rf"], Arguments::Nothing, Verb::Leap(Backward, Leap::Out)),
    row("continue", &["c", "cont"], Arguments::Nothing, Verb::Continue(Forward)),
    row("reverse-continue", &["rc"], Arguments::Nothing, Verb::Continue(Backward)),
    row("moment", &[], Arguments::Nothing, Verb::Moment(Forward)),
    row("reverse-moment", &[], Arguments::Nothing, Verb::Moment(Backward)),
    row("until", &["u"], Arguments::Line, Verb::Until),
    row("goto", &[], Arguments::Step, Verb::Goto),
    row("last-write", &["lw"], Arguments::Place, Verb::LastWrite),
    row("restart", &[], Arguments::Nothing, Verb::Restart),
    row("break", &["b", "br"], Arguments::Location, Verb::Break),
    row("watch", &["wa"], Arguments::Expression, Verb::Watch { stops: true }),
    row("display", &["disp"], Arguments::Expression, Verb::Watch { stops: false }),
    row("invariant", &[], Arguments::Expression, Verb::Invariant),
    row("delete", &["d", "del"], Arguments::Numbers, Verb::Delete),
    row("disable", &["dis"], Arguments::Numbers, Verb::Enable(false)),
    row("enable", &["en"], Arguments::Numbers, Verb::Enable(true)),
    row("info", &["i"], Arguments::Topic, Verb::Info),
    row("print", &["p"], Arguments::Expression, Verb::Print),
    row("set", &[], Arguments::Assignment, Verb::Set),
    row("input", &[], Arguments::Text, Verb::Input),
    row("eof", &[], Arguments::Nothing, Verb::EndOfInput),
    row("dump", &[], Arguments::Nothing, Verb::Dump),
    row("bookmark", &[], Arguments::Bookmark, Verb::Bookmark),
    row("save", &[], Arguments::File, Verb::Save),
    row("export", &[], Arguments::Export, Verb::Export),
    row("help", &["h"], Arguments::CommandName, Verb::Help),
    row("quit", &["q"], Arguments::Nothing, Verb::Quit),
];

impl Command {
    pub fn find(word: &str) -> Option<&'static Self> {
        COMMANDS.iter().find(|command| command.name == word || command.aliases.contains(&word))
    }

    pub fn help(&self) -> Message {
        msg!(format!("command-{}", self.name))
    }

    /// The name with its arguments, as in `until LINE`.
    pub fn usage(&self) -> Message {
        let form = format!("{:?}", self.arguments).to_lowercase();
        msg!(format!("usage-{form}"), name = self.name)
    }

    /// A command line as its first word and the rest, which keeps all its spaces but the first.
    pub fn split(line: &str) -> (&str, &str) {
        let line = line.trim_start();
        line.split_once(char::is_whitespace).unwrap_or((line, ""))
    }
}
