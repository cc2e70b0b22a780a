//! Tests of the IDE. A test is a program, some keys, and the screen that they lead to.

mod debugging;
mod editing;
mod files;
mod manual;
mod robustness;
mod screenshots;
mod settings;
mod teaching;
mod views;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;
use tempfile::TempDir;

use super::app::App;
use super::keys::Key;
use super::program::Request;
use super::theme::{Depth, Role};
use crate::store::Store;
use crate::text::Lang;

pub struct Ide {
    pub app: App,
    size: (u16, u16),
    folder: TempDir,
}

fn project_path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// Fails if a generated file is stale; with `UPDATE=1` in the environment, writes it instead.
fn keep_fresh(relative: &str, expected: &str) {
    let path = project_path(relative);
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(&path, expected).unwrap();
    }
    let actual = std::fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
    assert!(actual == expected, "{relative} is stale; run `UPDATE=1 cargo test --lib generated`");
}

impl Ide {
    pub fn with(file: &str, text: impl AsRef<[u8]>) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join(file);
        std::fs::write(&path, text).unwrap();
        Self::start(folder, Some(path))
    }

    /// With the folder as both the working one and the user's own.
    pub fn start(folder: TempDir, path: Option<PathBuf>) -> Self {
        let store = Store::at(&folder.path().join(".store"));
        let mut app = App::start(&Request { path, ..Request::default() }, store, Depth::Full, false).unwrap();
        app.working_folder = folder.path().to_owned();
        Self { app, size: (100, 30), folder }
    }

    /// Ends as a closed terminal would, and starts again.
    pub fn restart(mut self, file: Option<&str>) -> Self {
        self.app.put_away();
        let (path, Self { app, folder, .. }) = (file.map(|file| self.path(file)), self);
        drop(app);
        Self::start(folder, path)
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.folder.path().join(file)
    }

    pub fn text(&self) -> String {
        self.app.program.document.editor.buffer.text()
    }

    /// Lets every timer come due.
    pub fn wait(&mut self) -> &mut Self {
        let due = self.app.chores_due_at().unwrap_or_else(Instant::now);
        self.app.tick(due + Duration::from_secs(5));
        self
    }

    pub fn sample(file: &str) -> Self {
        let example = crate::files::Example::all().find(|example| example.sample.file == file).unwrap();
        let mut ide = Self::with(file, example.sample.text);
        ide.app.program.choice = example.choice;
        ide.app.reload();
        ide
    }

    pub fn lesson(name: &str) -> Self {
        let mut ide = Self::sample("add.c8");
        ide.app.begin_lesson(crate::teaching::Lesson::open(Path::new(name)).unwrap());
        ide
    }

    /// Lets the pictures be drawn to their end.
    pub fn settled(&mut self) -> &mut Self {
        self.buffer();
        self.app.settle();
        self
    }

    pub fn sized(self, columns: u16, rows: u16) -> Self {
        Self { size: (columns, rows), ..self }
    }

    pub fn in_russian(mut self) -> Self {
        self.app.lang = Lang::Ru;
        self
    }

    /// Sends an event after a frame, as the event loop would, and waits for the motion that it starts.
    pub fn send(&mut self, event: Event) -> &mut Self {
        self.buffer();
        self.app.handle(event);
        let mut turns = 0..3000;
        while self.app.is_busy() {
            assert!(turns.next().is_some(), "the motion does not end");
            self.app.tick(Instant::now());
        }
        self
    }

    /// Types characters, and keys named as in `<F9>` or `<Ctrl+S>`. `<<` is a plain `<`.
    pub fn keys(&mut self, mut script: &str) -> &mut Self {
        while let Some(first) = script.chars().next() {
            let (event, length) = match script.find('>').filter(|_| first == '<' && !script.starts_with("<<"))
            {
                Some(end) => {
                    let key = Key::named(&script[1..end]).unwrap();
                    (KeyEvent::new(key.code, key.modifiers), end + 1)
                }
                None => (
                    crossterm::event::KeyCode::Char(first).into(),
                    first.len_utf8() + usize::from(first == '<'),
                ),
            };
            self.send(Event::Key(event));
            script = &script[length..];
        }
        self
    }

    pub fn mouse(&mut self, kind: MouseEventKind, at: Position) -> &mut Self {
        self.send(Event::Mouse(MouseEvent { kind, column: at.x, row: at.y, modifiers: KeyModifiers::NONE }))
    }

    /// Clicks on the first character of the first place that shows this text.
    pub fn click(&mut self, text: &str) -> &mut Self {
        let at = self.find(text);
        self.mouse(MouseEventKind::Down(MouseButton::Left), at)
            .mouse(MouseEventKind::Up(MouseButton::Left), at)
    }

    pub fn find(&mut self, text: &str) -> Position {
        let screen = self.screen();
        let found = screen
            .lines()
            .enumerate()
            .find_map(|(y, line)| Some((line[..line.find(text)?].chars().count(), y)));
        let (x, y) = found.unwrap_or_else(|| panic!("no `{text}` on the screen:\n{screen}"));
        Position::new(x as u16, y as u16)
    }

    pub fn buffer(&mut self) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal.draw(|frame| self.app.draw(frame)).unwrap().buffer.clone()
    }

    pub fn screen(&mut self) -> String {
        let buffer = self.buffer();
        let line =
            |row: ratatui::layout::Rect| row.positions().map(|at| buffer[at].symbol()).collect::<String>();
        buffer.area.rows().map(|row| line(row).trim_end().to_owned() + "\n").collect()
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no `{text}` on the screen:\n{screen}");
        self
    }

    #[track_caller]
    pub fn lacks(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "`{text}` is on the screen:\n{screen}");
        self
    }

    /// The runs of text that have a role's background.
    pub fn lit(&mut self, role: Role) -> Vec<String> {
        let (buffer, background) = (self.buffer(), self.app.theme.style(role).bg);
        let runs = buffer.content.split(|cell| Some(cell.bg) != background).filter(|run| !run.is_empty());
        runs.map(|run| run.iter().map(|cell| cell.symbol()).collect::<String>().trim().to_owned()).collect()
    }

    pub fn step(&self) -> u64 {
        self.app.program.run.as_ref().unwrap().session.present().step
    }
}
