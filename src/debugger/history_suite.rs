//! The suite that every registered machine passes, on its samples and on random programs.
//!
//! The reference is the machine alone, taken one step at a time with no history and no shortcut.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::testing::seeded_runner;
use super::{DEFAULT_BUDGET, Event, Expr, Limits, Session, State, Status};
use crate::files::Choice;
use crate::files::{Neighbours, Setup};
use crate::machine::Source;
use crate::machine::{Pause, Place, Traps, Value};

#[derive(Clone, Debug)]
enum Intervention {
    Input(String),
    EndOfInput,
    Set {
        name: Index,
        index: i64,
        value: i64,
    },
    /// One of the machine's own commands, if it has any.
    Own(Index),
}

impl Intervention {
    fn event(&self, state: &State) -> Event {
        match self {
            Self::Input(text) => Event::Input(text.clone().into_bytes()),
            Self::EndOfInput => Event::EndOfInput,
            Self::Own(pick) => {
                let commands = state.machine.commands().into_iter();
                let calls = commands.flat_map(|own| {
                    own.examples.iter().map(move |&arguments| Event::Command {
                        name: own.name.into(),
                        arguments: arguments.into(),
                    })
                });
                let calls: Vec<Event> = calls.collect();
                if calls.is_empty() { Event::Set(Vec::new()) } else { pick.get(&calls).clone() }
            }
            Self::Set { name, index, value } => {
                Event::Set(vec![(place(state, *name, *index), (*value).into())])
            }
        }
    }
}

fn place(state: &State, name: Index, index: i64) -> Place {
    let name = name.get(&state.machine.names()).clone();
    // A name with cells may mean something as a whole too.
    let candidates =
        [name.has_cells.then_some(index).filter(|&index| index != 3), name.has_cells.then_some(0)];
    let places = candidates.map(|index| Place { name: name.id, index });
    places
        .into_iter()
        .find(|&place| {
            state
                .machine
                .read(place)
                .is_ok_and(|value| !matches!(value, Value::List(long) if long.len() > 300))
        })
        .unwrap_or(places[1])
}

/// Interventions, each after so many more steps.
fn plans(longest_wait: u64) -> impl Strategy<Value = Vec<(u64, Intervention)>> {
    let intervention = prop_oneof![
        3 => "([0-9]{1,2}[ \n]|[a-z]){1,6}".prop_map(Intervention::Input),
        1 => Just(Intervention::EndOfInput),
        4 => any::<Index>().prop_map(Intervention::Own),
        6 => (any::<Index>(), 0..6_i64, 0..3_i64).prop_map(|(name, index, value)| Intervention::Set { name, index, value }),
    ];
    vec((prop_oneof![0..20_u64, 0..longest_wait], intervention), 0..6)
}

/// Calls `check` on programs of every language of every machine.
fn for_every_language<S: Strategy>(cases: u32, extra: impl Fn() -> S, check: impl Fn(State, S::Value)) {
    for choice in Choice::all() {
        let samples = choice.kind.samples.iter().filter(|sample| choice.owns(sample.file));
        let samples: Vec<String> = samples.map(|sample| sample.text.to_owned()).collect();
        let random = (choice.language.random_programs)();
        let programs =
            if samples.is_empty() { random } else { prop_oneof![1 => select(samples), 4 => random].boxed() };
        let file = format!("program.{}", choice.extension());
        let outcome = seeded_runner(cases).run(&(programs, extra()), |(text, extra)| {
            check(
                choice
                    .load(Source::new(&file, text), &Setup::default(), Neighbours::NONE)
                    .start
                    .expect("random programs are valid"),
                extra,
            );
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{} on {}: {failure}", file, choice.kind.id));
    }
}

/// Runs the plan and `tail` more steps on the bare machine. `visit` sees each step, with its events applied.
fn reference(
    mut state: State,
    plan: &[(u64, Intervention)],
    tail: u64,
    mut visit: impl FnMut(&State),
) -> u64 {
    state.console.attend();
    let mut singly = Traps::default();
    singly.statements = true;
    for (wait, intervention) in plan.iter().map(|(wait, what)| (*wait, Some(what))).chain([(tail, None)]) {
        for _ in 0..wait {
            let mut next = state.clone();
            if matches!(next.machine.run(&mut next.console, 1, &singly).pause, Pause::Blocked(_)) {
                assert!(
                    !state.step.is_multiple_of(64) || next.dump() == state.dump(),
                    "a blocked step changed the state"
                );
                break;
            }
            visit(&state);
            state = State { step: state.step + 1, ..next };
            state.console.trim();
        }
        if let Some(intervention) = intervention {
            let _refused = state.apply(&intervention.event(&state));
        }
    }
    visit(&state);
    state.step
}

/// The same on a session, which then ends at its last step.
fn recorded(start: State, plan: &[(u64, Intervention)], tail: u64, budget: usize, last: u64) -> Session {
    let mut session = Session::new(start, Limits { budget, max_steps: Some(last) });
    session.say("delete");
    for (wait, intervention) in plan {
        session.say(&format!("stepi {wait}"));
        let _refused = session.record(intervention.event(session.present()));
    }
    session.say(&format!("stepi {tail}"));
    assert_eq!(session.present().step, last);
    session
}

#[test]
fn going_back_to_a_step_equals_running_to_it() {
    let extra = || {
        let targets = vec(prop_oneof![0..60_u64, 0..3000_u64, 0..90_000_u64], 1..12);
        (
            plans(3000),
            prop_oneof![5 => 0..3000_u64, 1 => 70_000..90_000_u64],
            targets,
            select(&[0, 6000, DEFAULT_BUDGET][..]),
        )
    };
    for_every_language(60, extra, |start, (plan, tail, targets, budget)| {
        let mut expected = BTreeMap::new();
        let last = reference(start.clone(), &plan, tail, |state| {
            if targets.contains(&state.step) || targets.contains(&(state.step + 1)) {
                expected
                    .insert(state.step, (state.dump(), state.machine.line(), state.console.warnings().len()));
            }
        });
        let mut session = recorded(start, &plan, tail, budget, last);
        for target in targets.iter().filter(|&&target| target <= last) {
            for command in [&format!("goto {target}"), "reverse-stepi"] {
                session.say(command);
                let state = session.present();
                assert_eq!(
                    (state.dump(), state.machine.line(), state.console.warnings().len()),
                    expected[&state.step]
                );
            }
            assert_eq!(session.present().step, target.saturating_sub(1));
        }
    });
}

/// The steps strictly inside the run at which repeating `command` stops.
fn stops(session: &mut Session, from: &str, command: &str, last: u64) -> Vec<u64> {
    session.say(from);
    let mut stops = Vec::new();
    loop {
        session.say(command);
        match session.present().step {
            step if step == 0 || step == last => return stops,
            step => stops.push(step),
        }
        assert_eq!(session.stop().status, Status::Paused);
    }
}

#[test]
fn reverse_continue_meets_the_stops_of_continue() {
    let extra = || {
        (
            plans(100),
            0..300_u64,
            any::<[Index; 3]>(),
            [0..4_i64, 0..4],
            1..16_u8,
            select(&[0, DEFAULT_BUDGET][..]),
        )
    };
    for_every_language(80, extra, |start, (plan, tail, picks, indices, kinds, budget)| {
        let spelled = |pick, index| place(&start, pick, index).spelling(&start.machine.names());
        let (watched, tested) = (spelled(picks[0], indices[0]), spelled(picks[1], indices[1]));
        let watch = Expr::parse(&watched, &*start.machine).unwrap();
        let condition = format!("{tested} == 1 || {tested} == \"1\" || $step == 77");
        let test = Expr::parse(&condition, &*start.machine).unwrap();
        let lines = start.machine.breakable_lines();
        let line = (!lines.is_empty()).then(|| *picks[2].get(&lines));
        let wanted = |kind: u8| kinds & kind != 0;

        let (mut expected, mut previous) = (Vec::new(), (Value::Null, false));
        let last = reference(start.clone(), &plan, tail, |state| {
            let now = (watch.eval(state).unwrap_or_default(), test.truth(state) == Some(true));
            let stops = (wanted(1) && line.is_some_and(|line| state.machine.enters_line(line)))
                || (wanted(2) && now.0 != previous.0)
                || (wanted(4) && now.1 && !previous.1)
                || (wanted(8) && now.1 && state.machine.at_statement());
            if stops && state.step > 0 {
                expected.push(state.step);
            }
            previous = now;
        });
        expected.retain(|&step| step < last);

        let mut session = recorded(start, &plan, tail, budget, last);
        let commands = [
            format!("break {}", line.unwrap_or(0)),
            format!("watch {watched}"),
            format!("break if {condition}"),
            format!("invariant !({condition})"),
        ];
        for (bit, command) in commands.iter().enumerate().filter(|(bit, _)| wanted(1 << bit)) {
            assert!(!session.say(command).starts_with("error") || bit == 0, "{command}");
        }
        assert_eq!(stops(&mut session, "goto start", "continue", last), expected);
        expected.reverse();
        assert_eq!(stops(&mut session, &format!("goto {last}"), "reverse-continue", last), expected);
    });
}

#[test]
fn statements_are_the_same_both_ways_and_every_step_is_explained() {
    for_every_language(
        30,
        || (plans(50), 0..150_u64),
        |start, (plan, tail)| {
            let mut expected = Vec::new();
            let last = reference(start.clone(), &plan, tail, |state| {
                expected.extend(state.machine.at_statement().then_some(state.step));
            });
            expected.retain(|&step| step > 0 && step < last);
            let mut session = recorded(start, &plan, tail, DEFAULT_BUDGET, last);
            assert_eq!(stops(&mut session, "goto start", "step", last), expected);
            expected.reverse();
            assert_eq!(stops(&mut session, &format!("goto {last}"), "reverse-step", last), expected);
            if let Some(seventh) = expected.get(6) {
                assert_eq!(session.say(&format!("goto {last}\nreverse-step 7")), format!("paused {seventh}"));
            }
            for step in 1..=last {
                session.say(&format!("goto {step}"));
                assert!(!session.explained().is_empty() && !session.explained_whole().is_empty());
            }
        },
    );
}

#[test]
fn last_write_finds_no_step_before_the_last_change() {
    for_every_language(
        60,
        || (1..400_u64, any::<Index>(), 0..4_i64),
        |start, (tail, name, index)| {
            let (named, mut watched) = (place(&start, name, index), None);
            reference(start.clone(), &[], tail, |state| watched = Some(state.machine.pin(named)));
            let watched = watched.unwrap();
            let (mut changed, mut previous) = (None, start.machine.read(watched).ok());
            let last = reference(start.clone(), &[], tail, |state| {
                let now = state.machine.read(watched).ok();
                if std::mem::replace(&mut previous, now) != previous {
                    changed = Some(state.step);
                }
            });
            let command = format!("last-write {}", named.spelling(&start.machine.names()));
            let mut session = recorded(start, &[], tail, DEFAULT_BUDGET, last);
            session.say(&command);
            let landed = session.present().step;
            assert!(
                changed.is_none_or(|changed| (changed - 1..last).contains(&landed)),
                "{changed:?} {landed}"
            );
        },
    );
}
