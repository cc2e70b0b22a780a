//! Decides at which steps breakpoints stop a run.
//!
//! Whether step N is a stop depends only on the states at N - 1 and N. Runs in both directions ask this
//! one piece of code, so they meet the same stops.

use super::stop::Hit;
use super::{Breakpoint, Expr, State, Trigger};
use crate::machine::{Place, Traps, Value};

pub struct Lookout {
    /// Each enabled breakpoint, with what its expression was at the last look.
    posts: Vec<(Breakpoint, Value)>,
    traps: Traps,
    /// The motion itself needs every statement.
    wants_statements: bool,
    /// An expression can change at any step.
    singly: bool,
    milestones: Vec<(Option<Place>, i128)>,
    /// No expression changes in fewer steps than this without springing a trap.
    calm: u64,
}

impl Lookout {
    /// Starts looking from `state` on, adding to the traps that the motion needs.
    pub fn new(breakpoints: &[Breakpoint], state: &State, traps: Traps) -> Self {
        let mut lookout = Self {
            posts: Vec::new(),
            wants_statements: traps.statements,
            traps,
            singly: false,
            milestones: Vec::new(),
            calm: 0,
        };
        for breakpoint in breakpoints.iter().filter(|breakpoint| breakpoint.enabled) {
            match &breakpoint.trigger {
                Trigger::Line(line, _) | Trigger::Marked(line) => lookout.traps.add_line(*line),
                Trigger::Condition(expression)
                | Trigger::Watch(expression)
                | Trigger::Invariant(expression) => {
                    lookout.depend_on(expression, state);
                }
            }
            lookout.posts.push((breakpoint.clone(), Value::Null));
        }
        lookout.look(state);
        lookout
    }

    fn depend_on(&mut self, expression: &Expr, state: &State) {
        let inputs = expression.inputs_on(&*state.machine);
        self.milestones.extend(inputs.milestones);
        self.singly |= inputs.clock;
        self.traps.regions.extend(inputs.regions);
    }

    pub fn traps(&self) -> &Traps {
        &self.traps
    }

    /// How many of `wanted` steps may pass before the next look.
    pub fn fuel(&self, wanted: u64) -> u64 {
        wanted.min(self.calm)
    }

    /// The breakpoints that stop at this state. It must be called whenever the machine has returned.
    #[inline]
    pub fn look(&mut self, state: &State) -> Vec<Hit> {
        let mut hits = Vec::new();
        self.traps.statements = self.wants_statements;
        self.calm = if self.singly { 1 } else { u64::MAX };
        for &(place, milestone) in &self.milestones {
            let distance = match place.map(|place| state.machine.read(place)) {
                None => milestone.abs_diff(state.step.into()),
                Some(Ok(Value::Int(number))) => milestone.abs_diff(number),
                Some(_) => 1,
            };
            self.calm = distance.clamp(1, self.calm.into()) as u64;
        }
        for (breakpoint, remembered) in &mut self.posts {
            let mut change = None;
            let stops = match &breakpoint.trigger {
                Trigger::Line(line, condition) => {
                    state.machine.enters_line(*line)
                        && condition.as_ref().is_none_or(|c| c.truth(state) == Some(true))
                }
                Trigger::Marked(line) => state.machine.left_marked_line() == Some(*line),
                Trigger::Condition(condition) => {
                    let holds = condition.truth(state) == Some(true);
                    let held = std::mem::replace(remembered, holds.into());
                    holds && held != Value::Bool(true)
                }
                Trigger::Watch(expression) => {
                    let value = expression.eval(state).unwrap_or_default();
                    if value != *remembered {
                        change = Some((std::mem::replace(remembered, value.clone()), value));
                    }
                    change.is_some()
                }
                Trigger::Invariant(rule) => {
                    let broken = rule.truth(state) == Some(false);
                    self.traps.statements |= broken;
                    broken && state.machine.at_statement()
                }
            };
            if stops {
                hits.push(Hit { breakpoint: breakpoint.clone(), change });
            }
        }
        hits
    }
}
