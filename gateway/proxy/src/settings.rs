//! How the proxy is set up, already validated.

use std::sync::Arc;
use std::time::Duration;

use jsonwebtoken::{Algorithm, EncodingKey};
use nrd_clock::Time;
use nrd_outbound::{Endpoint, Link};
use nrd_policy::Problem;
use nrd_registry::{Directory, System};
use secrecy::SecretString;

use crate::fit::Offer;
use crate::service::Service;

pub struct Settings {
    /// Without a final `/`.
    pub public_url: String,
    pub systems: Systems,
    pub is_traced: bool,
    pub allow_training_sessions: bool,
    pub limits: Limits,
    pub upstreams: Vec<UpstreamSettings>,
}

pub enum Systems {
    /// The gateway runs beside one, which need not prove itself.
    Beside(Arc<System>),
    /// Each proves itself, by what the registry said no longer ago than this.
    Registered { max_stale_seconds: i64 },
}

#[derive(Debug, Clone)]
pub struct Limits {
    pub credential_bytes: usize,
    pub body_bytes: usize,
    pub nesting: usize,
    pub batch_entries: usize,
    /// Of a reply that has to be read or rewritten.
    pub reply_bytes: usize,
    /// Of all the bodies held at one time.
    pub buffered_bytes: usize,
    pub concurrent_calls: usize,
    pub body_timeout: Duration,
    pub per_user_per_second: Option<u32>,
    pub per_organisation_per_second: Option<u32>,
    /// Refusals of callers with no valid credential that each get a record of their own.
    pub anonymous_records_per_second: u32,
}

#[derive(Debug, Clone, Copy)]
pub struct SessionRules {
    /// From the sign-in.
    pub lifetime: Duration,
    pub idle: Duration,
    /// The most user sessions that one user may have, and the most batches.
    pub per_user: u32,
    /// How long a session goes on while the registry cannot be read.
    pub max_stale_seconds: i64,
}

pub struct UpstreamSettings {
    pub name: String,
    pub url: Endpoint,
    /// Other URLs by which the upstream names itself in its replies.
    pub aliases: Vec<String>,
    pub link: Link,
    pub dialect: Dialect,
    /// In lower case.
    pub forward_headers: Vec<String>,
    pub allow_without_user: bool,
    /// Test credentials may reach it.
    pub is_test: bool,
    pub concurrent_calls: usize,
}

/// What an upstream gets in `Authorization`.
pub enum Dialect {
    Rtec,
    SpineCore,
    /// A token from the NHS API platform.
    Exchange(Box<ExchangeSettings>),
    /// Whatever that service of the platform takes. The upstream's `url` is the platform's own.
    Platform(PlatformSettings),
}

pub struct PlatformSettings {
    /// Services that share one share its tokens.
    pub application: Arc<ExchangeSettings>,
    pub service: Service,
    /// A proven system may make a nominated download, or a status update, with no user.
    pub unattended: bool,
}

pub struct ExchangeSettings {
    pub token_url: Endpoint,
    pub link: Link,
    /// The application's API key.
    pub client_id: String,
    pub key_id: String,
    pub private_key: EncodingKey,
    /// The platform wants it for a refresh. Without it, the refresh is signed like the exchange.
    pub client_secret: Option<SecretString>,
    /// The one issuer whose ID tokens may be sent there, where others are configured too.
    pub issuer: Option<String>,
}

/// Why a gateway could not start, or take up a policy.
#[derive(Debug, thiserror::Error)]
pub enum StartError {
    #[error("{}", .0.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
    Policy(Vec<Problem>),
    #[error(transparent)]
    Audit(#[from] nrd_audit::Unavailable),
    #[error("cannot set up an HTTP client: {0}")]
    Client(#[from] nrd_outbound::FetchError),
    #[error("cannot set up metrics: {0}")]
    Metrics(#[from] prometheus::Error),
    #[error("{0}")]
    Other(String),
}

impl UpstreamSettings {
    pub fn offer(&self) -> Offer<'_> {
        let unattended = matches!(&self.dialect, Dialect::Platform(platform) if platform.unattended);
        let is_status_update =
            matches!(&self.dialect, Dialect::Platform(platform) if platform.service == Service::StatusUpdate);
        Offer { name: &self.name, allow_without_user: self.allow_without_user, unattended, is_status_update }
    }
}

impl Systems {
    /// Whether the registry has gone unread for so long that a revocation could have been missed.
    pub(crate) fn are_stale(&self, directory: &Directory, now: Time) -> bool {
        match self {
            Self::Beside(_) => false,
            Self::Registered { max_stale_seconds } => now > directory.refreshed_at().plus(*max_stale_seconds),
        }
    }
}

impl ExchangeSettings {
    /// From PEM text.
    pub fn key(pem: &str) -> Result<EncodingKey, &'static str> {
        let key = EncodingKey::from_rsa_pem(pem.as_bytes()).ok();
        key.filter(|key| jsonwebtoken::crypto::sign(b"", key, Algorithm::RS512).is_ok())
            .ok_or("not an RSA private key of 2048 bits or more")
    }
}
