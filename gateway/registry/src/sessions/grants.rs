//! The NHS API platform's tokens that a family of sessions shares, sealed.
//!
//! A refresh token works once, so a replica takes a lease before it renews. It is a lease and not a
//! lock, so that no transaction stays open while the platform is asked.

use nrd_clock::Time;

use crate::database::values;
use crate::store::Tx;
use crate::{Error, Registry};

pub struct SealedGrant {
    pub application: String,
    pub sealed: String,
}

/// A grant as it was when it was read.
#[derive(Clone)]
pub struct StoredGrant {
    pub sealed: String,
    /// In the past if a replica took a lease and never gave it back, and `None` if nobody has one.
    pub leased_until: Option<Time>,
    family: String,
    application: String,
    version: i64,
}

impl SealedGrant {
    pub(super) async fn insert(&self, tx: &mut Tx, family: &str) -> Result<(), Error> {
        const INSERT: &str = "INSERT INTO session_grants (family, application, sealed) VALUES ($1, $2, $3)";
        tx.run(INSERT, &values![family, &self.application, &self.sealed]).await.map(drop)
    }
}

impl Registry {
    pub async fn grant(&self, family: &str, application: &str) -> Result<Option<StoredGrant>, Error> {
        const READ: &str =
            "SELECT sealed, leased_until, version FROM session_grants WHERE family = $1 AND application = $2";
        let rows = self.store.read().await?.run(READ, &values![family, application]).await?;
        let Some(row) = rows.first() else { return Ok(None) };
        Ok(Some(StoredGrant {
            sealed: row.get("sealed")?,
            leased_until: Some(row.get("leased_until")?).filter(|until| *until != Time::default()),
            version: row.get("version")?,
            family: family.to_owned(),
            application: application.to_owned(),
        }))
    }

    pub async fn grants_of(&self, family: &str) -> Result<Vec<SealedGrant>, Error> {
        const READ: &str = "SELECT application, sealed FROM session_grants WHERE family = $1";
        let rows = self.store.read().await?.run(READ, &values![family]).await?;
        rows.iter()
            .map(|row| Ok(SealedGrant { application: row.get("application")?, sealed: row.get("sealed")? }))
            .collect()
    }

    /// Gives the grant under lease, unless anybody has touched it since it was read.
    pub async fn lease_grant(&self, read: &StoredGrant, until: Time) -> Result<Option<StoredGrant>, Error> {
        let is_ours = self.change_grant(read, &read.sealed, until).await?;
        Ok(is_ours.then(|| StoredGrant {
            leased_until: Some(until),
            version: read.version + 1,
            ..read.clone()
        }))
    }

    /// Gives a lease back, with the grant as it now is.
    pub async fn return_grant(&self, leased: &StoredGrant, sealed: &str) -> Result<(), Error> {
        self.change_grant(leased, sealed, Time::default()).await.map(drop)
    }

    /// For a lease that was asked for with no answer: whether it has landed or has yet to, it is void.
    pub async fn void_lease(&self, read: &StoredGrant, until: Time) -> Result<(), Error> {
        const VOID: &str = "UPDATE session_grants SET leased_until = 0, version = version + 1 \
             WHERE family = $1 AND application = $2 \
             AND ((version = $3 AND leased_until = 0) OR (version = $3 + 1 AND leased_until = $4))";
        let mut tx = self.store.write_own().await?;
        tx.run(VOID, &values![&read.family, &read.application, read.version, until]).await?;
        tx.commit().await
    }

    async fn change_grant(
        &self,
        known: &StoredGrant,
        sealed: &str,
        leased_until: Time,
    ) -> Result<bool, Error> {
        const CHANGE: &str = "UPDATE session_grants SET sealed = $4, leased_until = $5, version = version + 1 \
             WHERE family = $1 AND application = $2 AND version = $3 RETURNING version";
        let values = values![&known.family, &known.application, known.version, sealed, leased_until,];
        let mut tx = self.store.write_own().await?;
        let changed = tx.run(CHANGE, &values).await?;
        tx.commit().await.map(|()| !changed.is_empty())
    }
}
