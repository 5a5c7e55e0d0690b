//! Certificates and keys from files, and the rustls settings made of them.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use rustls::client::{VerifierBuilderError, WebPkiServerVerifier};
use rustls::crypto::{CryptoProvider, aws_lc_rs};
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::server::{WantsServerCert, WebPkiClientVerifier};
use rustls::{ClientConfig, ConfigBuilder, RootCertStore, ServerConfig};
use x509_parser::parse_x509_certificate;

use crate::named::OrNamed;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct TlsError(String);

/// A certificate chain and its private key.
pub struct KeyPair {
    pub chain: Vec<CertificateDer<'static>>,
    pub key: PrivateKeyDer<'static>,
}

static SYSTEM_ROOTS: LazyLock<Arc<RootCertStore>> = LazyLock::new(|| {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    Arc::new(roots)
});

/// The certificates of a PEM file, or the one of a DER file.
pub fn certificates(path: &Path) -> Result<Vec<CertificateDer<'static>>, TlsError> {
    let bytes = read(path)?;
    if bytes.starts_with(&[0x30, 0x82]) {
        return Ok(vec![CertificateDer::from(bytes)]);
    }
    let found: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(tidy(&bytes).as_bytes()).collect();
    let none = || TlsError(format!("{} holds no readable PEM certificate", path.display()));
    found.ok().filter(|found| !found.is_empty()).ok_or_else(none)
}

pub fn private_key(path: &Path) -> Result<PrivateKeyDer<'static>, TlsError> {
    PrivateKeyDer::from_pem_slice(pem_text(path)?.as_bytes())
        .map_err(|_| TlsError(format!("{} holds no unencrypted PEM private key", path.display())))
}

/// A PEM file's text, whatever an editor or a paste did to its encoding and indentation.
pub fn pem_text(path: &Path) -> Result<String, TlsError> {
    Ok(tidy(&read(path)?))
}

/// Trusts `authorities` alone where there are any, and otherwise the system's.
pub fn client(
    authorities: Vec<CertificateDer<'static>>,
    own: Option<KeyPair>,
) -> Result<Arc<ClientConfig>, TlsError> {
    let builder = ClientConfig::builder_with_provider(provider()).with_safe_default_protocol_versions()?;
    let builder = if authorities.is_empty() {
        builder.with_root_certificates(SYSTEM_ROOTS.clone())
    } else {
        let usual = WebPkiServerVerifier::builder_with_provider(roots(&authorities)?, provider()).build()?;
        builder.dangerous().with_custom_certificate_verifier(Arc::new(OrNamed { named: authorities, usual }))
    };
    Ok(Arc::new(match own {
        Some(KeyPair { chain, key }) => builder.with_client_auth_cert(chain, key)?,
        None => builder.with_no_client_auth(),
    }))
}

/// Where there are `client_authorities`, every caller must show a certificate from one of them.
pub fn server(
    own: KeyPair,
    client_authorities: Vec<CertificateDer<'static>>,
) -> Result<ServerConfig, TlsError> {
    Ok(server_builder(client_authorities, true)?.with_single_cert(own.chain, own.key)?)
}

pub(crate) fn server_builder(
    authorities: Vec<CertificateDer<'static>>,
    is_required: bool,
) -> Result<ConfigBuilder<ServerConfig, WantsServerCert>, TlsError> {
    let builder = ServerConfig::builder_with_provider(provider()).with_safe_default_protocol_versions()?;
    if authorities.is_empty() {
        return Ok(builder.with_no_client_auth());
    }
    let verifier = WebPkiClientVerifier::builder_with_provider(roots(&authorities)?, provider());
    let verifier = if is_required { verifier } else { verifier.allow_unauthenticated() };
    Ok(builder.with_client_cert_verifier(Arc::new(OrNamed { named: authorities, usual: verifier.build()? })))
}

/// When the first of a chain's certificates expires, in Unix seconds.
pub fn expiry(chain: &[CertificateDer<'_>]) -> Option<i64> {
    chain
        .iter()
        .filter_map(|der| parse_x509_certificate(der).ok())
        .map(|(_, parsed)| parsed.validity().not_after.timestamp())
        .min()
}

pub fn is_authority(chain: &[CertificateDer<'_>]) -> bool {
    chain.first().and_then(|der| parse_x509_certificate(der).ok()).is_some_and(|(_, parsed)| parsed.is_ca())
}

impl From<rustls::Error> for TlsError {
    fn from(error: rustls::Error) -> Self {
        Self(match error {
            rustls::Error::InconsistentKeys(_) => "the private key is not the certificate's".to_owned(),
            other => other.to_string(),
        })
    }
}

impl From<VerifierBuilderError> for TlsError {
    fn from(error: VerifierBuilderError) -> Self {
        Self(error.to_string())
    }
}

pub(crate) fn provider() -> Arc<CryptoProvider> {
    Arc::new(aws_lc_rs::default_provider())
}

fn roots(authorities: &[CertificateDer<'static>]) -> Result<Arc<RootCertStore>, TlsError> {
    let mut roots = RootCertStore::empty();
    authorities.iter().try_for_each(|certificate| roots.add(certificate.clone()))?;
    Ok(Arc::new(roots))
}

fn read(path: &Path) -> Result<Vec<u8>, TlsError> {
    nrd_policy::PolicyFiles::read_file(path).map_err(|error| TlsError(error.to_string()))
}

fn tidy(bytes: &[u8]) -> String {
    nrd_policy::text::decode_lines(bytes).lines().flat_map(|line| [line.trim(), "\n"]).collect()
}
