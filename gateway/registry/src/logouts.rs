//! Back-channel logouts, kept so that they reach every replica and outlast a restart.

use nrd_clock::Time;
use nrd_identity::Logout;
use sha2::{Digest, Sha256};

use crate::store::Stored;
use crate::{Error, Registry};

impl Stored for Logout {
    const TABLE: &str = "logouts";

    fn id(&self) -> String {
        hex::encode(Sha256::digest(serde_json::json!(self).to_string()))
    }

    fn at(&self) -> Time {
        Time::from_seconds(self.at)
    }
}

impl Registry {
    /// Says whether the logout was new.
    pub async fn keep_logout(&self, logout: &Logout) -> Result<bool, Error> {
        let mut tx = self.store.write().await?;
        if tx.get::<Logout>(&logout.id()).await?.is_some() {
            return Ok(false);
        }
        tx.put(logout).await?;
        tx.end_sessions_logged_out(logout).await?;
        tx.commit().await.map(|()| true)
    }
}
