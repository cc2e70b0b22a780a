//! Plain Brainfuck: eight commands, and every other byte a comment.

use super::commands::{Commands, MOST_COMMANDS};
use crate::machine::{Diagnostics, Load, Problem, Span, stray_character};
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::code::{Notation, Shape};
use crate::machines::portcpu::devices::Spec;
use crate::machines::portcpu::wiring::{Compiled, Wish};
use crate::text::plain_form;

const SIGNS: &[u8] = b"+-<>[].,";

pub fn recognises(text: &str) -> bool {
    let signs = text.bytes().filter(|byte| SIGNS.contains(byte)).count();
    signs >= 8 && 2 * signs > text.bytes().filter(|byte| !byte.is_ascii_whitespace()).count()
}

pub fn compile(load: &mut Load<'_>, shape: Shape) -> Compiled {
    let (mut commands, source) = (Commands::default(), std::rc::Rc::clone(&load.source));
    let text = source.text();
    for (at, sign) in text.bytes().enumerate().filter(|(_, byte)| SIGNS.contains(byte)) {
        let span = Span::new(at, at + 1);
        if let Err(problem) = commands.push(sign, span, 0) {
            load.diagnostics.error(span, problem);
            if commands.statements.len() == MOST_COMMANDS {
                break;
            }
        }
    }
    // A loop at the very start never runs, and is the usual place for prose.
    let is_prose = |&(index, statement): &(usize, &crate::machines::portcpu::code::Statement)| {
        index == 0 && statement.sign == b'[' || statement.level > 0
    };
    let skipped = commands.statements.iter().enumerate().take_while(is_prose).count();
    for statement in
        commands.statements[skipped..].iter().filter(|statement| matches!(statement.sign, b'.' | b','))
    {
        let Span { start, end } = statement.span();
        let ends_a_word =
            text[..start].chars().rev().take(2).filter(|letter| letter.is_alphabetic()).count() == 2;
        if ends_a_word && text[end..].chars().next().is_none_or(char::is_whitespace) {
            load.diagnostics.warning(
                statement.span(),
                Problem::hinted(msg!("prose-command", sign = char::from(statement.sign))),
            );
        }
    }
    warn_of_typography(text, load.diagnostics);
    let cells = Wish { port: Some(2), spec: Spec::Cem { main: 1 << 20, created: 65536 }, span: None };
    Compiled::new(
        Notation::Commands,
        commands.generate([Some(3), None], shape.registers, load),
        vec![Wish::byte_console(load), cells],
    )
}

/// A word processor makes dashes of `-` and an ellipsis of `...`, and those are comments.
fn warn_of_typography(text: &str, diagnostics: &mut Diagnostics) {
    let is_code = |neighbour: char| "+-<>[]".contains(neighbour);
    let is_mark =
        |mark: char| !mark.is_ascii() && plain_form(mark).is_some_and(|plain| plain.starts_with(['-', '.']));
    let marks = text.char_indices().filter(|&(at, mark)| is_mark(mark) && !text[..at].ends_with(is_mark));
    for (at, mark) in marks {
        let before = text[..at].trim_end_matches(' ');
        let after = text[at..].trim_start_matches(is_mark).trim_start_matches(' ');
        // Beside a word it is punctuation.
        let is_prose = before.ends_with(char::is_alphanumeric) || after.starts_with(char::is_alphanumeric);
        if !is_prose && (before.ends_with(is_code) || after.starts_with(is_code)) {
            diagnostics.warning(Span::of_char(at, mark), stray_character(mark));
        }
    }
}
