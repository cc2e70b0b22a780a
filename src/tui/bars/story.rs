//! The rows that say in plain words what the last step did, and why the run stands here.

use crate::debugger::Status;
use crate::text::excerpt;
use crate::tui::CATALOGUE;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Piece, width, wrap};
use crate::tui::panes::{reference, severity_role};
use crate::tui::prompt::Prompt;
use crate::tui::run::Run;
use crate::tui::theme::Role;

/// Always this many, so that the panes do not jump from step to step.
const USUAL_ROWS: usize = 2;

/// As many rows as the words need, up to `most`.
pub fn rows(app: &App, canvas: &Canvas<'_>, columns: u16, most: u16) -> Vec<Vec<Piece>> {
    let most = usize::from(most).max(1);
    let wrapped = |(text, role): (String, Role)| -> Vec<Vec<Piece>> {
        wrap(&text[..text.floor_char_boundary(4000)], columns)
            .into_iter()
            .map(|line| vec![canvas.piece(line, role)])
            .collect()
    };
    let mut rows = match &app.prompt {
        Some(prompt) => completions(app, prompt, canvas),
        None if app.screen.editing => {
            app.notice.clone().or_else(|| at_the_cursor(app)).map(wrapped).unwrap_or_default()
        }
        None => {
            let run = app.program.run.as_ref();
            let remark = run.and_then(|run| remark(run, canvas));
            let mut news: Vec<Vec<Piece>> = app.notice.clone().or(remark).map(wrapped).unwrap_or_default();
            let mut rows = run.map(|run| explanation(app, run, canvas, columns)).unwrap_or_default();
            news.truncate(most);
            rows.truncate(most - news.len());
            rows.extend(news);
            rows
        }
    };
    rows.resize(rows.len().max(USUAL_ROWS).min(most), Vec::new());
    rows
}

/// What is wrong on the cursor's line, or else what the instruction there does.
fn at_the_cursor(app: &App) -> Option<(String, Role)> {
    let program = &app.program;
    let line = program.document.editor.buffer.cursor().row as u32 + 1;
    let on_line = program
        .diagnostics
        .all()
        .iter()
        .filter(|found| found.span.is_some_and(|span| program.source.line_of(span.start) == line));
    if let Some(found) = on_line.min_by_key(|found| found.severity) {
        return Some((found.problem.text(app.lang), severity_role(found.severity)));
    }
    let topic = &program.choice.language.reference[reference::current_topic(app)?];
    Some((format!("{} — {}", topic.syntax, program.choice.explain(topic).text(app.lang)), Role::Text))
}

fn completions(app: &App, prompt: &Prompt, canvas: &Canvas<'_>) -> Vec<Vec<Piece>> {
    let candidates = prompt.candidates(app.program.run.as_ref().map(|run| &run.session));
    let usage = prompt.usage(app.lang).unwrap_or_else(|| canvas.say(&msg!("prompt-keys")));
    vec![vec![canvas.piece(usage, Role::Text)], vec![canvas.piece(candidates.join("  "), Role::Faint)]]
}

fn explanation(app: &App, run: &Run, canvas: &Canvas<'_>, columns: u16) -> Vec<Vec<Piece>> {
    let Some(explanation) = run.recent.as_ref().and_then(|recent| recent.explanation.as_ref()) else {
        let at_start = run.session.present().step == 0
            && !run.is_running()
            && run.session.stop().status == Status::Paused;
        let invitation = canvas.say(&msg!("nothing-yet", key = app.keymap.label("step")));
        let lines = if at_start { wrap(&invitation, columns) } else { Vec::new() };
        return lines.into_iter().map(|line| vec![canvas.piece(line, Role::Text)]).collect();
    };
    let subject = format!(" {} ", excerpt(&explanation.subject));
    let indent = width(&subject) + 1;
    let words: Vec<String> = explanation.words.iter().map(|clause| canvas.say(clause)).collect();
    let lines = wrap(&words.join("; "), columns.saturating_sub(indent));
    let lead = |index: usize| match index {
        0 => vec![canvas.piece(&subject, Role::Written), canvas.piece(" ", Role::Text)],
        _ => vec![canvas.piece(" ".repeat(indent.into()), Role::Text)],
    };
    lines
        .into_iter()
        .enumerate()
        .map(|(index, line)| [lead(index), vec![canvas.piece(line, Role::Title)]].concat())
        .collect()
}

fn remark(run: &Run, canvas: &Canvas<'_>) -> Option<(String, Role)> {
    let stop = Some(run.session.stop()).filter(|_| !run.is_running())?;
    let hits = stop.hits.iter().map(|hit| canvas.say(&hit.describe()));
    let mut parts: Vec<String> =
        hits.chain(stop.remark.iter().map(|remark| remark.text(canvas.lang))).collect();
    parts.extend(
        run.session
            .bookmarks
            .iter()
            .filter(|mark| mark.step == run.session.present().step)
            .map(|mark| canvas.say(&mark.describe())),
    );
    if stop.status == Status::Halted && parts.is_empty() {
        parts.push(canvas.say(&msg!("at-the-end")));
    }
    (!parts.is_empty())
        .then(|| (parts.join("; "), if stop.status.is_failure() { Role::Error } else { Role::Mark }))
}
