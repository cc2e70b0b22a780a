//! A text in both languages.

use crate::machine::Problem;
use crate::text::{Catalogue, Lang, Message};

/// A text for the user, in English and in Russian.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Words {
    english: String,
    russian: String,
}

impl Words {
    /// Both are plain text: nothing in them needs escaping.
    pub fn new(english: impl Into<String>, russian: impl Into<String>) -> Self {
        Self { english: english.into(), russian: russian.into() }
    }

    /// The English text.
    pub fn english(&self) -> &str {
        &self.english
    }

    /// The Russian text.
    pub fn russian(&self) -> &str {
        &self.russian
    }

    pub(super) fn spoken(say: impl Fn(Lang) -> String) -> Self {
        Self::new(say(Lang::En), say(Lang::Ru))
    }

    pub(super) fn with_hint(self, hint: Self) -> Problem {
        Problem::from(self.into_message()).hint(hint.into_message())
    }

    pub(super) fn into_message(self) -> Message {
        static VERBATIM: Catalogue = Catalogue::new("words = { $english }", "words = { $russian }");
        Message::new(&VERBATIM, "words").with("english", self.english).with("russian", self.russian)
    }
}
