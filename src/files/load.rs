//! Chooses the machine for a text, and loads the text on it.

use std::rc::Rc;

use super::CATALOGUE;
use super::neighbours::{Neighbours, Reader};
use crate::debugger::State;
use crate::machine::OptionSpec;
use crate::machine::{Diagnostics, Language, Load, MachineKind, Problem, Source, Topic};
use crate::machines;
use crate::text::{Message, excerpt};
use std::collections::BTreeMap;
use std::path::PathBuf;

/// A machine, and which of its languages a file is in.
#[derive(Clone, Copy)]
pub struct Choice {
    pub kind: &'static MachineKind,
    pub language: &'static Language,
}

/// How a program is to be started.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    /// `KEY=VALUE` each.
    pub options: Vec<String>,
    /// `PLACE=VALUE` each.
    pub presets: Vec<String>,
    /// The whole input; `None` if it comes while the program runs.
    pub input: Option<Vec<u8>>,
}

pub struct Loaded {
    pub source: Rc<Source>,
    pub diagnostics: Diagnostics,
    /// `None` if the program is rejected.
    pub start: Option<State>,
    /// The other files that it has read, by the paths that it knows them by.
    pub included: BTreeMap<String, Rc<Source>>,
    /// The paths on the disk that it depends on.
    pub paths: Vec<PathBuf>,
}

impl Loaded {
    /// The start, or the first error with its line.
    pub fn take_start(&mut self) -> Result<State, Problem> {
        self.start.take().ok_or_else(|| {
            match self.diagnostics.first_error().map(|error| (error.span, error.problem.clone())) {
                Some((Some(span), problem)) => problem
                    .within(|cause| msg!("on-line", line = self.source.line_of(span.start), cause = cause)),
                Some((None, problem)) => problem,
                None => crate::debugger::Status::Rejected.name().into(),
            }
        })
    }
}

impl Choice {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        machines::all().flat_map(|kind| kind.languages.iter().map(move |language| Self { kind, language }))
    }

    /// `--machine` decides, then the file's extension, then its content.
    pub fn of(machine: Option<&str>, file_name: &str, text: &str) -> Result<Self, Problem> {
        let ids = || machines::all().map(|kind| kind.id);
        let known = ids().collect::<Vec<&str>>().join(", ");
        if let Some(id) = machine.filter(|&id| ids().all(|known| known != id)) {
            return Err(
                Problem::hinted(msg!("unknown-machine", id = excerpt(id), known = known)).suggest(id, ids())
            );
        }
        let candidates = Self::all().filter(|choice| machine.is_none_or(|id| id == choice.kind.id));
        let found = candidates
            .clone()
            .find(|choice| choice.owns(file_name))
            .or_else(|| candidates.clone().find(|choice| (choice.language.recognises)(text)))
            .or_else(|| machine.and_then(|_| candidates.last()));
        found.ok_or_else(|| {
            let extensions: Vec<String> =
                Self::all().map(|choice| format!(".{}", choice.extension())).collect();
            Problem::hinted(msg!(
                "which-machine",
                path = file_name,
                extensions = extensions.join(", "),
                known = known
            ))
        })
    }

    pub fn extension(self) -> &'static str {
        self.language.extensions[0]
    }

    pub fn describe(self) -> Message {
        let about = Message::new(self.kind.catalogue, format!("language-{}", self.extension()));
        msg!("machine-and-language", machine = self.kind.name(), about = about, extension = self.extension())
    }

    pub fn explain(self, topic: &Topic) -> Message {
        Message::new(self.kind.catalogue, format!("topic-{}", topic.name))
    }

    /// Whether a file's name has this language's extension. Notepad adds `.txt` to what it is told.
    pub fn owns(self, file_name: &str) -> bool {
        let name = file_name.to_lowercase();
        let extension = name.strip_suffix(".txt").unwrap_or(&name).rsplit_once('.');
        extension.is_some_and(|(_, extension)| self.language.extensions.contains(&extension))
    }

    pub fn load(self, source: Source, setup: &Setup, neighbours: &Neighbours) -> Loaded {
        let mut files = Reader::new(neighbours);
        let (source, mut diagnostics) = (Rc::new(source), Diagnostics::default());
        let mut options = Vec::new();
        for option in &setup.options {
            match self.option(option) {
                Ok(pair) => options.push(pair),
                Err(problem) => diagnostics.error(None, problem),
            }
        }
        let mut load = Load {
            source,
            language: self.language,
            options: &options,
            presets: &setup.presets,
            files: &mut files,
            diagnostics: &mut diagnostics,
        };
        let mut start = (self.kind.load)(&mut load).map(State::new);
        let source = load.source;
        super::pasted::point_out(&source, self.language, &mut diagnostics);
        if let Some(state) = &mut start {
            for problem in setup.presets.iter().filter_map(|preset| state.preset(preset).err()) {
                diagnostics.error(None, problem);
            }
            state.machine.finish_setup();
            if setup.input.as_ref().is_some_and(|input| !input.is_empty()) && !state.machine.has_console() {
                diagnostics.warning(None, msg!("input-unread", machine = self.kind.name()));
            }
            if let Some(input) = &setup.input {
                state.console.feed(input);
                state.console.close();
            }
        }
        files.notes.into_iter().for_each(|note| diagnostics.note(note));
        Loaded {
            source,
            start: start.filter(|_| !diagnostics.has_errors()),
            diagnostics,
            included: files.read,
            paths: files.tried,
        }
    }

    /// The option that a key belongs to.
    pub fn option_for(self, key: &str) -> Option<&'static OptionSpec> {
        let of_family = |spec: &&OptionSpec| {
            spec.prefix().is_some_and(|prefix| key.len() > prefix.len() && key.starts_with(prefix))
        };
        self.kind
            .options
            .iter()
            .find(|spec| spec.key == key)
            .or_else(|| self.kind.options.iter().find(of_family))
    }

    fn option(self, text: &str) -> Result<(&'static str, String, String), Problem> {
        let keys = || self.kind.options.iter().map(|option| option.key);
        match text.split_once('=') {
            Some((key, value)) if let Some(spec) = self.option_for(key.trim()) => {
                Ok((spec.key, key.trim().into(), value.into()))
            }
            Some((key, _)) => {
                let known = keys().collect::<Vec<&str>>().join(", ");
                let message =
                    msg!("unknown-option", key = excerpt(key), machine = self.kind.name(), known = known);
                Err(Problem::from(message).suggest(key, keys()))
            }
            None => Err(Problem::hinted(msg!("option-needs-value", text = excerpt(text)))),
        }
    }
}
