//! Which calls a search wants, and the quickest way to them.

use memchr::memmem::{self, Finder};
use nrd_clock::Time;
use nrd_policy::{NhsNumber, PrescriptionId};
use serde::Deserialize;

use crate::keys::Key;
use crate::stored::{Found, Text};

/// Every condition that is given must hold.
#[derive(Debug, Clone, Default)]
pub struct Filter {
    pub user: Option<String>,
    /// Where the user was working, or for a refusal also where its system is.
    pub organisation: Option<String>,
    /// In any form that [`NhsNumber`] reads.
    pub patient: Option<String>,
    /// In any form that [`PrescriptionId`] reads.
    pub prescription: Option<String>,
    /// This and the route are in any case.
    pub request_id: Option<String>,
    pub route: Option<String>,
    pub decision: Option<String>,
    pub reason: Option<String>,
    pub since: Option<Time>,
    /// The first moment that is left out.
    pub until: Option<Time>,
}

/// A filter, made ready to be held against many lines.
pub(crate) struct Wanted<'f> {
    pub(crate) filter: &'f Filter,
    pub(crate) lead: Option<Lead>,
    patient: Option<NhsNumber>,
    prescription: Option<PrescriptionId>,
    /// As records write them.
    since: Option<String>,
    until: Option<String>,
    /// Text that a call's own line must hold.
    needles: Vec<Finder<'static>>,
}

/// The condition that is likely to leave the fewest calls, which is the one looked up in an index.
pub(crate) enum Lead {
    /// It is always in the call's own record.
    InCall(Key),
    Patient(NhsNumber),
    Prescription(PrescriptionId),
    Reason(String),
}

impl Filter {
    /// As people type them: an NHS number in groups, a code in lower case, a blank for "any".
    pub fn tidied(self) -> Self {
        let trimmed =
            |text: Option<String>| text.map(|text| text.trim().to_owned()).filter(|text| !text.is_empty());
        let compact = |text: Option<String>| trimmed(text.map(|text| text.split_whitespace().collect()));
        let ungrouped = |id: String| {
            let digits = id.replace([' ', '-'], "");
            if digits.len() == 12 && digits.bytes().all(|byte| byte.is_ascii_digit()) { digits } else { id }
        };
        Self {
            user: trimmed(self.user).map(ungrouped),
            organisation: trimmed(self.organisation).map(|code| code.to_ascii_uppercase()),
            patient: compact(self.patient),
            prescription: compact(self.prescription),
            request_id: trimmed(self.request_id),
            route: trimmed(self.route),
            decision: trimmed(self.decision).map(|decision| decision.to_ascii_lowercase()),
            reason: trimmed(self.reason).map(|name| name.to_ascii_lowercase().replace([' ', '_'], "-")),
            ..self
        }
    }
}

impl<'f> Wanted<'f> {
    pub(crate) fn by(filter: &'f Filter) -> Self {
        let in_call = [&filter.user, &filter.organisation, &filter.decision];
        let quoted = in_call.into_iter().flatten().filter_map(|value| serde_json::to_vec(value).ok());
        Self {
            filter,
            lead: Lead::of(filter),
            patient: filter.patient.as_deref().map(NhsNumber::new),
            prescription: filter.prescription.as_deref().map(PrescriptionId::new),
            since: filter.since.map(|time| time.to_string()),
            until: filter.until.map(|time| time.to_string()),
            needles: quoted.map(|needle| Finder::new(&needle).into_owned()).collect(),
        }
    }

    pub(crate) fn is_in_period(&self, time: &str) -> bool {
        self.since.as_deref().is_none_or(|since| time >= since)
            && self.until.as_deref().is_none_or(|until| time < until)
    }

    /// Going by what only a call's own record can say.
    pub(crate) fn allows(&self, call: &[u8]) -> bool {
        let names = |field: &'static [u8], wanted: &Option<String>| {
            wanted.as_ref().is_none_or(|wanted| {
                members::<Text<'_>>(call, field).any(|each| wanted.eq_ignore_ascii_case(&each))
            })
        };
        self.needles.iter().all(|needle| needle.find(call).is_some())
            && names(b"\"request_id\"", &self.filter.request_id)
            && names(b"\"route\"", &self.filter.route)
    }

    /// Whether a call's line is worth parsing, where its outcome has yet to be read.
    pub(crate) fn may_match(&self, call: &[u8]) -> bool {
        let is_named = || match &self.lead {
            Some(lead @ (Lead::Patient(_) | Lead::Prescription(_))) => lead.is_in(call),
            _ => true,
        };
        self.allows(call) && (is_named() || memmem::find(call, b"\"patients_in_reply\"").is_some())
    }

    pub(crate) fn matches(&self, call: &Found) -> bool {
        let is = |wanted: &Option<String>, value: &Option<String>| wanted.is_none() || wanted == value;
        let is_named = |wanted: &Option<String>, value: &Option<String>| {
            wanted
                .as_ref()
                .is_none_or(|wanted| value.as_ref().is_some_and(|value| wanted.eq_ignore_ascii_case(value)))
        };
        let has_patient = |number: &NhsNumber| call.patients.iter().any(|each| number.is_written_as(each));
        let has_prescription =
            |id: &PrescriptionId| call.prescriptions.iter().any(|each| id.is_written_as(each));
        let filter = self.filter;
        is(&filter.user, &call.user)
            && (is(&filter.organisation, &call.organisation)
                || is(&filter.organisation, &call.system_organisation))
            && is_named(&filter.request_id, &call.request_id)
            && is_named(&filter.route, &call.route)
            && is(&filter.reason, &call.reason)
            && filter.decision.as_ref().is_none_or(|decision| *decision == call.decision)
            && self.patient.as_ref().is_none_or(has_patient)
            && self.prescription.as_ref().is_none_or(has_prescription)
    }
}

impl Lead {
    fn of(filter: &Filter) -> Option<Self> {
        let (pharmacy, is_refusal) =
            (filter.organisation.as_deref(), filter.decision.as_deref() == Some("deny"));
        let best_first = [
            filter.request_id.as_deref().map(Key::request).map(Self::InCall),
            filter.prescription.as_deref().map(PrescriptionId::new).map(Self::Prescription),
            filter.patient.as_deref().map(NhsNumber::new).map(Self::Patient),
            pharmacy.filter(|_| is_refusal).map(|code| Self::InCall(Key::refusal(Some(code)))),
            filter.user.as_deref().map(Key::user).map(Self::InCall),
            pharmacy.map(Key::pharmacy).map(Self::InCall),
            filter.reason.as_deref().filter(|_| is_refusal).map(Key::reason).map(Self::InCall),
            filter.reason.clone().map(Self::Reason),
            is_refusal.then(|| Self::InCall(Key::refusal(None))),
        ];
        best_first.into_iter().flatten().next()
    }

    pub(crate) fn key(&self) -> Key {
        match self {
            Self::InCall(key) => *key,
            Self::Patient(number) => Key::patient(number),
            Self::Prescription(id) => Key::prescription(id),
            Self::Reason(name) => Key::reason(name),
        }
    }

    /// Whether this record of a call or an outcome has it. One that is in every wanted call is taken to be.
    pub(crate) fn is_in(&self, line: &[u8]) -> bool {
        let lists = |name: &'static [u8]| members::<Vec<Text<'_>>>(line, name).flatten();
        match self {
            Self::InCall(_) => true,
            Self::Patient(number) => lists(b"\"patients\"").any(|each| number.is_written_as(&each)),
            Self::Prescription(id) => lists(b"\"prescriptions\"").any(|each| id.is_written_as(&each)),
            Self::Reason(name) => members::<Text<'_>>(line, b"\"reason\"").any(|each| *each == **name),
        }
    }
}

/// The values that follow a quoted name, without parsing the rest of the line.
fn members<'l, T: Deserialize<'l>>(line: &'l [u8], quoted: &'static [u8]) -> impl Iterator<Item = T> {
    memmem::find_iter(line, quoted).filter_map(move |start| {
        let value = line.get(start + quoted.len()..)?.trim_ascii_start().strip_prefix(b":")?;
        T::deserialize(&mut serde_json::Deserializer::from_slice(value)).ok()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_names_a_patient_in_whatever_form_and_only_in_its_list() {
        let lead = Lead::Patient(NhsNumber::new("999 000 0018"));
        for (line, is_in) in [
            (r#"{"patients":["1","9990000018"]}"#, true),
            (r#"{"route":"patients","patients":["999-000-0018"]}"#, true),
            (r#"{"patients":["999\u00a00000018"]}"#, true),
            (r#"{"user":"9990000018","patients":["1"]}"#, false),
            (r#"{"detail":"\"patients\":[\"9990000018\"]"}"#, false),
        ] {
            assert_eq!(lead.is_in(line.as_bytes()), is_in, "{line}");
        }
    }
}
