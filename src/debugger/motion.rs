//! Moving through a run in either direction, a slice at a time.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use super::history::{History, SLICE};
use super::lookout::Lookout;
use super::stop::Hit;
use super::{Breakpoint, CATALOGUE, Event, Expr, Reason, State, Stop, Trigger};
use crate::machine::{Direction, Leap, Pause, Traps};

#[derive(Clone, Debug)]
pub enum Motion {
    Steps(Direction, u64),
    Statements(Direction, u64),
    Leap(Direction, Leap),
    Continue(Direction),
    Until(u32),
    /// To a step, passing breakpoints.
    Goto(u64),
    /// To where a value changes.
    Change(Direction, Expr),
    /// Back to just before the last write to a pinned place.
    LastWrite(Expr),
}

/// What a task works on.
pub struct Context<'a> {
    pub history: &'a mut History,
    pub present: &'a mut State,
    pub breakpoints: &'a [Breakpoint],
    pub max_steps: u64,
}

/// A motion under way.
pub enum Task {
    Seek(Seek),
    Forward(Forward),
    Backward(Box<Backward>),
}

pub enum Progress {
    Going(Task),
    Done(Stop),
}

/// Where a motion ends if no breakpoint comes first.
#[derive(Clone)]
enum Goal {
    Nothing,
    /// The start of a statement, this many times.
    Statements(u64),
    /// The start of a statement outside these levels.
    Outside(RangeInclusive<i64>),
    Line(u32),
    Change(Expr),
    Write(Expr),
}

impl Goal {
    fn lookout(&self, breakpoints: &[Breakpoint], state: &State) -> Lookout {
        let mut traps = Traps::default();
        match self {
            Self::Statements(_) | Self::Outside(_) => traps.statements = true,
            Self::Line(line) => traps.add_line(*line),
            Self::Nothing => {}
            Self::Write(place) | Self::Change(place) => {
                let watch = Breakpoint {
                    number: Breakpoint::UNLISTED,
                    enabled: true,
                    trigger: Trigger::Watch(place.clone()),
                };
                let others = if matches!(self, Self::Change(_)) { breakpoints } else { &[] };
                return Lookout::new(&[others, &[watch]].concat(), state, traps);
            }
        }
        Lookout::new(breakpoints, state, traps)
    }

    fn is_met(&self, state: &State, pause: &Pause) -> bool {
        match self {
            Self::Nothing | Self::Change(_) => false,
            Self::Statements(_) => state.machine.at_statement(),
            Self::Outside(levels) => state.machine.at_statement() && !levels.contains(&state.machine.level()),
            Self::Line(line) => state.machine.enters_line(*line),
            Self::Write(_) => *pause == Pause::Stored,
        }
    }

    fn times(&self) -> u64 {
        if let Self::Statements(count) = self { *count } else { 1 }
    }
}

impl Task {
    pub fn new(motion: Motion, present: &State, breakpoints: &[Breakpoint]) -> Self {
        let here = present.step;
        let (direction, goal, steps) = match motion {
            Motion::Goto(target) => return Self::Seek(Seek::to(target)),
            Motion::Steps(_, 0) | Motion::Statements(_, 0) => return Self::Seek(Seek::to(here)),
            Motion::Steps(direction, count) => (direction, Goal::Nothing, count),
            Motion::Statements(direction, count) => (direction, Goal::Statements(count), u64::MAX),
            Motion::Leap(direction, leap) => {
                (direction, Goal::Outside(present.machine.passed_levels(leap, direction)), u64::MAX)
            }
            Motion::Continue(direction) => (direction, Goal::Nothing, u64::MAX),
            Motion::Change(direction, value) => (direction, Goal::Change(value), u64::MAX),
            Motion::Until(line) => (Direction::Forward, Goal::Line(line), u64::MAX),
            Motion::LastWrite(place) => (Direction::Backward, Goal::Write(place), u64::MAX),
        };
        let left = goal.times();
        if direction == Direction::Forward {
            return Self::Forward(Forward { goal, left, target: here.saturating_add(steps), lookout: None });
        }
        let target = here.saturating_sub(steps);
        let (upper, floor) = match goal {
            Goal::Nothing if !breakpoints.iter().any(|b| b.enabled) => return Self::Seek(Seek::to(target)),
            Goal::Write(_) => (here, 0),
            // The step that it lands on is looked at too, which takes the state before it.
            _ => (here.saturating_sub(1), target.saturating_sub(1)),
        };
        let scout = present.clone();
        Self::Backward(Box::new(Backward {
            goal,
            left,
            target,
            floor,
            upper,
            width: 16,
            scout,
            window: None,
        }))
    }

    pub fn advance(self, context: &mut Context<'_>) -> Progress {
        match self {
            Self::Seek(seek) => seek.advance(context),
            Self::Forward(forward) => forward.advance(context),
            Self::Backward(backward) => backward.advance(context),
        }
    }

    /// Makes the task take the breakpoints anew.
    pub fn forget_breakpoints(&mut self) {
        match self {
            Self::Seek(_) => {}
            Self::Forward(forward) => forward.lookout = None,
            Self::Backward(backward) => backward.window = None,
        }
    }

    /// The step that a search backward has come to.
    pub fn searching_at(&self) -> Option<u64> {
        let Self::Backward(backward) = self else { return None };
        let scanned = backward.window.as_ref().map_or(0, |window| backward.scout.step - window.start);
        Some(backward.upper - scanned)
    }
}

pub struct Seek {
    target: u64,
    hits: Vec<Hit>,
    remark: Option<crate::text::Message>,
}

impl Seek {
    fn to(target: u64) -> Self {
        Self { target, hits: Vec::new(), remark: None }
    }

    fn advance(self, context: &mut Context<'_>) -> Progress {
        let target = self.target.min(context.max_steps);
        if let Pause::Blocked(ending) = context.history.approach(context.present, target) {
            return Progress::Done(Stop::from(*ending));
        }
        let mut stop = match context.present.step {
            step if step != target => return Progress::Going(Task::Seek(self)),
            _ if target < self.target => Stop::at_limit(context.present),
            _ => Stop::at(context.present).with_hits(self.hits),
        };
        if target == 0 && self.remark.is_none() {
            stop.reason = stop.reason.or(Some(Reason::Start));
        }
        stop.remark = self.remark.map(Into::into).or(stop.remark);
        Progress::Done(stop)
    }
}

pub struct Forward {
    goal: Goal,
    /// How many more times the goal must be met.
    left: u64,
    target: u64,
    lookout: Option<Lookout>,
}

impl Forward {
    fn advance(mut self, context: &mut Context<'_>) -> Progress {
        let Context { history, present, breakpoints, max_steps } = context;
        let lookout = self.lookout.get_or_insert_with(|| self.goal.lookout(breakpoints, present));
        let end = self.target.min(*max_steps).min(present.step + SLICE);
        for _ in 0..LOOKS_IN_A_SLICE {
            if present.step >= end {
                break;
            }
            let run = history.run(present, lookout.fuel(end - present.step), lookout.traps());
            if run.steps > 0 {
                let hits = lookout.look(present);
                self.left -= u64::from(self.goal.is_met(present, &run.pause));
                if !hits.is_empty() || self.left == 0 || present.step == self.target {
                    return Progress::Done(Stop::at(present).with_hits(hits));
                }
            }
            if let Pause::Blocked(ending) = run.pause {
                return Progress::Done(Stop::from(*ending));
            }
            if run.pause == Pause::Tired {
                break;
            }
        }
        if present.step >= *max_steps {
            return Progress::Done(Stop::at_limit(present));
        }
        Progress::Going(Task::Forward(self))
    }
}

/// A look can be costly, as at a long range of cells, and the keys must not wait for many.
const LOOKS_IN_A_SLICE: usize = 64;

/// A search backward: it replays ever wider windows of the past, and takes the last stop in the first
/// window that has one. The present stays where it is until then.
pub struct Backward {
    goal: Goal,
    left: u64,
    /// Where it lands if it finds nothing.
    target: u64,
    /// The steps `floor + 1..=upper` are still to be searched.
    floor: u64,
    upper: u64,
    width: u64,
    scout: State,
    window: Option<Window>,
}

struct Window {
    start: u64,
    lookout: Lookout,
    last_hit: Option<(u64, Vec<Hit>)>,
    /// The latest steps since `last_hit` at which the goal was met.
    goals: VecDeque<u64>,
}

impl Backward {
    fn advance(mut self: Box<Self>, context: &mut Context<'_>) -> Progress {
        if self.upper <= self.floor {
            return Progress::Going(Task::Seek(self.nothing_found(context)));
        }
        let Some(window) = &mut self.window else {
            let start = self.upper.saturating_sub(self.width).max(self.floor);
            context.history.approach(&mut self.scout, start);
            if self.scout.step == start {
                let lookout = self.goal.lookout(context.breakpoints, &self.scout);
                self.window = Some(Window { start, lookout, last_hit: None, goals: VecDeque::new() });
            }
            return Progress::Going(Task::Backward(self));
        };
        let end = self.upper.min(self.scout.step + SLICE);
        for _ in 0..LOOKS_IN_A_SLICE {
            if self.scout.step == end {
                break;
            }
            let fuel = window.lookout.fuel(end - self.scout.step);
            let run = context.history.run(&mut self.scout, fuel, window.lookout.traps());
            let hits = window.lookout.look(&self.scout);
            if !hits.is_empty() {
                window.last_hit = Some((self.scout.step, hits));
                window.goals.clear();
            } else if self.goal.is_met(&self.scout, &run.pause) {
                if window.goals.len() as u64 == self.left {
                    window.goals.pop_front();
                }
                window.goals.push_back(self.scout.step);
            }
            if run.pause == Pause::Tired {
                break;
            }
        }
        if self.scout.step == self.upper
            && let Some((step, hits)) = self.close_window()
        {
            return Progress::Going(Task::Seek(self.landing(step, hits, context.history)));
        }
        Progress::Going(Task::Backward(self))
    }

    /// The stop that the finished window holds, if any; otherwise sets up the window before it.
    fn close_window(&mut self) -> Option<(u64, Vec<Hit>)> {
        /// Bounds `goals`, for `reverse-step 1000000000`.
        const WIDEST_COUNTING: u64 = 1 << 20;
        let window = self.window.take()?;
        if window.goals.len() as u64 == self.left {
            return window.goals.front().map(|&step| (step, Vec::new()));
        }
        self.left -= window.goals.len() as u64;
        self.upper = window.start;
        self.width = self.width.saturating_mul(2).min(if self.left > 1 { WIDEST_COUNTING } else { u64::MAX });
        window.last_hit
    }

    fn landing(&self, step: u64, hits: Vec<Hit>, history: &mut History) -> Seek {
        let Goal::Write(place) = &self.goal else { return Seek { hits, ..Seek::to(step) } };
        // If the step alone does not write it, what came from outside after the step did.
        let (mut scout, mut traps) = (history.state_at(step - 1), Traps::default());
        traps.regions = place.inputs().regions;
        let is_set_there = history
            .events()
            .iter()
            .any(|(at, event)| *at == step && !matches!(event, Event::Input(_) | Event::EndOfInput));
        let old = place.eval(&scout).ok();
        let stores = scout.machine.run(&mut scout.console, 1, &traps).pause == Pause::Stored;
        let stepped = place.eval(&scout).ok();
        if is_set_there
            && (stepped != place.eval(&history.state_at(step)).ok() || !(stores || stepped != old))
        {
            Seek { remark: Some(msg!("written-by-hand", place = place.text())), ..Seek::to(step) }
        } else {
            Seek { remark: Some(msg!("written-next", place = place.text())), ..Seek::to(step - 1) }
        }
    }

    fn nothing_found(&self, context: &Context<'_>) -> Seek {
        match &self.goal {
            Goal::Write(place) => Seek {
                remark: Some(msg!("never-written", place = place.text())),
                ..Seek::to(context.present.step)
            },
            _ => Seek::to(self.target),
        }
    }
}
