//! The expression language. Names are resolved to places once, when an expression is parsed.

mod eval;
mod lexer;
mod parser;
mod quick;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::{CATALOGUE, State};
use crate::machine::{Machine, NameId, Place, Problem, Region, Value};
use crate::text::excerpt;

#[derive(Clone, Debug)]
pub struct Expr {
    text: String,
    root: Rc<Node>,
}

#[derive(Debug)]
enum Node {
    Constant(Value),
    Step,
    Line,
    Place(Place),
    /// `name[i]`, read by the machine.
    Cell(NameId, Box<Node>),
    /// `name[a..b]`, read by the machine.
    Cells(NameId, Box<[Node; 2]>),
    /// `value[i]`, of any other text or list.
    Item(Box<[Node; 2]>),
    /// `value[a..b]`.
    Items(Box<[Node; 3]>),
    List(Vec<Node>),
    Length(Box<Node>),
    /// A function of the machine's own.
    Call(fn(&Value) -> Value, Box<Node>),
    Not(Box<Node>),
    Negate(Box<Node>),
    Binary(Operator, Box<[Node; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operator {
    Or,
    And,
    BitOr,
    BitXor,
    BitAnd,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// What an expression's value depends on.
#[derive(Default)]
pub struct Inputs {
    pub regions: Vec<Region>,
    /// `$step` or `$line`, which any step may change.
    pub clock: bool,
    /// What creeps, and is only compared with these numbers. `None` stands for `$step`.
    pub milestones: Vec<(Option<Place>, i128)>,
}

impl Expr {
    pub fn parse(text: &str, machine: &dyn Machine) -> Result<Self, Problem> {
        let text = text.trim();
        Ok(Self {
            text: text.to_owned(),
            root: Rc::new(parser::parse(text, &machine.names(), machine.functions())?),
        })
    }

    pub fn parse_nameless(text: &str) -> Option<Self> {
        Some(Self { text: text.to_owned(), root: Rc::new(parser::parse(text, &[], &[]).ok()?) })
            .filter(|expression| !expression.inputs().clock)
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn eval(&self, state: &State) -> Result<Value, Problem> {
        self.root.eval(state)
    }

    /// The expression as a condition; `None` if it is undefined or cannot be worked out.
    #[inline]
    pub fn truth(&self, state: &State) -> Option<bool> {
        if let Some(number) = self.root.quick(state) {
            return Some(number != 0);
        }
        match self.eval(state) {
            Ok(Value::Bool(truth)) => Some(truth),
            Ok(Value::Int(number)) => Some(number != 0),
            _ => None,
        }
    }

    pub fn inputs(&self) -> Inputs {
        let mut inputs = Inputs::default();
        self.root.collect_inputs(&mut inputs, None);
        inputs
    }

    /// The same for a run that looks in time for the milestones, which then need no trap.
    pub fn inputs_on(&self, machine: &dyn Machine) -> Inputs {
        let mut inputs = Inputs::default();
        self.root.collect_inputs(&mut inputs, Some(machine));
        inputs
    }

    /// The place that this expression names now, with its indices and aliases fixed.
    pub fn pinned(&self, state: &State) -> Result<Self, Problem> {
        let root = match self.fixed(state)? {
            Node::Place(place) => Node::Place(state.machine.pin(place)),
            cells => cells,
        };
        Ok(Self { text: self.text.clone(), root: Rc::new(root) })
    }

    /// The cells that this place or range names now.
    pub fn region(&self, state: &State) -> Result<Region, Problem> {
        let mut inputs = Inputs::default();
        self.fixed(state)?.collect_inputs(&mut inputs, None);
        Ok(inputs.regions[0])
    }

    /// This place or range of cells, with its indices worked out.
    fn fixed(&self, state: &State) -> Result<Node, Problem> {
        Ok(match &*self.root {
            Node::Place(place) => Node::Place(*place),
            Node::Cell(name, index) => Node::Place(Place::cell(*name, index.index(state)?)),
            Node::Cells(name, bounds) => {
                let range = eval::range(&bounds[0], &bounds[1], state)?;
                Node::Cells(*name, Box::new([range.start, range.end].map(|end| Node::Constant(end.into()))))
            }
            _ => return Err(Problem::hinted(msg!("not-a-place", text = excerpt(&self.text)))),
        })
    }

    /// The writes that give this place a value; a range takes a list or a text of its own length.
    pub fn assignments(&self, value: Value, state: &State) -> Result<Vec<(Place, Value)>, Problem> {
        let (name, range) = match &self.fixed(state)? {
            Node::Cells(name, bounds) => (*name, eval::range(&bounds[0], &bounds[1], state)?),
            Node::Place(place) => return Ok(vec![(*place, value)]),
            _ => return Ok(Vec::new()),
        };
        let count = range.clone().count();
        let items = eval::items(&value).filter(|items| items.len() == count);
        let items = items.ok_or_else(|| msg!("needs-list", count = count, value = value.brief()))?;
        Ok(range.map(|index| Place::cell(name, index)).zip(items).collect())
    }
}

impl Node {
    fn children(&self) -> &[Node] {
        match self {
            Self::Constant(_) | Self::Step | Self::Line | Self::Place(_) => &[],
            Self::Cell(_, one)
            | Self::Call(_, one)
            | Self::Length(one)
            | Self::Not(one)
            | Self::Negate(one) => std::slice::from_ref(one),
            Self::Cells(_, two) | Self::Item(two) | Self::Binary(_, two) => &two[..],
            Self::Items(three) => &three[..],
            Self::List(many) => many,
        }
    }

    fn constant_index(&self) -> Option<i64> {
        match self {
            Self::Constant(Value::Int(number)) => i64::try_from(*number).ok(),
            _ => None,
        }
    }

    fn milestone(&self, machine: &dyn Machine) -> Option<(Option<Place>, i128)> {
        use Operator::*;
        let Self::Binary(Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual, pair) = self
        else {
            return None;
        };
        let ([Self::Constant(Value::Int(number)), other] | [other, Self::Constant(Value::Int(number))]) =
            &**pair
        else {
            return None;
        };
        match other {
            Self::Step => Some((None, *number)),
            Self::Place(place) if machine.creeps(place.name) => Some((Some(*place), *number)),
            _ => None,
        }
    }

    fn collect_inputs(&self, inputs: &mut Inputs, machine: Option<&dyn Machine>) {
        if let Some(milestone) = machine.and_then(|machine| self.milestone(machine)) {
            return inputs.milestones.push(milestone);
        }
        match self {
            Self::Step | Self::Line => inputs.clock = true,
            Self::Place(place) => inputs.regions.push((*place).into()),
            Self::Cell(name, _) => inputs.regions.push(Place::whole(*name).into()),
            Self::Cells(name, bounds) => inputs.regions.push(Region {
                name: *name,
                first: bounds[0].constant_index().unwrap_or(i64::MIN),
                last: bounds[1].constant_index().map_or(i64::MAX, |end| end.saturating_sub(1)),
            }),
            _ => {}
        }
        for child in self.children() {
            child.collect_inputs(inputs, machine);
        }
    }
}
