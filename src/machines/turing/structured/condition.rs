//! Reads the condition of an `if` or a `while`.

use super::CATALOGUE;
use super::lexer::Kind;
use super::syntax::{Alphabet, Condition, Joint, readable};
use super::tokens::{Failed, Parsed, Tokens};
use crate::machine::Problem;
use crate::machines::turing::table::BLANK;

/// From the loosest to the tightest.
const JOINTS: [(&str, Joint); 3] = [("or", Joint::Or), ("xor", Joint::Xor), ("and", Joint::And)];

fn compares(sign: &str) -> bool {
    matches!(sign, "<" | ">" | "<=" | ">=" | "==" | "!=" | "=")
}

pub fn parse(tokens: &mut Tokens<'_>, alphabet: &Alphabet) -> Parsed<Condition> {
    // The open chain of each joint. One loop for all three keeps deep brackets light on the stack.
    let mut chains: [Vec<Condition>; 3] = Default::default();
    loop {
        let mut part = operand(tokens, alphabet)?;
        let joint = JOINTS.iter().position(|(word, _)| tokens.eat(word));
        for level in (joint.map_or(0, |level| level + 1)..JOINTS.len()).rev() {
            if !chains[level].is_empty() {
                chains[level].push(part);
                part = Condition::Chain(JOINTS[level].1, std::mem::take(&mut chains[level]));
            }
        }
        let Some(level) = joint else { return Ok(part) };
        chains[level].push(part);
    }
}

fn operand(tokens: &mut Tokens<'_>, alphabet: &Alphabet) -> Parsed<Condition> {
    let mut negated = false;
    while !compares(tokens.ahead(1)) && tokens.eat("not") {
        negated = !negated;
    }
    let condition = if tokens.eat("(") {
        tokens.enter()?;
        let inner = parse(tokens, alphabet);
        tokens.leave();
        inner.and_then(|inner| tokens.expect(")").map(|()| inner))?
    } else {
        test(tokens, alphabet)?
    };
    Ok(if negated { Condition::Not(Box::new(condition)) } else { condition })
}

fn test(tokens: &mut Tokens<'_>, alphabet: &Alphabet) -> Parsed<Condition> {
    let first = tokens.now;
    if tokens.eat("read") {
        let equal = tokens.eat("==");
        if !equal && !tokens.eat("!=") {
            return Err(tokens.unexpected(msg!("wanted-equality")));
        }
        let (word, span) = tokens.text()?;
        let symbol =
            readable(&alphabet.symbols, word).map_err(|problem| tokens.error(span, problem)).unwrap_or(BLANK);
        let read = Condition::Read(symbol, first.span.to(span));
        return Ok(if equal { read } else { Condition::Not(Box::new(read)) });
    }
    if !tokens.eat("x") {
        return Err(match first.kind {
            Kind::Name if compares(tokens.ahead(1)) => {
                tokens.error(first.span, Problem::hinted(msg!("second-variable")))
            }
            _ => tokens.unexpected(msg!("wanted-test")),
        });
    }
    if !tokens.eat("<") {
        return Err(if compares(tokens.now.text) {
            other_comparison(tokens)
        } else {
            tokens.unexpected("`<`")
        });
    }
    if tokens.now.kind == Kind::Name && tokens.now.text != "x" {
        return Err(tokens.error(tokens.now.span, Problem::hinted(msg!("second-variable"))));
    }
    Ok(Condition::Less(tokens.number()?, first.span.to(tokens.previous)))
}

/// Only `<` exists, but every comparison can be put in terms of it.
fn other_comparison(tokens: &mut Tokens<'_>) -> Failed {
    let sign = tokens.advance();
    let Ok(number) = tokens.now.text.parse::<i8>() else {
        return tokens.error(sign.span, Problem::hinted(msg!("only-less")));
    };
    let rewritten = match (sign.text, number.checked_add(1)) {
        (">=", _) | ("==" | "=", None) => format!("not (x < {number})"),
        (">", Some(next)) => format!("not (x < {next})"),
        (">", None) => "x < -128".into(),
        ("<=", Some(next)) => format!("x < {next}"),
        ("<=", None) => "not (x < -128)".into(),
        ("!=", Some(next)) => format!("x < {number} or not (x < {next})"),
        ("!=", None) => format!("x < {number}"),
        (_, Some(next)) => format!("x < {next} and not (x < {number})"),
        (_, None) => format!("not (x < {number})"),
    };
    tokens
        .error(sign.span, Problem::from(msg!("only-less")).hint(msg!("write-instead", condition = rewritten)))
}
