//! Checking that a trail is whole.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use nrd_clock::Time;

use crate::anchor::{Checker, Purpose, Vouched};
use crate::archived_copy::ArchivedCopy;
use crate::chain::{self, Tip};
use crate::checkpoint::{self, Cadence, Checkpoint};
use crate::copy::Met;
use crate::segment::{Line, Segment};
use crate::stored::{SegmentHeader, Stamped};
use crate::{Break, Copy, Error, Layout, Report, Shipped, index};

#[derive(Default)]
pub struct Scope<'a> {
    /// For this machine's trail, in place of the key that lies with it.
    pub public_key: Option<&'a Path>,
    /// Starts at the last signed checkpoint before this.
    pub since: Option<Time>,
}

/// In records, of one trail or copy.
pub struct Progress<'a> {
    pub trail_id: &'a str,
    pub done: u64,
    pub total: u64,
}

const MOST_BREAKS: usize = 100;
const UNSIGNED: &str = "the gateway would have signed a checkpoint here: the chain was rewritten";

/// Checks against `public_key`, or else the one that lies with the trail.
pub fn verify(layout: &Layout, public_key: Option<&Path>) -> Result<Report, Error> {
    walk(layout, &Scope { public_key, since: None }, &mut |_| {}).map(|walked| walked.report)
}

pub(crate) struct Walked {
    pub(crate) report: Report,
    pub(crate) ends: Vec<End>,
}

/// A segment, and the last record in it.
pub(crate) struct End {
    pub(crate) segment: Segment,
    pub(crate) tip: Tip,
}

/// [`verify`], with where each segment ends.
pub(crate) fn walk(
    layout: &Layout,
    scope: &Scope<'_>,
    progress: &mut dyn FnMut(Progress<'_>),
) -> Result<Walked, Error> {
    if !layout.segments().exists() && !layout.head().exists() && !layout.public_key().exists() {
        return Err(Error::Refused(format!("there is no audit trail at {}", layout.segments().display())));
    }
    let checker = Checker::load(scope.public_key.unwrap_or(&layout.public_key()))?;
    let mut walk = Walk { line: 1, ..Walk::new(checker, layout.head(), progress) };
    // The head first: a running gateway only ever moves it to records that are already there.
    let head = walk.anchor(layout.head(), Purpose::Head);
    walk.head = head.as_ref().map(|head| head.tip);
    if walk.head.is_none() && walk.report.breaks.is_empty() {
        walk.broken("the signed head is missing, so the end of the trail may have been cut off");
    }
    let start = walk.anchor(layout.start(), Purpose::Start).map(|start| start.tip).unwrap_or_default();
    (walk.tip, walk.report.first_seq) = (start, start.seq + 1);

    let segments = if layout.segments().exists() { Segment::list(layout)? } else { Vec::new() };
    walk.last_seq = walk.head.map_or(0, |head| head.seq);
    let ends = walk.segments(segments, scope.since)?;
    if let Some(head) = walk.head.filter(|head| head.seq > walk.tip.seq && !walk.has_had_enough()) {
        walk.line += 1;
        walk.broken(format!("the trail ends at record {}, but record {} was signed", walk.tip.seq, head.seq));
    }
    // A gateway reopens the head before it writes, and signs its first records before it takes a call.
    if let Some(Vouched { tip, closed, .. }) = head.filter(|head| head.tip.seq < walk.tip.seq) {
        let now = walk.checker.read(&layout.head(), Purpose::Head);
        let unchanged = matches!(now, Ok(Some(now)) if now.tip == tip && now.closed == closed);
        if unchanged && (closed || (tip.seq == 0 && walk.report.calls > 0)) {
            walk.broken(format!(
                "the gateway wrote nothing after record {}, so all that follows it was added",
                tip.seq
            ));
        }
    }
    Ok(Walked { report: walk.into_report(), ends })
}

pub(crate) fn of_copy(
    copy: &Copy,
    scope: &Scope<'_>,
    progress: &mut dyn FnMut(Progress<'_>),
) -> Result<Report, Error> {
    let mut walk = Walk::along(&copy.shipped, copy.name(), progress);
    let start =
        walk.start_before(scope.since, |since, visit| copy.each_line(since, None, visit).map(drop))?;
    let flow = copy.check_through(start.map(|checkpoint| checkpoint.time), |met| {
        match met {
            Met::Line(line) => return walk.step(&line),
            Met::FalseEntry => {
                walk.broken("the index does not match these records; `audit reindex` makes it again")
            }
            Met::DamagedBlock => {
                walk.broken("these records cannot be unpacked");
                walk.lost = true;
            }
        }
        if walk.has_had_enough() { ControlFlow::Break(Ok(())) } else { ControlFlow::Continue(()) }
    })?;
    flow.break_value().unwrap_or(Ok(()))?;
    Ok(walk.end_as(&copy.shipped))
}

pub(crate) fn of_archived(
    copy: &ArchivedCopy,
    scope: &Scope<'_>,
    progress: &mut dyn FnMut(Progress<'_>),
) -> Result<Report, Error> {
    let mut walk = Walk::along(&copy.shipped, copy.layout.segments(), progress);
    walk.segments(Segment::list(&copy.layout)?, scope.since)?;
    Ok(walk.end_as(&copy.shipped))
}

struct Walk<'p> {
    checker: Checker,
    report: Report,
    tip: Tip,
    head: Option<Tip>,
    file: PathBuf,
    line: u64,
    /// The line before was unreadable, so the next cannot be checked against it.
    lost: bool,
    /// Lines are passed over until the checkpoint that is `tip`.
    is_seeking: bool,
    cadence: Cadence,
    /// Roughly, for `progress`.
    last_seq: u64,
    progress: &'p mut dyn FnMut(Progress<'_>),
}

impl<'p> Walk<'p> {
    fn new(checker: Checker, file: PathBuf, progress: &'p mut dyn FnMut(Progress<'_>)) -> Self {
        Self {
            checker,
            report: Report::default(),
            tip: Tip::default(),
            head: None,
            file,
            line: 0,
            lost: false,
            is_seeking: false,
            cadence: Cadence::default(),
            last_seq: 0,
            progress,
        }
    }

    fn along(shipped: &Shipped, name: PathBuf, progress: &'p mut dyn FnMut(Progress<'_>)) -> Self {
        let checker = chain::from_hex(shipped.public_key.as_bytes()).unwrap_or_default().into();
        let report = Report {
            trail_id: shipped.trail_id.clone(),
            is_copy: true,
            first_seq: shipped.start().seq + 1,
            ..Report::default()
        };
        Self {
            tip: shipped.start(),
            last_seq: shipped.last_seq,
            report,
            ..Self::new(checker, name, progress)
        }
    }

    fn start_before(
        &mut self,
        time: Option<Time>,
        read_from: impl Fn(Option<Time>, checkpoint::Visit<'_>) -> Result<(), Error>,
    ) -> Result<Option<Checkpoint>, Error> {
        let Some(time) = time else { return Ok(None) };
        let found = checkpoint::last_before(time, &self.checker, &self.report.trail_id, read_from)?;
        if let Some(Checkpoint { tip, .. }) = found {
            (self.tip, self.is_seeking) = (tip, true);
            self.report.from_checkpoint = Some(tip.seq);
            (self.report.first_seq, self.report.signed_through) = (tip.seq, tip.seq.saturating_sub(1));
        }
        Ok(found)
    }

    fn segments(&mut self, mut segments: Vec<Segment>, since: Option<Time>) -> Result<Vec<End>, Error> {
        if let Some(start) =
            self.start_before(since, |time, visit| checkpoint::read_segments(&segments, time, visit))?
        {
            let begun = segments.partition_point(|segment| segment.first_seq <= start.tip.seq);
            segments.drain(..begun.saturating_sub(1));
        }
        let mut ends = Vec::new();
        for segment in segments {
            if !self.has_had_enough() {
                self.segment(&segment)?;
                ends.push(End { segment, tip: self.tip });
            }
        }
        Ok(ends)
    }

    fn end_as(mut self, shipped: &Shipped) -> Report {
        if (self.tip != shipped.end() || self.is_seeking) && !self.has_had_enough() {
            self.broken(format!(
                "it ends at record {}, which is not record {} as that was shipped",
                self.tip.seq, shipped.last_seq
            ));
        }
        if self.cadence.misses_the_last() {
            self.broken(UNSIGNED);
        }
        shipped.parted.iter().for_each(|why| self.broken(why));
        self.into_report()
    }

    fn has_had_enough(&self) -> bool {
        self.report.breaks.len() >= MOST_BREAKS
    }

    fn into_report(self) -> Report {
        Report { last_seq: self.tip.seq, last_hash: hex::encode(self.tip.hash), ..self.report }
    }

    fn step(&mut self, line: &Line<'_>) -> ControlFlow<Result<(), Error>> {
        match self.record(line) {
            Ok(()) if !self.has_had_enough() => ControlFlow::Continue(()),
            done => ControlFlow::Break(done),
        }
    }

    fn anchor(&mut self, path: PathBuf, purpose: Purpose) -> Option<Vouched> {
        let read = self.checker.read(&path, purpose);
        self.file = path;
        let vouched = read.unwrap_or_else(|error| {
            self.broken(error.to_string());
            None
        })?;
        self.belongs(vouched.trail_id.clone());
        Some(vouched)
    }

    fn belongs(&mut self, trail_id: String) {
        if self.report.trail_id.is_empty() {
            self.report.trail_id = trail_id;
        } else if self.report.trail_id != trail_id {
            self.broken("this belongs to another trail");
        }
    }

    fn segment(&mut self, segment: &Segment) -> Result<(), Error> {
        if std::mem::take(&mut self.report.torn_tail) {
            self.broken("this record is cut short, though the trail goes on");
        }
        (self.file, self.line) = (segment.path(), 0);
        self.report.segments += 1;
        let read = segment.each_line(|line| self.step(&line));
        match read {
            Ok(flow) => flow.break_value().unwrap_or(Ok(()))?,
            Err(Error::File { source, .. }) if source.raw_os_error().is_none() => {
                self.broken(format!("it cannot be unpacked: {source}"))
            }
            Err(error) => return Err(error),
        }
        if index::is_false(segment) {
            self.file = segment.index();
            self.broken("this index does not match its segment; `audit reindex` makes it again");
        }
        Ok(())
    }

    fn record(&mut self, line: &Line<'_>) -> Result<(), Error> {
        self.line += 1;
        if self.is_seeking {
            self.is_seeking = Stamped::of(line.bytes).is_none_or(|record| record.tip != self.tip);
            self.report.records += u64::from(!self.is_seeking);
            return Ok(());
        }
        if line.torn {
            self.report.torn_tail = true;
            return Ok(());
        }
        let Some(record) = Stamped::of(line.bytes) else {
            self.broken("this line is not a record as the gateway writes them");
            self.lost = true;
            return Ok(());
        };
        let here = record.tip;
        if std::mem::take(&mut self.lost) {
            // Already reported.
        } else if !record.is_numbered_after(self.tip) {
            let expected = self.tip.seq.wrapping_add(1);
            self.broken(format!(
                "expected record {expected} but found {}: records are missing or out of order",
                here.seq
            ));
        } else if !record.is_linked_to(self.tip) {
            self.broken(format!(
                "record {} does not match its hash: it, or the one before, was changed",
                here.seq
            ));
        }
        if self.report.is_copy && self.cadence.misses_one_before(&record) {
            self.broken(UNSIGNED);
        }
        match record.kind {
            "call" => self.report.calls += 1,
            // An edit must not be able to pass itself off as a later format.
            "segment" if !self.report.breaks.is_empty() => {}
            "segment" => {
                SegmentHeader::of(line.bytes)?.into_iter().for_each(|header| self.belongs(header.trail_id))
            }
            "checkpoint" => self.checkpoint(line.bytes),
            "repair" => self.report.repairs.push(here.seq),
            "damage" => self.broken("at this start the gateway found the trail or its signed head damaged"),
            _ => {}
        }
        match self.head.filter(|head| head.seq == here.seq) {
            Some(head) if head == here => self.report.signed_through = here.seq,
            Some(_) => self.broken(format!(
                "record {} is not the one that was signed: the chain was rewritten",
                here.seq
            )),
            None => {}
        }
        self.tip = here;
        self.report.records += 1;
        if self.report.records.is_multiple_of(4096) {
            let Report { trail_id, records: done, first_seq, .. } = &self.report;
            (self.progress)(Progress {
                trail_id,
                done: *done,
                total: self.last_seq.saturating_sub(*first_seq).max(*done),
            });
        }
        Ok(())
    }

    fn checkpoint(&mut self, line: &[u8]) {
        if checkpoint::signs(&self.checker, &self.report.trail_id, self.tip, line) {
            self.report.signed_through = self.tip.seq;
        } else {
            self.broken("this checkpoint's signature does not hold: the chain before it was rewritten");
        }
    }

    fn broken(&mut self, problem: impl Into<String>) {
        let seq = self.tip.seq.wrapping_add(1);
        self.report.breaks.push(Break {
            file: self.file.clone(),
            line: self.line,
            seq,
            problem: problem.into(),
        });
    }
}
