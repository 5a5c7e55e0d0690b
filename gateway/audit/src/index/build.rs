//! Making a segment's index, which follows from its records alone.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;

use foldhash::HashMap;
use nrd_clock::Time;

use super::{ALWAYS, FRAME_BITS, Format, Index, Unpacker, damaged_frame};
use crate::error::At;
use crate::keys::{Key, Keyed, Span};
use crate::segment::Segment;
use crate::{Error, Layout, layout};

const FRAME_BYTES: usize = 32 << 10;

/// Makes the index of every compressed segment again. Returns how many were missing, outdated or wrong.
pub(crate) fn reindex(layout: &Layout) -> Result<usize, Error> {
    let mut changed = 0;
    for segment in Segment::list(layout)?.iter().filter(|segment| !segment.plain.exists()) {
        let index = index_of(segment, Format::Two, &|| false).at(&segment.compressed())?;
        if !fs::read(segment.index()).is_ok_and(|old| old == index) {
            layout::write_whole(&segment.index(), &index)?;
            changed += 1;
        }
    }
    Ok(changed)
}

/// Replaces a closed plain segment with its compressed form and index.
pub(crate) fn compress(segment: &Segment, stop: &dyn Fn() -> bool) -> Result<(), Error> {
    let path = segment.compressed();
    layout::replace(&path, |file| {
        let mut out = BufWriter::with_capacity(1 << 20, file);
        let mut compressor = zstd::bulk::Compressor::new(1).at(&path)?;
        let (mut builder, mut frame, mut ends) = (Builder::new(Format::Two), Vec::new(), Vec::new());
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

/// Replaces an index of format 1, which few searches can use.
pub(crate) fn upgrade(segment: &Segment, stop: &dyn Fn() -> bool) -> Result<(), Error> {
    if Index::open(segment).is_none_or(|index| index.format != Format::One) {
        return Ok(());
    }
    layout::write_whole(&segment.index(), &index_of(segment, Format::Two, stop).at(&segment.compressed())?)
}

/// The chain does not cover an index, and an edited one could hide calls from a search.
pub(crate) fn is_false(segment: &Segment) -> bool {
    // Read once, since a gateway may be upgrading it.
    let Some(stored) = Index::open(segment).and_then(|_| fs::read(segment.index()).ok()) else {
        return false;
    };
    let format = stored.first_chunk().and_then(|mark| Format::marked(u64::from_le_bytes(*mark)));
    !format.is_some_and(|format| index_of(segment, format, &|| false).is_ok_and(|index| index == stored))
}

fn index_of(segment: &Segment, format: Format, stop: &dyn Fn() -> bool) -> io::Result<Vec<u8>> {
    let packed = fs::read(segment.compressed())?;
    let (mut builder, mut unpacker, mut ends) = (Builder::new(format), Unpacker::new()?, Vec::new());
    let mut rest = packed.as_slice();
    while !rest.is_empty() {
        if stop() {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let size = zstd::zstd_safe::find_frame_compressed_size(rest).ok();
        let frame = size.and_then(|size| rest.split_off(..size)).ok_or_else(damaged_frame)?;
        unpacker
            .text_of(frame)?
            .split(|byte| *byte == b'\n')
            .for_each(|line| builder.add(line, ends.len() as u64));
        ends.push((packed.len() - rest.len()) as u64);
    }
    Ok(builder.finish(&ends))
}

struct Builder {
    format: Format,
    entries: Vec<u64>,
    /// By `seq`.
    waiting: HashMap<u64, Waiting>,
    times: Span,
}

/// A permitted call whose outcome has not been seen.
struct Waiting {
    frame: u64,
    keys: Vec<Key>,
}

impl Builder {
    fn new(format: Format) -> Self {
        Self { format, entries: Vec::new(), waiting: HashMap::default(), times: Span::default() }
    }

    fn add(&mut self, line: &[u8], frame: u64) {
        let Ok(record) = serde_json::from_slice::<Keyed<'_>>(line) else {
            // So that a search comes upon the damage and says so.
            return self.post((!line.is_empty()).then_some(ALWAYS), frame);
        };
        self.times.include(record.time);
        let keys = if self.format == Format::One { record.keys_of_format_1() } else { record.keys() };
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

    fn post(&mut self, keys: impl IntoIterator<Item = Key>, frame: u64) {
        self.entries.extend(keys.into_iter().map(|Key(key)| key << FRAME_BITS | frame));
    }

    fn finish(mut self, ends: &[u64]) -> Vec<u8> {
        self.entries.extend(self.waiting.values().map(|call| ALWAYS.0 << FRAME_BITS | call.frame));
        self.entries.sort_unstable();
        self.entries.dedup();
        let millis = |time: Option<Time>, unknown: i64| time.map_or(unknown, Time::millis).cast_unsigned();
        let (earliest, latest) =
            (millis(self.times.earliest(), i64::MIN), millis(self.times.latest(), i64::MAX));
        let header = [self.format.mark(), earliest, latest, ends.len() as u64];
        header.iter().chain(ends).chain(&self.entries).flat_map(|word| word.to_le_bytes()).collect()
    }
}
