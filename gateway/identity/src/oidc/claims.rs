//! The claims of an ID token, a userinfo reply or a logout token.

use nrd_clock::Time;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;

use crate::error::invalid;
use crate::validity::{Moment, Window};
use crate::{IdentityError, RoleProfile};

/// A claim that appears twice is an error, so there is no first or last to disagree about.
#[derive(Deserialize)]
pub(super) struct Claims {
    pub(super) iss: Option<String>,
    pub(super) sub: Option<String>,
    pub(super) aud: Option<Value>,
    pub(super) exp: Option<f64>,
    nbf: Option<f64>,
    iat: Option<f64>,
    pub(super) sid: Option<String>,
    pub(super) name: Option<String>,
    pub(super) at_hash: Option<String>,
    pub(super) nonce: Option<IgnoredAny>,
    pub(super) events: Option<Value>,
    selected_roleid: Option<Value>,
    authentication_assurance_level: Option<Value>,
    nhsid_nrbac_roles: Option<Vec<Role>>,
}

#[derive(Deserialize)]
struct Role {
    person_roleid: Option<Value>,
    org_code: Option<String>,
    role_code: Option<String>,
    activity_codes: Option<Value>,
    aow_codes: Option<Value>,
}

impl Claims {
    pub(super) fn read(json: &[u8]) -> Result<Self, IdentityError> {
        let is_object = json.trim_ascii_start().starts_with(b"{");
        let claims = serde_json::from_slice(json).ok().filter(|_| is_object);
        claims.ok_or_else(|| invalid("its claims are not JSON of the expected shape"))
    }

    pub(super) fn is_for(&self, audiences: &[String]) -> bool {
        strings(self.aud.as_ref()).any(|named| audiences.iter().any(|ours| ours == named))
    }

    pub(super) fn within(&self, moment: Moment) -> Result<Option<Time>, IdentityError> {
        let start = self.nbf.map(time).max(self.issued_at());
        moment.within(Window { start, end: self.exp.map(time) })
    }

    pub(super) fn issued_at(&self) -> Option<Time> {
        self.iat.map(time)
    }

    pub(super) fn assurance_level(&self) -> Option<u8> {
        scalar(self.authentication_assurance_level.as_ref())?.parse().ok()
    }

    pub(super) fn selected_profile(&self) -> Option<String> {
        scalar(self.selected_roleid.as_ref())
    }

    pub(super) fn profiles(&self) -> Vec<RoleProfile> {
        let profile = |role: &Role| {
            let (activities, areas) =
                (strings(role.activity_codes.as_ref()), strings(role.aow_codes.as_ref()));
            let id = scalar(role.person_roleid.as_ref())?;
            Some(RoleProfile::new(
                &id,
                role.org_code.as_deref(),
                role.role_code.as_deref(),
                activities,
                areas,
            ))
        };
        self.nhsid_nrbac_roles.iter().flatten().filter_map(profile).collect()
    }
}

fn time(seconds: f64) -> Time {
    Time::from_millis((seconds * 1000.0) as i64)
}

/// A string, or the strings of a list.
fn strings(value: Option<&Value>) -> impl Iterator<Item = &str> {
    let listed = value.and_then(Value::as_array).into_iter().flatten();
    value.into_iter().chain(listed).filter_map(Value::as_str)
}

/// A number or a string that is not empty, as text.
fn scalar(value: Option<&Value>) -> Option<String> {
    match value? {
        Value::String(text) if !text.trim().is_empty() => Some(text.trim().to_owned()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}
