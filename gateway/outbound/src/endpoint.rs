//! A URL that the gateway may call.

use std::fmt;

use url::{Host, Url};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Endpoint(Url);

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum EndpointError {
    #[error("not a URL that starts with https:// or http://")]
    NotHttp,
    #[error("a URL here cannot hold a user name, password or fragment")]
    Extras,
    #[error("plain HTTP is for loopback; use https, or set `allow_plain_http = true` beside this key")]
    PlainHttp,
}

impl Endpoint {
    pub fn new(text: &str, allow_plain_http: bool) -> Result<Self, EndpointError> {
        let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.ok_or(EndpointError::NotHttp)?;
        if !url.username().is_empty() || url.password().is_some() || url.fragment().is_some() {
            return Err(EndpointError::Extras);
        }
        let loopback = match url.host().ok_or(EndpointError::NotHttp)? {
            Host::Domain(name) => name == "localhost",
            Host::Ipv4(address) => address.is_loopback(),
            Host::Ipv6(address) => address.is_loopback(),
        };
        if url.scheme() == "http" && !loopback && !allow_plain_http {
            return Err(EndpointError::PlainHttp);
        }
        Ok(Self(url))
    }

    pub fn url(&self) -> &Url {
        &self.0
    }

    /// The URL without a final `/`, ready for a path to be appended.
    pub fn base(&self) -> &str {
        self.0.as_str().trim_end_matches('/')
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
