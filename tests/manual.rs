//! Every command and program in the manual is run, and every link leads somewhere.
#![allow(clippy::unwrap_used)]

mod common;

use std::path::{Path, PathBuf};
use std::process::Command;

use common::Pty;
use common::folder::Folder;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const WITHOUT_A_SCREEN: [&str; 10] =
    ["run", "debug", "check", "build", "trace", "test", "export", "samples", "completions", "man"];

fn pages() -> Vec<(PathBuf, String)> {
    let docs = Path::new(ROOT).join("docs").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let paths = docs.chain(["README.md", "README.ru.md"].map(|name| Path::new(ROOT).join(name)));
    paths.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"))).collect()
}

fn tapescope(folder: &Folder, words: &[&str]) {
    let words = words.split(|&word| word == ">").next().unwrap();
    let in_checkout = |word: &&str| match word.starts_with("sample-programs/") {
        true => format!("{ROOT}/{word}"),
        false => word.to_string(),
    };
    let words: Vec<String> = words.iter().map(in_checkout).collect();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    if words.first().is_some_and(|word| WITHOUT_A_SCREEN.contains(word)) {
        let done = folder.call(&words, "");
        assert!(done.code == 0 && !done.stderr.contains("warning"), "{words:?}: {}", done.stderr);
    } else {
        let mut pty = Pty::start(folder.0.path(), &words);
        pty.until("a frame", |pty| pty.screen().alternate_screen() && pty.screen().contents().contains('╭'));
        assert_eq!(pty.send("\x11").exit_code(), 0, "{words:?}");
    }
}

fn shell_line(folder: &Folder, line: &str) {
    let words = shell_words::split(line).unwrap();
    match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["tapescope", rest @ ..] | ["cargo", "run", "--release", "--", rest @ ..] => tapescope(folder, rest),
        ["cargo", rest @ ..] if rest.starts_with(&["run", "--example"]) => {
            let mut cargo = Command::new(env!("CARGO"));
            let done =
                cargo.args(rest).current_dir(ROOT).env("TAPESCOPE_HOME", folder.0.path()).output().unwrap();
            assert!(done.status.success(), "{line}: {}", String::from_utf8_lossy(&done.stderr));
        }
        // These would run this very test, or take minutes.
        ["cargo", "test" | "bench" | "install", ..] | ["UPDATE=1", "cargo", "test", ..] => {}
        _ => panic!("no test runs `{line}`"),
    }
}

#[test]
fn commands_and_programs_run() {
    for (path, text) in pages() {
        let folder = Folder::with(&[]);
        for block in text.split("\n```").skip(1).step_by(2) {
            let (tag, body) = block.split_once('\n').unwrap();
            let save = |name: &str| {
                let file = folder.0.path().join(name);
                std::fs::create_dir_all(file.parent().unwrap()).unwrap();
                std::fs::write(file, body).unwrap();
            };
            match tag.split_once(' ').unwrap_or((tag, "")) {
                ("sh", _) => body.lines().for_each(|line| shell_line(&folder, line)),
                // The page's commands go on to use it.
                ("ron", name) => save(name),
                ("json", _) => assert!(serde_json::from_str::<serde_json::Value>(body).is_ok()),
                // Rust is run as a documentation test.
                ("text" | "rust", _) => {}
                ("", _) => panic!("a block in {} has no language", path.display()),
                (extension, _) => {
                    let name = format!("program.{extension}");
                    save(&name);
                    tapescope(&folder, &["run", &name]);
                }
            }
        }
    }
}

#[test]
fn links_lead_to_files() {
    for (path, text) in pages() {
        let targets = text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap());
        for target in targets.filter(|target| !target.starts_with("http")) {
            assert!(path.parent().unwrap().join(target).exists(), "{target} in {}", path.display());
        }
    }
}
