//! When each credential and certificate was last used. Calls note it in memory, and a chore stores it.

use std::collections::HashMap;
use std::sync::atomic::{AtomicI64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use nrd_clock::Time;

use super::Site;
use crate::database::{Tx, columns};
use crate::stored::Query;
use crate::{Error, Registry};

/// When one proof's use was last noted.
#[derive(Default)]
pub(super) struct Noted(AtomicI64);

/// Those that have yet to be stored, by the proof's name.
#[derive(Default)]
pub(super) struct Uses(Mutex<HashMap<String, Time>>);

/// A use is known to within this, so that most calls only read one number.
const GRAIN_SECONDS: i64 = 300;

impl Uses {
    pub(super) fn note(&self, noted: &Noted, name: impl FnOnce() -> String, now: Time) {
        if now.seconds() - noted.0.load(Ordering::Relaxed) >= GRAIN_SECONDS {
            noted.0.store(now.seconds(), Ordering::Relaxed);
            self.lock().insert(name(), now);
        }
    }

    pub(super) async fn store(&self, registry: &Registry) -> Result<(), Error> {
        const LATER: &str = "ON CONFLICT (proof) DO UPDATE SET used_at = excluded.used_at \
             WHERE excluded.used_at > proof_uses.used_at";
        let mut uses: Vec<(String, Time)> = self.lock().clone().into_iter().collect();
        if uses.is_empty() {
            return Ok(());
        }
        // Replicas that lock rows in one order cannot deadlock.
        uses.sort();
        let mut tx = registry.store.write_own().await?;
        let rows = uses.iter().map(|(proof, time)| columns![proof: proof, used_at: *time]).collect();
        tx.insert("proof_uses", rows, LATER).await?;
        tx.commit().await?;
        self.lock().retain(|proof, time| uses.binary_search(&(proof.clone(), *time)).is_err());
        Ok(())
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<String, Time>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Site {
    /// Its client IDs, and its certificates' fingerprints.
    pub(super) fn proof_names(&self) -> impl Iterator<Item = &String> {
        let client_ids = self.credentials.iter().map(|each| &each.client_id);
        client_ids.chain(self.certificates.iter().map(|each| &each.fingerprint))
    }
}

impl Registry {
    /// By client ID or fingerprint.
    pub async fn last_uses(&self, site: &Site) -> Result<HashMap<String, Time>, Error> {
        self.store.read().await?.last_uses(site.proof_names()).await
    }
}

impl Tx {
    pub(super) async fn last_uses(
        &mut self,
        proofs: impl Iterator<Item = &String>,
    ) -> Result<HashMap<String, Time>, Error> {
        let rows = self.rows("proof_uses", &Query::among("proof", proofs)).await?;
        rows.iter().map(|row| Ok((row.get("proof")?, row.get("used_at")?))).collect()
    }
}
