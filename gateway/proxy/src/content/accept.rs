//! The formats that a caller will take its reply in. FHIR is served as JSON only.

use nrd_policy::target::Target;

use crate::refusal::{Reason, Refusal};

/// What a reply will be, for the purpose of refusing a caller who could not use it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Format {
    /// That is between the caller and the upstream.
    #[default]
    Any,
    /// A FHIR resource that is passed on unread.
    Resource,
    /// A Binary's own content, which may be XML, or else the Binary as a resource.
    Binary,
    /// The gateway must read it.
    Json,
}

/// `_format` overrides the `Accept` lines, as in FHIR.
pub(crate) fn check<'a>(
    format: Format,
    target: &Target<'_>,
    accept: impl Iterator<Item = &'a [u8]>,
) -> Result<(), Refusal> {
    let is_wrong: fn(&str) -> bool = match format {
        Format::Any => return Ok(()),
        Format::Resource => |asked| ["xml", "turtle", "ttl"].iter().any(|other| asked.contains(other)),
        Format::Binary => |asked| asked == "xml" || (asked.contains("xml") && asked.contains("fhir")),
        Format::Json => |asked| !asked.contains("json") && !asked.contains("/*"),
    };
    let named = target.parameters().filter(|(name, _)| name.eq_ignore_ascii_case("_format"));
    let named: Vec<String> = named.map(|(_, value)| value.to_ascii_lowercase()).collect();
    let is_refused = if named.is_empty() {
        let offered: Vec<String> =
            accept.map(|line| String::from_utf8_lossy(line).to_ascii_lowercase()).collect();
        let mut ranges = offered.iter().flat_map(|line| line.split(',')).filter_map(wanted_range).peekable();
        ranges.peek().is_some() && ranges.all(is_wrong)
    } else {
        named.iter().any(|asked| is_wrong(asked))
    };
    if is_refused {
        let sentence = "FHIR is served through the gateway as JSON only; ask for application/fhir+json";
        return Err(Reason::NotAcceptable.because(sentence));
    }
    Ok(())
}

/// An entry of `Accept` without its parameters, unless `q=0` turns it down.
fn wanted_range(entry: &str) -> Option<&str> {
    let mut parts = entry.split(';').map(str::trim);
    let range = parts.next().filter(|range| !range.is_empty())?;
    let is_declined =
        parts.any(|part| part.strip_prefix("q=").is_some_and(|weight| weight.parse() == Ok(0.0)));
    (!is_declined).then_some(range)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_caller_who_takes_only_xml_is_refused_whether_or_not_the_reply_is_read() {
        // Whether it passes for a reply that is read, for a resource, and for a Binary.
        for (query, accept, expected) in [
            ("", "", [true, true, true]),
            ("", "application/fhir+json; fhirVersion=4.0", [true, true, true]),
            ("", "text/html, application/xml;q=0.9, */*;q=0.8", [true, true, true]),
            ("", "application/fhir+xml;q=1.0, application/fhir+json;q=0.9", [true, true, true]),
            ("", "Application/FHIR+XML", [false, false, false]),
            ("", "application/fhir+xml, application/xml+fhir;q=0.9", [false, false, false]),
            ("", "application/fhir+xml, application/fhir+json; q=0.0", [false, false, false]),
            ("", "text/xml", [false, false, true]),
            ("", "application/fhir+turtle", [false, false, true]),
            ("", "application/pdf", [false, true, true]),
            ("_format=xml", "application/fhir+json", [false, false, false]),
            ("_format=json&_format=application/fhir%2Bxml", "", [false, false, false]),
            ("_format=json", "application/fhir+xml", [true, true, true]),
        ] {
            let passes =
                |format| check(format, &Target { path: "/", query }, [accept.as_bytes()].into_iter()).is_ok();
            assert_eq!(
                [Format::Json, Format::Resource, Format::Binary].map(passes),
                expected,
                "{query} {accept}"
            );
            assert!(passes(Format::Any));
        }
    }
}
