//! Reading calls back, each joined to its outcome.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use memchr::memmem::Finder;
use nrd_clock::Time;

use crate::anchor::{archived_through, last_signed_seq};
use crate::error::At;
use crate::index::{self, Index};
use crate::segment::{self, Segment};
use crate::stored::{Call, Opening, Outcome, SegmentHeader, Text};
use crate::trails::Source;
use crate::{Error, Layout, Trails};

/// Every condition that is given must hold.
#[derive(Debug, Clone, Default)]
pub struct Filter {
    pub user: Option<String>,
    pub organisation: Option<String>,
    pub patient: Option<String>,
    pub prescription: Option<String>,
    pub request_id: Option<String>,
    pub route: Option<String>,
    pub decision: Option<String>,
    pub reason: Option<String>,
    pub since: Option<Time>,
    /// The first moment that is left out.
    pub until: Option<Time>,
}

pub type Found = Call<String>;

/// Lines that could not be read, which `audit verify` will place.
#[derive(Debug, Default)]
pub struct Skipped {
    pub lines: u64,
    pub first_in: Option<PathBuf>,
}

/// Past this many calls held back to keep them in order, a slow one is overtaken instead.
const MOST_HELD: usize = 10_000;

/// Visits the matching calls, trail by trail and in each one's order, in bounded memory.
pub fn search(
    trails: &Trails,
    filter: &Filter,
    visit: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<Skipped, Error> {
    let mut join = Join { filter, visit, held: BTreeMap::new(), overtaken: BTreeMap::new(), stopped: false };
    let (needles, mut skipped) = (Needles::of(filter), Skipped::default());
    for source in trails.sources()? {
        let mut trail_id =
            if let Source::Copy(copy) = source { copy.shipped.trail_id.clone() } else { String::new() };
        let flow = scan(
            &source,
            filter,
            &mut skipped,
            |_, _| {},
            |opening, line| {
                match opening.kind {
                    "call" if needles.may_match(line) => {
                        join.call(Found { trail_id: trail_id.clone(), ..serde_json::from_slice(line).ok()? });
                    }
                    "outcome" if join.is_waiting() => join.outcome(serde_json::from_slice(line).ok()?),
                    "segment" => trail_id = SegmentHeader::of(line).ok()??.trail_id,
                    // No call of an earlier run will get an outcome now.
                    "start" => join.release_all(),
                    _ => {}
                }
                Some(if join.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
            },
        )?;
        join.release_all();
        if flow.is_break() {
            break;
        }
    }
    Ok(skipped)
}

/// Visits every call between two times, without its outcome and without copying it.
/// `progress` is told how many of a trail's records have been passed, and roughly how many it has.
pub fn each_call(
    trails: &Trails,
    period: (Option<Time>, Option<Time>),
    mut progress: impl FnMut(u64, u64),
    mut visit: impl FnMut(&Call<Text<'_>>) -> ControlFlow<()>,
) -> Result<Skipped, Error> {
    let (since, until) = period;
    let filter = Filter { since, until, ..Filter::default() };
    let mut skipped = Skipped::default();
    for source in trails.sources()? {
        let flow = scan(&source, &filter, &mut skipped, &mut progress, |opening, line| match opening.kind {
            "call" => Some(visit(&serde_json::from_str(str::from_utf8(line).ok()?).ok()?)),
            _ => Some(ControlFlow::Continue(())),
        })?;
        if flow.is_break() {
            break;
        }
    }
    Ok(skipped)
}

/// Gives `visit` every record that could matter to the filter. It returns `None` for one it cannot read.
fn scan(
    source: &Source<'_>,
    filter: &Filter,
    skipped: &mut Skipped,
    mut progress: impl FnMut(u64, u64),
    mut visit: impl FnMut(&Opening<'_>, &[u8]) -> Option<ControlFlow<()>>,
) -> Result<ControlFlow<()>, Error> {
    let (first, last) = match source {
        Source::Files(layout) => (archived_through(layout), last_signed_seq(layout)),
        Source::Copy(copy) => (copy.shipped.start().seq, copy.shipped.last_seq),
    };
    let (since, until) =
        (filter.since.map(|time| time.to_string()), filter.until.map(|time| time.to_string()));
    let in_range = |time: &str| {
        since.as_deref().is_none_or(|since| time >= since)
            && until.as_deref().is_none_or(|until| time < until)
    };
    let mut record = |line: &[u8], file: &Path| -> ControlFlow<Option<Error>> {
        let flow = match Opening::of(line) {
            Some(opening) if opening.kind == "call" && !in_range(opening.time) => {
                Some(ControlFlow::Continue(()))
            }
            Some(opening) => {
                if opening.kind == "segment"
                    && let Err(error) = SegmentHeader::of(line)
                {
                    return ControlFlow::Break(Some(error));
                }
                if opening.seq % 4096 == 0 {
                    progress(opening.seq.saturating_sub(first), last.saturating_sub(first));
                }
                visit(&opening, line)
            }
            None => None,
        };
        if flow.is_none() {
            skipped.lines += 1;
            skipped.first_in.get_or_insert_with(|| file.to_owned());
        }
        flow.unwrap_or(ControlFlow::Continue(())).map_break(|()| None)
    };
    let flow = match source {
        Source::Files(layout) => scan_files(layout, filter, record)?,
        Source::Copy(copy) => {
            let name = copy.name();
            segment::each_line((copy.open)(filter.since), &name, |line| record(line.bytes, &name))?
        }
    };
    match flow {
        ControlFlow::Break(Some(error)) => Err(error),
        flow => Ok(flow.map_break(drop)),
    }
}

/// Where a segment has an index, only the frames that the filter could match are unpacked.
fn scan_files<B>(
    layout: &Layout,
    filter: &Filter,
    mut record: impl FnMut(&[u8], &Path) -> ControlFlow<B>,
) -> Result<ControlFlow<B>, Error> {
    let patient_key = filter.patient.as_deref().map(|patient| index::key("patient", patient));
    let key = patient_key.or(filter.user.as_deref().map(|user| index::key("user", user)));
    let is_outside = |index: &Index| {
        filter.since.is_some_and(|since| index.latest < since)
            || filter.until.is_some_and(|until| index.earliest >= until)
    };
    for segment in &Segment::list(layout)? {
        let file = segment.path();
        let flow = match Index::open(segment).filter(|index| key.is_some() || is_outside(index)) {
            Some(index) => {
                let frames = index.frames_for(key.filter(|_| !is_outside(&index))).at(&segment.index())?;
                index
                    .unpack(frames, |text| lines(text).try_for_each(|line| record(line, &file)))
                    .at(&segment.compressed())?
            }
            None => segment.each_line(|line| {
                if line.torn { ControlFlow::Continue(()) } else { record(line.bytes, &file) }
            })?,
        };
        if flow.is_break() {
            return Ok(flow);
        }
    }
    Ok(ControlFlow::Continue(()))
}

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut start = 0;
    memchr::memchr_iter(b'\n', text)
        .filter_map(move |end| text.get(std::mem::replace(&mut start, end + 1)..end))
}

/// Text that a line must hold to be worth parsing.
struct Needles {
    in_call: Vec<Finder<'static>>,
    in_call_or_reply: Vec<Finder<'static>>,
    in_reply: Finder<'static>,
}

impl Needles {
    fn of(filter: &Filter) -> Self {
        let finders = |values: &[&Option<String>]| {
            let quoted = values.iter().copied().flatten().filter_map(|value| serde_json::to_vec(value).ok());
            quoted.map(|needle| Finder::new(&needle).into_owned()).collect()
        };
        Self {
            in_call: finders(&[
                &filter.user,
                &filter.organisation,
                &filter.request_id,
                &filter.route,
                &filter.decision,
            ]),
            in_call_or_reply: finders(&[&filter.patient, &filter.prescription]),
            in_reply: Finder::new("\"patients_in_reply\""),
        }
    }

    fn may_match(&self, line: &[u8]) -> bool {
        let all_in = |needles: &[Finder<'_>]| needles.iter().all(|needle| needle.find(line).is_some());
        all_in(&self.in_call) && (all_in(&self.in_call_or_reply) || self.in_reply.find(line).is_some())
    }
}

struct Join<'a, V> {
    filter: &'a Filter,
    visit: V,
    /// By `seq`.
    held: BTreeMap<u64, Held>,
    overtaken: BTreeMap<u64, Found>,
    stopped: bool,
}

struct Held {
    call: Found,
    /// Its outcome is known.
    complete: bool,
}

impl<V: FnMut(Found) -> ControlFlow<()>> Join<'_, V> {
    fn is_waiting(&self) -> bool {
        !self.held.is_empty() || !self.overtaken.is_empty()
    }

    fn call(&mut self, call: Found) {
        let complete = call.status.is_some();
        self.held.insert(call.seq, Held { call, complete });
        self.release_complete();
    }

    fn outcome(&mut self, outcome: Outcome) {
        if let Some(Held { call, complete }) = self.held.get_mut(&outcome.call) {
            *complete = !outcome.interim;
            outcome.complete(call);
            self.release_complete();
        } else if let Some(call) = self.overtaken.get_mut(&outcome.call).filter(|_| outcome.interim) {
            outcome.complete(call);
        } else if let Some(mut call) = self.overtaken.remove(&outcome.call) {
            outcome.complete(&mut call);
            self.release(call);
        }
    }

    fn release_complete(&mut self) {
        while self.held.len() > MOST_HELD
            || self.held.first_key_value().is_some_and(|(_, first)| first.complete)
        {
            match self.held.pop_first() {
                Some((_, Held { call, complete: true })) => self.release(call),
                Some((seq, Held { call, complete: false })) => drop(self.overtaken.insert(seq, call)),
                None => {}
            }
        }
    }

    fn release_all(&mut self) {
        let held = std::mem::take(&mut self.held).into_values().map(|held| held.call);
        std::mem::take(&mut self.overtaken).into_values().chain(held).for_each(|call| self.release(call));
    }

    fn release(&mut self, call: Found) {
        self.stopped = self.stopped || (self.filter.matches(&call) && (self.visit)(call).is_break());
    }
}

impl Outcome {
    fn complete(self, call: &mut Found) {
        (call.status, call.reason) = (self.status.or(call.status), self.reason);
        call.detail = self.detail.or(call.detail.take());
        for (list, more) in
            [(&mut call.patients, self.patients), (&mut call.prescriptions, self.prescriptions)]
        {
            let new: Vec<String> = more.into_iter().filter(|item| !list.contains(item)).collect();
            list.extend(new);
        }
    }
}

impl Filter {
    /// As people type them: an NHS number in groups, a code in lower case, a blank for "any".
    pub fn tidied(self) -> Self {
        let trimmed =
            |text: Option<String>| text.map(|text| text.trim().to_owned()).filter(|text| !text.is_empty());
        let compact = |text: Option<String>| trimmed(text.map(|text| text.split_whitespace().collect()));
        Self {
            user: trimmed(self.user),
            organisation: trimmed(self.organisation).map(|code| code.to_ascii_uppercase()),
            patient: compact(self.patient),
            prescription: compact(self.prescription),
            request_id: trimmed(self.request_id),
            route: trimmed(self.route),
            decision: trimmed(self.decision).map(|decision| decision.to_ascii_lowercase()),
            reason: trimmed(self.reason),
            ..self
        }
    }

    fn matches(&self, call: &Found) -> bool {
        let is = |wanted: &Option<String>, value: &Option<String>| wanted.is_none() || wanted == value;
        let among = |wanted: &Option<String>, values: &[String]| {
            wanted.as_ref().is_none_or(|wanted| values.contains(wanted))
        };
        is(&self.user, &call.user)
            && is(&self.organisation, &call.organisation)
            && is(&self.request_id, &call.request_id)
            && is(&self.route, &call.route)
            && is(&self.reason, &call.reason)
            && self.decision.as_ref().is_none_or(|decision| *decision == call.decision)
            && among(&self.patient, &call.patients)
            && among(&self.prescription, &call.prescriptions)
    }
}
