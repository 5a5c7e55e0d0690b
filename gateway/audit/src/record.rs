//! Records as they are written. What is absent or empty takes no space.

use nrd_policy::{ActivityCode, OdsCode};
use serde::{Deserialize, Serialize};

use crate::Object;

/// The format of segments that this release writes.
pub const FORMAT: u32 = 1;

/// Something that is written as a JSON object whose first member is `kind`.
pub trait Record {
    /// Says whether it could be.
    fn write(&self, out: &mut Vec<u8>) -> bool;
}

impl<T: Serialize> Record for T {
    fn write(&self, out: &mut Vec<u8>) -> bool {
        serde_json::to_writer(out, self).is_ok()
    }
}

/// A decided call. `docs/audit.md` says what each field means.
#[derive(Debug, Default)]
pub struct CallRecord<'a> {
    pub request_id: Option<&'a str>,
    pub correlation_id: Option<&'a str>,
    pub source_address: Option<&'a str>,
    pub system: Option<&'a str>,
    pub supplier: Option<&'a str>,
    pub scheme: Option<&'a str>,
    pub issuer: Option<&'a str>,
    pub user: Option<&'a str>,
    pub user_name: Option<&'a str>,
    pub requestor_id: Option<&'a str>,
    /// An ID, and not the token.
    pub session: Option<&'a str>,
    pub session_purpose: Option<&'a str>,
    pub role_profile: Option<&'a str>,
    pub job_role: Option<&'a str>,
    pub added_activities: &'a [ActivityCode],
    pub areas_of_work: &'a [String],
    pub organisation: Option<OdsCode>,
    /// Of a refusal: the one pharmacy that its system serves, where `organisation` is not that.
    pub system_organisation: Option<OdsCode>,
    pub method: Option<&'a str>,
    pub path: Option<&'a str>,
    pub query: Option<&'a str>,
    pub event: Option<&'a str>,
    pub parts: &'a [String],
    pub route: Option<&'a str>,
    pub patients: &'a [String],
    pub prescriptions: &'a [String],
    pub patients_in_reply: bool,
    /// A system made it with no user, on a route that otherwise needs one.
    pub unattended: bool,
    pub body_mismatches: &'a [String],
    pub decision: &'a str,
    pub reason: Option<&'a str>,
    pub detail: Option<&'a str>,
    /// Whether all but the policy's own checks passed, so that another policy could permit the call.
    pub refused_by_policy_alone: bool,
    pub policy_version: &'a str,
    pub shadow: Option<&'a Shadowed>,
    /// Of a refusal. A permitted call's status is in its outcome.
    pub status: Option<u16>,
    /// Where one record stands for many refusals.
    pub count: Option<u64>,
}

/// What a candidate policy would have decided, where it disagrees.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Shadowed {
    pub policy_version: String,
    pub decision: String,
    pub reason: Option<String>,
}

/// How a permitted call ended.
#[derive(Debug, Default)]
pub struct OutcomeRecord<'a> {
    /// The `seq` of the call's record.
    pub call: u64,
    pub status: Option<u16>,
    pub reason: Option<&'a str>,
    pub detail: Option<&'a str>,
    pub patients: &'a [String],
    pub prescriptions: &'a [String],
}

/// An outcome whose reply has still to be handed over. A second one will say how that ended.
#[derive(Debug)]
pub struct Interim<'a>(pub OutcomeRecord<'a>);

/// The records that the trail writes of itself.
#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum Own<'a> {
    Segment {
        format: u32,
        trail_id: &'a str,
        previous: String,
    },
    Checkpoint {
        signature: String,
    },
    /// `adopted` counts the records before it that a crash left unsigned.
    Start {
        version: &'a str,
        adopted: u64,
    },
    Stop,
    Repair {
        file: &'a str,
        offset: u64,
        torn_bytes: usize,
        torn_hex: String,
    },
    Damage {
        detail: &'a str,
    },
    Recovered {
        error: &'a str,
        calls_refused: u64,
        outcomes_lost: u64,
    },
}

impl Own<'_> {
    pub(crate) fn to_json(&self) -> Vec<u8> {
        serde_json::to_vec(self).unwrap_or_default()
    }
}

impl Record for CallRecord<'_> {
    fn write(&self, out: &mut Vec<u8>) -> bool {
        let mut object = Object::new(out);
        object.json("kind", "\"call\"");
        object.optional("request_id", self.request_id);
        object.optional("correlation_id", self.correlation_id);
        object.optional("source_address", self.source_address);
        object.optional("system", self.system);
        object.optional("supplier", self.supplier);
        object.optional("scheme", self.scheme);
        object.optional("issuer", self.issuer);
        object.optional("user", self.user);
        object.optional("user_name", self.user_name);
        object.optional("requestor_id", self.requestor_id);
        object.optional("session", self.session);
        object.optional("session_purpose", self.session_purpose);
        object.optional("role_profile", self.role_profile);
        object.optional("job_role", self.job_role);
        object.list("added_activities", self.added_activities.iter().map(ActivityCode::to_string));
        object.list("areas_of_work", self.areas_of_work);
        object.optional("organisation", self.organisation.as_ref().map(OdsCode::as_str));
        object.optional("system_organisation", self.system_organisation.as_ref().map(OdsCode::as_str));
        object.optional("method", self.method);
        object.optional("path", self.path);
        object.optional("query", self.query);
        object.optional("event", self.event);
        object.list("parts", self.parts);
        object.optional("route", self.route);
        object.list("patients", self.patients);
        object.list("prescriptions", self.prescriptions);
        object.list("body_mismatches", self.body_mismatches);
        object.text("decision", &[self.decision]);
        object.optional("reason", self.reason);
        object.optional("detail", self.detail);
        object.text("policy_version", &[self.policy_version]);
        let flags = [
            ("patients_in_reply", self.patients_in_reply),
            ("unattended", self.unattended),
            ("refused_by_policy_alone", self.refused_by_policy_alone),
        ];
        flags.into_iter().filter(|(_, is_set)| *is_set).for_each(|(name, _)| object.json(name, "true"));
        self.shadow
            .into_iter()
            .for_each(|shadow| object.json("shadow", &serde_json::json!(shadow).to_string()));
        self.status.into_iter().for_each(|status| object.number("status", status));
        self.count.into_iter().for_each(|count| object.number("count", count));
        object.finish();
        true
    }
}

impl Record for OutcomeRecord<'_> {
    fn write(&self, out: &mut Vec<u8>) -> bool {
        self.members(out).finish();
        true
    }
}

impl Record for Interim<'_> {
    fn write(&self, out: &mut Vec<u8>) -> bool {
        let mut object = self.0.members(out);
        object.json("interim", "true");
        object.finish();
        true
    }
}

impl OutcomeRecord<'_> {
    fn members<'o>(&self, out: &'o mut Vec<u8>) -> Object<'o> {
        let mut object = Object::new(out);
        object.json("kind", "\"outcome\"");
        object.number("call", self.call);
        self.status.into_iter().for_each(|status| object.number("status", status));
        object.optional("reason", self.reason);
        object.optional("detail", self.detail);
        object.list("patients", self.patients);
        object.list("prescriptions", self.prescriptions);
        object
    }
}

/// Appends a record's JSON object and a line feed.
pub(crate) fn push(lines: &mut Vec<u8>, record: &impl Record) -> bool {
    let start = lines.len();
    let written = record.write(lines);
    if written {
        lines.push(b'\n')
    } else {
        lines.truncate(start)
    }
    written
}
