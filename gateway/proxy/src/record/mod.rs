//! Putting calls and their outcomes into the audit trail.

use std::sync::atomic::{AtomicU64, Ordering};

use nrd_audit::{CallRecord, Lane, OutcomeRecord, Trail, Unavailable};
use nrd_clock::{Allowance, Time};
use nrd_policy::target::Target;

use crate::decide::{Case, Permitted};
use crate::kinds::Subjects;
use crate::refusal::{Reason, Refusal};

/// A permitted call whose record is on disk.
pub(crate) struct Recorded<'a> {
    permitted: Permitted<'a>,
    outcome: Outcome<'a>,
}

/// The record that a permitted call still owes. Dropped unpaid, it records that nobody knows.
pub(crate) struct Outcome<'a> {
    owed_to: Option<&'a Trail>,
    call: u64,
}

/// Refusals of callers with no valid credential. Past a rate they are only counted, so that anyone
/// who can reach the gateway cannot fill its disk.
pub(crate) struct Anonymous {
    allowance: Allowance,
    counts: [AtomicU64; Reason::ALL.len()],
}

const BURST_SECONDS: u32 = 30;
/// An unknown caller's path and query are kept up to this length, and this many of their patients.
const ANONYMOUS_BYTES: usize = 512;
const ANONYMOUS_ITEMS: usize = 8;

pub(crate) async fn permit<'a>(
    lane: &Lane,
    case: &Case<'a>,
    permitted: Permitted<'a>,
) -> Result<Recorded<'a>, Unavailable> {
    let committed = lane.commit(&CallRecord {
        decision: "permit",
        patients_in_reply: case.reading.patients_in_reply,
        ..call_record(case)
    });
    Ok(Recorded {
        permitted,
        outcome: Outcome { call: committed.await?, owed_to: Some(&case.gateway.trail) },
    })
}

pub(crate) async fn refusal(lane: &Lane, case: &Case<'_>, refusal: &Refusal) -> Result<(), Unavailable> {
    let gateway = case.gateway;
    let committed = {
        let mut record = CallRecord {
            decision: "deny",
            reason: Some(refusal.reason.name()),
            detail: Some(&refusal.sentence),
            status: Some(refusal.reason.status().as_u16()),
            refused_by_policy_alone: case.turned_on_policy,
            ..call_record(case)
        };
        if case.caller.is_anonymous() && !gateway.anonymous.admit(refusal.reason, gateway.clock.now()) {
            return if gateway.trail.is_writable() { Ok(()) } else { Err(Unavailable) };
        }
        if case.caller.user.is_none() {
            shorten(&mut record);
            (record.issuer, record.user) =
                refusal.logged_out.as_deref().map(|(issuer, user)| (issuer.as_str(), user.as_str())).unzip();
        }
        lane.commit(&record)
    };
    committed.await.map(drop)
}

fn call_record<'c>(case: &'c Case<'_>) -> CallRecord<'c> {
    let Target { path, query } = Target::split(&case.target);
    let (system, user, profile) = (case.caller.system.ok(), case.caller.user, case.caller.profile);
    CallRecord {
        request_id: Some(&case.headers.request_id),
        correlation_id: case.headers.correlation_id,
        source_address: case.peer.map(|peer| peer.address_text.as_str()),
        system: system.map(|system| system.asid.as_str()),
        supplier: system.and_then(|system| system.supplier.as_deref()),
        scheme: user.map(|user| user.scheme.name()),
        issuer: user.map(|user| user.issuer.name.as_str()),
        user: user.map(|user| user.id.as_str()),
        user_name: user.and_then(|user| user.name.as_deref()),
        requestor_id: case.headers.requestor_id,
        role_profile: profile.map(|profile| profile.id.as_str()),
        job_role: profile.and_then(|profile| profile.job_role.as_deref()),
        added_activities: profile.map_or(&[], |profile| &profile.added_activities),
        areas_of_work: profile.map_or(&[], |profile| &profile.areas_of_work),
        organisation: case.caller.organisation,
        method: Some(case.head.method.as_str()),
        // No path with a `;` is let through, and what follows one is often a token.
        path: path.get(..path.bytes().position(|byte| byte == b';').unwrap_or(path.len())),
        query: Some(case.masked_query.as_deref().unwrap_or(query)).filter(|query| !query.is_empty()),
        event: case.reading.event.as_deref(),
        parts: &case.reading.parts,
        route: case.route.map(|route| route.name.as_str()),
        patients: case.reading.subjects.patients.as_slice(),
        prescriptions: case.reading.subjects.prescriptions.as_slice(),
        body_mismatches: &case.body_mismatches,
        policy_version: case.active.policy.version(),
        shadow: case.shadow.as_ref(),
        ..CallRecord::default()
    }
}

fn shorten(record: &mut CallRecord<'_>) {
    for text in [&mut record.method, &mut record.path, &mut record.query].into_iter().flatten() {
        *text = text.get(..text.floor_char_boundary(ANONYMOUS_BYTES)).unwrap_or_default();
    }
    for list in [&mut record.patients, &mut record.prescriptions] {
        *list = list.get(..ANONYMOUS_ITEMS).unwrap_or(list);
    }
    record.parts = &[];
}

impl<'a> Recorded<'a> {
    pub(crate) fn into_parts(self) -> (Permitted<'a>, Outcome<'a>) {
        (self.permitted, self.outcome)
    }
}

impl Outcome<'_> {
    /// Delays nobody.
    pub(crate) fn answered(mut self, status: u16, subjects: &Subjects) {
        self.note(self.record(status, subjects));
    }

    pub(crate) fn failed(mut self, refusal: &Refusal) {
        let (status, reason) = (Some(refusal.reason.status().as_u16()), Some(refusal.reason.name()));
        self.note(OutcomeRecord {
            status,
            reason,
            detail: Some(&refusal.sentence),
            ..OutcomeRecord::default()
        });
    }

    /// For a reply that names the patients: it is on disk before the caller has the reply.
    pub(crate) async fn answered_on_disk(
        mut self,
        lane: &Lane,
        status: u16,
        subjects: &Subjects,
        detail: Option<&str>,
    ) -> Result<(), Unavailable> {
        let record = OutcomeRecord { detail, ..self.record(status, subjects) };
        let trail = self.owed_to.take();
        let committed = lane.commit(&record).await;
        if let (Err(_), Some(trail)) = (committed, trail) {
            // The upstream has acted, so the trail learns of it once it can.
            let (status, reason) =
                (Some(Reason::AuditUnavailable.status().as_u16()), Some(Reason::AuditUnavailable.name()));
            trail.note(&OutcomeRecord {
                status,
                reason,
                detail: Some("the upstream answered, but its reply was withheld"),
                ..record
            });
        }
        committed.map(drop)
    }

    fn record<'s>(&self, status: u16, subjects: &'s Subjects) -> OutcomeRecord<'s> {
        let (patients, prescriptions) = (subjects.patients.as_slice(), subjects.prescriptions.as_slice());
        OutcomeRecord {
            call: self.call,
            status: Some(status),
            patients,
            prescriptions,
            ..OutcomeRecord::default()
        }
    }

    fn note(&mut self, record: OutcomeRecord<'_>) {
        if let Some(trail) = self.owed_to.take() {
            trail.note(&OutcomeRecord { call: self.call, ..record });
        }
    }
}

impl Drop for Outcome<'_> {
    fn drop(&mut self) {
        self.note(OutcomeRecord {
            detail: Some("the call was abandoned before the upstream answered"),
            ..OutcomeRecord::default()
        });
    }
}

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
    fn admit(&self, reason: Reason, now: Time) -> bool {
        let admitted = self.allowance.spend(now);
        if let (false, Some(count)) = (admitted, self.counts.get(reason as usize)) {
            count.fetch_add(1, Ordering::Relaxed);
        }
        admitted
    }
}
