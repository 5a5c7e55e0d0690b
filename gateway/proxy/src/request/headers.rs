//! The caller's headers: those that the gateway reads, and those that go on.

use std::borrow::Cow;

use actix_web::http::header::{CONNECTION, HeaderMap, HeaderValue};
use uuid::Uuid;

use crate::refusal::{Refusal, bad_header};

pub(crate) const REQUEST_ID: &str = "x-request-id";
pub(crate) const CORRELATION_ID: &str = "x-correlation-id";

/// Identifiers are recorded, so they are bounded.
const LONGEST_ID: usize = 256;

/// Read in one pass. One that is sent twice or is not plain text is a fault, and is left out.
#[derive(Default)]
pub(crate) struct Headers<'a> {
    pub(crate) authorization: Option<&'a str>,
    /// Even an empty one.
    pub(crate) has_authorization: bool,
    /// It has a header that only a browser adds.
    pub(crate) is_from_web_page: bool,
    pub(crate) id_token: Option<&'a str>,
    pub(crate) system_authorization: Option<&'a str>,
    pub(crate) session_urid: Option<&'a str>,
    pub(crate) organisation: Option<&'a str>,
    pub(crate) requestor_id: Option<&'a str>,
    pub(crate) correlation_id: Option<&'a str>,
    pub(crate) content_type: Option<&'a str>,
    pub(crate) content_encoding: Option<&'a str>,
    pub(crate) if_none_exist: Option<&'a str>,
    pub(crate) content_length: Option<usize>,
    pub(crate) request_id: Cow<'a, str>,
    pub(crate) fault: Option<Refusal>,
}

impl<'a> Headers<'a> {
    pub(crate) fn read(map: &'a HeaderMap) -> Self {
        let mut headers = Self::default();
        let (mut request_id, mut length) = (None, None);
        for (name, value) in map {
            let (slot, longest) = match name.as_str() {
                "authorization" => {
                    headers.has_authorization = true;
                    (&mut headers.authorization, usize::MAX)
                }
                "x-id-token" => (&mut headers.id_token, usize::MAX),
                "x-system-authorization" => (&mut headers.system_authorization, usize::MAX),
                "nhsd-session-urid" => (&mut headers.session_urid, LONGEST_ID),
                "nhsd-end-user-organisation-ods" => (&mut headers.organisation, LONGEST_ID),
                "x-requestor-id" => (&mut headers.requestor_id, LONGEST_ID),
                CORRELATION_ID => (&mut headers.correlation_id, LONGEST_ID),
                REQUEST_ID => (&mut request_id, LONGEST_ID),
                "content-type" => (&mut headers.content_type, LONGEST_ID),
                "content-encoding" => (&mut headers.content_encoding, LONGEST_ID),
                "content-length" => (&mut length, LONGEST_ID),
                "if-none-exist" => (&mut headers.if_none_exist, usize::MAX),
                "origin" | "sec-fetch-site" => {
                    headers.is_from_web_page = true;
                    continue;
                }
                "x-http-method-override" | "x-http-method" | "x-method-override" => {
                    headers.fault =
                        Some(bad_header("method overrides are refused; use the real HTTP method"));
                    continue;
                }
                // Dropping one of these would leave the upstream to read the body in another way.
                "connection"
                    if tokens(value.as_bytes())
                        .any(|token| token.to_ascii_lowercase().starts_with(b"content-")) =>
                {
                    headers.fault = Some(bad_header("Connection must not name a content header"));
                    continue;
                }
                _ => continue,
            };
            let is_credential =
                matches!(name.as_str(), "authorization" | "x-id-token" | "x-system-authorization");
            match text(value, is_credential).filter(|text| text.len() <= longest) {
                Some("") => {}
                Some(text) if slot.is_none() => *slot = Some(text),
                Some(_) => headers.fault = Some(bad_header(format!("{name} is sent more than once"))),
                None => headers.fault = Some(bad_header(format!("{name} is too long, or is not plain text"))),
            }
        }
        headers.content_length = length.map(|length| length.parse().unwrap_or(usize::MAX));
        headers.request_id = request_id.map_or_else(|| Cow::Owned(new_id()), Cow::Borrowed);
        headers
    }

    /// The media type alone, without its parameters.
    pub(crate) fn media_type(&self) -> Option<&'a str> {
        self.content_type.and_then(|value| value.split(';').next()).map(str::trim)
    }

    pub(crate) fn request_id_is_uuid(&self) -> bool {
        self.request_id.len() == 36 && Uuid::try_parse(&self.request_id).is_ok()
    }
}

pub(crate) fn new_id() -> String {
    Uuid::new_v4().hyphenated().encode_lower(&mut Uuid::encode_buffer()).to_owned()
}

/// A credential that is not text is a bad credential, rather than a malformed request.
fn text(value: &HeaderValue, is_credential: bool) -> Option<&str> {
    str::from_utf8(value.as_bytes()).ok().map(str::trim_ascii).or(is_credential.then_some("?"))
}

/// Content, negotiation, conditional, caching, `User-Agent`, `Prefer` and tracing headers.
pub(crate) fn is_passed_on(name: &str) -> bool {
    matches!(
        name,
        "content-type"
            | "content-encoding"
            | "content-language"
            | "content-disposition"
            | "content-digest"
            | "content-md5"
            | "accept"
            | "accept-charset"
            | "accept-encoding"
            | "accept-language"
            | "if-match"
            | "if-none-match"
            | "if-modified-since"
            | "if-unmodified-since"
            | "if-none-exist"
            | "if-range"
            | "range"
            | "cache-control"
            | "pragma"
            | "user-agent"
            | "prefer"
            | "traceparent"
            | "tracestate"
            | "b3"
    ) || name.starts_with("x-b3-")
}

/// RFC 9110, 7.6.1, with those that older proxies treat alike.
pub(crate) fn is_hop_by_hop<'a>(name: &str, connection: impl IntoIterator<Item = &'a [u8]>) -> bool {
    matches!(
        name,
        "connection"
            | "keep-alive"
            | "proxy-connection"
            | "proxy-authenticate"
            | "proxy-authorization"
            | "te"
            | "trailer"
            | "transfer-encoding"
            | "upgrade"
    ) || connection.into_iter().flat_map(tokens).any(|token| token.eq_ignore_ascii_case(name.as_bytes()))
}

pub(crate) fn connection_values(map: &HeaderMap) -> impl Iterator<Item = &[u8]> {
    map.get_all(CONNECTION).map(HeaderValue::as_bytes)
}

/// Whether an operator may list this header in `forward_headers`.
pub fn check_forwardable(name: &str, to_api_platform: bool) -> Result<(), &'static str> {
    let name = name.to_ascii_lowercase();
    if hyper::header::HeaderName::from_bytes(name.as_bytes()).is_err() {
        return Err("not a header's name");
    }
    match name.as_str() {
        "authorization" | "x-id-token" | "x-system-authorization" => {
            Err("a caller's credential never goes to an upstream")
        }
        "host" | "content-length" | "expect" | "ssp-from" | "ssp-traceid" => {
            Err("the gateway sets this header itself")
        }
        name if is_hop_by_hop(name, []) => Err("this header is for one connection only"),
        name if to_api_platform
            && (name.starts_with("nhsd-") || matches!(name, "x-skip-validation" | "x-raw-response")) =>
        {
            Err("the EPS back end trusts this header, so a caller must not be able to set it")
        }
        _ => Ok(()),
    }
}

fn tokens(list: &[u8]) -> impl Iterator<Item = &[u8]> {
    list.split(|byte| *byte == b',').map(<[u8]>::trim_ascii)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_that_could_be_read_in_two_ways_is_a_fault() {
        let long = "x".repeat(LONGEST_ID + 1);
        for (sent, is_fault) in [
            (vec![("authorization", "Spine a"), ("accept", "a"), ("accept", "b")], false),
            (vec![("nhsd-session-urid", ""), ("nhsd-session-urid", "1")], false),
            (vec![("authorization", "Spine a"), ("authorization", "Spine b")], true),
            (vec![("x-request-id", long.as_str())], true),
            (vec![("x-http-method-override", "DELETE")], true),
            (vec![("connection", "close, Content-Encoding")], true),
        ] {
            let map =
                sent.iter().map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap())).collect();
            assert_eq!(Headers::read(&map).fault.is_some(), is_fault, "{sent:?}");
        }
    }

    #[test]
    fn an_operator_cannot_forward_a_credential_or_what_the_gateway_sets() {
        // Whether it may go to an ordinary upstream, and to the NHS API platform.
        for (name, expected) in [
            ("X-Security-Context", [true, true]),
            ("NHSD-ASID", [true, false]),
            ("x-skip-validation", [true, false]),
            ("X-Id-Token", [false, false]),
            ("Ssp-From", [false, false]),
            ("Proxy-Authorization", [false, false]),
            ("two words", [false, false]),
        ] {
            assert_eq!(
                [false, true].map(|platform| check_forwardable(name, platform).is_ok()),
                expected,
                "{name}"
            );
        }
    }
}
