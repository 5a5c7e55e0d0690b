//! `[server]`, `[system]`, `[sessions]`, `[limits]` and `[audit]`.

use std::net::{SocketAddr, ToSocketAddrs};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use nrd_audit::Layout;
use nrd_outbound::tls::TlsError;
use nrd_outbound::{Endpoint, ServerIdentity};
use nrd_proxy::{Balancers, Limits, SessionRules, Systems};
use nrd_registry::System;
use nrd_registry::systems::SiteRow;
use rustls::pki_types::CertificateDer;
use tracing::level_filters::LevelFilter;

use super::Checker;
use super::certificates::KeyedPath;
use super::file::{self, File, Secret};
use super::platform::TOKEN_TIMEOUT;

pub struct Listening {
    pub listen: SocketAddr,
    pub admin_listen: Option<SocketAddr>,
    pub tls: Option<Tls>,
    pub balancers: Balancers,
    pub workers: usize,
    pub max_connections: usize,
    pub log_level: LevelFilter,
    /// How long to go on serving, with `/readyz` failing, after being told to stop.
    pub drain: Duration,
    pub shutdown_seconds: u64,
}

pub struct Tls {
    pub identity: Arc<ServerIdentity>,
    /// Where there are any, every caller must show a certificate.
    client_authorities: Vec<CertificateDer<'static>>,
}

impl Tls {
    /// `optional` are further authorities whose certificates a caller may show.
    pub fn config(&self, optional: Vec<CertificateDer<'static>>) -> Result<rustls::ServerConfig, TlsError> {
        self.identity
            .config([self.client_authorities.clone(), optional].concat(), !self.client_authorities.is_empty())
    }
}

/// actix-web takes at most 128 KB of headers.
const LARGEST_CREDENTIAL: usize = 120 << 10;
/// serde_json's own limit is 128.
const DEEPEST_NESTING: usize = 127;

impl Checker<'_> {
    pub(super) fn listening(&mut self, file: &File) -> Option<Listening> {
        let server = &file.server;
        let shutdown_seconds =
            server.shutdown_seconds.unwrap_or_else(|| longest_call_seconds(file).clamp(30, 3600));
        let exchanging = file.upstreams.values().filter(|upstream| upstream.token_exchange.is_some());
        let on_platform = file.platform.iter().map(|platform| platform.timeout_seconds);
        let longest =
            exchanging.map(|upstream| upstream.timeout_seconds()).chain(on_platform).fold(0.0, f64::max);
        if (shutdown_seconds as f64) < longest {
            let why =
                format!("a stop would cut off a download, which may take {longest} s; leave this key out");
            self.warn("server.shutdown_seconds", why);
        }
        let tls = server.tls.as_ref().and_then(|tls| self.server_tls("server.tls", tls));
        let listen = self.required("server.listen", &server.listen);
        let listen = listen.and_then(|text| {
            self.address("server.listen", text, server.tls.is_some() || server.allow_plain_http)
        });
        let admin_listen = server
            .admin_listen
            .as_ref()
            .and_then(|text| self.address("server.admin_listen", text, server.allow_plain_http));
        if admin_listen.zip(listen).is_some_and(|(admin, listen)| clash(admin, listen)) {
            self.fault("server.admin_listen", "this is the same address as `listen`");
        }
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let log_level =
            server.log_level.parse().map_err(|_| "expected one of off, error, warn, info, debug, trace");
        Some(Listening {
            admin_listen,
            tls,
            balancers: self.balancers("server", &server.trusted_proxies, server.proxy_protocol),
            workers: self.within("server.workers", server.workers.unwrap_or(cores), 1, 512),
            max_connections: self.within("server.max_connections", server.max_connections, 1, 1_000_000),
            drain: self.seconds("server.drain_seconds", server.drain_seconds, 0.0, 600.0),
            shutdown_seconds: self.within("server.shutdown_seconds", shutdown_seconds, 0, 3600),
            log_level: self.take("server.log_level", log_level)?,
            listen: listen?,
        })
    }

    /// An empty `public_url` is filled in once the listener's port is known.
    pub(super) fn proxy(
        &mut self,
        file: &File,
        listening: Option<&Listening>,
    ) -> Option<nrd_proxy::Settings> {
        let public_url = match &file.server.public_url {
            None if listening.is_none_or(|listening| listening.listen.ip().is_loopback()) => {
                Some(String::new())
            }
            url => self.base_url("server.public_url", url, true).map(|url| url.base().to_owned()),
        };
        if let Some((url, listening)) = public_url.as_ref().zip(listening) {
            self.warn_unless_it_fits("server", url, listening.tls.as_ref());
        }
        let (system, limits) = (self.systems(file), self.limits(file));
        let upstreams = self.upstreams(file, &limits);
        listening.into_iter().for_each(|listening| self.require_proven_system(file, listening));
        let allow_training_sessions = file.identity.allow_training_sessions;
        Some(nrd_proxy::Settings {
            public_url: public_url?,
            systems: system?,
            is_traced: false,
            allow_training_sessions,
            limits,
            upstreams,
        })
    }

    pub(super) fn audit(&mut self, audit: &file::Audit, data_dir: PathBuf) -> nrd_audit::Settings {
        nrd_audit::Settings {
            layout: Layout::new(data_dir),
            segment_bytes: self.within("audit.segment_bytes", audit.segment_bytes, 4096, 4 << 30),
            segment_age: Duration::from_secs(
                3600 * u64::from(self.within("audit.segment_hours", audit.segment_hours, 1, 8760)),
            ),
            timeout: self.seconds("audit.timeout_seconds", audit.timeout_seconds, 0.01, 600.0),
            waits_for_lock: true,
        }
    }

    pub(super) fn nesting(&mut self, file: &File) -> usize {
        self.within("limits.nesting", file.limits.nesting, 1, DEEPEST_NESTING)
    }

    /// A URL to which paths are appended.
    pub(super) fn base_url(
        &mut self,
        key: &str,
        url: &Option<String>,
        allow_plain_http: bool,
    ) -> Option<Endpoint> {
        let url = self.endpoint(key, url, allow_plain_http)?;
        self.take(key, url.url().query().is_none().then_some(url).ok_or("this URL cannot have a query"))
    }

    pub(super) fn sessions(&mut self, file: &File) -> Option<SessionRules> {
        let sessions = file.sessions.as_ref()?;
        let hours = self.within("sessions.hours", sessions.hours, 0.0001, 24.0);
        let idle_minutes = self.within("sessions.idle_minutes", sessions.idle_minutes, 0.01, 1440.0);
        if hours > 12.0 {
            let why =
                "the NHS API platform renews a user's token for 12 hours, and a batch may last no longer";
            self.warn("sessions.hours", why);
        }
        Some(SessionRules {
            lifetime: Duration::from_secs_f64(hours * 3600.0),
            idle: Duration::from_secs_f64(idle_minutes * 60.0),
            per_user: self.within("sessions.per_user", sessions.per_user, 1, 1000),
            max_stale_seconds: self.max_stale_seconds(&file.registry),
        })
    }

    fn max_stale_seconds(&mut self, registry: &file::Registry) -> i64 {
        self.within("registry.max_stale_seconds", registry.max_stale_seconds, 1, 604_800)
    }

    fn systems(&mut self, File { system, registry, .. }: &File) -> Option<Systems> {
        if system.registered {
            if system.asid.is_some() || system.organisations.is_some() {
                let advice = "registered systems get their ASID and pharmacy from the registry, \
                              so remove `asid` and `organisations`";
                self.fault("system.registered", advice);
            }
            return Some(Systems::Registered { max_stale_seconds: self.max_stale_seconds(registry) });
        }
        let asid = self
            .required("system.asid", &system.asid)
            .and_then(|digits| self.take("system.asid", digits.asid()));
        self.required("system.organisations", &system.organisations);
        let organisations = self.organisations("system.organisations", &system.organisations);
        let digits = asid.map_or(12, |asid| asid.as_str().len());
        if digits != 12 {
            self.warn("system.asid", format!("an ASID is 12 digits, and this has {digits}"));
        }
        for code in &organisations {
            if let Some(remark) = SiteRow::remark_on(code.as_str()) {
                self.warn("system.organisations", format!("{code}: {remark}"));
            }
        }
        Some(Systems::Beside(Arc::new(System::beside(asid?, organisations))))
    }

    fn limits(&mut self, file: &File) -> Limits {
        let limits = &file.limits;
        let body_bytes = self.within("limits.body_bytes", limits.body_bytes, 1, 1 << 30);
        let mut rate = |key: &str, rate: Option<u32>| rate.map(|rate| self.within(key, rate, 1, 1_000_000));
        Limits {
            per_user_per_second: rate("limits.per_user_per_second", limits.per_user_per_second),
            per_organisation_per_second: rate(
                "limits.per_organisation_per_second",
                limits.per_organisation_per_second,
            ),
            credential_bytes: self.within(
                "limits.credential_bytes",
                limits.credential_bytes,
                64,
                LARGEST_CREDENTIAL,
            ),
            body_bytes,
            // Its range is checked with the identity settings, which need it too.
            nesting: limits.nesting,
            batch_entries: self.within("limits.batch_entries", limits.batch_entries, 1, 100_000),
            reply_bytes: self.within("limits.reply_bytes", limits.reply_bytes, 1024, 1 << 30),
            buffered_bytes: self.within("limits.buffered_bytes", limits.buffered_bytes, body_bytes, 1 << 40),
            concurrent_calls: self.within("limits.concurrent_calls", limits.concurrent_calls, 1, 1_000_000),
            body_timeout: self.seconds("limits.body_seconds", limits.body_seconds, 0.01, 3600.0),
            anonymous_records_per_second: self.within(
                "audit.anonymous_per_second",
                file.audit.anonymous_per_second,
                1,
                1_000_000,
            ),
        }
    }

    pub(super) fn balancers(&mut self, table: &str, trusted: &[String], proxy_protocol: bool) -> Balancers {
        if proxy_protocol && trusted.is_empty() {
            let advice = "list the balancers that send the PROXY header in `trusted_proxies`";
            self.fault(&format!("{table}.proxy_protocol"), advice);
        }
        let networks = trusted.iter().enumerate().filter_map(|(place, text)| {
            self.take(&format!("{table}.trusted_proxies.{place}"), Balancers::network(text))
        });
        Balancers { networks: networks.collect(), proxy_protocol }
    }

    pub(super) fn server_tls(&mut self, table: &str, settings: &file::ServerTls) -> Option<Tls> {
        let key = |name: &str| format!("{table}.{name}");
        let certificate = KeyedPath { key: &key("certificate"), path: &settings.certificate };
        let passphrase = self
            .passphrase(table, &Secret { inline: &settings.passphrase, file: &settings.passphrase_file })?;
        let own =
            self.key_pair(&certificate, &KeyedPath { key: &key("key"), path: &settings.key }, &passphrase);
        let authorities = settings
            .client_ca_file
            .as_ref()
            .map_or(Some(Vec::new()), |path| self.certificates(&key("client_ca_file"), path, &passphrase));
        let (certificate, private) = (
            self.source.resolve(settings.certificate.as_ref()?),
            self.source.resolve(settings.key.as_ref().or(settings.certificate.as_ref())?),
        );
        let tls = Tls {
            identity: self
                .take(&key("key"), ServerIdentity::with_passphrase(passphrase, certificate, private, own?))?,
            client_authorities: authorities?,
        };
        self.take(&key("client_ca_file"), tls.config(Vec::new())).map(|_| tls)
    }

    pub(super) fn address(&mut self, key: &str, text: &str, may_be_public: bool) -> Option<SocketAddr> {
        // `localhost` often resolves to both families, and people mean the one that they also call 127.0.0.1.
        let resolved = text.to_socket_addrs().ok().and_then(|found| found.min_by_key(SocketAddr::is_ipv6));
        let address = self.take(
            key,
            resolved.ok_or_else(|| format!("`{text}` is not an address and port, such as 127.0.0.1:8080")),
        )?;
        if !address.ip().is_loopback() && !may_be_public {
            let remedy = if key.ends_with(".listen") { "add TLS, or set" } else { "set" };
            self.fault(
                key,
                format!("plain HTTP is for loopback; {remedy} `allow_plain_http = true` beside this key"),
            );
        }
        Some(address)
    }
}

/// Whether only one of the two could be listened on.
pub(super) fn clash(one: SocketAddr, other: SocketAddr) -> bool {
    let covers = |wide: SocketAddr, narrow: SocketAddr| {
        wide.ip().is_unspecified() && wide.is_ipv4() == narrow.is_ipv4()
    };
    one.port() != 0
        && one.port() == other.port()
        && (one == other || covers(one, other) || covers(other, one))
}

/// From a call's record to its outcome's: the disk twice, the upstream, and a token before and after a 401.
fn longest_call_seconds(file: &File) -> u64 {
    let with_tokens = |seconds: f64| seconds + 2.0 * seconds.min(TOKEN_TIMEOUT.as_secs_f64());
    let own = file.upstreams.values().map(|upstream| match upstream.token_exchange {
        Some(_) => with_tokens(upstream.timeout_seconds()),
        None => upstream.timeout_seconds(),
    });
    let platform = file.platform.iter().map(|platform| with_tokens(platform.timeout_seconds));
    (own.chain(platform).fold(0.0, f64::max) + 2.0 * file.audit.timeout_seconds).ceil() as u64
}
