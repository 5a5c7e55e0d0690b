//! `[identity]` and its sources.

use std::time::Duration;

use nrd_identity::{IdpMetadata, OidcSettings, SamlSettings, Settings, SpineSettings, check_certificate};
use nrd_outbound::Endpoint;
use nrd_policy::PolicyFiles;

use super::Checker;
use super::file::{File, Oidc, Saml, Spine};

impl Checker<'_> {
    pub(super) fn identity(&mut self, file: &File) -> Settings {
        let identity = &file.identity;
        let timeout = self.seconds("identity.timeout_seconds", identity.timeout_seconds, 0.01, 120.0);
        let mut settings = Settings {
            cache_seconds: self.within("identity.cache_seconds", identity.cache_seconds, 0, 43_200),
            cache_bytes: self.within("identity.cache_bytes", identity.cache_bytes, 4096, 1 << 40),
            clock_skew_seconds: self.within(
                "identity.clock_skew_seconds",
                identity.clock_skew_seconds,
                0,
                600,
            ),
            failed_lookups_per_second: self.within(
                "identity.failed_lookups_per_second",
                identity.failed_lookups_per_second,
                1,
                100_000,
            ),
            nesting: self.nesting(file),
            spine: identity.spine.as_ref().and_then(|spine| self.spine(spine, timeout)),
            timeout,
            oidc: Vec::new(),
            saml: Vec::new(),
        };
        for (place, oidc) in identity.oidc.iter().enumerate() {
            let table = format!("identity.oidc.{place}");
            let Some(oidc) = self.oidc(&table, oidc, timeout) else { continue };
            self.once_only(&table, settings.oidc.iter().any(|other| other.issuer == oidc.issuer));
            settings.oidc.push(oidc);
        }
        for (place, saml) in identity.saml.iter().enumerate() {
            let table = format!("identity.saml.{place}");
            let Some(saml) = self.saml(&table, saml) else { continue };
            self.once_only(&table, settings.saml.iter().any(|other| other.issuer == saml.issuer));
            settings.saml.push(saml);
        }
        settings
    }

    fn spine(&mut self, spine: &Spine, timeout: Duration) -> Option<SpineSettings> {
        let url = self.endpoint("identity.spine.url", &spine.url, spine.allow_plain_http);
        let organisations = self.organisations("identity.spine.organisations", &spine.organisations);
        Some(SpineSettings {
            link: self.link("identity.spine", &spine.reach(), timeout)?,
            url: self.by_way_of("identity.spine", &spine.way_out(), url?),
            organisations,
        })
    }

    fn oidc(&mut self, table: &str, oidc: &Oidc, timeout: Duration) -> Option<OidcSettings> {
        let key = |name: &str| format!("{table}.{name}");
        let issuer = self.required(&key("issuer"), &oidc.issuer)?.clone();
        let mut given = |name: &str, url: &Option<String>| {
            url.as_ref().and_then(|_| self.endpoint(&key(name), url, oidc.allow_plain_http))
        };
        let (jwks_url, userinfo_url) =
            (given("jwks_url", &oidc.jwks_url), given("userinfo_url", &oidc.userinfo_url));
        let discovery_url = match (&oidc.discovery_url, &oidc.jwks_url) {
            (None, None) => given(
                "issuer",
                &Some(format!("{}/.well-known/openid-configuration", issuer.trim_end_matches('/'))),
            ),
            (url, _) => given("discovery_url", url),
        };
        // An issuer has one way out, which is that of the first URL that it is asked at.
        let mut routed = |url: Option<Endpoint>| url.map(|url| self.by_way_of(table, &oidc.way_out(), url));
        let (discovery_url, jwks_url) = match discovery_url {
            Some(_) => (routed(discovery_url), jwks_url),
            None => (None, routed(jwks_url)),
        };
        let key_refresh_seconds =
            self.within(&key("key_refresh_seconds"), oidc.key_refresh_seconds, 1, 86_400);
        Some(OidcSettings {
            audiences: self.audiences(table, &oidc.audiences),
            allow_plain_http: oidc.allow_plain_http,
            min_assurance_level: self.within(&key("min_assurance_level"), oidc.min_assurance_level, 1, 3),
            key_max_age_seconds: self.within(
                &key("key_max_age_seconds"),
                oidc.key_max_age_seconds,
                key_refresh_seconds,
                30 * 86_400,
            ),
            organisations: self.organisations(&key("organisations"), &oidc.organisations),
            link: self.link(table, &oidc.reach(), timeout)?,
            issuer,
            discovery_url,
            jwks_url,
            userinfo_url,
            key_refresh_seconds,
        })
    }

    fn saml(&mut self, table: &str, saml: &Saml) -> Option<SamlSettings> {
        let key = |name: &str| format!("{table}.{name}");
        if saml.authn_contexts.is_empty() != saml.trust_assurance {
            self.fault(
                &key("authn_contexts"),
                "list the `authn_contexts` that count, or set `trust_assurance = true`: one of the two",
            );
        }
        if saml.certificates.is_empty() && saml.metadata.is_none() {
            self.fault(&key("certificates"), "give the issuer's `certificates`, or its `metadata`");
        }
        let mut certificates = Vec::new();
        for (place, path) in saml.certificates.iter().enumerate() {
            let key = key(&format!("certificates.{place}"));
            let found =
                self.certificates(&key, path, &nrd_outbound::tls::Passphrase::NotTaken).unwrap_or_default();
            certificates.extend(found.into_iter().map(|der| (key.clone(), der.to_vec())));
        }
        let mut issuer = saml.issuer.clone();
        if let Some(path) = &saml.metadata {
            let path = self.source.resolve(path);
            let bytes = self.take(&key("metadata"), PolicyFiles::read_file(&path))?;
            let metadata = IdpMetadata::read(&bytes, issuer.as_deref())
                .map_err(|why| format!("{}: {why}", path.display()));
            let metadata = self.take(&key("metadata"), metadata)?;
            certificates.extend(metadata.certificates.into_iter().map(|der| (key("metadata"), der)));
            issuer = Some(metadata.entity_id);
        }
        Some(SamlSettings {
            audiences: self.audiences(table, &saml.audiences),
            certificates: certificates
                .into_iter()
                .filter_map(|(key, der)| self.take(&key, check_certificate(&der)).map(|()| der))
                .collect(),
            authn_contexts: saml.authn_contexts.clone(),
            trust_assurance: saml.trust_assurance,
            allow_sha1: saml.allow_sha1,
            attributes: saml.attributes.clone(),
            organisations: self.organisations(&key("organisations"), &saml.organisations),
            issuer: self.required(&key("issuer"), &issuer)?.clone(),
        })
    }

    fn audiences(&mut self, table: &str, audiences: &[String]) -> Vec<String> {
        if audiences.is_empty() || audiences.iter().any(String::is_empty) {
            self.fault(
                &format!("{table}.audiences"),
                "list at least one audience, or a credential for any application would do",
            );
        }
        if audiences.iter().any(|audience| audience.trim() != audience) {
            self.warn(
                &format!("{table}.audiences"),
                "one begins or ends with a space, and so will match nothing",
            );
        }
        audiences.to_vec()
    }

    fn once_only(&mut self, table: &str, repeated: bool) {
        if repeated {
            self.fault(&format!("{table}.issuer"), "this issuer is configured twice");
        }
    }
}
