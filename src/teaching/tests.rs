//! Recordings, cases and lessons, away from any screen.

use std::path::Path;

use super::{Lesson, Recording, Spec, Subject};
use crate::debugger::{Limits, Session};
use crate::files::{Choice, Example, Setup};
use crate::store::{self, Stored};
use crate::text::Lang;

fn subject(name: &str, text: &str) -> Subject {
    Subject {
        choice: Choice::of(None, name, text).unwrap(),
        name: name.into(),
        text: text.into(),
        files: Default::default(),
        setup: Setup::default(),
    }
}

fn reopened(recording: &Recording) -> Result<Session, String> {
    let mut session = Session::new(
        recording.subject().and_then(|subject| subject.start()).map_err(|problem| problem.text(Lang::En))?,
        Limits::default(),
    );
    recording.replay(&mut session).map_err(|problem| problem.text(Lang::En))?;
    while session.is_moving() {
        session.advance();
    }
    Ok(session)
}

fn fixture(name: &str) -> std::path::PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

#[test]
fn a_recording_of_every_sample_opens_in_the_same_state() {
    for example in Example::all() {
        let subject = Subject { choice: example.choice, ..subject(example.sample.file, example.sample.text) };
        let mut run = Session::new(subject.start().unwrap(), Limits::default());
        run.say("stepi 3\ninput 7 \"я\" 0\nunplug 3\nbookmark early a note\nstepi 2\nplug 3 @3\nbreak 9\nwatch $line");
        for name in run.present().machine.names().iter().take(6) {
            run.say(&format!("set {}{} = 1", name.text, if name.has_cells { "[1]" } else { "" }));
        }
        run.say("goto 40\neof\ngoto 30");
        let mut again =
            reopened(&store::parse("a", &Recording::of(&subject, &run).to_text().unwrap()).unwrap()).unwrap();
        assert_eq!(
            (again.present().dump(), &again.bookmarks, again.breakpoints().len()),
            (run.present().dump(), &run.bookmarks, run.breakpoints().len()),
            "{}",
            example.name()
        );
        assert_eq!(
            (again.say("goto 45\nstepi 500"), again.present().dump()),
            (run.say("goto 45\nstepi 500"), run.present().dump()),
            "{}",
            example.name()
        );
    }
}

#[test]
fn version_1_of_each_format_opens() {
    let mut run = reopened(&Recording::read(&fixture("recording-1.ron")).unwrap()).unwrap();
    assert_eq!(
        (run.say("print [cell[0..3], device[3]]"), run.output(), run.breakpoints().len()),
        ("[[0, 9, 7], \"num-console\"]".into(), "12 ".into(), 2)
    );
    assert_eq!(run.say("goto sum\nprint cell[0]"), "12");

    Lesson::open(&fixture("lesson-1.ron")).unwrap().rehearse().unwrap();

    let program = subject("add.c8", Example::named("add").unwrap().sample.text);
    let cases = Spec::read(&fixture("cases-1.ron")).unwrap().cases().unwrap();
    let faults: Vec<_> = cases
        .iter()
        .map(|case| {
            case.judge(Subject { setup: case.setup(&Setup::default()), ..program.clone() }.start()).fault
        })
        .collect();
    assert_eq!(faults, [None, None, None, None]);
}

#[test]
fn a_damaged_recording_says_so() {
    let whole = std::fs::read_to_string(fixture("recording-1.ron")).unwrap();
    let opened = |text: &str| {
        store::parse::<Recording>("r.ron", text)
            .map_err(|problem| problem.text(Lang::En))
            .and_then(|recording| reopened(&recording))
            .map(|run| run.remark())
    };
    assert!(opened(&whole[..whole.len() / 2]).unwrap_err().starts_with("r.ron:"));
    assert!(
        opened(&whole.replace("version: 1,", "version: 2, novelty: 1,"))
            .unwrap_err()
            .contains("from a later tapescope")
    );
    assert!(opened(&whole.replace("cell[1]", "cel[1]")).unwrap_err().starts_with("the recording is damaged"));
    assert!(opened(&whole.replace("    step: ", "    step: 9")).unwrap().contains("does not reach step"));
}

#[test]
fn each_way_to_fail_has_its_reason_and_its_step() {
    let printer = "@02 :00 ?$01\n?$02\n?$03 .";
    for (text, case, reason, step) in [
        (printer, r#"output: "1\n5\n3\n""#, r#"the output is "1\n2\n3\n", not "1\n5\n3\n""#, 4),
        (printer, r#"output: "1 2 3""#, "only the spaces and line ends differ", 3),
        (
            printer,
            r#"expect: ["tape1[0] == 0", "tape1[1] == 8"]"#,
            "`tape1[1] == 8` is false: tape1[1] is 0",
            6,
        ),
        (printer, "status: faulted", "halted at step 6, line 3, and not faulted", 6),
        ("?$01 [ ]", "max_steps: 50", "step limit at step 50", 50),
    ] {
        let case = store::parse::<Spec>("s", &format!("(version: 1, cases: [(name: \"a\", {case})])"))
            .unwrap()
            .cases()
            .unwrap()
            .remove(0);
        let subject = subject("a.c8", text);
        let verdict = case.judge(subject.start());
        assert!(
            verdict.fault.as_ref().unwrap().text(Lang::En).contains(reason),
            "{:?}",
            verdict.fault.unwrap().text(Lang::En)
        );
        assert_eq!(case.record(&subject, &verdict, Lang::En).unwrap().step, step);
    }
}

#[test]
fn every_lesson_rehearses_and_a_faulty_one_is_caught() {
    for number in 1..=7 {
        assert_eq!(
            Lesson::open(Path::new(&number.to_string()))
                .and_then(|lesson| lesson.rehearse())
                .map_err(|problem| problem.text(Lang::En)),
            Ok(()),
            "lesson {number}"
        );
    }
    for (stage, complaint) in [
        (r#"run: ["stepp"]"#, "stage 1: in `stepp`"),
        (r#"task: (check: "true")"#, "done before"),
        (r#"task: (check: "$step == 9", solution: ["step"])"#, "the solution does not"),
    ] {
        let lesson: Lesson = store::parse(
            "l",
            &format!(
                r#"(version: 1, title: (), program: (sample: "fibonacci"), stages: [(text: (), {stage})])"#
            ),
        )
        .unwrap();
        assert!(lesson.rehearse().unwrap_err().text(Lang::En).contains(complaint));
    }
}
