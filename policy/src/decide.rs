//! The decision.

use crate::routes::{Access, Ask, BodyIdentity, Matched, Route, Unrouted};
use crate::{ActivityCode, AreaOfWork, JobRoleCode, OdsCode, Policy};

/// What counts of the selected role profile.
#[derive(Debug, Clone, Copy, Default)]
pub struct Holder<'a> {
    pub job_role: Option<JobRoleCode>,
    pub areas_of_work: &'a [AreaOfWork],
    pub added_activities: &'a [ActivityCode],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decision {
    Permit,
    /// The first required activity that the profile does not hold.
    MissingActivity(ActivityCode),
    /// The route is limited to other organisations.
    OrganisationNotAdmitted,
}

/// What the policy is told of a whole call.
#[derive(Debug, Clone, Copy, Default)]
pub struct Facts<'a> {
    /// `None` where there is no user.
    pub holder: Option<Holder<'a>>,
    pub organisation: Option<OdsCode>,
    pub body_names_other_pharmacy: bool,
    pub body_names_other_person: bool,
}

impl Facts<'_> {
    /// Takes in an audit record's `body_mismatches`, each a kind and then what the body said.
    pub fn with_body_mismatches<'m>(mut self, mismatches: impl IntoIterator<Item = &'m str>) -> Self {
        for mismatch in mismatches {
            let is_pharmacy = mismatch.starts_with("organisation");
            self.body_names_other_pharmacy |= is_pharmacy;
            self.body_names_other_person |= !is_pharmacy;
        }
        self
    }
}

/// How a call is made.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Manner {
    /// By whoever its routes ask for.
    #[default]
    Ordinary,
    /// In a user's name, by a batch that they opened.
    Batch,
    /// By a system with no user, which the configuration allows for this call.
    Unattended,
}

/// Why a policy refuses a call.
#[derive(Debug, Clone)]
pub enum Denial<'p> {
    Unrouted(Unrouted),
    NoUser(&'p Route),
    MissingActivity(&'p Route, ActivityCode),
    OrganisationNotAdmitted(&'p Route),
    BodyIdentity(&'p Route),
    NotForBatches(&'p Route),
}

impl<'p> Denial<'p> {
    /// As in `X-Refusal-Reason`.
    pub fn reason(&self) -> &'static str {
        match self {
            Self::Unrouted(Unrouted::Malformed(_)) => "malformed-request",
            Self::Unrouted(_) => "no-route",
            Self::NoUser(_) => "no-credential",
            Self::MissingActivity(..) => "missing-activity",
            Self::OrganisationNotAdmitted(_) => "organisation-mismatch",
            Self::BodyIdentity(_) => "body-identity-mismatch",
            Self::NotForBatches(_) => "credential-not-accepted",
        }
    }

    pub fn route(&self) -> Option<&'p Route> {
        match self {
            Self::Unrouted(_) => None,
            Self::NoUser(route)
            | Self::MissingActivity(route, _)
            | Self::OrganisationNotAdmitted(route)
            | Self::NotForBatches(route)
            | Self::BodyIdentity(route) => Some(route),
        }
    }
}

impl Policy {
    /// Decides a routed call: one refusal refuses all of it.
    pub fn judge<'p>(&self, matched: &Matched<'p>, facts: &Facts<'_>) -> Result<(), Denial<'p>> {
        self.judge_as(Manner::Ordinary, matched, facts)
    }

    pub fn judge_as<'p>(
        &self,
        manner: Manner,
        matched: &Matched<'p>,
        facts: &Facts<'_>,
    ) -> Result<(), Denial<'p>> {
        for route in matched.routes.iter().copied() {
            if manner == Manner::Batch && !route.batch {
                return Err(Denial::NotForBatches(route));
            }
            let is_unattended = manner == Manner::Unattended && route.unattended;
            match self.decide(route, &facts.holder.unwrap_or_default(), facts.organisation) {
                Decision::Permit => {}
                Decision::MissingActivity(_) if is_unattended => {}
                Decision::OrganisationNotAdmitted if is_unattended => {
                    return Err(Denial::OrganisationNotAdmitted(route));
                }
                _ if route.needs_user() && facts.holder.is_none() => return Err(Denial::NoUser(route)),
                Decision::MissingActivity(activity) => return Err(Denial::MissingActivity(route, activity)),
                Decision::OrganisationNotAdmitted => return Err(Denial::OrganisationNotAdmitted(route)),
            }
        }
        let refuses_body = |route: &&Route| match route.body_identity {
            BodyIdentity::Off | BodyIdentity::Record => false,
            BodyIdentity::Organisation => facts.body_names_other_pharmacy,
            BodyIdentity::Enforce => facts.body_names_other_pharmacy || facts.body_names_other_person,
        };
        matched
            .routes
            .iter()
            .copied()
            .find(refuses_body)
            .map_or(Ok(()), |route| Err(Denial::BodyIdentity(route)))
    }

    /// Routes and decides a call that another policy has already seen, for shadow and replay.
    pub fn judge_again<'a>(
        &self,
        asks: impl IntoIterator<Item = Ask<'a>>,
        facts: &Facts<'_>,
    ) -> Result<Matched<'_>, Denial<'_>> {
        self.judge_again_as(Manner::Ordinary, asks, facts)
    }

    pub fn judge_again_as<'a>(
        &self,
        manner: Manner,
        asks: impl IntoIterator<Item = Ask<'a>>,
        facts: &Facts<'_>,
    ) -> Result<Matched<'_>, Denial<'_>> {
        let mut matched = Matched::default();
        for ask in asks {
            // The other policy may have had no route by which to make it canonical.
            let target = self.canonical(ask.method, ask.target);
            self.route_for(facts, &Ask { target: &target, ..ask }, &mut matched).map_err(Denial::Unrouted)?;
        }
        if matched.routes.is_empty() {
            return Err(Denial::Unrouted(Unrouted::Path));
        }
        self.judge_as(manner, &matched, facts).map(|()| matched)
    }

    /// Decides one route for a profile working at `organisation`. It allocates nothing.
    ///
    /// A call with no user passes the default [`Holder`], which holds nothing.
    pub fn decide(&self, route: &Route, holder: &Holder<'_>, organisation: Option<OdsCode>) -> Decision {
        let admitted = |code: OdsCode| route.organisations.binary_search(&code).is_ok();
        if !route.organisations.is_empty() && !organisation.is_some_and(admitted) {
            return Decision::OrganisationNotAdmitted;
        }
        let Access::Requires(required) = &route.access else { return Decision::Permit };
        let missing = required.iter().find(|activity| !self.grants.holds(holder, **activity));
        missing.map_or(Decision::Permit, |activity| Decision::MissingActivity(*activity))
    }

    /// Whether the profile may use the route at a pharmacy that the route admits.
    pub fn permits(&self, route: &Route, holder: &Holder<'_>) -> bool {
        self.decide(route, holder, route.organisations.first().copied()) == Decision::Permit
    }
}
