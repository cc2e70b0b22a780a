//! Keys: their names, and what they mean on a Russian layout.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    pub code: KeyCode,
    pub modifiers: KeyModifiers,
}

const NAMED: [(&str, KeyCode); 15] = [
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
    ("PgUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("Enter", KeyCode::Enter),
    ("Esc", KeyCode::Esc),
    ("Tab", KeyCode::Tab),
    ("Space", KeyCode::Char(' ')),
    ("Backspace", KeyCode::Backspace),
    ("Del", KeyCode::Delete),
    ("Ins", KeyCode::Insert),
];

const MODIFIERS: [(&str, KeyModifiers); 3] =
    [("Ctrl+", KeyModifiers::CONTROL), ("Alt+", KeyModifiers::ALT), ("Shift+", KeyModifiers::SHIFT)];

impl Key {
    /// The key as a binding sees it: by its place on a QWERTY keyboard, with Shift folded into letters.
    pub fn of(event: KeyEvent) -> Self {
        let mut modifiers =
            event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT | KeyModifiers::SHIFT);
        let code = match event.code {
            KeyCode::BackTab => {
                modifiers |= KeyModifiers::SHIFT;
                KeyCode::Tab
            }
            KeyCode::Char(character) => {
                modifiers -= KeyModifiers::SHIFT;
                let latin = on_qwerty(character);
                KeyCode::Char(if modifiers.is_empty() { latin } else { latin.to_ascii_lowercase() })
            }
            code => code,
        };
        Self { code, modifiers }
    }

    /// Esc or Ctrl+C.
    pub fn cancels(self) -> bool {
        self.code == KeyCode::Esc
            || (self.code, self.modifiers) == (KeyCode::Char('c'), KeyModifiers::CONTROL)
    }

    /// Reads a name such as `s`, `F5`, `Shift+Tab` or `Ctrl+S`.
    pub fn named(name: &str) -> Option<Self> {
        let (mut rest, mut modifiers) = (name, KeyModifiers::NONE);
        while let Some((prefix, modifier)) = MODIFIERS.iter().find(|(prefix, _)| {
            rest.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
        }) {
            (rest, modifiers) = (&rest[prefix.len()..], modifiers | *modifier);
        }
        let named = NAMED.iter().find(|(known, _)| known.eq_ignore_ascii_case(rest)).map(|&(_, code)| code);
        let function =
            || rest.strip_prefix(['F', 'f'])?.parse().ok().filter(|n| (1..=24).contains(n)).map(KeyCode::F);
        let shifted = |c: char| if modifiers == KeyModifiers::SHIFT { c.to_ascii_uppercase() } else { c };
        let code = named.or_else(function).or_else(|| rest.parse().ok().map(shifted).map(KeyCode::Char))?;
        Some(Self::of(KeyEvent::new(code, modifiers)))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (prefix, _) in MODIFIERS.iter().filter(|(_, modifier)| self.modifiers.contains(*modifier)) {
            out.write_str(prefix)?;
        }
        match (self.code, NAMED.iter().find(|(_, code)| *code == self.code)) {
            (_, Some((name, _))) if out.alternate() => out.write_str(name),
            (KeyCode::Left, _) => out.write_str("←"),
            (KeyCode::Right, _) => out.write_str("→"),
            (KeyCode::Up, _) => out.write_str("↑"),
            (KeyCode::Down, _) => out.write_str("↓"),
            (_, Some((name, _))) => out.write_str(name),
            (KeyCode::Char(character), _) if self.modifiers.is_empty() => write!(out, "{character}"),
            (KeyCode::Char(character), _) => write!(out, "{}", character.to_ascii_uppercase()),
            (other, _) => write!(out, "{other}"),
        }
    }
}

/// The character that a key types into a text field, if it types one.
pub fn typed(event: KeyEvent) -> Option<char> {
    let chord = event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT);
    // Windows reports AltGr as both.
    let types = chord.is_empty() || chord == KeyModifiers::CONTROL | KeyModifiers::ALT;
    event.code.as_char().filter(|character| types && !character.is_control())
}

/// The character that the same key gives on QWERTY, for a letter of the Russian layout.
pub fn on_qwerty(character: char) -> char {
    const RUSSIAN: &str = "ёйцукенгшщзхъфывапролджэячсмитьбюЁЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ";
    const QWERTY: &str = "`qwertyuiop[]asdfghjkl;'zxcvbnm,.~QWERTYUIOP{}ASDFGHJKL:\"ZXCVBNM<>";
    RUSSIAN
        .chars()
        .zip(QWERTY.chars())
        .find(|&(russian, _)| russian == character)
        .map_or(character, |pair| pair.1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn russian_letters_act_as_the_keys_that_they_are_on() {
        for (russian, latin) in
            [("ы", "s"), ("Ы", "S"), ("Ж", ":"), ("ю", "."), ("б", ","), ("Ctrl+ы", "ctrl+S")]
        {
            assert_eq!(Key::named(russian), Key::named(latin));
        }
    }

    #[test]
    fn names_read_back() {
        for name in ["s", "S", "+", "F", "F11", "Space", "Shift+Tab", "Ctrl+S", "Ctrl++", "Alt+Enter"] {
            assert_eq!(Key::named(name).unwrap().to_string(), name);
        }
        assert_eq!([Key::named("Ctrl+"), Key::named("F99"), Key::named("step")], [None; 3]);
    }
}
