//! The present among the steps explored so far.

use ratatui::layout::Rect;

use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, grouped, padded, skip};
use crate::tui::theme::Role;

pub fn draw(app: &App, canvas: &mut Canvas<'_>, area: Rect) {
    let Some(run) = &app.program.run else { return };
    let (present, last) = (run.session.present().step, run.session.frontier());
    let rest = canvas.text(padded(area), "0 ", Role::Faint);
    let track = canvas.flush_right(rest, &format!(" {}", grouped(last, app.lang)), Role::Faint);
    let span = u128::from(track.width.saturating_sub(1));
    let column = |step: u64| (u128::from(step) * span / u128::from(last.max(1))) as u16;

    let past = column(present);
    canvas.text(track, &"─".repeat(track.width.into()), Role::Border);
    canvas.text(track, &"━".repeat(past.into()), Role::Key);
    let events = run.session.event_steps().map(|step| (step, "◇", Role::Good));
    let stops = run.marks.iter().map(|&step| (step, "●", Role::Error));
    let search = run.session.searching_at().map(|step| (step, "◀", Role::Good));
    // Each name stands left of its bookmark's flag if there is no room on the right.
    for bookmark in &run.session.bookmarks {
        let (name, at) = (crate::text::excerpt(&bookmark.name), column(bookmark.step.min(last)));
        let length = crate::tui::canvas::width(&name);
        canvas.text(
            skip(track, if at + length < track.width { at + 1 } else { at.saturating_sub(length) }),
            &name,
            Role::Warning,
        );
    }
    let flags = run.session.bookmarks.iter().map(|bookmark| (bookmark.step.min(last), "▼", Role::Warning));
    for (step, sign, role) in
        stops.chain(events).chain(flags).chain(search).chain([(present, "◆", Role::Mark)])
    {
        canvas.text(skip(track, column(step)), sign, role);
    }
    canvas.clickable(track, Target::Timeline);
}

/// The step under column `x` of the track.
pub fn step_at(track: Rect, x: u16, last: u64) -> u64 {
    let span = u128::from(track.width.saturating_sub(1)).max(1);
    let offset = u128::from(x.saturating_sub(track.x)).min(span);
    ((offset * u128::from(last) + span / 2) / span) as u64
}
