//! The grader, trace tables, recordings and pictures, from the command line.
#![allow(clippy::unwrap_used)]

mod common;

use common::folder::Folder;
use serde_json::json;

const SPEC: (&str, &[u8]) = (
    "spec.ron",
    br#"(version: 1, max_steps: 1000, cases: [
        (name: "two and three", input: "2 3", output: "5\n"),
        (name: "=sum", input: "7 0", expect: ["tape2[5] == 7"]),
    ])"#,
);
const RIGHT: &[u8] = b"@02 :04 ?:03\n:05 ?:03 +:04\n!:00\n.";

fn class() -> Folder {
    Folder::with(&[
        SPEC,
        ("Юля.c8", RIGHT),
        ("broken.c8", b"?"),
        ("endless.c8", b"?$01 [ ]"),
        ("noise.c8", b"\0\x01\x02\xff\0\0\x03"),
        ("wrong.c8", b"@02 :04 ?:03\n:05 ?:03 +:04 +:05\n!:00\n."),
    ])
}

#[test]
fn no_program_stops_the_grading_of_the_rest() {
    let done = class().call(&["test", "spec.ron", ".", "--json"], "");
    let report = &done.objects()[0];
    let statuses: Vec<_> =
        report["programs"].as_array().unwrap().iter().map(|program| &program["cases"][0]["status"]).collect();
    assert_eq!(json!(statuses), json!(["rejected", "step-limit", "rejected", "halted", "halted"]));
    assert_eq!((done.code, &report["passed"], &report["failed"]), (1, &json!(2), &json!(8)));
}

#[test]
fn the_exit_code_tells_a_pass_from_a_wrong_call() {
    let code = |words: &[&str]| class().call(words, "").code;
    assert_eq!([code(&["test", "spec.ron", "Юля.c8"]), code(&["test", "Юля.c8", "."])], [0, 2]);
}

#[test]
fn the_csv_keeps_names_and_has_no_formula() {
    let done = class().call(&["test", "spec.ron", "Юля.c8", "--csv"], "");
    assert_eq!(done.stdout, "\u{FEFF}program,passed,two and three,'=sum\r\nЮля.c8,2,ok,ok\r\n");
}

#[test]
fn a_failure_is_recorded_at_its_step() {
    let folder = class();
    let done = folder.call(&["test", "spec.ron", "wrong.c8", "--json", "--record", "failures"], "");
    let path = done.objects()[0]["programs"][0]["cases"][0]["recording"].as_str().unwrap().to_owned();
    let opened = &folder.call(&["debug", &path, "--json", "-x", "print tape2[5]"], "").objects()[0];
    assert_eq!((&opened["step"], &opened["value"]), (&json!(8), &json!(10)));
}

#[test]
fn a_recording_needs_none_of_its_includes() {
    let folder = Folder::with(&[("a.bf-ext", b"## b.bf-ext #\n%two% %two%"), ("b.bf-ext", b"# two # ++ #")]);
    let saved =
        folder.call(&["debug", "a.bf-ext", "-x", "step 3", "-x", "save r.ron", "-x", "dump", "--json"], "");
    let elsewhere = Folder::with(&[("r.ron", &std::fs::read(folder.0.path().join("r.ron")).unwrap())]);
    let opened = elsewhere.call(&["debug", "r.ron", "-x", "dump", "--json"], "");
    assert_eq!((opened.code, opened.objects().last()), (0, saved.objects().last()));
}

#[test]
fn trace_has_a_row_for_each_statement() {
    let folder = Folder::with(&[("a.si", b"x = 9;\nOut = Next(x);\n.;")]);
    let done = folder.call(&["trace", "a.si", "--print", "num(x)", "Out", "--csv"], "");
    let rows: Vec<&str> = done.stdout.lines().collect();
    assert_eq!(rows[2..4], ["1,1,\"x = 9;\",9,", "2,2,\"Out = Next(x);\",9,01"]);
}

#[test]
fn every_sample_exports_its_diagram_and_its_screen() {
    let folder = Folder::with(&[]);
    for sample in ["fibonacci", "overflow", "greeting", "insertion-sort", "reverse", "packet"] {
        let screen = folder.call(&["export", sample, "--screen", "-x", "stepi 3"], "");
        let diagram = folder.call(&["export", sample, "-x", "goto 12"], "");
        assert!(
            screen.stdout.contains(">step<") && diagram.stdout.contains(">12<"),
            "{sample}: {}",
            diagram.stderr
        );
    }
}

#[test]
fn a_sample_runs_on_its_own_machine() {
    assert_eq!(Folder::with(&[]).call(&["run", "packet", "--json"], "").objects()[0]["machine"], "smau");
}
