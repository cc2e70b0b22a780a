//! `tapescope completions` and `tapescope man`, both made from the table of flags.

use clap::{Arg, Command};
use clap_complete::Shell;
use roff::{Roff, bold, italic, roman};

use super::{CATALOGUE, args};
use crate::text::Lang;

pub fn completions(shell: Shell, lang: Lang) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut args::command(lang), "tapescope", &mut script);
    script
}

/// One page for all the subcommands.
pub fn man_page(lang: Lang) -> Vec<u8> {
    let (command, mut page) = (args::command(lang), Roff::new());
    let about = |command: &Command| command.get_about().map(ToString::to_string).unwrap_or_default();
    page.control("TH", ["TAPESCOPE", "1", "\"\"", concat!("tapescope ", env!("CARGO_PKG_VERSION"))]);
    page.control("SH", [&*msg!("man-name").text(lang)])
        .text([roman(format!("tapescope - {}", about(&command)))]);
    page.control("SH", [&*msg!("man-synopsis").text(lang)]);
    describe(&command, lang, &mut page);
    page.control("SH", [&*msg!("heading-commands").text(lang).to_uppercase()]);
    for subcommand in command.get_subcommands() {
        page.control("SS", [subcommand.get_name()]).text([roman(about(subcommand))]).control("PP", []);
        describe(subcommand, lang, &mut page);
    }
    page.control("SH", [&*msg!("man-exit").text(lang)]).text([roman(msg!("man-exit-codes").text(lang))]);
    page.render().into_bytes()
}

fn describe(command: &Command, lang: Lang, page: &mut Roff) {
    let usage = msg!(format!("usage-{}", command.get_name())).text(lang);
    page.control("nf", []).text([roman(usage)]).control("fi", []);
    for argument in command.get_arguments() {
        let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
        let value =
            argument.get_value_names().and_then(<[_]>::first).map(ToString::to_string).unwrap_or_default();
        page.control("TP", []).text([bold(flags(argument)), italic(value)]).text([roman(help)]);
    }
}

fn flags(argument: &Arg) -> String {
    let short = argument.get_short().map(|short| format!("-{short}, "));
    short.into_iter().chain(argument.get_long().map(|long| format!("--{long} "))).collect()
}
