//! Playing: stepping by the clock, in either direction.

use std::time::{Duration, Instant};

use crate::debugger::Motion;
use crate::machine::Direction;

/// Moves a second. Past the last is flat out.
const SPEEDS: [u32; 11] = [1, 2, 4, 8, 15, 30, 100, 1000, 10_000, 100_000, 1_000_000];
const FRAME: Duration = Duration::from_millis(33);

pub struct Player {
    speed: usize,
    /// While playing: which way, and when the next move is due.
    playing: Option<(Direction, Instant)>,
}

impl Default for Player {
    fn default() -> Self {
        Self { speed: 1, playing: None }
    }
}

impl Player {
    pub fn direction(&self) -> Option<Direction> {
        self.playing.map(|(direction, _)| direction)
    }

    pub fn due_at(&self) -> Option<Instant> {
        self.playing.map(|(_, due)| due)
    }

    /// Moves a second; `None` is flat out.
    pub fn speed(&self) -> Option<u32> {
        SPEEDS.get(self.speed).copied()
    }

    pub fn play(&mut self, direction: Direction, now: Instant) {
        self.playing = Some((direction, now));
    }

    pub fn pause(&mut self) {
        self.playing = None;
    }

    pub fn change_speed(&mut self, notches: isize) {
        self.speed = self.speed.saturating_add_signed(notches).min(SPEEDS.len());
    }

    /// The motion that is due, if one is. It goes by single steps if the user last did.
    pub fn motion(&mut self, now: Instant, by_steps: bool) -> Option<Motion> {
        let (direction, due) = self.playing.filter(|&(_, due)| due <= now)?;
        let Some(speed) = self.speed() else { return Some(Motion::Continue(direction)) };
        let period = Duration::from_secs(1) / speed;
        let count = (FRAME.as_nanos() / period.as_nanos()).max(1) as u32;
        // A machine that cannot keep up falls behind, and does not catch up in a leap.
        self.playing = Some((direction, (due + period * count).max(now)));
        Some(if by_steps { Motion::Steps } else { Motion::Statements }(direction, count.into()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_of_play_makes_as_many_moves_as_the_speed_says() {
        for (notches, expected) in [(-5, 1..=1), (0, 2..=2), (6, 990..=1023)] {
            let (mut player, start) = (Player::default(), Instant::now());
            player.change_speed(notches);
            player.play(Direction::Forward, start);
            let motions = (0..1000).filter_map(|ms| player.motion(start + Duration::from_millis(ms), false));
            let moves: u64 =
                motions.map(|motion| if let Motion::Statements(_, n) = motion { n } else { 0 }).sum();
            assert!(expected.contains(&moves), "{moves}");
        }
    }
}
