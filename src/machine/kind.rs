//! A kind of machine: what the shell knows of it before any program is loaded.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{CATALOGUE, Diagnostics, Machine, Problem, Source, Topic};
use crate::text::{Catalogue, Message, excerpt};

pub struct MachineKind {
    /// What `--machine` takes.
    pub id: &'static str,
    /// Holds `machine-name`, `option-KEY`, `language-EXTENSION`, `sample-NAME` and `topic-NAME`.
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
        Message::new(self.catalogue, "machine-name")
    }
}

/// One of the notations that a machine's programs come in.
pub struct Language {
    /// In lower case; the first also names the language.
    pub extensions: &'static [&'static str],
    /// A `.sublime-syntax` grammar.
    pub grammar: &'static str,
    /// What begins a comment that runs to the line's end.
    pub comment: &'static str,
    /// A short program to start from.
    pub template: &'static str,
    /// Short enough for one screen.
    pub reference: &'static [Topic],
    /// Whether a text whose extension says nothing looks like this language.
    pub recognises: fn(&str) -> bool,
    /// Programs for the suite that every machine passes.
    #[cfg(test)]
    pub random_programs: fn() -> proptest::strategy::BoxedStrategy<String>,
}

pub struct OptionSpec {
    pub key: &'static str,
    pub default: &'static str,
}

pub struct Sample {
    /// Its file under `sample-programs/MACHINE/`.
    pub file: &'static str,
    pub text: &'static str,
}

/// A request to load a program, and the place for what the loader has to say.
pub struct Load<'a> {
    pub source: Rc<Source>,
    pub language: &'static Language,
    pub options: &'a [(String, String)],
    pub diagnostics: &'a mut Diagnostics,
}

impl<'a> Load<'a> {
    /// The value that was given last for an option.
    pub fn option(&self, spec: &OptionSpec) -> Option<&'a str> {
        self.options.iter().rev().find(|(key, _)| key == spec.key).map(|(_, value)| value.as_str())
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
