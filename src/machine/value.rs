//! The values of places and expressions.

use std::fmt::{self, Write};
use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{CATALOGUE, Problem};
use crate::text::excerpt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Value {
    #[default]
    Null,
    Bool(bool),
    Int(i128),
    Text(Rc<str>),
    List(Rc<[Value]>),
}

impl Value {
    /// The integers that are exact: every `i64` and every `u64`.
    pub const INTEGERS: RangeInclusive<i128> = i64::MIN as i128..=u64::MAX as i128;

    pub fn list<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    /// This value as an integer that a place with the given range can hold.
    pub fn integer_in(&self, range: RangeInclusive<i64>) -> Result<i64, Problem> {
        let (least, most) = (*range.start(), *range.end());
        match *self {
            Self::Int(number) if (least.into()..=most.into()).contains(&number) => Ok(number as i64),
            _ => Err(msg!("needs-integer", least = least, most = most, value = self.brief()).into()),
        }
    }

    /// The value as an expression spells it, cut short for a message.
    pub fn brief(&self) -> String {
        excerpt(&self.to_string())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => out.write_str("null"),
            Self::Bool(truth) => write!(out, "{truth}"),
            Self::Int(number) => write!(out, "{number}"),
            Self::Text(text) => {
                out.write_char('"')?;
                for character in text.chars() {
                    match character {
                        '\n' => out.write_str("\\n")?,
                        '\t' => out.write_str("\\t")?,
                        '\r' => out.write_str("\\r")?,
                        '"' | '\\' => write!(out, "\\{character}")?,
                        _ => out.write_char(character)?,
                    }
                }
                out.write_char('"')
            }
            Self::List(items) => {
                out.write_char('[')?;
                for (index, item) in items.iter().enumerate() {
                    write!(out, "{}{item}", if index == 0 { "" } else { ", " })?;
                }
                out.write_char(']')
            }
        }
    }
}

macro_rules! values_from {
    ($($source:ty),+ => |$item:ident| $value:expr) => {
        $(impl From<$source> for Value {
            fn from($item: $source) -> Self {
                $value
            }
        })+
    };
}

values_from!(u8, u32, u64, usize, i8, i32, i64 => |number| Self::Int(number as i128));
values_from!(&str, String => |text| Self::Text(text.into()));
values_from!(Rc<str> => |text| Self::Text(text));
values_from!(bool => |truth| Self::Bool(truth));

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
