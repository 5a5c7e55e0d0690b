//! Segment files, plain or compressed, named by the `seq` of their first record.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use nrd_clock::Time;

use crate::anchor::archived_through;
use crate::error::At;
use crate::stored::Opening;
use crate::{Error, Layout};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Segment {
    pub(crate) first_seq: u64,
    pub(crate) plain: PathBuf,
}

pub(crate) struct Line<'a> {
    /// Without its line feed.
    pub(crate) bytes: &'a [u8],
    /// The file ends within this line.
    pub(crate) torn: bool,
}

/// No record comes near this; a longer line is read as several, none of which will verify.
const LONGEST_LINE: u64 = 256 << 20;

impl Segment {
    pub(crate) fn starting_at(layout: &Layout, first_seq: u64) -> Self {
        Self { first_seq, plain: layout.segments().join(format!("{first_seq:016}.jsonl")) }
    }

    /// In order, and without any that an archive was in the middle of removing.
    pub(crate) fn list(layout: &Layout) -> Result<Vec<Self>, Error> {
        let dir = layout.segments();
        let mut firsts = BTreeSet::new();
        for entry in fs::read_dir(&dir).at(&dir)? {
            let name = entry.at(&dir)?.file_name();
            let digits = name.to_str().and_then(|name| name.trim_end_matches(".zst").strip_suffix(".jsonl"));
            let digits = digits.filter(|digits| digits.len() == 16);
            firsts.extend(digits.and_then(|digits| digits.parse::<u64>().ok()));
        }
        let live = firsts.split_off(&archived_through(layout).saturating_add(1));
        Ok(live.into_iter().map(|first| Self::starting_at(layout, first)).collect())
    }

    pub(crate) fn name(&self) -> String {
        self.plain.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    pub(crate) fn compressed(&self) -> PathBuf {
        self.plain.with_added_extension("zst")
    }

    pub(crate) fn index(&self) -> PathBuf {
        self.plain.with_extension("idx")
    }

    /// The file that holds it now.
    pub(crate) fn path(&self) -> PathBuf {
        if self.plain.exists() { self.plain.clone() } else { self.compressed() }
    }

    /// The plain file is removed only after the compressed one is whole, so trying them in this
    /// order always finds one.
    pub(crate) fn open(&self) -> Result<Box<dyn Read + Send>, Error> {
        match File::open(&self.plain) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                let path = self.compressed();
                Ok(Box::new(File::open(&path).and_then(zstd::Decoder::new).at(&path)?))
            }
            plain => Ok(Box::new(plain.at(&self.plain)?)),
        }
    }

    /// From this many bytes into its text.
    pub(crate) fn open_at(&self, offset: u64) -> Result<Box<dyn Read + Send>, Error> {
        if let Ok(mut plain) = File::open(&self.plain) {
            plain.seek(SeekFrom::Start(offset)).at(&self.plain)?;
            return Ok(Box::new(plain));
        }
        let mut unpacked = self.open()?;
        io::copy(&mut unpacked.by_ref().take(offset), &mut io::sink()).at(&self.compressed())?;
        Ok(unpacked)
    }

    /// Where a line starts that is a little before this record, found by halving. 0 if it is compressed.
    pub(crate) fn offset_near(&self, seq: u64) -> u64 {
        let Ok(mut file) = File::open(&self.plain).map(BufReader::new) else { return 0 };
        let (mut low, mut high) = (0, file.get_ref().metadata().map_or(0, |about| about.len()));
        while high.saturating_sub(low) > 64 << 10 {
            let (middle, mut line) = (low.midpoint(high), Vec::new());
            let skipped = file.seek(SeekFrom::Start(middle)).and_then(|_| file.skip_until(b'\n'));
            let Ok(skipped) = skipped.and_then(|skipped| file.read_until(b'\n', &mut line).map(|_| skipped))
            else {
                break;
            };
            if Opening::of(&line).is_some_and(|opening| opening.seq <= seq) {
                low = middle + skipped as u64;
            } else {
                high = middle;
            }
        }
        low
    }

    /// When its first record was written.
    pub(crate) fn begun_at(&self) -> Option<Time> {
        let first = self.each_line(|line| {
            ControlFlow::Break(Opening::of(line.bytes).map(|opening| opening.time.parse()))
        });
        first.ok()?.break_value()??.ok()
    }

    pub(crate) fn each_line<B>(
        &self,
        visit: impl FnMut(Line<'_>) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        each_line(self.open()?, &self.path(), visit)
    }
}

pub(crate) fn each_line<B>(
    source: impl Read,
    path: &Path,
    mut visit: impl FnMut(Line<'_>) -> ControlFlow<B>,
) -> Result<ControlFlow<B>, Error> {
    let mut reader = BufReader::with_capacity(256 << 10, source);
    let mut line = Vec::new();
    loop {
        line.clear();
        if reader.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).at(path)? == 0 {
            return Ok(ControlFlow::Continue(()));
        }
        let whole = line.strip_suffix(b"\n");
        let flow = visit(Line { bytes: whole.unwrap_or(&line), torn: whole.is_none() });
        // Reading on would take the rest of a record that is being written for a line of its own.
        if flow.is_break() || (whole.is_none() && (line.len() as u64) < LONGEST_LINE) {
            return Ok(flow);
        }
    }
}

/// The whole lines of some text, without their line feeds.
pub(crate) fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut start = 0;
    memchr::memchr_iter(b'\n', text)
        .filter_map(move |end| text.get(std::mem::replace(&mut start, end + 1)..end))
}
