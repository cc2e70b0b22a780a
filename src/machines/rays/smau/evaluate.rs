//! The values of a handler file's expressions and tests.

use super::engine::Engine;
use super::handlers::{Check, Expr, FIRST, Test};
use super::texts::{Atom, Text};
use crate::machine::Value;
use crate::machines::rays::program::RayId;
use crate::machines::rays::setup::LIMIT;
use crate::machines::rays::{CATALOGUE, numbers};
use crate::text::Message;

/// In the order of `LOCALS`.
pub type Locals = [Atom; 10];
type Outcome<T> = Result<T, Box<Message>>;

impl Engine {
    fn quoted(&self, text: &Text) -> String {
        Value::from(self.handlers.atoms.string(text)).brief()
    }

    pub fn value(&self, expression: &Expr, locals: &Locals) -> Outcome<Text> {
        let (atoms, string) = (&self.handlers.atoms, |inner: &Expr| {
            self.value(inner, locals).map(|text| self.handlers.atoms.string(&text))
        });
        Ok(match expression {
            Expr::Constant(atom) => Text::Atom(*atom),
            Expr::Local(local) => Text::Atom(locals[*local]),
            Expr::Register(register) => self.registers[*register].clone(),
            Expr::FirstCell(name, FIRST) => self.ray_named(name, locals).map(|_| Text::Atom(Atom::ONE))?,
            Expr::FirstCell(name, local) => {
                Text::Atom(self.rays[self.ray_named(name, locals)?].cells.get(0).registers[*local])
            }
            Expr::Chr(code) => {
                Text::Atom(numbers::character(string(code)?.chars()).map_or(Atom::EMPTY, Atom::of))
            }
            Expr::Find(pair) => {
                let (text, part) = (string(&pair[0])?, string(&pair[1])?);
                atoms.text(text.find(&part).map_or(0, |at| text[..at].chars().count() + 1).to_string())
            }
            Expr::Chain(first, later) => {
                later.iter().try_fold(self.value(first, locals)?, |left, (sign, right)| {
                    self.combine(&left, *sign, &self.value(right, locals)?)
                })?
            }
        })
    }

    fn combine(&self, left: &Text, sign: char, right: &Text) -> Outcome<Text> {
        let atoms = &self.handlers.atoms;
        if sign == '&' {
            let joined = atoms.string(left) + &atoms.string(right);
            return if joined.len() > LIMIT {
                Err(msg!("over-limit", most = LIMIT).into())
            } else {
                Ok(atoms.text(joined))
            };
        }
        let number = |text: &Text| -> Outcome<u128> {
            let digit = if let Text::Atom(atom) = text { atom.digit().map(u128::from) } else { None };
            let parsed = || Some(atoms.string(text)).filter(|digits| !digits.starts_with('+'))?.parse().ok();
            digit.or_else(parsed).ok_or_else(|| msg!("bad-arithmetic", text = self.quoted(text)).into())
        };
        let result = if sign == '+' {
            number(left)?.saturating_add(number(right)?)
        } else {
            number(left)?.saturating_sub(number(right)?)
        };
        Ok(if result < 10 {
            Text::Atom(Atom::of(char::from(b'0' + result as u8)))
        } else {
            atoms.text(result.to_string())
        })
    }

    /// The value of a name or a constant, with no text made.
    #[inline]
    fn at_hand(&self, expression: &Expr, locals: &Locals) -> Option<Atom> {
        match *expression {
            Expr::Constant(atom) => Some(atom),
            Expr::Local(local) => Some(locals[local]),
            Expr::Register(register) => {
                if let Text::Atom(atom) = self.registers[register] {
                    Some(atom)
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// A value that is a name or a symbol.
    #[inline]
    pub fn atom(&self, expression: &Expr, locals: &Locals) -> Outcome<Atom> {
        match self
            .at_hand(expression, locals)
            .map_or_else(|| self.value(expression, locals), |atom| Ok(Text::Atom(atom)))?
        {
            Text::Atom(atom) => Ok(atom),
            long => Err(msg!("names-nothing", text = self.quoted(&long)).into()),
        }
    }

    /// A value for a cell's register or for a message.
    #[inline]
    pub fn short(&self, expression: &Expr, locals: &Locals) -> Outcome<Atom> {
        if let Some(atom) = self.at_hand(expression, locals).filter(|atom| atom.is_short()) {
            return Ok(atom);
        }
        match self.value(expression, locals)? {
            Text::Atom(atom) if atom.is_short() => Ok(atom),
            long => Err(msg!("several-symbols", text = self.quoted(&long)).into()),
        }
    }

    #[inline]
    pub fn ray_named(&self, name: &Expr, locals: &Locals) -> Outcome<RayId> {
        let name = self.value(name, locals)?;
        let ray = if let Text::Atom(atom) = &name { self.handlers.rays.get(atom) } else { None };
        ray.copied().ok_or_else(|| msg!("unknown-ray", name = self.quoted(&name)).into())
    }

    #[inline]
    pub fn all_hold(&self, tests: &[Test], locals: &Locals) -> Outcome<bool> {
        for test in tests {
            let holds = match test.quick {
                Some(quick) => (quick.least..=quick.most).contains(&locals[quick.local]) == quick.inside,
                None => self.holds(test, locals)?,
            };
            if !holds {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn holds(&self, test: &Test, locals: &Locals) -> Outcome<bool> {
        let (order, wanted, right) = match &test.check {
            Check::IsDigit(wanted) => {
                return Ok(
                    matches!(self.value(&test.left, locals)?, Text::Atom(atom) if atom.digit().is_some())
                        == *wanted,
                );
            }
            Check::Compare(order, wanted, right) => (*order, *wanted, right),
        };
        let is_so = match self.at_hand(&test.left, locals).zip(self.at_hand(right, locals)) {
            Some((left, right)) if order.is_eq() || left.max(right).is_short() => left.cmp(&right) == order,
            _ => {
                self.handlers.atoms.order(&self.value(&test.left, locals)?, &self.value(right, locals)?)
                    == order
            }
        };
        Ok(is_so == wanted)
    }

    /// The built-in file's texts have a translation, and are told apart by one word.
    pub fn own_fault(&self, text: &str) -> Message {
        let is_ours = super::BUILT_IN.contains(&format!("fault \"{text}\""));
        let word = ["character is", "string is", "leading", "start with", "past"]
            .into_iter()
            .find(|word| is_ours && text.contains(word));
        msg!("handler-fault", text = text, word = word.unwrap_or_default().replace(' ', "-"))
    }
}
