//! Themes: a style for each role on the screen and for each scope of a grammar.

mod colour;
mod file;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::path::PathBuf;

use ratatui::style::Style;
use serde::Deserialize;

pub use colour::{Depth, Rgb, rgb_at, rgb_of};
use file::ThemeFile;

use super::CATALOGUE;
use crate::machine::Problem;
use crate::store::{self, Stored};
use crate::text::excerpt;

/// What a piece of the screen is for. A theme's `styles` has one entry for each.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Text,
    Faint,
    Border,
    Focus,
    Title,
    Bar,
    Key,
    Good,
    Warning,
    Error,
    CurrentLine,
    Current,
    Previous,
    Cell,
    System,
    Written,
    Read,
    Broken,
    Mark,
    Selected,
    Found,
}

macro_rules! built_in {
    ($($name:literal),+) => {
        &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/themes/", $name, ".ron")))),+]
    };
}

const BUILT_IN: &[(&str, &str)] = built_in!("dark", "light", "contrast", "terminal", "mono");

#[derive(Clone, Debug, Default)]
pub struct Theme {
    pub name: String,
    styles: BTreeMap<Role, Style>,
    syntax: BTreeMap<String, Style>,
}

impl Theme {
    /// The theme that suits a terminal when the user has chosen none.
    pub fn for_depth(depth: Depth) -> Self {
        let name = match depth {
            Depth::None => "mono",
            Depth::Sixteen => "terminal",
            Depth::Indexed | Depth::Full => "dark",
        };
        Self::built_in(name, depth).unwrap_or_default()
    }

    fn built_in(name: &str, depth: Depth) -> Option<Self> {
        let (_, text) = BUILT_IN.iter().find(|(known, _)| *known == name)?;
        let mut theme = Self { name: name.to_owned(), ..Self::default() };
        store::parse::<ThemeFile>(name, text).ok()?.apply_to(&mut theme, depth);
        Some(theme)
    }

    pub fn style(&self, role: Role) -> Style {
        self.styles.get(&role).copied().unwrap_or_default()
    }

    /// The style of the longest known prefix of a dotted scope.
    pub fn syntax(&self, mut scope: &str) -> Style {
        loop {
            match (self.syntax.get(scope), scope.rsplit_once('.')) {
                (Some(style), _) => return *style,
                (None, Some((shorter, _))) => scope = shorter,
                (None, None) => return Style::default(),
            }
        }
    }
}

/// The built-in themes, and the user's files in a folder.
pub struct Themes {
    pub folder: PathBuf,
    pub depth: Depth,
}

impl Themes {
    pub fn names(&self) -> Vec<String> {
        let files = store::files_in(&self.folder);
        let mut own: Vec<&str> = files.iter().filter_map(|path| path.file_stem()?.to_str()).collect();
        own.retain(|name| BUILT_IN.iter().all(|(known, _)| known != name));
        own.sort_unstable();
        BUILT_IN.iter().map(|&(name, _)| name).chain(own).map(String::from).collect()
    }

    /// A user's file changes the built-in theme that it names as its base, or the one of its own name, or
    /// else the default. With no colours at all, only `mono` shows where things are.
    pub fn load(&self, name: &str) -> Result<Theme, Problem> {
        let unknown = |name: &str, known: &[&str]| {
            Problem::hinted(msg!("unknown-theme", name = excerpt(name), known = known.join(", ")))
                .suggest(name, known.iter().copied())
        };
        let path = self.folder.join(format!("{name}.ron"));
        let file = path.exists().then(|| ThemeFile::read(&path)).transpose()?;
        let mut theme = match (file.as_ref().map(|file| &file.base), Theme::built_in(name, self.depth)) {
            (Some(Some(base)), _) => Theme::built_in(base, self.depth).ok_or_else(|| {
                unknown(base, &BUILT_IN.iter().map(|&(name, _)| name).collect::<Vec<&str>>())
            })?,
            (_, Some(same_name)) => same_name,
            (Some(None), None) => Theme::for_depth(self.depth),
            (None, None) => {
                return Err(unknown(name, &self.names().iter().map(String::as_str).collect::<Vec<&str>>()));
            }
        };
        if let Some(file) = file {
            file.apply_to(&mut theme, self.depth);
        }
        Ok(if self.depth == Depth::None {
            Theme::for_depth(Depth::None)
        } else {
            Theme { name: name.to_owned(), ..theme }
        })
    }
}
