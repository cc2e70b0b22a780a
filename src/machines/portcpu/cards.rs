//! Reference cards for the editor and the help.

use crate::machine::{Topic, topic};

pub const BRAINFUCK: &[Topic] = &[
    topic("add", "+ -", "+ -"),
    topic("move", "< >", "< >"),
    topic("loop", "[ … ]", "[ ]"),
    topic("console", ". ,", ". ,"),
];

pub const EXTENDED: &[Topic] = &[
    topic("add", "+ -", "+ -"),
    topic("shift", "* /", "* /"),
    topic("bits", "& ^ z 0", "& ^ z 0"),
    topic("move", "< >", "< >"),
    topic("cells", "c d $", "c d $"),
    topic("loop", "[ … ]", "[ ]"),
    topic("console", ". ,", ". ,"),
    topic("user", "w r t s", "w r t s"),
    topic("cursor", "4 6 8 2 @", "4 6 8 2 @"),
    topic("pixel", "5 9", "5 9"),
    topic("macro", "# name # body #", "#"),
    topic("use", "%name%", "%"),
    topic("name", "'port-name:console:3'", "port-name"),
    topic("plug", "'dev[3]:num-console'", "dev"),
    topic("include", "## path #", "##"),
];

pub const ASSEMBLY: &[Topic] = &[
    topic("cur", "CUR[n]", "CUR"),
    topic("exchange", "READ WR", "READ WR"),
    topic("test", "TEST", "TEST"),
    topic("set", "SET", "SET"),
    topic("swap", "SWAP", "SWAP"),
    topic("count", "INC DEC ZER", "INC DEC ZER"),
    topic("shift", "LSH RSH", "LSH RSH"),
    topic("masks", "AND BND TZ", "AND BND TZ"),
    topic("load", "LDI[v]", "LDI"),
    topic("constant", "CWR[v]", "CWR"),
    topic("forward", "JZ[label]", "JZ"),
    topic("back", "JNZ[label]", "JNZ"),
    topic("data", "[v] ![v]", "!"),
    topic("const", "CONST n = v", "CONST"),
    topic("plug", ".device 0 num-console", ".device"),
    topic("code", ".code N", ".code"),
];
