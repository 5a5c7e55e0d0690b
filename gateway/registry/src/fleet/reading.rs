//! Reading streams back, on a thread that may block.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use nrd_audit::{Address, Block, Blocks, Copy, Layout, Lookup, MOST_FOUND, Trails, week_of};
use nrd_clock::{Clock, Time};
use nrd_policy::text::joined;
use tokio::runtime::Handle;

use super::blocks::Filed;
use super::indexing::{chunk_id, position_of};
use super::stream::Stream;
use crate::database::{Database, Mode, Tx, values};
use crate::stored::Query;
use crate::{Error, Registry, Settings, schema};

/// One stream as it was when it was listed. What has been shipped since is left out.
#[derive(Clone)]
struct Reader {
    registry: Arc<Registry>,
    runtime: Handle,
    stream: Arc<Stream>,
}

/// A stream's records in order, whether they are in blocks or have yet to be indexed.
struct InOrder {
    reader: Reader,
    since: Option<Time>,
    /// A position.
    after: i64,
    held: Cursor<Vec<u8>>,
}

const AT_ONCE: usize = 32;

impl Registry {
    /// Whether SQLite has them, as after a fleet's backup is restored to it. It migrates nothing.
    pub async fn has_shipped_trails(settings: &Settings) -> Result<bool, Error> {
        if !settings.sqlite_file().exists() {
            return Ok(false);
        }
        let database = Database::connect(settings, Clock::system()).await?;
        let mut tx = database.begin(Mode::Read).await?;
        let table = if schema::has_table(&mut tx, "streams").await? { "streams" } else { "trail_streams" };
        let has_any = tx.any(&format!("SELECT 1 FROM {table} LIMIT 1"), &[]).await;
        drop(tx);
        database.close().await;
        has_any
    }

    /// This machine's trail, and the shipped copy of every one.
    /// They must be read on a thread that may block, while this runtime runs.
    pub async fn trails(self: &Arc<Self>, own: Layout) -> Result<Trails, Error> {
        let mut tx = self.store.read().await?;
        let mut copies = Vec::new();
        for stream in tx.select::<Stream>(Query::all().by("begun_at, id")).await? {
            copies.push(self.copy_of(&mut tx, stream).await?);
        }
        Ok(Trails { own, copies })
    }

    pub(super) async fn copy_of(self: &Arc<Self>, tx: &mut Tx, stream: Stream) -> Result<Copy, Error> {
        let is_indexed =
            !tx.any("SELECT 1 FROM unindexed_chunks WHERE owner = $1 LIMIT 1", &values![&stream.id]).await?;
        let mut shipped = stream.shipped.clone();
        shipped.silent_since = stream.silent_since(tx.now);
        let reader = Reader { registry: self.clone(), runtime: Handle::current(), stream: Arc::new(stream) };
        let blocks = Arc::new(reader.clone());
        let open = move |since| -> Box<dyn Read> {
            Box::new(InOrder { reader: reader.clone(), since, after: 0, held: Cursor::default() })
        };
        let copy = Copy { shipped, open: Box::new(open) };
        Ok(if is_indexed { copy.indexed(blocks) } else { copy })
    }
}

impl Reader {
    /// Fails rather than give less than the stream had.
    fn with<T>(&self, read: impl AsyncFnOnce(&mut Tx) -> Result<T, Error>) -> io::Result<T> {
        const SAME: &str = "SELECT 1 FROM trail_streams WHERE id = $1 AND after_seq = $2 AND last_seq >= $3";
        let Stream { id, shipped, .. } = &*self.stream;
        let reading = async {
            let mut tx = self.registry.store.read_trail().await?;
            if !tx.any(SAME, &values![id, shipped.after.0, shipped.last_seq]).await? {
                return Err(changed());
            }
            read(&mut tx).await
        };
        self.runtime.block_on(reading).map_err(io::Error::other)
    }
}

impl Blocks for Reader {
    fn find(&self, lookup: &Lookup) -> io::Result<Vec<Address>> {
        self.with(async |tx| {
            let mut wanted = Query::all();
            if let Some(since) = lookup.since {
                wanted = wanted.and("week >= ? AND latest >= ?", values![week_of(since), since]);
            }
            if let Some(until) = lookup.until {
                wanted = wanted.and("earliest < ?", values![until]);
            }
            if let Some(last) = lookup.last_week {
                wanted = wanted.and("week <= ?", values![last]);
            }
            let is_by_key = tx.is_postgres() && !lookup.any_of.is_empty();
            if is_by_key {
                // A new week has no statistics, and to test the keys of every block takes far too long.
                tx.script("SET LOCAL enable_seqscan = off").await?;
                wanted = wanted.and("keys && ?", values![lookup.any_of.clone()]);
            }
            // Found first and sorted after, or the stream would be walked in order for the sake of the limit.
            let first = if is_by_key { "MATERIALIZED" } else { "NOT MATERIALIZED" };
            let found =
                format!("SELECT stream_id, position, week FROM trail_blocks WHERE {}", wanted.condition());
            let bounds = values![&self.stream.id, lookup.after, self.stream.last_block];
            let ours = wanted.then().and("stream_id = ? AND position > ? AND position <= ?", bounds);
            let statement = format!(
                "WITH found AS {first} ({found}) SELECT position, week FROM found \
                 WHERE {} ORDER BY position LIMIT {MOST_FOUND}",
                ours.condition()
            );
            tx.run(&statement, &ours.values).await?.iter().map(Filed::address_in).collect()
        })
    }

    fn fetch(&self, addresses: &[Address]) -> io::Result<Vec<Block>> {
        let statement = format!(
            "SELECT * FROM trail_blocks WHERE stream_id = $1 AND position IN ({}) AND week IN ({}) ORDER BY position",
            joined(addresses.iter().map(|address| address.position), ", "),
            joined(addresses.iter().map(|address| address.week.millis()), ", "),
        );
        self.with(async |tx| {
            let rows = tx.run(&statement, &values![&self.stream.id]).await?;
            if rows.len() == addresses.len() {
                rows.iter().map(Filed::block_in).collect()
            } else {
                Err(changed())
            }
        })
    }
}

impl std::fmt::Debug for Reader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "the blocks of {}", self.stream.id)
    }
}

impl InOrder {
    /// Both tables are read at one moment, since chunks move from one to the other.
    async fn next_records(&mut self, tx: &mut Tx) -> Result<Vec<u8>, Error> {
        const FIRST_BLOCK: &str =
            "SELECT MIN(position) FROM trail_blocks WHERE stream_id = $1 AND week >= $2 AND latest >= $3";
        const FIRST_CHUNK: &str =
            "SELECT id FROM unindexed_chunks WHERE owner = $1 AND at >= $2 ORDER BY at, id LIMIT 1";
        const BLOCKS: &str = "SELECT position, records FROM trail_blocks \
             WHERE stream_id = $1 AND position > $2 AND position <= $3 ORDER BY position LIMIT $4";
        const CHUNKS: &str =
            "SELECT id, body FROM unindexed_chunks WHERE id > $1 AND id <= $2 ORDER BY id LIMIT $3";
        let Stream { id, last_block, .. } = &*self.reader.stream;
        if let Some(since) = self.since.take() {
            let block: Option<i64> = tx.one(FIRST_BLOCK, &values![id, week_of(since), since]).await?;
            let chunk: Option<String> = tx.one(FIRST_CHUNK, &values![id, since]).await?;
            let first = block.into_iter().chain(chunk.as_deref().map(position_of).transpose()?).min();
            self.after = first.map_or(*last_block, |first| first - 1);
        }
        let mut pieces = Vec::new();
        for row in tx.run(BLOCKS, &values![id, self.after, *last_block, AT_ONCE]).await? {
            pieces.push((row.get("position")?, Block::unpack(&row.get::<Vec<u8>>("records")?)?));
        }
        for row in
            tx.run(CHUNKS, &values![chunk_id(id, self.after), chunk_id(id, *last_block), AT_ONCE]).await?
        {
            pieces.push((position_of(&row.get::<String>("id")?)?, row.get::<String>("body")?.into_bytes()));
        }
        pieces.sort_by_key(|(position, _)| *position);
        pieces.truncate(AT_ONCE);
        self.after = pieces.last().map_or(self.after, |(position, _)| *position);
        Ok(pieces.into_iter().map(|(_, records)| records).collect::<Vec<_>>().concat())
    }
}

impl Read for InOrder {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.held.position() == self.held.get_ref().len() as u64 {
            self.held = Cursor::new(self.reader.clone().with(async |tx| self.next_records(tx).await)?);
        }
        self.held.read(buffer)
    }
}

fn changed() -> Error {
    Error::storage("the shipped trail was archived or restored while it was being read; try again")
}
