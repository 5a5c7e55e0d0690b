//! The dispensing system that is calling.

use std::sync::Arc;

use nrd_clock::Clock;
use nrd_registry::systems::Proof;
use nrd_registry::{Directory, System};

use crate::refusal::{Reason, Refusal};
use crate::request::Request;
use crate::settings::Systems;

const NO_PROOF: &str =
    "the dispensing system must send `X-System-Authorization: Bearer <token>`, or show its certificate";
const STALE: &str = "the gateway cannot tell whether this system has been revoked; try again shortly";

pub(super) fn of(
    request: &Request<'_>,
    systems: &Systems,
    directory: &Directory,
    clock: &Clock,
) -> Result<Arc<System>, Refusal> {
    if let (Some(system), _) | (None, Systems::Beside(system)) = (&request.vouched_for, systems) {
        return Ok(system.clone());
    }
    let proof = proof(request).ok_or_else(|| Reason::UnknownSystem.because(NO_PROOF))?;
    let now = clock.now();
    let system =
        directory.identify(proof, now).map_err(|why| Reason::UnknownSystem.because(why.to_string()))?;
    if systems.are_stale(directory, now) {
        return Err(Reason::RegistryUnavailable.because(STALE));
    }
    Ok(system)
}

/// What the caller shows of its system.
pub(crate) fn proof<'a>(request: &Request<'a>) -> Option<Proof<'a>> {
    match request.headers.system_authorization {
        Some(value) => bearer_token(value).map(Proof::Token),
        None => request.peer.and_then(|peer| peer.certificate.as_ref()).map(Proof::Certificate),
    }
}

fn bearer_token(value: &str) -> Option<&str> {
    let (scheme, token) = value.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| token.trim_ascii())
}
