//! The program's text, with the breakpoint gutter and the exact instruction lit.

use std::ops::{Range, RangeInclusive};

use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};

use super::{Pane, PaneId, Subject, Window};
use crate::debugger::Heat;
use crate::debugger::{Status, Trigger};
use crate::machine::{Frame, Severity, Span};
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, clamp, skip, take};
use crate::tui::editor::{Spot, brackets, search};
use crate::tui::layout::Need;
use crate::tui::text_line::{self, column_at};
use crate::tui::theme::Role;

pub const HEAT_COLUMNS: u16 = 7;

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
        let current = app.program.run.as_ref().filter(|_| !app.screen.editing).and_then(|run| {
            let role = match run.session.stop().status {
                _ if run.session.is_moving() => Role::Current,
                Status::Halted => Role::Previous,
                status if status.is_failure() => Role::Broken,
                _ => Role::Current,
            };
            Some((run.session.present().machine.span()?, role))
        });
        let lines = match app.program.lines() {
            [text @ .., last] if last.is_empty() && !text.is_empty() && !app.screen.editing => text,
            all => all,
        };
        Self { app, lines, current, calls: None }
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

    fn cursor(&self) -> Option<Spot> {
        self.app.screen.editing.then(|| self.app.program.document.editor.buffer.cursor())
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
        let recent = program.run.iter().flat_map(|run| &run.recent).filter(|_| !self.app.screen.editing);
        let previous = recent.filter_map(|recent| Some((recent.before.machine.span()?, Role::Previous)));
        let lit = previous.chain(self.current).map(|(span, role)| (span, canvas.style(role)));
        problems.chain(lit).filter_map(|(span, style)| Some((self.part(span, line)?, style))).collect()
    }

    /// The selection, the matches of the search and the pair of brackets at the cursor.
    fn editor_marks(
        &self,
        canvas: &Canvas<'_>,
        row: usize,
        pair: Option<[Spot; 2]>,
    ) -> Vec<(Range<usize>, Style)> {
        let (line, selection) = (&self.lines[row], self.app.program.document.editor.buffer.selection());
        let brackets =
            pair.into_iter().flatten().filter(|spot| spot.row == row).map(|spot| spot.byte..spot.byte + 1);
        let found = search::matches(line, &self.app.screen.query)
            .into_iter()
            .take(1000)
            .chain(brackets)
            .map(|bytes| (bytes, canvas.style(Role::Found)));
        let start = if selection.start.row == row { selection.start.byte } else { 0 };
        let end = if selection.end.row == row { selection.end.byte } else { line.len() + 1 };
        let selected = (selection.start.row..=selection.end.row)
            .contains(&row)
            .then(|| (start..end, canvas.style(Role::Selected)));
        found.chain(selected).collect()
    }

    fn draw_gutter(&self, canvas: &mut Canvas<'_>, area: Rect, line: u32, selected: bool) {
        let program = &self.app.program;
        let live = program
            .run
            .iter()
            .flat_map(|run| run.session.breakpoints())
            .map(|b| (b.trigger.line(), b.enabled, matches!(b.trigger, Trigger::Line(_, Some(_)))));
        let parked =
            program.stops.list.iter().map(|stop| {
                (stop.line.as_ref().map(|(line, _)| *line), stop.enabled, stop.expression.is_some())
            });
        let breakpoint = live
            .chain(parked)
            .filter(|&(at, ..)| at == Some(line))
            .map(|(_, enabled, conditional)| (enabled, conditional))
            .max();
        let on_line = program
            .diagnostics
            .all()
            .iter()
            .filter(|d| d.span.is_some_and(|s| program.source.line_of(s.start) == line));
        let (sign, role) = match (breakpoint, on_line.map(|found| found.severity).min()) {
            (_, Some(Severity::Error)) => (severity_sign(Severity::Error), Role::Error),
            (Some((false, _)), _) => ("○", Role::Faint),
            (Some((_, true)), _) => ("◆", Role::Error),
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

    /// The steps spent on a line so far, over a bar of its share of the hottest line's.
    fn draw_heat(&self, canvas: &mut Canvas<'_>, area: Rect, line: u32) {
        let Some(survey) = self.app.pictures.heat.shown() else { return };
        let (heat, total) = (&survey.probe, survey.stretch.count);
        let Some((own, hottest)) = heat.lines.get(&line).zip(heat.lines.values().max()) else { return };
        let text = format!(
            "{}{} ",
            if total > Heat::EXACT { "~" } else { "" },
            super::plot::compact(heat.steps_on(line, total).into())
        );
        canvas.flush_right(area, &text, Role::Title);
        canvas.tint(take(area, (own * u64::from(HEAT_COLUMNS - 1)).div_ceil(*hottest) as u16), Role::Read);
    }

    /// Shifts the text sideways to keep the cursor or the lit instruction in sight.
    fn follow_sideways(&self, shift: &mut usize, columns: usize) {
        if let Some(cursor) = self.cursor() {
            let column = column_at(&self.lines[cursor.row], cursor.byte);
            if column < *shift || column + 2 > *shift + columns {
                *shift = column.saturating_sub(columns * 2 / 3);
            }
            return;
        }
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
        let need = Need::rows(self.lines.len(), 7);
        if self.app.screen.editing || self.app.program.run.is_none() { need.growing() } else { need }
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        if let Some(calls) = &self.calls {
            window.caption(canvas, calls, Role::Key);
        }
        let shows_heat = self.app.pictures.shows_heat && !self.app.screen.editing;
        window.inside = skip(window.inside, if shows_heat { HEAT_COLUMNS } else { 0 });
        let gutter = gutter_width(self.lines);
        let columns = usize::from(window.inside.width.saturating_sub(gutter));
        self.follow_sideways(&mut window.state.shift, columns);
        let visible = window.scroll_list(self.items(), window.inside.height);
        let indices = visible.start as usize - 1..visible.end as usize - 1;
        let scopes = self.app.program.highlighter.borrow_mut().scopes(self.lines, indices);
        let pair = self.cursor().and_then(|_| brackets::pair(&self.app.program.document.editor));
        for ((area, item), scopes) in window.inside.rows().zip(visible).zip(scopes) {
            let line = item as u32;
            let (row, cursor) =
                (line as usize - 1, self.cursor().filter(|cursor| cursor.row + 1 == line as usize));
            if self.current_line() == Some(line) || cursor.is_some() {
                canvas.tint(area, Role::CurrentLine);
            }
            if shows_heat {
                self.draw_heat(
                    canvas,
                    Rect { x: area.x.saturating_sub(HEAT_COLUMNS), width: HEAT_COLUMNS, ..area },
                    line,
                );
            }
            canvas.clickable(area, Target::Item(PaneId::Source, item));
            let selected =
                if self.app.screen.editing { cursor.is_some() } else { window.selection == Some(item) };
            self.draw_gutter(canvas, take(area, gutter), line, selected);
            let mut styles = text_line::colours(canvas.theme, &scopes);
            styles.extend(self.overlays(canvas, line));
            if self.app.screen.editing {
                styles.extend(self.editor_marks(canvas, row, pair));
            }
            text_line::draw(canvas, skip(area, gutter), &self.lines[row], window.state.shift, &styles);
            if let Some(cursor) = cursor {
                let column = column_at(&self.lines[row], cursor.byte).saturating_sub(window.state.shift);
                canvas.cursor = Some(skip(skip(area, gutter), clamp(column)).as_position());
            }
        }
        if self.app.screen.editing {
            canvas.clickable(skip(window.inside, gutter), Target::Text);
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        1..=self.lines.len() as i64
    }

    fn home(&self) -> Option<i64> {
        let program = &self.app.program;
        let first_error = || Some(program.source.line_of(program.diagnostics.first_error()?.span?.start));
        self.current_line().or_else(first_error).map(i64::from).filter(|_| !self.app.screen.editing)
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
