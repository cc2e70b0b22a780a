//! Every value of a handler is a text. Nearly all are one symbol or a name, and those are kept as numbers.

use std::cmp::Ordering;
use std::rc::Rc;

use rustc_hash::FxHashMap;

/// The empty text, one symbol, or a longer text that is known before the run. The first two kinds
/// compare as their texts do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Atom(u32);

const FIRST_NAME: u32 = char::MAX as u32 + 2;

impl Atom {
    pub const EMPTY: Self = Self(0);
    pub const ZERO: Self = Self::of('0');
    pub const ONE: Self = Self::of('1');

    pub const fn of(symbol: char) -> Self {
        Self(symbol as u32 + 1)
    }

    #[inline]
    pub fn symbol(self) -> Option<char> {
        char::from_u32(self.0.checked_sub(1)?)
    }

    /// It fits in a cell's register.
    #[inline]
    pub fn is_short(self) -> bool {
        self.0 < FIRST_NAME
    }

    #[inline]
    pub fn digit(self) -> Option<u32> {
        Some(self.0.wrapping_sub(Self::ZERO.0)).filter(|&digit| digit < 10)
    }
}

/// Equal texts have equal forms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Text {
    Atom(Atom),
    Long(Rc<String>),
}

#[derive(Default)]
pub struct Atoms {
    names: Vec<Rc<str>>,
    known: FxHashMap<Rc<str>, Atom>,
}

impl Atoms {
    pub fn find(&self, text: &str) -> Option<Atom> {
        if text.is_empty() {
            Some(Atom::EMPTY)
        } else {
            text.parse().ok().map(Atom::of).or_else(|| self.known.get(text).copied())
        }
    }

    pub fn add(&mut self, text: &str) -> Atom {
        self.find(text).unwrap_or_else(|| {
            let (name, atom): (Rc<str>, Atom) = (text.into(), Atom(FIRST_NAME + self.names.len() as u32));
            self.known.insert(Rc::clone(&name), atom);
            self.names.push(name);
            atom
        })
    }

    pub fn text(&self, text: String) -> Text {
        self.find(&text).map_or_else(|| Text::Long(Rc::new(text)), Text::Atom)
    }

    pub fn spell(&self, atom: Atom) -> String {
        if atom.is_short() {
            atom.symbol().map(String::from).unwrap_or_default()
        } else {
            self.names[(atom.0 - FIRST_NAME) as usize].to_string()
        }
    }

    pub fn string(&self, text: &Text) -> String {
        match text {
            Text::Atom(atom) => self.spell(*atom),
            Text::Long(long) => long.to_string(),
        }
    }

    pub fn order(&self, left: &Text, right: &Text) -> Ordering {
        self.string(left).cmp(&self.string(right))
    }
}
