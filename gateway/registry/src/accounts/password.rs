//! Passwords and security questions, for people and for sites.

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::database::{Columns, Row, Value, columns};
use crate::{Error, Registry};

pub const QUESTIONS: [&str; 5] = [
    "What was the name of the first street that you lived in?",
    "What was your first manager's surname?",
    "Which book do you remember best from your childhood?",
    "Where did you go on your first holiday?",
    "What was the first concert or show that you saw?",
];

const SHORTEST: usize = 12;
const LONGEST: usize = 256;
/// The present one counts among them.
const REMEMBERED: usize = 12;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Password {
    /// Argon2id, the newest first.
    hashes: Vec<String>,
    pub set_at: Time,
    /// Somebody else set it.
    pub is_initial: bool,
    /// The fewest days left at which its owner has been told.
    pub(crate) told_at_days: Option<i64>,
}

impl Password {
    pub(crate) fn hash(&self) -> Option<&str> {
        self.hashes.first().map(String::as_str)
    }

    pub(crate) fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            password_set_at: self.set_at,
            password_is_initial: self.is_initial,
            password_told_at_days: self.told_at_days,
            password_hashes: Value::json(&self.hashes)?,
        ])
    }

    pub(crate) fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            hashes: row.json("password_hashes")?,
            set_at: row.get("password_set_at")?,
            is_initial: row.get("password_is_initial")?,
            told_at_days: row.get("password_told_at_days")?,
        })
    }

    pub(crate) fn replace(&mut self, hash: String, is_initial: bool, now: Time) {
        self.hashes.insert(0, hash);
        self.hashes.truncate(REMEMBERED);
        (self.set_at, self.is_initial, self.told_at_days) = (now, is_initial, None);
    }
}

/// `names` are the username and full name. Spaces, punctuation and case do not disguise them.
pub(crate) fn check_rules(password: &str, names: &[&str]) -> Result<(), Error> {
    let bare = |text: &str| {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect::<String>()
    };
    let fault = match password.chars().count() {
        ..SHORTEST => "A password must have at least 12 characters.",
        length if length > LONGEST => "A password can have at most 256 characters.",
        _ if names
            .iter()
            .map(|name| bare(name))
            .any(|name| !name.is_empty() && bare(password).contains(&name)) =>
        {
            "A password must not contain the username or the full name."
        }
        _ => return Ok(()),
    };
    Err(Error::field("new_password", fault))
}

impl Registry {
    /// The hash of a password that its owner has chosen, if it keeps the rules.
    pub(crate) async fn chosen_password(
        &self,
        password: &str,
        names: &[&str],
        current: &Password,
    ) -> Result<String, Error> {
        check_rules(password, names)?;
        for hash in &current.hashes {
            if self.hasher.verify(password, Some(hash)).await? {
                return Err(Error::field(
                    "new_password",
                    "That password has been used before. Choose one that is not among the last 12.",
                ));
            }
        }
        self.hasher.hash(password).await
    }

    /// As an account stores it: the question's place in [`QUESTIONS`], and the answer's hash.
    pub(crate) async fn chosen_question(
        &self,
        question: &str,
        answer: &str,
    ) -> Result<(usize, String), Error> {
        let mut faults = crate::Faults::default();
        let place = QUESTIONS.iter().position(|known| *known == question);
        faults.unless(place.is_some(), "question", "Choose a question.");
        faults.unless(
            (3..=200).contains(&plain_answer(answer).chars().count()),
            "answer",
            "Enter an answer of at least 3 characters.",
        );
        faults.finish()?;
        Ok((place.unwrap_or_default(), self.hasher.hash(&plain_answer(answer)).await?))
    }
}

/// People do not remember how they spaced or capitalised an answer.
pub(crate) fn plain_answer(answer: &str) -> String {
    answer.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}
