//! How a document is wrapped to travel in a header.

use std::io::Read;

use base64::Engine;
use base64::engine::general_purpose::{STANDARD_PAD_INDIFFERENT, URL_SAFE_PAD_INDIFFERENT};
use flate2::read::{DeflateDecoder, GzDecoder, ZlibDecoder};

use crate::IdentityError;
use crate::error::invalid;

/// A SAML 2.0 artifact has this type code and this length (SAML bindings 3.6.4).
const ARTIFACT_TYPE: [u8; 2] = [0, 4];
const ARTIFACT_BYTES: usize = 44;

pub(crate) fn from_base64(text: &str) -> Result<Vec<u8>, IdentityError> {
    let compact: String = text.split_ascii_whitespace().collect();
    let decoded =
        STANDARD_PAD_INDIFFERENT.decode(&compact).or_else(|_| URL_SAFE_PAD_INDIFFERENT.decode(&compact));
    let is_escaped = compact.contains('%');
    decoded.map_err(|_| {
        invalid(if is_escaped { "it is percent-encoded, not plain base64" } else { "it is not base64" })
    })
}

/// For bytes that are not XML, the refusal that says what they are instead, where that can be told.
pub(super) fn other_binding(bytes: &[u8]) -> Option<IdentityError> {
    let what = if holds_xml(DeflateDecoder::new(bytes)) || holds_xml(ZlibDecoder::new(bytes)) {
        "DEFLATE-compressed, as for the HTTP-Redirect binding"
    } else if holds_xml(GzDecoder::new(bytes)) {
        "gzip-compressed"
    } else if bytes.len() == ARTIFACT_BYTES && bytes.starts_with(&ARTIFACT_TYPE) {
        "a SAML artifact"
    } else {
        return None;
    };
    Some(invalid(format!("it is {what}, which is not supported; send base64 of the XML itself")))
}

/// Unpacks only the first few bytes.
fn holds_xml(mut packed: impl Read) -> bool {
    let mut start = [0; 16];
    packed.read_exact(&mut start).is_ok() && nrd_policy::text::decode(&start).trim_start().starts_with('<')
}

#[cfg(test)]
mod tests {
    use flate2::Compression;
    use flate2::read::{DeflateEncoder, GzEncoder, ZlibEncoder};

    use super::*;

    fn all(mut source: impl Read) -> Vec<u8> {
        let mut bytes = Vec::new();
        source.read_to_end(&mut bytes).unwrap();
        bytes
    }

    #[test]
    fn base64_may_be_wrapped_unpadded_or_url_safe() {
        for text in ["PD8/Pg==", "PD8/\r\n Pg", "PD8_Pg"] {
            assert_eq!(from_base64(text).unwrap(), b"<??>", "{text}");
        }
        assert!(from_base64("PD8%2FPg").unwrap_err().to_string().contains("percent-encoded"));
    }

    #[test]
    fn what_came_in_place_of_xml_is_named() {
        let (xml, level) = (b"<Response><Assertion/></Response>".as_slice(), Compression::default());
        for (bytes, name) in [
            (all(DeflateEncoder::new(xml, level)), "DEFLATE"),
            (all(ZlibEncoder::new(xml, level)), "DEFLATE"),
            (all(GzEncoder::new(xml, level)), "gzip"),
            ([ARTIFACT_TYPE.as_slice(), &[7; 42]].concat(), "artifact"),
        ] {
            assert!(other_binding(&bytes).unwrap().to_string().contains(name), "{name}");
        }
        assert_eq!(other_binding(b"<Response><Assertion></Response>"), None);
        assert_eq!(other_binding(b""), None);
    }
}
