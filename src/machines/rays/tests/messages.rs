//! The level of messages: its exact counts, the errata, and its agreement with the level of commands.

use proptest::prelude::*;

use super::{on, random};
use crate::debugger::testing::{diagnostics, seeded_runner, session};
use crate::machines::rays::smau::BUILT_IN;

#[test]
fn counts_are_exact() {
    for (text, flags, x, counts) in [
        ("", &[][..], "", "19, 312, 61"),
        ("[a];", &[], "", "63, 1020, 258"),
        ("x(0)=Const(ab);", &[], "ab", "146, 2344, 851"),
        ("x(0)=Next(99);", &[], "001", "153, 2452, 855"),
        ("x(0)=Previous(1000);", &[], "999", "194, 3116, 1253"),
        ("x(0)=Chr(97);", &[], "a", "134, 2144, 734"),
        ("x(2)=str(s,2,2);", &["!s=abcd", "!x=wxyz"], "wbcz", "165, 2652, 980"),
        ("x(0)=from(x,2);", &["!x=abc"], "bc", "166, 2664, 932"),
        ("x(0)=Comp(s,s);", &["!s=ab"], "0", "164, 2632, 926"),
        ("goto Const(a); x(0)=1; [a];", &[], "", "193, 3096, 1811"),
    ] {
        let mut run = on("smau", &format!("{text} .;"), &[&["!x="], flags].concat()).unwrap();
        assert_eq!(
            run.say("continue\nprint [x, $moment, $instant, $step, $inflight]"),
            format!("[\"{x}\", {counts}, 0]"),
            "{text}"
        );
    }
}

#[test]
fn each_erratum_shows_and_its_repair_holds() {
    for (number, text, sign) in [
        (1, "", "no handler"),
        (2, "x(0)=0;", "no handler"),
        (3, "x(0)=Next(0); x(0)=Value(0);", "halted"),
        (4, "x(0)=0;", "there is no ray \"LeftVar\""),
        (5, "x(0)=12; x(0)=from(x,2);", "x = \"21\""),
        (6, "x(0)=Comp(0,0);", "collision"),
        (7, "x(0)=Next(Const(90));", "halted"),
        (9, "x(0)=Comp(y,z);", "no handler"),
        (10, "x(0)=Comp(0,1);", "collision"),
        (11, "x(0)=Comp(1,0);", "x = \"\""),
        (12, "goto x;", "no handler"),
        (13, "goto x; [a];", "collision"),
        (14, "goto y; x(0)=1; [a]; [b];", "x = \"\""),
        (15, "", "collision"),
        (16, "x(10)=0;", "no handler"),
        (17, "x(0)=str(10,1,2);", "blocked"),
        (18, "", "blocked"),
    ] {
        let end = |machine: &str, flags: &[&str]| {
            let y = if number == 14 { "!y=\"a];\\n[b\"" } else { "!y=" };
            let mut run = on(machine, &format!("{text} .;"), &[&["!x=", y], flags].concat()).unwrap();
            (
                run.say("continue").split(' ').next().unwrap().to_owned() + " x = " + &run.say("print x"),
                run.remark(),
            )
        };
        let (paper, repaired) = (end("smau", &[&format!("paper={number}")]), end("smau", &[]));
        assert!(
            paper != repaired && (paper.0.contains(sign) || paper.1.contains(sign)),
            "{number}: {paper:?}"
        );
        assert_eq!(repaired.0.split(' ').next(), end("mka", &[]).0.split(' ').next(), "{number}");
    }
}

/// No command of SI subtracts a length, so this ROM does: 10 − 2.
#[test]
fn erratum_8_shows_under_an_edited_rom() {
    let rom = "rom main\n fill @Command \"ab\"\n fill @Result1 \"01\"\n Source1 = Command\n Target1 = Result1\n send 0 proc SubtractLength\n setmode smau\n halt\nrom unused\n";
    let edited = BUILT_IN.replace("rom main\n", rom);
    assert_eq!(session("a.smau", &edited).say("continue\nprint [$Result1, $inflight]"), "[\"8\", 0]");
    assert!(
        session("a.smau", &edited.replace("\n+8 ", "\n// ").replace("\n-8 ", "\n"))
            .say("continue")
            .starts_with("faulted")
    );
}

#[test]
fn a_conflict_names_both_messages() {
    let mut run = on("smau", "x(0)=Comp(0,1); .;", &["paper=10"]).unwrap();
    run.say("continue");
    assert!(run.remark().starts_with("conflict: collision at $Result1[1], where SetRv 1 arrives in the same instant as ClearRv (handlers.smau, line"), "{}", run.remark());
}

#[test]
fn a_moment_is_a_motion_both_ways() {
    let mut run = on("smau", ".;", &[]).unwrap();
    assert_eq!(run.say("moment\nmoment\nmoment\nprint [$moment, $mode]"), "[3, \"smau\"]");
    assert_eq!(
        run.explained(),
        "proc gets it at moment 3; Continue becomes PacketStart; CastAndNotify goes to i_Program[1], due at 4"
    );
    assert_eq!(run.say("reverse-moment\nprint $moment"), "2");
    assert!(on("mka", ".;", &[]).unwrap().say("moment").contains("no clock"));
}

#[test]
fn a_broken_handler_file_is_refused_or_faults_on_its_line() {
    for (text, expected) in [
        ("rom main\n call nowhere", "2: error: there is no routine `nowhere`"),
        ("rom other", "1: error: there is no routine `main`"),
        ("message A\nrom main\non cell A\n halt", "4: error: `halt` cannot stand in a cell's handler"),
        ("message A\nrom main\non proc A\n setmode si\n wait", "5: error: `setmode si` must be"),
        ("message Go\nrom main\n send 5 proc Go", "3: error: a grid from -4 to 4 is wanted"),
        (
            "message Ping\nrom main\n send 0 proc Pnig",
            "3: error: `Pnig` is not declared; did you mean `Ping`?",
        ),
        ("message A\nrom main\non cell A\n first = 0", "4: error: `first` is read-only"),
    ] {
        let found = diagnostics("a.smau", text, &[]);
        assert!(found[0].starts_with(expected), "{text}: {found:?}");
    }
    let start = "message A\nregister R\nrom main\n send 0 @Program A\n setmode smau\n";
    for (rest, expected) in [
        ("on cell A", "the processor waits"),
        ("on cell A\n send 0 prev A", "the first cell has no previous one"),
        ("on cell A\n rv = 9 + 1", "\"10\" is more than one symbol"),
        ("on cell A\n rv = rv + 1", "\"O\" is not a number"),
        ("on cell A\non cell A if first == 1", "conflict: two handlers"),
        ("on cell A\n send 0 proc A\non proc A\n R = 1\n fault \"no\" & R", "no1 (a.smau, line 10)"),
        ("on cell A\n send 0 proc A\non proc A\n setmode si", "the routine `main` ends"),
    ] {
        let mut run = session("a.smau", &format!("{start}{rest}"));
        assert_eq!(run.say("continue\nprint $R"), "\"\"");
        assert!(run.remark().starts_with(expected), "{rest}: {}", run.remark());
    }
}

#[test]
fn both_levels_hold_the_same_rays_between_commands() {
    let outcome = seeded_runner(60).run(&random::programs(), |text| {
        let [mut commands, mut messages] =
            ["mka", "smau"].map(|machine| on(machine, &text, &["!y="]).unwrap());
        for _ in 0..16 {
            let [upper, lower] = [&mut commands, &mut messages]
                .map(|run| run.say("step").split(' ').next().unwrap().to_owned());
            prop_assert_eq!(&upper, &lower, "{}", messages.remark());
            prop_assert!(!messages.remark().contains("conflict"));
            if upper == "faulted" {
                break;
            }
            let [upper, lower] = [&mut commands, &mut messages]
                .map(|run| run.say("print [x, y, i, j, Out, i_Program, $line]"));
            prop_assert_eq!(upper, lower);
        }
        Ok(())
    });
    outcome.unwrap();
}
