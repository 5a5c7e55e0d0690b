//! Refusals of callers with no valid credential. Past a rate they are only counted, so that anyone
//! who can reach the gateway cannot fill its disk.

use std::sync::atomic::{AtomicU64, Ordering};

use nrd_audit::{CallRecord, Trail};
use nrd_clock::{Allowance, Time};

use crate::refusal::Reason;

pub(crate) struct Anonymous {
    allowance: Allowance,
    counts: [AtomicU64; Reason::ALL.len()],
}

const BURST_SECONDS: u32 = 30;
/// An unknown caller's path and query are kept up to this length, and this many of their patients.
const ANONYMOUS_BYTES: usize = 512;
const ANONYMOUS_ITEMS: usize = 8;

impl Anonymous {
    pub(crate) fn new(per_second: u32) -> Self {
        Self {
            allowance: Allowance::new(per_second, per_second.saturating_mul(BURST_SECONDS)),
            counts: Default::default(),
        }
    }

    /// Writes one record for each reason that has been counted since the last time.
    pub(crate) fn record_counts(&self, trail: &Trail, policy_version: &str) {
        for (reason, count) in Reason::ALL.into_iter().zip(&self.counts) {
            if let count @ 1.. = count.swap(0, Ordering::Relaxed) {
                let (status, reason) = (Some(reason.status().as_u16()), Some(reason.name()));
                trail.note(&CallRecord {
                    decision: "deny",
                    reason,
                    status,
                    count: Some(count),
                    policy_version,
                    ..CallRecord::default()
                });
            }
        }
    }

    /// Whether this refusal gets a record of its own. If not, it has been counted.
    pub(super) fn admit(&self, reason: Reason, now: Time) -> bool {
        let admitted = self.allowance.spend(now);
        if let (false, Some(count)) = (admitted, self.counts.get(reason as usize)) {
            count.fetch_add(1, Ordering::Relaxed);
        }
        admitted
    }
}

pub(super) fn shorten(record: &mut CallRecord<'_>) {
    for text in [&mut record.method, &mut record.path, &mut record.query].into_iter().flatten() {
        *text = text.get(..text.floor_char_boundary(ANONYMOUS_BYTES)).unwrap_or_default();
    }
    for list in [&mut record.patients, &mut record.prescriptions] {
        *list = list.get(..ANONYMOUS_ITEMS).unwrap_or(list);
    }
    record.parts = &[];
}
