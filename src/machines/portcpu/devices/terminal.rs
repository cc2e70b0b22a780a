//! The four consoles. They share the program's one input and one output.

use super::{EndOfInput, Refusal, Silence, Took};
use crate::machine::{Console, Peek};
use crate::machines::portcpu::CATALOGUE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Bytes(EndOfInput),
    Ascii,
    Numbers { per_line: usize },
    Utf8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub kind: Kind,
    pub has_banners: bool,
}

#[derive(Clone, Debug)]
pub struct Terminal {
    settings: Settings,
    last: Option<Activity>,
    numbers_on_line: usize,
    /// The length and the first bytes of a character that is half written.
    writing: Vec<u8>,
    /// The rest of a character that is half read, last byte first.
    reading: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Activity {
    Printed,
    Read,
}

fn is_plain(byte: u8) -> bool {
    byte.is_ascii_graphic() || byte.is_ascii_whitespace()
}

fn used_up(input: &Peek<'_>) -> Silence {
    if input.closed { Silence::EndOfInput } else { Silence::NotYet }
}

/// The next number, and how many bytes it takes with the blanks around it.
fn next_number(input: &Peek<'_>) -> Result<(u8, usize), Silence> {
    let rest =
        Some(input.bytes.trim_ascii_start()).filter(|rest| !rest.is_empty()).ok_or_else(|| used_up(input))?;
    let word = rest[..rest.len().min(12)].split(u8::is_ascii_whitespace).next().unwrap_or_default();
    let number = str::from_utf8(word)
        .ok()
        .filter(|_| word.len() <= 3 && word[0] != b'+')
        .and_then(|word| word.parse().ok());
    match number {
        None => Err(Silence::BadInput(msg!("wanted-number", text = &*String::from_utf8_lossy(word)))),
        Some(_) if word.len() == rest.len() && !input.closed => Err(Silence::NotYet),
        Some(number) => Ok((number, input.bytes.len() - rest.len() + word.len() + 1)),
    }
}

/// The length of the next character.
fn next_character(input: &Peek<'_>) -> Result<usize, Silence> {
    let head = &input.bytes[..input.bytes.len().min(4)];
    let first = head.utf8_chunks().next().ok_or_else(|| used_up(input))?.valid().chars().next();
    first.map(char::len_utf8).ok_or_else(|| match str::from_utf8(head) {
        Err(error) if error.error_len().is_none() && !input.closed => Silence::NotYet,
        _ => Silence::BadInput(msg!("wanted-utf8", byte = head[0])),
    })
}

impl Terminal {
    pub fn new(settings: Settings) -> Self {
        Self { settings, last: None, numbers_on_line: 0, writing: Vec::new(), reading: Vec::new() }
    }

    pub fn pending(&self) -> Option<String> {
        let bytes: Vec<String> =
            self.writing.iter().chain(self.reading.iter().rev()).map(|byte| format!("{byte:02X}")).collect();
        (!bytes.is_empty())
            .then(|| format!("{} {}", if self.writing.is_empty() { "READ" } else { "WR" }, bytes.join(" ")))
    }

    /// All that later steps depend on.
    pub fn state(&self) -> String {
        format!("{:?} {}", self.last, self.numbers_on_line)
    }

    pub fn test(&self, console: &Console) -> Option<bool> {
        let input = console.peek();
        let rest = if matches!(self.settings.kind, Kind::Numbers { .. }) {
            input.bytes.trim_ascii_start()
        } else {
            input.bytes
        };
        match (self.writing.is_empty(), self.reading.is_empty() && rest.is_empty()) {
            (true, true) => input.closed.then_some(false),
            (is_idle, _) => Some(is_idle),
        }
    }

    pub fn read(&mut self, kept: u8, console: &mut Console) -> Result<u8, Silence> {
        if let Some(byte) = self.reading.pop() {
            return Ok(byte);
        }
        let input = console.peek();
        let (byte, taken) = match (self.settings.kind, input.bytes.first().copied()) {
            _ if !self.writing.is_empty() => return Err(Silence::Nothing),
            (Kind::Numbers { .. }, _) => next_number(&input)?,
            (Kind::Utf8, _) => {
                let length = next_character(&input)?;
                self.reading.extend(input.bytes[..length].iter().rev());
                (length as u8, length)
            }
            (Kind::Ascii, Some(byte)) if !is_plain(byte) => {
                return Err(Silence::BadInput(msg!("wanted-ascii", byte = byte)));
            }
            (_, Some(byte)) => (byte, 1),
            (Kind::Bytes(EndOfInput::Gives(byte)), None) if input.closed => (byte, 0),
            (Kind::Bytes(EndOfInput::Same), None) if input.closed => (kept, 0),
            (_, None) => return Err(used_up(&input)),
        };
        console.consume(taken);
        if self.settings.has_banners {
            console.print(match self.last.replace(Activity::Read) {
                None => b"[INPUT ]:\n",
                Some(Activity::Printed) => b"\n[INPUT ]:\n",
                Some(Activity::Read) => b"",
            });
            self.numbers_on_line = 0;
        }
        Ok(byte)
    }

    pub fn write(&mut self, byte: u8, console: &mut Console) -> Result<Took, Refusal> {
        match self.settings.kind {
            Kind::Ascii if !is_plain(byte) => return Err(msg!("refusal-not-ascii", byte = byte).into()),
            Kind::Bytes(_) | Kind::Ascii => self.print(&[byte], console),
            Kind::Numbers { per_line } => {
                let breaks = per_line > 0 && self.numbers_on_line == per_line;
                self.numbers_on_line = if breaks { 1 } else { self.numbers_on_line + 1 };
                self.print(format!("{}{byte} ", if breaks { "\n" } else { "" }).as_bytes(), console);
            }
            Kind::Utf8 => return self.write_utf8(byte, console),
        }
        Ok(Took::Printed)
    }

    fn write_utf8(&mut self, byte: u8, console: &mut Console) -> Result<Took, Refusal> {
        match self.writing[..] {
            _ if !self.reading.is_empty() => return Err(msg!("refusal-unread", byte = byte).into()),
            [] if !(1..=4).contains(&byte) => return Err(msg!("refusal-length", byte = byte).into()),
            [length, ref first @ ..] if usize::from(length) == first.len() + 1 => {
                let whole = [first, &[byte]].concat();
                if !str::from_utf8(&whole).is_ok_and(|text| text.chars().count() == 1) {
                    return Err(msg!("refusal-not-utf8").into());
                }
                self.writing.clear();
                self.print(&whole, console);
                return Ok(Took::Printed);
            }
            _ => self.writing.push(byte),
        }
        Ok(Took::Command)
    }

    fn print(&mut self, bytes: &[u8], console: &mut Console) {
        if self.settings.has_banners && self.last.replace(Activity::Printed) != Some(Activity::Printed) {
            console.print(b"[OUTPUT]:\n");
        }
        console.print(bytes);
    }
}
