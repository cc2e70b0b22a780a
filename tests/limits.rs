//! Oversized and deeply nested programs are refused in words, by the real binary.
#![allow(clippy::unwrap_used)]

mod common;

use common::folder::Folder;

fn refusal(name: &str, text: &str) -> String {
    let done = Folder::with(&[(name, text.as_bytes())]).call(&["check", name], "");
    assert_eq!(done.code, 2, "{name}: {}", done.stderr);
    done.stderr
}

#[test]
fn too_many_statements() {
    for (name, text) in [
        ("a.c8", ".".repeat(1_000_001)),
        ("a.si", ".;".repeat(1_000_001)),
        ("a.cyaz", format!("call f{}", ",a".repeat(4_000_000))),
    ] {
        assert!(refusal(name, &text).contains("more than 1000000 statements"), "{name}");
    }
}

#[test]
fn nesting_never_overflows_the_stack() {
    let deep = |unit: &str| unit.repeat(50_000);
    let main = "Set_alphabet \"a\";\nSetup \"a\";\nproc main() {";
    assert!(refusal("a.tm", &format!("{main}{}", deep("if (x < 1) {"))).contains("500 deep"));
    assert!(refusal("a.tm", &format!("{main} if {}", deep("("))).contains("500 deep"));
    assert!(refusal("a.c8", &deep("[")).contains("over a thousand more"));
    assert!(refusal("a.b", &deep("[")).contains("never closed"));
    assert!(refusal("a.si", &format!("a = {}", deep("Next("))).contains("cannot be an operand"));
    assert!(refusal("a.ron", &format!("(version: 1, stages: {}", deep("["))).contains("a.ron:1:"));
    let done = Folder::with(&[])
        .call(&["debug", "fibonacci"], &format!("print {}\nprint {}1", deep("("), deep("-")));
    assert_eq!((done.code, done.stderr.matches("error").count()), (2, 2), "{}", done.stderr);
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let lines = |line: fn(u32) -> String| (0..3000).map(line).collect::<String>();
    for (name, text) in [
        ("a.cyaz", lines(|n| format!("definition f\ncall g{n}\n"))),
        ("a.pasm", lines(|n| format!("JNZ[m{n}]\n"))),
        ("a.si", lines(|_| "a = ?;\n".into())),
        (
            "a.tm",
            format!(
                "Set_alphabet \"a\";\nSetup \"a\";\nproc main() {{{}}}",
                lines(|n| format!("call q{n};"))
            ),
        ),
    ] {
        assert!(refusal(name, &text).ends_with("… and over a thousand more\n"), "{name}");
    }
    assert_eq!(refusal("a.si", &"a = /#; ".repeat(3000)).matches("error").count(), 1);
}
