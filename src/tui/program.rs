//! The program that is open: its text, what is wrong with it, and its run.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use encoding_rs::Encoding;

use super::CATALOGUE;
use super::document::{Document, file_name};
use super::document::{Stamp, stamp};
use super::run::Run;
use super::stops::Stops;
use super::syntax::Highlighter;
use crate::debugger::{Limits, Session, State};
use crate::files::{self, Choice, Example, Setup};
use crate::files::{Loaded, Neighbours};
use crate::machine::{Diagnostics, Problem, Source};
use crate::store::{Memory, StoredStop};
use crate::teaching::Subject;
use crate::text::Lang;
use std::collections::BTreeMap;
use std::collections::HashMap;

/// What the command line asks of the IDE.
#[derive(Default)]
pub struct Request {
    /// With none, it opens on the start screen.
    pub path: Option<PathBuf>,
    /// The path names a lesson.
    pub is_lesson: bool,
    pub machine: Option<String>,
    pub encoding: Option<&'static Encoding>,
    pub setup: Setup,
    pub limits: Limits,
    pub lang: Lang,
    pub theme: Option<String>,
    pub ascii: bool,
}

pub struct Program {
    pub document: Document,
    pub choice: Choice,
    /// The text as it was last checked, which `diagnostics` and the run point into.
    pub source: Rc<Source>,
    pub highlighter: RefCell<Highlighter>,
    /// For other texts that the machine shows, by their grammars.
    pub other_highlighters: RefCell<HashMap<&'static str, Highlighter>>,
    /// The other files that the text names, as they were when it was checked.
    depends_on: Vec<(PathBuf, Stamp)>,
    /// A recording or a lesson brings them with it, and reads none.
    own_files: Option<BTreeMap<String, String>>,
    pub diagnostics: Diagnostics,
    /// `None` while the text has errors, and from an edit until the editor is left.
    pub run: Option<Run>,
    /// The breakpoints, while there is no run.
    pub stops: Stops,
    pub setup: Setup,
    /// The part of `setup` that was made in the IDE. Flags are for one run, and are not remembered.
    pub own_setup: Setup,
    /// It has never been saved and was made from a template, so it opens in the editor.
    pub is_new: bool,
    /// The revision of the text that `run` and `stops` belong to.
    revision: u64,
}

impl Program {
    pub fn of(document: Document, choice: Choice) -> Self {
        Self {
            source: Rc::new(Source::new(&document.name, "")),
            document,
            choice,
            highlighter: RefCell::new(Highlighter::new(choice.language.grammar)),
            other_highlighters: RefCell::default(),
            depends_on: Vec::new(),
            own_files: None,
            diagnostics: Diagnostics::default(),
            run: None,
            stops: Stops::default(),
            setup: Setup::default(),
            own_setup: Setup::default(),
            is_new: false,
            revision: 0,
        }
    }

    pub fn from_template(choice: Choice, lang: Lang) -> Self {
        let (sign, words) = (choice.language.comment, msg!("template-comment").text(lang));
        // Where comments need no sign, punctuation may be code.
        let comment = if sign.is_empty() {
            words.replace(|mark: char| mark.is_ascii_punctuation(), "")
        } else {
            format!("{sign} {words}")
        };
        let text = format!("{comment}\n{}", choice.language.template);
        let mut document =
            Document::untitled(&format!("program.{}", choice.extension()), &text, choice.language);
        document.editor.buffer.move_to(document.editor.buffer.end(), false);
        Self { is_new: true, ..Self::of(document, choice) }
    }

    pub fn from_sample(Example { choice, sample }: Example) -> Self {
        Self::of(Document::untitled(sample.file, sample.text, choice.language), choice)
    }

    pub fn of_subject(subject: &Subject) -> Self {
        let document = Document::untitled(&subject.name, &subject.text, subject.choice.language);
        Self {
            setup: subject.setup.clone(),
            own_files: Some(subject.files.clone()),
            ..Self::of(document, subject.choice)
        }
    }

    /// The present text, with all that it needs to start.
    pub fn subject(&self) -> Subject {
        let setup = self.setup_for_this_level();
        Subject::of(self.choice, &self.load(&setup), &setup)
    }

    /// A file, a sample by its name, or a new program at a path that tells its machine.
    pub fn open(
        path: &Path,
        machine: Option<&str>,
        encoding: Option<&'static Encoding>,
        lang: Lang,
    ) -> Result<Self, Problem> {
        if let Some(example) = Example::for_path(path, machine) {
            return Ok(Self::from_sample(example));
        }
        let name = file_name(path);
        let can_be_made = !path.exists()
            && std::path::absolute(path).is_ok_and(|path| path.parent().is_some_and(Path::is_dir));
        if let Ok(choice) = Choice::of(machine, &name, "")
            && can_be_made
        {
            let mut program = Self::from_template(choice, lang);
            (program.document.path, program.document.name) = (std::path::absolute(path).ok(), name);
            return Ok(program);
        }
        let (_, decoded) = files::read_program(path, machine, encoding)?;
        let choice = Choice::of(machine, &name, &decoded.text)?;
        let mut document = Document::at(path, &decoded, choice.language);
        document.chosen_encoding = encoding;
        Ok(Self::of(document, choice))
    }

    pub fn lines(&self) -> &[String] {
        self.document.editor.buffer.lines()
    }

    /// Drops the run if the text has changed under it. Returns whether it has.
    pub fn notice_edits(&mut self) -> bool {
        let revision = self.document.editor.buffer.revision();
        if std::mem::replace(&mut self.revision, revision) == revision {
            return false;
        }
        self.end_run();
        self.stops.follow(self.document.editor.buffer.lines());
        true
    }

    fn end_run(&mut self) {
        if let Some(run) = self.run.take() {
            let lines: Vec<String> = self.source.text().split('\n').map(String::from).collect();
            self.stops = Stops::new(StoredStop::all_of(run.session.breakpoints(), &lines), &lines);
        }
    }

    pub fn load(&self, setup: &Setup) -> Loaded {
        let document = &self.document;
        let on_disk =
            || Neighbours::of(document.path.as_deref().unwrap_or(Path::new("")), document.chosen_encoding);
        let neighbours = self.own_files.clone().map_or_else(on_disk, Neighbours::Given);
        self.choice.load(Source::new(&document.name, document.editor.buffer.text()), setup, &neighbours)
    }

    /// Whether a file that the text names has changed since it was checked.
    pub fn is_outdated(&self) -> bool {
        self.depends_on.iter().any(|(path, old)| stamp(path) != *old)
    }

    /// Brings the diagnostics up to date.
    pub fn check(&mut self) -> Option<State> {
        let loaded = self.load(&self.setup_for_this_level());
        self.depends_on = loaded.paths.into_iter().map(|path| (path.clone(), stamp(&path))).collect();
        (self.source, self.diagnostics) = (loaded.source, loaded.diagnostics);
        if self.is_generated() {
            // Their places are in a listing that is not on the screen.
            self.diagnostics = Diagnostics::default();
        }
        if let Some(note) = &self.document.note {
            self.diagnostics.note(note.clone());
        }
        loaded.start
    }

    /// The machine has made a listing of the text, as of a compiler's JSON.
    fn is_generated(&self) -> bool {
        !self.source.text().split('\n').eq(self.lines())
    }

    /// Starts a new run of the present text. Returns why any breakpoint had to go.
    pub fn reload(&mut self, limits: Limits) -> Vec<Problem> {
        self.notice_edits();
        self.end_run();
        let mut start = self.check();
        if self.is_generated() {
            self.document.become_listing(self.source.text(), self.choice.extension());
            self.notice_edits();
            start = self.check();
        }
        let Some(start) = start else { return Vec::new() };
        let mut session = Session::new(start, limits);
        let dropped = std::mem::take(&mut self.stops).hand_over(&mut session);
        self.run = Some(Run::new(session));
        dropped
    }

    /// Goes over to the machine's twin, and runs that to the same statement.
    pub fn switch_level(&mut self, limits: Limits) -> Result<(), Problem> {
        let twin = self.run.as_ref().and_then(|run| run.session.present().machine.twin());
        let choice = Choice::of(
            Some(twin.ok_or_else(|| msg!("no-twin"))?.0),
            &format!(".{}", self.choice.extension()),
            "",
        )?;
        let old = std::mem::replace(&mut self.choice, choice);
        let loaded = self.load(&self.setup_for_this_level());
        let Some(start) = loaded.start else {
            self.choice = old;
            return Err(loaded
                .diagnostics
                .first_error()
                .map_or(msg!("no-twin").into(), |error| error.problem.clone()));
        };
        let cues = self.run.as_mut().map(|run| run.session.script_for_twin(&start)).unwrap_or_default();
        self.reload(Limits { max_steps: None, ..limits });
        self.run.iter_mut().for_each(|run| run.session.follow(cues.clone()));
        Ok(())
    }

    /// An option that only the twin has waits for the way back, unless the run could not be the same without it.
    fn setup_for_this_level(&self) -> Setup {
        let twins = || Choice::all().filter(|other| other.extension() == self.choice.extension());
        let is_twins = |key: &str| {
            self.choice.option_for(key).is_none()
                && twins().any(|twin| twin.option_for(key).is_some_and(|spec| spec.prefix().is_none()))
        };
        let options = self
            .setup
            .options
            .iter()
            .filter(|option| !is_twins(option.split('=').next().unwrap_or_default()))
            .cloned()
            .collect();
        Setup { options, ..self.setup.clone() }
    }

    pub fn recall(&mut self, memory: Memory) {
        self.stops = Stops::recalled(memory.stops, self.lines());
        self.own_setup = Setup {
            options: memory.options,
            presets: memory.presets,
            input: memory.input.map(String::into_bytes),
        };
        self.setup = self.own_setup.clone();
    }

    pub fn memory(&self) -> Memory {
        let stops: Vec<StoredStop> = match &self.run {
            Some(run) => StoredStop::all_of(run.session.breakpoints(), self.lines()),
            None => self.stops.list.clone(),
        };
        let Setup { options, presets, input } = self.own_setup.clone();
        Memory {
            stops,
            options,
            presets,
            input: input.and_then(|bytes| String::from_utf8(bytes).ok()),
            ..Memory::default()
        }
    }
}
