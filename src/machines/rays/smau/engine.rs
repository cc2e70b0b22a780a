//! The state of the cells and the processor, and one step: a delivery, a wake-up, or an action of the ROM.

use std::rc::Rc;

use super::clock::{Agenda, Job, Letter, Node, tick};
use super::evaluate::Locals;
use super::fast::Shortcuts;
use super::handlers::{Action, FIRST, Handler, Handlers, RV, TYPE, Target, VALUE};
use super::rom::Rom;
use super::texts::{Atom, Text};
use crate::machine::{Pages, Problem};
use crate::machines::rays::CATALOGUE;
use crate::machines::rays::program::{Program, RayId};
use crate::text::Message;

/// About 100 bytes each. Steps grow as the square of a ray's length, so no run gets near this many.
pub const MOST_CELLS: usize = 1 << 22;
/// Bounds a look at a ray whose edited handlers never fall quiet.
const MOST_SETTLING_STEPS: usize = 1 << 21;

#[derive(Clone)]
pub struct Engine {
    pub program: Rc<Program>,
    pub handlers: Rc<Handlers>,
    pub rays: Vec<Ray>,
    pub cell_count: usize,
    pub registers: Vec<Text>,
    pub processor: Channel,
    pub rom: Rom,
    pub agenda: Agenda,
    /// Of the last step.
    pub instant: u64,
    /// What the last step posted, each with when it is due.
    pub posted: Vec<(u64, Job)>,
    /// Empty between steps.
    journal: Vec<Undo>,
}

#[derive(Clone)]
enum Undo {
    Register(usize, Text),
    FirstCell(RayId, [Atom; FIRST]),
}

#[derive(Clone, Default)]
pub struct Ray {
    pub cells: Pages<Cell, 16>,
    pub extent: usize,
}

#[derive(Clone, Copy)]
pub struct Cell {
    pub registers: [Atom; FIRST],
    pub channels: [Channel; 2],
}

impl Default for Cell {
    fn default() -> Self {
        Self {
            registers: std::array::from_fn(|register| if register < 2 { Atom::EMPTY } else { Atom::ZERO }),
            channels: Default::default(),
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Channel {
    /// When it last got a message, and that message's type and value. No message is due at instant 0.
    pub heard_at: u64,
    pub heard: (Atom, Atom),
    /// When the last message that it posted is due.
    pub posted_for: u64,
    pub is_asleep: bool,
}

pub enum Snag {
    NothingDue,
    /// With the handler file's place.
    Fault(Message, crate::machine::Span),
    Conflict(Conflict, Letter),
}

pub enum Conflict {
    Collision,
    Blocked,
    SiMode,
    NoHandler,
    TwoHandlers([crate::machine::Span; 2]),
}

/// What a step did, besides what it `posted`.
#[derive(Clone, Copy, Default)]
pub struct Done {
    /// The cell that it served, or that the processor wrote to, and a bit for each register assigned.
    pub cell: Option<(RayId, usize, u8)>,
    pub by_processor: bool,
}

impl Engine {
    pub fn new(program: Program, mut handlers: Handlers) -> Result<Self, Problem> {
        handlers.shortcuts = Shortcuts::of(&handlers);
        let mut engine = Self {
            rays: vec![Ray::default(); handlers.ray_names.len()],
            cell_count: 0,
            registers: vec![Text::Atom(Atom::EMPTY); handlers.registers.len()],
            processor: Channel::default(),
            rom: Rom::new(handlers.main),
            agenda: Agenda::default(),
            instant: 0,
            posted: Vec::new(),
            journal: Vec::new(),
            program: Rc::new(program),
            handlers: Rc::new(handlers),
        };
        for ray in 0..engine.rays.len() {
            let content =
                if ray < engine.program.rays.len() { engine.program.content(ray) } else { String::new() };
            engine.fill(ray, &content.chars().collect::<Vec<char>>())?;
        }
        engine.agenda.add(0, Job::Rom);
        Ok(engine)
    }

    /// Makes sure that a ray has this many cells.
    #[inline]
    pub fn extend(&mut self, ray: RayId, extent: usize) -> Result<(), Message> {
        if let added @ 1.. = extent.saturating_sub(self.rays[ray].extent) {
            if self.cell_count + added > MOST_CELLS {
                return Err(msg!("too-many-cells", most = MOST_CELLS));
            }
            (self.cell_count, self.rays[ray].extent) = (self.cell_count + added, extent);
        }
        Ok(())
    }

    /// Writes the symbols and then an empty one.
    pub fn fill(&mut self, ray: RayId, symbols: &[char]) -> Result<(), Message> {
        self.extend(ray, symbols.len() + 1)?;
        for (index, atom) in symbols.iter().map(|&symbol| Atom::of(symbol)).chain([Atom::EMPTY]).enumerate() {
            self.rays[ray].cells.at(index).registers[RV] = atom;
        }
        Ok(())
    }

    pub fn channel(&self, node: Node) -> Channel {
        if node.is_processor() {
            self.processor
        } else {
            self.rays[node.ray as usize].cells.get(node.cell as usize).channels[usize::from(node.channel)]
        }
    }

    /// The string in a register of a ray's cells, as it is right now.
    pub fn string(&self, ray: RayId, register: usize) -> String {
        (0..).map_while(|index| self.rays[ray].cells.get(index).registers[register].symbol()).collect()
    }

    /// The string that a ray will hold once what is on its way along it has run out.
    pub fn settled(&self, ray: RayId) -> String {
        let is_its = |job: &Job| job.letter().is_some_and(|letter| letter.to.ray as usize == ray);
        if !self.agenda.jobs().any(|(_, job)| is_its(job)) {
            return self.string(ray, RV);
        }
        let mut alone = self.clone();
        alone.agenda.retain(is_its);
        alone.retire_sweeps(&self.handlers);
        for _ in 0..MOST_SETTLING_STEPS {
            match alone.agenda.next() {
                Some((_, job)) if !is_its(&job) => {
                    alone.agenda.drop_next();
                    alone.retire_sweeps(&self.handlers);
                }
                _ if alone.step(&self.handlers).is_err() => break,
                _ => {}
            }
        }
        alone.string(ray, RV)
    }

    #[inline]
    pub fn retire_sweeps(&mut self, handlers: &Handlers) {
        while let Some((_, Job::Deliver(Letter { to, type_id, .. }))) = self.agenda.next()
            && handlers.types[type_id as usize].is_sweep
            && !to.is_processor()
            && to.cell as usize >= self.rays[to.ray as usize].extent
        {
            self.agenda.drop_next();
        }
    }

    /// A step that is snagged changes nothing. `handlers` are the engine's own.
    #[inline]
    pub fn step(&mut self, handlers: &Handlers) -> Result<Done, Box<Snag>> {
        let (now, job) = self.agenda.next().ok_or(Snag::NothingDue)?;
        self.posted.clear();
        let done = match job {
            Job::Deliver(letter) => self.serve(letter, None, now, handlers),
            Job::Wake(letter, line) => self.serve(letter, Some(line), now, handlers),
            Job::Rom => self.rom_step(now, handlers),
        }?;
        self.agenda.drop_next();
        self.posted.iter().for_each(|&(instant, job)| self.agenda.add(instant, job));
        self.rom.at_statement &= matches!(job, Job::Rom);
        self.instant = now;
        self.retire_sweeps(handlers);
        Ok(done)
    }

    /// What a handler of this message can read, and the channel that it comes to.
    #[inline]
    pub fn locals(&self, letter: Letter) -> (Locals, Channel) {
        let (mut locals, mut channel) = ([Atom::EMPTY; 10], self.processor);
        if !letter.to.is_processor() {
            let blank = Cell::default();
            let cell =
                self.rays[letter.to.ray as usize].cells.find(letter.to.cell as usize).unwrap_or(&blank);
            locals[..FIRST].copy_from_slice(&cell.registers);
            channel = cell.channels[usize::from(letter.to.channel & 1)];
        }
        (locals[FIRST], locals[TYPE], locals[VALUE]) =
            (if letter.to.cell == 0 { Atom::ONE } else { Atom::ZERO }, letter.kind, letter.value);
        (locals, channel)
    }

    /// The one handler that takes a message.
    #[inline]
    pub fn handler<'a>(
        &self,
        letter: Letter,
        locals: &Locals,
        channel: &Channel,
        now: u64,
        handlers: &'a Handlers,
    ) -> Result<&'a Handler, Box<Snag>> {
        let conflict = |conflict: Conflict| Err(Box::new(Snag::Conflict(conflict, letter)));
        match letter.to.is_processor() {
            _ if channel.heard_at == now => return conflict(Conflict::Collision),
            _ if channel.is_asleep => return conflict(Conflict::Blocked),
            true if !self.rom.is_waiting => return conflict(Conflict::SiMode),
            _ => {}
        }
        let mut found: Option<&Handler> = None;
        for handler in
            &handlers.types[letter.type_id as usize].handlers[usize::from(letter.to.is_processor())]
        {
            if self.all_hold(&handler.tests, locals).map_err(|fault| Snag::Fault(*fault, handler.span))?
                && let Some(earlier) = found.replace(handler)
            {
                return conflict(Conflict::TwoHandlers([earlier.span, handler.span]));
            }
        }
        found.map_or_else(|| conflict(Conflict::NoHandler), Ok)
    }

    /// Runs a handler from its start, or from the line that it slept at.
    #[inline]
    fn serve(
        &mut self,
        letter: Letter,
        resumed: Option<usize>,
        now: u64,
        handlers: &Handlers,
    ) -> Result<Done, Box<Snag>> {
        let (node, (mut locals, mut channel)) = (letter.to, self.locals(letter));
        let mut line = match resumed {
            Some(line) => line,
            None => {
                let start = self.handler(letter, &locals, &channel, now, handlers)?.start;
                (channel.heard_at, channel.heard) = (now, (letter.kind, letter.value));
                start
            }
        };
        channel.is_asleep = false;
        let (mut assigned, mut done) = (0, Done { cell: None, by_processor: node.is_processor() });
        loop {
            let action = &handlers.code[line].action;
            // A fault further on must undo what the processor has assigned.
            match action {
                Action::SetRegister(register, _) => {
                    self.journal.push(Undo::Register(*register, self.registers[*register].clone()))
                }
                Action::SetFirstCell(name, ..) => self.journal.extend(
                    self.ray_named(name, &locals)
                        .map(|ray| Undo::FirstCell(ray, self.rays[ray].cells.get(0).registers)),
                ),
                _ => {}
            }
            let outcome = match action {
                Action::End => break,
                Action::SetLocal(local, value) => self
                    .short(value, &locals)
                    .map(|atom| (locals[*local], assigned) = (atom, assigned | 1 << local))
                    .map(|()| None),
                Action::ToSi => {
                    self.rom.is_waiting = false;
                    self.posted.push((now, Job::Rom));
                    break;
                }
                _ => self.act(action, letter, &locals, &mut channel, now, &mut done),
            };
            match outcome {
                Ok(None) => line += 1,
                Ok(Some(until)) => {
                    channel.is_asleep = true;
                    self.posted.push((until, Job::Wake(letter, line + 1)));
                    break;
                }
                Err(fault) => {
                    while let Some(undo) = self.journal.pop() {
                        match undo {
                            Undo::Register(register, old) => self.registers[register] = old,
                            Undo::FirstCell(ray, old) => self.rays[ray].cells.at(0).registers = old,
                        }
                    }
                    return Err(Box::new(Snag::Fault(*fault, handlers.code[line].span)));
                }
            }
        }
        if node.is_processor() {
            self.journal.clear();
            self.processor = channel;
            return Ok(done);
        }
        let (ray, index) = (node.ray as usize, node.cell as usize);
        self.extend(ray, index + 1).map_err(|fault| Snag::Fault(fault, handlers.code[line].span))?;
        let cell = self.rays[ray].cells.at(index);
        cell.registers.copy_from_slice(&locals[..FIRST]);
        cell.channels[usize::from(node.channel & 1)] = channel;
        Ok(Done { cell: Some((ray, index, assigned)), by_processor: false })
    }

    /// The actions that handlers and the ROM have in common. Returns the instant to sleep until, if any.
    #[inline]
    pub fn act(
        &mut self,
        action: &Action,
        served: Letter,
        locals: &Locals,
        channel: &mut Channel,
        now: u64,
        done: &mut Done,
    ) -> Result<Option<u64>, Box<Message>> {
        match action {
            Action::Send { grid, to, kind, known, value } => {
                let here = served.to;
                let node = match to {
                    Target::Next => Node { cell: here.cell + 1, ..here },
                    Target::Previous => Node {
                        cell: here.cell.checked_sub(1).ok_or_else(|| msg!("no-previous-cell"))?,
                        ..here
                    },
                    Target::Processor if here.cell > 0 => {
                        return Err(msg!("far-from-processor", cell = here.cell + 1).into());
                    }
                    Target::Processor => Node::PROCESSOR,
                    Target::Ray { name, channel } => {
                        Node { ray: self.ray_named(name, locals)? as u32, cell: 0, channel: *channel }
                    }
                };
                let kind = self.atom(kind, locals)?;
                let type_id = known.unwrap_or_else(|| {
                    if kind == served.kind {
                        served.type_id
                    } else {
                        self.handlers.type_ids.get(&kind).copied().unwrap_or(0)
                    }
                });
                let letter = Letter {
                    to: node,
                    is_inbound: matches!(to, Target::Previous | Target::Processor),
                    kind,
                    type_id,
                    value: self.short(value, locals)?,
                };
                channel.posted_for = tick(now, *grid);
                self.posted.push((channel.posted_for, Job::Deliver(letter)));
            }
            Action::Wait(Some(grid)) => return Ok(Some(tick(now, *grid))),
            Action::Wait(None) => return Ok(Some(channel.posted_for).filter(|&due| due > now)),
            Action::SetRegister(register, value) => self.registers[*register] = self.value(value, locals)?,
            Action::SetFirstCell(name, local, value) => {
                let (ray, atom) = (self.ray_named(name, locals)?, self.short(value, locals)?);
                self.rays[ray].cells.at(0).registers[*local] = atom;
                done.cell = Some((ray, 0, 1 << local));
            }
            Action::Fault(text) => {
                return Err(self.own_fault(&self.handlers.atoms.string(&self.value(text, locals)?)).into());
            }
            _ => {}
        }
        Ok(None)
    }
}
