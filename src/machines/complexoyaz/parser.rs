//! Reads the text form: one operation a line.

use std::rc::Rc;

use super::primitives::PRIMITIVES;
use super::syntax::{Cell, Complex, Operand, Operation, Subroutine, Variable, Verb};
use super::{CATALOGUE, lowering};
use crate::machine::{Diagnostics, Problem, Source, Span, stray_character};
use crate::text::excerpt;

const UNSUPPORTED: [&str; 6] =
    ["asm", "read_archive", "write_archive", "jump_by_deny", "jump_by_time", "stack_alloc"];

pub fn parse(source: &Source, diagnostics: &mut Diagnostics) -> Vec<Subroutine> {
    let mut subroutines: Vec<Subroutine> = Vec::new();
    let (mut first_outside, mut size) = (None, 0);
    for code in source.text().lines().map(code_of).filter(|code| !code.is_empty()) {
        let span = Span::within(source.text(), code);
        // A call's operands have no limit of their own.
        size += 1 + outside_strings(code, |rest| rest.starts_with(',')).count() / 4;
        if diagnostics.is_too_large(size, span) {
            subroutines.clear();
            break;
        }
        let (word, operands) = split(code);
        if word == "definition" {
            if let Some(outside) = first_outside.take() {
                diagnostics.error(outside, Problem::hinted(msg!("outside-definition")));
            }
            subroutines.push(Subroutine {
                name: operands.first().copied().unwrap_or_default().into(),
                operations: Vec::new(),
            });
        } else if subroutines.is_empty() {
            first_outside = Some(span);
            subroutines.push(Subroutine { name: "main".into(), operations: Vec::new() });
        }
        match (operation(word, &operands, span), subroutines.last_mut()) {
            (Ok(operation), Some(subroutine)) => subroutine.operations.push(operation),
            (Err((part, problem)), _) => {
                diagnostics.error(Span::within(source.text(), part.unwrap_or(code)), problem)
            }
            _ => {}
        }
    }
    if subroutines.is_empty() {
        subroutines.push(Subroutine { name: "main".into(), operations: Vec::new() });
    }
    subroutines
}

/// Calls `is_wanted` on each character outside strings, and gives the places of those that it wants.
fn outside_strings(text: &str, is_wanted: impl Fn(&str) -> bool) -> impl Iterator<Item = usize> {
    let (mut quoted, mut escaped) = (false, false);
    text.char_indices().filter_map(move |(at, character)| {
        quoted ^= character == '"' && !escaped;
        escaped = quoted && character == '\\' && !escaped;
        (!quoted && is_wanted(&text[at..])).then_some(at)
    })
}

pub fn code_of(line: &str) -> &str {
    line[..outside_strings(line, |rest| rest.starts_with('#') || rest.starts_with("%%"))
        .next()
        .unwrap_or(line.len())]
        .trim()
}

/// An operation's name and its operands, as texts.
pub fn split(code: &str) -> (&str, Vec<&str>) {
    if let Some(label) =
        code.strip_suffix(':').filter(|label| label.starts_with(|first: char| first.is_ascii_digit()))
    {
        return ("label", vec![label.trim_end()]);
    }
    let (word, rest) = code.split_at(
        code.find(|next: char| next.is_whitespace() || matches!(next, '"' | ',')).unwrap_or(code.len()),
    );
    let (mut start, mut operands) = (0, Vec::new());
    for end in outside_strings(rest, |rest| rest.starts_with(',')).chain([rest.len()]) {
        operands.push(rest[start..end].trim());
        start = end + 1;
    }
    operands.pop_if(|last| last.is_empty());
    (word, operands)
}

/// An error comes with the part of the line that it is about.
fn operation<'a>(
    word: &'a str,
    texts: &[&'a str],
    span: Span,
) -> Result<Operation, (Option<&'a str>, Problem)> {
    let read = |texts: &[&'a str],
                signature: &mut dyn FnMut(&Operand) -> char|
     -> Result<Vec<Operand>, (Option<&'a str>, Problem)> {
        let checked = |text: &str| {
            operand(text).and_then(|operand| check(&operand, signature(&operand), text).map(|()| operand))
        };
        let mut checked = checked;
        texts.iter().map(|&text| checked(text).map_err(|problem| (Some(text), problem))).collect()
    };
    if let ("definition" | "call", [name, rest @ ..]) = (word, texts) {
        let Ok(Operand::Variable(_)) = operand(name) else {
            return Err((Some(name), msg!("bad-subroutine-name", name = excerpt(name)).into()));
        };
        let mut is_input = true;
        let operands = read(rest, &mut |operand| match operand {
            Operand::Slash if std::mem::take(&mut is_input) => '/',
            _ if is_input && word == "call" => 'i',
            _ => 'p',
        })?;
        return Ok(Operation {
            verb: if word == "call" { Verb::Call((*name).into()) } else { Verb::Definition((*name).into()) },
            operands,
            span,
        });
    }
    let primitives =
        PRIMITIVES.iter().map(|&(name, signature, primitive)| (name, signature, Verb::Primitive(primitive)));
    let lowered = lowering::signatures()
        .iter()
        .map(|(name, signature)| (*name, signature.as_str(), Verb::Lowered(name)));
    let known = primitives.chain([("label", "N", Verb::Label)]).chain(lowered);
    let Some((_, signature, verb)) =
        known.clone().find(|(name, signature, _)| *name == word && signature.len() == texts.len())
    else {
        let counts: Vec<String> = known
            .clone()
            .filter(|(name, ..)| *name == word)
            .map(|(_, signature, _)| signature.len().to_string())
            .collect();
        return Err(match word {
            _ if UNSUPPORTED.contains(&word) => (Some(word), msg!("not-supported", what = word).into()),
            "definition" | "call" => (None, msg!("bad-subroutine-name", name = "").into()),
            _ if !counts.is_empty() => (
                None,
                Problem::hinted(msg!(
                    "operand-count",
                    name = word,
                    wanted = counts.join(" / "),
                    given = texts.len()
                )),
            ),
            _ => (
                Some(word),
                stray_in(word).unwrap_or_else(|| {
                    Problem::from(msg!("unknown-operation", name = excerpt(word)))
                        .suggest(word, known.map(|(name, ..)| name).chain(["definition", "call"]))
                }),
            ),
        });
    };
    let mut letters = signature.chars();
    Ok(Operation { verb, operands: read(texts, &mut |_| letters.next().unwrap_or('r'))?, span })
}

fn check(operand: &Operand, letter: char, text: &str) -> Result<(), Problem> {
    let (letters, wanted) = (
        match operand {
            Operand::Constant(_) => "rNki",
            Operand::Variable(_) => "rwmvkip",
            Operand::Cell(_) => "rwmi",
            Operand::Text(_) => "s",
            Operand::Complex(Complex { letter: 'F', .. }) => "FXip",
            Operand::Complex(_) => "Xip",
            Operand::Slash => "/",
        },
        match letter {
            'w' | 'm' => "writable",
            'N' => "label",
            's' => "string",
            'F' => "symbols",
            'X' => "complex",
            'v' => "variable",
            'k' => "index",
            'p' => "parameter",
            _ => "readable",
        },
    );
    if letters.contains(letter) {
        Ok(())
    } else {
        Err(msg!("wrong-operand", text = excerpt(text), wanted = msg!(format!("wanted-{wanted}"))).into())
    }
}

fn stray_in(text: &str) -> Option<Problem> {
    text.chars()
        .find(|character| !character.is_ascii_graphic() && !character.is_whitespace())
        .map(stray_character)
}

pub fn constant(text: &str) -> Result<u64, Problem> {
    let (digits, radix) = text.strip_prefix("0x").map_or((text, 10), |digits| (digits, 16));
    let value = u64::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'));
    value.ok_or_else(|| Problem::hinted(msg!("bad-constant", text = excerpt(text))))
}

/// A word such as `F1` or `Q12`.
fn numbered(word: &str, prefix: &str) -> Option<u64> {
    word.strip_prefix(prefix)
        .filter(|digits| digits.bytes().all(|digit| digit.is_ascii_digit()))?
        .parse()
        .ok()
}

fn complex(word: &str) -> Option<Complex> {
    [("F", 'F'), ("L", 'L'), ("comp", 'c')]
        .into_iter()
        .find_map(|(prefix, letter)| Some(Complex { number: numbered(word, prefix)?, letter }))
}

fn variable(word: &str) -> Result<Variable, Problem> {
    let is_name = word.starts_with(|first: char| !first.is_ascii_digit())
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let is_reserved = word.len() > 1
        && word.starts_with(['F', 'L', 'Q', 'S'])
        && word[1..].bytes().all(|digit| digit.is_ascii_digit());
    if !is_name || is_reserved {
        return Err(
            stray_in(word).unwrap_or_else(|| Problem::hinted(msg!("bad-operand", text = excerpt(word))))
        );
    }
    let of_complex = |suffix: &str| complex(word.strip_suffix(suffix)?);
    Ok(of_complex("_struct")
        .map(Variable::Struct)
        .or(of_complex("_buffer").map(Variable::Buffer))
        .unwrap_or_else(|| Variable::Plain(word.into())))
}

pub fn operand(text: &str) -> Result<Operand, Problem> {
    let whole = |word: &str| complex(word).filter(|complex| complex.letter != 'c');
    let cell = |size: u8, base: Variable, (index, offset): (Option<Variable>, u64), is_short: bool| {
        Operand::Cell(Box::new(Cell { size, base, index, offset, is_short }))
    };
    let field =
        [("Q", 0), ("S", 1)].into_iter().find_map(|(prefix, offset)| Some((numbered(text, prefix)?, offset)));
    if let Some(string) = text.strip_prefix('"') {
        return string_bytes(string).map(Operand::Text);
    }
    let Some((head, inside)) = text.strip_suffix(']').and_then(|text| text.split_once('[')) else {
        return match (field, whole(text)) {
            _ if text == "/" => Ok(Operand::Slash),
            _ if text.is_empty() => Err(msg!("missing-operand").into()),
            (Some((number, offset)), _) => {
                Ok(cell(8, Variable::Struct(Complex { number, letter: 'c' }), (None, offset), true))
            }
            (_, Some(complex)) => Ok(Operand::Complex(complex)),
            _ if text.starts_with(|first: char| first.is_ascii_digit() || first == '-') => {
                constant(text).map(Operand::Constant)
            }
            _ => variable(text).map(Operand::Variable),
        };
    };
    match (&head.split_whitespace().collect::<Vec<&str>>()[..], whole(head.trim_end())) {
        (_, Some(complex)) => {
            Ok(cell(complex.element_size(), Variable::Buffer(complex), index(inside.trim())?, true))
        }
        ([size @ ("1byte" | "8byte"), base], _) => {
            Ok(cell(if *size == "1byte" { 1 } else { 8 }, variable(base)?, index(inside.trim())?, false))
        }
        ([absolute @ ("G1" | "G4")], _) => Err(msg!("not-supported", what = format!("{absolute}[…]")).into()),
        _ => Err(stray_in(text).unwrap_or_else(|| Problem::hinted(msg!("bad-cell", text = excerpt(text))))),
    }
}

fn index(text: &str) -> Result<(Option<Variable>, u64), Problem> {
    if text.starts_with(|first: char| first.is_ascii_digit() || first == '-') {
        return Ok((None, constant(text)?));
    }
    let (name, rest) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
    let offset = match rest.split_at_checked(1) {
        Some(("+", digits)) => constant(digits.trim())?,
        Some((_, digits)) => constant(digits.trim())?.wrapping_neg(),
        None => 0,
    };
    Ok((Some(variable(name.trim_end())?), offset))
}

/// `text` begins after the opening quote.
fn string_bytes(mut text: &str) -> Result<Rc<[u8]>, Problem> {
    let mut bytes = Vec::new();
    loop {
        let (plain, rest) =
            text.split_at(text.find(['"', '\\']).ok_or_else(|| Problem::hinted(msg!("unclosed-string")))?);
        bytes.extend(plain.bytes());
        let hex = rest
            .get(2..4)
            .filter(|digits| !digits.starts_with('+'))
            .and_then(|digits| u8::from_str_radix(digits, 16).ok());
        let (byte, length) = match (rest.as_bytes(), hex) {
            ([b'"'], _) => return Ok(bytes.into()),
            ([b'"', ..], _) => return Err(Problem::hinted(msg!("after-string"))),
            ([_, b'n', ..], _) => (b'\n', 2),
            ([_, b't', ..], _) => (b'\t', 2),
            ([_, b'r', ..], _) => (b'\r', 2),
            ([_, b'0', ..], _) => (0, 2),
            ([_, same @ (b'\\' | b'"'), ..], _) => (*same, 2),
            ([_, b'x', ..], Some(byte)) => (byte, 4),
            _ => {
                return Err(Problem::hinted(msg!(
                    "bad-escape",
                    text = rest.chars().take(2).collect::<String>()
                )));
            }
        };
        bytes.push(byte);
        text = &rest[length..];
    }
}
