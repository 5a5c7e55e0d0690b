//! The claims of an ID token, a userinfo reply or a logout token. Each is made out only when it is
//! asked for, so one that does not matter cannot cause a refusal.

use std::borrow::Cow;

use nrd_clock::Time;
use serde::Deserialize;
use serde_json::Value;

use super::roles::Roles;
use crate::jose::json::{self, Member};
use crate::validity::Window;
use crate::{IdentityError, RoleProfile};

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Claims {
    iss: Value,
    sub: Value,
    pub(super) aud: Value,
    exp: Value,
    nbf: Value,
    iat: Value,
    auth_time: Value,
    sid: Value,
    name: Value,
    at_hash: Value,
    pub(super) nonce: Value,
    pub(super) events: Value,
    selected_roleid: Value,
    authentication_assurance_level: Value,
    nhsid_nrbac_roles: Roles,
}

/// What OpenID Connect, FHIR, SCIM and others call a whole name, and then its parts in their order.
const WHOLE_NAME: [&str; 6] = ["formatted", "text", "display", "displayName", "full", "value"];
const NAME_PARTS: [[&str; 6]; 3] = [
    ["given", "given_name", "givenName", "first", "first_name", "firstName"],
    ["middle", "middle_name", "middleName", "middles", "middle_names", "middleNames"],
    ["family", "family_name", "familyName", "last", "last_name", "lastName"],
];

impl Claims {
    pub(super) fn read(json: &[u8]) -> Result<Self, IdentityError> {
        json::object(json, "its set of claims")
    }

    pub(super) fn issuer(&self) -> Result<Option<Cow<'_, str>>, IdentityError> {
        Member("iss", &self.iss).text()
    }

    pub(super) fn user(&self) -> Result<Option<String>, IdentityError> {
        Member("sub", &self.sub).string()
    }

    pub(super) fn session(&self) -> Result<Option<String>, IdentityError> {
        Member("sid", &self.sid).string()
    }

    pub(super) fn access_token_hash(&self) -> Result<Option<Cow<'_, str>>, IdentityError> {
        Member("at_hash", &self.at_hash).text()
    }

    pub(super) fn is_for(&self, audiences: &[String]) -> Result<bool, IdentityError> {
        let named = Member("aud", &self.aud).texts()?;
        Ok(named.iter().any(|named| audiences.iter().any(|ours| ours == named)))
    }

    pub(super) fn window(&self) -> Result<Window, IdentityError> {
        let start = Member("nbf", &self.nbf).time()?.max(self.issued_at()?);
        Ok(Window { start, end: Member("exp", &self.exp).time()? })
    }

    pub(super) fn issued_at(&self) -> Result<Option<Time>, IdentityError> {
        Member("iat", &self.iat).time()
    }

    /// Only a session needs it, so one that cannot be read refuses no call.
    pub(super) fn signed_in_at(&self) -> Option<Time> {
        Member("auth_time", &self.auth_time).time().ok().flatten().or_else(|| self.issued_at().ok()?)
    }

    /// One value that is no level is as good as none, which is too low.
    pub(super) fn assurance_level(&self) -> Result<Option<u8>, IdentityError> {
        let member = Member("authentication_assurance_level", &self.authentication_assurance_level);
        member.only()?;
        let level = member.id().ok().flatten();
        Ok(level.and_then(|level| level.strip_suffix(".0").unwrap_or(&level).parse().ok()))
    }

    pub(super) fn selected_profile(&self) -> Result<Option<String>, IdentityError> {
        Member("selected_roleid", &self.selected_roleid).id()
    }

    pub(super) fn profiles(&self) -> Result<Vec<RoleProfile>, IdentityError> {
        self.nhsid_nrbac_roles.profiles()
    }

    /// A name grants nothing, so several are simply joined.
    pub(super) fn name(&self) -> Result<Option<String>, IdentityError> {
        let mut words = Vec::new();
        add_words(&self.name, &mut words)?;
        words.retain(|word| !word.is_empty());
        words.dedup();
        Ok((!words.is_empty()).then(|| words.join(" ")))
    }
}

fn add_words<'a>(name: &'a Value, words: &mut Vec<Cow<'a, str>>) -> Result<(), IdentityError> {
    let members = match name {
        Value::Array(items) => return items.iter().try_for_each(|item| add_words(item, words)),
        Value::Object(members) => members,
        single => return Member("name", single).text().map(|text| words.extend(text)),
    };
    let any_of =
        |keys: [&str; 6]| keys.into_iter().filter_map(|key| members.get(key)).find(|part| !part.is_null());
    let mut parts: Vec<&Value> = match any_of(WHOLE_NAME) {
        Some(whole) => vec![whole],
        None => NAME_PARTS.into_iter().filter_map(any_of).collect(),
    };
    if parts.is_empty() {
        // One member can only be the name, whatever it is called: a language, say.
        parts.extend(members.values().filter(|part| !part.is_null()));
        if parts.len() > 1 {
            return Err(Member("name", name).is_not("a name, or the parts of one"));
        }
    }
    parts.into_iter().try_for_each(|part| add_words(part, words))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn claims(json: &Value) -> Claims {
        Claims::read(json.to_string().as_bytes()).unwrap()
    }

    #[test]
    fn claims_are_one_object_with_no_claim_twice() {
        for (json, refusal) in [
            (r#"{"sub":"a","unknown":[]}"#, ""),
            ("\u{feff} {}", ""),
            (r#"{"sub":"a","sub":"a"}"#, "its set of claims has `sub` twice"),
            (r#"{"exp":null,"\u0065xp":1}"#, "its set of claims has `exp` twice"),
            (
                r#"{"nhsid_nrbac_roles":{"org_code":"A","org_code":"B"}}"#,
                "its set of claims has `org_code` twice",
            ),
            (r#"["a"]"#, "its set of claims is not a JSON object"),
            (r#"{"sub":"a""#, "its set of claims is not a JSON object"),
        ] {
            let said = Claims::read(json.as_bytes()).err().map(|error| error.to_string());
            assert_eq!(said.unwrap_or_default(), refusal, "{json}");
        }
    }

    #[test]
    fn a_name_is_read_whole_or_from_its_parts() {
        let name_in = |name: &Value| claims(&json!({ "name": name })).name();
        for name in [
            json!("Ann Lee"),
            json!(["Ann Lee", "Ann Lee"]),
            json!(["Ann", null, "Lee"]),
            json!({ "familyName": "Lee", "givenName": "Ann" }),
            json!([{ "use": "official", "family": "Lee", "given": ["Ann"] }]),
            json!({ "formatted": "Ann Lee", "family": "Lee" }),
            json!({ "en-GB": "Ann Lee" }),
        ] {
            assert_eq!(name_in(&name).unwrap().as_deref(), Some("Ann Lee"), "{name}");
        }
        for none in [json!(null), json!([]), json!({}), json!("")] {
            assert_eq!(name_in(&none), Ok(None), "{none}");
        }
        for unclear in [json!(true), json!({ "a": "Ann", "b": "Lee" })] {
            assert!(name_in(&unclear).unwrap_err().to_string().contains("`name`"), "{unclear}");
        }
    }

    #[test]
    fn an_assurance_level_is_never_guessed() {
        for (levels, expected) in [
            (json!([3, 3.0, "3", "3.0", " 3 ", ["3"]]), Ok(Some(3))),
            (json!([null, true, "high", "3a", 2.9, 259, -3]), Ok(None)),
            (json!([[1, 3], { "level": 3 }]), Err(true)),
        ] {
            for level in levels.as_array().unwrap() {
                let read = claims(&json!({ "authentication_assurance_level": level })).assurance_level();
                let names_it = |error: IdentityError| error.to_string().contains("assurance_level`");
                assert_eq!(read.map_err(names_it), expected, "{level}");
            }
        }
    }
}
