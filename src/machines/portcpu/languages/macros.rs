//! Macros, kept as a tree so that a command can be traced through the uses that led to it.

use std::rc::Rc;

use crate::machine::{Source, Span};

#[derive(Default)]
pub struct Macros {
    pub definitions: Vec<Definition>,
    /// Each use in the program: the index of its first command, and its macro.
    pub uses: Vec<(usize, usize)>,
}

pub struct Definition {
    pub name: String,
    pub source: Rc<Source>,
    pub span: Span,
    /// Uses of empty macros are left out, so that expanding costs no more than what comes of it.
    pub body: Vec<(Part, Span)>,
    /// In commands.
    pub size: usize,
    /// Itself, or what it comes to if its body is just one use.
    pub meaning: usize,
    pub is_used: bool,
}

#[derive(Clone, Copy)]
pub enum Part {
    Character(char),
    Use(usize),
}

impl Macros {
    pub fn are_used(&self) -> bool {
        !self.uses.is_empty()
    }

    pub fn size_of(&self, part: Part) -> usize {
        if let Part::Use(id) = part { self.definitions[id].size } else { 1 }
    }

    /// Each character of a macro, with how many uses began before it and go on through it.
    pub fn expand(&self, id: usize) -> impl Iterator<Item = (char, u32)> {
        let body = |id: usize| self.definitions[self.definitions[id].meaning].body.iter();
        let (mut stack, mut depth) = (vec![body(id)], 0);
        std::iter::from_fn(move || {
            loop {
                match stack.last_mut()?.next() {
                    Some(&(Part::Character(character), _)) => {
                        return Some((character, std::mem::replace(&mut depth, stack.len()) as u32));
                    }
                    Some(&(Part::Use(inner), _)) => stack.push(body(inner)),
                    None => {
                        stack.pop();
                        depth = depth.min(stack.len());
                    }
                }
            }
        })
    }

    /// The macros that a command comes from, outermost first, each with the place in its body.
    pub fn chain(&self, command: usize) -> Vec<(&Definition, Span)> {
        let latest = self.uses[..self.uses.partition_point(|&(first, _)| first <= command)].last();
        let (mut chain, mut next) = (Vec::new(), latest.map(|&(first, id)| (id, command - first)));
        while let Some((id, mut offset)) = next.take() {
            for &(part, span) in &self.definitions[id].body {
                if offset < self.size_of(part) {
                    chain.push((&self.definitions[id], span));
                    next = if let Part::Use(inner) = part { Some((inner, offset)) } else { None };
                    break;
                }
                offset -= self.size_of(part);
            }
        }
        chain
    }
}
