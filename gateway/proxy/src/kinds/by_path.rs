//! From a route that matches by path to the module for its kind.

use nrd_policy::Policy;
use nrd_policy::routes::{Kind, Matcher, Route};

use super::findings::Findings;
use super::{eps, exemption, status_update};
use crate::content::json::Value;
use crate::refusal::Refusal;

/// Reads a call, or an entry of a batch, and returns its event. Where routes differ only by their
/// event, `first` is the first of them.
pub(super) fn read(
    policy: &Policy,
    first: &Route,
    body: Option<Value<'_>>,
    findings: &mut Findings,
) -> Result<Option<String>, Refusal> {
    let by_event = matches!(first.matcher, Matcher::Path { event: Some(_), .. });
    let has_event = by_event || first.kind == eps::WITH_EVENT;
    let event = body.filter(|_| has_event).map(eps::event).transpose()?.flatten();
    let for_event = by_event.then(|| policy.route_for_event(first, event.as_deref()));
    let route = for_event.flatten().unwrap_or(first);
    match route.kind {
        Kind::Exemption => exemption::read(route, body, findings),
        Kind::Eps(message) => eps::read(message, route, body, event.as_deref(), findings)?,
        Kind::StatusUpdate => status_update::read(route, body, findings),
        Kind::Opaque | Kind::Directory | Kind::Fhir | Kind::Pds => {}
    }
    Ok(event)
}
