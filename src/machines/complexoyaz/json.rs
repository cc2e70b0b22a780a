//! The original compiler's JSON, turned into the text form with one line for each element.

use serde_json::Value;
use serde_json::value::RawValue;

use super::CATALOGUE;
use super::syntax::quoted;
use crate::machine::{Diagnostics, Problem, Source, Span};
use crate::text::{excerpt, printable};

/// `None` if it is no JSON array. A broken element becomes a comment, and its error points at that.
pub fn listing(source: &Source, diagnostics: &mut Diagnostics) -> Option<String> {
    let elements: Vec<&RawValue> = serde_json::from_str(source.text())
        .map_err(|error| {
            let line = source.line_span(error.line() as u32);
            let at = source
                .text()
                .floor_char_boundary((line.start + error.column().saturating_sub(1)).min(line.end));
            diagnostics.error(
                Span::new(at, at),
                if error.is_eof() { msg!("json-cut-short") } else { msg!("bad-json") },
            );
        })
        .ok()?;
    let mut text = String::new();
    for element in elements {
        let start = text.len();
        match operation(&serde_json::from_str(element.get()).unwrap_or_default()) {
            Ok(line) => text += &line,
            Err(problem) => {
                text += &format!(
                    "? {}",
                    printable(&excerpt(&element.get().split_whitespace().collect::<String>()))
                );
                diagnostics.error(Span::new(start, text.len()), problem);
            }
        }
        text.push('\n');
    }
    Some(text)
}

fn operation(element: &Value) -> Result<String, Problem> {
    let malformed = || Problem::hinted(msg!("bad-element"));
    let mut arguments: &[Value] = match &element["args"] {
        Value::Null => &[],
        other => other.as_array().ok_or_else(malformed)?,
    };
    let name = match element["type"].as_str() {
        Some("label") if !element["number"].is_null() => {
            arguments = std::slice::from_ref(&element["number"]);
            "label"
        }
        Some("label") if arguments.is_empty() && !element["name"].is_null() => {
            return Err(msg!("stack-language").into());
        }
        Some(kind @ ("label" | "definition" | "call")) => kind,
        Some("cmd") => element["cmd"]
            .as_str()
            .filter(|name| {
                name.starts_with(char::is_alphabetic)
                    && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
            })
            .ok_or_else(malformed)?,
        _ => return Err(malformed()),
    };
    let takes_text = |index: usize| {
        matches!(
            (name, index, arguments.len()),
            ("error" | "definition_string" | "asm", 0, _)
                | ("insert_string_in_complex", 1, _)
                | ("write_string", 0, 1)
        )
    };
    // An operand must stay one operand on its own line.
    let is_one_operand = |text: &str| {
        !text.trim().is_empty() && !text.contains(|sign: char| ",#%\"".contains(sign) || sign.is_control())
    };
    let spelled = arguments.iter().enumerate().map(|(index, argument)| match argument {
        Value::String(text) if takes_text(index) || name == "asm" => Ok(quoted(text.as_bytes())),
        Value::String(text) if is_one_operand(text) => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        other => Err(Problem::hinted(msg!("bad-operand", text = excerpt(&other.to_string())))),
    });
    let indent = if matches!(name, "definition" | "label") { "" } else { "    " };
    Ok(format!("{indent}{name} {}", spelled.collect::<Result<Vec<String>, Problem>>()?.join(", ")))
}
