//! `serve`: wiring the parts together, and stopping cleanly.

mod chores;
mod listeners;
mod reload;
mod signals;

use std::net::{SocketAddr, TcpListener};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use actix_web::dev::{Server, ServerHandle};
use nrd_audit::Trail;
use nrd_clock::Clock;
use nrd_identity::Identities;
use nrd_policy::{Checked, Policy, Problem};
use nrd_portal::Portal;
use nrd_proxy::{Gateway, Parts, Systems};
use nrd_registry::Registry;
use nrd_registry::policies::State;
use opentelemetry_sdk::trace::SdkTracerProvider;

pub use self::signals::Signals;

use self::chores::Chores;
use crate::arguments::ConfigFile;
use crate::config::{Config, Validated};
use crate::output::{Answer, Ending, Failure, failure, joined};
use crate::policy::folder;
use crate::{check, logging};

pub struct Running {
    pub address: SocketAddr,
    pub admin_address: Option<SocketAddr>,
    pub portal_address: Option<SocketAddr>,
    pub gateway: Arc<Gateway>,
    servers: Vec<ServerHandle>,
    admin_server: Option<ServerHandle>,
    chores: Chores,
    traces: Option<SdkTracerProvider>,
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
        let mut validated = Config::load(config)?.validate()?;
        // Before the policy is read, so that a change made meanwhile is not missed.
        let watches = reload::Watches::before_reading(&validated)?;
        let check::Policies { live, shadow, problems } = check::policies(&validated)?;
        let mut policy = or_its_errors(Checked { policy: live, problems: problems.clone() })?;
        let traces = logging::start(validated.listening.log_level, validated.telemetry.take())?;
        problems.iter().for_each(
            |problem: &Problem| tracing::warn!(%problem, "the configuration or policy has a warning"),
        );
        // The usual soft limit of 1,024 is fewer than the connections that the gateway allows.
        drop(rlimit::increase_nofile_limit(1 << 20));

        let listener = listeners::bind(validated.listening.listen)?;
        let admin_listener = validated.listening.admin_listen.map(listeners::bind).transpose()?;
        let portal_listener =
            validated.portal.as_ref().map(|portal| listeners::bind(portal.listen)).transpose()?;
        let address_of =
            |listener: &Option<TcpListener>| listener.as_ref().map(TcpListener::local_addr).transpose();
        let (address, admin_address, portal_address) =
            (listener.local_addr()?, address_of(&admin_listener)?, address_of(&portal_listener)?);

        let clock = Clock::system();
        let registry = Registry::open(&validated.registry, clock.clone()).await?;
        registry.remember()?;
        let (mut policy_source, mut policy_state) = (folder::name_of(validated.policy_dir.as_deref()), None);
        if validated.is_policy_in_registry {
            let (state, stored) = stored_policy(&registry, &validated).await?;
            (policy, policy_source, policy_state) =
                (stored, format!("registry, policy {}", state.active), Some(state));
        }
        let Validated {
            listening, identity, mut proxy, sessions, audit, portal, expiries, policy_dir, ..
        } = validated;
        proxy.public_url = or_own_address(proxy.public_url, address, listening.tls.is_some());
        let system_authorities = if matches!(proxy.systems, Systems::Registered { .. }) {
            registry.authorities().await?
        } else {
            Vec::new()
        };
        let layout = audit.layout.clone();
        let (trail, identities) =
            (Trail::open(audit, clock.clone())?, Arc::new(Identities::new(identity, clock.clone())?));
        let parts = Parts {
            policy: Arc::new(policy),
            policy_source: &policy_source,
            policy_state,
            identities,
            trail,
            registry,
            clock,
        };
        let gateway = Gateway::start_with_sessions(proxy, sessions, parts).await?;
        gateway.set_shadow(shadow.map(Arc::new));
        gateway.registry.store_held_logouts().await?;
        gateway.follow_registry().await?;
        gateway.follow_sessions().await?;
        gateway.metrics.set_expiry("client", expiries.client.into_iter().min());
        gateway.metrics.set_expiry("authority", expiries.authority.into_iter().min());
        watches.start(&gateway);

        let tls = listening.tls.as_ref().map(|tls| tls.config(system_authorities)).transpose()?;
        let mut own_certificates: Vec<_> = listening.tls.iter().map(|tls| tls.identity.clone()).collect();
        let (mut servers, mut served_portal) =
            (vec![listeners::calls(listener, &listening, tls, gateway.clone())?], None);
        if let Some((portal, listener)) = portal.zip(portal_listener) {
            let settings = nrd_portal::Settings {
                public_url: or_own_address(portal.public_url, listener.local_addr()?, portal.tls.is_some()),
                is_policy_in_registry: policy_state.is_some(),
                policy_source: folder::name_of(policy_dir.as_deref()),
                pack_routes: portal.pack_routes,
                layout: layout.clone(),
            };
            let tls = portal.tls.as_ref().map(|tls| tls.config(Vec::new())).transpose()?;
            own_certificates.extend(portal.tls.map(|tls| tls.identity));
            let pages = served_portal
                .insert(Portal::in_zone(portal.zone, settings, gateway.clone(), portal.mailer))
                .clone();
            servers.push(listeners::portal(listener, &listening, tls, portal.balancers, pages)?);
        }
        let admin = admin_listener.map(|listener| listeners::admin(listener, gateway.clone())).transpose()?;
        let chores = Chores::start(&gateway, layout, served_portal, own_certificates);
        let handles = servers.iter().map(Server::handle).collect();
        let admin_server = admin.as_ref().map(Server::handle);
        servers.into_iter().chain(admin).for_each(|server| drop(actix_web::rt::spawn(server)));
        let [admin_listen, portal_listen] =
            [admin_address, portal_address].map(|address| address.map(|address| address.to_string()));
        let policy_version = gateway.policy().version().to_owned();
        tracing::info!(listen = %address, admin_listen, portal_listen, policy_version, "listening");
        Ok(Self {
            address,
            admin_address,
            portal_address,
            gateway,
            servers: handles,
            admin_server,
            chores,
            traces,
            drain: listening.drain,
        })
    }

    /// Finishes the calls under way, and signs the trail.
    pub async fn stop(self) {
        tracing::info!("stopping");
        self.gateway.begin_stopping();
        tokio::time::sleep(self.drain).await;
        // Each is told at once, so that they finish side by side.
        let stopping: Vec<_> = self.servers.iter().map(|server| server.stop(true)).collect();
        for stopped in stopping {
            stopped.await;
        }
        if let Some(admin) = self.admin_server {
            admin.stop(false).await;
        }
        self.chores.finish().await;
        if let Some(traces) = self.traces {
            drop(
                tokio::task::spawn_blocking(move || traces.shutdown_with_timeout(Duration::from_secs(2)))
                    .await,
            );
        }
        tracing::info!("stopped");
    }
}

fn or_its_errors(Checked { policy, problems }: Checked) -> Result<Policy, Failure> {
    policy.ok_or_else(|| failure(joined(problems.iter().filter(|problem| problem.is_error()), "\n")))
}

fn or_own_address(public_url: String, address: SocketAddr, has_tls: bool) -> String {
    if public_url.is_empty() {
        format!("{}://{address}", if has_tls { "https" } else { "http" })
    } else {
        public_url
    }
}

/// The policy in force in the registry. The folder, or the shipped policy, is its first.
async fn stored_policy(registry: &Registry, validated: &Validated) -> Result<(State, Policy), Failure> {
    registry.seed_policy(&folder::files_or_shipped(validated.policy_dir.as_deref())?).await?;
    let state = registry.policy_state().await?;
    let files = registry.policy_version(state.active).await?.policy_files();
    let checked = Policy::load_for_service(&files, |policy| check::misfits(validated, policy));
    Ok((
        state,
        or_its_errors(folder::placed(
            checked,
            Some(Path::new(&format!("(registry, policy {})", state.active))),
        ))?,
    ))
}
