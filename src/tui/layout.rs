//! Shares the window among the panes, by what each holds and how much it matters.

use ratatui::layout::Rect;

use crate::machine::Rank;

/// Below this many columns the panes stand in one column.
const NARROWEST_FOR_TWO: u16 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    /// Across the whole window, above the columns.
    Top,
    Left,
    Right,
    /// Whichever column has more room.
    Either,
}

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
    pub zone: Zone,
    pub rank: Rank,
    /// By the width inside the border.
    pub need: Box<dyn Fn(u16) -> Need + 'a>,
}

struct Placed {
    index: usize,
    zone: Zone,
    need: Need,
    height: u16,
}

/// An area for each request, or `None` where there is no room. The first request and the focused one
/// always get some.
pub fn arrange(area: Rect, requests: &[Request<'_>], left_wants: u16, focus: usize) -> Vec<Option<Rect>> {
    let alone = |zone: Zone| requests.iter().all(|request| request.zone != zone);
    let left = match area.width {
        width if width < NARROWEST_FOR_TWO || alone(Zone::Right) => width,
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
    fn width(&self, zone: Zone) -> u16 {
        match zone {
            Zone::Top => self.area.width,
            Zone::Right => self.area.width - self.left,
            Zone::Left | Zone::Either => self.left,
        }
    }

    /// The rows left in a zone, with each pane counted by `rows`.
    fn spare(&self, placed: &[Placed], zone: Zone, rows: fn(&Placed) -> u16) -> i32 {
        let used = |zone: Zone| {
            placed.iter().filter(|pane| pane.zone == zone).map(|pane| i32::from(rows(pane))).sum::<i32>()
        };
        let column = if zone == Zone::Top { used(Zone::Left).max(used(Zone::Right)) } else { used(zone) };
        i32::from(self.area.height) - used(Zone::Top) - column
    }

    /// Takes panes in order of rank for as long as their least heights fit.
    fn choose(&self, favourite: usize) -> Vec<Placed> {
        let mut order: Vec<usize> = (0..self.requests.len()).collect();
        let floats = |index: usize| self.requests[index].zone == Zone::Either;
        order
            .sort_by_key(|&index| (index != favourite, index != 0, self.requests[index].rank, floats(index)));
        let mut placed: Vec<Placed> = Vec::new();
        for index in order {
            let mut zones = match self.requests[index].zone {
                _ if self.left == self.area.width => vec![Zone::Left],
                Zone::Either => vec![Zone::Left, Zone::Right],
                zone => vec![zone],
            };
            // The fixed panes that are still to come count too.
            let claimed = |zone: Zone| -> i32 {
                let waiting = self
                    .requests
                    .iter()
                    .enumerate()
                    .filter(|(i, r)| r.zone == zone && placed.iter().all(|p| p.index != *i));
                waiting
                    .map(|(_, request)| i32::from((request.need)(self.width(zone).saturating_sub(2)).least))
                    .sum()
            };
            zones.sort_by_key(|&zone| {
                claimed(zone) - self.spare(&placed, zone, |pane| pane.need.wanted.min(pane.need.least + 12))
            });
            let fitting = zones.into_iter().find_map(|zone| {
                let need = (self.requests[index].need)(self.width(zone).saturating_sub(2));
                let height = if placed.is_empty() { need.least.min(self.area.height) } else { need.least };
                // A pane that can stand anywhere and matters little only takes rows that nobody wants.
                let modest = floats(index) && self.requests[index].rank == Rank::Extra && index != favourite;
                let rows: fn(&Placed) -> u16 =
                    if modest { |pane| pane.need.wanted } else { |pane| pane.height };
                (self.spare(&placed, zone, rows) >= height.into()).then_some(Placed {
                    index,
                    zone,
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
        let stretching = |pane: &Placed| if pane.zone == Zone::Top { 0 } else { pane.need.stride };
        // Rows that neither column has a use for go to the panes across the top.
        let any = |pane: &Placed| pane.need.stride;
        for stride_of in [wanting, stretching, any] {
            let mut grew = true;
            while std::mem::take(&mut grew) {
                for index in 0..placed.len() {
                    let stride = stride_of(&placed[index]);
                    if stride > 0
                        && self.spare(placed, placed[index].zone, |pane| pane.height) >= stride.into()
                    {
                        placed[index].height += stride;
                        grew = true;
                    }
                }
            }
        }
        for zone in [Zone::Left, Zone::Right] {
            let odd_rows = self.spare(placed, zone, |pane| pane.height).max(0) as u16;
            if let Some(last) = placed
                .iter_mut()
                .filter(|pane| pane.zone == zone)
                .max_by_key(|p| (p.need.stride == 0, p.index))
            {
                last.height += odd_rows;
            }
        }
    }

    fn areas(&self, mut placed: Vec<Placed>) -> Vec<Option<Rect>> {
        placed.sort_by_key(|pane| (pane.zone != Zone::Top, pane.index));
        let has_right = placed.iter().any(|pane| pane.zone == Zone::Right);
        let mut areas = vec![None; self.requests.len()];
        let (mut left_y, mut right_y) = (self.area.y, self.area.y);
        for Placed { index, zone, height, .. } in placed {
            let width = if has_right { self.width(zone) } else { self.area.width };
            let (x, y) =
                if zone == Zone::Right { (self.area.x + self.left, right_y) } else { (self.area.x, left_y) };
            areas[index] = Some(Rect { x, y, width, height });
            left_y += if zone == Zone::Right { 0 } else { height };
            right_y += if zone == Zone::Left { 0 } else { height };
        }
        areas
    }
}
