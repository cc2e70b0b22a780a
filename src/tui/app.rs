//! All that the IDE knows between two frames.

use std::path::PathBuf;
use std::time::Instant;

use super::CATALOGUE;
use super::actions::Keymap;
use super::chores::Chores;
use super::course::Course;
use super::line_edit::LineEdit;
use super::notation::Notation;
use super::opening::Opening;
use super::overlays::Overlay;
use super::overlays::question::Question;
use super::overlays::start::Start;
use super::panes::PaneId;
use super::pictures::Pictures;
use super::program::{Program, Request};
use super::prompt::Prompt;
use super::screen::Screen;
use super::theme::{Depth, Role, Theme};
use crate::debugger::Limits;
use crate::files::Choice;
use crate::files::Setup;
use crate::machine::Problem;
use crate::store::Store;
use crate::teaching::{Lesson, Recording};
use crate::text::{Lang, Message};

pub struct App {
    pub lang: Lang,
    pub theme: Theme,
    pub keymap: Keymap,
    pub notation: Notation,
    pub depth: Depth,
    /// Borders and arrows are drawn in ASCII.
    pub ascii: bool,
    pub store: Store,
    pub limits: Limits,
    pub working_folder: PathBuf,
    pub program: Program,
    /// Until the user opens one, `program` is a stand-in behind the start screen.
    pub has_program: bool,
    pub course: Option<Course>,
    pub pictures: Pictures,
    pub chores: Chores,
    /// A terminal takes text for the system's clipboard, but does not give it back.
    pub clipboard: String,
    pub last_query: String,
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
    /// The last complaint, for a caller with no screen.
    pub failure: Option<Problem>,
    pub wishes: Vec<Wish>,
}

/// What only the event loop can do.
#[derive(Debug, PartialEq)]
pub enum Wish {
    Quit,
    Suspend,
    Copy(String),
}

impl App {
    /// Fails on a wrong call. What is wrong with the settings is shown on the first screen.
    pub fn start(request: &Request, store: Store, depth: Depth, needs_ascii: bool) -> Result<Self, Problem> {
        let (machine, lang) = (request.machine.as_deref(), request.lang);
        let opening = request
            .path
            .as_deref()
            .map(|path| match request.is_lesson {
                true => Lesson::open(path).map(|lesson| Opening::Lesson(lesson.into())),
                false => Opening::of(path, machine, request.encoding, lang),
            })
            .transpose()?;
        if matches!(opening, Some(Opening::Recording(..)))
            && (request.setup != Setup::default() || machine.is_some())
        {
            return Err(Recording::takes_no_flags());
        }
        let stand_in = Choice::of(machine.or(crate::machines::all().next().map(|kind| kind.id)), "", "")?;
        let (settings, broken) = store.settings();
        let mut app = Self {
            lang,
            theme: Theme::for_depth(depth),
            keymap: Keymap::default(),
            notation: Notation::default(),
            depth,
            ascii: request.ascii || settings.ascii.unwrap_or(needs_ascii),
            limits: request.limits,
            working_folder: std::env::current_dir().unwrap_or_default(),
            program: Program::from_template(stand_in, lang),
            course: None,
            pictures: Pictures::default(),
            failure: None,
            has_program: false,
            chores: Chores::new(store.keeper()),
            store,
            clipboard: String::new(),
            last_query: String::new(),
            screen: Screen::default(),
            overlays: Vec::new(),
            prompt: None,
            history: Vec::new(),
            input: LineEdit::default(),
            notice: None,
            wishes: Vec::new(),
        };
        app.keymap.spells_arrows = app.ascii;
        let complaints = app.apply_settings(&settings);
        if let Some(name) = &request.theme {
            app.use_theme(name)?;
        }
        match opening {
            Some(opening) => app.take_up(opening, &request.setup),
            None if request.is_lesson => app.show(Start::new(&app.store).on_lessons()),
            None => app.show(Start::new(&app.store)),
        }
        for problem in broken.into_iter().chain(complaints).take(3) {
            app.alert(problem);
        }
        Ok(app)
    }

    pub fn show(&mut self, overlay: impl Overlay + 'static) {
        self.overlays.push(Box::new(overlay));
    }

    /// For a problem that must be read before going on.
    pub fn alert(&mut self, problem: Problem) {
        self.show(Question::new(msg!("alert-title"), problem).choice(msg!("choice-ok"), |_| {}));
    }

    pub fn tell(&mut self, message: Message) {
        self.notice = Some((message.text(self.lang), Role::Key));
    }

    pub fn complain(&mut self, problem: impl Into<Problem>) {
        self.notice = Some((self.failure.insert(problem.into()).text(self.lang), Role::Error));
    }

    /// A motion is under way that takes more than a turn.
    pub fn is_busy(&self) -> bool {
        self.program.run.as_ref().is_some_and(|run| run.session.is_moving())
    }

    /// When `tick` next has something to do.
    pub fn due_at(&self, now: Instant) -> Option<Instant> {
        self.program
            .run
            .as_ref()
            .and_then(|run| run.due_at(now))
            .into_iter()
            .chain(self.chores_due_at())
            .chain(self.is_surveying().then_some(now))
            .min()
    }

    /// Does a turn of whatever is due. Returns whether the screen is out of date.
    pub fn tick(&mut self, now: Instant) -> bool {
        let mut stale = self.do_chores(now);
        if let Some(run) =
            self.program.run.as_mut().filter(|run| run.due_at(now).is_some_and(|due| due <= now))
        {
            if run.advance(now) && run.wants_input() {
                self.screen.lend_focus(PaneId::Console);
            }
            stale = true;
        }
        self.watch_task();
        self.survey() || stale
    }
}
