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
    /// Of the record that it signs.
    pub(crate) time: Time,
}

#[derive(Deserialize)]
struct Signed<'a> {
    signature: &'a str,
}

/// Watches for a checkpoint that the writer would have made. A copy has no signed head, so without this
/// it could be chained afresh with all of them left out.
#[derive(Default)]
pub(crate) struct Cadence {
    /// Records written after this have a checkpoint with them.
    due_after: Option<String>,
    /// The time of records that must end with one.
    owed_at: Option<String>,
    is_after_stop: bool,
}

pub(crate) type Visit<'v> = &'v mut dyn FnMut(&[u8]) -> ControlFlow<()>;

/// A busy trail has one each minute, and an idle one none.
const LOOK_BACK_SECONDS: [Option<i64>; 4] = [Some(300), Some(86_400), Some(30 * 86_400), None];

impl Cadence {
    /// Says whether a checkpoint is missing before this record.
    pub(crate) fn misses_one_before(&mut self, record: &Stamped<'_>) -> bool {
        let is_late = self.owed_at.as_deref().is_some_and(|time| time != record.time);
        // A crash can tear a batch, and the record that follows it then says so.
        let is_restart = matches!(record.kind, "start" | "repair" | "damage" | "segment");
        let is_missing = record.kind != "checkpoint" && !is_restart && (is_late || self.is_after_stop);
        if record.kind == "checkpoint" || is_restart || is_missing {
            // Twice the writer's minute.
            let due = record.time.parse().ok().filter(|_| matches!(record.kind, "checkpoint" | "start"));
            *self = Self { due_after: due.map(|time: Time| time.plus(120).to_string()), ..Self::default() };
        } else if self.owed_at.is_none() && self.due_after.as_deref().is_some_and(|due| record.time > due) {
            self.owed_at = Some(record.time.to_owned());
        }
        self.is_after_stop = record.kind == "stop";
        is_missing
    }

    pub(crate) fn misses_the_last(&self) -> bool {
        self.is_after_stop
    }
}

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
        // A checkpoint's own time is not signed. That of the record before it is, if its hash holds.
        let (mut previous, mut previous_time, mut found) = (Tip::default(), None, None);
        read_from(seconds.map(|seconds| time.plus(-seconds)), &mut |line| {
            let Some(record) = Stamped::of(line) else { return ControlFlow::Continue(()) };
            if record.time >= limit.as_str() {
                return ControlFlow::Break(());
            }
            let is_linked = record.is_linked_to(previous);
            if let Some(time) = previous_time.filter(|_| record.kind == "checkpoint" && is_linked)
                && signs(checker, trail_id, previous, line)
            {
                found = Some(Checkpoint { tip: record.tip, time });
            }
            (previous, previous_time) = (record.tip, record.time.parse().ok().filter(|_| is_linked));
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Layout;
    use crate::anchor::Signer;

    /// Each record is a kind and a second.
    fn chained(records: &[(&str, i64)], signer: &Signer) -> String {
        let (mut tip, mut text) = (Tip::default(), Vec::new());
        for (kind, second) in records {
            let object = format!(
                r#"{{"kind":"{kind}","signature":"{}"}}"#,
                signer.sign(Purpose::Checkpoint, "trail", tip)
            );
            tip.extend(&mut text, &Time::from_seconds(*second).to_string(), object.as_bytes());
        }
        String::from_utf8(text).unwrap()
    }

    fn signer() -> Signer {
        Signer::load_or_create(&Layout::new(tempfile::tempdir().unwrap().path())).unwrap()
    }

    #[test]
    fn a_checkpoint_is_missed_only_where_the_writer_would_have_made_one() {
        for (records, is_missing) in [
            ([("start", 0), ("call", 500), ("checkpoint", 500), ("call", 501)].as_slice(), false),
            (&[("start", 0), ("call", 500), ("call", 500), ("repair", 600), ("start", 600)], false),
            (&[("start", 0), ("call", 500), ("call", 501)], true),
            (&[("start", 0), ("stop", 1), ("checkpoint", 1)], false),
            (&[("start", 0), ("stop", 1)], true),
        ] {
            let (text, mut cadence) = (chained(records, &signer()), Cadence::default());
            let within =
                text.lines().any(|line| cadence.misses_one_before(&Stamped::of(line.as_bytes()).unwrap()));
            assert_eq!(within || cadence.misses_the_last(), is_missing, "{records:?}");
        }
    }

    #[test]
    fn a_checkpoint_is_no_start_if_the_record_that_it_signs_has_been_backdated() {
        let signer = signer();
        let start_in = |text: String| {
            let read = |_, visit: Visit<'_>| {
                let _ = text.lines().try_for_each(|line| visit(line.as_bytes()));
                Ok(())
            };
            last_before(Time::from_seconds(30), &signer.checker(), "trail", read)
                .unwrap()
                .map(|found| found.tip.seq)
        };
        assert_eq!(start_in(chained(&[("start", 0), ("call", 10), ("checkpoint", 20)], &signer)), Some(3));
        let late = chained(&[("start", 0), ("call", 40), ("checkpoint", 20)], &signer);
        assert_eq!(start_in(late.replace(":40.000Z", ":10.000Z")), None);
    }
}
