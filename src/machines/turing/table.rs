//! The transition table that every notation becomes.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use super::fast::Shortcuts;
use super::idle::IdleCycles;
use super::structured::{Role, Statement};
use crate::machine::{Source, Span};

pub type Symbol = u16;
pub type StateId = u32;

pub const BLANK: Symbol = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Structured,
    Quintuples,
    Beaver,
}

/// Rules are kept sparse, since states times symbols can be far more than the program's size.
pub struct Table {
    pub format: Format,
    pub source: Rc<Source>,
    pub symbols: Words,
    /// Empty in a structured program, whose states are numbered.
    pub state_names: Words,
    pub states: Vec<State>,
    /// How many states the program itself has. The rest are spares, for names given from outside.
    pub own_states: usize,
    pub rules: Vec<Rule>,
    /// The rules for any state.
    pub common_rules: Range<usize>,
    pub sites: Vec<Site>,
    pub shortcuts: RefCell<Shortcuts>,
    pub idle_cycles: RefCell<IdleCycles>,
}

#[derive(Clone, Default)]
pub struct State {
    /// Sorted by what they read.
    pub rules: Range<usize>,
    pub halts: bool,
    /// In a structured program, its statement.
    pub site: u32,
    pub phase: Phase,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Phase {
    #[default]
    User,
    Seek,
    Bits,
    Return,
}

/// `None` is "anything" for what is read, and "no change" for what is written and for the state.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub reads: Option<Symbol>,
    pub writes: Option<Symbol>,
    pub shift: i8,
    pub next: Option<StateId>,
    pub finish: Finish,
    pub role: Role,
    pub site: u32,
}

/// Whether a transition ends its statement, and for a condition, how.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Finish {
    NotYet,
    Done,
    Holds,
    Fails,
}

/// Where rules come from: a rule of a plain table, or one inlined copy of a statement.
#[derive(Clone, Default)]
pub struct Site {
    pub span: Span,
    pub line: u32,
    pub first_on_line: bool,
    /// The rule has a `!`.
    pub marked: bool,
    pub statement: Option<Rc<Statement>>,
    /// The `call` that this copy was made for.
    pub caller: Option<u32>,
    pub depth: u32,
}

/// Distinct words, numbered in the order in which they were met.
#[derive(Clone, Default)]
pub struct Words {
    list: Vec<Rc<str>>,
    numbers: HashMap<Rc<str>, usize>,
}

impl Words {
    pub fn of<'a>(words: impl IntoIterator<Item = &'a str>) -> Self {
        let mut all = Self::default();
        for word in words {
            all.add(word);
        }
        all
    }

    pub fn add(&mut self, word: &str) -> usize {
        self.find(word).unwrap_or_else(|| {
            let word: Rc<str> = word.into();
            self.numbers.insert(Rc::clone(&word), self.list.len());
            self.list.push(word);
            self.list.len() - 1
        })
    }

    pub fn find(&self, word: &str) -> Option<usize> {
        self.numbers.get(word).copied()
    }

    pub fn all(&self) -> &[Rc<str>] {
        &self.list
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.list.iter().map(|word| &**word)
    }
}

impl Phase {
    pub fn code(self) -> &'static str {
        match self {
            Self::User => "user",
            Self::Seek => "seek",
            Self::Bits => "bits",
            Self::Return => "return",
        }
    }
}

impl Rule {
    pub fn written_over(&self, symbol: Symbol) -> Symbol {
        self.writes.unwrap_or(symbol)
    }

    /// Whether it changes the cell, or is a `write` statement.
    pub fn stores_over(&self, symbol: Symbol) -> bool {
        self.written_over(symbol) != symbol || self.role == Role::Write
    }
}

impl Table {
    pub fn new(format: Format, source: &Rc<Source>, symbols: Words) -> Self {
        Self {
            format,
            source: Rc::clone(source),
            symbols,
            state_names: Words::default(),
            states: Vec::new(),
            own_states: 0,
            rules: Vec::new(),
            common_rules: 0..0,
            sites: Vec::new(),
            shortcuts: RefCell::default(),
            idle_cycles: RefCell::default(),
        }
    }

    pub fn is_structured(&self) -> bool {
        self.format == Format::Structured
    }

    pub fn state(&self, id: StateId) -> &State {
        &self.states[id as usize]
    }

    pub fn site(&self, index: u32) -> &Site {
        &self.sites[index as usize]
    }

    /// The first that exists of: this state and symbol, this state, this symbol, anything.
    pub fn rule(&self, state: StateId, symbol: Symbol) -> Option<&Rule> {
        let among = |range: &Range<usize>| {
            let rules = &self.rules[range.clone()];
            let exact = rules.binary_search_by_key(&Some(symbol), |rule| rule.reads).ok();
            exact.map(|index| &rules[index]).or(rules.first().filter(|rule| rule.reads.is_none()))
        };
        among(&self.state(state).rules).or_else(|| among(&self.common_rules))
    }

    /// Adds one state's rules, and returns where they are.
    pub fn add_rules(&mut self, rules: impl IntoIterator<Item = Rule>) -> Range<usize> {
        let first = self.rules.len();
        self.rules.extend(rules);
        self.rules[first..].sort_by_key(|rule| rule.reads);
        first..self.rules.len()
    }

    /// Adds the site of one rule of a plain table, and returns its number.
    pub fn add_rule_site(&mut self, span: Span, marked: bool) -> u32 {
        let line = self.source.line_of(span.start);
        self.sites.push(Site { span, line, first_on_line: true, marked, ..Site::default() });
        self.sites.len() as u32 - 1
    }

    /// The spare state that stands for a name which the program does not use.
    pub fn spare_state(&self, halts: bool) -> StateId {
        (self.own_states + usize::from(halts)) as StateId
    }

    pub fn add_spare_states(&mut self) {
        self.own_states = self.states.len();
        self.states.extend([false, true].map(|halts| State { halts, ..State::default() }));
    }
}
