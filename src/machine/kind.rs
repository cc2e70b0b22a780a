//! A kind of machine: what the shell knows of it before any program is loaded.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{CATALOGUE, Diagnostics, Machine, Problem, Source, Topic};
use crate::text::{Catalogue, Message, excerpt};

pub struct MachineKind {
    /// What `--machine` takes.
    pub id: &'static str,
    /// Holds `machine-ID`, `option-KEY`, `language-EXTENSION`, `sample-NAME` and `topic-NAME`.
    pub catalogue: &'static Catalogue,
    /// The last is the one assumed when nothing else tells.
    pub languages: &'static [Language],
    pub options: &'static [OptionSpec],
    /// What `build --emit` takes.
    pub forms: &'static [&'static str],
    pub samples: &'static [Sample],
    /// Reports all that it finds wrong, and gives a machine unless that includes an error.
    pub load: fn(&mut Load<'_>) -> Option<Box<dyn Machine>>,
}

impl MachineKind {
    pub fn name(&self) -> Message {
        Message::new(self.catalogue, format!("machine-{}", self.id))
    }
}

/// One of the notations that a machine's programs come in.
pub struct Language {
    /// In lower case; the first also names the language.
    pub extensions: &'static [&'static str],
    pub content: Content,
    /// A `.sublime-syntax` grammar.
    pub grammar: &'static str,
    /// What begins a comment that runs to the line's end; empty if comments need no sign.
    pub comment: &'static str,
    /// A short program to start from; empty if nobody writes this language by hand.
    pub template: &'static str,
    /// Short enough for one screen.
    pub reference: &'static [Topic],
    /// Whether a text whose extension says nothing looks like this language.
    pub recognises: fn(&str) -> bool,
    /// Programs for the suite that every machine passes.
    #[cfg(test)]
    pub random_programs: fn() -> proptest::strategy::BoxedStrategy<String>,
}

/// What a language's files hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Text,
    /// Text whose comments may be any bytes.
    AnyBytes,
    /// Bytes, which the loader gets as text for [`super::from_hex`].
    Binary,
}

pub struct OptionSpec {
    /// Capitals at its end stand for whatever the user puts there, as in `portN`.
    pub key: &'static str,
    pub default: &'static str,
}

impl OptionSpec {
    /// What stands before the capitals, if the key has any.
    pub fn prefix(&self) -> Option<&'static str> {
        Some(self.key.trim_end_matches(|letter: char| letter.is_ascii_uppercase()))
            .filter(|&prefix| prefix != self.key)
    }
}

/// Gives a loader the other files that a program names.
pub trait Files {
    fn read(&mut self, path: &str, origin: Origin) -> Result<Rc<Source>, Problem>;
}

/// Who names a file, and so where its path starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// From the program's folder.
    Program,
    /// From the working folder.
    Call,
}

pub struct Sample {
    /// Its file under `sample-programs/MACHINE/`.
    pub file: &'static str,
    pub text: &'static str,
}

/// A request to load a program, and the place for what the loader has to say.
pub struct Load<'a> {
    /// A loader may put a readable listing in place of a generated file. Its spans are then in that.
    pub source: Rc<Source>,
    pub language: &'static Language,
    /// Each as its [`OptionSpec::key`], the key as it was given, and the value.
    pub options: &'a [(&'static str, String, String)],
    /// The starting values, `PLACE=VALUE` each. The shell applies them once the program is loaded.
    pub presets: &'a [String],
    pub files: &'a mut dyn Files,
    pub diagnostics: &'a mut Diagnostics,
}

impl<'a> Load<'a> {
    /// The value that was given last for an option.
    pub fn option(&self, spec: &OptionSpec) -> Option<&'a str> {
        self.family(spec).next_back().map(|(_, value)| value)
    }

    /// Every option of a key with capitals: what was put in their place, and the value.
    pub fn family(&self, spec: &OptionSpec) -> impl DoubleEndedIterator<Item = (&'a str, &'a str)> + use<'a> {
        let (wanted, skipped) = (spec.key, spec.prefix().map_or(0, str::len));
        self.options
            .iter()
            .filter(move |(known, ..)| *known == wanted)
            .map(move |(_, key, value)| (&key[skipped..], value.as_str()))
    }

    /// A numeric option. A wrong value is reported, and the default stands in so that checking goes on.
    pub fn number_option(&mut self, spec: &OptionSpec, range: RangeInclusive<usize>) -> usize {
        let given = self.option(spec).unwrap_or(spec.default);
        given.trim().parse().ok().filter(|number| range.contains(number)).unwrap_or_else(|| {
            let (least, most) = range.into_inner();
            let message =
                msg!("bad-option", key = spec.key, least = least, most = most, value = excerpt(given));
            self.diagnostics.error(None, Problem::from(message));
            spec.default.parse().unwrap_or(least)
        })
    }
}
