//! The certificate authority: built in, or the operator's own intermediate.

use nrd_clock::Time;
use p12_keystore::{KeyStore, KeyStoreEntry, PrivateKey, PrivateKeyChain};
use rcgen::{
    BasicConstraints, CertificateParams, DistinguishedName, DnType, ExtendedKeyUsagePurpose, IsCa, Issuer,
    KeyPair, KeyUsagePurpose,
};
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use time::OffsetDateTime;

use super::Site;
use crate::keys::{Secret, random, random_id, random_secret};
use crate::store::Tx;
use crate::{Error, Registry};

/// A site's certificate is known by its hash. Its key is made when it is downloaded, and not kept.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Certificate {
    /// SHA-256, in hex.
    pub fingerprint: String,
    pub issued_at: Time,
    pub expires_at: Time,
    pub revoked_at: Option<Time>,
    pub(super) renewed_from: Option<String>,
}

#[derive(Debug)]
pub struct Download {
    pub name: String,
    pub pkcs12: Vec<u8>,
    pub passphrase: String,
    pub expires_at: Time,
}

const CHAIN: &str = "authority";
const KEY: &str = "authority key";

impl Certificate {
    pub fn is_good(&self, now: Time) -> bool {
        self.revoked_at.is_none() && now < self.expires_at
    }
}

impl Site {
    pub(super) fn revoke_certificates(&mut self, now: Time) {
        self.revoke_line(|_| true, now);
    }

    /// Revokes the chosen certificates, and all that descend from them by renewal.
    pub(super) fn revoke_line(&mut self, is_chosen: impl Fn(&Certificate) -> bool, now: Time) {
        let mut line = Vec::new();
        for certificate in &mut self.certificates {
            if is_chosen(certificate)
                || certificate.renewed_from.as_ref().is_some_and(|parent| line.contains(parent))
            {
                certificate.revoked_at.get_or_insert(now);
                line.push(certificate.fingerprint.clone());
            }
        }
    }
}

struct AuthorityPem {
    chain: String,
    key: String,
}

impl Registry {
    /// The authorities whose certificates a caller may show. The built-in one stays among them, so
    /// that its certificates outlast a move to the operator's own.
    pub async fn authorities(&self) -> Result<Vec<CertificateDer<'static>>, Error> {
        let mut tx = self.store.write().await?;
        let built_in = self.built_in_authority(&mut tx).await?.chain;
        tx.commit().await?;
        let chains = [Some(&built_in), self.own_authority.as_ref().map(|(chain, _)| chain)];
        chains
            .into_iter()
            .flatten()
            .map(|chain| CertificateDer::from_pem_slice(chain.as_bytes()).map_err(Error::storage))
            .collect()
    }

    pub(super) async fn issue_certificate(
        &self,
        tx: &mut Tx,
        site: &mut Site,
        name: &str,
        renewed_from: Option<&str>,
    ) -> Result<Download, Error> {
        let AuthorityPem { chain, key } = match self.own_authority.clone() {
            Some((chain, key)) => AuthorityPem { chain, key },
            None => self.built_in_authority(tx).await?,
        };
        let chain: Vec<CertificateDer<'_>> = CertificateDer::pem_slice_iter(chain.as_bytes())
            .collect::<Result<_, _>>()
            .map_err(Error::storage)?;
        let issuer = Issuer::from_ca_cert_der(
            chain.first().ok_or_else(|| Error::storage("the authority has no certificate"))?,
            KeyPair::from_pem(&key)?,
        )?;
        let expires_at = tx.now.plus_days(self.rules.certificate_days);
        let mut parameters = parameters(site.ods_code.as_str(), tx.now, expires_at)?;
        parameters.distinguished_name.push(DnType::OrganizationalUnitName, format!("ASID {}", site.asid));
        parameters.key_usages = vec![KeyUsagePurpose::DigitalSignature];
        parameters.extended_key_usages = vec![ExtendedKeyUsagePurpose::ClientAuth];
        (parameters.is_ca, parameters.use_authority_key_identifier_extension) = (IsCa::ExplicitNoCa, true);
        let key = KeyPair::generate()?;
        let certificate = parameters.signed_by(&key, &issuer)?;
        let fingerprint = Sha256::digest(certificate.der());

        let certificates =
            [certificate.der()].into_iter().chain(&chain).map(|der| p12_keystore::Certificate::from_der(der));
        let certificates: Vec<_> = certificates.collect::<Result<_, _>>().map_err(Error::storage)?;
        let entry = PrivateKeyChain::new(
            fingerprint.to_vec(),
            PrivateKey::from_der(&key.serialize_der()).map_err(Error::storage)?,
            certificates,
        );
        let (mut store, passphrase) = (KeyStore::new(), random_secret()?);
        store.add_entry(name, KeyStoreEntry::PrivateKeyChain(entry));
        // The passphrase is random, so stretching it would add nothing.
        let pkcs12 = store
            .writer(&passphrase)
            .encryption_iterations(2048)
            .mac_iterations(2048)
            .write()
            .map_err(Error::storage)?;
        site.certificates.retain(|earlier| tx.now < earlier.expires_at.plus_days(90));
        site.certificates.push(Certificate {
            fingerprint: hex::encode(fingerprint),
            issued_at: tx.now,
            expires_at,
            revoked_at: None,
            renewed_from: renewed_from.map(str::to_owned),
        });
        Ok(Download { name: name.to_owned(), pkcs12, passphrase, expires_at })
    }

    /// Made on first need.
    async fn built_in_authority(&self, tx: &mut Tx) -> Result<AuthorityPem, Error> {
        if let Some((chain, key)) = tx.get::<Secret>(CHAIN).await?.zip(tx.get::<Secret>(KEY).await?) {
            return Ok(AuthorityPem { chain: chain.value, key: self.keys.unseal(&key.value)? });
        }
        let mut parameters =
            parameters(&format!("nrd-gateway systems {}", random_id()?), tx.now, tx.now.plus_days(20 * 365))?;
        (parameters.is_ca, parameters.key_usages) =
            (IsCa::Ca(BasicConstraints::Constrained(0)), vec![KeyUsagePurpose::KeyCertSign]);
        let key = KeyPair::generate()?;
        let (chain, key) = (parameters.self_signed(&key)?.pem(), key.serialize_pem());
        tx.put_all(&[
            Secret { name: CHAIN.to_owned(), value: chain.clone() },
            Secret { name: KEY.to_owned(), value: self.keys.seal(&key)? },
        ])
        .await?;
        Ok(AuthorityPem { chain, key })
    }
}

fn parameters(name: &str, from: Time, until: Time) -> Result<CertificateParams, Error> {
    let at = |time: Time| OffsetDateTime::from_unix_timestamp(time.seconds()).map_err(Error::storage);
    let mut parameters = CertificateParams::default();
    parameters.distinguished_name = DistinguishedName::new();
    parameters.distinguished_name.push(DnType::CommonName, name);
    // An hour early, for a caller whose clock is behind.
    (parameters.not_before, parameters.not_after) = (at(from.plus(-3600))?, at(until)?);
    parameters.serial_number = Some(random::<16>()?.to_vec().into());
    Ok(parameters)
}
