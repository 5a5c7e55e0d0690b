//! Who is calling, in which role profile, and for which pharmacy. Only the user is ever cached: the
//! rest is worked out for every call.

use std::net::IpAddr;
use std::sync::Arc;

use nrd_identity::{Credential, Lookup, RoleProfile, User};
use nrd_policy::OdsCode;
use nrd_registry::System;

use crate::Gateway;
use crate::refusal::{Reason, Refusal, bad_header};
use crate::request::headers::Headers;

/// A caller who has passed every check that does not depend on the policy.
#[derive(Clone, Copy)]
pub(crate) struct Authenticated<'a> {
    system: &'a System,
    person: Option<(&'a User, &'a RoleProfile)>,
    organisation: Option<OdsCode>,
}

/// What is known of a caller, also of one who is refused.
pub(crate) struct Caller<'a> {
    pub(crate) system: Result<&'a System, &'a Refusal>,
    pub(crate) user: Option<&'a User>,
    pub(crate) profile: Option<&'a RoleProfile>,
    /// Where the user is working, whether or not that is allowed.
    pub(crate) organisation: Option<OdsCode>,
    fault: Option<Refusal>,
}

pub(crate) async fn identify(
    gateway: &Gateway,
    headers: &Headers<'_>,
    address: IpAddr,
) -> Result<Arc<User>, Refusal> {
    let missing = || {
        Reason::NoCredential.because("the call has no Authorization header; sign in with a smartcard or CIS2")
    };
    let authorization = headers.authorization.ok_or_else(missing)?;
    let limit = gateway.limits.credential_bytes;
    if authorization.len() > limit || headers.id_token.is_some_and(|token| token.len() > limit) {
        return Err(
            Reason::TooLarge.because(format!("the credential is larger than the limit of {limit} bytes"))
        );
    }
    let credential = Credential::from_headers(authorization, headers.id_token)?;
    let (user, lookup) = gateway.identities.identify(credential, address).await;
    if lookup == Lookup::Hit { &gateway.metrics.cache_hits } else { &gateway.metrics.cache_misses }.inc();
    Ok(user?)
}

impl<'a> Caller<'a> {
    pub(crate) fn new(
        system: &'a Result<Arc<System>, Refusal>,
        user: &'a Result<Arc<User>, Refusal>,
        headers: &Headers<'_>,
        allow_training: bool,
    ) -> Self {
        let mut caller = Self {
            system: system.as_deref(),
            user: user.as_deref().ok(),
            profile: None,
            organisation: None,
            fault: None,
        };
        caller.fault = match user {
            Ok(user) => {
                // Found first, so that a refusal for how they signed in still says who they were acting as.
                let placed = caller.place(user, headers);
                check_sign_in(user, allow_training).and(placed).err()
            }
            Err(refusal) => Some(refusal.clone()),
        };
        caller
    }

    pub(crate) fn as_user(&self) -> Result<Authenticated<'a>, Refusal> {
        let authenticated = Authenticated {
            system: self.proven_system()?,
            person: self.user.zip(self.profile),
            organisation: self.organisation,
        };
        self.fault.clone().map_or(Ok(authenticated), Err)
    }

    /// For a route that is for systems alone. `in_body` is the pharmacy that the body names.
    pub(crate) fn as_system(
        &mut self,
        headers: &Headers<'_>,
        in_body: Option<OdsCode>,
    ) -> Result<Authenticated<'a>, Refusal> {
        let system = self.proven_system()?;
        self.organisation = named_organisation(headers)?.or(system.only_organisation()).or(in_body);
        let required =
            || Reason::OrganisationRequired.because("name the pharmacy in NHSD-End-User-Organisation-ODS");
        self.check_served(self.organisation.ok_or_else(required)?)?;
        Ok(Authenticated { system, person: None, organisation: self.organisation })
    }

    /// For an open route.
    pub(crate) fn as_anyone(&self) -> Result<Authenticated<'a>, Refusal> {
        Ok(Authenticated { system: self.proven_system()?, person: None, organisation: None })
    }

    pub(crate) fn proven_system(&self) -> Result<&'a System, Refusal> {
        self.system.map_err(Refusal::clone)
    }

    /// It showed no credential that holds, of a user or of a system.
    pub(crate) fn is_anonymous(&self) -> bool {
        self.user.is_none() && !self.system.is_ok_and(|system| system.is_registered)
    }

    fn place(&mut self, user: &'a User, headers: &Headers<'_>) -> Result<(), Refusal> {
        let profile = user.profile(headers.session_urid)?;
        self.profile = Some(profile);
        self.organisation = profile.organisation.filter(|own| *own != OdsCode::LOCUM);
        let mismatch = |sentence: String| Reason::OrganisationMismatch.because(sentence);
        let own = profile
            .organisation
            .ok_or_else(|| mismatch("the selected role profile names no organisation".to_owned()))?;
        let registered_at =
            self.proven_system().map(|system| system.only_organisation().filter(|_| system.is_registered))?;
        let working_at = match (
            own,
            named_organisation(headers)?.or(registered_at.filter(|_| own == OdsCode::LOCUM)),
        ) {
            (OdsCode::LOCUM, Some(named)) if named != OdsCode::LOCUM => named,
            (OdsCode::LOCUM, _) => {
                let sentence = "a locum must name the pharmacy where they are working, in NHSD-End-User-Organisation-ODS";
                return Err(Reason::OrganisationRequired.because(sentence));
            }
            (own, Some(named)) if named != own => {
                return Err(mismatch(format!(
                    "the selected role profile is at {own}, not {named}; select your profile for this pharmacy"
                )));
            }
            (own, _) => own,
        };
        self.organisation = Some(working_at);
        if !user.issuer.vouches_for(working_at) {
            return Err(mismatch(format!(
                "the service that you signed in with is not trusted for {working_at}"
            )));
        }
        self.check_served(working_at)
    }

    fn check_served(&self, organisation: OdsCode) -> Result<(), Refusal> {
        if self.proven_system()?.serves(organisation) {
            return Ok(());
        }
        let sentence = format!(
            "{organisation} is not a pharmacy of this dispensing system; select your profile for this pharmacy"
        );
        Err(Reason::OrganisationMismatch.because(sentence))
    }
}

impl<'a> Authenticated<'a> {
    pub(crate) fn system(&self) -> &'a System {
        self.system
    }

    pub(crate) fn person(&self) -> Option<(&'a User, &'a RoleProfile)> {
        self.person
    }

    /// `None` only on an open route.
    pub(crate) fn organisation(&self) -> Option<OdsCode> {
        self.organisation
    }
}

fn check_sign_in(user: &User, allow_training: bool) -> Result<(), Refusal> {
    if user.training && !allow_training {
        return Err(Reason::TrainingMode.because("this is a training session; sign in to a live one"));
    }
    if !user.assured {
        return Err(Reason::AssuranceTooLow.because(
            "the way you signed in is not strong enough; use a smartcard or another level 3 authenticator",
        ));
    }
    Ok(())
}

fn named_organisation(headers: &Headers<'_>) -> Result<Option<OdsCode>, Refusal> {
    headers
        .organisation
        .map(str::parse)
        .transpose()
        .map_err(|error| bad_header(format!("NHSD-End-User-Organisation-ODS is {error}")))
}
