//! Steps that the user has named.

use super::{CATALOGUE, Command, Reply, Session};
use crate::machine::Problem;
use crate::text::{Message, excerpt};

#[derive(Clone, Debug, PartialEq, serde::Deserialize, serde::Serialize)]
pub struct Bookmark {
    pub step: u64,
    pub name: String,
    #[serde(default)]
    pub note: String,
}

impl Bookmark {
    pub fn describe(&self) -> Message {
        msg!(
            "bookmark",
            name = &self.name,
            step = self.step,
            note = if self.note.is_empty() { String::new() } else { format!(": {}", self.note) }
        )
    }
}

impl Session {
    /// `NAME [NOTE]`. A name that is in use moves here.
    pub(super) fn add_bookmark(&mut self, text: &str) -> Result<Reply, Problem> {
        let (name, note) = Command::split(text);
        if !name.starts_with(char::is_alphabetic) || matches!(name, "start" | "end") {
            return Err(Problem::hinted(msg!("bad-bookmark", name = excerpt(name))));
        }
        let bookmark = Bookmark { step: self.present().step, name: name.into(), note: note.trim().into() };
        self.bookmarks.retain(|old| old.name != name);
        self.bookmarks
            .insert(self.bookmarks.partition_point(|old| old.step <= bookmark.step), bookmark.clone());
        Ok(Reply::Said(bookmark.describe()))
    }

    pub(super) fn bookmarked(&self, name: &str) -> Option<usize> {
        self.bookmarks.iter().position(|bookmark| bookmark.name == name)
    }
}
