//! What has gone wrong with TLS, for somebody who does not read Rust. rustls prints its types' names.

use std::error::Error as StdError;
use std::io;

use rustls::{AlertDescription, CertificateError, Error};

/// The innermost of a chain of errors that is rustls's.
pub(crate) fn among<'e>(error: &'e (dyn StdError + 'static)) -> Option<&'e Error> {
    // An I/O error's `source` skips the error that it wraps.
    let inner = |error: &&'e (dyn StdError + 'static)| match error.downcast_ref::<io::Error>() {
        Some(wrapper) => wrapper.get_ref().map(|inner| inner as &(dyn StdError + 'static)),
        None => (*error).source(),
    };
    std::iter::successors(Some(error), inner).find_map(|error| error.downcast_ref())
}

pub(crate) fn of_connection(error: &Error) -> &'static str {
    use AlertDescription as Alert;
    match error {
        Error::InvalidCertificate(fault) => of_peers_certificate(fault),
        Error::AlertReceived(Alert::CertificateRequired) => {
            "it wants a client certificate, and was shown none"
        }
        Error::AlertReceived(Alert::CertificateExpired) => "it says that our client certificate has expired",
        Error::AlertReceived(
            Alert::BadCertificate
            | Alert::UnknownCA
            | Alert::CertificateUnknown
            | Alert::CertificateRevoked
            | Alert::UnsupportedCertificate
            | Alert::AccessDenied
            | Alert::DecryptError,
        ) => "it does not accept our client certificate",
        Error::AlertReceived(Alert::HandshakeFailure) => {
            "it refused the TLS handshake; it may want a client certificate, or an old cipher"
        }
        Error::AlertReceived(Alert::UnrecognisedName) => "it has no certificate for that name",
        Error::AlertReceived(Alert::ProtocolVersion) | Error::PeerIncompatible(_) => {
            "it does not offer TLS 1.2 or 1.3 with a cipher that is still safe"
        }
        Error::InvalidMessage(_) => "it does not speak TLS on that port",
        _ => "the TLS connection failed",
    }
}

pub(super) fn of_own_files(error: &Error) -> &'static str {
    match error {
        Error::InconsistentKeys(_) => "the private key is not the certificate's",
        Error::InvalidCertificate(_) => "a certificate in it is damaged, or is not X.509 version 3",
        Error::General(_) => "TLS cannot use the private key",
        _ => "TLS cannot be set up with this certificate and key",
    }
}

fn of_peers_certificate(fault: &CertificateError) -> &'static str {
    use CertificateError::*;
    match fault {
        UnknownIssuer | BadSignature => "its certificate is not from an authority that is trusted here",
        Expired | ExpiredContext { .. } => "its certificate has expired",
        NotValidYet | NotValidYetContext { .. } => {
            "its certificate is not valid yet, by this machine's clock"
        }
        NotValidForName | NotValidForNameContext { .. } => "its certificate is for another name",
        InvalidPurpose | InvalidPurposeContext { .. } => "its certificate is not one for a server",
        Revoked => "its certificate has been revoked",
        _ => {
            "its certificate cannot be trusted: it is self-signed, damaged, of X.509 version 1, or no longer safe"
        }
    }
}
