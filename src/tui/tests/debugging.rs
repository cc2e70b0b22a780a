//! Stepping, breakpoints, the panes and the mouse.

use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind};
use insta::assert_snapshot;
use ratatui::layout::Position;

use super::Ide;
use crate::tui::theme::{Depth, Role, Theme};

fn fibonacci() -> Ide {
    Ide::sample("fibonacci.c8")
}

const TO_LINE_11: &str = "<Down><Down><Down><Down><Down><Down><Down>";

#[test]
fn the_screen_at_a_breakpoint() {
    let mut ide = fibonacci().sized(120, 36);
    assert_snapshot!(ide.keys(TO_LINE_11).keys("<F9><F5><F5><F5><F5><F5><F5>").screen());
}

#[test]
fn the_screen_at_80_by_24_in_russian() {
    assert_snapshot!(
        fibonacci()
            .sized(80, 24)
            .in_russian()
            .keys("gыыы<Backspace><Backspace><Backspace>22<Enter>")
            .screen()
    );
}

#[test]
fn the_help() {
    assert_snapshot!(fibonacci().sized(120, 36).keys("?").screen());
}

#[test]
fn the_exact_instruction_and_what_it_touched_are_lit() {
    let mut ide = fibonacci();
    ide.keys("g65<Enter>");
    assert_eq!(ide.lit(Role::Current), ["+:02"]);
    ide.keys("<Right>").shows("cell 01 becomes 5 + 8 = 13");
    assert_eq!(
        (ide.lit(Role::Written), ide.lit(Role::Read)),
        (vec!["13".into(), "+:02".into()], vec!["8".into()])
    );
    ide.keys("<Left>").shows("the pointer moves to cell 01, which holds 5");
}

#[test]
fn letter_keys_work_on_a_russian_layout_and_a_release_is_no_press() {
    let mut ide = fibonacci();
    assert_eq!(ide.keys("ыыыЫ").step(), 2);
    let release = KeyEvent::new_with_kind(KeyCode::Char('s'), KeyModifiers::NONE, KeyEventKind::Release);
    assert_eq!(ide.send(Event::Key(release)).step(), 2);
    assert_eq!(ide.keys("Жыеуз 5<Enter>").step(), 7);
}

#[test]
fn a_selected_cell_can_be_watched_changed_and_asked_about() {
    let mut ide = fibonacci();
    ide.keys("g30<Enter><Tab><Right><Right>W").shows("the next step is the one that last wrote tape1[2]");
    assert_eq!(ide.step(), 22);
    ide.keys("wc").shows("watchpoint 1: tape1[2] changed from 1 to 2").shows("tape1[2] = 2  was 1");
    ide.keys("<Enter>200<Enter>").shows("tape1[2] = 200");
    ide.keys("x").shows("tape1[2] = 0xC8").keys("x").shows("11001000");
    ide.keys("w").lacks("tape1[2] =");
}

#[test]
fn the_console_takes_input_and_the_run_goes_on() {
    let mut ide = Ide::sample("add.c8");
    ide.keys("c").shows("waiting for input").keys("19<Enter>").shows("waiting for input");
    ide.keys("23<Enter>").shows("halted").shows("│ 42 ");
    ide.keys("SS").lacks("│ 42   ").keys("ss").shows("halted");

    let mut ide = Ide::sample("echo.c8");
    ide.keys("cпривет, q<Enter>").shows("привет, q").keys("<Ctrl+D>").shows("halted");
}

#[test]
fn a_paste_never_runs_as_keys() {
    let mut ide = fibonacci();
    ide.send(Event::Paste("sssq".into()));
    assert_eq!((ide.step(), ide.app.wishes.len()), (0, 0));
    ide.keys(":").send(Event::Paste("step\r5\n".into()));
    assert_eq!((ide.step(), ide.keys("<Enter>").step()), (0, 5));
}

#[test]
fn the_prompt_completes_and_remembers() {
    let mut ide = fibonacci();
    ide.keys(":unt<Tab>").shows("until LINE — Run to a line").keys("11<Enter>");
    ide.keys(":pri<Tab>tap<Tab><Tab>[1]<Enter>").shows("tape1[1] = 1");
    ide.keys(":<Up><Up>").shows(":until 11").keys("<Enter>");
    assert_eq!(ide.step(), 22);
    ide.keys(":stpe<Enter>").shows("did you mean `step`?");
}

#[test]
fn the_mouse_sets_breakpoints_selects_cells_and_drags_the_timeline() {
    let mut ide = fibonacci();
    ide.click("12  ").click("continue").shows("paused at breakpoint 1 · step 12");
    ide.click("0x0A").keys("w").shows("tape1[0] = 10");
    ide.keys("<End>");
    let thumb = ide.find("◆");
    ide.mouse(MouseEventKind::Down(MouseButton::Left), Position::new(3, thumb.y));
    assert_eq!(ide.step(), 0);
    ide.mouse(MouseEventKind::Drag(MouseButton::Left), Position::new((3 + thumb.x) / 2, 0));
    assert!((58..=61).contains(&ide.step()), "{}", ide.step());
}

#[test]
fn a_tape_can_be_scrolled_away_from_its_head_until_the_next_step() {
    let mut ide = fibonacci().sized(80, 24);
    let cell = ide.keys("sss").find("0x0A");
    ide.mouse(MouseEventKind::ScrollDown, cell).lacks("0x0A").keys("s").shows("PPTR ─");
}

#[test]
fn play_goes_by_the_clock_both_ways_and_stops_at_breakpoints() {
    let mut ide = fibonacci();
    ide.keys(":b 10<Enter> ").shows("playing, 2 a second");
    let later = |seconds: u64| Instant::now() + Duration::from_secs(seconds);
    (1..30).for_each(|second| assert!(ide.app.tick(later(second)) || second > 8));
    ide.shows("paused at breakpoint 1 · step 9").keys("+R").shows("playing back, 4 a second");
    (1..30).for_each(|second| assert!(ide.app.tick(later(second)) || second > 8));
    assert_eq!((ide.step(), ide.app.program.run.as_ref().unwrap().due_at(Instant::now())), (0, None));
}

#[test]
fn keys_are_answered_while_an_endless_program_prints() {
    let mut ide = Ide::with("endless.c8", "@02 ?$01\n[ ?$01 ]");
    ide.app.handle(Event::Key(KeyCode::Char('c').into()));
    ide.shows("running").app.handle(Event::Key(KeyCode::Esc.into()));
    ide.shows("interrupted").app.handle(Event::Key(KeyCode::Char('c').into()));
    ide.keys("b").shows("paused at breakpoint 1");
}

#[test]
fn a_program_with_errors_shows_them_and_does_not_run() {
    let mut ide = Ide::with("broken.c8", "@01\n+\n[");
    ide.shows("2 errors").shows("for example, `+$01`").shows("✗ 3").keys("s").shows("cannot run");
}

#[test]
fn without_colour_the_head_and_the_current_line_still_show() {
    let mut ide = fibonacci();
    ide.app.theme = Theme::for_depth(Depth::None);
    ide.keys("sss").shows("6 ▶ :01").shows("▲ PPTR");
    let reset = ratatui::style::Color::Reset;
    assert!(ide.buffer().content.iter().all(|cell| cell.fg == reset && cell.bg == reset));
}

#[test]
fn escape_sequences_in_a_name_a_source_and_output_stay_text() {
    let name = if cfg!(unix) { "\x1b[2J.c8" } else { "a.c8" };
    let mut ide = Ide::with(name, "| \x1b]0;title\x07\n@02 :01 ?$1B ?$63");
    ide.keys("c").shows("␛]0;title␇").shows("␛c");
    assert!(!ide.screen().contains(['\x1b', '\x07']));
}

#[test]
fn panes_that_do_not_fit_are_a_key_away() {
    let mut ide = fibonacci().sized(80, 24);
    ide.shows("Tab: Watch, Breakpoints")
        .keys("<Tab><Tab><Tab><Tab><Tab>")
        .shows("w watches the selected cell");
    ide.keys("<Esc><Tab>z").shows("3B").lacks("Source");
}
