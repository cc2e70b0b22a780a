//! Works out an expression's value in a state.

use std::cmp::Ordering;
use std::ops::Range;

use super::{CATALOGUE, Node, Operator, State};
use crate::machine::{Place, Problem, Value};

/// The longest `name[a..b]`: 32 MB of values.
const MOST_CELLS: i128 = 1_000_000;

impl Node {
    pub fn eval(&self, state: &State) -> Result<Value, Problem> {
        match self {
            Self::Constant(value) => Ok(value.clone()),
            Self::Step => Ok(state.step.into()),
            Self::Line => Ok(state.machine.line().into()),
            Self::Place(place) => state.machine.read(*place),
            Self::Cell(name, index) => state.machine.read(Place::cell(*name, index.index(state)?)),
            Self::Cells(name, bounds) => {
                let cells = range(&bounds[0], &bounds[1], state)?;
                cells
                    .map(|index| state.machine.read(Place::cell(*name, index)))
                    .collect::<Result<_, _>>()
                    .map(Value::List)
            }
            Self::Item(parts) => item(&parts[0].eval(state)?, parts[1].index(state)?),
            Self::Items(parts) => {
                let whole = parts[0].eval(state)?;
                slice(&whole, range(&parts[1], &parts[2], state)?).map(Value::list)
            }
            Self::List(items) => {
                items.iter().map(|item| item.eval(state)).collect::<Result<_, _>>().map(Value::List)
            }
            Self::Length(inner) => match inner.eval(state)? {
                Value::Text(text) => Ok(text.chars().count().into()),
                Value::List(items) => Ok(items.len().into()),
                other => Err(wrong_operand("len", &other)),
            },
            Self::Call(function, inner) => Ok(function(&inner.eval(state)?)),
            Self::Not(inner) => Ok((!truth("!", &inner.eval(state)?)?).into()),
            Self::Negate(inner) => exact(integer("-", &inner.eval(state)?)?.checked_neg()),
            Self::Binary(operator @ (Operator::And | Operator::Or), pair) => {
                let sign = if *operator == Operator::And { "&&" } else { "||" };
                let left = truth(sign, &pair[0].eval(state)?)?;
                let decided = left == (*operator == Operator::Or);
                Ok(if decided { left } else { truth(sign, &pair[1].eval(state)?)? }.into())
            }
            Self::Binary(operator, pair) => binary(*operator, &pair[0].eval(state)?, &pair[1].eval(state)?),
        }
    }

    pub fn index(&self, state: &State) -> Result<i64, Problem> {
        let value = self.eval(state)?;
        match value {
            Value::Int(number) => i64::try_from(number).ok(),
            _ => None,
        }
        .ok_or_else(|| msg!("bad-index", value = value.brief()).into())
    }
}

pub fn range(first: &Node, end: &Node, state: &State) -> Result<Range<i64>, Problem> {
    let range = first.index(state)?..end.index(state)?;
    if i128::from(range.end) - i128::from(range.start) > MOST_CELLS {
        return Err(msg!("long-range", most = MOST_CELLS).into());
    }
    Ok(range)
}

/// A list's items, or a text's characters.
pub fn items(value: &Value) -> Option<Vec<Value>> {
    match value {
        Value::List(items) => Some(items.to_vec()),
        Value::Text(text) => Some(text.chars().map(|character| character.to_string().into()).collect()),
        _ => None,
    }
}

fn item(whole: &Value, index: i64) -> Result<Value, Problem> {
    let found = slice(whole, index..index.saturating_add(1))?.pop();
    found.ok_or_else(|| msg!("bad-index", value = index).into())
}

fn slice(whole: &Value, range: Range<i64>) -> Result<Vec<Value>, Problem> {
    let items = items(whole).ok_or_else(|| wrong_operand("[]", whole))?;
    let at = |index: i64| usize::try_from(index).ok().and_then(|index| items.get(index)).cloned();
    range
        .map(|index| at(index).ok_or_else(|| msg!("no-item", index = index, length = items.len()).into()))
        .collect()
}

fn binary(operator: Operator, left: &Value, right: &Value) -> Result<Value, Problem> {
    use Operator::*;
    let holds = |order: Ordering| match operator {
        Equal => order.is_eq(),
        NotEqual => order.is_ne(),
        Less => order.is_lt(),
        LessOrEqual => order.is_le(),
        Greater => order.is_gt(),
        _ => order.is_ge(),
    };
    let compares = matches!(operator, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual);
    let (a, b) = match (as_integer(left), as_integer(right), left, right) {
        (Some(a), Some(b), ..) => (a, b),
        (.., Value::Text(a), Value::Text(b)) if compares => return Ok(holds(a.cmp(b)).into()),
        (.., Value::Text(a), Value::Text(b)) if operator == Add => return Ok(format!("{a}{b}").into()),
        _ if matches!(operator, Equal | NotEqual) => {
            return Ok(((left == right) == (operator == Equal)).into());
        }
        (None, ..) => return Err(wrong_operand(operator.sign(), left)),
        _ => return Err(wrong_operand(operator.sign(), right)),
    };
    let result = match operator {
        Divide | Remainder if b == 0 => return Err(msg!("division-by-zero").into()),
        ShiftLeft | ShiftRight if b < 0 => return Err(wrong_operand(operator.sign(), right)),
        Add => a.checked_add(b),
        Subtract => a.checked_sub(b),
        Multiply => a.checked_mul(b),
        Divide => a.checked_div(b),
        Remainder => a.checked_rem(b),
        ShiftLeft => a.checked_mul(1 << b.min(126)),
        ShiftRight => Some(a >> b.min(127)),
        BitAnd => Some(a & b),
        BitXor => Some(a ^ b),
        BitOr => Some(a | b),
        _ => return Ok(holds(a.cmp(&b)).into()),
    };
    match (operator, left, right) {
        (BitAnd | BitXor | BitOr, Value::Bool(_), Value::Bool(_)) => Ok((result == Some(1)).into()),
        _ => exact(result),
    }
}

/// As in C, a truth counts as 1 or 0.
fn as_integer(value: &Value) -> Option<i128> {
    match *value {
        Value::Int(number) => Some(number),
        Value::Bool(truth) => Some(truth.into()),
        _ => None,
    }
}

fn integer(sign: &str, value: &Value) -> Result<i128, Problem> {
    as_integer(value).ok_or_else(|| wrong_operand(sign, value))
}

fn truth(sign: &str, value: &Value) -> Result<bool, Problem> {
    Ok(*value != Value::Null && integer(sign, value)? != 0)
}

fn exact(result: Option<i128>) -> Result<Value, Problem> {
    result
        .filter(|number| Value::INTEGERS.contains(number))
        .map(Value::Int)
        .ok_or_else(|| Problem::hinted(msg!("overflow")))
}

fn wrong_operand(sign: &str, value: &Value) -> Problem {
    msg!("wrong-operand", sign = sign, value = value.brief()).into()
}
