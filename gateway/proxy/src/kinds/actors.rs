//! The pharmacies and people that a body says are acting, to be held against the caller.

use nrd_policy::OdsCode;

use crate::content::json::Value;

#[derive(Default)]
pub(crate) struct Actors {
    pub(super) organisations: Claimed,
    pub(super) users: Claimed,
    pub(super) role_profiles: Claimed,
    /// How many values have been looked at to find them, in the whole call.
    pub(super) steps: usize,
}

/// Different values of one sort.
#[derive(Default)]
pub(super) struct Claimed(Vec<String>);

pub(super) const ODS_CODE: &str = "https://fhir.nhs.uk/Id/ods-organization-code";
/// Stands for a pharmacy that the body should name and does not.
const UNNAMED: &str = "(none)";
/// One call has one actor. A few more are kept, to say what was wrong.
pub(super) const MOST_KEPT: usize = 8;

impl Actors {
    /// The pharmacy, if the body names exactly one.
    pub(crate) fn only_organisation(&self) -> Option<OdsCode> {
        if let [only] = self.organisations.0.as_slice() { only.parse().ok() } else { None }
    }

    /// What the body says that the caller is not, as an audit record's `body_mismatches`.
    pub(crate) fn mismatches(
        &self,
        pharmacy: OdsCode,
        user: Option<&str>,
        role_profile: Option<&str>,
    ) -> Vec<String> {
        let other_pharmacies =
            self.organisations.0.iter().filter(|code| !code.eq_ignore_ascii_case(pharmacy.as_str()));
        let mut mismatches: Vec<String> =
            other_pharmacies.map(|code| format!("organisation {code}")).collect();
        for (sort, claimed, own) in
            [("user", &self.users, user), ("role_profile", &self.role_profiles, role_profile)]
        {
            let others = claimed.0.iter().filter(|id| own.is_some_and(|own| own != *id));
            mismatches.extend(others.map(|id| format!("{sort} {id}")));
        }
        mismatches
    }

    /// The body should have named a pharmacy, so it matches nobody's.
    pub(super) fn lacks_pharmacy(&mut self) {
        self.organisations.keep(UNNAMED);
    }
}

impl Claimed {
    /// Takes in the values of one system from an Identifier or a list of them, and says if there were any.
    pub(super) fn collect(&mut self, identifiers: Option<Value<'_>>, system: &str) -> bool {
        let all = identifiers.into_iter().flat_map(Value::items);
        let ours = all.filter(|identifier| identifier.text_of("system") == Some(system));
        ours.map(|identifier| self.keep(identifier.text_of("value").unwrap_or(UNNAMED))).count() > 0
    }

    fn keep(&mut self, value: &str) {
        let value = value.get(..value.floor_char_boundary(64)).unwrap_or_default();
        // Without regard to case, or spellings of the caller's own code could fill the list and hide another.
        if self.0.len() < MOST_KEPT && !self.0.iter().any(|known| known.eq_ignore_ascii_case(value)) {
            self.0.push(value.to_owned());
        }
    }
}
