//! Reads a structured program. After an error it goes on at the next statement, to find the others.

use std::collections::HashMap;
use std::rc::Rc;

use super::lexer::{Kind, Token};
use super::syntax::{Action, Alphabet, Procedure, Program, Statement};
use super::tokens::{Parsed, Tokens};
use super::{CATALOGUE, condition};
use crate::machine::{Diagnostics, MOST_STATEMENTS, Problem, Source, Span, words_in};
use crate::machines::turing::table::{BLANK, Symbol};
use crate::text::excerpt;

const KEYWORDS: [&str; 6] = ["move_left", "move_right", "write", "call", "while", "if"];

pub fn parse(source: &Source, diagnostics: &mut Diagnostics) -> Option<Program> {
    let mut parser = Parser {
        tokens: Tokens::new(source, diagnostics),
        alphabet: Alphabet::default(),
        procedures: Vec::new(),
        numbers: HashMap::new(),
        current: "",
        statements: Vec::new(),
        loose: Vec::new(),
        last_line: 0,
        count: 0,
    };
    let start = parser.tokens.now.span;
    let setup = parser.header();
    while parser.tokens.now.kind != Kind::End {
        if parser.procedure().is_err() {
            parser.skip_to(&["proc"]);
        }
    }
    let Parser { mut tokens, alphabet, procedures, numbers, .. } = parser;
    if tokens.failed {
        return None;
    }
    let Some(&main) = numbers.get("main") else {
        tokens.error(Span::default(), Problem::hinted(msg!("no-main")));
        return None;
    };
    Some(Program { alphabet, start, setup, procedures, main })
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    alphabet: Alphabet,
    procedures: Vec<Procedure>,
    numbers: HashMap<&'a str, usize>,
    /// The name and the statements of the procedure that is being read.
    current: &'a str,
    statements: Vec<Statement>,
    /// The exits that lead to whichever statement comes next, as a statement and one of its two.
    loose: Vec<(usize, usize)>,
    last_line: u32,
    count: usize,
}

impl<'a> Parser<'a> {
    fn header(&mut self) -> Option<Vec<Symbol>> {
        if self.tokens.now.text == "Set_alphabet" {
            self.list(|alphabet, word, span| alphabet.declare(word, span));
        } else {
            match self.tokens.now.kind {
                Kind::Name | Kind::End => {
                    self.tokens.error(self.tokens.now.span, Problem::hinted(msg!("no-alphabet")))
                }
                _ => self.tokens.unexpected("`Set_alphabet`"),
            };
            self.skip_to(&["Setup", "proc"]);
        }
        (self.tokens.now.text == "Setup").then(|| {
            let mut cells = Vec::new();
            self.list(|alphabet, word, _| alphabet.writable(word).map(|symbol| cells.push(symbol)));
            cells
        })
    }

    /// A keyword, a list of symbols in quotes, and `;`.
    fn list(&mut self, mut take: impl FnMut(&mut Alphabet, &str, Span) -> Result<(), Problem>) {
        self.tokens.within = self.tokens.advance();
        let read = self.tokens.text().and_then(|(list, _)| {
            for (word, span) in words_in(self.tokens.source.text(), list) {
                if let Err(problem) = take(&mut self.alphabet, word, span) {
                    self.tokens.error(span, problem);
                }
                if self.tokens.has_many_errors() {
                    break;
                }
            }
            self.tokens.semicolon()
        });
        if read.is_err() {
            self.skip_to(&["Setup", "proc"]);
        }
    }

    fn skip_to(&mut self, keywords: &[&str]) {
        while self.tokens.now.kind != Kind::End && !keywords.contains(&self.tokens.now.text) {
            self.tokens.advance();
        }
    }

    fn procedure(&mut self) -> Parsed<()> {
        self.tokens.within = self.tokens.now;
        self.tokens.expect("proc")?;
        let (keyword, name) = (self.tokens.previous, self.tokens.take(Kind::Name, msg!("wanted-name"))?);
        if self.numbers.contains_key(name.text) {
            self.tokens.error(name.span, msg!("procedure-twice", name = excerpt(name.text)));
        }
        self.current = name.text;
        let read = self.tokens.expect("(").and_then(|()| self.tokens.expect(")")).and_then(|()| self.block());
        if self.statements.is_empty() && name.text == "main" {
            self.add(keyword.to(name.span), Action::Nothing);
        }
        self.tie_to(self.statements.len());
        let statements = self.statements.drain(..).map(Rc::new).collect();
        self.numbers.insert(name.text, self.procedures.len());
        self.procedures.push(Procedure {
            name: name.text.to_owned(),
            keyword,
            name_span: name.span,
            statements,
        });
        read
    }

    fn tie_to(&mut self, target: usize) {
        for (statement, exit) in self.loose.drain(..) {
            self.statements[statement].exits[exit] = target;
        }
    }

    fn add(&mut self, span: Span, action: Action) -> usize {
        let (index, line) = (self.statements.len(), self.tokens.source.line_of(span.start));
        self.tie_to(index);
        self.loose.push((index, 0));
        let first_on_line = std::mem::replace(&mut self.last_line, line) != line;
        self.statements.push(Statement { span, action, exits: [0; 2], first_on_line });
        self.count += 1;
        index
    }

    fn block(&mut self) -> Parsed<()> {
        self.tokens.expect("{")?;
        self.tokens.enter()?;
        let read = self.rest_of_block();
        self.tokens.leave();
        read
    }

    fn rest_of_block(&mut self) -> Parsed<()> {
        while !self.tokens.eat("}") {
            if self.tokens.now.kind == Kind::End || self.tokens.is_at_procedure() {
                return Err(self.tokens.unexpected("`}`"));
            }
            if self.count > MOST_STATEMENTS {
                self.skip_to(&[]);
                return Err(self
                    .tokens
                    .error(self.tokens.within.span, msg!("many-statements", most = MOST_STATEMENTS)));
            }
            if self.tokens.is_flooded() {
                self.skip_to(&[]);
            } else if self.statement().is_err() {
                self.recover();
            }
        }
        Ok(())
    }

    /// Passes the rest of a statement that is wrong, and reads the blocks that it has.
    fn recover(&mut self) {
        loop {
            match self.tokens.now.text {
                "" | "}" => return,
                _ if self.tokens.is_at_procedure() => return,
                "{" => {
                    if self.block().is_err() || !self.tokens.eat("else") {
                        return;
                    }
                }
                _ => {
                    let passed = self.tokens.advance();
                    if passed.text == ";" || passed.kind == Kind::UnclosedText {
                        return;
                    }
                }
            }
        }
    }

    fn statement(&mut self) -> Parsed<()> {
        let first = self.tokens.now;
        let assigns = |sign: &str| matches!(sign, "=" | "++" | "--");
        let other_variable = first.kind == Kind::Name
            && first.text != "x"
            && (assigns(self.tokens.ahead(1))
                || (!KEYWORDS.contains(&first.text)
                    && self.tokens.ahead(1) != "x"
                    && self.tokens.ahead(2) == "="));
        match first.text {
            _ if other_variable => {
                Err(self.tokens.error(first.span, Problem::hinted(msg!("second-variable"))))
            }
            "while" => self.repetition(),
            "if" => self.choice(),
            _ => {
                let action = self.simple_statement(first)?;
                let span = first.span.to(if self.tokens.now.text == ";" {
                    self.tokens.now.span
                } else {
                    self.tokens.previous
                });
                self.add(span, action);
                self.tokens.semicolon()
            }
        }
    }

    fn simple_statement(&mut self, first: Token<'a>) -> Parsed<Action> {
        self.tokens.take(Kind::Name, msg!("wanted-statement"))?;
        Ok(match first.text {
            "move_left" => Action::Move(-1),
            "move_right" => Action::Move(1),
            "write" => {
                let (word, span) = self.tokens.text()?;
                Action::Write(
                    self.alphabet
                        .writable(word)
                        .map_err(|problem| self.tokens.error(span, problem))
                        .unwrap_or(BLANK),
                )
            }
            "call" => self.call()?,
            "x" if self.tokens.eat("++") => Action::Add(1),
            "x" if self.tokens.eat("--") => Action::Add(-1),
            "x" if self.tokens.now.text == "=" && self.tokens.ahead(1) == "x" => {
                self.tokens.advance();
                return Err(self.tokens.error(self.tokens.now.span, Problem::hinted(msg!("no-arithmetic"))));
            }
            "x" if self.tokens.eat("=") => Action::Assign(self.tokens.number()?),
            "x" => return Err(self.tokens.unexpected(msg!("wanted-x-operation"))),
            "else" => return Err(self.tokens.error(first.span, msg!("lonely-else"))),
            name if self.numbers.contains_key(name) => {
                return Err(self
                    .tokens
                    .error(first.span, Problem::hinted(msg!("call-without-call", name = excerpt(name)))));
            }
            word => {
                let problem = Problem::hinted(msg!("not-a-statement", word = excerpt(word)))
                    .suggest(word, KEYWORDS.into_iter().chain(["x"]));
                return Err(self.tokens.error(first.span, problem));
            }
        })
    }

    fn call(&mut self) -> Parsed<Action> {
        let Token { text: name, span, .. } = self.tokens.take(Kind::Name, msg!("wanted-name"))?;
        let problem = match self.numbers.get(name) {
            _ if name == self.current => Problem::hinted(msg!("recursion", name = excerpt(name))),
            Some(&procedure) => return Ok(Action::Call { name: name.to_owned(), procedure }),
            None if !self.tokens.has_many_errors() && self.tokens.defines_later(name) => {
                Problem::hinted(msg!("defined-below", name = name, caller = excerpt(self.current)))
            }
            None => {
                let names = self.procedures.iter().map(|procedure| procedure.name.as_str()).take(1000);
                Problem::from(msg!("no-procedure", name = name)).suggest(name, names)
            }
        };
        Err(self.tokens.error(span, problem))
    }

    /// The keyword, the condition and the block of an `if` or a `while`. Returns the test's index.
    fn guarded_block(&mut self) -> Parsed<usize> {
        let keyword = self.tokens.advance();
        self.tokens.expect("(")?;
        let condition = condition::parse(&mut self.tokens, &self.alphabet)?;
        self.tokens.expect(")")?;
        let span = keyword.span.to(self.tokens.previous);
        if self.tokens.now.text == "{" && self.tokens.ahead(1) == "}" {
            self.tokens.warning(span, msg!("empty-body", keyword = keyword.text));
        }
        let test = self.add(span, Action::Test { condition, loop_end: None });
        self.block().map(|()| test)
    }

    fn repetition(&mut self) -> Parsed<()> {
        let test = self.guarded_block()?;
        self.tie_to(test);
        self.loose.push((test, 1));
        let end = self.statements.len();
        if let Action::Test { loop_end, .. } = &mut self.statements[test].action {
            *loop_end = Some(end);
        }
        Ok(())
    }

    /// A loop and not a recursion, so that a chain of `else if` can have any length.
    fn choice(&mut self) -> Parsed<()> {
        let mut past_the_chain = Vec::new();
        loop {
            let test = self.guarded_block()?;
            past_the_chain.append(&mut self.loose);
            self.loose.push((test, 1));
            if !self.tokens.eat("else") {
                break;
            }
            if self.tokens.now.text != "if" {
                self.block()?;
                break;
            }
        }
        self.loose.append(&mut past_the_chain);
        Ok(())
    }
}
