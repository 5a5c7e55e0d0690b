//! Counts of calls by the hour, from every replica, for the portal's overview.

use std::collections::BTreeMap;

use nrd_clock::Time;
use serde::{Deserialize, Serialize};

use crate::database::{columns, values};
use crate::stored::Query;
use crate::{Error, Registry};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Tally {
    pub hour: Time,
    pub permitted: u64,
    /// By reason.
    pub refused: BTreeMap<String, u64>,
}

impl Tally {
    pub fn hour_of(time: Time) -> Time {
        Time::from_seconds(time.seconds() / 3600 * 3600)
    }
}

impl Registry {
    /// Adds to this hour's counts.
    pub async fn add_tally(&self, permitted: u64, refused: &BTreeMap<String, u64>) -> Result<(), Error> {
        const ADD: &str =
            "ON CONFLICT (hour, refused_for) DO UPDATE SET calls = tallies.calls + excluded.calls";
        let mut tx = self.store.write().await?;
        let counts = refused.iter().map(|(reason, count)| (reason.as_str(), *count)).chain([("", permitted)]);
        let hour = Tally::hour_of(tx.now);
        let rows =
            counts.map(|(reason, count)| columns![hour: hour, refused_for: reason, calls: count]).collect();
        tx.insert("tallies", rows, ADD).await?;
        tx.commit().await
    }

    pub async fn tallies(&self, since: Time) -> Result<Vec<Tally>, Error> {
        let mut tallies = BTreeMap::new();
        for row in
            self.store.read().await?.rows("tallies", &Query::all().and("hour >= ?", values![since])).await?
        {
            let (hour, reason, calls): (Time, String, u64) =
                (row.get("hour")?, row.get("refused_for")?, row.get("calls")?);
            let tally = tallies.entry(hour).or_insert_with(|| Tally { hour, ..Tally::default() });
            if reason.is_empty() {
                tally.permitted = calls;
            } else {
                tally.refused.insert(reason, calls);
            }
        }
        Ok(tallies.into_values().collect())
    }
}
