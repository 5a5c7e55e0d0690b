//! The policy in force, bound to this gateway's upstreams and metrics.

use std::sync::{Arc, OnceLock};

use arc_swap::ArcSwap;
use nrd_policy::routes::Route;
use nrd_policy::{Policy, PolicyFiles, Problem};
use prometheus::IntCounter;
use serde::Serialize;

use crate::observe::metrics::Metrics;
use crate::refusal::Reason;
use crate::upstream::Upstream;

/// Swapped whole, so that a change applies to the very next call.
pub(crate) type InForce = ArcSwap<Active>;

pub(crate) struct Active {
    pub(crate) policy: Arc<Policy>,
    pub(crate) has_routes_without_user: bool,
    /// By route.
    upstreams: Vec<Option<usize>>,
    /// By route, with a last one for calls that have none. Each is by reason, with a last one for permits.
    counters: Vec<[OnceLock<IntCounter>; Reason::ALL.len() + 1]>,
}

/// The audit record of a policy's coming into force.
#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename = "policy")]
pub struct Activation<'a> {
    pub policy_version: &'a str,
    pub previous_version: Option<&'a str>,
    /// Where it came from, and what brought it in.
    pub source: &'a str,
    pub cause: &'a str,
}

/// Why a policy cannot be used with these upstreams, each a name and its `allow_without_user`.
pub fn misfits<'a>(
    policy: &Policy,
    upstreams: impl Iterator<Item = (&'a str, bool)> + Clone,
) -> Vec<Problem> {
    let misfit = |route: &Route| {
        let problem =
            |message: String| Problem::error(PolicyFiles::ROUTES, route.line, &route.upstream, message);
        match upstreams.clone().find(|(name, _)| *name == route.upstream) {
            None => {
                let problem =
                    problem(format!("route `{}` names an upstream that is not configured", route.name));
                Some(
                    problem
                        .advising(format!("add [upstreams.{}]", route.upstream))
                        .or_perhaps(upstreams.clone().map(|(name, _)| name)),
                )
            }
            Some((name, false)) if !route.needs_user() => {
                let problem = problem(format!(
                    "route `{}` needs no user, which this upstream does not allow",
                    route.name
                ));
                Some(problem.advising(format!("set `allow_without_user = true` in [upstreams.{name}]")))
            }
            Some(_) => None,
        }
    };
    policy.routes().iter().filter_map(misfit).collect()
}

impl Active {
    pub(crate) fn bind(
        policy: Arc<Policy>,
        upstreams: &[Arc<Upstream>],
        metrics: &Metrics,
    ) -> Result<Self, Vec<Problem>> {
        let problems =
            misfits(&policy, upstreams.iter().map(|each| (each.name.as_str(), each.allow_without_user)));
        if !problems.is_empty() {
            return Err(problems);
        }
        let routes = policy.routes();
        let active = Self {
            has_routes_without_user: routes.iter().any(|route| !route.needs_user()),
            upstreams: routes
                .iter()
                .map(|route| upstreams.iter().position(|each| each.name == route.upstream))
                .collect(),
            counters: (0..=routes.len()).map(|_| std::array::from_fn(|_| OnceLock::new())).collect(),
            policy: policy.clone(),
        };
        // A series that starts at its first event has no rate until its second.
        for route in routes {
            active.counter(metrics, Some(route), None);
            active.counter(metrics, Some(route), Some(Reason::MissingActivity));
        }
        for reason in Reason::ALL {
            active.counter(metrics, None, Some(reason));
        }
        Ok(active)
    }

    pub(crate) fn upstream_index(&self, route: &Route) -> Option<usize> {
        *self.upstreams.get(route.index)?
    }

    pub(crate) fn count(&self, metrics: &Metrics, route: Option<&Route>, refused: Option<Reason>) {
        self.counter(metrics, route, refused).into_iter().for_each(IntCounter::inc);
    }

    fn counter(
        &self,
        metrics: &Metrics,
        route: Option<&Route>,
        refused: Option<Reason>,
    ) -> Option<&IntCounter> {
        let of_route = route.map_or(self.counters.last(), |route| self.counters.get(route.index))?;
        let counter = refused.map_or(of_route.last(), |reason| of_route.get(reason as usize))?;
        Some(counter.get_or_init(|| metrics.calls_of(route.map_or("none", |route| &route.name), refused)))
    }
}
