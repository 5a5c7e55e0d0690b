//! Copying a trail and its keys while a gateway writes.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use crate::error::At;
use crate::segment::Segment;
use crate::{Error, Layout};

impl Layout {
    /// Gives `take` the name, length and bytes of each key and each file of the trail, in an order that
    /// makes a whole copy while a gateway writes: the head names only what the segments already have.
    pub fn copy_out(
        &self,
        take: &mut impl FnMut(&Path, u64, &mut dyn Read) -> io::Result<()>,
    ) -> Result<(), Error> {
        let mut give = |path: &Path, length: u64, bytes: &mut dyn Read| {
            take(path.strip_prefix(self.root()).unwrap_or(path), length, bytes).at(path)
        };
        let keys =
            fs::read_dir(self.root().join("keys")).into_iter().flatten().flatten().map(|entry| entry.path());
        for path in keys.chain([self.head(), self.start()]).filter(|path| path.is_file()) {
            // The head is overwritten in place, so it is read until it reads the same twice.
            let (mut bytes, mut again) = (fs::read(&path).at(&path)?, fs::read(&path).at(&path)?);
            while bytes != again {
                bytes = std::mem::replace(&mut again, fs::read(&path).at(&path)?);
            }
            give(&path, bytes.len() as u64, &mut bytes.as_slice())?;
        }
        for segment in if self.segments().exists() { Segment::list(self)? } else { Vec::new() } {
            let mut give_file =
                |path: &Path, mut file: File| give(path, file.metadata().at(path)?.len(), &mut file);
            if let Ok(plain) = File::open(&segment.plain) {
                give_file(&segment.plain, plain)?;
                continue;
            }
            give_file(&segment.compressed(), File::open(segment.compressed()).at(&segment.compressed())?)?;
            File::open(segment.index()).map_or(Ok(()), |index| give_file(&segment.index(), index))?;
        }
        Ok(())
    }
}
