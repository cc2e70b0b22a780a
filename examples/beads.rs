//! Beads: a small complete machine, plugged in from outside the crate.
//!
//! `cargo run --example beads -- countdown` opens its sample in the IDE.

use std::process::ExitCode;

use tapescope::{About, Fault, Loader, Machine, Place, Step, Tape, Words};

const COUNTDOWN: &str = "\
; Counts down from 3, and gathers the beads on the next rod.
add 3
print
add -1
right
add 1
left
repeat 3
";

const GRAMMAR: &str = r"
name: Beads
scope: source.beads
contexts:
  main:
    - { match: ';.*', scope: comment.line }
    - { match: '-?\d+', scope: constant.numeric }
    - { match: '[a-z]+', scope: keyword.control }
";

#[derive(Clone, Copy)]
enum Instruction {
    Move(i64),
    Add(i16),
    Read,
    Print,
    /// To this line, unless the rod is empty.
    Repeat(usize),
}

/// Sixteen rods of up to 99 beads, and a hand that is on one of them.
pub struct Beads {
    /// Each with its line.
    code: Vec<(usize, Instruction)>,
    hand: Place,
    rods: Tape,
}

impl Machine for Beads {
    fn about() -> About {
        let summary = Words::new("an abacus with a hand", "счёты и рука");
        About::new("beads", "beads", Words::new("Beads", "Счёты"), summary)
            .comment(";")
            .grammar(GRAMMAR)
            .sample("countdown", Words::new("Counts 3, 2, 1", "Считает: 3, 2, 1"), COUNTDOWN)
            .instruction("left", Words::new("move to the rod before", "перейти на спицу слева"))
            .instruction("right", Words::new("move to the next rod", "перейти на спицу справа"))
            .instruction("add N", Words::new("add beads, or take them off", "добавить или снять костяшки"))
            .instruction("read", Words::new("set the rod to a typed digit", "отложить введённую цифру"))
            .instruction("print", Words::new("print the rod", "напечатать число со спицы"))
            .instruction(
                "repeat LINE",
                Words::new("go there unless the rod is empty", "перейти, если спица не пуста"),
            )
    }

    fn load(loader: &mut Loader<'_>) -> Self {
        let mut code = Vec::new();
        for (number, line) in (1..).zip(loader.text().lines()) {
            let source = line.split_once(';').map_or(line, |(before, _)| before).trim();
            if let Some(instruction) = parse(source) {
                loader.statement(source);
                code.push((number, instruction));
            } else if !source.is_empty() {
                let known = "left, right, add N, read, print, repeat LINE";
                let hint = Words::new(format!("write one of {known}"), format!("есть команды {known}"));
                loader.error(source, Words::new("this is no instruction", "это не команда"), hint);
            }
        }
        let hand = loader.register("hand", 0..=15);
        Self { code, hand, rods: loader.tape("rods", 16, 0..=99, Some(hand)) }
    }

    fn step(&self, statement: usize, step: &mut Step<'_>) -> Result<(), Fault> {
        let hand = step.get(self.hand)?;
        let rod = self.rods.cell(hand);
        match self.code[statement].1 {
            Instruction::Move(by) => {
                let to = hand + by;
                step.set(self.hand, to)?;
                step.explain(|| {
                    Words::new(format!("the hand moves to rod {to}"), format!("рука на спице {to}"))
                });
            }
            Instruction::Add(beads) => {
                let sum = step.get(rod)? + i64::from(beads);
                step.set(rod, sum)?;
                step.explain(|| {
                    Words::new(format!("rod {hand} now has {sum}"), format!("на спице {hand} теперь {sum}"))
                });
            }
            Instruction::Read => {
                let digit =
                    step.read_byte()?.and_then(|byte| char::from(byte).to_digit(10)).ok_or_else(|| {
                        Fault::new(
                            Words::new("no digit to read", "нет цифры"),
                            Words::new("type 0 to 9", "введите 0–9"),
                        )
                    })?;
                step.set(rod, digit.into())?;
                step.explain(|| Words::new(format!("{digit} is read"), format!("прочитано {digit}")));
            }
            Instruction::Print => {
                let beads = step.get(rod)?;
                step.print(format!("{beads}\n"));
                step.explain(|| Words::new(format!("{beads} is printed"), format!("напечатано {beads}")));
            }
            Instruction::Repeat(line) if step.get(rod)? != 0 => {
                step.jump(self.code.partition_point(|&(number, _)| number < line));
                step.explain(|| Words::new(format!("on to line {line}"), format!("переход к строке {line}")));
            }
            Instruction::Repeat(_) => step.explain(|| Words::new("the rod is empty", "спица пуста")),
        }
        Ok(())
    }
}

fn parse(source: &str) -> Option<Instruction> {
    Some(match source.split_whitespace().collect::<Vec<&str>>()[..] {
        ["left"] => Instruction::Move(-1),
        ["right"] => Instruction::Move(1),
        ["add", beads] => Instruction::Add(beads.parse().ok()?),
        ["read"] => Instruction::Read,
        ["print"] => Instruction::Print,
        ["repeat", line] => Instruction::Repeat(line.parse().ok()?),
        _ => return None,
    })
}

fn main() -> ExitCode {
    tapescope::plug::<Beads>();
    tapescope::main()
}
