//! Going into the editor and out of it, and the keys and clicks while in it.

use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::layout::{Position, Rect};

use super::CATALOGUE;
use super::actions::{Edit, Scope};
use super::app::{App, Wish};
use super::editor::{Editor, Spot, brackets};
use super::keys::{self, Key};
use super::overlays::finder::Finder;
use super::overlays::form::{Field, Form};
use super::panes::PaneId;
use crate::machine::Problem;

const DOUBLE_CLICK: Duration = Duration::from_millis(400);

impl App {
    pub fn editor(&mut self) -> &mut Editor {
        &mut self.program.document.editor
    }

    /// The cursor goes to the selected line, unless it is there already.
    pub fn open_editor(&mut self) {
        if self.screen.editing {
            return;
        }
        let row = self.cursor_line() as usize - 1;
        let program = &self.program;
        let lit = program.run.as_ref().and_then(|run| run.session.present().machine.span());
        let spans = program.diagnostics.all().iter().filter_map(|found| found.span).chain(lit);
        let spot = spans.map(|span| self.spot_of(span.start)).find(|spot| spot.row == row);
        if self.editor().buffer.cursor().row != row || !self.program.diagnostics.all().is_empty() {
            self.move_cursor(spot.unwrap_or(Spot::new(row, usize::MAX)));
        }
        if let Some(run) = &mut self.program.run {
            run.pause();
        }
        self.screen.set_focus(PaneId::Source);
        self.screen.editing = true;
    }

    /// Reloads the program if its text has changed.
    pub fn leave_editor(&mut self) {
        if !std::mem::take(&mut self.screen.editing) {
            return;
        }
        self.screen.query.clear();
        if self.program.run.is_none() {
            self.reload();
        }
    }

    pub fn reload(&mut self) {
        self.chores.check_at = None;
        if let Some(dropped) = self.program.reload(self.limits).pop() {
            self.complain(dropped.within(|cause| msg!("stop-dropped", cause = cause)));
        }
        for state in self.screen.panes.values_mut() {
            state.followed = None;
        }
    }

    /// A byte of the checked text.
    fn spot_of(&self, offset: usize) -> Spot {
        let line = self.program.source.line_of(offset);
        Spot::new(line as usize - 1, offset - self.program.source.line_span(line).start)
    }

    pub fn move_cursor(&mut self, spot: Spot) {
        self.editor().buffer.move_to(spot, false);
        self.reveal_cursor();
    }

    pub fn reveal_cursor(&mut self) {
        let line = self.editor().buffer.cursor().row as i64 + 1;
        self.screen.select(&PaneId::Source, line);
    }

    pub fn press_in_editor(&mut self, event: KeyEvent) {
        let (key, page) = (Key::of(event), self.screen.state(&PaneId::Source).rows.max(1) as usize);
        // Of the debugger's keys, only the function keys mean nothing to an editor.
        let scopes = if matches!(key.code, KeyCode::F(_)) { &Scope::ALL[..] } else { &Scope::IN_EDITOR };
        match (keys::typed(event), self.keymap.action(key, scopes)) {
            (Some(character), _) => self.editor().type_character(character),
            (None, Some(action)) => self.perform(action.verb, action.name),
            (None, None) if self.editor().press(key, page) => {}
            (None, None) => return,
        }
        if self.screen.editing {
            self.reveal_cursor();
        }
    }

    pub fn edit(&mut self, edit: Edit) {
        self.open_editor();
        let editor = &mut self.program.document.editor;
        match edit {
            Edit::Open => {}
            Edit::Leave => self.leave_editor(),
            Edit::Undo => editor.buffer.undo(),
            Edit::Redo => editor.buffer.redo(),
            Edit::Copy | Edit::Cut => {
                self.clipboard = editor.copy(edit == Edit::Cut);
                self.wishes.push(Wish::Copy(self.clipboard.clone()));
            }
            Edit::Paste if self.clipboard.is_empty() => self.tell(msg!("nothing-copied")),
            Edit::Paste => editor.paste(&self.clipboard),
            Edit::SelectAll => editor.buffer.select(Spot::default()..editor.buffer.end()),
            Edit::Comment if editor.language.comment.is_empty() => self.tell(msg!("no-comment-sign")),
            Edit::Comment => editor.toggle_comment(),
            Edit::Bracket => {
                if let Some([_, partner]) = brackets::pair(editor) {
                    self.move_cursor(partner);
                }
            }
            Edit::Find | Edit::Replace => Finder::open(self, edit == Edit::Replace),
            Edit::GoToLine => self.ask_for_line(),
        }
    }

    fn ask_for_line(&mut self) {
        let count = self.program.lines().len();
        let field = Field::new(msg!("line-field"), msg!("line-range", count = count), "");
        self.show(Form::new(msg!("action-go-to-line"), vec![field], move |app, values| {
            let line: usize =
                values[0].trim().parse().map_err(|_| Problem::from(msg!("line-range", count = count)))?;
            app.move_cursor(Spot::new(line.saturating_sub(1), 0));
            Ok(())
        }));
    }

    /// Goes to the next error or warning, round and round.
    pub fn next_problem(&mut self) {
        if self.chores.check_at.take().is_some() {
            self.program.check();
        }
        let spans = self.program.diagnostics.all().iter().filter_map(|found| found.span);
        let spots: Vec<Spot> = spans.map(|span| self.spot_of(span.start)).collect();
        let Some(&first) = spots.first() else { return self.tell(msg!("no-problems")) };
        let cursor = self.screen.editing.then_some(self.program.document.editor.buffer.cursor());
        self.open_editor();
        self.move_cursor(spots.into_iter().find(|&spot| Some(spot) > cursor).unwrap_or(first));
    }

    /// A press or a drag in the text, which is drawn in `area`. A drag past its edge scrolls.
    pub fn point_in_editor(&mut self, area: Rect, position: Position, selecting: bool) {
        let state = self.screen.state(&PaneId::Source);
        let line = (state.scroll + i64::from(position.y) - i64::from(area.y)).max(1);
        let column = (state.shift + usize::from(position.x)).saturating_sub(area.x.into());
        let spot = self.editor().spot_at(line as usize - 1, column);
        self.editor().buffer.move_to(spot, selecting);
        self.screen.selecting = Some(area);
        if !(area.top()..area.bottom()).contains(&position.y) {
            self.reveal_cursor();
        }
        let earlier =
            std::mem::replace(&mut self.screen.last_click, (!selecting).then(|| (position, Instant::now())));
        if !selecting
            && earlier.is_some_and(|(place, time)| place == position && time.elapsed() < DOUBLE_CLICK)
        {
            self.editor().select_word();
        }
    }
}
