//! One issuer, and what its tokens must show.

use std::sync::Arc;

use nrd_clock::{Clock, Time};
use nrd_outbound::{FetchError, Fetcher};
use reqwest::header::ACCEPT;

use super::claims::Claims;
use super::published::Published;
use crate::error::{invalid, require, unavailable, unreachable};
use crate::jose::{Jwt, Key};
use crate::validity::{Asserted, Moment};
use crate::{IdentityError, Issuer, Logout, OidcSettings, Scheme, User};

const USERINFO: &str = "the issuer's userinfo endpoint";
const LOGOUT_EVENT: &str = "http://schemas.openid.net/event/backchannel-logout";

pub(crate) struct Provider {
    pub(crate) settings: OidcSettings,
    pub(crate) published: Published,
    issuer: Arc<Issuer>,
    /// Apart from the one for keys, so that one's outage does not open the other's breaker.
    userinfo: Fetcher,
}

/// A token's own claims, not yet believed.
pub(crate) struct Token<'a> {
    pub(crate) jwt: Jwt<'a>,
    claims: Claims,
}

impl<'a> Token<'a> {
    pub(crate) fn read(text: &'a str, nesting: usize) -> Result<Self, IdentityError> {
        let jwt = Jwt::split(text, nesting)?;
        Ok(Self { claims: Claims::read(&jwt.payload)?, jwt })
    }

    /// Checks `at_hash`, where the ID token has one.
    pub(crate) fn check_issued_with(&self, access_token: &str) -> Result<(), IdentityError> {
        let matches = |hash: &String| self.jwt.is_half_hash_of(hash, access_token);
        require(
            self.claims.at_hash.as_ref().is_none_or(matches),
            "the access token is not the one issued with the ID token",
        )
    }
}

pub(crate) fn provider_of<'p>(
    providers: &'p [Provider],
    token: &Token<'_>,
) -> Result<&'p Provider, IdentityError> {
    let issuer = token.claims.iss.as_ref().ok_or_else(|| invalid("it names no issuer"))?;
    let provider = providers.iter().find(|provider| provider.settings.issuer == *issuer);
    provider.ok_or_else(|| invalid("its issuer is not one that the gateway trusts"))
}

impl Provider {
    pub(crate) fn new(settings: OidcSettings, clock: Clock) -> Result<Self, FetchError> {
        Ok(Self {
            issuer: Arc::new(Issuer {
                name: settings.issuer.clone(),
                organisations: settings.organisations.clone(),
            }),
            published: Published::new(settings.clone(), clock)?,
            userinfo: Fetcher::new(&settings.link)?,
            settings,
        })
    }

    /// The user of an ID token, with the roles that are in it.
    pub(crate) async fn verify(&self, token: Token<'_>, moment: Moment) -> Result<Asserted, IdentityError> {
        let key = self.verify_for_us(&token).await?;
        let claims = token.claims;
        require(claims.events.is_none(), "it is a logout token")?;
        require(claims.exp.is_some(), "it never expires")?;
        let until = claims.within(moment)?;
        let mut user = User {
            scheme: Scheme::Bearer,
            issuer: self.issuer.clone(),
            assured: claims.assurance_level().is_some_and(|level| level >= self.settings.min_assurance_level),
            training: false,
            selected: claims.selected_profile(),
            profiles: claims.profiles(),
            issued_at: claims.issued_at(),
            id: claims.sub.unwrap_or_default(),
            name: claims.name,
            session: claims.sid,
        };
        user.check()?;
        Ok(Asserted { user, flaw: None, until, signed_by: Some(Arc::downgrade(&key)) })
    }

    /// Gives the user of a verified ID token the roles that userinfo has for them now.
    pub(crate) async fn add_userinfo(
        &self,
        user: User,
        access_token: &str,
        moment: Moment,
        nesting: usize,
    ) -> Result<User, IdentityError> {
        let url =
            self.published.userinfo_url().ok_or_else(|| invalid("its issuer has no userinfo endpoint"))?;
        let request = |client: &reqwest::Client| {
            client
                .get(url.url().clone())
                .bearer_auth(access_token)
                .header(ACCEPT, "application/json, application/jwt")
        };
        let reply = self.userinfo.fetch(request).await.map_err(unreachable(USERINFO))?;
        match reply.status.as_u16() {
            200 => {}
            400 | 401 | 403 | 431 => {
                return Err(invalid("the issuer does not accept the access token; sign in again"));
            }
            _ => return Err(unavailable(USERINFO, format_args!("it answered {}", reply.status))),
        }
        let garbled =
            |why: IdentityError| unavailable(USERINFO, format_args!("its reply cannot be read: {why}"));
        let text = nrd_policy::text::decode(&reply.body);
        let info = if text.trim_start().starts_with('{') {
            Claims::read(text.as_bytes()).map_err(garbled)?
        } else {
            let Token { jwt, claims } = Token::read(text.trim(), nesting).map_err(garbled)?;
            self.published.verify(&jwt).await?;
            require(
                claims.iss.as_ref().is_none_or(|iss| *iss == self.settings.issuer),
                "the userinfo is from another issuer",
            )?;
            require(
                claims.aud.is_none() || claims.is_for(&self.settings.audiences),
                "the userinfo is for another audience",
            )?;
            claims.within(moment)?;
            claims
        };
        require(
            info.sub.as_ref() == Some(&user.id),
            "the access token and the ID token are not the same user's",
        )?;
        let selected = user.selected.or_else(|| info.selected_profile());
        let mut user = User {
            scheme: Scheme::Cis2,
            profiles: info.profiles(),
            selected,
            name: info.name.or(user.name),
            ..user
        };
        user.check().map(|()| user)
    }

    /// By OpenID Connect Back-Channel Logout 1.0, section 2.6.
    pub(crate) async fn verify_logout(
        &self,
        token: Token<'_>,
        moment: Moment,
    ) -> Result<Logout, IdentityError> {
        self.verify_for_us(&token).await?;
        let claims = token.claims;
        claims.within(moment)?;
        let event = claims.events.as_ref().and_then(|events| events.get(LOGOUT_EVENT));
        require(event.is_some_and(serde_json::Value::is_object), "it does not hold the logout event")?;
        require(claims.nonce.is_none(), "a logout token must not have a nonce")?;
        require(claims.sub.is_some() || claims.sid.is_some(), "it names neither a user nor a session")?;
        let at: Time = claims.issued_at().ok_or_else(|| invalid("it does not say when it was issued"))?;
        Ok(Logout {
            issuer: self.settings.issuer.clone(),
            user: claims.sub,
            session: claims.sid,
            at: at.seconds(),
        })
    }

    async fn verify_for_us(&self, token: &Token<'_>) -> Result<Arc<Key>, IdentityError> {
        require(token.claims.aud.is_some(), "it names no audience")?;
        require(token.claims.is_for(&self.settings.audiences), "it is meant for another audience")?;
        self.published.verify(&token.jwt).await
    }
}
