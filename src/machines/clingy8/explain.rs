//! Says in plain words what a step does, by running it on a copy and listening.

use super::CATALOGUE;
use super::instruction::{Instruction, Interface, Operand, Operation, hex};
use super::places::JPTR;
use super::step::{Clingy8, Effect, IO_TAPE, Slot};
use crate::machine::Region;
use crate::machine::{Console, Explanation, Place};
use crate::text::Message;

pub fn next_step(before: &Clingy8, console: &Console) -> Option<Explanation> {
    let instruction = before.instruction_at(before.ip)?;
    let (mut after, mut effects) = (before.clone(), Vec::new());
    after.step(&mut console.clone(), &mut |effect| effects.push(effect)).ok()?;

    let mut words = vec![action(instruction, before, &after, &effects)];
    words.extend(effects.iter().filter_map(|&effect| consequence(effect, before)));
    let mut explanation =
        Explanation { subject: instruction.to_string(), words, reads: vec![], writes: vec![] };
    for effect in effects {
        match effect {
            Effect::Read(slot, _) => explanation.reads.push(Place::from(slot).into()),
            Effect::Wrote(slot, _) => explanation.writes.push(Place::from(slot).into()),
            _ => {}
        }
    }
    explanation.writes.extend(before.pointer_set_next().map(Region::from));
    if before.loops.last() != after.loops.last() {
        explanation.writes.push(Place::whole(JPTR).into());
    }
    Some(explanation)
}

fn action(instruction: Instruction, before: &Clingy8, after: &Clingy8, effects: &[Effect]) -> Message {
    let cell = hex(before.pptr);
    let old = before.peek(before.current()).unwrap_or(0);
    let new = after.peek(after.current()).unwrap_or(0);
    let (operation, Operand(interface, number)) = match instruction {
        Instruction::Bare(Operand(Interface::Tape, 0)) => return msg!("chose-code-tape"),
        Instruction::Bare(Operand(Interface::Tape, IO_TAPE)) => return msg!("chose-io-tape"),
        Instruction::Bare(Operand(Interface::Tape, tape)) => return msg!("chose-tape", tape = tape),
        Instruction::Bare(_) => return msg!("chose-cell", cell = hex(after.pptr), value = new),
        Instruction::Open if old == 0 => return msg!("loop-skipped", cell = cell),
        Instruction::Open => return msg!("loop-entered", cell = cell, value = old),
        Instruction::Close if old == 0 => return msg!("loop-left", cell = cell),
        Instruction::Close => return msg!("loop-repeated", cell = cell, value = old),
        Instruction::Halt => return msg!("stops"),
        Instruction::Apply(operation, operand) => (operation, operand),
    };
    let (other, kind) = match interface {
        Interface::Cell => (before.peek(Slot::Cell { tape: before.lptr, cell: number }), "cell"),
        Interface::Register => (before.peek(Slot::Register(number)), "register"),
        Interface::Number | Interface::Tape => (Some(number), "number"),
    };
    let (other, source) = (other.unwrap_or(0), hex(number));
    let reads_input = effects.iter().any(|effect| matches!(effect, Effect::Input(_)));
    match operation {
        Operation::Add | Operation::Subtract => {
            let (sign, exact) = match operation {
                Operation::Add => ('+', i32::from(old) + i32::from(other)),
                _ => ('−', i32::from(old) - i32::from(other)),
            };
            let sum = format!("{old} {sign} {other} = {}", exact.to_string().replace('-', "−"));
            if exact == i32::from(new) {
                msg!("computed", cell = cell, sum = sum)
            } else {
                msg!("wrapped", cell = cell, sum = sum, value = new)
            }
        }
        Operation::Load if interface == Interface::Tape => msg!("loaded-lptr", cell = cell, value = new),
        Operation::Load if reads_input => {
            msg!("loaded", cell = cell, value = new, kind = "number", source = source)
        }
        Operation::Load => msg!("loaded", cell = cell, value = new, kind = kind, source = source),
        Operation::Store => msg!("stored", cell = cell, value = new, kind = kind, target = source),
        Operation::Swap => msg!("swapped", cell = cell, old = old, new = other, kind = kind, other = source),
    }
}

/// What a step does beyond its main action.
fn consequence(effect: Effect, before: &Clingy8) -> Option<Message> {
    Some(match effect {
        Effect::Read(Slot::Register(register), None) => msg!("read-undefined", register = hex(register)),
        Effect::Wrote(Slot::Cell { tape: 0, cell }, _) if usize::from(cell) < before.program.code.len() => {
            msg!("changed-code")
        }
        Effect::Input(Some(_)) => msg!("from-input"),
        Effect::Input(None) => msg!("input-ended"),
        Effect::PrintedNumber(value) => msg!("printed-number", value = value),
        Effect::PrintedByte(b'\n') => msg!("printed-newline"),
        Effect::PrintedByte(byte @ b' '..=b'~') => msg!("printed-character", character = char::from(byte)),
        Effect::PrintedByte(byte) => msg!("printed-byte", value = byte),
        Effect::Read(..) | Effect::Wrote(..) => return None,
    })
}
