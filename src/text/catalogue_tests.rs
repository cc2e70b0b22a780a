//! Checks every catalogue in the source tree against its twin and against the code that uses it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_bundle::FluentResource;

use super::{Catalogue, Lang, Message};

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn source_files() -> Vec<PathBuf> {
    files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

fn catalogue_folders() -> Vec<PathBuf> {
    let english = source_files().into_iter().filter(|path| path.ends_with("en.ftl"));
    english.map(|path| path.parent().unwrap().to_owned()).collect()
}

/// Each message's id with the variables that it uses.
fn messages(path: &Path) -> BTreeMap<String, BTreeSet<String>> {
    let text = fs::read_to_string(path).unwrap();
    if let Err((_, errors)) = FluentResource::try_new(text.clone()) {
        panic!("{}: {:?}", path.display(), &text[errors[0].pos.start..][..60]);
    }
    let (mut found, mut id) = (BTreeMap::new(), String::new());
    for line in text.lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
        if line.starts_with(|c: char| c.is_ascii_lowercase()) {
            id = line.split(' ').next().unwrap().to_owned();
            assert!(found.insert(id.clone(), BTreeSet::new()).is_none(), "{id} is defined twice");
        }
        for rest in line.split("{ $").skip(1) {
            found.get_mut(&id).unwrap().insert(rest.split(' ').next().unwrap().to_owned());
        }
    }
    found
}

/// The Rust code that uses this folder's catalogue.
fn code_of(folder: &Path) -> String {
    let owned = |path: &PathBuf| path.ancestors().find(|up| up.join("en.ftl").exists()) == Some(folder);
    let rust = source_files().into_iter().filter(|path| path.extension().is_some_and(|e| e == "rs"));
    rust.filter(owned).map(|path| fs::read_to_string(path).unwrap()).collect()
}

#[test]
fn both_languages_have_the_same_messages_and_variables() {
    assert!(catalogue_folders().len() >= 5);
    for folder in catalogue_folders() {
        let (english, russian) = (messages(&folder.join("en.ftl")), messages(&folder.join("ru.ftl")));
        for id in english.keys().chain(russian.keys()) {
            assert_eq!(english.get(id), russian.get(id), "{id} in {}", folder.display());
        }
    }
}

#[test]
fn every_message_in_the_code_is_in_its_catalogue() {
    for folder in catalogue_folders() {
        let known = messages(&folder.join("en.ftl"));
        for call in code_of(&folder).split("msg!(").skip(1) {
            let Some(literal) = call.trim_start().strip_prefix('"') else { continue };
            let id = literal.split('"').next().unwrap();
            let variables = known.get(id).unwrap_or_else(|| panic!("{id} is not in {}", folder.display()));
            for variable in variables {
                assert!(call.contains(&format!("{variable} =")), "{id} is not given ${variable}");
            }
        }
    }
}

#[test]
fn every_hinted_message_has_its_hint() {
    for folder in catalogue_folders() {
        let known = messages(&folder.join("en.ftl"));
        let code: String = code_of(&folder).split_whitespace().collect();
        for call in code.split("hinted(msg!(\"").skip(1) {
            let hint = format!("{}-hint", call.split('"').next().unwrap());
            let variables = known.get(&hint).unwrap_or_else(|| panic!("{hint} is missing"));
            assert!(variables.iter().all(|variable| call.contains(&format!("{variable}="))), "{hint}");
        }
    }
}

#[test]
fn no_message_is_left_unused() {
    // The contract and the tables build these ids from a name.
    const BUILT: [&str; 8] =
        ["topic-", "option-", "sample-", "language-", "command-", "action-", "status-", "form-"];
    for folder in catalogue_folders() {
        let code = code_of(&folder);
        for id in messages(&folder.join("en.ftl")).keys() {
            let used = code.contains(&format!("\"{id}\""))
                || BUILT.iter().any(|prefix| id.starts_with(prefix))
                || id.split_once('-').is_some_and(|(head, _)| code.contains(&format!("\"{head}-{{")))
                || id.strip_suffix("-hint").is_some_and(|stem| code.contains(&format!("\"{stem}\"")))
                || id.starts_with("machine-");
            assert!(used, "{id} in {} is never used", folder.display());
        }
    }
}

#[test]
fn russian_plurals_follow_the_number() {
    static STEPS: Catalogue =
        Catalogue::new("", "n = { $n } { $n ->\n [one] шаг\n [few] шага\n *[many] шагов\n }");
    let words = [1, 3, 11, 21].map(|n| Message::new(&STEPS, "n").with("n", n).text(Lang::Ru));
    assert_eq!(words, ["1 шаг", "3 шага", "11 шагов", "21 шаг"]);
}
