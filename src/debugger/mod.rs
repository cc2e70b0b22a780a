//! History, breakpoints, expressions and commands. It knows no machine by name, and no terminal.

mod bookmarks;
mod breakpoints;
mod commands;
mod execute;
mod expr;
mod history;
#[cfg(test)]
mod history_suite;
mod lookout;
mod motion;
mod script;
mod session;
mod state;
mod stop;
mod survey;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

pub use bookmarks::Bookmark;
pub use breakpoints::{Breakpoint, Trigger};
pub use commands::{Arguments, COMMANDS, Command};
pub use execute::{Picture, Reply};
pub use expr::Expr;
pub use history::{DEFAULT_BUDGET, SLICE};
pub use motion::Motion;
pub use script::Cue;
pub use session::{Limits, Recent, Session};
pub use state::{Event, State};
pub use stop::{Reason, Status, Stop};
pub use survey::{Diagram, DiagramRow, Heat, Plot, Probe, Stretch, Survey};

catalogue!();
