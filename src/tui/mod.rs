//! The IDE. It draws the views that a machine offers, and knows no machine by name.

mod actions;
mod app;
mod ascii;
mod bars;
mod canvas;
mod chores;
mod course;
mod document;
mod editing;
mod editor;
mod event_loop;
mod export;
mod filing;
mod input;
mod keys;
mod layout;
mod line_edit;
mod notation;
mod opening;
mod overlays;
mod panes;
mod perform;
mod pictures;
mod player;
mod preferences;
mod program;
mod prompt;
mod run;
mod screen;
mod stops;
mod syntax;
mod terminal;
#[cfg(test)]
mod tests;
mod text_line;
mod theme;

use std::io::{self, IsTerminal};

use crate::machine::Problem;
pub use export::{Order, headless};
pub use program::Request;

catalogue!();

/// Runs the IDE until the user leaves it, and returns the exit code.
pub fn main(request: &Request) -> Result<u8, Problem> {
    let variable = |name: &str| std::env::var(name).unwrap_or_default();
    let mut app = app::App::start(
        request,
        crate::store::Store::of_user(),
        theme::Depth::detect(variable),
        ascii::is_needed(variable),
    )?;
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(Problem::hinted(msg!("no-terminal")));
    }
    let outcome = event_loop::run(&mut app);
    app.put_away();
    outcome.map_err(|error| msg!("terminal-failed", error = format!("{error:#}")).into())
}
