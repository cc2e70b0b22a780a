//! The panes of invariants, listings, calls and pinned cells.

use super::Ide;
use crate::tui::theme::Role;

#[test]
fn a_carry_ripples_through_the_system_zone() {
    let mut ide = Ide::sample("overflow.tm");
    ide.shows("│BOM│ 0 │ 0 │").shows("-128  64  32").shows("all hold").shows(". micro-step").lacks("Console");
    ide.keys("s").shows("x = 127").shows("x becomes 127; it was 0");
    assert_eq!(ide.lit(Role::Written).len(), 8);
    ide.keys(".....")
        .shows("x = 120")
        .shows("abi: pending")
        .shows("phase: bits")
        .shows("the carry goes left");
    assert_eq!(ide.lit(Role::Current), ["x++;", "0←q12"]);
    insta::assert_snapshot!(ide.screen());
    insta::assert_snapshot!(ide.sized(80, 24).in_russian().screen());
}

#[test]
fn a_marker_is_overwritten_by_hand_and_repaired() {
    let mut ide = Ide::sample("overflow.tm");
    ide.keys("s")
        .click("BOM│")
        .keys("<Enter>0<Enter>")
        .shows("faulted")
        .shows("✗ markers")
        .shows("cell -10 holds \"0\"");
    assert_eq!(ide.lit(Role::Broken)[0], "0");
    ide.keys("<Enter>\"BOM\"<Enter>").shows("paused").shows("all hold");
}

#[test]
fn the_system_zone_stays_in_view_far_along_the_tape() {
    Ide::sample("overflow.tm")
        .keys(":set head = 123456<Enter>")
        .shows("│EOM…")
        .shows("123455")
        .shows("▲ head");
}

#[test]
fn a_users_invariant_is_listed_on_any_machine() {
    let mut ide = Ide::sample("fibonacci.c8");
    ide.lacks("Invariants").keys(":invariant tape1[1] << 10<Enter>").shows("✓ yours, 1 tape1[1] < 10");
    ide.keys("c").shows("✗ yours, 1").shows("invariant 1 is broken");
    ide.click("yours, 1 tape").keys("d").lacks("Invariants");
}

#[test]
fn the_chain_of_calls_is_named() {
    Ide::sample("binary-increment.tm").keys("ss").shows("main › to_last_digit");
}

#[test]
fn a_device_is_unplugged_and_plugged_back_with_a_key() {
    let mut ide = Ide::sample("stack.bf-ext");
    ide.keys(":input 7 0<Enter>")
        .click("3  num-console")
        .shows("Enter unplug")
        .keys("<Enter>")
        .shows("unplugged");
    ide.keys("c")
        .shows("waiting ·")
        .shows("no device on port 3")
        .keys("<Enter>")
        .shows("halted")
        .shows("│ 7 ");
    ide.keys("v").shows("MM  0").shows("OM  F1F0");
}

#[test]
fn a_macro_is_followed_into_its_file_which_is_watched() {
    let mut ide = Ide::with("a.bf-ext", "## lib #\n%outer%").sized(120, 36);
    ide.shows("cannot read");
    std::fs::write(ide.path("lib.bf-ext"), "#inner# +>- #\n#outer# * %inner% #").unwrap();
    ide.wait().keys("ss").shows("lib.bf-ext %outer% › %inner%").shows("#inner# +>- #");
    assert_eq!(ide.lit(Role::Current), ["%outer%", ">"]);
}

#[test]
fn a_binary_is_edited_as_hex_and_brainfuck_keeps_any_bytes() {
    let mut ide = Ide::with("a.bin", [8, 8, 0x0A]);
    ide.shows("08 08 0A").keys("e<End> 09<Ctrl+S>");
    assert_eq!(std::fs::read(ide.path("a.bin")).unwrap(), [8, 8, 0x0A, 9]);
    let mut ide = Ide::with("a.b", b"+\0++\xFF\x98");
    ide.keys("c:p cell[0]<Enter>").shows("cell[0] = 3").keys("e<End>-<Ctrl+S>");
    assert_eq!(std::fs::read(ide.path("a.b")).unwrap(), b"+\0++\xFF\x98-");
}

#[test]
fn elements_shift_beside_the_lowering_and_any_frame_can_be_looked_at() {
    let mut ide = Ide::sample("insertion-sort.cyaz").sized(120, 36);
    ide.keys(":break 20<Enter>cc...........")
        .shows("F2[1] becomes F2[0] = 53")
        .shows("▶     dec t2")
        .shows("2 of 6");
    assert_eq!(ide.lit(Role::Written)[0], "53");
    ide.keys("oliteral<Enter>cc.").shows("≠    inc Q2");

    let mut ide = Ide::sample("subsets.cyaz").sized(120, 40);
    ide.keys(":break 15<Enter>c").click("choose(at=0").shows("Variables of choose").shows("after   1");
}

#[test]
fn json_opens_as_a_listing_that_never_overwrites_it() {
    let mut ide = Ide::with("a.im3", r#"[{"type": "cmd", "cmd": "set_max", "args": ["a"]}]"#);
    ide.shows("a.cyaz").shows("1 ▶     set_max a").lacks("unsaved");
    assert_eq!(ide.app.program.document.path, None);
}

#[test]
fn one_key_steps_into_the_hardware_and_back_at_the_same_command() {
    let mut ide = Ide::sample("first-letter.si").sized(120, 36);
    ide.keys("oapple<Enter>")
        .shows("Word  a p p l e ⊖")
        .keys("ss:set Word = \"zoo\"<Enter>s")
        .shows("▶ goto to;");
    ide.keys("L")
        .shows("(smau)")
        .shows("▶ goto to;")
        .keys(":p [Word, first, to]<Enter>")
        .shows(r#"["zoo", "a", "letters1"]"#);
    ide.keys("s>>>>>>L").shows("(mka)").shows("▶ order = Comp").keys("c").shows("before m");
    assert_eq!(ide.step(), 10);
}

#[test]
fn a_conflict_is_shown_with_both_messages() {
    let mut ide = Ide::with("a.si", "Out = Comp(0, 1); .;").sized(120, 36);
    ide.keys("Lo<Down><Down><Down>10<Enter>c")
        .shows("collision")
        .shows("✗SR1")
        .shows("$Result1[1]  SetRv 1")
        .shows("$Result1[1]  ClearRv");
}
