//! The forms that `build --emit` writes.

use super::instruction::hex;
use super::program::Statement;

/// One token for each cell of tape 0, and one line for each instruction.
pub fn tokens(statements: &[Statement]) -> String {
    let line = |statement: &Statement| {
        let cells = cells(statement);
        let is_operand = |index: usize| index > 0 && index == cells.len() - 1;
        let token = |(index, &cell): (usize, &u8)| {
            if is_operand(index) { hex(cell) } else { char::from(cell).into() }
        };
        cells.iter().enumerate().map(token).collect::<Vec<String>>().join(" ") + "\n"
    };
    statements.iter().map(line).collect()
}

/// Each instruction's address, cells and text.
pub fn listing(statements: &[Statement]) -> String {
    let line = |statement: &Statement| {
        let cells = cells(statement).into_iter().map(hex).collect::<Vec<String>>().join(" ");
        format!("{:04X}  {cells:<8}  {}\n", statement.address, statement.instruction)
    };
    statements.iter().map(line).collect()
}

fn cells(statement: &Statement) -> Vec<u8> {
    let mut cells = Vec::new();
    statement.instruction.encode(&mut cells);
    cells
}
