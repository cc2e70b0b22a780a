//! What is refused, and what is warned of.

use crate::debugger::testing::{diagnostics, session};

fn assert_first(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let found = diagnostics("a.cyaz", text, &[]);
        assert!(found.first().is_some_and(|first| first.starts_with(expected)), "{text}: {found:?}");
    }
}

#[test]
fn each_error_is_found_on_its_line() {
    assert_first(&[
        ("inc a\nmvoe a, 1", "2: error: there is no operation `mvoe`; did you mean `move`?"),
        ("move a,, 1", "1: error: `move` takes 2"),
        ("move a, 1,,", "1: error: `move` takes 2"),
        ("move а, 1", "1: error: `а` (U+0430) is a Cyrillic letter"),
        ("move a, -1", "1: error: `-1` is not a constant"),
        ("move a, 8byte L1[0]", "1: error: `L1` is not"),
        ("move a, G1[0]", "1: error: G1[…] is not supported"),
        ("swap a, Q1", "1: error: `Q1` cannot stand here"),
        ("write_string \"a\" b", "1: error: something follows"),
        ("definition f, F1, /, L1_struct", "1: error: the parameter `L1_struct` is repeated"),
        ("definition f, a, /, b, /", "1: error: `/` cannot stand here"),
        ("definition main\ncall f, 1\ndefinition f, 3", "3: error: `3` cannot stand here"),
        ("definition f\ndefinition f", "2: error: the subroutine `f` is already defined"),
        (
            "[{\"type\": \"cmd\", \"cmd\": \"inc\", \"args\": [\"a\"]},\n\n {\"type\": \"label\", \"name\": \"x\"}]",
            "2: error: labels with names",
        ),
        ("[{\"type\": \"cmd\", \"cmd\": \"move\", \"args\": [\"a, 1\"]}]", "1: error: `\"a, 1\"` is not"),
        ("[\n{\"type\": }]", "2: error: this is not well-formed JSON"),
    ]);
}

#[test]
fn each_lint_fires() {
    assert_first(&[
        ("move a, b", "1: warning: `b` is read but never set"),
        ("move a, Q3", "1: warning: complex 3 is used but never created"),
        ("create_complex L1, 1", "1: warning: L1 is created but never removed"),
        ("4:", "1: warning: no jump goes to label 4"),
        ("definition main\ndefinition f", "2: warning: the subroutine `f` is never called"),
        ("1:\njump 1\nset_min a", "3: warning: this can never run"),
        ("1:\njump_eq 1", "2: warning: no `compare`"),
        (
            "definition f, L1\n1:\ncompare 1, 2\nclear_complex L1\njump_eq 1",
            "5: warning: `clear_complex` makes comparisons",
        ),
        ("definition f, L1\nmove F1[0], 1", "2: warning: F1 and L1 are one complex"),
        ("definition main, L1\ncall f, L1\ndefinition f, F2", "2: warning: L1 is passed for F2"),
        ("alloc 8, p\ninc p", "2: warning: `p` holds an address"),
        ("write_string \"\"\nset_min cyaz_t1", "2: warning: lowerings overwrite `cyaz_t1`"),
        ("get_random a", "1: warning: the generator is never seeded"),
        ("definition f, L1\ncopy_complex L1, L1, 1, 0, 1", "2: warning: a copy within one complex"),
    ]);
}

#[test]
fn fresh_labels_avoid_even_the_largest() {
    let text =
        "definition main, L1\njump 18446744073709551615\n1:\nlabel 0xFFFFFFFFFFFFFFFF\nclear_complex L1";
    assert_eq!(session("a.cyaz", text).say("continue"), "halted 5 end");
}
