//! Why the token endpoint gave no token, and whose that is to mend.

use serde_json::Value;

use crate::refusal::{Reason, Refusal};

pub(crate) enum NoToken {
    /// The refresh token is spent, expired or withdrawn.
    RefreshRefused(Refusal),
    /// It said no for another reason.
    Refused(Refusal),
    /// It did not answer, or failed.
    Unavailable(Refusal),
}

/// What the platform said, fit to be logged, recorded and shown. NHS support asks for the `message_id`.
pub(super) struct Fault {
    pub(super) status: u16,
    pub(super) error: String,
    pub(super) description: String,
    pub(super) message_id: String,
}

const LONGEST_TEXT: usize = 300;
/// Anything shorter would be found inside ordinary words.
const SHORTEST_SECRET: usize = 4;

impl NoToken {
    pub(super) fn unavailable(cause: impl std::fmt::Display) -> Self {
        let sentence = format!("the NHS API platform gave no token: {cause}; try again shortly");
        Self::Unavailable(Reason::IdentitySourceUnavailable.because(sentence))
    }
}

impl From<NoToken> for Refusal {
    fn from(no_token: NoToken) -> Self {
        let (NoToken::RefreshRefused(refusal) | NoToken::Refused(refusal) | NoToken::Unavailable(refusal)) =
            no_token;
        refusal
    }
}

impl Fault {
    /// `secrets` are those that were sent, in case it quotes one.
    pub(super) fn read(status: u16, reply: &str, secrets: &[&str]) -> Self {
        let reply: Value = serde_json::from_str(reply).unwrap_or_default();
        let text = |key: &str| {
            let said = reply.get(key).and_then(Value::as_str).unwrap_or_default().to_owned();
            let secrets = secrets.iter().filter(|secret| secret.len() >= SHORTEST_SECRET);
            let hidden = secrets.fold(said, |said, secret| said.replace(secret, "(hidden)"));
            hidden.chars().filter(|c| !c.is_control()).take(LONGEST_TEXT).collect()
        };
        Self {
            status,
            error: text("error"),
            description: text("error_description"),
            message_id: text("message_id"),
        }
    }

    /// Only an expired sign-in is the user's to mend. A wrong issuer, an unreachable key set, a wrong
    /// secret or a slow clock is the operator's, and signing in again would change nothing.
    pub(super) fn judge(&self, is_refresh: bool) -> NoToken {
        let (said, description) = (self.in_words(), self.description.to_ascii_lowercase());
        let mentions = |words: &str| description.contains(words);
        if !matches!(self.status, 400 | 401 | 403) {
            return NoToken::unavailable(said);
        }
        let is_about_grant = self.error == "invalid_grant" || (mentions("refresh") && !mentions("client"));
        if is_refresh && is_about_grant {
            let sentence = format!("the NHS API platform has ended this sign-in ({said}); sign in again");
            return NoToken::RefreshRefused(Reason::ExpiredCredential.because(sentence));
        }
        NoToken::Refused(if mentions("subject_token") && mentions("expired") {
            Reason::ExpiredCredential.because(format!("the CIS2 sign-in has expired ({said}); sign in again"))
        } else if description == "subject_token is invalid" {
            Reason::InvalidCredential.because(format!(
                "the NHS API platform does not accept this CIS2 sign-in ({said}); tell the gateway's operator"
            ))
        } else {
            Reason::IdentitySourceUnavailable.because(format!(
                "the NHS API platform gave no token ({said}); the gateway's operator must mend this"
            ))
        })
    }

    fn in_words(&self) -> String {
        let why = if self.description.is_empty() { &self.error } else { &self.description };
        let parts =
            [("it answered ", &self.status.to_string()), ("", why), ("message_id ", &self.message_id)];
        let known =
            parts.iter().filter(|(_, text)| !text.is_empty()).map(|(label, text)| format!("{label}{text}"));
        nrd_policy::text::joined(known, ", ")
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn only_what_signing_in_again_would_mend_says_to() {
        use Reason::{ExpiredCredential, IdentitySourceUnavailable, InvalidCredential};
        let (exchange, refresh) = (false, true);
        for (is_refresh, status, error, description, reason) in [
            (exchange, 400, "invalid_request", "subject_token JWT - JWT has expired", ExpiredCredential),
            (
                exchange,
                400,
                "invalid_request",
                "client_assertion JWT - JWT has expired",
                IdentitySourceUnavailable,
            ),
            (exchange, 400, "invalid_request", "wrong 'iss' in subject_token", IdentitySourceUnavailable),
            (exchange, 400, "invalid_request", "subject_token is invalid", InvalidCredential),
            (exchange, 403, "public_key error", "the key set cannot be reached", IdentitySourceUnavailable),
            (refresh, 401, "invalid_grant", "refresh_token is invalid", ExpiredCredential),
            (refresh, 401, "invalid_client", "client_secret is invalid", IdentitySourceUnavailable),
            (refresh, 500, "invalid_grant", "", IdentitySourceUnavailable),
            (refresh, 429, "", "", IdentitySourceUnavailable),
        ] {
            let reply = json!({ "error": error, "error_description": description, "message_id": "m-1" });
            let judged = Fault::read(status, &reply.to_string(), &[]).judge(is_refresh);
            assert_eq!(
                matches!(judged, NoToken::RefreshRefused(_)),
                is_refresh && reason == ExpiredCredential
            );
            let refusal = Refusal::from(judged);
            assert_eq!(refusal.reason, reason, "{description}");
            assert_eq!(
                refusal.sentence.contains("sign in again"),
                reason == ExpiredCredential,
                "{description}"
            );
            assert!(refusal.sentence.contains(description) && refusal.sentence.contains("message_id m-1"));
        }
    }

    #[test]
    fn a_secret_that_is_quoted_back_is_hidden() {
        let fault = Fault::read(401, r#"{"error_description": "r3fr3sh\n is unknown"}"#, &["r3fr3sh"]);
        assert_eq!(fault.description, "(hidden) is unknown");
    }
}
