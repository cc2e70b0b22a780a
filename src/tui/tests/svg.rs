//! A frame as an SVG picture.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const WIDTH: usize = 9;
const HEIGHT: usize = 19;

pub fn picture(buffer: &Buffer) -> String {
    let (width, height) = (usize::from(buffer.area.width) * WIDTH, usize::from(buffer.area.height) * HEIGHT);
    let (mut paper, mut ink) = (String::new(), String::new());
    for (row, cells) in buffer.content.chunks(buffer.area.width.into()).enumerate() {
        let y = row * HEIGHT;
        for (x, run) in runs(cells, |a, b| a.bg == b.bg) {
            let (length, fill) = (run.len() * WIDTH, colour(run[0].bg));
            writeln!(paper, r#"<rect x="{x}" y="{y}" width="{length}" height="{HEIGHT}" fill="{fill}"/>"#)
                .unwrap();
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
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let (x, y, length, fill) = (left + x, y + 14, word.len() * WIDTH, colour(run[0].fg));
        format!(
            "<text x=\"{x}\" y=\"{y}\" textLength=\"{length}\" fill=\"{fill}\"{weight}{underline}>{text}</text>\n"
        )
    };
    let pieces = runs(run, |a, b| (a.symbol() == " ") == (b.symbol() == " ")).into_iter();
    pieces.filter(|(_, piece)| piece[0].symbol() != " ").map(word).collect()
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
        let (path, weight) = stroke(&cells[0]).unwrap();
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
