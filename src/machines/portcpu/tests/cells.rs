//! CEM against a plain row.

use proptest::prelude::*;

use crate::debugger::testing::seeded_runner;
use crate::machines::portcpu::devices::cem::{CREATE, Cem, DELETE, NEXT, PREV, SET_VAL};

/// Each cell is its value and whether it is created.
struct Row {
    cells: Vec<(u8, bool)>,
    position: usize,
    mark: Option<usize>,
}

impl Row {
    fn obey(&mut self, command: u8, value: u8) -> bool {
        let (at, is_free) = (self.position, self.mark.is_none_or(|mark| self.position >= mark));
        match command {
            SET_VAL => {
                self.cells[at].0 = value;
                self.mark = self.mark.max(self.cells[at].1.then_some(at));
            }
            PREV if at > 0 => self.position -= 1,
            NEXT if at + 1 < self.cells.len() => self.position += 1,
            CREATE if is_free && self.cells.len() < 12 => {
                self.cells.insert(at + 1, (0, true));
                self.position += 1;
                self.mark = if self.cells[at].1 { self.mark } else { Some(at + 1) };
            }
            DELETE if is_free && self.cells[at].1 => {
                self.cells.remove(at);
                self.position -=
                    usize::from(self.cells[at - 1].1 || !self.cells.get(at).is_some_and(|cell| cell.1));
                if self.mark == Some(at) {
                    self.mark = self.cells[..=self.position].iter().rposition(|cell| cell.1);
                }
            }
            _ => return false,
        }
        true
    }
}

#[test]
fn created_cells_behave_as_insertions_into_a_row() {
    let commands =
        proptest::sample::select(&[0, SET_VAL, PREV, PREV, NEXT, NEXT, CREATE, CREATE, DELETE][..]);
    let outcome = seeded_runner(500).run(&proptest::collection::vec((commands, any::<u8>()), 80), |script| {
        let (mut cem, mut row) =
            (Cem::new(5, 7), Row { cells: vec![(0, false); 5], position: 0, mark: None });
        for (command, value) in script {
            if command == 0 {
                let index = usize::from(value) % row.cells.len();
                cem.put(cem.spot(index), value);
                row.cells[index].0 = value;
            } else {
                let accepted = cem.write(command).is_ok() && (command != SET_VAL || cem.write(value).is_ok());
                prop_assert_eq!(accepted, row.obey(command, value));
            }
            let cells: Vec<_> = (0..cem.length())
                .map(|index| (cem.get(cem.spot(index)), cem.is_created(cem.spot(index))))
                .collect();
            prop_assert_eq!((&cells, cem.position.index(), cem.mark()), (&row.cells, row.position, row.mark));
        }
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn runs_are_recorded_in_nibbles() {
    let mut cem = Cem::new(100, 100);
    for command in [&[NEXT, CREATE][..], &[NEXT; 8]].concat() {
        cem.write(command).unwrap();
    }
    assert_eq!(cem.order(), [0x21, 0xF0, 0x10]);
}
