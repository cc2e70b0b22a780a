//! Assembly, and the original compiler's listings, which are a part of it.

use std::collections::HashMap;
use std::rc::Rc;

use crate::machine::{Load, Problem, Span, stray_character};
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::code::{Code, Notation, Shape, Statement};
use crate::machines::portcpu::devices::{Spec, cem, com, screen};
use crate::machines::portcpu::isa::{self, LONGEST_CODE, MNEMONICS, PORT_REGISTERS};
use crate::machines::portcpu::wiring::{Compiled, Wish, end_of_input, port_number};
use crate::text::excerpt;

pub fn recognises(text: &str) -> bool {
    text.contains("CUR[") || text.contains("LDI[") || text.lines().any(|line| line.starts_with(".device "))
}

#[derive(Default)]
struct Section {
    bytes: Vec<u8>,
    statements: Vec<Statement>,
}

struct Label {
    section: usize,
    address: usize,
    span: Span,
    is_used: bool,
}

struct Jump<'a> {
    section: usize,
    end: usize,
    is_forward: bool,
    label: &'a str,
    span: Span,
}

struct Assembler<'a> {
    shape: Shape,
    constants: HashMap<&'a str, u32>,
    sections: Vec<Section>,
    size: usize,
    labels: HashMap<&'a str, Label>,
    jumps: Vec<Jump<'a>>,
    wishes: Vec<Wish>,
}

pub fn compile(load: &mut Load<'_>, shape: Shape) -> Compiled {
    let source = Rc::clone(&load.source);
    let commands = [com::COMMANDS, cem::COMMANDS, screen::COMMANDS]
        .concat()
        .into_iter()
        .chain(PORT_REGISTERS.into_iter().zip(0..));
    let mut assembler = Assembler {
        shape,
        constants: commands.map(|(name, value)| (name, value.into())).collect(),
        sections: vec![Section::default()],
        size: 0,
        labels: HashMap::new(),
        jumps: Vec::new(),
        wishes: (load.language.extensions[0] == "disasm")
            .then(|| Wish::byte_console(load))
            .into_iter()
            .collect(),
    };
    for words in source.text().lines().map(words) {
        let span = |word: &str| Span::within(source.text(), word);
        let (Some(first), Some(last)) = (words.first(), words.last()) else { continue };
        if is_directive(first) {
            let whole = span(first).to(span(last));
            let outcome = assembler.directive(
                first,
                source.slice(Span::new(span(first).end, whole.end)).trim(),
                whole,
                load,
            );
            outcome.unwrap_or_else(|problem| load.diagnostics.error(whole, problem));
            continue;
        }
        for word in words {
            assembler
                .item(word, span(word), load)
                .unwrap_or_else(|problem| load.diagnostics.error(span(word), problem));
            if assembler.size > LONGEST_CODE {
                load.diagnostics.error(span(word), msg!("code-too-long", most = LONGEST_CODE));
                return Compiled::new(Notation::Assembly, Code::default(), Vec::new());
            }
        }
    }
    if !load.diagnostics.has_errors() {
        assembler.link(load);
    }
    let mut codes =
        assembler.sections.into_iter().map(|section| Code::new(section.bytes, section.statements, &source));
    let mut compiled = Compiled::new(Notation::Assembly, codes.next().unwrap_or_default(), assembler.wishes);
    compiled.codes.extend(codes);
    compiled
}

/// A line's items. A character in quotes may be a space or a `;`.
fn words(mut rest: &str) -> Vec<&str> {
    let mut words = Vec::new();
    loop {
        rest = rest.trim_start();
        let mut length = 0;
        while let Some(next) =
            rest[length..].chars().next().filter(|&next| next != ';' && !next.is_whitespace())
        {
            length += if let [b'\'', b' '..=b'~', b'\'', ..] = rest.as_bytes()[length..] {
                3
            } else {
                next.len_utf8()
            };
        }
        if length == 0 {
            return words;
        }
        words.push(&rest[..length]);
        rest = &rest[length..];
    }
}

fn is_directive(word: &str) -> bool {
    word.starts_with('.') || word.eq_ignore_ascii_case("CONST")
}

fn name(text: &str) -> Result<&str, Problem> {
    let is_name = text.starts_with(|first: char| !first.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_name {
        Ok(text)
    } else {
        Err(stray_in(text).unwrap_or_else(|| Problem::hinted(msg!("bad-name", name = excerpt(text)))))
    }
}

/// Names a look-alike or an invisible character, which would otherwise make a right word seem wrong.
fn stray_in(word: &str) -> Option<Problem> {
    word.chars().find(|character| !character.is_ascii_graphic() && *character != ' ').map(stray_character)
}

impl<'a> Assembler<'a> {
    fn value(&self, text: &str) -> Result<u32, Problem> {
        let digits = |digits: &str, radix: u32| {
            u32::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))
        };
        let value = match text.as_bytes() {
            [b'\'', letter @ b' '..=b'~', b'\''] => Some((*letter).into()),
            [b'0', b'x' | b'X', ..] => digits(&text[2..], 16),
            [b'0'..=b'9', ..] => digits(text, 10),
            _ if name(text).is_ok() => {
                let mut known: Vec<&str> = self
                    .constants
                    .keys()
                    .copied()
                    .take(if self.constants.contains_key(text) { 0 } else { 1000 })
                    .collect();
                known.sort_unstable();
                return self.constants.get(text).copied().ok_or_else(|| {
                    Problem::hinted(msg!("unknown-constant", name = excerpt(text))).suggest(text, known)
                });
            }
            _ => None,
        };
        value.ok_or_else(|| {
            stray_in(text).unwrap_or_else(|| Problem::hinted(msg!("bad-value", text = excerpt(text))))
        })
    }

    fn byte(&self, text: &str) -> Result<u8, Problem> {
        let value = self.value(text)?;
        u8::try_from(value).map_err(|_| msg!("not-a-byte", value = value).into())
    }

    fn directive(
        &mut self,
        word: &str,
        rest: &'a str,
        span: Span,
        load: &mut Load<'_>,
    ) -> Result<(), Problem> {
        let port = |text: &str| port_number(&self.value(text)?.to_string(), self.shape.ports);
        match (
            &*word.to_ascii_lowercase(),
            &rest.split_whitespace().collect::<Vec<&str>>()[..],
            rest.split_once('='),
        ) {
            ("const", _, Some((constant, value))) => {
                _ = self.constants.insert(name(constant.trim())?, self.value(value.trim())?)
            }
            (".device", [number, device], _) => {
                let (port, end) = (port(number)?, end_of_input(load));
                let spec = Spec::parse(device, end, |warning| load.diagnostics.warning(span, warning))?;
                self.wishes.push(Wish { port: Some(port), spec, span: Some(span) });
            }
            (".code", [number], _) => {
                let port =
                    Some(port(number)?).filter(|&port| port >= 3).ok_or_else(|| msg!("low-code-port"))?;
                self.sections.push(Section::default());
                self.wishes.push(Wish {
                    port: Some(port),
                    spec: Spec::Com { size: LONGEST_CODE, code: self.sections.len() as u32 },
                    span: Some(span),
                });
            }
            _ => return Err(Problem::hinted(msg!("bad-directive"))),
        }
        Ok(())
    }

    fn item(&mut self, word: &'a str, span: Span, load: &mut Load<'_>) -> Result<(), Problem> {
        let (section, registers) = (self.sections.len() - 1, self.shape.registers);
        let address = self.sections[section].bytes.len();
        if let Some(label) = word.strip_suffix(':') {
            let earlier = self.labels.insert(name(label)?, Label { section, address, span, is_used: false });
            return earlier.map_or(Ok(()), |earlier| {
                Err(msg!(
                    "label-twice",
                    name = excerpt(label),
                    line = load.source.line_of(earlier.span.start)
                )
                .into())
            });
        }
        let (head, operand) = word
            .strip_suffix(']')
            .and_then(|word| word.split_once('['))
            .map_or((word, None), |(head, operand)| (head, Some(operand)));
        let head = head.to_ascii_uppercase();
        let bytes = match (&*head, operand, MNEMONICS.iter().position(|known| *known == head)) {
            ("CWR" | "JZ" | "JNZ", Some(_), _) if registers == 1 => {
                return Err(Problem::hinted(msg!("needs-two-registers")));
            }
            ("CUR", Some(operand), _) => {
                let register = self.value(operand)?;
                if register > 4 {
                    load.diagnostics.warning(span, msg!("no-port-register", number = register));
                }
                [vec![isa::CUR], isa::number(register)].concat()
            }
            ("", Some(operand), _) => isa::number(self.value(operand)?),
            ("!", Some(operand), _) => vec![self.byte(operand)?],
            ("LDI", Some(operand), _) => isa::load(self.byte(operand)?),
            ("CWR", Some(operand), _) => isa::write_constant(self.byte(operand)?, registers),
            ("JZ" | "JNZ", Some(label), _) => {
                let is_forward = head == "JZ";
                let bytes = isa::jump(if is_forward { com::FORWARD } else { com::BACKWARD }, registers);
                self.jumps.push(Jump {
                    section,
                    end: address + bytes.len(),
                    is_forward,
                    label: name(label)?,
                    span,
                });
                bytes
            }
            ("CUR" | "LDI" | "CWR" | "JZ" | "JNZ", None, _) => {
                return Err(Problem::hinted(msg!("needs-operand", name = head)));
            }
            (_, None, Some(opcode)) => vec![opcode as u8],
            _ if is_directive(word) => return Err(Problem::hinted(msg!("bad-directive"))),
            _ => {
                let known =
                    MNEMONICS.into_iter().chain(["LDI", "CWR", "JZ", "JNZ"]).filter(|known| *known != head);
                return Err(stray_in(word).unwrap_or_else(|| {
                    Problem::hinted(msg!("unknown-item", word = excerpt(word))).suggest(&head, known)
                }));
            }
        };
        self.size += bytes.len();
        self.sections[section].bytes.extend(bytes);
        self.sections[section].statements.push(Statement::new(address, span));
        Ok(())
    }

    fn link(&mut self, load: &mut Load<'_>) {
        for jump in &self.jumps {
            if load.diagnostics.is_flooded() {
                break;
            }
            let name = excerpt(jump.label);
            let problem = match self.labels.get_mut(jump.label) {
                None => Problem::from(msg!("unknown-label", name = name))
                    .suggest(jump.label, self.labels.keys().copied().take(1000)),
                Some(label) if label.section != jump.section => msg!("foreign-label", name = name).into(),
                Some(label) if (label.address >= jump.end) != jump.is_forward => {
                    Problem::hinted(msg!("wrong-direction", name = name))
                }
                Some(label) => {
                    label.is_used = true;
                    isa::aim(&mut self.sections[jump.section].bytes, jump.end, label.address);
                    continue;
                }
            };
            load.diagnostics.error(jump.span, problem);
        }
        let has_errors = load.diagnostics.has_errors();
        for (name, label) in self.labels.iter().filter(|(_, label)| !label.is_used && !has_errors) {
            load.diagnostics.warning(label.span, msg!("unused-label", name = excerpt(name)));
        }
    }
}
