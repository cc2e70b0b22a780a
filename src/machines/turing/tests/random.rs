//! Random programs in each notation.

use proptest::collection::vec;
use proptest::prelude::*;

pub fn conditions() -> BoxedStrategy<String> {
    let test = prop_oneof!["read [=!]= \"(a|b|blank|EOM|1)\"", "x < -?[0-3]"];
    test.prop_recursive(3, 8, 3, |inner| {
        prop_oneof![
            inner.clone().prop_map(|test| format!("not ({test})")),
            (inner.clone(), " (and|or|xor) ", inner).prop_map(|(left, joint, right)| left + &joint + &right),
        ]
    })
    .boxed()
}

pub fn structured() -> BoxedStrategy<String> {
    let block = |simple: &'static str| {
        let statement = simple.prop_recursive(3, 20, 4, |inner| {
            let body =
                || vec(inner.clone(), 0..4).prop_map(|statements| format!("{{ {} }}\n", statements.concat()));
            prop_oneof![
                ("if|while", conditions(), body())
                    .prop_map(|(keyword, test, body)| format!("{keyword} ({test}) {body}")),
                (conditions(), body(), body())
                    .prop_map(|(test, yes, no)| format!("if ({test}) {yes} else {no}")),
            ]
        });
        vec(statement, 0..7).prop_map(|statements| statements.concat())
    };
    let helper = block("(move_left|move_right|write \"(a|b|1|blank)\"|x\\+\\+|x--|x = -?[0-9]);[ \n]");
    let main =
        block("(move_left|move_right|move_right|write \"(a|b|1|blank)\"|x\\+\\+|x--|call p|call p);[ \n]");
    ("([ab1] ){0,5}", helper, main)
        .prop_map(|(tape, helper, main)| {
            format!(
                "Set_alphabet \"a b 1\"; Setup \"{tape}\";\nproc p() {{ {helper} }}\nproc main() {{ {main} }}"
            )
        })
        .boxed()
}

pub fn quintuples() -> BoxedStrategy<String> {
    let rule = "[0012*] [_01*] [_01*] [lrlr*] ([012*]|[012]|[012]|halt)(|||| !)\n";
    (vec(rule, 1..16), "[01_ *q]{0,8}")
        .prop_map(|(rules, tape)| format!("{}; $INITIAL_TAPE: {tape}", rules.concat()))
        .boxed()
}

pub fn beavers() -> BoxedStrategy<String> {
    prop_oneof![
        "([01][LR][AB]){2}_[01][LR][AB]([01][LR][ABZ]|---)",
        "(([012][LR][ABC]){3}_){2}([012][LR][ABCZ]){3}"
    ]
    .boxed()
}
