//! All that the IDE knows between two frames.

use std::time::Instant;

use super::actions::Keymap;
use super::line_edit::LineEdit;
use super::notation::Notation;
use super::overlays::Overlay;
use super::panes::PaneId;
use super::program::Program;
use super::prompt::Prompt;
use super::run::Run;
use super::screen::Screen;
use super::theme::{Role, Theme};
use crate::machine::Problem;
use crate::text::{Lang, Message};

pub struct App {
    pub lang: Lang,
    pub theme: Theme,
    pub keymap: Keymap,
    pub notation: Notation,
    pub program: Program,
    pub screen: Screen,
    /// The last one has the keys.
    pub overlays: Vec<Box<dyn Overlay>>,
    pub prompt: Option<Prompt>,
    /// The lines entered at the prompt, oldest first.
    pub history: Vec<String>,
    /// The console's input line.
    pub input: LineEdit,
    /// The answer to the last key.
    pub notice: Option<(String, Role)>,
    pub wishes: Vec<Wish>,
}

/// What only the event loop can do.
#[derive(Debug, PartialEq)]
pub enum Wish {
    Quit,
    Suspend,
}

impl App {
    pub fn new(program: Program, theme: Theme, lang: Lang) -> Self {
        Self {
            lang,
            theme,
            keymap: Keymap::default(),
            notation: Notation::default(),
            program,
            screen: Screen::default(),
            overlays: Vec::new(),
            prompt: None,
            history: Vec::new(),
            input: LineEdit::default(),
            notice: None,
            wishes: Vec::new(),
        }
    }

    pub fn tell(&mut self, message: Message) {
        self.notice = Some((message.text(self.lang), Role::Key));
    }

    pub fn complain(&mut self, problem: impl Into<Problem>) {
        self.notice = Some((problem.into().text(self.lang), Role::Error));
    }

    /// A motion is under way that takes more than a turn.
    pub fn is_busy(&self) -> bool {
        self.program.run.as_ref().is_some_and(|run| run.session.is_moving())
    }

    /// When `tick` next has something to do.
    pub fn due_at(&self, now: Instant) -> Option<Instant> {
        self.program.run.as_ref()?.due_at(now)
    }

    /// Does a turn of whatever is due. Returns whether the screen is out of date.
    pub fn tick(&mut self, now: Instant) -> bool {
        let Some(run) = self.program.run.as_mut().filter(|run| run.due_at(now).is_some_and(|due| due <= now))
        else {
            return false;
        };
        if run.advance(now) && self.program.run.as_ref().is_some_and(Run::is_waiting) {
            self.screen.lend_focus(PaneId::Console);
        }
        true
    }
}
