//! XML signatures, through samael and xmlsec.

use std::sync::Once;

use samael::crypto::AllowedSignatureAlgorithm::{
    self, EcdsaSha256, EcdsaSha384, EcdsaSha512, RsaSha256, RsaSha384, RsaSha512,
};
use samael::crypto::{CertificateDer, Crypto, CryptoError, CryptoProvider, ReduceMode};

use crate::error::invalid;
use crate::{IdentityError, SamlSettings};

const STRONG: [AllowedSignatureAlgorithm; 6] =
    [RsaSha256, RsaSha384, RsaSha512, EcdsaSha256, EcdsaSha384, EcdsaSha512];

/// Exactly the bytes that were digested: the Response if it is signed, else the Assertion.
pub(super) fn signed_part(document: &str, settings: &SamlSettings) -> Result<String, IdentityError> {
    // samael's list cannot name SHA-1. With it off, the check of the document's shape is the list.
    let allowed = (!settings.allow_sha1).then_some(STRONG.as_slice());
    // So that libxml2 has no encoding to guess, and reads the characters that were checked.
    let document = &format!(r#"<?xml version="1.0" encoding="UTF-8"?>{document}"#);
    // One certificate at a time, because samael gives up at the first key of the wrong type.
    let reduce = |certificate: &Vec<u8>| {
        let certificates = [CertificateDer::from(certificate.clone())];
        Crypto::reduce_xml_to_signed_with_allowed_algorithms(
            document,
            &certificates,
            ReduceMode::PreDigest,
            allowed,
        )
        .ok()
    };
    let signed = settings.certificates.iter().find_map(reduce);
    signed.ok_or_else(|| {
        invalid("its signature does not hold: it was changed, or signed with a key that is not configured")
    })
}

/// Whether xmlsec can take a key from this DER certificate.
pub fn check_certificate(der: &[u8]) -> Result<(), &'static str> {
    silence_xmlsec();
    let unsigned = r#"<a xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:Signature/></a>"#;
    match Crypto::reduce_xml_to_signed(unsigned, &[CertificateDer::from(der.to_vec())], ReduceMode::PreDigest)
    {
        Err(CryptoError::CryptoProviderError(error)) if format!("{error:?}").contains("KeyLoadError") => {
            Err("it is not an X.509 certificate with a usable key")
        }
        _ => Ok(()),
    }
}

/// xmlsec prints a trace to standard error for every bad signature, which would break the JSON log.
#[expect(unsafe_code, reason = "samael does not expose this switch")]
fn silence_xmlsec() {
    unsafe extern "C" {
        // It only stores its argument in a global flag.
        safe fn xmlSecErrorsDefaultCallbackEnableOutput(enabled: std::ffi::c_int);
    }
    static ONCE: Once = Once::new();
    ONCE.call_once(|| xmlSecErrorsDefaultCallbackEnableOutput(0));
}
