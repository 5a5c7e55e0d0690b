//! Whether `serve` could use a `data_dir`. It is left as it was, and is not made.

use std::fs::{File, OpenOptions};
use std::io::{self, Read};
use std::path::Path;

use nrd_audit::Layout;

const SQLITE_HEADER: &[u8] = b"SQLite format 3\0";

/// `sqlite` is the registry's file, if it has one there.
pub(super) fn usable(dir: &Path, sqlite: Option<&Path>) -> Result<(), String> {
    for folder in [dir.to_owned(), dir.join("audit"), dir.join("keys")] {
        writable(&folder)?;
    }
    let unusable =
        |path: &Path, error: io::Error| format!("this user cannot use {}: {error}", path.display());
    for key in dir.join("keys").read_dir().into_iter().flatten().flatten() {
        File::open(key.path()).map_err(|error| unusable(&key.path(), error))?;
    }
    for path in Layout::new(dir).files_to_resume() {
        OpenOptions::new().read(true).append(true).open(&path).map_err(|error| unusable(&path, error))?;
    }
    if let Some(path) = sqlite.filter(|path| path.exists()) {
        let mut start = Vec::new();
        let opened = OpenOptions::new().read(true).write(true).open(path);
        opened
            .and_then(|file| file.take(16).read_to_end(&mut start))
            .map_err(|error| unusable(path, error))?;
        if !start.is_empty() && start != SQLITE_HEADER {
            return Err(format!("{} is not a SQLite database; restore it from a backup", path.display()));
        }
    }
    Ok(())
}

/// It is, or else the folder in which it would be made is.
fn writable(folder: &Path) -> Result<(), String> {
    let nearest = folder.ancestors().find(|path| path.symlink_metadata().is_ok()).unwrap_or(Path::new("."));
    if !nearest.is_dir() {
        return Err(format!(
            "{} is not a folder, so the gateway cannot keep its files there",
            nearest.display()
        ));
    }
    // Permissions do not tell of a read-only mount. The file has no name, and is gone at once.
    tempfile::tempfile_in(nearest).map(drop).map_err(|error| {
        let why = if error.kind() == io::ErrorKind::NotFound {
            io::ErrorKind::ReadOnlyFilesystem
        } else {
            error.kind()
        };
        format!(
            "this user cannot write in {} ({why}); change its owner, or choose another folder",
            nearest.display()
        )
    })
}
