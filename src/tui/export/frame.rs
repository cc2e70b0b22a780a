//! A frame as an SVG picture.

use crate::tui::theme::rgb_of;
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const WIDTH: usize = 9;
const HEIGHT: usize = 19;

pub fn picture(buffer: &Buffer) -> String {
    let (width, height) = (usize::from(buffer.area.width) * WIDTH, usize::from(buffer.area.height) * HEIGHT);
    let (mut paper, mut ink) = (String::new(), String::new());
    let plain: Vec<Cell> = buffer.content.iter().map(resolved).collect();
    for (row, cells) in plain.chunks(buffer.area.width.into()).enumerate() {
        let y = row * HEIGHT;
        for (x, run) in runs(cells, |a, b| a.bg == b.bg) {
            let (length, fill) = (run.len() * WIDTH, colour(run[0].bg));
            paper += &format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{length}\" height=\"{HEIGHT}\" fill=\"{fill}\"/>\n"
            );
        }
        // A font's half blocks leave seams.
        for (x, run) in runs(cells, |a, b| (a.fg, a.symbol()) == (b.fg, b.symbol())) {
            if let Some((top, height)) = block(&run[0]) {
                paper += &format!(
                    "<path d=\"M{x} {y}m0 {top}h{0}v{height}h-{0}z\" fill=\"{1}\"/>\n",
                    run.len() * WIDTH,
                    colour(run[0].fg)
                );
            }
        }
        let alike = |a: &Cell, b: &Cell| {
            (a.fg, a.modifier, stroke(a).is_some()) == (b.fg, b.modifier, stroke(b).is_some())
        };
        for (x, run) in runs(cells, alike) {
            ink += &if stroke(&run[0]).is_some() { lines(x, y, run) } else { words(x, y, run) };
        }
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" \
         font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" font-size=\"15\">\n\
         <g shape-rendering=\"crispEdges\">\n{paper}</g>\n{ink}</svg>\n"
    )
}

/// A cell with the colours that a dark terminal would give it.
fn resolved(cell: &Cell) -> Cell {
    let [ink, paper] = [(cell.fg, [229; 3]), (cell.bg, [0; 3])]
        .map(|(colour, default)| rgb_of(colour).unwrap_or(default))
        .map(|[red, green, blue]| Color::Rgb(red, green, blue));
    let mut cell = cell.clone();
    (cell.fg, cell.bg) = if cell.modifier.contains(Modifier::REVERSED) { (paper, ink) } else { (ink, paper) };
    cell
}

/// Where a block character starts in its cell, and its height.
fn block(cell: &Cell) -> Option<(f32, f32)> {
    match cell.symbol() {
        "▀" => Some((0.0, 9.5)),
        "▄" => Some((9.5, 9.5)),
        "█" => Some((0.0, 19.0)),
        _ => None,
    }
}

/// Runs of alike cells, each with its x.
fn runs(cells: &[Cell], alike: impl Fn(&Cell, &Cell) -> bool) -> Vec<(usize, &[Cell])> {
    let mut x = 0;
    cells
        .chunk_by(alike)
        .map(|run| {
            x += run.len() * WIDTH;
            (x - run.len() * WIDTH, run)
        })
        .collect()
}

/// Each word is stretched to its cells, so that columns line up in any font.
fn words(left: usize, y: usize, run: &[Cell]) -> String {
    let weight = if run[0].modifier.contains(Modifier::BOLD) { r#" font-weight="bold""# } else { "" };
    let underline =
        if run[0].modifier.contains(Modifier::UNDERLINED) { r#" text-decoration="underline""# } else { "" };
    let word = |(x, word): (usize, &[Cell])| {
        let text: String = word.iter().map(Cell::symbol).collect();
        let text = super::escaped(&text);
        let (x, y, length, fill) = (left + x, y + 14, word.len() * WIDTH, colour(run[0].fg));
        format!(
            "<text x=\"{x}\" y=\"{y}\" textLength=\"{length}\" fill=\"{fill}\"{weight}{underline}>{text}</text>\n"
        )
    };
    let is_ink = |cell: &Cell| cell.symbol() != " " && block(cell).is_none();
    runs(run, |a, b| is_ink(a) == is_ink(b))
        .into_iter()
        .filter(|(_, piece)| is_ink(&piece[0]))
        .map(word)
        .collect()
}

/// A border's path from its cell's corner, and its weight. Fonts leave gaps between such characters.
fn stroke(cell: &Cell) -> Option<(&'static str, u8)> {
    const SHAPES: [(&str, &str); 6] = [
        ("─━", "m0 9.5h9"),
        ("│┃", "m4.5 0v19"),
        ("╭┏", "m4.5 19v-9.5h4.5"),
        ("╮┓", "m4.5 19v-9.5h-4.5"),
        ("╰┗", "m4.5 0v9.5h4.5"),
        ("╯┛", "m4.5 0v9.5h-4.5"),
    ];
    let (pair, path) =
        SHAPES.iter().find(|(pair, _)| !cell.symbol().is_empty() && pair.contains(cell.symbol()))?;
    Some((path, if pair.starts_with(cell.symbol()) { 1 } else { 2 }))
}

fn lines(left: usize, y: usize, run: &[Cell]) -> String {
    let shape = |(x, cells): (usize, &[Cell])| {
        let (path, weight) = stroke(&cells[0]).unwrap_or_default();
        let (x, path, ink) =
            (left + x, path.replace("h9", &format!("h{}", cells.len() * WIDTH)), colour(cells[0].fg));
        format!("<path d=\"M{x} {y}{path}\" fill=\"none\" stroke=\"{ink}\" stroke-width=\"{weight}\"/>\n")
    };
    runs(run, |a, b| a.symbol() == b.symbol() && "─━".contains(a.symbol())).into_iter().map(shape).collect()
}

fn colour(colour: Color) -> String {
    let Color::Rgb(red, green, blue) = colour else { return "none".into() };
    format!("#{red:02x}{green:02x}{blue:02x}")
}
