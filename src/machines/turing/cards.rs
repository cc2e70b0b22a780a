//! Reference cards for the editor and the help.

use crate::machine::{Topic, topic};

pub const STRUCTURED: &[Topic] = &[
    topic("alphabet", "Set_alphabet \"a b\";", "Set_alphabet"),
    topic("setup", "Setup \"a a b\";", "Setup"),
    topic("proc", "proc main() {…}", "proc"),
    topic("call", "call name;", "call"),
    topic("left", "move_left;", "move_left"),
    topic("right", "move_right;", "move_right"),
    topic("write", "write \"a\";", "write"),
    topic("x", "x = 5; x++; x--;", "x"),
    topic("while", "while (…) {…}", "while"),
    topic("if", "if (…) {…} else {…}", "if else"),
    topic("read", "read == \"a\"", "read"),
    topic("less", "x < 5", "<"),
    topic("joints", "not and xor or", "not and xor or"),
    topic("slashes", "// …  /* … */", "/* */"),
];

pub const QUINTUPLES: &[Topic] = &[
    topic("rule", "0 a b r next", ""),
    topic("direction", "l r *", "l r L R"),
    topic("blank", "_", "_"),
    topic("star", "*", "*"),
    topic("halting", "0 … halt", "halt"),
    topic("mark", "!", "!"),
    topic("initial", "; $INITIAL_TAPE: ab", ";"),
];

pub const BEAVER: &[Topic] = &[
    topic("entry", "1RB", ""),
    topic("rows", "1RB1LB_1LA1RZ", ";"),
    topic("no-row", "Z", "Z"),
    topic("dashes", "---", "---"),
];
