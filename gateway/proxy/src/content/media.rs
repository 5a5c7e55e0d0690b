//! Media types. The gateway reads JSON in UTF-8, and lets nothing through that it should read and cannot.

use nrd_policy::target::Target;

use crate::refusal::{Reason, Refusal};
use crate::request::headers::Headers;

const FORM: &str = "application/x-www-form-urlencoded";

pub(crate) fn require_json(headers: &Headers<'_>) -> Result<(), Refusal> {
    let is_json = |media: &str| {
        let ends_with = |end: &str| {
            media
                .get(media.len().saturating_sub(end.len())..)
                .is_some_and(|tail| tail.eq_ignore_ascii_case(end))
        };
        !media.contains([',', ' ']) && (ends_with("/json") || ends_with("+json") || ends_with("/json+fhir"))
    };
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

/// Refuses a caller who asks for FHIR only in a format other than JSON.
pub(crate) fn require_json_reply<'a>(
    target: &Target<'_>,
    accept: impl Iterator<Item = &'a [u8]>,
) -> Result<(), Refusal> {
    let accept: Vec<u8> = accept.flatten().map(u8::to_ascii_lowercase).collect();
    let accepts = |word: &[u8]| accept.windows(word.len()).any(|window| window == word);
    let mut formats = target.parameters().filter(|(name, _)| name.eq_ignore_ascii_case("_format")).peekable();
    let takes_json = match formats.peek() {
        Some(_) => formats.all(|(_, format)| format.to_ascii_lowercase().contains("json")),
        None => accept.is_empty() || accepts(b"json") || accepts(b"/*"),
    };
    if takes_json {
        Ok(())
    } else {
        Err(Reason::UnsupportedMediaType.because("FHIR is served through the gateway as JSON only"))
    }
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
