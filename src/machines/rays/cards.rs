//! Reference cards for the editor and the help.

use crate::machine::{Topic, topic};

pub const COMMANDS: &[Topic] = &[
    topic("assign", "x = …;", "="),
    topic("append", "x() = …; x(i) = …;", "()"),
    topic("const", "Const(text) 120", "Const"),
    topic("value", "Value(x)", "Value"),
    topic("len", "len(x)", "len"),
    topic("str", "str(x, i, n)", "str"),
    topic("from", "from(x, i)", "from"),
    topic("comp", "Comp(x, y)", "Comp"),
    topic("next", "Next(m) Previous(m)", "Next Previous"),
    topic("chr", "Chr(m)", "Chr"),
    topic("label", "[name];", "["),
    topic("goto", "goto x;", "goto"),
    topic("stop", ".;", "."),
];

pub const HANDLERS: &[Topic] = &[
    topic("declare", "message A B", "message sweep state register ray"),
    topic("on", "on cell A if rv == 0", "on"),
    topic("send", "send 0 next A rv", "send"),
    topic("wait", "wait 0", "wait"),
    topic("fault", "fault \"text\"", "fault"),
    topic("mode", "setmode si", "setmode"),
    topic("rom", "rom name", "rom call goto"),
    topic("slow", "read R @X rv", "read write fill"),
    topic("erratum", "+7 -7", ""),
];
