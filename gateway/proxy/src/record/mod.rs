//! Putting a decided call into the audit trail. It is on disk before anything else happens.

mod anonymous;
mod owed;

use nrd_audit::{CallRecord, Lane, Trail, Unavailable};
use nrd_clock::Clock;
use nrd_policy::Manner;
use nrd_policy::target::{Target, without_credentials};
use nrd_registry::sessions::{Purpose, SessionRow};

pub(crate) use self::anonymous::Anonymous;
pub(crate) use self::owed::Owed;

use crate::active::Active;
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

/// What a call's record is made from.
pub(crate) struct Entry<'a> {
    pub(crate) request: &'a Request<'a>,
    pub(crate) caller: &'a Caller,
    pub(crate) message: &'a Message<'a>,
    pub(crate) grounds: &'a Grounds<'a>,
    pub(crate) active: &'a Active,
    /// The session that it opens, which is named in place of any that it is made on.
    pub(crate) opens: Option<&'a SessionRow>,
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
        let entry = Entry { request, caller, message, grounds: &grounds, active, opens: None };
        let owed = self.write(&entry, verdict.as_ref().err()).await;
        let recorded = owed.and_then(|owed| verdict.map(|permitted| Recorded { permitted, owed }));
        self.metrics.audit_duration.observe(made_at.elapsed().as_secs_f64());
        recorded
    }

    /// Records a call as permitted, or with its refusal, which is then the error.
    pub(crate) async fn write(
        &self,
        entry: &Entry<'_>,
        refusal: Option<&Refusal>,
    ) -> Result<Owed<'g>, Refusal> {
        entry.request.attendance.must_finish();
        let _span = entry.request.trace.stage("record");
        let masked_query = without_credentials(Target::split(&entry.message.target).query);
        let call = call_record(entry, masked_query.as_deref());
        // A search of the trail looks for a patient in the outcomes of these calls alone.
        let patients_in_reply = entry.message.findings.reply.is_read();
        let record = match refusal {
            None => Some(CallRecord { decision: "permit", patients_in_reply, ..call }),
            Some(refusal) => self.of_refusal(call, entry.caller, refusal),
        };
        let seq = match &record {
            Some(record) => self.lane.commit(record).await,
            None if self.trail.is_writable() => Ok(0),
            None => Err(Unavailable),
        };
        let owed = match (seq, refusal) {
            (Err(unavailable), _) => Err(unavailable.into()),
            (Ok(_), Some(refusal)) => Err(refusal.clone()),
            (Ok(seq), None) => Ok(Owed::new(self.trail, seq)),
        };
        let refused = owed.as_ref().err().map(|refusal: &Refusal| refusal.reason);
        entry.active.count(self.metrics, entry.grounds.route, refused);
        owed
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
        let pharmacy = caller.system().and_then(|system| system.only_organisation());
        let mut record = CallRecord {
            system_organisation: pharmacy.filter(|code| call.organisation != Some(*code)),
            decision: "deny",
            reason: Some(refusal.reason.name()),
            detail: Some(&refusal.sentence),
            status: Some(refusal.reason.status().as_u16()),
            ..call
        };
        if caller.user().is_none() {
            anonymous::shorten(&mut record);
            let who = refusal.logged_out.as_deref();
            record.issuer = who.and_then(|who| who.issuer.as_deref());
            record.user = who.and_then(|who| who.user.as_deref());
            record.user_name = who.and_then(|who| who.user_name.as_deref());
            record.organisation = who.and_then(|who| who.pharmacy).or(record.organisation);
            record.session = who.and_then(|who| who.session.as_deref());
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

fn call_record<'c>(entry: &Entry<'c>, masked_query: Option<&'c str>) -> CallRecord<'c> {
    let Entry { request, caller, message, grounds, active, opens } = *entry;
    let made_on = caller.session().map(|session| (session.id.as_str(), session.purpose));
    let (session, purpose) = opens.map(|row| (row.id.as_str(), row.purpose)).or(made_on).unzip();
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
        session,
        session_purpose: purpose.map(Purpose::name),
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
        policy_version: active.policy.version(),
        shadow: grounds.shadow.as_ref(),
        ..CallRecord::default()
    }
}
