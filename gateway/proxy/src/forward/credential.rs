//! Getting what an upstream takes in place of the caller's credential.

use nrd_clock::Clock;

use super::audit_token::AuditToken;
use crate::decide::Permitted;
use crate::refusal::{Reason, Refusal};
use crate::request::Request;
use crate::sessions::Sessions;
use crate::upstream::{Pass, Platform, Proof};

pub(super) enum Credential<'a> {
    /// The whole value of `Authorization`.
    Audit(String),
    UserToken(String),
    ApplicationToken(String),
    ApiKey(&'a str),
    Nothing,
}

pub(super) struct Source<'a> {
    pub(super) request: &'a Request<'a>,
    pub(super) call: &'a Permitted<'a>,
    pub(super) sessions: Option<&'a Sessions>,
    pub(super) public_url: &'a str,
    pub(super) clock: &'a Clock,
}

impl Credential<'_> {
    pub(super) fn platform_token(&self) -> Option<&str> {
        match self {
            Self::UserToken(token) | Self::ApplicationToken(token) => Some(token),
            _ => None,
        }
    }
}

impl<'a> Source<'a> {
    /// `rejected` is a token to which the platform has just answered 401.
    pub(super) async fn get(&self, rejected: Option<&str>) -> Result<Credential<'a>, Refusal> {
        let (upstream, who) = (&**self.call.upstream(), self.call.who());
        let token = || AuditToken { upstream, path: self.call.message().path(), who, now: self.clock.now() };
        match &upstream.proof {
            Proof::Rtec => Ok(Credential::Audit(token().rtec())),
            Proof::SpineCore => Ok(Credential::Audit(token().spine_core(self.public_url, self.scope()))),
            Proof::Platform(platform) => {
                let getting =
                    tokio::time::timeout(upstream.destination.timeout(), self.of(platform, rejected));
                let late = |_| {
                    Reason::IdentitySourceUnavailable.because("the NHS API platform gave no token in time")
                };
                // Boxed, so that other calls do not carry room for a token request.
                Box::pin(getting).await.map_err(late)?
            }
        }
    }

    async fn of(&self, platform: &'a Platform, rejected: Option<&str>) -> Result<Credential<'a>, Refusal> {
        let (application, who) = (&platform.application, self.call.who());
        match (platform.pass_for(who, self.call.message().path()), who.person()) {
            (Pass::UserToken, Some(person)) => {
                let id_token = self.request.headers.id_token.unwrap_or_default();
                let token = match self.sessions.zip(person.session) {
                    Some((sessions, session)) => {
                        sessions.platform_token(session, application, rejected).await
                    }
                    None => application.token_of(person.user, id_token, rejected).await,
                };
                token.map(Credential::UserToken)
            }
            (Pass::ApplicationToken, _) => {
                application.own_token(rejected).await.map(Credential::ApplicationToken)
            }
            (Pass::ApiKey, _) => Ok(Credential::ApiKey(&application.settings.client_id)),
            (Pass::UserToken | Pass::Nothing, _) => Ok(Credential::Nothing),
        }
    }

    fn scope(&self) -> &'a str {
        let own = self.call.matched().routes.first().and_then(|route| route.scope.as_deref());
        own.unwrap_or(if self.call.only_reads() { "patient/*.read" } else { "patient/*.write" })
    }
}
