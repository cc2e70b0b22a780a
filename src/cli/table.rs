//! Rows of cells, as aligned text or as CSV.

use unicode_width::UnicodeWidthStr;

use crate::text::printable;

/// Without it a spreadsheet reads Cyrillic as the system's old code page.
pub const BYTE_ORDER_MARK: &str = "\u{FEFF}";

/// A cell that a spreadsheet would take for a formula gets an apostrophe before it.
pub fn csv_row(cells: &[String]) -> String {
    let field = |cell: &String| {
        let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@'])
            && cell.parse::<i128>().ok().is_none_or(|number| number.to_string() != *cell);
        let text = format!("{}{}", if is_formula { "'" } else { "" }, printable(cell));
        // Where the list separator is `;`, a formula could also begin after one.
        let text = [";=", ";+", ";-", ";@"]
            .into_iter()
            .fold(text, |text, start| text.replace(start, &format!("; {}", &start[1..])));
        if text.contains([',', '"', ';']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
    };
    cells.iter().map(field).collect::<Vec<String>>().join(",") + "\r\n"
}

pub fn widths(rows: &[Vec<String>]) -> Vec<usize> {
    const WIDEST: usize = 48;
    let widest = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| printable(cell).width())
            .max()
            .unwrap_or(0)
            .min(WIDEST)
    };
    (0..rows.first().map_or(0, Vec::len)).map(widest).collect()
}

pub fn text_row(cells: &[String], widths: &[usize]) -> String {
    let padded = cells
        .iter()
        .map(|cell| printable(cell))
        .zip(widths)
        .map(|(cell, width)| format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width()))));
    padded.collect::<Vec<String>>().join("  ").trim_end().to_owned()
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_cell_is_a_formula_or_a_control_sequence() {
        let cells =
            ["=1+1", " @x", "-5", "+5", "-5+A1", "a,\"b\"", "x;=y", "\x1b[2J\n", "Юля"].map(String::from);
        assert_eq!(
            super::csv_row(&cells),
            "'=1+1,' @x,-5,'+5,'-5+A1,\"a,\"\"b\"\"\",\"x; =y\",␛[2J␊,Юля\r\n"
        );
    }
}
