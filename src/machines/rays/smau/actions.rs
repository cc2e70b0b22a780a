//! Reads a handler file's actions, tests and expressions.

use std::cmp::Ordering;

use super::handlers::{Action, Check, Expr, FIRST, LOCALS, SV, TYPE, Target, Test};
use super::reader::{Meaning, Reader, Scope};
use super::texts::Atom;
use super::tokens::{Tokens, unquoted};
use crate::machine::Problem;
use crate::machines::rays::CATALOGUE;
use crate::text::excerpt;

const DEEPEST: usize = 64;

impl<'a> Reader<'a> {
    fn only_in(&self, scopes: &[Scope], word: &str) -> Result<(), Problem> {
        let place = match self.scope {
            Scope::Cell => msg!("in-cell"),
            Scope::Processor => msg!("in-processor"),
            _ => msg!("in-rom"),
        };
        if scopes.contains(&self.scope) {
            Ok(())
        } else {
            Err(msg!("out-of-place", word = excerpt(word), place = place).into())
        }
    }

    pub fn action(&mut self, tokens: &mut Tokens<'a>, depth: usize) -> Result<Action, Problem> {
        if tokens.ahead(0) == "@" || tokens.ahead(1) == "=" {
            let (place, name) = (self.atom(tokens, 0)?, tokens.last());
            tokens.expect("=")?;
            return match (place, self.expression(tokens, 0)?) {
                (Expr::Local(local), value) if local < FIRST => Ok(Action::SetLocal(local, value)),
                (Expr::FirstCell(ray, local), value) if local < FIRST => {
                    Ok(Action::SetFirstCell(*ray, local, value))
                }
                (Expr::Register(register), value) => Ok(Action::SetRegister(register, value)),
                _ => Err(msg!("read-only", name = excerpt(name)).into()),
            };
        }
        let word = tokens.take();
        if ["if", "call", "goto", "read", "write", "fill", "parse", "statement", "halt"].contains(&word) {
            self.only_in(&[Scope::Rom], word)?;
        }
        Ok(match word {
            "send" => self.send(tokens)?,
            "wait" => Action::Wait((!tokens.is_over()).then(|| tokens.grid()).transpose()?),
            "fault" => Action::Fault(self.expression(tokens, 0)?),
            "setmode" if tokens.eat("si") => {
                self.only_in(&[Scope::Processor], "setmode si").map(|()| Action::ToSi)?
            }
            "setmode" => tokens
                .expect("smau")
                .and_then(|()| self.only_in(&[Scope::Rom], "setmode smau"))
                .map(|()| Action::ToSmau)?,
            "if" if depth < DEEPEST => Action::If(
                self.tests(tokens)?,
                tokens.expect(":").and_then(|()| self.action(tokens, depth + 1))?.into(),
            ),
            "call" => Action::Call(self.routine(tokens.name()?)),
            "goto" => Action::Goto(self.routine(tokens.name()?)),
            "read" => {
                let Meaning::Register(register) = self.meaning(tokens.name()?)? else {
                    return Err(tokens.wanted(msg!("wanted-register")));
                };
                let (ray, local) = (self.ray(tokens, 0)?, local(tokens, SV)?);
                let most = if tokens.is_over() {
                    Some(usize::MAX)
                } else {
                    tokens.take().parse().ok().filter(|&most| most > 0)
                };
                Action::Read {
                    register,
                    ray,
                    local,
                    most: most.ok_or_else(|| tokens.wanted(msg!("wanted-count")))?,
                }
            }
            "write" | "fill" => Action::Write {
                ray: self.ray(tokens, 0)?,
                text: self.expression(tokens, 0)?,
                at_once: word == "fill",
            },
            "parse" => Action::Parse(self.expression(tokens, 0)?),
            "statement" => Action::Statement,
            "halt" => Action::Halt,
            _ => return Err(tokens.wanted(msg!("wanted-action"))),
        })
    }

    fn send(&mut self, tokens: &mut Tokens<'a>) -> Result<Action, Problem> {
        let grid = tokens.grid()?;
        let to = match tokens.ahead(0) {
            "next" | "prev" => self
                .only_in(&[Scope::Cell], tokens.take())
                .map(|()| if tokens.last() == "next" { Target::Next } else { Target::Previous })?,
            _ if tokens.eat("proc") => Target::Processor,
            _ => Target::Ray { channel: tokens.eat("shadow").into(), name: self.ray(tokens, 0)? },
        };
        let kind = self.atom(tokens, 0)?;
        let known =
            if let Expr::Constant(atom) = kind { self.handlers.type_ids.get(&atom).copied() } else { None };
        Ok(Action::Send {
            grid,
            to,
            kind,
            known,
            value: if tokens.is_over() { Expr::Constant(Atom::EMPTY) } else { self.expression(tokens, 0)? },
        })
    }

    pub fn tests(&mut self, tokens: &mut Tokens<'a>) -> Result<Vec<Test>, Problem> {
        let mut tests = Vec::new();
        while tests.is_empty() || tokens.eat(",") {
            let first = tokens.ahead(0);
            let (left, check) = if matches!(first, "digit" | "nondigit") && tokens.ahead(1) == "(" {
                let (_, _, inner) = (tokens.take(), tokens.take(), self.expression(tokens, 0)?);
                tokens.expect(")").map(|()| (inner, Check::IsDigit(first == "digit")))?
            } else {
                let left = self.expression(tokens, 0)?;
                let (order, holds) = match tokens.take() {
                    sign @ ("==" | "!=") => (Ordering::Equal, sign == "=="),
                    sign @ ("<" | ">=") => (Ordering::Less, sign == "<"),
                    sign @ (">" | "<=") => (Ordering::Greater, sign == ">"),
                    _ => return Err(tokens.wanted(msg!("wanted-sign", sign = "=="))),
                };
                (left, Check::Compare(order, holds, self.expression(tokens, 0)?))
            };
            tests.push(Test::new(left, check, self.span_from(first, tokens)));
        }
        Ok(tests)
    }

    fn expression(&mut self, tokens: &mut Tokens<'a>, depth: usize) -> Result<Expr, Problem> {
        let (first, mut later) = (self.atom(tokens, depth)?, Vec::new());
        while let Some(sign) = ['+', '-', '&'].into_iter().find(|sign| tokens.eat(&sign.to_string())) {
            later.push((sign, self.atom(tokens, depth)?));
        }
        Ok(if later.is_empty() { first } else { Expr::Chain(first.into(), later) })
    }

    fn ray(&mut self, tokens: &mut Tokens<'a>, depth: usize) -> Result<Expr, Problem> {
        tokens.expect("@")?;
        self.only_in(&[Scope::Processor, Scope::Rom], "@")?;
        self.atom(tokens, depth + 1)
    }

    fn atom(&mut self, tokens: &mut Tokens<'a>, depth: usize) -> Result<Expr, Problem> {
        if depth > DEEPEST {
            return Err(msg!("too-deep", most = DEEPEST).into());
        }
        if tokens.ahead(0) == "@" {
            let ray = self.ray(tokens, depth)?;
            tokens.expect(".")?;
            return Ok(Expr::FirstCell(ray.into(), local(tokens, FIRST)?));
        }
        let word = tokens.take();
        Ok(match (word, LOCALS.iter().position(|local| *local == word)) {
            ("chr", _) if tokens.eat("(") => Expr::Chr(
                self.expression(tokens, depth + 1)
                    .and_then(|inner| tokens.expect(")").map(|()| inner))?
                    .into(),
            ),
            ("find", _) if tokens.eat("(") => {
                let (text, (), part) = (
                    self.expression(tokens, depth + 1)?,
                    tokens.expect(",")?,
                    self.expression(tokens, depth + 1)?,
                );
                tokens.expect(")").map(|()| Expr::Find([text, part].into()))?
            }
            (_, Some(local @ TYPE..)) => {
                self.only_in(&[Scope::Cell, Scope::Processor], word).map(|()| Expr::Local(local))?
            }
            (_, Some(local)) => self.only_in(&[Scope::Cell], word).map(|()| Expr::Local(local))?,
            _ if word.starts_with('"') => Expr::Constant(self.handlers.atoms.add(&unquoted(word)?)),
            _ if !word.is_empty() && word.bytes().all(|digit| digit.is_ascii_digit()) => {
                Expr::Constant(self.handlers.atoms.add(word))
            }
            _ if word.starts_with(|first: char| first.is_alphabetic() || first == '_') => {
                match self.meaning(word)? {
                    Meaning::Constant(atom) => Expr::Constant(atom),
                    Meaning::Register(register) => self
                        .only_in(&[Scope::Processor, Scope::Rom], word)
                        .map(|()| Expr::Register(register))?,
                }
            }
            _ => return Err(tokens.wanted(msg!("wanted-value"))),
        })
    }
}

/// A cell's register, up to `last`.
fn local(tokens: &mut Tokens<'_>, last: usize) -> Result<usize, Problem> {
    let name = tokens.take();
    LOCALS[..=last]
        .iter()
        .position(|known| *known == name)
        .ok_or_else(|| tokens.wanted(msg!("wanted-one-of", names = LOCALS[..=last].join(", "))))
}
