//! The start screen: a new program, a file, unsaved work, recent files and the samples, with a preview.

use std::path::PathBuf;

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::menu::Menu;
use super::{Deed, Overlay, Response};
use crate::files::{self, Choice, Example};
use crate::store::{Orphan, Store};
use crate::teaching::Lesson;
use crate::text::Lang;
use crate::text::{Arg, Message};
use crate::tui::CATALOGUE;
use crate::tui::actions::{Scope, Verb};
use crate::tui::app::App;
use crate::tui::bars::hints::Hint;
use crate::tui::canvas::{Canvas, below, padded, row, skip, tail, take};
use crate::tui::document::file_name;
use crate::tui::keys::Key;
use crate::tui::opening::Opening;
use crate::tui::program::Program;
use crate::tui::syntax::Highlighter;
use crate::tui::text_line;
use crate::tui::theme::Role;

pub struct Start {
    items: Vec<Item>,
    menu: Menu,
    /// The first lines of an item, by its index.
    preview: Option<(usize, Vec<String>, Highlighter)>,
}

#[derive(Clone)]
enum Item {
    Heading(Message),
    New,
    Open,
    Unsaved(Orphan),
    Recent(PathBuf),
    Sample(Example),
    Lesson(&'static str, Box<Lesson>),
}

impl Item {
    /// Its name, and a line about it.
    fn words(&self, lang: Lang) -> (Arg, Arg) {
        match self {
            Self::Heading(heading) => (heading.clone().into(), "".into()),
            Self::New => (msg!("start-new").into(), msg!("start-new-about").into()),
            Self::Open => (msg!("start-open").into(), msg!("start-open-about").into()),
            Self::Unsaved(orphan) => ((&orphan.draft.name).into(), msg!("start-unsaved-about").into()),
            Self::Recent(path) => (
                file_name(path).into(),
                tail(&path.parent().unwrap_or(path).display().to_string(), 40).into(),
            ),
            Self::Sample(example) => (example.stem().into(), example.about().into()),
            Self::Lesson(name, lesson) => ((*name).into(), lesson.title.text(lang).into()),
        }
    }

    fn text(&self) -> Option<(String, Choice)> {
        let (name, text) = match self {
            Self::Unsaved(orphan) => (format!(".{}", orphan.draft.language), orphan.draft.text.clone()),
            Self::Recent(path) => (file_name(path), files::read_source(path, None).ok()?.text),
            Self::Lesson(_, lesson) => {
                return lesson.scene(0, false).ok().map(|scene| (scene.subject.text, scene.subject.choice));
            }
            Self::Sample(example) => return Some((example.sample.text.to_owned(), example.choice)),
            _ => return None,
        };
        Choice::of(None, &name, &text).ok().map(|choice| (text, choice))
    }

    fn deed(self) -> Deed {
        Box::new(|app| match self {
            Self::Heading(_) => {}
            Self::New => app.new_program(),
            Self::Open => app.perform(Verb::OpenFile, ""),
            Self::Unsaved(orphan) => app.open_orphan(orphan),
            Self::Recent(path) => app.open_path(path),
            Self::Sample(example) => {
                app.switch_to(move |_| Ok(Opening::Program(Program::from_sample(example))))
            }
            Self::Lesson(_, lesson) => app.switch_to(move |_| Ok(Opening::Lesson(lesson.clone()))),
        })
    }
}

impl Start {
    pub fn new(store: &Store) -> Self {
        let mut items = vec![Item::New, Item::Open];
        let mut section = |heading: Message, members: Vec<Item>| {
            items.extend((!members.is_empty()).then_some(Item::Heading(heading)));
            items.extend(members);
        };
        section(msg!("start-unsaved"), store.orphans().into_iter().map(Item::Unsaved).collect());
        section(msg!("start-recent"), store.recent(5).into_iter().map(Item::Recent).collect());
        section(
            msg!("start-lessons"),
            Lesson::built_in().map(|(name, lesson)| Item::Lesson(name, lesson.into())).collect(),
        );
        for kind in crate::machines::all() {
            let samples = Example::all().filter(|example| example.choice.kind.id == kind.id);
            section(msg!("start-samples", machine = kind.name()), samples.map(Item::Sample).collect());
        }
        let mut menu = Menu::default();
        menu.selected = items.iter().position(|item| matches!(item, Item::Unsaved(_))).unwrap_or(0);
        Self { items, menu, preview: None }
    }

    pub fn on_lessons(mut self) -> Self {
        self.menu.selected = self.items.iter().position(|item| matches!(item, Item::Lesson(..))).unwrap_or(0);
        self
    }

    fn draw_preview(&mut self, canvas: &mut Canvas<'_>, area: Rect) {
        let selected = self.menu.selected;
        if self.preview.as_ref().is_none_or(|(index, ..)| *index != selected) {
            self.preview = self.items[selected].text().map(|(text, choice)| {
                (
                    selected,
                    text.lines().take(150).map(String::from).collect(),
                    Highlighter::new(choice.language.grammar),
                )
            });
        }
        let Some((_, lines, highlighter)) = &mut self.preview else {
            let inside = padded(canvas.frame(area, &canvas.say(&msg!("welcome-title")), false).0);
            let rest = canvas.paragraph(inside, &canvas.say(&msg!("welcome-text")), Role::Text);
            canvas.paragraph(below(rest, 1), &canvas.say(&msg!("welcome-advice")), Role::Text);
            return;
        };
        let inside =
            padded(canvas.frame(area, &self.items[selected].words(canvas.lang).0.text(canvas.lang), false).0);
        for ((area, line), scopes) in
            inside.rows().zip(lines.iter()).zip(highlighter.scopes(lines, 0..inside.height.into()))
        {
            text_line::draw(canvas, area, line, 0, &text_line::colours(canvas.theme, &scopes));
        }
    }
}

impl Overlay for Start {
    fn draw(&mut self, canvas: &mut Canvas<'_>, area: Rect, app: &App) {
        const NAMES: u16 = 20;
        canvas.clear(area);
        canvas.tint(row(area, 0), Role::Bar);
        let title = canvas.pieces(
            padded(area),
            &[
                canvas.piece("tapescope", Role::Title),
                canvas.piece(format!(" {}  ", env!("CARGO_PKG_VERSION")), Role::Bar),
            ],
        );
        if let Some((notice, role)) = &app.notice {
            canvas.text(title, notice, *role);
        }
        // The preview stands beside the list in a wide window, and under it in a narrow one.
        let body = below(area, 1);
        let (list, preview) = match body.width {
            112.. => (take(body, 68), skip(body, 68)),
            _ => {
                let height = body.height - body.height * 3 / 8;
                (Rect { height, ..body }, below(body, height.into()))
            }
        };
        let inside = canvas.frame(list, &canvas.say(&msg!("start-title")), true).0;
        self.menu.draw(canvas, inside, self.items.len(), |canvas, area, index| {
            let ((name, about), lang) = (self.items[index].words(canvas.lang), canvas.lang);
            if matches!(self.items[index], Item::Heading(_)) {
                canvas.text(Rect { x: inside.x + 1, ..area }, &name.text(lang), Role::Mark);
            } else {
                canvas.text(take(area, NAMES - 1), &name.text(lang), Role::Title);
                canvas.text(skip(area, NAMES), &about.text(lang), Role::Faint);
            }
        });
        self.draw_preview(canvas, preview);
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        let back = app.has_program.then(|| Hint::new("Esc", msg!("hint-leave")));
        let actions = ["switch-language", "switch-theme", "exit"].map(|name| Hint::of(app, name));
        [Hint::new("↑ ↓", msg!("hint-select")), Hint::new("Enter", msg!("hint-open"))]
            .into_iter()
            .chain(back)
            .chain(actions)
            .collect()
    }

    fn press(&mut self, event: KeyEvent, app: &mut App) -> Response {
        let key = Key::of(event);
        app.notice = None;
        let needs_no_program = |verb: Verb| {
            matches!(
                verb,
                Verb::Quit
                    | Verb::Theme
                    | Verb::Language
                    | Verb::New
                    | Verb::OpenFile
                    | Verb::Suspend
                    | Verb::Help
            )
        };
        match (
            key.code,
            app.keymap.action(key, &Scope::IN_DEBUGGER).filter(|action| needs_no_program(action.verb)),
        ) {
            (KeyCode::Enter, _) => Response::Do(self.items[self.menu.selected].clone().deed()),
            _ if key.cancels() && app.has_program => Response::Close,
            (KeyCode::Char('c'), _) if key.cancels() => {
                Response::Do(Box::new(|app| app.perform(Verb::Quit, "")))
            }
            (_, Some(action)) => Response::Do(Box::new(|app| app.perform(action.verb, action.name))),
            (code, None) => {
                self.menu
                    .press(code, self.items.len(), |index| !matches!(self.items[index], Item::Heading(_)));
                Response::Stay
            }
        }
    }

    /// The first click on a program shows it, and the second opens it.
    fn click(&mut self, choice: usize, _app: &mut App) -> Response {
        let Some(item) = self.items.get(choice).filter(|item| !matches!(item, Item::Heading(_))) else {
            return Response::Stay;
        };
        let again = std::mem::replace(&mut self.menu.selected, choice) == choice;
        if again || matches!(item, Item::New | Item::Open) {
            Response::Do(item.clone().deed())
        } else {
            Response::Stay
        }
    }
}
