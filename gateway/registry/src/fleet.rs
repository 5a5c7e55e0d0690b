//! Every replica's trail, shipped to the shared registry so that all of it can be read from any one.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use nrd_audit::{Follower, Layout, Next, Shipped, Trail, Trails};
use nrd_clock::Time;
use serde::{Deserialize, Serialize};
use tokio::runtime::Handle;

use crate::store::{Raw, Stored};
use crate::{Error, Registry};

const CHUNKS: &str = "stream_chunks";

/// One trail as the registry has it. A trail that parts from what it had shipped goes on in another.
#[derive(Serialize, Deserialize)]
struct Stream {
    id: String,
    begun_at: Time,
    shipped: Shipped,
}

impl Stored for Stream {
    const TABLE: &str = "streams";

    fn id(&self) -> String {
        self.id.clone()
    }

    fn owner(&self) -> &str {
        &self.shipped.trail_id
    }

    fn at(&self) -> Time {
        self.begun_at
    }
}

/// Ships one trail. A chunk and the mark of how far it goes are stored together, and each round
/// starts from the stored mark, so no record is shipped twice or passed over, whatever fails.
#[derive(Default)]
pub struct Shipper {
    follower: Option<Follower>,
    shipped_seq: u64,
}

impl Shipper {
    /// How many records are on disk and not known to be shipped.
    pub fn behind(&self, trail: &Trail) -> u64 {
        trail.durable_seq().saturating_sub(self.shipped_seq)
    }

    /// Ships one chunk of what is on disk, and says whether there was any.
    pub async fn ship(&mut self, registry: &Registry, layout: &Layout, trail: &Trail) -> Result<bool, Error> {
        if self.behind(trail) == 0 {
            return Ok(false);
        }
        let mut tx = registry.store.write_own().await?;
        let (streams, now) = (tx.owned_by::<Stream>(Some(trail.id())).await?, tx.now);
        let begin = |number: usize, shipped: Shipped| Stream {
            id: format!("{}/{number:04}", trail.id()),
            begun_at: now,
            shipped,
        };
        let count = streams.len();
        let mut stream = streams
            .into_iter()
            .max_by(|a, b| a.id.cmp(&b.id))
            .map_or_else(|| Shipped::none_of(layout, trail).map(|shipped| begin(0, shipped)), Ok)?;

        let mut follower = self.follower.take().unwrap_or_default();
        let layout = layout.clone();
        let trail_copy = trail.clone();
        let before = stream.shipped.clone();
        let read = tokio::task::spawn_blocking(move || {
            follower.next_chunk(&layout, &trail_copy, &before).map(|next| (follower, next))
        });
        let outcome = read.await.map_err(Error::storage)?;
        let (follower, next) = outcome?;
        let is_any = !matches!(next, Next::Nothing);
        match next {
            Next::Nothing => {}
            Next::Chunk { records, shipped, last_time } => {
                let id = format!("{}/{:016}", stream.id, stream.shipped.last_seq + 1);
                tx.put_raw(
                    CHUNKS,
                    &[Raw {
                        id,
                        name: String::new(),
                        owner: stream.id.clone(),
                        at: last_time.millis(),
                        body: records,
                    }],
                )
                .await?;
                stream.shipped = shipped;
                tx.put(&stream).await?;
            }
            Next::Parted { why, resume } => {
                tracing::error!(why, "this gateway's trail no longer matches what it has shipped");
                stream.shipped.parted = Some(why);
                tx.put(&stream).await?;
                stream = begin(count.max(1), resume);
                tx.put(&stream).await?;
            }
        }
        tx.commit().await?;
        (self.follower, self.shipped_seq) = (Some(follower), stream.shipped.last_seq);
        Ok(is_any)
    }
}

impl Registry {
    /// This machine's trail, and the shipped copy of every one.
    /// They must be read on a thread that may block, while this runtime runs.
    pub async fn trails(self: &Arc<Self>, own: Layout) -> Result<Trails, Error> {
        let (registry, runtime) = (self, Handle::current());
        let streams: Vec<Stream> = registry.store.read().await?.owned_by(None).await?;
        let source = |Stream { id, shipped, .. }: Stream| {
            let registry = registry.clone();
            let runtime = runtime.clone();
            let last = format!("{id}/{:016}", shipped.last_seq);
            let open = move |since: Option<Time>| -> Box<dyn Read> {
                let since = since.map_or(i64::MIN, Time::millis);
                Box::new(Chunks {
                    registry: registry.clone(),
                    runtime: runtime.clone(),
                    stream: id.clone(),
                    since,
                    after: String::new(),
                    last: last.clone(),
                    held: Cursor::default(),
                })
            };
            nrd_audit::Copy { shipped, open: Box::new(open) }
        };
        Ok(Trails { own, copies: streams.into_iter().map(source).collect() })
    }
}

/// A stream's records, fetched a few chunks at a time.
struct Chunks {
    registry: Arc<Registry>,
    runtime: Handle,
    stream: String,
    since: i64,
    after: String,
    /// Chunks shipped since the stream's mark was read are left out, so that the two agree.
    last: String,
    held: Cursor<String>,
}

impl Read for Chunks {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.held.position() == self.held.get_ref().len() as u64 {
            let fetch = async {
                self.registry
                    .store
                    .read()
                    .await?
                    .page(CHUNKS, Some(&self.stream), &self.after, self.since, 32)
                    .await
            };
            let chunks = self.runtime.block_on(fetch).map_err(io::Error::other)?;
            chunks.last().into_iter().for_each(|chunk| self.after.clone_from(&chunk.id));
            self.held = Cursor::new(
                chunks.into_iter().filter(|chunk| chunk.id <= self.last).map(|chunk| chunk.body).collect(),
            );
        }
        self.held.read(buffer)
    }
}
