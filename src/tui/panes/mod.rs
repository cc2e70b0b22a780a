//! The panes: one for each kind of view that a machine can offer, and the shell's own.
//!
//! A pane is built for a frame or a key and then dropped; what must last is in its [`PaneState`].

mod breakpoints;
mod console;
pub mod diagram;
mod excerpt;
mod fields;
mod invariants;
mod lanes;
mod listing;
mod pixels;
mod plot;
mod problems;
pub mod reference;
mod source;
mod strip;

use std::ops::{Range, RangeInclusive};

use ratatui::layout::Rect;

use super::CATALOGUE;
use super::app::App;
use super::canvas::{Canvas, Target};
use super::layout::Need;
use super::run::Run;
use super::theme::Role;
use crate::machine::Look;
use crate::machine::NameId;
use crate::machine::Side;
use crate::machine::Tone;
use crate::machine::{Body, CellKind, Place, Rank, View};
use crate::text::Message;
pub use source::{HEAT_COLUMNS, natural_width, severity_role};
use std::collections::HashMap;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub enum PaneId {
    #[default]
    Source,
    View(String),
    Problems,
    Reference,
    Watches,
    Breakpoints,
    Console,
    Diagram,
    Plot,
}

impl PaneId {
    /// As a lesson names it.
    pub fn named(name: &str) -> Self {
        let own = [
            Self::Source,
            Self::Problems,
            Self::Watches,
            Self::Breakpoints,
            Self::Console,
            Self::Diagram,
            Self::Plot,
        ];
        own.into_iter()
            .find(|id| format!("{id:?}").eq_ignore_ascii_case(name))
            .unwrap_or_else(|| Self::View(name.into()))
    }
}

pub trait Pane {
    /// For this many columns inside the border.
    fn need(&self, width: u16) -> Need;

    fn draw(&self, canvas: &mut Canvas<'_>, window: Window<'_>);

    /// The items that can be selected.
    fn items(&self) -> RangeInclusive<i64>;

    /// The item that the machine is at. The pane follows it, and a selection starts there.
    fn home(&self) -> Option<i64> {
        None
    }

    fn subject(&self, _item: i64) -> Option<Subject> {
        None
    }
}

/// What a selected item stands for.
#[derive(Clone, Debug)]
pub enum Subject {
    Place(Place),
    Line(u32),
    Breakpoint(u32),
    /// A debugger command, with a word for it.
    Command(Message, String),
}

pub struct Slot<'a> {
    pub id: PaneId,
    pub title: Message,
    pub side: Side,
    pub rank: Rank,
    /// It has another side, which a key shows.
    pub flips: bool,
    pub pane: Box<dyn Pane + 'a>,
}

#[derive(Clone, Debug, Default)]
pub struct PaneState {
    /// `None` until the user moves it from the pane's home.
    pub selected: Option<i64>,
    /// The first item in sight.
    pub scroll: i64,
    /// The first column in sight, in a pane of text.
    pub shift: usize,
    /// The first cell in sight of each lane.
    pub shifts: HashMap<NameId, i64>,
    /// An item to bring into sight at the next frame.
    pub reveal: Option<i64>,
    /// The step at which the pane last followed its home, and that home.
    pub followed: Option<(u64, Option<i64>)>,
    /// Its columns and rows, as last drawn.
    pub size: (u16, u16),
    /// The items in a row and the rows in sight, as last drawn.
    pub columns: i64,
    pub rows: i64,
    /// The dots across and down that a picture has room for, as last drawn.
    pub dots: (usize, usize),
}

/// Where a pane draws itself.
pub struct Window<'a> {
    pub id: &'a PaneId,
    pub inside: Rect,
    /// What the title leaves of the top border.
    pub top_edge: Rect,
    pub state: &'a mut PaneState,
    /// Present only if the pane has the focus.
    pub selection: Option<i64>,
}

impl Window<'_> {
    /// A few words at the right of the top border, if there is room for them.
    pub fn caption(&self, canvas: &mut Canvas<'_>, text: &str, role: Role) {
        // A chain, such as one of calls, can lose its outer links.
        let mut ends = std::iter::once(text).chain(text.match_indices('›').map(|(at, _)| &text[at..]));
        if let Some(text) = ends.find(|text| super::canvas::width(text) + 2 <= self.top_edge.width) {
            canvas.flush_right(self.top_edge, &format!(" {text} "), role);
        }
    }

    /// Scrolls a list with one item a row, and returns the items in sight.
    pub fn scroll_list(&mut self, items: RangeInclusive<i64>, rows: u16) -> Range<i64> {
        let (state, rows) = (&mut *self.state, i64::from(rows));
        (state.columns, state.rows) = (1, rows);
        if let Some(item) = state.reveal.take() {
            let margin = (rows / 4).min(3);
            state.scroll = state.scroll.min(item - margin).max(item + margin + 1 - rows);
        }
        state.scroll = state.scroll.min(items.end() + 1 - rows).max(*items.start());
        state.scroll..(state.scroll + rows).min(items.end() + 1)
    }

    /// Draws a list through `draw_row`, with its selection and its clicks seen to.
    pub fn list(
        &mut self,
        canvas: &mut Canvas<'_>,
        length: usize,
        mut draw_row: impl FnMut(&mut Canvas<'_>, Rect, usize),
    ) {
        let visible = self.scroll_list(0..=length as i64 - 1, self.inside.height);
        for (area, item) in self.inside.rows().zip(visible) {
            draw_row(canvas, super::canvas::padded(area), item as usize);
            if self.selection == Some(item) {
                canvas.tint(area, Role::Selected);
            }
            canvas.clickable(area, Target::Item(self.id.clone(), item));
        }
    }
}

fn tone_role(tone: Tone) -> Option<Role> {
    match tone {
        Tone::Plain => None,
        Tone::Faint => Some(Role::Faint),
        Tone::System => Some(Role::Key),
        Tone::Marked => Some(Role::Warning),
        Tone::Broken => Some(Role::Error),
    }
}

/// How the last step touched a place, if it did, or that a lesson points at it.
fn touch(run: &Run, place: Place) -> Option<Role> {
    let pointed = run.pointed.is_some_and(|region| region.contains(place)).then_some(Role::Current);
    pointed.or(run.wrote(place).then_some(Role::Written)).or(run.read(place).then_some(Role::Read))
}

/// Every pane that there is to show, in the order that Tab visits them.
pub fn all(app: &App) -> Vec<Slot<'_>> {
    let (mut source, mut slots) = (source::SourcePane::new(app), Vec::new());
    let editing = app.screen.editing;
    if let Some(run) = app.program.run.as_ref().filter(|_| !editing) {
        let machine = &run.session.present().machine;
        let calls = app.screen.panes.get(&PaneId::View("calls".into()));
        let mut views = machine.views(Look {
            flipped: app.screen.flipped,
            frame: calls.and_then(|state| state.selected).unwrap_or(0) as usize,
        });
        let has_invariants = views.iter().any(|view| matches!(view.body, Body::Invariants(_)));
        if !has_invariants && !invariants::InvariantsPane::new(Vec::new(), run, app.lang).is_empty() {
            views.push(View::new(
                "invariants",
                msg!("pane-invariants"),
                Rank::Essential,
                Body::Invariants(Vec::new()),
            ));
        }
        for view in views {
            if let Body::Calls(frames) = &view.body {
                source.name_calls(frames);
            }
            slots.push(view_slot(view, app, run));
        }
        slots.extend(app.pictures.shows_diagram.then(|| diagram::slot(app, run)));
        slots.extend(app.pictures.shows_plot.then(|| plot::slot(app, run)));
        slots.extend([breakpoints::watches(app, run), breakpoints::stops(app, run)]);
        slots.extend(machine.has_console().then(|| console::slot(app, run)));
    }
    let source = Slot {
        flips: false,
        id: PaneId::Source,
        title: if editing { msg!("pane-editor") } else { msg!("pane-source") },
        side: Side::Left,
        rank: Rank::Essential,
        pane: Box::new(source),
    };
    std::iter::once(source)
        .chain(slots)
        .chain(problems::slot(app))
        .chain(has_room_beside_editor(app).then(|| reference::slot(app)))
        .collect()
}

/// In a narrower window the editor takes the whole width.
fn has_room_beside_editor(app: &App) -> bool {
    app.screen.editing && app.screen.size.0 >= 110
}

fn view_slot<'a>(view: View<'a>, app: &'a App, run: &'a Run) -> Slot<'a> {
    let App { notation, lang, .. } = *app;
    let (side, pane): (Side, Box<dyn Pane>) = match view.body {
        Body::Strip(strip) => {
            let side = if matches!(strip.kind, CellKind::Symbols { .. }) { Side::Top } else { Side::Right };
            (side, Box::new(strip::StripPane { strip, run, notation }))
        }
        Body::Fields(fields) => (Side::Right, Box::new(fields::FieldsPane { fields, run, notation, lang })),
        Body::Invariants(own) => (Side::Right, Box::new(invariants::InvariantsPane::new(own, run, lang))),
        Body::Listing(listing) => (Side::Right, Box::new(listing::ListingPane(listing))),
        Body::Calls(frames) => (Side::Either, Box::new(listing::ListingPane::of_calls(frames))),
        Body::Lanes(lanes) => (Side::Right, Box::new(lanes::LanesPane { lanes, run, notation })),
        Body::Excerpt(excerpt) => (Side::Either, Box::new(excerpt::ExcerptPane { excerpt, app })),
        Body::Pixels(pixels) => (Side::Either, Box::new(pixels::PixelsPane { pixels, depth: app.depth })),
    };
    Slot {
        id: PaneId::View(view.id),
        title: view.title,
        side: view.side.unwrap_or(side),
        flips: view.flips,
        rank: view.rank,
        pane,
    }
}
