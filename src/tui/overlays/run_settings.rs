//! The form for a machine's options, the starting values and the input.

use super::form::{Field, Form};
use crate::files::Setup;
use crate::machine::Problem;
use crate::text::Message;
use crate::tui::CATALOGUE;
use crate::tui::app::App;

/// Stands for an option that is given and empty, since an empty field means the default.
const EMPTY: &str = "\"\"";

pub fn form(app: &App) -> Form {
    let (kind, setup) = (app.program.choice.kind, &app.program.setup);
    let given =
        |key: &str| setup.options.iter().rev().find_map(|option| option.strip_prefix(key)?.strip_prefix('='));
    // Each input that the program seems to want has a field of its own, before all others.
    let mut inputs: Vec<String> =
        app.program.run.iter().flat_map(|run| run.session.present().machine.inputs()).collect();
    inputs.truncate(6);
    let value_of = |name: &str, preset: &String| {
        preset.split_once('=').filter(|(place, _)| place.trim() == name).map(|(_, value)| value.to_owned())
    };
    let input = |name: &String| {
        Field::new(
            name,
            msg!("named-input-help"),
            &setup.presets.iter().rev().find_map(|preset| value_of(name, preset)).unwrap_or_default(),
        )
    };
    let others: Vec<&str> = setup
        .presets
        .iter()
        .filter(|preset| inputs.iter().all(|name| value_of(name, preset).is_none()))
        .map(String::as_str)
        .collect();
    let mut fields: Vec<Field> = kind
        .options
        .iter()
        .map(|option| {
            let about = Message::new(kind.catalogue, format!("option-{}", option.key.replace('.', "-")));
            let help = if option.default.is_empty() {
                about
            } else {
                msg!("option-help", about = about, default = option.default)
            };
            if let Some(prefix) = option.prefix() {
                let members = setup.options.iter().filter(|text| {
                    app.program
                        .choice
                        .option_for(text.split('=').next().unwrap_or_default())
                        .is_some_and(|spec| spec.key == option.key)
                });
                return Field::new(
                    option.key,
                    help,
                    &members.filter_map(|text| text.strip_prefix(prefix)).collect::<Vec<&str>>().join("; "),
                );
            }
            Field::new(
                option.key,
                help,
                given(option.key).map_or("", |value| if value.is_empty() { EMPTY } else { value }),
            )
        })
        .collect();
    let names = app.program.run.iter().flat_map(|run| run.session.present().machine.names()).take(10);
    let names: Vec<String> = names.map(|name| name.text + if name.has_cells { "[i]" } else { "" }).collect();
    fields.push(Field::new(
        msg!("presets-field"),
        msg!("presets-help", names = names.join(", ")),
        &others.join("; "),
    ));
    if app.program.run.as_ref().is_none_or(|run| run.session.present().machine.has_console()) {
        fields.push(Field::new(msg!("input-field"), msg!("input-help"), &escaped(setup.input.as_deref())));
    }
    fields.splice(0..0, inputs.iter().map(input));
    Form::new(msg!("run-settings-title"), fields, move |app, values| apply(app, &inputs, &values))
}

fn apply(app: &mut App, inputs: &[String], values: &[String]) -> Result<(), Problem> {
    let (typed, values) = values.split_at(inputs.len());
    let typed = inputs
        .iter()
        .zip(typed)
        .filter(|(_, value)| !value.is_empty())
        .map(|(name, value)| format!("{name}={value}"));
    let program = &mut app.program;
    let (options, rest) = values.split_at(program.choice.kind.options.len());
    let options = program.choice.kind.options.iter().zip(options).filter(|(_, value)| !value.is_empty());
    let input = match rest.get(1).map_or("", String::as_str) {
        // The field cannot show every byte of a file.
        text if text == escaped(program.setup.input.as_deref()) => program.setup.input.clone(),
        "" => None,
        text => Some(
            text.split("\\\\")
                .map(|part| part.replace("\\n", "\n"))
                .collect::<Vec<String>>()
                .join("\\")
                .into_bytes(),
        ),
    };
    let setup = Setup {
        options: options
            .flat_map(|(option, value)| match option.prefix() {
                Some(prefix) => assignments(value).iter().map(|member| format!("{prefix}{member}")).collect(),
                None => vec![format!("{}={}", option.key, if value == EMPTY { "" } else { value })],
            })
            .collect(),
        presets: typed.chain(assignments(&rest[0])).collect(),
        input,
    };
    let tried = program.load(&setup);
    if let Some(error) = tried.diagnostics.first_error().filter(|error| error.span.is_none()) {
        return Err(error.problem.clone());
    }
    (program.own_setup, program.setup) = (setup.clone(), setup);
    app.tell(msg!("setup-applied"));
    app.reload();
    Ok(())
}

fn escaped(input: Option<&[u8]>) -> String {
    String::from_utf8_lossy(input.unwrap_or_default()).replace('\\', "\\\\").replace('\n', "\\n")
}

/// Splits at each `;` that is not in quotes.
fn assignments(text: &str) -> Vec<String> {
    let mut quoted = false;
    let parts = text.split(|character: char| {
        quoted ^= character == '"';
        character == ';' && !quoted
    });
    let tidy = |part: &str| {
        part.split_once('=')
            .map_or(part.to_owned(), |(place, value)| format!("{}={}", place.trim(), value.trim()))
    };
    parts.map(str::trim).filter(|part| !part.is_empty()).map(tidy).collect()
}
