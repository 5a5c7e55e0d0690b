//! The dispensing system that is calling, and the connection that it calls on.

use std::any::Any;
use std::net::IpAddr;
use std::sync::Arc;

use actix_tls::accept::rustls_0_23::TlsStream;
use actix_web::dev::Extensions;
use actix_web::rt::net::TcpStream;
use nrd_registry::System;
use nrd_registry::systems::Proof;
use sha2::{Digest, Sha256};

use crate::refusal::{Reason, Refusal};
use crate::request::headers::Headers;
use crate::{Gateway, Systems};

/// What is known of a connection, worked out once for all its calls.
#[derive(Clone)]
pub struct Peer {
    pub address: IpAddr,
    pub address_text: String,
    /// The SHA-256 of the client certificate that it proved.
    pub certificate: Option<[u8; 32]>,
}

impl Peer {
    /// For `HttpServer::on_connect`.
    pub fn note(connection: &dyn Any, data: &mut Extensions) {
        let tls = connection.downcast_ref::<TlsStream<TcpStream>>().map(|stream| stream.get_ref());
        let tcp = tls.map(|(tcp, _)| tcp).or_else(|| connection.downcast_ref::<TcpStream>());
        let certificate = tls
            .and_then(|(_, session)| session.peer_certificates()?.first())
            .map(|der| Sha256::digest(der).into());
        if let Some(address) = tcp.and_then(|tcp| tcp.peer_addr().ok()).map(|peer| peer.ip().to_canonical()) {
            data.insert(Self { address, address_text: address.to_string(), certificate });
        }
    }
}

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
