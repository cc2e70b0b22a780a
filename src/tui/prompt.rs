//! The `:` line, with completion and history.

use crossterm::event::{KeyCode, KeyEvent};

use super::actions::{ACTIONS, Action};
use super::keys::{self, Key};
use super::line_edit::LineEdit;
use crate::debugger::{Arguments, COMMANDS, Command, Session};
use crate::text::Lang;

pub struct Prompt {
    pub line: LineEdit,
    /// How far back in the history the line is; 0 is the one being typed.
    recalled: usize,
    draft: String,
    /// What repeated Tabs go round: where the word starts, the candidates, and the one shown.
    cycle: Option<(usize, Vec<String>, usize)>,
}

pub enum Answer {
    Typing,
    Cancelled,
    Entered(String),
}

impl Prompt {
    pub fn with(text: &str) -> Self {
        Self { line: LineEdit::with(text), recalled: 0, draft: String::new(), cycle: None }
    }

    pub fn press(&mut self, event: KeyEvent, history: &[String], session: Option<&Session>) -> Answer {
        let (key, cycle) = (Key::of(event), self.cycle.take());
        match key.code {
            KeyCode::Enter => return Answer::Entered(latin_command(self.line.text())),
            _ if key.cancels() => return Answer::Cancelled,
            KeyCode::Backspace if self.line.text().is_empty() => return Answer::Cancelled,
            KeyCode::Up => self.recall(self.recalled + 1, history),
            KeyCode::Down => self.recall(self.recalled.saturating_sub(1), history),
            KeyCode::Tab => self.complete(cycle, session),
            _ => drop(self.line.press(event)),
        }
        Answer::Typing
    }

    fn recall(&mut self, depth: usize, history: &[String]) {
        if self.recalled == 0 {
            self.draft = self.line.text().to_owned();
        }
        self.recalled = depth.min(history.len());
        self.line = LineEdit::with(history.get(history.len() - self.recalled).unwrap_or(&self.draft));
    }

    fn complete(&mut self, cycle: Option<(usize, Vec<String>, usize)>, session: Option<&Session>) {
        let (start, candidates, index) = match cycle {
            Some((start, candidates, shown)) => (start, candidates, shown + 1),
            None => (self.word_start(), self.candidates(session), 0),
        };
        let Some(word) = candidates.get(index % candidates.len().max(1)) else { return };
        self.line.erase_from(start);
        self.line.insert(word);
        if candidates.len() > 1 {
            self.cycle = Some((start, candidates, index));
        } else if start == 0 {
            self.line.insert(" ");
        }
    }

    fn word_start(&self) -> usize {
        let typed = self.line.before_cursor();
        let in_a_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$');
        if typed.contains(' ') { typed.trim_end_matches(in_a_name).len() } else { 0 }
    }

    /// The words that could go on from the one at the cursor.
    pub fn candidates(&self, session: Option<&Session>) -> Vec<String> {
        if let Some((_, candidates, _)) = &self.cycle {
            return candidates.clone();
        }
        let (typed, start) = (self.line.before_cursor(), self.word_start());
        let machine = session.map(|session| &session.present().machine);
        let owned = |words: &[&str]| -> Vec<String> { words.iter().map(|&word| word.to_owned()).collect() };
        let mut words: Vec<String> = match Command::find(Command::split(typed).0)
            .map(|c| c.arguments)
            .filter(|_| start > 0)
        {
            None if start > 0 => Vec::new(),
            None | Some(Arguments::CommandName) => {
                let own = machine.into_iter().flat_map(|machine| machine.commands()).map(|own| own.name);
                let actions =
                    ACTIONS.iter().map(|action| action.name).filter(|name| Command::find(name).is_none());
                COMMANDS
                    .iter()
                    .map(|command| command.name)
                    .chain(own)
                    .chain(actions)
                    .map(String::from)
                    .collect()
            }
            Some(Arguments::Step) => owned(&["start", "end"])
                .into_iter()
                .chain(
                    session.into_iter().flat_map(|session| &session.bookmarks).map(|mark| mark.name.clone()),
                )
                .collect(),
            Some(Arguments::Export) => owned(&["diagram", "screen"]),
            Some(Arguments::Topic) => owned(&["breakpoints", "bookmarks"]),
            Some(Arguments::Location) if !typed.contains("if ") => owned(&["if"]),
            Some(Arguments::Location | Arguments::Expression | Arguments::Place | Arguments::Assignment) => {
                let names = machine.into_iter().flat_map(|machine| machine.names()).map(|name| name.text);
                names.chain(owned(&["$step", "$line", "len"])).collect()
            }
            Some(_) => Vec::new(),
        };
        words.retain(|word| word.starts_with(&typed[start..]));
        words
    }

    /// What the command being typed takes and does.
    pub fn usage(&self, lang: Lang) -> Option<String> {
        let name = Command::split(self.line.text()).0;
        match Command::find(name) {
            Some(command) => Some(format!("{} — {}", command.usage().text(lang), command.help().text(lang))),
            None => Action::named(name).map(|action| format!("{name} — {}", action.help().text(lang))),
        }
    }
}

/// A command's name typed without leaving the Russian layout still works.
fn latin_command(line: &str) -> String {
    let (name, _) = Command::split(line);
    let latin: String = name.chars().map(keys::on_qwerty).collect();
    let known = Command::find(&latin).is_some() || Action::named(&latin).is_some();
    if known { line.replacen(name, &latin, 1) } else { line.to_owned() }
}
