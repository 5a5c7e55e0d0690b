//! Whether a policy's routes fit the configured upstreams. A policy edit alone can never open one.

use nrd_policy::routes::{Access, BodyIdentity, Kind, Route};
use nrd_policy::{Policy, PolicyFiles, Problem, closest};

/// What the configuration allows of one upstream.
#[derive(Debug, Clone, Copy)]
pub struct Offer<'a> {
    pub name: &'a str,
    pub allow_without_user: bool,
    /// It takes a nominated download, or a status update, with no user.
    pub unattended: bool,
    /// It is the platform's status update service, every call to which goes with the application's token.
    pub is_status_update: bool,
}

/// Those that the shipped routes name. None is a slip for another, however alike.
const WELL_KNOWN: [&str; 5] = ["rtec", "eps", "pds", "status-update", "directory"];

/// Why a policy cannot be used with these upstreams, each a name and its `allow_without_user`.
pub fn misfits<'a>(
    policy: &Policy,
    upstreams: impl Iterator<Item = (&'a str, bool)> + Clone,
) -> Vec<Problem> {
    let offer = |(name, allow_without_user)| Offer {
        name,
        allow_without_user,
        unattended: false,
        is_status_update: false,
    };
    misfits_among(policy, &upstreams.map(offer).collect::<Vec<_>>())
}

pub fn misfits_among(policy: &Policy, offers: &[Offer<'_>]) -> Vec<Problem> {
    let misfit = |route: &Route| match offers.iter().find(|offer| offer.name == route.upstream) {
        Some(offer) => opens_too_much(route, offer).or_else(|| speaks_for_others(route, offer)),
        None if route.optional && !is_a_slip(route, policy, offers) => None,
        None => {
            let problem = problem(route, "names an upstream that is not configured");
            let problem = problem.advising(format!("add [upstreams.{}]", route.upstream));
            Some(problem.or_perhaps(offers.iter().map(|offer| offer.name)))
        }
    };
    policy.routes().iter().filter_map(misfit).collect()
}

/// The optional routes whose upstream is not configured.
pub fn routes_off<'p>(policy: &'p Policy, offers: &[Offer<'_>]) -> Vec<&'p Route> {
    let is_off = |route: &&Route| route.optional && offers.iter().all(|offer| offer.name != route.upstream);
    policy.routes().iter().filter(is_off).collect()
}

fn opens_too_much(route: &Route, offer: &Offer<'_>) -> Option<Problem> {
    let is_unattended = offer.unattended && route.unattended && route.access == Access::SystemsOnly;
    if route.needs_user() || offer.allow_without_user || is_unattended {
        return None;
    }
    let problem = problem(route, "needs no user, which this upstream does not allow");
    Some(problem.advising(format!("set `allow_without_user = true` in [upstreams.{}]", offer.name)))
}

fn speaks_for_others(route: &Route, offer: &Offer<'_>) -> Option<Problem> {
    let binds_owner = route.kind == Kind::StatusUpdate
        && !matches!(route.body_identity, BodyIdentity::Off | BodyIdentity::Record);
    (offer.is_status_update && !binds_owner).then(|| {
        problem(route, "would lend the application's token to a call for any pharmacy")
            .advising("route only `POST /prescription-status-update` there, and leave out `body_identity`")
    })
}

/// A misspelt upstream would otherwise switch an optional route off without a word.
fn is_a_slip(route: &Route, policy: &Policy, offers: &[Offer<'_>]) -> bool {
    let is_unused = |name: &&str| policy.routes().iter().all(|other| other.upstream != *name);
    let unused = offers.iter().map(|offer| offer.name).filter(is_unused);
    !WELL_KNOWN.contains(&route.upstream.as_str()) && closest(&route.upstream, unused).is_some()
}

fn problem(route: &Route, what: &str) -> Problem {
    Problem::error(PolicyFiles::ROUTES, route.line, &route.upstream, format!("route `{}` {what}", route.name))
}
