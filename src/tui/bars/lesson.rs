//! The lesson's panel, above the panes.

use ratatui::layout::Rect;

use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, clamp, padded, row, skip, take, width, wrap};
use crate::tui::course::Course;
use crate::tui::theme::Role;

/// Once a question is answered, the answer takes its place.
fn lines(course: &Course, canvas: &Canvas<'_>, columns: u16) -> Vec<(String, Role)> {
    let text = (course.feedback.is_none() || course.stage().predict.is_none())
        .then(|| (course.stage().text.text(canvas.lang), Role::Title));
    let feedback = course.feedback.as_ref().map(|(message, role)| (canvas.say(message), *role));
    text.into_iter()
        .chain(feedback)
        .flat_map(|(text, role)| {
            wrap(&text[..text.floor_char_boundary(8000)], columns).into_iter().map(move |line| (line, role))
        })
        .collect()
}

pub fn height(app: &App, canvas: &Canvas<'_>, window: Rect) -> u16 {
    app.course.as_ref().map_or(0, |course| {
        (clamp(lines(course, canvas, window.width.saturating_sub(4)).len()) + 2).min(window.height / 2)
    })
}

pub fn draw(app: &App, canvas: &mut Canvas<'_>, area: Rect) {
    let Some(course) = app.course.as_ref().filter(|_| area.height > 2 && area.width > 2) else { return };
    let title = format!(
        "{} · {}/{}",
        course.lesson.title.text(canvas.lang),
        course.index + 1,
        course.lesson.stages.len()
    );
    let (inside, _) = canvas.frame(area, &title, false);
    let lines = lines(course, canvas, padded(inside).width);
    for (area, (line, role)) in
        padded(inside).rows().zip(&lines[lines.len().saturating_sub(inside.height.into())..])
    {
        canvas.text(area, line, *role);
    }
    let next = match (course.is_solved, course.stage().predict.is_some()) {
        (true, _) => msg!("lesson-next"),
        (false, true) => msg!("lesson-answer"),
        (false, false) => msg!("lesson-check"),
    };
    let solve =
        (!course.is_solved && course.feedback.is_some()).then(|| ("show-solution", msg!("lesson-solve")));
    let keys = [
        ("next-stage", next),
        ("previous-stage", msg!("lesson-previous")),
        ("repeat-stage", msg!("lesson-again")),
    ]
    .into_iter()
    .chain(solve);
    let mut edge = skip(padded(row(area, usize::from(area.height) - 1)), 1);
    for (name, label) in keys {
        let (key, label) = (format!(" {}", app.keymap.label(name)), format!(" {} ", canvas.say(&label)));
        if width(&key) + width(&label) <= edge.width {
            canvas.clickable(take(edge, width(&key) + width(&label)), Target::Action(name));
            edge = skip(
                canvas.pieces(edge, &[canvas.piece(key, Role::Mark), canvas.piece(label, Role::Text)]),
                1,
            );
        }
    }
}
