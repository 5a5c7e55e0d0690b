//! Whom to trust, already validated.

use std::time::Duration;

use nrd_outbound::{EgressProxy, Endpoint, Link};
use nrd_policy::OdsCode;

use crate::AttributeNames;

#[derive(Debug, Clone)]
pub struct Settings {
    /// How long an identity fetched from Spine or a userinfo endpoint is kept.
    pub cache_seconds: u32,
    pub cache_bytes: u64,
    pub clock_skew_seconds: u32,
    /// For all the fetches that one credential needs.
    pub timeout: Duration,
    /// How many credentials from one origin an identity source may be asked about in vain.
    pub failed_lookups_per_second: u32,
    pub nesting: usize,
    pub spine: Option<SpineSettings>,
    pub oidc: Vec<OidcSettings>,
    pub saml: Vec<SamlSettings>,
}

#[derive(Debug, Clone)]
pub struct SpineSettings {
    pub url: Endpoint,
    pub link: Link,
    pub organisations: Vec<OdsCode>,
}

#[derive(Debug, Clone)]
pub struct OidcSettings {
    pub issuer: String,
    pub audiences: Vec<String>,
    pub link: Link,
    pub allow_plain_http: bool,
    /// Where there is none, `jwks_url` stands in for it.
    pub discovery_url: Option<Endpoint>,
    pub jwks_url: Option<Endpoint>,
    pub userinfo_url: Option<Endpoint>,
    pub min_assurance_level: u8,
    pub key_refresh_seconds: u32,
    /// How long the last good keys serve while they cannot be fetched.
    pub key_max_age_seconds: u32,
    pub organisations: Vec<OdsCode>,
}

#[derive(Debug, Clone)]
pub struct SamlSettings {
    pub issuer: String,
    pub audiences: Vec<String>,
    /// DER. Each is a pinned key, whatever its own dates and signature.
    pub certificates: Vec<Vec<u8>>,
    pub authn_contexts: Vec<String>,
    pub trust_assurance: bool,
    pub allow_sha1: bool,
    pub attributes: AttributeNames,
    pub organisations: Vec<OdsCode>,
}

impl OidcSettings {
    /// All of an issuer's endpoints are reached as the first that it is asked at is.
    pub(crate) fn proxy(&self) -> Option<&EgressProxy> {
        self.discovery_url.as_ref().or(self.jwks_url.as_ref())?.proxy()
    }
}
