//! The manual's tables of keys and commands are made from the command table.

use super::{keep_fresh, project_path};
use crate::debugger::{COMMANDS, Command};
use crate::text::Lang;
use crate::tui::actions::{ACTIONS, Keymap, Scope, Verb};

/// Replaces what stands between a page's two marker comments.
fn fill(page: &str, table: &str) {
    const MARKER: &str = "<!-- generated from the command table -->\n";
    const END: &str = "<!-- end of the generated part -->";
    let text = std::fs::read_to_string(project_path(page)).unwrap().replace("\r\n", "\n");
    let (before, after) = (text.split_once(MARKER).unwrap().0, text.split_once(END).unwrap().1);
    keep_fresh(page, &format!("{before}{MARKER}{table}{END}{after}"));
}

fn code<T: ToString>(words: impl IntoIterator<Item = T>) -> String {
    words
        .into_iter()
        .map(|word| format!("`{}`", word.to_string().replace('|', "\\|")))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn generated_tables_are_fresh() {
    let mut commands = String::from("| command | short | what it does |\n| --- | --- | --- |\n");
    for command in COMMANDS {
        let usage = code([command.usage().text(Lang::En)]);
        commands += &format!("| {usage} | {} | {} |\n", code(command.aliases), command.help().text(Lang::En));
    }
    fill("docs/debugger.md", &commands);

    let (mut keys, keymap) = (String::new(), Keymap::default());
    for scope in Scope::ALL {
        keys += &format!(
            "\n### {}\n\n| keys | action | name |\n| --- | --- | --- |\n",
            scope.title().text(Lang::En)
        );
        for action in ACTIONS.iter().filter(|action| action.scope == scope) {
            keys += &format!(
                "| {} | {} | `{}` |\n",
                code(keymap.keys(action.name)),
                action.help().text(Lang::En),
                action.name
            );
        }
    }
    fill("docs/keys.md", &(keys + "\n"));
}

#[test]
fn every_row_has_keys_that_parse_and_help_in_both_languages() {
    let keymap = Keymap::default();
    for action in ACTIONS {
        assert_ne!(action.help().text(Lang::En), action.help().text(Lang::Ru));
        assert_eq!(Command::find(action.name).is_some(), action.verb == Verb::Command, "{}", action.name);
        assert!(!keymap.keys(action.name).is_empty());
        for key in keymap.keys(action.name) {
            assert_eq!(
                keymap.action(key, &[action.scope]).unwrap().name,
                action.name,
                "{key} is bound twice"
            );
        }
    }
    for command in COMMANDS {
        assert_ne!(command.help().text(Lang::En), command.help().text(Lang::Ru));
        assert!(command.usage().text(Lang::Ru).starts_with(command.name));
    }
}
