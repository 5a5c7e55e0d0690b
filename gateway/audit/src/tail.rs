//! The bytes of the last segment from where its chain breaks off. A disk keeps unsynced blocks in any
//! order, so a power cut can leave zeros or stale bytes there, with whole records after them.

use std::collections::HashMap;

use memchr::memmem;
use serde::de::IgnoredAny;

use crate::chain::Tip;
use crate::record::Own;
use crate::segment::Segment;
use crate::stored::Stamped;

pub(crate) struct Tail {
    pub(crate) segment: Segment,
    pub(crate) offset: u64,
    /// The last record before it.
    pub(crate) after: Tip,
    pub(crate) bytes: Vec<u8>,
}

/// A longer tail takes several `repair` records, so that no line grows too long to read back.
const BYTES_A_REPAIR: usize = 1 << 20;
/// These say something of their own place in the chain, which would not be true of another.
const TIED_TO_THEIR_PLACE: [&str; 4] = ["segment", "checkpoint", "start", "stop"];

impl Tail {
    /// What shows that this is not, or not only, the work of a crash.
    pub(crate) fn sign_of_damage(&self) -> Option<&'static str> {
        // A checkpoint signs the record before it, so one that comes first covers nothing that is lost.
        let covers = |record: Stamped<'_>| record.kind == "checkpoint" && record.tip.seq - 1 > self.after.seq;
        if self.records().any(covers) {
            return Some("a later checkpoint covers it");
        }
        (self.is_edited() || self.is_edited_further_on())
            .then_some("a record there was changed, removed or moved")
    }

    pub(crate) fn is_part_of_one_record(&self) -> bool {
        !self.bytes.contains(&b'\n') && self.records().next().is_none()
    }

    /// Writes every byte into `repair` records, and then each record that is still whole once more. The
    /// head lags the disk, so these may be of calls that were forwarded, and a search must find them.
    pub(crate) fn rewrite(&self, tip: &mut Tip, out: &mut Vec<u8>, now: &str) {
        let file = self.segment.name();
        let offsets = (self.offset..).step_by(BYTES_A_REPAIR);
        for (piece, offset) in self.bytes.chunks(BYTES_A_REPAIR).zip(offsets) {
            let repair =
                Own::Repair { file: &file, offset, torn_bytes: piece.len(), torn_hex: hex::encode(piece) };
            tip.extend(out, now, &repair.to_json());
        }
        let mut renumbered = HashMap::new();
        for record in self.salvageable() {
            let Some(object) = self.salvaged(&record, &renumbered) else { continue };
            tip.extend(out, record.time, object.as_bytes());
            renumbered.insert(record.tip.seq, tip.seq);
        }
    }

    /// A hole does not leave every line whole. Where it joins the start of one record to the end of a
    /// later one, the numbers jump after that line.
    fn is_edited(&self) -> bool {
        let mut lines = self.bytes.split_inclusive(|byte| *byte == b'\n');
        let first = lines.next().and_then(|line| whole_record(line.strip_suffix(b"\n")?));
        let Some(first) = first.filter(|first| first.tip.seq > self.after.seq) else { return false };
        let follows = |line: &[u8]| {
            Stamped::of(line.trim_ascii_end()).is_some_and(|next| next.is_numbered_after(first.tip))
        };
        !first.is_numbered_after(self.after) || lines.next().is_none_or(follows)
    }

    /// A record that its neighbours' numbers show to be no join of two, and that does not hash as it did.
    fn is_edited_further_on(&self) -> bool {
        let records: Vec<Stamped<'_>> = self.records().collect();
        records.windows(3).any(|three| match three {
            [before, record, after] => {
                record.is_numbered_after(before.tip)
                    && !record.is_linked_to(before.tip)
                    && after.is_numbered_after(record.tip)
            }
            _ => false,
        })
    }

    /// Leaves out stale records, which an earlier file left in a block that this one was given.
    fn records(&self) -> impl Iterator<Item = Stamped<'_>> {
        let lines = self.bytes.split(|byte| *byte == b'\n');
        lines.filter_map(record_ending).filter(|record| record.tip.seq > self.after.seq)
    }

    /// The first record after a hole cannot be checked, as the hash before it is lost. The others are.
    fn salvageable(&self) -> impl Iterator<Item = Stamped<'_>> {
        let mut previous = self.after;
        self.records().filter(move |record| {
            let is_changed = record.is_numbered_after(previous) && !record.is_linked_to(previous);
            previous = record.tip;
            !is_changed && !TIED_TO_THEIR_PLACE.contains(&record.kind)
        })
    }

    /// The record's members as an object, marked with the `seq` that it had.
    fn salvaged(&self, record: &Stamped<'_>, renumbered: &HashMap<u64, u64>) -> Option<String> {
        const OUTCOME: &str = r#""kind":"outcome","call":"#;
        let (members, was) = (record.members()?, record.tip.seq);
        let Some(rest) = members.strip_prefix(OUTCOME) else {
            return Some(format!(r#"{{{members},"salvaged_from":{was}}}"#));
        };
        let (digits, rest) = rest.split_at(rest.find(',').unwrap_or(rest.len()));
        let call: u64 = digits.parse().ok()?;
        // The number of a call that was lost now belongs to another record, and 0 to none.
        let call = if call <= self.after.seq { call } else { renumbered.get(&call).copied().unwrap_or(0) };
        Some(format!(r#"{{{OUTCOME}{call}{rest},"salvaged_from":{was}}}"#))
    }
}

/// The record with which a line ends: a hole may have taken the line feed before it.
fn record_ending(line: &[u8]) -> Option<Stamped<'_>> {
    whole_record(line).or_else(|| whole_record(line.get(memmem::rfind(line, b"{\"seq\":")?..)?))
}

fn whole_record(line: &[u8]) -> Option<Stamped<'_>> {
    let record = Stamped::of(line)?;
    let text = str::from_utf8(line).ok()?;
    serde_json::from_str::<IgnoredAny>(text).is_ok().then_some(record)
}

#[cfg(test)]
mod tests;
