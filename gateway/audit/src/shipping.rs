//! Reading a live trail out in chunks, for a copy that is kept elsewhere.

use std::io::{BufRead, BufReader, Read};
use std::ops::ControlFlow;
use std::sync::Arc;

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::anchor::{Checker, Purpose, archived_through};
use crate::block::Blocks;
use crate::chain::{self, Tip};
use crate::error::At;
use crate::layout::read_hex;
use crate::segment::{self, Segment};
use crate::stored::Stamped;
use crate::{Error, Layout, Trail};

/// Which records a copy holds.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Shipped {
    pub trail_id: String,
    pub last_seq: u64,
    /// Why the trail stopped being what this is a copy of, if it has.
    pub parted: Option<String>,
    pub public_key: String,
    /// The `seq` and hash of the record before its first.
    pub after: (u64, String),
    /// Any records before its first were written before this.
    #[serde(default)]
    pub begins_at: Time,
    pub last_hash: String,
    pub last_time: Time,
    /// Its replica has neither stopped cleanly nor been heard to be up to date since this.
    #[serde(skip)]
    pub silent_since: Option<Time>,
    /// Once all of it is indexed.
    #[serde(skip)]
    pub(crate) blocks: Option<Arc<dyn Blocks>>,
}

pub enum Next {
    Nothing,
    Chunk {
        records: String,
        shipped: Shipped,
        last_time: Time,
    },
    /// `resume` is an empty copy that takes up with the first record that the old one lacks.
    Parted {
        why: String,
        resume: Shipped,
    },
}

/// Remembers its place between chunks.
#[derive(Default)]
pub struct Follower(Option<Place>);

/// Just past a record.
struct Place {
    tip: Tip,
    segment: Segment,
    offset: u64,
    /// Kept only for a closed segment. In the open one, what lies past the last sync may yet be replaced.
    reader: Option<BufReader<Box<dyn Read + Send>>>,
}

const CHUNK_BYTES: usize = 1 << 20;

impl Shipped {
    pub fn none_of(layout: &Layout, trail: &Trail) -> Result<Self, Error> {
        let key = read_hex(&layout.public_key())?;
        let start = Checker::from(key)
            .read(&layout.start(), Purpose::Start)?
            .map(|start| start.tip)
            .unwrap_or_default();
        Ok(Self::empty(trail.id(), &hex::encode(key)).emptied_after(start))
    }

    pub fn empty(trail_id: &str, public_key: &str) -> Self {
        Self {
            trail_id: trail_id.to_owned(),
            public_key: public_key.to_owned(),
            last_seq: 0,
            parted: None,
            after: (0, String::new()),
            begins_at: Time::default(),
            last_hash: String::new(),
            last_time: Time::default(),
            silent_since: None,
            blocks: None,
        }
    }

    pub(crate) fn start(&self) -> Tip {
        Tip { seq: self.after.0, hash: chain::from_hex(self.after.1.as_bytes()).unwrap_or_default() }
    }

    pub(crate) fn end(&self) -> Tip {
        Tip { seq: self.last_seq, hash: chain::from_hex(self.last_hash.as_bytes()).unwrap_or_default() }
    }

    /// Whether these files still have the last record that was shipped, or have archived it.
    pub(crate) fn is_within(&self, layout: &Layout) -> Result<bool, Error> {
        Ok(self.last_seq < archived_through(layout) || Place::past(layout, self.end())?.is_some())
    }

    pub(crate) fn emptied_after(self, tip: Tip) -> Self {
        let last_hash = hex::encode(tip.hash);
        Self { after: (tip.seq, last_hash.clone()), last_seq: tip.seq, last_hash, parted: None, ..self }
    }
}

impl Follower {
    /// Only what is safely on disk.
    pub fn next_chunk(&mut self, layout: &Layout, trail: &Trail, shipped: &Shipped) -> Result<Next, Error> {
        let durable = trail.durable_seq();
        let remembered = self.0.take().filter(|place| place.tip == shipped.end());
        let place = match remembered {
            Some(place) => Some(place),
            None => Place::past(layout, shipped.end())?,
        };
        let Some(mut place) = place else {
            let why = format!(
                "record {} was shipped, but the gateway's own trail no longer has it",
                shipped.last_seq
            );
            return Ok(Next::Parted { why, resume: first_later_than(layout, trail, shipped.last_time)? });
        };
        let (mut records, mut last_time) = (Vec::new(), shipped.last_time);
        while place.tip.seq < durable && records.len() < CHUNK_BYTES {
            let next =
                Segment::list(layout)?.into_iter().find(|each| each.first_seq > place.segment.first_seq);
            let is_at_end = place.read(&mut records, durable, &mut last_time)?;
            match next {
                Some(segment) if is_at_end => place = Place { segment, offset: 0, reader: None, ..place },
                Some(_) => {}
                None => {
                    place.reader = None;
                    break;
                }
            }
        }
        let shipped = Shipped {
            last_seq: place.tip.seq,
            last_hash: hex::encode(place.tip.hash),
            last_time,
            ..shipped.clone()
        };
        self.0 = Some(place);
        // Only damage is not text, and it fails to verify either way.
        let records = String::from_utf8_lossy(&records).replace('\0', " ");
        Ok(if records.is_empty() { Next::Nothing } else { Next::Chunk { records, shipped, last_time } })
    }
}

impl Place {
    fn past(layout: &Layout, tip: Tip) -> Result<Option<Self>, Error> {
        let segments = Segment::list(layout)?;
        let at = |segment: Segment, offset: u64| Self { tip, segment, offset, reader: None };
        if tip.seq == archived_through(layout) {
            return Ok(segments.into_iter().next().map(|segment| at(segment, 0)));
        }
        let Some(segment) = segments.into_iter().rfind(|segment| segment.first_seq <= tip.seq) else {
            return Ok(None);
        };
        // Only damage could lead the short cut astray.
        for mut offset in [segment.offset_near(tip.seq), 0] {
            let found = segment::each_line(segment.open_at(offset)?, &segment.path(), |line| {
                offset += line.bytes.len() as u64 + 1;
                let is_it = Stamped::of(line.bytes).is_some_and(|record| record.tip == tip);
                if is_it { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            })?;
            if found.is_break() {
                return Ok(Some(at(segment, offset)));
            }
        }
        Ok(None)
    }

    /// Adds whole lines to `records`, and says whether it stopped for want of more in this segment.
    fn read(&mut self, records: &mut Vec<u8>, durable: u64, last_time: &mut Time) -> Result<bool, Error> {
        let mut reader =
            self.reader.take().map_or_else(|| self.segment.open_at(self.offset).map(BufReader::new), Ok)?;
        let (mut line, mut tip_time) = (Vec::new(), None);
        let mut is_at_end = false;
        while self.tip.seq < durable && records.len() < CHUNK_BYTES && !is_at_end {
            line.clear();
            reader.read_until(b'\n', &mut line).at(&self.segment.plain)?;
            let whole = line.strip_suffix(b"\n");
            is_at_end = whole.is_none();
            if let Some(whole) = whole {
                if let Some(record) = Stamped::of(whole) {
                    self.tip = record.tip;
                    tip_time = Some(record.time.to_owned());
                }
                records.extend_from_slice(&line);
                self.offset += line.len() as u64;
            }
        }
        *last_time = tip_time.and_then(|time| time.parse().ok()).unwrap_or(*last_time);
        self.reader = Some(reader);
        Ok(is_at_end)
    }
}

/// An empty copy that starts with the first record written after `time`.
fn first_later_than(layout: &Layout, trail: &Trail, time: Time) -> Result<Shipped, Error> {
    let empty = Shipped::none_of(layout, trail)?;
    let (time, mut before) = (time.to_string(), empty.start());
    for segment in Segment::list(layout)? {
        let flow = segment.each_line(|line| match Stamped::of(line.bytes) {
            Some(record) if record.time > time.as_str() => ControlFlow::Break(()),
            record => {
                before = record.map_or(before, |record| record.tip);
                ControlFlow::Continue(())
            }
        })?;
        if flow.is_break() {
            break;
        }
    }
    Ok(empty.emptied_after(before))
}
