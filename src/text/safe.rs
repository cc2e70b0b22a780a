//! Keeps text from files and programs from acting on the terminal.

/// Control characters, and the marks that reorder or break a line.
pub fn is_unprintable(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// It shows as nothing, or as a plain space that it is not.
pub fn is_invisible(character: char) -> bool {
    let has_no_width = unicode_width::UnicodeWidthChar::width(character) == Some(0);
    !matches!(character, ' ' | '\t' | '\n')
        && (character.is_whitespace() || is_unprintable(character) || has_no_width)
}

pub fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

/// The character itself, or a visible stand-in one column wide.
pub fn printable_char(character: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match character {
        '\0'..='\x1F' => char::from_u32(CONTROL_PICTURES + u32::from(character)).unwrap_or('?'),
        '\x7F' => '␡',
        _ if is_unprintable(character) => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

/// The text as one harmless line.
pub fn printable(text: &str) -> String {
    text.chars().map(printable_char).collect()
}

/// The text made harmless, with its line feeds and tabs kept.
pub fn printable_lines(text: &str) -> String {
    text.chars().map(|c| if matches!(c, '\n' | '\t') { c } else { printable_char(c) }).collect()
}

/// The start of a user's word, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_sequences_become_visible() {
        assert_eq!(printable("\x1b[2J\u{9b}1m\u{202e}я\n"), "␛[2J�1m�я␊");
        assert_eq!(printable_lines("a\tb\r\n\x07"), "a\tb␍\n␇");
    }

    #[test]
    fn excerpts_cut_between_characters() {
        assert_eq!(excerpt(&"я".repeat(41)), format!("{}…", "я".repeat(40)));
        assert_eq!(excerpt("short"), "short");
    }
}
