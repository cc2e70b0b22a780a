//! How a machine describes itself to the screen: plain data of a few kinds, one pane for each kind.

use std::ops::RangeInclusive;

use super::{NameId, Place, Value};
use crate::text::{Arg, Message};

pub struct View<'a> {
    /// Stays the same from step to step, so that the pane keeps its selection.
    pub id: String,
    pub title: Message,
    pub rank: Rank,
    pub body: Body<'a>,
}

/// Which panes stay when the window is small.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Essential,
    Useful,
    Extra,
}

pub enum Body<'a> {
    Strip(Strip<'a>),
    Fields(Vec<Field>),
}

/// A tape or a ray. Only the cells in sight are asked for, so its length costs nothing.
pub struct Strip<'a> {
    /// The name whose cells these are.
    pub name: NameId,
    /// Every cell that can be scrolled to.
    pub extent: RangeInclusive<i64>,
    /// How many cells are worth making room for.
    pub interesting: usize,
    /// The cells hold bytes, and are numbered in hex.
    pub bytes: bool,
    /// The machine is working on this strip now.
    pub active: bool,
    /// The pane follows the first.
    pub marks: Vec<Mark>,
    /// A few words beside the title.
    pub caption: Option<Message>,
    pub cell: Box<dyn Fn(i64) -> Cell + 'a>,
}

/// A head or a pointer.
pub struct Mark {
    pub index: i64,
    pub label: Arg,
}

#[derive(Default)]
pub struct Cell {
    pub value: Value,
    /// Shown under the value, in place of its second notation.
    pub note: Option<Arg>,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    /// Blank or unused.
    Faint,
    /// Belongs to the machine and not to the program's data.
    System,
}

/// A register, a pointer or a flag.
pub struct Field {
    pub label: Arg,
    pub place: Place,
    pub value: Value,
    /// The value is the number of a cell on a strip of bytes, and so is shown in hex like those.
    pub address: bool,
}

/// One step in plain words, with the places that it touches.
#[derive(Clone, Debug)]
pub struct Explanation {
    /// The instruction, as the program spells it.
    pub subject: String,
    /// One or more clauses.
    pub words: Vec<Message>,
    pub reads: Vec<Place>,
    pub writes: Vec<Place>,
}
