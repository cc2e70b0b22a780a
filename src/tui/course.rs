//! A lesson being taken: going from stage to stage, its questions and its tasks.

use super::CATALOGUE;
use super::app::App;
use super::overlays::form::{Field, Form};
use super::panes::PaneId;
use super::program::Program;
use super::theme::Role;
use crate::debugger::Expr;
use crate::files::Setup;
use crate::machine::Problem;
use crate::teaching::{Lesson, Prediction, Stage};
use crate::text::Message;

pub struct Course {
    pub lesson: Lesson,
    pub index: usize,
    /// The stage's question is answered, or its task is done.
    pub is_solved: bool,
    /// The answer to what the student last tried.
    pub feedback: Option<(Message, Role)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    Next,
    Previous,
    /// Back to where the stage began.
    Again,
    /// Shows one solution.
    Solve,
}

impl Course {
    pub fn stage(&self) -> &Stage {
        &self.lesson.stages[self.index]
    }

    pub fn pointed_pane(&self) -> Option<PaneId> {
        self.stage().pane.as_deref().map(PaneId::named)
    }
}

impl App {
    pub fn begin_lesson(&mut self, lesson: Lesson) {
        self.enter_stage(lesson, 0, false);
    }

    fn enter_stage(&mut self, lesson: Lesson, index: usize, is_solved: bool) {
        let scene = match lesson.scene(index, is_solved) {
            Ok(scene) => scene,
            Err(problem) => return self.alert(problem),
        };
        let (kept, mut program) =
            (self.program.document.editor.buffer.text(), Program::of_subject(&scene.subject));
        // Undo leads back to what the student had written.
        if self.course.is_some()
            && self.program.document.is_edited()
            && self.program.document.name == scene.subject.name
        {
            program.document.editor.buffer.become_text(&kept);
            program.document.editor.buffer.become_text(&scene.subject.text);
        }
        self.adopt(program, &Setup::default());
        let course = Course {
            is_solved: is_solved
                || (lesson.stages[index].predict.is_none() && lesson.stages[index].task.is_none()),
            lesson,
            index,
            feedback: None,
        };
        let pane = course.pointed_pane();
        (self.pictures.shows_diagram, self.pictures.shows_plot, self.notice) =
            (pane == Some(PaneId::Diagram), pane == Some(PaneId::Plot), None);
        let outcome = self.program.run.as_mut().map_or(Ok(()), |run| {
            scene.play(&mut run.session)?;
            run.catch_up(scene.commands.last().map_or("", String::as_str));
            let state = run.session.present();
            run.pointed = course
                .stage()
                .cell
                .as_ref()
                .map(|cell| Expr::parse(cell, &*state.machine)?.region(state))
                .transpose()?;
            Ok(())
        });
        self.course = Some(course);
        outcome.unwrap_or_else(|problem: Problem| self.complain(problem));
    }

    fn respond(&mut self, message: Message, role: Role) {
        self.course.iter_mut().for_each(|course| {
            (course.feedback, course.is_solved) =
                (Some((message.clone(), role)), course.is_solved || role == Role::Good)
        });
    }

    pub fn turn_lesson(&mut self, turn: Turn) {
        let Some(course) = &self.course else {
            return self.tell(msg!("no-lesson", key = self.keymap.label("start-screen")));
        };
        let (lesson, index, stage) = (course.lesson.clone(), course.index, course.stage().clone());
        match (turn, stage.predict, stage.task) {
            (Turn::Previous, ..) => self.enter_stage(lesson, index.saturating_sub(1), false),
            (Turn::Again, ..) => self.enter_stage(lesson, index, false),
            (Turn::Solve, _, task) => {
                self.enter_stage(lesson, index, true);
                task.into_iter().for_each(|task| {
                    self.respond(msg!("one-solution", solution = task.solution_text()), Role::Good)
                });
            }
            (Turn::Next, Some(prediction), _) if !course.is_solved => {
                let field = Field::new(&prediction.value, msg!("answer-help"), "");
                self.show(
                    Form::new(msg!("answer-title"), vec![field], move |app, answers| {
                        app.answer(&prediction, &answers[0])
                    })
                    .low(),
                );
            }
            (Turn::Next, _, Some(task)) if !course.is_solved => {
                self.leave_editor();
                match task.verify(
                    &self.program.subject(),
                    self.program.run.as_ref().map(|run| run.session.present()),
                ) {
                    Ok(()) => self.respond(msg!("task-done"), Role::Good),
                    Err(problem) => self.respond(
                        msg!(
                            "task-not-done",
                            cause = problem.message().clone(),
                            advice = task.hint.text(self.lang)
                        ),
                        Role::Warning,
                    ),
                }
            }
            (Turn::Next, ..) if index + 1 < lesson.stages.len() => self.enter_stage(lesson, index + 1, false),
            (Turn::Next, ..) => {
                self.course = None;
                self.tell(msg!("lesson-over", key = self.keymap.label("start-screen")));
            }
        }
    }

    /// Right or wrong, the run then shows what really happens.
    fn answer(&mut self, prediction: &Prediction, answer: &str) -> Result<(), Problem> {
        let Some(course) = self.course.as_ref().filter(|_| !answer.trim().is_empty()) else {
            return Err(msg!("answer-help").into());
        };
        self.enter_stage(course.lesson.clone(), course.index, true);
        let Some(state) = self.program.run.as_ref().map(|run| run.session.present()) else { return Ok(()) };
        let actual = prediction.actual(state)?;
        let (id, role) = if Prediction::accepts(answer, &actual, state) {
            ("answer-right", Role::Good)
        } else {
            ("answer-wrong", Role::Warning)
        };
        self.respond(
            msg!(
                id,
                name = &prediction.value,
                value = actual.brief(),
                answer = crate::text::excerpt(answer.trim()),
                why = prediction.why.text(self.lang)
            ),
            role,
        );
        Ok(())
    }

    /// A task of getting somewhere is seen to be done as soon as the run stops there.
    pub fn watch_task(&mut self) {
        let task = self
            .course
            .as_ref()
            .filter(|course| !course.is_solved)
            .and_then(|course| course.stage().task.as_ref());
        let run = self.program.run.as_ref().filter(|run| !run.is_running());
        if task.zip(run).is_some_and(|(task, run)| task.cases.is_empty() && task.holds(run.session.present()))
        {
            self.respond(msg!("task-done"), Role::Good);
        }
    }
}
