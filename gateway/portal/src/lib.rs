//! Web pages for people, and the endpoints by which systems are onboarded.
//!
//! [`PAGES`] says who may open each page. Whose data they then see is the registry's to decide.

mod access;
mod calls;
mod credentials_file;
mod drafting;
mod gs1;
mod handover;
mod mail;
mod notices;
mod onboarding;
mod pages;
mod reply;
mod sent;
mod serving;
mod standing;
mod throttle;
mod ticket;
mod ui;
mod visit;

use std::sync::Arc;

use actix_web::HttpRequest;
use actix_web::web::{self, Payload, ServiceConfig};
use nrd_audit::Layout;
use nrd_clock::Zone;
use nrd_proxy::Gateway;
use nrd_registry::{Error, Mail};

pub use handover::Handover;
pub use mail::Mailer;
pub use onboarding::{CERTIFICATE_PATH, Onboarding, PASSWORD_PATH, STATUS_PATH};
pub use pages::{PAGES, Page};

pub struct Settings {
    /// Without a final `/`.
    pub public_url: String,
    pub is_policy_in_registry: bool,
    /// The folder, where it is not.
    pub policy_source: String,
    /// The routes by which a pack is verified, and decommissioned.
    pub pack_routes: [String; 2],
    pub layout: Layout,
}

pub struct Portal {
    settings: Settings,
    zone: Zone,
    gateway: Arc<Gateway>,
    mailer: Mailer,
    /// Of what can be sent without signing in.
    throttle: throttle::Throttle<String>,
    readings: calls::Readings,
}

impl Portal {
    /// In UK time.
    pub fn new(settings: Settings, gateway: Arc<Gateway>, mailer: Mailer) -> Arc<Self> {
        Self::in_zone(Zone::uk(), settings, gateway, mailer)
    }

    pub fn in_zone(zone: Zone, settings: Settings, gateway: Arc<Gateway>, mailer: Mailer) -> Arc<Self> {
        Arc::new(Self {
            settings,
            zone,
            gateway,
            mailer,
            throttle: throttle::Throttle::new(5, 40),
            readings: calls::Readings::default(),
        })
    }

    pub fn routes(self: &Arc<Self>, config: &mut ServiceConfig) {
        let portal = self.clone();
        config.default_service(web::to(move |request: HttpRequest, body: Payload| {
            serving::serve(portal.clone(), request, body)
        }));
    }

    pub async fn send(&self, mail: &Mail) -> Result<(), Error> {
        self.mailer.send(mail).await.map_err(|error| {
            tracing::error!(error, "cannot send mail");
            Error::Refused(
                "The email could not be sent. Try again, and tell the gateway's operator if it goes \
                 on failing."
                    .to_owned(),
            )
        })
    }

    fn is_https(&self) -> bool {
        self.settings.public_url.starts_with("https:")
    }
}
