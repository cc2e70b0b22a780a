//! What the shell knows of a plugged machine before any program is loaded.

use super::Words;
use crate::machine::{Content, Language, Load, Machine, MachineKind, Sample, Topic, topic};
use crate::text::Catalogue;

/// A machine's names, and what helps a student to write for it.
pub struct About {
    id: &'static str,
    extension: &'static str,
    comment: &'static str,
    grammar: &'static str,
    samples: Vec<Sample>,
    reference: Vec<Topic>,
    /// By their ids in the machine's catalogue.
    texts: Vec<(String, Words)>,
}

impl About {
    /// `id` is what `--machine` takes, and `extension` ends its files' names. `name` is a word or two, and
    /// `summary` a line.
    ///
    /// # Panics
    ///
    /// Unless `id` and `extension` are made of `a-z`, `0-9` and `-`.
    pub fn new(id: &'static str, extension: &'static str, name: Words, summary: Words) -> Self {
        let texts = vec![(text_id("machine", id), name), (text_id("language", extension), summary)];
        Self { id, extension, comment: "", grammar: "", samples: Vec::new(), reference: Vec::new(), texts }
    }

    /// What begins a comment that runs to the line's end, for the editor's key.
    pub fn comment(self, comment: &'static str) -> Self {
        Self { comment, ..self }
    }

    /// The text of a `.sublime-syntax` grammar, for colours.
    pub fn grammar(self, grammar: &'static str) -> Self {
        Self { grammar, ..self }
    }

    /// Adds a sample. The first is also what a new program starts from.
    ///
    /// # Panics
    ///
    /// Unless `name` is made of `a-z`, `0-9` and `-`.
    pub fn sample(mut self, name: &str, summary: Words, text: &'static str) -> Self {
        self.texts.push((text_id("sample", name), summary));
        self.samples.push(Sample { file: format!("{name}.{}", self.extension).leak(), text });
        self
    }

    /// Adds a row to the reference card. The editor shows it on the first word of `syntax`.
    pub fn instruction(mut self, syntax: &'static str, meaning: Words) -> Self {
        let name: &'static str = self.reference.len().to_string().leak();
        self.texts.push((text_id("topic", name), meaning));
        self.reference.push(topic(name, syntax, syntax.split_whitespace().next().unwrap_or_default()));
        self
    }

    /// A machine stays for the life of the process, so what describes it is leaked.
    pub(super) fn into_kind(
        self,
        load: fn(&mut Load<'_>) -> Option<Box<dyn Machine>>,
    ) -> &'static MachineKind {
        let fluent = |pick: fn(&Words) -> &str| -> &'static str {
            let entry = |(id, words): &(String, Words)| {
                let literal =
                    pick(words).replace('\\', "\\\\").replace('"', "\\\"").replace(['\n', '\r'], " ");
                format!("{id} = {{ \"{literal}\" }}\n")
            };
            self.texts.iter().map(entry).collect::<String>().leak()
        };
        let catalogue = Catalogue::new(fluent(Words::english), fluent(Words::russian));
        let language = Language {
            extensions: vec![self.extension].leak(),
            content: Content::Text,
            grammar: self.grammar,
            comment: self.comment,
            template: self.samples.first().map_or("", |sample| sample.text),
            reference: self.reference.leak(),
            recognises: |_| false,
            #[cfg(test)]
            random_programs: || proptest::strategy::Strategy::boxed(".*"),
        };
        Box::leak(Box::new(MachineKind {
            id: self.id,
            catalogue: Box::leak(Box::new(catalogue)),
            languages: vec![language].leak(),
            options: &[],
            forms: &[],
            samples: self.samples.leak(),
            load,
        }))
    }
}

fn text_id(prefix: &str, name: &str) -> String {
    let is_plain =
        !name.is_empty() && name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'));
    assert!(is_plain, "`{name}` must be made of a-z, 0-9 and -");
    format!("{prefix}-{name}")
}
