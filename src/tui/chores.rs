//! What the IDE does by the clock: checks the text, keeps a copy of it, and watches its file.

use std::time::{Duration, Instant};

use super::CATALOGUE;
use super::app::App;
use crate::store::{Keeper, Memory};

/// Long enough that a word is not called wrong while it is being typed.
const CHECK_AFTER: Duration = Duration::from_millis(200);
/// The most typing that a kill can lose.
const KEEP_WITHIN: Duration = Duration::from_millis(300);
const LOOK_EVERY: Duration = Duration::from_millis(700);

pub struct Chores {
    pub check_at: Option<Instant>,
    keep_at: Option<Instant>,
    look_at: Instant,
    keeper: Keeper,
    /// The revision of the text whose draft is seen to, or that the user chose to lose.
    kept: Option<u64>,
    /// The user has just chosen to lose the text.
    is_given_up: bool,
    remembered: Option<Memory>,
    has_complained: bool,
}

impl Chores {
    pub fn new(keeper: Keeper) -> Self {
        Self {
            check_at: None,
            keep_at: None,
            look_at: Instant::now() + LOOK_EVERY,
            keeper,
            kept: None,
            is_given_up: false,
            remembered: None,
            has_complained: false,
        }
    }

    pub fn note_activity(&mut self) {
        self.keep_at.get_or_insert_with(|| Instant::now() + KEEP_WITHIN);
    }

    pub fn discard_draft(&mut self) {
        self.keeper.discard();
        self.is_given_up = true;
    }

    /// The text is saved, or another has taken its place.
    pub fn forget_program(&mut self) {
        self.keeper.discard();
        (self.kept, self.remembered, self.is_given_up) = (None, None, false);
    }
}

impl App {
    /// Called after anything that may have changed the text.
    pub fn notice_edits(&mut self) {
        if self.program.notice_edits() {
            (self.chores.check_at, self.chores.is_given_up) = (Some(Instant::now() + CHECK_AFTER), false);
        }
        self.chores.note_activity();
    }

    /// A question that is open must not be buried under another.
    fn look_at(&self) -> Option<Instant> {
        (self.program.document.path.is_some() && self.overlays.is_empty()).then_some(self.chores.look_at)
    }

    pub fn chores_due_at(&self) -> Option<Instant> {
        [self.chores.check_at, self.chores.keep_at, self.look_at()].into_iter().flatten().min()
    }

    /// Returns whether the screen is out of date.
    pub fn do_chores(&mut self, now: Instant) -> bool {
        let mut stale = self.chores.check_at.take_if(|due| *due <= now).is_some();
        if stale {
            self.program.check();
        }
        if self.look_at().is_some_and(|due| due <= now) {
            self.chores.look_at = now + LOOK_EVERY;
            stale |= self.look_at_file();
        }
        if self.chores.keep_at.take_if(|due| *due <= now).is_some() {
            stale |= !self.put_away();
        }
        stale
    }

    /// Stores all that should outlive this window. Returns whether the text is safe.
    pub fn put_away(&mut self) -> bool {
        self.remember();
        self.keep_draft()
    }

    pub fn remember(&mut self) {
        let memory = self.program.memory();
        if let Some(file) = self.program.document.file()
            && self.chores.remembered.as_ref() != Some(&memory)
        {
            self.store.remember(file, &memory);
            self.chores.remembered = Some(memory);
        }
    }

    pub fn keep_draft(&mut self) -> bool {
        let (document, chores) = (&self.program.document, &mut self.chores);
        let revision = Some(document.editor.buffer.revision());
        if !document.is_unsaved() || chores.is_given_up {
            chores.keeper.discard();
            chores.kept = None;
        } else if chores.kept != revision {
            if let Err(problem) = chores.keeper.keep(&document.draft()) {
                if !std::mem::replace(&mut chores.has_complained, true) {
                    self.complain(problem.within(|cause| msg!("no-draft", cause = cause)));
                }
                return false;
            }
            chores.kept = revision;
        }
        true
    }
}
