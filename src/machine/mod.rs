//! The contract between the shell and its machines. Nothing here names a machine, a file or a terminal.

mod console;
mod diagnostic;
mod hex;
mod kind;
mod pages;
mod place;
mod reference;
mod run;
mod scale;
mod source;
mod value;
mod view;

use std::ops::RangeInclusive;

pub use console::{Console, Peek, Warning};
pub use diagnostic::{Diagnostic, Diagnostics, MOST_STATEMENTS, Problem, Severity, stray_character};
pub use hex::{from_hex, to_hex};
pub use kind::{Content, Files, Language, Load, MachineKind, OptionSpec, Origin, Sample};
pub use pages::Pages;
pub use place::{Name, NameId, Place, Region};
pub use reference::{Topic, topic};
pub use run::{ByLines, Direction, Ending, Leap, Pause, Run, Traps};
pub use scale::Scale;
pub use source::{Source, Span, words_in};
pub use value::Value;
pub use view::{
    Body, Cell, CellKind, Excerpt, Explanation, Field, Frame, Invariant, Lane, Lanes, Listing, Look, Mark,
    Pinned, Pixels, Rank, Row, Side, Standing, Strip, Tone, Track, View,
};

use crate::text::Message;
use std::ops::Range;

catalogue!();

/// A loaded program with its state.
///
/// A machine is a deterministic value: the same state and console always lead to the same next state.
/// History relies on that, since it keeps only some snapshots and replays the steps between them.
pub trait Machine {
    /// A copy that shares whatever is large or never changes.
    fn snapshot(&self) -> Box<dyn Machine>;

    /// Puts the memory that this state holds on the scale.
    fn weigh(&self, scale: &mut Scale);

    /// Takes up to `fuel` steps, and returns right after one that springs a trap. Returning sooner is
    /// always allowed, once a step is made. A step that cannot be made changes nothing.
    fn run(&mut self, console: &mut Console, fuel: u64, traps: &Traps) -> Run;

    /// The ending that holds without trying another step: a halt, or damage done by `write`.
    fn standing(&self, console: &Console) -> Option<Ending>;

    /// The source of the next step; after a halt, of the last one.
    fn span(&self) -> Option<Span>;

    /// The 1-based line that `span` starts on.
    fn line(&self) -> Option<u32>;

    /// Whether a statement can take more than one step.
    fn has_inner_steps(&self) -> bool {
        false
    }

    /// Whether the next step begins a statement.
    fn at_statement(&self) -> bool {
        true
    }

    /// Whether a breakpoint on `line` stops before the next step.
    fn enters_line(&self, line: u32) -> bool;

    /// The lines that can take a breakpoint, in order.
    fn breakable_lines(&self) -> Vec<u32>;

    /// The lines on which the program itself asks to stop, after their step.
    fn marked_lines(&self) -> Vec<u32> {
        Vec::new()
    }

    /// The marked line that the last step was on. A trap on the line springs then too.
    fn left_marked_line(&self) -> Option<u32> {
        None
    }

    /// How deep in calls or loops the next step is, or any other measure that suits `passed_levels`.
    fn level(&self) -> i64;

    /// The levels that `next` or `finish` runs through from here.
    fn passed_levels(&self, leap: Leap, _direction: Direction) -> RangeInclusive<i64> {
        leap.passed_from_depth(self.level())
    }

    /// Everything that an expression can name.
    fn names(&self) -> Vec<Name>;

    /// For a machine with no input or output, the names that hold its result.
    fn results(&self) -> Option<Vec<NameId>> {
        None
    }

    /// The functions that its expressions have besides `len`.
    fn functions(&self) -> &'static [Function] {
        &[]
    }

    /// The names that the program seems to want starting values for.
    fn inputs(&self) -> Vec<String> {
        Vec::new()
    }

    /// How the text of a starting value is to be taken.
    fn preset(&self, _text: &str) -> Preset {
        Preset::Expression
    }

    /// Called once, after the starting values.
    fn finish_setup(&mut self) {}

    /// Whether it reads and prints while it runs.
    fn has_console(&self) -> bool {
        self.results().is_none()
    }

    /// What it prints when its run ends here, in whatever status.
    fn final_output(&self) -> Vec<u8> {
        Vec::new()
    }

    /// The machine that runs the same text at another level, and how many statements are done.
    fn twin(&self) -> Option<(&'static str, u64)> {
        None
    }

    /// The name that counts its own time, if that is not the steps.
    fn clock(&self) -> Option<NameId> {
        None
    }

    /// A place's value. Looking has no effect on the machine.
    fn read(&self, place: Place) -> Result<Value, Problem>;

    /// Changes a place by hand; on an error nothing changes.
    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem>;

    /// Whether a name's value is a number that a step changes by at most 1. A condition that compares it
    /// with a constant is then looked at only when the constant may have been reached.
    fn creeps(&self, _name: NameId) -> bool {
        false
    }

    /// The cell that an alias such as "the current cell" stands for now.
    fn pin(&self, place: Place) -> Place {
        place
    }

    /// The debugger commands of this machine's own.
    fn commands(&self) -> Vec<OwnCommand> {
        Vec::new()
    }

    /// Carries out one of `commands`. It joins the history like `write`.
    fn command(&mut self, name: &str, _arguments: &str) -> Result<(), Problem> {
        Err(msg!("no-such-command", name = name).into())
    }

    /// The whole state, equal for equal states.
    fn dump(&self) -> Vec<(String, Value)>;

    /// What the next step will do, in plain words; `None` if it cannot be made.
    fn explain(&self, console: &Console) -> Option<Explanation>;

    /// What the statement of many steps that begins here will do as a whole.
    fn explain_statement(&self, _console: &Console) -> Option<Explanation> {
        None
    }

    /// The names whose cells can be drawn over time, the most telling first.
    fn tapes(&self) -> Vec<NameId> {
        Vec::new()
    }

    /// The cells of one of those that may hold something.
    fn used_cells(&self, _tape: NameId) -> Range<i64> {
        0..0
    }

    /// Where on it the machine is working. It is asked often, and must be quick.
    fn heads(&self, _tape: NameId) -> Vec<i64> {
        Vec::new()
    }

    /// What there is to see, in the order of the panes.
    fn views(&self, look: Look) -> Vec<View<'_>>;

    /// A lowered form of the program; `form` is one of [`MachineKind::forms`].
    fn emit(&self, form: &str) -> Result<Vec<u8>, Problem>;

    /// What the user must know to use that form.
    fn emit_note(&self, _form: &str) -> Option<Message> {
        None
    }
}

/// A function of one argument, with its name.
pub type Function = (&'static str, fn(&Value) -> Value);

/// A starting value that is no expression of the kind wanted is taken as text.
pub enum Preset {
    Value(Value),
    Expression,
    NamelessExpression,
}

/// A debugger command that one machine adds.
pub struct OwnCommand {
    pub name: &'static str,
    pub arguments: &'static str,
    pub help: Message,
    /// Arguments that it may be given. The history suite plays them at random.
    pub examples: &'static [&'static str],
}

impl OwnCommand {
    pub fn describe(&self) -> Message {
        msg!(
            "own-command",
            help = self.help.clone(),
            example = format!("{} {}", self.name, self.examples.first().unwrap_or(&"")).trim()
        )
    }
}
