//! Records as they are read back.

use std::borrow::Cow;
use std::ops::Deref;

use serde::{Deserialize, Serialize};

use crate::Shadowed;
use crate::chain::{self, Sealed, Tip};

/// A string that borrows from its line unless it has an escape in it.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// One call, with every field present. Serialised, it is a line of `audit search --json`.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default, bound(deserialize = "T: Deserialize<'de> + Default"))]
pub struct Call<T> {
    pub trail_id: T,
    pub seq: u64,
    pub time: T,
    pub request_id: Option<T>,
    pub source_address: Option<T>,
    pub system: Option<T>,
    pub supplier: Option<T>,
    pub scheme: Option<T>,
    pub issuer: Option<T>,
    pub user: Option<T>,
    pub user_name: Option<T>,
    pub requestor_id: Option<T>,
    pub role_profile: Option<T>,
    pub job_role: Option<T>,
    pub added_activities: Vec<T>,
    pub areas_of_work: Vec<T>,
    pub organisation: Option<T>,
    pub method: Option<T>,
    pub path: Option<T>,
    pub route: Option<T>,
    pub patients: Vec<T>,
    pub prescriptions: Vec<T>,
    pub decision: T,
    pub reason: Option<T>,
    pub policy_version: T,
    pub status: Option<u16>,
    pub detail: Option<T>,
    pub correlation_id: Option<T>,
    pub query: Option<T>,
    pub event: Option<T>,
    pub parts: Vec<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub system_organisation: Option<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub session: Option<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub session_purpose: Option<T>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub body_mismatches: Vec<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shadow: Option<Shadowed>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<u64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unattended: bool,
    #[serde(skip_serializing)]
    pub patients_in_reply: bool,
    #[serde(skip_serializing)]
    pub refused_by_policy_alone: bool,
}

pub type Found = Call<String>;

#[derive(Deserialize)]
pub(crate) struct Outcome {
    pub(crate) call: u64,
    pub(crate) status: Option<u16>,
    pub(crate) reason: Option<String>,
    pub(crate) detail: Option<String>,
    #[serde(default)]
    pub(crate) patients: Vec<String>,
    #[serde(default)]
    pub(crate) prescriptions: Vec<String>,
    #[serde(default)]
    pub(crate) interim: bool,
}

#[derive(Deserialize)]
pub(crate) struct SegmentHeader {
    pub(crate) format: u32,
    pub(crate) trail_id: String,
    #[serde(default)]
    pub(crate) previous: String,
}

/// The fields that every record starts with.
#[derive(Deserialize)]
pub(crate) struct Opening<'a> {
    pub(crate) seq: u64,
    pub(crate) time: &'a str,
    pub(crate) kind: &'a str,
}

/// A line that begins and ends as a record does. What lies between has not been looked at.
pub(crate) struct Stamped<'a> {
    /// The `seq` and hash that it states.
    pub(crate) tip: Tip,
    pub(crate) time: &'a str,
    pub(crate) kind: &'a str,
    covered: &'a [u8],
}

impl Outcome {
    pub(crate) fn complete(self, call: &mut Found) {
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

impl<'a> Stamped<'a> {
    pub(crate) fn of(line: &'a [u8]) -> Option<Self> {
        let Sealed { covered, hash } = chain::split(line)?;
        let Opening { seq, time, kind } = Opening::of(line)?;
        Some(Self { tip: Tip { seq, hash }, time, kind, covered })
    }

    /// All between `time` and `hash`.
    pub(crate) fn members(&self) -> Option<&'a str> {
        let start = memchr::memmem::find(self.covered, b"\"kind\":")?;
        str::from_utf8(self.covered.get(start..)?).ok()
    }

    pub(crate) fn is_numbered_after(&self, previous: Tip) -> bool {
        self.tip.seq == previous.seq.wrapping_add(1)
    }

    pub(crate) fn is_linked_to(&self, previous: Tip) -> bool {
        chain::link(&previous.hash, self.covered) == self.tip.hash
    }
}

impl<'a> Opening<'a> {
    /// Most lines are passed over on these three fields, so the rest is parsed only where the line
    /// is not laid out as the writer lays it out.
    pub(crate) fn of(line: &'a [u8]) -> Option<Self> {
        Self::as_written(line).or_else(|| serde_json::from_slice(line).ok())
    }

    fn as_written(line: &'a [u8]) -> Option<Self> {
        let field = |rest: &'a [u8], opens: &[u8], closes: u8| {
            let rest = rest.strip_prefix(opens)?;
            let (value, rest) = rest.split_at(memchr::memchr(closes, rest)?);
            Some((str::from_utf8(value).ok()?, rest))
        };
        let (seq, rest) = field(line, b"{\"seq\":", b',')?;
        let (time, rest) = field(rest, b",\"time\":\"", b'"')?;
        let (kind, _) = field(rest, b"\",\"kind\":\"", b'"')?;
        Some(Self { seq: seq.parse().ok()?, time, kind })
    }
}

impl SegmentHeader {
    /// Refuses a format that a later release wrote, rather than misread it.
    pub(crate) fn of(line: &[u8]) -> Result<Option<Self>, crate::Error> {
        match serde_json::from_slice::<Self>(line) {
            Ok(header) if header.format > crate::FORMAT => Err(crate::Error::Refused(format!(
                "the trail has format {}, which needs a later release",
                header.format
            ))),
            header => Ok(header.ok()),
        }
    }
}

impl Deref for Text<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_a_record_only_with_both_its_ends_and_is_linked_only_if_unchanged() {
        let mut line = Vec::new();
        Tip::default().extend(&mut line, "2026-03-01T09:30:00.000Z", br#"{"kind":"call","user":"a"}"#);
        let line = str::from_utf8(&line).unwrap().trim_end();
        for (changed, is_linked) in [
            (line.to_owned(), Some(true)),
            (line.replace(r#""a""#, r#""b""#), Some(false)),
            (line.replace("seq", "s\0q"), None),
            (line.replace("hash", "hush"), None),
            (line.replace('}', ""), None),
            (String::new(), None),
        ] {
            let record = Stamped::of(changed.as_bytes());
            assert_eq!(record.map(|record| record.is_linked_to(Tip::default())), is_linked, "{changed}");
        }
    }
}
