//! The outcome of a reply that is handed over piece by piece.

use std::sync::Arc;

use nrd_audit::OutcomeRecord;
use nrd_outbound::NoAnswer;

use crate::record::Owed;
use crate::refusal::Reason;
use crate::upstream::Upstream;

pub(crate) struct Unfinished {
    pub(super) owed: Owed<'static>,
    pub(super) upstream: Arc<Upstream>,
    /// What the caller has been told.
    pub(super) status: u16,
}

pub(crate) enum StreamEnd {
    Whole,
    UpstreamFailed(NoAnswer),
    /// Neither side paused for too long, but the whole took more than its time.
    Overran,
    CallerLeft,
    CallerStalled,
}

impl Unfinished {
    /// The status stays the one that the caller got. A `reason` or `detail` says that they did not get the rest.
    pub(crate) fn record(self, end: &StreamEnd) {
        let Self { owed, upstream, status } = self;
        let cut_short = match end {
            StreamEnd::Whole | StreamEnd::CallerLeft => None,
            StreamEnd::UpstreamFailed(why) => Some(upstream.cut_short(why)),
            StreamEnd::Overran => {
                Some(Reason::UpstreamTimeout.because("the reply took too long, and was cut short"))
            }
            StreamEnd::CallerStalled => {
                Some(Reason::RequestTimeout.because("the caller stopped reading, so the reply was cut short"))
            }
        };
        match (end, &cut_short) {
            (StreamEnd::UpstreamFailed(_), Some(refusal)) => upstream.metrics.count_failure(refusal.reason),
            _ => upstream.metrics.count_reply(status),
        }
        let detail =
            matches!(end, StreamEnd::CallerLeft).then_some("the caller left, so the reply was cut short");
        match &cut_short {
            Some(refusal) => owed.pay_failure(status, refusal),
            None => owed.pay(OutcomeRecord { status: Some(status), detail, ..OutcomeRecord::default() }),
        }
    }
}
