//! Finds the cycles of moves that change nothing, on which a machine would stand for ever.

use std::collections::HashMap;

use super::table::{StateId, Symbol, Table};

/// Whether a state lies on such a cycle for a symbol. Remembered, so that a long chain is walked once.
#[derive(Default)]
pub struct IdleCycles(HashMap<(StateId, Symbol), bool>);

impl Table {
    pub fn idles_forever(&self, start: StateId, symbol: Symbol) -> bool {
        // Most idle moves are a test or a call with a real move soon after, and are not worth remembering.
        const NEAR: usize = 8;
        let chain = || std::iter::successors(Some(start), |&state| self.after_idle_move(state, symbol));
        if chain().nth(NEAR).is_none() {
            return false;
        }
        let known = &mut self.idle_cycles.borrow_mut().0;
        let mut walked = Vec::new();
        for state in chain() {
            if known.contains_key(&(state, symbol)) {
                let cycle = walked.iter().skip_while(|&&earlier| earlier != state);
                known.extend(cycle.map(|&member| ((member, symbol), true)));
                break;
            }
            known.insert((state, symbol), false);
            walked.push(state);
        }
        known[&(start, symbol)]
    }

    fn after_idle_move(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        let rule = self.rule(state, symbol).filter(|_| !self.state(state).halts)?;
        (rule.shift == 0 && !rule.stores_over(symbol)).then(|| rule.next.unwrap_or(state))
    }
}
