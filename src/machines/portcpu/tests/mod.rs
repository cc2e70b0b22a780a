//! Tests of the port CPU: running, plugging, stepping, and the fast path against the plain one.

mod cells;
mod loading;
pub mod random;

use proptest::prelude::*;

use crate::debugger::testing::sample;
use crate::debugger::testing::{seeded_runner, session, start};
use crate::debugger::{Limits, Session, State};
use crate::machine::{Pause, Traps, to_hex};

const NUMBERS: &str = "'port-name:console:3' 'dev[3]:num-console'\n";

#[test]
fn the_samples_do_what_they_say() {
    for (name, input, output) in [
        ("greeting.b", "", "Hello!\n"),
        ("arithmetic.bf-ext", "6 7", "13 42 "),
        ("stack.bf-ext", "3 1 4 0", "4 1 3 "),
        ("polling.pasm", "Hi. More", "Hi."),
    ] {
        let mut run = sample(name);
        assert!(run.say(&format!("input {input}\ncontinue")).starts_with("halted"), "{name}");
        assert_eq!(run.output(), output);
    }
    assert_eq!(
        sample("picture.bf-ext").say("continue\nprint [frames, shown[0] >> 24, shown[511] >> 24]"),
        "[16, 64, 244]"
    );
}

#[test]
fn a_read_waits_for_an_unplugged_device_and_goes_on_when_it_is_back() {
    let mut run = session("a.bf-ext", &format!("{NUMBERS},\n,."));
    assert!(run.say("input 1 2\nstep\nunplug 3\ncontinue").starts_with("waiting"));
    assert!(run.remark().starts_with("no device on port 3"));
    assert!(run.say("plug 3 @3\ncontinue").starts_with("halted"));
    assert_eq!(run.output(), "2 ");
    assert_eq!(run.say("goto start\nprint device[3]"), "\"num-console\"");
    for (command, complaint) in [
        ("unplug 9", "is empty"),
        ("plug 3 com", "is taken"),
        ("plug 9 @8", "lying aside"),
        ("plug 64 com", "no port"),
        ("plug 9", "write `unplug"),
    ] {
        assert!(run.say(command).contains(complaint), "{command}");
    }
}

#[test]
fn polling_survives_an_unplug() {
    let mut run = sample("polling.pasm");
    assert_eq!(run.say("stepi 100\nunplug 0\ninput ok.\nstepi 1000"), "paused 1100");
    assert!(run.say("plug 0 @0\ncontinue").starts_with("halted"));
    assert_eq!(run.output(), "ok.");
}

#[test]
fn next_passes_a_macro_or_a_loop_and_finish_leaves_it() {
    let mut run = session("a.bf-ext", "#two#++# #five#%two%%two%+#\n%five%\n[-]\n%five% +");
    assert_eq!(run.say("next\nprint [cell[0], $line]"), "[5, 3]");
    assert_eq!(run.say("next\nprint [cell[0], $line]"), "[0, 4]");
    assert_eq!(run.say("step\nfinish\nprint cell[0]"), "2");
    assert_eq!(run.say("next\nprint cell[0]"), "4");
    assert_eq!(run.say("finish\nprint cell[0]"), "5");
    assert_eq!(run.say("reverse-next\nprint [cell[0], $line]"), "[0, 4]");
}

#[test]
fn a_plus_is_explained_whole_and_by_its_instructions() {
    let mut run = session("a.bf-ext", "++");
    run.say("step");
    assert_eq!(run.explained_whole(), "cell 0 becomes 0 + 1 = 1");
    assert_eq!(run.explained(), "1 goes to std-cem on port 2: it is stored in cell 0");
    run.say("stepi 4");
    assert_eq!(
        run.explained(),
        "1 goes to std-cem on port 2: CEM_GET_VAL, so the next READ will give the value"
    );
    assert_eq!(run.say("continue\nlast-write cell[0]\nprint cell[0]"), "1");
}

#[test]
fn failures_and_lost_bytes_are_reported_once() {
    let mut run = session("a.bf-ext", "ww\nw\n<");
    assert!(run.say("continue").starts_with("hung"));
    assert_eq!(run.remark(), "std-cem on port 2 failed on line 3: a move left from the first cell");
    assert_eq!(run.take_warnings().len(), 2);
}

#[test]
fn huge_devices_cost_what_is_used() {
    let mut state = start(
        "a.bf-ext",
        "'dev[2]:cem:mm-sz=16777216:am-sz=16777216' 'port-name:win:4' 'dev[4]:std-win:w=4096:h=4096' +c+5@",
        &[],
    )
    .unwrap();
    state.machine.run(&mut state.console, 10_000, Traps::NONE);
    assert!((1000..20_000).contains(&state.own_weight()));
}

fn programs() -> impl Strategy<Value = (&'static str, String)> {
    let named = |file: &'static str, texts: BoxedStrategy<String>| texts.prop_map(move |text| (file, text));
    prop_oneof![
        named("a.b", random::brainfuck()),
        named("a.bf-ext", random::extended()),
        named("a.pasm", random::assembly()),
        named("a.bin", random::binary())
    ]
}

fn with_input(mut state: State) -> State {
    state.console.feed(b"1 22 abc\n");
    state.console.close();
    state
}

#[test]
fn blocks_agree_with_single_steps() {
    let cases = (programs(), 2..6_usize, proptest::collection::vec(1..700_u64, 12));
    let outcome = seeded_runner(600).run(&cases, |((file, text), registers, slices)| {
        let mut fast = with_input(start(file, &text, &[&format!("regs={registers}")]).unwrap());
        let mut plain = fast.clone();
        for fuel in slices {
            for _ in 0..fast.machine.run(&mut fast.console, fuel, Traps::NONE).steps {
                prop_assert_eq!(plain.machine.run(&mut plain.console, 1, Traps::NONE).pause, Pause::Yield);
            }
            prop_assert_eq!((fast.dump(), fast.machine.span()), (plain.dump(), plain.machine.span()));
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn assembly_and_binaries_round_trip() {
    let outcome = seeded_runner(400).run(&(programs(), 2..4_usize), |((file, text), registers)| {
        let registers = format!("regs={registers}");
        let original = start(file, &text, &[&registers]).unwrap();
        let (bytes, assembly) =
            (original.machine.emit("bin").unwrap(), original.machine.emit("asm").unwrap());
        let again = start("b.pasm", str::from_utf8(&assembly).unwrap(), &[&registers]).unwrap();
        prop_assert_eq!(&again.machine.emit("bin").unwrap(), &bytes);
        let note = original.machine.emit_note("bin").unwrap().text(crate::text::Lang::En);
        let options: Vec<&str> = note.split("--option ").skip(1).map(str::trim).collect();
        let ends = [original, again, start("c.bin", &to_hex(&bytes), &options).unwrap()].map(|state| {
            let mut run = Session::new(with_input(state), Limits::default());
            (run.say("stepi 3000"), run.say("print [mr, pr, mm, am, om, pc, frames]"), run.output())
        });
        prop_assert!(ends[0] == ends[1] && ends[0] == ends[2], "{ends:?}");
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn a_watch_on_the_whole_row_sees_a_move_lengthen_it() {
    for name in ["cell", "created"] {
        let mut session = session("a.pasm", "CUR[1] CWR[4] INC INC INC");
        assert_eq!(session.say(&format!("watch {name}\ncontinue")), "paused 7 watchpoint");
    }
}
