//! Every parser is fed mutated samples and random text. None may panic, or point outside its text.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::debugger::testing::seeded_runner;
use crate::debugger::{COMMANDS, Limits, Session, State};
use crate::files::{Choice, Example, Neighbours, Setup, decode};
use crate::machine::{Look, Problem, Source, Span, to_hex};
use crate::store::parse;
use crate::teaching::{Lesson, Recording, Spec};
use crate::text::Lang;

#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "0", "-1", "1", "255", "256", "65536", "2147483648", "4294967296", "9223372036854775807", "-9223372036854775808",
    "18446744073709551615", "340282366920938463463374607431768211456", "0x", "\"", "\"\"", "'", "\\", "\n", "\t", " ",
    "(", ")", "[", "]", "{", "}", ",", ";", ":", "#", "%", "/*", "//", "..", "=", "-", "$", "@",
    "я", "с", "界", "😀", "\u{301}", "\u{a0}", "\u{feff}", "\u{202e}", "“", "—", "İ", "ß", "²", "٣", "\x1b[2J",
];

/// Runs of letters, runs of digits, and every other character by itself.
fn pieces(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.chars().collect();
    let alike =
        |a: &char, b: &char| a.is_alphabetic() && b.is_alphabetic() || a.is_numeric() && b.is_numeric();
    characters.chunk_by(alike).map(String::from_iter).collect()
}

/// A seed with a few edits, a soup of its pieces, or any text at all.
pub fn mutated(seeds: impl Strategy<Value = String> + 'static) -> impl Strategy<Value = String> {
    let edit = (0..9, any::<Index>(), any::<Index>(), select(AWKWARD));
    let edited = (seeds, vec(edit, 1..4)).prop_map(|(seed, edits)| {
        let mut text = pieces(&seed);
        for (kind, at, other, awkward) in edits {
            text.push(String::new());
            let (at, other) = (at.index(text.len()), other.index(text.len()));
            let run = at..text.len().min(at + 1 + other % 12);
            let number = (at..text.len()).chain(0..at).find(|&at| text[at].starts_with(char::is_numeric));
            match kind {
                0 => drop(text.drain(run)),
                1 => drop(text.splice(other..other, text[run].to_vec())),
                2 => text.truncate(at),
                3 => text.swap(at, other),
                4 => text[at] = text[other].clone(),
                5 => text.insert(at, awkward.into()),
                6 => text[at] = awkward.into(),
                7 => text[number.unwrap_or(at)] = AWKWARD[other % 12].into(),
                _ => text = (0..other % 40).map(|n| text[(at + n * n * 7919) % text.len()].clone()).collect(),
            }
        }
        text.concat()
    });
    prop_oneof![20 => edited, 1 => "\\PC{0,40}", 1 => vec(select(AWKWARD), 0..20).prop_map(|words| words.concat())]
}

pub fn from_texts<'a>(texts: impl IntoIterator<Item = &'a str>) -> impl Strategy<Value = String> + 'static {
    mutated(select(texts.into_iter().map(String::from).collect::<Vec<_>>()))
}

fn check<S: Strategy>(cases: u32, inputs: S, test: impl Fn(S::Value)) {
    let outcome = seeded_runner(cases).run(&inputs, |input| {
        test(input);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

fn is_spoken(problem: &Problem) {
    assert!(Lang::ALL.iter().all(|&lang| !problem.text(lang).is_empty()));
}

fn is_inside(source: &Source, span: Span) {
    assert!(source.text().get(span.start..span.end).is_some(), "{span:?} is not in the text");
}

fn session(start: State) -> Session {
    Session::new(start, Limits { max_steps: Some(2000), ..Limits::default() })
}

/// Loads a text, and runs it for a while if it loads.
fn load_and_run(choice: Choice, text: &str, setup: &Setup) {
    let loaded = choice.load(Source::new(format!("p.{}", choice.extension()), text), setup, Neighbours::NONE);
    for found in loaded.diagnostics.all() {
        is_spoken(&found.problem);
        found.place(&loaded.source).into_iter().for_each(|(source, span)| is_inside(source, span));
    }
    assert_eq!(loaded.start.is_none(), loaded.diagnostics.has_errors());
    let Some(mut session) = loaded.start.map(session) else { return };
    for command in ["stepi", "continue", "reverse-stepi"] {
        session.say(command);
        session.stop().remark.iter().for_each(is_spoken);
        session.last_step();
        let machine = &session.present().machine;
        machine.span().into_iter().for_each(|span| is_inside(&loaded.source, span));
        machine.views(Look::default());
    }
}

fn some_input() -> Setup {
    Setup { input: Some(b"7 12\nabc\n".into()), ..Setup::default() }
}

fn start_of(example: Example) -> State {
    example.choice.load(Source::new("p", example.sample.text), &some_input(), Neighbours::NONE).start.unwrap()
}

#[test]
fn every_language() {
    for choice in Choice::all() {
        let samples = Example::all().map(|example| example.sample).filter(|sample| choice.owns(sample.file));
        let texts = samples.map(|sample| sample.text).chain([choice.language.template]).map(String::from);
        let seeds = prop_oneof![select(texts.collect::<Vec<_>>()), (choice.language.random_programs)()];
        check(120, mutated(seeds), |text| load_and_run(choice, &text, &some_input()));
    }
}

/// Whatever `build` writes may be what a user opens: listings, machine code, handler files.
#[test]
fn every_emitted_form_in_every_language_of_its_machine() {
    for example in
        Example::all().filter(|example| std::ptr::eq(example.sample, &example.choice.kind.samples[0]))
    {
        let kind = example.choice.kind;
        let machine = start_of(example).machine;
        let forms = kind.forms.iter().filter_map(|form| machine.emit(form).ok());
        let texts: Vec<String> = forms
            .map(|bytes| decode(&bytes, None).map_or_else(|_| to_hex(&bytes), |form| form.text))
            .collect();
        let choices: Vec<usize> = (0..kind.languages.len()).collect();
        check(40, (select(choices), mutated(select(texts))), |(index, text)| {
            load_and_run(Choice { kind, language: &kind.languages[index] }, &text, &some_input());
        });
    }
}

#[test]
fn options_and_starting_values() {
    for example in Example::all() {
        let machine = start_of(example).machine;
        let options = example.choice.kind.options.iter().map(|spec| {
            format!(
                "{}{}={}",
                spec.prefix().unwrap_or(spec.key),
                spec.prefix().map_or("", |_| "3"),
                spec.default
            )
        });
        let presets = machine
            .names()
            .into_iter()
            .map(|name| format!("{}{}=1", name.text, if name.has_cells { "[1]" } else { "" }));
        let seeds: Vec<String> = options.chain(presets).collect();
        check(10, mutated(select(seeds)), |text| {
            let is_option =
                text.split_once('=').is_some_and(|(key, _)| example.choice.option_for(key).is_some());
            let (options, presets) = if is_option { (vec![text], vec![]) } else { (vec![], vec![text]) };
            load_and_run(example.choice, example.sample.text, &Setup { options, presets, input: None });
        });
    }
}

#[test]
fn commands_and_expressions() {
    const EXPRESSIONS: [&str; 8] = [
        "N",
        "N[1]",
        "N[0..3]",
        "N = 2",
        "N[2] = [1, \"a\"]",
        "len(N) * 2 - 1 >= $step % 3 || !true",
        "3 if N[1] / 2 != 0x10",
        "7",
    ];
    for example in Example::all() {
        let start = start_of(example);
        let names: Vec<String> = start.machine.names().into_iter().map(|name| name.text).collect();
        let common = (
            select(COMMANDS.iter().map(|c| c.name).collect::<Vec<_>>()),
            select(&EXPRESSIONS[..]),
            select(names),
        )
            .prop_map(|(verb, rest, name)| format!("{verb} {}", rest.replace('N', &name)))
            .boxed();
        let own = start.machine.commands().into_iter();
        let own = own.flat_map(|own| own.examples.iter().map(move |rest| format!("{} {rest}", own.name)));
        let seeds =
            prop_oneof![5 => common, 1 => select(own.chain(["stepi 30".into()]).collect::<Vec<_>>())].boxed();
        check(6, vec(prop_oneof![seeds.clone(), mutated(seeds)], 12), |lines| {
            let mut session = session(start.clone());
            for line in lines {
                session.execute(&line).err().iter().for_each(is_spoken);
                while session.is_moving() {
                    session.advance();
                }
                assert!(session.present().step <= 2000);
            }
        });
    }
}

/// An error in a RON file names a line that the file has.
pub fn is_placed(problem: &Problem, name: &str, text: &str) {
    is_spoken(problem);
    let message = problem.text(Lang::En);
    let line = message.strip_prefix(name).and_then(|rest| rest.split(':').nth(1)?.parse::<usize>().ok());
    assert!(line.is_none_or(|line| (1..=text.split('\n').count()).contains(&line)), "{message}");
}

#[test]
fn recordings() {
    check(300, from_texts([include_str!("../tests/fixtures/recording-1.ron")]), |text| {
        let replay = |recording: Recording| {
            let mut session = session(recording.subject()?.start()?);
            recording.replay(&mut session)?;
            while session.is_moving() {
                session.advance();
            }
            Ok(())
        };
        parse("r.ron", &text).and_then(replay).unwrap_or_else(|problem| is_placed(&problem, "r.ron", &text));
    });
}

#[test]
fn lessons() {
    check(300, from_texts([include_str!("../tests/fixtures/lesson-1.ron")]), |text| {
        let folder = tempfile::TempDir::new().unwrap();
        let path = folder.path().join("lesson.ron");
        std::fs::write(&path, &text).unwrap();
        let played = Lesson::open(&path).and_then(|lesson| lesson.rehearse());
        played.unwrap_or_else(|problem| is_placed(&problem, &path.display().to_string(), &text));
    });
}

#[test]
fn cases() {
    let add = Example::named("add").unwrap();
    check(300, from_texts([include_str!("../tests/fixtures/cases-1.ron")]), |text| {
        let cases = parse("c.ron", &text).and_then(|spec: Spec| spec.cases());
        for case in cases.map_err(|problem| is_placed(&problem, "c.ron", &text)).unwrap_or_default() {
            let setup = case.setup(&Setup::default());
            case.judge(
                add.choice.load(Source::new("p", add.sample.text), &setup, Neighbours::NONE).take_start(),
            );
        }
    });
}

#[test]
fn any_bytes_decode_or_are_refused() {
    let marks = select(vec![&b""[..], b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff"]);
    check(500, (marks, vec(any::<u8>(), 0..30)), |(mark, bytes)| {
        match decode(&[mark, &bytes].concat(), None) {
            Ok(decoded) => assert!(!decoded.text.contains(['\r', '\0'])),
            Err(problem) => is_spoken(&problem),
        }
    });
}
