//! A service that calls are forwarded to.

mod exchange;
mod pool;

use hyper::header::HeaderValue;
use nrd_clock::Clock;
use nrd_outbound::{Breaker, Link};

pub(crate) use exchange::Exchange;
pub use exchange::ExchangeSettings;
pub(crate) use pool::{Lease, Pool};

use crate::identify::caller::Authenticated;
use crate::observe::metrics::UpstreamMetrics;
use crate::read::body::Capacity;
use crate::refusal::{Reason, Refusal};
use crate::{Dialect, Metrics, StartError, UpstreamSettings};

pub(crate) struct Upstream {
    pub(crate) name: String,
    /// Its place among the gateway's upstreams, and so among a worker's pools.
    pub(crate) index: usize,
    /// The configured URL, without a final `/`, and the path part of that.
    pub(crate) url: String,
    pub(crate) prefix: String,
    pub(crate) host_header: HeaderValue,
    address: (String, u16),
    is_tls: bool,
    aliases: Vec<String>,
    pub(crate) link: Link,
    pub(crate) proof: Proof,
    pub(crate) forward_headers: Vec<String>,
    pub(crate) allow_without_user: bool,
    is_test: bool,
    pub(crate) breaker: Breaker,
    /// So that one slow upstream cannot take every place in the gateway.
    pub(crate) places: Capacity,
    pub(crate) metrics: UpstreamMetrics,
}

/// What goes in `Authorization`.
pub(crate) enum Proof {
    Rtec,
    SpineCore,
    Exchange(Box<Exchange>),
}

pub(crate) struct Terms {
    pub(crate) needs_uuid_request_id: bool,
}

impl Upstream {
    pub(crate) fn new(
        index: usize,
        settings: UpstreamSettings,
        metrics: &Metrics,
        clock: &Clock,
    ) -> Result<Self, StartError> {
        let url = settings.url.url();
        let host = url.host_str().unwrap_or_default();
        Ok(Self {
            index,
            url: settings.url.base().to_owned(),
            prefix: url.path().trim_end_matches('/').to_owned(),
            host_header: HeaderValue::from_str(url.authority())
                .map_err(|error| StartError::Other(error.to_string()))?,
            address: (
                host.trim_matches(['[', ']']).to_owned(),
                url.port_or_known_default().unwrap_or_default(),
            ),
            is_tls: url.scheme() == "https",
            aliases: settings.aliases,
            proof: match settings.dialect {
                Dialect::Rtec => Proof::Rtec,
                Dialect::SpineCore => Proof::SpineCore,
                Dialect::Exchange(exchange) => {
                    Proof::Exchange(Box::new(Exchange::new(*exchange, clock.clone())?))
                }
            },
            forward_headers: settings.forward_headers,
            allow_without_user: settings.allow_without_user,
            is_test: settings.is_test,
            breaker: Breaker::new(settings.link.breaker),
            places: Capacity::new(settings.concurrent_calls),
            metrics: metrics.for_upstream(&settings.name),
            link: settings.link,
            name: settings.name,
        })
    }

    /// Whether it can be called for this caller at all, and on what terms.
    pub(crate) fn accepts(&self, who: &Authenticated<'_>) -> Result<Terms, Refusal> {
        if who.system().is_test && !self.is_test {
            return Err(Reason::CredentialNotAccepted.because(format!(
                "test credentials do not reach {}; use the site's production credentials",
                self.name
            )));
        }
        let Proof::Exchange(exchange) = &self.proof else {
            return Ok(Terms { needs_uuid_request_id: false });
        };
        who.person().map_or(Ok(()), |(user, _)| exchange.accepts(user))?;
        Ok(Terms { needs_uuid_request_id: true })
    }

    /// The gateway's own path and query for a URL of this upstream's, or for a path on its host.
    pub(crate) fn own_target<'u>(&self, url: &'u str) -> Option<&'u str> {
        if url.starts_with('/') && !url.starts_with("//") {
            return below(url, &self.prefix);
        }
        let by_name = || [&self.url].into_iter().chain(&self.aliases).find_map(|own| below(url, own));
        by_name().or_else(|| {
            // A server behind a TLS terminator names the right host with the wrong scheme or port.
            let (authority, _) = split_authority(url)?;
            let is_ours = |port: u16| authority.eq_ignore_ascii_case(&format!("{}:{port}", self.address.0));
            let standard = matches!(self.address.1, 80 | 443)
                && (authority.eq_ignore_ascii_case(&self.address.0) || is_ours(80) || is_ours(443));
            (standard || is_ours(self.address.1)).then(|| self.target_on_any_host(url))?
        })
    }

    /// The same for a URL that is known to be the upstream's, by whatever name it calls itself.
    pub(crate) fn target_on_any_host<'u>(&self, url: &'u str) -> Option<&'u str> {
        below(split_authority(url)?.1, &self.prefix)
    }
}

fn split_authority(url: &str) -> Option<(&str, &str)> {
    let (_, rest) = url
        .split_once("://")
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("http") || scheme.eq_ignore_ascii_case("https"))?;
    Some(rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len())))
}

fn below<'u>(url: &'u str, start: &str) -> Option<&'u str> {
    url.strip_prefix(start).filter(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
}
