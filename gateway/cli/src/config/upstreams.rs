//! `[upstreams.<name>]`.

use std::time::Duration;

use nrd_outbound::Endpoint;
use nrd_proxy::{Dialect, ExchangeSettings, Limits, UpstreamSettings, check_forwardable};

use super::Checker;
use super::file::{AuditDialect, File, TokenExchange, Upstream};

impl Checker<'_> {
    pub(super) fn upstreams(&mut self, file: &File, limits: &Limits) -> Vec<UpstreamSettings> {
        // With several, none may take more than half of the gateway's places.
        let has_several = file.upstreams.len() > 1 || file.platform.is_some();
        let share = if has_several { limits.concurrent_calls.div_ceil(2) } else { limits.concurrent_calls };
        let services = file.platform.as_ref().and_then(|platform| self.platform(file, platform, share));
        let own =
            file.upstreams.iter().filter_map(|(name, upstream)| self.upstream(file, name, upstream, share));
        own.chain(services.into_iter().flatten()).collect()
    }

    fn upstream(
        &mut self,
        file: &File,
        name: &str,
        upstream: &Upstream,
        share: usize,
    ) -> Option<UpstreamSettings> {
        let table = format!("upstreams.{name}");
        let key = |name: &str| format!("{table}.{name}");
        let url = self.base_url(&key("url"), &upstream.url, upstream.allow_plain_http);
        let url = url.map(|url| self.by_way_of(&table, &upstream.way_out(), url));
        let timeout = self.seconds(&key("timeout_seconds"), upstream.timeout_seconds(), 0.01, 600.0);
        for (place, header) in upstream.forward_headers.iter().enumerate() {
            let allowed = check_forwardable(header, upstream.token_exchange.is_some());
            self.take(
                &key(&format!("forward_headers.{place}")),
                allowed.map_err(|why| format!("{header}: {why}")),
            );
        }
        let aliases = upstream
            .aliases
            .iter()
            .filter_map(|alias| self.base_url(&key("aliases"), &Some(alias.clone()), true));
        let aliases = aliases.map(|alias| alias.base().to_owned()).collect();
        let dialect = match (upstream.audit, &upstream.token_exchange) {
            (Some(AuditDialect::Rtec), None) => Some(Dialect::Rtec),
            (Some(AuditDialect::SpineCore), None) => Some(Dialect::SpineCore),
            (None, Some(exchange)) => self
                .exchange(file, &key("token_exchange"), exchange, timeout, url.as_ref())
                .map(Box::new)
                .map(Dialect::Exchange),
            _ => self.take(
                &key("audit"),
                Err("give either `audit` (\"rtec\" or \"spine-core\") or a `token_exchange` table"),
            ),
        };
        Some(UpstreamSettings {
            name: name.to_owned(),
            forward_headers: upstream
                .forward_headers
                .iter()
                .map(|header| header.to_ascii_lowercase())
                .collect(),
            allow_without_user: upstream.allow_without_user,
            is_test: upstream.test,
            concurrent_calls: self.within(
                &key("concurrent_calls"),
                upstream.concurrent_calls.unwrap_or(share),
                1,
                1_000_000,
            ),
            aliases,
            link: self.link(&table, &upstream.reach(), timeout)?,
            url: url?,
            dialect: dialect?,
        })
    }

    fn exchange(
        &mut self,
        file: &File,
        table: &str,
        exchange: &TokenExchange,
        timeout: Duration,
        upstream: Option<&Endpoint>,
    ) -> Option<ExchangeSettings> {
        let token_url =
            self.endpoint(&format!("{table}.token_url"), &exchange.token_url, exchange.allow_plain_http);
        let token_url = token_url.map(|url| match (&exchange.proxy_url, &exchange.proxy_url_file) {
            (None, None) if url.is_tls() || upstream.is_some_and(|upstream| !upstream.is_tls()) => {
                url.through(upstream.and_then(Endpoint::proxy).cloned())
            }
            _ => self.by_way_of(table, &exchange.way_out(), url),
        });
        let link = self.link(table, &exchange.reach(), timeout);
        self.application(file, table, &exchange.application(), token_url, link)
    }
}
