//! FHIR's one exception to sending resources: a Binary can be sent as its own content, such as a PDF.

use nrd_policy::fhir::{Action, Interaction, Request};

use crate::content::json::Document;
use crate::content::{Content, media};
use crate::refusal::Refusal;

/// Whatever a server might take for a resource is not, and is read as one.
pub(super) fn is_own_content(request: &Request<'_>, content: &Content<'_>) -> Result<bool, Refusal> {
    use Interaction::{Create, Update};
    let writes = matches!(request.action, Action::Plain(Create | Update) | Action::Conditional(Update));
    let Some(media) = content.headers.media_type().filter(|_| writes && request.resource == "Binary") else {
        return Ok(false);
    };
    let media = media.to_ascii_lowercase();
    // Some servers read a form's fields as parameters, such as `_method`.
    let is_form = media.contains("form-");
    if is_form || media.contains([',', ' ']) || (media.contains("fhir") && !media.ends_with("ndjson")) {
        Ok(false)
    } else if media::is_json(&media) {
        let plain = content.decoded()?;
        Ok(Document::parse(&plain, content.nesting)?.root().get("resourceType").is_none())
    } else if media.ends_with("xml") {
        Ok(!may_be_fhir_xml(&String::from_utf8_lossy(&content.decoded()?)))
    } else {
        Ok(true)
    }
}

/// Also where the namespace could be hidden: in a wide encoding, behind a reference, or in a DTD.
fn may_be_fhir_xml(text: &str) -> bool {
    let has_reference = |declaration: &str| {
        let value = declaration.find(['"', '\'']).and_then(|quote| declaration.get(quote + 1..));
        value.and_then(|value| value.split(['"', '\'']).next()).is_some_and(|value| value.contains('&'))
    };
    ["http://hl7.org/fhir", "\0", "<!ATTLIST", "<!ENTITY"].iter().any(|sign| text.contains(sign))
        || text.split("xmlns").skip(1).any(has_reference)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::request::headers::Headers;

    #[test]
    fn only_what_no_server_would_take_for_a_resource_goes_unread() {
        for (line, content_type, body, expected) in [
            ("POST /Binary", "application/pdf", "%PDF-1.7", true),
            ("PUT /Binary/1", "text/plain; charset=utf-16", "{", true),
            ("POST /Binary", "application/json", r#"{"a": 1}"#, true),
            ("POST /Binary", "text/xml", r#"<ClinicalDocument xmlns="urn:hl7-org:v3"/>"#, true),
            ("POST /Binary", "application/json", r#"{"resourceT\u0079pe": "Patient"}"#, false),
            ("POST /Binary", "application/fhir+json", "{}", false),
            ("POST /Binary", "application/fhir+xml", "<Binary/>", false),
            ("POST /Binary", "text/xml", r#"<Patient xmlns="http://hl7.org/fhir"/>"#, false),
            ("POST /Binary", "text/xml", r#"<Patient xmlns = 'http://hl7.org/&#102;hir'/>"#, false),
            ("POST /Binary", "text/xml", "<\0P\0/\0>\0", false),
            ("POST /Binary", "text/xml", r#"<a xmlns="urn:a" b="&amp;"/>"#, true),
            ("POST /Binary", "application/x-www-form-urlencoded", "_method=DELETE", false),
            ("POST /Binary", "multipart/form-data; boundary=a", "--a", false),
            ("POST /Binary", "application/pdf, application/json", "{}", false),
            ("POST /Patient", "application/pdf", "%PDF-1.7", false),
            ("PATCH /Binary/1", "application/pdf", "%PDF-1.7", false),
        ] {
            let (method, path) = line.split_once(' ').unwrap();
            let headers = Headers { content_type: Some(content_type), ..Headers::default() };
            let content = Content { bytes: body.as_bytes(), headers: &headers, limit: 1000, nesting: 8 };
            let found = is_own_content(&Request::read(method, path).unwrap(), &content).unwrap();
            assert_eq!(found, expected, "{line} {content_type} {body}");
        }
    }
}
