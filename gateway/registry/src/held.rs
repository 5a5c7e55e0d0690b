//! What a browser will come back for, perhaps to another replica: a result, an upload, a search.
//!
//! It is sealed under a key that follows from a secret of the browser's, which is not stored.

use crate::database::{columns, values};
use crate::stored::Query;
use crate::{Error, Registry, SealingKey};

impl Registry {
    pub async fn hold(&self, secret: &str, bytes: Vec<u8>, seconds: i64) -> Result<(), Error> {
        let (id, sealed) = (self.keys.hash("held", secret), self.key_of_held(secret).seal_bytes(bytes)?);
        let mut tx = self.store.write_own().await?;
        let row = columns![id: id, forgotten_at: tx.now.plus(seconds), sealed: sealed];
        let or_replace =
            "ON CONFLICT (id) DO UPDATE SET forgotten_at = excluded.forgotten_at, sealed = excluded.sealed";
        tx.insert("held", vec![row], or_replace).await?;
        tx.commit().await
    }

    pub async fn held(&self, secret: &str) -> Result<Option<Vec<u8>>, Error> {
        const FIND: &str = "SELECT sealed FROM held WHERE id = $1 AND forgotten_at > $2";
        let mut tx = self.store.read().await?;
        let sealed: Option<Vec<u8>> = tx.one(FIND, &values![self.keys.hash("held", secret), tx.now]).await?;
        sealed.map(|sealed| self.key_of_held(secret).unseal_bytes(sealed)).transpose()
    }

    pub async fn let_go(&self, secret: &str) -> Result<(), Error> {
        let mut tx = self.store.write_own().await?;
        tx.delete("held", &Query::of("id", self.keys.hash("held", secret))).await?;
        tx.commit().await
    }

    fn key_of_held(&self, secret: &str) -> SealingKey {
        SealingKey(self.keys.derive(&format!("held for {secret}")))
    }
}
