//! Machine code, which arrives spelled in hex.

use crate::machine::{Load, Problem, Span, from_hex};
use crate::machines::portcpu::code::{Code, Notation, Statement};
use crate::machines::portcpu::wiring::{Compiled, Wish};
use crate::machines::portcpu::{CATALOGUE, isa};

pub fn compile(load: &mut Load<'_>) -> Compiled {
    // A row of the disassembly begins at a CUR where it can, as commands do.
    const GROUP: std::ops::Range<usize> = 8..32;
    let (mut bytes, mut groups): (Vec<u8>, Vec<Statement>) = (Vec::new(), Vec::new());
    let mut last = Span::default();
    for (byte, span) in from_hex(load.source.text()) {
        let Ok(byte) = byte.map_err(|problem| load.diagnostics.error(span, problem)) else { continue };
        let is_operand = bytes.last().is_some_and(|&last| last == isa::CUR || last >= 0x80);
        let goes_on = |group: &&mut Statement| {
            let length = bytes.len() - group.address as usize;
            length < GROUP.start
                || (length < GROUP.end && byte != isa::CUR)
                || (is_operand && length < 2 * GROUP.end)
        };
        match groups.last_mut().filter(goes_on) {
            Some(group) => *group = Statement::new(group.address as usize, group.span().to(span)),
            None => groups.push(Statement::new(bytes.len(), span)),
        }
        bytes.push(byte);
        last = span;
    }
    let unfinished = bytes.iter().rev().take_while(|&&byte| byte >= 0x80).count();
    if unfinished > 0 || bytes.last() == Some(&isa::CUR) && !bytes.ends_with(&[isa::CUR, isa::COM_PR]) {
        load.diagnostics.warning(last, Problem::hinted(msg!("binary-cut-short")));
    }
    Compiled::new(Notation::Binary, Code::new(bytes, groups, &load.source), vec![Wish::byte_console(load)])
}
