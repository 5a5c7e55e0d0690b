//! Where a trail's files lie.

use std::fs::{self, DirBuilder, File, OpenOptions};
use std::io::{self, Read};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use crate::Error;
use crate::error::At;
use crate::segment::Segment;

/// A data directory, or an archive, which is laid out in the same way.
#[derive(Debug, Clone)]
pub struct Layout(PathBuf);

impl Layout {
    pub fn new(dir: impl Into<PathBuf>) -> Self {
        Self(dir.into())
    }

    pub(crate) fn root(&self) -> &Path {
        &self.0
    }

    pub fn segments(&self) -> PathBuf {
        self.0.join("audit")
    }

    pub fn key(&self, name: &str) -> PathBuf {
        self.0.join("keys").join(name)
    }

    pub fn public_key(&self) -> PathBuf {
        self.key("audit.pub")
    }

    /// Says how far the trail goes, so that one cut short shows.
    pub(crate) fn head(&self) -> PathBuf {
        self.0.join("audit-head.json")
    }

    /// Says where the trail starts, once its first segments have gone to an archive.
    pub(crate) fn start(&self) -> PathBuf {
        self.0.join("audit-start.json")
    }

    /// Those that are there, of the files that a writer opens as it starts.
    pub fn files_to_resume(&self) -> Vec<PathBuf> {
        let last = Segment::list(self).ok().and_then(|mut segments| segments.pop()).map(|last| last.plain);
        [self.head(), self.lock()].into_iter().chain(last).filter(|path| path.exists()).collect()
    }

    /// Files that root made in another user's trail would be closed to that user.
    pub fn would_lock_out_its_owner(&self) -> bool {
        rustix::process::geteuid().is_root() && self.0.metadata().is_ok_and(|folder| folder.uid() != 0)
    }

    pub fn is_being_written(&self) -> bool {
        File::open(self.lock()).is_ok_and(|lock| lock.try_lock().is_err())
    }

    pub(crate) fn lock(&self) -> PathBuf {
        self.0.join("audit.lock")
    }
}

/// A 32-byte secret kept as hex in a file that only its owner can read.
pub fn load_or_create_secret(path: &Path) -> Result<[u8; 32], Error> {
    if path.exists() {
        return read_hex(path);
    }
    let mut secret = [0; 32];
    aws_lc_rs::rand::fill(&mut secret).map_err(|_| io::Error::other("no source of randomness")).at(path)?;
    write_whole(path, format!("{}\n", hex::encode(secret)).as_bytes())?;
    Ok(secret)
}

pub(crate) fn read_hex(path: &Path) -> Result<[u8; 32], Error> {
    let mut bytes = [0; 32];
    let text = nrd_policy::text::decode_lines(&fs::read(path).at(path)?);
    hex::decode_to_slice(text.trim(), &mut bytes)
        .map_err(|_| io::Error::other("not 64 hex digits"))
        .at(path)?;
    Ok(bytes)
}

pub fn create_private_dir(path: &Path) -> Result<(), Error> {
    if !path.is_dir() {
        DirBuilder::new().recursive(true).mode(0o700).create(path).at(path)?;
        sync_parent(path)?;
    }
    Ok(())
}

/// The trail names patients, so nobody but its owner may read it.
pub(crate) fn private() -> OpenOptions {
    let mut options = OpenOptions::new();
    options.create(true).write(true).mode(0o600);
    options
}

/// An owner-only file that a crash leaves either whole or as it was.
pub fn write_whole(path: &Path, mut bytes: &[u8]) -> Result<(), Error> {
    write_whole_from(path, &mut bytes)
}

pub fn write_whole_from(path: &Path, source: &mut impl Read) -> Result<(), Error> {
    replace(path, |file| io::copy(source, file).map(drop).at(path))
}

/// Leaves the whole new file on disk, or else what was there before.
pub(crate) fn replace(path: &Path, fill: impl FnOnce(&mut File) -> Result<(), Error>) -> Result<(), Error> {
    path.parent().map_or(Ok(()), create_private_dir)?;
    let partial = path.with_added_extension("partial");
    let mut file = private().truncate(true).open(&partial).at(&partial)?;
    if let Err(error) = fill(&mut file).and_then(|()| file.sync_all().at(&partial)) {
        // On a full disk, half a file is space that the trail needs.
        drop(fs::remove_file(&partial));
        return Err(error);
    }
    fs::rename(&partial, path).at(path)?;
    sync_parent(path)
}

/// A new file's name is not on disk until its directory is.
pub(crate) fn sync_parent(path: &Path) -> Result<(), Error> {
    let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    File::open(parent).and_then(|dir| dir.sync_all()).at(parent)
}
