//! The registry: the one list through which a machine enters the shell.

mod clingy8;
mod complexoyaz;
mod portcpu;
mod rays;
mod turing;

use crate::machine::MachineKind;

/// In the order in which they are offered, and asked whether they recognise a text.
pub static ALL: &[&MachineKind] = &[
    &clingy8::KIND,
    &turing::KIND,
    &portcpu::KIND,
    &complexoyaz::KIND,
    &rays::BY_COMMANDS,
    &rays::BY_MESSAGES,
];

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
