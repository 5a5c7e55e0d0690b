//! The keys that name certificates and private keys.

use std::path::{Path, PathBuf};

use nrd_clock::{Clock, Time, Zone};
use nrd_outbound::tls::{self, KeyPair, Passphrase};
use nrd_policy::PolicyFiles;
use nrd_registry::systems::EXPIRY_NOTICE_DAYS;
use rustls::pki_types::CertificateDer;

use super::Checker;
use super::file::Secret;
use super::server::Tls;

/// A file, and the key that names it.
pub(super) struct KeyedPath<'a> {
    pub(super) key: &'a str,
    pub(super) path: &'a Option<PathBuf>,
}

/// Of one file. A bundle of authorities may have many that have lapsed.
const MOST_WARNINGS: usize = 3;

impl Checker<'_> {
    /// Those of others, which are trusted.
    pub(super) fn certificates(
        &mut self,
        key: &str,
        path: &Path,
        passphrase: &Passphrase,
    ) -> Option<Vec<CertificateDer<'static>>> {
        let certificates = self.take(key, passphrase.certificates(&self.source.resolve(path)))?;
        self.warn_of_dates(key, &certificates);
        Some(certificates)
    }

    /// The private key can be left out where it is in the certificate's file.
    pub(super) fn key_pair(
        &mut self,
        certificate: &KeyedPath<'_>,
        private: &KeyedPath<'_>,
        passphrase: &Passphrase,
    ) -> Option<KeyPair> {
        let path = self.source.resolve(self.required(certificate.key, certificate.path)?);
        let certificates = self.take(certificate.key, passphrase.certificates(&path));
        let key = match private.path {
            Some(own) => passphrase.private_key(&self.source.resolve(own)).map_err(|why| why.to_string()),
            None => certificates
                .as_ref()
                .map(|_| passphrase.private_key(&path))?
                .map_err(|why| format!("this key is required, as {why}")),
        };
        let key = self.take(private.key, key)?;
        let pair = self.take(private.key, KeyPair::ordered(certificates?, key))?;
        if pair.chain.first().is_some_and(tls::is_version_1) {
            let why = "this certificate is of X.509 version 1, with no extensions; have it issued again with a subjectAltName";
            return self.take(certificate.key, Err(why));
        }
        self.warn_of_dates(certificate.key, &pair.chain);
        Some(pair)
    }

    pub(super) fn passphrase(&mut self, table: &str, secret: &Secret<'_>) -> Option<Passphrase> {
        let key = format!("{table}.passphrase");
        match (secret.inline, secret.file) {
            (None, None) => Some(Passphrase::None),
            (Some(text), None) => Some(Passphrase::Given(text.clone())),
            (None, Some(file)) => {
                let file = self.source.resolve(file);
                self.take(&format!("{key}_file"), PolicyFiles::read_file(&file))
                    .map(|_| Passphrase::InFile(file))
            }
            (Some(_), Some(_)) => self.take(&key, Err("give this or its `_file` twin, not both")),
        }
    }

    /// Only a warning, as callers may meet a balancer's certificate first. `table` is `server` or `portal`.
    pub(super) fn warn_unless_it_fits(&mut self, table: &str, public_url: &str, own: Option<&Tls>) {
        let certificate = own.and_then(|own| own.identity.certificate());
        let Some((url, certificate)) = url::Url::parse(public_url).ok().zip(certificate) else { return };
        let key = format!("{table}.public_url");
        if url.scheme() == "http" {
            self.warn(&key, format!("this begins http://, but `{table}.tls` is set; make it https://"));
        } else if !tls::is_for(&certificate, &url) {
            self.warn(
                &key,
                format!("this host is not named on `{table}.tls.certificate`, so callers would not trust it"),
            );
        }
    }

    fn warn_of_dates(&mut self, key: &str, certificates: &[CertificateDer<'_>]) {
        let (now, date) = (Clock::system().now(), |time: Time| Zone::uk().date(time));
        let warning = |(name, valid): (String, std::ops::Range<i64>)| {
            let [start, end] = [valid.start, valid.end].map(Time::from_seconds);
            let what = if end <= now {
                format!("expired on {}; renew it", date(end))
            } else if now < start {
                format!("is not valid until {}; check this machine's clock", date(start))
            } else if end <= now.plus_days(EXPIRY_NOTICE_DAYS) {
                format!("expires soon, on {}; renew it", date(end))
            } else {
                return None;
            };
            Some(format!("the certificate of {name} {what}"))
        };
        let warnings = certificates.iter().filter_map(tls::validity).filter_map(warning);
        warnings.take(MOST_WARNINGS).for_each(|warning| self.warn(key, warning));
    }
}
