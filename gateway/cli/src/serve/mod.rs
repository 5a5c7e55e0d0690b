//! `serve`: wiring the parts together, and stopping cleanly.

mod logouts;
mod reload;
mod signals;

use std::net::{SocketAddr, TcpListener};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use actix_web::dev::Server;
use actix_web::{App, HttpServer};
use nrd_audit::{Trail, load_or_create_secret};
use nrd_clock::Clock;
use nrd_identity::Identities;
use nrd_policy::Problem;
use nrd_proxy::{Gateway, Parts};

pub use self::signals::Signals;

use crate::arguments::ConfigFile;
use crate::config::{Config, Listening, Validated};
use crate::output::{Answer, Ending, Failure, about, failure, joined};
use crate::policy::folder;
use crate::{check, logging};

pub struct Running {
    pub address: SocketAddr,
    pub admin_address: Option<SocketAddr>,
    gateway: Arc<Gateway>,
    servers: Vec<actix_web::dev::ServerHandle>,
    drain: Duration,
}

pub fn run(file: &ConfigFile) -> Ending {
    actix_web::rt::System::new().block_on(async {
        let mut signals = Signals::listen()?;
        let running = Running::start(&file.config).await?;
        signals.stop_asked().await;
        running.stop().await;
        Ok(Answer::Yes)
    })
}

impl Running {
    pub async fn start(config: &Path) -> Result<Self, Failure> {
        let validated = Config::load(config)?.validate()?;
        // Before the policy is read, so that a change made meanwhile is not missed.
        let watches = reload::Watches::before_reading(&validated)?;
        let check::Policies { live: policy, shadow, problems } = check::policies(&validated)?;
        let policy = policy
            .ok_or_else(|| failure(joined(problems.iter().filter(|problem| problem.is_error()), "\n")))?;
        let Validated { listening, identity, mut proxy, audit, data_dir, policy_dir, .. } = validated;
        logging::start(listening.log_level);
        problems.iter().for_each(|problem: &Problem| tracing::warn!(%problem, "the policy has a warning"));
        // The usual soft limit of 1,024 is fewer than the connections that the gateway allows.
        drop(rlimit::increase_nofile_limit(1 << 20));

        let listener = bind(listening.listen)?;
        let admin_listener = listening.admin_listen.map(bind).transpose()?;
        let (address, admin_address) =
            (listener.local_addr()?, admin_listener.as_ref().map(TcpListener::local_addr).transpose()?);
        if proxy.public_url.is_empty() {
            proxy.public_url =
                format!("{}://{address}", if listening.tls.is_some() { "https" } else { "http" });
        }

        let clock = Clock::system();
        let paging_key_path = audit.layout.key("paging.key");
        let trail = Trail::open(audit, clock.clone())?;
        let identities = Arc::new(Identities::new(identity, clock.clone())?);
        let parts = Parts {
            policy: Arc::new(policy),
            policy_source: &folder::name_of(policy_dir.as_deref()),
            logouts: Box::new(logouts::LogoutFile::open(&data_dir, &identities, clock.now())?),
            paging_key: load_or_create_secret(&paging_key_path)?,
            identities,
            trail,
            clock,
        };
        let gateway = Gateway::start(proxy, parts).await?;
        gateway.set_shadow(shadow.map(Arc::new));
        watches.start(&gateway);

        let mut servers = vec![calls_server(listener, &listening, gateway.clone())?];
        servers.extend(admin_listener.map(|listener| admin_server(listener, gateway.clone())).transpose()?);
        let handles = servers.iter().map(Server::handle).collect();
        servers.into_iter().for_each(|server| drop(actix_web::rt::spawn(server)));
        tracing::info!(listen = %address, admin_listen = admin_address.map(|address| address.to_string()), policy_version = gateway.policy().version(), "listening");
        Ok(Self { address, admin_address, gateway, servers: handles, drain: listening.drain })
    }

    /// Finishes the calls under way, and signs the trail.
    pub async fn stop(self) {
        tracing::info!("stopping");
        self.gateway.begin_stopping();
        tokio::time::sleep(self.drain).await;
        for server in &self.servers {
            server.stop(true).await;
        }
        self.gateway.finish();
        tracing::info!("stopped");
    }
}

fn bind(address: SocketAddr) -> Result<TcpListener, Failure> {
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

fn calls_server(
    listener: TcpListener,
    listening: &Listening,
    gateway: Arc<Gateway>,
) -> std::io::Result<Server> {
    let server =
        HttpServer::new(move || App::new().configure(|config| nrd_proxy::call_routes(config, &gateway)))
            .workers(listening.workers)
            .max_connections(listening.max_connections.div_ceil(listening.workers))
            // Longer than load balancers keep an idle connection, so that they are the ones to close it.
            .keep_alive(Duration::from_secs(75))
            .tcp_nodelay(true)
            .h2_max_header_list_size(128 << 10)
            .shutdown_timeout(listening.shutdown_seconds)
            .disable_signals();
    Ok(match &listening.tls {
        Some(tls) => server.listen_rustls_0_23(listener, tls.clone())?.run(),
        None => server.listen(listener)?.run(),
    })
}

fn admin_server(listener: TcpListener, gateway: Arc<Gateway>) -> std::io::Result<Server> {
    let server =
        HttpServer::new(move || App::new().configure(|config| nrd_proxy::admin_routes(config, &gateway)));
    Ok(server.workers(1).shutdown_timeout(0).disable_signals().listen(listener)?.run())
}
