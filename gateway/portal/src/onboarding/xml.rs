//! An onboarding request and its answer, bare or in a SOAP envelope, in any namespace.

use actix_web::HttpResponse;
use actix_web::http::StatusCode;
use actix_web::http::header::{CACHE_CONTROL, RETRY_AFTER};
use maud::{Markup, Render, html};
use nrd_registry::systems::{NOTICE, Standing};
use roxmltree::{Document, Node};

const SOAP_11: &str = "http://schemas.xmlsoap.org/soap/envelope/";
const SOAP_12: &str = "http://www.w3.org/2003/05/soap-envelope";
/// It also bounds how deep the parser can go.
const MOST_TAGS: usize = 200;

pub(super) struct Message {
    service: &'static str,
    /// The envelope's namespace. The answer is wrapped as the request was.
    soap: Option<&'static str>,
    /// Each element's parent, name and text.
    values: Vec<[String; 3]>,
}

impl Message {
    pub(super) fn new(service: &'static str) -> Self {
        Self { service, soap: None, values: Vec::new() }
    }

    pub(super) fn read(&mut self, bytes: &[u8]) -> Result<(), String> {
        let text = nrd_policy::text::decode(bytes);
        if text.matches('<').count() > MOST_TAGS {
            return Err(format!("The request has more than {MOST_TAGS} tags."));
        }
        let unreadable = |error: roxmltree::Error| {
            format!("The request is not well-formed XML, or has a DTD: see {}.", error.pos())
        };
        let document = Document::parse(text.trim_start()).map_err(unreadable)?;
        let root = document.root_element();
        let wanted = format!("{}Request", self.service);
        if root.tag_name().name() == "Envelope" {
            self.soap = Some(if root.tag_name().namespace() == Some(SOAP_12) { SOAP_12 } else { SOAP_11 });
        }
        let request = root
            .descendants()
            .find(|node| node.tag_name().name() == wanted)
            .ok_or(format!("The request has no {wanted} element."))?;
        for node in request.descendants().filter(Node::is_element) {
            let [parent, name] =
                [node.parent().unwrap_or(node), node].map(|node| node.tag_name().name().to_owned());
            let text: String =
                node.children().filter(Node::is_text).filter_map(|child| child.text()).collect();
            if ["Auth", "Body"].contains(&parent.as_str())
                && self.values.iter().any(|[above, known, _]| (above, known) == (&parent, &name))
            {
                return Err(format!("The request has {name} twice."));
            }
            self.values.push([parent, name, text.trim().to_owned()]);
        }
        Ok(())
    }

    /// Empty where it is not there.
    pub(super) fn get(&self, parent: &str, name: &str) -> &str {
        self.values
            .iter()
            .find(|[above, known, _]| above == parent && known == name)
            .map_or("", |[.., text]| text)
    }

    pub(super) fn reply(&self, standing: Standing, body: &Markup) -> HttpResponse {
        let inner = html! {
            Header {
                @match standing.password_expires_at {
                    Some(expiry) => {
                        PasswordStatus initial="false" expires=(expiry.to_string()) {}
                    }
                    None => {
                        PasswordStatus initial="true" {}
                    }
                }
                @if standing.has_notice {
                    Notifications notificationCode=(NOTICE) {}
                }
            }
            Body {
                (body)
                ReturnCode code="ok" {}
            }
        };
        self.wrap(StatusCode::OK, &format!("<{0}Response>{1}</{0}Response>", self.service, inner.0))
    }

    pub(super) fn refuse(&self, status: StatusCode, code: &str, why: &str) -> HttpResponse {
        let detail = html! { ReturnCode code=(code) desc=(why) {} }.0;
        let why = why.render().0;
        let is_ours = status.is_server_error();
        let fault = match self.soap {
            None => format!("<{0}Response><Body>{detail}</Body></{0}Response>", self.service),
            Some(SOAP_12) => format!(
                "<soap:Fault>\
                 <soap:Code><soap:Value>soap:{}</soap:Value></soap:Code>\
                 <soap:Reason><soap:Text xml:lang=\"en\">{why}</soap:Text></soap:Reason>\
                 <soap:Detail>{detail}</soap:Detail>\
                 </soap:Fault>",
                if is_ours { "Receiver" } else { "Sender" }
            ),
            Some(_) => format!(
                "<soap:Fault>\
                 <faultcode>soap:{}</faultcode>\
                 <faultstring>{why}</faultstring>\
                 <detail>{detail}</detail>\
                 </soap:Fault>",
                if is_ours { "Server" } else { "Client" }
            ),
        };
        self.wrap(status, &fault)
    }

    fn wrap(&self, status: StatusCode, inner: &str) -> HttpResponse {
        let enveloped = |namespace: &str| {
            format!(
                "<soap:Envelope xmlns:soap=\"{namespace}\"><soap:Body>{inner}</soap:Body></soap:Envelope>"
            )
        };
        let media_type = match self.soap {
            None => "application/xml",
            Some(SOAP_12) => "application/soap+xml",
            Some(_) => "text/xml",
        };
        let mut response = HttpResponse::build(status);
        if status == StatusCode::TOO_MANY_REQUESTS {
            response.insert_header((RETRY_AFTER, "60"));
        }
        response
            .content_type(format!("{media_type}; charset=utf-8"))
            .insert_header((CACHE_CONTROL, "no-store"));
        let document = self.soap.map_or_else(|| inner.to_owned(), enveloped);
        response.body(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{document}\n"))
    }
}
