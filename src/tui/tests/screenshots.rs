//! The pictures in `screenshots/` are the real screen after real keys.

use super::{Ide, keep_fresh};

fn shoot(name: &str, ide: &mut Ide) {
    keep_fresh(&format!("screenshots/{name}.svg"), &crate::tui::export::frame::picture(&ide.buffer()));
}

#[test]
fn generated_screenshots_are_fresh() {
    let mut fibonacci = Ide::sample("fibonacci.c8").sized(110, 32);
    shoot("clingy8", fibonacci.keys(":display tape1[1]<Enter>:break 11<Enter>ccccccccCC"));
    shoot("turing", Ide::sample("overflow.tm").sized(110, 32).keys("s......"));
    shoot(
        "portcpu",
        Ide::sample("picture.bf-ext")
            .sized(120, 40)
            .keys(":break if frames == 13<Enter>c:until 13<Enter>ssssssss...."),
    );
    shoot(
        "complexoyaz",
        Ide::sample("insertion-sort.cyaz").sized(120, 36).keys(":break 20<Enter>cccc................"),
    );
    shoot(
        "mka",
        Ide::sample("long-addition.si")
            .sized(120, 36)
            .keys(":until 15<Enter>:until 12<Enter>:until 16<Enter>"),
    );
    shoot("smau", Ide::sample("packet.si").sized(120, 36).keys(":break if $message == \"LowDigit\" && $LeftVar != \"\" && $Target1 != \"Out\"<Enter>c:delete<Enter>>>>>>>."));
    shoot("lesson", Ide::lesson("invariants").sized(110, 34).keys("]]]127<Enter>]...."));
    shoot("diagram", Ide::sample("busy-beaver-5.bb").sized(110, 36).keys(":goto 3000<Enter>D").settled());
    let mut editor = Ide::sample("palindrome.tm").sized(120, 32);
    editor.app.program.document.path = None;
    shoot(
        "editor",
        editor.keys("e<Ctrl+G>25<Enter><End><Enter>if (x > 3) {<Enter>move_rihgt;<Enter>}<Up>").wait(),
    );
}
