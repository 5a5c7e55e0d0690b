//! Trusting a certificate that is itself in the list of authorities, as curl does.
//!
//! webpki refuses the usual self-signed certificate, because `openssl req -x509` marks it as an
//! authority's. The peer still proves that it holds the key, and the dates and name still count.

use std::sync::Arc;

use rustls::client::WebPkiServerVerifier;
use rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::server::danger::{ClientCertVerified, ClientCertVerifier};
use rustls::{CertificateError, DigitallySignedStruct, DistinguishedName, Error, SignatureScheme};
use x509_parser::certificate::X509Certificate;
use x509_parser::parse_x509_certificate;

/// Takes any of `named`, and leaves every other certificate to `usual`.
#[derive(Debug)]
pub(crate) struct OrNamed<V: ?Sized> {
    pub(crate) named: Vec<CertificateDer<'static>>,
    pub(crate) usual: Arc<V>,
}

impl ServerCertVerifier for OrNamed<WebPkiServerVerifier> {
    fn verify_server_cert(
        &self,
        own: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        name: &ServerName<'_>,
        ocsp: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        if !self.named.contains(own) {
            return self.usual.verify_server_cert(own, chain, name, ocsp, now);
        }
        if !is_for_by_common_name(&in_date(own, now)?, name) {
            rustls::client::verify_server_name(&ParsedCertificate::try_from(own)?, name)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        self.usual.verify_tls12_signature(message, own, signature)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        self.usual.verify_tls13_signature(message, own, signature)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.usual.supported_verify_schemes()
    }
}

impl ClientCertVerifier for OrNamed<dyn ClientCertVerifier> {
    fn verify_client_cert(
        &self,
        own: &CertificateDer<'_>,
        chain: &[CertificateDer<'_>],
        now: UnixTime,
    ) -> Result<ClientCertVerified, Error> {
        if !self.named.contains(own) {
            return self.usual.verify_client_cert(own, chain, now);
        }
        in_date(own, now)?;
        Ok(ClientCertVerified::assertion())
    }

    fn client_auth_mandatory(&self) -> bool {
        self.usual.client_auth_mandatory()
    }

    fn root_hint_subjects(&self) -> &[DistinguishedName] {
        self.usual.root_hint_subjects()
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        self.usual.verify_tls12_signature(message, own, signature)
    }

    fn verify_tls13_signature(
        &self,
        message: &[u8],
        own: &CertificateDer<'_>,
        signature: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        self.usual.verify_tls13_signature(message, own, signature)
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.usual.supported_verify_schemes()
    }
}

fn in_date<'a>(der: &'a CertificateDer<'_>, now: UnixTime) -> Result<X509Certificate<'a>, CertificateError> {
    let (_, certificate) = parse_x509_certificate(der).map_err(|_| CertificateError::BadEncoding)?;
    let (validity, now) = (certificate.validity(), i64::try_from(now.as_secs()).unwrap_or(i64::MAX));
    if now < validity.not_before.timestamp() {
        Err(CertificateError::NotValidYet)
    } else if now > validity.not_after.timestamp() {
        Err(CertificateError::Expired)
    } else {
        Ok(certificate)
    }
}

/// The common name counts only where there is no alternative name (RFC 6125, 6.4.4).
fn is_for_by_common_name(certificate: &X509Certificate<'_>, name: &ServerName<'_>) -> bool {
    let mut common_names = certificate.subject().iter_common_name().filter_map(|each| each.as_str().ok());
    matches!(certificate.subject_alternative_name(), Ok(None))
        && common_names.any(|common| common.eq_ignore_ascii_case(&name.to_str()))
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use rcgen::{BasicConstraints, CertificateParams, DnType, IsCa, KeyPair, date_time_ymd};
    use rustls::RootCertStore;
    use rustls::crypto::aws_lc_rs;

    use super::*;

    fn self_signed(common_name: &str, alternatives: &[&str]) -> CertificateDer<'static> {
        let alternatives: Vec<String> = alternatives.iter().map(ToString::to_string).collect();
        let mut parameters = CertificateParams::new(alternatives).unwrap();
        parameters.distinguished_name.push(DnType::CommonName, common_name);
        parameters.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        (parameters.not_before, parameters.not_after) =
            (date_time_ymd(2000, 1, 1), date_time_ymd(2010, 1, 1));
        parameters.self_signed(&KeyPair::generate().unwrap()).unwrap().der().clone()
    }

    #[test]
    fn a_named_certificate_is_trusted_for_its_own_name_and_dates_alone() {
        let (with_alternative, without) = (self_signed("a.test", &["b.test"]), self_signed("a.test", &[]));
        let (lookalike, named) =
            (self_signed("a.test", &["b.test"]), vec![with_alternative.clone(), without.clone()]);
        let mut roots = RootCertStore::empty();
        roots.add_parsable_certificates(named.clone());
        let usual =
            WebPkiServerVerifier::builder_with_provider(roots.into(), aws_lc_rs::default_provider().into());
        let verifier = OrNamed { named, usual: usual.build().unwrap() };
        for (shown, name, year, is_trusted) in [
            (&with_alternative, "b.test", 2005, true),
            (&with_alternative, "a.test", 2005, false),
            (&with_alternative, "b.test", 1999, false),
            (&with_alternative, "b.test", 2011, false),
            (&without, "A.test", 2005, true),
            (&without, "b.test", 2005, false),
            (&lookalike, "b.test", 2005, false),
        ] {
            let now = UnixTime::since_unix_epoch(Duration::from_secs((year - 1970) * 365 * 86_400));
            let verified = verifier.verify_server_cert(shown, &[], &name.try_into().unwrap(), &[], now);
            assert_eq!(verified.is_ok(), is_trusted, "{name} in {year}");
        }
    }
}
