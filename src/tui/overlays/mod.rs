//! Whatever lies over the panes and takes the keys until it is closed.

pub mod finder;
pub mod form;
pub mod help;
mod menu;
pub mod picker;
pub mod question;
mod reader;
pub mod run_settings;
pub mod start;

use crossterm::event::KeyEvent;
use ratatui::layout::Rect;

use super::app::App;
use super::bars::hints::Hint;
use super::canvas::Canvas;

/// While it answers, it is off the app's stack, and whatever it opens goes above it.
pub trait Overlay {
    /// `area` is the whole window but the hint bar.
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, app: &App);

    fn hints(&self, app: &App) -> Vec<Hint>;

    fn press(&mut self, event: KeyEvent, app: &mut App) -> Response;

    /// A click on one of its `Target::Choice`s.
    fn click(&mut self, choice: usize, app: &mut App) -> Response;

    fn paste(&mut self, _text: &str, _app: &mut App) {}
}

pub enum Response {
    Stay,
    Close,
    /// Stays, and then does something that may close every overlay.
    Do(Deed),
    CloseAnd(Deed),
}

pub type Deed = Box<dyn FnOnce(&mut App)>;

/// Clears and frames a box in the middle of the area. Returns its inside and the rest of its top edge.
fn popup(canvas: &mut Canvas<'_>, area: Rect, title: &str, width: u16, height: u16) -> (Rect, Rect) {
    let (width, height) = (width.min(area.width), height.min(area.height));
    let popup =
        Rect { x: area.x + (area.width - width) / 2, y: area.y + (area.height - height) / 2, width, height };
    canvas.clear(popup);
    canvas.frame(popup, title, true)
}

/// The width of a dialog, and that of the text in it.
fn dialog_width(area: Rect) -> (u16, u16) {
    let width = area.width.min(74);
    (width, width.saturating_sub(4))
}
