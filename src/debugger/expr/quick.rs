//! The fast path of conditions: small numbers and truths, with no values built on the way.

use super::{Node, Operator, State};
use crate::machine::Value;

impl Node {
    /// A truth is 1 or 0. `None` leaves the matter, an error too, to `eval`.
    #[inline(always)]
    pub fn quick(&self, state: &State) -> Option<i64> {
        match self {
            Self::Constant(value) => small(value),
            Self::Place(place) => small(state.machine.read(*place).as_ref().ok()?),
            _ => self.quick_compound(state),
        }
    }

    fn quick_compound(&self, state: &State) -> Option<i64> {
        use Operator::*;
        let (operator, [left, right]) = match self {
            Self::Step => return state.step.try_into().ok(),
            Self::Not(inner) => return Some((inner.quick(state)? == 0).into()),
            Self::Binary(operator, pair) => (*operator, &**pair),
            _ => return None,
        };
        if let (Equal | NotEqual, Self::Place(place), Self::Constant(text @ Value::Text(_))) =
            (operator, left, right)
        {
            return Some(((state.machine.read(*place).as_ref().ok()? == text) == (operator == Equal)).into());
        }
        let left = left.quick(state)?;
        if matches!((operator, left != 0), (And, false) | (Or, true)) {
            return Some((left != 0).into());
        }
        let right = right.quick(state)?;
        Some(match operator {
            And | Or => (right != 0).into(),
            Equal => (left == right).into(),
            NotEqual => (left != right).into(),
            Less => (left < right).into(),
            LessOrEqual => (left <= right).into(),
            Greater => (left > right).into(),
            GreaterOrEqual => (left >= right).into(),
            BitAnd => left & right,
            BitOr => left | right,
            BitXor => left ^ right,
            Add => left.checked_add(right)?,
            Subtract => left.checked_sub(right)?,
            Multiply => left.checked_mul(right)?,
            Divide => left.checked_div(right)?,
            Remainder => left.checked_rem(right)?,
            ShiftLeft | ShiftRight => return None,
        })
    }
}

#[inline(always)]
fn small(value: &Value) -> Option<i64> {
    match *value {
        Value::Int(number) => number.try_into().ok(),
        Value::Bool(truth) => Some(truth.into()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;

    use crate::debugger::Expr;
    use crate::debugger::testing::{seeded_runner, start};
    use crate::machine::Value;

    #[test]
    fn it_agrees_with_eval_wherever_it_answers() {
        let state = start("a.tm", "Set_alphabet \"a\"; Setup \"a\"; proc main() {}", &[]).unwrap();
        let leaves =
            ["0", "1", "-7", "9223372036854775807", "true", "null", "\"a\"", "head", "read", "$step"];
        let signs =
            ["||", "&&", "|", "^", "&", "==", "!=", "<", "<=", ">", ">=", "<<", "+", "-", "*", "/", "%"];
        let texts = select(leaves.map(String::from).to_vec()).prop_recursive(3, 8, 2, move |inner| {
            (inner.clone(), select(signs.to_vec()), select(vec!["", "", "!"]), inner)
                .prop_map(|(left, sign, not, right)| format!("{not}({left} {sign} {right})"))
        });
        let outcome = seeded_runner(3000).run(&texts, |text| {
            let expression = Expr::parse(&text, &*state.machine).unwrap();
            if let Some(quick) = expression.root.quick(&state) {
                let whole = expression.eval(&state).unwrap();
                prop_assert!(
                    whole == quick.into() || (quick < 2 && whole == Value::Bool(quick == 1)),
                    "{whole}"
                );
            }
            Ok(())
        });
        outcome.unwrap();
    }
}
