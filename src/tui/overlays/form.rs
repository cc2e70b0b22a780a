//! A few text fields to fill in.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Rect;

use super::{Overlay, Response, dialog_width, popup};
use crate::machine::Problem;
use crate::text::{Arg, Message};
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::bars::hints::Hint;
use crate::tui::canvas::{Canvas, Target, below, clamp, padded, skip, width, wrap};
use crate::tui::keys::Key;
use crate::tui::line_edit::LineEdit;
use crate::tui::theme::Role;

/// Takes the fields' texts. On an error the form stays open and shows it.
type Submit = std::rc::Rc<dyn Fn(&mut App, Vec<String>) -> Result<(), Problem>>;

#[derive(Clone)]
pub struct Form {
    title: Message,
    fields: Vec<Field>,
    focus: usize,
    error: Option<Problem>,
    submit: Submit,
    /// It stands at the bottom, to leave in view what it asks about.
    is_low: bool,
}

#[derive(Clone)]
pub struct Field {
    label: Arg,
    help: Message,
    line: LineEdit,
}

impl Field {
    pub fn new(label: impl Into<Arg>, help: Message, text: &str) -> Self {
        Self { label: label.into(), help, line: LineEdit::with(text) }
    }

    /// Typing replaces its text.
    pub fn selected(self) -> Self {
        Self { line: self.line.selected(), ..self }
    }
}

impl Form {
    pub fn new(
        title: Message,
        fields: Vec<Field>,
        submit: impl Fn(&mut App, Vec<String>) -> Result<(), Problem> + 'static,
    ) -> Self {
        Self { title, fields, focus: 0, error: None, submit: std::rc::Rc::new(submit), is_low: false }
    }

    pub fn low(self) -> Self {
        Self { is_low: true, ..self }
    }

    fn send(self, app: &mut App) {
        if let Err(problem) =
            (self.submit)(app, self.fields.iter().map(|field| field.line.text().to_owned()).collect())
        {
            app.show(Self { error: Some(problem), ..self });
        }
    }
}

impl Overlay for Form {
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, _app: &App) {
        let ((outer, columns), lang) = (dialog_width(area), canvas.lang);
        let (note, role) = match &self.error {
            Some(problem) => (problem.text(lang), Role::Error),
            None => (self.fields[self.focus].help.text(lang), Role::Faint),
        };
        let note_rows = self
            .fields
            .iter()
            .map(|field| field.help.text(lang))
            .chain([note.clone()])
            .map(|text| wrap(&text, columns).len())
            .max();
        let height = clamp(self.fields.len() + note_rows.unwrap_or(0) + 3);
        let area = if self.is_low {
            crate::tui::canvas::below(area, area.height.saturating_sub(height).into())
        } else {
            area
        };
        let inside = padded(popup(canvas, area, &canvas.say(&self.title), outer, height).0);
        let labels = self.fields.iter().map(|field| width(&field.label.text(lang))).max().unwrap_or(0) + 2;
        for (index, (area, field)) in inside.rows().zip(&self.fields).enumerate() {
            canvas.text(
                area,
                &field.label.text(lang),
                if index == self.focus { Role::Key } else { Role::Text },
            );
            field.line.draw_as_field(canvas, skip(area, labels), index == self.focus);
            canvas.clickable(area, Target::Choice(index));
        }
        canvas.paragraph(below(inside, self.fields.len() + 1), &note, role);
    }

    fn hints(&self, _app: &App) -> Vec<Hint> {
        let next = (self.fields.len() > 1).then(|| Hint::new("Tab", msg!("hint-field")));
        next.into_iter()
            .chain([Hint::new("Enter", msg!("hint-apply")), Hint::new("Esc", msg!("hint-cancel"))])
            .collect()
    }

    fn press(&mut self, event: KeyEvent, _app: &mut App) -> Response {
        let (key, count) = (Key::of(event), self.fields.len());
        self.error = None;
        match key.code {
            _ if key.cancels() => return Response::Close,
            KeyCode::Enter => {
                let form = self.clone();
                return Response::CloseAnd(Box::new(|app| form.send(app)));
            }
            KeyCode::Tab if key.modifiers == KeyModifiers::SHIFT => {
                self.focus = (self.focus + count - 1) % count
            }
            KeyCode::Up => self.focus = (self.focus + count - 1) % count,
            KeyCode::Tab | KeyCode::Down => self.focus = (self.focus + 1) % count,
            _ => _ = self.fields[self.focus].line.press(event),
        }
        Response::Stay
    }

    fn click(&mut self, choice: usize, _app: &mut App) -> Response {
        self.focus = choice.min(self.fields.len() - 1);
        Response::Stay
    }

    fn paste(&mut self, text: &str, _app: &mut App) {
        self.fields[self.focus].line.insert(text);
    }
}
