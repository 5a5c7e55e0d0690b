//! Making the index: for what was shipped before there was one, and again on demand.

use nrd_audit::{Address, Block};
use nrd_clock::Time;

use super::blocks::Filed;
use crate::database::{Row, Value, values};
use crate::{Error, Registry};

/// Moves the chunks that schemas 1 and 2 kept into blocks, each stream's in order.
#[derive(Default)]
pub struct Indexer {
    /// The last chunk that was moved, so that the dead rows before it are not stepped over each time.
    after: String,
}

const BYTES_AT_ONCE: usize = 8 << 20;

impl Indexer {
    /// Says whether to go on. A replica that finds another at the same chunks leaves them to it.
    pub async fn index_some(&mut self, registry: &Registry) -> Result<bool, Error> {
        const SIZES: &str = "SELECT id, octet_length(body) AS bytes FROM unindexed_chunks \
             WHERE id > $1 AND owner IN (SELECT id FROM trail_streams) ORDER BY id LIMIT 500";
        const CHUNKS: &str = "SELECT id, owner, body FROM unindexed_chunks WHERE id = ANY($1) ORDER BY id";
        const WEEK_BEFORE: &str = "SELECT week FROM trail_blocks \
             WHERE stream_id = $1 AND position < $2 ORDER BY position DESC LIMIT 1";
        const TAKE: &str = "DELETE FROM unindexed_chunks WHERE id = ANY($1) RETURNING id";
        let mut tx = registry.store.read().await?;
        let (mut ids, mut bytes) = (Vec::<String>::new(), 0);
        for row in tx.run(SIZES, &values![std::mem::take(&mut self.after)]).await? {
            if bytes < BYTES_AT_ONCE {
                bytes += row.get::<usize>("bytes")?;
                ids.push(row.get("id")?);
            }
        }
        if ids.is_empty() {
            return Ok(false);
        }
        let chunks = tx.run(CHUNKS, &[Value::texts(&ids)]).await?;
        let first = chunks.first().ok_or_else(|| Error::storage("a chunk has gone"))?;
        let place = values![first.get::<String>("owner")?, position_of(&first.get::<String>("id")?)?];
        let week_before = tx.one(WEEK_BEFORE, &place).await?.unwrap_or_default();
        drop(tx);
        let blocks = tokio::task::spawn_blocking(move || blocks_of(&chunks, week_before))
            .await
            .map_err(Error::storage)??;
        registry.add_weeks(blocks.iter().map(|filed| filed.address.week).collect()).await?;

        let mut tx = registry.store.write_own().await?;
        if tx.run(TAKE, &[Value::texts(&ids)]).await?.len() < ids.len() {
            return Ok(false);
        }
        tx.file_blocks(blocks).await?;
        tx.commit().await?;
        self.after = ids.pop().unwrap_or_default();
        Ok(true)
    }
}

impl Registry {
    /// Indexes what has yet to be, and makes every block's entry again. Returns how many entries were wrong.
    pub async fn reindex_shipped(&self) -> Result<u64, Error> {
        const NEXT: &str = "SELECT * FROM trail_blocks WHERE (stream_id, position) > ($1, $2) \
             ORDER BY stream_id, position LIMIT 200";
        const MEND: &str = "UPDATE trail_blocks SET keys = $4, earliest = $5, latest = $6, week = $7 \
             WHERE stream_id = $1 AND position = $2 AND week = $3";
        self.finish_indexing().await?;
        let (mut after, mut mended) = (values!["", 0_i64], 0);
        loop {
            let rows = self.store.read().await?.run(NEXT, &after).await?;
            let Some(last) = rows.last() else { return Ok(mended) };
            after = values![last.get::<String>("stream_id")?, last.get::<i64>("position")?];
            for row in &rows {
                let (Block { packed, entry: stored }, Address { position, week }) =
                    (Filed::block_in(row)?, Filed::address_in(row)?);
                // What is left of a damaged block's entry is all that leads a search to it.
                if Block::unpack(&packed).is_err() {
                    continue;
                }
                let entry = Block::from_packed(packed).entry;
                let right_week = week.max(entry.week());
                if entry != stored || right_week != week {
                    self.add_weeks([right_week].into()).await?;
                    let (mut tx, stream) = (self.store.write_own().await?, row.get::<String>("stream_id")?);
                    tx.run(
                        MEND,
                        &values![
                            stream,
                            position,
                            week,
                            entry.keys,
                            entry.earliest,
                            entry.latest,
                            right_week
                        ],
                    )
                    .await?;
                    tx.commit().await?;
                    mended += 1;
                }
            }
        }
    }

    pub(super) async fn finish_indexing(&self) -> Result<(), Error> {
        const LEFT: &str =
            "SELECT 1 FROM unindexed_chunks WHERE owner IN (SELECT id FROM trail_streams) LIMIT 1";
        let mut indexer = Indexer::default();
        while indexer.index_some(self).await? || self.store.read().await?.any(LEFT, &[]).await? {}
        Ok(())
    }
}

fn blocks_of(chunks: &[Row], week_before: Time) -> Result<Vec<Filed>, Error> {
    let mut blocks: Vec<Filed> = Vec::new();
    for chunk in chunks {
        let (stream, block) =
            (chunk.get::<String>("owner")?, Block::of(chunk.get::<String>("body")?.as_bytes())?);
        let earliest_week = match blocks.last() {
            None => week_before,
            Some(last) if last.stream == stream => last.address.week,
            Some(_) => Time::default(),
        };
        let address = Address {
            position: position_of(&chunk.get::<String>("id")?)?,
            week: earliest_week.max(block.entry.week()),
        };
        blocks.push(Filed { stream, address, block });
    }
    Ok(blocks)
}

pub(super) fn chunk_id(stream: &str, position: i64) -> String {
    format!("{stream}/{position:016}")
}

pub(super) fn position_of(chunk_id: &str) -> Result<i64, Error> {
    chunk_id.rsplit('/').next().unwrap_or_default().parse().map_err(Error::storage)
}
