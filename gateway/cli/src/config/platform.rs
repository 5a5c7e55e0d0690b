//! `[platform]`, and the keys that it shares with an upstream's `token_exchange`.

use std::sync::Arc;
use std::time::Duration;

use nrd_outbound::{Endpoint, Link, tls};
use nrd_policy::routes::platform_path;
use nrd_proxy::{Dialect, ExchangeSettings, PlatformSettings, Service, UpstreamSettings};

use super::file::{Application, File, Platform};
use super::{Checker, Listening};

/// The most that one request for a token may take, however long a call may. The platform's team advises
/// waiting 15 to 30 s. A session's refresh has longer, since to give up on it can lose the grant.
pub(super) const TOKEN_TIMEOUT: Duration = Duration::from_secs(20);

impl Checker<'_> {
    /// An upstream for each of its services. `share` is the places that each gets by default.
    pub(super) fn platform(
        &mut self,
        file: &File,
        platform: &Platform,
        share: usize,
    ) -> Option<Vec<UpstreamSettings>> {
        let services = self.services(file, platform);
        let url = self.base_url("platform.url", &platform.url, platform.allow_plain_http);
        if url.as_ref().is_some_and(|url| url.url().path().contains(platform_path::EPS)) {
            self.fault("platform.url", "this is the platform's own address, so leave out /fhir-dispensing");
        }
        let takes_users = services.iter().any(|service| matches!(service, Service::Eps | Service::Pds));
        if takes_users && file.identity.oidc.is_empty() {
            self.warn(
                "platform.services",
                "EPS and PDS take only CIS2 users, and no [[identity.oidc]] is configured",
            );
        }
        for (key, value) in
            [("platform.client_id", &platform.client_id), ("platform.key_id", &platform.key_id)]
        {
            if value.as_ref().is_some_and(|value| value.is_empty() || value.trim() != value) {
                self.fault(key, "this must not be empty, or begin or end with a space");
            }
        }
        let url = url.map(|url| self.by_way_of("platform", &platform.way_out(), url));
        let timeout = self.seconds("platform.timeout_seconds", platform.timeout_seconds, 0.01, 600.0);
        let places = self.within(
            "platform.concurrent_calls",
            platform.concurrent_calls.unwrap_or(share),
            1,
            1_000_000,
        );
        let link = self.link("platform", &platform.reach(), timeout);
        let token_url = url.as_ref().and_then(|url| {
            let token_url = Endpoint::new(&format!("{}/oauth2/token", url.base()), true).ok()?;
            Some(token_url.through(url.proxy().cloned()))
        });
        let application =
            self.application(file, "platform", &platform.application(), token_url, link.clone());
        let (application, url, link) = (Arc::new(application?), url?, link?);

        let upstream = |service: Service| {
            let unattended = platform.unattended && matches!(service, Service::Eps | Service::StatusUpdate);
            UpstreamSettings {
                name: service.name().to_owned(),
                url: url.clone(),
                aliases: Vec::new(),
                link: link.clone(),
                dialect: Dialect::Platform(PlatformSettings {
                    application: application.clone(),
                    service,
                    unattended,
                }),
                forward_headers: Vec::new(),
                allow_without_user: false,
                is_test: platform.test,
                concurrent_calls: places,
            }
        };
        Some(services.into_iter().map(upstream).collect())
    }

    /// With `system.asid`, whatever reaches the listener is that system, and would need no credential at all.
    pub(super) fn require_proven_system(&mut self, file: &File, listening: &Listening) {
        let wants_certificate = file.server.tls.as_ref().is_some_and(|tls| tls.client_ca_file.is_some());
        let is_unattended = file.platform.as_ref().is_some_and(|platform| platform.unattended);
        if !is_unattended || file.system.registered || wants_certificate {
            return;
        }
        if !listening.listen.ip().is_loopback() {
            let advice = "anyone who can reach the gateway could download prescriptions; listen on loopback, \
                          set `server.tls.client_ca_file`, or register systems";
            self.fault("platform.unattended", advice);
        } else if !file.server.trusted_proxies.is_empty() {
            self.warn(
                "platform.unattended",
                "a call that a balancer relays from another machine will still need a user",
            );
        }
    }

    pub(super) fn application(
        &mut self,
        file: &File,
        table: &str,
        keys: &Application<'_>,
        token_url: Option<Endpoint>,
        link: Option<Link>,
    ) -> Option<ExchangeSettings> {
        let key = |name: &str| format!("{table}.{name}");
        let issuers = &file.identity.oidc;
        match keys.issuer {
            None if issuers.len() > 1 => {
                self.fault(
                    &key("issuer"),
                    "several OpenID issuers are configured, so name the one that is CIS2",
                );
            }
            Some(_) if !issuers.iter().any(|oidc| oidc.issuer == *keys.issuer) => {
                self.fault(&key("issuer"), "no [[identity.oidc]] has this issuer");
            }
            _ => {}
        }
        let client_id = self.required(&key("client_id"), keys.client_id);
        let key_id = self.required(&key("key_id"), keys.key_id);
        let private_key = self.required(&key("private_key"), keys.private_key).and_then(|path| {
            let read = self.passphrase(table, &keys.passphrase)?.private_key(&self.source.resolve(path));
            let der = self.take(&key("private_key"), read)?;
            self.take(&key("private_key"), ExchangeSettings::key(&tls::key_as_pem(&der)))
        });
        let secret = self.secret(&key("client_secret"), keys.client_secret, keys.client_secret_file);
        let secret = secret.filter(|secret| !secret.is_empty());
        if secret.is_none() {
            let why = "there is no client secret, so the platform will renew no token, and a session will lose \
                       it after ten minutes; set `client_secret_file`";
            self.warn(&key("client_secret"), why);
        }
        Some(ExchangeSettings {
            client_secret: secret.map(Into::into),
            issuer: keys.issuer.clone(),
            link: link.map(|link| Link { timeout: link.timeout.min(TOKEN_TIMEOUT), ..link })?,
            token_url: token_url?,
            client_id: client_id?.clone(),
            key_id: key_id?.clone(),
            private_key: private_key?,
        })
    }

    fn services(&mut self, file: &File, platform: &Platform) -> Vec<Service> {
        let is_listed = |service: &Service| {
            platform.services.as_ref().is_none_or(|listed| listed.iter().any(|name| name == service.name()))
        };
        let services: Vec<Service> = Service::ALL.into_iter().filter(is_listed).collect();
        let names = Service::ALL.map(Service::name);
        for unknown in platform.services.iter().flatten().filter(|name| !names.contains(&name.as_str())) {
            self.fault("platform.services", format!("`{unknown}` is not one of {}", names.join(", ")));
        }
        if platform.services.as_ref().is_some_and(Vec::is_empty) {
            self.fault("platform.services", "this list must not be empty");
        }
        for name in
            services.iter().map(|service| service.name()).filter(|name| file.upstreams.contains_key(*name))
        {
            let advice = format!(
                "[platform] has this service too; remove this table, or `{name}` from its `services`"
            );
            self.fault(&format!("upstreams.{name}"), advice);
        }
        services
    }
}
