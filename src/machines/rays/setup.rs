//! What both levels do to load a program: its text, the output's options, and starting values.

use std::rc::Rc;

use super::flow::Flow;
use super::program::{Program, RayId, RayKind};
use super::scanner::{is_decimal, name_length};
use super::{CATALOGUE, FORMAT, OUTPUT, TAIL, lint, numbers, parser};
use crate::machine::{Load, Preset, Problem, Source, Value};
use crate::text::excerpt;

/// The most symbols that a finite ray holds.
pub const LIMIT: usize = 1 << 24;

pub fn program(source: &Rc<Source>, load: &mut Load<'_>) -> Option<Program> {
    let mut program = parser::parse(source, load.diagnostics);
    let (out, mentioned) = (program.declare(OUTPUT.default, RayKind::Own), program.rays.len());
    let presets = load.presets.iter().filter_map(|preset| Some(preset.split_once('=')?.0.trim()));
    let names: Vec<&str> =
        presets.chain(load.family(&TAIL).map(|(name, _)| name)).filter(|name| is_ray_name(name)).collect();
    let given: Vec<RayId> = names.iter().map(|name| program.declare(name, RayKind::Own)).collect();
    for ray in mentioned..program.rays.len() {
        let known = program.own_rays().take_while(|&own| own < mentioned).map(|own| &*program.rays[own].name);
        load.diagnostics.warning(
            None,
            Problem::from(msg!("unmentioned", name = excerpt(&program.rays[ray].name)))
                .suggest(&program.rays[ray].name, known),
        );
    }
    program.output =
        load.option(&OUTPUT).map_or(Some(out), |name| program.find(name.trim())).unwrap_or_else(|| {
            load.diagnostics.error(
                None,
                msg!("unknown-output", name = excerpt(load.option(&OUTPUT).unwrap_or_default())),
            );
            out
        });
    match load.option(&FORMAT).unwrap_or(FORMAT.default).trim() {
        format @ ("text" | "number") => program.output_is_number = format == "number",
        other => load.diagnostics.error(None, msg!("bad-format", value = excerpt(other))),
    }
    if load.diagnostics.has_errors() {
        return None;
    }
    program.flow = Flow::of(&program);
    program.inputs = lint::lint(&program, &given, load.diagnostics);
    Some(program)
}

fn is_ray_name(text: &str) -> bool {
    !text.is_empty() && name_length(text) == text.len() && !matches!(text, "goto" | "Const")
}

pub fn preset(text: &str) -> Preset {
    match text {
        _ if is_decimal(text) => Preset::Value(numbers::reversed(text).into()),
        _ if name_length(text) == text.len() => Preset::Value(text.into()),
        _ => Preset::NamelessExpression,
    }
}

/// What `set` puts on a ray.
pub fn symbols(program: &Program, ray: RayId, value: &Value) -> Result<Vec<char>, Problem> {
    if let Some(fixed) = program.rays.get(ray).filter(|ray| ray.kind != RayKind::Own) {
        return Err(msg!("read-only", name = &*fixed.name).into());
    }
    let symbols: Vec<char> = match value {
        Value::Text(text) => text.chars().collect(),
        Value::Int(number @ 0..) => number.to_string().chars().rev().collect(),
        _ => return Err(Problem::hinted(msg!("needs-text", value = value.brief()))),
    };
    if symbols.len() > LIMIT { Err(msg!("over-limit", most = LIMIT).into()) } else { Ok(symbols) }
}

/// A symbol as a cell shows it.
pub fn visible(symbol: char) -> String {
    match symbol {
        ' ' => '␣',
        '\n' => '↵',
        other => other,
    }
    .into()
}

/// A ray's content in a message: quoted and cut short, or a number in the usual order.
pub fn described(start: &str, length: usize) -> String {
    match numbers::readable(start).filter(|_| start.len() == length) {
        Some(number) if number == start => number,
        Some(number) => format!("{number} (\"{start}\")"),
        None => format!("{}{}", Value::from(start), if start.chars().count() < length { "…" } else { "" }),
    }
}
