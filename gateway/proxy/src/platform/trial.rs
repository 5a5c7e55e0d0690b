//! Trying an application's credentials at the token endpoint, with no user.

use std::sync::Arc;

use nrd_clock::Clock;

use super::{Application, NoToken};
use crate::observe::metrics::Metrics;
use crate::refusal::Refusal;
use crate::settings::{ExchangeSettings, StartError};

pub enum ApplicationTrial {
    /// Each is what the platform said, if it did not accept it.
    Answered {
        key_fault: Option<String>,
        secret_fault: Option<String>,
    },
    NotATokenEndpoint(String),
}

impl ApplicationTrial {
    /// The key is tried by asking for the application's own token. The secret is tried by renewing a token
    /// that was never issued: the platform then finds fault with the secret, or else with that token.
    pub async fn of(settings: Arc<ExchangeSettings>, clock: Clock) -> Result<Self, StartError> {
        let has_secret = settings.client_secret.is_some();
        let application = Application::new(settings, clock, Metrics::new()?.tokens)?;
        let key_fault = match application.new_own_token().await.err() {
            Some(fault @ NoToken::Unavailable(_)) => {
                return Ok(Self::NotATokenEndpoint(platforms_words(fault)));
            }
            fault => fault.map(platforms_words),
        };
        let renewal =
            if has_secret { application.refresh_patiently("never-issued").await.err() } else { None };
        let secret_fault = renewal.filter(|fault| !matches!(fault, NoToken::RefreshRefused(_)));
        Ok(Self::Answered { key_fault, secret_fault: secret_fault.map(platforms_words) })
    }
}

/// Without the advice at its end, which is for a pharmacist.
fn platforms_words(fault: NoToken) -> String {
    let refusal = Refusal::from(fault);
    refusal.sentence.rsplit_once("; ").map_or(&*refusal.sentence, |(cause, _)| cause).to_owned()
}
