//! A shipped trail is kept as blocks: runs of its records, compressed, each with an entry in an index.
//! The entry follows from the block's own bytes, so it can be checked and made again.

use std::io;

use nrd_clock::Time;

use crate::index::Unpacker;
use crate::keys::{Key, Keyed, Span};
use crate::segment::lines;
use crate::stored::Opening;

pub struct Block {
    /// One zstd frame of whole lines, as they were written.
    pub packed: Vec<u8>,
    pub entry: Entry,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Entry {
    /// Sorted, and each once.
    pub keys: Vec<i32>,
    pub earliest: Time,
    pub latest: Time,
}

/// Where a block is. Positions rise along a copy.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Address {
    pub position: i64,
    /// The start of the week that it is filed under.
    pub week: Time,
}

/// Which blocks are wanted. To be given more does no harm.
#[derive(Debug, Clone, Default)]
pub struct Lookup {
    /// If it is empty, whatever their keys.
    pub any_of: Vec<i32>,
    /// Leaves out those with no record in the period.
    pub since: Option<Time>,
    pub until: Option<Time>,
    /// Leaves out those that are filed under a later week.
    pub last_week: Option<Time>,
    /// A position.
    pub after: i64,
}

/// The blocks of one copy.
pub trait Blocks: std::fmt::Debug + Send + Sync {
    /// The first [`MOST_FOUND`], in order.
    fn find(&self, lookup: &Lookup) -> io::Result<Vec<Address>>;

    /// In the same order, and all of them or an error.
    fn fetch(&self, addresses: &[Address]) -> io::Result<Vec<Block>>;
}

pub const MOST_FOUND: usize = 20_000;
/// Large enough to compress well, and small enough to unpack for one call.
const BLOCK_BYTES: usize = 64 << 10;
/// Calls whose `seq` differ only in these last bits share a key, by which each leads to its outcome and back.
const NEIGHBOUR_BITS: u32 = 6;

impl Block {
    pub fn of(records: &[u8]) -> io::Result<Self> {
        Ok(Self { packed: zstd::bulk::compress(records, 3)?, entry: Entry::of(records) })
    }

    /// The same bytes, with their entry made again. Damage is kept, for `verify` to find.
    pub fn from_packed(packed: Vec<u8>) -> Self {
        Self { entry: Entry::of(&Self::unpack(&packed).unwrap_or_else(|_| b"\n".into())), packed }
    }

    pub fn unpack(packed: &[u8]) -> io::Result<Vec<u8>> {
        Unpacker::new()?.text_of(packed).map(<[u8]>::to_vec)
    }

    /// Cut at the ends of lines.
    pub fn all_of(mut records: &[u8]) -> io::Result<Vec<Self>> {
        let mut blocks = Vec::new();
        while !records.is_empty() {
            let overhang = records.get(BLOCK_BYTES..).and_then(|rest| memchr::memchr(b'\n', rest));
            let (first, rest) =
                records.split_at(overhang.map_or(records.len(), |more| BLOCK_BYTES + more + 1));
            blocks.push(Self::of(first)?);
            records = rest;
        }
        Ok(blocks)
    }
}

impl Entry {
    pub(crate) fn of(records: &[u8]) -> Self {
        let (mut keys, mut times, mut last_group) = (Vec::new(), Span::default(), None);
        for line in lines(records) {
            let Ok(record) = serde_json::from_slice::<Keyed<'_>>(line) else {
                keys.push(damage_key());
                continue;
            };
            times.include(record.time);
            keys.extend(record.keys().into_iter().map(short));
            let call = if record.kind == "call" { Some(record.seq) } else { record.call };
            if let Some(seq) = call.filter(|seq| last_group != Some(seq >> NEIGHBOUR_BITS)) {
                last_group = Some(seq >> NEIGHBOUR_BITS);
                keys.push(call_key(seq));
            }
        }
        keys.sort_unstable();
        keys.dedup();
        Self {
            keys,
            earliest: times.earliest().unwrap_or_default(),
            latest: times.latest().unwrap_or_default(),
        }
    }

    /// The earliest week that its block may be filed under.
    pub fn week(&self) -> Time {
        week_of(self.latest)
    }
}

/// Midnight UTC on the Monday.
pub fn week_of(time: Time) -> Time {
    // The epoch was a Thursday.
    let days = time.seconds().div_euclid(86_400);
    Time::default().plus_days(days - (days + 3).rem_euclid(7))
}

/// Whether these records end as those of a gateway that stopped cleanly do.
pub fn ends_with_stop(records: &[u8]) -> bool {
    let mut last = records.trim_ascii_end().rsplit(|byte| *byte == b'\n').take(2);
    last.any(|line| Opening::of(line).is_some_and(|opening| opening.kind == "stop"))
}

/// Every block that a lookup finds, a few at a time.
pub(crate) fn pages(
    blocks: &dyn Blocks,
    mut lookup: Lookup,
) -> impl Iterator<Item = io::Result<Vec<Address>>> {
    const AT_ONCE: usize = 32;
    let (mut found, mut is_all) = (Vec::new().into_iter(), false);
    std::iter::from_fn(move || {
        if found.len() == 0 && !is_all {
            is_all = true;
            let more = match blocks.find(&lookup) {
                Ok(more) => more,
                Err(error) => return Some(Err(error)),
            };
            is_all = more.len() < MOST_FOUND;
            lookup.after = more.last()?.position;
            found = more.into_iter();
        }
        (found.len() > 0).then(|| Ok(found.by_ref().take(AT_ONCE).collect()))
    })
}

pub(crate) fn short(Key(key): Key) -> i32 {
    (key as u32).cast_signed()
}

/// Of every block with that call, or an outcome of it.
pub(crate) fn call_key(seq: u64) -> i32 {
    short(Key::of("calls", itoa::Buffer::new().format(seq >> NEIGHBOUR_BITS)))
}

/// Of a block with a line that cannot be read, so that a search comes upon it and says so.
pub(crate) fn damage_key() -> i32 {
    short(Key::of("damage", ""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_week_starts_on_monday() {
        for (time, monday) in [
            ("2026-03-01T23:59:59.999Z", "2026-02-23"),
            ("2026-03-02T00:00:00Z", "2026-03-02"),
            ("1970-01-01T00:00:00Z", "1969-12-29"),
        ] {
            assert_eq!(week_of(time.parse().unwrap()), monday.parse().unwrap());
        }
    }

    #[test]
    fn blocks_hold_every_byte_and_end_with_a_line() {
        let records = format!("{}{}\nlast\n", "some line\n".repeat(20_000), "long".repeat(50_000));
        let blocks = Block::all_of(records.as_bytes()).unwrap();
        let texts: Vec<Vec<u8>> = blocks.iter().map(|block| Block::unpack(&block.packed).unwrap()).collect();
        assert!(texts.len() > 3 && texts.iter().all(|text| text.ends_with(b"\n")));
        assert_eq!(texts.concat(), records.as_bytes());
    }
}
