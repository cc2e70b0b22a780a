//! What is remembered of each program: a file apiece, so that two windows never write the same one.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{Store, Stored, files_in, fingerprint};
use crate::debugger::{Breakpoint, Reply, Session, Trigger};
use crate::machine::Problem;

const MOST_REMEMBERED: usize = 500;

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(default)]
pub struct Memory {
    pub version: u32,
    pub path: String,
    pub stops: Vec<StoredStop>,
    pub options: Vec<String>,
    pub presets: Vec<String>,
    pub input: Option<String>,
}

impl Stored for Memory {
    const VERSION: u32 = 1;
}

/// A breakpoint, a watch or an invariant, as text that outlives a run.
#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
pub struct StoredStop {
    pub kind: StopKind,
    /// With the line's text, by which it is found again if the file has changed meanwhile.
    pub line: Option<(u32, String)>,
    pub expression: Option<String>,
    pub enabled: bool,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum StopKind {
    Break,
    Watch,
    Invariant,
}

pub fn line_in(lines: &[impl AsRef<str>], line: u32) -> (u32, String) {
    (line, lines.get(line as usize - 1).map_or("", |text| text.as_ref().trim()).chars().take(200).collect())
}

impl StoredStop {
    /// A session's list as text. What the program itself marks comes back with the program.
    pub fn all_of(breakpoints: &[Breakpoint], lines: &[impl AsRef<str>]) -> Vec<StoredStop> {
        let stored = |breakpoint: &Breakpoint| {
            let (kind, expression) = match &breakpoint.trigger {
                Trigger::Marked(_) => return None,
                Trigger::Line(_, condition) => (StopKind::Break, condition.as_ref()),
                Trigger::Condition(condition) => (StopKind::Break, Some(condition)),
                Trigger::Watch(value) => (StopKind::Watch, Some(value)),
                Trigger::Invariant(rule) => (StopKind::Invariant, Some(rule)),
            };
            let line = breakpoint.trigger.line().map(|line| line_in(lines, line));
            Some(StoredStop {
                kind,
                line,
                expression: expression.map(|expression| expression.text().to_owned()),
                enabled: breakpoint.enabled,
            })
        };
        breakpoints.iter().filter_map(stored).collect()
    }

    pub fn add_to(&self, session: &mut Session) -> Result<(), Problem> {
        let expression = self.expression.as_deref().unwrap_or_default();
        let command = match (self.kind, &self.line) {
            (StopKind::Break, Some((line, _))) if expression.is_empty() => format!("break {line}"),
            (StopKind::Break, Some((line, _))) => format!("break {line} if {expression}"),
            (StopKind::Break, None) => format!("break if {expression}"),
            (StopKind::Watch, _) => format!("watch {expression}"),
            (StopKind::Invariant, _) => format!("invariant {expression}"),
        };
        match session.execute(&command)? {
            Reply::Added(added) if !self.enabled => {
                session.execute(&format!("disable {}", added.number)).map(drop)
            }
            _ => Ok(()),
        }
    }
}

fn key(program: &Path) -> String {
    program.canonicalize().as_deref().unwrap_or(program).display().to_string()
}

impl Store {
    fn memory_folder(&self) -> PathBuf {
        self.data.join("programs")
    }

    fn memory_path(&self, key: &str) -> PathBuf {
        self.memory_folder().join(format!("{:016x}.ron", fingerprint(key.as_bytes())))
    }

    pub fn recall(&self, program: &Path) -> Memory {
        let key = key(program);
        Memory::read(&self.memory_path(&key)).ok().filter(|memory| memory.path == key).unwrap_or_default()
    }

    /// Also makes it the most recent file. A failure costs no work, so it passes in silence.
    pub fn remember(&self, program: &Path, memory: &Memory) {
        let memory = Memory { version: Memory::VERSION, path: key(program), ..memory.clone() };
        let path = self.memory_path(&memory.path);
        if self.is_forgetful {
            return;
        }
        let is_new = !path.exists();
        // One that cannot be read may be a later release's.
        if is_new || Memory::read(&path).is_ok() {
            let _ = memory.write(&path);
        }
        if is_new {
            for old in files_in(&self.memory_folder()).iter().skip(MOST_REMEMBERED) {
                let _ = std::fs::remove_file(old);
            }
        }
    }

    pub fn recent(&self, most: usize) -> Vec<PathBuf> {
        let memories = files_in(&self.memory_folder())
            .into_iter()
            .take(4 * most)
            .filter_map(|path| Memory::read(&path).ok());
        memories.map(|memory| PathBuf::from(memory.path)).filter(|path| path.is_file()).take(most).collect()
    }
}
