//! The policy in force, bound to this gateway's upstreams and metrics.

use std::sync::{Arc, OnceLock};

use arc_swap::ArcSwap;
use nrd_policy::routes::Route;
use nrd_policy::{Policy, Problem};
use prometheus::IntCounter;
use serde::Serialize;

use crate::fit::{Offer, misfits_among};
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

impl Active {
    pub(crate) fn bind(
        policy: Arc<Policy>,
        upstreams: &[Arc<Upstream>],
        metrics: &Metrics,
    ) -> Result<Self, Vec<Problem>> {
        let offers: Vec<Offer<'_>> = upstreams.iter().map(|upstream| upstream.offer()).collect();
        let problems = misfits_among(&policy, &offers);
        if !problems.is_empty() {
            return Err(problems);
        }
        let routes = policy.routes();
        let active = Self {
            has_routes_without_user: offers.iter().any(|offer| offer.unattended)
                || routes.iter().any(|route| !route.needs_user()),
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

    /// `None` for an optional route that is off.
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
