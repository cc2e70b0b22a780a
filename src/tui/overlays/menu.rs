//! A list to choose from.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use crate::tui::canvas::{Canvas, Target};
use crate::tui::theme::Role;

#[derive(Default)]
pub struct Menu {
    pub selected: usize,
    scroll: usize,
    /// As last drawn.
    height: usize,
}

impl Menu {
    /// Whether the key moved the selection. It rests only on the rows that `can_rest` on.
    pub fn press(&mut self, code: KeyCode, length: usize, can_rest: impl Fn(usize) -> bool) -> bool {
        let distance = match code {
            KeyCode::Up | KeyCode::Down => 1,
            KeyCode::PageUp | KeyCode::PageDown => self.height.max(1),
            _ => return false,
        };
        let target = match code {
            KeyCode::Up | KeyCode::PageUp => {
                (0..self.selected).rev().filter(|&row| can_rest(row)).take(distance).last()
            }
            _ => (self.selected + 1..length).filter(|&row| can_rest(row)).take(distance).last(),
        };
        self.selected = target.unwrap_or(self.selected);
        true
    }

    /// Draws the rows in sight through `draw_row`, with the selection marked and the clicks seen to.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        length: usize,
        mut draw_row: impl FnMut(&mut Canvas<'_>, Rect, usize),
    ) {
        self.height = area.height.into();
        let margin = (self.height / 4).min(2);
        self.scroll = self
            .scroll
            .min(self.selected.saturating_sub(margin))
            .max((self.selected + margin + 1).saturating_sub(self.height));
        self.scroll = self.scroll.min(length.saturating_sub(self.height));
        for (area, index) in area.rows().zip(self.scroll..length) {
            let rest = canvas.text(area, if index == self.selected { "▶ " } else { "  " }, Role::Mark);
            draw_row(canvas, rest, index);
            if index == self.selected {
                canvas.tint(area, Role::Selected);
            }
            canvas.clickable(area, Target::Choice(index));
        }
    }
}
