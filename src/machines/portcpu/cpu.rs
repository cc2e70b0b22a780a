//! The CPU and its one step. This is the definition that the fast path must agree with.

use std::rc::Rc;

use super::CATALOGUE;
use super::code::{Code, Notation, Program};
use super::devices::cem::Cem;
use super::devices::com::Com;
use super::devices::{Device, Silence, Spec, Took};
use super::isa::{self, CEM_PR, COM_PR};
use crate::machine::{Console, Ending, Problem};
use crate::text::Message;

#[derive(Clone)]
pub struct Cpu {
    pub program: Rc<Program>,
    pub registers: [u8; 256],
    pub current: u8,
    pub port_registers: [u16; 5],
    pub current_port_register: u8,
    /// In the order of their ports.
    pub slots: Vec<Slot>,
    /// The last device unplugged from each port.
    pub aside: Vec<Slot>,
    /// For each port register, where its port is in `slots`.
    pub seats: [Option<usize>; 5],
    /// The code and the address that the last instruction came from, if it came from a COM.
    pub last_fetch: Option<(u32, usize)>,
    /// PASS after a change by hand, so that a WR or a READ here means that `acc` has just crossed a port.
    pub last_opcode: u8,
    /// The empty ports that have been written to.
    pub warned_ports: Vec<u16>,
}

#[derive(Clone)]
pub struct Slot {
    pub port: u16,
    pub spec: Spec,
    pub device: Device,
    pub failure: Option<Rc<Failure>>,
}

pub struct Failure {
    pub why: Message,
    /// With the device and the line.
    pub in_full: Message,
}

/// A step that was made; `took` is what a working device made of a WR.
#[derive(Clone, Copy)]
pub struct Done {
    pub opcode: u8,
    pub took: Option<Took>,
}

pub type Blocked = Box<Ending>;

impl Slot {
    pub fn new(port: u16, spec: Spec) -> Self {
        Self { port, device: Device::new(&spec), spec, failure: None }
    }

    /// The words for why it does not answer.
    fn silent(&self, silence: Silence) -> Blocked {
        let (device, port) = (self.spec.name(), u32::from(self.port));
        Box::new(match silence {
            Silence::Nothing => Ending::Hung(msg!("nothing-to-read", device = device, port = port).into()),
            Silence::EndOfInput => Ending::Hung(msg!("end-of-input", device = device, port = port).into()),
            Silence::BadInput(wanted) => {
                Ending::Hung(msg!("bad-input", device = device, port = port, wanted = wanted).into())
            }
            Silence::NotYet => Ending::Waiting(msg!("awaits-input", device = device, port = port)),
        })
    }
}

impl Cpu {
    pub fn new(
        program: Program,
        devices: impl IntoIterator<Item = (u16, Spec)>,
        port_registers: [u16; 5],
    ) -> Self {
        let mut cpu = Self {
            program: Rc::new(program),
            registers: [0; 256],
            current: 0,
            port_registers,
            current_port_register: 0,
            slots: devices.into_iter().map(|(port, spec)| Slot::new(port, spec)).collect(),
            aside: Vec::new(),
            seats: [None; 5],
            last_fetch: None,
            last_opcode: isa::PASS,
            warned_ports: Vec::new(),
        };
        cpu.find_seats();
        cpu
    }

    pub fn seat_of(&self, port: u16) -> Result<usize, usize> {
        self.slots.binary_search_by_key(&port, |slot| slot.port)
    }

    /// Called after any change to the port registers or to what is plugged in.
    pub fn find_seats(&mut self) {
        self.seats = self.port_registers.map(|port| self.seat_of(port).ok());
    }

    #[inline]
    pub fn acc(&self) -> u8 {
        self.registers[usize::from(self.current)]
    }

    pub fn port(&self) -> u16 {
        self.port_registers[usize::from(self.current_port_register)]
    }

    /// What a port register points at, working or failed.
    #[inline]
    pub fn slot(&self, register: u8) -> Option<&Slot> {
        self.seats[usize::from(register)].map(|seat| &self.slots[seat])
    }

    #[inline]
    pub fn device_mut(&mut self, register: u8) -> Option<&mut Device> {
        self.seats[usize::from(register)].map(|seat| &mut self.slots[seat].device)
    }

    #[inline]
    pub fn com(&self) -> Option<Com> {
        if let Device::Com(com) = self.slot(COM_PR)?.device { Some(com) } else { None }
    }

    pub fn cem(&self) -> Option<&Cem> {
        if let Device::Cem(cem) = &self.slot(CEM_PR)?.device { Some(cem) } else { None }
    }

    /// The working COM that the next instruction comes from, if it has one left.
    #[inline]
    pub fn supplier(&self) -> Option<Com> {
        self.com().filter(|com| {
            self.slot(COM_PR).is_some_and(|slot| slot.failure.is_none())
                && com.position < com.bytes(&self.program.codes).len()
        })
    }

    /// Where the next instruction is, or the last one if there is no next.
    pub fn whereabouts(&self) -> Option<(&Code, usize)> {
        let next = self.supplier().map(|com| (com.code, com.position));
        let has_other_supplier =
            || self.slot(COM_PR).is_some_and(|slot| slot.failure.is_none() && self.com().is_none());
        let (code, address) = next
            .or_else(|| self.last_fetch.filter(|_| !has_other_supplier() || self.fetches_nothing_more()))?;
        Some((&self.program.codes[code as usize], address))
    }

    /// For a supplier that is no COM. Only a console's answer depends on the input.
    fn fetches_nothing_more(&self) -> bool {
        self.slot(COM_PR)
            .is_some_and(|slot| slot.device.test(&self.program.codes, &Console::default()) == Some(false))
    }

    pub fn has_lines(&self) -> bool {
        self.program.notation != Notation::Binary
    }

    /// The seat of a device that can be read.
    #[inline]
    fn working(&self, register: u8, console: &Console) -> Result<usize, Blocked> {
        match self.seats[usize::from(register)] {
            Some(seat) if self.slots[seat].failure.is_none() => Ok(seat),
            _ => Err(self.absence(register, console)),
        }
    }

    #[cold]
    fn absence(&self, register: u8, console: &Console) -> Blocked {
        let port = self.port_registers[usize::from(register)];
        if let Some(failure) = self.slot(register).and_then(|slot| slot.failure.as_deref()) {
            return Box::new(Ending::Hung(failure.in_full.clone().into()));
        }
        let cure = match (console.is_attended(), self.aside.iter().any(|slot| slot.port == port)) {
            (true, true) => msg!("plug-back", port = u32::from(port)),
            (true, false) => msg!("plug-new", port = u32::from(port)),
            (false, _) => msg!("plug-by-option", port = u32::from(port)),
        };
        let problem = Problem::from(msg!("no-device", port = u32::from(port))).hint(cure);
        Box::new(if console.is_attended() { Ending::Lacking(problem) } else { Ending::Hung(problem) })
    }

    /// The look that the CPU takes at its code's device before each step.
    pub fn can_fetch(&self, console: &Console) -> Result<usize, Blocked> {
        let seat = self.working(COM_PR, console)?;
        match self.slots[seat].device.test(&self.program.codes, console) {
            Some(true) => Ok(seat),
            Some(false) => Err(Box::new(Ending::Halted(None))),
            None => Err(self.slots[seat].silent(Silence::NotYet)),
        }
    }

    /// A step that is blocked changes nothing.
    #[inline]
    pub fn step(&mut self, console: &mut Console) -> Result<Done, Blocked> {
        let Some(com) = self.supplier() else { return self.step_from_elsewhere(console) };
        let bytes = &com.bytes(&self.program.codes)[com.position..];
        let opcode = bytes[0];
        let operand =
            if opcode == isa::CUR { isa::read_number(bytes[1..].iter().copied()) } else { Some((0, 0)) };
        let (operand, length) = operand.ok_or_else(|| Ending::Hung(msg!("cut-operand").into()))?;
        let earlier = self.last_fetch.replace((com.code, com.position));
        self.move_com(com.position + 1 + length);
        self.execute(opcode, operand, console).inspect_err(|_| {
            self.move_com(com.position);
            self.last_fetch = earlier;
        })
    }

    #[inline]
    pub fn move_com(&mut self, position: usize) {
        if let Some(Device::Com(com)) = self.device_mut(COM_PR) {
            com.position = position;
        }
    }

    /// Any device can supply code. Reading it has effects, so the step is tried on a copy.
    #[cold]
    fn step_from_elsewhere(&mut self, console: &mut Console) -> Result<Done, Blocked> {
        let seat = self.can_fetch(console)?;
        console.trim();
        let (mut cpu, mut copy) = (Self { last_fetch: None, ..self.clone() }, console.clone());
        let mut fetch = || match cpu.can_fetch(&copy).map_err(|ending| *ending) {
            Err(Ending::Halted(_)) => Err(Box::new(Ending::Hung(msg!("cut-operand").into()))),
            Err(ending) => Err(Box::new(ending)),
            Ok(_) => cpu.read_from(seat, &mut copy),
        };
        let (opcode, mut operand) = (fetch()?, Vec::new());
        while opcode == isa::CUR && operand.last().is_none_or(|&byte| byte >= 0x80) {
            operand.push(fetch()?);
        }
        let done = cpu.execute(opcode, isa::read_number(operand).map_or(0, |(value, _)| value), &mut copy)?;
        (*self, *console) = (cpu, copy);
        Ok(done)
    }

    #[inline]
    fn execute(&mut self, opcode: u8, operand: u64, console: &mut Console) -> Result<Done, Blocked> {
        let (mut value, mut took) = (self.acc(), None);
        match opcode {
            isa::PASS => {}
            isa::TEST => value = self.test(console)?.into(),
            isa::CUR if operand <= 4 => self.current_port_register = operand as u8,
            isa::CUR => {
                return Err(Box::new(Ending::Faulted(msg!("no-port-register", number = operand).into())));
            }
            isa::SET => self.set_port(console)?,
            isa::READ => {
                value = self.read_from(self.working(self.current_port_register, console)?, console)?
            }
            isa::WR => took = self.send(value, console),
            isa::SWAP => {
                self.current = if usize::from(self.current) + 1 == self.program.shape.registers {
                    0
                } else {
                    self.current + 1
                };
                value = self.acc();
            }
            _ => {
                value = isa::compute(opcode, value).ok_or_else(|| {
                    Ending::Faulted(Problem::hinted(msg!("no-opcode", byte = format!("{opcode:02X}"))))
                })?
            }
        }
        (self.registers[usize::from(self.current)], self.last_opcode) = (value, opcode);
        Ok(Done { opcode, took })
    }

    fn test(&self, console: &Console) -> Result<bool, Blocked> {
        let Some(slot) = self.slot(self.current_port_register).filter(|slot| slot.failure.is_none()) else {
            return Ok(false);
        };
        // In the debugger a program can poll, since TEST sees only what has been typed.
        slot.device
            .test(&self.program.codes, console)
            .or(console.is_attended().then_some(false))
            .ok_or_else(|| slot.silent(Silence::NotYet))
    }

    #[inline]
    fn read_from(&mut self, seat: usize, console: &mut Console) -> Result<u8, Blocked> {
        let (kept, slot) = (self.acc(), &mut self.slots[seat]);
        slot.device.read(kept, &self.program.codes, console).map_err(|silence| slot.silent(silence))
    }

    #[inline]
    fn send(&mut self, byte: u8, console: &mut Console) -> Option<Took> {
        let Some(seat) = self.seats[usize::from(self.current_port_register)] else {
            self.drop_byte(console);
            return None;
        };
        let slot = Some(&mut self.slots[seat]).filter(|slot| slot.failure.is_none())?;
        slot.device
            .write(byte, &self.program.codes, console)
            .map_err(|why| self.fail(seat, *why, console))
            .ok()
    }

    /// Warns about the instruction that is being carried out, which the COM has already moved past.
    fn warn(&self, kind: &'static str, console: &mut Console, problem: impl FnOnce() -> Problem) {
        let span = self
            .last_fetch
            .and_then(|(code, address)| self.span_at(&self.program.codes[code as usize], address));
        let line = span.map(|span| self.program.source.line_of(span.start));
        console.warn_at(kind, span, line, problem);
    }

    #[cold]
    fn drop_byte(&mut self, console: &mut Console) {
        let port = self.port();
        if self.warned_ports.len() < 64 && !self.warned_ports.contains(&port) {
            self.warned_ports.push(port);
            let cure = msg!("plug-by-option", port = u32::from(port));
            self.warn("dropped", console, || {
                Problem::from(msg!("dropped", port = u32::from(port))).hint(cure)
            });
        }
    }

    #[cold]
    fn fail(&mut self, seat: usize, why: Message, console: &mut Console) {
        let (device, port) = (self.slots[seat].spec.name(), u32::from(self.slots[seat].port));
        let statement = self
            .last_fetch
            .and_then(|(code, address)| self.program.codes[code as usize].statement_at(address));
        let failure = match statement.filter(|_| self.has_lines()) {
            Some(statement) => msg!(
                "failed-on-line",
                device = device,
                port = port,
                line = self.program.source.line_of(statement.span().start),
                why = why.clone()
            ),
            None => msg!("failed", device = device, port = port, why = why.clone()),
        };
        self.warn(device, console, || failure.clone().into());
        self.slots[seat].failure = Some(Rc::new(Failure { why, in_full: failure }));
    }

    fn set_port(&mut self, console: &Console) -> Result<(), Blocked> {
        let (seat, ports) = (self.working(CEM_PR, console)?, self.program.shape.ports);
        let hang = |why: Message| Box::new(Ending::Hung(msg!("set-hangs", why = why).into()));
        let Device::Cem(cem) = &mut self.slots[seat].device else { return Err(hang(msg!("set-needs-cem"))) };
        if cem.pending.is_some() {
            return Err(hang(msg!("set-needs-idle")));
        }
        let number = isa::read_number(
            std::iter::successors(Some(cem.position), |&spot| cem.after(spot)).map(|spot| cem.get(spot)),
        );
        let (port, length) = number
            .filter(|(_, length)| cem.position.index() + length < cem.length())
            .ok_or_else(|| hang(msg!("set-needs-cell")))?;
        if port >= ports as u64 {
            return Err(Box::new(Ending::Faulted(Problem::hinted(msg!(
                "port-too-high",
                port = port,
                last = ports - 1
            )))));
        }
        cem.position = cem.spot(cem.position.index() + length);
        self.port_registers[usize::from(self.current_port_register)] = port as u16;
        self.find_seats();
        Ok(())
    }
}
