//! Opening, saving and closing, with a question wherever text could be lost.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::CATALOGUE;
use super::app::App;
use super::document::{Document, file_name};
use super::opening::Opening;
use super::overlays::form::{Field, Form};
use super::overlays::question::Question;
use super::program::Program;
use super::screen::Screen;
use crate::files::{self, Choice, Decoded, Setup};
use crate::machine::Problem;
use crate::store::Orphan;
use crate::teaching::{is_lesson, is_recording};
use crate::text::Message;

/// What to go on with once the text is safe.
type Then = Rc<dyn Fn(&mut App)>;

/// A path as typed: `~` is the home folder, and quotes round it, as a dropped file has, mean nothing.
pub fn typed_path(folder: &Path, text: &str) -> PathBuf {
    let text = text.trim().trim_matches(['"', '\'']);
    match (text.strip_prefix("~/").or(text.strip_prefix("~\\")), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => folder.join(text),
    }
}

impl App {
    /// Makes this the open program. `flags` win over what is remembered for its file.
    pub fn adopt(&mut self, mut program: Program, flags: &Setup) {
        self.remember();
        self.chores.forget_program();
        if let Some(file) = program.document.file() {
            program.recall(self.store.recall(file));
        }
        let recalls_setup = program.setup != Setup::default();
        program.setup.options.extend_from_slice(&flags.options);
        program.setup.presets.extend_from_slice(&flags.presets);
        program.setup.input = flags.input.clone().or(program.setup.input);
        self.screen = Screen { editing: program.is_new, size: self.screen.size, ..Screen::default() };
        (self.course, self.pictures) = Default::default();
        (self.program, self.has_program, self.overlays, self.notice) = (program, true, Vec::new(), None);
        if recalls_setup {
            self.tell(msg!("setup-recalled", key = self.keymap.label("run-settings")));
        }
        self.reload();
        self.chores.note_activity();
    }

    /// Adopts it, and offers back any text of it that an earlier window left unsaved.
    pub fn open(&mut self, program: Program, flags: &Setup) {
        self.adopt(program, flags);
        if let Some(orphan) =
            self.store.orphans().into_iter().find(|orphan| self.program.document.is_subject_of(&orphan.draft))
        {
            self.offer_back(orphan);
        }
    }

    /// Opens whatever `make` gives, once the present text is safe.
    pub fn switch_to(&mut self, make: impl Fn(&App) -> Result<Opening, Problem> + 'static) {
        if let Err(problem) = make(self) {
            return self.alert(problem);
        }
        // Made again, since the answer may have been to save this very file.
        self.guard(move |app| match make(app) {
            Ok(opening) => app.take_up(opening, &Setup::default()),
            Err(problem) => app.alert(problem),
        });
    }

    pub fn open_path(&mut self, path: PathBuf) {
        let text = files::read_source(&path, None).map(|decoded| decoded.text);
        let name = file_name(&path);
        if !text.is_ok_and(|text| {
            Choice::of(None, &name, &text).is_err() && !is_recording(&name, &text) && !is_lesson(&name, &text)
        }) {
            return self.switch_to(move |app| Opening::of(&path, None, None, app.lang));
        }
        self.choose_language(msg!("which-language", name = file_name(&path)), move |app, choice| {
            let path = path.clone();
            app.switch_to(move |_| {
                Ok(Opening::Program(Program::of(
                    Document::at(&path, &files::read_source(&path, None)?, choice.language),
                    choice,
                )))
            });
        });
    }

    pub fn new_program(&mut self) {
        self.choose_language(msg!("new-language"), |app, choice| {
            app.switch_to(move |app| Ok(Opening::Program(Program::from_template(choice, app.lang))))
        });
    }

    fn choose_language(&mut self, text: Message, then: impl Fn(&mut App, Choice) + Clone + 'static) {
        let question = Choice::all().filter(|choice| !choice.language.template.is_empty()).fold(
            Question::new(msg!("machine-title"), text),
            |question, choice| {
                let then = then.clone();
                question.choice(choice.describe(), move |app| then(app, choice))
            },
        );
        self.show(question);
    }

    /// Goes on at once if nothing would be lost, and otherwise asks.
    pub fn guard(&mut self, then: impl Fn(&mut App) + 'static) {
        if !self.program.document.is_unsaved() {
            return then(self);
        }
        let then: Then = Rc::new(then);
        let after_saving = Rc::clone(&then);
        let question = Question::new(
            msg!("unsaved-title"),
            msg!("unsaved-question", name = &self.program.document.name),
        )
        .keyed('y', msg!("choice-save"), move |app| app.save_then(after_saving))
        .keyed('n', msg!("choice-discard"), move |app| {
            app.chores.discard_draft();
            then(app);
        })
        .choice(msg!("choice-cancel"), |_| {});
        self.show(question);
    }

    pub fn save(&mut self, under_new_name: bool) {
        let nothing: Then = Rc::new(|_| {});
        if under_new_name { self.ask_for_name(nothing) } else { self.save_then(nothing) }
    }

    fn save_then(&mut self, then: Then) {
        let Some(path) = self.program.document.path.clone() else { return self.ask_for_name(then) };
        if self.program.document.changed_outside(false).is_none() {
            return self.write(path, then);
        }
        let elsewhere = Rc::clone(&then);
        let question =
            Question::new(msg!("conflict-title"), msg!("overwrite-newer", name = file_name(&path)))
                .choice(msg!("choice-save-elsewhere"), move |app| app.ask_for_name(elsewhere))
                .choice(msg!("choice-overwrite"), move |app| app.write(path, then))
                .choice(msg!("choice-cancel"), |_| {});
        self.show(question);
    }

    pub fn folder(&self) -> PathBuf {
        self.program
            .document
            .path
            .as_deref()
            .and_then(Path::parent)
            .unwrap_or(&self.working_folder)
            .to_owned()
    }

    fn ask_for_name(&mut self, then: Then) {
        let (folder, extension) = (self.folder(), self.program.choice.extension());
        let field = Field::new(
            msg!("name-field"),
            msg!("name-help", folder = folder.display().to_string()),
            &self.program.document.name,
        )
        .selected();
        self.show(Form::new(msg!("action-save-as"), vec![field], move |app, values| {
            let (mut path, then) = (typed_path(&folder, &values[0]), Rc::clone(&then));
            if path.is_dir() {
                return Err(msg!("name-needed").into());
            }
            if path.extension().is_none() {
                path.set_extension(extension);
            }
            if !path.exists() {
                app.write(path, then);
                return Ok(());
            }
            let again = Rc::clone(&then);
            let question = Question::new(msg!("action-save-as"), msg!("name-taken", name = file_name(&path)))
                .keyed('n', msg!("choice-save-elsewhere"), move |app| app.ask_for_name(again))
                .keyed('y', msg!("choice-overwrite"), move |app| app.write(path, then));
            app.show(question);
            Ok(())
        }));
    }

    fn write(&mut self, path: PathBuf, then: Then) {
        let document = &mut self.program.document;
        let Err(problem) = document.save_to(&path) else {
            self.chores.forget_program();
            self.tell(msg!("saved", path = path.display().to_string()));
            return then(self);
        };
        let fits = document.form.is_binary || document.form.encode(&document.editor.buffer.text()).is_ok();
        let question = Question::new(msg!("not-saved-title"), problem);
        let question = if fits {
            question.choice(msg!("choice-save-elsewhere"), move |app| app.ask_for_name(then))
        } else {
            question.choice(msg!("choice-utf8"), move |app| {
                let document = &mut app.program.document;
                (document.form.encoding, document.note, document.chosen_encoding) =
                    (encoding_rs::UTF_8, None, None);
                app.write(path, then);
            })
        };
        self.show(question.choice(msg!("choice-cancel"), |_| {}));
    }

    /// A clean text follows its file, and an edited one asks. Returns whether the file had changed.
    pub fn look_at_file(&mut self) -> bool {
        let name = self.program.document.name.clone();
        match self.program.document.changed_outside(true) {
            None if self.program.is_outdated() => {
                self.tell(msg!("included-changed"));
                self.reload();
            }
            None => return false,
            Some(Err(problem)) => self.complain(problem),
            Some(Ok(decoded)) if !self.program.document.is_edited() => self.take_from_file(decoded),
            // The safe answer comes first, since the question may cut in while Enter is being typed.
            Some(Ok(decoded)) => self.show(
                Question::new(msg!("conflict-title"), msg!("changed-outside", name = name))
                    .choice(msg!("choice-keep-mine"), |_| {})
                    .choice(msg!("choice-take-theirs"), |app| app.take_from_file(decoded)),
            ),
        }
        true
    }

    fn take_from_file(&mut self, decoded: Decoded) {
        self.program.document.reload(decoded);
        self.tell(msg!("reloaded", name = &self.program.document.name));
        self.reload();
        self.chores.note_activity();
    }

    fn offer_back(&mut self, orphan: Orphan) {
        let since = if orphan.draft.base == self.program.document.fingerprint() { "same" } else { "changed" };
        let unwanted = orphan.clone();
        let question = Question::new(
            msg!("recovery-title"),
            msg!("recovery-question", name = &orphan.draft.name, since = since),
        )
        .choice(msg!("choice-restore"), move |app| app.restore(&orphan))
        .choice(msg!("choice-later"), |_| {})
        .choice(msg!("choice-throw-away"), move |_| unwanted.discard());
        self.show(question);
    }

    /// Opens a draft's file, or, if that is gone, an empty program of its name, and offers the draft.
    pub fn open_orphan(&mut self, orphan: Orphan) {
        self.guard(move |app| {
            let draft = &orphan.draft;
            let Some(choice) = Choice::all().find(|choice| choice.extension() == draft.language) else {
                return;
            };
            let path = draft.path.as_deref().map(Path::new);
            let document = match path.and_then(|path| Some((path, files::read_source(path, None).ok()?))) {
                Some((path, decoded)) => Document::at(path, &decoded, choice.language),
                None => Document::untitled(&draft.name, "", choice.language),
            };
            let has_file = document.path.is_some();
            app.adopt(Program::of(document, choice), &Setup::default());
            if has_file { app.offer_back(orphan.clone()) } else { app.restore(&orphan) }
        });
    }

    fn restore(&mut self, orphan: &Orphan) {
        self.open_editor();
        self.editor().buffer.become_text(&files::with_line_feeds(&orphan.draft.text));
        self.reload();
        self.tell(msg!("restored", key = self.keymap.label("save-program")));
        if self.keep_draft() {
            orphan.discard();
        }
    }
}
