//! Messages: an id and its arguments, put into words only when somebody reads them.

use std::borrow::Cow;
use std::fmt;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use serde::{Deserialize, Serialize};

/// Builds a [`Message`] from the `CATALOGUE` in scope: `msg!("no-such-tape", tape = 7)`.
macro_rules! msg {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Message::new(&CATALOGUE, $id)$(.with(stringify!($name), $value))*
    };
}

/// Declares `CATALOGUE` from the `en.ftl` and `ru.ftl` beside the calling file.
macro_rules! catalogue {
    () => {
        static CATALOGUE: $crate::text::Catalogue =
            $crate::text::Catalogue::new(include_str!("en.ftl"), include_str!("ru.ftl"));
    };
}

#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    catalogue: &'static Catalogue,
    id: Cow<'static, str>,
    args: Vec<(&'static str, Arg)>,
}

impl Message {
    pub fn new(catalogue: &'static Catalogue, id: impl Into<Cow<'static, str>>) -> Self {
        Self { catalogue, id: id.into(), args: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name, value.into()));
        self
    }

    #[cfg(test)]
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Whether this text is one of its arguments, at any depth.
    pub fn mentions(&self, text: &str) -> bool {
        self.args.iter().any(|(_, arg)| match arg {
            Arg::Number(_) => false,
            Arg::Text(own) => own == text,
            Arg::Message(inner) => inner.mentions(text),
        })
    }

    /// The message `ID-suffix` with the same arguments.
    pub fn sibling(&self, suffix: &str) -> Self {
        Self { id: format!("{}-{suffix}", self.id).into(), ..self.clone() }
    }

    pub fn text(&self, lang: Lang) -> String {
        let bundle = self.catalogue.bundle(lang);
        let Some(pattern) = bundle.get_message(&self.id).and_then(|message| message.value()) else {
            debug_assert!(false, "no message {} in {lang:?}", self.id);
            return self.id.to_string();
        };
        let args: FluentArgs = self.args.iter().map(|(name, arg)| (*name, arg.to_fluent(lang))).collect();
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(&args), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "message {}: {errors:?}", self.id);
        text
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    Number(i128),
    Text(String),
    Message(Message),
}

impl Arg {
    pub fn text(&self, lang: Lang) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Text(text) => text.clone(),
            Self::Message(message) => message.text(lang),
        }
    }

    fn to_fluent(&self, lang: Lang) -> FluentValue<'static> {
        match self {
            // Fluent picks plural forms from an f64, which is exact only this far.
            Self::Number(number) if number.unsigned_abs() < 1 << 53 => (*number as f64).into(),
            _ => self.text(lang).into(),
        }
    }
}

macro_rules! args_from {
    ($($source:ty),+ => |$value:ident| $arg:expr) => {
        $(impl From<$source> for Arg {
            fn from($value: $source) -> Self {
                $arg
            }
        })+
    };
}

args_from!(u8, u32, u64, usize, i32, i64, i128 => |number| Self::Number(number as i128));
args_from!(&str, &String, char => |text| Self::Text(text.to_string()));
args_from!(String => |text| Self::Text(text));
args_from!(Message => |message| Self::Message(message));

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    #[default]
    En,
    Ru,
}

impl Lang {
    pub const ALL: [Self; 2] = [Self::En, Self::Ru];

    pub fn code(self) -> &'static str {
        match self {
            Self::En => "en",
            Self::Ru => "ru",
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|lang| lang.code().eq_ignore_ascii_case(code))
    }

    pub fn from_locale() -> Self {
        let locale = sys_locale::get_locale().unwrap_or_default();
        locale.split(['-', '_']).next().and_then(Self::from_code).unwrap_or_default()
    }
}

/// One module's texts in Fluent's syntax; a language is parsed when it is first used.
pub struct Catalogue {
    sources: [&'static str; 2],
    bundles: [OnceLock<FluentBundle<FluentResource>>; 2],
}

impl Catalogue {
    pub const fn new(english: &'static str, russian: &'static str) -> Self {
        Self { sources: [english, russian], bundles: [OnceLock::new(), OnceLock::new()] }
    }

    fn bundle(&self, lang: Lang) -> &FluentBundle<FluentResource> {
        self.bundles[lang as usize].get_or_init(|| {
            let source = self.sources[lang as usize].to_owned();
            let resource = FluentResource::try_new(source).unwrap_or_else(|(partial, _)| partial);
            let mut bundle = FluentBundle::new_concurrent(lang.code().parse().into_iter().collect());
            // Terminals draw the bidirectional isolation marks as boxes.
            bundle.set_use_isolating(false);
            bundle.add_resource_overriding(resource);
            bundle
        })
    }
}

impl PartialEq for Catalogue {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for Catalogue {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Catalogue")
    }
}
