//! The structured language: its meaning, its errors and its warnings.

use proptest::prelude::*;

use super::{machine, program, random, sample};
use crate::debugger::testing::{diagnostics, seeded_runner, session};
use crate::machine::{Console, Machine, Place, Traps};
use crate::machines::turing::Turing;
use crate::machines::turing::places::X;
use crate::machines::turing::structured::Action;

/// Runs the first statement from a value of x and a cell.
fn after_one_statement(start: &Turing, x: i64, head: i64) -> Turing {
    let (mut machine, mut traps) = (start.clone(), Traps::default());
    machine.write(Place::whole(X), &x.into()).unwrap();
    (machine.head, traps.statements) = (head, true);
    machine.run(&mut Console::default(), 1000, &traps);
    assert!(machine.at_statement());
    machine
}

#[test]
fn every_x_operation_is_right_for_every_value_from_every_cell() {
    let loaded = |body: &str| machine("tm", &program(body));
    let (up, down) = (loaded("x++;"), loaded("x--;"));
    for n in i8::MIN..=i8::MAX {
        let (assign, test) = (
            loaded(&format!("x = {n};")),
            loaded(&format!("if (x < {n})\n{{ write \"a\"; }} else\n{{ write \"b\"; }}")),
        );
        for head in (-10..=2).chain([40]) {
            for (start, x, expected) in
                [(&up, n, n.wrapping_add(1)), (&down, n, n.wrapping_sub(1)), (&assign, !n, n)]
            {
                let end = after_one_statement(start, x.into(), head);
                assert_eq!((end.x(), end.head, end.is_halted()), (Some(expected.into()), 0, true));
                assert_eq!([0, 1, 2].map(|cell| end.tape.get(cell)), [5, 6, 0]);
            }
        }
        for x in -128..=127_i64 {
            let end = after_one_statement(&test, x, (x + i64::from(n)).rem_euclid(13) - 10);
            assert_eq!(
                (end.x(), end.head, end.line()),
                (Some(x), 0, Some(if x < n.into() { 5 } else { 6 })),
                "{x} < {n}"
            );
        }
    }
}

#[test]
fn compiled_conditions_agree_with_evaluating_them() {
    use crate::machines::turing::structured::{Condition, Joint};
    fn evaluate(condition: &Condition, machine: &Turing, x: i64, head: &mut i64) -> bool {
        match condition {
            Condition::Read(symbol, _) => machine.tape.get(*head) == *symbol,
            Condition::Less(limit, _) => {
                *head = 0;
                x < i64::from(*limit)
            }
            Condition::Not(inner) => !evaluate(inner, machine, x, head),
            Condition::Chain(Joint::And, parts) => parts.iter().all(|part| evaluate(part, machine, x, head)),
            Condition::Chain(Joint::Or, parts) => parts.iter().any(|part| evaluate(part, machine, x, head)),
            Condition::Chain(Joint::Xor, parts) => {
                parts.iter().filter(|part| evaluate(part, machine, x, head)).count() % 2 == 1
            }
        }
    }
    let outcome =
        seeded_runner(1000).run(&(random::conditions(), -3..3_i64, -1..3_i64), |(text, x, first)| {
            let start =
                machine("tm", &program(&format!("if ({text})\n{{ write \"a\"; }} else\n{{ write \"b\"; }}")));
            let Action::Test { condition, .. } = &start.table.sites[0].statement.as_ref().unwrap().action
            else {
                unreachable!()
            };
            let mut head = first;
            let line = if evaluate(condition, &start, x, &mut head) { 5 } else { 6 };
            let end = after_one_statement(&start, x, first);
            prop_assert_eq!((end.line(), end.head), (Some(line), head));
            Ok(())
        });
    outcome.unwrap();
}

#[test]
fn and_binds_tighter_than_xor_and_xor_than_or() {
    for (condition, expected) in [
        ("T or T and F", "b"),
        ("T xor T and F", "b"),
        ("T or T xor T", "b"),
        ("F and T or T", "b"),
        ("not T and F", "a"),
        ("not not T", "b"),
    ] {
        let condition = condition.replace('T', "x < 1").replace('F', "x < 0");
        assert_eq!(
            session("a.tm", &program(&format!("if ({condition}) {{ write \"b\"; }}")))
                .say("continue\nprint read"),
            format!("\"{expected}\"")
        );
    }
}

#[test]
fn the_ripple_is_explained_step_by_step_and_as_a_whole() {
    let mut run = sample("overflow.tm");
    let mut told = Vec::new();
    run.say("step");
    for _ in 0..20 {
        run.say("stepi");
        told.push(run.explained());
    }
    assert_eq!(told[1], "the head finds \"EOM\" and steps onto the bit of weight 1");
    assert_eq!(told[8], "at weight 64, 1 + 1 leaves 0, and the carry goes left");
    assert_eq!(told[9], "at weight -128, 0 + 1 is 1, and the carry stops");
    assert_eq!(told[17], "the head passes EOM and ends at cell 0, as after every x operation");
    run.say("reverse-step");
    assert_eq!(
        run.explained_whole(),
        "127 + 1 = 128 does not fit in eight bits, so x wraps round to -128; the head is back at cell 0 after 18 steps"
    );
}

#[test]
fn calls_are_stepped_over_and_out_of_and_writes_are_found() {
    let mut run = sample("binary-increment.tm");
    assert_eq!(run.say("next\nprint [$line, head]"), "[17, 4]");
    assert_eq!(run.say("reverse-next\nstep 3\nfinish\nprint $line"), "17");
    let mut run = session("a.tm", &program("write \"a\";\nx = 1;\nx = 1;"));
    assert_eq!(run.say("continue\nlast-write tape[0]"), "paused 0");
    assert_eq!(run.say("goto end\nlast-write x\nprint [$line, head, phase]"), "[5, -2, \"bits\"]");
}

#[test]
fn idle_loops_hang_at_their_first_point() {
    let mut run = session("a.tm", &program("while (read != \"blank\") {\nmove_left; }"));
    assert_eq!(run.say("continue"), "hung 20 end");
    assert!(run.remark().contains("forever") && run.remark().contains("read != \"EOM\""));
    let through_a_test_of_x = "move_right;\nwhile (read == \"b\" and x < 0 or read == \"a\" or x < 1) { }";
    assert_eq!(
        session("a.tm", &program(through_a_test_of_x)).say("continue\nprint [$line, head, phase]"),
        "[5, 0, \"user\"]"
    );
    assert_eq!(
        session("a.tm", &program("while (read == \"a\") { write \"a\"; }")).say("stepi 500"),
        "paused 500"
    );
}

#[test]
fn errors_name_their_line_and_their_cure() {
    for (body, expected) in [
        ("y++;", "4: error: there is only one variable"),
        ("int y = 1;", "one variable"),
        ("write = 1;", "one variable"),
        ("if (y < 1) { move_left; }", "one variable"),
        ("x = 99999999999999999999999;", "-128..127"),
        ("x = x + 1;", "`x++;`"),
        ("if (x > 5) { move_left; }", "`not (x < 6)`"),
        ("if (x >= 5) { move_left; }", "`not (x < 5)`"),
        ("if (x <= 5) { move_left; }", "`x < 6`"),
        ("if (x == 5) { move_left; }", "`x < 6 and not (x < 5)`"),
        ("if (x != -5) { move_left; }", "`x < -5 or not (x < -4)`"),
        ("write \"EOM\";", "marker"),
        ("write \"1\";", "not in the alphabet"),
        ("call main;", "recursion needs a stack; "),
        ("call p; } proc p() {", "move it up"),
        ("move_rigth;", "did you mean `move_right`?"),
        ("move_left\nmove_left;", "5: error: a `;` is missing"),
        ("х++;", "Cyrillic"),
        ("write \"a;", "4: error: this text has no closing quote"),
        ("/*\n\n", "4: error: this comment never ends"),
        ("if (x < 1) { move_left;", "3: error: the file ends"),
        ("if (x < 1) {\ny++;", "5: error: there is only one"),
        ("while (x < 1) { x++; } else { x--; }", "follows no `if`"),
    ] {
        let found = diagnostics("a.tm", &program(body), &[]);
        assert!(
            found.len() == 1 && found[0].replace(" and this machine has none", "").contains(expected),
            "{body}: {found:?}"
        );
    }
    assert_eq!(diagnostics("a.tm", &program("y++;\nif (x > 1) { write \"c\"; }\nx = 200;"), &[]).len(), 4);
    assert!(
        diagnostics("a.tm", "\nSet_alphabet \"\";", &[])[0]
            .starts_with("1: error: there is no procedure `main`")
    );
}

#[test]
fn warnings_explain_where_x_sends_the_head() {
    for (body, expected) in [
        ("move_right;\nx++;", "4: warning: this move is lost"),
        (
            "while (x < 3) { x++; move_right; write \"a\"; }",
            "4: warning: this loop moves the head and uses x",
        ),
        ("if (x < 3 and\nread == \"a\") { x++; }", "5: warning: after a test of x this `read` sees cell 0"),
        ("if (x < -128) { x++; }", "never less"),
        ("while (read != \" \") { move_left; }", "read != \"EOM\""),
        ("if (x < 1) { }", "is empty"),
        ("} proc p() {", "never called"),
    ] {
        let found = diagnostics("a.tm", &program(body), &[]);
        assert!(found.len() == 1 && found[0].contains(expected), "{body}: {found:?}");
    }
    assert_eq!(diagnostics("a.tm", "Set_alphabet \"a\"; proc main() {}", &[]).len(), 2);
}

#[test]
fn large_programs_run_and_huge_ones_are_refused() {
    let nested =
        |depth: usize| program(&format!("{}x++;{}", "if (x < 1) {".repeat(depth), "}".repeat(depth)));
    let brackets = |depth: usize| {
        program(&format!(
            "if ({}x < 1{}) {{ x++; }}",
            "x < 0 xor not (x < 0 xor not (".repeat(depth / 2),
            ")".repeat(depth)
        ))
    };
    let symbols: String = (0..250).map(|number| format!("s{number} ")).collect();
    let calls: String = (1..2000)
        .map(|n| format!("proc p{n}() {{ if (read != \"s7\") {{ call p{}; }} }}\n", n - 1))
        .collect();
    for text in [
        nested(490),
        brackets(490),
        program(&format!("{} {{ x++; }}", "if (x < 0) { x--; } else ".repeat(3000))),
        format!(
            "Set_alphabet \"{symbols}\"; proc p0() {{ {} x++; }}\n{calls} proc main() {{ call p1999; }}",
            "x = 0;".repeat(20_000)
        ),
    ] {
        assert_eq!(session("a.tm", &text).say("continue\nprint x"), "1");
    }
    let doubling: String =
        (1..100).map(|n| format!("proc p{n}() {{ call p{0}; call p{0}; }} ", n - 1)).collect();
    for text in [
        nested(100_000),
        brackets(100_000),
        format!("Set_alphabet \"\"; Setup \"\"; proc p0() {{}} {doubling} proc main() {{ call p99; }}"),
    ] {
        assert!(diagnostics("a.tm", &text, &[])[0].contains("too large"));
    }
}
