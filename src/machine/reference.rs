//! A language's reference card, and the part of it that a place in a line is about.

use std::cmp::Reverse;

use super::Language;

/// A row of the card. Its words are `topic-NAME` in the machine's catalogue.
pub struct Topic {
    pub name: &'static str,
    pub syntax: &'static str,
    /// The words and signs that call it up, with spaces between them.
    pub triggers: &'static str,
}

pub const fn topic(name: &'static str, syntax: &'static str, triggers: &'static str) -> Topic {
    Topic { name, syntax, triggers }
}

impl Language {
    /// The row for the last trigger that begins by this byte of a line. A row with no triggers is for
    /// any other code.
    pub fn topic_at(&self, line: &str, byte: usize) -> Option<usize> {
        const REACH: usize = 200;
        let code = self.code_of(line);
        if code.trim().is_empty() || byte > code.len() + 1 {
            return None;
        }
        let byte = byte.max(code.len() - code.trim_start().len());
        let start = code.floor_char_boundary(byte.saturating_sub(REACH));
        let near = &code[start..code.floor_char_boundary(byte + REACH)];
        let in_a_word = |character: char| character.is_alphanumeric() || character == '_';
        let last_end = |trigger: &str| {
            let is_whole = |&(at, _): &(usize, &str)| {
                let joins_before = trigger.starts_with(in_a_word) && near[..at].ends_with(in_a_word);
                !(joins_before
                    || trigger.ends_with(in_a_word) && near[at + trigger.len()..].starts_with(in_a_word))
            };
            near.match_indices(trigger)
                .filter(is_whole)
                .take_while(|&(at, _)| start + at <= byte)
                .last()
                .map(|(at, _)| at + trigger.len())
        };
        let triggers = self.reference.iter().enumerate().flat_map(|(index, topic)| {
            topic.triggers.split_whitespace().map(move |trigger| (index, trigger))
        });
        let found = triggers
            .filter_map(|(index, trigger)| Some((last_end(trigger)?, trigger.len(), Reverse(index))))
            .max();
        found
            .map(|(.., Reverse(index))| index)
            .or_else(|| self.reference.iter().position(|topic| topic.triggers.is_empty()))
    }

    /// A line without its comment.
    pub fn code_of<'a>(&self, line: &'a str) -> &'a str {
        if self.comment.is_empty() {
            return line;
        }
        let mut outside_texts = line
            .match_indices(self.comment)
            .take(50)
            .filter(|&(at, _)| line[..at].matches('"').count().is_multiple_of(2));
        outside_texts.next().map_or(line, |(at, _)| &line[..at])
    }
}
