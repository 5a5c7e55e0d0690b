//! Back-channel logouts, kept so that they reach every replica and outlast a restart.

use std::path::PathBuf;

use nrd_clock::Time;
use nrd_identity::Logout;
use sha2::{Digest, Sha256};
use tokio::sync::Mutex;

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

    /// Puts one that could not be stored on this machine's disk. Says whether it was new there.
    pub async fn hold_logout(&self, logout: &Logout) -> Result<bool, Error> {
        static ONE_AT_A_TIME: Mutex<()> = Mutex::const_new(());
        let (path, text) = (self.held_logouts().join(id_of(logout) + ".json"), serde_json::to_vec(logout)?);
        let _turn = ONE_AT_A_TIME.lock().await;
        let writing = tokio::task::spawn_blocking(move || {
            (!path.exists()).then(|| nrd_audit::write_whole(&path, &text))
        });
        Ok(writing.await.map_err(Error::storage)?.transpose()?.is_some())
    }

    pub async fn store_held_logouts(&self) -> Result<(), Error> {
        let held =
            std::fs::read_dir(self.held_logouts()).into_iter().flatten().flatten().map(|entry| entry.path());
        for path in held.filter(|path| path.extension().is_some_and(|ending| ending == "json")) {
            match serde_json::from_slice(&std::fs::read(&path)?) {
                Ok(logout) => self.keep_logout(&logout).await.map(drop)?,
                Err(_) => {
                    tracing::error!(file = %path.display(), "a logout that was held is damaged, and is dropped")
                }
            }
            std::fs::remove_file(&path)?;
        }
        Ok(())
    }

    fn held_logouts(&self) -> PathBuf {
        self.data_dir.join("logouts")
    }
}

fn id_of(logout: &Logout) -> String {
    hex::encode(Sha256::digest(serde_json::json!(logout).to_string()))
}
