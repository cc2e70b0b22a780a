//! Standard output and standard error. Nothing that reaches a terminal through here can act on it.

use std::io::{self, IsTerminal, Write};

use encoding_rs::{Decoder, UTF_8};

use super::report;
use crate::machine::{Problem, Severity};
use crate::text::{Lang, is_unprintable, printable_lines};

pub struct Output {
    pub lang: Lang,
    /// Present if standard output is a terminal. A character can be split between two writes.
    terminal: Option<Decoder>,
    /// The program's output has left a line unfinished.
    mid_line: bool,
}

impl Output {
    pub fn new(lang: Lang) -> Self {
        let terminal = io::stdout().is_terminal().then(|| UTF_8.new_decoder_without_bom_handling());
        Self { lang, terminal, mid_line: false }
    }

    /// A program's bytes: exact into a pipe or a file, and as plain text onto a terminal.
    pub fn bytes(&mut self, bytes: &[u8]) -> io::Result<()> {
        let Some(&last) = bytes.last() else { return Ok(()) };
        self.mid_line = last != b'\n';
        let Some(decoder) = &mut self.terminal else { return write(bytes) };
        let mut text = String::with_capacity(decoder.max_utf8_buffer_length(bytes.len()).unwrap_or(0));
        let _all_fits = decoder.decode_to_string(bytes, &mut text, false);
        write(printable_lines(&text.replace("\r\n", "\n")).as_bytes())
    }

    /// Keeps the shell's prompt, or a message of ours, off the program's last line.
    pub fn end_terminal_line(&mut self) -> io::Result<()> {
        if self.terminal.is_some() && self.mid_line { self.bytes(b"\n") } else { Ok(()) }
    }

    pub fn line(&mut self, text: &str) -> io::Result<()> {
        let fresh_line = if std::mem::take(&mut self.mid_line) { "\n" } else { "" };
        write(format!("{fresh_line}{}\n", printable_lines(text)).as_bytes())
    }

    pub fn prompt(&mut self, text: &str) -> io::Result<()> {
        write(text.as_bytes())
    }

    pub fn json(&mut self, object: &serde_json::Value) -> io::Result<()> {
        let mut line = String::new();
        for character in object.to_string().chars() {
            // JSON lets DEL and the C1 controls through, and some terminals obey them.
            if is_unprintable(character) {
                line.push_str(&format!("\\u{:04x}", u32::from(character)));
            } else {
                line.push(character);
            }
        }
        line.push('\n');
        write(line.as_bytes())
    }

    /// Text for standard error. If that is closed, there is nobody to tell.
    pub fn aside(&self, text: &str) {
        let _ = io::stderr().write_all(format!("{}\n", printable_lines(text)).as_bytes());
    }

    /// An error that has no place in a source file.
    pub fn error(&self, problem: &Problem) {
        self.aside(&report::unplaced("tapescope", &Severity::Error.name(), problem, self.lang));
    }
}

fn write(bytes: &[u8]) -> io::Result<()> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(bytes)?;
    stdout.flush()
}
