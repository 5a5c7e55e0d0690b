//! The keys of the configuration file, with their defaults. `docs/configuration.md` explains each.

use std::collections::BTreeMap;
use std::path::PathBuf;

use nrd_identity::AttributeNames;
use nrd_policy::{Asid, OdsCode};
use nrd_registry::Rules;
use serde::Deserialize;

/// A table in which every key has a default, and an unknown key is an error.
macro_rules! table {
    ($name:ident { $($key:ident: $kind:ty $(= $default:expr)?),+ $(,)? }) => {
        #[derive(Deserialize)]
        #[serde(default, deny_unknown_fields)]
        pub(super) struct $name { $(pub(super) $key: $kind,)+ }

        impl Default for $name {
            fn default() -> Self {
                Self { $($key: table!(@default $($default)?),)+ }
            }
        }
    };
    (@default) => { Default::default() };
    (@default $default:expr) => { $default };
}

/// A table for a service that the gateway calls, which has these keys besides its own.
macro_rules! service {
    ($name:ident { $($own:tt)+ }) => {
        table!($name {
            $($own)+
            ca_file: Option<PathBuf>,
            client_certificate: Option<PathBuf>,
            client_key: Option<PathBuf>,
            passphrase: Option<String>,
            passphrase_file: Option<PathBuf>,
            allow_plain_http: bool,
            proxy_url: Option<String>,
            proxy_url_file: Option<PathBuf>,
            breaker_failures: u32 = 5,
            breaker_seconds: f64 = 1.0,
        });

        impl $name {
            pub(super) fn way_out(&self) -> WayOut<'_> {
                WayOut {
                    proxy_url: &self.proxy_url,
                    proxy_url_file: &self.proxy_url_file,
                    allow_plain_http: self.allow_plain_http,
                }
            }

            pub(super) fn reach(&self) -> Reach<'_> {
                Reach {
                    ca_file: &self.ca_file,
                    client_certificate: &self.client_certificate,
                    client_key: &self.client_key,
                    passphrase: Secret { inline: &self.passphrase, file: &self.passphrase_file },
                    breaker_failures: self.breaker_failures,
                    breaker_seconds: self.breaker_seconds,
                }
            }
        }
    };
}

/// A key, and its `_file` twin.
pub(super) struct Secret<'a> {
    pub(super) inline: &'a Option<String>,
    pub(super) file: &'a Option<PathBuf>,
}

pub(super) struct Reach<'a> {
    pub(super) ca_file: &'a Option<PathBuf>,
    pub(super) client_certificate: &'a Option<PathBuf>,
    pub(super) client_key: &'a Option<PathBuf>,
    pub(super) passphrase: Secret<'a>,
    pub(super) breaker_failures: u32,
    pub(super) breaker_seconds: f64,
}

pub(super) struct WayOut<'a> {
    pub(super) proxy_url: &'a Option<String>,
    pub(super) proxy_url_file: &'a Option<PathBuf>,
    pub(super) allow_plain_http: bool,
}

table!(File {
    server: Server,
    policy: Policy,
    system: System,
    identity: Identity,
    upstreams: BTreeMap<String, Upstream>,
    platform: Option<Platform>,
    sessions: Option<Sessions>,
    limits: Limits,
    audit: Audit,
    registry: Registry,
    onboarding: Onboarding,
    portal: Portal,
    mail: Mail,
    telemetry: Telemetry,
});

table!(Server {
    listen: Option<String>,
    admin_listen: Option<String>,
    public_url: Option<String>,
    data_dir: Option<PathBuf>,
    workers: Option<usize>,
    tls: Option<ServerTls>,
    allow_plain_http: bool,
    trusted_proxies: Vec<String>,
    proxy_protocol: bool,
    log_level: String = "info".to_owned(),
    drain_seconds: f64,
    shutdown_seconds: Option<u64>,
    max_connections: usize = 10_000,
});

table!(ServerTls {
    certificate: Option<PathBuf>,
    key: Option<PathBuf>,
    passphrase: Option<String>,
    passphrase_file: Option<PathBuf>,
    client_ca_file: Option<PathBuf>,
});

table!(Policy {
    dir: Option<PathBuf>,
    shadow_dir: Option<PathBuf>,
    source: Option<PolicySource>,
});

table!(System {
    registered: bool,
    asid: Option<Digits>,
    organisations: Option<Vec<OdsCode>>,
});

table!(Identity {
    cache_seconds: u32 = 60,
    cache_bytes: u64 = 128 << 20,
    clock_skew_seconds: u32 = 60,
    timeout_seconds: f64 = 3.0,
    failed_lookups_per_second: u32 = 10,
    allow_training_sessions: bool,
    spine: Option<Spine>,
    oidc: Vec<Oidc>,
    saml: Vec<Saml>,
});

service!(Spine {
    url: Option<String>,
    organisations: Option<Vec<OdsCode>>,
});

service!(Oidc {
    issuer: Option<String>,
    audiences: Vec<String>,
    discovery_url: Option<String>,
    jwks_url: Option<String>,
    userinfo_url: Option<String>,
    min_assurance_level: u8 = 3,
    key_refresh_seconds: u32 = 300,
    key_max_age_seconds: u32 = 86_400,
    organisations: Option<Vec<OdsCode>>,
});

table!(Saml {
    issuer: Option<String>,
    audiences: Vec<String>,
    certificates: Vec<PathBuf>,
    metadata: Option<PathBuf>,
    authn_contexts: Vec<String>,
    trust_assurance: bool,
    allow_sha1: bool,
    attributes: AttributeNames,
    organisations: Option<Vec<OdsCode>>,
});

service!(Upstream {
    url: Option<String>,
    audit: Option<AuditDialect>,
    token_exchange: Option<TokenExchange>,
    timeout_seconds: Option<f64>,
    forward_headers: Vec<String>,
    aliases: Vec<String>,
    allow_without_user: bool,
    test: bool,
    concurrent_calls: Option<usize>,
});

/// A table for an application on the NHS API platform, which has these keys besides its own.
macro_rules! application {
    ($name:ident { $($own:tt)+ }) => {
        service!($name {
            $($own)+
            client_id: Option<String>,
            key_id: Option<String>,
            private_key: Option<PathBuf>,
            client_secret: Option<String>,
            client_secret_file: Option<PathBuf>,
            issuer: Option<String>,
        });

        impl $name {
            pub(super) fn application(&self) -> Application<'_> {
                Application {
                    client_id: &self.client_id,
                    key_id: &self.key_id,
                    private_key: &self.private_key,
                    passphrase: Secret { inline: &self.passphrase, file: &self.passphrase_file },
                    client_secret: &self.client_secret,
                    client_secret_file: &self.client_secret_file,
                    issuer: &self.issuer,
                }
            }
        }
    };
}

pub(super) struct Application<'a> {
    pub(super) client_id: &'a Option<String>,
    pub(super) key_id: &'a Option<String>,
    pub(super) private_key: &'a Option<PathBuf>,
    pub(super) passphrase: Secret<'a>,
    pub(super) client_secret: &'a Option<String>,
    pub(super) client_secret_file: &'a Option<PathBuf>,
    pub(super) issuer: &'a Option<String>,
}

application!(TokenExchange {
    token_url: Option<String>,
});

application!(Platform {
    url: Option<String>,
    services: Option<Vec<String>>,
    unattended: bool,
    timeout_seconds: f64 = PLATFORM_SECONDS,
    test: bool,
    concurrent_calls: Option<usize>,
});

/// The platform allows a call 30 s. To give up sooner would strand what a release had handed over.
const PLATFORM_SECONDS: f64 = 35.0;

impl Upstream {
    pub(super) fn timeout_seconds(&self) -> f64 {
        self.timeout_seconds.unwrap_or(if self.token_exchange.is_some() { PLATFORM_SECONDS } else { 10.0 })
    }
}

table!(Sessions { hours: f64 = 12.0, idle_minutes: f64 = 60.0, per_user: u32 = 20 });

table!(Limits {
    credential_bytes: usize = 64 << 10,
    body_bytes: usize = 5 << 20,
    nesting: usize = 64,
    batch_entries: usize = 1000,
    reply_bytes: usize = 32 << 20,
    buffered_bytes: usize = 96 << 20,
    concurrent_calls: usize = 4096,
    body_seconds: f64 = 10.0,
    per_user_per_second: Option<u32>,
    per_organisation_per_second: Option<u32>,
});

table!(Audit {
    segment_bytes: u64 = 256 << 20,
    segment_hours: u32 = 24,
    timeout_seconds: f64 = 5.0,
    anonymous_per_second: u32 = 20,
});

table!(Registry {
    url: Option<String>,
    url_file: Option<PathBuf>,
    secret: Option<String>,
    secret_file: Option<PathBuf>,
    max_stale_seconds: i64 = 900,
});

table!(Onboarding {
    ca_certificate: Option<PathBuf>,
    ca_key: Option<PathBuf>,
    passphrase: Option<String>,
    passphrase_file: Option<PathBuf>,
    certificate_days: i64 = Rules::default().certificate_days,
    invitation_days: i64 = Rules::default().invitation_days,
});

table!(Portal {
    listen: Option<String>,
    public_url: Option<String>,
    tls: Option<ServerTls>,
    allow_plain_http: bool,
    trusted_proxies: Vec<String>,
    proxy_protocol: bool,
    password_days: i64 = Rules::default().password_days,
    implementer_password_days: i64 = Rules::default().implementer_password_days,
    approval_wait_hours: i64 = Rules::default().approval_wait_hours,
    idle_minutes: i64 = Rules::default().idle_minutes,
    session_hours: i64 = Rules::default().session_hours,
    time_zone: String = nrd_clock::Zone::UK.to_owned(),
    verify_route: String = "pack-verify".to_owned(),
    decommission_route: String = "pack-decommission".to_owned(),
});

table!(Mail {
    smtp_url: Option<String>,
    smtp_url_file: Option<PathBuf>,
    allow_plain_smtp: bool,
    from: String = "nrd-gateway <nrd-gateway@localhost>".to_owned(),
});

table!(Telemetry {
    otlp_endpoint: Option<String>,
    allow_plain_http: bool,
    ca_file: Option<PathBuf>,
    proxy_url: Option<String>,
    proxy_url_file: Option<PathBuf>,
    sample_ratio: f64 = 1.0,
    service_name: String = "nrd-gateway".to_owned(),
});

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub(super) enum PolicySource {
    Folder,
    Registry,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(rename_all = "kebab-case")]
pub(super) enum AuditDialect {
    Rtec,
    SpineCore,
}

/// An ASID, with or without quotation marks.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected an ASID")]
pub(super) enum Digits {
    Text(String),
    Number(u64),
}

impl Digits {
    pub(super) fn asid(&self) -> Result<Asid, String> {
        let text = match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
        };
        text.parse().map_err(|error| format!("`{text}` is {error}"))
    }
}
