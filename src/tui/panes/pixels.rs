//! A picture in half blocks, two pixels a character, scaled to fit.

use std::ops::RangeInclusive;

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::{Pane, Subject, Window};
use crate::machine::{Pixels, Place};
use crate::tui::CATALOGUE;
use crate::tui::canvas::{Canvas, Target, clamp, row, skip, take};
use crate::tui::layout::Need;
use crate::tui::theme::{Depth, Rgb, Role, rgb_at};

pub struct PixelsPane<'a> {
    pub pixels: Pixels<'a>,
    pub depth: Depth,
}

/// So many `dots` of the pane show so many `pixels`; one of the two is 1.
#[derive(Clone, Copy)]
struct Scale {
    dots: usize,
    pixels: usize,
}

/// A character with a colour for each half; `None` lets the background through.
pub fn half_blocks(canvas: &mut Canvas<'_>, at: Rect, halves: [Option<Rgb>; 2], depth: Depth) {
    let is_bright = |rgb: &Rgb| rgb.iter().any(|&level| level > 127);
    let ink = |rgb: Rgb| Style::new().fg(rgb_at(rgb, depth));
    let (sign, style) = match halves.map(|half| half.filter(|rgb| depth != Depth::None || is_bright(rgb))) {
        [None, None] => return,
        [Some(top), None] => ("▀", ink(top)),
        [None, Some(bottom)] => ("▄", ink(bottom)),
        [Some(top), Some(_)] if depth == Depth::None => ("█", ink(top)),
        [Some(top), Some(bottom)] if top == bottom => (" ", Style::new().bg(rgb_at(top, depth))),
        [Some(top), Some(bottom)] => ("▀", ink(top).bg(rgb_at(bottom, depth))),
    };
    canvas.styled(at, sign, style);
}

impl PixelsPane<'_> {
    fn scale(&self, area: Rect) -> Scale {
        let (columns, rows) = (usize::from(area.width).max(1), 2 * usize::from(area.height).max(1));
        match (columns / self.pixels.width).min(rows / self.pixels.height) {
            0 => Scale {
                dots: 1,
                pixels: self.pixels.width.div_ceil(columns).max(self.pixels.height.div_ceil(rows)),
            },
            dots => Scale { dots, pixels: 1 },
        }
    }

    /// The pixel that stands for a dot. Of many, it is the one least like the picture's last, which is
    /// mostly the background: a thin line must not vanish from a picture that is shrunk.
    fn pixel_at(&self, scale: Scale, x: usize, y: usize) -> Option<usize> {
        const SAMPLES: usize = 12;
        let Pixels { width, height, colour, .. } = &self.pixels;
        let covered = |dot: usize, size: usize| {
            let first = dot / scale.dots * scale.pixels;
            (first..(first + scale.pixels).min(size)).step_by(scale.pixels.div_ceil(SAMPLES))
        };
        let background = colour(width * height - 1).unwrap_or_default();
        let contrast = |&index: &usize| -> Option<u32> {
            Some(colour(index)?.iter().zip(background).map(|(a, b)| u32::from(a.abs_diff(b))).sum())
        };
        covered(y, *height).flat_map(|y| covered(x, *width).map(move |x| y * width + x)).max_by_key(contrast)
    }
}

impl Pane for PixelsPane<'_> {
    fn need(&self, width: u16) -> Need {
        let shrunk = self.pixels.height.div_ceil(self.pixels.width.div_ceil(width.max(1).into()));
        Need::rows(shrunk.div_ceil(2).clamp(4, 16), 4).growing()
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut window: Window<'_>) {
        let (scale, Pixels { width, height, .. }) = (self.scale(window.inside), &self.pixels);
        if scale.pixels > 1 {
            window.top_edge = canvas.text(window.top_edge, &format!("1:{} ", scale.pixels), Role::Faint);
        }
        let caption = match window.selection.map(|index| index as usize) {
            Some(index) => msg!("pixel-at", x = index % width, y = index / width),
            None => self.pixels.caption.clone(),
        };
        window.caption(canvas, &canvas.say(&caption), Role::Key);
        (window.state.columns, window.state.rows) = (*width as i64, 8);
        let dots = |pixels: usize| (pixels * scale.dots).div_ceil(scale.pixels);
        let area = skip(window.inside, window.inside.width.saturating_sub(clamp(dots(*width))) / 2);
        let cell = |x: usize, line: usize| take(skip(row(area, line), clamp(x)), 1);
        for (line, x) in
            (0..dots(*height).div_ceil(2)).flat_map(|line| (0..dots(*width)).map(move |x| (line, x)))
        {
            let shown = [0, 1].map(|half| self.pixel_at(scale, x, 2 * line + half));
            half_blocks(canvas, cell(x, line), shown.map(|index| (self.pixels.colour)(index?)), self.depth);
            canvas.clickable(cell(x, line), Target::Item(window.id.clone(), shown[0].unwrap_or(0) as i64));
        }
        let marks = [
            (self.pixels.cursor, "+", Role::Current),
            (window.selection.map(|index| index as usize), "◆", Role::Selected),
        ];
        for (index, sign, role) in
            marks.into_iter().filter_map(|(index, sign, role)| Some((index?, sign, role)))
        {
            let middle = |pixel: usize| pixel * scale.dots / scale.pixels + scale.dots / 2;
            canvas.text(cell(middle(index % width), middle(index / width) / 2), sign, role);
        }
    }

    fn items(&self) -> RangeInclusive<i64> {
        0..=(self.pixels.width * self.pixels.height) as i64 - 1
    }

    fn subject(&self, item: i64) -> Option<Subject> {
        Some(Subject::Place(Place::cell(self.pixels.name, item)))
    }
}
