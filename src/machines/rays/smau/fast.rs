//! The hot loop: messages between a ray's inner cells, whose handlers are plain enough that they cannot fail.
//! The first cell, the processor and every conflict are left to the engine.

use super::clock::{Job, Letter, Node, tick};
use super::engine::Engine;
use super::handlers::{Action, Expr, FIRST, Handler, Handlers, Quick, TYPE, Target, VALUE};
use super::texts::Atom;

/// An edited file can have tests that no small tree tells apart.
const MOST_FORKS: usize = 1 << 14;
const DEEPEST: usize = 64;

#[derive(Default)]
pub struct Shortcuts {
    /// For each type of message, the root of the tree that picks its handler.
    roots: Vec<u32>,
    forks: Vec<Fork>,
    /// For each line of code.
    ops: Vec<Op>,
    /// For each line, whether all from it to its handler's end is in `ops`.
    is_plain: Vec<bool>,
}

#[derive(Clone, Copy)]
enum Fork {
    /// Where to go on if the local is outside the range, and if it is inside.
    Test {
        local: u8,
        least: Atom,
        most: Atom,
        next: [u32; 2],
    },
    Run(u32),
    Unusual,
}

#[derive(Clone, Copy)]
enum Op {
    End,
    Set(u8, Operand),
    /// With no type of its own it passes on the one that is served.
    Send {
        grid: i8,
        is_inbound: bool,
        kind: Option<(Atom, u32)>,
        value: Operand,
    },
    Wait(i8),
    WaitForPosted,
    Unusual,
}

#[derive(Clone, Copy)]
enum Operand {
    Constant(Atom),
    Register(u8),
    Value,
    /// A register or the value, plus a number. It must be a digit and give one.
    Sum(u8, i8),
}

impl Shortcuts {
    pub fn of(handlers: &Handlers) -> Self {
        let ops: Vec<Op> = handlers.code.iter().map(|line| op(&line.action).unwrap_or(Op::Unusual)).collect();
        let mut is_plain = vec![false; ops.len() + 1];
        for (line, op) in ops.iter().enumerate().rev() {
            is_plain[line] = matches!(op, Op::End) || (!matches!(op, Op::Unusual) && is_plain[line + 1]);
        }
        let mut shortcuts = Self { roots: Vec::new(), forks: vec![Fork::Unusual], ops, is_plain };
        for kind in &handlers.types {
            let tests = |handler: &Handler| {
                handler.tests.iter().map(|test| test.quick).collect::<Option<Vec<Quick>>>()
            };
            let candidates: Option<Vec<Candidate>> =
                kind.handlers[0].iter().map(|handler| Some((tests(handler)?, handler.start))).collect();
            // No inner cell is the first.
            let inner = Quick { local: FIRST, least: Atom::ZERO, most: Atom::ZERO, inside: true };
            let root = candidates.map_or(0, |candidates| shortcuts.grow(knowing(&candidates, inner), 0));
            shortcuts.roots.push(root);
        }
        shortcuts
    }

    fn grow(&mut self, candidates: Vec<Candidate>, depth: usize) -> u32 {
        let fork = match (candidates.iter().find_map(|(tests, _)| tests.first()), &candidates[..]) {
            _ if self.forks.len() > MOST_FORKS || depth > DEEPEST => return 0,
            (Some(&test), _) => Fork::Test {
                local: test.local as u8,
                least: test.least,
                most: test.most,
                next: [false, true]
                    .map(|inside| self.grow(knowing(&candidates, Quick { inside, ..test }), depth + 1)),
            },
            (None, [(_, start)]) if self.is_plain[*start] => Fork::Run(*start as u32),
            (None, _) => return 0,
        };
        self.forks.push(fork);
        self.forks.len() as u32 - 1
    }

    #[inline(always)]
    fn handler(&self, letter: &Letter, registers: &[Atom; FIRST]) -> Option<usize> {
        let mut at = self.roots[letter.type_id as usize];
        loop {
            match self.forks[at as usize] {
                Fork::Test { local, least, most, next } => {
                    let atom = registers.get(usize::from(local)).unwrap_or(&letter.value);
                    at = if (least..=most).contains(atom) { next[1] } else { next[0] };
                }
                Fork::Run(line) => return Some(line as usize),
                Fork::Unusual => return None,
            }
        }
    }
}

/// A handler's tests that are still open, and its first line.
type Candidate = (Vec<Quick>, usize);

/// What is left of the candidates once `fact` is known to hold.
fn knowing(candidates: &[Candidate], fact: Quick) -> Vec<Candidate> {
    let outcome = |test: &Quick| {
        let is_inside = match fact.inside {
            _ if test.local != fact.local => return None,
            true if test.least <= fact.least && fact.most <= test.most => true,
            true if test.most < fact.least || fact.most < test.least => false,
            false if fact.least <= test.least && test.most <= fact.most => false,
            _ => return None,
        };
        Some(is_inside == test.inside)
    };
    candidates
        .iter()
        .filter(|(tests, _)| tests.iter().all(|test| outcome(test) != Some(false)))
        .map(|(tests, start)| {
            (tests.iter().copied().filter(|test| outcome(test).is_none()).collect(), *start)
        })
        .collect()
}

fn op(action: &Action) -> Option<Op> {
    Some(match action {
        Action::End => Op::End,
        Action::SetLocal(local, value) => Op::Set(*local as u8, operand(value)?),
        Action::Send { grid, to: to @ (Target::Next | Target::Previous), kind, known, value } => Op::Send {
            grid: *grid,
            is_inbound: matches!(to, Target::Previous),
            kind: match kind {
                Expr::Constant(atom) => Some((*atom, (*known)?)),
                Expr::Local(TYPE) => None,
                _ => return None,
            },
            value: operand(value)?,
        },
        Action::Wait(grid) => grid.map_or(Op::WaitForPosted, Op::Wait),
        _ => return None,
    })
}

fn operand(expression: &Expr) -> Option<Operand> {
    Some(match expression {
        Expr::Constant(atom) if atom.is_short() => Operand::Constant(*atom),
        Expr::Local(local @ ..FIRST) => Operand::Register(*local as u8),
        Expr::Local(VALUE) => Operand::Value,
        Expr::Chain(first, later) => match (&**first, &later[..]) {
            (Expr::Local(local @ (..FIRST | VALUE)), [(sign @ ('+' | '-'), Expr::Constant(atom))]) => {
                Operand::Sum(*local as u8, atom.digit()? as i8 * if *sign == '+' { 1 } else { -1 })
            }
            _ => return None,
        },
        _ => return None,
    })
}

impl Operand {
    #[inline(always)]
    fn value(self, registers: &[Atom; FIRST], value: Atom) -> Option<Atom> {
        Some(match self {
            Self::Constant(atom) => atom,
            Self::Register(local) => registers[usize::from(local)],
            Self::Value => value,
            Self::Sum(local, added) => {
                let digit = registers.get(usize::from(local)).unwrap_or(&value).digit()?;
                Atom::of(char::from_digit(digit.checked_add_signed(added.into())?, 10)?)
            }
        })
    }
}

impl Engine {
    /// Takes up to `fuel` steps, none of them on a ray that `is_watched`.
    #[inline]
    pub fn sprint(&mut self, handlers: &Handlers, fuel: u64, is_watched: impl Fn(usize) -> bool) -> u64 {
        let mut steps = 0;
        while steps < fuel && self.serve_inner_cell(&handlers.shortcuts, &is_watched).is_some() {
            steps += 1;
        }
        if steps > 0 {
            self.rom.at_statement = false;
            self.retire_sweeps(handlers);
        }
        steps
    }

    /// `None`, with nothing changed, unless the next step is an ordinary one.
    #[inline(always)]
    fn serve_inner_cell(&mut self, shortcuts: &Shortcuts, is_watched: impl Fn(usize) -> bool) -> Option<()> {
        let (now, job) = self.agenda.next()?;
        let letter = *job.letter()?;
        let here = letter.to;
        let ray = self.rays.get_mut(here.ray as usize)?;
        if !(1..ray.extent).contains(&(here.cell as usize)) || is_watched(here.ray as usize) {
            return None;
        }
        let cell = ray.cells.at(here.cell as usize);
        let (mut registers, channel) = (cell.registers, &mut cell.channels[usize::from(here.channel & 1)]);
        let mut line = match job {
            Job::Wake(_, line) => Some(line).filter(|&line| shortcuts.is_plain[line])?,
            _ if channel.heard_at == now || channel.is_asleep => return None,
            _ => shortcuts.handler(&letter, &registers)?,
        };
        let (mut posted_for, mut sent, mut count) = (channel.posted_for, [(0, letter); 2], 0);
        let wakes_at = loop {
            let op = &shortcuts.ops[line];
            line += 1;
            match *op {
                Op::End => break None,
                Op::Set(local, value) => {
                    registers[usize::from(local)] = value.value(&registers, letter.value)?
                }
                Op::Send { grid, is_inbound, kind, value } => {
                    let (kind, type_id) = kind.unwrap_or((letter.kind, letter.type_id));
                    let to = Node { cell: if is_inbound { here.cell - 1 } else { here.cell + 1 }, ..here };
                    let value = value.value(&registers, letter.value)?;
                    posted_for = tick(now, grid);
                    *sent.get_mut(count)? = (posted_for, Letter { to, is_inbound, kind, type_id, value });
                    count += 1;
                }
                Op::Wait(grid) => break Some(tick(now, grid)),
                Op::WaitForPosted if posted_for > now => break Some(posted_for),
                Op::WaitForPosted => {}
                Op::Unusual => return None,
            }
        };
        if matches!(job, Job::Deliver(_)) {
            (channel.heard_at, channel.heard) = (now, (letter.kind, letter.value));
        }
        (channel.posted_for, channel.is_asleep) = (posted_for, wakes_at.is_some());
        (cell.registers, self.instant) = (registers, now);
        self.agenda.drop_next();
        for &(instant, letter) in &sent[..count] {
            self.agenda.add(instant, Job::Deliver(letter));
        }
        if let Some(instant) = wakes_at {
            self.agenda.add(instant, Job::Wake(letter, line));
        }
        Some(())
    }
}
