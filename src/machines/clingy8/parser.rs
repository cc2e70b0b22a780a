//! Reads source text into instructions, and reports every error in it.

use std::iter::Peekable;

use super::CATALOGUE;
use super::instruction::{Instruction, Interface, Operand, Operation};
use crate::machine::{Diagnostics, Problem, Span, stray_character};
use crate::text::excerpt;

pub fn parse(text: &str, diagnostics: &mut Diagnostics) -> Vec<(Instruction, Span)> {
    let mut parser = Parser { symbols: symbols(text).peekable(), diagnostics, taken: Span::default(), text };
    let mut instructions = Vec::new();
    let mut open_loops = Vec::new();
    for count in 1.. {
        let Some(symbol) = parser.next_if(|_| true) else { break };
        let start = parser.taken;
        if parser.diagnostics.is_too_large(count, start) {
            return Vec::new();
        }
        let Some(instruction) = parser.instruction(symbol) else { continue };
        match instruction {
            Instruction::Open => open_loops.push(start),
            Instruction::Close if open_loops.pop().is_none() => {
                parser.diagnostics.error(start, Problem::hinted(msg!("stray-close")));
            }
            _ => {}
        }
        instructions.push((instruction, start.to(parser.taken)));
    }
    for span in open_loops {
        parser.diagnostics.error(span, Problem::hinted(msg!("unclosed-loop")));
    }
    instructions
}

/// Programs begin by choosing a tape or a cell, or by loading one.
pub fn recognises(text: &str) -> bool {
    let start: Vec<u8> = symbols(text).take(2).map(|(_, symbol)| ascii(symbol)).collect();
    match start[..] {
        [b'@' | b':', digit] => digit.is_ascii_hexdigit(),
        [first, second] => {
            Operation::from_symbol(first).is_some() && Interface::from_symbol(second).is_some()
        }
        _ => false,
    }
}

/// The characters outside comments and white space, with their offsets.
fn symbols(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut in_comment = false;
    text.char_indices().filter(move |&(_, character)| {
        in_comment = character == '|' || (in_comment && character != '\n');
        !in_comment && !character.is_whitespace()
    })
}

fn ascii(character: char) -> u8 {
    u8::try_from(character).unwrap_or(0)
}

fn starts_instruction(character: char) -> bool {
    "@$:&+-?!~[].".contains(character)
}

fn is_foreign(character: char) -> bool {
    !starts_instruction(character) && !character.is_ascii_hexdigit()
}

struct Parser<'a, Symbols: Iterator> {
    text: &'a str,
    symbols: Peekable<Symbols>,
    diagnostics: &'a mut Diagnostics,
    /// The last symbol taken.
    taken: Span,
}

impl<Symbols: Iterator<Item = (usize, char)>> Parser<'_, Symbols> {
    fn next_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let (offset, symbol) = self.symbols.next_if(|&(_, symbol)| wanted(symbol))?;
        self.taken = Span::of_char(offset, symbol);
        Some(symbol)
    }

    fn instruction(&mut self, symbol: char) -> Option<Instruction> {
        let start = self.taken;
        if let Some(interface) = Interface::from_symbol(ascii(symbol)) {
            return self.operand(interface, start, false).map(Instruction::Bare);
        }
        if let Some(operation) = Operation::from_symbol(ascii(symbol)) {
            let next = self.next_if(|next| Interface::from_symbol(ascii(next)).is_some());
            let Some(interface) = next.and_then(|next| Interface::from_symbol(ascii(next))) else {
                let example = if matches!(symbol, '!' | '~') { ":01" } else { "$01" };
                let message =
                    msg!("no-interface", operation = symbol, example = format!("{symbol}{example}"));
                self.diagnostics.error(start, Problem::hinted(message));
                self.skip_to_instruction();
                return None;
            };
            let optional = operation == Operation::Load && interface == Interface::Tape;
            return self
                .operand(interface, start, optional)
                .map(|operand| Instruction::Apply(operation, operand));
        }
        match symbol {
            '[' => Some(Instruction::Open),
            ']' => Some(Instruction::Close),
            '.' => Some(Instruction::Halt),
            _ => {
                self.stray(symbol);
                None
            }
        }
    }

    fn operand(&mut self, interface: Interface, start: Span, optional: bool) -> Option<Operand> {
        let mut digits = String::new();
        while let Some(digit) = self.next_if(|next| next.is_ascii_hexdigit()) {
            digits.push(digit);
        }
        if digits.len() > 2 {
            let message = msg!("long-operand", digits = excerpt(&digits));
            self.diagnostics.error(start.to(self.taken), Problem::hinted(message));
            return None;
        }
        if digits.is_empty() && !optional {
            let (end, text) = (self.taken.end, self.text);
            // `$Ж`, with a foreign letter for the digit, is one mistake and not two.
            let on_this_line =
                |&(offset, next): &(usize, char)| is_foreign(next) && !text[end..offset].contains('\n');
            if !self.symbols.peek().is_some_and(on_this_line) {
                let message = msg!("no-operand", interface = char::from(interface as u8));
                self.diagnostics.error(start.to(self.taken), Problem::hinted(message));
            }
            return None;
        }
        Some(Operand(interface, u8::from_str_radix(&digits, 16).unwrap_or(0)))
    }

    fn stray(&mut self, symbol: char) {
        let mut problem = stray_character(symbol);
        if symbol.is_ascii_hexdigit() {
            problem = problem.hint(msg!("stray-digit"));
        } else if problem.advice().is_none() {
            problem = problem.hint(msg!("stray-comment"));
        }
        self.diagnostics.error(self.taken, problem);
        self.skip_to_instruction();
    }

    /// Passes the rest of a mistake on this line, so that a stray sentence is one error.
    fn skip_to_instruction(&mut self) {
        let (text, mut end) = (self.text, self.taken.end);
        let goes_on = |end: usize, offset: usize| !text[end..offset].contains('\n');
        while let Some((offset, _)) =
            self.symbols.next_if(|&(at, next)| !starts_instruction(next) && goes_on(end, at))
        {
            end = offset;
        }
    }
}
