//! A text other than the program's own, such as a macro's body, with the running part lit.

use std::ops::RangeInclusive;

use super::{Pane, Window};
use crate::machine::Excerpt;
use crate::tui::app::App;
use crate::tui::canvas::{Canvas, Target, clamp, skip};
use crate::tui::layout::Need;
use crate::tui::syntax::Highlighter;
use crate::tui::text_line::{self, column_at};
use crate::tui::theme::Role;

pub struct ExcerptPane<'a> {
    pub excerpt: Excerpt<'a>,
    pub app: &'a App,
}

impl Pane for ExcerptPane<'_> {
    fn need(&self, _width: u16) -> Need {
        Need::rows(self.excerpt.interesting, 2)
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let Excerpt { source, grammar, current, caption, .. } = &self.excerpt;
        if let Some(caption) = caption {
            window.caption(canvas, &canvas.say(caption), Role::Key);
        }
        // What follows the running line matters more than what is above it.
        if let Some(line) = window.state.reveal.filter(|&line| {
            self.home() == Some(line) && window.selection.is_none_or(|selected| selected == line)
        }) {
            (window.state.scroll, window.state.reveal) = (line - i64::from(window.inside.height > 4), None);
        }
        let (visible, digits) =
            (window.scroll_list(self.items(), window.inside.height), source.line_count().to_string().len());
        let text = |line: i64| source.slice(source.line_span(line as u32));
        let lines: Vec<String> = visible.clone().map(|line| text(line).to_owned()).collect();
        let mut highlighters = self.app.program.other_highlighters.borrow_mut();
        let scopes = highlighters
            .entry(grammar)
            .or_insert_with(|| Highlighter::new(grammar))
            .scopes(&lines, 0..lines.len());
        for ((area, line), scopes) in window.inside.rows().zip(visible).zip(scopes) {
            let (mut styles, mut shift) = (text_line::colours(canvas.theme, &scopes), 0);
            let lit = current.filter(|_| self.home() == Some(line));
            let code = skip(area, clamp(digits) + 3);
            if let Some(span) = lit {
                let start = source.line_span(line as u32).start;
                canvas.tint(area, Role::CurrentLine);
                styles.push((span.start - start..span.end - start, canvas.style(Role::Current)));
                shift =
                    column_at(text(line), span.start - start).saturating_sub(usize::from(code.width) * 2 / 3);
            }
            let role = if window.selection == Some(line) { Role::Selected } else { Role::Faint };
            let arrow = canvas.piece(if lit.is_some() { " ▶" } else { "" }, Role::Mark);
            canvas.pieces(area, &[canvas.piece(format!("{line:>digits$}"), role), arrow]);
            text_line::draw(canvas, code, text(line), shift, &styles);
            canvas.clickable(area, Target::Item(window.id.clone(), line));
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        1..=self.excerpt.source.line_count().into()
    }

    fn home(&self) -> Option<i64> {
        self.excerpt.current.map(|span| self.excerpt.source.line_of(span.start).into())
    }
}
