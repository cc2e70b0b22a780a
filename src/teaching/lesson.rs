//! A lesson: a program, and stages that move its run, point, ask and set tasks.
//!
//! Where a stage begins is fixed by the stages before it, and not by what the student did there. So a
//! student can wander anywhere and come back.

use std::path::Path;

use serde::Deserialize;

use super::cases::Pairs;
use super::{CATALOGUE, Case, Subject};
use crate::debugger::{Expr, Limits, Motion, Session, State};
use crate::files::{self, Choice, Example, Setup};
use crate::machine::{Problem, Value};
use crate::store::{self, Stored};
use crate::text::{Lang, excerpt};

/// A lesson's own commands run before the screen is drawn, so they must come to an end.
const MOST_STEPS: u64 = 50_000_000;

macro_rules! built_in {
    ($($name:literal),+) => { &[$(($name, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/lessons/", $name, ".ron")))),+] };
}

const BUILT_IN: &[(&str, &str)] =
    built_in!("first-steps", "invariants", "head-goes-home", "ports", "insert-bug", "numbers", "message");

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    #[serde(rename = "version")]
    _version: u32,
    pub title: Words,
    program: Material,
    pub stages: Vec<Stage>,
}

impl Stored for Lesson {
    const VERSION: u32 = 1;
}

/// A text in both languages; either stands in for the other.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Words {
    en: String,
    ru: String,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Material {
    sample: Option<String>,
    name: String,
    machine: Option<String>,
    text: String,
    options: Pairs,
    set: Pairs,
    input: Option<String>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stage {
    pub text: Words,
    /// Starts afresh with another program.
    program: Option<Material>,
    #[serde(default)]
    run: Vec<String>,
    pub pane: Option<String>,
    pub cell: Option<String>,
    pub predict: Option<Prediction>,
    pub task: Option<Task>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prediction {
    /// What the student is asked for.
    pub value: String,
    /// The commands that reveal it.
    pub after: Vec<String>,
    #[serde(default)]
    pub why: Words,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Task {
    /// It must be true where the student stops.
    pub check: Option<String>,
    /// The student's text must pass them.
    pub cases: Vec<Case>,
    pub hint: Words,
    /// One way to do it: a part of the text with what replaces it, then commands.
    pub edit: Option<(String, String)>,
    pub solution: Vec<String>,
}

/// A program, and the commands that bring its run to some point of the lesson.
pub struct Scene {
    pub subject: Subject,
    pub commands: Vec<String>,
}

pub fn is_lesson(name: &str, text: &str) -> bool {
    store::is_ron(name)
        && text.contains("stages")
        && !text.trim_start().starts_with("// A tapescope recording")
}

impl Words {
    /// Line breaks in the file are only for its reader.
    pub fn text(&self, lang: Lang) -> String {
        let text =
            if (lang == Lang::Ru || self.en.is_empty()) && !self.ru.is_empty() { &self.ru } else { &self.en };
        text.split_whitespace().collect::<Vec<&str>>().join(" ")
    }
}

impl Material {
    fn subject(&self) -> Result<Subject, Problem> {
        let example = self.sample.as_deref().map(|name| {
            Example::named(name).ok_or_else(|| {
                Problem::from(msg!("no-such-sample", name = excerpt(name)))
                    .suggest(name, Example::all().map(Example::stem))
            })
        });
        let (name, text, machine) = match example.transpose()? {
            Some(Example { choice, sample }) => (sample.file, sample.text.to_owned(), Some(choice.kind.id)),
            None => (
                self.name.rsplit(['/', '\\']).next().unwrap_or_default(),
                files::with_line_feeds(&self.text).trim_start_matches('\n').to_owned(),
                None,
            ),
        };
        let setup = Setup {
            options: self.options.0.clone(),
            presets: self.set.0.clone(),
            input: self.input.clone().map(String::into_bytes),
        };
        Ok(Subject {
            choice: Choice::of(self.machine.as_deref().or(machine), name, &text)?,
            name: name.into(),
            text,
            files: Default::default(),
            setup,
        })
    }
}

impl Scene {
    /// Carries the commands out on a new session of the subject. Those that would write a file do nothing.
    pub fn play(&self, session: &mut Session) -> Result<(), Problem> {
        for command in &self.commands {
            let in_it = |problem: Problem| {
                problem.within(|cause| msg!("in-command", text = excerpt(command), cause = cause))
            };
            session.execute(command).map_err(in_it)?;
            let deadline = std::time::Instant::now() + std::time::Duration::from_secs(10);
            while session.is_moving() {
                session.advance();
                session.take_output();
                if session.frontier() > MOST_STEPS || std::time::Instant::now() > deadline {
                    session.interrupt();
                    return Err(in_it(msg!("runs-too-long").into()));
                }
            }
        }
        // A breakpoint that only served to get here is not the student's concern.
        if !session.stop().hits.is_empty() && session.breakpoints().is_empty() {
            session.finish(Motion::Goto(session.present().step));
        }
        Ok(())
    }

    fn session(&self) -> Result<Session, Problem> {
        let mut session = Session::new(self.subject.start()?, Limits::default());
        self.play(&mut session).map(|()| session)
    }
}

impl Prediction {
    pub fn actual(&self, state: &State) -> Result<Value, Problem> {
        Expr::parse(&self.value, &*state.machine)?.eval(state)
    }

    /// A number may be written in any notation, and a text with or without its quotes.
    pub fn accepts(answer: &str, actual: &Value, state: &State) -> bool {
        let as_typed = matches!(actual, Value::Text(text) if **text == *answer.trim());
        as_typed
            || Expr::parse_nameless(answer).is_some_and(|answer| answer.eval(state).as_ref() == Ok(actual))
    }
}

impl Task {
    /// `subject` has the student's text, and `state` is where the student stands.
    pub fn verify(&self, subject: &Subject, state: Option<&State>) -> Result<(), Problem> {
        for case in &self.cases {
            let verdict =
                case.judge(Subject { setup: case.setup(&subject.setup), ..subject.clone() }.start());
            verdict.fault.map_or(Ok(()), |fault| {
                Err(fault.within(|cause| msg!("in-case", name = &case.name, cause = cause)))
            })?;
        }
        if self.check.is_some() && !state.is_some_and(|state| self.holds(state)) {
            Err(msg!("not-there-yet").into())
        } else {
            Ok(())
        }
    }

    pub fn solution_text(&self) -> String {
        self.edit
            .iter()
            .map(|(_, new)| new)
            .chain(&self.solution)
            .map(|text| format!("`{}`", text.trim()))
            .collect::<Vec<String>>()
            .join(", ")
    }

    pub fn holds(&self, state: &State) -> bool {
        self.check.as_ref().is_some_and(|check| {
            Expr::parse(check, &*state.machine).is_ok_and(|check| check.truth(state) == Some(true))
        })
    }
}

impl Lesson {
    pub fn built_in() -> impl Iterator<Item = (&'static str, Self)> {
        BUILT_IN.iter().filter_map(|&(name, text)| Some((name, store::parse(name, text).ok()?)))
    }

    /// A file, or a built-in lesson by its name or its number.
    pub fn open(path: &Path) -> Result<Self, Problem> {
        let name = path.to_string_lossy();
        let lesson = match (1..)
            .zip(BUILT_IN)
            .find(|(number, (known, _)): &(usize, _)| *known == name || number.to_string() == name)
        {
            Some((_, (name, text))) if !path.is_file() => store::parse(name, text)?,
            _ if path.exists() || path.extension().is_some() => Self::read(path)?,
            _ => {
                return Err(Problem::hinted(msg!("no-such-lesson", name = excerpt(&name)))
                    .suggest(&name, BUILT_IN.iter().map(|(name, _)| *name)));
            }
        };
        if lesson.stages.is_empty() {
            Err(msg!("no-stages").into())
        } else {
            lesson.scene(0, false).map(|_| lesson)
        }
    }

    /// Where a stage begins, or where it ends once its question is answered or its task is done.
    pub fn scene(&self, stage: usize, is_solved: bool) -> Result<Scene, Problem> {
        let mut scene = Scene { subject: self.program.subject()?, commands: Vec::new() };
        for (index, Stage { program, run, predict, task, .. }) in
            self.stages.iter().enumerate().take(stage + 1)
        {
            if let Some(program) = program {
                scene = Scene { subject: program.subject()?, commands: Vec::new() };
            }
            scene.commands.extend_from_slice(run);
            if index == stage && !is_solved {
                break;
            }
            scene.commands.extend(predict.iter().flat_map(|predict| predict.after.clone()));
            if let Some((old, new)) = task.as_ref().and_then(|task| task.edit.as_ref()) {
                let (before, after) = scene
                    .subject
                    .text
                    .split_once(old)
                    .ok_or_else(|| msg!("edit-not-found", text = excerpt(old)))?;
                (scene.subject.text, scene.commands) = (format!("{before}{new}{after}"), Vec::new());
            }
            scene.commands.extend(task.iter().flat_map(|task| task.solution.clone()));
        }
        Ok(scene)
    }

    /// Plays it through, and finds what a student would trip over.
    pub fn rehearse(&self) -> Result<(), Problem> {
        let stage = |index: usize, stage: &Stage| -> Result<(), Problem> {
            let (start, end) = (self.scene(index, false)?, self.scene(index, true)?);
            let (before, after) = (start.session()?, end.session()?);
            stage.cell.iter().try_for_each(|cell| {
                Expr::parse(cell, &*before.present().machine)?.region(before.present()).map(drop)
            })?;
            stage.predict.iter().try_for_each(|predict| predict.actual(after.present()).map(drop))?;
            match &stage.task {
                Some(task) if task.verify(&start.subject, Some(before.present())).is_ok() => {
                    Err(msg!("task-done-already").into())
                }
                Some(task) => task
                    .verify(&end.subject, Some(after.present()))
                    .map_err(|problem| problem.within(|cause| msg!("solution-fails", cause = cause))),
                None => Ok(()),
            }
        };
        self.stages.iter().enumerate().try_for_each(|(index, each)| {
            stage(index, each).map_err(|problem| {
                problem.within(|cause| msg!("in-stage", number = index + 1, cause = cause))
            })
        })
    }
}
