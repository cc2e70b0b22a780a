//! A program's text, and places in it.

/// Bytes `start..end` of a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    pub fn of_char(start: usize, character: char) -> Self {
        Self::new(start, start + character.len_utf8())
    }

    /// The place of `part` in `whole`, of which it is a slice.
    pub fn within(whole: &str, part: &str) -> Self {
        let start = part.as_ptr().addr() - whole.as_ptr().addr();
        Self::new(start, start + part.len())
    }

    /// From this span's start to the other's end.
    pub fn to(self, other: Self) -> Self {
        Self::new(self.start, other.end)
    }
}

/// Decoded text whose lines end in LF.
#[derive(Debug, PartialEq)]
pub struct Source {
    name: String,
    text: String,
    line_starts: Vec<usize>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = text.into();
        let after_line_feeds = text.match_indices('\n').map(|(offset, _)| offset + 1);
        let line_starts = std::iter::once(0).chain(after_line_feeds).collect();
        Self { name: name.into(), text, line_starts }
    }

    /// The path as the user gave it.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.start..span.end).unwrap_or_default()
    }

    /// Without the empty line after a final line feed.
    pub fn line_count(&self) -> u32 {
        self.line_of(self.text.len().saturating_sub(1))
    }

    /// The 1-based line of a byte.
    pub fn line_of(&self, offset: usize) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset) as u32
    }

    /// The 1-based column of a byte, in characters.
    pub fn column_of(&self, offset: usize) -> usize {
        let start = self.line_span(self.line_of(offset)).start;
        self.slice(Span::new(start, offset)).chars().count() + 1
    }

    /// A 1-based line without its line feed; empty past the end.
    pub fn line_span(&self, line: u32) -> Span {
        let start_of = |index: usize| self.line_starts.get(index).copied();
        let start = start_of(line.max(1) as usize - 1).unwrap_or(self.text.len());
        Span::new(start, start_of(line.max(1) as usize).map_or(self.text.len(), |next| next - 1))
    }
}

/// The words of `part`, split at spaces and tabs, with their places in `whole`, of which it is a slice.
pub fn words_in<'a>(whole: &'a str, part: &'a str) -> impl Iterator<Item = (&'a str, Span)> {
    part.split([' ', '\t']).filter(|word| !word.is_empty()).map(move |word| (word, Span::within(whole, word)))
}
