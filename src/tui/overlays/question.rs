//! A question with a few answers. Esc gives none.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Rect;

use super::menu::Menu;
use super::{Deed, Overlay, Response, dialog_width, popup};
use crate::machine::Problem;
use crate::text::Message;
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::bars::hints::Hint;
use crate::tui::canvas::{Canvas, below, clamp, padded, wrap};
use crate::tui::keys::Key;
use crate::tui::theme::Role;

pub struct Question {
    title: Message,
    text: Problem,
    choices: Vec<(Option<char>, Message, Deed)>,
    menu: Menu,
}

impl Question {
    pub fn new(title: Message, text: impl Into<Problem>) -> Self {
        Self { title, text: text.into(), choices: Vec::new(), menu: Menu::default() }
    }

    pub fn choice(mut self, label: Message, deed: impl FnOnce(&mut App) + 'static) -> Self {
        self.choices.push((None, label, Box::new(deed)));
        self
    }

    /// A choice that a letter picks too.
    pub fn keyed(mut self, key: char, label: Message, deed: impl FnOnce(&mut App) + 'static) -> Self {
        self.choices.push((Some(key), label, Box::new(deed)));
        self
    }

    fn pick(&mut self, index: usize) -> Response {
        Response::CloseAnd(self.choices.remove(index).2)
    }
}

impl Overlay for Question {
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, _app: &App) {
        let ((width, columns), text) = (dialog_width(area), self.text.text(canvas.lang));
        let rows = wrap(&text, columns).len();
        let (inside, _) =
            popup(canvas, area, &canvas.say(&self.title), width, clamp(rows + self.choices.len() + 3));
        let words =
            Rect { height: inside.height.saturating_sub(clamp(self.choices.len().min(3))), ..padded(inside) };
        let used = canvas.paragraph(words, &text, Role::Text).y - inside.y;
        self.menu.draw(
            canvas,
            below(padded(inside), usize::from(used) + usize::from(used < words.height)),
            self.choices.len(),
            |canvas, area, index| {
                let (key, label, _) = &self.choices[index];
                let area = key.map_or(area, |key| canvas.flush_right(area, &format!("{key} "), Role::Key));
                canvas.message(area, label, Role::Title);
            },
        );
    }

    fn hints(&self, _app: &App) -> Vec<Hint> {
        vec![
            Hint::new("↑ ↓", msg!("hint-select")),
            Hint::new("Enter", msg!("hint-choose")),
            Hint::new("Esc", msg!("hint-cancel")),
        ]
    }

    fn press(&mut self, event: KeyEvent, _app: &mut App) -> Response {
        let key = Key::of(event);
        match key.code {
            KeyCode::Enter => return self.pick(self.menu.selected),
            _ if key.cancels() => return Response::Close,
            KeyCode::Tab => self.menu.selected = (self.menu.selected + 1) % self.choices.len(),
            KeyCode::Char(letter) if key.modifiers == KeyModifiers::NONE => {
                if let Some(index) = self.choices.iter().position(|(key, ..)| *key == Some(letter)) {
                    return self.pick(index);
                }
            }
            code => _ = self.menu.press(code, self.choices.len(), |_| true),
        }
        Response::Stay
    }

    fn click(&mut self, choice: usize, _app: &mut App) -> Response {
        self.pick(choice.min(self.choices.len() - 1))
    }
}
