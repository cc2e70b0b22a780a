//! The library as another crate sees it. What is used here is promised.
#![allow(clippy::unwrap_used)]

#[allow(dead_code)]
#[path = "../examples/beads.rs"]
mod beads;

use tapescope::{About, Debugger, Fault, Loader, Machine, Place, Program, Step, Value, Words};

fn beads(text: &str) -> Program {
    tapescope::plug::<beads::Beads>();
    Program::new("test.beads", text)
}

fn after(debugger: &mut Debugger, commands: &str) -> (&'static str, u64) {
    commands.lines().for_each(|command| _ = debugger.execute(command).unwrap());
    (debugger.status(), debugger.step())
}

#[test]
fn a_plugged_machine_has_history_breakpoints_and_explanations() {
    let mut debugger = beads("add 3\nprint\nadd -1\nright\nadd 1\nleft\nrepeat 2").debug().unwrap();
    assert_eq!(debugger.execute("continue").unwrap(), b"3\n2\n1\n");
    assert_eq!((debugger.status(), debugger.step(), debugger.line()), ("halted", 19, Some(7)));
    assert_eq!(debugger.evaluate("rods").unwrap(), Value::List(vec![Value::Int(0), Value::Int(3)]));
    assert_eq!(after(&mut debugger, "last-write rods[1]"), ("paused", 16));
    assert_eq!(after(&mut debugger, "step"), ("paused", 17));
    assert_eq!(debugger.explanation().unwrap(), Words::new("rod 1 now has 3", "на спице 1 теперь 3"));
    assert_eq!(after(&mut debugger, "break 3\nreverse-continue\nreverse-continue"), ("paused", 8));
    assert_eq!(after(&mut debugger, "delete\nwatch hand\ncontinue"), ("paused", 10));
    assert_eq!(after(&mut debugger, "delete\nset rods[0] = 50\ncontinue"), ("halted", 313));
}

#[test]
fn a_plugged_machine_waits_faults_and_rejects() {
    let mut debugger = beads("read\nleft").debug().unwrap();
    assert_eq!(after(&mut debugger, "continue"), ("waiting", 0));
    assert_eq!(after(&mut debugger, "input 7\ncontinue"), ("faulted", 1));
    assert!(debugger.message().unwrap().english().starts_with("hand: "));
    assert_eq!(debugger.evaluate("rods[0]").unwrap(), Value::Int(7));
    assert_eq!(
        debugger.evaluate("rods[16]").unwrap_err().to_string(),
        "rods has no cell 16; its cells are 0 to 15"
    );
    let error = beads("left\r\njump").debug().err().unwrap();
    assert!(error.words().russian().starts_with("строка 2: это не команда; "), "{error:?}");
    assert_eq!(
        after(&mut beads("add 1\nrepeat 2").max_steps(100_000).debug().unwrap(), "continue"),
        ("step-limit", 100_000)
    );
}

#[test]
fn a_step_that_faults_leaves_no_trace() {
    struct Clumsy(Place);
    impl Machine for Clumsy {
        fn about() -> About {
            About::new("clumsy", "clumsy", Words::new("\"{ Clumsy }\" \\", "Неуклюжая"), Words::new("", ""))
        }
        fn load(loader: &mut Loader<'_>) -> Self {
            loader.statement(loader.text());
            loader.warning(loader.text(), Words::new("odd", "странно"), Words::new("look", "проверьте"));
            Self(loader.register("a", 0..=9))
        }
        fn step(&self, _: usize, step: &mut Step<'_>) -> Result<(), Fault> {
            step.print("lost");
            step.halt();
            (5..=10).try_for_each(|value| step.set(self.0, value))
        }
    }
    tapescope::plug::<Clumsy>();
    let mut debugger = Program::new("x", "go").machine("clumsy").set("a", "2").debug().unwrap();
    assert_eq!(debugger.execute("continue").unwrap(), b"");
    assert_eq!((debugger.status(), debugger.evaluate("a").unwrap()), ("faulted", Value::Int(2)));
    let error = Program::new("x.clumsy", "").option("size", "1").debug().err().unwrap();
    assert!(error.to_string().starts_with("\"{ Clumsy }\" \\ has no option"), "{error}");
}

#[test]
fn a_built_in_machine_takes_input_options_and_includes() {
    let mut two =
        Program::new("two.bf-ext", "## m.bf-ext #\n%two%").file("m.bf-ext", "# two # ++ #").debug().unwrap();
    assert_eq!(after(&mut two, "continue").0, "halted");
    assert_eq!(two.evaluate("cell[0]").unwrap(), Value::Int(2));
    let mut echo = Program::new("echo.b", ",+.").input("a").option("regs", "4").debug().unwrap();
    assert_eq!(echo.execute("continue").unwrap(), b"b");
    assert!(echo.execute("save run.ron").is_err());
}
