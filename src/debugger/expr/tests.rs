use proptest::prelude::*;

use crate::debugger::testing::{seeded_runner, session};

fn value(expression: &str) -> String {
    session("a.c8", "@01 ?$05 :01 ?$07").say(&format!("c\nprint {expression}"))
}

#[test]
fn values_and_precedence() {
    for (expression, expected) in [
        ("1 + 2 * 3 - 4 / 2 % 3", "5"),
        ("1 << 2 + 1", "8"),
        ("1 | 2 ^ 3 & 5", "3"),
        ("1 < 2 == 2 < 3", "true"),
        ("10 - 3 - 2", "5"),
        ("-7 / 2", "-3"),
        ("-7 % 2", "-1"),
        ("-8 >> 1", "-4"),
        ("0x22 + 0b11 + 1_000", "1037"),
        ("!0 && !null || 1 / 0", "true"),
        ("false && 1 / 0", "false"),
        ("18446744073709551615", "18446744073709551615"),
        ("-9223372036854775808", "-9223372036854775808"),
        (r#""a\n\"\\" + 'я'"#, r#""a\n\"\\я""#),
        ("len(\"лента\") + len([1, [2, 3]])", "7"),
        ("\"abc\"[1] < \"c\"", "true"),
        ("[1, 2, 3][1..3]", "[2, 3]"),
        ("tape1[0..2] == [5, 7]", "true"),
        ("tape1[pptr - 1]", "5"),
        ("tape1[2..1]", "[]"),
        ("reg[0] == null", "true"),
        ("1 == \"1\"", "false"),
        ("[$step, $line, len(tape1)]", "[4, 1, 256]"),
    ] {
        assert_eq!(value(expression), expected, "{expression}");
    }
}

#[test]
fn errors_name_their_cause() {
    for (expression, expected) in [
        ("18446744073709551615 + 1", "overflow"),
        ("18446744073709551616", "overflow"),
        ("-9223372036854775809", "overflow"),
        ("18446744073709551615 * 18446744073709551615", "overflow"),
        ("3 << 1000", "overflow"),
        ("1 % 0", "division by zero"),
        ("reg[0] + 1", "`+` does not work on null"),
        ("tap1[0]", "did you mean `tape1`?"),
        ("cell = 1", "write `==`"),
        ("(1", "`)` is missing"),
        ("0A", "not a number"),
        ("“a”", "typographic"),
        ("tape1[0..9999999999]", "at most"),
        ("\"a\"[1]", "no item 1"),
    ] {
        let answer = value(expression);
        assert!(answer.starts_with("error") && answer.contains(expected), "{expression}: {answer}");
    }
}

#[test]
fn depth_is_limited_before_the_stack_is() {
    assert_eq!(value(&format!("{}1{}", "(".repeat(200), ")".repeat(200))), "1");
    for deep in ["(".repeat(100_000), "-".repeat(100_000), "[".repeat(100_000), "1+".repeat(100_000) + "1"] {
        assert!(value(&deep).contains("levels deep"));
    }
}

#[test]
fn random_commands_leave_the_session_usable() {
    let word = prop_oneof![
        "(tape1|reg|cell|len|if|\\$step|null|0x|99999999999999999999|9223372036854775807)",
        "[-+*/%<>=!&|^()\\[\\],.\"'\\\\ 0-9я]{1,2}",
    ];
    let command = ("(p|set|b|watch|lw|goto|si|u|d|invariant) ", proptest::collection::vec(word, 0..8));
    let outcome = seeded_runner(1500).run(&command, |(name, words)| {
        let mut run = session("a.c8", "@01 ?$05 [ -$01 ]");
        run.say(&(name + &words.concat()));
        prop_assert_eq!(run.say("delete\nrestart\ncontinue"), "halted 17 end");
        Ok(())
    });
    outcome.unwrap();
}
