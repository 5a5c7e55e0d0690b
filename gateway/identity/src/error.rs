//! Why a credential gave no user. No message holds any part of the credential.

use std::borrow::Cow;

use nrd_clock::Time;
use nrd_outbound::FetchError;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum IdentityError {
    #[error("{0}")]
    Invalid(Cow<'static, str>),
    #[error("it expired at {at}, and the time is {now}")]
    Expired { at: Time, now: Time },
    #[error("the user has logged out")]
    LoggedOut { issuer: String, user: String },
    #[error("{service} is unavailable: {cause}")]
    Unavailable { service: &'static str, cause: String },
    #[error("{0}")]
    Overloaded(&'static str),
}

pub(crate) fn invalid(why: impl Into<Cow<'static, str>>) -> IdentityError {
    IdentityError::Invalid(why.into())
}

pub(crate) fn unavailable(service: &'static str, cause: impl ToString) -> IdentityError {
    IdentityError::Unavailable { service, cause: cause.to_string() }
}

pub(crate) fn unreachable(service: &'static str) -> impl Fn(FetchError) -> IdentityError {
    move |error| unavailable(service, error)
}

pub(crate) fn require(holds: bool, otherwise: &'static str) -> Result<(), IdentityError> {
    if holds { Ok(()) } else { Err(invalid(otherwise)) }
}
