//! A theme as it is stored.

use std::collections::BTreeMap;

use ratatui::style::{Modifier, Style};
use serde::Deserialize;

use super::colour::{Colour, Depth};
use super::{Role, Theme};
use crate::store::Stored;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ThemeFile {
    #[serde(rename = "version")]
    _version: u32,
    /// The built-in theme that it changes.
    pub base: Option<String>,
    #[serde(default)]
    styles: BTreeMap<Role, Look>,
    #[serde(default)]
    syntax: BTreeMap<String, Look>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct Look {
    fg: Option<Colour>,
    bg: Option<Colour>,
    bold: Option<bool>,
    italic: Option<bool>,
    underline: Option<bool>,
    reverse: Option<bool>,
}

impl Stored for ThemeFile {
    const VERSION: u32 = 1;
}

impl ThemeFile {
    /// Changes just what this file names.
    pub fn apply_to(self, theme: &mut Theme, depth: Depth) {
        for (role, look) in self.styles {
            look.apply_to(theme.styles.entry(role).or_default(), depth);
        }
        for (scope, look) in self.syntax {
            look.apply_to(theme.syntax.entry(scope).or_default(), depth);
        }
    }
}

impl Look {
    fn apply_to(self, style: &mut Style, depth: Depth) {
        style.fg = self.fg.map(|colour| colour.at(depth)).or(style.fg);
        style.bg = self.bg.map(|colour| colour.at(depth)).or(style.bg);
        let switches = [
            (self.bold, Modifier::BOLD),
            (self.italic, Modifier::ITALIC),
            (self.underline, Modifier::UNDERLINED),
            (self.reverse, Modifier::REVERSED),
        ];
        for (switch, modifier) in switches {
            if let Some(on) = switch {
                style.add_modifier.set(modifier, on);
            }
        }
    }
}
