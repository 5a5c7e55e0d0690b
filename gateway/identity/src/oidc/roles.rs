//! The `nhsid_nrbac_roles` claim. It is read straight from the text, as a user may have hundreds of
//! roles, and a tree of values would also hide a member that appears twice.

use std::fmt;

use serde::de::value::MapAccessDeserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::error::require;
use crate::jose::json::Member;
use crate::{IdentityError, RoleProfile};

/// A list of roles or one alone, where the list or any role may be JSON within a string.
#[derive(Default)]
pub(super) struct Roles {
    listed: Vec<Role>,
    holds_something_else: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Role {
    person_roleid: Value,
    org_code: Value,
    role_code: Value,
    activity_codes: Value,
    aow_codes: Value,
}

struct Collector<'r> {
    roles: &'r mut Roles,
    /// A string is opened only once, which bounds how deep this goes.
    is_quoted: bool,
}

impl Roles {
    /// A role with no ID cannot be selected, so it is passed over, unless all are so.
    pub(super) fn profiles(&self) -> Result<Vec<RoleProfile>, IdentityError> {
        require(!self.holds_something_else, "its `nhsid_nrbac_roles` is not a list of roles")?;
        let mut profiles = Vec::with_capacity(self.listed.len());
        for role in &self.listed {
            profiles.extend(role.profile()?);
        }
        let is_any_usable = self.listed.is_empty() || !profiles.is_empty();
        require(is_any_usable, "no role in its `nhsid_nrbac_roles` has a `person_roleid`")?;
        Ok(profiles)
    }
}

impl Role {
    fn profile(&self) -> Result<Option<RoleProfile>, IdentityError> {
        let Some(id) = Member("person_roleid", &self.person_roleid).id()? else { return Ok(None) };
        let organisation = Member("org_code", &self.org_code).text()?;
        let job_role = Member("role_code", &self.role_code).text()?;
        let activities = Member("activity_codes", &self.activity_codes).texts()?;
        let areas = Member("aow_codes", &self.aow_codes).texts()?;
        Ok(Some(RoleProfile::new(
            &id,
            organisation.as_deref(),
            job_role.as_deref(),
            activities.iter().map(AsRef::as_ref),
            areas.iter().map(AsRef::as_ref),
        )))
    }
}

impl<'de> Deserialize<'de> for Roles {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut roles = Self::default();
        Collector { roles: &mut roles, is_quoted: false }.deserialize(deserializer)?;
        Ok(roles)
    }
}

impl Collector<'_> {
    fn something_else<E>(self) -> Result<(), E> {
        self.roles.holds_something_else = true;
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Collector<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Collector<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("roles")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let Self { roles, is_quoted } = self;
        while items.next_element_seed(Collector { roles, is_quoted })?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, members: A) -> Result<(), A::Error> {
        self.roles.listed.push(Role::deserialize(MapAccessDeserializer::new(members))?);
        Ok(())
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        if text.trim().is_empty() {
            return Ok(());
        }
        if self.is_quoted {
            return self.something_else();
        }
        let mut json = serde_json::Deserializer::from_str(text);
        let read = Collector { roles: self.roles, is_quoted: true }.deserialize(&mut json);
        read.and_then(|()| json.end()).or_else(|_| self.something_else())
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E: Error>(self, _: bool) -> Result<(), E> {
        self.something_else()
    }

    fn visit_i64<E: Error>(self, _: i64) -> Result<(), E> {
        self.something_else()
    }

    fn visit_u64<E: Error>(self, _: u64) -> Result<(), E> {
        self.something_else()
    }

    fn visit_f64<E: Error>(self, _: f64) -> Result<(), E> {
        self.something_else()
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn read(roles: &Value) -> Result<Vec<RoleProfile>, IdentityError> {
        serde_json::from_str::<Roles>(&roles.to_string()).unwrap().profiles()
    }

    #[test]
    fn one_role_is_the_same_in_every_shape() {
        let role = json!({
            "person_roleid": "7", "org_code": "FML84", "role_code": "R8003", "activity_codes": ["B0570"],
        });
        let reshaped = json!({
            "person_roleid": 7, "org_code": ["FML84"], "role_code": ["R8003"],
            "activity_codes": "B0570", "aow_codes": null,
        });
        let expected =
            RoleProfile::new("7", Some("FML84"), Some("R8003"), ["B0570"].into_iter(), [].into_iter());
        for roles in [
            json!([role]),
            json!(role),
            json!([null, role, { "org_code": "RBA" }]),
            json!(json!([role]).to_string()),
            json!([role.to_string()]),
            json!([reshaped]),
        ] {
            assert_eq!(read(&roles).unwrap(), std::slice::from_ref(&expected), "{roles}");
        }
        for none in [json!(null), json!([]), json!(""), json!("[]")] {
            assert_eq!(read(&none).unwrap(), [], "{none}");
        }
    }

    #[test]
    fn what_would_take_a_guess_is_refused_by_name() {
        for (roles, name) in [
            (json!([{ "person_roleid": ["7", "8"] }]), "`person_roleid`"),
            (json!([{ "person_roleid": "7", "org_code": ["FML84", "RBA"] }]), "`org_code`"),
            (json!([{ "person_roleid": "7", "role_code": ["R1290", "R8003"] }]), "`role_code`"),
            (json!([{ "person_roleid": "7", "activity_codes": { "B0570": false } }]), "`activity_codes`"),
            (json!([{ "person_roleid": "7", "aow_codes": true }]), "`aow_codes`"),
            (json!({ "7": { "org_code": "FML84" } }), "`nhsid_nrbac_roles`"),
            (json!(["R8003"]), "`nhsid_nrbac_roles`"),
            (json!(7), "`nhsid_nrbac_roles`"),
            (json!(r#"{"person_roleid":"7","person_roleid":"8"}"#), "`nhsid_nrbac_roles`"),
            (json!(r#"{"person_roleid":"7"} {"person_roleid":"8"}"#), "`nhsid_nrbac_roles`"),
            (json!(json!(r#"{"person_roleid":"7"}"#).to_string()), "`nhsid_nrbac_roles`"),
        ] {
            assert!(read(&roles).unwrap_err().to_string().contains(name), "{roles}");
        }
    }
}
