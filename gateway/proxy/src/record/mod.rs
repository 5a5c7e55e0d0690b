//! Putting a decided call into the audit trail. It is on disk before anything else happens.

mod anonymous;
mod owed;

use nrd_audit::{CallRecord, Lane, Trail, Unavailable};
use nrd_clock::Clock;
use nrd_policy::Manner;
use nrd_policy::target::{Target, without_credentials};

pub(crate) use self::anonymous::Anonymous;
pub(crate) use self::owed::Owed;

use crate::decide::{Decision, Grounds, Permitted};
use crate::identify::Caller;
use crate::observe::metrics::Metrics;
use crate::read::Message;
use crate::refusal::Refusal;
use crate::request::Request;

pub(crate) struct Stage<'g> {
    pub(crate) lane: &'g Lane,
    pub(crate) trail: &'g Trail,
    pub(crate) anonymous: &'g Anonymous,
    pub(crate) clock: &'g Clock,
    pub(crate) metrics: &'g Metrics,
}

/// A permitted call whose record is on disk.
pub(crate) struct Recorded<'a> {
    permitted: Permitted<'a>,
    owed: Owed<'a>,
}

impl<'g> Stage<'g> {
    /// An error is the decision's refusal, or that it could not be recorded.
    pub(crate) async fn decision<'a>(
        &self,
        request: &Request<'_>,
        caller: &Caller,
        message: &Message<'_>,
        Decision { verdict, grounds, active, made_at }: Decision<'a>,
    ) -> Result<Recorded<'a>, Refusal>
    where
        'g: 'a,
    {
        request.attendance.must_finish();
        let _span = request.trace.stage("record");
        let masked_query = without_credentials(Target::split(&message.target).query);
        let call = CallRecord {
            policy_version: active.policy.version(),
            ..call_record(request, caller, message, masked_query.as_deref(), &grounds)
        };
        // A search of the trail looks for a patient in the outcomes of these calls alone.
        let patients_in_reply = message.findings.reply.is_read();
        let record = match &verdict {
            Ok(_) => Some(CallRecord { decision: "permit", patients_in_reply, ..call }),
            Err(refusal) => self.of_refusal(call, caller, refusal),
        };
        let seq = match &record {
            Some(record) => self.lane.commit(record).await,
            None if self.trail.is_writable() => Ok(0),
            None => Err(Unavailable),
        };
        let recorded = seq.map_err(Refusal::from).and_then(|seq| {
            verdict.map(|permitted| Recorded { permitted, owed: Owed::new(self.trail, seq) })
        });
        self.metrics.audit_duration.observe(made_at.elapsed().as_secs_f64());
        active.count(self.metrics, grounds.route, recorded.as_ref().err().map(|refusal| refusal.reason));
        recorded
    }

    /// `None` where the refusal is only counted.
    fn of_refusal<'c>(
        &self,
        call: CallRecord<'c>,
        caller: &Caller,
        refusal: &'c Refusal,
    ) -> Option<CallRecord<'c>> {
        if caller.is_anonymous() && !self.anonymous.admit(refusal.reason, self.clock.now()) {
            return None;
        }
        let mut record = CallRecord {
            decision: "deny",
            reason: Some(refusal.reason.name()),
            detail: Some(&refusal.sentence),
            status: Some(refusal.reason.status().as_u16()),
            ..call
        };
        if caller.user().is_none() {
            anonymous::shorten(&mut record);
            record.issuer = refusal.logged_out.as_ref().map(|who| who.issuer.as_str());
            record.user = refusal.logged_out.as_ref().map(|who| who.user.as_str());
        }
        Some(record)
    }
}

impl<'a> Recorded<'a> {
    pub(crate) fn permitted(&self) -> &Permitted<'a> {
        &self.permitted
    }

    pub(crate) fn into_parts(self) -> (Permitted<'a>, Owed<'a>) {
        (self.permitted, self.owed)
    }
}

fn call_record<'c>(
    request: &'c Request<'_>,
    caller: &'c Caller,
    message: &'c Message<'_>,
    masked_query: Option<&'c str>,
    grounds: &'c Grounds<'_>,
) -> CallRecord<'c> {
    let Target { path, query } = Target::split(&message.target);
    let (system, user, profile) = (caller.system(), caller.user(), caller.profile());
    let (headers, findings) = (&request.headers, &message.findings);
    CallRecord {
        request_id: Some(&headers.request_id),
        correlation_id: headers.correlation_id,
        source_address: request.peer.map(|peer| peer.address_text.as_str()),
        system: system.map(|system| system.asid.as_str()),
        supplier: system.and_then(|system| system.supplier.as_deref()),
        scheme: user.map(|user| user.scheme.name()),
        issuer: user.map(|user| user.issuer.name.as_str()),
        user: user.map(|user| user.id.as_str()),
        user_name: user.and_then(|user| user.name.as_deref()),
        requestor_id: headers.requestor_id,
        role_profile: profile.map(|profile| profile.id.as_str()),
        job_role: profile.and_then(|profile| profile.job_role.as_deref()),
        added_activities: profile.map_or(&[], |profile| &profile.added_activities),
        areas_of_work: profile.map_or(&[], |profile| &profile.areas_of_work),
        organisation: grounds.organisation,
        method: Some(message.method),
        // No path with a `;` is let through, and what follows one is often a token.
        path: path.get(..path.bytes().position(|byte| byte == b';').unwrap_or(path.len())),
        query: Some(masked_query.unwrap_or(query)).filter(|query| !query.is_empty()),
        event: findings.event.as_deref(),
        parts: &findings.parts,
        route: grounds.route.map(|route| route.name.as_str()),
        patients: findings.subjects.patients.as_slice(),
        prescriptions: findings.subjects.prescriptions.as_slice(),
        unattended: grounds.manner == Manner::Unattended,
        body_mismatches: &grounds.body_mismatches,
        refused_by_policy_alone: grounds.refused_by_policy_alone,
        shadow: grounds.shadow.as_ref(),
        ..CallRecord::default()
    }
}
