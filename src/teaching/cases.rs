//! A teacher's cases, and the verdict on a program.

use std::collections::HashSet;
use std::time::{Duration, Instant};

use serde::Deserialize;

use super::{Batch, CATALOGUE, Recording, Subject};
use crate::debugger::{Bookmark, Expr, Limits, Motion, Session, State, Status};
use crate::files::Setup;
use crate::machine::{Direction, Problem, Traps, Value};
use crate::store::Stored;
use crate::text::{Lang, Message, excerpt};

/// Under a second on the slowest machine, and far more than a teaching program takes.
const DEFAULT_STEPS: u64 = 10_000_000;
/// One step can move millions of symbols, so the count of steps alone does not bound a case.
const SECONDS_FOR_DEFAULT_STEPS: u64 = 10;

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Spec {
    #[serde(rename = "version")]
    _version: u32,
    /// For files whose extension does not say, or says another.
    pub machine: Option<String>,
    max_steps: Option<u64>,
    cases: Vec<Case>,
}

impl Stored for Spec {
    const VERSION: u32 = 1;
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Case {
    pub name: String,
    #[serde(default)]
    input: String,
    output: Option<String>,
    #[serde(default)]
    set: Pairs,
    #[serde(default)]
    options: Pairs,
    max_steps: Option<u64>,
    #[serde(default)]
    expect: Vec<String>,
    status: Option<Expected>,
}

/// `{"key": "value"}` in the order written, or `["key=value"]`.
#[derive(Clone, Default)]
pub struct Pairs(pub Vec<String>);

impl<'de> Deserialize<'de> for Pairs {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Scalar {
            Text(String),
            Signed(i64),
            Unsigned(u64),
        }
        struct Visitor;
        impl<'de> serde::de::Visitor<'de> for Visitor {
            type Value = Pairs;

            fn expecting(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.write_str("a map")
            }

            fn visit_seq<A: serde::de::SeqAccess<'de>>(self, mut items: A) -> Result<Pairs, A::Error> {
                std::iter::from_fn(|| items.next_element().transpose()).collect::<Result<_, _>>().map(Pairs)
            }

            fn visit_map<A: serde::de::MapAccess<'de>>(self, mut entries: A) -> Result<Pairs, A::Error> {
                let joined = |(key, value): (String, Scalar)| match value {
                    Scalar::Text(text) => format!("{key}={text}"),
                    Scalar::Signed(number) => format!("{key}={number}"),
                    Scalar::Unsigned(number) => format!("{key}={number}"),
                };
                std::iter::from_fn(|| entries.next_entry().transpose())
                    .map(|entry| entry.map(joined))
                    .collect::<Result<_, _>>()
                    .map(Pairs)
            }
        }
        deserializer.deserialize_any(Visitor)
    }
}

/// A status, in quotes or not.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "Box<ron::value::RawValue>")]
struct Expected(Status);

impl TryFrom<Box<ron::value::RawValue>> for Expected {
    type Error = String;

    fn try_from(raw: Box<ron::value::RawValue>) -> Result<Self, String> {
        let (text, letters) = (raw.trim().get_ron().trim_matches('"'), |text: &str| {
            text.to_lowercase().replace(['-', '_'], "")
        });
        let statuses = [Status::Halted, Status::Faulted, Status::Hung, Status::StepLimit, Status::Rejected];
        statuses
            .into_iter()
            .find(|status| letters(status.code()) == letters(text))
            .map(Self)
            .ok_or_else(|| text.to_owned())
    }
}

pub struct Verdict {
    pub status: Status,
    pub steps: u64,
    /// Why the case failed; `None` if it passed.
    pub fault: Option<Problem>,
    /// How many bytes were printed before the first wrong one.
    right_bytes: Option<u64>,
}

impl Spec {
    /// With the common limit filled in.
    pub fn cases(&self) -> Result<Vec<Case>, Problem> {
        let mut seen = HashSet::new();
        if let Some(repeated) = self.cases.iter().find(|case| !seen.insert(&case.name)) {
            return Err(msg!("case-twice", name = excerpt(&repeated.name)).into());
        }
        let cases: Vec<Case> = self
            .cases
            .iter()
            .map(|case| Case { max_steps: case.max_steps.or(self.max_steps), ..case.clone() })
            .collect();
        if cases.is_empty() { Err(Problem::hinted(msg!("no-cases"))) } else { Ok(cases) }
    }
}

impl Verdict {
    pub fn rejected(problem: Problem) -> Self {
        Self { status: Status::Rejected, steps: 0, fault: Some(problem), right_bytes: None }
    }
}

impl Case {
    /// A program's own setup with the case's after it.
    pub fn setup(&self, own: &Setup) -> Setup {
        Setup {
            options: [&own.options[..], &self.options.0].concat(),
            presets: [&own.presets[..], &self.set.0].concat(),
            input: Some(self.input.clone().into_bytes()),
        }
    }

    pub fn judge(&self, start: Result<State, Problem>) -> Verdict {
        let wanted = self.status.map_or(Status::Halted, |Expected(status)| status);
        let limit = self.max_steps.unwrap_or(DEFAULT_STEPS);
        let mut batch = match start {
            Ok(state) => Batch::new(state, Some(limit)),
            Err(problem) => {
                return Verdict {
                    status: Status::Rejected,
                    steps: 0,
                    fault: (wanted != Status::Rejected).then_some(problem),
                    right_bytes: None,
                };
            }
        };
        let seconds = SECONDS_FOR_DEFAULT_STEPS * limit.div_ceil(DEFAULT_STEPS).clamp(1, 1 << 20);
        let (deadline, mut output) = (Instant::now() + Duration::from_secs(seconds), Vec::new());
        // Enough past the expected output to show where they part.
        let kept = self.output.as_ref().map_or(0, |expected| expected.len() + 200);
        let (status, remark) = loop {
            let (fresh, stop) = batch.advance(Traps::NONE);
            output.extend(fresh.into_iter().take(kept - output.len()));
            match stop {
                Some(stop) => break (stop.status, stop.remark),
                None if Instant::now() > deadline => {
                    break (Status::StepLimit, Some(msg!("too-slow", seconds = seconds).into()));
                }
                None => {}
            }
        };
        let mut verdict = Verdict { status, steps: batch.state.step, fault: None, right_bytes: None };
        let differs = self.output.as_ref().filter(|expected| expected.as_bytes() != output);
        verdict.fault = match (differs, status == wanted) {
            (_, false) => Some(wrong_status(status, wanted, remark, &batch.state).into()),
            (Some(expected), _) => {
                let common =
                    expected.bytes().zip(&output).take_while(|(wanted, given)| wanted == *given).count();
                verdict.right_bytes = Some(common as u64);
                Some(wrong_output(expected, &output, common))
            }
            (None, _) => self.expect.iter().find_map(|text| unmet(text, &batch.state).err()),
        };
        verdict
    }

    /// A recording at the step where the case went wrong, with a bookmark there that says how.
    pub fn record(&self, subject: &Subject, verdict: &Verdict, lang: Lang) -> Result<Recording, Problem> {
        let mut session = Session::new(subject.start()?, Limits::default());
        let (mut right, mut wrong) = (0, verdict.steps);
        session.finish(Motion::Goto(wrong));
        match verdict.right_bytes.filter(|&bytes| session.present().console.printed() > bytes) {
            Some(bytes) => {
                while wrong - right > 1 {
                    session.finish(Motion::Goto(right.midpoint(wrong)));
                    *(if session.present().console.printed() > bytes { &mut wrong } else { &mut right }) =
                        session.present().step;
                }
                session.finish(Motion::Goto(wrong));
            }
            None if verdict.status == Status::Faulted => session.finish(Motion::Steps(Direction::Forward, 1)),
            None => {}
        }
        let note = verdict
            .fault
            .as_ref()
            .map(|fault| format!("{}: {}", self.name, fault.text(lang)))
            .unwrap_or_default();
        session.bookmarks.push(Bookmark { step: session.present().step, name: "failure".into(), note });
        Ok(Recording::of(subject, &session))
    }
}

fn wrong_status(status: Status, wanted: Status, remark: Option<Problem>, state: &State) -> Message {
    let place = state.machine.line().map_or_else(
        || msg!("at-step", step = state.step),
        |line| msg!("at-step-and-line", step = state.step, line = line),
    );
    match remark {
        Some(remark) if wanted == Status::Halted => {
            msg!("stopped-because", status = status.name(), place = place, cause = remark.message().clone())
        }
        _ => msg!("wrong-status", status = status.name(), place = place, wanted = wanted.name()),
    }
}

fn wrong_output(expected: &str, output: &[u8], common: usize) -> Problem {
    let start = expected.floor_char_boundary(common.saturating_sub(15));
    let shown = |bytes: &[u8]| {
        format!(
            "{}{}",
            if start > 0 { "…" } else { "" },
            Value::from(&*String::from_utf8_lossy(&bytes[start..])).brief()
        )
    };
    let problem =
        Problem::from(msg!("wrong-output", wanted = shown(expected.as_bytes()), given = shown(output)));
    if expected.split_whitespace().eq(String::from_utf8_lossy(output).split_whitespace()) {
        problem.hint(msg!("only-spaces"))
    } else {
        problem
    }
}

fn unmet(text: &str, state: &State) -> Result<(), Problem> {
    let in_it = |problem: Problem| {
        Problem::from(msg!("in-expectation", text = excerpt(text), cause = problem.message().clone()))
    };
    let expectation = Expr::parse(text, &*state.machine).map_err(in_it)?;
    expectation.eval(state).map_err(in_it)?;
    let subject = ["==", "!=", "<", ">"]
        .into_iter()
        .find_map(|sign| Expr::parse(text.split_once(sign)?.0, &*state.machine).ok());
    match subject.and_then(|subject| Some((subject.eval(state).ok()?, subject))) {
        _ if expectation.truth(state) == Some(true) => Ok(()),
        Some((value, subject)) => Err(msg!(
            "unmet-with-value",
            text = excerpt(text),
            subject = excerpt(subject.text()),
            value = value.brief()
        )
        .into()),
        None => Err(msg!("unmet", text = excerpt(text)).into()),
    }
}
