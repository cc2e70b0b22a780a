//! What one transition does. `fast` takes the ordinary ones in bulk, and leaves the rest to this file.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::CATALOGUE;
use super::structured::BOM;
use super::table::{Finish, Rule, Site, StateId, Symbol, Table, Words};
use super::tape::{self, Tape};
use crate::machine::{Ending, Problem};
use crate::text::{Message, excerpt};

#[derive(Clone)]
pub struct Turing {
    pub table: Rc<Table>,
    pub tape: Tape,
    pub head: i64,
    pub state: StateId,
    /// A state that seeks a marker loops to itself, so the state alone does not tell.
    pub inside_statement: bool,
    pub last: Last,
    pub extras: Rc<Extras>,
    /// A change by hand has broken an invariant.
    pub damaged: bool,
}

/// What a loader makes.
pub struct Start {
    pub table: Table,
    pub tape: Tape,
    pub head: i64,
}

/// The last transition, where it still matters.
#[derive(Clone, Default)]
pub enum Last {
    #[default]
    Ordinary,
    /// One from this site, which halted or has a `!`.
    Notable(u32),
    NoRule(Rc<Message>),
}

/// What changes from outside have brought in, and the table knows nothing of.
#[derive(Clone, Default)]
pub struct Extras {
    /// Numbered on from the table's symbols.
    pub symbols: Words,
    /// The name that a spare state goes by.
    pub state_name: String,
    /// Cells that hold a marker where none belongs.
    pub stray_markers: BTreeSet<i64>,
}

/// A step that can be made. With no rule, it only halts.
pub struct Transition {
    pub symbol: Symbol,
    pub rule: Option<Rule>,
}

impl Turing {
    pub fn new(Start { table, tape, head }: Start) -> Self {
        let extras = Extras { state_name: "0".into(), ..Extras::default() };
        let state = match table.format {
            super::table::Format::Quintuples => {
                table.state_names.find("0").map_or(table.spare_state(false), |id| id as StateId)
            }
            _ => 0,
        };
        Self {
            table: Rc::new(table),
            tape,
            head,
            state,
            inside_statement: false,
            last: Last::Ordinary,
            extras: Rc::new(extras),
            damaged: false,
        }
    }

    pub fn is_halted(&self) -> bool {
        self.table.state(self.state).halts
    }

    pub fn symbol(&self) -> Symbol {
        self.tape.get(self.head)
    }

    pub fn next_rule(&self) -> Option<&Rule> {
        self.table.rule(self.state, self.symbol()).filter(|_| !self.is_halted())
    }

    /// The source of the next step; after a halt, of the last one.
    pub fn site(&self) -> Option<&Site> {
        Some(self.table.site(match self.last {
            Last::Notable(site) if self.is_halted() => site,
            _ if self.table.is_structured() && !self.is_halted() => self.table.state(self.state).site,
            _ => self.next_rule()?.site,
        }))
    }

    /// The ending that holds before any step is tried.
    pub fn ending(&self) -> Option<Ending> {
        if self.damaged {
            return self.damage().first().map(|breach| Ending::Broken(breach.problem()));
        }
        let remark =
            || if let Last::NoRule(message) = &self.last { Some(Message::clone(message)) } else { None };
        self.is_halted().then(|| Ending::Halted(remark()))
    }

    /// The next step, checked on the state that it would produce.
    pub fn plan(&self) -> Result<Transition, Ending> {
        if let Some(ending) = self.ending() {
            return Err(ending);
        }
        let symbol = self.symbol();
        let Some(&rule) = self.table.rule(self.state, symbol) else {
            return Ok(Transition { symbol, rule: None });
        };
        if rule.shift == 0 && !self.inside_statement && self.table.idles_forever(self.state, symbol) {
            return Err(Ending::Hung(self.why_it_hangs(symbol)));
        }
        if !tape::CELLS.contains(&(self.head + i64::from(rule.shift))) {
            return Err(Ending::Faulted(Problem::hinted(msg!("tape-limit", cell = self.head))));
        }
        match self.breach_by(&rule, symbol) {
            Some(breach) => Err(Ending::Broken(breach.problem())),
            None => Ok(Transition { symbol, rule: Some(rule) }),
        }
    }

    pub fn apply(&mut self, transition: &Transition) {
        let Some(rule) = transition.rule else {
            self.last = Last::NoRule(Rc::new(self.no_rule()));
            self.become_state("halt", true);
            return;
        };
        self.tape.set(self.head, rule.written_over(transition.symbol));
        self.head += i64::from(rule.shift);
        self.state = rule.next.unwrap_or(self.state);
        self.inside_statement = rule.finish == Finish::NotYet;
        let notable = self.is_halted() || self.table.site(rule.site).marked;
        self.last = if notable { Last::Notable(rule.site) } else { Last::Ordinary };
    }

    pub fn become_state(&mut self, name: &str, halts: bool) {
        self.state =
            self.table.state_names.find(name).map_or(self.table.spare_state(halts), |id| id as StateId);
        name.clone_into(&mut Rc::make_mut(&mut self.extras).state_name);
    }

    pub fn no_rule(&self) -> Message {
        msg!("no-rule", state = excerpt(&self.state_name(self.state)), symbol = self.quoted(self.symbol()))
    }

    fn why_it_hangs(&self, symbol: Symbol) -> Problem {
        match symbol {
            _ if !self.table.is_structured() => Problem::hinted(msg!(
                "idle-rules",
                state = excerpt(&self.state_name(self.state)),
                symbol = self.quoted(symbol)
            )),
            BOM => Problem::hinted(msg!("idle-at-bom")),
            _ => Problem::hinted(msg!("idle-statements", cell = self.head, symbol = self.quoted(symbol))),
        }
    }

    pub fn state_name(&self, state: StateId) -> String {
        match self.table.state_names.all().get(state as usize) {
            Some(name) => name.to_string(),
            None if !self.table.is_structured() => self.extras.state_name.clone(),
            None if self.table.state(state).halts => "halt".into(),
            None => format!("q{state}"),
        }
    }

    pub fn symbol_name(&self, symbol: Symbol) -> &Rc<str> {
        let known = self.table.symbols.all();
        known
            .get(usize::from(symbol))
            .unwrap_or_else(|| &self.extras.symbols.all()[usize::from(symbol) - known.len()])
    }

    /// A symbol as a message shows it.
    pub fn quoted(&self, symbol: Symbol) -> String {
        format!("\"{}\"", excerpt(self.symbol_name(symbol)))
    }
}
