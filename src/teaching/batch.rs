//! A run straight through, with no history.

use crate::debugger::{SLICE, State, Status, Stop};
use crate::machine::{Pause, Traps};

pub struct Batch {
    pub state: State,
    max_steps: u64,
}

impl Batch {
    pub fn new(state: State, max_steps: Option<u64>) -> Self {
        Self { state, max_steps: max_steps.unwrap_or(u64::MAX) }
    }

    /// Runs a slice, or up to a trap. Returns what it printed, and why it cannot go on if it cannot.
    pub fn advance(&mut self, traps: &Traps) -> (Vec<u8>, Option<Stop>) {
        let (printed, state) = (self.state.console.printed(), &mut self.state);
        let stop = if state.step == self.max_steps {
            // It may turn out to be waiting: whether a machine has halted can depend on input still to come.
            Some(Stop::at_limit(state))
        } else {
            let run = state.machine.run(&mut state.console, SLICE.min(self.max_steps - state.step), traps);
            state.step += run.steps;
            if let Pause::Blocked(ending) = run.pause { Some(Stop::from(*ending)) } else { None }
        };
        let mut output = state.console.output_since(printed);
        state.console.trim();
        if stop.as_ref().is_some_and(|stop| stop.status != Status::Waiting) {
            output.extend(state.machine.final_output());
        }
        (output, stop)
    }
}
