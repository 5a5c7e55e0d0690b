//! Web pages for people, and the endpoints by which systems are onboarded.
//!
//! [`PAGES`] says who may open each page. Whose data they then see is the registry's to decide.

mod gs1;
mod handover;
mod mail;
mod onboarding;
mod pages;
mod sent;
mod serving;
mod throttle;
mod ui;
mod visit;

use std::sync::Arc;

use actix_web::HttpRequest;
use actix_web::web::{self, Payload, ServiceConfig};
use nrd_audit::{Layout, Trails};
use nrd_proxy::Gateway;
use nrd_registry::{Error, Mail};
use tokio::sync::{Semaphore, oneshot};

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
    gateway: Arc<Gateway>,
    mailer: Mailer,
    /// Of what can be sent without signing in.
    throttle: throttle::Throttle<String>,
    readers: Arc<Semaphore>,
}

impl Portal {
    pub fn new(settings: Settings, gateway: Arc<Gateway>, mailer: Mailer) -> Arc<Self> {
        Arc::new(Self {
            settings,
            gateway,
            mailer,
            throttle: throttle::Throttle::new(5, 40),
            readers: Arc::new(Semaphore::new(2)),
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

    /// Reading the trails can take minutes, so it is done two at a time, with the time that calls leave.
    async fn read_trails<T: Send + 'static>(
        &self,
        read: impl FnOnce(&Trails) -> Result<T, nrd_audit::Error> + Send + 'static,
    ) -> Result<T, Error> {
        let turn = self.readers.clone().acquire_owned().await.map_err(Error::storage)?;
        let trails = self.gateway.registry.trails(self.settings.layout.clone()).await?;
        let (reply, answer) = oneshot::channel();
        std::thread::Builder::new().spawn(move || {
            nrd_audit::yield_to_calls();
            drop((reply.send(read(&trails)), turn));
        })?;
        let outcome = answer.await.map_err(Error::storage)?;
        Ok(outcome?)
    }
}
