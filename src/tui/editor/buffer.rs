//! The text being edited, with its cursor and its undo. The only file that knows tui-textarea.
//!
//! The library holds the lines and undoes edits. It counts in characters where we count in bytes, and
//! has no compound edits, so the cursor and the grouping of edits are kept here.

use std::ops::Range;

use tui_textarea::{CursorMove, TextArea};

const MOST_EDITS: usize = 50_000;

/// A place between two characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub row: usize,
    pub byte: usize,
}

impl Spot {
    pub fn new(row: usize, byte: usize) -> Self {
        Self { row, byte }
    }
}

/// What kind of edit it is. A word and the spaces after it are undone together, and so is a run of erasing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    Letter,
    Space,
    Erase,
    Whole,
}

/// Edits of the library's that are undone as one, with the cursor before and after them.
#[derive(Clone, Copy)]
struct Group {
    edits: usize,
    before: Spot,
    after: Spot,
}

pub struct Buffer {
    area: TextArea<'static>,
    cursor: Spot,
    /// The other end of the selection.
    anchor: Option<Spot>,
    done: Vec<Group>,
    undone: Vec<Group>,
    last_stroke: Stroke,
    revision: u64,
}

impl Buffer {
    pub fn new(text: &str) -> Self {
        let mut area = TextArea::new(text.split('\n').map(String::from).collect());
        area.set_max_histories(MOST_EDITS);
        area.set_undo_coalescing(false);
        Self {
            area,
            cursor: Spot::default(),
            anchor: None,
            done: Vec::new(),
            undone: Vec::new(),
            last_stroke: Stroke::Whole,
            revision: 0,
        }
    }

    /// After a final line feed comes an empty line.
    pub fn lines(&self) -> &[String] {
        self.area.lines()
    }

    pub fn line(&self, row: usize) -> &str {
        self.lines().get(row).map_or("", String::as_str)
    }

    pub fn text(&self) -> String {
        self.lines().join("\n")
    }

    /// Grows with every change of the text.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn cursor(&self) -> Spot {
        self.cursor
    }

    pub fn line_end(&self, row: usize) -> Spot {
        self.clamp(Spot::new(row, usize::MAX))
    }

    pub fn end(&self) -> Spot {
        self.line_end(usize::MAX)
    }

    pub fn clamp(&self, spot: Spot) -> Spot {
        let row = spot.row.min(self.lines().len() - 1);
        Spot::new(row, self.line(row).floor_char_boundary(spot.byte))
    }

    /// Empty, at the cursor, if nothing is selected.
    pub fn selection(&self) -> Range<Spot> {
        let anchor = self.anchor.unwrap_or(self.cursor);
        anchor.min(self.cursor)..anchor.max(self.cursor)
    }

    pub fn move_to(&mut self, spot: Spot, selecting: bool) {
        self.anchor = selecting.then(|| self.anchor.unwrap_or(self.cursor));
        (self.cursor, self.last_stroke) = (self.clamp(spot), Stroke::Whole);
    }

    pub fn select(&mut self, range: Range<Spot>) {
        self.move_to(range.start, false);
        self.move_to(range.end, true);
    }

    pub fn slice(&self, range: Range<Spot>) -> String {
        let part = |row: usize| {
            let line = self.line(row);
            &line[if row == range.start.row { range.start.byte } else { 0 }..if row == range.end.row {
                range.end.byte
            } else {
                line.len()
            }]
        };
        (range.start.row..=range.end.row).map(part).collect::<Vec<&str>>().join("\n")
    }

    /// Every change is made through this. The cursor ends after the new text, which has no CR in it.
    pub fn replace(&mut self, range: Range<Spot>, text: &str, stroke: Stroke) {
        if range.is_empty() && text.is_empty() {
            return;
        }
        let start = self.place_library_cursor(range.start);
        let (removed, added) =
            (self.slice(start..range.end).chars().count(), self.slice(start..range.start) + text);
        let edits = usize::from(self.area.delete_str(removed)) + usize::from(self.area.insert_str(added));
        let after = match text.rsplit_once('\n') {
            Some((_, last)) => Spot::new(start.row + text.matches('\n').count(), last.len()),
            None => Spot::new(start.row, range.start.byte + text.len()),
        };
        let goes_on = stroke != Stroke::Whole
            && (stroke == self.last_stroke || (self.last_stroke, stroke) == (Stroke::Letter, Stroke::Space));
        match self.done.last_mut().filter(|_| goes_on) {
            Some(group) => (group.edits, group.after) = (group.edits + edits, after),
            None => self.done.push(Group { edits, before: self.cursor, after }),
        }
        self.undone.clear();
        self.settle(after);
        self.last_stroke = stroke;
    }

    /// Makes the text this one, by one edit of just the part that differs.
    pub fn become_text(&mut self, text: &str) {
        let (old, new): (&[String], Vec<&str>) = (self.lines(), text.split('\n').collect());
        let most = old.len().min(new.len()) - 1;
        let head = old.iter().zip(&new).take(most).take_while(|(old, new)| old == new).count();
        let tail = old
            .iter()
            .rev()
            .zip(new.iter().rev())
            .take(most - head)
            .take_while(|(old, new)| old == new)
            .count();
        let (range, middle, cursor) = (
            Spot::new(head, 0)..self.line_end(old.len() - 1 - tail),
            new[head..new.len() - tail].join("\n"),
            self.cursor,
        );
        if self.slice(range.clone()) != middle {
            self.replace(range, &middle, Stroke::Whole);
            self.move_to(cursor, false);
        }
    }

    pub fn undo(&mut self) {
        let Some(group) = self.done.pop() else { return };
        // The library forgets its oldest edits.
        let edits = (0..group.edits).take_while(|_| self.area.undo()).count();
        self.undone.push(Group { edits, ..group });
        self.settle(group.before);
    }

    pub fn redo(&mut self) {
        let Some(group) = self.undone.pop() else { return };
        for _ in 0..group.edits {
            self.area.redo();
        }
        self.done.push(group);
        self.settle(group.after);
    }

    fn settle(&mut self, cursor: Spot) {
        self.revision += 1;
        self.move_to(cursor, false);
    }

    /// Returns where it stands: at the spot, or at the line's start. Its `Jump` takes only a `u16`, and it
    /// will not stand between a letter and its accent.
    fn place_library_cursor(&mut self, spot: Spot) -> Spot {
        let (column, short) = (self.line(spot.row)[..spot.byte].chars().count(), |count: usize| {
            u16::try_from(count).unwrap_or(u16::MAX)
        });
        self.area.move_cursor(CursorMove::Jump(short(spot.row), short(column)));
        if self.area.cursor() == (spot.row, column) {
            return spot;
        }
        self.area.move_cursor(CursorMove::Jump(short(spot.row), 0));
        for _ in self.area.cursor().0..spot.row {
            self.area.move_cursor(CursorMove::Down);
        }
        self.area.move_cursor(CursorMove::Head);
        Spot::new(spot.row, 0)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::debugger::testing::seeded_runner;

    #[test]
    fn edits_agree_with_a_plain_string_and_undo_to_each_earlier_text() {
        const TEXT: &str = "[aя界😀\u{301}\u{200d}\u{feff}\x1b\t\n\n ]{0,8}";
        let spots = || (0..5_usize, 0..20_usize);
        let outcome = seeded_runner(500).run(
            &(TEXT, vec((spots(), spots(), TEXT, any::<bool>()), 1..12)),
            |(text, edits)| {
                let (mut buffer, mut texts) = (Buffer::new(&text), vec![text]);
                for (a, b, new, whole) in edits {
                    let [a, b] = [a, b].map(|(row, byte)| buffer.clamp(Spot::new(row, byte)));
                    let offset = |spot: Spot| buffer.slice(Spot::default()..spot).len();
                    let (mut expected, revision) = (buffer.text(), buffer.revision());
                    expected.replace_range(offset(a.min(b))..offset(a.max(b)), &new);
                    if whole {
                        buffer.become_text(&expected)
                    } else {
                        buffer.replace(a.min(b)..a.max(b), &new, Stroke::Whole)
                    }
                    prop_assert_eq!(buffer.text(), &*expected);
                    texts.extend((buffer.revision() > revision).then_some(expected));
                }
                for text in texts.iter().rev() {
                    prop_assert_eq!(&buffer.text(), text);
                    buffer.undo();
                }
                for text in &texts {
                    prop_assert_eq!(&buffer.text(), text);
                    buffer.redo();
                }
                Ok(())
            },
        );
        outcome.unwrap();
    }

    #[test]
    fn edits_land_past_the_librarys_largest_jump() {
        let mut buffer = Buffer::new(&("a\n".repeat(70_000) + &"я".repeat(70_000)));
        let spot = Spot::new(70_000, 139_998);
        buffer.replace(spot..spot, "!", Stroke::Whole);
        assert!(buffer.text().ends_with("яя!я") && buffer.lines().len() == 70_001);
    }
}
