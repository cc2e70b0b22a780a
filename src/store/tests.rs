//! The fixtures are frozen: what a release has stored must open in every later one.

use std::path::Path;

use tempfile::TempDir;

use super::*;
use crate::text::Lang;

fn fixture<T: Stored>(name: &str) -> T {
    T::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)).unwrap()
}

fn with_settings(text: &str) -> (TempDir, Store) {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("settings.ron"), text).unwrap();
    let store = Store::at(folder.path());
    (folder, store)
}

#[test]
fn version_1_of_each_format_opens_whole() {
    let settings: Settings = fixture("settings-1.ron");
    assert_eq!(
        (settings.theme.as_deref(), settings.language, settings.ascii, settings.history_mib),
        (Some("light"), Some(Lang::Ru), Some(true), Some(16))
    );
    assert_eq!(settings.keys["step"], ["Right", "j"]);
    let memory: Memory = fixture("program-1.ron");
    let stop = |kind, line, expression: &str, enabled| StoredStop {
        kind,
        line,
        expression: Some(expression.into()),
        enabled,
    };
    assert_eq!(
        memory,
        Memory {
            version: 1,
            path: "/lab/сумма.c8".into(),
            options: vec!["tapes=4".into()],
            presets: vec!["tape1[0]=5".into()],
            input: Some("3\n".into()),
            stops: vec![
                stop(StopKind::Break, Some((2, "+$01".into())), "cell > 1", true),
                stop(StopKind::Watch, None, "cell", false),
                stop(StopKind::Invariant, None, "cell < 9", true)
            ],
        }
    );
    let draft: Draft = fixture("unsaved-1.ron");
    assert_eq!(
        draft,
        Draft {
            version: 1,
            path: Some("/lab/сумма.c8".into()),
            name: "сумма.c8".into(),
            language: "c8".into(),
            base: fingerprint(b"a"),
            text: "@01\n+$01 | один\n".into()
        }
    );
}

#[test]
fn broken_settings_give_their_line_and_the_defaults_and_are_never_overwritten() {
    for (text, expected) in [
        ("(\nversion: 1,\nthem: \"dark\")", ":3:5: there is no `them` here; did you mean `theme`?"),
        ("(version: 1,\n theme: dark)", ":2:9: a text in double quotes is needed"),
        ("(version: 1,\n theme: “dark”)", "typographic"),
        ("(version: 1,\nlanguage: \"fr\")", "`fr` is not a value"),
        ("(version: 1\ntheme: \"dark\")", ":2:1: "),
        ("(theme: \"dark\")", "`version` is missing"),
        ("(version: 2, colours: [Some(1)])", "a later tapescope"),
    ] {
        let (folder, store) = with_settings(text);
        let (settings, problem) = store.settings();
        assert_eq!(settings, Settings::default());
        let said = problem.unwrap().text(Lang::En);
        assert!(said.contains(expected), "{said}");
        assert!(store.keep_theme("light").is_err());
        assert_eq!(std::fs::read_to_string(folder.path().join("settings.ron")).unwrap(), text);
    }
}

#[test]
fn keeping_a_setting_keeps_the_users_comments() {
    let (folder, store) =
        with_settings("// my theme: \"x\" (mine)\n(version: 1, // yes\n theme: \"dark\") // end");
    store.keep_theme("light").unwrap();
    store.keep_language(Lang::Ru).unwrap();
    let expected =
        "// my theme: \"x\" (mine)\n(version: 1,\n    language: \"ru\", // yes\n theme: \"light\") // end";
    assert_eq!(std::fs::read_to_string(folder.path().join("settings.ron")).unwrap(), expected);
}

#[test]
fn a_draft_is_an_orphan_only_when_its_window_is_gone() {
    let (_folder, store) = with_settings("");
    let (mut keeper, draft) = (store.keeper(), fixture::<Draft>("unsaved-1.ron"));
    keeper.keep(&draft).unwrap();
    assert!(store.orphans().is_empty());
    drop(keeper);
    assert_eq!(store.orphans()[0].draft, draft);
    store.orphans()[0].discard();
    assert!(store.orphans().is_empty());
}
