//! The program that is open: its text, what is wrong with it, and its run.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use encoding_rs::Encoding;

use super::run::Run;
use super::syntax::Highlighter;
use crate::debugger::{Limits, Session};
use crate::files::{self, Choice, Setup};
use crate::machine::{Diagnostics, Problem, Source};

/// What the command line asks the IDE to open.
#[derive(Default)]
pub struct Request {
    pub path: PathBuf,
    pub machine: Option<String>,
    pub encoding: Option<&'static Encoding>,
    pub setup: Setup,
    pub limits: Limits,
}

pub struct Program {
    pub name: String,
    pub choice: Choice,
    pub source: Rc<Source>,
    pub lines: Vec<String>,
    pub highlighter: RefCell<Highlighter>,
    pub diagnostics: Diagnostics,
    /// `None` while the text has errors.
    pub run: Option<Run>,
}

impl Program {
    pub fn open(request: &Request) -> Result<Self, Problem> {
        let decoded = files::read_text(&request.path, request.encoding)?;
        let name = request.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let choice = Choice::of(request.machine.as_deref(), &name, &decoded.text)?;
        let mut loaded = choice.load(Source::new(&name, &decoded.text), &request.setup);
        if let Some(note) = decoded.note() {
            loaded.diagnostics.note(note);
        }
        Ok(Self {
            name,
            choice,
            lines: (1..=loaded.source.line_count()).map(|line| loaded.source.line(line).to_owned()).collect(),
            source: loaded.source,
            highlighter: RefCell::new(Highlighter::new(choice.language.grammar)),
            diagnostics: loaded.diagnostics,
            run: loaded.start.map(|start| Run::new(Session::new(start, request.limits))),
        })
    }
}
