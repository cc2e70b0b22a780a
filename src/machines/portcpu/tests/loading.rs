//! What the notations accept, refuse and warn of.

use crate::debugger::testing::diagnostics;
use crate::files::{Choice, Loaded, Neighbours, Setup};
use crate::machine::Source;
use crate::text::Lang;

#[test]
fn each_fault_is_found_on_its_line() {
    let doubling: String = (1..30).map(|n| format!("#m{n}#%m{0}%%m{0}%#\n", n - 1)).collect();
    for (file, text, expected) in [
        ("a.bf-ext", "[\n[\n+x", "3: error: `x` is not a command"),
        ("a.bf-ext", "+\n[\n[", "2: error: this `[` is never closed"),
        ("a.bf-ext", "#m#]#\n%%%\n\nm %%%", "4: error: in the macro `m`: this `]` has no `[`"),
        ("a.bf-ext", "#m#+#\n%%% m\n% %%", "2: error: this list"),
        ("a.bf-ext", "#m#\n%m%", "2: error: there is no macro `m`"),
        ("a.bf-ext", "+с", "1: error: `с` (U+0441) is a Cyrillic letter"),
        ("a.bf-ext", &format!("#m0#+#\n{doubling}%m29%"), "24: error: this makes more than 8000000"),
        (
            "a.bf-ext",
            "'dev:cem:mm-sz=99999999999999999999'",
            "1: error: `mm-sz` takes a number from 1 to 16777216",
        ),
        ("a.bf-ext", "'dev:std-win'\n'dev:std-win'", "2: error: the machine can have only one screen"),
        ("a.bf-ext", "'dev[1]:com:mem-sz=3' +", "0: error: the code is longer"),
        (
            "a.bf-ext",
            "\n.",
            "2: warning: this command needs a console, and there is none; add 'port-name:console:3'",
        ),
        ("a.bf-ext", "'dev[x]:cem'", "1: warning: no port is named `x`"),
        ("a.bf-ext", "'dev[cem]:cem'\n'dev[2]:cem'", "2: warning: this replaces"),
        ("a.bf-ext", "'dev:cem:size=1'", "1: warning: std-cem has no key `size`"),
        ("a.bf-ext", "#m#+#", "1: warning: the macro `m` is never used"),
        ("a.b", "+[]", "1: warning: an empty loop"),
        ("a.b", "[Prose, at will.]\n+ Add one, then stop", "2: warning: this `,` looks like punctuation"),
        ("a.pasm", "JZ[nowhere]\nINK", "2: error: `INK` is not an instruction; did you mean `INC`?"),
        ("a.pasm", "a: INC\nJZ[a]", "2: error: the label `a` lies the wrong way"),
        ("a.pasm", "a: INC\n.code 3\nJNZ[a]", "3: error: the label `a` is in another COM's code"),
        ("a.pasm", "LDI[' '] LDI[';'] ; fine\nLDI[256]", "2: error: 256 does not fit"),
        ("a.pasm", "INC .code 3", "1: error: this is not a well-formed directive"),
        ("a.pasm", "const A=5\ncur[A]", "2: warning: there is no port register 5"),
        ("a.bin", "08 02", "1: warning: the code ends in the middle"),
    ] {
        let found = diagnostics(file, text, &[]);
        let first = found.iter().find(|line| line.contains("error")).or(found.first());
        assert!(first.is_some_and(|first| first.starts_with(expected)), "{text}: {found:?}");
    }
    assert!(diagnostics("a.b", "+", &["port64=com"])[0].contains("in the option `port64`: there is no port"));
}

#[test]
fn empty_macros_and_long_chains_cost_nothing() {
    let empty: String = (1..200).map(|n| format!("#e{n}#%e{0}%%e{0}%#", n - 1)).collect();
    let chain: String = (1..20_000).map(|n| format!("#c{n}#%c{}%#", n - 1)).collect();
    assert_eq!(
        diagnostics(
            "a.bf-ext",
            &format!("#e0## {empty} %e199% #c0#+# {chain} {}", "%c19999%".repeat(20_000)),
            &[]
        ),
        [""; 0]
    );
}

fn with_files(main: &str, files: &[(&str, &str)]) -> Loaded {
    let files =
        Neighbours::Given(files.iter().map(|(path, text)| (path.to_string(), text.to_string())).collect());
    Choice::of(None, "main.bf-ext", "").unwrap().load(
        Source::new("main.bf-ext", main),
        &Setup::default(),
        &files,
    )
}

#[test]
fn includes_are_relative_to_their_file_and_faults_show_both_places() {
    let files = [
        ("lib/a.bf-ext", "## ../b #\n#a#%b%#"),
        ("b.bf-ext", "#b#+#"),
        ("loop.bf-ext", "\n## lib/../loop #"),
        ("set.bf-ext", "'dis-all-dev'"),
    ];
    assert!(with_files("## lib/a # %a% %b%", &files).start.is_some());
    for (main, expected) in [
        ("## loop #", "loop.bf-ext, line 2: the includes go round in a cycle"),
        ("## b # ## lib/a #", "the macro `b` is already defined"),
        ("## set #", "set.bf-ext, line 1: this file is included for its macros"),
        ("##'# lib/a #", "lib/a.bf-ext, line 1: this include allows more"),
        ("## b.txt #", "only `.bf-ext` files"),
        ("## none #", "there is no file none.bf-ext"),
    ] {
        let error = with_files(main, &files).diagnostics.first_error().unwrap().problem.text(Lang::En);
        assert!(error.starts_with(expected), "{error}");
    }
}
