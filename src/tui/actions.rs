//! The IDE's half of the command table: what each key does. With the debugger's half it feeds the `:`
//! line, the hint bar, help and the manual.

use super::CATALOGUE;
use super::course::Turn;
use super::keys::Key;
use crate::debugger::Command;
use crate::machine::{Direction, Problem};
use crate::text::{Message, excerpt};

pub struct Action {
    /// Also a command of the `:` line.
    pub name: &'static str,
    /// The default keys, with spaces between them. The hint bar shows the first.
    keys: &'static str,
    pub scope: Scope,
    pub verb: Verb,
}

/// Where an action's keys work, which is also its section in the help.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Moving,
    Inspecting,
    Window,
    Files,
    Editing,
}

impl Scope {
    pub const ALL: [Self; 5] = [Self::Moving, Self::Inspecting, Self::Window, Self::Editing, Self::Files];
    pub const IN_DEBUGGER: [Self; 4] = [Self::Moving, Self::Inspecting, Self::Window, Self::Files];
    pub const IN_EDITOR: [Self; 2] = [Self::Editing, Self::Files];

    pub fn title(self) -> Message {
        msg!(format!("scope-{}", format!("{self:?}").to_lowercase()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    /// The debugger's command of the action's own name.
    Command,
    /// Another line for the debugger.
    Run(&'static str),
    /// Opens the `:` line with this text.
    Ask(&'static str),
    Play(Direction),
    Faster,
    Slower,
    Pause,
    RunToCursor,
    Level,
    ToggleBreakpoint,
    BreakIf,
    WatchSelected,
    WhoWrote,
    Change,
    Remove,
    TypeInput,
    Notation,
    Flip,
    Diagram,
    Plot,
    Heat,
    Lesson(Turn),
    NextPane,
    PreviousPane,
    Zoom,
    Help,
    Suspend,
    Quit,
    Edit(Edit),
    NextProblem,
    Reference,
    RunSettings,
    Theme,
    Language,
    Save {
        under_new_name: bool,
    },
    OpenFile,
    New,
    StartScreen,
}

/// Each of these opens the editor first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Open,
    Leave,
    Undo,
    Redo,
    Copy,
    Cut,
    Paste,
    SelectAll,
    Comment,
    Bracket,
    Find,
    Replace,
    GoToLine,
}

const fn row(name: &'static str, keys: &'static str, scope: Scope, verb: Verb) -> Action {
    Action { name, keys, scope, verb }
}

/// A row's help is the debugger's for a `Verb::Command`, and otherwise `action-NAME` in the catalogue.
pub static ACTIONS: &[Action] = &[
    row("step", "Right s F11", Scope::Moving, Verb::Command),
    row("reverse-step", "Left S", Scope::Moving, Verb::Command),
    row("stepi", ".", Scope::Moving, Verb::Command),
    row("reverse-stepi", ",", Scope::Moving, Verb::Command),
    row("next", "n F10", Scope::Moving, Verb::Command),
    row("reverse-next", "N", Scope::Moving, Verb::Command),
    row("finish", "f", Scope::Moving, Verb::Command),
    row("reverse-finish", "F", Scope::Moving, Verb::Command),
    row("continue", "c F5", Scope::Moving, Verb::Command),
    row("reverse-continue", "C", Scope::Moving, Verb::Command),
    row("moment", ">", Scope::Moving, Verb::Command),
    row("reverse-moment", "<", Scope::Moving, Verb::Command),
    row("switch-level", "L", Scope::Moving, Verb::Level),
    row("run-to-cursor", "u", Scope::Moving, Verb::RunToCursor),
    row("play", "Space", Scope::Moving, Verb::Play(Direction::Forward)),
    row("play-backward", "R", Scope::Moving, Verb::Play(Direction::Backward)),
    row("faster", "+ =", Scope::Moving, Verb::Faster),
    row("slower", "-", Scope::Moving, Verb::Slower),
    row("pause", "Esc Ctrl+C", Scope::Moving, Verb::Pause),
    row("go-to-start", "Home", Scope::Moving, Verb::Run("goto start")),
    row("go-to-end", "End", Scope::Moving, Verb::Run("goto end")),
    row("go-to-step", "g", Scope::Moving, Verb::Ask("goto ")),
    row("restart", "r", Scope::Moving, Verb::Command),
    row("toggle-breakpoint", "b F9", Scope::Inspecting, Verb::ToggleBreakpoint),
    row("break-if", "B", Scope::Inspecting, Verb::BreakIf),
    row("watch-selected", "w", Scope::Inspecting, Verb::WatchSelected),
    row("who-wrote", "W", Scope::Inspecting, Verb::WhoWrote),
    row("change", "Enter", Scope::Inspecting, Verb::Change),
    row("remove", "Del d", Scope::Inspecting, Verb::Remove),
    row("evaluate", "p", Scope::Inspecting, Verb::Ask("print ")),
    row("type-input", "i", Scope::Inspecting, Verb::TypeInput),
    row("eof", "Ctrl+D", Scope::Inspecting, Verb::Command),
    row("notation", "x", Scope::Inspecting, Verb::Notation),
    row("other-side", "v", Scope::Inspecting, Verb::Flip),
    row("diagram", "D", Scope::Inspecting, Verb::Diagram),
    row("plot", "P", Scope::Inspecting, Verb::Plot),
    row("heat", "H", Scope::Inspecting, Verb::Heat),
    row("add-bookmark", "M", Scope::Inspecting, Verb::Ask("bookmark ")),
    row("next-stage", "]", Scope::Window, Verb::Lesson(Turn::Next)),
    row("previous-stage", "[", Scope::Window, Verb::Lesson(Turn::Previous)),
    row("repeat-stage", "\\", Scope::Window, Verb::Lesson(Turn::Again)),
    row("show-solution", "}", Scope::Window, Verb::Lesson(Turn::Solve)),
    row("next-pane", "Tab", Scope::Window, Verb::NextPane),
    row("previous-pane", "Shift+Tab", Scope::Window, Verb::PreviousPane),
    row("zoom", "z", Scope::Window, Verb::Zoom),
    row("command-line", ":", Scope::Window, Verb::Ask("")),
    row("show-help", "? F1", Scope::Window, Verb::Help),
    row("suspend", "Ctrl+Z", Scope::Window, Verb::Suspend),
    row("edit", "e", Scope::Window, Verb::Edit(Edit::Open)),
    row("run-settings", "o", Scope::Window, Verb::RunSettings),
    row("show-reference", "h", Scope::Window, Verb::Reference),
    row("start-screen", "m", Scope::Window, Verb::StartScreen),
    row("switch-theme", "t", Scope::Window, Verb::Theme),
    row("switch-language", "l", Scope::Window, Verb::Language),
    row("leave-editor", "Esc", Scope::Editing, Verb::Edit(Edit::Leave)),
    row("undo", "Ctrl+Z", Scope::Editing, Verb::Edit(Edit::Undo)),
    row("redo", "Ctrl+Y", Scope::Editing, Verb::Edit(Edit::Redo)),
    row("copy", "Ctrl+C", Scope::Editing, Verb::Edit(Edit::Copy)),
    row("cut", "Ctrl+X", Scope::Editing, Verb::Edit(Edit::Cut)),
    row("paste", "Ctrl+V", Scope::Editing, Verb::Edit(Edit::Paste)),
    row("select-all", "Ctrl+A", Scope::Editing, Verb::Edit(Edit::SelectAll)),
    row("find", "Ctrl+F F3", Scope::Editing, Verb::Edit(Edit::Find)),
    row("replace", "Ctrl+R", Scope::Editing, Verb::Edit(Edit::Replace)),
    row("go-to-line", "Ctrl+G", Scope::Editing, Verb::Edit(Edit::GoToLine)),
    row("toggle-comment", "Ctrl+K Ctrl+/ Ctrl+7", Scope::Editing, Verb::Edit(Edit::Comment)),
    row("matching-bracket", "Ctrl+B", Scope::Editing, Verb::Edit(Edit::Bracket)),
    row("next-problem", "Ctrl+E F8", Scope::Files, Verb::NextProblem),
    row("save-program", "Ctrl+S", Scope::Files, Verb::Save { under_new_name: false }),
    row("save-as", "Ctrl+W", Scope::Files, Verb::Save { under_new_name: true }),
    row("open-file", "Ctrl+O", Scope::Files, Verb::OpenFile),
    row("new-program", "Ctrl+N", Scope::Files, Verb::New),
    row("exit", "q Ctrl+Q", Scope::Files, Verb::Quit),
];

impl Action {
    pub fn named(name: &str) -> Option<&'static Self> {
        ACTIONS.iter().find(|action| action.name == name)
    }

    pub fn help(&self) -> Message {
        Command::find(self.name).map_or_else(|| msg!(format!("action-{}", self.name)), Command::help)
    }
}

pub struct Keymap {
    bindings: Vec<(Key, &'static Action)>,
    /// In ASCII an arrow would turn into `>`, which is another key.
    pub spells_arrows: bool,
}

impl Default for Keymap {
    fn default() -> Self {
        let keys_of = |action: &'static Action| {
            action.keys.split(' ').filter_map(Key::named).map(move |key| (key, action))
        };
        Self { bindings: ACTIONS.iter().flat_map(keys_of).collect(), spells_arrows: false }
    }
}

impl Keymap {
    /// The key's action in the first of these scopes that binds it.
    pub fn action(&self, key: Key, scopes: &[Scope]) -> Option<&'static Action> {
        let bound_in = |scope: &Scope| {
            self.bindings.iter().find(|(bound, action)| *bound == key && action.scope == *scope)
        };
        scopes.iter().find_map(bound_in).map(|&(_, action)| action)
    }

    /// Gives an action these keys alone, taking them from whatever had them in the same place.
    /// An error comes with the word that is wrong.
    pub fn rebind<'a>(&mut self, name: &'a str, keys: &'a [String]) -> Result<(), (&'a str, Problem)> {
        let unknown = || {
            Problem::hinted(msg!("unknown-action", name = excerpt(name)))
                .suggest(name, ACTIONS.iter().map(|action| action.name))
        };
        let action = Action::named(name).ok_or_else(|| (name, unknown()))?;
        let parse = |key: &'a String| {
            Key::named(key)
                .ok_or_else(|| (key.as_str(), Problem::hinted(msg!("unknown-key", key = excerpt(key)))))
        };
        let keys: Vec<Key> = keys.iter().map(parse).collect::<Result<_, _>>()?;
        let meets = |other: Scope| {
            [&Scope::IN_DEBUGGER[..], &Scope::IN_EDITOR]
                .iter()
                .any(|place| place.contains(&other) && place.contains(&action.scope))
        };
        self.bindings
            .retain(|(key, bound)| bound.name != name && !(keys.contains(key) && meets(bound.scope)));
        self.bindings.extend(keys.into_iter().map(|key| (key, action)));
        Ok(())
    }

    pub fn keys(&self, name: &str) -> Vec<Key> {
        self.bindings.iter().filter(|(_, action)| action.name == name).map(|&(key, _)| key).collect()
    }

    /// The key to tell a user about; an action with none is reached through the `:` line.
    pub fn label(&self, name: &str) -> String {
        self.keys(name).first().map_or_else(|| format!(":{name}"), |key| self.spell(*key))
    }

    pub fn spell(&self, key: Key) -> String {
        if self.spells_arrows { format!("{key:#}") } else { key.to_string() }
    }
}
