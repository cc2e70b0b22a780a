//! Clingy8's panes: the tapes, then the registers with the pointers.

use super::CATALOGUE;
use super::instruction::{Interface, Operand, hex};
use super::places::{self, JPTR, LPTR, PPTR, REGISTERS};
use super::program::CONSOLE_REGISTERS;
use super::step::{Clingy8, IO_TAPE, PRINT_BYTE, PRINT_NUMBER, READ_BYTE, READ_NUMBER};
use crate::machine::{Body, Cell, CellKind, Field, Mark, Place, Rank, Strip, Tone, View};
use crate::text::Arg;

pub fn of(machine: &Clingy8) -> Vec<View<'_>> {
    // With 256 tapes, those that nothing mentions or has touched would bury the rest.
    let in_use = |&tape: &u8| {
        tape <= IO_TAPE
            || tape == machine.lptr
            || machine.program.mentions(Operand(Interface::Tape, tape))
            || machine.tapes[usize::from(tape)].iter().any(|&cell| cell != 0)
    };
    let data_tapes = (1..machine.tapes.len()).map(|tape| tape as u8).filter(in_use);
    let mut views: Vec<View<'_>> = data_tapes.chain([0]).map(|tape| tape_view(machine, tape)).collect();
    views.push(registers_view(machine));
    views
}

fn tape_view(machine: &Clingy8, tape: u8) -> View<'_> {
    let cells = &machine.tapes[usize::from(tape)];
    let active = machine.lptr == tape;
    let next = machine.instruction_at(machine.ip).filter(|_| tape == 0 && !machine.is_halted());
    let mut marks = Vec::new();
    if tape == 0 {
        marks.push(Mark { index: machine.ip.min(cells.len() - 1) as i64, label: "IP".into() });
    }
    if active {
        marks.push(Mark { index: machine.pptr.into(), label: "PPTR".into() });
    }
    let (title, interesting) = match tape {
        0 => (msg!("pane-code-tape"), machine.program.code.len()),
        IO_TAPE => (msg!("pane-io-tape"), 4),
        _ => (msg!("pane-tape", tape = tape), machine.program.highest_cell + 1),
    };
    let strip = Strip {
        name: places::tape(tape),
        extent: 0..=cells.len() as i64 - 1,
        interesting,
        kind: CellKind::Bytes,
        pinned: None,
        active,
        marks,
        caption: next.map(|instruction| msg!("next-instruction", instruction = instruction.to_string())),
        cell: Box::new(move |index| cell(machine, tape, index as usize)),
    };
    let rank = if active || tape == 1 { Rank::Essential } else { Rank::Extra };
    View::new(format!("tape{tape}"), title, rank, Body::Strip(strip))
}

fn cell(machine: &Clingy8, tape: u8, index: usize) -> Cell {
    let value = machine.tapes[usize::from(tape)][index];
    let statement = machine.program.statement_at(index).filter(|_| tape == 0);
    let port = match (tape, u8::try_from(index)) {
        (IO_TAPE, Ok(PRINT_NUMBER)) => Some("n→"),
        (IO_TAPE, Ok(PRINT_BYTE)) => Some("c→"),
        (IO_TAPE, Ok(READ_BYTE)) => Some("→c"),
        (IO_TAPE, Ok(READ_NUMBER)) => Some("→n"),
        _ => None,
    };
    // Under the program's cells stands the text that they spell.
    let note = statement.map(|statement| {
        let has_operand = statement.instruction.operand().is_some();
        let is_operand = has_operand && index == statement.address + statement.instruction.size() - 1;
        if is_operand || !value.is_ascii_graphic() { hex(value) } else { char::from(value).into() }
    });
    let tone = match (port, value) {
        (Some(_), _) => Tone::System,
        (None, 0) if statement.is_none() => Tone::Faint,
        _ => Tone::Plain,
    };
    let note = note.or(port.filter(|_| value == 0).map(String::from));
    Cell { value: value.into(), note: note.map(Arg::from), tone }
}

fn registers_view(machine: &Clingy8) -> View<'_> {
    let field = |label: String, place: Place| Field {
        address: place.name != REGISTERS,
        ..Field::new(label, place, machine.read_place(place).unwrap_or_default())
    };
    let console =
        CONSOLE_REGISTERS.filter(|&number| machine.program.mentions(Operand(Interface::Register, number)));
    let registers = (0..machine.program.shape.registers as u8).chain(console);
    let registers =
        registers.map(|number| field(format!("&{}", hex(number)), Place::cell(REGISTERS, number.into())));
    let pointers = [("LPTR", LPTR), ("PPTR", PPTR), ("JPTR", JPTR)];
    let fields = registers.chain(pointers.map(|(label, id)| field(label.into(), Place::whole(id)))).collect();
    View::new("registers", msg!("pane-registers"), Rank::Useful, Body::Fields(fields))
}
