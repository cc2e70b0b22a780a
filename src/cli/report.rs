//! Diagnostics as text: `FILE:LINE:COLUMN`, the message, an excerpt of the source, and the hint.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::CATALOGUE;
use crate::machine::Diagnostic;
use crate::machine::{Diagnostics, Problem, Severity, Source, Span, Warning};
use crate::text::{Lang, Message, printable, printable_lines};

pub fn diagnostics(source: &Source, diagnostics: &Diagnostics, lang: Lang) -> Vec<String> {
    let found = diagnostics.all().iter();
    let mut reports: Vec<String> = found.map(|found| diagnostic(source, found, lang)).collect();
    if diagnostics.is_flooded() {
        reports.push(msg!("omitted-many").text(lang));
    } else if diagnostics.omitted() > 0 {
        reports.push(msg!("omitted", count = diagnostics.omitted()).text(lang));
    }
    reports
}

fn diagnostic(source: &Source, found: &Diagnostic, lang: Lang) -> String {
    let Some((other, inner)) = &found.elsewhere else {
        return placed(source, found.span, &found.severity.name(), &found.problem, lang);
    };
    let outer =
        placed(source, found.span, &found.severity.name(), &found.problem.message().clone().into(), lang);
    format!(
        "{outer}\n{}:\n{}{}",
        printable(&place(other, *inner)),
        excerpt(other, *inner),
        hint(&found.problem, lang)
    )
}

fn place(source: &Source, span: Span) -> String {
    format!("{}:{}:{}", source.name(), source.line_of(span.start), source.column_of(span.start))
}

pub fn warning(source: &Source, warning: &Warning, lang: Lang) -> String {
    placed(source, warning.span, &Severity::Warning.name(), &warning.problem, lang)
}

pub fn placed(source: &Source, span: Option<Span>, label: &Message, problem: &Problem, lang: Lang) -> String {
    let Some(span) = span else { return unplaced(source.name(), label, problem, lang) };
    format!(
        "{}\n{}{}",
        headline(&place(source, span), label, problem, lang),
        excerpt(source, span),
        hint(problem, lang)
    )
}

pub fn unplaced(origin: &str, label: &Message, problem: &Problem, lang: Lang) -> String {
    headline(origin, label, problem, lang) + &hint(problem, lang)
}

fn headline(place: &str, label: &Message, problem: &Problem, lang: Lang) -> String {
    printable(&format!("{place}: {}: {}", label.text(lang), problem.message().text(lang)))
}

fn hint(problem: &Problem, lang: Lang) -> String {
    let line = |hint: &Message| format!("\n  = {}", printable(&msg!("hint", hint = hint.clone()).text(lang)));
    problem.advice().map(line).unwrap_or_default()
}

/// The span's first line, with the span underlined.
fn excerpt(source: &Source, span: Span) -> String {
    /// Generated programs can be one line of megabytes.
    const CONTEXT: usize = 400;
    let (text, number) = (source.text(), source.line_of(span.start));
    let line = source.line_span(number);
    let first = text.ceil_char_boundary(span.start.saturating_sub(CONTEXT).max(line.start));
    let last = text.floor_char_boundary((span.start + CONTEXT).min(line.end));
    let piece = |start: usize, end: usize| printable_lines(source.slice(Span::new(start, end)));
    let end = span.end.min(last);
    let (before, lit, after) = (piece(first, span.start), piece(span.start, end), piece(end, last));
    let underline = AnnotationKind::Primary.span(before.len()..before.len() + lit.len());
    let snippet = Snippet::source(before + &lit + &after).line_start(number as usize).annotation(underline);
    Renderer::plain().render(&[Group::with_level(Level::ERROR).element(snippet)])
}
