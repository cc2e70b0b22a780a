//! Opening and saving, and every way in which work could be lost.

use std::fs;

use tempfile::TempDir;

use super::Ide;
use crate::tui::app::Wish;

#[test]
fn a_sample_opens_as_a_copy_and_becomes_a_recent_file() {
    let mut ide = Ide::start(TempDir::new().unwrap(), None);
    ide.keys("<Esc><Down><Down>").shows("Prints ten Fibonacci numbers").shows("ten rounds");
    insta::assert_snapshot!(ide.screen());
    ide.keys("<Enter>s").shows("step 1").keys("<Ctrl+S>моя<Enter>").shows("моя.c8");
    assert_eq!(fs::read_to_string(ide.path("моя.c8")).unwrap(), ide.text());
    ide.restart(None).shows("Recent files").keys("<Down><Down><Enter>").shows("моя.c8 · Clingy8");
}

#[test]
fn the_picker_filters_walks_folders_and_asks_for_an_unknown_machine() {
    let mut ide = Ide::with("a.c8", "");
    fs::create_dir(ide.path("lab")).unwrap();
    for (file, text) in [("lab/one.bb", "1RB1LB_1LA1RZ"), ("lab/notes", "hello there"), ("lab/Two.c8", "@01")]
    {
        fs::write(ide.path(file), text).unwrap();
    }
    ide.keys("<Ctrl+O>la<Enter>")
        .shows("one.bb")
        .keys("tw")
        .lacks("one.bb")
        .keys("<Enter>")
        .shows("Two.c8 · Clingy8");
    ide.keys("<Ctrl+O>notes<Enter>").shows("tells its machine").keys("<Enter>").shows("notes · Clingy8");
    ide.keys("<Ctrl+O>nowhere/x.c8<Enter>")
        .shows("no such")
        .keys("<Enter><Ctrl+U>../new.tm<Enter>")
        .shows("proc main");
}

#[test]
fn quitting_with_unsaved_text_asks() {
    let mut ide = Ide::with("a.c8", "@01");
    ide.keys("e<End> .<Ctrl+Q>").shows("Save the changes to a.c8?").keys("<Esc>").shows("unsaved");
    assert_eq!(ide.app.wishes, []);
    ide.keys("<Ctrl+Q>y");
    assert_eq!(
        (&ide.app.wishes[..], fs::read(ide.path("a.c8")).unwrap()),
        (&[Wish::Quit][..], b"@01 .".to_vec())
    );
    ide.keys("!").wait().keys("<Ctrl+Q>n");
    ide.restart(Some("a.c8")).lacks("Unsaved work").lacks(".!");
}

#[test]
fn unsaved_text_is_offered_back_until_it_is_taken_or_thrown_away() {
    let mut ide = Ide::with("a.c8", "@01");
    ide.keys("e<End> | mine");
    let mut ide = ide.restart(Some("a.c8"));
    ide.shows("unsaved text of a.c8").keys("<Esc>").lacks("mine");
    fs::write(ide.path("a.c8"), "@02").unwrap();
    let mut ide = ide.restart(None);
    ide.shows("Unsaved work").keys("<Enter>").shows("changed since then").keys("<Enter>").shows("@01 | mine");
    assert_eq!(ide.keys("<Ctrl+Z>").text(), "@02");
    ide.keys("<Ctrl+Y>");
    let mut ide = ide.restart(Some("a.c8"));
    ide.keys("<Down><Down><Enter>").lacks("Unsaved work");
    ide.restart(None).lacks("Unsaved work");
}

#[test]
fn a_clean_text_follows_its_file_and_an_edited_one_asks() {
    let mut ide = Ide::with("a.c8", "@01\n+$01");
    ide.keys("<Down>b");
    fs::write(ide.path("a.c8"), "| new\n@01\n+$01").unwrap();
    ide.wait().shows("loaded again").shows("● 3").keys("e<Ctrl+End> | mine");
    fs::write(ide.path("a.c8"), "| newer").unwrap();
    ide.wait()
        .wait()
        .shows("Another program has changed a.c8")
        .keys("<Enter>")
        .wait()
        .lacks("Another")
        .shows("mine");
    ide.keys("<Ctrl+S>").shows("Saving over").keys("<Esc>");
    assert_eq!(fs::read(ide.path("a.c8")).unwrap(), b"| newer");
    ide.keys("<Ctrl+S><Down><Enter>");
    assert_eq!(fs::read_to_string(ide.path("a.c8")).unwrap(), ide.text());
    fs::remove_file(ide.path("a.c8")).unwrap();
    ide.wait().wait().keys("<Ctrl+Q>").shows("Save the changes");
}

#[test]
fn a_failed_save_says_why_and_keeps_the_old_bytes_and_the_text() {
    let mut ide = Ide::with("a.c8", b"| \xf1\xf3\xec\xec\xe0");
    ide.keys("e<End>界<Ctrl+Q>y").shows("windows-1251, has no `界");
    assert_eq!((ide.app.wishes.len(), fs::read(ide.path("a.c8")).unwrap().len()), (0, 7));
    let mut locked = fs::metadata(ide.path("a.c8")).unwrap().permissions();
    locked.set_readonly(true);
    fs::set_permissions(ide.path("a.c8"), locked).unwrap();
    ide.keys("<Enter>")
        .shows("Not saved")
        .shows("denied")
        .keys("<Enter>a<Enter>")
        .shows("already a file")
        .keys("nb<Enter>");
    assert_eq!(
        (ide.app.wishes.len(), fs::read_to_string(ide.path("b.c8")).unwrap()),
        (1, "| сумма界".into())
    );
}
