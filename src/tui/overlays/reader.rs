//! Pages of text to read, with tabs and scrolling.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::{Overlay, Response, popup};
use crate::text::{Arg, Message};
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::bars::hints::Hint;
use crate::tui::canvas::{Canvas, Piece, Target, clamp, padded, row, skip, take, width, wrap};
use crate::tui::keys::Key;
use crate::tui::theme::Role;

pub struct Reader {
    title: Message,
    pages: Vec<Page>,
    page: usize,
    scroll: usize,
    /// The rows in sight, as last drawn.
    height: usize,
}

pub struct Page {
    pub title: Message,
    pub entries: Vec<Entry>,
}

pub enum Entry {
    Heading(Message),
    /// A term and what it means.
    Term(Arg, Arg),
    Text(Arg),
}

impl Reader {
    pub fn new(title: Message, pages: Vec<Page>) -> Self {
        Self { title, pages, page: 0, scroll: 0, height: 0 }
    }

    pub fn turn_to(&mut self, page: usize) {
        (self.page, self.scroll) = (page % self.pages.len(), 0);
    }

    /// The open page as rows of at most `columns`. An empty row stands before each later heading.
    fn rows(&self, canvas: &Canvas<'_>, columns: u16) -> Vec<Vec<Piece>> {
        let (entries, lang) = (&self.pages[self.page].entries, canvas.lang);
        let terms = entries.iter().filter_map(|entry| {
            if let Entry::Term(term, _) = entry { Some(width(&term.text(lang))) } else { None }
        });
        let indent = terms.max().unwrap_or(0).min(columns / 2) + 2;
        let mut rows = Vec::new();
        for entry in entries {
            match entry {
                Entry::Heading(heading) => {
                    rows.extend((!rows.is_empty()).then(Vec::new));
                    rows.push(vec![canvas.piece(canvas.say(heading), Role::Mark)]);
                }
                Entry::Text(text) => {
                    rows.extend(
                        wrap(&text.text(lang), columns)
                            .into_iter()
                            .map(|line| vec![canvas.piece(line, Role::Text)]),
                    );
                }
                Entry::Term(term, meaning) => {
                    let mut term = term.text(lang);
                    if width(&term) >= indent {
                        rows.push(vec![canvas.piece(std::mem::take(&mut term), Role::Key)]);
                    }
                    for line in wrap(&meaning.text(lang), columns.saturating_sub(indent)) {
                        let gap = " ".repeat((indent - width(&term)).into());
                        rows.push(vec![
                            canvas.piece(std::mem::take(&mut term) + &gap, Role::Key),
                            canvas.piece(line, Role::Text),
                        ]);
                    }
                }
            }
        }
        rows
    }

    fn draw_tabs(&self, canvas: &mut Canvas<'_>, mut edge: Rect) {
        for (index, page) in self.pages.iter().enumerate().filter(|_| self.pages.len() > 1) {
            let (label, role) =
                (canvas.say(&page.title), if index == self.page { Role::Selected } else { Role::Faint });
            edge = skip(edge, 1);
            canvas.clickable(take(edge, width(&label) + 2), Target::Choice(index));
            edge = canvas.text(edge, &format!(" {label} "), role);
        }
    }
}

impl Overlay for Reader {
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, _app: &App) {
        let (inside, edge) = popup(canvas, area, &canvas.say(&self.title), 140, 50);
        self.draw_tabs(canvas, edge);
        let (text, height) = (padded(inside), usize::from(inside.height));

        // A page too long for one column goes into two, broken at a heading.
        let half = text.width / 2;
        let mut columns = vec![self.rows(canvas, text.width)];
        if columns[0].len() > height && half >= 50 {
            let narrow = self.rows(canvas, half - 2);
            let breaks = (0..narrow.len()).filter(|&at| narrow[at].is_empty());
            let longer = |at: &usize| (*at).max(narrow.len() - at);
            if let Some(at) = breaks.min_by_key(longer).filter(|at| longer(at) < columns[0].len()) {
                columns = vec![narrow[..at].to_vec(), narrow[at + 1..].to_vec()];
            }
        }
        let length = columns.iter().map(Vec::len).max().unwrap_or(0);
        (self.height, self.scroll) = (height, self.scroll.min(length.saturating_sub(height)));
        for (column, rows) in [text, skip(text, half)].into_iter().zip(&columns) {
            for (area, pieces) in column.rows().zip(rows.iter().skip(self.scroll)) {
                canvas.pieces(area, pieces);
            }
        }
        if self.scroll + height < length {
            let border = row(Rect { height: clamp(height + 1), ..text }, height);
            canvas.flush_right(border, &format!(" ↓ {} ", canvas.say(&msg!("more-below"))), Role::Key);
        }
    }

    fn hints(&self, _app: &App) -> Vec<Hint> {
        let pages = (self.pages.len() > 1).then(|| Hint::new("← →", msg!("hint-page")));
        pages
            .into_iter()
            .chain([Hint::new("↑ ↓", msg!("hint-scroll")), Hint::new("Esc", msg!("hint-close"))])
            .collect()
    }

    fn press(&mut self, event: KeyEvent, _app: &mut App) -> Response {
        match Key::of(event).code {
            KeyCode::Left => self.turn_to(self.page + self.pages.len() - 1),
            KeyCode::Right | KeyCode::Tab => self.turn_to(self.page + 1),
            KeyCode::Up => self.scroll = self.scroll.saturating_sub(1),
            KeyCode::Down => self.scroll += 1,
            KeyCode::PageUp => self.scroll = self.scroll.saturating_sub(self.height),
            KeyCode::PageDown | KeyCode::Char(' ') => self.scroll += self.height,
            KeyCode::Home => self.scroll = 0,
            KeyCode::End => self.scroll = usize::MAX / 2,
            _ => return Response::Close,
        }
        Response::Stay
    }

    fn click(&mut self, choice: usize, _app: &mut App) -> Response {
        self.turn_to(choice);
        Response::Stay
    }
}
