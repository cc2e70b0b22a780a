//! No size of window and no stream of events makes the IDE panic.

use crate::mutation_tests::{from_texts, is_placed};
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use proptest::prelude::*;
use proptest::sample::select;

use super::Ide;
use crate::debugger::testing::seeded_runner;
use crate::tui::actions::ACTIONS;

#[test]
fn every_screen_draws_at_every_size() {
    let scenes = [
        ("fibonacci.c8", "sssb<Tab>w"),
        ("fibonacci.c8", "?"),
        ("fibonacci.c8", ":dump<Enter>"),
        ("echo.c8", "cя界"),
        ("echo.c8", "<Tab>z:re"),
        ("palindrome.tm", "sssss<Tab>"),
        ("echo.c8", "e<End>界<Shift+Down>"),
        ("echo.c8", "e<Ctrl+R>e"),
        ("echo.c8", "e!<Ctrl+Q>"),
        ("echo.c8", "<Ctrl+O>"),
        ("echo.c8", "ox<Enter>"),
        ("echo.c8", "m<Down><Down>"),
        ("echo.c8", "m<Enter>"),
        ("busy-beaver-4.bb", "c<Tab>z"),
        ("busy-beaver-4.bb", "cDH"),
        ("fibonacci.c8", ":display tape1[1]<Enter>:bookmark a<Enter>cP"),
        ("fibonacci.c8", "m<Home><Enter>]"),
    ];
    let lengths = |most: u16| {
        (0..12).chain([15, 20, 24, 40, 63, 64, 80, 120, 150, 500]).filter(move |&length| length <= most)
    };
    for (sample, keys) in scenes {
        let mut ide = Ide::sample(sample);
        ide.keys(keys).app.settle();
        for size in lengths(500).flat_map(|columns| lengths(150).map(move |rows| (columns, rows))) {
            ide.size = size;
            assert_eq!(ide.buffer().content.len(), usize::from(size.0) * usize::from(size.1));
        }
    }
}

#[test]
fn every_pane_draws_at_every_narrow_width() {
    for sample in ["overflow.tm", "picture.bf-ext", "subsets.cyaz", "long-addition.si", "packet.si"] {
        let mut ide = Ide::sample(sample);
        ide.keys(":stepi 400<Enter>").settled();
        for _pane in 0..12 {
            ide.keys("<Tab>");
            for columns in 8..70 {
                ide.size = (columns, 14);
                assert!(!ide.screen().trim().is_empty());
            }
        }
    }
}

fn events() -> impl Strategy<Value = Event> {
    let keymap = crate::tui::actions::Keymap::default();
    let bound: Vec<KeyEvent> = ACTIONS
        .iter()
        .flat_map(|action| keymap.keys(action.name))
        .map(|key| KeyEvent::new(key.code, key.modifiers))
        .collect();
    use KeyCode::*;
    let plain = select(
        &[Up, Down, Left, Right, PageUp, PageDown, Home, End, Enter, Enter, Tab, Tab, Backspace, Delete, Esc]
            [..],
    );
    let modifiers =
        select(&[KeyModifiers::NONE, KeyModifiers::NONE, KeyModifiers::SHIFT, KeyModifiers::CONTROL][..]);
    let left = MouseButton::Left;
    let kinds = vec![
        MouseEventKind::Down(left),
        MouseEventKind::Down(left),
        MouseEventKind::Drag(left),
        MouseEventKind::Up(left),
        MouseEventKind::ScrollUp,
        MouseEventKind::ScrollDown,
    ];
    let mouse =
        |(kind, column, row)| Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE });
    prop_oneof![
        6 => select(bound).prop_map(Event::Key),
        6 => (plain, modifiers).prop_map(|(code, modifiers)| Event::Key(KeyEvent::new(code, modifiers))),
        3 => "[0-9a-z@:\\[\\]я界 ]".prop_map(|text| Event::Key(Char(text.chars().next().unwrap()).into())),
        4 => (select(kinds), 0..100_u16, 0..30_u16).prop_map(mouse),
        1 => "[a-z0-9я界\u{301}\t\r\n\x1b ]{0,12}".prop_map(Event::Paste),
        1 => prop_oneof![(0..130_u16, 0..40_u16), Just((100, 30))].prop_map(|(columns, rows)| Event::Resize(columns, rows)),
    ]
}

#[test]
fn random_keys_clicks_pastes_and_resizes_never_panic() {
    let samples: Vec<&str> =
        crate::machines::all().flat_map(|kind| kind.samples).map(|sample| sample.file).collect();
    let outcome = seeded_runner(40).run(
        &(select(samples), proptest::collection::vec(events(), 100..200)),
        |(sample, events)| {
            let mut ide = Ide::sample(sample);
            if events.len() % 2 == 0 {
                ide.keys("e");
            }
            for event in events {
                if let Event::Resize(columns, rows) = event {
                    ide.size = (columns, rows);
                }
                ide.app.handle(event);
                ide.app.tick(Instant::now() + Duration::from_millis(250));
                // The picker can walk out of the test's folder, and nothing there may be edited.
                if !ide
                    .app
                    .folder()
                    .canonicalize()
                    .is_ok_and(|folder| folder.starts_with(ide.path("").canonicalize().unwrap()))
                {
                    break;
                }
                prop_assert!(
                    ide.buffer().content.iter().all(|cell| !cell.symbol().contains(char::is_control))
                );
            }
            Ok(())
        },
    );
    outcome.unwrap();
}

#[test]
fn mutated_settings_themes_memories_and_drafts_leave_the_ide_usable() {
    let texts = (
        from_texts([include_str!("../../../tests/fixtures/settings-1.ron")]),
        from_texts([
            include_str!("../../../tests/fixtures/theme-1.ron"),
            include_str!("../../../themes/dark.ron"),
        ]),
        from_texts([include_str!("../../../tests/fixtures/program-1.ron")]),
        from_texts([include_str!("../../../tests/fixtures/unsaved-1.ron")]),
    );
    let outcome = seeded_runner(100).run(&texts, |(settings, theme, memory, draft)| {
        let mut ide = Ide::sample("fibonacci.c8");
        ide.keys("b").app.put_away();
        let (program, store) = (ide.path("fibonacci.c8").canonicalize().unwrap(), ide.path(".store"));
        let remembered = store.join("programs").read_dir().unwrap().next().unwrap().unwrap().path();
        let memory = memory.replace("\"/lab/сумма.c8\"", &format!("{program:?}"));
        let mut ide = ide.restart(None);
        for (path, text) in [
            (store.join("settings.ron"), &settings),
            (store.join("themes/light.ron"), &theme),
            (store.join("unsaved/1-1.ron"), &draft),
            (remembered, &memory),
        ] {
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, text).unwrap();
        }
        let name = store.join("settings.ron").display().to_string();
        ide.app.store.settings().1.iter().for_each(|problem| is_placed(problem, &name, &settings));
        ide.screen();
        let mut ide = ide.restart(Some("fibonacci.c8"));
        for keys in ["", "<Esc><Esc>t", "<Esc>ss"] {
            prop_assert!(!ide.keys(keys).screen().trim().is_empty());
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn escape_sequences_in_a_name_a_source_and_the_output_stay_text() {
    let name = if cfg!(unix) { "a\x1b]0;x\x07.c8" } else { "a.c8" };
    let mut ide = Ide::with(name, "| \x1b[2J\u{9b}1m\n@02 :01 ?$1B ?$5B ?$32 ?$4A ?$07\n");
    for keys in ["c", "e", "<Esc><Ctrl+O>", "<Esc>m"] {
        assert!(ide.keys(keys).buffer().content.iter().all(|cell| !cell.symbol().contains(char::is_control)));
        if keys == "c" {
            ide.shows("| ␛[2J").shows("␛[2J␇");
        }
    }
}
