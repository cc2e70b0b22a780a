//! Syntax colouring with syntect.
//!
//! A line's colours are remembered by its text and the parser's state before it, so an edit never has to
//! say what it made stale.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use syntect::parsing::{ParseState, ScopeStack, SyntaxDefinition, SyntaxSet, SyntaxSetBuilder};

/// Parsing starts this far above the window, so a jump costs the same in a file of any length.
/// Only a block comment that is longer still gets the wrong colour.
const RUN_UP: usize = 120;
const LONGEST_COLOURED_LINE: usize = 2000;
const MOST_REMEMBERED: usize = 20_000;

/// Byte ranges of a line, each with its innermost scope.
pub type Scopes = Rc<[(Range<usize>, String)]>;

pub struct Highlighter {
    grammar: SyntaxSet,
    /// The distinct states met between lines. The first is that of a file's start.
    states: Vec<(ParseState, ScopeStack)>,
    /// For each state: a line's scopes, and the state after it.
    lines: Vec<HashMap<String, (Scopes, usize)>>,
}

impl Highlighter {
    /// A grammar that does not load leaves the text plain.
    pub fn new(grammar: &str) -> Self {
        let mut builder = SyntaxSetBuilder::new();
        match SyntaxDefinition::load_from_str(grammar, false, None) {
            Ok(definition) => builder.add(definition),
            Err(_) => builder.add_plain_text_syntax(),
        }
        let grammar = builder.build();
        let states = vec![(ParseState::new(&grammar.syntaxes()[0]), ScopeStack::new())];
        Self { grammar, states, lines: vec![HashMap::new()] }
    }

    pub fn scopes(&mut self, lines: &[String], visible: Range<usize>) -> Vec<Scopes> {
        if self.lines.iter().map(HashMap::len).sum::<usize>() > MOST_REMEMBERED {
            self.lines.iter_mut().for_each(HashMap::clear);
        }
        let (mut state, mut found) = (0, Vec::new());
        for (index, line) in
            lines.iter().enumerate().take(visible.end).skip(visible.start.saturating_sub(RUN_UP))
        {
            let line = if line.len() > LONGEST_COLOURED_LINE { "" } else { line.as_str() };
            let (scopes, next) =
                self.lines[state].get(line).cloned().unwrap_or_else(|| self.parse(state, line));
            state = next;
            if index >= visible.start {
                found.push(scopes);
            }
        }
        found
    }

    fn parse(&mut self, state: usize, line: &str) -> (Scopes, usize) {
        let (mut parser, mut stack) = self.states[state].clone();
        let operations = parser.parse_line(line, &self.grammar).unwrap_or_default();
        let (mut scopes, mut start) = (Vec::new(), 0);
        for (end, operation) in operations.iter().map(|(at, op)| (*at, Some(op))).chain([(line.len(), None)])
        {
            if let [_source, .., innermost] = stack.as_slice()
                && end > start
            {
                scopes.push((start..end, innermost.build_string()));
            }
            start = end;
            if operation.is_some_and(|operation| stack.apply(operation).is_err()) {
                break;
            }
        }
        let after = (parser, stack);
        let next = self.states.iter().position(|known| *known == after).unwrap_or_else(|| {
            self.states.push(after);
            self.lines.push(HashMap::new());
            self.states.len() - 1
        });
        let parsed = (Scopes::from(scopes), next);
        self.lines[state].insert(line.to_owned(), parsed.clone());
        parsed
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::Choice;

    #[test]
    fn every_grammar_colours_the_comments_and_code_of_its_samples() {
        for choice in Choice::all() {
            let Some(sample) = choice.kind.samples.iter().find(|sample| choice.owns(sample.file)) else {
                assert_eq!(choice.language.template, "");
                continue;
            };
            let lines: Vec<String> = sample.text.lines().map(String::from).collect();
            let scopes = Highlighter::new(choice.language.grammar).scopes(&lines, 0..lines.len());
            assert!(scopes[0][0].1.starts_with("comment"), "{}", sample.file);
            assert!(
                scopes.iter().flat_map(|line| line.iter()).any(|(_, scope)| !scope.starts_with("comment"))
            );
        }
    }
}
