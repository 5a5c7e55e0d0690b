//! The gateway's onboarding endpoints, as a site calls them.

use std::io::Read;
use std::time::Duration;

use maud::{Markup, html};
use nrd_clock::{Clock, Time};
use nrd_outbound::tls::{self, KeyPair};
use nrd_outbound::{ClientSettings, EgressProxy, root_cause};
use nrd_portal::{CERTIFICATE_PATH, PASSWORD_PATH, STATUS_PATH};
use roxmltree::Document;
use sha2::{Digest, Sha256};

use super::store::{Bytes, Certificate, Site};
use crate::output::Failure;

pub struct Client {
    http: reqwest::blocking::Client,
    gateways: Vec<String>,
    login: [String; 2],
    /// Of the certificate in the store.
    fingerprint: Option<String>,
}

pub enum Trouble {
    NotAccepted,
    /// Trying again will not help.
    Refused(&'static str),
    /// The gateway may or may not have acted.
    Other(String),
    Own(Failure),
}

#[derive(Clone, Copy)]
pub struct Standing {
    /// `None` while it is the initial one.
    pub password_expires: Option<Time>,
    /// `None` where the gateway does not accept the site's certificate.
    pub certificate_expires: Option<Time>,
    pub has_notice: bool,
}

impl From<Failure> for Trouble {
    fn from(failure: Failure) -> Self {
        Self::Own(failure)
    }
}

impl Standing {
    /// Why a call would be refused.
    pub fn problem(self) -> Option<String> {
        let problem = match (self.password_expires, self.certificate_expires) {
            (_, None) => {
                "the certificate is missing, expired or revoked; get a TAN, and run `connect renew --tan`"
            }
            (None, _) => "the password is still the initial one; run `connect renew`",
            (Some(expiry), _) if expiry <= Clock::system().now() => {
                "the password has expired; run `connect renew`"
            }
            _ => return None,
        };
        Some(problem.to_owned())
    }
}

impl Client {
    /// `shown` is a certificate to connect with.
    pub fn new(site: &Site, shown: Option<KeyPair>, proxy: Option<&EgressProxy>) -> Result<Self, Failure> {
        let tls = tls::client(site.authorities.iter().map(|der| der.0.clone().into()).collect(), shown)?;
        let settings = ClientSettings {
            proxy,
            connect_timeout: Duration::from_secs(5),
            ..ClientSettings::new(&tls, Duration::from_secs(30))
        };
        let fingerprint =
            site.key_pair()?.and_then(|own| own.chain.first().map(|der| hex::encode(Sha256::digest(der))));
        Ok(Self {
            http: settings.blocking_client()?,
            gateways: site.gateways.clone(),
            login: [site.client_id.clone(), site.user_id.clone()],
            fingerprint,
        })
    }

    /// From the first gateway that answers, which is then the one that the other requests go to.
    pub fn standing(&self, password: &str) -> Result<(&str, Standing), Trouble> {
        let mut last = Trouble::Other("the store names no gateway".to_owned());
        for url in &self.gateways {
            match self.standing_at(url, password) {
                Err(trouble @ Trouble::Other(_)) => last = trouble,
                answered => return answered.map(|standing| (url.as_str(), standing)),
            }
        }
        Err(last)
    }

    pub fn standing_at(&self, url: &str, password: &str) -> Result<Standing, Trouble> {
        self.post(&format!("{url}{STATUS_PATH}"), password, &html! {}, |reply| {
            let expiry = |node: roxmltree::Node<'_, '_>| node.attribute("expires")?.parse().ok();
            let own = reply.descendants().find(|node| {
                node.has_tag_name("Certificate") && node.attribute("sha256") == self.fingerprint.as_deref()
            });
            Some(Standing {
                password_expires: expiry(
                    reply.descendants().find(|node| node.has_tag_name("PasswordStatus"))?,
                ),
                certificate_expires: own.and_then(expiry),
                has_notice: reply.descendants().any(|node| node.has_tag_name("Notifications")),
            })
        })
    }

    pub fn certificate(&self, url: &str, password: &str, tan: Option<&str>) -> Result<Certificate, Trouble> {
        self.post(
            &format!("{url}{CERTIFICATE_PATH}"),
            password,
            &html! { @if let Some(tan) = tan { Tan { (tan) } } },
            |reply| {
                let node = reply.descendants().find(|node| node.has_tag_name("Cert"))?;
                let pkcs12 = Bytes::try_from(node.text()?.to_owned()).ok()?;
                Some(Certificate {
                    name: node.attribute("name")?.to_owned(),
                    passphrase: node.attribute("passphrase")?.to_owned(),
                    pkcs12,
                })
            },
        )
    }

    pub fn change_password(&self, url: &str, old: &str, new: &str) -> Result<(), Trouble> {
        let body = html! { NewPassword { (new) } AcceptTerms { "true" } };
        self.post(&format!("{url}{PASSWORD_PATH}"), old, &body, |reply| {
            reply.descendants().any(|node| node.attribute("code") == Some("ok")).then_some(())
        })
    }

    fn post<T>(
        &self,
        url: &str,
        password: &str,
        body: &Markup,
        read: impl FnOnce(&Document<'_>) -> Option<T>,
    ) -> Result<T, Trouble> {
        let ([client_id, user_id], service) =
            (&self.login, url.rsplit('/').next().unwrap_or_default().replace("status", "Status"));
        let inner = html! {
            Header {
                Auth {
                    ClientLoginId { (client_id) }
                    UserId { (user_id) }
                    Password { (password) }
                }
            }
            Body { (body) }
        };
        let request = self
            .http
            .post(url)
            .header("Content-Type", "application/xml")
            .body(format!("<{service}Request>{}</{service}Request>", inner.0));
        let lost = |error: &(dyn std::error::Error + 'static)| {
            let why = root_cause(error);
            let advice = if why.contains("trusted") {
                "; name its authority's certificate with --ca-file"
            } else {
                ""
            };
            Trouble::Other(format!("{url} did not answer ({why}{advice})"))
        };
        let (response, mut text) = (request.send().map_err(|error| lost(&error))?, String::new());
        let status = response.status();
        response.take(1 << 20).read_to_string(&mut text).map_err(|error| lost(&error))?;
        let reply = Document::parse(&text).ok();
        let code =
            reply.as_ref().and_then(|reply| reply.descendants().find(|node| node.has_tag_name("ReturnCode")));
        if code.and_then(|code| code.attribute("code")) == Some("not-accepted") {
            return Err(Trouble::NotAccepted);
        }
        let why =
            code.and_then(|code| code.attribute("desc")).unwrap_or("it is not an answer of this service");
        reply
            .as_ref()
            .filter(|_| status.is_success())
            .and_then(read)
            .ok_or_else(|| Trouble::Other(format!("{url} answered {status}: {why}")))
    }
}
