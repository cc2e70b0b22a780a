//! Matching brackets, outside comments and texts.

use super::{Editor, Spot};

const PAIRS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];
/// The search runs at every frame.
const FURTHEST_ROWS: usize = 1000;

fn brackets_in(editor: &Editor, row: usize) -> Vec<(Spot, char)> {
    let (code, mut in_text) = (editor.language.code_of(editor.buffer.line(row)), false);
    let is_bracket = |&(_, character): &(usize, char)| {
        in_text ^= character == '"';
        !in_text && "()[]{}".contains(character)
    };
    code.char_indices()
        .take(100_000)
        .filter(is_bracket)
        .map(|(byte, bracket)| (Spot::new(row, byte), bracket))
        .collect()
}

/// The partner that this bracket would have if it stood at `spot`.
pub fn partner(editor: &Editor, spot: Spot, bracket: char) -> Option<Spot> {
    let &(open, close) = PAIRS.iter().find(|pair| pair.0 == bracket || pair.1 == bracket)?;
    let mut depth = 1;
    let closes = |&(_, other): &(Spot, char)| {
        if other == open || other == close {
            depth += if other == bracket { 1 } else { -1 };
        }
        depth == 0
    };
    let found = if bracket == open {
        let rows = (spot.row..editor.buffer.lines().len()).take(FURTHEST_ROWS);
        rows.flat_map(|row| brackets_in(editor, row)).filter(|&(at, _)| at > spot).find(closes)
    } else {
        let rows = (0..=spot.row).rev().take(FURTHEST_ROWS);
        rows.flat_map(|row| brackets_in(editor, row).into_iter().rev())
            .filter(|&(at, _)| at < spot)
            .find(closes)
    };
    found.map(|(at, _)| at)
}

/// The bracket at the cursor or just before it, and its partner.
pub fn pair(editor: &Editor) -> Option<[Spot; 2]> {
    let cursor = editor.buffer.cursor();
    let (spot, bracket) = brackets_in(editor, cursor.row)
        .into_iter()
        .rfind(|(at, _)| at.byte == cursor.byte || at.byte + 1 == cursor.byte)?;
    Some([spot, partner(editor, spot, bracket)?])
}
