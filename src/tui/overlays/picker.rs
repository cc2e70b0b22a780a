//! Chooses a file: a folder's entries, filtered by what is typed.

use std::path::{Path, PathBuf};

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::menu::Menu;
use super::{Overlay, Response, dialog_width, popup};
use crate::files::{self, Choice};
use crate::machine::Problem;
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::bars::hints::Hint;
use crate::tui::canvas::{Canvas, below, padded, row, tail};
use crate::tui::document::file_name;
use crate::tui::filing::typed_path;
use crate::tui::keys::Key;
use crate::tui::line_edit::LineEdit;
use crate::tui::theme::Role;

const MOST_ENTRIES: usize = 20_000;

pub struct Picker {
    folder: PathBuf,
    entries: Vec<Entry>,
    error: Option<Problem>,
    filter: LineEdit,
    menu: Menu,
}

struct Entry {
    path: PathBuf,
    name: String,
    is_folder: bool,
    choice: Option<Choice>,
}

impl Picker {
    pub fn at(folder: &Path) -> Self {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
        let listed = folder.read_dir().map_err(|error| files::io_problem(&error));
        let error = listed.as_ref().err().cloned();
        let entry = |path: PathBuf| {
            let (name, is_folder) = (file_name(&path), path.is_dir());
            Entry {
                choice: Choice::all().find(|choice| !is_folder && choice.owns(&name)),
                path,
                name,
                is_folder,
            }
        };
        let mut entries: Vec<Entry> = listed
            .into_iter()
            .flatten()
            .flatten()
            .take(MOST_ENTRIES)
            .map(|found| entry(found.path()))
            .collect();
        // Programs first, since one of them is most likely what is wanted.
        entries.sort_by_cached_key(|entry| {
            (entry.choice.is_none(), !entry.is_folder, entry.name.to_lowercase())
        });
        let up = folder.parent().map(|parent| Entry {
            path: parent.to_owned(),
            name: "..".into(),
            is_folder: true,
            choice: None,
        });
        let mut picker = Self {
            folder,
            entries: up.into_iter().chain(entries).collect(),
            error,
            filter: LineEdit::default(),
            menu: Menu::default(),
        };
        picker.menu.selected = picker.shown().iter().position(|entry| entry.name != "..").unwrap_or(0);
        picker
    }

    /// Hidden files show only to a filter that begins with a dot.
    fn shown(&self) -> Vec<&Entry> {
        let filter = self.filter.text().trim().to_lowercase();
        let is_hidden =
            |entry: &Entry| entry.name.starts_with('.') && entry.name != ".." && !filter.starts_with('.');
        let mut shown: Vec<&Entry> = self
            .entries
            .iter()
            .filter(|entry| !is_hidden(entry) && entry.name.to_lowercase().contains(&filter))
            .collect();
        shown.sort_by_cached_key(|entry| entry.name.to_lowercase() != filter);
        shown
    }

    /// With nothing that matches, what is typed is a path.
    fn choose(&mut self) -> Response {
        let path = self
            .shown()
            .get(self.menu.selected)
            .map_or_else(|| typed_path(&self.folder, self.filter.text()), |entry| entry.path.clone());
        if !path.is_dir() {
            return Response::Do(Box::new(|app| app.open_path(path)));
        }
        *self = Self::at(&path);
        Response::Stay
    }
}

impl Overlay for Picker {
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, _app: &App) {
        let inside =
            padded(popup(canvas, area, &canvas.say(&msg!("action-open-file")), dialog_width(area).0, 22).0);
        canvas.text(inside, &tail(&self.folder.display().to_string(), inside.width), Role::Faint);
        let field =
            canvas.text(row(inside, 1), &format!("{} ", canvas.say(&msg!("filter-field"))), Role::Key);
        self.filter.draw_as_field(canvas, field, true);
        let mut menu = std::mem::take(&mut self.menu);
        let shown = self.shown();
        menu.draw(canvas, below(inside, 2), shown.len(), |canvas, area, index| {
            let Entry { name, is_folder, choice, .. } = shown[index];
            let area = choice.map_or(area, |choice| {
                canvas.flush_right(area, &format!(" {}", canvas.say(&choice.kind.name())), Role::Faint)
            });
            let role = if *is_folder {
                Role::Key
            } else if choice.is_some() || crate::store::is_ron(name) {
                Role::Title
            } else {
                Role::Faint
            };
            canvas.text(area, &format!("{name}{}", if *is_folder { "/" } else { "" }), role);
        });
        match &self.error {
            Some(problem) => _ = canvas.paragraph(below(inside, 3), &problem.text(canvas.lang), Role::Error),
            None if shown.is_empty() => {
                _ = canvas.paragraph(below(inside, 3), &canvas.say(&msg!("nothing-matches")), Role::Faint)
            }
            None => {}
        }
        self.menu = menu;
    }

    fn hints(&self, _app: &App) -> Vec<Hint> {
        vec![
            Hint::new("↑ ↓", msg!("hint-select")),
            Hint::new("Enter", msg!("hint-open")),
            Hint::new("Backspace", msg!("hint-up")),
            Hint::new("Esc", msg!("hint-cancel")),
        ]
    }

    fn press(&mut self, event: KeyEvent, _app: &mut App) -> Response {
        let (key, length) = (Key::of(event), self.shown().len());
        match key.code {
            _ if key.cancels() => return Response::Close,
            KeyCode::Enter => return self.choose(),
            KeyCode::Backspace if self.filter.text().is_empty() => {
                *self = Self::at(self.folder.parent().unwrap_or(&self.folder))
            }
            code if self.menu.press(code, length, |_| true) => {}
            _ if self.filter.press(event) => self.menu.selected = 0,
            _ => {}
        }
        Response::Stay
    }

    fn click(&mut self, choice: usize, _app: &mut App) -> Response {
        self.menu.selected = choice;
        self.choose()
    }

    fn paste(&mut self, text: &str, _app: &mut App) {
        self.filter.insert(text);
        self.menu.selected = 0;
    }
}
