//! The port CPU's panes.

use super::code::{Code, Notation};
use super::cpu::{Cpu, Slot};
use super::devices::cem::Cem;
use super::devices::screen::Screen;
use super::disassemble::{Item, instruction, item, sweep};
use super::places::{AM, CELL, MM, MR, OM, PIXEL, PR, SHOWN};
use super::{CATALOGUE, EXTENDED_GRAMMAR, isa};
use crate::machine::{
    Body, Cell, CellKind, Excerpt, Field, Listing, Look, Machine, Mark, Pixels, Place, Rank, Row, Side,
    Strip, Tone, View,
};
use crate::text::{Arg, Message, excerpt};

pub fn of(cpu: &Cpu, look: Look) -> Vec<View<'_>> {
    let mut views = Vec::new();
    if let Some(cem) = cpu.cem() {
        let body = if look.flipped { Body::Listing(memories(cem)) } else { Body::Strip(row(cem)) };
        let rank = if cpu.program.notation == Notation::Assembly && cem.used() == 1 {
            Rank::Extra
        } else {
            Rank::Essential
        };
        views.push(
            View::new(
                "cells",
                if look.flipped { msg!("pane-memories") } else { msg!("pane-cells") },
                rank,
                body,
            )
            .flipping(),
        );
    }
    let inside_command = cpu.program.notation != Notation::Commands || !cpu.at_statement();
    let low_level = if inside_command { Rank::Essential } else { Rank::Useful };
    views.extend(cpu.screen().map(|screen| picture(screen, look)));
    views.push(View::new("registers", msg!("pane-registers"), low_level, Body::Fields(registers(cpu))));
    views.push(
        View::new("ports", msg!("pane-ports"), Rank::Essential, Body::Listing(ports(cpu))).on(Side::Either),
    );
    if let Some((code, address)) = cpu.whereabouts() {
        let rank = if cpu.at_statement() && cpu.has_lines() { Rank::Useful } else { Rank::Essential };
        views.push(View::new("code", msg!("pane-code"), rank, Body::Listing(listing(cpu, code, address))));
        views.extend(expansion(cpu, code, address));
    }
    views
}

fn row(cem: &Cem) -> Strip<'_> {
    let cell = move |index: i64| {
        let spot = cem.spot(index as usize);
        let (value, is_created) = (cem.get(spot), cem.is_created(spot));
        let tone = match value {
            _ if is_created => Tone::System,
            0 => Tone::Faint,
            _ => Tone::Plain,
        };
        let letter = value.is_ascii_graphic().then(|| format!("'{}'", char::from(value)).into());
        Cell {
            value: value.into(),
            note: if is_created { Some(msg!("note-created").into()) } else { letter },
            tone,
        }
    };
    let marks = [(Some(cem.position.index()), msg!("mark-position")), (cem.mark(), msg!("mark-mark"))];
    Strip {
        name: CELL,
        extent: 0..=cem.length() as i64 - 1,
        interesting: 1,
        kind: CellKind::Counted,
        active: false,
        marks: marks
            .into_iter()
            .filter_map(|(index, label)| Some(Mark { index: index? as i64, label: label.into() }))
            .collect(),
        caption: None,
        pinned: None,
        cell: Box::new(cell),
    }
}

/// MM, AM and OM.
fn memories(cem: &Cem) -> Listing<'static> {
    const SHOWN: usize = 100;
    let nibble = |nibble: u8| format!("{}{}", if nibble & 8 == 0 { 'F' } else { 'T' }, nibble & 7);
    let line = |label: &str, name: u32, items: &mut dyn Iterator<Item = String>| Row {
        place: Some(Place::whole(name)),
        ..Row::new([label.to_owned(), items.take(SHOWN).collect::<Vec<String>>().join(" ")], None)
    };
    let rows = vec![
        line(
            "MM",
            MM,
            &mut (0..cem.used() - cem.created_count()).map(|index| cem.main.get(index).to_string()),
        ),
        line("AM", AM, &mut (0..cem.created_count()).map(|index| cem.created_value(index).to_string())),
        line("OM", OM, &mut cem.order().into_iter().map(|byte| nibble(byte >> 4) + &nibble(byte & 15))),
    ];
    Listing::of(rows, None)
}

fn registers(cpu: &Cpu) -> Vec<Field> {
    let main = (0..cpu.program.shape.registers).map(|index| Field {
        current: index == usize::from(cpu.current),
        ..Field::new(format!("mr[{index}]"), Place::cell(MR, index as i64), cpu.registers[index])
    });
    let ports = (0..).zip(cpu.port_registers).map(|(index, port): (u8, u16)| Field {
        current: index == cpu.current_port_register,
        ..Field::new(format!("pr[{index}]"), Place::cell(PR, index.into()), u32::from(port))
    });
    main.chain(ports).collect()
}

/// Every port that has a device, has had one, or is the current one.
fn ports(cpu: &Cpu) -> Listing<'_> {
    let mut listed: Vec<u16> =
        cpu.slots.iter().chain(&cpu.aside).map(|slot| slot.port).chain([cpu.port()]).collect();
    listed.sort_unstable();
    listed.dedup();
    // The start's pointer at port 0 means nothing yet, and a row for it would shift the others.
    listed.retain(|&port| {
        port != 0
            || cpu.seat_of(0).is_ok()
            || cpu.aside.iter().any(|slot| slot.port == 0)
            || matches!(cpu.last_opcode, isa::WR | isa::TEST)
    });
    let (length, current) = (listed.len(), listed.iter().position(|&port| port == cpu.port()));
    Listing::new(length, current, move |index| port_row(cpu, listed[index]))
}

fn port_row(cpu: &Cpu, port: u16) -> Row {
    let pointers: Vec<String> = (0..)
        .zip(cpu.port_registers)
        .filter(|&(_, at)| at == port)
        .map(|(index, _): (u8, u16)| format!("pr[{index}]"))
        .collect();
    let crossing = match cpu.last_opcode {
        isa::WR if cpu.port() == port => format!("← {}", cpu.acc()),
        isa::READ if cpu.port() == port => format!("→ {}", cpu.acc()),
        _ => String::new(),
    };
    let row = |name: &str, state: Arg| {
        Row::new(
            [
                port.to_string().into(),
                name.into(),
                pointers.join(" ").into(),
                Arg::from(format!("{crossing:5}")),
                state,
            ],
            None,
        )
    };
    let state = |slot: &Slot| {
        slot.failure.as_deref().map_or_else(
            || slot.device.pending().unwrap_or_default().into(),
            |failure| Arg::from(msg!("port-failed", why = failure.why.clone())),
        )
    };
    match (
        cpu.seat_of(port).ok().map(|seat| &cpu.slots[seat]),
        cpu.aside.iter().find(|slot| slot.port == port),
    ) {
        (Some(slot), _) => Row {
            command: Some((msg!("key-unplug"), format!("unplug {port}"))),
            ..row(slot.spec.name(), state(slot)).toned(if slot.failure.is_some() {
                Tone::Broken
            } else {
                Tone::Plain
            })
        },
        (None, Some(slot)) => Row {
            command: Some((msg!("key-plug"), format!("plug {port} @{port}"))),
            ..row(slot.spec.name(), msg!("port-unplugged").into()).toned(Tone::Marked)
        },
        (None, None) => row("—", msg!("port-empty").into()).toned(Tone::Faint),
    }
}

/// A row for each statement, with the present one opened into its instructions.
fn listing<'a>(cpu: &'a Cpu, code: &'a Code, address: usize) -> Listing<'a> {
    let (bytes, registers) = (&code.bytes[..], cpu.program.shape.registers);
    let open = code.index_at(address).unwrap_or(0);
    let addresses = code.addresses_of(open);
    let is_jump = |start: usize| matches!(item(bytes, start, registers, |_| true), (Item::Jump { .. }, length) if start + length == addresses.end);
    let distance = addresses
        .clone()
        .any(is_jump)
        .then(|| addresses.end - isa::DISTANCE_BYTES)
        .filter(|&distance| distance > address);
    let decode = |at: usize| {
        if Some(at) == distance { (Item::Byte(0), isa::DISTANCE_BYTES) } else { instruction(&bytes[at..]) }
    };
    // A jump can land inside an instruction, so the sweep starts anew at the present one.
    let opened: Vec<(usize, Item)> =
        sweep(addresses.start, address, decode).chain(sweep(address, addresses.end, decode)).collect();
    let (current, count) = (open + opened.partition_point(|&(at, _)| at < address), opened.len());
    let row = move |index: usize| {
        let statement = if index < open { index } else { index.saturating_sub(count - 1).max(open) };
        let (range, sign) = (code.addresses_of(statement), code.statements[statement].sign);
        let line = Some(cpu.program.source.line_of(code.statements[statement].span().start));
        let sign = if sign == 0 || (statement == open && index > open) {
            String::new()
        } else {
            char::from(sign).into()
        };
        if statement != open {
            let items = sweep(range.start, range.end, |at| item(bytes, at, registers, |_| true))
                .take(24)
                .map(|(_, item)| item.to_string());
            return Row::new([range.start.to_string(), sign, items.collect::<Vec<String>>().join(" ")], line)
                .toned(Tone::Faint);
        }
        let ((at, item), end) =
            (opened[index - open], opened.get(index - open + 1).map_or(range.end, |&(next, _)| next));
        let hex: Vec<String> = bytes[at..end].iter().map(|byte| format!("{byte:02X}")).collect();
        let name = if Some(at) == distance {
            format!("[{}]", isa::read_number(bytes[at..end].iter().copied()).unwrap_or_default().0)
        } else {
            item.to_string()
        };
        Row::new([at.to_string(), sign, format!("{name:7} {}", hex.join(" "))], line)
    };
    let pending = cpu
        .com()
        .and_then(|com| com.direction)
        .and(cpu.slot(isa::COM_PR))
        .and_then(|slot| slot.device.pending());
    let caption =
        pending.map_or_else(|| msg!("code-at", address = address), |name| msg!("jump-pending", name = name));
    Listing::new(code.statements.len() + count - 1, Some(current), row).captioned(caption)
}

/// The body of the innermost macro that the next command comes from, in whichever file it is.
fn expansion<'a>(cpu: &'a Cpu, code: &Code, address: usize) -> Option<View<'a>> {
    let macros = Some(&cpu.program.macros).filter(|macros| macros.are_used())?;
    let chain = macros.chain(code.index_at(address)?);
    let names: Vec<String> = chain
        .iter()
        .rev()
        .take(3)
        .rev()
        .map(|(definition, _)| format!("%{}%", excerpt(&definition.name)))
        .collect();
    let (source, current) = chain
        .last()
        .map_or((&*cpu.program.source, None), |&(definition, span)| (&*definition.source, Some(span)));
    let caption: Option<Message> = current.map(|_| {
        let file = if std::ptr::eq(source, &*cpu.program.source) {
            ""
        } else {
            source.name().rsplit(['/', '\\']).next().unwrap_or_default()
        };
        msg!("macro-chain", chain = format!("{file} {}", names.join(" › ")).trim())
    });
    let excerpt = Excerpt {
        source,
        grammar: EXTENDED_GRAMMAR,
        current: current.or(cpu.span()),
        interesting: 2,
        caption,
    };
    Some(View::new("macro", msg!("pane-macro"), Rank::Useful, Body::Excerpt(excerpt)).on(Side::Left))
}

fn picture(screen: &Screen, look: Look) -> View<'_> {
    let (name, pixels, title) = if look.flipped {
        (PIXEL, &screen.buffer, msg!("pane-buffer"))
    } else {
        (SHOWN, &screen.shown, msg!("pane-screen"))
    };
    let colour = move |index: usize| {
        let [red, green, blue, alpha] = pixels.get(index).0;
        (alpha != 0).then_some([red, green, blue])
    };
    let pixels = Pixels {
        name,
        width: screen.width,
        height: screen.height,
        cursor: look.flipped.then(|| screen.cursor()),
        caption: msg!("screen-caption", width = screen.width, height = screen.height, frame = screen.frames),
        colour: Box::new(colour),
    };
    View::new("screen", title, Rank::Essential, Body::Pixels(pixels)).flipping()
}
