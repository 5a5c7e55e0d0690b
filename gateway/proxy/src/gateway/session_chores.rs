//! What must be done for sessions in the background. With sessions off, each does nothing.

use nrd_registry::Error;

use super::Gateway;
use crate::settings::Systems;

impl Gateway {
    pub fn has_sessions(&self) -> bool {
        self.sessions.is_some()
    }

    /// Takes up the endings that other replicas and the operator have stored.
    pub async fn follow_sessions(&self) -> Result<(), Error> {
        let Some(sessions) = &self.sessions else { return Ok(()) };
        sessions.hear_of_endings().await
    }

    pub async fn record_session_endings(&self) -> Result<(), Error> {
        let Some(sessions) = &self.sessions else { return Ok(()) };
        sessions.record_endings(&self.trail).await
    }

    /// Waits up to a second for there to be any to share.
    pub async fn share_session_use(&self) -> Result<(), Error> {
        let Some(sessions) = &self.sessions else { return Ok(()) };
        sessions.until_use_is_due().await;
        sessions.share_use(false).await
    }

    /// For a stop: a grant that has been renewed and not stored is lost with the process.
    pub async fn finish_session_renewals(&self) {
        if let Some(sessions) = &self.sessions {
            sessions.finish_renewals().await;
        }
    }

    /// For a stop.
    pub async fn share_all_session_use(&self) -> Result<(), Error> {
        let Some(sessions) = &self.sessions else { return Ok(()) };
        sessions.share_use(true).await
    }

    /// Stores the end of those that have expired, gone idle or lost their system. A call finds that out for itself.
    pub async fn tidy_sessions(&self) -> Result<(), Error> {
        let Some(sessions) = &self.sessions else { return Ok(()) };
        if matches!(self.systems, Systems::Registered { .. }) {
            let proofs = self.registry.proofs_of_sessions().await?;
            // Only now, so that no credential is missing merely because it is new.
            self.follow_registry().await?;
            for revoked in proofs.iter().filter(|proof| !self.directory.stands(proof)) {
                self.registry.end_sessions_opened_with(revoked).await?;
            }
        }
        sessions.tidy().await
    }
}
