//! The language's reference card beside the editor, with the row for the cursor lit.

use std::ops::RangeInclusive;

use super::{CATALOGUE, Pane, PaneId, Slot, Window};
use crate::machine::Rank;
use crate::machine::Side;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, padded, skip, width, wrap};
use crate::tui::layout::Need;
use crate::tui::theme::Role;

pub fn slot(app: &App) -> Slot<'_> {
    Slot {
        flips: false,
        id: PaneId::Reference,
        title: msg!("pane-reference"),
        side: Side::Right,
        rank: Rank::Useful,
        pane: Box::new(ReferencePane(app)),
    }
}

/// The row of the card that the cursor is at.
pub fn current_topic(app: &App) -> Option<usize> {
    let editor = &app.program.document.editor;
    editor.language.topic_at(editor.buffer.line(editor.buffer.cursor().row), editor.buffer.cursor().byte)
}

struct ReferencePane<'a>(&'a App);

impl ReferencePane<'_> {
    /// The indent of the words, and each row's topic, syntax and words.
    fn rows(&self, columns: u16) -> (u16, Vec<(usize, &'static str, String)>) {
        let choice = self.0.program.choice;
        let indent =
            choice.language.reference.iter().map(|topic| width(topic.syntax)).max().unwrap_or(0).min(20) + 1;
        let mut rows = Vec::new();
        for (index, topic) in choice.language.reference.iter().enumerate() {
            let own_row = (width(topic.syntax) >= indent).then(String::new);
            let lines = own_row
                .into_iter()
                .chain(wrap(&choice.explain(topic).text(self.0.lang), columns.saturating_sub(indent + 2)));
            rows.extend(
                lines
                    .enumerate()
                    .map(|(line, words)| (index, if line == 0 { topic.syntax } else { "" }, words)),
            );
        }
        (indent, rows)
    }
}

impl Pane for ReferencePane<'_> {
    fn need(&self, width: u16) -> Need {
        Need::rows(self.rows(width).1.len(), 3).growing()
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let ((indent, rows), current) = (self.rows(window.inside.width), current_topic(self.0));
        window.state.reveal = window
            .state
            .reveal
            .and_then(|_| rows.iter().position(|row| Some(row.0) == current))
            .map(|row| row as i64);
        let visible = window.scroll_list(0..=rows.len() as i64 - 1, window.inside.height);
        for (area, (topic, syntax, words)) in window.inside.rows().zip(&rows[visible.start as usize..]) {
            if current == Some(*topic) {
                canvas.tint(area, Role::CurrentLine);
            }
            canvas.text(padded(area), syntax, if current == Some(*topic) { Role::Mark } else { Role::Key });
            canvas.text(skip(padded(area), indent), words, Role::Text);
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=0
    }

    fn home(&self) -> Option<i64> {
        current_topic(self.0).map(|topic| topic as i64)
    }
}
