//! Colours, and what is left of them on a terminal that has fewer.

use ratatui::style::Color;
use serde::Deserialize;

/// How many colours a terminal shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    None,
    Sixteen,
    Indexed,
    Full,
}

impl Depth {
    pub fn detect(variable: impl Fn(&str) -> String) -> Self {
        let term = variable("TERM");
        if !variable("NO_COLOR").is_empty() || term == "dumb" {
            Self::None
        } else if matches!(&*variable("COLORTERM"), "truecolor" | "24bit")
            || (cfg!(windows) && term.is_empty())
        {
            Self::Full
        } else if term.contains("256") {
            Self::Indexed
        } else {
            Self::Sixteen
        }
    }
}

pub type Rgb = [u8; 3];

/// The sixteen, as xterm draws them.
pub const NAMED: [(&str, Color, Rgb); 16] = [
    ("black", Color::Black, [0, 0, 0]),
    ("red", Color::Red, [205, 0, 0]),
    ("green", Color::Green, [0, 205, 0]),
    ("yellow", Color::Yellow, [205, 205, 0]),
    ("blue", Color::Blue, [0, 0, 238]),
    ("magenta", Color::Magenta, [205, 0, 205]),
    ("cyan", Color::Cyan, [0, 205, 205]),
    ("white", Color::Gray, [229, 229, 229]),
    ("bright-black", Color::DarkGray, [127, 127, 127]),
    ("bright-red", Color::LightRed, [255, 0, 0]),
    ("bright-green", Color::LightGreen, [0, 255, 0]),
    ("bright-yellow", Color::LightYellow, [255, 255, 0]),
    ("bright-blue", Color::LightBlue, [92, 92, 255]),
    ("bright-magenta", Color::LightMagenta, [255, 0, 255]),
    ("bright-cyan", Color::LightCyan, [0, 255, 255]),
    ("bright-white", Color::White, [255, 255, 255]),
];

/// `"#rrggbb"`, one of the sixteen names, or `"default"`.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "String")]
pub struct Colour(Color);

impl TryFrom<String> for Colour {
    type Error = String;

    /// The error is the text itself, for the caller to put into the user's language.
    fn try_from(text: String) -> Result<Self, String> {
        let name = text.trim().to_lowercase();
        let digits = name.strip_prefix('#').filter(|digits| digits.len() == 6 && !digits.starts_with('+'));
        let rgb = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).map(Color::from_u32);
        let named = NAMED.iter().find(|(known, ..)| *known == name).map(|&(_, colour, _)| colour);
        rgb.or(named).or((name == "default").then_some(Color::Reset)).map(Self).ok_or(text)
    }
}

impl Colour {
    pub fn at(self, depth: Depth) -> Color {
        let Color::Rgb(red, green, blue) = self.0 else {
            return if depth == Depth::None { Color::Reset } else { self.0 };
        };
        let distance = |other: Rgb| -> u32 {
            other.into_iter().zip([red, green, blue]).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
        };
        let nearest = match depth {
            Depth::None => None,
            Depth::Sixteen => {
                NAMED.iter().min_by_key(|(.., rgb)| distance(*rgb)).map(|&(_, colour, _)| colour)
            }
            Depth::Indexed => (16..=255).min_by_key(|&index| distance(indexed(index))).map(Color::Indexed),
            Depth::Full => Some(self.0),
        };
        nearest.unwrap_or(Color::Reset)
    }
}

/// `None` for the terminal's own default.
pub fn rgb_of(colour: Color) -> Option<Rgb> {
    match colour {
        Color::Rgb(red, green, blue) => Some([red, green, blue]),
        Color::Indexed(index) => Some(indexed(index)),
        _ => NAMED.iter().find(|(_, named, _)| *named == colour).map(|&(.., rgb)| rgb),
    }
}

pub fn rgb_at([red, green, blue]: Rgb, depth: Depth) -> Color {
    Colour(Color::Rgb(red, green, blue)).at(depth)
}

/// A colour of the 256 past the first sixteen: a cube of six levels, then greys.
pub fn indexed(index: u8) -> Rgb {
    match index.saturating_sub(16) {
        cube @ 0..216 => {
            [cube / 36, cube / 6 % 6, cube % 6].map(|level| if level == 0 { 0 } else { 55 + 40 * level })
        }
        grey => [8 + 10 * (grey - 216); 3],
    }
}
