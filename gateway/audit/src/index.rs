//! Closed segments: compressed as small independent zstd frames, with an index that says which
//! frames name a user or patient, so that a search unpacks only those.
//!
//! An index is little-endian 64-bit words: a mark, the earliest and latest time, the number of
//! frames, where each frame ends, and then sorted entries of a 40-bit key above a 24-bit frame.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;
use std::os::unix::fs::FileExt;

use foldhash::HashMap;
use nrd_clock::Time;
use serde::Deserialize;
use sha2::{Digest, Sha256};

use crate::error::At;
use crate::segment::Segment;
use crate::stored::Text;
use crate::{Error, layout};

const MARK: u64 = u64::from_le_bytes(*b"NRDIDX01");
const HEADER_WORDS: u64 = 4;
const FRAME_BITS: u32 = 24;
const FRAME_BYTES: usize = 32 << 10;
/// Frames that every search reads: the header's, and those with half of a call and its outcome.
const ALWAYS: u64 = 0;

pub(crate) fn key(field: &str, value: &str) -> u64 {
    let hash: [u8; 32] =
        Sha256::new().chain_update(field).chain_update([0]).chain_update(value).finalize().into();
    hash.first_chunk().map_or(0, |word| u64::from_le_bytes(*word)) >> FRAME_BITS
}

/// Replaces a closed plain segment with its compressed form and index.
pub(crate) fn compress(segment: &Segment, stop: &dyn Fn() -> bool) -> Result<(), Error> {
    let path = segment.compressed();
    layout::replace(&path, |file| {
        let mut out = BufWriter::with_capacity(1 << 20, file);
        let mut compressor = zstd::bulk::Compressor::new(1).at(&path)?;
        let (mut builder, mut frame, mut ends) = (Builder::default(), Vec::new(), Vec::new());
        let mut close_frame = |frame: &mut Vec<u8>, ends: &mut Vec<u64>| -> io::Result<()> {
            if stop() {
                return Err(io::ErrorKind::Interrupted.into());
            }
            let packed = compressor.compress(frame)?;
            frame.clear();
            ends.push(ends.last().unwrap_or(&0) + packed.len() as u64);
            out.write_all(&packed)
        };
        let flow = segment.each_line(|line| {
            builder.add(line.bytes, ends.len() as u64);
            frame.extend_from_slice(line.bytes);
            frame.extend((!line.torn).then_some(b'\n'));
            let closed = if frame.len() >= FRAME_BYTES { close_frame(&mut frame, &mut ends) } else { Ok(()) };
            closed.map_or_else(ControlFlow::Break, ControlFlow::Continue)
        })?;
        flow.break_value().map_or_else(|| close_frame(&mut frame, &mut ends), Err).at(&path)?;
        out.flush().at(&path)?;
        layout::write_whole(&segment.index(), &builder.finish(&ends))
    })?;
    fs::remove_file(&segment.plain).at(&segment.plain)
}

pub(crate) struct Index {
    file: File,
    data: File,
    words: u64,
    frames: u64,
    pub(crate) earliest: Time,
    pub(crate) latest: Time,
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
        let frames = frames.filter(|frames| *frames <= words - HEADER_WORDS)?;
        let data = File::open(segment.compressed()).ok()?;
        (mark? == MARK).then_some(Self {
            file,
            data,
            words,
            frames,
            earliest: time(earliest?),
            latest: time(latest?),
        })
    }

    /// The frames that a search for `key` must read; with no key, those that every search must.
    pub(crate) fn frames_for(&self, key: Option<u64>) -> io::Result<BTreeSet<u64>> {
        let mut frames = BTreeSet::new();
        for key in key.into_iter().chain([ALWAYS]) {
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

    /// Calls `visit` with the text of each frame.
    pub(crate) fn unpack<B>(
        &self,
        frames: impl IntoIterator<Item = u64>,
        mut visit: impl FnMut(&[u8]) -> ControlFlow<B>,
    ) -> io::Result<ControlFlow<B>> {
        let mut decompressor = zstd::bulk::Decompressor::new()?;
        let length = self.data.metadata()?.len();
        let (mut packed, mut text) = (Vec::new(), Vec::new());
        for frame in frames {
            let start = if frame == 0 { 0 } else { word(&self.file, HEADER_WORDS + frame - 1)? };
            let end = word(&self.file, HEADER_WORDS + frame)?.min(length);
            packed.resize(end.saturating_sub(start) as usize, 0);
            self.data.read_exact_at(&mut packed, start)?;
            let size = zstd::zstd_safe::get_frame_content_size(&packed)
                .ok()
                .flatten()
                .filter(|size| *size < 1 << 30);
            text.clear();
            text.reserve(size.ok_or_else(|| io::Error::other("a compressed frame is damaged"))? as usize);
            decompressor.decompress_to_buffer(&packed, &mut text)?;
            if let ControlFlow::Break(done) = visit(&text) {
                return Ok(ControlFlow::Break(done));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The chain does not cover an index, and an edited one could hide calls from a search.
    pub(crate) fn is_true_to(&self, segment: &Segment) -> io::Result<bool> {
        let ends: Vec<u64> =
            (0..self.frames).map(|frame| word(&self.file, HEADER_WORDS + frame)).collect::<Result<_, _>>()?;
        let (mut builder, mut frame) = (Builder::default(), 0);
        let _: ControlFlow<()> = self.unpack(0..self.frames, |text| {
            text.split(|byte| *byte == b'\n').for_each(|line| builder.add(line, frame));
            frame += 1;
            ControlFlow::Continue(())
        })?;
        Ok(ends.last() == Some(&self.data.metadata()?.len())
            && builder.finish(&ends) == fs::read(segment.index())?)
    }
}

fn word(file: &File, at: u64) -> io::Result<u64> {
    let mut bytes = [0; 8];
    file.read_exact_at(&mut bytes, at.saturating_mul(8)).map(|()| u64::from_le_bytes(bytes))
}

#[derive(Default)]
struct Builder {
    entries: Vec<u64>,
    /// By `seq`.
    waiting: HashMap<u64, Waiting>,
    times: Option<Span>,
}

/// A permitted call whose outcome has not been seen.
struct Waiting {
    frame: u64,
    keys: Vec<u64>,
}

#[derive(Default)]
struct Span {
    earliest: String,
    latest: String,
}

#[derive(Deserialize)]
struct Indexed<'a> {
    seq: u64,
    time: &'a str,
    kind: &'a str,
    call: Option<u64>,
    status: Option<u16>,
    #[serde(default)]
    interim: bool,
    #[serde(borrow)]
    user: Option<Text<'a>>,
    #[serde(borrow, default)]
    patients: Vec<Text<'a>>,
}

impl Builder {
    fn add(&mut self, line: &[u8], frame: u64) {
        let Ok(record) = serde_json::from_slice::<Indexed<'_>>(line) else {
            // So that a search comes upon the damage and says so.
            return self.post((!line.is_empty()).then_some(ALWAYS), frame);
        };
        let Span { earliest, latest } = self
            .times
            .get_or_insert_with(|| Span { earliest: record.time.to_owned(), latest: record.time.to_owned() });
        if record.time < earliest.as_str() {
            record.time.clone_into(earliest);
        } else if record.time > latest.as_str() {
            record.time.clone_into(latest);
        }
        let patients = record.patients.iter().map(|patient| key("patient", patient));
        let keys: Vec<u64> = record.user.iter().map(|user| key("user", user)).chain(patients).collect();
        self.post(keys.iter().copied(), frame);
        match (record.kind, record.call.and_then(|call| self.waiting.remove(&call))) {
            ("call", _) if record.status.is_none() => {
                drop(self.waiting.insert(record.seq, Waiting { frame, keys }))
            }
            ("outcome", Some(mut call)) => {
                if call.frame != frame {
                    self.post(call.keys.iter().copied(), frame);
                    self.post(keys.iter().copied(), call.frame);
                }
                if let Some(seq) = record.call.filter(|_| record.interim) {
                    call.keys.extend(keys);
                    self.waiting.insert(seq, call);
                }
            }
            ("outcome", None) | ("segment" | "start", _) => self.post([ALWAYS], frame),
            _ => {}
        }
    }

    fn post(&mut self, keys: impl IntoIterator<Item = u64>, frame: u64) {
        self.entries.extend(keys.into_iter().map(|key| key << FRAME_BITS | frame));
    }

    fn finish(mut self, ends: &[u64]) -> Vec<u8> {
        self.entries.extend(self.waiting.values().map(|call| ALWAYS << FRAME_BITS | call.frame));
        self.entries.sort_unstable();
        self.entries.dedup();
        let Span { earliest, latest } = self.times.unwrap_or_default();
        let millis = |time: &str, unknown: i64| time.parse().map_or(unknown, Time::millis).cast_unsigned();
        let header = [MARK, millis(&earliest, i64::MIN), millis(&latest, i64::MAX), ends.len() as u64];
        header.iter().chain(ends).chain(&self.entries).flat_map(|word| word.to_le_bytes()).collect()
    }
}
