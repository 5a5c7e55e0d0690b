//! Closed segments: compressed as small independent zstd frames, with an index that says which
//! frames have each key, so that a search unpacks only those.
//!
//! An index is little-endian 64-bit words: a mark, the earliest and latest time, the number of
//! frames, where each frame ends, and then sorted entries of a 40-bit key above a 24-bit frame.

mod build;

use std::collections::BTreeSet;
use std::fs::File;
use std::io;
use std::ops::ControlFlow;
use std::os::unix::fs::FileExt;

use nrd_clock::Time;

pub(crate) use self::build::{compress, is_false, reindex, upgrade};

use crate::filter::{Lead, Wanted};
use crate::keys::Key;
use crate::segment::Segment;

const HEADER_WORDS: u64 = 4;
const FRAME_BITS: u32 = 24;
/// Frames that every search reads: the header's, and those with half of a call and its outcome.
const ALWAYS: Key = Key(0);

/// They differ only in their keys.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    One,
    Two,
}

pub(crate) struct Index {
    format: Format,
    file: File,
    data: File,
    words: u64,
    frames: u64,
    earliest: Time,
    latest: Time,
}

impl Format {
    fn mark(self) -> u64 {
        u64::from_le_bytes(if self == Self::One { *b"NRDIDX01" } else { *b"NRDIDX02" })
    }

    fn marked(mark: u64) -> Option<Self> {
        [Self::One, Self::Two].into_iter().find(|format| format.mark() == mark)
    }
}

impl Index {
    /// `None` where the segment has no usable index, and must be read whole.
    pub(crate) fn open(segment: &Segment) -> Option<Self> {
        if segment.plain.exists() {
            return None;
        }
        let file = File::open(segment.index()).ok()?;
        let words = file.metadata().ok()?.len() / 8;
        let [mark, earliest, latest, frames] = [0, 1, 2, 3].map(|at| word(&file, at).ok());
        let time = |word: u64| Time::from_millis(word.cast_signed());
        Some(Self {
            format: Format::marked(mark?)?,
            frames: frames.filter(|frames| *frames <= words - HEADER_WORDS)?,
            data: File::open(segment.compressed()).ok()?,
            earliest: time(earliest?),
            latest: time(latest?),
            file,
            words,
        })
    }

    /// The frames that a search must read; `None` for all of them.
    pub(crate) fn frames_for(&self, wanted: &Wanted<'_>) -> Option<io::Result<BTreeSet<u64>>> {
        let filter = wanted.filter;
        if filter.since.is_some_and(|since| self.latest < since)
            || filter.until.is_some_and(|until| self.earliest >= until)
        {
            return Some(self.frames_with(&[ALWAYS]));
        }
        let key = match self.format {
            Format::One => filter.user.as_deref().map(Key::user),
            Format::Two => wanted.lead.as_ref().map(Lead::key),
        };
        Some(self.frames_with(&[ALWAYS, key?]))
    }

    /// Calls `visit` with the text of each frame.
    pub(crate) fn unpack<B>(
        &self,
        frames: impl IntoIterator<Item = u64>,
        mut visit: impl FnMut(&[u8]) -> ControlFlow<B>,
    ) -> io::Result<ControlFlow<B>> {
        let (mut unpacker, mut packed) = (Unpacker::new()?, Vec::new());
        let length = self.data.metadata()?.len();
        for frame in frames {
            let start = if frame == 0 { 0 } else { word(&self.file, HEADER_WORDS + frame - 1)? };
            let end = word(&self.file, HEADER_WORDS + frame)?.min(length);
            packed.resize(end.saturating_sub(start) as usize, 0);
            self.data.read_exact_at(&mut packed, start)?;
            if let ControlFlow::Break(done) = visit(unpacker.text_of(&packed)?) {
                return Ok(ControlFlow::Break(done));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn frames_with(&self, keys: &[Key]) -> io::Result<BTreeSet<u64>> {
        let mut frames = BTreeSet::new();
        for &Key(key) in keys {
            let (mut low, mut high) = (HEADER_WORDS + self.frames, self.words);
            while low < high {
                let middle = low.midpoint(high);
                if word(&self.file, middle)? >> FRAME_BITS < key { low = middle + 1 } else { high = middle }
            }
            for at in low..self.words {
                let entry = word(&self.file, at)?;
                if entry >> FRAME_BITS != key {
                    break;
                }
                frames.insert(entry & ((1 << FRAME_BITS) - 1));
            }
        }
        Ok(frames)
    }
}

/// For frames that state their size.
pub(crate) struct Unpacker {
    decompressor: zstd::bulk::Decompressor<'static>,
    text: Vec<u8>,
}

impl Unpacker {
    pub(crate) fn new() -> io::Result<Self> {
        Ok(Self { decompressor: zstd::bulk::Decompressor::new()?, text: Vec::new() })
    }

    pub(crate) fn text_of(&mut self, frame: &[u8]) -> io::Result<&[u8]> {
        let size =
            zstd::zstd_safe::get_frame_content_size(frame).ok().flatten().filter(|size| *size < 1 << 30);
        self.text.clear();
        self.text.reserve(size.ok_or_else(damaged_frame)? as usize);
        self.decompressor.decompress_to_buffer(frame, &mut self.text)?;
        Ok(&self.text)
    }
}

fn damaged_frame() -> io::Error {
    io::Error::other("a compressed frame is damaged")
}

fn word(file: &File, at: u64) -> io::Result<u64> {
    let mut bytes = [0; 8];
    file.read_exact_at(&mut bytes, at.saturating_mul(8)).map(|()| u64::from_le_bytes(bytes))
}
