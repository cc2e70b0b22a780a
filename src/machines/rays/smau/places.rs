//! The names that expressions use for the state at the level of messages.

use super::clock::{INSTANTS_IN_A_MOMENT, Job, Letter, Node};
use super::engine::Engine;
use super::handlers::{FIRST, LOCALS, P1, RV};
use super::texts::Atom;
use crate::machine::{Name, NameId, Place, Problem, Span, Value};
use crate::machines::rays::program::RayId;
use crate::machines::rays::{CATALOGUE, setup};

const COUNTERS: [&str; 6] = ["$instant", "$moment", "$mode", "$inflight", "$message", "$handler"];
const PART_SHIFT: u32 = 28;
const REGISTER: u32 = 14;
const COUNTER: u32 = 15;
pub const MOMENT: NameId = COUNTER << PART_SHIFT | 1;

#[derive(Clone, Copy)]
pub enum Named {
    /// A ray's settled string. Its id is the ray's own, as at the level of commands.
    Settled(RayId),
    Cells(RayId, usize),
    Register(usize),
    Counter(usize),
}

impl Named {
    pub fn of(name: NameId) -> Self {
        let index = (name & ((1 << PART_SHIFT) - 1)) as usize;
        match name >> PART_SHIFT {
            0 => Self::Settled(index),
            REGISTER => Self::Register(index),
            COUNTER => Self::Counter(index),
            part => Self::Cells(index, part as usize - 1),
        }
    }

    pub fn id(self) -> NameId {
        let (part, index) = match self {
            Self::Settled(ray) => (0, ray),
            Self::Cells(ray, local) => (local as u32 + 1, ray),
            Self::Register(register) => (REGISTER, register),
            Self::Counter(counter) => (COUNTER, counter),
        };
        part << PART_SHIFT | index as u32
    }
}

impl Engine {
    pub fn moment(&self) -> u64 {
        self.rom.halted_at.unwrap_or(self.instant) / INSTANTS_IN_A_MOMENT
    }

    /// The place in the handler file that the next step runs.
    pub fn next_span(&self) -> Option<Span> {
        let handlers = &*self.handlers;
        match self.agenda.next()? {
            (_, Job::Rom) => Some(handlers.code[self.rom.next_line(handlers).0].span),
            (_, Job::Wake(_, line)) => Some(handlers.code[line].span),
            (now, Job::Deliver(letter)) => self
                .handler(letter, &self.locals(letter).0, &Default::default(), now, handlers)
                .ok()
                .map(|handler| handler.span),
        }
    }

    pub fn all_names(&self) -> Vec<Name> {
        let own = (self.program.rays.len()..self.rays.len())
            .map(|ray| (ray, self.handlers.atoms.spell(self.handlers.ray_names[ray])));
        let rays: Vec<(RayId, String)> =
            self.program.nameable().map(|(ray, name)| (ray, name.to_owned())).chain(own).collect();
        let settled = rays.iter().map(|(ray, name)| Name::cells(name, Named::Settled(*ray).id()));
        let counters = COUNTERS
            .iter()
            .enumerate()
            .map(|(counter, name)| Name::single(*name, Named::Counter(counter).id()));
        let registers = self
            .handlers
            .registers
            .iter()
            .enumerate()
            .map(|(register, name)| Name::single(format!("${name}"), Named::Register(register).id()));
        let cells = rays.iter().flat_map(|(ray, name)| {
            (0..=FIRST).map(move |local| {
                Name::cells(format!("{name}.{}", LOCALS[local]), Named::Cells(*ray, local).id())
            })
        });
        settled.chain(counters).chain(registers).chain(cells).collect()
    }

    fn register_of(&self, ray: RayId, index: usize, local: usize) -> Value {
        let atom = if local == FIRST {
            Atom::of(if index == 0 { '1' } else { '0' })
        } else {
            self.rays[ray].cells.get(index).registers[local]
        };
        atom.digit()
            .filter(|_| local >= P1)
            .map_or_else(|| self.handlers.atoms.spell(atom).into(), Value::from)
    }

    pub fn read_place(&self, place: Place) -> Value {
        let index = place.index.map(|cell| usize::try_from(cell).ok()?.checked_sub(1));
        match (Named::of(place.name), index) {
            (_, Some(None)) => Value::Null,
            (Named::Settled(ray), None) => self.settled(ray).into(),
            (Named::Settled(ray), Some(Some(index))) => {
                self.settled(ray).chars().nth(index).map(String::from).unwrap_or_default().into()
            }
            (Named::Cells(ray, local), None) => {
                Value::list((0..self.rays[ray].extent).map(|index| self.register_of(ray, index, local)))
            }
            (Named::Cells(ray, local), Some(Some(index))) => self.register_of(ray, index, local),
            (Named::Register(register), _) => self.handlers.atoms.string(&self.registers[register]).into(),
            (Named::Counter(0), _) => self.instant.into(),
            (Named::Counter(1), _) => self.moment().into(),
            (Named::Counter(2), _) => if self.rom.is_waiting { "smau" } else { "si" }.into(),
            (Named::Counter(3), _) => {
                self.agenda.jobs().filter(|(_, job)| matches!(job, Job::Deliver(_))).count().into()
            }
            (Named::Counter(4), _) => {
                if let Some((_, Job::Deliver(letter))) = self.agenda.next() {
                    self.handlers.atoms.spell(letter.kind).into()
                } else {
                    Value::Null
                }
            }
            (Named::Counter(_), _) => self.next_span().map(|span| self.handlers.line_of(span)).into(),
        }
    }

    pub fn write_place(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        let text = || match value {
            Value::Text(text) => Ok(text.to_string()),
            Value::Int(number @ 0..) => Ok(number.to_string()),
            _ => Err(Problem::hinted(msg!("needs-text", value = value.brief()))),
        };
        match (Named::of(place.name), place.index) {
            (Named::Settled(ray), index) => {
                let mut symbols = setup::symbols(&self.program, ray, value)?;
                if let Some(cell) = index {
                    let old: Vec<char> = self.settled(ray).chars().collect();
                    let at = Some(cell)
                        .filter(|cell| symbols.len() == 1 && (1..=old.len() as i64 + 1).contains(cell))
                        .ok_or_else(|| Problem::hinted(msg!("bad-cell")))?
                        as usize;
                    symbols = [&old[..at - 1], &symbols, old.get(at..).unwrap_or_default()].concat();
                }
                self.fill(ray, &symbols)?;
                // The sweep that would have cleared the rest is among what is dropped.
                (symbols.len()..self.rays[ray].extent)
                    .for_each(|index| self.rays[ray].cells.at(index).registers[RV] = Atom::EMPTY);
                (0..self.rays[ray].extent).for_each(|index| {
                    self.rays[ray]
                        .cells
                        .at(index)
                        .channels
                        .iter_mut()
                        .for_each(|channel| channel.is_asleep = false)
                });
                self.agenda.retain(|job| job.letter().is_none_or(|letter| letter.to.ray as usize != ray));
                self.retire_sweeps(&self.handlers.clone());
            }
            (Named::Cells(ray, local @ ..FIRST), Some(cell @ 1..))
                if cell as usize <= self.rays[ray].extent =>
            {
                let atom = self.handlers.atoms.find(&text()?).filter(|atom| atom.is_short());
                self.rays[ray].cells.at(cell as usize - 1).registers[local] =
                    atom.ok_or_else(|| msg!("several-symbols", text = value.brief()))?;
            }
            (Named::Register(register), _) => self.registers[register] = self.handlers.atoms.text(text()?),
            _ => return Err(msg!("read-only", name = place.spelling(&self.all_names())).into()),
        }
        Ok(())
    }

    pub fn node_name(&self, node: Node) -> String {
        if node.is_processor() {
            "proc".into()
        } else {
            format!(
                "{}{}[{}]",
                if node.channel == 1 { "shadow " } else { "" },
                self.handlers.ray_name(node.ray as usize),
                node.cell + 1
            )
        }
    }

    /// A message's type with its value.
    pub fn message_text(&self, kind: Atom, value: Atom) -> String {
        let value = value.symbol().map(|symbol| format!(" {}", setup::visible(symbol))).unwrap_or_default();
        crate::text::excerpt(&self.handlers.atoms.spell(kind)) + &value
    }

    pub fn everything(&self) -> Vec<(String, Value)> {
        let counters =
            COUNTERS.iter().enumerate().map(|(counter, name)| (name.to_string(), Named::Counter(counter)));
        let registers = self
            .handlers
            .registers
            .iter()
            .enumerate()
            .map(|(register, name)| (format!("${name}"), Named::Register(register)));
        let cells = (0..self.rays.len()).flat_map(|ray| {
            (0..FIRST).map(move |local| {
                (
                    format!("{}.{}", self.handlers.atoms.spell(self.handlers.ray_names[ray]), LOCALS[local]),
                    Named::Cells(ray, local),
                )
            })
        });
        let mut state: Vec<(String, Value)> = counters
            .chain(registers)
            .chain(cells)
            .map(|(name, named)| (name, self.read_place(Place::whole(named.id()))))
            .collect();
        let line = |line: usize| self.handlers.line_of(self.handlers.code[line].span);
        let about = |instant: u64, Letter { to, kind, value, .. }: Letter| {
            vec![instant.into(), self.node_name(to).into(), self.message_text(kind, value).into()]
        };
        let (mut messages, mut wakes): (Vec<Value>, Vec<Value>) = Default::default();
        for (instant, job) in self.agenda.jobs() {
            match *job {
                Job::Deliver(letter) => messages.push(Value::list::<Value>(about(instant, letter))),
                Job::Wake(letter, at) => {
                    wakes.push(Value::list::<Value>([about(instant, letter), vec![line(at).into()]].concat()))
                }
                Job::Rom => wakes.push(Value::list([Value::from(instant), "rom".into()])),
            }
        }
        let (next, depth) = self.rom.next_line(&self.handlers);
        let rom = Value::list(self.rom.calls[..depth].iter().map(|&at| at - 1).chain([next]).map(line));
        state.extend(
            [
                ("messages", Value::list(messages)),
                ("wake-ups", Value::list(wakes)),
                ("rom", rom),
                ("rom cell", self.rom.transfer.as_ref().map(|transfer| transfer.cell + 1).into()),
            ]
            .map(|(name, value)| (name.to_owned(), value)),
        );
        state
    }
}
