//! The bar for finding and replacing. It selects the nearest match as the query is typed.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::{Overlay, Response};
use crate::machine::Direction;
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::bars::hints::Hint;
use crate::tui::canvas::{Canvas, Target, below, padded, row, skip, width};
use crate::tui::editor::{Spot, Stroke, search};
use crate::tui::keys::Key;
use crate::tui::line_edit::LineEdit;
use crate::tui::theme::Role;

const QUERY: usize = 0;
const REPLACEMENT: usize = 1;

pub struct Finder {
    fields: [LineEdit; 2],
    focus: usize,
    replacing: bool,
    /// The selected match's number, and how many there are.
    found: Option<(usize, usize)>,
}

impl Finder {
    pub fn open(app: &mut App, replacing: bool) {
        let buffer = &app.program.document.editor.buffer;
        let selected =
            Some(buffer.slice(buffer.selection())).filter(|text| !text.is_empty() && !text.contains('\n'));
        let query = LineEdit::with(selected.unwrap_or_else(|| app.last_query.clone())).selected();
        let mut finder = Self { fields: [query, LineEdit::default()], focus: QUERY, replacing, found: None };
        finder.refresh(app);
        app.show(finder);
    }

    fn seek(&mut self, app: &mut App, from: Spot, direction: Direction) {
        let query = self.fields[QUERY].text();
        self.found = search::select(&mut app.editor().buffer, query, from, direction);
        (app.screen.query, app.last_query) = (query.to_owned(), query.to_owned());
        app.reveal_cursor();
    }

    fn refresh(&mut self, app: &mut App) {
        let start = app.editor().buffer.selection().start;
        self.seek(app, start, Direction::Forward);
    }

    fn close(app: &mut App) -> Response {
        app.screen.query.clear();
        Response::Close
    }
}

impl Overlay for Finder {
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, _app: &App) {
        let area = below(area, usize::from(area.height.saturating_sub(3)));
        canvas.clear(area);
        let labels = [msg!("find-field"), msg!("replace-field")].map(|label| canvas.say(&label));
        let count = match self.found {
            Some((number, count)) => {
                canvas.piece(canvas.say(&msg!("match-number", number = number, count = count)), Role::Faint)
            }
            None if self.fields[QUERY].text().is_empty() => canvas.piece("", Role::Faint),
            None => canvas.piece(canvas.say(&msg!("no-match")), Role::Error),
        };
        let indent = width(&labels[0]).max(width(&labels[1])) + 1;
        for (index, label) in labels.iter().enumerate().take(1 + usize::from(self.replacing)) {
            let area = row(padded(area), index);
            canvas.text(area, label, Role::Key);
            self.fields[index].draw_as_field(canvas, skip(area, indent), index == self.focus);
            canvas.clickable(area, Target::Choice(index));
        }
        canvas.pieces(skip(row(padded(area), 1 + usize::from(self.replacing)), indent), &[count]);
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        let enter = Hint::new(
            "Enter",
            if self.focus == REPLACEMENT { msg!("hint-replace-one") } else { msg!("hint-next-match") },
        );
        let more = match self.replacing {
            true => [Hint::new("Ctrl+A", msg!("hint-replace-all")), Hint::new("Tab", msg!("hint-field"))],
            false => [
                Hint::new("↑", msg!("hint-previous-match")),
                Hint::new(&app.keymap.label("replace"), msg!("hint-replace")),
            ],
        };
        std::iter::once(enter).chain(more).chain([Hint::new("Esc", msg!("hint-close"))]).collect()
    }

    fn press(&mut self, event: KeyEvent, app: &mut App) -> Response {
        let (key, selection) = (Key::of(event), app.editor().buffer.selection());
        let is = |action: &str| app.keymap.keys(action).contains(&key);
        match key.code {
            _ if key.cancels() => return Self::close(app),
            _ if self.replacing && Some(key) == Key::named("Ctrl+A") => {
                let count = search::replace_all(
                    &mut app.editor().buffer,
                    self.fields[QUERY].text(),
                    self.fields[REPLACEMENT].text(),
                );
                app.tell(msg!("replaced", count = count));
                return Self::close(app);
            }
            _ if is("replace") => (self.replacing, self.focus) = (true, REPLACEMENT),
            KeyCode::Tab if self.replacing => self.focus = 1 - self.focus,
            KeyCode::Enter if self.focus == REPLACEMENT && self.found.is_some() => {
                app.editor().buffer.replace(selection, self.fields[REPLACEMENT].text(), Stroke::Whole);
                self.refresh(app);
            }
            KeyCode::Up => self.seek(app, selection.start, Direction::Backward),
            code if matches!(code, KeyCode::Enter | KeyCode::Down) || is("find") => {
                self.seek(app, selection.end, Direction::Forward)
            }
            _ if self.fields[self.focus].press(event) => self.refresh(app),
            // Any other key is the editor's.
            _ => {
                Self::close(app);
                return Response::CloseAnd(Box::new(move |app| app.press_in_editor(event)));
            }
        }
        Response::Stay
    }

    fn click(&mut self, choice: usize, _app: &mut App) -> Response {
        self.focus = choice.min(self.replacing.into());
        Response::Stay
    }

    fn paste(&mut self, text: &str, app: &mut App) {
        self.fields[self.focus].insert(text);
        self.refresh(app);
    }
}
