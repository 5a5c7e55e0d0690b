//! The endpoints on `server.listen` by which a system gets its token, certificate and password.

mod token;
mod xml;

use std::sync::Arc;

use actix_web::http::StatusCode;
use actix_web::web::{self, Payload, ServiceConfig};
use actix_web::{HttpRequest, HttpResponse};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::{Markup, html};
use nrd_proxy::{Gateway, Peer};
use nrd_registry::Error;
use nrd_registry::systems::{SiteAuth, Standing};

use self::xml::Message;
use crate::sent::read_body;
use crate::throttle::Throttle;

pub const CERTIFICATE_PATH: &str = "/onboarding/G615";
pub const PASSWORD_PATH: &str = "/onboarding/G445";
pub const STATUS_PATH: &str = "/onboarding/status";
const BODY_BYTES: usize = 16 << 10;

pub struct Onboarding {
    gateway: Arc<Gateway>,
    /// Of failures, by address. A client ID that exists has its own count instead, so that callers behind one
    /// address cannot shut each other out.
    failures: Throttle<String>,
    /// Of wrong secrets, by address and client ID.
    guesses: Throttle<(String, String)>,
}

#[derive(Clone, Copy)]
enum Service {
    Certificate,
    Password,
    Status,
}

impl Onboarding {
    pub fn new(gateway: Arc<Gateway>) -> Arc<Self> {
        Arc::new(Self { gateway, failures: Throttle::new(2, 60), guesses: Throttle::new(1, 8) })
    }

    pub fn routes(self: &Arc<Self>, config: &mut ServiceConfig) {
        let own = self.clone();
        config.route(
            "/oauth2/token",
            web::post()
                .to(move |request: HttpRequest, body: Payload| token::grant(own.clone(), request, body)),
        );
        for (path, service) in [
            (CERTIFICATE_PATH, Service::Certificate),
            (PASSWORD_PATH, Service::Password),
            (STATUS_PATH, Service::Status),
        ] {
            let own = self.clone();
            config.route(
                path,
                web::post()
                    .to(move |request: HttpRequest, body: Payload| own.clone().serve(service, request, body)),
            );
        }
    }

    async fn serve(self: Arc<Self>, service: Service, request: HttpRequest, body: Payload) -> HttpResponse {
        let name = match service {
            Service::Certificate => "G615",
            Service::Password => "G445",
            Service::Status => "Status",
        };
        let mut message = Message::new(name);
        let read = read_body(&request, body, BODY_BYTES)
            .await
            .map_err(|status| (status, "The request is larger than 16 KB, or did not arrive.".to_owned()));
        if let Err((status, why)) =
            read.and_then(|bytes| message.read(&bytes).map_err(|why| (StatusCode::BAD_REQUEST, why)))
        {
            return message.refuse(status, "malformed-request", &why);
        }
        let peer = Peer::of(&request);
        let peer = peer.as_deref();
        let allowance = self.failures.of(self.counted_as(peer, message.get("Auth", "ClientLoginId")));
        let done = if allowance.spend(self.gateway.clock.now()) {
            self.carry_out(service, &message, peer).await
        } else {
            Err(Error::Throttled)
        };
        if !matches!(done, Err(Error::Throttled)) {
            self.gateway.catch_up().await;
        }
        match done {
            Ok((standing, body)) => {
                allowance.refund();
                message.reply(standing, &body)
            }
            Err(error @ Error::Fields(_)) => {
                message.refuse(StatusCode::BAD_REQUEST, "rule-not-kept", &error.to_string())
            }
            Err(error @ Error::Throttled) => {
                message.refuse(StatusCode::TOO_MANY_REQUESTS, "rate-limited", &error.to_string())
            }
            Err(Error::Storage(error)) => {
                tracing::error!(error, "an onboarding request failed");
                message.refuse(StatusCode::SERVICE_UNAVAILABLE, "registry-unavailable", "Try again shortly.")
            }
            Err(_) => message.refuse(StatusCode::FORBIDDEN, "not-accepted", &Error::NotAccepted.to_string()),
        }
    }

    fn counted_as(&self, peer: Option<&Peer>, client_id: &str) -> String {
        format!(
            "{} {}",
            address_of(peer),
            if self.gateway.directory.knows(client_id) { client_id } else { "" }
        )
    }

    async fn carry_out(
        &self,
        service: Service,
        message: &Message,
        peer: Option<&Peer>,
    ) -> Result<(Standing, Markup), Error> {
        let registry = &self.gateway.registry;
        let [client_id, user_id, password] =
            ["ClientLoginId", "UserId", "Password"].map(|name| message.get("Auth", name));
        let auth = SiteAuth { client_id, user_id, password, address: address_of(peer) };
        match service {
            Service::Certificate => {
                let connected_with = peer.and_then(|peer| peer.certificate).map(hex::encode);
                let (file, standing) = registry
                    .download_certificate(auth, message.get("Body", "Tan"), connected_with.as_deref())
                    .await?;
                let body = html! {
                    Cert name=(file.name) passphrase=(file.passphrase) expires=(file.expires_at.to_string()) {
                        (STANDARD.encode(&file.pkcs12))
                    }
                };
                Ok((standing, body))
            }
            Service::Password => {
                let accepts_terms = matches!(
                    message.get("Body", "AcceptTerms").to_ascii_lowercase().as_str(),
                    "" | "true" | "1" | "yes"
                );
                Ok((
                    registry
                        .change_site_password(auth, message.get("Body", "NewPassword"), accepts_terms)
                        .await?,
                    html! {},
                ))
            }
            Service::Status => {
                let (standing, good) = registry.site_standing(auth).await?;
                let body = html! {
                    @for (fingerprint, expiry) in good {
                        Certificate sha256=(fingerprint) expires=(expiry.to_string()) {}
                    }
                };
                Ok((standing, body))
            }
        }
    }
}

fn address_of(peer: Option<&Peer>) -> &str {
    peer.map_or("", |peer| &peer.address_text)
}
