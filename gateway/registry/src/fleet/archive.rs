//! Dropping the oldest weeks of the shipped trail, once they are in an archive.

use std::collections::BTreeMap;
use std::sync::Arc;

use nrd_audit::{Copy, Kept};
use nrd_clock::Time;
use nrd_policy::text::count;

use super::blocks::partition_of;
use super::stream::Stream;
use crate::database::{Tx, values};
use crate::error::refused;
use crate::{Actor, Error, Registry};

/// The whole weeks before some time.
pub struct OldWeeks {
    pub weeks: Vec<Time>,
    pub streams: Vec<OldStream>,
    /// The start of the first week that stays.
    end: Time,
}

pub struct OldStream {
    pub copy: Copy,
    /// The position of its last block in those weeks.
    pub through: i64,
    id: String,
}

impl OldStream {
    /// Of its folder in an archive.
    pub fn name(&self) -> String {
        self.id.replace(|c: char| !c.is_ascii_alphanumeric(), "-")
    }
}

impl Registry {
    pub async fn old_weeks(self: &Arc<Self>, before: Time) -> Result<OldWeeks, Error> {
        self.finish_indexing().await?;
        let (mut tx, end) = (self.store.read().await?, nrd_audit::week_of(before));
        let mut streams = Vec::new();
        for (id, through) in last_blocks_before(&mut tx, end).await? {
            let stream: Stream = tx.find(&id).await?;
            streams.push(OldStream { copy: self.copy_of(&mut tx, stream).await?, through, id });
        }
        let weeks =
            tx.column("SELECT week FROM trail_weeks WHERE week < $1 ORDER BY week", &values![end]).await?;
        Ok(OldWeeks { weeks, streams, end })
    }

    /// `kept` says how far each of the streams is in the archive, which `place` names for the log.
    pub async fn drop_weeks(&self, old: &OldWeeks, kept: &[Kept], place: &str) -> Result<(), Error> {
        const MOVE_START: &str = "UPDATE trail_streams SET after_seq = $2, after_hash = $3, begins_at = $4 \
             WHERE id = $1 AND after_seq = $5 RETURNING id";
        let changed = || {
            refused(
                "The shipped trail changed while it was being archived. Nothing was removed; run this again.",
            )
        };
        let mut tx = self.store.write().await?;
        if tx.is_postgres() {
            // Shippers and searches queue behind this, so it does not wait out a backup.
            let locked =
                tx.script("SET LOCAL lock_timeout = '5s'; LOCK TABLE trail_streams, trail_blocks").await;
            locked.map_err(|_| {
                refused(
                    "The shipped trail is being read, perhaps by a backup. \
             Nothing was removed; run this again.",
                )
            })?;
        }
        let archived: BTreeMap<String, i64> =
            old.streams.iter().map(|each| (each.id.clone(), each.through)).collect();
        if kept.len() != old.streams.len() || last_blocks_before(&mut tx, old.end).await? != archived {
            return Err(changed());
        }
        for (OldStream { id, copy, .. }, Kept { through: (seq, hash), .. }) in old.streams.iter().zip(kept) {
            let begins_at = old.end.min(tx.now.max(copy.shipped.last_time));
            if !tx.any(MOVE_START, &values![id, *seq, hash, begins_at, copy.shipped.after.0]).await? {
                return Err(changed());
            }
        }
        for week in &old.weeks {
            if tx.is_postgres() {
                tx.script(&format!("DROP TABLE {}", partition_of(*week))).await?;
            } else {
                tx.run("DELETE FROM trail_blocks WHERE week = $1", &values![*week]).await?;
            }
            tx.run("DELETE FROM trail_weeks WHERE week = $1", &values![*week]).await?;
        }
        let subject = format!("{} before {}", count(old.weeks.len(), "week"), old.end.date());
        tx.finish(Actor::Host, "", ["shipped trail archived and removed", &subject, place]).await
    }
}

async fn last_blocks_before(tx: &mut Tx, end: Time) -> Result<BTreeMap<String, i64>, Error> {
    const LAST: &str = "SELECT MAX(position) FROM trail_blocks WHERE stream_id = $1 AND week < $2";
    let mut last = BTreeMap::new();
    for id in tx.column::<String>("SELECT id FROM trail_streams", &[]).await? {
        last.extend(tx.one(LAST, &values![&id, end]).await?.map(|position| (id, position)));
    }
    Ok(last)
}
