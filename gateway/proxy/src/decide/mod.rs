//! From a call that has been read to one that is permitted. Nothing here waits.
//!
//! Refusals take precedence in this order: a malformed target or header; a path with no route; the
//! caller; a body that cannot be read; the rate; the policy; the upstream's own terms.

mod admit;
mod denial;
mod grounds;
mod rates;
mod shadow;

use std::sync::Arc;
use std::time::Instant;

use bytes::Bytes;
use nrd_clock::Clock;
use nrd_policy::routes::{Matched, Route, Unrouted};
use nrd_policy::{Denial, Manner, Policy};

pub(crate) use self::grounds::Grounds;
pub(crate) use self::rates::Rates;
pub(crate) use self::shadow::Shadow;

use self::admit::{Admitted, admit};
use self::grounds::Step;
use crate::active::Active;
use crate::identify::{Authenticated, Caller};
use crate::observe::metrics::Metrics;
use crate::platform::Application;
use crate::read::Message;
use crate::refusal::{Refusal, bad_header};
use crate::request::Request;
use crate::upstream::{Pass, Upstream};

pub(crate) struct Stage<'g> {
    pub(crate) rates: &'g Rates,
    pub(crate) shadow: &'g Shadow,
    pub(crate) upstreams: &'g [Arc<Upstream>],
    pub(crate) clock: &'g Clock,
    pub(crate) metrics: &'g Metrics,
}

pub(crate) struct Decision<'a> {
    pub(crate) verdict: Result<Permitted<'a>, Refusal>,
    pub(crate) grounds: Grounds<'a>,
    pub(crate) active: &'a Active,
    pub(crate) made_at: Instant,
}

/// Leave to record and forward exactly this call.
pub(crate) struct Permitted<'a> {
    who: Authenticated<'a>,
    message: &'a Message<'a>,
    body: &'a Bytes,
    policy: &'a Policy,
    matched: Matched<'a>,
    upstream: &'a Arc<Upstream>,
}

impl<'g> Stage<'g> {
    pub(crate) fn call<'a>(
        &self,
        request: &Request<'_>,
        caller: &'a Caller,
        message: &'a Message<'a>,
        active: &'a Active,
    ) -> Decision<'a>
    where
        'g: 'a,
    {
        let _span = request.trace.stage("decide");
        let Step { passed, grounds } = admit(caller, message, active, self.upstreams);
        let within_rate = passed.and_then(|call| self.rates.admit(&call.who, self.clock).map(|()| call));
        let Step { passed, grounds } = match within_rate {
            Ok(admitted) => self.judge(admitted, message, active, grounds),
            Err(refusal) => Step { passed: Err(refusal), grounds },
        };
        let verdict = passed.and_then(|permitted| meets_terms(request, &permitted).map(|()| permitted));
        let made_at = Instant::now();
        self.metrics.check_duration.observe((made_at - request.arrived_at).as_secs_f64());
        Decision { verdict, grounds, active, made_at }
    }

    /// For a call that the gateway answers itself.
    pub(crate) fn check_rate(&self, who: &Authenticated<'_>) -> Result<(), Refusal> {
        self.rates.admit(who, self.clock)
    }

    /// The names of the routes on which these would be permitted, given a body that is in order.
    pub(crate) fn reachable<'a>(
        &self,
        who: &Authenticated<'_>,
        manner: Manner,
        active: &'a Active,
    ) -> Vec<&'a str> {
        let is_reachable = |route: &&Route| {
            let upstream = active.upstream_index(route).and_then(|index| self.upstreams.get(index));
            let matched = Matched { routes: vec![route], ..Matched::default() };
            upstream.is_some_and(|upstream| upstream.accepts(who, "").is_ok())
                && active.policy.judge_as(manner, &matched, &who.facts()).is_ok()
        };
        active.policy.routes().iter().filter(is_reachable).map(|route| route.name.as_str()).collect()
    }

    /// Each application on the platform that these would call with a token of their own.
    pub(crate) fn applications_of(&self, who: &Authenticated<'_>) -> Vec<&'g Arc<Application>> {
        let open_to_them = self.upstreams.iter().filter(|upstream| upstream.accepts(who, "").is_ok());
        let platforms = open_to_them.filter_map(|upstream| upstream.platform());
        let takes_theirs = platforms.filter(|platform| platform.pass_for(who, "") == Pass::UserToken);
        let mut applications: Vec<_> = takes_theirs.map(|platform| &platform.application).collect();
        applications.sort_by_key(|application| &application.id);
        applications.dedup_by_key(|application| &application.id);
        applications
    }

    fn judge<'a>(
        &self,
        Admitted { who, body, routed }: Admitted<'a>,
        message: &'a Message<'a>,
        active: &'a Active,
        grounds: Grounds<'a>,
    ) -> Step<'a, Permitted<'a>>
    where
        'g: 'a,
    {
        let policy = &*active.policy;
        let body_mismatches = body_mismatches(&who, message);
        let facts = who.facts().with_body_mismatches(body_mismatches.iter().map(String::as_str));
        let judged = routed
            .map_err(Denial::Unrouted)
            .and_then(|matched| policy.judge_as(grounds.manner, &matched, &facts).map(|()| matched));
        let grounds = Grounds {
            route: judged.as_ref().map_or_else(Denial::route, |_| grounds.route),
            refused_by_policy_alone: judged.is_err(),
            shadow: self.shadow.disagreement(
                grounds.manner,
                message.asks(),
                &facts,
                judged.is_ok(),
                self.metrics,
            ),
            body_mismatches,
            ..grounds
        };
        let matched = judged.map_err(|denial| denial::refusal(&denial, &who, &facts, policy));
        let passed = matched.and_then(|matched| {
            let index = grounds.route.and_then(|route| active.upstream_index(route));
            let upstream = index.and_then(|index| self.upstreams.get(index)).ok_or(Unrouted::Path)?;
            Ok(Permitted { who, message, body, policy, matched, upstream })
        });
        Step { passed, grounds }
    }
}

fn body_mismatches(who: &Authenticated<'_>, message: &Message<'_>) -> Vec<String> {
    let Some(pharmacy) = who.organisation() else { return Vec::new() };
    let (user, profile) = who.person().map(|person| (&*person.user.id, &*person.profile.id)).unzip();
    message.findings.actors.mismatches(pharmacy, user, profile)
}

fn meets_terms(request: &Request<'_>, permitted: &Permitted<'_>) -> Result<(), Refusal> {
    let terms = permitted.upstream.accepts(&permitted.who, permitted.message.path())?;
    if terms.needs_uuid_request_id && !request.headers.request_id_is_uuid() {
        return Err(bad_header("this service needs a UUID in X-Request-ID"));
    }
    Ok(())
}

impl<'a> Permitted<'a> {
    pub(crate) fn who(&self) -> &Authenticated<'a> {
        &self.who
    }

    pub(crate) fn message(&self) -> &'a Message<'a> {
        self.message
    }

    pub(crate) fn body(&self) -> &'a Bytes {
        self.body
    }

    pub(crate) fn policy(&self) -> &'a Policy {
        self.policy
    }

    pub(crate) fn matched(&self) -> &Matched<'a> {
        &self.matched
    }

    pub(crate) fn upstream(&self) -> &'a Arc<Upstream> {
        self.upstream
    }

    /// Whether it changes nothing at the upstream.
    pub(crate) fn only_reads(&self) -> bool {
        let Matched { routes, needs } = &self.matched;
        let is_fhir_read = routes.iter().all(|route| route.is_fhir())
            && needs.iter().all(|need| need.interaction.only_reads());
        match self.message.method {
            "GET" | "HEAD" | "OPTIONS" => true,
            "POST" => is_fhir_read,
            _ => false,
        }
    }
}
