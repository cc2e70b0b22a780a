//! The help pages, made from the command table.

use super::reader::{Entry, Page, Reader};
use crate::debugger::COMMANDS;
use crate::machine::Value;
use crate::text::Message;
use crate::tui::CATALOGUE;
use crate::tui::actions::{ACTIONS, Scope};
use crate::tui::app::App;

/// Opens on the reference card, or else on the keys for where the user is.
pub fn of(app: &App, on_the_card: bool) -> Reader {
    let (debugger, editor) = Scope::ALL.split_at(3);
    let mut pages =
        vec![keys(app, msg!("help-keys"), debugger), keys(app, msg!("help-editor"), editor), commands(app)];
    pages.extend(app.has_program.then(|| card(app)));
    let mut reader = Reader::new(msg!("help-title"), pages);
    reader.turn_to(if on_the_card { 3 } else { app.screen.editing.into() });
    reader
}

fn card(app: &App) -> Page {
    let choice = app.program.choice;
    let topics = choice
        .language
        .reference
        .iter()
        .map(|topic| Entry::Term(topic.syntax.into(), choice.explain(topic).into()));
    Page {
        title: msg!("pane-reference"),
        entries: std::iter::once(Entry::Heading(choice.describe())).chain(topics).collect(),
    }
}

fn keys(app: &App, title: Message, scopes: &[Scope]) -> Page {
    let mut entries = Vec::new();
    for &scope in scopes {
        entries.push(Entry::Heading(scope.title()));
        for action in ACTIONS.iter().filter(|action| action.scope == scope) {
            let keys: Vec<String> =
                app.keymap.keys(action.name).iter().map(|&key| app.keymap.spell(key)).collect();
            let term = if keys.is_empty() { app.keymap.label(action.name) } else { keys.join(" ") };
            entries.push(Entry::Term(term.into(), action.help().into()));
        }
    }
    Page { title, entries }
}

fn commands(app: &App) -> Page {
    let mut entries =
        vec![Entry::Heading(msg!("help-commands-heading", key = app.keymap.label("command-line")))];
    for command in COMMANDS {
        let short = command.aliases.first().map(|alias| format!("  ({alias})")).unwrap_or_default();
        entries.push(Entry::Term(command.usage().into(), (command.help().text(app.lang) + &short).into()));
    }
    let machine = app.program.run.as_ref().map(|run| &run.session.present().machine);
    let own = machine.into_iter().flat_map(|machine| machine.commands());
    entries.extend(
        own.map(|own| Entry::Term(format!("{} {}", own.name, own.arguments).into(), own.describe().into())),
    );

    let names = machine.into_iter().flat_map(|machine| machine.names()).take(40);
    let names: Vec<String> = names.map(|name| name.text + if name.has_cells { "[i]" } else { "" }).collect();
    entries.push(Entry::Heading(msg!("help-expressions-heading")));
    entries.push(Entry::Text(msg!("help-expressions", names = names.join(", ")).into()));
    Page { title: msg!("help-commands"), entries }
}

pub fn dump(fields: &[(String, Value)]) -> Reader {
    /// Of one value; `tapescope debug` prints all of it.
    const SHOWN: usize = 4000;
    let entry = |(name, value): &(String, Value)| {
        let text = value.to_string();
        let cut = if text.len() > SHOWN { "…" } else { "" };
        Entry::Term(name.into(), format!("{}{cut}", &text[..text.floor_char_boundary(SHOWN)]).into())
    };
    Reader::new(
        msg!("dump-title"),
        vec![Page { title: msg!("dump-title"), entries: fields.iter().map(entry).collect() }],
    )
}
