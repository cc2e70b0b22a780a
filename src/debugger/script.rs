//! Brings a new session to where another one was: a recorded one, or one at the machine's other level.

use super::{Bookmark, CATALOGUE, Event, Motion, Session, State, Stop};
use crate::machine::{Direction, Place, Problem, Traps, Value};

#[derive(Clone)]
pub enum Cue {
    Move(Motion),
    /// Goes to a step, and gives the script up if the run does not get there.
    Reach(u64),
    Apply(Event),
    /// Tries the next step, if it cannot be made, so that the reason shows.
    Push,
    Mark(Vec<Bookmark>),
}

impl Session {
    /// Begins to follow a script, passing breakpoints. `advance` carries it out.
    pub fn follow(&mut self, cues: impl IntoIterator<Item = Cue>) {
        self.cues = cues.into_iter().collect();
        self.take_cues();
    }

    pub(super) fn take_cues(&mut self) {
        while !self.is_moving()
            && let Some(cue) = self.cues.pop_front()
        {
            match cue {
                Cue::Move(motion) => self.start_unwatched(motion),
                Cue::Reach(step) if self.present().step == step => {}
                Cue::Reach(step) if self.present().step < step && self.is_blocked() => {
                    self.give_up(msg!("does-not-reach", step = step).into())
                }
                Cue::Reach(step) => {
                    self.cues.push_front(cue);
                    self.start_unwatched(Motion::Goto(step));
                }
                Cue::Apply(event) => self.record(event).unwrap_or_else(|problem| self.give_up(problem)),
                Cue::Push => self
                    .cues
                    .extend(self.is_blocked().then_some(Cue::Move(Motion::Steps(Direction::Forward, 1)))),
                Cue::Mark(bookmarks) => self.bookmarks = bookmarks,
            }
        }
    }

    fn is_blocked(&self) -> bool {
        let mut copy = self.present().clone();
        Some(copy.step) == self.limits.max_steps
            || copy.machine.run(&mut copy.console, 1, Traps::NONE).steps == 0
    }

    fn give_up(&mut self, problem: Problem) {
        self.cues.clear();
        (self.stop, self.has_given_up) = (Stop::at(self.present()).remarking(problem), true);
    }

    /// The script that brings the machine's twin to the same statement, with the same changes by hand.
    pub fn script_for_twin(&mut self, twin: &State) -> Vec<Cue> {
        let (own_names, names) = (self.present().machine.names(), twin.machine.names());
        let translated = |(place, value): &(Place, Value)| {
            let own = own_names.iter().find(|name| name.id == place.name)?;
            Some((
                Place { name: names.iter().find(|name| name.text == own.text)?.id, ..*place },
                value.clone(),
            ))
        };
        let events = self.history.events().iter().filter(|(step, _)| *step <= self.present().step).cloned();
        let (mut cues, mut done) = (Vec::new(), 0);
        for (step, event) in
            events.chain([(self.present().step, Event::Set(Vec::new()))]).collect::<Vec<(u64, Event)>>()
        {
            let statements =
                self.history.state_at(step).machine.twin().map_or(0, |(_, statements)| statements);
            cues.push(Cue::Move(Motion::Statements(
                Direction::Forward,
                statements - std::mem::replace(&mut done, statements),
            )));
            if let Event::Set(writes) = event
                && let writes @ [_, ..] =
                    &writes.iter().filter_map(translated).collect::<Vec<(Place, Value)>>()[..]
            {
                cues.push(Cue::Apply(Event::Set(writes.to_vec())));
            }
        }
        cues
    }
}
