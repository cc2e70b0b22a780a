//! Sends each key, click and paste to whatever it is meant for.

use std::time::Instant;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::{Position, Rect};

use super::actions::{Action, Scope, Verb};
use super::app::App;
use super::canvas::Target;
use super::editor::Spot;
use super::keys::Key;
use super::overlays::{Overlay, Response};
use super::panes::{self, PaneId, Subject};
use super::prompt::Answer;
use super::{CATALOGUE, bars, screen};

const WHEEL_ROWS: i64 = 3;

impl App {
    pub fn handle(&mut self, event: Event) {
        match event {
            // Windows reports a key's release too.
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(key),
            Event::Mouse(mouse) => self.point(mouse),
            Event::Paste(text) => self.paste(&text),
            _ => return,
        }
        self.notice_edits();
        // A short motion ends before the next key is read, so that none is lost when keys come fast.
        self.tick(Instant::now());
    }

    /// Lets the top overlay answer, if there is one.
    fn ask_overlay(&mut self, answer: impl FnOnce(&mut dyn Overlay, &mut Self) -> Response) -> bool {
        let Some(mut overlay) = self.overlays.pop() else { return false };
        let response = answer(&mut *overlay, self);
        if matches!(response, Response::Stay | Response::Do(_)) {
            self.overlays.push(overlay);
        }
        if let Response::Do(deed) | Response::CloseAnd(deed) = response {
            deed(self);
        }
        true
    }

    fn press(&mut self, event: KeyEvent) {
        if self.ask_overlay(|overlay, app| overlay.press(event, app)) {
            return;
        }
        if let Some(prompt) = &mut self.prompt {
            let answer =
                prompt.press(event, &self.history, self.program.run.as_ref().map(|run| &run.session));
            return self.answer_prompt(answer);
        }
        self.notice = None;
        if self.screen.editing {
            return self.press_in_editor(event);
        }
        let key = Key::of(event);
        if (self.screen.focus == PaneId::Console && self.type_input(event)) || self.move_selection(key) {
            return;
        }
        if let Some(action) = self.keymap.action(key, &Scope::IN_DEBUGGER) {
            self.perform(action.verb, action.name);
        }
    }

    fn answer_prompt(&mut self, answer: Answer) {
        match answer {
            Answer::Typing => {}
            Answer::Cancelled => self.prompt = None,
            Answer::Entered(line) => {
                self.prompt = None;
                if !line.trim().is_empty() {
                    self.history.retain(|old| *old != line);
                    self.history.push(line.clone());
                    self.enter(&line);
                }
            }
        }
    }

    /// Whether the console's input line took the key.
    fn type_input(&mut self, event: KeyEvent) -> bool {
        if self.program.run.as_ref().is_none_or(|run| run.session.present().console.peek().closed) {
            return false;
        }
        match event.code {
            KeyCode::Enter => {
                let line = std::mem::take(&mut self.input);
                self.command(&format!("input {}", line.text()));
                true
            }
            // With nothing typed there is no cursor to move, so they still step.
            KeyCode::Left | KeyCode::Right | KeyCode::Home | KeyCode::End if self.input.text().is_empty() => {
                false
            }
            _ => self.input.press(event),
        }
    }

    /// Whether the key moved the focused pane's selection.
    fn move_selection(&mut self, key: Key) -> bool {
        let id = self.screen.focus.clone();
        let state = self.screen.state(&id).clone();
        let (columns, sideways) = (state.columns.max(1), matches!(id, PaneId::View(_)) && state.columns > 1);
        let distance = match key.code {
            _ if key.modifiers != KeyModifiers::NONE => return false,
            KeyCode::Left if sideways => -1,
            KeyCode::Right if sideways => 1,
            KeyCode::Up => -columns,
            KeyCode::Down => columns,
            KeyCode::PageUp => -columns * state.rows.max(1),
            KeyCode::PageDown => columns * state.rows.max(1),
            _ => return false,
        };
        let moved = panes::all(self).iter().find(|slot| slot.id == id).and_then(|slot| {
            let items = slot.pane.items();
            Some(
                (screen::selection(&*slot.pane, Some(&state))? + distance)
                    .clamp(*items.start(), *items.end()),
            )
        });
        if let Some(item) = moved {
            self.screen.select(&id, item);
        }
        true
    }

    fn paste(&mut self, text: &str) {
        let taken = self.ask_overlay(|overlay, app| {
            overlay.paste(text, app);
            Response::Stay
        });
        if taken {
            return;
        }
        if let Some(prompt) = &mut self.prompt {
            prompt.line.insert(text);
        } else if self.screen.editing {
            self.editor().paste(text);
            self.reveal_cursor();
        } else if self.screen.focus == PaneId::Console {
            let text = crate::files::with_line_feeds(text);
            let (lines, unfinished) =
                text.rsplit_once('\n').map_or((None, &*text), |(lines, rest)| (Some(lines), rest));
            if let Some(lines) = lines {
                let typed = std::mem::take(&mut self.input);
                self.command(&format!("input {}{lines}", typed.text()));
            }
            self.input.insert(unfinished);
        } else {
            self.tell(msg!("nowhere-to-paste", key = self.keymap.label("edit")));
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let position = Position::new(mouse.column, mouse.row);
        let target = self.screen.target_at(position);
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => {
                if let Some((area, target)) = target {
                    self.click(area, target, position, mouse.modifiers.contains(KeyModifiers::SHIFT));
                }
            }
            MouseEventKind::Drag(MouseButton::Left) => match self.screen.selecting {
                Some(area) => self.point_in_editor(area, position, true),
                None => self.drag_timeline(position),
            },
            MouseEventKind::Up(_) => (self.screen.dragging, self.screen.selecting) = (None, None),
            MouseEventKind::ScrollUp => self.scroll(target, -1),
            MouseEventKind::ScrollDown => self.scroll(target, 1),
            _ => {}
        }
    }

    fn click(&mut self, area: Rect, target: Target, position: Position, with_shift: bool) {
        (self.prompt, self.notice) = (None, None);
        match target {
            Target::Choice(index) => _ = self.ask_overlay(|overlay, app| overlay.click(index, app)),
            Target::Text => self.point_in_editor(area, position, with_shift),
            Target::Item(id, item) if self.screen.editing => {
                self.screen.state(&id).selected = Some(item);
                if let Some(Subject::Line(line)) = self.subject_of(&id) {
                    self.move_cursor(Spot::new(line as usize - 1, 0));
                }
            }
            Target::Pane(_) if self.screen.editing => {}
            Target::Pane(id) => self.screen.set_focus(id),
            Target::Item(id, item) => {
                self.screen.state(&id).selected = Some(item);
                self.screen.set_focus(id);
            }
            Target::Gutter(line) => self.toggle_breakpoint(line),
            Target::Step(step) => self.command(&format!("goto {step}")),
            Target::Action(name) => {
                self.perform(Action::named(name).map_or(Verb::Command, |action| action.verb), name)
            }
            Target::Timeline => {
                self.screen.dragging = self.program.run.as_ref().map(|run| (area, run.session.frontier()));
                self.drag_timeline(position);
            }
        }
    }

    fn drag_timeline(&mut self, position: Position) {
        if let Some((track, last)) = self.screen.dragging {
            self.command(&format!("goto {}", bars::timeline::step_at(track, position.x, last)));
        }
    }

    fn scroll(&mut self, target: Option<(Rect, Target)>, direction: i64) {
        let key = KeyEvent::from(if direction < 0 { KeyCode::Up } else { KeyCode::Down });
        if self.ask_overlay(|overlay, app| overlay.press(key, app)) {
            return;
        }
        let id = match target {
            Some((_, Target::Pane(id) | Target::Item(id, _))) => id,
            Some((_, Target::Gutter(_) | Target::Text)) => PaneId::Source,
            Some((_, Target::Step(_))) => return self.zoom_pictures(direction < 0),
            Some((_, Target::Timeline)) => {
                return self.command(if direction < 0 { "reverse-step" } else { "step" });
            }
            _ => return,
        };
        let state = self.screen.state(&id);
        state.scroll +=
            direction * if state.columns > 1 && state.rows > 1 { state.columns } else { WHEEL_ROWS };
    }
}
