//! Plain Brainfuck: eight commands, and every other byte a comment.

use super::commands::{Commands, MOST_COMMANDS};
use crate::machine::{Load, Problem, Span};
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::code::{Notation, Shape};
use crate::machines::portcpu::devices::Spec;
use crate::machines::portcpu::wiring::{Compiled, Wish};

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
    let cells = Wish { port: Some(2), spec: Spec::Cem { main: 1 << 20, created: 65536 }, span: None };
    Compiled::new(
        Notation::Commands,
        commands.generate([Some(3), None], shape.registers, load),
        vec![Wish::byte_console(load), cells],
    )
}
