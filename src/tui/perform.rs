//! Carries out actions and the commands of the `:` line.

use std::time::Instant;

use super::actions::{Action, Verb};
use super::app::{App, Wish};
use super::overlays::picker::Picker;
use super::overlays::start::Start;
use super::overlays::{help, run_settings};
use super::panes::{self, PaneId, Subject};
use super::prompt::Prompt;
use super::run::Run;
use super::theme::Role;
use super::{CATALOGUE, screen};
use crate::debugger::{Breakpoint, Command, Reply, Trigger};
use crate::machine::Direction;
use crate::machine::Problem;
use crate::teaching::Recording;
use std::path::Path;

impl App {
    /// A line from the prompt: an action's name, or a command for the debugger.
    pub fn enter(&mut self, line: &str) {
        match (Action::named(line.trim()), Command::find(line.trim()).map(|command| command.name)) {
            (_, Some("quit")) => self.perform(Verb::Quit, ""),
            (_, Some("save")) => self.save(false),
            (_, Some("help")) => self.perform(Verb::Help, ""),
            (Some(action), _) => self.perform(action.verb, action.name),
            (None, _) => self.command(line),
        }
    }

    pub fn perform(&mut self, verb: Verb, name: &str) {
        match verb {
            Verb::Command => self.command(name),
            Verb::Run(line) => self.command(line),
            Verb::Ask(start) => self.prompt = Some(Prompt::with(start)),
            Verb::Play(direction) => self.play(direction),
            Verb::Faster | Verb::Slower if matches!(self.screen.focus, PaneId::Diagram | PaneId::Plot) => {
                self.zoom_pictures(verb == Verb::Faster)
            }
            Verb::Diagram => self.toggle_diagram(),
            Verb::Plot => self.toggle_plot(),
            Verb::Heat => self.pictures.shows_heat ^= true,
            Verb::Lesson(turn) => self.turn_lesson(turn),
            Verb::Faster => self.change_speed(1),
            Verb::Slower => self.change_speed(-1),
            Verb::Pause => self.pause(),
            Verb::Level => match self.program.switch_level(self.limits) {
                Ok(()) => self.tell(msg!("level-is", machine = self.program.choice.kind.name())),
                Err(problem) => self.complain(problem),
            },
            Verb::RunToCursor => self.command(&format!("until {}", self.cursor_line())),
            Verb::ToggleBreakpoint => match self.selected_breakpoint() {
                Some(breakpoint) => self.switch(&breakpoint),
                None => self.toggle_breakpoint(self.cursor_line()),
            },
            Verb::BreakIf => {
                let start = match self.selected_place() {
                    Some(place) => format!("break if {place} == "),
                    None => format!("break {} if ", self.cursor_line()),
                };
                self.prompt = Some(Prompt::with(&start));
            }
            Verb::WatchSelected => self.toggle_watch(),
            Verb::WhoWrote => match self.selected_place() {
                Some(place) => self.command(&format!("last-write {place}")),
                None => self.prompt = Some(Prompt::with("last-write ")),
            },
            Verb::Change => self.change(),
            Verb::Remove => {
                if let Some(breakpoint) = self.selected_breakpoint() {
                    self.command(&format!("delete {}", breakpoint.number));
                }
            }
            Verb::TypeInput => self.screen.lend_focus(PaneId::Console),
            Verb::Notation => {
                self.notation = self.notation.next();
                self.tell(self.notation.name());
            }
            Verb::Flip if self.screen.focus == PaneId::Diagram => self.next_tape(),
            Verb::Flip => self.screen.flipped = !self.screen.flipped,
            Verb::NextPane => self.turn_focus(1),
            Verb::PreviousPane => self.turn_focus(-1),
            Verb::Zoom => self.screen.zoomed = !self.screen.zoomed,
            Verb::Help => self.show(help::of(self, false)),
            Verb::Reference => self.show(help::of(self, true)),
            Verb::Suspend => self.wishes.push(Wish::Suspend),
            Verb::Quit => self.guard(|app| app.wishes.push(Wish::Quit)),
            Verb::Edit(edit) => self.edit(edit),
            Verb::NextProblem => self.next_problem(),
            Verb::RunSettings => self.show(run_settings::form(self)),
            Verb::Theme => self.next_theme(),
            Verb::Language => self.next_language(),
            Verb::Save { under_new_name } => self.save(under_new_name),
            Verb::OpenFile => self.show(Picker::at(&self.folder())),
            Verb::New => self.new_program(),
            Verb::StartScreen => self.show(Start::new(&self.store)),
        }
    }

    /// The run, or a word on why there is none.
    fn run(&mut self) -> Option<&mut Run> {
        self.leave_editor();
        if self.program.run.is_none() {
            self.complain(msg!("cannot-run", key = self.keymap.label("edit")));
        }
        self.program.run.as_mut()
    }

    pub fn command(&mut self, line: &str) {
        let Some(run) = self.run() else { return };
        let (was_waiting, reply) = (run.is_waiting(), run.execute(line));
        let has_failed = run.session.stop().status.is_failure();
        if !run.is_waiting()
            && let Some(lender) = self.screen.lender.take()
        {
            self.screen.set_focus(lender);
        }
        match reply {
            Err(problem) => self.complain(problem),
            Ok(Reply::Moved) => {}
            // What a change leads to says more than that it was made.
            Ok(Reply::Changed(_)) if was_waiting || has_failed => {}
            Ok(Reply::Changed(message) | Reply::Said(message)) => self.tell(message),
            Ok(Reply::Added(breakpoint)) => self.tell(msg!("added", breakpoint = breakpoint.describe())),
            Ok(Reply::Value(value)) => {
                self.notice = Some((format!("{} = {value}", Command::split(line).1.trim()), Role::Key));
            }
            Ok(Reply::Dump(fields)) => self.show(help::dump(&fields)),
            Ok(Reply::Help(rows)) => {
                let rows = rows
                    .iter()
                    .map(|(usage, help)| format!("{} — {}", usage.text(self.lang), help.text(self.lang)));
                self.notice = Some((rows.collect::<Vec<String>>().join("; "), Role::Key));
            }
            Ok(Reply::Breakpoints) => self.screen.set_focus(PaneId::Breakpoints),
            Ok(Reply::Bookmarks) => {
                let marks = self.program.run.iter().flat_map(|run| &run.session.bookmarks).map(|bookmark| {
                    (bookmark.step.to_string(), format!("{} {}", bookmark.name, bookmark.note).into())
                });
                self.show(help::dump(&marks.collect::<Vec<(String, crate::machine::Value)>>()));
            }
            Ok(Reply::Save(path)) => self.write_out(&path, |app, path| {
                app.program
                    .run
                    .as_ref()
                    .map_or(Ok(()), |run| Recording::of(&app.program.subject(), &run.session).save(path))
            }),
            Ok(Reply::Export(picture, path)) => self.write_out(&path, |app, path| app.export(picture, path)),
            Ok(Reply::Quit) => self.perform(Verb::Quit, ""),
        }
    }

    fn write_out(&mut self, path: &str, write: impl FnOnce(&mut Self, &Path) -> Result<(), Problem>) {
        let path = super::filing::typed_path(&self.working_folder, path);
        match write(self, &path) {
            Ok(()) => self.tell(msg!("saved", path = path.display().to_string())),
            Err(problem) => self.complain(problem),
        }
    }

    fn play(&mut self, direction: Direction) {
        let Some(run) = self.run() else { return };
        // Space pauses anything; R turns a forward run round.
        let stops = run.is_running()
            && (direction == Direction::Forward || run.player.direction() == Some(direction));
        run.pause();
        if !stops {
            run.play(direction, Instant::now());
        }
    }

    fn change_speed(&mut self, notches: isize) {
        let lang = self.lang;
        let Some(run) = self.run() else { return };
        run.change_speed(notches, Instant::now());
        let speed = super::bars::header::speed(&run.player, lang);
        self.tell(msg!("speed-is", speed = speed));
    }

    /// Esc undoes one thing at a time: a run, a zoom, a focus away from the source.
    fn pause(&mut self) {
        match &mut self.program.run {
            Some(run) if run.is_running() => run.pause(),
            _ if self.screen.zoomed => self.screen.zoomed = false,
            _ => self.screen.set_focus(PaneId::Source),
        }
    }

    fn turn_focus(&mut self, by: isize) {
        let ids: Vec<PaneId> = panes::all(self).into_iter().map(|slot| slot.id).collect();
        let here = ids.iter().position(|id| *id == self.screen.focus).unwrap_or(0);
        self.screen.set_focus(ids[(here + ids.len()).saturating_add_signed(by) % ids.len()].clone());
    }

    pub fn subject_of(&self, id: &PaneId) -> Option<Subject> {
        let slot = panes::all(self).into_iter().find(|slot| slot.id == *id)?;
        slot.pane.subject(screen::selection(&*slot.pane, self.screen.panes.get(id))?)
    }

    pub fn subject(&self) -> Option<Subject> {
        self.subject_of(&self.screen.focus)
    }

    /// The line that is selected in the focused pane, or else in the source.
    pub fn cursor_line(&self) -> u32 {
        if self.screen.editing {
            return self.program.document.editor.buffer.cursor().row as u32 + 1;
        }
        let line = |subject: Option<Subject>| {
            if let Some(Subject::Line(line)) = subject { Some(line) } else { None }
        };
        line(self.subject()).or_else(|| line(self.subject_of(&PaneId::Source))).unwrap_or(1)
    }

    fn breakpoints(&self) -> impl Iterator<Item = &Breakpoint> {
        self.program.run.iter().flat_map(|run| run.session.breakpoints())
    }

    fn selected_breakpoint(&self) -> Option<Breakpoint> {
        let Subject::Breakpoint(number) = self.subject()? else { return None };
        self.breakpoints().find(|breakpoint| breakpoint.number == number).cloned()
    }

    /// The selected cell, register or watch, as an expression.
    pub fn selected_place(&self) -> Option<String> {
        match (self.subject()?, self.selected_breakpoint().map(|breakpoint| breakpoint.trigger)) {
            (Subject::Place(place), _) => {
                Some(place.spelling(&self.program.run.as_ref()?.session.present().machine.names()))
            }
            (_, Some(Trigger::Watch(watched))) => Some(watched.text().to_owned()),
            _ => None,
        }
    }

    fn switch(&mut self, breakpoint: &Breakpoint) {
        self.command(&format!(
            "{} {}",
            if breakpoint.enabled { "disable" } else { "enable" },
            breakpoint.number
        ));
    }

    /// Deletes the breakpoints that match, or with none gives the command that adds one.
    fn toggle(&mut self, matches: impl Fn(&Trigger) -> bool, add: &str) {
        let numbers: Vec<String> =
            self.breakpoints().filter(|b| matches(&b.trigger)).map(|b| b.number.to_string()).collect();
        self.command(&if numbers.is_empty() {
            add.to_owned()
        } else {
            format!("delete {}", numbers.join(" "))
        });
    }

    pub fn toggle_breakpoint(&mut self, line: u32) {
        let (program, editing) = (&mut self.program, self.screen.editing);
        if program.run.is_none() {
            return program.stops.toggle(line, program.document.editor.buffer.lines());
        }
        let breakable =
            self.program.run.as_ref().and_then(|run| run.session.breakable_line(line.into()).ok());
        self.toggle(|trigger| trigger.line() == Some(breakable.unwrap_or(line)), &format!("break {line}"));
        self.screen.editing = editing;
    }

    fn toggle_watch(&mut self) {
        let Some(place) = self.selected_place() else {
            self.prompt = Some(Prompt::with("watch "));
            return;
        };
        self.toggle(
            |trigger| matches!(trigger, Trigger::Watch(watched) if watched.text() == place),
            &format!("watch {place}"),
        );
    }

    fn change(&mut self) {
        match (self.selected_place(), self.subject(), self.selected_breakpoint()) {
            (Some(place), ..) => self.prompt = Some(Prompt::with(&format!("set {place} = "))),
            (_, Some(Subject::Command(_, line)), _) => self.command(&line),
            (_, _, Some(breakpoint)) => self.switch(&breakpoint),
            (_, Some(Subject::Line(line)), _) if self.screen.focus != PaneId::Source => {
                self.screen.select(&PaneId::Source, line.into());
                self.screen.set_focus(PaneId::Source);
            }
            _ if self.course.is_some() => self.turn_lesson(super::course::Turn::Next),
            _ => self.tell(msg!("select-first", key = self.keymap.label("next-pane"))),
        }
    }
}
