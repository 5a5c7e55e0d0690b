//! Finding a signed checkpoint from which to verify, so that what lies before it need not be read.

use std::ops::ControlFlow;

use nrd_clock::Time;
use serde::Deserialize;

use crate::Error;
use crate::anchor::{Checker, Purpose};
use crate::chain::Tip;
use crate::segment::Segment;
use crate::stored::Stamped;

/// A `checkpoint` record whose signature holds.
#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    pub(crate) tip: Tip,
    pub(crate) time: Time,
}

#[derive(Deserialize)]
struct Signed<'a> {
    signature: &'a str,
}

pub(crate) type Visit<'v> = &'v mut dyn FnMut(&[u8]) -> ControlFlow<()>;

/// A busy trail has one each minute, and an idle one none.
const LOOK_BACK_SECONDS: [Option<i64>; 4] = [Some(300), Some(86_400), Some(30 * 86_400), None];

pub(crate) fn signs(checker: &Checker, trail_id: &str, previous: Tip, line: &[u8]) -> bool {
    serde_json::from_slice::<Signed<'_>>(line)
        .is_ok_and(|signed| checker.accepts(Purpose::Checkpoint, trail_id, previous, signed.signature))
}

/// The last before `time`. `read_from` visits the lines from about a given time on.
pub(crate) fn last_before(
    time: Time,
    checker: &Checker,
    trail_id: &str,
    read_from: impl Fn(Option<Time>, Visit<'_>) -> Result<(), Error>,
) -> Result<Option<Checkpoint>, Error> {
    let limit = time.to_string();
    for seconds in LOOK_BACK_SECONDS {
        let (mut previous, mut found) = (Tip::default(), None);
        read_from(seconds.map(|seconds| time.plus(-seconds)), &mut |line| {
            let Some(record) = Stamped::of(line) else { return ControlFlow::Continue(()) };
            if record.time >= limit.as_str() {
                return ControlFlow::Break(());
            }
            if record.kind == "checkpoint"
                && record.is_linked_to(previous)
                && signs(checker, trail_id, previous, line)
            {
                found = record.time.parse().ok().map(|time| Checkpoint { tip: record.tip, time });
            }
            previous = record.tip;
            ControlFlow::Continue(())
        })?;
        if found.is_some() {
            return Ok(found);
        }
    }
    Ok(None)
}

/// From the start of the segment that was open at `time`.
pub(crate) fn read_segments(segments: &[Segment], time: Option<Time>, visit: Visit<'_>) -> Result<(), Error> {
    let was_begun =
        |segment: &Segment| time.zip(segment.begun_at()).is_some_and(|(time, begun)| begun <= time);
    for segment in segments.iter().skip(segments.iter().rposition(was_begun).unwrap_or(0)) {
        if segment.each_line(|line| visit(line.bytes))?.is_break() {
            break;
        }
    }
    Ok(())
}
