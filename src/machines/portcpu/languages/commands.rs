//! Turns the commands of Brainfuck and bf-ext into instructions.

use crate::machine::{Load, Problem, Span};
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::code::{Code, Statement};
use crate::machines::portcpu::devices::{cem, com, screen};
use crate::machines::portcpu::isa::{self, CEM_PR, CONSOLE_PR, CUR, LONGEST_CODE, READ, USER_PR, WIN_PR, WR};

pub const MOST_COMMANDS: usize = 8_000_000;
pub const SIGNS: &[u8] = b"+-*/&^z0<>dc$[].w,rts4682@59";

/// The instruction that a command applies to the cell.
pub fn operation(sign: u8) -> Option<u8> {
    let opcodes = [isa::INC, isa::DEC, isa::LSH, isa::RSH, isa::AND, isa::BND, isa::TZ, isa::ZER];
    SIGNS.iter().zip(opcodes).find(|&(&known, _)| known == sign).map(|(_, opcode)| opcode)
}

fn instructions(sign: u8, registers: usize) -> Vec<u8> {
    let tell = |register: u8, command: u8| [&[CUR, register][..], &isa::load(command), &[WR]].concat();
    let constant = |value: u8| isa::write_constant(value, registers);
    let get: &[u8] = &[tell(CEM_PR, cem::GET_VAL), vec![READ]].concat();
    let put: &[u8] = &[vec![CUR, CEM_PR], constant(cem::SET_VAL), vec![WR]].concat();
    match sign {
        b'<' => [&tell(CEM_PR, cem::PREV), get].concat(),
        b'>' => [&tell(CEM_PR, cem::NEXT), get].concat(),
        b'd' => [&tell(CEM_PR, cem::DELETE), get].concat(),
        b'c' => [&tell(CEM_PR, cem::CREATE)[..], &[isa::ZER], put, get].concat(),
        b'$' => [get, &constant(cem::NEXT), put, get].concat(),
        b'[' => [get, &isa::jump(com::FORWARD, registers)].concat(),
        b']' => [get, &isa::jump(com::BACKWARD, registers)].concat(),
        b'.' => [get, &[CUR, CONSOLE_PR, WR]].concat(),
        b'w' => [get, &[CUR, USER_PR, WR]].concat(),
        b',' => [get, &[CUR, CONSOLE_PR, READ], put].concat(),
        b'r' => [&[CUR, USER_PR, isa::ZER, READ], put].concat(),
        b't' => [&[CUR, USER_PR, isa::TEST], put].concat(),
        b's' => vec![CUR, USER_PR, isa::SET],
        b'4' | b'6' | b'8' | b'2' => tell(WIN_PR, sign - b'0'),
        b'@' => tell(WIN_PR, screen::REDRAW),
        b'5' => [get, &[CUR, WIN_PR], &constant(screen::SET_VAL), &[WR]].concat(),
        b'9' => [&tell(WIN_PR, screen::GET_VAL)[..], &[READ], put].concat(),
        _ => [get, operation(sign).as_slice(), put].concat(),
    }
}

/// Sets a port register through created cells, which it then deletes.
fn prologue(register: u8, port: u16, registers: usize) -> Vec<u8> {
    let constants = |values: &[u8]| {
        values.iter().flat_map(|&value| isa::write_constant(value, registers)).collect::<Vec<u8>>()
    };
    let number = isa::number(port.into());
    let stored: Vec<u8> =
        number.iter().flat_map(|&byte| [cem::CREATE, cem::SET_VAL, byte]).chain([cem::CREATE]).collect();
    let (back, deleted) = (vec![cem::PREV; number.len()], vec![cem::DELETE; number.len() + 1]);
    [
        vec![CUR, CEM_PR],
        constants(&stored),
        constants(&back),
        vec![CUR, register, isa::SET, CUR, CEM_PR],
        constants(&deleted),
    ]
    .concat()
}

#[derive(Default)]
pub struct Commands {
    pub statements: Vec<Statement>,
    /// The `[`s that are not closed yet.
    open: Vec<u32>,
    pub empty_loops: Vec<Span>,
}

impl Commands {
    /// `depth` is how many macro uses began before this command and go on through it.
    pub fn push(&mut self, sign: u8, span: Span, depth: u32) -> Result<(), Problem> {
        if self.statements.len() == MOST_COMMANDS {
            return Err(Problem::hinted(msg!("too-many-commands", most = MOST_COMMANDS)));
        }
        let mut statement = Statement::new(0, span);
        (statement.sign, statement.level) = (sign, depth + self.open.len() as u32);
        match sign {
            b'[' => self.open.push(self.statements.len() as u32),
            b']' => {
                let start = self.open.pop().ok_or_else(|| Problem::hinted(msg!("stray-close")))? as usize;
                if start + 1 == self.statements.len() && self.empty_loops.len() < 100 {
                    self.empty_loops.push(self.statements[start].span().to(span));
                }
            }
            _ => {}
        }
        self.statements.push(statement);
        Ok(())
    }

    pub fn first_of(&self, signs: &[u8]) -> Option<Span> {
        self.statements
            .iter()
            .find(|statement| signs.contains(&statement.sign))
            .map(|statement| statement.span())
    }

    /// `named` are the ports of the console and the screen.
    pub fn generate(mut self, named: [Option<u16>; 2], registers: usize, load: &mut Load<'_>) -> Code {
        if let Some(&outermost) = self.open.first().filter(|_| !load.diagnostics.has_errors()) {
            load.diagnostics
                .error(self.statements[outermost as usize].span(), Problem::hinted(msg!("unclosed-loop")));
        }
        if registers == 1 {
            load.diagnostics.error(None, Problem::hinted(msg!("needs-two-registers")));
        }
        for span in self.empty_loops {
            load.diagnostics.warning(span, msg!("empty-loop"));
        }
        let known = |sign: u8| if SIGNS.contains(&sign) { instructions(sign, registers) } else { Vec::new() };
        let sequences: Vec<Vec<u8>> = (0..128).map(known).collect();
        let ports = [CONSOLE_PR, WIN_PR].into_iter().zip(named).filter(|_| !self.statements.is_empty());
        let mut bytes: Vec<u8> = ports
            .filter_map(|(register, port)| Some(prologue(register, port?, registers)))
            .flatten()
            .collect();
        let length: usize =
            self.statements.iter().map(|statement| sequences[usize::from(statement.sign)].len()).sum();
        if bytes.len() + length > LONGEST_CODE {
            load.diagnostics.error(None, msg!("code-too-long", most = LONGEST_CODE));
        }
        if load.diagnostics.has_errors() {
            return Code::default();
        }
        bytes.reserve_exact(length);
        let mut open = Vec::new();
        for (index, statement) in self.statements.iter_mut().enumerate() {
            statement.address = if index == 0 { 0 } else { bytes.len() as u32 };
            bytes.extend_from_slice(&sequences[usize::from(statement.sign)]);
            let end = bytes.len();
            if statement.sign == b'[' {
                open.push(end);
            } else if let Some(body) = open.pop_if(|_| statement.sign == b']') {
                isa::aim(&mut bytes, body, end);
                isa::aim(&mut bytes, end, body);
            }
        }
        Code::new(bytes, self.statements, &load.source)
    }
}
