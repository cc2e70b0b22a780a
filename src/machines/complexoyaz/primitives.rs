//! The primitives: their names, the operands that they take, and their arithmetic.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Move,
    Add,
    Sub,
    And,
    Or,
    Xor,
    LeftShift,
    RightShift,
    Inc,
    Dec,
    Not,
    SetMin,
    SetMax,
    Weight,
    LeastOne,
    Enumerate,
    Mul,
    Div,
    Mod,
    DoubleDiv,
    Compare,
    Jump,
    JumpEq,
    JumpNeq,
    JumpLt,
    JumpLeq,
    JumpGt,
    JumpGeq,
    SetRandom,
    GetRandom,
    GetTime,
    Alloc,
    AllocAtLeast,
    Realloc,
    Dealloc,
    DefineString,
    WriteString,
    ReadChar,
    ReadString,
    Error,
    Call,
    Return,
}

use Primitive::*;

/// A letter an operand: `r` is read, `w` written, `m` both; `N` is a label and `s` a string.
#[rustfmt::skip]
pub const PRIMITIVES: &[(&str, &str, Primitive)] = &[
    ("move", "wr", Move), ("add", "mr", Add), ("sub", "mr", Sub), ("and", "mr", And), ("or", "mr", Or), ("xor", "mr", Xor),
    ("left_shift", "mr", LeftShift), ("right_shift", "mr", RightShift),
    ("inc", "m", Inc), ("dec", "m", Dec), ("not", "m", Not), ("set_min", "w", SetMin), ("set_max", "w", SetMax),
    ("weight", "m", Weight), ("get_number_least_1", "m", LeastOne), ("enumeration_1", "mw", Enumerate),
    ("mul", "mr", Mul), ("mul", "mrw", Mul), ("div", "mr", Div), ("div", "mrw", Div), ("mod", "mr", Mod), ("mod", "mrw", Mod),
    ("ddiv", "mrm", DoubleDiv), ("compare", "rr", Compare),
    ("jump", "N", Jump), ("jump_eq", "N", JumpEq), ("jump_neq", "N", JumpNeq), ("jump_lt", "N", JumpLt),
    ("jump_leq", "N", JumpLeq), ("jump_gt", "N", JumpGt), ("jump_geq", "N", JumpGeq),
    ("set_random", "r", SetRandom), ("get_random", "w", GetRandom), ("get_time", "w", GetTime),
    ("alloc", "rw", Alloc), ("alloc_at_least", "rw", AllocAtLeast), ("realloc", "rm", Realloc), ("dealloc", "r", Dealloc),
    ("definition_string", "sw", DefineString), ("write_string", "rr", WriteString),
    ("read_char", "w", ReadChar), ("read_string", "rrw", ReadString), ("error", "s", Error),
];

#[derive(Clone, Copy, Default)]
pub struct Flags {
    pub zero: bool,
    pub borrow: bool,
}

impl Primitive {
    pub fn name(self) -> &'static str {
        PRIMITIVES.iter().find(|&&(.., primitive)| primitive == self).map_or("return", |(name, ..)| name)
    }

    /// The letters of its longest form.
    pub fn signature(self) -> &'static str {
        PRIMITIVES
            .iter()
            .rfind(|&&(.., primitive)| primitive == self)
            .map_or("", |(_, signature, _)| signature)
    }

    /// The new value of the first operand, for the primitives that change nothing else and cannot fail.
    #[inline(always)]
    pub fn compute(self, old: u64, other: u64) -> Option<u64> {
        Some(match self {
            Add => old.wrapping_add(other),
            Sub => old.wrapping_sub(other),
            And => old & other,
            Or => old | other,
            Xor => old ^ other,
            LeftShift => old << (other % 64),
            RightShift => old >> (other % 64),
            Inc => old.wrapping_add(1),
            Dec => old.wrapping_sub(1),
            Not => !old,
            Weight => old.count_ones().into(),
            LeastOne => old.trailing_zeros().into(),
            _ => return None,
        })
    }

    /// Whether a jump is taken; `None` for anything else.
    #[inline(always)]
    pub fn jumps(self, Flags { zero, borrow }: Flags) -> Option<bool> {
        Some(match self {
            Jump => true,
            JumpEq => zero,
            JumpNeq => !zero,
            JumpLt => borrow,
            JumpLeq => zero | borrow,
            JumpGt => !(zero | borrow),
            JumpGeq => !borrow,
            _ => return None,
        })
    }
}
