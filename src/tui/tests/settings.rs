//! Settings, and what is remembered for a file.

use std::fs;

use super::Ide;
use crate::text::Lang;

fn with_settings(text: &str) -> Ide {
    let ide = Ide::sample("fibonacci.c8");
    fs::create_dir_all(ide.path(".store")).unwrap();
    fs::write(ide.path(".store/settings.ron"), text).unwrap();
    ide.restart(Some("fibonacci.c8"))
}

#[test]
fn run_settings_breakpoints_and_watches_are_remembered_for_the_file() {
    let mut ide = Ide::with("a.c8", "@02 :04 ?:03\n+:05\n!:00\n");
    ide.keys("o2<Enter>")
        .shows("from 3 to 256")
        .keys("<Backspace>4<Up>37\\n<Up>tape2[5] = 5; tape3[0]=1<Enter>");
    ide.keys(":break 3<Enter>:display cell<Enter>c").shows("cell = 42");
    fs::write(ide.path("a.c8"), format!("| moved down\n{}", ide.text())).unwrap();
    let mut ide = ide.restart(Some("a.c8"));
    ide.shows("run settings of its own")
        .keys("c")
        .shows("● 4 ▶")
        .shows("cell = 42")
        .keys("o")
        .shows("tape2[5]=5; tape3[0]=1");
}

#[test]
fn keys_can_be_rebound_and_a_wrong_entry_gives_its_line() {
    let mut ide = with_settings("(version: 1, keys: {\n\"step\": [\"j\", \"c\"],\n\"stpe\": [\"k\"] })");
    ide.shows("ron:3:1").shows("`step`?").keys("<Enter>").shows("j step").shows("F5 continue");
    assert_eq!(ide.keys("jcs").step(), 2);
    with_settings("(version: 1,\ntheme: )").shows("the defaults are used").shows(":2:");
}

#[test]
fn the_theme_and_the_language_are_switched_and_kept() {
    let mut ide = Ide::sample("fibonacci.c8");
    ide.keys("t").shows("theme: light").keys("l").shows("Программа");
    let settings = ide.app.store.settings().0;
    assert_eq!((settings.theme.as_deref(), settings.language), (Some("light"), Some(Lang::Ru)));
    assert_eq!(ide.restart(None).app.theme.name, "light");
}

#[test]
fn in_ascii_every_screen_is_ascii() {
    for sample in
        crate::files::Example::all().map(|example| example.sample).filter(|sample| sample.text.is_ascii())
    {
        let mut ide = Ide::sample(sample.file).sized(130, 40);
        ide.app.ascii = true;
        for keys in ["", "bss..", "?", "<Esc>h", "<Esc>e<End>", "<Ctrl+Q><Esc><Esc>o", "<Esc><Ctrl+O>"] {
            let screen = ide.keys(keys).screen();
            assert!(screen.is_ascii(), "{screen}");
        }
    }
}

#[test]
fn no_russian_text_of_ours_is_cut_at_80_by_24() {
    for example in crate::files::Example::all() {
        let mut ide = Ide::sample(example.sample.file).sized(80, 24).in_russian();
        let scenes = [
            "",
            "s",
            "ss.",
            "<Tab>",
            "<Esc>:goto 100000<Enter><Esc>",
            "o",
            "<Esc>?",
            "<Right>",
            "<Right>",
            "<Esc>e",
            "<Ctrl+R>",
            "<Esc>я<Ctrl+Q>",
            "<Esc><Ctrl+N>",
            "<Esc><Esc>m",
            "<PgDn>",
            "<PgDn>",
            "<PgDn>",
        ];
        for keys in scenes {
            let screen = ide.keys(keys).screen();
            let characters: Vec<char> = screen.chars().collect();
            let is_cut = |three: &[char]| {
                three[1] == '…' && ('а'..='я').contains(&three[0]) && " │┃╮┓╯┛\n".contains(three[2])
            };
            assert!(!characters.windows(3).any(is_cut), "{screen}");
        }
    }
}
