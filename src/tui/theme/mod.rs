//! Themes: a style for each role on the screen and for each scope of a grammar.

mod colour;
mod file;

use std::collections::BTreeMap;

use ratatui::style::Style;
use serde::Deserialize;

pub use colour::Depth;
use file::ThemeFile;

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

const BUILT_IN: &[(&str, &str)] = built_in!("dark", "terminal", "mono");

#[derive(Clone, Debug, Default)]
pub struct Theme {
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
        let mut theme = Self::default();
        let text = BUILT_IN.iter().find(|(known, _)| *known == name).map_or("", |(_, text)| text);
        if let Ok(file) = ron::Options::default()
            .with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME)
            .from_str::<ThemeFile>(text)
        {
            file.apply_to(&mut theme, depth);
        }
        theme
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
