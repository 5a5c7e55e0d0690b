//! The flat list of attributes in which Spine, and SAML issuers after it, lay out role profiles.

use std::collections::BTreeMap;
use std::sync::Arc;

use nrd_clock::Time;
use roxmltree::Node;
use serde::Deserialize;
use serde_json::Value;

use crate::error::{invalid, require};
use crate::jose::{Jwt, json};
use crate::validity::Asserted;
use crate::{IdentityError, Issuer, RoleProfile, Scheme, User, xml};

/// Names and values in the order of the document, which is what groups them into profiles.
#[derive(Debug, Default)]
pub struct Attributes(pub(crate) Vec<Attribute>);

#[derive(Debug)]
pub(crate) struct Attribute {
    pub(crate) name: String,
    pub(crate) values: Vec<String>,
}

/// What an assertion says of its user outside its attributes.
pub(crate) struct Subject<'a> {
    pub(crate) scheme: Scheme,
    pub(crate) issuer: &'a Arc<Issuer>,
    pub(crate) name_id: Option<String>,
    pub(crate) assured: bool,
    pub(crate) until: Option<Time>,
}

/// An assertion whose signature and conditions hold, and the attributes that it was read from.
pub(crate) struct Reading {
    pub(crate) asserted: Asserted,
    pub(crate) attributes: Attributes,
}

/// What an issuer calls each thing. Case never matters.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct AttributeNames {
    pub user: String,
    pub name: String,
    pub selected_profile: String,
    pub training_mode: String,
    pub organisation: String,
    pub profile: String,
    pub job_role: String,
    pub added_activities: String,
    pub areas_of_work: String,
    /// The attributes describe one profile and come in any order, rather than in blocks.
    pub one_profile: bool,
}

impl Default for AttributeNames {
    fn default() -> Self {
        Self {
            user: "uid".to_owned(),
            name: "cn".to_owned(),
            selected_profile: "ssbSessionRoleUid".to_owned(),
            training_mode: "ssbMode".to_owned(),
            organisation: "nhsIdCode".to_owned(),
            profile: "uniqueIdentifier".to_owned(),
            job_role: "nhsJobRoleCode".to_owned(),
            added_activities: "nhsBusinessFunctionsCodes".to_owned(),
            areas_of_work: "nhsAreaOfWorkCodes".to_owned(),
            one_profile: false,
        }
    }
}

type Run<'a> = &'a [Attribute];

impl Attributes {
    /// Those of the assertion's own statements, and of no assertion nested in it.
    pub(crate) fn of(assertion: Node<'_, '_>, namespace: &str, name_attribute: &str) -> Self {
        let statements = xml::children(assertion, namespace, "AttributeStatement");
        let attributes = statements.flat_map(|statement| xml::children(statement, namespace, "Attribute"));
        let read = |attribute: Node<'_, '_>| {
            let values = xml::children(attribute, namespace, "AttributeValue").map(xml::text).collect();
            let name = attribute.attribute(name_attribute)?.trim().to_owned();
            Some(Attribute { name, values })
        };
        Self(attributes.filter_map(read).collect())
    }

    /// Each claim as a list of texts, for people to read.
    pub(crate) fn of_token(jwt: &Jwt<'_>) -> Self {
        let claims: serde_json::Map<String, Value> =
            serde_json::from_slice(json::without_byte_order_mark(&jwt.payload)).unwrap_or_default();
        let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let texts = |value: &Value| {
            value.as_array().map_or_else(|| vec![text(value)], |items| items.iter().map(text).collect())
        };
        let attribute = |(name, value)| Attribute { name, values: texts(&value) };
        Self(claims.into_iter().map(attribute).collect())
    }

    /// By name, with the values of a repeated name joined.
    pub fn merged(&self) -> BTreeMap<&str, Vec<&str>> {
        let mut merged: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for Attribute { name, values } in &self.0 {
            merged.entry(name).or_default().extend(values.iter().map(String::as_str));
        }
        merged
    }

    /// The user as far as they can be made out, and what would keep a call from trusting that.
    pub(crate) fn read(self, names: &AttributeNames, subject: Subject<'_>) -> Reading {
        let Subject { scheme, issuer, name_id, assured, until } = subject;
        let all = self.0.as_slice();
        let first = |name: &str| values(all, name).next().map(str::to_owned);
        let profiles = self.profiles(names);
        let mut user = User {
            scheme,
            issuer: issuer.clone(),
            id: first(&names.user).or(name_id).unwrap_or_default(),
            name: first(&names.name),
            assured,
            training: values(all, &names.training_mode).any(|mode| mode != "0"),
            selected: first(&names.selected_profile),
            profiles: profiles.clone().unwrap_or_default(),
            session: None,
            issued_at: None,
            signed_in_at: None,
        };
        let flaw =
            only(all, &names.user).and(only(all, &names.selected_profile)).and(profiles).and(user.check());
        let asserted = Asserted { user, flaw: flaw.err(), until, signed_by: None };
        Reading { asserted, attributes: self }
    }

    fn profiles(&self, names: &AttributeNames) -> Result<Vec<RoleProfile>, IdentityError> {
        if names.one_profile {
            return Ok(profile(&self.0, names)?.into_iter().collect());
        }
        let starts_block = |each: &Attribute| each.name.eq_ignore_ascii_case(&names.organisation);
        let first_block = self.0.iter().position(starts_block).unwrap_or(self.0.len());
        let (before, rest) = self.0.split_at(first_block);
        let blocks: Vec<Run<'_>> = rest.chunk_by(|_, next| !starts_block(next)).collect();
        // An issuer that lists rights before the organisation would have each block end with the next one's.
        let rights = [&names.job_role, &names.added_activities, &names.areas_of_work];
        let out_of_order =
            blocks.len() > 1 && rights.iter().any(|name| values(before, name).next().is_some());
        require(
            !out_of_order,
            "its role profiles cannot be told apart, as they do not each start with the organisation",
        )?;
        blocks.into_iter().filter_map(|block| profile(block, names).transpose()).collect()
    }
}

fn profile(block: Run<'_>, names: &AttributeNames) -> Result<Option<RoleProfile>, IdentityError> {
    let Some(id) = only(block, &names.profile)? else { return Ok(None) };
    let (organisation, job_role) = (only(block, &names.organisation)?, only(block, &names.job_role)?);
    let (activities, areas) = (values(block, &names.added_activities), values(block, &names.areas_of_work));
    Ok(Some(RoleProfile::new(id, organisation, job_role, activities, areas)))
}

fn values<'a>(run: Run<'a>, wanted: &'a str) -> impl Iterator<Item = &'a str> {
    let named = run.iter().filter(move |each| each.name.eq_ignore_ascii_case(wanted));
    named.flat_map(|each| &each.values).map(String::as_str).filter(|value| !value.is_empty())
}

/// Two different values mean that profiles have run together, and one could get the other's rights.
fn only<'a>(run: Run<'a>, name: &'a str) -> Result<Option<&'a str>, IdentityError> {
    let mut values = values(run, name);
    let first = values.next();
    if values.all(|other| Some(other) == first) {
        Ok(first)
    } else {
        Err(invalid(format!("it gives `{name}` two different values where there must be one")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From `name=value` pairs.
    fn read(pairs: &str, one_profile: bool) -> Asserted {
        let attribute = |pair: &str| {
            let (name, value) = pair.split_once('=').unwrap();
            Attribute { name: name.to_owned(), values: vec![value.to_owned()] }
        };
        let names = AttributeNames {
            organisation: "org".to_owned(),
            profile: "id".to_owned(),
            job_role: "role".to_owned(),
            one_profile,
            ..AttributeNames::default()
        };
        let issuer = &Arc::new(Issuer { name: String::new(), organisations: Vec::new() });
        let name_id = Some("subject".to_owned());
        let subject = Subject { scheme: Scheme::Saml, issuer, name_id, assured: true, until: None };
        Attributes(pairs.split_whitespace().map(attribute).collect()).read(&names, subject).asserted
    }

    #[test]
    fn each_organisation_starts_a_profile_unless_there_is_only_one() {
        for (pairs, one_profile, expected) in [
            ("org=RBA id=1 role=R8000 ORG=FML84 role=R8003 id=2", false, "1:R8000 2:R8003"),
            ("org=RBA role=R8000 org=FML84 id=2 id=2 role= role=R8003", false, "2:R8003"),
            ("role=R8003 id=1 org=FML84", true, "1:R8003"),
            ("uid=7", false, ""),
        ] {
            let Asserted { user, flaw, .. } = read(pairs, one_profile);
            let shown =
                |profile: &RoleProfile| format!("{}:{}", profile.id, profile.job_role.as_ref().unwrap());
            assert_eq!(user.profiles.iter().map(shown).collect::<Vec<_>>().join(" "), expected);
            assert_eq!(flaw, None);
        }
    }

    #[test]
    fn what_could_lend_one_profile_the_rights_of_another_is_a_flaw() {
        for (pairs, words) in [
            ("org=RBA id=1 id=2", "`id`"),
            ("org=RBA id=1 role=R8000 role=R8003", "`role`"),
            ("role=R8000 org=RBA id=1 role=R8003 org=FML84 id=2", "cannot be told apart"),
            ("uid=7 uid=8", "`uid`"),
            ("ssbSessionRoleUid=1 ssbSessionRoleUid=2", "`ssbSessionRoleUid`"),
        ] {
            assert!(read(pairs, false).flaw.unwrap().to_string().contains(words), "{pairs}");
        }
    }

    #[test]
    fn the_subject_stands_in_for_uid_and_any_mode_but_0_is_training() {
        for (pairs, id, training) in [
            ("uid=7 ssbMode=0", "7", false),
            ("uid= ssbMode=1", "subject", true),
            ("ssbMode=x", "subject", true),
        ] {
            let user = read(pairs, false).user;
            assert_eq!((user.id.as_str(), user.training), (id, training), "{pairs}");
        }
    }
}
