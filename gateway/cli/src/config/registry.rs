//! `[registry]`, `[onboarding]`, `[portal]`, `[mail]` and `[telemetry]`.

use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use nrd_clock::Zone;
use nrd_outbound::tls::{self, Passphrase};
use nrd_proxy::Balancers;
use nrd_registry::Rules;

use super::Checker;
use super::certificates::KeyedPath;
use super::file::{self, File, Secret, WayOut};
use super::server::Tls;
use crate::logging::Telemetry;

pub struct PortalListening {
    pub listen: SocketAddr,
    pub tls: Option<Tls>,
    pub balancers: Balancers,
    /// Empty until the listener's port is known, where it was left out.
    pub public_url: String,
    pub pack_routes: [String; 2],
    pub zone: Zone,
    pub mailer: nrd_portal::Mailer,
}

impl Checker<'_> {
    pub(super) fn registry(&mut self, file: &File) -> Option<nrd_registry::Settings> {
        let File { registry, portal, onboarding, .. } = file;
        let url = self.secret("registry.url", &registry.url, &registry.url_file);
        if url
            .as_ref()
            .is_some_and(|url| !url.starts_with("postgres://") && !url.starts_with("postgresql://"))
        {
            self.fault(
                "registry.url",
                "this must start with postgres://; leave it out for SQLite in data_dir",
            );
        }
        let url = url.map(|url| self.with_readable_authority(&url).unwrap_or(url));
        let secret = self.secret("registry.secret", &registry.secret, &registry.secret_file);
        if secret.as_ref().is_some_and(|secret| secret.len() < 32) {
            self.fault(
                "registry.secret",
                "this must be at least 32 random characters; `openssl rand -hex 32` makes one",
            );
        }
        let rules = Rules {
            password_days: self.within("portal.password_days", portal.password_days, 1, 3650),
            implementer_password_days: self.within(
                "portal.implementer_password_days",
                portal.implementer_password_days,
                1,
                3650,
            ),
            approval_wait_hours: self.within(
                "portal.approval_wait_hours",
                portal.approval_wait_hours,
                0,
                8760,
            ),
            idle_minutes: self.within("portal.idle_minutes", portal.idle_minutes, 1, 1440),
            session_hours: self.within("portal.session_hours", portal.session_hours, 1, 168),
            invitation_days: self.within("onboarding.invitation_days", onboarding.invitation_days, 1, 90),
            certificate_days: self.within(
                "onboarding.certificate_days",
                onboarding.certificate_days,
                1,
                3650,
            ),
        };
        let authority = if onboarding.ca_certificate.is_none() && onboarding.ca_key.is_none() {
            None
        } else {
            Some(self.authority(onboarding)?)
        };
        Some(nrd_registry::Settings { url, secret, rules, authority, data_dir: self.data_dir(file)? })
    }

    /// sqlx reads `sslrootcert` only as plain PEM, and from the current folder. `None` to leave the URL as it is.
    fn with_readable_authority(&mut self, url: &str) -> Option<String> {
        let mut url = url::Url::parse(url).ok()?;
        let mut pairs: Vec<(String, String)> = url.query_pairs().into_owned().collect();
        let (_, value) = pairs.iter_mut().find(|(name, _)| name == "sslrootcert")?;
        let places = [PathBuf::from(&*value), self.source.resolve(Path::new(value))];
        let Some(path) = places.into_iter().find(|path| path.is_file()) else {
            self.warn("registry.url", format!("its sslrootcert, {value}, is no file"));
            return None;
        };
        let certificates = self.take("registry.url", tls::certificates(&path))?;
        // A file that it can read is left to it, as it then sees a renewal with no restart.
        let is_plain = std::fs::read_to_string(&path)
            .is_ok_and(|text| text.lines().any(|line| line == "-----BEGIN CERTIFICATE-----"));
        *value = if is_plain { path.display().to_string() } else { tls::certificates_as_pem(&certificates) };
        url.query_pairs_mut().clear().extend_pairs(pairs);
        Some(url.into())
    }

    pub(super) fn portal(&mut self, file: &File, data_dir: PathBuf) -> Option<PortalListening> {
        let File { portal, mail, .. } = file;
        if portal.listen.is_none() && portal.public_url.is_none() {
            return None;
        }
        let tls = portal.tls.as_ref().and_then(|tls| self.server_tls("portal.tls", tls));
        let listen = self.required("portal.listen", &portal.listen)?;
        let listen =
            self.address("portal.listen", listen, portal.tls.is_some() || portal.allow_plain_http)?;
        let public_url = match &portal.public_url {
            None if listen.ip().is_loopback() => String::new(),
            url => {
                let url = self.base_url("portal.public_url", url, true)?;
                self.take(
                    "portal.public_url",
                    (url.url().path() == "/")
                        .then(|| url.base().to_owned())
                        .ok_or("the portal needs a host of its own, with no path"),
                )?
            }
        };
        self.warn_unless_it_fits("portal", &public_url, tls.as_ref());
        let smtp_url = self.secret("mail.smtp_url", &mail.smtp_url, &mail.smtp_url_file);
        let mailer = nrd_portal::Mailer::of_portal(
            &public_url,
            smtp_url.as_deref(),
            mail.allow_plain_smtp,
            &mail.from,
            data_dir.join("mail"),
        );
        let mailer = mailer.map_err(|(key, why)| self.fault(&format!("mail.{key}"), why)).ok()?;
        Some(PortalListening {
            listen,
            tls,
            balancers: self.balancers("portal", &portal.trusted_proxies, portal.proxy_protocol),
            public_url,
            mailer,
            zone: self.take("portal.time_zone", Zone::named(&portal.time_zone))?,
            pack_routes: [portal.verify_route.clone(), portal.decommission_route.clone()],
        })
    }

    pub(super) fn telemetry(&mut self, telemetry: &file::Telemetry) -> Option<Telemetry> {
        let from_environment =
            || std::env::var("OTEL_EXPORTER_OTLP_ENDPOINT").ok().filter(|url| !url.is_empty());
        let url = telemetry.otlp_endpoint.clone().or_else(from_environment)?;
        let url = self.base_url("telemetry.otlp_endpoint", &Some(url), telemetry.allow_plain_http)?;
        let file::Telemetry { proxy_url, proxy_url_file, allow_plain_http, .. } = telemetry;
        let way_out = WayOut { proxy_url, proxy_url_file, allow_plain_http: *allow_plain_http };
        let url = self.by_way_of("telemetry", &way_out, url);
        let authorities = telemetry.ca_file.as_ref().map_or(Some(Vec::new()), |path| {
            self.certificates("telemetry.ca_file", path, &Passphrase::NotTaken)
        })?;
        Some(Telemetry {
            url: format!("{}/v1/traces", url.base().trim_end_matches("/v1/traces")),
            proxy: url.proxy().cloned(),
            tls: self.take("telemetry.ca_file", tls::client(authorities, None))?,
            sample_ratio: self.within("telemetry.sample_ratio", telemetry.sample_ratio, 0.0, 1.0),
            service_name: telemetry.service_name.clone(),
        })
    }

    fn authority(&mut self, onboarding: &file::Onboarding) -> Option<(String, String)> {
        let keys = ["onboarding.ca_certificate", "onboarding.ca_key"];
        let certificate = KeyedPath { key: keys[0], path: &onboarding.ca_certificate };
        let secret = Secret { inline: &onboarding.passphrase, file: &onboarding.passphrase_file };
        let passphrase = self.passphrase("onboarding", &secret)?;
        let own =
            self.key_pair(&certificate, &KeyedPath { key: keys[1], path: &onboarding.ca_key }, &passphrase)?;
        self.expiries.authority.extend(tls::expiry(&own.chain));
        self.take(
            keys[0],
            tls::is_authority(&own.chain).then_some(()).ok_or("this certificate is not a CA's"),
        )?;
        let texts = (own.chain_as_pem(), tls::key_as_pem(&own.key));
        self.take(keys[1], tls::server(own, Vec::new())).map(|_| texts)
    }
}
