//! The program's text, with the breakpoint gutter and the exact instruction lit.

use std::ops::{Range, RangeInclusive};

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use unicode_width::UnicodeWidthChar;

use super::{Pane, PaneId, Subject, Window};
use crate::debugger::{Status, Trigger};
use crate::machine::{Frame, Severity, Span};
use crate::text::printable_char;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, clamp, skip, take};
use crate::tui::layout::Need;
use crate::tui::theme::Role;

const TAB: usize = 4;

pub struct SourcePane<'a> {
    app: &'a App,
    lines: &'a [String],
    /// The next step's source and how it is lit.
    current: Option<(Span, Role)>,
    /// The chain of calls, outermost first.
    calls: Option<String>,
}

impl<'a> SourcePane<'a> {
    pub fn new(app: &'a App) -> Self {
        let current = app.program.run.as_ref().and_then(|run| {
            let role = match run.session.stop().status {
                _ if run.session.is_moving() => Role::Current,
                Status::Halted => Role::Previous,
                status if status.is_failure() => Role::Broken,
                _ => Role::Current,
            };
            Some((run.session.present().machine.span()?, role))
        });
        Self { app, lines: &app.program.lines, current, calls: None }
    }

    pub fn name_calls(&mut self, frames: &[Frame]) {
        const INNERMOST: usize = 3;
        let names: Vec<&str> = frames
            .iter()
            .take(INNERMOST)
            .map(|frame| frame.name.as_str())
            .chain((frames.len() > INNERMOST).then_some("…"))
            .collect();
        self.calls = Some(names.into_iter().rev().collect::<Vec<&str>>().join(" › "));
    }

    fn current_line(&self) -> Option<u32> {
        self.current.map(|(span, _)| self.app.program.source.line_of(span.start))
    }

    /// The bytes of a line that a span covers.
    fn part(&self, span: Span, line: u32) -> Option<Range<usize>> {
        let whole = self.app.program.source.line_span(line);
        (span.start <= whole.end && span.end.max(span.start + 1) > whole.start)
            .then(|| span.start.saturating_sub(whole.start)..span.end.max(span.start + 1) - whole.start)
    }

    /// What is laid over a line's syntax colours, from the bottom up.
    fn overlays(&self, canvas: &Canvas<'_>, line: u32) -> Vec<(Range<usize>, Style)> {
        let program = &self.app.program;
        let problems = program.diagnostics.all().iter().filter_map(|found| {
            Some((
                found.span?,
                canvas.style(severity_role(found.severity)).add_modifier(Modifier::UNDERLINED),
            ))
        });
        let recent = program.run.iter().flat_map(|run| &run.recent);
        let previous = recent.filter_map(|recent| Some((recent.before.machine.span()?, Role::Previous)));
        let lit = previous.chain(self.current).map(|(span, role)| (span, canvas.style(role)));
        problems.chain(lit).filter_map(|(span, style)| Some((self.part(span, line)?, style))).collect()
    }

    fn draw_gutter(&self, canvas: &mut Canvas<'_>, area: Rect, line: u32, selected: bool) {
        let program = &self.app.program;
        let breakpoints = program.run.iter().flat_map(|run| run.session.breakpoints());
        let breakpoint = breakpoints.filter(|b| b.trigger.line() == Some(line)).max_by_key(|b| b.enabled);
        let on_line = program
            .diagnostics
            .all()
            .iter()
            .filter(|d| d.span.is_some_and(|s| program.source.line_of(s.start) == line));
        let (sign, role) = match (breakpoint, on_line.map(|found| found.severity).min()) {
            (Some(breakpoint), _) if !breakpoint.enabled => ("○", Role::Faint),
            (Some(breakpoint), _) if matches!(breakpoint.trigger, Trigger::Line(_, Some(_))) => {
                ("◆", Role::Error)
            }
            (Some(_), _) => ("●", Role::Error),
            (None, Some(severity)) => (severity_sign(severity), severity_role(severity)),
            (None, None) => (" ", Role::Text),
        };
        let arrow = match self.current.filter(|_| self.current_line() == Some(line)) {
            Some((_, Role::Previous)) => "■",
            Some(_) => "▶",
            None => " ",
        };
        let digits = usize::from(area.width.saturating_sub(4));
        let number =
            canvas.piece(format!("{line:>digits$}"), if selected { Role::Selected } else { Role::Faint });
        canvas
            .pieces(area, &[canvas.piece(sign, role), number, canvas.piece(format!(" {arrow}"), Role::Mark)]);
        canvas.clickable(area, Target::Gutter(line));
    }

    /// Shifts the text sideways to keep the lit instruction in sight.
    fn follow_sideways(&self, shift: &mut usize, columns: usize) {
        let Some(((span, _), line)) = self.current.zip(self.current_line()) else { return };
        let (Some(text), Some(part)) = (self.lines.get(line as usize - 1), self.part(span, line)) else {
            return;
        };
        let (start, end) = (column_at(text, part.start), column_at(text, part.end));
        if end <= columns || start < columns / 2 {
            *shift = 0;
        } else if start < *shift || end > *shift + columns {
            *shift = start.saturating_sub(columns / 3);
        }
    }
}

impl Pane for SourcePane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(self.lines.len(), 7)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        if let Some(calls) = &self.calls {
            window.caption(canvas, calls, Role::Key);
        }
        let gutter = gutter_width(self.lines);
        let columns = usize::from(window.inside.width.saturating_sub(gutter));
        self.follow_sideways(&mut window.state.shift, columns);
        let visible = window.scroll_list(self.items(), window.inside.height);
        let indices = visible.start as usize - 1..visible.end as usize - 1;
        let scopes = self.app.program.highlighter.borrow_mut().scopes(self.lines, indices);
        for ((area, item), scopes) in window.inside.rows().zip(visible).zip(scopes) {
            let line = item as u32;
            if self.current_line() == Some(line) {
                canvas.tint(area, Role::CurrentLine);
            }
            canvas.clickable(area, Target::Item(PaneId::Source, item));
            self.draw_gutter(canvas, take(area, gutter), line, window.selection == Some(item));
            let mut styles: Vec<(Range<usize>, Style)> =
                scopes.iter().map(|(bytes, scope)| (bytes.clone(), canvas.theme.syntax(scope))).collect();
            styles.extend(self.overlays(canvas, line));
            draw_text(
                canvas,
                skip(area, gutter),
                &self.lines[line as usize - 1],
                window.state.shift,
                &styles,
            );
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        1..=self.lines.len() as i64
    }

    fn home(&self) -> Option<i64> {
        let program = &self.app.program;
        let first_error = || Some(program.source.line_of(program.diagnostics.first_error()?.span?.start));
        self.current_line().or_else(first_error).map(i64::from)
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        Some(Subject::Line(item as u32))
    }
}

pub fn severity_role(severity: Severity) -> Role {
    match severity {
        Severity::Error => Role::Error,
        Severity::Warning => Role::Warning,
        Severity::Note => Role::Faint,
    }
}

pub fn severity_sign(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "✗",
        Severity::Warning => "!",
        Severity::Note => "·",
    }
}

fn gutter_width(lines: &[String]) -> u16 {
    clamp(lines.len().to_string().len().max(2)) + 4
}

/// The width of a pane that would cut none of the first lines.
pub fn natural_width(lines: &[String]) -> u16 {
    let longest = lines.iter().take(500).map(|line| column_at(line, 400)).max().unwrap_or(0);
    clamp(longest) + gutter_width(lines) + 3
}

/// Each character of a line: its byte, its first column, and how many columns it takes.
fn columns(line: &str) -> impl Iterator<Item = (usize, usize, usize, char)> {
    line.char_indices().scan(0, |column, (byte, character)| {
        let width = if character == '\t' {
            TAB - *column % TAB
        } else {
            printable_char(character).width().unwrap_or(1)
        };
        // Even a zero-width character gets a cell: what cannot be seen cannot be found and deleted.
        let width = width.max(1);
        *column += width;
        Some((byte, *column - width, width, character))
    })
}

fn column_at(line: &str, offset: usize) -> usize {
    columns(line)
        .take_while(|&(byte, ..)| byte < offset)
        .last()
        .map_or(0, |(_, column, width, _)| column + width)
}

fn draw_text(
    canvas: &mut Canvas<'_>,
    area: Rect,
    line: &str,
    shift: usize,
    styles: &[(Range<usize>, Style)],
) {
    let style_at = |byte: usize| {
        let covering = styles.iter().filter(|(bytes, _)| bytes.contains(&byte));
        covering.fold(Style::default(), |below, (_, style)| below.patch(*style))
    };
    let mut end = 0;
    for (byte, column, width, character) in columns(line).skip_while(|&(_, column, ..)| column < shift) {
        end = column + width - shift;
        if end > area.width.into() {
            canvas.flush_right(area, "…", Role::Faint);
            return;
        }
        let shown = match character {
            '\t' => " ".repeat(width),
            _ if character.width() == Some(0) => "·".into(),
            _ => character.into(),
        };
        canvas.styled(skip(area, clamp(column - shift)), &shown, style_at(byte));
    }
    // A span can stand just past the text, as where a `;` is missing.
    if styles.iter().any(|(bytes, _)| bytes.start == line.len()) && column_at(line, line.len()) >= shift {
        canvas.styled(skip(area, clamp(end)), " ", style_at(line.len()));
    }
}
