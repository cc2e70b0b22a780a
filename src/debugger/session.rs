//! A debugging session: one program, its history and its breakpoints.

use super::breakpoints::Breakpoints;
use super::history::{DEFAULT_BUDGET, History};
use super::motion::{Context, Motion, Progress, Task};
use super::{Bookmark, Cue};
use super::{Breakpoint, CATALOGUE, Event, Reason, State, Stop, Trigger};
use crate::machine::Pause;
use crate::machine::{Explanation, Problem, Traps, Warning};
use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Clone, Copy)]
pub struct Limits {
    /// For the history, in bytes.
    pub budget: usize,
    pub max_steps: Option<u64>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { budget: DEFAULT_BUDGET, max_steps: None }
    }
}

static REVISIONS: AtomicU64 = AtomicU64::new(0);

pub struct Session {
    /// What `restart` returns to.
    origin: State,
    present: State,
    pub(super) history: History,
    breakpoints: Breakpoints,
    pub(super) limits: Limits,
    task: Option<Task>,
    /// What `task` is carrying out.
    motion: Option<Motion>,
    pub(super) stop: Stop,
    /// How many of the console's warnings have been handed out.
    warned: usize,
    /// The step whose final output has been handed out.
    concluded: Option<u64>,
    /// What is left of a script that is being followed.
    pub(super) cues: VecDeque<Cue>,
    /// A script could not be followed to its end.
    pub has_given_up: bool,
    /// In the order of their steps.
    pub bookmarks: Vec<Bookmark>,
    /// It changes whenever a past step may come out differently.
    revision: u64,
}

/// What led to the present.
pub struct Recent {
    pub before: State,
    pub explanation: Option<Explanation>,
}

impl Session {
    pub fn new(mut start: State, limits: Limits) -> Self {
        start.console.attend();
        let mut breakpoints = Breakpoints::default();
        for line in start.machine.marked_lines() {
            breakpoints.add(Trigger::Marked(line), true);
        }
        Self {
            history: History::new(&start, limits.budget),
            stop: Stop::at(&start),
            present: start.clone(),
            origin: start,
            breakpoints,
            limits,
            task: None,
            motion: None,
            warned: 0,
            concluded: None,
            cues: VecDeque::new(),
            has_given_up: false,
            bookmarks: Vec::new(),
            revision: REVISIONS.fetch_add(1, Ordering::Relaxed),
        }
    }

    pub fn present(&self) -> &State {
        &self.present
    }

    /// Why the last motion ended.
    pub fn stop(&self) -> &Stop {
        &self.stop
    }

    /// The furthest step that has been reached.
    pub fn frontier(&self) -> u64 {
        self.history.frontier()
    }

    /// What came from outside, by its steps.
    pub fn events(&self) -> &[(u64, Event)] {
        self.history.events()
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Brings a scout a slice closer to a step that has been reached before, and gives it once it is there.
    pub fn scout<'a>(&mut self, scout: &'a mut Option<State>, step: u64) -> Option<&'a State> {
        let state = scout.get_or_insert_with(|| self.history.snapshot_before(step).clone());
        let is_blocked = matches!(self.history.pass(state, step), Pause::Blocked(_));
        (state.step == step || is_blocked).then_some(state)
    }

    /// Carries a motion out at once.
    pub fn finish(&mut self, motion: Motion) {
        self.start(motion);
        while self.is_moving() {
            self.advance();
            self.take_output();
        }
    }

    /// The steps at which something came from outside.
    pub fn event_steps(&self) -> impl Iterator<Item = u64> {
        self.history.events().iter().map(|(step, _)| *step)
    }

    /// Begins a motion, in place of any that is under way. `advance` carries it out.
    pub fn start(&mut self, motion: Motion) {
        self.cues.clear();
        self.task = Some(Task::new(motion.clone(), &self.present, self.breakpoints.all()));
        self.motion = Some(motion);
    }

    /// Begins a motion that passes breakpoints.
    pub(super) fn start_unwatched(&mut self, motion: Motion) {
        (self.task, self.motion) = (Some(Task::new(motion, &self.present, &[])), None);
    }

    /// The motion that is under way.
    pub fn motion(&self) -> Option<&Motion> {
        self.task.as_ref().and(self.motion.as_ref())
    }

    pub fn is_moving(&self) -> bool {
        self.task.is_some()
    }

    /// The step that a search backward has come to, while the present waits for it.
    pub fn searching_at(&self) -> Option<u64> {
        self.task.as_ref()?.searching_at()
    }

    /// Does a few milliseconds of the motion at most.
    pub fn advance(&mut self) {
        let Some(task) = self.task.take() else { return };
        let mut context = Context {
            history: &mut self.history,
            present: &mut self.present,
            // A script has no motion of its own.
            breakpoints: if self.motion.is_some() { self.breakpoints.all() } else { &[] },
            max_steps: self.limits.max_steps.unwrap_or(u64::MAX),
        };
        match task.advance(&mut context) {
            Progress::Going(task) => self.task = Some(task),
            Progress::Done(stop) => self.stop = stop,
        }
        self.take_cues();
    }

    pub fn interrupt(&mut self) {
        self.cues.clear();
        if self.task.take().is_some() {
            self.stop = Stop::interrupted(&self.present);
        }
    }

    /// Changes the present from outside, and drops the old future.
    pub fn record(&mut self, event: Event) -> Result<(), Problem> {
        self.history.record(&mut self.present, event)?;
        self.bookmarks.retain(|bookmark| bookmark.step <= self.present.step);
        self.revision = REVISIONS.fetch_add(1, Ordering::Relaxed);
        self.warned = self.warned.min(self.present.console.warnings().len());
        (self.stop, self.concluded) = (Stop::at(&self.present), None);
        match &mut self.task {
            // Typing ahead must not stop a run, but a search of the dropped history is void.
            Some(task @ Task::Forward(_)) => task.forget_breakpoints(),
            _ => self.task = None,
        }
        Ok(())
    }

    /// Back to the loaded program, with no history. The breakpoints stay.
    pub fn restart(&mut self) {
        let breakpoints = std::mem::take(&mut self.breakpoints);
        *self = Self { breakpoints, ..Self::new(self.origin.clone(), self.limits) };
        self.stop.reason = self.stop.reason.or(Some(Reason::Start));
    }

    pub fn breakpoints(&self) -> &[Breakpoint] {
        self.breakpoints.all()
    }

    /// The breakpoints, to be changed. A motion under way goes on with the new ones.
    pub(super) fn breakpoints_mut(&mut self) -> &mut Breakpoints {
        if let Some(task) = &mut self.task {
            task.forget_breakpoints();
        }
        &mut self.breakpoints
    }

    pub fn add_breakpoint(&mut self, trigger: Trigger, enabled: bool) -> Breakpoint {
        self.breakpoints_mut().add(trigger, enabled)
    }

    /// The first line from `line` on that a breakpoint can stop at.
    pub fn breakable_line(&self, line: u64) -> Result<u32, Problem> {
        let lines = self.present.machine.breakable_lines();
        let found = lines.iter().copied().find(|&breakable| line > 0 && u64::from(breakable) >= line);
        found.ok_or_else(|| match (lines.first(), lines.last()) {
            (Some(&first), Some(&last)) => {
                Problem::hinted(msg!("no-statement", line = line, first = first, last = last))
            }
            _ => msg!("no-statements").into(),
        })
    }

    /// The output that is new since the last call; going over old ground makes none.
    pub fn take_output(&mut self) -> Vec<u8> {
        let mut output = self.history.take_output(&self.present);
        if self.task.is_none()
            && self.stop.status.is_final()
            && self.concluded.replace(self.present.step) != Some(self.present.step)
        {
            output.extend(self.present.machine.final_output());
        }
        output
    }

    /// Likewise the run-time warnings.
    pub fn take_warnings(&mut self) -> Vec<Warning> {
        let fresh = self.present.console.warnings().get(self.warned..).unwrap_or_default();
        self.warned += fresh.len();
        fresh.to_vec()
    }

    /// The last step, worked out by replaying it; `None` at the start.
    pub fn last_step(&mut self) -> Option<Recent> {
        let before = self.history.state_at(self.present.step.checked_sub(1)?);
        Some(Recent { explanation: before.machine.explain(&before.console), before })
    }

    /// The statement that has just ended, told as a whole; otherwise the last step.
    pub fn last_statement(&mut self) -> Option<Recent> {
        let step = self.last_step()?;
        let has_many_steps = self.present.machine.at_statement() && !step.before.machine.at_statement();
        let start = has_many_steps.then(|| self.statement_start(step.before.step)).flatten();
        let whole = start
            .map(|before| Recent { explanation: before.machine.explain_statement(&before.console), before });
        whole.filter(|whole| whole.explanation.is_some()).or(Some(step))
    }

    /// The start of the statement that `step` is inside, if it is near and nothing has interfered since.
    fn statement_start(&mut self, step: u64) -> Option<State> {
        let last_event = self.event_steps().take_while(|&at| at <= step).last().unwrap_or(0);
        let mut traps = Traps::default();
        traps.statements = true;
        [64, 1024, 32_768].into_iter().find_map(|reach: u64| {
            let (mut scout, mut found) =
                (self.history.state_at(step.saturating_sub(reach).max(last_event)), None);
            while scout.step < step {
                if scout.machine.at_statement() {
                    found = Some(scout.step);
                }
                let fuel = step - scout.step;
                if self.history.run(&mut scout, fuel, &traps).steps == 0 {
                    break;
                }
            }
            found.map(|start| self.history.state_at(start))
        })
    }
}
