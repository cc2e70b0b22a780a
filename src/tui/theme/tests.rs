//! Every theme can be read, and a user's file changes only what it names.

use std::path::Path;

use ratatui::style::{Color, Modifier, Style};

use super::colour::{NAMED, Rgb, indexed};
use super::{BUILT_IN, Depth, Role, Theme, Themes};
use crate::text::Lang;

/// WCAG's ratio, from 1 to 21.
fn contrast(a: Rgb, b: Rgb) -> f64 {
    let linear = |channel: u8| match f64::from(channel) / 255.0 {
        dim @ ..0.04045 => dim / 12.92,
        bright => ((bright + 0.055) / 1.055).powf(2.4),
    };
    let [a, b] = [a, b].map(|[red, green, blue]| {
        0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05
    });
    a.max(b) / a.min(b)
}

fn rgb(colour: Option<Color>, default: Rgb) -> Rgb {
    match colour {
        Some(Color::Rgb(red, green, blue)) => [red, green, blue],
        Some(Color::Indexed(index)) => indexed(index),
        other => NAMED.iter().find(|(_, named, _)| Some(*named) == other).map_or(default, |named| named.2),
    }
}

/// Each ink on each paper that it is drawn on.
fn pairs(theme: &Theme) -> Vec<(String, Style)> {
    use Role::*;
    let text = theme.style(Text);
    let inks = [Text, Faint, Focus, Title, Key, Good, Warning, Error, Mark]
        .map(|role| (format!("{role:?}"), theme.style(role)));
    let inks: Vec<(String, Style)> = inks.into_iter().chain(theme.syntax.clone()).collect();
    let papers = [Text, Bar, CurrentLine, Cell, System].into_iter();
    let tinted = papers.flat_map(|paper| {
        inks.iter().map(move |(name, ink)| {
            (format!("{name} on {paper:?}"), text.patch(theme.style(paper)).patch(*ink))
        })
    });
    tinted
        .chain(
            [Current, Written, Read, Broken, Selected, Found]
                .map(|role| (format!("{role:?}"), text.patch(theme.style(role)))),
        )
        .collect()
}

#[test]
fn text_stands_out_in_every_theme_on_dark_and_light_terminals() {
    let mut faint = Vec::new();
    for (name, depth) in BUILT_IN
        .iter()
        .flat_map(|&(name, _)| [Depth::Full, Depth::Indexed, Depth::Sixteen].map(|depth| (name, depth)))
    {
        // The sixteen are the terminal's to tune; they are measured as xterm has them.
        let least = match (name, depth) {
            ("terminal", _) | (_, Depth::Sixteen) => 1.9,
            ("contrast", _) => 5.5,
            (_, Depth::Indexed) => 3.8,
            _ => 4.5,
        };
        for (what, style) in pairs(&Theme::built_in(name, depth).unwrap()) {
            for (ink, paper) in [([229; 3], [0; 3]), ([0; 3], [255; 3])] {
                let ratio = contrast(rgb(style.fg, ink), rgb(style.bg, paper));
                faint.extend((ratio < least).then(|| format!("{name} {depth:?} {what} {ratio:.1}")));
            }
        }
    }
    assert_eq!(faint, [""; 0]);
}

#[test]
fn a_users_file_overrides_just_what_it_names() {
    let themes =
        Themes { folder: Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures"), depth: Depth::Full };
    let (own, light) = (themes.load("theme-1").unwrap(), themes.load("light").unwrap());
    assert_eq!(
        own.style(Role::Current),
        Style::new().fg(light.style(Role::Current).fg.unwrap()).bg(Color::Rgb(0, 255, 0))
    );
    assert_eq!(
        own.style(Role::Error),
        Style::new()
            .fg(Color::LightRed)
            .add_modifier(Modifier::BOLD | Modifier::ITALIC | Modifier::UNDERLINED | Modifier::REVERSED)
    );
    assert_eq!(
        (own.style(Role::Text), own.syntax("keyword.other")),
        (light.style(Role::Text), light.syntax("keyword"))
    );
    assert_eq!(own.syntax("keyword.control.loop").fg, Some(Color::Reset));
    assert!(themes.load("ligth").unwrap_err().text(Lang::En).contains("did you mean `light`?"));
    assert_eq!(Themes { depth: Depth::None, ..themes }.load("dark").unwrap().name, "mono");
}
