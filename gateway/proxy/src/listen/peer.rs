//! Where a request comes from.

use std::any::Any;
use std::borrow::Cow;
use std::net::IpAddr;
use std::rc::Rc;

use actix_tls::accept::rustls_0_23::TlsStream;
use actix_web::HttpRequest;
use actix_web::dev::Extensions;
use actix_web::http::header::{HeaderValue, X_FORWARDED_FOR};
use actix_web::rt::net::TcpStream;
use rustls::ServerConnection;
use sha2::{Digest, Sha256};

use super::connection::Connection;

/// What is known of a connection, worked out once for all its calls.
#[derive(Clone)]
pub struct Peer {
    pub address: IpAddr,
    pub address_text: String,
    /// The SHA-256 of the client certificate that it proved.
    pub certificate: Option<[u8; 32]>,
}

impl Peer {
    /// That of the request's connection, at the address that a trusted balancer gives for it.
    pub fn of(request: &HttpRequest) -> Option<Cow<'_, Self>> {
        let own = request.conn_data::<Self>()?;
        let balancers = request.conn_data::<Rc<Connection>>().and_then(|via| via.forwarded_by.as_ref());
        let lines = || request.headers().get_all(X_FORWARDED_FOR).map(HeaderValue::as_bytes);
        Some(match balancers.and_then(|balancers| balancers.caller_in(lines())) {
            Some(address) => Cow::Owned(Self { certificate: own.certificate, ..Self::at(address, None) }),
            None => Cow::Borrowed(own),
        })
    }

    /// For `HttpServer::on_connect`, in a program that does not use [`crate::Listener`].
    pub fn note(connection: &dyn Any, data: &mut Extensions) {
        let (tcp, session) =
            connection.downcast_ref::<TlsStream<TcpStream>>().map(|tls| tls.get_ref()).unzip();
        let tcp = tcp.or_else(|| connection.downcast_ref::<TcpStream>());
        if let Some(from) = tcp.and_then(|tcp| tcp.peer_addr().ok()) {
            data.insert(Self::at(from.ip().to_canonical(), session));
        }
    }

    pub(super) fn at(address: IpAddr, session: Option<&ServerConnection>) -> Self {
        let shown = session.and_then(|session| session.peer_certificates()?.first());
        Self {
            address,
            address_text: address.to_string(),
            certificate: shown.map(|der| Sha256::digest(der).into()),
        }
    }
}
