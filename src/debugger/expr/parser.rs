//! Builds an expression's tree, with C's precedence.

use super::lexer::{self, Kind, Token};
use super::{CATALOGUE, Node, Operator};
use crate::machine::Function;
use crate::machine::{Name, Place, Problem, Value};
use crate::text::excerpt;

/// Parsing, evaluating and dropping a tree all recurse, and this many levels fit the smallest stack.
const DEEPEST: usize = 256;

/// From the loosest to the tightest.
const LEVELS: [&[(&str, Operator)]; 10] = [
    &[("||", Operator::Or)],
    &[("&&", Operator::And)],
    &[("|", Operator::BitOr)],
    &[("^", Operator::BitXor)],
    &[("&", Operator::BitAnd)],
    &[("==", Operator::Equal), ("!=", Operator::NotEqual)],
    &[
        ("<", Operator::Less),
        ("<=", Operator::LessOrEqual),
        (">", Operator::Greater),
        (">=", Operator::GreaterOrEqual),
    ],
    &[("<<", Operator::ShiftLeft), (">>", Operator::ShiftRight)],
    &[("+", Operator::Add), ("-", Operator::Subtract)],
    &[("*", Operator::Multiply), ("/", Operator::Divide), ("%", Operator::Remainder)],
];

impl Operator {
    pub fn sign(self) -> &'static str {
        LEVELS
            .iter()
            .flat_map(|level| *level)
            .find(|(_, operator)| *operator == self)
            .map_or("", |found| found.0)
    }
}

pub fn parse(text: &str, names: &[Name], functions: &[Function]) -> Result<Node, Problem> {
    let tokens = lexer::tokens(text, names)?;
    let mut parser = Parser { rest: &tokens, names, functions, nesting: 0 };
    let tree = parser.expression(0)?;
    match parser.rest {
        [] => Ok(tree.node),
        _ => Err(parser.unexpected()),
    }
}

struct Tree {
    node: Node,
    height: usize,
}

impl Tree {
    fn leaf(node: Node) -> Self {
        Self { node, height: 0 }
    }

    fn join<const N: usize>(
        parts: [Self; N],
        build: impl FnOnce([Node; N]) -> Node,
    ) -> Result<Self, Problem> {
        let height = parts.iter().map(|part| part.height).max().unwrap_or(0) + 1;
        if height > DEEPEST {
            return Err(too_deep());
        }
        Ok(Self { node: build(parts.map(|part| part.node)), height })
    }
}

fn too_deep() -> Problem {
    msg!("too-deep", most = DEEPEST).into()
}

struct Parser<'a> {
    rest: &'a [Token<'a>],
    names: &'a [Name],
    functions: &'a [Function],
    nesting: usize,
}

impl Parser<'_> {
    fn take(&mut self, sign: &str) -> bool {
        let found = self.rest.first().is_some_and(|token| token.kind == Kind::Sign && token.text == sign);
        self.rest = &self.rest[usize::from(found)..];
        found
    }

    fn close(&mut self, sign: &str) -> Result<(), Problem> {
        if self.take(sign) { Ok(()) } else { Err(self.unexpected().hint(msg!("needs-sign", sign = sign))) }
    }

    fn unexpected(&self) -> Problem {
        match self.rest.first() {
            Some(token) if token.text == "=" => Problem::hinted(msg!("single-equals")),
            Some(token) => msg!("unexpected-token", token = excerpt(token.text)).into(),
            None => msg!("unexpected-end").into(),
        }
    }

    /// Operands joined by the operators of `loosest` and tighter levels.
    fn expression(&mut self, loosest: usize) -> Result<Tree, Problem> {
        let mut left = self.unary()?;
        while let Some((level, operator)) = self.operator(loosest) {
            let right = self.nested(|parser| parser.expression(level + 1))?;
            left = Tree::join([left, right], |pair| Node::Binary(operator, Box::new(pair)))?;
        }
        Ok(left)
    }

    fn operator(&mut self, loosest: usize) -> Option<(usize, Operator)> {
        let levels = LEVELS.iter().enumerate().skip(loosest);
        let mut signs =
            levels.flat_map(|(level, signs)| signs.iter().map(move |&(sign, op)| (level, sign, op)));
        signs.find(|&(_, sign, _)| self.take(sign)).map(|(level, _, operator)| (level, operator))
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Result<Tree, Problem>) -> Result<Tree, Problem> {
        if self.nesting == DEEPEST {
            return Err(too_deep());
        }
        self.nesting += 1;
        let tree = parse(self);
        self.nesting -= 1;
        tree
    }

    fn inner(&mut self) -> Result<Tree, Problem> {
        self.nested(|parser| parser.expression(0))
    }

    fn unary(&mut self) -> Result<Tree, Problem> {
        if self.take("!") {
            return Tree::join([self.nested(Self::unary)?], |[node]| Node::Not(Box::new(node)));
        }
        if self.take("-") {
            return Tree::join([self.nested(Self::unary)?], |[node]| match node {
                // Folded, so that `tape[-1]` is known to be one fixed cell.
                Node::Constant(Value::Int(n)) if Value::INTEGERS.contains(&-n) => {
                    Node::Constant(Value::Int(-n))
                }
                node => Node::Negate(Box::new(node)),
            });
        }
        let mut tree = self.primary()?;
        while self.take("[") {
            tree = self.indexed(tree)?;
        }
        Ok(tree)
    }

    fn indexed(&mut self, base: Tree) -> Result<Tree, Problem> {
        let name = match base.node {
            Node::Place(Place { name, index: None }) => {
                self.names.iter().find(|n| n.id == name && n.has_cells)
            }
            _ => None,
        };
        let first = self.inner()?;
        let end = if self.take("..") { Some(self.inner()?) } else { None };
        self.close("]")?;
        match (name.map(|name| name.id), end) {
            (Some(name), None) => Tree::join([first], |[index]| match index.constant_index() {
                Some(index) => Node::Place(Place::cell(name, index)),
                None => Node::Cell(name, Box::new(index)),
            }),
            (Some(name), Some(end)) => Tree::join([first, end], |bounds| Node::Cells(name, Box::new(bounds))),
            (None, None) => Tree::join([base, first], |parts| Node::Item(Box::new(parts))),
            (None, Some(end)) => Tree::join([base, first, end], |parts| Node::Items(Box::new(parts))),
        }
    }

    fn primary(&mut self) -> Result<Tree, Problem> {
        if self.take("(") {
            let tree = self.inner()?;
            return self.close(")").map(|()| tree);
        }
        if self.take("[") {
            return self.list();
        }
        match self.rest {
            [Token { kind: Kind::Literal(value), .. }, rest @ ..] => {
                self.rest = rest;
                Ok(Tree::leaf(Node::Constant(value.clone())))
            }
            [Token { kind: Kind::Name, text }, rest @ ..] => {
                self.rest = rest;
                if self.take("(") { self.call(text) } else { self.name(text).map(Tree::leaf) }
            }
            _ => Err(self.unexpected()),
        }
    }

    fn list(&mut self) -> Result<Tree, Problem> {
        let (mut items, mut height) = (Vec::new(), 0);
        while !self.take("]") {
            if !items.is_empty() && !self.take(",") {
                return Err(self.unexpected().hint(msg!("needs-sign", sign = "]")));
            }
            let item = self.inner()?;
            height = height.max(item.height);
            items.push(item.node);
        }
        Tree::join([Tree { node: Node::List(items), height }], |[list]| list)
    }

    fn call(&mut self, function: &str) -> Result<Tree, Problem> {
        let own = self.functions.iter().find(|(name, _)| *name == function).map(|&(_, call)| call);
        if function != "len" && own.is_none() {
            let known = self.functions.iter().map(|(name, _)| *name).chain(["len"]);
            return Err(
                Problem::from(msg!("unknown-function", name = excerpt(function))).suggest(function, known)
            );
        }
        let argument = self.inner()?;
        self.close(")")?;
        Tree::join([argument], |[node]| match own {
            Some(call) => Node::Call(call, Box::new(node)),
            None => Node::Length(Box::new(node)),
        })
    }

    fn name(&self, text: &str) -> Result<Node, Problem> {
        const LISTED: usize = 12;
        match (text, self.names.iter().find(|name| name.text == text)) {
            ("$step", _) => Ok(Node::Step),
            ("$line", _) => Ok(Node::Line),
            (_, Some(name)) => Ok(Node::Place(Place::whole(name.id))),
            (_, None) => {
                let known = || self.names.iter().map(|name| name.text.as_str()).chain(["$step", "$line"]);
                let some = known().take(LISTED).collect::<Vec<&str>>().join(", ");
                let problem = Problem::hinted(msg!("unknown-name", name = excerpt(text), known = some));
                Err(problem.suggest(text, known()))
            }
        }
    }
}
