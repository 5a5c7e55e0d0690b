//! Which routes a batch can use, and which need no user.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::routes::Route;
use crate::{Holder, Policy};

/// What a matrix of job roles by route leaves out.
#[derive(Debug, Serialize)]
pub struct OtherWays<'p> {
    /// A batch reaches those of these that its user does.
    pub by_batch: Vec<&'p str>,
    /// Who can call each, and on what terms.
    pub with_no_user: BTreeMap<&'p str, &'static str>,
}

impl<'p> OtherWays<'p> {
    pub fn of(policy: &'p Policy) -> Self {
        let routes = || policy.routes().iter();
        Self {
            by_batch: routes().filter(|route| route.batch).map(|route| route.name.as_str()).collect(),
            with_no_user: routes()
                .filter_map(|route| Some((route.name.as_str(), route.without_user()?)))
                .collect(),
        }
    }
}

impl Policy {
    /// [`Self::explain_in_words`], for a batch that the profile has opened.
    pub fn explain_batch_in_words(&self, route: &Route, holder: &Holder<'_>) -> Vec<String> {
        let barred =
            (!route.batch).then(|| format!("a batch cannot use {}, which lacks `batch = true`", route.name));
        barred.into_iter().chain(self.explain_in_words(route, holder)).collect()
    }
}

impl Route {
    /// A sentence for each way in which it can be called, other than by a user who is signed in.
    pub fn other_ways(&self) -> impl Iterator<Item = String> {
        let by_batch = self.batch.then(|| format!("a batch can use {}, if its user can", self.name));
        let unattended = self.without_user().filter(|_| self.needs_user());
        by_batch
            .into_iter()
            .chain(unattended.map(|who| format!("with no user, {} is open to {who}", self.name)))
    }
}
