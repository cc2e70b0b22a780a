//! The processor in SI mode: the ROM's routines, an action a step.

use std::rc::Rc;

use super::clock::{INSTANTS_IN_A_MOMENT, Job, Letter, Node};
use super::engine::{Done, Engine, Snag};
use super::handlers::{Action, Handlers, PARSED, RV};
use super::texts::{Atom, Text};
use crate::machine::{Pages, Value};
use crate::machines::rays::flow::Control;
use crate::machines::rays::program::{self, I_PROGRAM, RayId};
use crate::machines::rays::{CATALOGUE, numbers};
use crate::text::Message;

const DEEPEST_CALL: usize = 64;
const NO_LOCALS: super::evaluate::Locals = [Atom::EMPTY; 10];

#[derive(Clone, Default)]
pub struct Rom {
    pub line: usize,
    /// The lines to return to.
    pub calls: Vec<usize>,
    /// A slow `read` or `write` under way.
    pub transfer: Option<Transfer>,
    /// The processor is in SMAU mode.
    pub is_waiting: bool,
    pub halted_at: Option<u64>,
    pub control: Control,
    /// How many `statement` actions there have been, and whether the last step began a command.
    pub statements: u64,
    pub at_statement: bool,
    /// For each command, the instants spent on fetching it and on the rest, up to `counted_until`.
    pub times: Pages<[u64; 2], 32>,
    pub counted_until: u64,
    pub is_fetched: bool,
}

#[derive(Clone)]
pub struct Transfer {
    pub ray: RayId,
    /// The next cell, from 0.
    pub cell: usize,
    /// Those read so far, or all that are to be written.
    pub symbols: Rc<Vec<char>>,
}

/// What the ROM does after an action.
enum Then {
    GoesOn,
    Sleeps(u64),
    /// The same action goes on with the next cell.
    Transfers(Transfer),
    Jumps(usize),
    Stops,
}

impl Rom {
    pub fn new(line: usize) -> Self {
        Self { line, at_statement: true, ..Self::default() }
    }

    /// The next line to run and the depth of calls there, after the routines that have ended.
    pub fn next_line(&self, handlers: &Handlers) -> (usize, usize) {
        let (mut line, mut depth) = (self.line, self.calls.len());
        while matches!(handlers.code[line].action, Action::End) && depth > 0 {
            (line, depth) = (self.calls[depth - 1], depth - 1);
        }
        (line, depth)
    }

    fn count_time(&mut self, now: u64) {
        self.times.at(self.control.command)[usize::from(self.is_fetched)] += now - self.counted_until;
        self.counted_until = now;
    }
}

impl Engine {
    pub fn rom_step(&mut self, now: u64, handlers: &Handlers) -> Result<Done, Box<Snag>> {
        let ((line, depth), mut done) =
            (self.rom.next_line(handlers), Done { cell: None, by_processor: true });
        let (statements, code) = (self.rom.statements, &handlers.code[line]);
        let then = self
            .rom_action(&code.action, (line, depth), now, &mut done)
            .map_err(|fault| Snag::Fault(*fault, code.span))?;
        let rom = &mut self.rom;
        if !matches!(then, Then::Jumps(_)) {
            rom.calls.truncate(depth);
        }
        rom.at_statement = rom.statements > statements && statements > 0;
        let wake_at;
        (rom.line, rom.transfer, wake_at) = match then {
            Then::GoesOn => (line + 1, None, Some(now)),
            Then::Sleeps(until) => (line + 1, None, Some(until)),
            Then::Transfers(transfer) => (line, Some(transfer), Some(now + INSTANTS_IN_A_MOMENT)),
            Then::Jumps(target) => (target, None, Some(now)),
            Then::Stops => (line + 1, None, None),
        };
        self.posted.extend(wake_at.map(|instant| (instant, Job::Rom)));
        Ok(done)
    }

    fn rom_action(
        &mut self,
        action: &Action,
        (line, depth): (usize, usize),
        now: u64,
        done: &mut Done,
    ) -> Result<Then, Box<Message>> {
        match action {
            Action::End => {
                return Err(msg!("ends-without-call", name = self.handlers.routine_at(line)).into());
            }
            Action::If(tests, inner)
                if self.rom.transfer.is_some() || self.all_hold(tests, &NO_LOCALS)? =>
            {
                return self.rom_action(inner, (line, depth), now, done);
            }
            Action::If(..) => {}
            Action::Call(_) if depth == DEEPEST_CALL => {
                return Err(msg!("calls-too-deep", most = DEEPEST_CALL).into());
            }
            Action::Call(routine) | Action::Goto(routine) => {
                self.rom.calls.truncate(depth);
                self.rom.calls.extend(matches!(action, Action::Call(_)).then_some(line + 1));
                return Ok(Then::Jumps(self.handlers.routines[*routine].1));
            }
            Action::ToSmau => {
                self.rom.is_waiting = true;
                return Ok(Then::Stops);
            }
            Action::Halt => {
                self.rom.count_time(now);
                self.rom.halted_at = Some(now);
                return Ok(Then::Stops);
            }
            Action::Read { register, ray, local, most } => {
                let (ray, cell) = self.rom.transfer.as_ref().map_or_else(
                    || self.ray_named(ray, &NO_LOCALS).map(|ray| (ray, 0)),
                    |transfer| Ok((transfer.ray, transfer.cell)),
                )?;
                self.extend(ray, cell + 1)?;
                let (mut symbols, symbol) = (
                    self.rom.transfer.take().map(|transfer| transfer.symbols).unwrap_or_default(),
                    self.rays[ray].cells.get(cell).registers[*local].symbol(),
                );
                Rc::make_mut(&mut symbols).extend(symbol);
                done.cell = Some((ray, cell, 0));
                if symbol.is_some() && cell + 1 < *most {
                    return Ok(Then::Transfers(Transfer { ray, cell: cell + 1, symbols }));
                }
                self.registers[*register] = self.handlers.atoms.text(symbols.iter().collect());
            }
            Action::Write { ray, text, at_once } => {
                let Transfer { ray, cell, symbols } = match self.rom.transfer.clone() {
                    Some(transfer) => transfer,
                    None => Transfer {
                        ray: self.ray_named(ray, &NO_LOCALS)?,
                        cell: 0,
                        symbols: Rc::new(
                            self.handlers.atoms.string(&self.value(text, &NO_LOCALS)?).chars().collect(),
                        ),
                    },
                };
                done.cell = Some((ray, cell, 1 << RV));
                if *at_once {
                    return self.fill(ray, &symbols).map(|()| Then::GoesOn).map_err(Box::new);
                }
                self.extend(ray, cell + 1)?;
                self.rays[ray].cells.at(cell).registers[RV] =
                    symbols.get(cell).map_or(Atom::EMPTY, |&symbol| Atom::of(symbol));
                if cell < symbols.len() {
                    return Ok(Then::Transfers(Transfer { ray, cell: cell + 1, symbols }));
                }
            }
            Action::Parse(text) => {
                self.parse(&self.handlers.atoms.string(&self.value(text, &NO_LOCALS)?))?;
                self.rom.count_time(now);
                self.rom.is_fetched = true;
            }
            Action::Statement => {
                let position = numbers::value_of(self.settled(I_PROGRAM).chars()).unwrap_or(u64::MAX);
                let (command, rom) =
                    (self.program.commands.partition_point(|command| command.end < position), &mut self.rom);
                rom.count_time(now);
                rom.control =
                    Control { command, previous: (rom.statements > 0).then_some(rom.control.command) };
                (rom.statements, rom.is_fetched) = (rom.statements + 1, false);
            }
            _ => {
                let (mut channel, nothing) = (
                    self.processor,
                    Letter {
                        to: Node::PROCESSOR,
                        is_inbound: false,
                        kind: Atom::EMPTY,
                        type_id: 0,
                        value: Atom::EMPTY,
                    },
                );
                let sleep = self.act(action, nothing, &NO_LOCALS, &mut channel, now, done)?;
                self.processor = channel;
                return Ok(sleep.map_or(Then::GoesOn, Then::Sleeps));
            }
        }
        Ok(Then::GoesOn)
    }

    fn parse(&mut self, line: &str) -> Result<(), Message> {
        let commands = &self.handlers.commands;
        let command = commands
            .get(line)
            .or_else(|| commands.get(&format!("{line}\n")))
            .ok_or_else(|| msg!("no-such-command", text = Value::from(line).brief()))?;
        let (word, name) =
            (|word: &str| self.handlers.atoms.find(word), |ray: RayId| Some(self.handlers.ray_names[ray]));
        let parts: [Option<Atom>; PARSED.len()] = match self.program.commands[*command].action {
            program::Action::Label(_) => [word("label"), None, None, None, None, None, None, None],
            program::Action::Stop => [word("stop"), None, None, None, None, None, None, None],
            program::Action::Goto(ray) => [word("goto"), None, None, None, name(ray), None, None, None],
            program::Action::Assign { target, index, function, operands } => {
                let (arity, operand) = (function.arity(), |place: usize, is_used: bool| {
                    name(operands[place]).filter(|_| is_used)
                });
                [
                    word("assign"),
                    name(target),
                    index.and_then(name),
                    word(function.name()),
                    operand(0, arity == 1),
                    operand(0, arity > 1),
                    operand(1, arity == 3),
                    operand(arity - 1, arity > 1),
                ]
            }
        };
        self.registers
            .iter_mut()
            .zip(parts)
            .for_each(|(register, part)| *register = Text::Atom(part.unwrap_or_default()));
        Ok(())
    }
}
