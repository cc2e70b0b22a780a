//! `build --emit asm` and `--emit bin`.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::code::{Code, EMPTY_CODE, Notation, Program};
use super::devices::Spec;
use super::disassemble::{Item, item, sweep};
use super::{CATALOGUE, PORTS, REGS};
use crate::machine::Problem;
use crate::text::{Message, printable};

pub fn binary(program: &Program) -> Result<Vec<u8>, Problem> {
    if program.codes.len() > 2 {
        Err(Problem::hinted(msg!("binary-has-one-code")))
    } else {
        Ok(program.codes[0].bytes.clone())
    }
}

/// The options that a form does not hold.
fn options(program: &Program, with_devices: bool) -> Vec<String> {
    let shape = [(REGS, program.shape.registers), (PORTS, program.shape.ports)].into_iter();
    let mut options: Vec<String> = shape
        .filter(|(spec, value)| spec.default != value.to_string())
        .map(|(spec, value)| format!("{}={value}", spec.key))
        .collect();
    if with_devices {
        let devices = program.wiring.iter().map(|(port, spec)| format!("port{port}={spec}"));
        options.extend(devices.filter(|option| option != "port3=byte-console"));
        options.extend(program.wiring.iter().all(|(port, _)| *port != 3).then(|| "port3=none".into()));
    }
    options.into_iter().map(|option| format!("--option {option}")).collect()
}

pub fn note(program: &Program, is_binary: bool) -> Option<Message> {
    match options(program, is_binary).join(" ") {
        options if options.is_empty() => is_binary.then(|| msg!("needs-no-options")),
        options => Some(msg!("needs-options", options = options)),
    }
}

pub fn assembly(program: &Program) -> String {
    let mut text = String::new();
    if let options @ [_, ..] = &options(program, false)[..] {
        text += &format!("; {}\n", options.join(" "));
    }
    let own_code = |spec: &Spec| {
        if let Spec::Com { code, .. } = *spec { Some(code).filter(|&code| code > EMPTY_CODE) } else { None }
    };
    for (port, spec) in program.wiring.iter().filter(|(_, spec)| own_code(spec).is_none()) {
        text += &format!(".device {port} {spec}\n");
    }
    write_code(&mut text, &program.codes[0], program, "");
    for (port, code) in program.wiring.iter().filter_map(|(port, spec)| Some((port, own_code(spec)?))) {
        text += &format!("\n.code {port}\n");
        write_code(&mut text, &program.codes[code as usize], program, &format!("_{port}"));
    }
    text
}

/// `suffix` keeps one COM's labels apart from another's.
fn write_code(text: &mut String, code: &Code, program: &Program, suffix: &str) {
    const ITEMS_ON_A_LINE: usize = 12;
    let (bytes, registers) = (&code.bytes[..], program.shape.registers);
    // A label can only stand between items. Spelling a jump out keeps its end a border, and only adds others.
    let mut borders = vec![false; bytes.len() + 1];
    sweep(0, bytes.len(), |address| item(bytes, address, registers, |_| true))
        .for_each(|(address, _)| borders[address] = true);
    borders[bytes.len()] = true;
    let decode = |address: usize| match item(bytes, address, registers, |target| borders[target]) {
        (_, length) if (address + 1..address + length).any(|inside| borders[inside]) => {
            (Item::Byte(bytes[address]), 1)
        }
        whole => whole,
    };
    let targets = sweep(0, bytes.len(), decode)
        .filter_map(|(_, item)| if let Item::Jump { target, .. } = item { Some(target) } else { None });
    let labels: BTreeSet<usize> = targets.collect();

    let mut statements = code.statements.iter().peekable();
    let (mut row, mut sign): (Vec<String>, u8) = (Vec::new(), 0);
    let end_row = |text: &mut String, row: &mut Vec<String>, sign: u8| {
        let _ = match std::mem::take(row).join(" ") {
            items if items.is_empty() => Ok(()),
            items if sign == 0 => writeln!(text, "    {items}"),
            items => writeln!(text, "    {items:<52} ; {}", char::from(sign)),
        };
    };
    for (address, item) in sweep(0, bytes.len(), decode) {
        let is_command = program.notation == Notation::Commands;
        if labels.contains(&address)
            || row.len() == ITEMS_ON_A_LINE
            || (!is_command && matches!(item, Item::Cur(_)))
        {
            end_row(text, &mut row, sign);
        }
        while let Some(statement) = statements.next_if(|statement| statement.address as usize <= address) {
            if is_command || (statement.first_on_line && program.notation == Notation::Assembly) {
                end_row(text, &mut row, std::mem::replace(&mut sign, statement.sign));
            }
            if statement.first_on_line && program.notation != Notation::Binary {
                let line = program.source.line_of(statement.span().start);
                let shown: String =
                    program.source.slice(program.source.line_span(line)).trim().chars().take(200).collect();
                let _ = writeln!(text, "; {line}: {}", printable(&shown.replace('\t', " ")));
            }
        }
        if labels.contains(&address) {
            let _ = writeln!(text, "L{address}{suffix}:");
        }
        row.push(if matches!(item, Item::Jump { .. }) {
            item.to_string().replace(']', &format!("{suffix}]"))
        } else {
            item.to_string()
        });
    }
    end_row(text, &mut row, sign);
    if labels.contains(&bytes.len()) {
        let _ = writeln!(text, "L{}{suffix}:", bytes.len());
    }
}
