//! A step in plain words, and the words for why one cannot be made.

use std::rc::Rc;

use super::clock::{INSTANTS_IN_A_MOMENT, Job};
use super::engine::{Conflict, Engine, Snag};
use super::handlers::{Action, FIRST, LOCALS, RV};
use super::places::Named;
use crate::machine::{Ending, Explanation, Place, Problem, Span, Value};
use crate::machines::rays::{CATALOGUE, mka};
use crate::text::Message;

/// An instant as moments, such as `16.5`.
pub fn moments(instant: u64) -> String {
    let fraction = format!("{}", (instant % INSTANTS_IN_A_MOMENT) as f64 / INSTANTS_IN_A_MOMENT as f64);
    format!("{}{}", instant / INSTANTS_IN_A_MOMENT, &fraction[1..])
}

impl Engine {
    pub fn ending(&self, snag: Snag) -> Ending {
        let file = self.handlers.source.as_ref().map_or("", |source| source.name());
        let at = |cause: Message, span: Span| {
            msg!("at-handler-line", cause = cause, file = file, line = self.handlers.line_of(span))
        };
        let (conflict, letter) = match snag {
            Snag::NothingDue if self.rom.halted_at.is_some() => return Ending::Halted(None),
            Snag::NothingDue => {
                return Ending::Hung(
                    at(msg!("waits-for-ever"), self.handlers.code[self.rom.line.saturating_sub(1)].span)
                        .into(),
                );
            }
            Snag::Fault(fault, span) => {
                let served = self
                    .agenda
                    .next()
                    .and_then(|(_, job)| job.letter().copied())
                    .filter(|letter| !letter.to.is_processor());
                return Ending::Faulted(
                    at(
                        served.map_or(fault.clone(), |letter| {
                            msg!("in-node", cause = fault, node = self.node_name(letter.to))
                        }),
                        span,
                    )
                    .into(),
                );
            }
            Snag::Conflict(conflict, letter) => (conflict, letter),
        };
        let ((kind, value), cause) = (self.channel(letter.to).heard, |id: &'static str| {
            msg!(id, message = self.message_text(letter.kind, letter.value), node = self.node_name(letter.to))
        });
        let cause = match conflict {
            Conflict::Collision => cause("collision").with("other", self.message_text(kind, value)),
            Conflict::Blocked => cause("blocked").with("other", self.message_text(kind, value)),
            Conflict::SiMode => cause("si-mode"),
            Conflict::NoHandler => cause("no-handler"),
            Conflict::TwoHandlers([first, second]) => {
                return Ending::Faulted(
                    at(cause("two-handlers").with("line", self.handlers.line_of(first)), second).into(),
                );
            }
        };
        let sleeper = self.agenda.jobs().find_map(|(_, job)| {
            if let Job::Wake(asleep, line) = job {
                (asleep.to == letter.to).then(|| self.handlers.code[line - 1].span)
            } else {
                None
            }
        });
        let first_handler = self.handlers.types[letter.type_id as usize]
            .handlers
            .iter()
            .flatten()
            .next()
            .map(|handler| handler.span);
        Ending::Faulted(Problem::from(
            sleeper.or(self.next_span()).or(first_handler).map_or(cause.clone(), |span| at(cause, span)),
        ))
    }
}

pub fn next_step(before: &Engine) -> Option<Explanation> {
    let ((now, job), span, handlers, mut after) =
        (before.agenda.next()?, before.next_span()?, &*before.handlers, before.clone());
    let done = after.step(handlers).ok()?;
    let (mut words, mut reads, mut writes): (Vec<Message>, Vec<Place>, Vec<Place>) = Default::default();
    let becomes = |name: &str, text: String| {
        msg!(
            "register-becomes",
            name = name,
            value = if text.is_empty() {
                "⊖".into()
            } else {
                Value::from(text).brief().trim_matches('"').to_owned()
            }
        )
    };
    match job {
        Job::Deliver(letter) => {
            words.push(msg!("arrives", node = before.node_name(letter.to), moment = moments(now)))
        }
        Job::Wake(letter, _) => {
            words.push(msg!("wakes", node = before.node_name(letter.to), moment = moments(now)))
        }
        Job::Rom => words.extend(rom_words(before, &after, done.cell)),
    }
    if let Some((ray, index, assigned)) = done.cell {
        let (cell, place) = (after.rays[ray].cells.get(index), |local: usize| {
            Place::cell(Named::Cells(ray, local).id(), index as i64 + 1)
        });
        reads.push(place(RV));
        for local in (0..FIRST).filter(|local| assigned >> local & 1 == 1) {
            writes.push(place(local));
            words.extend(
                (!matches!(job, Job::Rom))
                    .then(|| becomes(LOCALS[local], handlers.atoms.spell(cell.registers[local]))),
            );
        }
    }
    for register in (0..handlers.registers.len())
        .filter(|&register| before.registers[register] != after.registers[register])
    {
        writes.push(Place::whole(Named::Register(register).id()));
        words.push(becomes(&handlers.registers[register], handlers.atoms.string(&after.registers[register])));
    }
    for &(instant, posted) in &after.posted {
        words.extend(match posted {
            Job::Deliver(letter) => Some(msg!(
                "sends",
                message = after.message_text(letter.kind, letter.value),
                node = after.node_name(letter.to),
                moment = moments(instant)
            )),
            Job::Rom if before.rom.is_waiting => Some(msg!("rom-goes-on")),
            _ => (instant > now && after.rom.transfer.is_none())
                .then(|| msg!("sleeps", moment = moments(instant))),
        });
    }
    if words.is_empty() {
        words.push(msg!("changes-nothing"));
    }
    let subject = job.letter().map_or_else(
        || handlers.slice(span).to_owned(),
        |letter| before.message_text(letter.kind, letter.value),
    );
    Some(Explanation::new(subject, words, reads, writes))
}

fn rom_words(before: &Engine, after: &Engine, cell: Option<(usize, usize, u8)>) -> Option<Message> {
    let (handlers, line) = (&*before.handlers, before.rom.next_line(&before.handlers).0);
    let mut action = &handlers.code[line].action;
    while let Action::If(tests, inner) = action {
        if before.rom.transfer.is_none() && before.all_hold(tests, &Default::default()).ok() != Some(true) {
            return Some(msg!("test-fails"));
        }
        action = inner;
    }
    let node = || {
        cell.map(|(ray, index, _)| format!("{}[{}]", handlers.ray_name(ray), index + 1)).unwrap_or_default()
    };
    Some(match action {
        Action::Call(routine) | Action::Goto(routine) => {
            msg!("enters-routine", name = &handlers.routines[*routine].0)
        }
        Action::ToSmau => msg!("rom-waits"),
        Action::Halt => msg!("rom-halts"),
        Action::Statement => {
            msg!("command-begins", line = after.program.shown(after.rom.control.command).line)
        }
        Action::Read { .. } => msg!("rom-reads", node = node()),
        Action::Write { at_once: true, .. } => msg!("rom-fills", name = handlers.ray_name(cell?.0)),
        Action::Write { .. } | Action::SetFirstCell(..) => msg!("rom-writes", node = node()),
        _ => return None,
    })
}

/// The command that begins here, as the level of commands would tell it.
pub fn next_command(engine: &Engine) -> Option<Explanation> {
    let (mut commands, action) = (
        mka::engine::Engine::new(Rc::clone(&engine.program)),
        &engine.program.commands.get(engine.rom.control.command)?.action,
    );
    commands.control = engine.rom.control;
    for ray in action.reads().chain(action.target()) {
        commands.rays[ray] = mka::ray::Ray::holding(&engine.settled(ray));
    }
    mka::explain::next_command(&commands)
}
