//! The theme, the language and the keys: as the settings have them, and changed while running.

use super::CATALOGUE;
use super::app::App;
use super::theme::{Depth, Themes};
use crate::machine::Problem;
use crate::store::Settings;
use crate::text::Lang;

impl App {
    /// A part of the settings that is wrong is left out. Returns what was.
    pub fn apply_settings(&mut self, settings: &Settings) -> Vec<Problem> {
        let mut complaints: Vec<(&str, Problem)> = Vec::new();
        if let Some(name) = &settings.theme
            && let Err(problem) = self.use_theme(name)
        {
            complaints.push((name, problem));
        }
        complaints
            .extend(settings.keys.iter().filter_map(|(action, keys)| self.keymap.rebind(action, keys).err()));
        complaints.into_iter().map(|(word, problem)| self.store.in_settings(word, problem)).collect()
    }

    fn themes(&self) -> Themes {
        Themes { folder: self.store.themes_folder(), depth: self.depth }
    }

    pub fn use_theme(&mut self, name: &str) -> Result<(), Problem> {
        self.theme = self.themes().load(name)?;
        Ok(())
    }

    /// A theme that does not load is passed over, with its error.
    pub fn next_theme(&mut self) {
        if self.depth == Depth::None {
            return self.tell(msg!("no-colours"));
        }
        let mut names = self.themes().names();
        let after = names.iter().position(|name| *name == self.theme.name).map_or(0, |index| index + 1);
        names.rotate_left(after);
        let broken: Vec<Problem> = names.iter().map_while(|name| self.use_theme(name).err()).collect();
        self.tell(msg!("theme-is", name = &self.theme.name));
        if let Some(problem) = broken.into_iter().chain(self.store.keep_theme(&self.theme.name).err()).next()
        {
            self.complain(problem);
        }
    }

    pub fn next_language(&mut self) {
        self.lang = if self.lang == Lang::En { Lang::Ru } else { Lang::En };
        if let Err(problem) = self.store.keep_language(self.lang) {
            self.complain(problem);
        }
    }
}
