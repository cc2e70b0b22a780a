//! The machine's state and its plain semantics, one instruction at a time.

use std::rc::Rc;

use super::CATALOGUE;
use super::instruction::{Instruction, Interface, Operand, Operation, hex};
use super::program::{CONSOLE_REGISTERS, Program};
use crate::machine::{Console, Ending, Peek, Problem};
use crate::text::excerpt;

pub const IO_TAPE: u8 = 2;
pub const PRINT_NUMBER: u8 = 0;
pub const PRINT_BYTE: u8 = 1;
pub const READ_BYTE: u8 = 2;
pub const READ_NUMBER: u8 = 3;

#[derive(Clone)]
pub struct Clingy8 {
    pub program: Rc<Program>,
    pub tapes: Vec<Rc<Vec<u8>>>,
    /// `&00` to `&1F`; `None` is undefined.
    pub registers: [Option<u8>; 32],
    pub lptr: u8,
    pub pptr: u8,
    pub ip: usize,
    /// The addresses of the open `[`s; the last is JPTR.
    pub loops: Vec<usize>,
    pub last_ip: Option<usize>,
    /// A `.` has run.
    pub stopped: bool,
    /// How many cells of the program differ from the source.
    pub patched_cells: usize,
}

/// What a step does, told as it happens. Only a watched or explained step has a listener.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Read(Slot, Option<u8>),
    Wrote(Slot, u8),
    /// A value came from the input; `None` at its end.
    Input(Option<u8>),
    PrintedNumber(u8),
    PrintedByte(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Cell { tape: u8, cell: u8 },
    Register(u8),
}

impl Clingy8 {
    pub fn new(program: Rc<Program>) -> Self {
        let blank = Rc::new(vec![0; program.shape.tape_size]);
        let mut tapes = vec![blank; program.shape.tapes];
        let mut code = program.code.clone();
        code.resize(program.tape_length(0), 0);
        tapes[0] = Rc::new(code);
        let registers = std::array::from_fn(|index| CONSOLE_REGISTERS.contains(&(index as u8)).then_some(0));
        let (loops, last_ip) = (Vec::new(), None);
        Self {
            program,
            tapes,
            registers,
            lptr: 0,
            pptr: 0,
            ip: 0,
            loops,
            last_ip,
            stopped: false,
            patched_cells: 0,
        }
    }

    pub fn is_halted(&self) -> bool {
        self.stopped || self.tapes[0].get(self.ip).is_none_or(|&cell| cell == 0)
    }

    pub fn instruction_at(&self, address: usize) -> Option<Instruction> {
        Instruction::decode(self.tapes[0].get(address..)?)
    }

    pub fn current(&self) -> Slot {
        Slot::Cell { tape: self.lptr, cell: self.pptr }
    }

    pub fn peek(&self, slot: Slot) -> Option<u8> {
        match slot {
            Slot::Cell { tape, cell } => Some(self.tapes[usize::from(tape)][usize::from(cell)]),
            Slot::Register(register) => self.registers[usize::from(register)],
        }
    }

    /// Changes a cell with no input or output.
    pub fn poke(&mut self, tape: u8, address: usize, value: u8) {
        let cell = &mut Rc::make_mut(&mut self.tapes[usize::from(tape)])[address];
        if let (0, Some(&original)) = (tape, self.program.code.get(address)) {
            self.patched_cells =
                self.patched_cells + usize::from(value != original) - usize::from(*cell != original);
        }
        *cell = value;
    }

    /// Runs one instruction. Whatever can stop it is checked before anything changes.
    pub fn step(&mut self, console: &mut Console, listen: &mut impl FnMut(Effect)) -> Result<(), Ending> {
        if self.is_halted() {
            return Err(Ending::Halted(None));
        }
        let instruction = self.instruction_at(self.ip).ok_or_else(|| {
            let byte = self.tapes[0][self.ip];
            hung(Problem::hinted(msg!("not-an-instruction", address = hex(self.ip), byte = hex(byte))))
        })?;
        if let Some(problem) = self.program.objection(instruction, self.lptr) {
            return Err(hung(problem));
        }
        let mut next = self.ip + instruction.size();
        let mut bus = Bus { machine: self, console, listen };
        match instruction {
            Instruction::Bare(Operand(Interface::Tape, tape)) => {
                if let Some(problem) = self.program.missing_cell(tape, self.pptr) {
                    return Err(hung(problem));
                }
                self.lptr = tape;
            }
            Instruction::Bare(Operand(_, cell)) => self.pptr = cell,
            Instruction::Apply(operation, operand) => bus.apply(operation, operand)?,
            Instruction::Open if bus.read_current() != 0 => self.loops.push(self.ip),
            Instruction::Open => {
                next = self.after_loop().ok_or_else(|| hung(Problem::hinted(msg!("no-close"))))?;
            }
            Instruction::Close => {
                let repeats = bus.read_current() != 0;
                let start = self.loops.pop().ok_or_else(|| hung(Problem::hinted(msg!("no-open"))))?;
                next = if repeats { start } else { next };
            }
            Instruction::Halt => self.stopped = true,
        }
        self.last_ip = Some(self.ip);
        self.ip = next;
        Ok(())
    }

    /// The address after the `]` that matches the `[` at `ip`.
    fn after_loop(&self) -> Option<usize> {
        let (mut address, mut depth) = (self.ip, 0_usize);
        while *self.tapes[0].get(address)? != 0 {
            let instruction = self.instruction_at(address);
            address += instruction.map_or(1, Instruction::size);
            match instruction {
                Some(Instruction::Open) => depth += 1,
                Some(Instruction::Close) if depth == 1 => return Some(address),
                Some(Instruction::Close) => depth -= 1,
                _ => {}
            }
        }
        None
    }
}

fn hung(problem: Problem) -> Ending {
    Ending::Hung(problem.within(|cause| msg!("hangs", cause = cause)))
}

/// Reads and writes of one step, with the input, output and warnings that they cause.
struct Bus<'a, Listener> {
    machine: &'a mut Clingy8,
    console: &'a mut Console,
    listen: &'a mut Listener,
}

impl<Listener: FnMut(Effect)> Bus<'_, Listener> {
    fn apply(&mut self, operation: Operation, Operand(interface, number): Operand) -> Result<(), Ending> {
        let current = self.machine.current();
        let other = match interface {
            Interface::Cell => Some(Slot::Cell { tape: self.machine.lptr, cell: number }),
            Interface::Register => Some(Slot::Register(number)),
            Interface::Number | Interface::Tape => None,
        };
        match (operation, other) {
            (Operation::Add | Operation::Subtract, _) => {
                let (left, right) = (self.read(current), other.map_or(number, |slot| self.read(slot)));
                let adds = operation == Operation::Add;
                self.write(current, if adds { left.wrapping_add(right) } else { left.wrapping_sub(right) });
            }
            (Operation::Load, Some(other)) => {
                let value = self.copy_from(other)?;
                self.write(current, value);
            }
            (Operation::Store, Some(other)) => {
                let value = self.copy_from(current)?;
                self.write(other, value);
                if matches!(other, Slot::Register(0x11..=0x1F)) {
                    self.print_byte(value);
                }
            }
            (Operation::Swap, Some(other)) => {
                let (mine, theirs) = (self.read(current), self.read(other));
                self.write(current, theirs);
                self.write(other, mine);
            }
            (_, None) => {
                self.write(current, if interface == Interface::Tape { self.machine.lptr } else { number })
            }
        }
        Ok(())
    }

    fn read_current(&mut self) -> u8 {
        self.read(self.machine.current())
    }

    fn read(&mut self, slot: Slot) -> u8 {
        let value = self.machine.peek(slot);
        if let (Slot::Register(register), None) = (slot, value) {
            let problem = || Problem::hinted(msg!("undefined-register", register = hex(register)));
            self.console.warn("undefined", self.machine, problem);
        }
        (self.listen)(Effect::Read(slot, value));
        value.unwrap_or(0)
    }

    /// A read that first loads an input cell or a console register.
    fn copy_from(&mut self, slot: Slot) -> Result<u8, Ending> {
        let (value, length) = match slot {
            Slot::Cell { tape: IO_TAPE, cell: READ_BYTE } | Slot::Register(0x10..=0x1F) => {
                next_byte(self.console.peek())?
            }
            Slot::Cell { tape: IO_TAPE, cell: READ_NUMBER } => next_number(self.console.peek())?,
            _ => return Ok(self.read(slot)),
        };
        self.console.consume(length);
        (self.listen)(Effect::Input(value));
        self.write(slot, value.unwrap_or(0));
        Ok(value.unwrap_or(0))
    }

    fn write(&mut self, slot: Slot, value: u8) {
        (self.listen)(Effect::Wrote(slot, value));
        if let Slot::Cell { tape: 0, cell } = slot
            && usize::from(cell) < self.machine.program.code.len()
        {
            let problem = || Problem::hinted(msg!("writes-code", cell = hex(cell)));
            self.console.warn("writes-code", self.machine, problem);
        }
        match slot {
            Slot::Register(register) => self.machine.registers[usize::from(register)] = Some(value),
            Slot::Cell { tape, cell } => self.machine.poke(tape, cell.into(), value),
        }
        match slot {
            Slot::Cell { tape: IO_TAPE, cell: PRINT_BYTE } => self.print_byte(value),
            Slot::Cell { tape: IO_TAPE, cell: PRINT_NUMBER } => {
                let digits = [b'0' + value / 100, b'0' + value / 10 % 10, b'0' + value % 10, b'\n'];
                self.console.print(&digits[usize::from(value < 100) + usize::from(value < 10)..]);
                (self.listen)(Effect::PrintedNumber(value));
            }
            _ => {}
        }
    }

    fn print_byte(&mut self, byte: u8) {
        self.console.print(&[byte]);
        (self.listen)(Effect::PrintedByte(byte));
    }
}

/// A value of the input, `None` at its end, and how many bytes it takes.
type Reading = Result<(Option<u8>, usize), Ending>;

fn next_byte(input: Peek<'_>) -> Reading {
    match input.bytes.first() {
        Some(&byte) => Ok((Some(byte), 1)),
        None if input.closed => Ok((None, 0)),
        None => Err(Ending::Waiting(msg!("needs-byte"))),
    }
}

fn next_number(input: Peek<'_>) -> Reading {
    /// Enough of a wrong word to quote; waiting for its end could take all the memory there is.
    const QUOTED: usize = 200;
    let is_blank = |byte: &u8| matches!(byte, 9..=13 | b' ');
    let start = input.bytes.iter().take_while(|byte| is_blank(byte)).count();
    let length = input.bytes[start..].iter().take_while(|byte| !is_blank(byte)).count();
    let (word, end) = (&input.bytes[start..start + length], start + length);
    let number = word.iter().try_fold(0_u8, |number, digit| {
        digit.is_ascii_digit().then(|| number.checked_mul(10)?.checked_add(digit - b'0'))?
    });
    let whole = end < input.bytes.len() || input.closed;
    match number {
        Some(number) if whole => Ok(((length > 0).then_some(number), end + 1)),
        None if whole || length > QUOTED => {
            let word = excerpt(&String::from_utf8_lossy(word));
            Err(Ending::Faulted(Problem::hinted(msg!("bad-number", word = word))))
        }
        _ => Err(Ending::Waiting(msg!("needs-number"))),
    }
}
