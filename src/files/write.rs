//! Writes files so that a failure leaves the old bytes in place.

use std::io::{self, Write};
use std::path::Path;

use atomic_write_file::AtomicWriteFile;

use super::{CATALOGUE, io_problem};
use crate::machine::Problem;

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result<(), Problem> {
    replace(path, bytes).map_err(|error| cannot_write(path, &error))
}

/// Also makes the folders that the path names.
pub fn write_with_folders(path: &Path, bytes: &[u8]) -> Result<(), Problem> {
    path.parent().map_or(Ok(()), std::fs::create_dir_all).map_err(|error| cannot_write(path, &error))?;
    write_bytes(path, bytes)
}

fn cannot_write(path: &Path, error: &io::Error) -> Problem {
    io_problem(error).within(|cause| msg!("cannot-write", path = path.display().to_string(), cause = cause))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    match path.metadata() {
        // A device or a pipe is written to, and never replaced.
        Ok(existing) if !existing.is_file() => return std::fs::write(path, bytes),
        // Renaming over a file would get round its own permissions.
        Ok(existing) if existing.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    // Through a symbolic link, and not over it.
    let mut file = AtomicWriteFile::open(path.canonicalize().as_deref().unwrap_or(path))?;
    file.write_all(bytes)?;
    file.commit()
}
