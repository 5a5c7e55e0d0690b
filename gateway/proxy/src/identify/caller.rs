//! Who is calling, in which role profile, and for which pharmacy. Only the user is ever cached: the
//! rest is worked out for every call.

use std::sync::Arc;

use nrd_identity::{RoleProfile, Scheme, User};
use nrd_policy::{Facts, Manner, OdsCode};
use nrd_registry::System;
use nrd_registry::sessions::Purpose;

use crate::refusal::{Reason, Refusal, bad_header};
use crate::request::Request;
use crate::seals::Bearer;
use crate::sessions::Session;

/// What is known of a caller, also of one who is refused.
pub(crate) struct Caller {
    system: Result<Arc<System>, Refusal>,
    user: Option<Arc<User>>,
    session: Option<Arc<Session>>,
    /// The selected one's place among the user's.
    profile: Option<usize>,
    /// From `NHSD-End-User-Organisation-ODS`.
    named_pharmacy: Result<Option<OdsCode>, Refusal>,
    /// Where the user is working, whether or not that is allowed.
    workplace: Option<OdsCode>,
    /// The call has an `Authorization` header, however bad.
    has_credential: bool,
    /// It came with a certificate or from this machine, and not from a web page that is open there.
    is_near: bool,
    /// Why they cannot call as a user.
    fault: Option<Refusal>,
}

/// A user whose credential holds.
pub(super) struct SignedIn {
    pub(super) user: Arc<User>,
    pub(super) session: Option<Arc<Session>>,
}

/// A caller who has passed every check that does not depend on the policy.
#[derive(Clone, Copy)]
pub(crate) struct Authenticated<'a> {
    system: &'a System,
    person: Option<Person<'a>>,
    organisation: Option<OdsCode>,
}

#[derive(Clone, Copy)]
pub(crate) struct Person<'a> {
    pub(crate) user: &'a User,
    pub(crate) profile: &'a RoleProfile,
    pub(crate) session: Option<&'a Arc<Session>>,
}

impl Caller {
    pub(super) fn new(
        system: Result<Arc<System>, Refusal>,
        signed_in: Result<SignedIn, Refusal>,
        request: &Request<'_>,
        allow_training: bool,
    ) -> Self {
        let headers = &request.headers;
        let is_near = request
            .peer
            .is_some_and(|peer| peer.certificate.is_some() || peer.address.to_canonical().is_loopback());
        let named_pharmacy = headers.organisation.map(str::parse).transpose();
        let named_pharmacy =
            named_pharmacy.map_err(|error| bad_header(format!("NHSD-End-User-Organisation-ODS is {error}")));
        let unknown = Self {
            system,
            named_pharmacy,
            has_credential: headers.has_authorization,
            is_near: is_near && !headers.is_from_web_page,
            user: None,
            session: None,
            profile: None,
            workplace: None,
            fault: None,
        };
        let SignedIn { user, session } = match signed_in {
            Ok(signed_in) => signed_in,
            Err(refusal) => return Self { fault: Some(refusal), ..unknown },
        };
        // All are worked out, so that a refusal for how they signed in still says who they were acting as.
        let profile = user.profile(headers.session_urid).map_err(Refusal::from);
        let workplace = profile.clone().and_then(|profile| match &session {
            Some(session) => unknown.workplace_of(session),
            None => unknown.workplace_in(profile),
        });
        let allowed = workplace.clone().and_then(|pharmacy| unknown.check_workplace(&user, pharmacy));
        let profile = profile.ok();
        let own = profile.and_then(|profile| profile.organisation).filter(|own| *own != OdsCode::LOCUM);
        Self {
            fault: check_sign_in(&user, allow_training).and(allowed).err(),
            profile: profile.and_then(|profile| user.profiles.element_offset(profile)),
            workplace: workplace.ok().or(session.as_ref().map(|session| session.pharmacy)).or(own),
            session,
            user: Some(user),
            ..unknown
        }
    }

    pub(crate) fn as_user(&self) -> Result<Authenticated<'_>, Refusal> {
        let system = self.proven_system()?;
        if let Some(fault) = &self.fault {
            return Err(fault.clone());
        }
        let person = self.user().zip(self.profile()).map(|(user, profile)| Person {
            user,
            profile,
            session: self.session(),
        });
        Ok(Authenticated { system, person, organisation: self.workplace })
    }

    /// For a route that is for systems alone. `in_body` is the pharmacy that the body names.
    pub(crate) fn as_system(&self, in_body: Option<OdsCode>) -> Result<Authenticated<'_>, Refusal> {
        let pharmacy = self.pharmacy_of_system(in_body)?;
        self.check_served(pharmacy)?;
        Ok(Authenticated { system: self.proven_system()?, person: None, organisation: Some(pharmacy) })
    }

    /// For a call that a system may make with no user. It acts for the pharmacy that the body names.
    pub(crate) fn as_unattended(&self, in_body: Option<OdsCode>) -> Result<Authenticated<'_>, Refusal> {
        const UNNAMED: &str = "a call with no user must name one pharmacy, and no other, as its `owner`";
        let system = self.proven_system()?;
        let pharmacy = in_body.ok_or_else(|| Reason::BodyIdentityMismatch.because(UNNAMED))?;
        self.check_served(pharmacy)?;
        if let Some(named) = self.named_pharmacy.clone()?.filter(|named| *named != pharmacy) {
            return Err(mismatch(format!(
                "NHSD-End-User-Organisation-ODS names {named}, and the body {pharmacy}"
            )));
        }
        Ok(Authenticated { system, person: None, organisation: Some(pharmacy) })
    }

    /// A bad credential or a missing activity never falls back to the system's own say-so. Where systems
    /// are not registered, only the way by which the call came shows that it is the system's.
    pub(crate) fn is_system_alone(&self) -> bool {
        !self.has_credential && (self.is_near || self.system().is_none_or(|system| system.is_registered))
    }

    /// For an open route.
    pub(crate) fn as_anyone(&self) -> Result<Authenticated<'_>, Refusal> {
        Ok(Authenticated { system: self.proven_system()?, person: None, organisation: None })
    }

    /// The pharmacy that the system says it acts for, whether or not that is allowed.
    pub(crate) fn pharmacy_of_system(&self, in_body: Option<OdsCode>) -> Result<OdsCode, Refusal> {
        let only = self.proven_system()?.only_organisation();
        let required =
            || Reason::OrganisationRequired.because("name the pharmacy in NHSD-End-User-Organisation-ODS");
        self.named_pharmacy.clone()?.or(only).or(in_body).ok_or_else(required)
    }

    pub(crate) fn system(&self) -> Option<&System> {
        self.system.as_deref().ok()
    }

    pub(crate) fn user(&self) -> Option<&User> {
        self.user.as_deref()
    }

    pub(crate) fn session(&self) -> Option<&Arc<Session>> {
        self.session.as_ref()
    }

    /// How they call on a route that needs a user.
    pub(crate) fn manner(&self) -> Manner {
        let is_batch = self.session().is_some_and(|session| session.purpose == Purpose::Batch);
        if is_batch { Manner::Batch } else { Manner::Ordinary }
    }

    pub(crate) fn profile(&self) -> Option<&RoleProfile> {
        self.user()?.profiles.get(self.profile?)
    }

    pub(crate) fn workplace(&self) -> Option<OdsCode> {
        self.workplace
    }

    /// It showed no credential that holds, of a user or of a system.
    pub(crate) fn is_anonymous(&self) -> bool {
        self.user.is_none() && !self.system().is_some_and(|system| system.is_registered)
    }

    /// Whom a sealed link is for.
    pub(crate) fn bearer(&self) -> Bearer<'_> {
        match self.user() {
            Some(user) => Bearer { issuer: &user.issuer.name, id: &user.id },
            None => Bearer { issuer: "", id: self.system().map_or("", |system| system.asid.as_str()) },
        }
    }

    fn proven_system(&self) -> Result<&System, Refusal> {
        self.system.as_deref().map_err(Refusal::clone)
    }

    /// It was fixed when the session opened, also for a locum.
    fn workplace_of(&self, session: &Session) -> Result<OdsCode, Refusal> {
        match self.named_pharmacy.clone()? {
            Some(named) if named != session.pharmacy => Err(mismatch(format!(
                "the session is for {}, not {named}; open another for this pharmacy",
                session.pharmacy
            ))),
            _ => Ok(session.pharmacy),
        }
    }

    fn workplace_in(&self, profile: &RoleProfile) -> Result<OdsCode, Refusal> {
        let own = profile.organisation;
        let own =
            own.ok_or_else(|| mismatch("the selected role profile names no organisation".to_owned()))?;
        let system = self.proven_system()?;
        let registered_at = system.only_organisation().filter(|_| system.is_registered);
        workplace(own, self.named_pharmacy.clone()?, registered_at)
    }

    fn check_workplace(&self, user: &User, pharmacy: OdsCode) -> Result<(), Refusal> {
        if !user.issuer.vouches_for(pharmacy) {
            return Err(mismatch(format!(
                "the service that you signed in with is not trusted for {pharmacy}"
            )));
        }
        self.check_served(pharmacy)
    }

    fn check_served(&self, pharmacy: OdsCode) -> Result<(), Refusal> {
        if self.proven_system()?.serves(pharmacy) {
            return Ok(());
        }
        Err(mismatch(format!(
            "{pharmacy} is not a pharmacy of this dispensing system; select your profile for this pharmacy"
        )))
    }
}

impl<'a> Authenticated<'a> {
    pub(crate) fn system(&self) -> &'a System {
        self.system
    }

    pub(crate) fn person(&self) -> Option<Person<'a>> {
        self.person
    }

    /// What the policy is told of them.
    pub(crate) fn facts(&self) -> Facts<'a> {
        let holder = self.person.map(|person| person.profile.holder());
        Facts { holder, organisation: self.organisation, ..Facts::default() }
    }

    /// `None` only on an open route.
    pub(crate) fn organisation(&self) -> Option<OdsCode> {
        self.organisation
    }
}

/// From the profile's own organisation, the one that the call names, and the system's.
fn workplace(
    own: OdsCode,
    named: Option<OdsCode>,
    registered_at: Option<OdsCode>,
) -> Result<OdsCode, Refusal> {
    const UNNAMED: &str =
        "a locum must name the pharmacy where they are working, in NHSD-End-User-Organisation-ODS";
    if own == OdsCode::LOCUM {
        let pharmacy = named.or(registered_at).filter(|pharmacy| *pharmacy != OdsCode::LOCUM);
        return pharmacy.ok_or_else(|| Reason::OrganisationRequired.because(UNNAMED));
    }
    match named {
        Some(named) if named != own => Err(mismatch(format!(
            "the selected role profile is at {own}, not {named}; select your profile for this pharmacy"
        ))),
        _ => Ok(own),
    }
}

fn check_sign_in(user: &User, allow_training: bool) -> Result<(), Refusal> {
    if user.training && !allow_training {
        return Err(Reason::TrainingMode.because("this is a training session; sign in to a live one"));
    }
    if !user.assured {
        let stated_in = if user.scheme == Scheme::Saml {
            "AuthnContextClassRef"
        } else {
            "authentication_assurance_level"
        };
        return Err(Reason::AssuranceTooLow.because(format!(
            "the way you signed in is not strong enough, going by its `{stated_in}`; \
             use a smartcard or another level 3 authenticator"
        )));
    }
    Ok(())
}

fn mismatch(sentence: String) -> Refusal {
    Reason::OrganisationMismatch.because(sentence)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_locum_chooses_where_they_are_working() {
        for (own, named, registered_at, expected) in [
            ("FML84", None, Some("FQ123"), Ok("FML84")),
            ("FML84", Some("FML84"), None, Ok("FML84")),
            ("FML84", Some("FQ123"), None, Err(Reason::OrganisationMismatch)),
            ("FFFFF", Some("FQ123"), Some("FML84"), Ok("FQ123")),
            ("FFFFF", None, Some("FML84"), Ok("FML84")),
            ("FFFFF", None, None, Err(Reason::OrganisationRequired)),
            ("FFFFF", Some("FFFFF"), Some("FML84"), Err(Reason::OrganisationRequired)),
        ] {
            let code = |text: &str| text.parse::<OdsCode>().unwrap();
            let found = workplace(code(own), named.map(code), registered_at.map(code));
            assert_eq!(found.map_err(|refusal| refusal.reason), expected.map(code), "{own} {named:?}");
        }
    }
}
