//! The dispensing system that is calling.

use std::sync::Arc;

use nrd_registry::System;
use nrd_registry::systems::Proof;

use crate::refusal::{Reason, Refusal};
use crate::request::headers::Headers;
use crate::{Gateway, Peer, Systems};

pub(crate) fn identify(
    gateway: &Gateway,
    headers: &Headers<'_>,
    peer: Option<&Peer>,
) -> Result<Arc<System>, Refusal> {
    let max_stale_seconds = match &gateway.systems {
        Systems::Beside(system) => return Ok(system.clone()),
        Systems::Registered { max_stale_seconds } => *max_stale_seconds,
    };
    let bearer = |value: &'_ str| {
        value.split_at_checked(7).is_some_and(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer "))
    };
    let proof = match (headers.system_authorization, peer.and_then(|peer| peer.certificate.as_ref())) {
        (Some(value), _) if bearer(value) => Proof::Token(value.get(7..).unwrap_or_default().trim_ascii()),
        (None, Some(certificate)) => Proof::Certificate(certificate),
        _ => return Err(Reason::UnknownSystem.because("the dispensing system must send `X-System-Authorization: Bearer <token>`, or show its certificate")),
    };
    let now = gateway.clock.now();
    let system = gateway
        .directory
        .identify(proof, now)
        .map_err(|why| Reason::UnknownSystem.because(why.to_string()))?;
    if now > gateway.directory.refreshed_at().plus(max_stale_seconds) {
        return Err(Reason::RegistryUnavailable
            .because("the gateway cannot tell whether this system has been revoked; try again shortly"));
    }
    Ok(system)
}
