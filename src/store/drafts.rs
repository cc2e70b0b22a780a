//! Copies of unsaved text, to be offered back after a crash, a kill or a closed terminal.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::{Store, Stored, files_in};
use crate::machine::Problem;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
pub struct Draft {
    pub version: u32,
    /// `None` for a program that has never had a file.
    pub path: Option<String>,
    pub name: String,
    /// The language, by its extension.
    pub language: String,
    /// The fingerprint of the saved text that it grew from.
    pub base: u64,
    pub text: String,
}

impl Stored for Draft {
    const VERSION: u32 = 1;
}

/// A draft whose window is gone.
#[derive(Clone)]
pub struct Orphan {
    pub draft: Draft,
    file: PathBuf,
}

/// This window's draft. A lock on a file beside it says that the window lives; the system lifts the
/// lock however the process ends.
pub struct Keeper {
    file: PathBuf,
    lock: Option<File>,
}

fn lock_path(file: &Path) -> PathBuf {
    file.with_extension("lock")
}

fn remove(file: &Path) {
    let _ = fs::remove_file(file);
    let _ = fs::remove_file(lock_path(file));
}

impl Store {
    fn drafts_folder(&self) -> PathBuf {
        self.data.join("unsaved")
    }

    pub fn keeper(&self) -> Keeper {
        let started = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        Keeper {
            file: self.drafts_folder().join(format!("{started}-{}.ron", std::process::id())),
            lock: None,
        }
    }

    pub fn orphans(&self) -> Vec<Orphan> {
        let is_held = |file: &PathBuf| {
            File::open(lock_path(file))
                .is_ok_and(|lock| matches!(lock.try_lock_shared(), Err(fs::TryLockError::WouldBlock)))
        };
        let files = files_in(&self.drafts_folder()).into_iter().filter(|file| !is_held(file));
        // Read with no limit on the size: a draft is longer than its text.
        let read = |file: &Path| super::parse("", &fs::read_to_string(file).ok()?).ok();
        files.filter_map(|file| Some(Orphan { draft: read(&file)?, file })).collect()
    }
}

impl Keeper {
    pub fn keep(&mut self, draft: &Draft) -> Result<(), Problem> {
        if self.lock.is_none() {
            let _ = self.file.parent().map(fs::create_dir_all);
            self.lock = File::create(lock_path(&self.file)).ok().inspect(|lock| drop(lock.try_lock()));
        }
        draft.write(&self.file)
    }

    pub fn discard(&mut self) {
        if self.lock.take().is_some() {
            remove(&self.file);
        }
    }
}

impl Orphan {
    pub fn discard(&self) {
        remove(&self.file);
    }
}
