//! A URL that the gateway may call, and the way out to it.

use std::fmt;

use url::Url;

use crate::{EgressProxy, host};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Endpoint {
    url: Url,
    proxy: Option<EgressProxy>,
}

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
        if url.scheme() == "http" && !host::is_loopback(&url) && !allow_plain_http {
            return Err(EndpointError::PlainHttp);
        }
        Ok(Self { url, proxy: None })
    }

    pub fn through(self, proxy: Option<EgressProxy>) -> Self {
        Self { proxy, ..self }
    }

    pub fn proxy(&self) -> Option<&EgressProxy> {
        self.proxy.as_ref()
    }

    pub fn is_tls(&self) -> bool {
        self.url.scheme() == "https"
    }

    pub fn url(&self) -> &Url {
        &self.url
    }

    /// The URL without a final `/`, ready for a path to be appended.
    pub fn base(&self) -> &str {
        self.url.as_str().trim_end_matches('/')
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.url.fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_http_is_for_loopback_and_a_url_holds_no_secret() {
        for (text, expected) in [
            ("https://api.example.test/a/", Ok("https://api.example.test/a")),
            ("http://localhost:1", Ok("http://localhost:1")),
            ("http://[::1]", Ok("http://[::1]")),
            ("http://localhost.example.test", Err(EndpointError::PlainHttp)),
            ("https://user:secret@api.example.test", Err(EndpointError::Extras)),
            ("api.example.test:443", Err(EndpointError::NotHttp)),
        ] {
            let base = Endpoint::new(text, false).map(|endpoint| endpoint.base().to_owned());
            assert_eq!(base, expected.map(str::to_owned), "{text}");
        }
    }
}
