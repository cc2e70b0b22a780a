//! In the editor, in the timeline's place: where the text is kept, in which form, and where the cursor is.

use ratatui::layout::Rect;

use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, padded, tail};
use crate::tui::theme::Role;

pub fn draw(app: &App, canvas: &mut Canvas<'_>, area: Rect) {
    let document = &app.program.document;
    let cursor = document.editor.buffer.cursor();
    let column = document.editor.buffer.line(cursor.row)[..cursor.byte].chars().count() + 1;
    let place = canvas.say(&msg!("cursor-place", line = cursor.row + 1, column = column));
    let rest =
        canvas.flush_right(padded(area), &format!(" {}  {place}", document.form.oddities()), Role::Faint);
    let path = document.path.as_ref().map_or_else(
        || canvas.say(&msg!("no-file-yet")),
        |path| tail(&path.display().to_string(), rest.width),
    );
    canvas.text(rest, &path, Role::Faint);
}
