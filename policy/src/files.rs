//! The files of a policy folder, as bytes.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PolicyFiles(BTreeMap<String, Vec<u8>>);

#[derive(Debug, thiserror::Error)]
#[error("cannot read {}: {source}", path.display())]
pub struct FileError {
    pub path: PathBuf,
    pub source: io::Error,
}

impl PolicyFiles {
    pub const JOB_ROLES: &str = "job_roles.csv";
    pub const ACTIVITIES: &str = "activities.csv";
    pub const BASELINE: &str = "baseline.csv";
    pub const INCLUDES: &str = "includes.csv";
    pub const ROUTES: &str = "routes.toml";
    pub const EXPECTATIONS: &str = "expectations.csv";
    pub const NAMES: [&str; 6] =
        [Self::JOB_ROLES, Self::ACTIVITIES, Self::BASELINE, Self::INCLUDES, Self::ROUTES, Self::EXPECTATIONS];

    /// No table of the national database comes near this.
    pub const MAX_BYTES: u64 = 64 << 20;

    /// Reads those of the files that the folder has. Loading reports any that is missing.
    pub fn read(dir: &Path) -> Result<Self, FileError> {
        dir.read_dir().map_err(|source| FileError { path: dir.to_owned(), source })?;
        let mut files = Self::default();
        for name in Self::NAMES {
            match Self::read_file(&dir.join(name)) {
                Ok(bytes) => files.insert(name, bytes),
                Err(error) if error.source.kind() == io::ErrorKind::NotFound => {}
                Err(error) => return Err(error),
            }
        }
        Ok(files)
    }

    /// Reads one file of at most [`Self::MAX_BYTES`].
    pub fn read_file(path: &Path) -> Result<Vec<u8>, FileError> {
        let mut bytes = Vec::new();
        let read = File::open(path).and_then(|file| file.take(Self::MAX_BYTES + 1).read_to_end(&mut bytes));
        let source = match read {
            Ok(length) if length as u64 <= Self::MAX_BYTES => return Ok(bytes),
            Ok(_) => io::Error::other(format!("it is larger than the limit of {} MB", Self::MAX_BYTES >> 20)),
            Err(error) => error,
        };
        Err(FileError { path: path.to_owned(), source })
    }

    pub fn from_texts(texts: &[(&str, &str)]) -> Self {
        Self(texts.iter().map(|(name, text)| ((*name).to_owned(), text.as_bytes().to_vec())).collect())
    }

    pub fn get(&self, name: &str) -> Option<&[u8]> {
        self.0.get(name).map(Vec::as_slice)
    }

    pub fn insert(&mut self, name: &str, bytes: Vec<u8>) {
        self.0.insert(name.to_owned(), bytes);
    }
}
