//! The editor, and what editing does to the run.

use crossterm::event::{Event, MouseButton, MouseEventKind};

use super::Ide;
use crate::files::Choice;
use crate::text::Lang;
use crate::tui::app::Wish;
use crate::tui::program::Program;
use crate::tui::theme::Role;

/// The text after these keys, with `¦` at the cursor.
#[track_caller]
fn check(before: &str, keys: &str, after: &str) {
    let mut ide = Ide::with("a.tm", before);
    ide.keys("e<Ctrl+Home>").keys(keys).keys("¦");
    assert_eq!(ide.text(), after);
}

#[test]
fn ordinary_keys() {
    check("один два\nб", "<Ctrl+Right><Right><Del>Д<End><Backspace>", "один Дв¦\nб");
    check("abc", "<Shift+Right><Shift+Right>", "¦c");
    check("ab cd", "<End><Ctrl+Backspace>", "ab ¦");
    check("a\nb", "<End><Del><Right><Right>", "ab¦");
    check("  ab", "<End><Home>", "  ¦ab");
    check("界界界\n\n\tx\nabcdef", "<Right><Right><Down><Down><Down>", "界界界\n\n\tx\nabcd¦ef");
    check("one\ntwo\n", "<Ctrl+X><Down><Ctrl+V>", "two\none\n¦");
    check("ab", "<Ctrl+ф><Ctrl+с><Right><Ctrl+м>", "abab¦");
    check("a\nb\nc", "<Ctrl+G>2<Enter>", "a\n¦b\nc");
}

#[test]
fn undo_goes_by_words_and_far_back() {
    check("", "one two three<Ctrl+Z>", "one two ¦");
    check("", "one two<Ctrl+Z><Ctrl+Z><Ctrl+Y>", "one ¦");
    let mut ide = Ide::with("a.c8", "");
    ide.keys("e").keys(&"a<Enter>".repeat(100)).keys(&"<Ctrl+Z>".repeat(200));
    assert_eq!(ide.text(), "");
}

#[test]
fn indents_comments_and_brackets() {
    check("", "if (a) {<Enter>b;<Enter>}", "if (a) {\n    b;\n}¦");
    check("  a {}", "<End><Left><Enter>", "  a {\n    ¦\n  }");
    check("a\nb\nc", "<Shift+Down><Shift+Down><Tab><Tab><Shift+Tab><Right>", "    a\n    b¦\nc");
    check("  a\n\n    b", "<Ctrl+A><Ctrl+K><Right>", "  // a\n\n  //   b¦");
    check("  // a", "<End><Ctrl+/>", "  a¦");
    check("{ \"}\" // }\n(}", "<Ctrl+B>", "{ \"}\" // }\n(¦}");
}

#[test]
fn find_and_replace() {
    check("Ёж уж ёж", "<Ctrl+F>ёж<Enter><Esc>", "Ёж уж ¦");
    check("Ёж уж ёж", "<Ctrl+F>Ёж<Enter><Esc><Left>", "¦Ёж уж ёж");
    check("a b a\na", "<Ctrl+R>a<Tab>aa<Enter><Enter><Esc><Left>", "aa b aa\n¦a");
    check("a b a\na", "<Ctrl+R>a<Tab>я<Ctrl+A><Ctrl+End>", "я b я\nя¦");
    check("a b a\na", "<Ctrl+R>a<Tab>я<Ctrl+A><Ctrl+Z><Ctrl+End>", "a b a\na¦");
    Ide::with("a.c8", "| x x x").keys("e<Ctrl+F>x<Up>").shows("3 of 3").keys("y").shows("not found");
}

#[test]
fn a_paste_is_text_and_one_undo_removes_it() {
    let mut ide = Ide::with("a.c8", "@01");
    ide.send(Event::Paste("q".into())).shows("press e first");
    ide.keys("e<Ctrl+A>").send(Event::Paste("q\rb\r\nc\0\x1b".into()));
    assert_eq!(ide.text(), "q\nb\nc\x1b");
    assert_eq!(ide.keys("<Ctrl+Z>").text(), "@01");
    ide.keys("<Ctrl+C>");
    assert_eq!(ide.app.wishes, [Wish::Copy("@01".into())]);
}

#[test]
fn the_mouse_places_the_cursor_and_selects() {
    let mut ide = Ide::with("a.c8", "|\t界 слово end");
    let (start, end) = (ide.keys("e").find("слово"), ide.find(" end"));
    ide.mouse(MouseEventKind::Down(MouseButton::Left), start)
        .mouse(MouseEventKind::Drag(MouseButton::Left), end);
    assert_eq!(ide.keys("word").text(), "|\t界 word end");
}

#[test]
fn errors_show_as_you_type_and_a_key_walks_them() {
    let mut ide = Ide::with("a.c8", "@01\n:00\n.\n");
    ide.keys("e").shows("no errors").shows("@01 — choose a tape");
    ide.keys("<Down><End> +<Ctrl+End>]").wait().shows("2 errors").shows("✗ 2").shows("for example, `+$01`");
    ide.keys("<Ctrl+E>").shows("line 2, column 5").keys("<F8>").shows("line 4, column 1");
    ide.app.program.document.path = None;
    insta::assert_snapshot!(ide.sized(120, 24).screen());
}

#[test]
fn a_broken_text_shows_no_state_and_breakpoints_survive_it() {
    let mut ide = Ide::with("a.c8", "@01\n+$01\n+$02\n+$03\n");
    ide.keys(":break 3 if cell == 1<Enter>:display cell<Enter>c").shows("step 2");
    ide.keys("e<Esc>").shows("step 2");
    ide.keys("e<Ctrl+Home>:00<Enter>[<Esc>").shows("1 error").lacks("Tape 1").lacks("step 2").shows("◆ 4");
    ide.keys("e<Del><Ctrl+End><Up><Up><End> | two<Home><Enter><F5>")
        .shows("paused at breakpoint 1 · step 3")
        .shows("◆ 5")
        .shows("cell = 1");
}

#[test]
fn a_breakpoint_goes_with_a_line_that_is_cut_and_pasted() {
    let mut ide = Ide::with("a.c8", "@01\n+$01\n+$02\n+$03\n+$04\n");
    ide.keys("e<Down><F9><Ctrl+X><Down><Down><Ctrl+V><Esc>").shows("● 4   +$01");
}

#[test]
fn the_selection_and_the_brackets_are_lit() {
    let mut ide = Ide::with("a.c8", "@01 [ -$01 ]");
    assert_eq!(ide.keys("e<End>").lit(Role::Found), ["[", "]"]);
    assert!(ide.keys("<Shift+Home>").lit(Role::Selected).contains(&"@01 [ -$01 ]".to_owned()));
}

#[test]
fn every_template_runs_and_every_card_fits_one_screen() {
    for (choice, lang) in Choice::all().flat_map(|choice| Lang::ALL.map(|lang| (choice, lang))) {
        let mut ide = Ide::with("a.c8", "").sized(80, 24);
        ide.app.lang = lang;
        ide.app.adopt(Program::from_template(choice, lang), &Default::default());
        ide.keys("<Esc>c");
        if !choice.language.template.is_empty() {
            assert_eq!(ide.app.program.diagnostics.all(), []);
            assert_eq!(
                ide.app.program.run.as_ref().unwrap().session.stop().status,
                crate::debugger::Status::Halted
            );
        }
        ide.keys("h")
            .shows(choice.language.reference.last().unwrap().syntax)
            .lacks(" ↓ more")
            .lacks(" ↓ ещё")
            .lacks("…┃");
    }
}
