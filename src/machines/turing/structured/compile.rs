//! Turns statements into states and rules.
//!
//! States are made from the last to the first, so that each can name those after it, and are numbered
//! the other way round at the end.

use std::collections::{BTreeSet, HashMap};

use super::CATALOGUE;
use super::inline::Copy;
use super::syntax::{Action, BOM, Condition, EOM, Joint, ONE, ZERO};
use crate::machine::Problem;
use crate::machines::turing::table::{Finish, Phase, Rule, State, StateId, Symbol, Table};

/// A few hundred megabytes at most.
const MOST_RULES: usize = 4_000_000;

const LEFT: i8 = -1;
const STAY: i8 = 0;
const RIGHT: i8 = 1;

/// What a rule is for. Explanations and the invariants `abi` and `system-write` go by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Write,
    SeekBom,
    SeekEom,
    /// BOM was met on the way to EOM.
    TurnBack,
    /// From the marker onto the first bit.
    Arrive,
    SetBit,
    /// A carry or a borrow goes on to the next bit.
    Ripple,
    Settle,
    /// It went past the sign bit.
    RunOut,
    /// A bit against that of the limit, with the answer if it settles one.
    Compare(i8, Option<bool>),
    Return,
    /// The last step of an x operation.
    Home,
}

/// Where a rule leads: to a state of this statement, or, if it finishes it, to the start of another.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Target {
    to: usize,
    finish: Finish,
}

struct Compiler<'a> {
    table: &'a mut Table,
    site: u32,
    /// `xor` needs its right side twice, with the ways out swapped. Shared, nesting does not double them.
    conditions: HashMap<(*const Condition, Target, Target), Target>,
    /// Tests that were evaluated ahead for a symbol; a large condition costs that, and few rules.
    work: usize,
}

pub fn compile(copies: Vec<Copy>, table: &mut Table) -> Result<(), Problem> {
    table.states.push(State { halts: true, site: copies.len() as u32 - 1, ..State::default() });
    let mut compiler = Compiler { table, site: 0, conditions: HashMap::new(), work: 0 };
    let mut entries = vec![0; copies.len() + 1];
    for (index, copy) in copies.iter().enumerate().rev() {
        compiler.site = index as u32;
        entries[index] = compiler.statement(copy)?.to;
    }
    let last = table.states.len() - 1;
    for rule in &mut table.rules {
        let made =
            |to: StateId| if rule.finish == Finish::NotYet { to as usize } else { entries[to as usize] };
        rule.next = rule.next.map(|to| (last - made(to)) as StateId);
    }
    table.states.reverse();
    table.sites = copies.into_iter().map(|copy| copy.site).collect();
    table.add_spare_states();
    Ok(())
}

impl Compiler<'_> {
    fn rule(&self, reads: impl Into<Option<Symbol>>, shift: i8, target: Target, role: Role) -> Rule {
        Rule {
            reads: reads.into(),
            writes: None,
            shift,
            next: Some(target.to as StateId),
            finish: target.finish,
            role,
            site: self.site,
        }
    }

    /// The state that is made next, for the rules that loop to it.
    fn itself(&self) -> Target {
        Target { to: self.table.states.len(), finish: Finish::NotYet }
    }

    fn state(&mut self, phase: Phase, rules: impl IntoIterator<Item = Rule>) -> Target {
        let (target, rules) = (self.itself(), self.table.add_rules(rules));
        self.table.states.push(State { rules, halts: false, site: self.site, phase });
        target
    }

    fn check_size(&self) -> Result<(), Problem> {
        if self.table.rules.len() > MOST_RULES || self.work > 50 * MOST_RULES {
            Err(msg!("many-rules", most = MOST_RULES).into())
        } else {
            Ok(())
        }
    }

    fn statement(&mut self, copy: &Copy) -> Result<Target, Problem> {
        self.check_size()?;
        let exit = |which: usize, finish: Finish| Target { to: copy.exits[which], finish };
        let next = exit(0, Finish::Done);
        let always = |shift: i8| self.rule(None, shift, next, Role::Plain);
        Ok(match copy.site.statement.as_ref().map_or(&Action::Nothing, |statement| &statement.action) {
            Action::Move(LEFT) => {
                self.state(Phase::User, [always(LEFT), self.rule(BOM, STAY, next, Role::Plain)])
            }
            Action::Move(_) => self.state(Phase::User, [always(RIGHT)]),
            Action::Write(symbol) => {
                self.state(Phase::User, [Rule { writes: Some(*symbol), role: Role::Write, ..always(STAY) }])
            }
            Action::Call { .. } | Action::Nothing => self.state(Phase::User, [always(STAY)]),
            Action::Assign(value) => self.assign(*value, next),
            Action::Add(by) => self.add(*by, next),
            Action::Test { condition, .. } => {
                self.conditions = HashMap::new();
                self.condition(condition, exit(0, Finish::Holds), exit(1, Finish::Fails))?
            }
        })
    }

    fn seek_bom(&mut self, then: Target) -> Target {
        self.state(
            Phase::Seek,
            [self.rule(None, LEFT, self.itself(), Role::SeekBom), self.rule(BOM, RIGHT, then, Role::Arrive)],
        )
    }

    fn go_home(&mut self, then: Target) -> Target {
        self.state(
            Phase::Return,
            [self.rule(None, RIGHT, self.itself(), Role::Return), self.rule(EOM, RIGHT, then, Role::Home)],
        )
    }

    fn assign(&mut self, value: i8, next: Target) -> Target {
        let mut then = self.go_home(next);
        for bit in 0..8 {
            let writes = Some(if value >> bit & 1 == 1 { ONE } else { ZERO });
            then = self.state(
                Phase::Bits,
                [ZERO, ONE].map(|old| Rule { writes, ..self.rule(old, RIGHT, then, Role::SetBit) }),
            );
        }
        self.seek_bom(then)
    }

    fn add(&mut self, by: i8, next: Target) -> Target {
        let (passes, absorbs) = if by > 0 { (ONE, ZERO) } else { (ZERO, ONE) };
        let home = self.go_home(next);
        let rules = [
            Rule { writes: Some(absorbs), ..self.rule(passes, LEFT, self.itself(), Role::Ripple) },
            Rule { writes: Some(passes), ..self.rule(absorbs, RIGHT, home, Role::Settle) },
            self.rule(BOM, RIGHT, home, Role::RunOut),
        ];
        let carry = self.state(Phase::Bits, rules);
        let arrive = self.rule(EOM, LEFT, carry, Role::Arrive);
        // A head that starts among the bits meets BOM first.
        let back = self.state(Phase::Seek, [self.rule(None, RIGHT, self.itself(), Role::SeekEom), arrive]);
        let rules = [
            self.rule(None, LEFT, self.itself(), Role::SeekEom),
            self.rule(BOM, RIGHT, back, Role::TurnBack),
            arrive,
        ];
        self.state(Phase::Seek, rules)
    }

    /// Compares from the sign bit down, as far as a bit can still show that x is less.
    fn less(&mut self, limit: i8, holds: Target, fails: Target) -> Target {
        // With the sign bit flipped, signed numbers order as unsigned ones do.
        let ordered = limit as u8 ^ 0x80;
        let not_less = self.go_home(fails);
        if ordered == 0 {
            return self.seek_bom(not_less);
        }
        let less = self.go_home(holds);
        let mut then = not_less;
        for bit in ordered.trailing_zeros()..8 {
            let (same, other) = if limit >> bit & 1 == 1 { (ONE, ZERO) } else { (ZERO, ONE) };
            let is_less = ordered >> bit & 1 == 1;
            let rules = [
                self.rule(same, RIGHT, then, Role::Compare(limit, (then == not_less).then_some(false))),
                self.rule(
                    other,
                    RIGHT,
                    if is_less { less } else { not_less },
                    Role::Compare(limit, Some(is_less)),
                ),
            ];
            then = self.state(Phase::Bits, rules);
        }
        self.seek_bom(then)
    }

    /// Any condition that only reads is one state.
    fn read(&mut self, condition: &Condition, holds: Target, fails: Target) -> Result<Target, Problem> {
        let tests = condition.tests();
        let mentioned: BTreeSet<Option<Symbol>> = tests
            .iter()
            .map(|test| if let Condition::Read(symbol, _) = test { Some(*symbol) } else { None })
            .chain([None])
            .collect();
        self.work += mentioned.len() * tests.len();
        self.check_size()?;
        let rule = |symbol: Option<Symbol>| {
            self.rule(symbol, STAY, if condition.holds_on(symbol) { holds } else { fails }, Role::Plain)
        };
        let rules: Vec<Rule> = mentioned.into_iter().map(rule).collect();
        Ok(self.state(Phase::User, rules))
    }

    fn condition(&mut self, condition: &Condition, holds: Target, fails: Target) -> Result<Target, Problem> {
        let key = (std::ptr::from_ref(condition), holds, fails);
        if let Some(&known) = self.conditions.get(&key) {
            return Ok(known);
        }
        self.check_size()?;
        let entry = match condition {
            Condition::Less(limit, _) => self.less(*limit, holds, fails),
            Condition::Not(inner) => self.condition(inner, fails, holds)?,
            Condition::Chain(joint, parts) if condition.uses_x() => {
                self.chain(*joint, parts, holds, fails)?
            }
            _ => self.read(condition, holds, fails)?,
        };
        self.conditions.insert(key, entry);
        Ok(entry)
    }

    fn chain(
        &mut self,
        joint: Joint,
        parts: &[Condition],
        mut holds: Target,
        mut fails: Target,
    ) -> Result<Target, Problem> {
        // Each round turns `holds` and `fails` into where to go when the parts before this one do.
        for part in parts[1..].iter().rev() {
            (holds, fails) = match joint {
                Joint::And => (self.condition(part, holds, fails)?, fails),
                Joint::Or => (holds, self.condition(part, holds, fails)?),
                Joint::Xor => (self.condition(part, fails, holds)?, self.condition(part, holds, fails)?),
            };
        }
        self.condition(&parts[0], holds, fails)
    }
}
