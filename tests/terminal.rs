//! The real binary in a real terminal.
#![cfg(unix)]
#![allow(clippy::unwrap_used)]

mod common;

use common::Pty;
use tempfile::TempDir;

const LEFT: &str = "\x1b[D";
const DOWN: &str = "\x1b[B";
const F5: &str = "\x1b[15~";
const F9: &str = "\x1b[20~";

fn open(text: &str) -> (TempDir, Pty) {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("a.c8"), text).unwrap();
    let mut pty = Pty::start(folder.path(), &["a.c8"]);
    pty.expect("paused · step 0");
    (folder, pty)
}

#[test]
fn a_whole_debugging_session() {
    let (_folder, mut pty) = open("@02 :04\n?$0A\n:05 ?:03\n+:04 !:00\n.");
    assert!(pty.screen().alternate_screen());
    pty.send("s").expect("step 1").expect("tape 2, input and output, becomes the current tape");
    pty.send(DOWN).send(DOWN).send(F9).send(F5).expect("paused at breakpoint 1 · step 3");
    pty.send(LEFT).expect("paused · step 2").send("ы").expect("step 3");
    pty.send("c").expect("waiting for input").send("32\r").expect("halted · step 8").expect("│ 42 ");
    pty.send("C").expect("paused at breakpoint 1 · step 3");
    pty.resize(80, 24).until("the hints on row 24", |pty| {
        pty.screen().rows(0, 80).nth(23).is_some_and(|row| row.contains("? help"))
    });
    assert_eq!(pty.send("q").expect_restored().exit_code(), 0);
}

#[test]
fn an_endless_printer_can_be_stopped_and_left() {
    let (_folder, mut pty) = open("@02 ?$01 [ ?$01 ]");
    pty.send("c").expect("running").send("\x03").expect("interrupted");
    assert_eq!(pty.send("c").expect("running").send("q").expect_restored().exit_code(), 0);
}

#[test]
fn signals_restore_the_terminal() {
    for (signal, code) in [("TERM", 143), ("HUP", 129), ("INT", 130)] {
        let (_folder, mut pty) = open(".");
        assert_eq!(pty.signal(signal).expect_restored().exit_code(), code);
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_the_process_goes_on() {
    let (_folder, mut pty) = open("@01 .");
    pty.send("\x1a").expect_restored();
    // The process stops itself a moment after the modes are undone, so one signal could come too soon.
    pty.until("the screen again", |pty| pty.signal("CONT").screen().alternate_screen());
    assert_eq!(pty.expect("Source").send("s").expect("step 1").send("q").expect_restored().exit_code(), 0);
}

#[test]
fn output_cannot_act_on_the_terminal_and_ctrl_c_says_where_the_run_was() {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("a.c8"), "@02 :01 ?$1B ?$63 ?$C2 ?$9B ?$0A\n[ ]").unwrap();
    let mut pty = Pty::start(folder.path(), &["run", "a.c8"]);
    pty.expect("␛c").send("\x03").expect("a.c8:2:").expect("interrupted");
    assert_eq!(pty.exit_code(), 130);
    assert!(!String::from_utf8_lossy(&pty.transcript).contains(['\x1b', '\u{9b}']));
}

const SAVE: &str = "\x13";
const QUIT: &str = "\x11";
const SELECT_ALL: &str = "\x01";
const TEXT_END: &str = "\x1b[1;5F";

#[test]
fn a_first_program_is_written_mended_saved_and_run() {
    let folder = TempDir::new().unwrap();
    let mut pty = Pty::start(folder.path(), &[]);
    pty.expect("New program").send("\r").expect("Choose a machine").send("\r").expect("editing");
    pty.send(SELECT_ALL).send("@02 | вывод\r?$2A +").expect("1 error").expect("for example, `+$01`");
    pty.send("\x7f.")
        .expect("no errors")
        .send(SAVE)
        .expect("Save under a name")
        .send("first\r")
        .expect("saved");
    pty.send(F5).expect("halted").expect("│ 42 ");
    assert_eq!(pty.send("q").expect_restored().exit_code(), 0);
    assert_eq!(std::fs::read_to_string(folder.path().join("first.c8")).unwrap(), "@02 | вывод\n?$2A .");
}

#[test]
fn text_is_offered_back_after_a_kill_or_a_hangup() {
    for signal in ["KILL", "HUP"] {
        let (folder, mut pty) = open("@01");
        pty.send("e").send(TEXT_END).send(" | precious").expect("precious");
        let drafts = || folder.path().join(".store/unsaved").read_dir().into_iter().flatten().flatten();
        let is_kept = |file: std::fs::DirEntry| {
            file.path().extension().is_some_and(|e| e == "ron")
                && std::fs::read_to_string(file.path()).is_ok_and(|text| text.contains("precious"))
        };
        pty.until("the draft", |_| signal == "HUP" || drafts().any(is_kept)).signal(signal).exit_code();
        let mut pty = Pty::start(folder.path(), &["a.c8"]);
        pty.expect("Unsaved work").send("\r").expect("precious").send(SAVE).send(QUIT).exit_code();
        assert_eq!(std::fs::read_to_string(folder.path().join("a.c8")).unwrap(), "@01 | precious");
        assert_eq!(drafts().count(), 0);
    }
}

#[test]
fn a_file_is_saved_in_its_own_form() {
    for (before, added) in [
        (&b"| \xf1\xf3\xec\xec\xe0\r\n@01\r\n"[..], &b"| \xff\r\n"[..]),
        (b"\xff\xfe|\x00\x4f\x04\n\x00", b"|\x00 \x00\x4f\x04\n\x00"),
    ] {
        let folder = TempDir::new().unwrap();
        std::fs::write(folder.path().join("a.c8"), before).unwrap();
        let mut pty = Pty::start(folder.path(), &["a.c8"]);
        pty.expect("step 0")
            .send("e")
            .send(TEXT_END)
            .send("\x1b[200~| я\r\x1b[201~")
            .send(SAVE)
            .expect("saved");
        pty.send("\x1b[A\x03")
            .until("the copy", |pty| String::from_utf8_lossy(&pty.transcript).contains("\x1b]52;c;fCDRjwo="));
        assert_eq!(pty.send(QUIT).exit_code(), 0);
        assert_eq!(std::fs::read(folder.path().join("a.c8")).unwrap(), [before, added].concat());
    }
}
