//! What a class needs beyond the debugger: runs with no history, recordings, graded cases and lessons.

mod batch;
mod cases;
mod lesson;
mod recording;
#[cfg(test)]
mod tests;

pub use batch::Batch;
pub use cases::{Case, Spec, Verdict};
pub use lesson::{Lesson, Prediction, Stage, is_lesson};
pub use recording::{Recording, Subject, is_recording};

catalogue!();
