//! How a machine describes itself to the screen: plain data of a few kinds, one pane for each kind.

use std::ops::RangeInclusive;

use super::Region;
use super::{NameId, Place, Value};
use super::{Source, Span};
use crate::text::{Arg, Message};
use std::ops::Range;

pub struct View<'a> {
    /// Stays the same from step to step, so that the pane keeps its selection.
    pub id: String,
    pub title: Message,
    pub rank: Rank,
    pub body: Body<'a>,
    /// `None` leaves it to the kind of the body.
    pub side: Option<Side>,
    /// It shows something else under [`Look::flipped`].
    pub flips: bool,
}

/// What the user has chosen to look at.
#[derive(Clone, Copy, Debug, Default)]
pub struct Look {
    pub flipped: bool,
    /// The row that is selected in the view of calls.
    pub frame: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Across the whole window.
    Top,
    /// Under the source.
    Left,
    Right,
    /// Whichever column has more room.
    Either,
}

impl<'a> View<'a> {
    pub fn new(id: impl Into<String>, title: Message, rank: Rank, body: Body<'a>) -> Self {
        Self { id: id.into(), title, rank, body, side: None, flips: false }
    }

    pub fn on(self, side: Side) -> Self {
        Self { side: Some(side), ..self }
    }

    pub fn flipping(self) -> Self {
        Self { flips: true, ..self }
    }
}

/// Which panes stay when the window is small.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// The user has asked for it.
    Wanted,
    Essential,
    Useful,
    Extra,
}

pub enum Body<'a> {
    Strip(Strip<'a>),
    Fields(Vec<Field>),
    Invariants(Vec<Invariant>),
    Listing(Listing<'a>),
    /// The innermost first.
    Calls(Vec<Frame>),
    Lanes(Lanes<'a>),
    Excerpt(Excerpt<'a>),
    Pixels(Pixels<'a>),
}

/// Many rows of cells, such as arrays or strings. Only the lanes and the cells in sight are asked for.
pub struct Lanes<'a> {
    pub count: usize,
    /// The lane to keep in sight; with none, it is the one last written.
    pub current: Option<usize>,
    pub share_a_ruler: bool,
    pub caption: Option<Message>,
    pub lane: Box<dyn Fn(usize) -> Lane<'a> + 'a>,
}

pub struct Lane<'a> {
    pub label: String,
    /// The name whose cells these are.
    pub name: NameId,
    /// An expression that spells the name means these very cells.
    pub can_be_named: bool,
    pub cells: Range<i64>,
    /// The columns that a cell takes at least.
    pub narrowest: u16,
    /// The cell that a bar stands before.
    pub border: Option<i64>,
    /// The cell to keep in sight; with none, it is the one last touched.
    pub focus: Option<i64>,
    pub caption: Option<Message>,
    pub tone: Tone,
    pub cell: Box<dyn Fn(i64) -> Cell + 'a>,
    pub tracks: Vec<Track<'a>>,
}

impl<'a> Lane<'a> {
    pub fn new(
        label: impl Into<String>,
        name: NameId,
        cells: Range<i64>,
        cell: impl Fn(i64) -> Cell + 'a,
    ) -> Self {
        Self {
            label: label.into(),
            name,
            can_be_named: true,
            cells,
            narrowest: 1,
            border: None,
            focus: None,
            caption: None,
            tone: Tone::Plain,
            cell: Box::new(cell),
            tracks: Vec::new(),
        }
    }
}

/// A row of notes under a lane. A note may run on over the cells to its right.
pub struct Track<'a> {
    pub label: &'static str,
    pub cell: Box<dyn Fn(i64) -> Option<Note> + 'a>,
}

pub type Note = (String, Tone);

/// A text that runs beside the program's own.
pub struct Excerpt<'a> {
    pub source: &'a Source,
    /// A `.sublime-syntax` grammar.
    pub grammar: &'static str,
    pub current: Option<Span>,
    /// How many lines are worth making room for.
    pub interesting: usize,
    pub caption: Option<Message>,
}

/// A picture, row by row.
pub struct Pixels<'a> {
    /// The name whose cells the pixels are.
    pub name: NameId,
    pub width: usize,
    pub height: usize,
    pub cursor: Option<usize>,
    pub caption: Message,
    /// Red, green and blue; `None` is transparent.
    pub colour: Box<dyn Fn(usize) -> Option<[u8; 3]> + 'a>,
}

/// A tape or a ray. Only the cells in sight are asked for, so its length costs nothing.
pub struct Strip<'a> {
    /// The name whose cells these are.
    pub name: NameId,
    /// Every cell that can be scrolled to.
    pub extent: RangeInclusive<i64>,
    /// How many cells are worth making room for.
    pub interesting: usize,
    pub kind: CellKind,
    /// The machine is working on this strip now.
    pub active: bool,
    /// The pane follows the first.
    pub marks: Vec<Mark>,
    /// A few words beside the title.
    pub caption: Option<Message>,
    pub pinned: Option<Pinned>,
    pub cell: Box<dyn Fn(i64) -> Cell + 'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellKind {
    /// The cells are numbered in hex too.
    Bytes,
    /// Bytes in cells that are numbered in decimal.
    Counted,
    /// Texts of up to this many columns. Such a strip spans the window.
    Symbols { widest: usize },
}

/// The strip's first cells, which stay in view wherever the rest is scrolled to.
pub struct Pinned {
    pub cells: RangeInclusive<i64>,
    pub caption: Message,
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
    /// It deserves a second look.
    Marked,
    /// It breaks an invariant, or has failed.
    Broken,
}

/// A register, a pointer or a flag.
pub struct Field {
    pub label: Arg,
    pub place: Place,
    pub value: Value,
    /// The value is the number of a cell on a strip of bytes, and so is shown in hex like those.
    pub address: bool,
    /// Of its kind, this is the one that the machine works with.
    pub current: bool,
}

impl Field {
    pub fn new(label: impl Into<Arg>, place: Place, value: impl Into<Value>) -> Self {
        Self { label: label.into(), place, value: value.into(), address: false, current: false }
    }
}

/// A rule of the machine, and how it stands at this step.
pub struct Invariant {
    pub name: &'static str,
    /// In a few words.
    pub rule: Message,
    pub standing: Standing,
    /// Where it is broken.
    pub place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Holds,
    /// It is checked when the present operation ends.
    Pending,
    Broken,
}

/// A table or lowered code. Only the rows in sight are asked for.
pub struct Listing<'a> {
    /// The columns' titles; may be empty.
    pub header: Vec<Arg>,
    pub length: usize,
    /// How many rows are worth making room for. If it stays the same, the panes do not jump.
    pub interesting: usize,
    /// The row of the next step, and its cell.
    pub current: Option<usize>,
    pub current_cell: Option<usize>,
    pub caption: Option<Message>,
    pub row: Box<dyn Fn(usize) -> Row + 'a>,
}

impl<'a> Listing<'a> {
    pub fn new(length: usize, current: Option<usize>, row: impl Fn(usize) -> Row + 'a) -> Self {
        Self {
            header: Vec::new(),
            length,
            interesting: length,
            current,
            current_cell: None,
            caption: None,
            row: Box::new(row),
        }
    }

    pub fn of(rows: Vec<Row>, current: Option<usize>) -> Self {
        Self::new(rows.len(), current, move |index| rows[index].clone())
    }

    pub fn steady(self, interesting: usize) -> Self {
        Self { interesting, ..self }
    }

    pub fn captioned(self, caption: impl Into<Option<Message>>) -> Self {
        Self { caption: caption.into(), ..self }
    }
}

#[derive(Clone)]
pub struct Row {
    pub cells: Vec<Arg>,
    /// It runs across the columns, and names the rows below it.
    pub is_heading: bool,
    /// The source line that it comes from.
    pub line: Option<u32>,
    pub tone: Tone,
    /// What is watched or changed when the row is selected.
    pub place: Option<Place>,
    /// A debugger command for the selected row's key, with a word for it.
    pub command: Option<(Message, String)>,
}

impl Row {
    pub fn new<T: Into<Arg>>(cells: impl IntoIterator<Item = T>, line: Option<u32>) -> Self {
        Self {
            cells: cells.into_iter().map(Into::into).collect(),
            is_heading: false,
            line,
            tone: Tone::Plain,
            place: None,
            command: None,
        }
    }

    pub fn toned(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    pub fn heading(text: impl Into<Arg>, line: Option<u32>) -> Self {
        Self { is_heading: true, ..Self::new([text], line) }
    }
}

/// A call under way, and the line that it has come to.
pub struct Frame {
    pub name: String,
    pub line: Option<u32>,
}

/// One step in plain words, with the places that it touches.
#[derive(Clone, Debug)]
pub struct Explanation {
    /// The instruction, as the program spells it.
    pub subject: String,
    /// One or more clauses.
    pub words: Vec<Message>,
    pub reads: Vec<Region>,
    pub writes: Vec<Region>,
}

impl Explanation {
    pub fn new<T: Into<Region>>(
        subject: impl Into<String>,
        words: Vec<Message>,
        reads: Vec<T>,
        writes: Vec<T>,
    ) -> Self {
        let regions = |touched: Vec<T>| touched.into_iter().map(Into::into).collect();
        Self { subject: subject.into(), words, reads: regions(reads), writes: regions(writes) }
    }
}
