//! The bottom row: the keys that matter most just now, or the `:` line.

use ratatui::layout::Rect;

use crate::debugger::Status;
use crate::text::Message;
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, padded, take, width};
use crate::tui::panes::{PaneId, Subject};
use crate::tui::theme::Role;

pub struct Hint {
    key: String,
    label: Message,
    /// What a click on it does.
    action: Option<&'static str>,
}

impl Hint {
    pub fn new(key: &str, label: Message) -> Self {
        Self { key: key.to_owned(), label, action: None }
    }

    pub fn of(app: &App, name: &'static str) -> Self {
        Self { key: app.keymap.label(name), label: msg!(format!("hint-{name}")), action: Some(name) }
    }
}

pub fn draw(app: &App, canvas: &mut Canvas<'_>, area: Rect) {
    if let Some(prompt) = &app.prompt {
        let field = canvas.text(padded(area), ":", Role::Key);
        return prompt.line.draw(canvas, field, true);
    }
    draw_list(canvas, area, &hints(app));
}

/// The actions to offer, the most wanted first.
fn hints(app: &App) -> Vec<Hint> {
    let hint = |name: &'static str| Hint::of(app, name);
    let hints = |names: &'static str| names.split(' ').map(hint).collect::<Vec<Hint>>();
    if app.screen.editing {
        let mut all = hints("leave-editor save-program next-problem undo find toggle-comment");
        all.retain(|hint| hint.action != Some("next-problem") || !app.program.diagnostics.all().is_empty());
        // A letter would be typed.
        let chord = app
            .keymap
            .keys("show-help")
            .into_iter()
            .find(|key| key.code.as_char().is_none() || !key.modifiers.is_empty());
        all.extend(chord.map(|key| Hint { key: key.to_string(), ..hint("show-help") }));
        return all;
    }
    let Some(run) = &app.program.run else {
        return hints("edit next-problem run-settings start-screen exit show-help");
    };
    if app.screen.focus == PaneId::Console && !run.session.present().console.peek().closed {
        return vec![
            Hint::new("Enter", msg!("hint-send")),
            hint("eof"),
            hint("next-pane"),
            Hint::new("Esc", msg!("hint-leave")),
        ];
    }
    match app.subject() {
        Some(Subject::Command(label, _)) if app.screen.focus == PaneId::Diagram && !run.is_running() => {
            let zoom = [("faster", msg!("hint-zoom-in")), ("slower", msg!("hint-zoom-out"))]
                .map(|(name, label)| Hint { label, ..hint(name) });
            std::iter::once(Hint { label, ..hint("change") })
                .chain(zoom)
                .chain(hints("zoom diagram step reverse-step show-help"))
                .collect()
        }
        Some(Subject::Command(label, _)) if run.is_running() => {
            std::iter::once(Hint { label, ..hint("change") })
                .chain(hints("pause faster slower show-help"))
                .collect()
        }
        _ if run.player.direction().is_some() => {
            hints("pause faster slower play-backward toggle-breakpoint show-help")
        }
        _ if run.is_running() => hints("pause toggle-breakpoint show-help"),
        Some(Subject::Command(label, _)) => std::iter::once(Hint { label, ..hint("change") })
            .chain(hints("step reverse-step continue next-pane show-help"))
            .collect(),
        Some(Subject::Place(_)) => hints("who-wrote watch-selected change notation next-pane zoom show-help"),
        Some(Subject::Breakpoint(_)) if app.screen.focus == PaneId::Watches => {
            let stops = Hint { label: msg!("hint-switch"), ..hint("toggle-breakpoint") };
            std::iter::once(stops).chain(hints("remove who-wrote change next-pane show-help")).collect()
        }
        Some(Subject::Breakpoint(_)) => {
            let stops = Hint { label: msg!("hint-switch"), ..hint("toggle-breakpoint") };
            std::iter::once(stops).chain(hints("remove next-pane show-help")).collect()
        }
        _ if !matches!(run.session.stop().status, Status::Paused | Status::Waiting) => hints(
            "reverse-step restart edit diagram reverse-continue play-backward exit start-screen next-pane command-line show-help",
        ),
        _ if run.session.present().machine.clock().is_some() => hints(
            "step reverse-step stepi moment switch-level continue edit toggle-breakpoint play exit next-pane show-help",
        ),
        _ if run.session.present().machine.twin().is_some() => hints(
            "step reverse-step continue run-settings switch-level edit toggle-breakpoint play exit next-pane command-line show-help",
        ),
        _ if run.session.present().machine.has_inner_steps() => hints(
            "step reverse-step stepi continue edit toggle-breakpoint play exit next-pane command-line diagram start-screen show-help",
        ),
        _ => hints(
            "step reverse-step continue edit toggle-breakpoint play exit next-pane command-line diagram start-screen show-help",
        ),
    }
}

/// Leaves out what does not fit, but never the last hint, which leads to all the others.
pub fn draw_list(canvas: &mut Canvas<'_>, area: Rect, hints: &[Hint]) {
    canvas.clear(area);
    canvas.tint(area, Role::Bar);
    let labels: Vec<String> = hints.iter().map(|hint| canvas.say(&hint.label)).collect();
    let size = |index: usize| width(&hints[index].key) + width(&labels[index]) + 1;
    let mut rest = padded(area);
    for (index, hint) in hints.iter().enumerate() {
        let last = hints.len() - 1;
        if index == last || size(index) + 2 + size(last) <= rest.width {
            if let Some(name) = hint.action {
                canvas.clickable(take(rest, size(index)), Target::Action(name));
            }
            rest = canvas.pieces(
                rest,
                &[canvas.piece(&hint.key, Role::Key), canvas.piece(format!(" {}", labels[index]), Role::Bar)],
            );
            rest = crate::tui::canvas::skip(rest, 2);
        }
    }
}
