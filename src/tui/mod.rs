//! The IDE. It draws the views that a machine offers, and knows no machine by name.

mod actions;
mod app;
mod bars;
mod canvas;
mod event_loop;
mod input;
mod keys;
mod layout;
mod line_edit;
mod notation;
mod overlays;
mod panes;
mod perform;
mod player;
mod program;
mod prompt;
mod run;
mod screen;
mod syntax;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;

use std::io::{self, IsTerminal};

use crate::machine::Problem;
pub use program::Request;

catalogue!();

/// Runs the IDE until the user leaves it, and returns the exit code.
pub fn main(request: &Request, lang: crate::text::Lang) -> Result<u8, Problem> {
    let program = program::Program::open(request)?;
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(Problem::hinted(msg!("no-terminal")));
    }
    let depth = theme::Depth::detect(|name| std::env::var(name).unwrap_or_default());
    let mut app = app::App::new(program, theme::Theme::for_depth(depth), lang);
    event_loop::run(&mut app).map_err(|error| msg!("terminal-failed", error = format!("{error:#}")).into())
}
