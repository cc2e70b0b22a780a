//! Random programs that load.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

pub fn programs() -> BoxedStrategy<String> {
    let number = || select(&["i", "i", "j", "0", "1", "2", "3", "10", "x"][..]);
    let string = || select(&["x", "y", "x", "i", "Const(a)", "Const(я b)", "⊖", "97", "i_Program"][..]);
    let text = prop_oneof![
        select(&["Const(abc)", "Const()", "Const(a)", "12", "0"][..]).prop_map(String::from),
        (select(&["Value", "Chr"][..]), string()).prop_map(|(name, x)| format!("{name}({x})")),
        (string(), number()).prop_map(|(x, i)| format!("from({x}, {i})")),
        (string(), number(), number()).prop_map(|(x, i, n)| format!("str({x}, {i}, {n})")),
    ];
    let count = prop_oneof![
        (select(&["Next", "Previous"][..]), number()).prop_map(|(name, m)| format!("{name}({m})")),
        string().prop_map(|x| format!("len({x})")),
        (string(), string()).prop_map(|(x, y)| format!("Comp({x}, {y})")),
    ];
    let command = prop_oneof![
        5 => (select(&["x", "y", "Out"][..]), select(&["", "()", "()", "(i)", "(2)"][..]), text).prop_map(|(target, index, right)| format!("{target}{index} = {right}; ")),
        3 => (select(&["i", "j", "x"][..]), count).prop_map(|(target, right)| format!("{target} = {right};\n")),
        2 => select(&["[a];\n", "[abc]; ", "goto x;\n", "goto y; ", "goto Const(a);\n"][..]).prop_map(String::from),
    ];
    (vec(command, 1..9), select(&[".;", ".;", ".;", ""][..]))
        .prop_map(|(commands, end)| format!("i = 1; j = 2; x = 3;\n{}{end}", commands.concat()))
        .boxed()
}

/// The built-in file, with a line or two of the paper's in place of ours.
pub fn handlers() -> BoxedStrategy<String> {
    select(&["2", "13", "17", "18"][..])
        .prop_map(|number| {
            super::super::smau::BUILT_IN
                .replace(&format!("\n+{number} "), "\n// ")
                .replace(&format!("\n-{number} "), "\n")
        })
        .boxed()
}
