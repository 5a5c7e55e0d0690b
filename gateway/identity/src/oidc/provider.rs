//! One issuer, and what its tokens must show.

use std::sync::Arc;

use nrd_clock::Clock;
use nrd_outbound::{FetchError, Fetcher};
use reqwest::header::ACCEPT;
use serde_json::Value;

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
    pub(crate) issuer: Arc<Issuer>,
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
        let Some(hash) = self.claims.access_token_hash()? else { return Ok(()) };
        let matches = self.jwt.is_half_hash_of(&hash, access_token);
        require(matches, "the access token is not the one issued with the ID token (`at_hash`)")
    }
}

pub(crate) fn provider_of<'p>(
    providers: &'p [Provider],
    token: &Token<'_>,
) -> Result<&'p Provider, IdentityError> {
    let issuer = token.claims.issuer()?.ok_or_else(|| invalid("it names no issuer (`iss`)"))?;
    let provider = providers.iter().find(|provider| provider.settings.issuer == issuer);
    provider.ok_or_else(|| invalid("its issuer is not one that the gateway trusts (`iss`)"))
}

impl Provider {
    pub(crate) fn new(settings: OidcSettings, clock: Clock) -> Result<Self, FetchError> {
        Ok(Self {
            issuer: Arc::new(Issuer {
                name: settings.issuer.clone(),
                organisations: settings.organisations.clone(),
            }),
            published: Published::new(settings.clone(), clock)?,
            userinfo: Fetcher::through(settings.proxy(), &settings.link)?,
            settings,
        })
    }

    /// The user of an ID token, with the roles that are in it.
    pub(crate) async fn verify(&self, token: Token<'_>, moment: Moment) -> Result<Asserted, IdentityError> {
        let key = self.verify_for_us(&token).await?;
        let claims = token.claims;
        require(claims.events.is_null(), "it is a logout token (`events`)")?;
        let window = claims.window()?;
        require(window.end.is_some(), "it never expires (`exp`)")?;
        let until = moment.within(window)?;
        let id = claims.user()?.filter(|id| !id.is_empty());
        let level = claims.assurance_level()?;
        // Only a flaw, since roles from userinfo may yet take their place.
        let profiles = claims.profiles();
        let flaw = profiles.as_ref().err().cloned();
        let mut user = User {
            scheme: Scheme::Bearer,
            issuer: self.issuer.clone(),
            id: id.ok_or_else(|| invalid("it names no user (`sub`)"))?,
            name: claims.name()?,
            assured: level.is_some_and(|level| level >= self.settings.min_assurance_level),
            training: false,
            selected: claims.selected_profile()?,
            profiles: profiles.unwrap_or_default(),
            session: claims.session()?,
            issued_at: claims.issued_at()?,
            signed_in_at: claims.signed_in_at(),
        };
        user.check()?;
        Ok(Asserted { user, flaw, until, signed_by: Some(Arc::downgrade(&key)) })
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
        let info = self.read_userinfo(&reply.body, moment, nesting).await?;
        let is_same_user = info.user().map_err(garbled)?.as_ref() == Some(&user.id);
        require(is_same_user, "the access token and the ID token are not the same user's (`sub`)")?;
        let selected = match user.selected {
            Some(selected) => Some(selected),
            None => info.selected_profile().map_err(garbled)?,
        };
        let profiles = info.profiles().map_err(garbled)?;
        let name = info.name().map_err(garbled)?.or(user.name);
        let mut user = User { scheme: Scheme::Cis2, profiles, selected, name, ..user };
        user.check().map(|()| user)
    }

    async fn read_userinfo(
        &self,
        reply: &[u8],
        moment: Moment,
        nesting: usize,
    ) -> Result<Claims, IdentityError> {
        let text = nrd_policy::text::decode(reply);
        let text = text.trim();
        let is_compact = text.contains('.') && text.starts_with(|first: char| first.is_ascii_alphanumeric());
        if !is_compact {
            return Claims::read(text.as_bytes()).map_err(garbled);
        }
        let Token { jwt, claims } = Token::read(text, nesting).map_err(garbled)?;
        self.published.verify(&jwt).await?;
        let is_ours = claims.issuer().map_err(garbled)?.is_none_or(|issuer| issuer == self.settings.issuer);
        require(is_ours, "the userinfo is from another issuer (`iss`)")?;
        let is_for_us = claims.aud.is_null() || claims.is_for(&self.settings.audiences).map_err(garbled)?;
        require(is_for_us, "the userinfo is for another audience (`aud`)")?;
        moment.within(claims.window().map_err(garbled)?)?;
        Ok(claims)
    }

    /// By OpenID Connect Back-Channel Logout 1.0, section 2.6.
    pub(crate) async fn verify_logout(
        &self,
        token: Token<'_>,
        moment: Moment,
    ) -> Result<Logout, IdentityError> {
        self.verify_for_us(&token).await?;
        let claims = token.claims;
        moment.within(claims.window()?)?;
        let event = claims.events.get(LOGOUT_EVENT);
        require(event.is_some_and(Value::is_object), "it does not hold the logout event (`events`)")?;
        require(claims.nonce.is_null(), "a logout token must not have a `nonce`")?;
        let (user, session) = (claims.user()?, claims.session()?);
        require(
            user.is_some() || session.is_some(),
            "it names neither a user (`sub`) nor a session (`sid`)",
        )?;
        let at = claims.issued_at()?.ok_or_else(|| invalid("it does not say when it was issued (`iat`)"))?;
        Ok(Logout { issuer: self.settings.issuer.clone(), user, session, at: at.seconds() })
    }

    async fn verify_for_us(&self, token: &Token<'_>) -> Result<Arc<Key>, IdentityError> {
        require(!token.claims.aud.is_null(), "it names no audience (`aud`)")?;
        require(token.claims.is_for(&self.settings.audiences)?, "it is meant for another audience (`aud`)")?;
        self.published.verify(&token.jwt).await
    }
}

/// What cannot be made out in a userinfo reply is the issuer's fault, and signing in again would not mend it.
fn garbled(why: IdentityError) -> IdentityError {
    unavailable(USERINFO, format_args!("its reply cannot be read: {why}"))
}
