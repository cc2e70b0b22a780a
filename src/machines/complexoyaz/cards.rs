//! Reference cards for the editor and the help.

use crate::machine::{Topic, topic};

pub const OPERATIONS: &[Topic] = &[
    topic("operands", "F1 L1 L1[i] Q1 S1", ""),
    topic("create", "create_complex L1, 8", "create_complex"),
    topic("remove", "remove_complex L1", "remove_complex reduce_complex clear_complex"),
    topic("push", "push_back_element_to_complex", "push_back_element_to_complex"),
    topic("pop", "pop_back_element_from_complex", "pop_back_element_from_complex"),
    topic("insert", "insert_element_in_complex", "insert_element_in_complex"),
    topic("take", "remove_element_from_complex", "remove_element_from_complex"),
    topic("string", "insert_string_in_complex", "insert_string_in_complex"),
    topic("copy", "copy_complex L1, L2, n, i, j", "copy_complex"),
    topic("console", "write_complex F1", "write_complex read_complex write_string"),
    topic("move", "move w, r", "move add sub mul div mod inc dec and or xor"),
    topic("compare", "compare a, b", "compare"),
    topic("jump", "jump_lt 1", "jump jump_eq jump_neq jump_lt jump_leq jump_gt jump_geq label"),
    topic("definition", "definition f, a, /, b", "definition"),
    topic("call", "call f, 5, /, x", "call"),
    topic("alloc", "alloc 16, p", "alloc realloc dealloc 8byte 1byte"),
];
