//! Certificates and keys, and the rustls settings made of them.

mod files;
mod formats;
pub(crate) mod words;

use std::path::Path;
use std::sync::{Arc, LazyLock};

use rustls::client::{VerifierBuilderError, WebPkiServerVerifier};
use rustls::crypto::{CryptoProvider, aws_lc_rs};
use rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName};
use rustls::server::{ParsedCertificate, WantsServerCert, WebPkiClientVerifier};
use rustls::{ClientConfig, ConfigBuilder, RootCertStore, ServerConfig};
use x509_parser::parse_x509_certificate;
use x509_parser::x509::X509Version;

pub use self::files::{Passphrase, certificates_as_pem, key_as_pem};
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

/// Of a file that needs no passphrase.
pub fn certificates(path: &Path) -> Result<Vec<CertificateDer<'static>>, TlsError> {
    Passphrase::NotTaken.certificates(path)
}

pub fn private_key(path: &Path) -> Result<PrivateKeyDer<'static>, TlsError> {
    Passphrase::NotTaken.private_key(path)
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

/// A certificate's name, and when it is valid, in Unix seconds.
pub fn validity(der: &CertificateDer<'_>) -> Option<(String, std::ops::Range<i64>)> {
    let (_, parsed) = parse_x509_certificate(der).ok()?;
    let dates = parsed.validity();
    Some((parsed.subject().to_string(), dates.not_before.timestamp()..dates.not_after.timestamp()))
}

/// Whether a caller of this URL would find its host on the certificate.
pub fn is_for(der: &CertificateDer<'_>, url: &url::Url) -> bool {
    let both = ParsedCertificate::try_from(der).ok().zip(ServerName::try_from(crate::host::name(url)).ok());
    both.is_some_and(|(parsed, name)| rustls::client::verify_server_name(&parsed, &name).is_ok())
}

/// As `openssl x509 -req` makes them when it is given no extensions. rustls takes none.
pub fn is_version_1(der: &CertificateDer<'_>) -> bool {
    parse_x509_certificate(der).is_ok_and(|(_, parsed)| parsed.version() == X509Version::V1)
}

pub fn is_authority(chain: &[CertificateDer<'_>]) -> bool {
    chain.first().and_then(|der| parse_x509_certificate(der).ok()).is_some_and(|(_, parsed)| parsed.is_ca())
}

impl From<rustls::Error> for TlsError {
    fn from(error: rustls::Error) -> Self {
        Self(words::of_own_files(&error).to_owned())
    }
}

impl From<VerifierBuilderError> for TlsError {
    fn from(_: VerifierBuilderError) -> Self {
        Self("it has no authority that can be trusted".to_owned())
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
