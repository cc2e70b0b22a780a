//! What is due, and when. Each instant delivers its messages in order, and then makes its wake-ups.

use std::collections::VecDeque;

use super::texts::Atom;

pub const INSTANTS_IN_A_MOMENT: u64 = 16;

/// The next tick of a grid, which is always later than `now`.
#[inline]
pub fn tick(now: u64, grid: i8) -> u64 {
    ((now >> (grid + 4)) + 1) << (grid + 4)
}

/// A channel of a cell, or the processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    pub ray: u32,
    /// From 0.
    pub cell: u32,
    pub channel: u8,
}

impl Node {
    pub const PROCESSOR: Self = Self { ray: u32::MAX, cell: 0, channel: 0 };

    #[inline]
    pub fn is_processor(self) -> bool {
        self.ray == u32::MAX
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Letter {
    pub to: Node,
    /// It travels towards the first cell.
    pub is_inbound: bool,
    pub kind: Atom,
    pub type_id: u32,
    pub value: Atom,
}

#[derive(Clone, Copy, Debug)]
pub enum Job {
    Deliver(Letter),
    /// A handler of this message goes on at this line of code.
    Wake(Letter, usize),
    Rom,
}

impl Job {
    pub fn letter(&self) -> Option<&Letter> {
        if let Self::Deliver(letter) | Self::Wake(letter, _) = self { Some(letter) } else { None }
    }
}

#[derive(Clone, Default)]
pub struct Agenda {
    /// By twice their instants, plus one for wake-ups. There are at most two for each grid, and none is empty.
    queues: Vec<(u64, VecDeque<Job>)>,
    spare: Vec<VecDeque<Job>>,
}

impl Agenda {
    #[inline(always)]
    pub fn add(&mut self, instant: u64, job: Job) {
        // The soonest is last, where it is cheapest to take away.
        let key = 2 * instant + u64::from(!matches!(job, Job::Deliver(_)));
        let mut index = self.queues.len();
        while index > 0 && self.queues[index - 1].0 < key {
            index -= 1;
        }
        if index == 0 || self.queues[index - 1].0 != key {
            self.queues.insert(index, (key, self.spare.pop().unwrap_or_default()));
            index += 1;
        }
        self.queues[index - 1].1.push_back(job);
    }

    #[inline(always)]
    pub fn next(&self) -> Option<(u64, Job)> {
        self.queues.last().and_then(|(key, jobs)| Some((key / 2, *jobs.front()?)))
    }

    #[inline(always)]
    pub fn drop_next(&mut self) {
        if let Some((_, emptied)) =
            self.queues.pop_if(|(_, jobs)| jobs.pop_front().is_none() || jobs.is_empty())
        {
            self.spare.push(emptied);
        }
    }

    /// In the order in which they will be done.
    pub fn jobs(&self) -> impl Iterator<Item = (u64, &Job)> {
        self.queues.iter().rev().flat_map(|(key, jobs)| jobs.iter().map(move |job| (key / 2, job)))
    }

    pub fn retain(&mut self, keeps: impl Fn(&Job) -> bool) {
        self.queues.retain_mut(|(_, jobs)| {
            jobs.retain(&keeps);
            !jobs.is_empty()
        });
    }
}
