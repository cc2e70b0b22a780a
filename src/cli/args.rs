//! The subcommands and their flags, with help and errors in the user's language.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use super::CATALOGUE;
use crate::machine::Problem;
use crate::text::{Lang, Message};

/// `--lang` is needed before parsing, since the parser's own help is translated.
pub fn language(words: &[OsString]) -> Option<Lang> {
    let words: Vec<&str> = words.iter().map(|word| word.to_str().unwrap_or_default()).collect();
    let value = |(index, word): (usize, &&str)| match *word {
        "--lang" => Lang::from_code(words.get(index + 1)?),
        _ => Lang::from_code(word.strip_prefix("--lang=")?),
    };
    words.iter().enumerate().rev().find_map(value)
}

pub fn command(lang: Lang) -> Command {
    let words = Words(lang);
    let file = || words.operand("file", msg!("value-file"));
    let loading = || {
        [
            words.valued("machine", msg!("value-id")),
            words.repeated("option", msg!("value-option")),
            words.valued("encoding", msg!("value-name")),
        ]
    };
    let running = || {
        loading().into_iter().chain([
            words.path("input"),
            words.repeated("set", msg!("value-set")),
            words.valued("max-steps", msg!("value-number")).value_parser(value_parser!(u64)),
        ])
    };
    let history = || words.valued("history-mib", msg!("value-number")).value_parser(value_parser!(u16));
    let json = || words.flag("json").action(ArgAction::SetTrue);

    let switch = |name: &'static str| words.flag(name).action(ArgAction::SetTrue);
    let theme = || [words.valued("theme", msg!("value-name")), switch("ascii")];
    let prints = words.valued("print", msg!("value-expression")).action(ArgAction::Append).num_args(1..);
    let trace =
        words.command("trace").arg(file().required(true)).args(running()).args([prints, switch("csv")]);
    let test = words
        .command("test")
        .args([
            words.operand("spec", msg!("value-spec")).required(true),
            words.operand("programs", msg!("value-path")).required(true).num_args(1..).index(2),
        ])
        .args(loading())
        .args([
            json(),
            switch("csv").conflicts_with("json"),
            words.path("record").value_name(words.of(msg!("value-folder"))),
        ]);
    let export = words.command("export").arg(file().required(true)).args(running()).args(theme()).args([
        switch("diagram"),
        switch("screen").conflicts_with("diagram"),
        words.valued("tape", msg!("value-name")),
        words.valued("size", msg!("value-size")),
        words.repeated("execute", msg!("value-command")).short('x').help(words.of(msg!("execute-first"))),
        words.path("output").short('o'),
    ]);
    let learn = words
        .command("learn")
        .arg(words.operand("lesson", msg!("value-lesson")))
        .args(theme())
        .arg(switch("list"));
    let shell = words.operand("shell", msg!("value-shell")).value_parser(value_parser!(clap_complete::Shell));
    let run = words.command("run").arg(file().required(true)).args(running());
    let debug = words.command("debug").arg(file().required(true)).args(running());
    let check = words.command("check").arg(file().required(true).num_args(1..)).args(loading());
    let build = words.command("build").arg(file().required(true)).args(loading());
    words
        .command("tapescope")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .disable_help_subcommand(true)
        .subcommand_help_heading(words.of(msg!("heading-commands")))
        .subcommand_value_name(words.of(msg!("value-command")))
        .arg(file())
        .args(running())
        .arg(history())
        .args(theme())
        .arg(
            words
                .valued("lang", msg!("value-lang"))
                .value_parser(["en", "ru"])
                .hide_possible_values(true)
                .global(true)
                .display_order(90),
        )
        .arg(words.flag("help").short('h').action(ArgAction::Help).global(true).display_order(91))
        .arg(words.flag("version").short('V').action(ArgAction::Version).display_order(92))
        .subcommand(run.arg(words.repeated("print", msg!("value-expression"))).arg(json()))
        .subcommand(debug.args([
            words.repeated("execute", msg!("value-command")).short('x'),
            words.path("script"),
            history(),
            json(),
        ]))
        .subcommand(check.arg(json()))
        .subcommand(build.args([
            words.valued("emit", msg!("value-form")).required(true),
            words.path("output").short('o'),
            json(),
        ]))
        .subcommands([trace, test, export, learn])
        .subcommand(words.command("samples").args([
            words.operand("sample", msg!("value-name")).value_parser(value_parser!(String)).num_args(1..),
            words.path("to").value_name(words.of(msg!("value-folder"))),
        ]))
        .subcommand(words.command("completions").arg(shell.hide_possible_values(true).required(true)))
        .subcommand(words.command("man"))
}

struct Words(Lang);

impl Words {
    fn of(&self, message: Message) -> String {
        message.text(self.0)
    }

    fn command(&self, name: &'static str) -> Command {
        let usage = self.of(msg!(format!("usage-{name}")));
        Command::new(name)
            .about(self.of(msg!(format!("about-{name}"))))
            .help_template(format!("{{about}}\n\n{usage}\n\n{{all-args}}"))
            .disable_help_flag(true)
            .args_override_self(true)
    }

    fn operand(&self, name: &'static str, value: Message) -> Arg {
        Arg::new(name)
            .value_name(self.of(value))
            .value_parser(value_parser!(PathBuf))
            .help(self.of(msg!(format!("flag-{name}"))))
            .help_heading(self.of(msg!("heading-arguments")))
            .index(1)
    }

    fn flag(&self, name: &'static str) -> Arg {
        let machines: Vec<&str> = crate::machines::all().map(|kind| kind.id).collect();
        let help = msg!(format!("flag-{name}"), machines = machines.join(", "));
        Arg::new(name).long(name).help(self.of(help)).help_heading(self.of(msg!("heading-flags")))
    }

    fn valued(&self, name: &'static str, value: Message) -> Arg {
        self.flag(name).value_name(self.of(value)).allow_negative_numbers(true)
    }

    fn repeated(&self, name: &'static str, value: Message) -> Arg {
        self.valued(name, value).action(ArgAction::Append).allow_hyphen_values(true)
    }

    fn path(&self, name: &'static str) -> Arg {
        self.valued(name, msg!("value-file")).value_parser(value_parser!(PathBuf))
    }
}

/// A flag's value; `None` also if this subcommand has no such flag.
pub fn one<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Option<T> {
    matches.try_get_one::<T>(name).ok().flatten().cloned()
}

pub fn many<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
    matches.try_get_many::<T>(name).ok().flatten().into_iter().flatten().cloned().collect()
}

/// A parsing error in our own words, since clap speaks only English.
pub fn problem(error: &clap::Error) -> Problem {
    let context = |kind: ContextKind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let message = match error.kind() {
        ErrorKind::UnknownArgument => msg!("unknown-argument", argument = argument),
        ErrorKind::InvalidSubcommand => {
            msg!("unknown-argument", argument = context(ContextKind::InvalidSubcommand))
        }
        ErrorKind::MissingRequiredArgument => msg!("missing-argument", argument = argument),
        ErrorKind::InvalidValue if value.is_empty() => msg!("missing-value", argument = argument),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            msg!("wrong-value", argument = argument, value = value)
        }
        _ => msg!("wrong-call"),
    };
    let suggestion = context(ContextKind::SuggestedArg) + &context(ContextKind::SuggestedSubcommand);
    let hint = if suggestion.is_empty() { msg!("see-help") } else { msg!("perhaps", word = suggestion) };
    Problem::from(message).hint(hint)
}
