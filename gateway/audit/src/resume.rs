//! Finding where the chain left off. What a crash can have left past the last signature is repaired.
//! Anything else is damage, which is recorded and left as it lies: the gateway goes on serving, and
//! `audit verify` goes on failing at the damaged place.

use std::fs::{self, File};
use std::io::{Read, Seek, SeekFrom};
use std::ops::ControlFlow;

use nrd_clock::Time;

use crate::anchor::{Purpose, Signer, Vouched};
use crate::chain::{self, Tip};
use crate::error::At;
use crate::segment::{Line, Segment};
use crate::stored::{SegmentHeader, Stamped};
use crate::tail::Tail;
use crate::{Error, Layout};

pub(crate) struct Resumed {
    pub(crate) trail_id: String,
    pub(crate) tip: Tip,
    pub(crate) signed_through: u64,
    /// The segment to append to. `None` to begin another.
    pub(crate) segment: Option<Segment>,
    /// When that was begun, unless its header is lost.
    pub(crate) begun: Option<Time>,
    /// The end of that segment, where it is to be repaired.
    pub(crate) tail: Option<Tail>,
    /// To be recorded before anything else.
    pub(crate) damage: Vec<String>,
}

/// What the segments hold, from the one with the signed head on.
#[derive(Default)]
struct Ending {
    head: Tip,
    /// Whether the record that the head names is there, or lies before these segments.
    holds_head: bool,
    /// The end of the unbroken chain.
    chained: Tip,
    flaw: Option<Flaw>,
    /// The highest-numbered record, chained or not.
    last: Tip,
    trail_id: Option<String>,
    /// When the last segment was begun.
    begun: Option<Time>,
}

/// The first line that does not carry the chain on.
struct Flaw {
    segment: Segment,
    offset: u64,
}

/// `is_first` says that the trail's key has only now been made.
pub(crate) fn resume(layout: &Layout, signer: &Signer, is_first: bool) -> Result<Resumed, Error> {
    let mut damage = Vec::new();
    let mut segments = Segment::list(layout)?;
    let head = match signer.checker().read(&layout.head(), Purpose::Head) {
        Err(error @ Error::File { .. }) => return Err(error),
        Ok(None) if segments.is_empty() && is_first => None,
        Ok(Some(head)) => Some(head),
        Ok(None) | Err(Error::Refused(_)) => {
            damage.push("the signed head was missing or damaged".to_owned());
            None
        }
    };
    // The process died between making such a file and writing its header.
    while let Some(empty) =
        segments.pop_if(|last| fs::metadata(last.path()).is_ok_and(|file| file.len() == 0))
    {
        fs::remove_file(empty.path()).at(&empty.plain)?;
    }
    let ending = Ending::read(&segments, head.as_ref())?;
    damage.extend(head.as_ref().and_then(|head| ending.contradiction_of(head)));

    let last = segments.pop();
    let first_seq = last.as_ref().map_or(0, |segment| segment.first_seq);
    let open = last.filter(|segment| segment.plain.exists() && !segment.compressed().exists());
    let mut tail = None;
    if let Some(flaw) = &ending.flaw {
        let head = head.as_ref().filter(|_| damage.is_empty());
        match ending.judge(flaw, open.as_ref(), head)? {
            Verdict::Repair(found) => tail = Some(found),
            Verdict::Damage(why) => damage.push(format!(
                "the chain breaks at byte {} of {}, and {why}",
                flaw.offset,
                flaw.segment.name()
            )),
        }
    }
    let is_sound = ending.holds_head && (ending.flaw.is_none() || tail.is_some());
    let tip = if is_sound { ending.chained } else { ending.past_the_damage(first_seq) };
    let trail_id = head.map(|head| head.trail_id).or(ending.trail_id);
    Ok(Resumed {
        trail_id: trail_id.unwrap_or_else(|| uuid::Uuid::new_v4().to_string()),
        tip,
        signed_through: ending.head.seq,
        segment: open.filter(|_| is_sound),
        begun: ending.begun,
        tail,
        damage,
    })
}

enum Verdict {
    Repair(Tail),
    Damage(&'static str),
}

impl Ending {
    /// The head can lag by more than a segment. With no head to go by, the last segment is read.
    fn read(segments: &[Segment], head: Option<&Vouched>) -> Result<Self, Error> {
        let is_reached = |segment: &Segment| head.is_none_or(|head| segment.first_seq <= head.tip.seq);
        let first = segments.iter().rposition(is_reached).unwrap_or(0);
        let head = head.map(|head| head.tip).unwrap_or_default();
        let mut ending = Self { head, holds_head: head.seq == 0, ..Self::default() };
        for (place, segment) in segments.iter().skip(first).enumerate() {
            ending.read_segment(segment, place == 0)?;
        }
        Ok(ending)
    }

    fn read_segment(&mut self, segment: &Segment, starts_chain: bool) -> Result<(), Error> {
        let mut offset = 0;
        self.begun = None;
        let read = segment.each_line(|line| {
            if offset == 0
                && let Err(error) = self.read_header(segment, line.bytes, starts_chain)
            {
                return ControlFlow::Break(error);
            }
            if !self.follow(&line) {
                self.flaw.get_or_insert_with(|| Flaw { segment: segment.clone(), offset });
            }
            offset += line.bytes.len() as u64 + 1;
            ControlFlow::Continue(())
        });
        match read {
            Ok(flow) => flow.break_value().map_or(Ok(()), Err),
            // It cannot be unpacked, which must not keep the gateway from serving.
            Err(Error::File { source, .. }) if source.raw_os_error().is_none() => {
                self.flaw.get_or_insert_with(|| Flaw { segment: segment.clone(), offset });
                Ok(())
            }
            Err(error) => Err(error),
        }
    }

    fn read_header(&mut self, segment: &Segment, line: &[u8], starts_chain: bool) -> Result<(), Error> {
        let Some(header) = SegmentHeader::of(line)? else { return Ok(()) };
        if starts_chain {
            let hash = chain::from_hex(header.previous.as_bytes()).unwrap_or_default();
            self.chained = Tip { seq: segment.first_seq.saturating_sub(1), hash };
            self.holds_head |= self.head.seq < segment.first_seq;
        }
        self.trail_id = Some(header.trail_id);
        self.begun = Stamped::of(line).and_then(|record| record.time.parse().ok());
        Ok(())
    }

    /// Says whether the chain is unbroken through this line.
    fn follow(&mut self, line: &Line<'_>) -> bool {
        let Some(record) = Stamped::of(line.bytes).filter(|_| !line.torn) else { return false };
        self.holds_head |= record.tip == self.head;
        if record.tip.seq > self.last.seq {
            self.last = record.tip;
        }
        let follows = self.flaw.is_none()
            && record.is_numbered_after(self.chained)
            && record.is_linked_to(self.chained);
        if follows {
            self.chained = record.tip;
        }
        follows
    }

    fn contradiction_of(&self, head: &Vouched) -> Option<String> {
        let (found, signed) = (self.last.seq, head.tip.seq);
        if !self.holds_head {
            return Some(format!("the trail ended at record {found}, but record {signed} had been signed"));
        }
        let is_added_to = head.closed && found > signed;
        is_added_to.then(|| format!("records were added after {signed}, where the gateway had stopped"))
    }

    /// `head` is there only if the trail bears it out.
    fn judge(&self, flaw: &Flaw, open: Option<&Segment>, head: Option<&Vouched>) -> Result<Verdict, Error> {
        let Some(head) = head.filter(|head| head.tip.seq <= self.chained.seq) else {
            return Ok(Verdict::Damage("the signed head may cover it"));
        };
        if open != Some(&flaw.segment) {
            return Ok(Verdict::Damage("that segment had been closed"));
        }
        if flaw.offset == 0 && flaw.segment.first_seq != self.chained.seq + 1 {
            return Ok(Verdict::Damage("the segment before it is missing"));
        }
        let tail = flaw.tail_after(self.chained)?;
        // A gateway reopens the head, and syncs it, before it writes.
        if head.closed && !tail.is_part_of_one_record() {
            return Ok(Verdict::Damage("the gateway had stopped before that was written"));
        }
        Ok(tail.sign_of_damage().map_or(Verdict::Repair(tail), Verdict::Damage))
    }

    /// Where a new segment takes up: past every number that was used, the last segment's name among them.
    fn past_the_damage(&self, first_seq: u64) -> Tip {
        let hash = if self.holds_head { self.last.hash } else { self.head.hash };
        Tip { seq: self.last.seq.max(self.head.seq).max(first_seq), hash }
    }
}

impl Flaw {
    fn tail_after(&self, after: Tip) -> Result<Tail, Error> {
        let (path, mut bytes) = (&self.segment.plain, Vec::new());
        let mut file = File::open(path).at(path)?;
        file.seek(SeekFrom::Start(self.offset)).at(path)?;
        file.read_to_end(&mut bytes).at(path)?;
        Ok(Tail { segment: self.segment.clone(), offset: self.offset, after, bytes })
    }
}
