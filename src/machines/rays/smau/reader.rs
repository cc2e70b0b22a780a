//! Reads a handler file's items: declarations, and the headings of handlers and routines.

use std::collections::HashMap;
use std::rc::Rc;

use super::handlers::{Action, Handler, Handlers, LOCALS, Line, MessageType, PARSED};
use super::texts::Atom;
use super::tokens::Tokens;
use crate::machine::{Problem, Source, Span};
use crate::machines::rays::CATALOGUE;
use crate::machines::rays::program::{FUNCTIONS, Program};
use crate::text::excerpt;

/// Whose actions are being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Nobody,
    Cell,
    Processor,
    Rom,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    Constant(Atom),
    Register(usize),
}

pub struct Reader<'a> {
    pub text: &'a str,
    pub handlers: Handlers,
    pub names: HashMap<&'a str, Meaning>,
    pub scope: Scope,
    /// Each routine's index, and where it is first named.
    routines: HashMap<&'a str, (usize, Span)>,
}

const UNDEFINED: usize = usize::MAX;
const MOST_ERRORS: usize = 100;

/// `undone` are the errata for which the paper's own lines are wanted.
pub fn read(
    source: Rc<Source>,
    undone: &[u32],
    program: &Program,
    is_the_program: bool,
) -> (Handlers, Vec<(Span, Problem)>) {
    let handlers = Handlers {
        source: Some(Rc::clone(&source)),
        is_the_program,
        types: vec![MessageType::default()],
        ..Handlers::default()
    };
    let mut reader = Reader {
        text: source.text(),
        handlers,
        names: HashMap::new(),
        scope: Scope::Nobody,
        routines: HashMap::new(),
    };
    reader.prepare(program);
    let mut errors = Vec::new();
    for line in source.text().lines().filter_map(|line| chosen(line, undone)) {
        let outcome = Tokens::of(line)
            .map_err(|problem| (line.trim(), problem))
            .and_then(|mut tokens| reader.item(&mut tokens).map_err(|problem| (tokens.last(), problem)));
        errors.extend(outcome.err().map(|(part, problem)| (Span::within(source.text(), part), problem)));
        if errors.len() == MOST_ERRORS {
            return (reader.handlers, errors);
        }
    }
    reader.close();
    let Reader { mut handlers, routines, .. } = reader;
    let mut missing: Vec<(Span, Problem)> = routines
        .iter()
        .filter(|(_, (index, _))| handlers.routines[*index].1 == UNDEFINED)
        .map(|(name, &(_, span))| (span, msg!("unknown-routine", name = excerpt(name)).into()))
        .collect();
    missing.sort_by_key(|(span, _)| span.start);
    errors.extend(missing);
    match routines.get("main") {
        Some(&(index, _)) => handlers.main = handlers.routines[index].1,
        None => errors.push((Span::default(), msg!("unknown-routine", name = "main").into())),
    }
    errors.sort_by_key(|(span, _)| span.start);
    (handlers, errors)
}

/// A line without its erratum's mark, unless the mark drops it.
fn chosen<'a>(line: &'a str, undone: &[u32]) -> Option<&'a str> {
    let mark = line
        .strip_prefix(['+', '-'])
        .and_then(|rest| rest.split_once(char::is_whitespace))
        .and_then(|(number, rest)| Some((number.parse::<u32>().ok()?, rest)));
    mark.map_or(Some(line), |(number, rest)| {
        (undone.contains(&number) == line.starts_with('-')).then_some(rest)
    })
}

impl<'a> Reader<'a> {
    fn prepare(&mut self, program: &Program) {
        program.rays.iter().for_each(|ray| _ = self.add_ray(&ray.name));
        // What `parse` gives must be known beforehand.
        for word in ["label", "goto", "stop", "assign"].into_iter().chain(FUNCTIONS.map(|(name, ..)| name)) {
            self.handlers.atoms.add(word);
        }
        for (name, text) in [("empty", ""), ("Program", "Program"), ("i_Program", "i_Program")] {
            self.names.insert(name, Meaning::Constant(self.handlers.atoms.add(text)));
        }
        self.names.extend(PARSED.into_iter().zip((0..).map(Meaning::Register)));
        self.handlers.registers = PARSED.map(String::from).into();
        self.handlers.commands = (0..program.commands.len())
            .map(|command| (program.text_of(command).to_owned(), command))
            .collect();
    }

    fn add_ray(&mut self, name: &str) -> Atom {
        let atom = self.handlers.atoms.add(name);
        self.handlers.rays.insert(atom, self.handlers.ray_names.len());
        self.handlers.ray_names.push(atom);
        atom
    }

    fn close(&mut self) {
        let span = self.handlers.code.last().map_or(Span::default(), |last| last.span);
        self.handlers.code.push(Line { action: Action::End, span });
    }

    pub fn span_from(&self, first: &str, tokens: &Tokens<'_>) -> Span {
        Span::within(self.text, first).to(Span::within(self.text, tokens.last()))
    }

    pub fn routine(&mut self, name: &'a str) -> usize {
        let entry = self.routines.entry(name).or_insert_with(|| {
            self.handlers.routines.push((name.to_owned(), UNDEFINED));
            (self.handlers.routines.len() - 1, Span::within(self.text, name))
        });
        entry.0
    }

    fn item(&mut self, tokens: &mut Tokens<'a>) -> Result<(), Problem> {
        let first = tokens.ahead(0);
        match first {
            "" => return Ok(()),
            "ray" | "register" | "state" | "message" | "sweep" => {
                tokens.take();
                while !tokens.is_over() {
                    self.declare(first, tokens.name()?)?;
                }
            }
            "on" => self.handler(tokens)?,
            "rom" => {
                self.close();
                (_, self.scope) = (tokens.take(), Scope::Rom);
                let routine = self.routine(tokens.name()?);
                if std::mem::replace(&mut self.handlers.routines[routine].1, self.handlers.code.len())
                    != UNDEFINED
                {
                    return Err(msg!("name-twice", name = excerpt(tokens.last())).into());
                }
            }
            _ if self.scope == Scope::Nobody => {
                return Err((tokens.take(), tokens.wanted(msg!("wanted-item"))).1);
            }
            _ if matches!(self.handlers.code.last(), Some(Line { action: Action::ToSi, .. })) => {
                return Err(msg!("after-setmode").into());
            }
            _ => {
                let action = self.action(tokens, 0)?;
                self.handlers.code.push(Line { action, span: self.span_from(first, tokens) });
            }
        }
        if tokens.take().is_empty() { Ok(()) } else { Err(tokens.wanted(msg!("wanted-line-end"))) }
    }

    fn declare(&mut self, kind: &str, name: &'a str) -> Result<(), Problem> {
        if self.names.contains_key(name) || LOCALS.contains(&name) {
            return Err(msg!("name-twice", name = excerpt(name)).into());
        }
        let meaning = match kind {
            "ray" => Meaning::Constant(self.add_ray(&format!("${name}"))),
            "register" => {
                self.handlers.registers.push(name.to_owned());
                Meaning::Register(self.handlers.registers.len() - 1)
            }
            _ => {
                let atom = self.handlers.atoms.add(name);
                self.handlers.type_ids.insert(atom, self.handlers.types.len() as u32);
                self.handlers.types.push(MessageType { is_sweep: kind == "sweep", ..MessageType::default() });
                Meaning::Constant(atom)
            }
        };
        self.names.insert(name, meaning);
        Ok(())
    }

    fn handler(&mut self, tokens: &mut Tokens<'a>) -> Result<(), Problem> {
        self.close();
        let (first, node) = (tokens.take(), tokens.take());
        self.scope = if node == "proc" { Scope::Processor } else { Scope::Cell };
        if !matches!(node, "cell" | "proc") {
            return Err(tokens.wanted(msg!("wanted-node")));
        }
        let mut types = Vec::new();
        while types.is_empty() || tokens.eat("|") {
            let name = tokens.name()?;
            let id = if let Meaning::Constant(atom) = self.meaning(name)? {
                self.handlers.type_ids.get(&atom)
            } else {
                None
            };
            types.push(*id.ok_or_else(|| tokens.wanted(msg!("wanted-type")))? as usize);
        }
        let tests = if tokens.eat("if") { self.tests(tokens)? } else { Vec::new() };
        let handler = Handler {
            tests: tests.into(),
            start: self.handlers.code.len(),
            span: self.span_from(first, tokens),
        };
        types.sort_unstable();
        types.dedup();
        types.into_iter().for_each(|id| {
            self.handlers.types[id].handlers[usize::from(node == "proc")].push(handler.clone())
        });
        Ok(())
    }

    pub fn meaning(&self, name: &str) -> Result<Meaning, Problem> {
        self.names.get(name).copied().ok_or_else(|| {
            let mut known: Vec<&str> = self.names.keys().copied().chain(LOCALS).collect();
            known.sort_unstable();
            Problem::hinted(msg!("undeclared", name = excerpt(name))).suggest(name, known)
        })
    }
}
