//! Random programs that load, and often run for a while.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const OPERATIONS: &[&str] = &[
    "push_back_element_to_complex L1, a",
    "push_back_element_to_complex F2, 65",
    "insert_element_in_complex L1, 0, Q1",
    "pop_back_element_from_complex L1, b",
    "remove_element_from_complex F2, 0, L1[1]",
    "copy_complex L1, F2, 1, 0, 1",
    "swap_comp_el L1, 0, 1",
    "clear_complex F2",
    "write_complex F2",
    "read_complex F2",
    "call bump, a, L1, /, b",
    "call bump, 1, L1, /, a",
    "move L1[1], b",
    "add L1[0], a",
    "move Q1, 2",
    "move Q2, 2",
    "inc a",
    "sub b, 1",
    "mul a, 3, b",
    "mod a, 5",
    "xor a, unset",
    "swap a, b",
    "enumeration_1 2, a, b",
    "get_random b",
    "compare a, b\njump_lt 2",
    "realloc a, p",
    "move 1byte p[0], a",
    "reduce_complex L1",
    "remove_complex F2",
    "write_string \"я\\n\"",
];

pub fn programs() -> BoxedStrategy<String> {
    vec(select(OPERATIONS), 1..14)
        .prop_map(|body| {
            let start = "create_complex L1, 40\ncreate_complex F2, 40\ninsert_string_in_complex F2, \"abc\"\nmove a, 1\nmove b, 2\nalloc 8, p\nmove n, 20";
            let bump = "definition bump, x, L7, /, y\nadd y, x\npush_back_element_to_complex L7, y\ndec Q7";
            let fill = "push_back_element_to_complex L1, 1\n".repeat(3);
            format!("{bump}\ndefinition main\n{start}\n{fill}1:\n{}\n2:\ndec n\ncompare n, 0\njump_neq 1", body.join("\n"))
        })
        .boxed()
}
