//! Certificates and keys in whichever format a file has them: PEM, DER, P7B or PFX, encrypted or not.
//!
//! What a file is, is told from its content. Windows labels a P7B as a certificate, and names either `.cer`.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use openssl::pkcs7::Pkcs7;
use openssl::pkcs12::Pkcs12;
use openssl::pkey::{PKey, Private};
use openssl::x509::X509Ref;
use p12_keystore::Pkcs12Archive;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use x509_parser::der_parser::der::{Tag, parse_der};
use x509_parser::parse_x509_certificate;

#[derive(Default)]
pub(super) struct Contents {
    pub(super) certificates: Vec<CertificateDer<'static>>,
    pub(super) key: Option<PrivateKeyDer<'static>>,
    /// It has something that no passphrase opened.
    pub(super) is_locked: bool,
    /// It has a request for a certificate, which is often mistaken for one.
    pub(super) has_request: bool,
}

const BEGIN: &str = "-----BEGIN ";

impl Contents {
    /// Each of `passphrases` is tried, and then none.
    pub(super) fn of(bytes: &[u8], passphrases: &[&str]) -> Self {
        let (mut contents, text) = (Self::default(), super::tidy(bytes));
        let passphrases = [passphrases, &[""]].concat();
        if bytes.starts_with(&[0x30]) {
            contents.add_der(bytes, &passphrases);
        } else if let Ok(der) = STANDARD.decode(text.replace('\n', "")) {
            contents.add_der(&der, &passphrases);
        }
        for block in text.split(BEGIN).skip(1) {
            contents.add_block(&format!("{BEGIN}{block}"), &passphrases);
        }
        contents
    }

    fn add_block(&mut self, block: &str, passphrases: &[&str]) {
        let label = block.lines().next().unwrap_or_default();
        if label.contains("REQUEST") {
            self.has_request = true;
        } else if block.contains("Proc-Type: 4,ENCRYPTED") || label.contains("ENCRYPTED") {
            let open = |passphrase: &&str| {
                PKey::private_key_from_pem_passphrase(block.as_bytes(), passphrase.as_bytes()).ok()
            };
            self.add_opened(passphrases.iter().find_map(open));
        } else if let Ok(key) = PrivateKeyDer::from_pem_slice(block.as_bytes()) {
            self.key.get_or_insert(key);
        } else if let Ok(parsed) = pem::parse(block) {
            let is_known = self.add_der(parsed.contents(), passphrases);
            // Whatever uses it says what is wrong with it.
            if !is_known && parsed.tag() == "CERTIFICATE" {
                self.certificates.push(parsed.into_contents().into());
            }
        }
    }

    /// Says whether it is anything that is known.
    fn add_der(&mut self, der: &[u8], passphrases: &[&str]) -> bool {
        if let Ok((rest, _)) = parse_x509_certificate(der) {
            self.certificates.push(der.get(..der.len() - rest.len()).unwrap_or(der).to_vec().into());
        } else if let Ok(bundle) = Pkcs7::from_der(der) {
            self.add_all(bundle.signed().and_then(|signed| signed.certificates()).into_iter().flatten());
        } else if let Ok(pfx) = Pkcs12::from_der(der) {
            self.is_locked |= !passphrases
                .iter()
                .any(|passphrase| self.add_pfx(&pfx, passphrase) || self.add_old_pfx(der, passphrase));
        } else if let Ok(key) = PKey::private_key_from_der(der) {
            self.add_opened(Some(key));
        } else if is_encrypted_key(der) {
            let open = |each: &&str| PKey::private_key_from_pkcs8_passphrase(der, each.as_bytes()).ok();
            self.add_opened(passphrases.iter().find_map(open));
        } else {
            return false;
        }
        true
    }

    fn add_pfx(&mut self, pfx: &Pkcs12, passphrase: &str) -> bool {
        let Ok(opened) = pfx.parse2(passphrase) else { return false };
        self.add_all(opened.cert.as_deref().into_iter().chain(opened.ca.iter().flatten()));
        opened.pkey.into_iter().for_each(|key| self.add_opened(Some(key)));
        true
    }

    /// Older Windows encrypts the certificates with RC2, which OpenSSL 3 leaves out.
    fn add_old_pfx(&mut self, der: &[u8], passphrase: &str) -> bool {
        let Ok(opened) = Pkcs12Archive::from_pkcs12(der, passphrase) else { return false };
        // A certificate that goes with a key comes first, as OpenSSL has it.
        let (own, others): (Vec<_>, Vec<_>) = opened.certs.iter().partition(|bag| bag.local_key_id.is_some());
        self.certificates.extend(own.into_iter().chain(others).map(|bag| bag.cert.as_der().to_vec().into()));
        if let Some(bag) = opened.keys.first() {
            self.add_opened(PKey::private_key_from_der(bag.key.as_der()).ok());
        }
        true
    }

    fn add_all<'c>(&mut self, certificates: impl Iterator<Item = &'c X509Ref>) {
        self.certificates
            .extend(certificates.filter_map(|certificate| certificate.to_der().ok()).map(Into::into));
    }

    fn add_opened(&mut self, key: Option<PKey<Private>>) {
        match key.and_then(|key| key.private_key_to_pkcs8().ok()) {
            Some(der) => _ = self.key.get_or_insert(PrivateKeyDer::Pkcs8(der.into())),
            None => self.is_locked = true,
        }
    }
}

/// PKCS #8 has an encrypted key as a sequence of two: how it was encrypted, and its bytes.
fn is_encrypted_key(der: &[u8]) -> bool {
    let Ok((_, whole)) = parse_der(der) else { return false };
    let Ok(parts) = whole.as_sequence() else { return false };
    parts.iter().map(|part| part.tag()).eq([Tag::Sequence, Tag::OctetString])
}
