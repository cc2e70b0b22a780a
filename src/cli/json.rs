//! The JSON forms of results. Keys and statuses are never translated.

use serde_json::{Map, Value as Json, json};

use super::program::Rejection;
use crate::debugger::{Breakpoint, State, Status, Stop, Trigger};
use crate::machine::{Diagnostic, Severity, Source, Value};
use crate::text::Lang;

/// A program's output, held until its object is printed.
#[derive(Default)]
pub struct Captured {
    bytes: Vec<u8>,
    truncated: bool,
}

impl Captured {
    /// As JSON it takes up to eight times this, and an endless program must not take all the memory.
    const MOST: usize = 32 << 20;

    pub fn add(&mut self, bytes: &[u8]) {
        let room = Self::MOST - self.bytes.len();
        self.truncated |= bytes.len() > room;
        self.bytes.extend_from_slice(&bytes[..bytes.len().min(room)]);
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub fn put_into(&self, object: &mut Json) {
        let nibbles = self.bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        object["output"] = String::from_utf8_lossy(&self.bytes).into();
        object["output_hex"] =
            nibbles.filter_map(|nibble| char::from_digit(nibble.into(), 16)).collect::<String>().into();
        if self.truncated {
            object["output_truncated"] = true.into();
        }
    }
}

pub fn value(content: &Value) -> Json {
    match content {
        Value::Null => Json::Null,
        Value::Bool(truth) => (*truth).into(),
        Value::Int(number) => serde_json::Number::from_i128(*number).map_or(Json::Null, Json::Number),
        Value::Text(text) => (**text).into(),
        Value::List(items) => items.iter().map(value).collect(),
    }
}

pub fn record(fields: &[(String, Value)]) -> Json {
    fields.iter().map(|(name, content)| (name.clone(), value(content))).collect::<Map<String, Json>>().into()
}

pub fn finished_run(machine: &str, state: &State, stop: &Stop, output: &Captured, lang: Lang) -> Json {
    let message = stop.remark.as_ref().map(|remark| remark.text(lang)).unwrap_or_default();
    let mut object = json!({
        "machine": machine, "status": stop.status.code(), "steps": state.step, "line": state.machine.line(),
        "message": message,
    });
    output.put_into(&mut object);
    object
}

pub fn rejected_run(rejection: &Rejection, lang: Lang) -> Json {
    json!({
        "machine": rejection.machine, "status": Status::Rejected.code(), "steps": 0, "line": rejection.line,
        "message": rejection.problem.text(lang), "output": "", "output_hex": "", "values": {},
    })
}

pub fn rejected_session(rejection: &Rejection, lang: Lang) -> Json {
    json!({
        "command": null, "status": Status::Rejected.code(), "step": 0, "line": rejection.line,
        "error": rejection.problem.text(lang),
    })
}

pub fn breakpoint(breakpoint: &Breakpoint) -> Json {
    let (kind, expression) = match &breakpoint.trigger {
        Trigger::Line(_, condition) => ("breakpoint", condition.as_ref()),
        Trigger::Marked(_) => ("breakpoint", None),
        Trigger::Condition(condition) => ("breakpoint", Some(condition)),
        Trigger::Watch(value) => ("watchpoint", Some(value)),
        Trigger::Invariant(rule) => ("invariant", Some(rule)),
    };
    json!({
        "number": breakpoint.number, "kind": kind, "enabled": breakpoint.enabled,
        "line": breakpoint.trigger.line(), "expression": expression.map(|expression| expression.text()),
    })
}

pub fn diagnostic(source: Option<&Source>, diagnostic: &Diagnostic, lang: Lang) -> Json {
    let severity = match diagnostic.severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    };
    let place = source.and_then(|source| diagnostic.place(source));
    json!({
        "severity": severity,
        "line": place.map(|(source, span)| source.line_of(span.start)),
        "column": place.map(|(source, span)| source.column_of(span.start)),
        "message": diagnostic.problem.message().text(lang),
        "hint": diagnostic.problem.advice().map(|hint| hint.text(lang)),
    })
}
