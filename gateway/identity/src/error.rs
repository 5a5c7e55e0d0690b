//! Why a credential gave no user. No message holds any part of the credential, other than the name
//! of an algorithm or construct, and that only through [`quoted`].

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

/// The longest URI of an algorithm that is in use has about 70 characters.
const LONGEST_NAME: usize = 100;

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

/// A name from outside, made fit for a reply and the audit trail: short, and with nothing that means
/// something to a terminal, a browser or a spreadsheet.
pub(crate) fn quoted(name: &str) -> String {
    let plain = |c: char| if c.is_ascii_alphanumeric() || "-_.:/#+".contains(c) { c } else { '?' };
    let mut characters = name.chars();
    let shown: String = characters.by_ref().take(LONGEST_NAME).map(plain).collect();
    let more = if characters.next().is_some() { "..." } else { "" };
    format!("`{shown}{more}`")
}

/// `kind` says what `name` is the name of, such as "its digest algorithm".
pub(crate) fn unsupported(kind: &str, name: &str) -> IdentityError {
    invalid(format!("{kind} {} is not supported", quoted(name)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quoted_name_is_short_and_plain() {
        assert_eq!(quoted("http://example.test/a-1#b_c"), "`http://example.test/a-1#b_c`");
        assert_eq!(quoted("<a>\r\n`\"\u{1b}é ="), "`?a?????????`");
        assert_eq!(quoted(&"a".repeat(5000)), format!("`{}...`", "a".repeat(LONGEST_NAME)));
    }
}
