//! What a record is found by. Segments' indexes and the registry's have the same keys.
//!
//! A key is a hash, so it only narrows a search down: what it leads to is then read and compared.

use nrd_clock::Time;
use nrd_policy::{NhsNumber, PrescriptionId};
use serde::Deserialize;
use sha2::{Digest, Sha256};

use crate::stored::Text;

/// 40 bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Key(pub(crate) u64);

/// As much of a record as an index is made from.
#[derive(Deserialize)]
pub(crate) struct Keyed<'a> {
    pub(crate) seq: u64,
    pub(crate) time: &'a str,
    pub(crate) kind: &'a str,
    pub(crate) call: Option<u64>,
    pub(crate) status: Option<u16>,
    #[serde(default)]
    pub(crate) interim: bool,
    #[serde(borrow)]
    user: Option<Text<'a>>,
    #[serde(borrow)]
    organisation: Option<Text<'a>>,
    #[serde(borrow)]
    system_organisation: Option<Text<'a>>,
    #[serde(borrow)]
    request_id: Option<Text<'a>>,
    #[serde(borrow)]
    decision: Option<Text<'a>>,
    #[serde(borrow)]
    reason: Option<Text<'a>>,
    #[serde(borrow, default)]
    patients: Vec<Text<'a>>,
    #[serde(borrow, default)]
    prescriptions: Vec<Text<'a>>,
}

/// The times of some records, which need not be in order: a clock can be set back.
#[derive(Default)]
pub(crate) struct Span {
    earliest: String,
    latest: String,
}

impl Key {
    pub(crate) fn patient(number: &NhsNumber) -> Self {
        Self::of("patient", number.as_str())
    }

    pub(crate) fn prescription(id: &PrescriptionId) -> Self {
        Self::of("prescription", id.as_str())
    }

    pub(crate) fn user(id: &str) -> Self {
        Self::of("user", id)
    }

    pub(crate) fn pharmacy(code: &str) -> Self {
        Self::of("pharmacy", code)
    }

    pub(crate) fn request(id: &str) -> Self {
        Self::of("request", &id.to_ascii_lowercase())
    }

    pub(crate) fn reason(name: &str) -> Self {
        Self::of("reason", name)
    }

    /// At one pharmacy, or at any.
    pub(crate) fn refusal(pharmacy: Option<&str>) -> Self {
        Self::of("refusal", pharmacy.unwrap_or_default())
    }

    pub(crate) fn of(field: &str, value: &str) -> Self {
        let hash: [u8; 32] =
            Sha256::new().chain_update(field).chain_update([0]).chain_update(value).finalize().into();
        Self(hash.first_chunk().map_or(0, |word| u64::from_le_bytes(*word)) >> 24)
    }
}

impl Keyed<'_> {
    pub(crate) fn keys(&self) -> Vec<Key> {
        let mut keys = Vec::new();
        if !matches!(self.kind, "call" | "outcome") {
            return keys;
        }
        keys.extend(self.patients.iter().map(|written| Key::patient(&NhsNumber::new(written))));
        keys.extend(
            self.prescriptions.iter().map(|written| Key::prescription(&PrescriptionId::new(written))),
        );
        keys.extend(self.user.as_deref().map(Key::user));
        let pharmacies = [&self.organisation, &self.system_organisation].map(Option::as_deref);
        keys.extend(pharmacies.into_iter().flatten().map(Key::pharmacy));
        keys.extend(self.request_id.as_deref().map(Key::request));
        keys.extend(self.reason.as_deref().map(Key::reason));
        if self.decision.as_deref() == Some("deny") {
            keys.extend(pharmacies.into_iter().chain([None]).map(Key::refusal));
        }
        keys
    }

    /// Those of an index of format 1, which has patients as they were written.
    pub(crate) fn keys_of_format_1(&self) -> Vec<Key> {
        let patients = self.patients.iter().map(|written| Key::of("patient", written));
        self.user.as_deref().map(Key::user).into_iter().chain(patients).collect()
    }
}

impl Span {
    pub(crate) fn include(&mut self, time: &str) {
        if self.earliest.is_empty() || time < self.earliest.as_str() {
            time.clone_into(&mut self.earliest);
        }
        if time > self.latest.as_str() {
            time.clone_into(&mut self.latest);
        }
    }

    pub(crate) fn earliest(&self) -> Option<Time> {
        self.earliest.parse().ok()
    }

    pub(crate) fn latest(&self) -> Option<Time> {
        self.latest.parse().ok()
    }
}
