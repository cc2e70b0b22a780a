//! A step or a command in plain words, worked out by running it on a copy.

use super::CATALOGUE;
use super::cpu::{Cpu, Done};
use super::devices::{Device, Took, cem, com, screen};
use super::disassemble::{self, Item};
use super::isa::{self, MNEMONICS, PORT_REGISTERS};
use super::places::{CELL, MR, PR};
use crate::machine::{Console, Explanation, Machine, Place};
use crate::text::Message;

/// Some steps, with the states around them.
struct Trial<'a> {
    before: &'a Cpu,
    after: Cpu,
    last: Done,
    writes: Vec<Place>,
    /// The last instruction that dealt with a device other than CEM and COM.
    exchange: Option<Message>,
}

impl<'a> Trial<'a> {
    /// Runs a step, and more until `is_over`; `None` if one of them is blocked.
    fn run(before: &'a Cpu, console: &Console, is_over: impl Fn(&Cpu) -> bool) -> Option<Self> {
        /// The longest statement has three constants to write, past 256 registers each.
        const MOST_STEPS: usize = 8000;
        let mut trial = Self {
            before,
            after: before.clone(),
            last: Done { opcode: isa::PASS, took: None },
            writes: Vec::new(),
            exchange: None,
        };
        let mut console = console.clone();
        for _ in 0..MOST_STEPS {
            let was_working = trial
                .after
                .slot(trial.after.current_port_register)
                .is_some_and(|slot| slot.failure.is_none());
            trial.last = trial.after.step(&mut console).ok()?;
            trial.writes.extend(trial.after.stored_by(trial.last).into_iter().flatten());
            let is_memory = matches!(trial.after.current_port_register, isa::CEM_PR | isa::COM_PR);
            if trial.last.opcode == isa::WR && (!is_memory || (was_working && trial.last.took.is_none())) {
                trial.exchange = Some(sent(&trial.after, trial.last.took));
            }
            if is_over(&trial.after) {
                return Some(trial);
            }
        }
        None
    }
}

fn name_of(commands: &[(&'static str, u8)], byte: u8) -> &'static str {
    commands.iter().find(|(_, code)| *code == byte).map_or("", |(name, _)| name)
}

fn device_of(cpu: &Cpu) -> Message {
    let port = u32::from(cpu.port());
    cpu.slot(cpu.current_port_register).map_or_else(
        || msg!("empty-port", port = port),
        |slot| msg!("device-on-port", device = slot.spec.name(), port = port),
    )
}

/// What the WR that led to `cpu` did.
fn sent(cpu: &Cpu, took: Option<Took>) -> Message {
    let (byte, slot) = (cpu.acc(), cpu.slot(cpu.current_port_register));
    let effect = match (took, slot.map(|slot| &slot.device)) {
        (None, _) | (_, None) => slot
            .and_then(|slot| slot.failure.as_ref())
            .map(|failure| msg!("port-failed", why = failure.why.clone()))
            .unwrap_or_else(|| msg!("took-nothing")),
        (Some(Took::Command), Some(Device::Com(_))) => {
            msg!("took-direction", name = name_of(com::COMMANDS, byte))
        }
        (Some(Took::Command), Some(Device::Terminal(_))) => msg!("took-part"),
        (Some(Took::Command), Some(device)) if matches!(byte, cem::GET_VAL | screen::GET_VAL) => {
            msg!("took-get", name = device.pending().unwrap_or_default())
        }
        (Some(Took::Command), Some(device)) => msg!("took-set", name = device.pending().unwrap_or_default()),
        (Some(Took::Stored(_)), Some(Device::Screen(screen))) => {
            msg!("took-pixel", channel = ["A", "R", "G", "B"][screen.channel], x = screen.x, y = screen.y)
        }
        (Some(Took::Stored(cell)), _) => msg!("took-cell", cell = cell),
        (Some(Took::Moved), Some(Device::Screen(screen))) => {
            msg!("took-cursor", name = name_of(screen::COMMANDS, byte), x = screen.x, y = screen.y)
        }
        (Some(took), Some(Device::Cem(cem))) => {
            let (name, cell) = (name_of(cem::COMMANDS, byte), cem.position.index());
            match took {
                Took::Created => msg!("took-created", cell = cell),
                Took::Deleted => msg!("took-deleted", cell = cell),
                _ => msg!("took-move", name = name, cell = cell),
            }
        }
        (Some(Took::Jumped), Some(Device::Com(com))) => msg!("took-jump", address = com.position),
        (Some(Took::Passed), _) => msg!("took-no-jump"),
        (Some(Took::Redrew), _) => msg!("took-redraw"),
        (Some(_), _)
            if byte.is_ascii_graphic() && slot.is_some_and(|slot| slot.spec.name() != "num-console") =>
        {
            msg!("took-letter", letter = char::from(byte))
        }
        (Some(_), _) => msg!("took-print"),
    };
    msg!("step-write", byte = byte, device = device_of(cpu), effect = effect)
}

pub fn next_step(cpu: &Cpu, console: &Console) -> Option<Explanation> {
    let Trial { before, after, last, writes, .. } = Trial::run(cpu, console, |_| true)?;
    let (register, old, new) = (format!("mr[{}]", after.current), before.acc(), after.acc());
    let (port_register, mut reads) = (after.current_port_register, Vec::new());
    let mut subject = MNEMONICS[usize::from(last.opcode)].to_owned();
    let words = match last.opcode {
        isa::PASS => msg!("step-pass"),
        isa::TEST if new == 1 => msg!("step-test-yes", device = device_of(&after), register = register),
        isa::TEST => msg!("step-test-no", device = device_of(&after), register = register),
        isa::CUR => {
            subject = Item::Cur(port_register.into()).to_string();
            reads.push(Place::cell(PR, port_register.into()));
            msg!(
                "step-cur",
                number = port_register,
                name = PORT_REGISTERS[usize::from(port_register)],
                device = device_of(&after)
            )
        }
        isa::SET => msg!("step-set", number = port_register, device = device_of(&after)),
        isa::READ => {
            reads.extend(
                before
                    .cem()
                    .filter(|_| port_register == isa::CEM_PR)
                    .map(|cem| Place::cell(CELL, cem.position.index() as i64)),
            );
            msg!("step-read", register = register, byte = new, device = device_of(&after))
        }
        isa::WR => {
            reads.push(Place::cell(MR, after.current.into()));
            sent(&after, last.took)
        }
        isa::SWAP => msg!("step-swap", register = register, value = new),
        opcode => msg!("step-compute", register = register, formula = formula(opcode, old), value = new),
    };
    Some(Explanation::new(subject, vec![words], reads, writes))
}

/// What stands before a computed value.
fn formula(opcode: u8, old: u8) -> String {
    match opcode {
        isa::TZ => format!("({old} != 0) = "),
        isa::INC => format!("{old} + 1 = "),
        isa::DEC => format!("{old} − 1 = "),
        isa::LSH => format!("{old} << 1 = "),
        isa::RSH => format!("{old} >> 1 = "),
        isa::AND => format!("{old} & 1 = "),
        isa::BND => format!("{old} & 128 = "),
        _ => String::new(),
    }
}

pub fn next_statement(cpu: &Cpu, console: &Console) -> Option<Explanation> {
    let com = cpu.supplier()?;
    let code = &cpu.program.codes[com.code as usize];
    let statement = code.statement_at(com.position)?;
    let mut trial = Trial::run(cpu, console, Cpu::at_statement)?;
    if statement.sign != 0 {
        return command(trial, statement.sign);
    }
    let words = match disassemble::item(&code.bytes, com.position, cpu.program.shape.registers, |_| true).0 {
        Item::Load(value) => {
            msg!("step-compute", register = format!("mr[{}]", cpu.current), formula = "", value = value)
        }
        Item::WriteConstant(_) => {
            // Its last steps only bring the registers round.
            let sending = Trial::run(cpu, console, |cpu| cpu.last_opcode == isa::WR)?;
            sent(&sending.after, sending.last.took)
        }
        Item::Jump { .. } if trial.last.took == Some(Took::Jumped) => {
            msg!("item-jumps", value = cpu.acc(), line = trial.after.line().unwrap_or(0))
        }
        Item::Jump { .. } => trial.exchange.take().unwrap_or_else(|| msg!("item-goes-on", value = cpu.acc())),
        _ => return None,
    };
    Some(Explanation::new(cpu.program.source.slice(statement.span()), vec![words], Vec::new(), trial.writes))
}

fn command(trial: Trial<'_>, sign: u8) -> Option<Explanation> {
    let (before, after) = (trial.before.cem()?, trial.after.cem()?);
    let (from, cell) = (before.position.index(), after.position.index());
    let (old, value) = (before.get(before.position), after.get(after.position));
    let jumped = trial.last.took == Some(Took::Jumped);
    let mut writes: Vec<Place> = trial.writes.into_iter().filter(|place| place.name != MR).collect();
    let own = match (sign, super::languages::commands::operation(sign)) {
        (_, Some(opcode)) => {
            Some(msg!("does-compute", cell = cell, formula = formula(opcode, old), value = value))
        }
        (b'<' | b'>', _) => Some(msg!("does-move", cell = cell, value = value)),
        (b'c', _) => Some(msg!("does-create", cell = cell)),
        (b'd', _) => Some(msg!("does-delete", from = from, cell = cell, value = value)),
        (b'$', _) => Some(msg!("does-copy", from = from, cell = cell, value = value)),
        (b'[', _) if jumped => Some(msg!("does-skip", cell = cell)),
        (b'[', _) => Some(msg!("does-enter", cell = cell, value = value)),
        (b']', _) if jumped => Some(msg!("does-repeat", cell = cell, value = value)),
        (b']', _) => Some(msg!("does-leave", cell = cell)),
        (b',' | b'r' | b'9', _) => Some(msg!("does-read", cell = cell, value = value)),
        (b't', _) => Some(msg!("does-test", cell = cell, value = value)),
        (b's', _) => Some(msg!("step-set", number = isa::USER_PR, device = device_of(&trial.after))),
        _ => None,
    };
    // The prologue's cells are gone by the end of the first command.
    writes.retain(|place| {
        place.name != CELL || place.index == Some(cell as i64) && !b"<>[].w4682@5s".contains(&sign)
    });
    let reads = b"[].w5$".contains(&sign).then_some(Place::cell(CELL, from as i64)).into_iter().collect();
    let words: Vec<Message> = own.or(trial.exchange).into_iter().collect();
    Some(Explanation::new(char::from(sign), words, reads, writes))
}
