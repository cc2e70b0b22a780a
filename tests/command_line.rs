//! The subcommands, as scripts and graders use them.
#![allow(clippy::unwrap_used)]

mod common;

use std::io::{Read, Write};

use common::folder::Folder;
use serde_json::{Value, json};

const ADD: (&str, &[u8]) = ("add.c8", b"@02 :04 ?:03\n:05 ?:03 +:04\n!:00\n.");
const ENDLESS: (&str, &[u8]) = ("endless.c8", b"@02 ?$01 [ ?$01 ]");

#[test]
fn run_gives_one_object_with_the_result() {
    let done = Folder::with(&[ADD])
        .call(&["run", "add.c8", "--json", "--print", "tape2[4..6]", "--print", "-1"], "2 3");
    let expected = json!({"machine": "clingy8", "status": "halted", "steps": 8, "line": 4, "message": "",
        "output": "5\n", "output_hex": "350a", "values": {"tape2[4..6]": [2, 5], "-1": -1}});
    assert_eq!((done.code, done.objects(), done.stderr.as_str()), (0, vec![expected], ""));
}

#[test]
fn each_status_has_its_exit_code() {
    let folder = Folder::with(&[ADD, ENDLESS, ("hang.c8", b"@01\n@07"), ("bad.c8", b"@01\n  +")]);
    for (arguments, status, code, line) in [
        (&["add.c8"][..], "faulted", 1, json!(1)),
        (&["hang.c8"], "hung", 1, json!(2)),
        (&["bad.c8"], "rejected", 2, json!(2)),
        (&["missing.c8"], "rejected", 2, json!(null)),
        (&["add.c8", "--option", "speed=9"], "rejected", 2, json!(null)),
        (&["add.c8", "--set", "tape1[0]=abc"], "rejected", 2, json!(null)),
        (&["add.c8", "--print", "nothing"], "rejected", 2, json!(null)),
        (&["add.c8", "--max-steps", "many"], "rejected", 2, json!(null)),
        (&["endless.c8", "--max-steps", "10"], "step-limit", 3, json!(1)),
        (&["hang.c8", "--max-steps", "1"], "step-limit", 3, json!(2)),
    ] {
        let done = folder.call(&[&["run", "--json"], arguments].concat(), "x");
        let object = &done.objects()[0];
        assert_eq!(
            (object["status"].as_str().unwrap(), done.code, &object["line"]),
            (status, code, &line),
            "{arguments:?}"
        );
        assert!(object["message"] != "" && !done.stderr.is_empty());
    }
    assert!(folder.call(&["check", "add.c8", "bad.c8"], "").stderr.starts_with("bad.c8:2:3: error: "));
}

#[test]
fn input_and_starting_values_come_from_flags() {
    let folder = Folder::with(&[ADD, ("numbers", b"7 8"), ("show.c8", b"@02 ?&00 ?:09")]);
    assert_eq!(folder.call(&["run", "add.c8", "--input", "numbers"], "1 1").stdout, "15\n");
    let done =
        folder.call(&["run", "show.c8", "--set", "reg[0]=6*7", "--set", "tape2[9]=A", "--print", "lptr"], "");
    assert_eq!(done.stdout, "42\n65\nlptr = 2\n");
}

#[test]
fn output_streams_before_the_input_ends() {
    let folder = Folder::with(&[("echo.c8", b"@02 :04 ?:02 [ !:01 ?:02 ]")]);
    let mut child = folder.spawn(&["run", "echo.c8"]);
    let (mut stdin, mut echoed) = (child.stdin.take().unwrap(), [0; 2]);
    stdin.write_all(b"hi").unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut echoed).unwrap();
    drop(stdin);
    assert_eq!((&echoed, child.wait().unwrap().code()), (b"hi", Some(0)));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::with(&[ENDLESS]);
    for arguments in [&["run", "endless.c8"][..], &["debug", "endless.c8", "-x", "continue"]] {
        let mut child = folder.spawn(arguments);
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
    }
}

#[test]
fn debug_gives_an_object_a_command() {
    let script =
        "# a comment\n\nbreak 3\ncontinue\ninput 20 22\ncontinue\nprint cell\nprint 1/0\ncontinue\nrc\ndump";
    let done = Folder::with(&[ADD]).call(&["debug", "add.c8", "--json"], script);
    let objects = done.objects();
    let column = |key: &str| Value::from_iter(objects.iter().map(|object| object[key].clone()));
    assert_eq!(column("step"), json!([0, 2, 2, 6, 6, 6, 8, 6, 6]));
    assert_eq!(
        column("reason"),
        json!([null, null, null, "breakpoint", null, null, "end", "breakpoint", null])
    );
    assert_eq!(
        objects[1],
        json!({"command": "continue", "status": "waiting", "step": 2, "line": 1,
        "message": "the program waits for a number from 0 to 255"})
    );
    assert_eq!((&objects[4]["value"], &objects[5]["error"]), (&json!(42), &json!("division by zero")));
    assert_eq!((&objects[6]["output"], &objects[8]["state"]["$output"]), (&json!("42\n"), &json!("")));
    assert_eq!(done.code, 2);
}

#[test]
fn debug_takes_flags_and_a_script_in_their_order() {
    let folder = Folder::with(&[ADD, ("steps", b"\xef\xbb\xbfprint 2\r\nstep\r\n")]);
    let done =
        folder.call(&["debug", "add.c8", "-x", "p 1", "--script", "steps", "-x", "quit", "-x", "p 3"], "");
    assert_eq!((done.code, done.stdout.as_str()), (0, "1\n2\npaused at step 1, line 1: :04\n"));
}

#[test]
fn check_and_build() {
    let folder = Folder::with(&[ADD, ("warn.c8", b"!$01")]);
    let done = folder.call(&["check", "add.c8", "warn.c8", "--json"], "");
    assert_eq!((done.code, &done.objects()[1]["diagnostics"][0]["severity"]), (0, &json!("warning")));
    assert_eq!(folder.call(&["build", "add.c8", "--emit", "tokens", "-o", "add.t"], "").code, 0);
    assert_eq!(folder.call(&["run", "add.t"], "4 5").stdout, "9\n");
    assert!(folder.call(&["build", "add.c8", "--emit", "exe"], "").stderr.contains("tokens, hex"));
    assert_eq!(folder.call(&["build", "add.c8", "--emit", "hex", "-o", "./add.c8"], "").code, 2);
}

#[test]
fn the_machine_is_found_by_extension_or_content_and_a_guessed_encoding_is_noted() {
    let text: &[u8] = b"| \xcf\xf0\xe8\xe2\xe5\xf2\r@02 ?$07";
    let folder = Folder::with(&[("A.C8", text), ("b.c8.txt", text), ("plain", text)]);
    for file in ["A.C8", "b.c8.txt", "plain"] {
        let done = folder.call(&["run", file], "");
        assert!(done.stdout == "7\n" && done.stderr.contains("windows-1251"), "{file}: {}", done.stderr);
    }
    assert_eq!(folder.call(&["run", "plain", "--encoding", "cp1251"], "").stderr, "");
    assert!(folder.call(&["run", "."], "").stderr.contains("is a folder"));
}

#[test]
fn messages_and_help_speak_russian() {
    let folder = Folder::with(&[("bad.c8", b"[")]);
    let done = folder.call(&["run", "bad.c8", "--json", "--lang", "ru"], "");
    assert!(
        done.stderr.contains("ошибка: эта `[` нигде не закрыта") && done.objects()[0]["status"] == "rejected"
    );
    assert!(folder.call(&["--lang=ru", "debug", "--help"], "").stdout.contains("Команда отладчика"));
    assert!(folder.call(&["run", "--lang", "ru"], "").stderr.contains("не хватает"));
}

#[test]
fn with_no_terminal_the_ide_points_to_run() {
    let done = Folder::with(&[ADD]).call(&["add.c8"], "");
    assert!(done.code == 2 && done.stderr.contains("tapescope run FILE") && done.stdout.is_empty());
}

#[test]
fn samples_are_listed_copied_and_run_by_name() {
    let folder = Folder::with(&[("hello.c8", b"| mine")]);
    assert!(folder.call(&["samples"], "").stdout.contains("turing/overflow "));
    assert_eq!(folder.call(&["run", "clingy8/hello"], "").stdout, "Hello!\n");
    assert!(folder.call(&["run", "overflow"], "").stdout.contains("x = -128"));
    let missing = folder.call(&["run", "fibonacci.c8"], "");
    assert!(missing.code == 2 && missing.stderr.contains("`clingy8/fibonacci`"));
    let copied = folder.call(&["samples", "hello", "fibonacci"], "");
    assert_eq!((copied.code, copied.stdout.as_str()), (2, "fibonacci.c8\n"));
    assert_eq!(std::fs::read(folder.0.path().join("hello.c8")).unwrap(), b"| mine");
    assert_eq!(folder.call(&["samples", "--to", "all"], "").code, 0);
    assert_eq!(folder.call(&["check", "fibonacci.c8", "all/turing/palindrome.tm"], "").code, 0);
}

#[test]
fn the_settings_choose_the_language_and_broken_ones_do_not_stop_a_script() {
    let russian = Folder::with(&[("settings.ron", b"(version: 1, language: \"ru\")")]);
    assert!(russian.call(&["run", "nothing.c8"], "").stderr.contains("ошибка"));
    assert!(russian.call(&["run", "nothing.c8", "--lang", "en"], "").stderr.contains("error"));
    let done = Folder::with(&[("settings.ron", b"(version: 1,\nlanguage: ru)")]).call(&["run", "hello"], "");
    assert!(done.code == 0 && done.stdout == "Hello!\n" && done.stderr.contains("settings.ron:2:"));
}

#[test]
fn completions_and_the_man_page_know_every_subcommand() {
    let folder = Folder::with(&[]);
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = folder.call(&["completions", shell], "").stdout;
        assert!(script.contains("max-steps") && script.contains("learn"), "{shell}");
    }
    assert_eq!(folder.call(&["completions", "dos"], "").code, 2);
    let page = folder.call(&["man", "--lang", "ru"], "").stdout;
    assert!(
        page.contains(".SH ИМЯ") && page.contains(".SS trace") && page.contains(r"\-\-max\-steps"),
        "{page}"
    );
}
