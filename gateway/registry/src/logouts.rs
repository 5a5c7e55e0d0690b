//! Back-channel logouts, kept so that they reach every replica and outlast a restart.

use nrd_clock::Time;
use nrd_identity::Logout;
use sha2::{Digest, Sha256};

use crate::database::{Columns, Row, columns};
use crate::stored::Stored;
use crate::{Error, Registry};

impl Stored for Logout {
    const TABLE: &str = "logouts";
    const HAS_REVISION: bool = true;

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![
            id: id_of(self),
            issuer: &self.issuer,
            user_id: self.user.as_ref(),
            sign_in: self.session.as_ref(),
            issued_at: Time::from_seconds(self.at),
        ])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self {
            issuer: row.get("issuer")?,
            user: row.get("user_id")?,
            session: row.get("sign_in")?,
            at: row.get::<Time>("issued_at")?.seconds(),
        })
    }
}

impl Registry {
    /// Says whether the logout was new.
    pub async fn keep_logout(&self, logout: &Logout) -> Result<bool, Error> {
        let mut tx = self.store.write().await?;
        if tx.get::<Logout>(id_of(logout)).await?.is_some() {
            return Ok(false);
        }
        tx.put(logout).await?;
        tx.end_sessions_logged_out(logout).await?;
        tx.commit().await.map(|()| true)
    }
}

fn id_of(logout: &Logout) -> String {
    hex::encode(Sha256::digest(serde_json::json!(logout).to_string()))
}
