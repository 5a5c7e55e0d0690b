//! What an upstream gets in place of the caller's credential.

use std::sync::Arc;

use nrd_clock::Clock;
use nrd_outbound::FetchError;

use crate::identify::Authenticated;
use crate::observe::metrics::Metrics;
use crate::platform::{Application, FutileRenewals};
use crate::service::Service;
use crate::settings::{Dialect, ExchangeSettings, PlatformSettings};

pub(crate) enum Proof {
    /// An audit token, in one dialect or the other.
    Rtec,
    SpineCore,
    Platform(Platform),
}

pub(crate) struct Platform {
    pub(crate) application: Arc<Application>,
    /// `None` for an upstream with a `token_exchange` of its own.
    pub(crate) service: Option<Service>,
    pub(super) unattended: bool,
    pub(crate) futile: FutileRenewals,
}

/// What one call to the platform goes with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pass {
    UserToken,
    ApplicationToken,
    ApiKey,
    Nothing,
}

impl Proof {
    /// `applications` are those made so far, to which any new one is added.
    pub(super) fn new(
        dialect: Dialect,
        applications: &mut Vec<Arc<Application>>,
        clock: &Clock,
        metrics: &Metrics,
    ) -> Result<Self, FetchError> {
        let mut shared = |settings: Arc<ExchangeSettings>| -> Result<_, FetchError> {
            if let Some(known) = applications.iter().find(|known| Arc::ptr_eq(&known.settings, &settings)) {
                return Ok(known.clone());
            }
            let new = Arc::new(Application::new(settings, clock.clone(), metrics.tokens.clone())?);
            applications.push(new.clone());
            Ok(new)
        };
        Ok(match dialect {
            Dialect::Rtec => Self::Rtec,
            Dialect::SpineCore => Self::SpineCore,
            Dialect::Exchange(settings) => Self::Platform(Platform {
                application: shared(settings.into())?,
                service: None,
                unattended: false,
                futile: FutileRenewals::default(),
            }),
            Dialect::Platform(PlatformSettings { application, service, unattended }) => {
                Self::Platform(Platform {
                    application: shared(application)?,
                    service: Some(service),
                    unattended,
                    futile: FutileRenewals::default(),
                })
            }
        })
    }
}

impl Platform {
    /// It follows from the configured service, so that no policy can lend the application's token to another call.
    pub(crate) fn pass_for(&self, who: &Authenticated<'_>, path: &str) -> Pass {
        match self.service {
            // An open route is lent nothing.
            _ if who.organisation().is_none() => Pass::Nothing,
            Some(service) if service.takes_key_for(path) => Pass::ApiKey,
            Some(Service::StatusUpdate) => Pass::ApplicationToken,
            _ if who.person().is_some() => Pass::UserToken,
            _ => Pass::ApplicationToken,
        }
    }
}
