//! `build --emit program`, `listing` and `basic`.

use super::program::{Program, RayId, RayKind};
use crate::text::printable;

pub fn emit(program: &Program, form: &str) -> String {
    let listed = |index: usize| {
        format!(
            "{:>6} {:>5}  {}\n",
            program.position_of(index),
            program.commands[index].line,
            printable(program.text_of(index).trim_end_matches('\n'))
        )
    };
    match form {
        "program" => program.canonical.clone(),
        "listing" => (0..program.commands.len()).map(listed).collect(),
        _ => basic(program),
    }
}

/// A prologue counts up the ten digits, spells each symbol's code with them, and appends its `Chr`.
fn basic(program: &Program) -> String {
    let longest_run = program
        .rays
        .iter()
        .map(|ray| ray.name.bytes().take_while(|&letter| letter == b'c').count())
        .max()
        .unwrap_or(0);
    let fresh = "c".repeat(longest_run + 1);
    let name = |ray: RayId| {
        if program.rays[ray].kind == RayKind::Constant {
            format!("{fresh}{ray}")
        } else {
            program.rays[ray].name.to_string()
        }
    };
    let digit = |digit: u8| if digit == b'0' { "0".into() } else { format!("{fresh}d{}", char::from(digit)) };
    let mut text = String::new();
    for ray in (0..program.rays.len()).filter(|&ray| program.rays[ray].kind == RayKind::Constant) {
        if text.is_empty() {
            text.extend((b'1'..=b'9').map(|next| format!("{}(0)=Next({});\n", digit(next), digit(next - 1))));
        }
        for symbol in program.content(ray).chars() {
            for (place, figure) in u32::from(symbol).to_string().bytes().rev().enumerate() {
                text += &format!(
                    "{fresh}code({})=Value({});\n",
                    if place == 0 { "0" } else { "" },
                    digit(figure)
                );
            }
            text += &format!("{}()=Chr({fresh}code);\n", name(ray));
        }
    }
    text.extend(program.commands.iter().map(|command| command.action.spelling(name, false) + "\n"));
    text
}
