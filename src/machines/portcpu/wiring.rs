//! Puts the devices on their ports before the first step.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::code::{Code, MAIN_CODE, Notation, Program, Shape};
use super::cpu::Cpu;
use super::devices::{EndOfInput, Spec};
use super::isa::{CEM_PR, COM_PR};
use super::languages::macros::Macros;
use super::{CATALOGUE, EOF, PORT};
use crate::machine::{Diagnostics, Load, Problem, Span};
use crate::text::{Message, excerpt};

/// What a language makes of a text.
pub struct Compiled {
    pub notation: Notation,
    pub codes: Vec<Code>,
    pub macros: Macros,
    pub wishes: Vec<Wish>,
    /// Ports that commands write to, each with where, and the warning for when nothing is there.
    pub needs: Vec<(Option<u16>, Span, Problem)>,
}

/// A device that the program asks for, on a port or anywhere.
pub struct Wish {
    pub port: Option<u16>,
    pub spec: Spec,
    pub span: Option<Span>,
}

impl Compiled {
    pub fn new(notation: Notation, main: Code, wishes: Vec<Wish>) -> Self {
        Self {
            notation,
            codes: vec![main, Code::default()],
            macros: Macros::default(),
            wishes,
            needs: Vec::new(),
        }
    }
}

impl Wish {
    /// For the notations that have no settings of their own.
    pub fn byte_console(load: &mut Load<'_>) -> Self {
        Self {
            port: Some(3),
            spec: Spec::console(super::devices::terminal::Kind::Bytes(end_of_input(load))),
            span: None,
        }
    }
}

pub fn end_of_input(load: &mut Load<'_>) -> EndOfInput {
    let default = if load.language.extensions[0] == "b" { EndOfInput::Gives(0) } else { EndOfInput::Hangs };
    load.option(&EOF).map_or(Ok(default), |text| EndOfInput::parse(text.trim())).unwrap_or_else(|problem| {
        load.diagnostics.error(None, problem);
        default
    })
}

pub fn port_number(text: &str, ports: usize) -> Result<u16, Problem> {
    let number = text.parse().ok().filter(|&port| usize::from(port) < ports && !text.starts_with('+'));
    number.ok_or_else(|| Problem::hinted(msg!("no-such-port", port = excerpt(text), last = ports - 1)))
}

struct Board {
    devices: BTreeMap<u16, Spec>,
    /// The ports that may still be free, from 3 up.
    untried: std::ops::Range<usize>,
}

impl Board {
    fn plug_anywhere(&mut self, spec: Spec, diagnostics: &mut Diagnostics) -> Option<u16> {
        let Some(port) = self.untried.find(|&port| !self.devices.contains_key(&(port as u16))) else {
            diagnostics.error(None, Problem::hinted(msg!("out-of-ports", ports = self.untried.end)));
            return None;
        };
        self.devices.insert(port as u16, spec);
        Some(port as u16)
    }

    /// The port of the COM or the CEM that the CPU starts with.
    fn provide(&mut self, port: u16, default: Spec, diagnostics: &mut Diagnostics) -> Option<u16> {
        let is_there = self.devices.entry(port).or_insert(default.clone()).name() == default.name();
        if is_there { Some(port) } else { self.plug_anywhere(default, diagnostics) }
    }
}

/// Devices with a port come first, then the options, then the rest.
fn place(wishes: Vec<Wish>, shape: Shape, load: &mut Load<'_>) -> Board {
    let mut board = Board { devices: BTreeMap::new(), untried: 3..shape.ports };
    for (port, wish) in wishes.iter().filter_map(|wish| Some((wish.port?, wish))) {
        let replaced = board.devices.insert(port, wish.spec.clone());
        if let Some(old) = replaced.filter(|_| {
            wishes
                .iter()
                .any(|other| other.port == wish.port && other.span.is_some() && !std::ptr::eq(other, wish))
        }) {
            load.diagnostics
                .warning(wish.span, msg!("replaces-device", port = u32::from(port), old = old.name()));
        }
    }
    let end = end_of_input(load);
    for (port, device) in load.family(&PORT) {
        let in_option =
            |cause: Message| msg!("in-option", key = format!("port{}", excerpt(port)), cause = cause);
        let warn = |problem: Problem| load.diagnostics.warning(None, problem.within(in_option));
        let spec = (device.trim() != "none").then(|| Spec::parse(device.trim(), end, warn)).transpose();
        match (port_number(port, shape.ports), spec) {
            (Ok(port), Ok(Some(spec))) => _ = board.devices.insert(port, spec),
            (Ok(port), Ok(None)) => _ = board.devices.remove(&port),
            (Err(problem), _) | (_, Err(problem)) => load.diagnostics.error(None, problem.within(in_option)),
        }
    }
    for wish in wishes.iter().filter(|wish| wish.port.is_none()) {
        board.plug_anywhere(wish.spec.clone(), load.diagnostics);
    }
    let is_screen = |spec: &Spec| matches!(spec, Spec::Screen { .. });
    if board.devices.values().filter(|spec| is_screen(spec)).count() > 1 {
        let last = wishes.iter().rfind(|wish| is_screen(&wish.spec)).and_then(|wish| wish.span);
        load.diagnostics.error(last, msg!("second-screen"));
    }
    board
}

pub fn wire(compiled: Compiled, shape: Shape, load: &mut Load<'_>) -> Option<Cpu> {
    if load.diagnostics.has_errors() {
        return None;
    }
    let Compiled { notation, codes, macros, wishes, needs } = compiled;
    let mut board = place(wishes, shape, load);
    let wiring = board.devices.clone().into_iter().collect();
    let mut port_registers = [0; 5];
    port_registers[usize::from(COM_PR)] = board.provide(1, Spec::COM, load.diagnostics)?;
    port_registers[usize::from(CEM_PR)] = board.provide(2, Spec::CEM, load.diagnostics)?;
    if let Some(Spec::Com { size, code }) = board.devices.get_mut(&port_registers[usize::from(COM_PR)]) {
        *code = MAIN_CODE;
        if codes[0].bytes.len() > *size {
            load.diagnostics.error(None, msg!("code-too-long", most = *size));
        }
    }
    for (port, span, problem) in needs {
        if !board.devices.contains_key(&port.unwrap_or(0)) {
            load.diagnostics.warning(span, problem);
        }
    }
    let program = Program {
        source: Rc::clone(&load.source),
        notation,
        shape,
        codes,
        macros,
        wiring,
        end_of_input: end_of_input(load),
    };
    (!load.diagnostics.has_errors()).then(|| Cpu::new(program, board.devices, port_registers))
}
