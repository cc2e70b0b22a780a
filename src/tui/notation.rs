//! The ways in which a byte can be shown.

use super::CATALOGUE;
use crate::machine::Value;
use crate::text::Message;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Decimal,
    Hex,
    Binary,
    Character,
}

impl Notation {
    pub fn next(self) -> Self {
        match self {
            Self::Decimal => Self::Hex,
            Self::Hex => Self::Binary,
            Self::Binary => Self::Character,
            Self::Character => Self::Decimal,
        }
    }

    /// The one that is shown under a value in this one.
    pub fn second(self) -> Self {
        if self == Self::Decimal { Self::Hex } else { Self::Decimal }
    }

    pub fn name(self) -> Message {
        msg!(format!("notation-{}", format!("{self:?}").to_lowercase()))
    }

    /// The columns that any byte fits in.
    pub fn width(self) -> u16 {
        if self == Self::Binary { 8 } else { 4 }
    }

    /// A value as a cell or a register shows it: a text without quotes, and `??` for undefined.
    pub fn show(self, value: &Value) -> String {
        match (self, value) {
            (_, Value::Null) => "??".into(),
            (_, Value::Text(text)) => text.to_string(),
            (Self::Hex, Value::Int(number @ 0..)) => format!("0x{number:02X}"),
            (Self::Binary, Value::Int(number @ 0..)) => format!("{number:08b}"),
            (Self::Character, Value::Int(code @ 32..127)) => format!("'{}'", char::from(*code as u8)),
            (Self::Character, Value::Int(10)) => "'\\n'".into(),
            _ => value.to_string(),
        }
    }
}
