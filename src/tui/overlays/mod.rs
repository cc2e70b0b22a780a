//! Whatever lies over the panes and takes the keys until it is closed.

pub mod help;
mod reader;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::bars::hints::Hint;
use super::canvas::Canvas;

pub trait Overlay {
    /// `area` is the whole window but the hint bar.
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect);

    fn hints(&self) -> Vec<Hint>;

    fn press(&mut self, event: KeyEvent) -> Response;

    /// A click on one of its `Target::Choice`s.
    fn click(&mut self, choice: usize) -> Response;

    fn paste(&mut self, _text: &str) -> Response {
        Response::Stay
    }
}

pub enum Response {
    Stay,
    Close,
}

/// Clears and frames a box in the middle of the area. Returns its inside and the rest of its top edge.
fn popup(canvas: &mut Canvas<'_>, area: Rect, title: &str, width: u16, height: u16) -> (Rect, Rect) {
    let (width, height) = (width.min(area.width), height.min(area.height));
    let popup =
        Rect { x: area.x + (area.width - width) / 2, y: area.y + (area.height - height) / 2, width, height };
    canvas.clear(popup);
    canvas.frame(popup, title, true)
}
