//! Reference cards for the editor and the help.

use crate::machine::{Topic, topic};

pub const CLINGY8: &[Topic] = &[
    topic("tape", "@01", "@"),
    topic("cell", ":05", ":"),
    topic("add", "+$01 +:01 +&01", "+ +$ +: +&"),
    topic("subtract", "-$01 -:01 -&01", "- -$ -: -&"),
    topic("load", "?$01 ?:01 ?&01", "? ?$ ?: ?&"),
    topic("which-tape", "?@", "?@"),
    topic("store", "!:01 !&01", "! !: !&"),
    topic("swap", "~:01 ~&01", "~ ~: ~&"),
    topic("loop", "[ … ]", "[ ]"),
    topic("halt", ".", "."),
    topic("output", "@02 :00  :01", "@02"),
    topic("input", "@02 ?:03 ?:02", "@02?:03"),
    topic("comment", "| …", "|"),
];
