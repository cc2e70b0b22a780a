//! Tests of Complexoyaz.

mod loading;
pub mod random;

use proptest::prelude::*;

use crate::debugger::testing::{diagnostics, sample, seeded_runner, session, start};
use crate::debugger::{Limits, Session};
use crate::machine::{Pause, Traps};

#[test]
fn the_samples_do_what_they_say_and_draw_no_warning() {
    for (name, output) in [
        ("welcome.cyaz", "Hello, мир!\n"),
        ("reverse-line.cyaz", "epat\n"),
        ("insertion-sort.cyaz", "123569\n"),
        ("sieve.cyaz", "2 3 5 7 11 13 17 19 23 29 "),
        ("subsets.cyaz", "{}{c}{b}{bc}{a}{ac}{ab}{abc}"),
    ] {
        let mut run = sample(name);
        assert!(run.say("input tape\ncontinue").starts_with("halted"), "{name}");
        assert_eq!((&*run.output(), run.take_warnings().len()), (output, 0));
    }
    for sample in super::KIND.samples {
        assert_eq!(diagnostics(sample.file, sample.text, &[]), [""; 0], "{}", sample.file);
    }
}

#[test]
fn a_use_after_free_tells_its_story_and_last_write_leads_to_the_free() {
    let mut run = sample("use-after-free.cyaz");
    assert!(run.say("continue").starts_with("faulted"));
    assert_eq!(
        run.remark(),
        "use after free: element 0 of L1; block #2 of 16 bytes was made on line 19 and freed on line 11; `last-write L1[0]` goes back to where it was freed"
    );
    run.say("last-write L1[0]");
    assert_eq!(run.present().machine.line(), Some(11));
}

#[test]
fn last_write_follows_a_cell_into_a_call_and_a_variable_over_one() {
    let text = "definition set, L5\nmove x, 9\nmove L5[0], 7\ninc x\ndefinition main\ncreate_complex L1, 1\nmove x, 1\ncall set, L1\nmove y, x";
    let mut run = session("a.cyaz", text);
    assert_eq!(run.say("continue\nlast-write L1[0]\nprint $line"), "3");
    assert_eq!(run.say("continue\nlast-write x\nprint $line"), "7");
}

#[test]
fn an_insertion_is_explained_whole_and_by_its_primitives() {
    let mut run = session(
        "a.cyaz",
        "create_complex L1, 3\npush_back_element_to_complex L1, 5\ninsert_element_in_complex L1, 0, 4\nremove_complex L1",
    );
    run.say("step 3");
    assert_eq!(run.explained_whole(), "L1 is now [4, 5], 2 of 3");
    run.say("reverse-step\nstepi 11");
    assert_eq!(run.explained(), "L1[1] becomes L1[0] = 5");
}

#[test]
fn a_cut_block_does_not_get_its_bytes_back() {
    for size in [16, 4000] {
        let text = format!(
            "alloc {size}, p\nset_max 8byte p[0]\nset_max 8byte p[1]\nrealloc 3, p\nrealloc {size}, p\nmove a, 8byte p[0]"
        );
        assert_eq!(
            session("a.cyaz", &text).say("continue\nprint [a, p[1], $uninit, $bytes]"),
            format!("[16777215, null, 1, {size}]")
        );
    }
}

#[test]
fn a_snapshot_costs_what_changed_and_a_freed_block_nothing() {
    let text = "create_complex F1, 300000\nmove Q1, S1\nclear_complex F1\n1:\nalloc 100, p\nmove 8byte p[3], 1\ndealloc p\ninc F1[7]\njump 1";
    let mut state = start("a.cyaz", text, &[]).unwrap();
    state.machine.run(&mut state.console, 2_000_000, Traps::NONE);
    assert!((300_000..600_000).contains(&state.own_weight()));
    let _snapshot = state.clone();
    state.machine.run(&mut state.console, 50, Traps::NONE);
    assert!(state.own_weight() < 10_000);
}

#[test]
fn complex_operations_agree_with_a_vec() {
    let scripts = (
        proptest::collection::vec((0..7_u8, 0..8_usize, 0..256_u64), 0..40),
        prop_oneof![Just("L1"), Just("F1")],
    );
    let outcome = seeded_runner(300).run(&scripts, |(script, name)| {
        let (mut text, mut model, mut taken) =
            (format!("create_complex {name}, 40\nmove w, 0\n"), Vec::new(), 0);
        for (operation, index, value) in script {
            let (length, last) = (model.len(), model.len().saturating_sub(1));
            text += &match operation {
                0 => (model.push(value), format!("push_back_element_to_complex {name}, {value}\n")).1,
                1 | 2 if index <= length => {
                    (
                        model.insert(index, value),
                        format!("insert_element_in_complex {name}, {index}, {value}\n"),
                    )
                        .1
                }
                3 if index < length => {
                    (taken = model.remove(index), format!("remove_element_from_complex {name}, {index}, w\n"))
                        .1
                }
                4 if length > 0 => {
                    (taken = model.remove(last), format!("pop_back_element_from_complex {name}, w\n")).1
                }
                5 if index < length => {
                    (model.swap(index, last), format!("swap_comp_el {name}, {index}, {last}\n")).1
                }
                6 if index < length => {
                    (
                        model.copy_within(index.., 0),
                        format!("copy_complex {name}, {name}, {}, {index}, 0\n", length - index),
                    )
                        .1
                }
                _ => continue,
            };
        }
        let answer = session("a.cyaz", &format!("{text}reduce_complex {name}"))
            .say(&format!("continue\nprint [{name}[0..Q1], S1, w, $uninit]"));
        prop_assert_eq!(answer, format!("[{model:?}, {}, {taken}, 0]", model.len()));
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_emitted_forms_run_the_same() {
    let outcome = seeded_runner(200).run(
        &(random::programs(), prop_oneof![Just("lowering=corrected"), Just("lowering=literal")]),
        |(text, option)| {
            let original = start("a.cyaz", &text, &[option]).unwrap();
            let [lowered, listing] = ["lowered", "listing"]
                .map(|form| String::from_utf8(original.machine.emit(form).unwrap()).unwrap());
            prop_assert!(!lowered.contains("_complex ") && !lowered.contains("Q1"));
            let ends = [
                original,
                start("b.cyaz", &lowered, &[]).unwrap(),
                start("c.cyaz", &listing, &[option]).unwrap(),
            ]
            .map(|state| {
                let mut run = Session::new(state, Limits::default());
                (
                    run.say("input ab\neof\nstepi 5000"),
                    run.say("print [a, b, L1, F2, $bytes, $uninit]"),
                    run.output(),
                )
            });
            prop_assert!(ends[0] == ends[1] && ends[0] == ends[2], "{ends:?}");
            Ok(())
        },
    );
    outcome.unwrap();
}

#[test]
fn the_hot_loop_agrees_with_single_steps() {
    let outcome = seeded_runner(200).run(
        &(random::programs(), proptest::collection::vec(1..200_u64, 10)),
        |(text, slices)| {
            let mut fast = start("a.cyaz", &text, &[]).unwrap();
            fast.console.close();
            let mut plain = fast.clone();
            for fuel in slices {
                for _ in 0..fast.machine.run(&mut fast.console, fuel, Traps::NONE).steps {
                    prop_assert_eq!(
                        plain.machine.run(&mut plain.console, 1, Traps::NONE).pause,
                        Pause::Yield
                    );
                }
                prop_assert_eq!((fast.dump(), fast.machine.line()), (plain.dump(), plain.machine.line()));
            }
            Ok(())
        },
    );
    outcome.unwrap();
}
