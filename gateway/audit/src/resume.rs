//! Finding where the chain left off. Damage is recorded and never papered over: the gateway goes on
//! serving, and `audit verify` goes on failing at the damaged place.

use std::fs::OpenOptions;
use std::ops::ControlFlow;

use crate::anchor::{Purpose, Signer};
use crate::chain::Tip;
use crate::error::At;
use crate::record::Own;
use crate::segment::Segment;
use crate::stored::{Opening, SegmentHeader, Stamped};
use crate::{Error, Layout};

pub(crate) struct Resumed {
    pub(crate) trail_id: String,
    pub(crate) tip: Tip,
    pub(crate) signed_through: u64,
    /// The segment to append to, and when it was begun. `None` to begin another.
    pub(crate) segment: Option<(Segment, nrd_clock::Time)>,
    /// To be written before anything else.
    pub(crate) records: Vec<Own<'static>>,
}

/// What the end of a segment holds.
#[derive(Default)]
struct Ending {
    header: Option<(SegmentHeader, nrd_clock::Time)>,
    tip: Option<Tip>,
    /// Whether the record that the head names is in it, unchanged.
    holds_head: bool,
    whole_bytes: u64,
    torn: Vec<u8>,
}

/// A torn record is kept, in its repair record, up to this length.
const MOST_TORN_BYTES_KEPT: usize = 64 << 10;

/// `is_first` says that the trail's key has only now been made.
pub(crate) fn resume(layout: &Layout, signer: &Signer, is_first: bool) -> Result<Resumed, Error> {
    let mut records = Vec::new();
    let mut segments = Segment::list(layout)?;
    let head = signer.checker().read(&layout.head(), Purpose::Head);
    let head = match head {
        Err(Error::File { path, source }) => return Err(Error::File { path, source }),
        Ok(None) if segments.is_empty() && is_first => None,
        Ok(Some(head)) => Some(head),
        Ok(None) | Err(Error::Refused(_)) => {
            records.push(Own::Damage { detail: "the signed head was missing or damaged".to_owned() });
            None
        }
    };
    let head_tip = head.as_ref().map(|head| head.tip).unwrap_or_default();

    let mut last = None;
    while let Some(segment) = segments.pop() {
        let ending = read_ending(&segment, head_tip)?;
        if !ending.torn.is_empty() && segment.plain.exists() {
            records.push(repair(&segment, &ending)?);
        }
        if ending.whole_bytes > 0 {
            last = Some((segment, ending));
            break;
        }
        // The process died between making this file and writing its header.
        std::fs::remove_file(segment.path()).at(&segment.plain)?;
    }

    let (segment, ending) =
        last.map_or((None, Ending::default()), |(segment, ending)| (Some(segment), ending));
    let first_seq = segment.as_ref().map_or(0, |segment| segment.first_seq);
    let found = ending.tip.unwrap_or_default();
    let sound = ending.holds_head || head_tip.seq == 0 || (head_tip.seq < first_seq && ending.tip.is_some());
    let mut tip = found;
    if !sound {
        let detail =
            format!("the trail ended at record {}, but record {} had been signed", found.seq, head_tip.seq);
        records.push(Own::Damage { detail });
        tip = Tip { seq: head_tip.seq.max(found.seq), hash: head_tip.hash };
    }
    if head.as_ref().is_some_and(|head| found.seq > head.tip.seq && head.closed) {
        records.push(Own::Damage {
            detail: format!("records were added after {}, where the gateway had stopped", head_tip.seq),
        });
    }
    // A new segment must never take the name of one that is there.
    tip.seq = tip.seq.max(first_seq);
    let (header, begun) = ending.header.unzip();
    let trail_id = head.map(|head| head.trail_id).or(header.map(|header| header.trail_id));
    Ok(Resumed {
        trail_id: trail_id.unwrap_or_else(|| uuid::Uuid::new_v4().to_string()),
        tip,
        signed_through: head_tip.seq,
        segment: segment
            .filter(|segment| sound && segment.plain.exists() && !segment.compressed().exists())
            .zip(begun),
        records,
    })
}

fn read_ending(segment: &Segment, head: Tip) -> Result<Ending, Error> {
    let mut ending = Ending::default();
    let flow = segment.each_line(|line| {
        if line.torn {
            ending.torn = line.bytes.to_vec();
            return ControlFlow::Continue(());
        }
        let opening = Opening::of(line.bytes);
        if ending.whole_bytes == 0 {
            match SegmentHeader::of(line.bytes) {
                Ok(header) => {
                    ending.header = header.zip(opening.as_ref().and_then(|opening| opening.time.parse().ok()))
                }
                Err(error) => return ControlFlow::Break(error),
            }
        }
        ending.whole_bytes += line.bytes.len() as u64 + 1;
        if let Some(record) = Stamped::of(line.bytes) {
            ending.tip = Some(record.tip);
            ending.holds_head |= ending.tip == Some(head);
        }
        ControlFlow::Continue(())
    })?;
    flow.break_value().map_or(Ok(ending), Err)
}

/// A torn record was never synced, so its call was never forwarded.
fn repair(segment: &Segment, ending: &Ending) -> Result<Own<'static>, Error> {
    let file = OpenOptions::new().write(true).open(&segment.plain);
    file.and_then(|file| file.set_len(ending.whole_bytes)).at(&segment.plain)?;
    Ok(Own::Repair {
        file: segment.plain.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        offset: ending.whole_bytes,
        torn_bytes: ending.torn.len(),
        torn_hex: hex::encode(ending.torn.get(..MOST_TORN_BYTES_KEPT).unwrap_or(&ending.torn)),
    })
}
