//! Shipping one trail. Blocks and the mark of how far they go are stored together, and each round
//! starts from the stored mark, so no record is shipped twice or passed over, whatever fails.

use std::time::Duration;

use nrd_audit::{Address, Block, Follower, Layout, Next, Shipped, Trail};
use nrd_clock::Time;
use tokio::time::Instant;

use super::blocks::Filed;
use super::stream::Stream;
use crate::database::{Tx, values};
use crate::stored::Query;
use crate::{Error, Registry};

#[derive(Default)]
pub struct Shipper {
    follower: Option<Follower>,
    shipped_seq: u64,
    last_round: Option<Instant>,
    last_blocks: Option<Instant>,
}

/// What a round stores.
struct Round {
    follower: Follower,
    stream: Stream,
    blocks: Vec<Filed>,
    /// Where the trail has parted from `stream`.
    resume: Option<Shipped>,
}

/// With nothing to ship it still looks this often, as a failover or a restore can take back what was shipped.
const BETWEEN_IDLE_ROUNDS: Duration = Duration::from_secs(2);
/// A few records wait this long for more, since a small block takes half as much room again for each.
const GATHERING: Duration = Duration::from_secs(1);
const FEW_RECORDS: u64 = 128;

impl Shipper {
    /// How many records are on disk and not known to be shipped.
    pub fn behind(&self, trail: &Trail) -> u64 {
        trail.durable_seq().saturating_sub(self.shipped_seq)
    }

    /// Ships one chunk of what is on disk, and says whether there was any.
    pub async fn ship(&mut self, registry: &Registry, layout: &Layout, trail: &Trail) -> Result<bool, Error> {
        let is_within = |at: Option<Instant>, wait: Duration| at.is_some_and(|at| at.elapsed() < wait);
        let can_wait = match self.behind(trail) {
            0 => is_within(self.last_round, BETWEEN_IDLE_ROUNDS),
            behind => behind < FEW_RECORDS && is_within(self.last_blocks, GATHERING),
        };
        if can_wait {
            return Ok(false);
        }
        let now = registry.clock.now();
        let streams: Vec<Stream> =
            registry.store.read().await?.select(Query::of("trail_id", trail.id()).by("id")).await?;
        let before = match streams.last() {
            Some(stream) => stream.clone(),
            None => Stream::begin(0, Shipped::none_of(layout, trail)?, now),
        };
        let (follower, stream, layout, trail) =
            (self.follower.take().unwrap_or_default(), before.clone(), layout.clone(), trail.clone());
        let reading =
            tokio::task::spawn_blocking(move || Round::read(follower, stream, &layout, &trail, now));
        let Round { follower, mut stream, blocks, resume } = reading.await.map_err(Error::storage)??;
        let is_any = !blocks.is_empty() || resume.is_some();
        registry.add_weeks(blocks.iter().map(|filed| filed.address.week).collect()).await?;

        let mut tx = registry.store.write_own().await?;
        if !streams.is_empty() {
            hold_unchanged(&mut tx, &before).await?;
        }
        tx.put(&stream).await?;
        tx.file_blocks(blocks).await?;
        if let Some(resume) = resume {
            stream = Stream::begin(streams.len().max(1), resume, now);
            tx.put(&stream).await?;
        }
        tx.commit().await?;
        *self = Self {
            follower: Some(follower),
            shipped_seq: stream.shipped.last_seq,
            last_round: Some(Instant::now()),
            last_blocks: is_any.then(Instant::now).or(self.last_blocks),
        };
        Ok(is_any)
    }
}

impl Round {
    fn read(
        mut follower: Follower,
        mut stream: Stream,
        layout: &Layout,
        trail: &Trail,
        now: Time,
    ) -> Result<Self, Error> {
        let (durable, mut blocks, mut resume) = (trail.durable_seq(), Vec::new(), None);
        match follower.next_chunk(layout, trail, &stream.shipped)? {
            Next::Nothing => {}
            Next::Chunk { records, shipped, last_time } => {
                for block in Block::all_of(records.as_bytes())? {
                    stream.last_block += 1;
                    stream.last_week = stream.last_week.max(block.entry.week());
                    let address = Address { position: stream.last_block, week: stream.last_week };
                    blocks.push(Filed { stream: stream.id.clone(), address, block });
                }
                stream.is_stopped =
                    nrd_audit::ends_with_stop(records.as_bytes()) && shipped.last_seq >= durable;
                (stream.shipped, stream.whole_through) = (shipped, last_time);
            }
            Next::Parted { why, resume: empty } => {
                tracing::error!(why, "this gateway's trail no longer matches what it has shipped");
                (stream.shipped.parted, resume) = (Some(why), Some(empty));
            }
        }
        if stream.shipped.last_seq >= durable {
            stream.whole_through = now;
        }
        Ok(Self { follower, stream, blocks, resume })
    }
}

/// Locks the stream's row. A round that was given up on may have landed since it was read, or an archive
/// may have moved its start.
async fn hold_unchanged(tx: &mut Tx, read: &Stream) -> Result<(), Error> {
    const HOLD: &str = "UPDATE trail_streams SET last_block = last_block \
         WHERE id = $1 AND last_block = $2 AND last_hash = $3 AND after_seq = $4 RETURNING id";
    if tx
        .any(HOLD, &values![&read.id, read.last_block, &read.shipped.last_hash, read.shipped.after.0])
        .await?
    {
        return Ok(());
    }
    Err(Error::storage("the shipped trail changed while more was being read for it"))
}
