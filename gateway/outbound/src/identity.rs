//! A listener's certificate, which can be replaced while it listens.

use std::path::PathBuf;
use std::sync::Arc;

use arc_swap::ArcSwap;
use rustls::ServerConfig;
use rustls::pki_types::CertificateDer;
use rustls::server::{ClientHello, ResolvesServerCert};
use rustls::sign::CertifiedKey;

use crate::tls::{self, KeyPair, Passphrase, TlsError};

#[derive(Debug)]
pub struct ServerIdentity {
    certificate: PathBuf,
    key: PathBuf,
    passphrase: Passphrase,
    current: ArcSwap<CertifiedKey>,
}

impl ServerIdentity {
    pub fn new(certificate: PathBuf, key: PathBuf, own: KeyPair) -> Result<Arc<Self>, TlsError> {
        Self::with_passphrase(Passphrase::None, certificate, key, own)
    }

    pub fn with_passphrase(
        passphrase: Passphrase,
        certificate: PathBuf,
        key: PathBuf,
        own: KeyPair,
    ) -> Result<Arc<Self>, TlsError> {
        let current = ArcSwap::from_pointee(CertifiedKey::from_der(own.chain, own.key, &tls::provider())?);
        Ok(Arc::new(Self { certificate, key, passphrase, current }))
    }

    /// Says whether the files hold another certificate. After an error the last good one stays.
    pub fn reload(&self) -> Result<bool, TlsError> {
        let certificates = self.passphrase.certificates(&self.certificate)?;
        let KeyPair { chain, key } = KeyPair::ordered(certificates, self.passphrase.private_key(&self.key)?)?;
        if chain == self.current.load().cert {
            return Ok(false);
        }
        self.current.store(Arc::new(CertifiedKey::from_der(chain, key, &tls::provider())?));
        Ok(true)
    }

    /// Without its chain.
    pub fn certificate(&self) -> Option<CertificateDer<'static>> {
        self.current.load().cert.first().cloned()
    }

    pub fn chain(&self) -> Vec<CertificateDer<'static>> {
        self.current.load().cert.clone()
    }

    pub fn expiry(&self) -> Option<i64> {
        tls::expiry(&self.current.load().cert)
    }

    /// A caller may show a certificate from one of `authorities`, and with `is_required` must.
    pub fn config(
        self: &Arc<Self>,
        authorities: Vec<CertificateDer<'static>>,
        is_required: bool,
    ) -> Result<ServerConfig, TlsError> {
        Ok(tls::server_builder(authorities, is_required)?.with_cert_resolver(self.clone()))
    }
}

impl ResolvesServerCert for ServerIdentity {
    fn resolve(&self, _: ClientHello<'_>) -> Option<Arc<CertifiedKey>> {
        Some(self.current.load_full())
    }
}
