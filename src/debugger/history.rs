//! Every past step, as snapshots and a log of events. Nothing is recorded per step.

use super::{Event, State};
use crate::machine::Scale;
use crate::machine::{Pause, Problem, Run, Traps};

/// 64 MiB: a lab machine runs thirty of these.
pub const DEFAULT_BUDGET: usize = 64 << 20;

/// The most steps between two looks at the clock, and the least between snapshots of a long run.
/// It is a few milliseconds of the slowest machine.
pub const SLICE: u64 = 1 << 15;

/// With this many, no step of a billion is further than a million steps from a snapshot.
const MOST_SNAPSHOTS: usize = 4096;

/// A replay this short is not worth a snapshot.
const SHORT_REPLAY: u64 = 1024;

pub struct History {
    /// In order of their steps, each with that step's events applied. The first is step 0.
    snapshots: Vec<State>,
    events: Vec<(u64, Event)>,
    budget: usize,
    /// At least what the snapshots weigh; made exact when they are thinned.
    weight: usize,
    /// Steps between snapshots; more when they are heavy, so that copying stays a small part of a run.
    spacing: u64,
    /// The furthest step reached.
    frontier: u64,
    /// Between these steps there is no event or snapshot to see to.
    quiet: std::ops::Range<u64>,
    /// The output that has been handed out or waits in `fresh_output`.
    streamed: u64,
    fresh_output: Vec<u8>,
}

impl History {
    pub fn new(start: &State, budget: usize) -> Self {
        Self {
            snapshots: vec![start.clone()],
            events: Vec::new(),
            budget,
            weight: 0,
            spacing: SLICE,
            frontier: 0,
            quiet: 0..0,
            streamed: 0,
            fresh_output: Vec::new(),
        }
    }

    pub fn frontier(&self) -> u64 {
        self.frontier
    }

    pub fn events(&self) -> &[(u64, Event)] {
        &self.events
    }

    /// Runs up to `fuel` steps, replaying the logged events and keeping snapshots on the way.
    #[inline]
    pub fn run(&mut self, state: &mut State, fuel: u64, traps: &Traps) -> Run {
        if !self.quiet.contains(&state.step) {
            let next_event =
                self.events.get(self.events_until(state.step)).map_or(u64::MAX, |(step, _)| *step);
            self.quiet = state.step..next_event.min((state.step / SLICE + 1) * SLICE);
        }
        let mut run = state.machine.run(&mut state.console, fuel.min(self.quiet.end - state.step), traps);
        state.step += run.steps;
        self.frontier = self.frontier.max(state.step);
        if state.console.is_overfull() {
            self.collect_output(state);
            state.console.trim();
        }
        if run.pause == Pause::Tired && state.step != self.quiet.end {
            self.keep(state, 1);
        }
        if state.step == self.quiet.end {
            self.see_to(state);
            if matches!(run.pause, Pause::Blocked(_)) {
                run.pause = Pause::Yield;
            }
        }
        run
    }

    fn see_to(&mut self, state: &mut State) {
        for (_, event) in &self.events[self.events_until(state.step - 1)..self.events_until(state.step)] {
            let replayed = state.apply(event);
            debug_assert!(replayed.is_ok(), "an event that once applied applies again");
        }
        self.collect_output(state);
        state.console.trim();
        self.keep(state, self.spacing);
    }

    /// How many events have happened by `step`.
    fn events_until(&self, step: u64) -> usize {
        self.events.partition_point(|(at, _)| *at <= step)
    }

    fn snapshots_until(&self, step: u64) -> usize {
        self.snapshots.partition_point(|snapshot| snapshot.step <= step)
    }

    /// The latest snapshot that is not past `step`.
    pub fn snapshot_before(&self, step: u64) -> &State {
        &self.snapshots[self.snapshots_until(step) - 1]
    }

    /// Brings the state one slice closer to `target`, which may lie either way.
    pub fn approach(&mut self, state: &mut State, target: u64) -> Pause {
        let nearest = self.snapshot_before(target);
        if state.step > target || nearest.step > state.step {
            *state = nearest.clone();
        }
        let distance = target - state.step;
        if distance == 0 {
            return Pause::Yield;
        }
        if distance <= SHORT_REPLAY || target > self.frontier {
            return self.run(state, distance, Traps::NONE).pause;
        }
        // Snapshots at halving distances from the target keep a walk backward from it smooth.
        let waypoint = target - (1 << (distance - 1).ilog2());
        let pause = self.run(state, waypoint - state.step, Traps::NONE).pause;
        if state.step == waypoint {
            self.keep(state, SHORT_REPLAY / 2);
        }
        pause
    }

    /// Like `approach`, for a visit that will not be followed by steps back.
    pub fn pass(&mut self, state: &mut State, target: u64) -> Pause {
        if target < state.step || target - state.step > SHORT_REPLAY {
            let nearest = self.snapshot_before(target);
            if target < state.step || nearest.step > state.step {
                *state = nearest.clone();
            }
        }
        if state.step == target {
            Pause::Yield
        } else {
            self.run(state, target - state.step, Traps::NONE).pause
        }
    }

    /// A step that has been reached before.
    pub fn state_at(&mut self, step: u64) -> State {
        let mut state = self.snapshot_before(step).clone();
        while state.step < step && !matches!(self.approach(&mut state, step), Pause::Blocked(_)) {}
        state
    }

    /// Applies an event to the present, and drops the future that it replaces.
    pub fn record(&mut self, state: &mut State, event: Event) -> Result<(), Problem> {
        let mut changed = state.clone();
        changed.apply(&event)?;
        *state = changed;
        self.events.truncate(self.events_until(state.step));
        self.events.push((state.step, event));
        self.snapshots.truncate(self.snapshots.partition_point(|snapshot| snapshot.step < state.step));
        self.insert(self.snapshots.len(), state);
        self.collect_output(state);
        (self.frontier, self.quiet, self.streamed) = (state.step, 0..0, state.console.printed());
        Ok(())
    }

    /// The output that no earlier call has returned. A replay makes none.
    pub fn take_output(&mut self, state: &State) -> Vec<u8> {
        self.collect_output(state);
        std::mem::take(&mut self.fresh_output)
    }

    fn collect_output(&mut self, state: &State) {
        if state.console.printed() > self.streamed {
            self.fresh_output.extend(state.console.output_since(self.streamed));
            self.streamed = state.console.printed();
        }
    }

    /// Takes a snapshot, unless there is one within the last `gap` steps.
    fn keep(&mut self, state: &State, gap: u64) {
        let position = self.snapshots_until(state.step);
        if state.step - self.snapshots[position - 1].step >= gap {
            self.insert(position, state);
        }
    }

    fn insert(&mut self, position: usize, state: &State) {
        const WIDEST_SPACING: u64 = 1 << 20;
        // Weighed before the copy, while the pages written since the last one are not shared.
        let weight = state.own_weight();
        self.weight += weight;
        self.spacing = (weight as u64).clamp(SLICE, WIDEST_SPACING);
        self.snapshots.insert(position, state.clone());
        if self.weight > self.budget || self.snapshots.len() > MOST_SNAPSHOTS {
            self.thin(state);
        }
    }

    /// Frees a quarter of the room, so that the cost of weighing is spread over many snapshots.
    fn thin(&mut self, present: &State) {
        loop {
            // What the present holds anyway is not the history's cost.
            let mut scale = Scale::of_all();
            present.weigh(&mut scale);
            let own = scale.bytes();
            self.snapshots.iter().for_each(|snapshot| snapshot.weigh(&mut scale));
            self.weight = scale.bytes() - own;
            let fits = self.weight <= self.budget / 4 * 3 && self.snapshots.len() <= MOST_SNAPSHOTS / 4 * 3;
            if fits || self.snapshots.len() == 1 {
                return;
            }
            let steps: Vec<u64> = self.snapshots.iter().map(|snapshot| snapshot.step).collect();
            let mut doomed = least_useful(&steps, present.step, self.frontier).into_iter();
            self.snapshots.retain(|_| doomed.next() != Some(true));
        }
    }
}

/// Marks the eighth of the snapshots that would be missed least. The gap that may be left grows with the
/// distance from the present, up to a point, so that no part of the run ends up far from all of them.
fn least_useful(steps: &[u64], present: u64, frontier: u64) -> Vec<bool> {
    let harm = |index: usize| {
        let gap = steps.get(index + 1).unwrap_or(&frontier) - steps[index - 1];
        gap as f64 / (steps[index].abs_diff(present).min(frontier / 16) + 1) as f64
    };
    let mut candidates: Vec<(f64, usize)> = (1..steps.len()).map(|index| (harm(index), index)).collect();
    candidates.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let mut doomed = vec![false; steps.len() + 1];
    let mut wanted = steps.len().div_ceil(8);
    for (_, index) in candidates {
        if wanted > 0 && !doomed[index - 1] && !doomed[index + 1] {
            doomed[index] = true;
            wanted -= 1;
        }
    }
    doomed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::debugger::testing::start;

    fn after_running(steps: u64, budget: usize) -> History {
        let mut state = start("clingy8.c8", "@01 ?$01 [ :01 +$01 :00 ]", &[]).unwrap();
        let mut history = History::new(&state, budget);
        while state.step < steps {
            history.approach(&mut state, steps);
        }
        history
    }

    #[test]
    fn snapshots_stay_within_the_budget() {
        let history = after_running(5_000_000, 40_000);
        assert!(history.snapshots.len() > 10);
        let mut scale = Scale::of_all();
        history.snapshots.iter().for_each(|snapshot| snapshot.weigh(&mut scale));
        assert!(scale.bytes() <= 42_000, "{}", scale.bytes());
    }

    #[test]
    fn thinning_is_dense_near_the_present_and_leaves_no_long_gap() {
        let mut steps = vec![0];
        for step in (SLICE..1_000_000_000).step_by(SLICE as usize) {
            steps.push(step);
            if steps.len() > MOST_SNAPSHOTS {
                while steps.len() > MOST_SNAPSHOTS / 4 * 3 {
                    let mut doomed = least_useful(&steps, step, step).into_iter();
                    steps.retain(|_| doomed.next() != Some(true));
                }
            }
        }
        let gaps: Vec<u64> = steps.windows(2).map(|pair| pair[1] - pair[0]).collect();
        assert!(gaps.iter().all(|&gap| gap <= 1_000_000), "{:?}", gaps.iter().max());
        assert!(gaps.iter().rev().take(50).all(|&gap| gap == SLICE));
    }

    #[test]
    fn a_replay_leaves_snapshots_near_where_it_lands() {
        let mut history = after_running(200_000, DEFAULT_BUDGET);
        assert_eq!(history.state_at(130_000).step, 130_000);
        assert!(130_000 - history.snapshot_before(129_999).step <= SHORT_REPLAY);
    }
}
