//! Counts of calls by the hour, from every replica, for the portal's overview.

use std::collections::BTreeMap;

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::store::Stored;
use crate::{Error, Registry};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Tally {
    pub hour: Time,
    pub permitted: u64,
    /// By reason.
    pub refused: BTreeMap<String, u64>,
}

impl Stored for Tally {
    const TABLE: &str = "tallies";

    fn id(&self) -> String {
        self.hour.to_string()
    }

    fn at(&self) -> Time {
        self.hour
    }
}

impl Tally {
    pub fn hour_of(time: Time) -> Time {
        Time::from_seconds(time.seconds() / 3600 * 3600)
    }
}

impl Registry {
    /// Adds to this hour's counts.
    pub async fn add_tally(&self, permitted: u64, refused: &BTreeMap<String, u64>) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        let empty = Tally { hour: Tally::hour_of(tx.now), ..Tally::default() };
        let mut tally = tx.get(&empty.id()).await?.unwrap_or(empty);
        tally.permitted += permitted;
        refused.iter().for_each(|(reason, count)| *tally.refused.entry(reason.clone()).or_default() += count);
        tx.put(&tally).await?;
        tx.commit().await
    }

    pub async fn tallies(&self, since: Time) -> Result<Vec<Tally>, Error> {
        self.store.read().await?.since(None, since).await
    }
}
