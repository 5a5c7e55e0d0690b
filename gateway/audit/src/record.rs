//! Records as they are written. What is absent or empty takes no space.

use std::net::IpAddr;

use nrd_policy::{ActivityCode, OdsCode};
use serde::{Deserialize, Serialize};

/// A decided call. `docs/audit.md` says what each field means.
#[derive(Debug, Default, Serialize)]
#[serde(tag = "kind", rename = "call")]
pub struct CallRecord<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub request_id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub correlation_id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source_address: Option<IpAddr>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub system: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scheme: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub issuer: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub user: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub user_name: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub requestor_id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role_profile: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub job_role: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub added_activities: &'a [ActivityCode],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub areas_of_work: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    pub organisation: Option<OdsCode>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub query: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub event: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub parts: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    pub route: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub patients: &'a [String],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub prescriptions: &'a [String],
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub patients_in_reply: bool,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub body_mismatches: &'a [String],
    pub decision: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<&'a str>,
    /// Whether all but the policy's own checks passed, so that another policy could permit the call.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub refused_by_policy_alone: bool,
    pub policy_version: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shadow: Option<&'a Shadowed>,
    /// Of a refusal. A permitted call's status is in its outcome.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<u16>,
    /// Where one record stands for many refusals.
    #[serde(skip_serializing_if = "Option::is_none")]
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
#[derive(Debug, Default, Serialize)]
#[serde(tag = "kind", rename = "outcome")]
pub struct OutcomeRecord<'a> {
    /// The `seq` of the call's record.
    pub call: u64,
    pub status: Option<u16>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub patients: &'a [String],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub prescriptions: &'a [String],
}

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
        file: String,
        offset: u64,
        torn_bytes: usize,
        torn_hex: String,
    },
    Damage {
        detail: String,
    },
    Recovered {
        error: &'a str,
        calls_refused: u64,
        outcomes_lost: u64,
    },
}

/// Appends a record's JSON object and a line feed.
pub(crate) fn push(lines: &mut Vec<u8>, record: &impl Serialize) -> bool {
    let start = lines.len();
    let written = serde_json::to_writer(&mut *lines, record).is_ok();
    if written {
        lines.push(b'\n')
    } else {
        lines.truncate(start)
    }
    written
}
