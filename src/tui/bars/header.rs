//! The top row: which program, and how its run stands.

use ratatui::layout::Rect;

use crate::debugger::{Reason, Status};
use crate::machine::{Direction, Severity};
use crate::text::{Lang, Message};
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, grouped, padded};
use crate::tui::player::Player;
use crate::tui::run::Run;
use crate::tui::theme::Role;

pub fn draw(app: &App, canvas: &mut Canvas<'_>, area: Rect) {
    canvas.tint(area, Role::Bar);
    let mut area = padded(area);
    let errors = app.program.diagnostics.count(Severity::Error);
    let (status, role) = match &app.program.run {
        _ if app.screen.editing && errors == 0 => (msg!("state-editing"), Role::Good),
        Some(run) => {
            let step = canvas.say(&msg!("step-number", step = grouped(run.session.present().step, app.lang)));
            area = canvas.flush_right(area, &format!(" · {step}"), Role::Title);
            status(run, app.lang)
        }
        None => (msg!("state-errors", count = errors), Role::Error),
    };
    area = canvas.flush_right(area, &format!("  {}", canvas.say(&status)), role);
    let machine = format!(" · {}", canvas.say(&app.program.choice.kind.name()));
    let document = &app.program.document;
    let unsaved = if document.is_unsaved() {
        format!(" ● {}", canvas.say(&msg!("state-unsaved")))
    } else {
        String::new()
    };
    canvas.pieces(
        area,
        &[
            canvas.piece(&document.name, Role::Title),
            canvas.piece(unsaved, Role::Warning),
            canvas.piece(machine, Role::Bar),
        ],
    );
}

pub fn speed(player: &Player, lang: Lang) -> Message {
    player
        .speed()
        .map_or_else(|| msg!("flat-out"), |speed| msg!("per-second", speed = grouped(speed.into(), lang)))
}

fn status(run: &Run, lang: Lang) -> (Message, Role) {
    let stop = run.session.stop();
    let message = match (run.player.direction(), run.session.searching_at()) {
        (_, Some(step)) => msg!("state-searching", step = grouped(step, lang)),
        (Some(Direction::Forward), _) => msg!("state-playing", speed = speed(&run.player, lang)),
        (Some(Direction::Backward), _) => msg!("state-rewinding", speed = speed(&run.player, lang)),
        _ if run.session.is_moving() => msg!("state-running"),
        _ => match (stop.status, stop.hits.first().map(|hit| hit.breakpoint.number), stop.reason) {
            (Status::Paused, Some(number), Some(Reason::Watchpoint)) => {
                msg!("state-watchpoint", number = number)
            }
            (Status::Paused, Some(number), Some(Reason::Invariant)) => {
                msg!("state-invariant", number = number)
            }
            (Status::Paused, Some(number), _) => msg!("state-breakpoint", number = number),
            (Status::Waiting, ..) if stop.wants_input => msg!("state-waiting"),
            (status, ..) => status.name(),
        },
    };
    let role = match stop.status {
        _ if run.is_running() => Role::Good,
        Status::Halted => Role::Good,
        status if status.is_failure() => Role::Error,
        _ => Role::Mark,
    };
    (message, role)
}
