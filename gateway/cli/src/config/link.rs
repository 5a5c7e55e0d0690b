//! The keys that every outside service has.

use std::path::PathBuf;
use std::time::Duration;

use nrd_outbound::tls;
use nrd_outbound::{BreakerSettings, EgressProxy, Endpoint, EndpointError, Link};
use nrd_policy::OdsCode;

use super::Checker;
use super::certificates::KeyedPath;
use super::file::{Reach, WayOut};

impl Checker<'_> {
    pub(super) fn link(&mut self, table: &str, reach: &Reach<'_>, timeout: Duration) -> Option<Link> {
        let key = |name: &str| format!("{table}.{name}");
        let breaker = BreakerSettings {
            failures: self.within(&key("breaker_failures"), reach.breaker_failures, 1, 1_000_000),
            pause: self.seconds(&key("breaker_seconds"), reach.breaker_seconds, 0.01, 3600.0),
        };
        let passphrase = self.passphrase(table, &reach.passphrase)?;
        let authorities = reach
            .ca_file
            .as_ref()
            .map_or(Some(Vec::new()), |path| self.certificates(&key("ca_file"), path, &passphrase));
        let own = if reach.client_certificate.is_none() && reach.client_key.is_none() {
            None
        } else {
            let certificate = KeyedPath { key: &key("client_certificate"), path: reach.client_certificate };
            let private = KeyedPath { key: &key("client_key"), path: reach.client_key };
            Some(self.key_pair(&certificate, &private, &passphrase)?)
        };
        self.expiries.client.extend(own.as_ref().and_then(|own| tls::expiry(&own.chain)));
        let place = key(if own.is_some() { "client_key" } else { "ca_file" });
        Some(Link { tls: self.take(&place, tls::client(authorities?, own))?, timeout, breaker })
    }

    pub(super) fn endpoint(
        &mut self,
        key: &str,
        url: &Option<String>,
        allow_plain_http: bool,
    ) -> Option<Endpoint> {
        let url = self.required(key, url)?;
        self.take(key, Endpoint::new(url, allow_plain_http))
    }

    /// The same endpoint, reached through the table's proxy if it names one.
    pub(super) fn by_way_of(&mut self, table: &str, way: &WayOut<'_>, endpoint: Endpoint) -> Endpoint {
        let key = format!("{table}.proxy_url");
        let text = self.secret(&key, way.proxy_url, way.proxy_url_file);
        // Empty is how an environment variable, or a table that would inherit one, says "none".
        let named = text.filter(|text| !text.is_empty());
        let proxy = named.and_then(|text| self.take(&key, EgressProxy::new(&text)));
        if proxy.as_ref().is_some_and(|proxy| !proxy.is_loopback())
            && !endpoint.is_tls()
            && !way.allow_plain_http
        {
            self.fault(&key, EndpointError::PlainHttp);
        }
        endpoint.through(proxy)
    }

    /// A secret given in place, or in the file that `<key>_file` names.
    pub(super) fn secret(
        &mut self,
        key: &str,
        inline: &Option<String>,
        file: &Option<PathBuf>,
    ) -> Option<String> {
        let Some(file) = file else { return inline.clone() };
        if inline.is_some() {
            self.fault(key, "give this or its `_file` twin, not both");
        }
        self.take(&format!("{key}_file"), tls::pem_text(&self.source.resolve(file)))
            .map(|text| text.trim().to_owned())
    }

    /// Sorted. A list that is left out is empty; one that is written empty is a fault, as it could
    /// mean all or none.
    pub(super) fn organisations(&mut self, key: &str, listed: &Option<Vec<OdsCode>>) -> Vec<OdsCode> {
        match listed {
            Some(listed) if listed.is_empty() => self.fault(key, "this list must not be empty"),
            Some(listed) if listed.contains(&OdsCode::LOCUM) => {
                self.fault(key, "FFFFF marks a locum's profile and is no pharmacy; list where locums work")
            }
            _ => {}
        }
        listed.iter().flatten().copied().collect::<std::collections::BTreeSet<_>>().into_iter().collect()
    }
}
