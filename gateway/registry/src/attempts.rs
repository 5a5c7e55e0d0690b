//! Counting tries. A try is counted before it is checked, so that many at once gain nothing, and a
//! name that does not exist is counted like one that does.

use nrd_clock::Time;

use crate::database::{Columns, Row, columns};
use crate::store::Tx;
use crate::stored::Stored;
use crate::{Error, Registry};

struct Attempts {
    id: String,
    count: u32,
    forgotten_at: Time,
}

/// What is being tried, and for how many seconds its count is kept.
#[derive(Clone, Copy)]
pub(crate) struct Counter(&'static str, i64);

impl Counter {
    pub(crate) const PASSWORD: Self = Self("password", 90 * 86_400);
    pub(crate) const CODE: Self = Self("code", 90 * 86_400);
    pub(crate) const CONFIRMATION: Self = Self("confirmation", 900);
    pub(crate) const RECOVERY_MAIL: Self = Self("recovery mail", 3600);
    pub(crate) const RECOVERY_ANSWER: Self = Self("recovery answer", 86_400);
    pub(crate) const INVITATION: Self = Self("invitation", 90 * 86_400);
    pub(crate) const DOWNLOAD: Self = Self("download", 900);
    pub(crate) const SITE_PASSWORD: Self = Self("site password", 900);
    pub(crate) const QUEUE_MAIL: Self = Self("queue mail", 3600);
    /// Of something that people are told once.
    pub(crate) const NOTICE: Self = Self("notice", 14 * 86_400);
}

impl Stored for Attempts {
    const TABLE: &str = "attempts";

    fn columns(&self) -> Result<Columns, Error> {
        Ok(columns![id: &self.id, tries: self.count, forgotten_at: self.forgotten_at])
    }

    fn read(row: &Row) -> Result<Self, Error> {
        Ok(Self { id: row.get("id")?, count: row.get("tries")?, forgotten_at: row.get("forgotten_at")? })
    }
}

impl Registry {
    /// Which try this is, from 1.
    pub(crate) async fn count_try(
        &self,
        tx: &mut Tx,
        Counter(kind, seconds): Counter,
        name: &str,
    ) -> Result<u32, Error> {
        let id = self.keys.hash(kind, name);
        let earlier = tx.get::<Attempts>(&id).await?.filter(|earlier| tx.now < earlier.forgotten_at);
        let (count, forgotten_at) = earlier.map_or((1, tx.now.plus(seconds)), |earlier| {
            (earlier.count.saturating_add(1), earlier.forgotten_at)
        });
        tx.put(&Attempts { id, count, forgotten_at }).await.map(|()| count)
    }

    /// For a try that was counted and then never checked.
    pub(crate) async fn return_try(
        &self,
        tx: &mut Tx,
        Counter(kind, _): Counter,
        name: &str,
    ) -> Result<(), Error> {
        let Some(earlier) = tx.get::<Attempts>(&self.keys.hash(kind, name)).await? else { return Ok(()) };
        tx.put(&Attempts { count: earlier.count.saturating_sub(1), ..earlier }).await
    }

    /// Counts a try by itself, and turns away those past `most`.
    pub(crate) async fn admit_try(&self, counter: Counter, name: &str, most: u32) -> Result<(), Error> {
        let mut tx = self.store.write().await?;
        if self.count_try(&mut tx, counter, name).await? > most {
            Err(Error::Throttled)
        } else {
            tx.commit().await
        }
    }

    pub(crate) async fn forget_tries(
        &self,
        tx: &mut Tx,
        Counter(kind, _): Counter,
        name: &str,
    ) -> Result<(), Error> {
        tx.remove::<Attempts>(&self.keys.hash(kind, name)).await
    }
}
