//! A user, whatever vouched for them.

use std::sync::Arc;

use nrd_clock::Time;
use nrd_policy::{ActivityCode, AreaOfWork, Holder, JobRoleCode, OdsCode};
use serde::Serialize;

use crate::error::require;
use crate::{IdentityError, Scheme};

#[derive(Debug)]
pub struct User {
    pub scheme: Scheme,
    pub issuer: Arc<Issuer>,
    /// The SDS user ID.
    pub id: String,
    pub name: Option<String>,
    /// Whether the way they signed in is strong enough, by the issuer's settings.
    pub assured: bool,
    pub training: bool,
    /// The ID of the profile that the assertion selects.
    pub selected: Option<String>,
    pub profiles: Vec<RoleProfile>,
    /// The issuer's ID for the sign-in, and when the token was made: what a logout names.
    pub session: Option<String>,
    pub issued_at: Option<Time>,
    /// When they authenticated, which a refreshed token does not change.
    pub signed_in_at: Option<Time>,
}

#[derive(Debug)]
pub struct Issuer {
    pub name: String,
    /// The only organisations for which it may vouch. Empty for any.
    pub organisations: Vec<OdsCode>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct RoleProfile {
    pub id: String,
    pub organisation: Option<OdsCode>,
    /// The last part of what was asserted, whether or not it is a code that we know.
    pub job_role: Option<String>,
    pub added_activities: Vec<ActivityCode>,
    /// As asserted.
    pub areas_of_work: Vec<String>,
    #[serde(skip)]
    job_role_code: Option<JobRoleCode>,
    #[serde(skip)]
    area_codes: Vec<AreaOfWork>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum ProfileError {
    #[error("the user has no role profile; ask your Registration Authority")]
    NoProfiles,
    #[error(
        "the user has several role profiles and none is selected; select one, or name it in NHSD-Session-URID"
    )]
    NoneSelected,
    #[error("the selected role profile is not among the user's; sign in again and select a role")]
    SelectedIsMissing,
    #[error("the user has two different role profiles with one ID; ask your Registration Authority")]
    Ambiguous,
    #[error("NHSD-Session-URID is not the role profile that the user selected at sign-in")]
    Contradicted,
    #[error("NHSD-Session-URID is not one of the user's role profiles")]
    NotTheirs,
}

/// IDs and names go into every audit record and token.
const LONGEST_TEXT: usize = 512;

impl User {
    /// The one profile that counts: the assertion's choice, else the caller's, else the only one.
    pub fn profile(&self, requested: Option<&str>) -> Result<&RoleProfile, ProfileError> {
        let (id, missing) = match (self.selected.as_deref(), requested, self.profiles.as_slice()) {
            (Some(selected), Some(requested), _) if selected != requested => {
                return Err(ProfileError::Contradicted);
            }
            (None, Some(requested), _) => (requested, ProfileError::NotTheirs),
            (_, _, []) => return Err(ProfileError::NoProfiles),
            (Some(selected), _, _) => (selected, ProfileError::SelectedIsMissing),
            (None, None, [only, rest @ ..]) if rest.iter().all(|other| other == only) => return Ok(only),
            (None, None, _) => return Err(ProfileError::NoneSelected),
        };
        let mut named = self.profiles.iter().filter(|profile| profile.id == id);
        let profile = named.next().ok_or(missing)?;
        if named.all(|other| other == profile) { Ok(profile) } else { Err(ProfileError::Ambiguous) }
    }

    pub(crate) fn check(&mut self) -> Result<(), IdentityError> {
        let fits = |id: &str| (1..=LONGEST_TEXT).contains(&id.len());
        require(fits(&self.id), "it names no user, or one whose ID is too long")?;
        require(self.profiles.iter().all(|profile| fits(&profile.id)), "a role profile's ID is too long")?;
        self.name.iter_mut().for_each(|name| name.truncate(name.floor_char_boundary(LONGEST_TEXT)));
        self.profiles.shrink_to_fit();
        Ok(())
    }

    /// Roughly what this costs to keep, with the allocator's overhead.
    pub(crate) fn bytes(&self) -> usize {
        let text = |text: &String| text.len() + 16;
        let profile = |profile: &RoleProfile| {
            let areas: usize = profile.areas_of_work.iter().map(|area| text(area) + 48).sum();
            size_of::<RoleProfile>()
                + text(&profile.id)
                + 40
                + 2 * profile.added_activities.capacity()
                + areas
        };
        let texts = [Some(&self.id), self.name.as_ref(), self.selected.as_ref(), self.session.as_ref()];
        size_of::<Self>()
            + texts.into_iter().flatten().map(text).sum::<usize>()
            + self.profiles.iter().map(profile).sum::<usize>()
    }
}

impl Issuer {
    pub fn vouches_for(&self, organisation: OdsCode) -> bool {
        self.organisations.is_empty() || self.organisations.contains(&organisation)
    }
}

impl RoleProfile {
    /// A value that is no code grants nothing, and spoils nothing else.
    pub fn new<'a>(
        id: &str,
        organisation: Option<&str>,
        job_role: Option<&str>,
        activities: impl Iterator<Item = &'a str>,
        areas: impl Iterator<Item = &'a str>,
    ) -> Self {
        let mut added_activities: Vec<ActivityCode> = Vec::new();
        // Some providers join a list into one value.
        for code in
            activities.flat_map(|value| value.split([',', ';', ' '])).filter_map(|code| code.parse().ok())
        {
            if !added_activities.contains(&code) {
                added_activities.push(code);
            }
        }
        let areas_of_work: Vec<String> =
            areas.map(str::trim).filter(|area| !area.is_empty()).map(str::to_owned).collect();
        let last_part = job_role.and_then(|role| role.rsplit(':').next()).map(str::trim);
        Self {
            id: id.to_owned(),
            organisation: organisation.and_then(|code| code.parse().ok()),
            job_role: last_part
                .filter(|role| (1..=LONGEST_TEXT).contains(&role.len()))
                .map(str::to_ascii_uppercase),
            job_role_code: job_role.and_then(|role| role.parse().ok()),
            added_activities,
            area_codes: areas_of_work.iter().filter_map(|area| area.parse().ok()).collect(),
            areas_of_work,
        }
    }

    pub fn holder(&self) -> Holder<'_> {
        Holder {
            job_role: self.job_role_code,
            areas_of_work: &self.area_codes,
            added_activities: &self.added_activities,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::ProfileError::*;
    use super::*;

    /// Each profile is written `id@organisation`.
    fn user(selected: Option<&str>, profiles: &str) -> User {
        let profile = |text: &str| {
            let (id, organisation) = text.split_once('@').unwrap();
            RoleProfile::new(id, Some(organisation), None, [].into_iter(), [].into_iter())
        };
        User {
            scheme: Scheme::Bearer,
            issuer: Arc::new(Issuer { name: String::new(), organisations: Vec::new() }),
            id: "someone".to_owned(),
            name: None,
            assured: true,
            training: false,
            selected: selected.map(str::to_owned),
            profiles: profiles.split_whitespace().map(profile).collect(),
            session: None,
            issued_at: None,
            signed_in_at: None,
        }
    }

    #[test]
    fn the_profile_is_the_assertions_choice_else_the_callers_else_the_only_one() {
        for (selected, requested, profiles, expected) in [
            (Some("2"), None, "1@RBA 2@FML84", Ok("2")),
            (Some("2"), Some("2"), "1@RBA 2@FML84", Ok("2")),
            (None, Some("2"), "1@RBA 2@FML84", Ok("2")),
            (None, None, "1@RBA", Ok("1")),
            (None, None, "1@RBA 1@RBA", Ok("1")),
            (Some("2"), Some("1"), "1@RBA 2@FML84", Err(Contradicted)),
            (None, Some("01"), "1@RBA", Err(NotTheirs)),
            (Some("2"), None, "1@RBA", Err(SelectedIsMissing)),
            (None, None, "1@RBA 2@FML84", Err(NoneSelected)),
            (Some("1"), None, "1@RBA 1@FML84", Err(Ambiguous)),
            (Some("1"), None, "", Err(NoProfiles)),
        ] {
            let user = user(selected, profiles);
            let found = user.profile(requested).map(|profile| profile.id.as_str());
            assert_eq!(found, expected, "{selected:?} {requested:?} {profiles}");
        }
    }

    #[test]
    fn codes_are_picked_out_of_what_was_asserted() {
        let activities = ["B0570,B0572; B0570", "no code"].into_iter();
        let profile =
            RoleProfile::new("1", Some("?"), Some("S8000:G8000:r8003"), activities, [" "].into_iter());
        let expected = serde_json::json!({
            "id": "1", "organisation": null, "job_role": "R8003",
            "added_activities": ["B0570", "B0572"], "areas_of_work": [],
        });
        assert_eq!(serde_json::json!(profile), expected);
    }
}
