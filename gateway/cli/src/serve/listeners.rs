//! The three HTTP servers: calls, the portal, and metrics.

use std::net::{SocketAddr, TcpListener};
use std::sync::Arc;

use actix_web::dev::Server;
use nrd_portal::{Onboarding, Portal};
use nrd_proxy::{Balancers, Gateway, Listener};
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
    socket: TcpListener,
    listening: &Listening,
    tls: Option<ServerConfig>,
    gateway: Arc<Gateway>,
) -> std::io::Result<Server> {
    let listener = Listener {
        socket,
        tls,
        balancers: listening.balancers.clone(),
        workers: listening.workers,
        max_connections: listening.max_connections,
        shutdown_seconds: listening.shutdown_seconds,
    };
    let onboarding = Onboarding::new(gateway.clone());
    listener.serve(move |config| {
        onboarding.routes(config);
        nrd_proxy::call_routes(config, &gateway);
    })
}

/// On a thread of its own, so that no page holds up a call.
pub fn portal(
    socket: TcpListener,
    listening: &Listening,
    tls: Option<ServerConfig>,
    balancers: Balancers,
    portal: Arc<Portal>,
) -> std::io::Result<Server> {
    // The emergency form makes calls, which get as long as any other to finish.
    let shutdown_seconds = listening.shutdown_seconds;
    let listener = Listener { socket, tls, balancers, workers: 1, max_connections: 2000, shutdown_seconds };
    listener.serve(move |config| portal.routes(config))
}

pub fn admin(socket: TcpListener, gateway: Arc<Gateway>) -> std::io::Result<Server> {
    let balancers = Balancers::default();
    let listener =
        Listener { socket, tls: None, balancers, workers: 1, max_connections: 2000, shutdown_seconds: 0 };
    listener.serve(move |config| nrd_proxy::admin_routes(config, &gateway))
}
