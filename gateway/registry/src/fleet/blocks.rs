//! The table of blocks, and its partitions.

use std::collections::BTreeSet;

use nrd_audit::{Address, Block, Entry};
use nrd_clock::Time;

use crate::database::{Row, Tx, columns, values};
use crate::{Error, Registry};

pub(crate) const BLOCKS: &str = "trail_blocks";

/// A block, and where it goes.
pub(crate) struct Filed {
    pub(crate) stream: String,
    pub(crate) address: Address,
    pub(crate) block: Block,
}

impl Filed {
    pub(crate) fn address_in(row: &Row) -> Result<Address, Error> {
        Ok(Address { position: row.get("position")?, week: row.get("week")? })
    }

    pub(super) fn block_in(row: &Row) -> Result<Block, Error> {
        let entry =
            Entry { keys: row.get("keys")?, earliest: row.get("earliest")?, latest: row.get("latest")? };
        Ok(Block { packed: row.get("records")?, entry })
    }
}

impl Registry {
    /// In a transaction of its own, so that its locks are not held while blocks are stored.
    pub(super) async fn add_weeks(&self, weeks: BTreeSet<Time>) -> Result<(), Error> {
        for week in weeks {
            if !self.store.read().await?.has_week(week).await? {
                let mut tx = self.store.write().await?;
                tx.add_week(week).await?;
                tx.commit().await?;
            }
        }
        Ok(())
    }
}

impl Tx {
    /// Their weeks must be there.
    pub(crate) async fn file_blocks(&mut self, blocks: Vec<Filed>) -> Result<(), Error> {
        let row = |Filed { stream, address, block: Block { packed, entry } }| {
            columns![
                stream_id: stream,
                position: address.position,
                week: address.week,
                earliest: entry.earliest,
                latest: entry.latest,
                keys: entry.keys,
                records: packed,
            ]
        };
        self.insert(BLOCKS, blocks.into_iter().map(row).collect(), "").await
    }

    /// Unless it is there. The caller has the turn to write.
    pub(crate) async fn add_week(&mut self, week: Time) -> Result<(), Error> {
        if self.has_week(week).await? {
            return Ok(());
        }
        if self.is_postgres() {
            let (partition, from, to) = (partition_of(week), week.millis(), week.plus_days(7).millis());
            // `PARTITION OF` would wait for every reader, and a backup reads for a long time.
            let create = format!(
                "CREATE TABLE {partition} (LIKE {BLOCKS} INCLUDING ALL); \
                 ALTER TABLE {BLOCKS} ATTACH PARTITION {partition} FOR VALUES FROM ({from}) TO ({to})"
            );
            self.script(&create).await?;
        }
        self.insert("trail_weeks", vec![columns![week: week]], "").await
    }

    async fn has_week(&mut self, week: Time) -> Result<bool, Error> {
        self.any("SELECT 1 FROM trail_weeks WHERE week = $1", &values![week]).await
    }
}

/// `trail_blocks_2026_03_02`.
pub(super) fn partition_of(week: Time) -> String {
    format!("{BLOCKS}_{}", week.date().replace(|c: char| !c.is_ascii_digit(), "_"))
}
