//! Why the registry did not do as it was asked.

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// Each is the name of a field, and what to do about it.
    #[error("{}", nrd_policy::text::joined(.0.iter().map(|(_, message)| message), " "))]
    Fields(Vec<(&'static str, String)>),
    #[error("{0}")]
    Refused(String),
    /// Also for what does not exist, so that nobody learns what another organisation has.
    #[error("There is no such thing, or it is not yours to see or change.")]
    Forbidden,
    /// The one answer to every wrong fact, code, TAN and secret.
    #[error("Those details were not accepted.")]
    NotAccepted,
    #[error("There have been too many tries. Wait a while, and try again.")]
    Throttled,
    #[error("the registry failed: {0}")]
    Storage(String),
}

/// Gathers what is wrong with a form, so that it is all said at once.
#[derive(Default)]
pub struct Faults(Vec<(&'static str, String)>);

impl Error {
    pub fn field(name: &'static str, message: impl Into<String>) -> Self {
        Self::Fields(vec![(name, message.into())])
    }

    pub fn storage(cause: impl ToString) -> Self {
        Self::Storage(cause.to_string())
    }
}

pub(crate) fn refused(why: impl Into<String>) -> Error {
    Error::Refused(why.into())
}

pub(crate) fn allow(may: bool) -> Result<(), Error> {
    if may { Ok(()) } else { Err(Error::Forbidden) }
}

impl Faults {
    pub fn unless(&mut self, holds: bool, field: &'static str, message: impl Into<String>) {
        if !holds && !self.0.iter().any(|(known, _)| *known == field) {
            self.0.push((field, message.into()));
        }
    }

    /// One line of text that must be there.
    pub fn line(&mut self, field: &'static str, text: &str, what: &str) -> String {
        self.unless(!text.trim().is_empty(), field, format!("Enter {what}."));
        self.optional_line(field, text)
    }

    pub fn optional_line(&mut self, field: &'static str, text: &str) -> String {
        self.unless(
            text.chars().count() <= 200 && !text.trim().contains(char::is_control),
            field,
            "Use one line of up to 200 characters.",
        );
        text.trim().to_owned()
    }

    pub fn email(&mut self, field: &'static str, text: &str) -> String {
        let text = text.trim();
        let made_of = |part: &str, others: &str| {
            part.split('.').all(|label| {
                !label.is_empty() && label.chars().all(|c| c.is_ascii_alphanumeric() || others.contains(c))
            })
        };
        let is_address = text.len() <= 254
            && text.split_once('@').is_some_and(|(local, domain)| {
                local.len() <= 64 && made_of(local, "_%+-'") && made_of(domain, "-")
            });
        self.unless(is_address, field, "Enter an email address like name@example.org.");
        text.to_owned()
    }

    pub fn finish(self) -> Result<(), Error> {
        if self.0.is_empty() { Ok(()) } else { Err(Error::Fields(self.0)) }
    }
}

macro_rules! storage_errors {
    ($($error:ty),+) => {$(
        impl From<$error> for Error {
            fn from(error: $error) -> Self {
                Self::storage(error)
            }
        }
    )+};
}

storage_errors!(serde_json::Error, std::io::Error, nrd_audit::Error, rcgen::Error);

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        database_words(&error).map_or_else(|| Self::storage(&error), Self::storage)
    }
}

/// Where sqlx's own would mislead: it ends PostgreSQL's with a line of that program's source.
pub(crate) fn database_words(error: &sqlx::Error) -> Option<&str> {
    match error {
        sqlx::Error::Database(said) => Some(said.message()),
        sqlx::Error::PoolTimedOut => Some("no connection to the database could be had in time"),
        _ => None,
    }
}
