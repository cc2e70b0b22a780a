//! The rows above and below the panes.

pub mod header;
pub mod hints;
pub mod lesson;
pub mod place;
pub mod story;
pub mod timeline;
