//! The three HTTP servers: calls, the portal, and metrics.

use std::net::{SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use actix_web::dev::Server;
use actix_web::{App, HttpServer};
use nrd_portal::{Onboarding, Portal};
use nrd_proxy::{Gateway, Peer};
use rustls::ServerConfig;

use crate::config::Listening;
use crate::output::{Failure, about};

pub fn bind(address: SocketAddr) -> Result<TcpListener, Failure> {
    let bound = || {
        let socket = if address.is_ipv4() {
            tokio::net::TcpSocket::new_v4()
        } else {
            tokio::net::TcpSocket::new_v6()
        }?;
        socket.set_reuseaddr(true)?;
        socket.bind(address)?;
        socket.listen(4096)?.into_std()
    };
    bound().map_err(about(format!("cannot listen on {address}")))
}

pub fn calls(
    listener: TcpListener,
    listening: &Listening,
    tls: Option<ServerConfig>,
    gateway: Arc<Gateway>,
) -> std::io::Result<Server> {
    let onboarding = Onboarding::new(gateway.clone());
    let server = HttpServer::new(move || {
        App::new()
            .configure(|config| onboarding.routes(config))
            .configure(|config| nrd_proxy::call_routes(config, &gateway))
    })
    .on_connect(Peer::note)
    .workers(listening.workers)
    .max_connections(listening.max_connections.div_ceil(listening.workers))
    // Longer than load balancers keep an idle connection, so that they are the ones to close it.
    .keep_alive(Duration::from_secs(75))
    .tcp_nodelay(true)
    .h2_max_header_list_size(128 << 10)
    .shutdown_timeout(listening.shutdown_seconds)
    .disable_signals();
    Ok(match tls {
        Some(tls) => server.listen_rustls_0_23(listener, tls)?.run(),
        None => server.listen(listener)?.run(),
    })
}

/// On a thread of its own, so that no page holds up a call.
pub fn portal(
    listener: TcpListener,
    tls: Option<ServerConfig>,
    portal: Arc<Portal>,
) -> std::io::Result<Server> {
    let server = HttpServer::new(move || App::new().configure(|config| portal.routes(config)));
    let server =
        server.on_connect(Peer::note).workers(1).max_connections(2000).shutdown_timeout(2).disable_signals();
    Ok(match tls {
        Some(tls) => server.listen_rustls_0_23(listener, tls)?.run(),
        None => server.listen(listener)?.run(),
    })
}

pub fn admin(listener: TcpListener, gateway: Arc<Gateway>) -> std::io::Result<Server> {
    let server =
        HttpServer::new(move || App::new().configure(|config| nrd_proxy::admin_routes(config, &gateway)));
    Ok(server.workers(1).shutdown_timeout(0).disable_signals().listen(listener)?.run())
}
