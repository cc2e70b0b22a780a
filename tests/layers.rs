//! Imports run one way, as `docs/architecture.md` says.
#![allow(clippy::unwrap_used)]

use std::path::{Path, PathBuf};

fn entries(folder: &Path) -> Vec<PathBuf> {
    folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// The code of a folder, without its tests.
fn code(path: &Path) -> String {
    let name = path.file_name().unwrap().to_string_lossy();
    if name.contains("test") || name.contains("suite") {
        String::new()
    } else if path.is_dir() {
        entries(path).iter().map(|entry| code(entry)).collect()
    } else {
        std::fs::read_to_string(path).unwrap().split("mod tests {").next().unwrap().to_lowercase()
    }
}

fn source(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder)
}

#[test]
fn lower_layers_do_not_reach_up_or_out() {
    let outside = ["crate::cli", "crate::tui", "ratatui", "crossterm"];
    let pure = [&outside[..], &["crate::files", "std::fs", "std::io"]].concat();
    for (folder, forbidden) in [
        ("text", [&pure[..], &["crate::machine", "crate::debugger"]].concat()),
        ("machine", [&pure[..], &["crate::machines", "crate::debugger"]].concat()),
        ("machines", [&pure[..], &["crate::debugger"]].concat()),
        ("debugger", [&pure[..], &["crate::machines"]].concat()),
        ("files", outside.to_vec()),
        ("store", [&outside[..], &["crate::teaching"]].concat()),
        ("teaching", outside.to_vec()),
        ("api", outside.to_vec()),
        ("tui", vec!["crate::cli", "serde_json"]),
    ] {
        let code = code(&source(folder));
        for name in forbidden {
            assert!(!code.contains(name), "{folder} uses {name}");
        }
    }
}

#[test]
fn the_shell_names_no_machine() {
    let machines: Vec<PathBuf> =
        entries(&source("machines")).into_iter().filter(|path| path.is_dir()).collect();
    assert!(!machines.is_empty());
    for folder in ["machine", "debugger", "files", "store", "teaching", "cli", "tui", "api"] {
        let code = code(&source(folder));
        for machine in machines.iter().map(|path| path.file_name().unwrap().to_str().unwrap()) {
            assert!(
                !code.split(|c: char| !c.is_alphanumeric()).any(|word| word == machine),
                "{folder} names {machine}"
            );
        }
    }
}
