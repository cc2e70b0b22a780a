//! Reads SI.

use std::rc::Rc;

use super::CATALOGUE;
use super::program::{Action, FUNCTIONS, Function, Program, RayId, RayKind, ZERO};
use super::scanner::Scanner;
use crate::machine::{Diagnostics, Problem, Source, Span};
use crate::text::excerpt;

pub fn parse(source: &Rc<Source>, diagnostics: &mut Diagnostics) -> Program {
    let mut parser =
        Parser { scanner: Scanner { text: source.text(), at: 0 }, program: Program::new(Rc::clone(source)) };
    let mut is_broken = false;
    for count in 1.. {
        let rest = parser.scanner.skip().unwrap_or_else(|problem| {
            diagnostics.error(Span::new(parser.scanner.at, parser.scanner.at + 2), problem);
            is_broken = true;
            ""
        });
        if rest.is_empty() {
            break;
        }
        let start = parser.scanner.at;
        if diagnostics.is_too_large(count, Span::new(start, start)) {
            return Program::new(Rc::clone(source));
        }
        match parser.command().and_then(|action| parser.scanner.expect(";").map(|()| action)) {
            Ok(action) => parser.program.push(action, Span::new(start, parser.scanner.at)),
            Err(problem) => {
                // A command that lacks its `;` must not take the next line's with it.
                let line_end = source.line_span(source.line_of(start)).end;
                let end = source.text()[parser.scanner.at.min(line_end)..line_end]
                    .find("; ")
                    .map_or(line_end, |length| parser.scanner.at + length + 1);
                diagnostics.error(
                    Span::new(start, start + source.slice(Span::new(start, end)).trim_end().len()),
                    problem,
                );
                (parser.scanner.at, is_broken) = (end.max(parser.scanner.at), true);
            }
        }
    }
    if parser.program.commands.is_empty() && !is_broken {
        diagnostics.error(Span::default(), Problem::hinted(msg!("no-commands")));
    }
    parser.program
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    program: Program,
}

impl Parser<'_> {
    fn command(&mut self) -> Result<Action, Problem> {
        if self.scanner.eat("[")? {
            let name = self.scanner.name()?.ok_or_else(|| self.scanner.unexpected(msg!("wanted-label")))?;
            return self.scanner.expect("]").map(|()| Action::Label(name.into()));
        }
        if self.scanner.eat(".")? {
            return Ok(Action::Stop);
        }
        let start = self.scanner.at;
        if self.scanner.name()? == Some("goto") {
            return self.operand().map(Action::Goto);
        }
        self.scanner.at = start;
        let target =
            self.maybe_operand(false)?.ok_or_else(|| self.scanner.unexpected(msg!("wanted-command")))?;
        if self.program.rays[target].kind != RayKind::Own {
            return Err(msg!("read-only", name = excerpt(&self.program.rays[target].name)).into());
        }
        let mut index = Some(ZERO);
        if self.scanner.eat("(")? {
            index = self.maybe_operand(false)?;
            self.scanner.expect(")")?;
        }
        self.scanner.expect("=")?;
        let (function, operands) = self.right_side()?;
        Ok(Action::Assign { target, index, function, operands })
    }

    fn right_side(&mut self) -> Result<(Function, [RayId; 3]), Problem> {
        let start = self.scanner.at;
        let name = self.scanner.name()?.filter(|&name| name != "Const");
        let Some(name) = name.filter(|_| self.scanner.eat("(") == Ok(true)) else {
            self.scanner.at = start;
            let ray = self
                .maybe_operand(true)?
                .ok_or_else(|| self.scanner.unexpected(msg!("wanted-right-side")))?;
            let is_constant = ray == ZERO || self.program.rays[ray].kind == RayKind::Constant;
            return if is_constant {
                Ok((Function::Constant, [ray, ZERO, ZERO]))
            } else {
                Err(msg!("bare-ray", name = excerpt(&self.program.rays[ray].name)).into())
            };
        };
        let known = || FUNCTIONS.iter().map(|(name, ..)| *name);
        let unknown = || {
            Problem::hinted(msg!("unknown-function", name = excerpt(name)))
                .suggest(name, known().chain(["Const"]))
        };
        let &(_, function, usage) =
            FUNCTIONS.iter().find(|(known, ..)| *known == name).ok_or_else(unknown)?;
        let mut given = vec![self.operand()?];
        while self.scanner.eat(",")? {
            given.push(self.operand()?);
        }
        if self.scanner.eat("(")? {
            return Err(Problem::hinted(msg!("nested-call")));
        }
        self.scanner.expect(")")?;
        if given.len() != function.arity() {
            return Err(msg!("operand-count", name = name, usage = usage).into());
        }
        Ok((function, std::array::from_fn(|index| given.get(index).copied().unwrap_or(ZERO))))
    }

    fn operand(&mut self) -> Result<RayId, Problem> {
        self.maybe_operand(false)?.ok_or_else(|| self.scanner.unexpected(msg!("wanted-operand")))
    }

    fn maybe_operand(&mut self, is_right_side: bool) -> Result<Option<RayId>, Problem> {
        for spelling in ["⊖", "∅", "i_{Program}"] {
            if self.scanner.eat(spelling)? {
                return Ok(self.program.find(spelling));
            }
        }
        if let Some(digits) = self.scanner.decimal()? {
            return Ok(Some(self.program.declare(digits, RayKind::Constant)));
        }
        Ok(match self.scanner.name()? {
            Some("goto") => return Err(msg!("reserved-name").into()),
            Some("Const") => Some(self.program.declare(
                &format!("Const({})", self.scanner.constant_text(is_right_side)?),
                RayKind::Constant,
            )),
            name => name.map(|name| self.program.declare(name, RayKind::Own)),
        })
    }
}
