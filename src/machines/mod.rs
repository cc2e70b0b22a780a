//! The registry: the one list through which a machine enters the shell.

mod clingy8;
mod complexoyaz;
mod portcpu;
mod rays;
mod turing;

use std::sync::{Mutex, PoisonError};

use crate::machine::MachineKind;

/// In the order in which they are offered, and asked whether they recognise a text.
static BUILT_IN: &[&MachineKind] = &[
    &clingy8::KIND,
    &turing::KIND,
    &portcpu::KIND,
    &complexoyaz::KIND,
    &rays::BY_COMMANDS,
    &rays::BY_MESSAGES,
];

static PLUGGED: Mutex<Vec<&MachineKind>> = Mutex::new(Vec::new());

/// The built-in machines, then those that came through the public API.
pub fn all() -> impl Iterator<Item = &'static MachineKind> + Clone {
    BUILT_IN.iter().copied().chain(PLUGGED.lock().unwrap_or_else(PoisonError::into_inner).clone())
}

/// Does nothing if the id is taken.
pub fn add(kind: &'static MachineKind) {
    let mut plugged = PLUGGED.lock().unwrap_or_else(PoisonError::into_inner);
    if BUILT_IN.iter().chain(&*plugged).all(|known| known.id != kind.id) {
        plugged.push(kind);
    }
}

/// Embeds files of `sample-programs/FOLDER/`.
macro_rules! samples {
    ($folder:literal: $($file:literal),+ $(,)?) => {
        &[$($crate::machine::Sample {
            file: $file,
            text: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/sample-programs/", $folder, "/", $file)),
        }),+]
    };
}
use samples;
