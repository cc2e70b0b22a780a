//! Shares the window among the panes, by what each holds and how much it matters.

use ratatui::layout::Rect;

use crate::machine::Rank;
use crate::machine::Side;

/// Below this many columns the panes stand in one column.
const NARROWEST_FOR_TWO: u16 = 64;

/// A pane's rows, with its border.
#[derive(Clone, Copy, Debug)]
pub struct Need {
    pub least: u16,
    pub wanted: u16,
    /// It can use more than it wants, this many rows at a time; 0 if it cannot.
    pub stride: u16,
}

impl Need {
    /// For a list of `rows`, of which `least` must show.
    pub fn rows(rows: usize, least: u16) -> Self {
        let wanted = super::canvas::clamp(rows).max(1);
        Self { least: wanted.min(least) + 2, wanted: wanted + 2, stride: 0 }
    }

    pub fn growing(self) -> Self {
        Self { stride: 1, ..self }
    }
}

pub struct Request<'a> {
    pub side: Side,
    pub rank: Rank,
    /// By the width inside the border.
    pub need: Box<dyn Fn(u16) -> Need + 'a>,
}

struct Placed {
    index: usize,
    side: Side,
    need: Need,
    height: u16,
}

/// An area for each request, or `None` where there is no room. The first request and the focused one
/// always get some.
pub fn arrange(area: Rect, requests: &[Request<'_>], left_wants: u16, focus: usize) -> Vec<Option<Rect>> {
    let alone = |side: Side| requests.iter().all(|request| request.side != side);
    let left = match area.width {
        width if width < NARROWEST_FOR_TWO || alone(Side::Right) => width,
        width => left_wants.clamp(width / 8 * 3, (width / 2).max(width.saturating_sub(54))),
    };
    let plan = Plan { area, requests, left };
    // The focus only gets its way when it would be hidden, so that Tab does not shuffle the panes.
    let mut placed = plan.choose(0);
    if placed.iter().all(|pane| pane.index != focus) {
        placed = plan.choose(focus);
    }
    plan.grow(&mut placed);
    plan.areas(placed)
}

struct Plan<'a> {
    area: Rect,
    requests: &'a [Request<'a>],
    left: u16,
}

impl Plan<'_> {
    fn width(&self, side: Side) -> u16 {
        match side {
            Side::Top => self.area.width,
            Side::Right => self.area.width - self.left,
            Side::Left | Side::Either => self.left,
        }
    }

    /// The rows left in a side, with each pane counted by `rows`.
    fn spare(&self, placed: &[Placed], side: Side, rows: fn(&Placed) -> u16) -> i32 {
        let used = |side: Side| {
            placed.iter().filter(|pane| pane.side == side).map(|pane| i32::from(rows(pane))).sum::<i32>()
        };
        let column = if side == Side::Top { used(Side::Left).max(used(Side::Right)) } else { used(side) };
        i32::from(self.area.height) - used(Side::Top) - column
    }

    /// Takes panes in order of rank for as long as their least heights fit.
    fn choose(&self, favourite: usize) -> Vec<Placed> {
        let mut order: Vec<usize> = (0..self.requests.len()).collect();
        let floats = |index: usize| self.requests[index].side == Side::Either;
        order
            .sort_by_key(|&index| (index != favourite, index != 0, self.requests[index].rank, floats(index)));
        let mut placed: Vec<Placed> = Vec::new();
        for index in order {
            let mut sides = match self.requests[index].side {
                _ if self.left == self.area.width => vec![Side::Left],
                Side::Either => vec![Side::Left, Side::Right],
                side => vec![side],
            };
            // The fixed panes that are still to come count too.
            let claimed = |side: Side| -> i32 {
                let waiting = self
                    .requests
                    .iter()
                    .enumerate()
                    .filter(|(i, r)| r.side == side && placed.iter().all(|p| p.index != *i));
                waiting
                    .map(|(_, request)| i32::from((request.need)(self.width(side).saturating_sub(2)).least))
                    .sum()
            };
            sides.sort_by_key(|&side| {
                claimed(side) - self.spare(&placed, side, |pane| pane.need.wanted.min(pane.need.least + 12))
            });
            let fitting = sides.into_iter().find_map(|side| {
                let need = (self.requests[index].need)(self.width(side).saturating_sub(2));
                let height = if placed.is_empty() { need.least.min(self.area.height) } else { need.least };
                // A pane that can stand anywhere and matters little only takes rows that nobody wants.
                let modest = floats(index) && self.requests[index].rank == Rank::Extra && index != favourite;
                let rows: fn(&Placed) -> u16 =
                    if modest { |pane| pane.need.wanted } else { |pane| pane.height };
                (self.spare(&placed, side, rows) >= height.into()).then_some(Placed {
                    index,
                    side,
                    need,
                    height,
                })
            });
            placed.extend(fitting);
        }
        placed
    }

    /// Hands out the spare rows in turns: first up to what the panes want, then to those that can use more.
    fn grow(&self, placed: &mut [Placed]) {
        let wanting =
            |pane: &Placed| if pane.height < pane.need.wanted { pane.need.stride.max(1) } else { 0 };
        let stretching = |pane: &Placed| if pane.side == Side::Top { 0 } else { pane.need.stride };
        // Rows that neither column has a use for go to the panes across the top.
        let any = |pane: &Placed| pane.need.stride;
        for stride_of in [wanting, stretching, any] {
            let mut grew = true;
            while std::mem::take(&mut grew) {
                for index in 0..placed.len() {
                    let stride = stride_of(&placed[index]);
                    if stride > 0
                        && self.spare(placed, placed[index].side, |pane| pane.height) >= stride.into()
                    {
                        placed[index].height += stride;
                        grew = true;
                    }
                }
            }
        }
        for side in [Side::Left, Side::Right] {
            let odd_rows = self.spare(placed, side, |pane| pane.height).max(0) as u16;
            if let Some(last) = placed
                .iter_mut()
                .filter(|pane| pane.side == side)
                .max_by_key(|p| (p.need.stride == 0, p.index))
            {
                last.height += odd_rows;
            }
        }
    }

    fn areas(&self, mut placed: Vec<Placed>) -> Vec<Option<Rect>> {
        placed.sort_by_key(|pane| (pane.side != Side::Top, pane.index));
        let has_right = placed.iter().any(|pane| pane.side == Side::Right);
        let mut areas = vec![None; self.requests.len()];
        let (mut left_y, mut right_y) = (self.area.y, self.area.y);
        for Placed { index, side, height, .. } in placed {
            let width = if has_right { self.width(side) } else { self.area.width };
            let (x, y) =
                if side == Side::Right { (self.area.x + self.left, right_y) } else { (self.area.x, left_y) };
            areas[index] = Some(Rect { x, y, width, height });
            left_y += if side == Side::Right { 0 } else { height };
            right_y += if side == Side::Left { 0 } else { height };
        }
        areas
    }
}
