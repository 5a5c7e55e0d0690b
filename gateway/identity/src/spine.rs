//! Smartcard tickets, resolved at the Spine Security Broker.
//!
//! Its reply is unsigned SAML 1.1, trustworthy only because the gateway fetched it. Nothing that a
//! caller sends is ever given to [`read_reply`].

use std::sync::Arc;

use nrd_outbound::{FetchError, Fetcher};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use reqwest::StatusCode;

use crate::attributes::{Reading, Subject};
use crate::error::{invalid, require, unavailable, unreachable};
use crate::validity::Moment;
use crate::{AttributeNames, Attributes, IdentityError, Issuer, Scheme, SpineSettings, xml};

const SERVICE: &str = "the Spine Security Broker";
const PROTOCOL: &str = "urn:oasis:names:tc:SAML:1.0:protocol";
const ASSERTION: &str = "urn:oasis:names:tc:SAML:1.0:assertion";
const REJECTED: &str = "Spine does not recognise the ticket; put the smartcard in again";

/// Real tickets are about a hundred characters.
const LONGEST_TICKET: usize = 4096;

pub(crate) struct Broker {
    url: String,
    fetcher: Fetcher,
    pub(crate) issuer: Arc<Issuer>,
}

impl Broker {
    pub(crate) fn new(settings: SpineSettings) -> Result<Self, FetchError> {
        let separator = if settings.url.url().query().is_some() { '&' } else { '?' };
        Ok(Self {
            url: format!("{}{separator}token=", settings.url),
            fetcher: Fetcher::through(settings.url.proxy(), &settings.link)?,
            // The Issuer in replies varies, and proves nothing.
            issuer: Arc::new(Issuer {
                name: settings.url.to_string(),
                organisations: settings.organisations,
            }),
        })
    }

    pub(crate) fn check_shape(ticket: &str) -> Result<(), IdentityError> {
        require(
            ticket.len() <= LONGEST_TICKET && !ticket.starts_with('<'),
            "that is not a Spine ticket; send the ticket, not an assertion",
        )
    }

    pub(crate) async fn fetch(&self, ticket: &str) -> Result<Vec<u8>, IdentityError> {
        let url = format!("{}{}", self.url, utf8_percent_encode(ticket, NON_ALPHANUMERIC));
        let reply = self.fetcher.fetch(|client| client.get(url)).await.map_err(unreachable(SERVICE))?;
        check_status(reply.status).map(|()| reply.body)
    }
}

fn check_status(status: StatusCode) -> Result<(), IdentityError> {
    // These say nothing of the ticket: 407 comes from an egress proxy, 408 and 429 from a busy broker.
    let is_outage = matches!(status.as_u16(), 407 | 408 | 429);
    match status {
        status if status.is_success() => Ok(()),
        status if status.is_client_error() && !is_outage => Err(invalid(REJECTED)),
        status => Err(unavailable(SERVICE, format_args!("it answered {status}"))),
    }
}

/// A reply that cannot be made out is the broker's fault, and so an outage.
pub(crate) fn read_reply(
    reply: &[u8],
    issuer: &Arc<Issuer>,
    moment: Moment,
    nesting: usize,
) -> Result<Reading, IdentityError> {
    let garbled =
        |why: IdentityError| unavailable(SERVICE, format_args!("its reply is no role assertion: {why}"));
    let text = xml::decode(reply);
    let document = xml::parse(&text, nesting).map_err(garbled)?;
    let response = document.root_element();
    let status = xml::child(response, PROTOCOL, "Status")
        .and_then(|status| xml::child(status, PROTOCOL, "StatusCode"));
    let status = status
        .and_then(|code| code.attribute("Value"))
        .filter(|_| response.has_tag_name((PROTOCOL, "Response")));
    let status = status.ok_or_else(|| garbled(invalid("it is not a SAML 1.1 Response with a status")))?;
    require(status.trim().rsplit(':').next() == Some("Success"), REJECTED)?;

    let &[assertion] = xml::children(response, ASSERTION, "Assertion").collect::<Vec<_>>().as_slice() else {
        return Err(garbled(invalid("it does not hold exactly one Assertion")));
    };
    // The assertion nested in the subject confirmation has conditions of its own, which must hold too.
    let conditions = assertion.descendants().filter(|node| node.has_tag_name((ASSERTION, "Conditions")));
    let window = xml::window(conditions).map_err(garbled)?;
    let until = moment.within(window)?;

    let attributes = Attributes::of(assertion, ASSERTION, "AttributeName");
    let name_id =
        assertion.descendants().find(|node| node.has_tag_name((ASSERTION, "NameIdentifier"))).map(xml::text);
    let subject = Subject { scheme: Scheme::Spine, issuer, name_id, assured: true, until };
    Ok(attributes.read(&AttributeNames::default(), subject))
}

#[cfg(test)]
mod tests;
