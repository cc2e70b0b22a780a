//! A debugging session as the screen follows it: playing, waiting for input, and what just happened.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use super::player::Player;
use crate::debugger::{Motion, Recent, Reply, Session, Status};
use crate::machine::NameId;
use crate::machine::Region;
use crate::machine::{Direction, Place, Problem};

/// A key waits no longer than this for a run.
const TURN: Duration = Duration::from_millis(10);
const MOST_MARKS: usize = 1000;

pub struct Run {
    pub session: Session,
    pub player: Player,
    /// What led to the present; `None` at the start and during a long motion.
    pub recent: Option<Recent>,
    /// The steps at which breakpoints have stopped, for the timeline.
    pub marks: BTreeSet<u64>,
    /// What a lesson points at.
    pub pointed: Option<Region>,
    /// The last move was by steps and not by statements.
    by_steps: bool,
    /// What to go on with when the input that it waits for has come.
    interrupted: Option<Resume>,
}

enum Resume {
    Motion(Motion),
    Play,
}

impl Run {
    pub fn new(session: Session) -> Self {
        Self {
            session,
            player: Player::default(),
            recent: None,
            marks: BTreeSet::new(),
            pointed: None,
            by_steps: false,
            interrupted: None,
        }
    }

    pub fn is_running(&self) -> bool {
        self.session.is_moving() || self.player.direction().is_some()
    }

    pub fn is_waiting(&self) -> bool {
        !self.is_running() && self.session.stop().status == Status::Waiting
    }

    pub fn wants_input(&self) -> bool {
        self.is_waiting() && self.session.stop().wants_input
    }

    /// When `advance` next has something to do.
    pub fn due_at(&self, now: Instant) -> Option<Instant> {
        if self.session.is_moving() { Some(now) } else { self.player.due_at() }
    }

    pub fn execute(&mut self, line: &str) -> Result<Reply, Problem> {
        let was_waiting = self.is_waiting();
        let reply = self.session.execute(line)?;
        if matches!(reply, Reply::Moved) {
            self.player.pause();
            self.interrupted = self.session.motion().cloned().map(Resume::Motion);
            match self.session.motion() {
                Some(Motion::Steps(..) | Motion::LastWrite(_) | Motion::Change(..)) => self.by_steps = true,
                Some(Motion::Statements(..) | Motion::Leap(..) | Motion::Continue(_)) => {
                    self.by_steps = false
                }
                _ => {}
            }
        }
        if matches!(reply, Reply::Moved | Reply::Changed(_)) {
            self.marks.split_off(&(self.session.frontier() + 1));
            self.look_back();
        }
        if was_waiting && matches!(reply, Reply::Changed(_)) {
            match &self.interrupted {
                Some(Resume::Motion(motion)) => self.session.start(motion.clone()),
                Some(Resume::Play) => self.player.play(Direction::Forward, Instant::now()),
                None => {}
            }
        }
        Ok(reply)
    }

    pub fn play(&mut self, direction: Direction, now: Instant) {
        self.player.play(direction, now);
        self.interrupted = Some(Resume::Play);
    }

    pub fn pause(&mut self) {
        self.player.pause();
        self.session.interrupt();
        self.look_back();
    }

    pub fn change_speed(&mut self, notches: isize, now: Instant) {
        self.player.change_speed(notches);
        if let Some(direction) = self.player.direction() {
            self.session.interrupt();
            self.player.play(direction, now);
        }
    }

    /// Works for one turn. Returns whether a motion came to its end.
    pub fn advance(&mut self, now: Instant) -> bool {
        if !self.session.is_moving() {
            let Some(motion) = self.player.motion(now, self.by_steps) else { return false };
            self.session.start(motion);
        }
        let deadline = Instant::now() + TURN;
        while self.session.is_moving() && Instant::now() < deadline {
            self.session.advance();
            // The console pane reads the output from the state itself.
            self.session.take_output();
        }
        self.look_back();
        if self.session.is_moving() {
            return false;
        }
        let stop = self.session.stop();
        if stop.reason.is_some() || stop.status != Status::Paused {
            self.player.pause();
        }
        if !stop.hits.is_empty() && self.marks.len() < MOST_MARKS {
            self.marks.insert(self.session.present().step);
        }
        true
    }

    /// After commands that were given to the session itself, the last of which was this.
    pub fn catch_up(&mut self, command: &str) {
        self.by_steps = ["stepi", "moment", "last-write"].iter().any(|name| command.contains(name))
            || !self.session.present().machine.at_statement();
        self.look_back();
    }

    fn look_back(&mut self) {
        self.recent = match self.by_steps {
            _ if self.session.is_moving() => None,
            true => self.session.last_step(),
            false => self.session.last_statement(),
        };
    }

    pub fn wrote(&self, place: Place) -> bool {
        self.recent
            .iter()
            .flat_map(|recent| &recent.explanation)
            .any(|last| last.writes.iter().any(|region| region.contains(place)))
    }

    pub fn read(&self, place: Place) -> bool {
        self.recent
            .iter()
            .flat_map(|recent| &recent.explanation)
            .any(|last| last.reads.iter().any(|region| region.contains(place)))
    }

    /// A cell of this name that the last step wrote, or else read.
    pub fn touched_cell(&self, name: NameId) -> Option<i64> {
        let last = self.recent.as_ref()?.explanation.as_ref()?;
        last.writes
            .iter()
            .chain(&last.reads)
            .find(|region| region.name == name && region.first > i64::MIN)
            .map(|region| region.first)
    }
}
