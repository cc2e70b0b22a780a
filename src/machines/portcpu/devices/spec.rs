//! How a device is written: `name:key=value:…`.

use std::fmt;
use std::ops::RangeInclusive;

use super::terminal::{Kind, Settings};
use crate::machine::Problem;
use crate::machines::portcpu::CATALOGUE;
use crate::machines::portcpu::code::EMPTY_CODE;
use crate::machines::portcpu::isa::LONGEST_CODE;
use crate::text::excerpt;

const NAMES: [&str; 7] =
    ["std-com", "std-cem", "byte-console", "ascii-console", "num-console", "utf8-console", "std-win"];
const MOST_CELLS: usize = 1 << 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Spec {
    Com { size: usize, code: u32 },
    Cem { main: usize, created: usize },
    Terminal(Settings),
    Screen { width: usize, height: usize },
}

/// What `byte-console` reads when the input is used up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EndOfInput {
    Gives(u8),
    Same,
    Hangs,
}

impl EndOfInput {
    const ALL: [(&str, Self); 4] =
        [("0", Self::Gives(0)), ("255", Self::Gives(255)), ("same", Self::Same), ("hang", Self::Hangs)];

    pub fn parse(text: &str) -> Result<Self, Problem> {
        let found = Self::ALL.into_iter().find(|(name, _)| *name == text).map(|(_, value)| value);
        found.ok_or_else(|| {
            msg!("bad-choice", key = "eof", choices = "0, 255, same, hang", value = excerpt(text)).into()
        })
    }

    fn name(self) -> &'static str {
        Self::ALL.into_iter().find(|(_, value)| *value == self).map_or("", |(name, _)| name)
    }
}

fn number(key: &str, value: &str, range: RangeInclusive<usize>) -> Result<usize, Problem> {
    let number = value.parse().ok().filter(|number| range.contains(number) && !value.starts_with('+'));
    number.ok_or_else(|| {
        msg!("bad-size", key = key, least = *range.start(), most = *range.end(), value = excerpt(value))
            .into()
    })
}

impl Spec {
    pub const COM: Self = Self::Com { size: LONGEST_CODE, code: EMPTY_CODE };
    pub const CEM: Self = Self::Cem { main: 65536, created: 65536 };

    pub fn console(kind: Kind) -> Self {
        Self::Terminal(Settings { kind, has_banners: false })
    }

    fn named(name: &str, end_of_input: EndOfInput) -> Option<Self> {
        Some(match name {
            "std-com" | "com" => Self::COM,
            "std-cem" | "cem" => Self::CEM,
            "byte-console" => Self::console(Kind::Bytes(end_of_input)),
            "ascii-console" => Self::console(Kind::Ascii),
            "num-console" => Self::console(Kind::Numbers { per_line: 10 }),
            "utf8-console" => Self::console(Kind::Utf8),
            "std-win" => Self::Screen { width: 500, height: 220 },
            _ => return None,
        })
    }

    pub fn name(&self) -> &'static str {
        NAMES[match self {
            Self::Com { .. } => 0,
            Self::Cem { .. } => 1,
            Self::Terminal(Settings { kind: Kind::Bytes(_), .. }) => 2,
            Self::Terminal(Settings { kind: Kind::Ascii, .. }) => 3,
            Self::Terminal(Settings { kind: Kind::Numbers { .. }, .. }) => 4,
            Self::Terminal(Settings { kind: Kind::Utf8, .. }) => 5,
            Self::Screen { .. } => 6,
        }]
    }

    /// An unknown key is only warned of.
    pub fn parse(
        text: &str,
        end_of_input: EndOfInput,
        mut warn: impl FnMut(Problem),
    ) -> Result<Self, Problem> {
        let mut parts = text.split(':');
        let name = parts.next().unwrap_or_default();
        let unknown = || {
            Problem::hinted(msg!("unknown-device", name = excerpt(name), known = NAMES.join(", ")))
                .suggest(name, NAMES)
        };
        let mut spec = Self::named(name, end_of_input).ok_or_else(unknown)?;
        for part in parts {
            let (key, value) = part
                .split_once('=')
                .ok_or_else(|| Problem::hinted(msg!("needs-key", part = excerpt(part))))?;
            match (&mut spec, key) {
                (Self::Com { size, .. }, "mem-sz") => *size = number(key, value, 1..=LONGEST_CODE)?,
                (Self::Cem { main, .. }, "mm-sz") => *main = number(key, value, 1..=MOST_CELLS)?,
                (Self::Cem { created, .. }, "am-sz") => *created = number(key, value, 4..=MOST_CELLS)?,
                (Self::Terminal(settings), "print-state") if matches!(value, "+" | "-") => {
                    settings.has_banners = value == "+"
                }
                (Self::Terminal(_), "print-state") => {
                    return Err(
                        msg!("bad-choice", key = key, choices = "+, -", value = excerpt(value)).into()
                    );
                }
                (Self::Terminal(Settings { kind: Kind::Bytes(end), .. }), "eof") => {
                    *end = EndOfInput::parse(value)?
                }
                (Self::Terminal(Settings { kind: Kind::Numbers { per_line }, .. }), "new-line") => {
                    *per_line = number(key, value, 0..=MOST_CELLS)?
                }
                (Self::Screen { width: side, .. }, "w") | (Self::Screen { height: side, .. }, "h") => {
                    *side = number(key, value, 1..=4096)?
                }
                (Self::Screen { .. }, "x+y") => {}
                _ => warn(msg!("unknown-key", key = excerpt(key), device = spec.name()).into()),
            }
        }
        Ok(spec)
    }

    fn keys(&self) -> Vec<String> {
        match *self {
            Self::Com { size, .. } => vec![format!("mem-sz={size}")],
            Self::Cem { main, created } => vec![format!("mm-sz={main}"), format!("am-sz={created}")],
            Self::Terminal(Settings { kind, has_banners }) => {
                let own = match kind {
                    Kind::Bytes(end) => Some(format!("eof={}", end.name())),
                    Kind::Numbers { per_line } => Some(format!("new-line={per_line}")),
                    Kind::Ascii | Kind::Utf8 => None,
                };
                own.into_iter().chain(has_banners.then(|| "print-state=+".into())).collect()
            }
            Self::Screen { width, height } => vec![format!("w={width}"), format!("h={height}")],
        }
    }
}

/// With the keys that differ from their defaults in assembly.
impl fmt::Display for Spec {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let defaults =
            Self::named(self.name(), EndOfInput::Hangs).map(|spec| spec.keys()).unwrap_or_default();
        out.write_str(self.name())?;
        self.keys().iter().filter(|key| !defaults.contains(key)).try_for_each(|key| write!(out, ":{key}"))
    }
}
