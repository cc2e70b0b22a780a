//! The user's settings. The file is theirs: its comments are kept, and a broken one is left alone.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;

use super::format::{self, Stored};
use super::{CATALOGUE, Store};
use crate::files;
use crate::machine::Problem;
use crate::text::Lang;

#[derive(Clone, Debug, Default, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    version: u32,
    pub theme: Option<String>,
    #[serde(default, deserialize_with = "language")]
    pub language: Option<Lang>,
    pub ascii: Option<bool>,
    pub history_mib: Option<u16>,
    /// Actions with the keys that replace their usual ones.
    #[serde(default)]
    pub keys: BTreeMap<String, Vec<String>>,
}

impl Stored for Settings {
    const VERSION: u32 = 1;
}

fn language<'de, D: serde::Deserializer<'de>>(source: D) -> Result<Option<Lang>, D::Error> {
    let code = Option::<String>::deserialize(source)?;
    code.map(|code| Lang::from_code(&code).ok_or_else(|| serde::de::Error::custom(code))).transpose()
}

const BLANK: &str = r#"(
    version: 1,
    // ascii: true,
    // history_mib: 64,
    // keys: { "step": ["Right", "j"], "toggle-comment": ["Ctrl+B"] },
)
"#;

impl Store {
    fn settings_path(&self) -> PathBuf {
        self.config.join("settings.ron")
    }

    fn settings_text(&self) -> Result<files::Decoded, Problem> {
        let path = self.settings_path();
        if path.exists() { files::read_text(&path, None) } else { files::decode(BLANK.as_bytes(), None) }
    }

    fn parse_settings(&self, text: &str) -> Result<Settings, Problem> {
        format::parse(&self.settings_path().display().to_string(), text)
    }

    /// The defaults, with the reason, if the file is broken.
    pub fn settings(&self) -> (Settings, Option<Problem>) {
        match self.settings_text().and_then(|decoded| self.parse_settings(&decoded.text)) {
            Ok(settings) => (settings, None),
            Err(problem) => {
                (Settings::default(), Some(problem.within(|cause| msg!("using-defaults", cause = cause))))
            }
        }
    }

    /// Places a complaint about a quoted word of the settings at its line.
    pub fn in_settings(&self, word: &str, problem: Problem) -> Problem {
        let text = self.settings_text().map(|decoded| decoded.text).unwrap_or_default();
        let code = text.lines().map(|line| line.split("//").next().unwrap_or_default());
        let found = code.enumerate().find_map(|(index, line)| {
            Some((index + 1, line[..line.find(&format!("\"{word}\""))?].chars().count() + 1))
        });
        let ((line, column), path) = (found.unwrap_or((1, 1)), self.settings_path().display().to_string());
        problem.within(|cause| msg!("at-place", path = path, line = line, column = column, cause = cause))
    }

    pub fn keep_theme(&self, name: &str) -> Result<(), Problem> {
        self.keep_setting("theme", name, |settings| settings.theme = Some(name.to_owned()))
    }

    pub fn keep_language(&self, lang: Lang) -> Result<(), Problem> {
        self.keep_setting("language", lang.code(), |settings| settings.language = Some(lang))
    }

    /// Edits the text, and takes the first edit that reads back as just that change.
    fn keep_setting(
        &self,
        field: &str,
        value: &str,
        change: impl FnOnce(&mut Settings),
    ) -> Result<(), Problem> {
        let text = self.settings_text()?.text;
        let mut wanted = self.parse_settings(&text)?;
        change(&mut wanted);
        let replaced = text.match_indices(field).filter_map(|(at, _)| {
            let (old_end, _) = text[at..].match_indices('"').nth(1)?;
            Some(format!("{}{field}: {value:?}{}", &text[..at], &text[at + old_end + 1..]))
        });
        let added = text
            .match_indices([',', '('])
            .map(|(at, _)| format!("{}\n    {field}: {value:?},{}", &text[..=at], &text[at + 1..]));
        let after_version = added
            .clone()
            .filter(|edited| edited.find("version") < edited.find(&format!("    {field}: {value:?},")));
        let edited = replaced
            .chain(after_version)
            .chain(added)
            .take(200)
            .find(|edited| self.parse_settings(edited).is_ok_and(|read| read == wanted));
        let complaint =
            || msg!("edit-by-hand", field = field, path = self.settings_path().display().to_string());
        format::write_text(&self.settings_path(), &edited.ok_or_else(complaint)?)
    }
}
