//! The diagram as an SVG picture, on white.

use std::collections::BTreeMap;

use super::escaped;
use crate::debugger::{Diagram, Survey};
use crate::text::Lang;
use crate::tui::CATALOGUE;
use crate::tui::canvas::grouped;
use crate::tui::panes::diagram::dots;

pub const COLUMNS: usize = 400;
pub const ROWS: usize = 300;

pub fn picture(survey: &Survey<Diagram>, title: &str, lang: Lang) -> String {
    const LEFT: usize = 130;
    const TOP: usize = 60;
    let (cells, stretch) = (survey.probe.cells(), survey.stretch);
    let columns = COLUMNS.min((cells.end - cells.start) as usize);
    let (across, down) = ((2 * COLUMNS / columns).min(40), (2 * ROWS / stretch.bins).min(24));
    let (right, bottom) = (LEFT + columns * across, TOP + stretch.bins * down);
    let mut paths: BTreeMap<[u8; 3], String> = BTreeMap::new();
    for (y, row) in survey.probe.rows.iter().enumerate() {
        let mut x = 0;
        for run in dots(row, &cells, columns, [255; 3]).chunk_by(PartialEq::eq) {
            run[0].into_iter().for_each(|colour| {
                *paths.entry(colour).or_default() += &format!("M{x} {y}h{0}v1h-{0}z", run.len())
            });
            x += run.len();
        }
    }
    let shapes: String = paths
        .iter()
        .map(|([red, green, blue], path)| {
            format!("<path fill=\"#{red:02x}{green:02x}{blue:02x}\" d=\"{path}\"/>\n")
        })
        .collect();
    let label = |x: usize, y: usize, anchor: &str, text: &str| {
        format!("<text x=\"{x}\" y=\"{y}\" text-anchor=\"{anchor}\">{}</text>\n", escaped(text))
    };
    let mut labels =
        label(LEFT, 24, "start", title) + &label(LEFT - 8, TOP - 10, "end", &msg!("axis-step").text(lang));
    labels += &(label(LEFT, TOP - 10, "start", &cells.start.to_string())
        + &label(right.max(LEFT + 60), TOP - 10, "end", &(cells.end - 1).to_string()));
    for row in (0..stretch.bins).rev().step_by(stretch.bins.div_ceil(6)) {
        labels +=
            &label(LEFT - 8, TOP + row * down + down / 2 + 5, "end", &grouped(stretch.step_of(row), lang));
    }
    let (width, height) = (right.max(LEFT + 400) + 20, bottom + 20);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" font-family=\"sans-serif\" font-size=\"14\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{labels}\
         <g transform=\"translate({LEFT} {TOP}) scale({across} {down})\" shape-rendering=\"crispEdges\">\n{shapes}</g>\n\
         <path d=\"M{LEFT} {TOP}H{right}V{bottom}H{LEFT}z\" fill=\"none\" stroke=\"#888\"/>\n</svg>\n"
    )
}
