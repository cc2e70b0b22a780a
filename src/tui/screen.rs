//! Puts a frame together, and remembers where things were drawn.

use std::collections::HashMap;
use std::time::Instant;

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::app::App;
use super::canvas::{Canvas, Target, padded, row, width};
use super::layout::{self, Request};
use super::panes::{self, Pane, PaneId, PaneState, Slot, Window};
use super::theme::Role;
use super::{CATALOGUE, bars};
use crate::machine::Rank;
use ratatui::buffer::Buffer;

#[derive(Default)]
pub struct Screen {
    pub focus: PaneId,
    /// Where the focus goes back to, when the console has taken it for one line of input.
    pub lender: Option<PaneId>,
    pub zoomed: bool,
    /// The panes that have another side show it.
    pub flipped: bool,
    /// The source pane is the editor, and has all the keys.
    pub editing: bool,
    /// What is being searched for in it.
    pub query: String,
    /// While the mouse selects text: where the text is drawn.
    pub selecting: Option<Rect>,
    pub last_click: Option<(Position, Instant)>,
    /// Of the window, as last drawn.
    pub size: (u16, u16),
    pub panes: HashMap<PaneId, PaneState>,
    pub targets: Vec<(Rect, Target)>,
    /// While the timeline is dragged: where it is, and the step at its right end.
    pub dragging: Option<(Rect, u64)>,
}

impl Screen {
    pub fn set_focus(&mut self, id: PaneId) {
        self.lender = None;
        self.focus = id;
    }

    pub fn lend_focus(&mut self, id: PaneId) {
        if self.focus != id {
            self.lender = Some(std::mem::replace(&mut self.focus, id));
        }
    }

    pub fn state(&mut self, id: &PaneId) -> &mut PaneState {
        self.panes.entry(id.clone()).or_default()
    }

    pub fn select(&mut self, id: &PaneId, item: i64) {
        let state = self.state(id);
        (state.selected, state.reveal) = (Some(item), Some(item));
    }

    /// The topmost thing under the mouse.
    pub fn target_at(&self, position: Position) -> Option<(Rect, Target)> {
        self.targets.iter().rev().find(|(area, _)| area.contains(position)).cloned()
    }
}

/// The item that the keys act on.
pub fn selection(pane: &dyn Pane, state: Option<&PaneState>) -> Option<i64> {
    let items = pane.items();
    let item = state.and_then(|state| state.selected).or(pane.home()).or(state.map(|state| state.scroll));
    (!items.is_empty()).then(|| item.unwrap_or(0).clamp(*items.start(), *items.end()))
}

impl App {
    pub fn draw(&mut self, frame: &mut Frame<'_>) {
        if let Some(position) = self.render(frame.buffer_mut()) {
            frame.set_cursor_position(position);
        }
    }

    /// Returns where the terminal's cursor goes.
    pub fn render(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let area = buffer.area;
        self.screen.size = (area.width, area.height);
        if !panes::all(self).iter().any(|slot| slot.id == self.screen.focus) {
            self.screen.set_focus(PaneId::Source);
        }
        let (mut states, mut overlays) = (self.screen.panes.clone(), std::mem::take(&mut self.overlays));
        let mut canvas =
            Canvas { buffer, theme: &self.theme, lang: self.lang, targets: Vec::new(), cursor: None };
        canvas.clear(area);

        let story = bars::story::rows(self, &canvas, padded(area).width, area.height / 4);
        let heights = [1, 0, story.len() as u16, 1, 1]
            .map(|rows| if rows == 0 { Constraint::Fill(1) } else { Constraint::Length(rows) });
        let [header, body, story_area, timeline, bottom] = Layout::vertical(heights).areas(area);
        bars::header::draw(self, &mut canvas, header);
        let lesson = bars::lesson::height(self, &canvas, area).min(body.height);
        bars::lesson::draw(self, &mut canvas, Rect { height: lesson, ..body });
        self.draw_panes(&mut canvas, super::canvas::below(body, lesson.into()), &mut states);
        for (area, pieces) in padded(story_area).rows().zip(&story) {
            canvas.pieces(area, pieces);
        }
        if self.screen.editing {
            bars::place::draw(self, &mut canvas, timeline)
        } else {
            bars::timeline::draw(self, &mut canvas, timeline)
        }
        bars::hints::draw(self, &mut canvas, bottom);
        for overlay in &mut overlays {
            (canvas.targets, canvas.cursor) = (Vec::new(), None);
            overlay.draw(&mut canvas, Rect { height: bottom.y - area.y, ..area }, self);
            bars::hints::draw_list(&mut canvas, bottom, &overlay.hints(self));
        }
        if self.ascii {
            super::ascii::simplify(canvas.buffer);
        }

        let Canvas { targets, cursor, .. } = canvas;
        (self.screen.targets, self.screen.panes, self.overlays) = (targets, states, overlays);
        cursor.filter(|&position| area.contains(position))
    }

    fn draw_panes(&self, canvas: &mut Canvas<'_>, body: Rect, states: &mut HashMap<PaneId, PaneState>) {
        let slots = panes::all(self);
        let focus = slots.iter().position(|slot| slot.id == self.screen.focus).unwrap_or(0);
        let areas: Vec<Option<Rect>> = if self.screen.zoomed {
            (0..slots.len()).map(|index| (index == focus).then_some(body)).collect()
        } else {
            let requests: Vec<Request<'_>> = slots
                .iter()
                .map(|slot| Request {
                    side: slot.side,
                    rank: if self.is_pointed_at(&slot.id) { Rank::Wanted } else { slot.rank },
                    need: Box::new(|width| slot.pane.need(width)),
                })
                .collect();
            // The editor keeps its width as lines grow.
            let wanted = if self.screen.editing {
                u16::MAX
            } else {
                panes::natural_width(self.program.lines())
                    + if self.pictures.shows_heat { panes::HEAT_COLUMNS } else { 0 }
            };
            layout::arrange(body, &requests, wanted, focus)
        };
        for (slot, area) in slots.iter().zip(&areas) {
            if let Some(area) = area.filter(|area| area.width > 2 && area.height > 2) {
                self.draw_pane(canvas, slot, area, states.entry(slot.id.clone()).or_default());
            }
        }

        let hidden: Vec<String> = slots
            .iter()
            .zip(&areas)
            .filter(|(_, area)| area.is_none())
            .map(|(slot, _)| canvas.say(&slot.title))
            .collect();
        if let Some(source) =
            areas[0].filter(|_| !hidden.is_empty() && !self.screen.zoomed && !self.screen.editing)
        {
            let edge = padded(row(source, usize::from(source.height.saturating_sub(1))));
            let naming = |count: usize| {
                let rest = (count < hidden.len()).then(|| format!("+{}", hidden.len() - count));
                let panes: Vec<String> = hidden[..count].iter().cloned().chain(rest).collect();
                canvas.say(&msg!(
                    "more-panes",
                    key = self.keymap.label("next-pane"),
                    panes = panes.join(", ")
                ))
            };
            let more = (0..=hidden.len())
                .rev()
                .map(naming)
                .find(|text| width(text) + 2 <= edge.width)
                .unwrap_or_default();
            canvas.flush_right(edge, &format!(" {more} "), Role::Faint);
        }
    }

    fn is_pointed_at(&self, id: &PaneId) -> bool {
        self.course.as_ref().is_some_and(|course| course.pointed_pane().as_ref() == Some(id))
    }

    fn draw_pane(&self, canvas: &mut Canvas<'_>, slot: &Slot<'_>, area: Rect, state: &mut PaneState) {
        let focused = slot.id == self.screen.focus;
        let step = self.program.run.as_ref().map_or(0, |run| run.session.present().step);
        let moment = (step, slot.pane.home());
        if state.followed.replace(moment) != Some(moment) {
            state.reveal = moment.1.or(state.reveal);
            // A chosen cell stays chosen while its pane has the focus; the source's cursor goes with the run.
            if !focused || matches!(slot.id, PaneId::Source | PaneId::Console) {
                state.selected = None;
            }
        }
        let size = (area.width, area.height);
        if std::mem::replace(&mut state.size, size) != size && !self.screen.editing {
            state.reveal = state.reveal.or(state.selected).or(moment.1);
        }
        canvas.clickable(area, Target::Pane(slot.id.clone()));
        let (inside, top_edge) = canvas.frame(area, &canvas.say(&slot.title), focused);
        let top_edge = if self.is_pointed_at(&slot.id) {
            canvas.text(top_edge, &format!(" ◀ {} ", canvas.say(&msg!("look-here"))), Role::Current)
        } else {
            top_edge
        };
        let top_edge = if slot.flips {
            canvas.text(top_edge, &format!("[{}] ", self.keymap.label("other-side")), Role::Key)
        } else {
            top_edge
        };
        let selection = selection(&*slot.pane, Some(state)).filter(|_| focused);
        slot.pane.draw(canvas, Window { id: &slot.id, inside, top_edge, state, selection });
    }
}
