//! Finding a call's routes, and knowing its caller as the most demanding of them needs to.

use std::sync::Arc;

use bytes::Bytes;
use nrd_policy::Manner;
use nrd_policy::routes::{Access, Matched, Route, Unrouted};

use super::grounds::{Grounds, Step};
use crate::active::Active;
use crate::identify::{Authenticated, Caller};
use crate::read::{Message, Unread};
use crate::refusal::{Reason, Refusal};
use crate::upstream::Upstream;

/// A call whose caller is known, and which only the policy has yet to see.
pub(super) struct Admitted<'a> {
    pub(super) who: Authenticated<'a>,
    pub(super) body: &'a Bytes,
    pub(super) routed: Result<Matched<'a>, Unrouted>,
}

/// As whom a caller must be known.
enum Need {
    User,
    /// The system stands in for the user, as the configuration allows for this call.
    Unattended,
    System,
    Anyone,
    /// The route asks nothing of a user, and the configuration opens it to unattended calls alone.
    Nobody,
}

const FOR_SYSTEMS: &str =
    "this route is for systems alone; send no Authorization header, and name no prescription";

pub(super) fn admit<'a>(
    caller: &'a Caller,
    message: &'a Message<'a>,
    active: &'a Active,
    upstreams: &[Arc<Upstream>],
) -> Step<'a, Admitted<'a>> {
    let grounds = Grounds {
        route: message.route,
        organisation: caller.workplace(),
        manner: caller.manner(),
        ..Grounds::default()
    };
    let upstream_of = |route: &Route| active.upstream_index(route).and_then(|index| upstreams.get(index));
    let body = match &message.body {
        Ok(body) => body,
        Err(unread) => {
            let need = message
                .route
                .map_or(Need::User, |route| need_by_path(route, caller, message, upstream_of(route)));
            return Step { passed: Err(refuse_unread(unread, caller, message, &need)), grounds };
        }
    };
    let as_user = caller.as_user();
    let known = as_user.as_ref().map(Authenticated::facts).unwrap_or_default();
    let routed = active.policy.route_all_for(&known, message.asks());
    let routes = routed.as_ref().map_or(&[][..], |matched| &matched.routes);
    let grounds = Grounds { route: routes.first().copied(), ..grounds };
    let need = match grounds.route.map(|route| (route, upstream_of(route))) {
        None => Need::User,
        Some((_, Some(upstream))) => need(routes, caller, message, upstream),
        Some((off, None)) => {
            let sentence =
                format!("{} is off, as this gateway is not set up to reach {}", off.name, off.upstream);
            return Step { passed: Err(Reason::NoRoute.because(sentence)), grounds };
        }
    };

    let in_body = || message.findings.actors.only_organisation();
    let (who, grounds) = match need {
        Need::User => (as_user, grounds),
        Need::Unattended => {
            let grounds = Grounds { organisation: in_body(), manner: Manner::Unattended, ..grounds };
            (caller.as_unattended(in_body()), grounds)
        }
        Need::System => {
            let grounds = Grounds { organisation: caller.pharmacy_of_system(in_body()).ok(), ..grounds };
            (caller.as_system(in_body()), grounds)
        }
        Need::Anyone => (caller.as_anyone(), grounds),
        Need::Nobody => (as_user.and(Err(Reason::CredentialNotAccepted.because(FOR_SYSTEMS))), grounds),
    };
    let passed = match (who, routed) {
        // No credential would help, so none is asked for.
        (Err(_), Err(unrouted)) if !message.is_on_a_route => Err(unrouted.into()),
        (who, routed) => who.map(|who| Admitted { who, body, routed }),
    };
    Step { passed, grounds }
}

fn need(routes: &[&Route], caller: &Caller, message: &Message<'_>, upstream: &Upstream) -> Need {
    let needs_user = routes.iter().any(|route| route.needs_user());
    if !needs_user && upstream.allow_without_user {
        let for_systems = routes.iter().any(|route| route.access == Access::SystemsOnly);
        return if for_systems { Need::System } else { Need::Anyone };
    }
    let may_be_unattended = message.findings.may_be_unattended && upstream.takes_unattended(&message.target);
    match (caller.is_system_alone() && may_be_unattended, needs_user) {
        (true, _) => Need::Unattended,
        (false, true) => Need::User,
        (false, false) => Need::Nobody,
    }
}

/// For a call whose body could not be read.
fn need_by_path(
    route: &Route,
    caller: &Caller,
    message: &Message<'_>,
    upstream: Option<&Arc<Upstream>>,
) -> Need {
    let could_be_unattended = caller.is_system_alone()
        && upstream.is_some_and(|upstream| upstream.takes_unattended(&message.target));
    if route.needs_user() && !could_be_unattended { Need::User } else { Need::Anyone }
}

/// A caller who lacks a credential that they need is told that, whatever is wrong with their body.
fn refuse_unread(unread: &Unread, caller: &Caller, message: &Message<'_>, need: &Need) -> Refusal {
    match unread {
        Unread::Head(fault) => fault.clone(),
        Unread::Body(_) if !message.is_on_a_route => Unrouted::Path.into(),
        Unread::Body(fault) => {
            let who = if matches!(need, Need::User) { caller.as_user() } else { caller.as_anyone() };
            who.err().unwrap_or_else(|| fault.clone())
        }
    }
}
