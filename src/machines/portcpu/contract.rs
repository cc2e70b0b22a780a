//! The port CPU as the shell sees it.

use std::ops::RangeInclusive;

use super::CATALOGUE;
use super::code::{Code, Notation};
use super::cpu::{Cpu, Done, Slot};
use super::devices::Took;
use super::isa;
use super::places::{self, ACC, AM, CELL, CEM_POS, CREATED, CUR_MR, CUR_PR, MM, MR, OM, PC, PORT};
use crate::machine::NameId;
use crate::machine::Scale;
use crate::machine::{
    Console, Ending, Explanation, Look, Machine, Name, OwnCommand, Pause, Place, Problem, Run, Span, Traps,
    Value, View,
};
use crate::text::Message;
use std::ops::Range;

impl Cpu {
    pub fn span_at(&self, code: &Code, address: usize) -> Option<Span> {
        let index = code.index_at(address)?;
        let (span, addresses) = (code.statements[index].span(), code.addresses_of(index));
        // In a binary that is laid out as usual, the very byte can be lit.
        let is_regular =
            self.program.notation == Notation::Binary && span.end + 1 - span.start == 3 * addresses.len();
        let start = span.start + 3 * (address - addresses.start);
        Some(if is_regular { Span::new(start, start + 2) } else { span })
    }

    #[inline]
    fn entered_line(&self) -> Option<u32> {
        let com = self.supplier()?;
        self.program.codes[com.code as usize].entered_line(com.position, &self.program.source)
    }

    #[inline]
    fn springs(&self, traps: &Traps) -> bool {
        (traps.statements && self.at_statement())
            || (traps.has_lines() && self.entered_line().is_some_and(|line| traps.has_line(line)))
    }
}

/// Whether a step can have changed a place other than by storing into it, the restless ones aside.
fn may_change_places(done: Done) -> bool {
    done.opcode == isa::SET
        || (done.opcode == isa::WR
            && !matches!(done.took, Some(Took::Command | Took::Jumped | Took::Passed | Took::Printed)))
}

impl Machine for Cpu {
    fn snapshot(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn weigh(&self, scale: &mut Scale) {
        scale.add(size_of::<Self>() + size_of::<Slot>() * (self.slots.len() + self.aside.len()));
        self.slots.iter().chain(&self.aside).for_each(|slot| slot.device.weigh(scale));
    }

    fn run(&mut self, console: &mut Console, fuel: u64, traps: &Traps) -> Run {
        let watches = |names: &[u32]| names.iter().any(|&name| traps.has_name(name));
        // Almost any step can change these.
        let singly = watches(&[MR, CUR_MR, ACC, CUR_PR, PORT, PC]);
        // As whole lists these reach up to the position, so a mere move can change them.
        let follows_position = watches(&[CEM_POS, MM, AM, OM])
            || [CELL, CREATED].into_iter().any(|name| *traps.hull(name).start() == i64::MIN);
        let mut sprints = fuel > 1 && !singly && !traps.statements && !follows_position;
        let (watched, mut steps): (RangeInclusive<i64>, u64) = (traps.hull(CELL), 0);
        while steps < fuel {
            if sprints && let Some(sprint) = self.sprint(fuel - steps, traps, &watched) {
                steps += sprint.steps;
                sprints = !sprint.is_out_of_fuel;
                if steps == fuel || (sprint.steps > 0 && self.springs(traps)) {
                    break;
                }
            }
            let done = match self.step(console) {
                Ok(done) => done,
                Err(ending) => return Run { steps, pause: Pause::Blocked(ending) },
            };
            steps += 1;
            if !traps.regions.is_empty() {
                if self.stored_by(done).into_iter().flatten().any(|place| traps.has_place(place)) {
                    return Run { steps, pause: Pause::Stored };
                }
                if singly || may_change_places(done) {
                    break;
                }
            }
            if self.springs(traps) {
                break;
            }
        }
        Run { steps, pause: Pause::Yield }
    }

    fn standing(&self, console: &Console) -> Option<Ending> {
        self.can_fetch(console).err().map(|ending| *ending)
    }

    fn span(&self) -> Option<Span> {
        self.whereabouts().and_then(|(code, address)| self.span_at(code, address))
    }

    fn line(&self) -> Option<u32> {
        self.span().filter(|_| self.has_lines()).map(|span| self.program.source.line_of(span.start))
    }

    fn has_inner_steps(&self) -> bool {
        self.program.notation != Notation::Binary
    }

    #[inline]
    fn at_statement(&self) -> bool {
        !self.has_inner_steps()
            || self
                .supplier()
                .is_none_or(|com| self.program.codes[com.code as usize].begins_statement(com.position))
    }

    fn enters_line(&self, line: u32) -> bool {
        self.entered_line() == Some(line)
    }

    fn breakable_lines(&self) -> Vec<u32> {
        let firsts = self
            .program
            .codes
            .iter()
            .flat_map(|code| &code.statements)
            .filter(|statement| statement.first_on_line);
        firsts.map(|statement| self.program.source.line_of(statement.span().start)).collect()
    }

    fn level(&self) -> i64 {
        let statement =
            self.supplier().and_then(|com| self.program.codes[com.code as usize].statement_at(com.position));
        statement.map_or(0, |statement| statement.level.into())
    }

    fn names(&self) -> Vec<Name> {
        places::names()
    }

    fn read(&self, place: Place) -> Result<Value, Problem> {
        self.read_place(place)
    }

    fn write(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        self.write_place(place, value).inspect(|()| self.last_opcode = isa::PASS)
    }

    fn pin(&self, place: Place) -> Place {
        match place.name {
            ACC => Place::cell(MR, self.current.into()),
            PORT => Place::cell(places::PR, self.current_port_register.into()),
            _ => place,
        }
    }

    fn commands(&self) -> Vec<OwnCommand> {
        let devices = &[
            "0 num-console",
            "3 byte-console",
            "1 @1",
            "2 @2",
            "3 @3",
            "0 @3",
            "2 std-cem:mm-sz=4",
            "4 std-win:w=3:h=2",
        ];
        vec![
            OwnCommand {
                name: "plug",
                arguments: "PORT DEVICE|@N",
                help: msg!("command-plug"),
                examples: devices,
            },
            OwnCommand {
                name: "unplug",
                arguments: "PORT",
                help: msg!("command-unplug"),
                examples: &["3", "2", "1", "0"],
            },
        ]
    }

    fn command(&mut self, name: &str, arguments: &str) -> Result<(), Problem> {
        let words: Vec<&str> = arguments.split_whitespace().collect();
        match (name, &words[..]) {
            ("plug", [port, device]) => self.plug(port, device),
            ("unplug", [port]) => self.unplug(port),
            _ => Err(msg!("plug-usage").into()),
        }
        .inspect(|()| self.last_opcode = isa::PASS)
    }

    fn dump(&self) -> Vec<(String, Value)> {
        self.everything()
    }

    fn explain(&self, console: &Console) -> Option<Explanation> {
        super::explain::next_step(self, console)
    }

    fn explain_statement(&self, console: &Console) -> Option<Explanation> {
        super::explain::next_statement(self, console)
    }

    fn tapes(&self) -> Vec<NameId> {
        vec![CELL]
    }

    fn used_cells(&self, _tape: NameId) -> Range<i64> {
        0..self.cem().map_or(0, |cem| cem.used() as i64)
    }

    fn heads(&self, _tape: NameId) -> Vec<i64> {
        self.cem().map(|cem| cem.position.index() as i64).into_iter().collect()
    }

    fn views(&self, look: Look) -> Vec<View<'_>> {
        super::views::of(self, look)
    }

    fn emit(&self, form: &str) -> Result<Vec<u8>, Problem> {
        if form == "asm" {
            Ok(super::emit::assembly(&self.program).into_bytes())
        } else {
            super::emit::binary(&self.program)
        }
    }

    fn emit_note(&self, form: &str) -> Option<Message> {
        super::emit::note(&self.program, form == "bin")
    }
}
