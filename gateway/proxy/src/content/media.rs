//! Media types. The gateway reads JSON in UTF-8, and lets nothing through that it should read and cannot.

use crate::refusal::{Reason, Refusal};
use crate::request::headers::Headers;

const FORM: &str = "application/x-www-form-urlencoded";

pub(crate) fn is_json(media: &str) -> bool {
    let ends_with = |end: &str| {
        let tail = media.get(media.len().saturating_sub(end.len())..);
        tail.is_some_and(|tail| tail.eq_ignore_ascii_case(end))
    };
    !media.contains([',', ' ']) && (ends_with("/json") || ends_with("+json") || ends_with("/json+fhir"))
}

pub(crate) fn require_json(headers: &Headers<'_>) -> Result<(), Refusal> {
    require(
        headers,
        headers.media_type().is_none_or(is_json),
        "the body must be JSON: send Content-Type application/fhir+json or application/json",
    )
}

pub(crate) fn require_form(headers: &Headers<'_>) -> Result<(), Refusal> {
    let is_form = headers.media_type().is_some_and(|media| media.eq_ignore_ascii_case(FORM));
    require(headers, is_form, "the body of a search must be application/x-www-form-urlencoded")
}

fn require(headers: &Headers<'_>, right_type: bool, otherwise: &'static str) -> Result<(), Refusal> {
    let parameters = headers
        .content_type
        .into_iter()
        .flat_map(|value| value.split(';').skip(1))
        .filter_map(|each| each.split_once('='));
    let mut charsets = parameters
        .filter(|(name, _)| name.trim().eq_ignore_ascii_case("charset"))
        .map(|(_, value)| value.trim().trim_matches('"'));
    // Those that agree with UTF-8 on ASCII, in which all that the gateway reads is written.
    let agrees = |charset: &str| {
        ["utf-8", "utf8", "us-ascii", "iso-8859-1"].iter().any(|name| name.eq_ignore_ascii_case(charset))
    };
    match (right_type, charsets.all(agrees)) {
        (true, true) => Ok(()),
        (false, _) => Err(Reason::UnsupportedMediaType.because(otherwise)),
        (true, false) => Err(Reason::UnsupportedMediaType.because("the body's charset must be UTF-8")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_body_is_read_only_as_json_in_a_charset_that_agrees_with_utf_8() {
        for (content_type, is_read) in [
            (None, true),
            (Some("application/json"), true),
            (Some("Application/FHIR+JSON; fhirVersion=4.0; charset=\"UTF-8\""), true),
            (Some("application/json+fhir;charset=ISO-8859-1"), true),
            (Some("application/json-patch+json"), true),
            (Some("application/json; charset=utf-16"), false),
            (Some("text/xml, application/json"), false),
            (Some("application/fhir+xml"), false),
            (Some("application/x-ndjson"), false),
        ] {
            let headers = Headers { content_type, ..Headers::default() };
            assert_eq!(require_json(&headers).is_ok(), is_read, "{content_type:?}");
        }
    }
}
