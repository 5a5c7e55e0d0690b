//! Each reason for a refusal in plain words, with what a help desk can tell the pharmacy to do.

use nrd_proxy::Reason;

pub(crate) struct Advice {
    pub(crate) meaning: &'static str,
    pub(crate) remedy: &'static str,
}

const SUPPLIER: &str =
    "The dispensing system's supplier must look into it. Give them the time and the request ID.";
const OPERATOR: &str = "Try again in a minute. If it goes on, tell the gateway's operator.";
const SIGN_IN: &str = "They should sign in again with their smartcard or Care Identity.";

/// `None` for a reason that this release does not have.
pub(crate) fn advice_for(name: &str) -> Option<Advice> {
    let (meaning, remedy) = match Reason::ALL.into_iter().find(|reason| reason.name() == name)? {
        Reason::MissingActivity => (
            "Their role lacks an activity",
            "If they have another role that has it, they should sign in again and choose that one. \
             Otherwise a colleague can do it meanwhile.",
        ),
        Reason::NoCredential => ("Nobody was signed in", SIGN_IN),
        Reason::ExpiredCredential => ("Their sign-in had ended", SIGN_IN),
        Reason::InvalidCredential => (
            "Their sign-in was not recognised",
            "They should sign in again. If that does not help, ask the Registration Authority whether \
             their smartcard or account is in order.",
        ),
        Reason::NoRoleSelected => (
            "No role was chosen",
            "They should sign in again and choose a role. If none is offered, ask the Registration \
             Authority for one at this pharmacy.",
        ),
        Reason::RoleMismatch => (
            "The system named another role",
            "They should sign out of the dispensing system, and sign in again with the role that they mean to use.",
        ),
        Reason::OrganisationRequired => (
            "A locum's pharmacy was not given",
            "The dispensing system must say where a locum is working. If it offers no way to, ask its supplier.",
        ),
        Reason::OrganisationMismatch => (
            "Their role is for somewhere else",
            "They should sign in again and choose their role at this pharmacy. If they have none, ask \
             the Registration Authority for one here, or for a locum's role.",
        ),
        Reason::TrainingMode => {
            ("They were in training mode", "They should sign in again, and not in training mode.")
        }
        Reason::AssuranceTooLow => (
            "Their way of signing in is not strong enough",
            "They should use a smartcard or a security key. The Registration Authority issues these.",
        ),
        Reason::CredentialNotAccepted => (
            "That kind of sign-in cannot be used for this",
            "They should sign in with Care Identity and try again. If it goes on, ask the system's supplier.",
        ),
        Reason::UnknownSystem => (
            "The dispensing system was not recognised",
            "A Credentials Manager should check that the site's credentials, certificate and password are in date.",
        ),
        Reason::BodyIdentityMismatch => ("The message named another pharmacy or person", SUPPLIER),
        Reason::NoRoute => ("The gateway does not carry that call", SUPPLIER),
        Reason::MalformedRequest => ("The call could not be read", SUPPLIER),
        Reason::TooLarge => ("The call was too large", SUPPLIER),
        Reason::UnsupportedMediaType | Reason::NotAcceptable => {
            ("The call was in the wrong format", SUPPLIER)
        }
        Reason::RequestTimeout => {
            ("The call arrived too slowly", "Check the pharmacy's connection, and try again.")
        }
        Reason::RateLimited => ("There were too many calls", "Wait a moment, and try again."),
        Reason::UpstreamUnreachable => ("The NHS service could not be reached", OPERATOR),
        Reason::UpstreamTimeout => (
            "The NHS service did not answer in time",
            "It may have acted all the same. Check in the dispensing system before sending it again.",
        ),
        Reason::IdentitySourceUnavailable => ("Their sign-in could not be checked", OPERATOR),
        Reason::AuditUnavailable | Reason::Overloaded | Reason::RegistryUnavailable => {
            ("The gateway had a fault", OPERATOR)
        }
    };
    Some(Advice { meaning, remedy })
}
