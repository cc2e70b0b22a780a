//! What tapescope keeps between runs: settings, what it remembers of each program, and unsaved text.

mod drafts;
mod format;
mod memory;
mod settings;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;

pub use drafts::{Draft, Keeper, Orphan};
pub use format::{Stored, is_ron, parse};
pub use memory::{Memory, StopKind, StoredStop, line_in};
pub use settings::Settings;

catalogue!();

/// Nothing is created until there is something to keep.
#[derive(Clone, Debug)]
pub struct Store {
    /// Files that the user edits.
    config: PathBuf,
    data: PathBuf,
    is_forgetful: bool,
}

impl Store {
    /// `TAPESCOPE_HOME`, or else the platform's folders.
    pub fn of_user() -> Self {
        match (
            std::env::var_os("TAPESCOPE_HOME").filter(|home| !home.is_empty()),
            etcetera::base_strategy::choose_native_strategy(),
        ) {
            (Some(home), _) => Self::at(Path::new(&home)),
            (None, Ok(folders)) => Self {
                config: folders.config_dir().join("tapescope"),
                data: folders.data_dir().join("tapescope"),
                is_forgetful: false,
            },
            // With no home, unsaved text still needs a place.
            (None, Err(_)) => Self::at(Path::new(".tapescope")),
        }
    }

    pub fn at(folder: &Path) -> Self {
        Self { config: folder.to_owned(), data: folder.to_owned(), is_forgetful: false }
    }

    /// With the user's settings and themes, but nothing that was remembered.
    pub fn forgetful(self) -> Self {
        Self { data: self.data.join("nothing"), is_forgetful: true, ..self }
    }

    pub fn themes_folder(&self) -> PathBuf {
        self.config.join("themes")
    }
}

/// The `.ron` files of a folder, the newest first.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let mut files: Vec<PathBuf> =
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "ron")).collect();
    files.sort_by_cached_key(|path| {
        std::cmp::Reverse(path.metadata().and_then(|about| about.modified()).ok())
    });
    files
}

/// FNV-1a. Unlike the standard library's hash, it is the same in every release.
pub fn fingerprint(bytes: &[u8]) -> u64 {
    bytes
        .iter()
        .fold(0xCBF2_9CE4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3))
}
