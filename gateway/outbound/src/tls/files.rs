//! Certificates and keys from files.

use std::fmt;
use std::path::{Path, PathBuf};

use pem::Pem;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use x509_parser::parse_x509_certificate;

use super::formats::Contents;
use super::{KeyPair, TlsError, provider, read};

/// For a PFX file or an encrypted key. A file is read each time, as a renewal may come with a new one.
#[derive(Clone, Default)]
pub enum Passphrase {
    #[default]
    None,
    /// There is nowhere to give one for this file.
    NotTaken,
    Given(String),
    InFile(PathBuf),
}

impl Passphrase {
    /// In the file's order.
    pub fn certificates(&self, path: &Path) -> Result<Vec<CertificateDer<'static>>, TlsError> {
        let why = match self.open(path)? {
            Contents { certificates, .. } if !certificates.is_empty() => return Ok(certificates),
            Contents { is_locked: true, .. } => self.why_locked(),
            Contents { has_request: true, .. } => {
                "is a request for a certificate, and not the certificate that answers it"
            }
            Contents { key: Some(_), .. } => "holds a private key, and no certificate",
            _ => "holds no readable PEM certificate, and is not DER, P7B or PFX",
        };
        Err(TlsError(format!("{} {why}", path.display())))
    }

    pub fn private_key(&self, path: &Path) -> Result<PrivateKeyDer<'static>, TlsError> {
        let why = match self.open(path)? {
            Contents { key: Some(key), .. } => return Ok(key),
            Contents { is_locked: true, .. } => self.why_locked(),
            Contents { certificates, .. } if !certificates.is_empty() => {
                "holds a certificate, but not its private key"
            }
            _ => "holds no private key as PEM, DER or PFX",
        };
        Err(TlsError(format!("{} {why}", path.display())))
    }

    fn open(&self, path: &Path) -> Result<Contents, TlsError> {
        let text = match self {
            Self::None | Self::NotTaken => String::new(),
            Self::Given(text) => text.clone(),
            Self::InFile(file) => nrd_policy::text::decode_lines(&read(file)?),
        };
        // `echo` on Windows puts a space before the line's end. OpenSSL can take no zero byte.
        let line = text.split(['\n', '\0']).next().unwrap_or_default();
        Ok(Contents::of(&read(path)?, &[line, line.trim()]))
    }

    fn why_locked(&self) -> &'static str {
        match self {
            Self::None => {
                "is encrypted; put its passphrase in a file, and name that as `passphrase_file` beside this key"
            }
            Self::NotTaken => {
                "is encrypted, and no passphrase is taken here; export it again as PEM, with none"
            }
            _ => "is not opened by that passphrase",
        }
    }
}

impl fmt::Debug for Passphrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a passphrase")
    }
}

impl KeyPair {
    /// The key's own certificate is put first, and each one's issuer after it.
    pub fn ordered(
        mut certificates: Vec<CertificateDer<'static>>,
        key: PrivateKeyDer<'static>,
    ) -> Result<Self, TlsError> {
        let signer = provider().key_provider.load_private_key(key.clone_key()).map_err(|_| {
            TlsError("TLS cannot use this key: it must be RSA of 2048 bits or more, ECDSA P-256, P-384 or P-521, or Ed25519".to_owned())
        })?;
        let public = signer.public_key();
        let has_key = |der: &CertificateDer<'_>| {
            parse_x509_certificate(der)
                .is_ok_and(|(_, parsed)| Some(parsed.public_key().raw) == public.as_deref())
        };
        // Of an old and a renewed one, the one that lasts longer.
        let expiry = |der: &&CertificateDer<'_>| super::expiry(std::slice::from_ref(*der));
        let own = certificates.iter().filter(|der| has_key(der)).max_by_key(expiry);
        let own =
            own.cloned().ok_or_else(|| TlsError("the private key is not the certificate's".to_owned()))?;
        certificates.retain(|der| !has_key(der));
        let mut chain = vec![own];
        while let Some(first) = certificates.first() {
            let issuers =
                certificates.iter().filter(|der| chain.last().is_some_and(|last| has_issued(der, last)));
            let next = issuers.max_by_key(expiry).unwrap_or(first).clone();
            certificates.retain(|der| *der != next && !are_issues_of_one(der, &next));
            chain.push(next);
        }
        Ok(Self { chain, key })
    }

    pub fn chain_as_pem(&self) -> String {
        certificates_as_pem(&self.chain)
    }
}

pub fn certificates_as_pem(certificates: &[CertificateDer<'_>]) -> String {
    pem::encode_many(
        &certificates.iter().map(|der| Pem::new("CERTIFICATE", der.to_vec())).collect::<Vec<_>>(),
    )
}

pub fn key_as_pem(key: &PrivateKeyDer<'_>) -> String {
    let label = match key {
        PrivateKeyDer::Pkcs1(_) => "RSA PRIVATE KEY",
        PrivateKeyDer::Sec1(_) => "EC PRIVATE KEY",
        _ => "PRIVATE KEY",
    };
    pem::encode(&Pem::new(label, key.secret_der()))
}

fn has_issued(issuer: &CertificateDer<'_>, issued: &CertificateDer<'_>) -> bool {
    let both = parse_x509_certificate(issuer).ok().zip(parse_x509_certificate(issued).ok());
    both.is_some_and(|((_, issuer), (_, issued))| issuer.subject().as_raw() == issued.issuer().as_raw())
}

/// The same key, certified under the same name by the same authority.
fn are_issues_of_one(one: &CertificateDer<'_>, other: &CertificateDer<'_>) -> bool {
    let both = parse_x509_certificate(one).ok().zip(parse_x509_certificate(other).ok());
    both.is_some_and(|((_, one), (_, other))| {
        (one.subject(), one.issuer(), one.public_key())
            == (other.subject(), other.issuer(), other.public_key())
    })
}
