//! Plain stand-ins for borders, arrows and marks, for a terminal or a font that lacks them.

use ratatui::buffer::Buffer;

const STAND_INS: [(&str, char); 20] = [
    ("╭╮╰╯┏┓┗┛", '+'),
    ("─−—–", '-'),
    ("━", '='),
    ("│┃", '|'),
    ("→▶›", '>'),
    ("←◀", '<'),
    ("↑▲", '^'),
    ("↓▼↵", 'v'),
    ("●•", '*'),
    ("○◇", 'o'),
    ("◆■▀▄█", '#'),
    ("✓", '+'),
    ("≠", '!'),
    ("✗", 'X'),
    ("◔", '?'),
    ("…", '~'),
    ("·", '.'),
    ("⊖", '~'),
    ("␣", '_'),
    ("«»", '"'),
];

/// Whether the environment says that the terminal is not in UTF-8. Silence means that it is.
pub fn is_needed(variable: impl Fn(&str) -> String) -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .map(&variable)
        .into_iter()
        .find(|value| !value.is_empty())
        .unwrap_or_default();
    let other_charset =
        locale.split_once('.').is_some_and(|(_, charset)| !charset.to_lowercase().starts_with("utf"));
    other_charset || matches!(&*variable("TERM"), "dumb" | "vt100" | "vt102" | "vt220")
}

pub fn simplify(buffer: &mut Buffer) {
    for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
        if let Some(&(_, plain)) = STAND_INS.iter().find(|(fancy, _)| fancy.contains(cell.symbol())) {
            cell.set_char(plain);
        }
    }
}
