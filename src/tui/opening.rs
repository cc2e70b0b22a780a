//! What a path turns out to be: a program, a recording or a lesson.

use std::path::Path;

use encoding_rs::Encoding;

use super::app::App;
use super::program::Program;
use crate::files::{self, Setup};
use crate::machine::Problem;
use crate::store;
use crate::store::Stored;
use crate::teaching::{Lesson, Recording, is_lesson, is_recording};
use crate::text::Lang;

pub enum Opening {
    Program(Program),
    Recording(Program, Box<Recording>),
    Lesson(Box<Lesson>),
}

impl Opening {
    pub fn of(
        path: &Path,
        machine: Option<&str>,
        encoding: Option<&'static Encoding>,
        lang: Lang,
    ) -> Result<Self, Problem> {
        let (name, text) = (
            path.display().to_string(),
            path.is_file().then(|| files::read_text(path, encoding).ok()).flatten(),
        );
        match text.map(|decoded| decoded.text) {
            Some(text) if is_lesson(&name, &text) => {
                Lesson::open(path).map(|lesson| Self::Lesson(lesson.into()))
            }
            Some(text) if is_recording(&name, &text) => {
                let recording: Recording = store::parse(&name, &text)?;
                let subject = recording.subject()?;
                recording.replay(&mut crate::debugger::Session::new(subject.start()?, Default::default()))?;
                Ok(Self::Recording(Program::of_subject(&subject), recording.into()))
            }
            _ if store::is_ron(&name) => Recording::read(path)
                .and_then(|_| Program::open(path, machine, encoding, lang))
                .map(Self::Program),
            _ => Program::open(path, machine, encoding, lang).map(Self::Program),
        }
    }
}

impl App {
    /// `flags` are for a program; the others bring their own.
    pub fn take_up(&mut self, opening: Opening, flags: &Setup) {
        match opening {
            Opening::Program(program) => self.open(program, flags),
            Opening::Lesson(lesson) => self.begin_lesson(*lesson),
            Opening::Recording(program, recording) => {
                self.adopt(program, &Setup::default());
                self.notice = None;
                if let Some(Err(problem)) =
                    self.program.run.as_mut().map(|run| recording.replay(&mut run.session))
                {
                    self.alert(problem);
                }
            }
        }
    }
}
