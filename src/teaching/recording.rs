//! A run in one file: the program, all that came from outside, and where the user stood.
//!
//! It holds no state of the machine. Opening it runs the program again.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::CATALOGUE;
use crate::debugger::{Bookmark, Cue, Event, Expr, Motion, Session, State, Status};
use crate::files::{self, Choice, Loaded, Neighbours, Setup};
use crate::machine::{Problem, Source, from_hex, to_hex};
use crate::store::{self, Stored, StoredStop};

const FIRST_LINE: &str = "// A tapescope recording.";

/// A program with all that it needs to start.
#[derive(Clone)]
pub struct Subject {
    pub choice: Choice,
    pub name: String,
    pub text: String,
    pub files: BTreeMap<String, String>,
    pub setup: Setup,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Recording {
    version: u32,
    name: String,
    machine: String,
    /// The extension that names it.
    language: String,
    options: Vec<String>,
    presets: Vec<String>,
    input: Option<Bytes>,
    changes: Vec<(u64, Change)>,
    stops: Vec<StoredStop>,
    pub bookmarks: Vec<Bookmark>,
    pub step: u64,
    /// The next step had been tried, and could not be made.
    blocked: bool,
    source: String,
    files: BTreeMap<String, String>,
}

impl Stored for Recording {
    const VERSION: u32 = 1;
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
enum Bytes {
    Text(String),
    Hex(String),
}

#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
enum Change {
    /// Places and their values, as expressions spell them.
    Set(Vec<(String, String)>),
    Input(Bytes),
    Eof,
    Command(String, String),
}

impl Bytes {
    fn of(bytes: &[u8]) -> Self {
        str::from_utf8(bytes).map_or_else(|_| Self::Hex(to_hex(bytes)), |text| Self::Text(text.into()))
    }

    fn bytes(&self) -> Result<Vec<u8>, Problem> {
        match self {
            Self::Text(text) => Ok(text.clone().into_bytes()),
            Self::Hex(text) => from_hex(text).map(|(byte, _)| byte).collect(),
        }
    }
}

/// By its first line, whatever its name; or by its extension, if that line is damaged.
pub fn is_recording(name: &str, text: &str) -> bool {
    text.trim_start().starts_with(FIRST_LINE) || (store::is_ron(name) && !super::is_lesson(name, text))
}

impl Subject {
    pub fn of(choice: Choice, loaded: &Loaded, setup: &Setup) -> Self {
        let name =
            Path::new(loaded.source.name()).file_name().unwrap_or_default().to_string_lossy().into_owned();
        let files =
            loaded.included.iter().map(|(path, source)| (path.clone(), source.text().to_owned())).collect();
        Self { choice, name, text: loaded.source.text().to_owned(), files, setup: setup.clone() }
    }

    /// It reads no file.
    pub fn load(&self) -> Loaded {
        self.choice.load(
            Source::new(&self.name, &self.text),
            &self.setup,
            &Neighbours::Given(self.files.clone()),
        )
    }

    pub fn start(&self) -> Result<State, Problem> {
        self.load().take_start()
    }
}

impl Recording {
    pub fn of(subject: &Subject, session: &Session) -> Self {
        let names = session.present().machine.names();
        let change = |event: &Event| match event {
            Event::Set(writes) => Change::Set(
                writes.iter().map(|(place, value)| (place.spelling(&names), value.to_string())).collect(),
            ),
            Event::Input(bytes) => Change::Input(Bytes::of(bytes)),
            Event::EndOfInput => Change::Eof,
            Event::Command { name, arguments } => Change::Command(name.clone(), arguments.clone()),
        };
        let Subject { choice, name, text, files, setup } = subject.clone();
        Self {
            version: Self::VERSION,
            name,
            machine: choice.kind.id.into(),
            language: choice.extension().into(),
            options: setup.options,
            presets: setup.presets,
            input: setup.input.as_deref().map(Bytes::of),
            changes: session.events().iter().map(|(step, event)| (*step, change(event))).collect(),
            stops: StoredStop::all_of(session.breakpoints(), &text.lines().collect::<Vec<&str>>()),
            bookmarks: session.bookmarks.clone(),
            step: session.present().step,
            blocked: matches!(session.stop().status, Status::Faulted | Status::Hung | Status::Waiting),
            source: text,
            files,
        }
    }

    pub fn takes_no_flags() -> Problem {
        Problem::hinted(msg!("has-own-setup"))
    }

    /// The only file that it replaces is another recording.
    pub fn save(&self, path: &Path) -> Result<(), Problem> {
        let is_other = |bytes: Vec<u8>| {
            !bytes.trim_ascii().is_empty()
                && !String::from_utf8_lossy(&bytes[..bytes.len().min(100)]).contains(FIRST_LINE)
        };
        if path.is_file() && files::read_bytes(path).map_or(true, is_other) {
            return Err(Problem::hinted(msg!("not-a-recording", path = path.display().to_string())));
        }
        files::write_bytes(path, format!("{FIRST_LINE}\n{}", self.to_text()?).as_bytes())
    }

    pub fn subject(&self) -> Result<Subject, Problem> {
        let choice = Choice::of(Some(&self.machine), &format!(".{}", self.language), "")?;
        let setup = Setup {
            options: self.options.clone(),
            presets: self.presets.clone(),
            input: self.input.as_ref().map(Bytes::bytes).transpose()?,
        };
        // A name is only ever a name, wherever it would lead as a path.
        let name = self.name.rsplit(['/', '\\']).next().unwrap_or_default().to_owned();
        let files =
            self.files.iter().map(|(path, text)| (path.clone(), files::with_line_feeds(text))).collect();
        Ok(Subject { choice, name, text: files::with_line_feeds(&self.source), files, setup })
    }

    /// Sets a new session of the subject on its way to the recorded step.
    pub fn replay(&self, session: &mut Session) -> Result<(), Problem> {
        let damaged = |problem: Problem| problem.within(|cause| msg!("damaged", cause = cause));
        if !self.changes.is_sorted_by_key(|(step, _)| *step) {
            return Err(damaged(msg!("changes-out-of-order").into()));
        }
        let mut cues = Vec::new();
        for (step, change) in &self.changes {
            cues.extend([Cue::Reach(*step), Cue::Apply(change.event(session.present()).map_err(damaged)?)]);
        }
        cues.extend(
            self.bookmarks
                .iter()
                .map(|bookmark| bookmark.step)
                .max()
                .map(|last| Cue::Move(Motion::Goto(last))),
        );
        cues.push(Cue::Reach(self.step));
        cues.extend(self.blocked.then_some(Cue::Push));
        cues.push(Cue::Mark(self.bookmarks.clone()));
        self.stops.iter().try_for_each(|stop| stop.add_to(session)).map_err(damaged)?;
        session.follow(cues);
        Ok(())
    }
}

impl Change {
    fn event(&self, start: &State) -> Result<Event, Problem> {
        let write = |(place, value): &(String, String)| {
            let value = Expr::parse_nameless(value)
                .ok_or_else(|| msg!("bad-value", text = crate::text::excerpt(value)))?
                .eval(start)?;
            Expr::parse(place, &*start.machine)?.assignments(value, start)
        };
        Ok(match self {
            Self::Set(writes) => {
                Event::Set(writes.iter().map(write).collect::<Result<Vec<_>, Problem>>()?.concat())
            }
            Self::Input(bytes) => Event::Input(bytes.bytes()?),
            Self::Eof => Event::EndOfInput,
            Self::Command(name, arguments) => {
                Event::Command { name: name.clone(), arguments: arguments.clone() }
            }
        })
    }
}
