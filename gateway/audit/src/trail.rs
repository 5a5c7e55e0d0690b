//! An open trail: the queue before the writer thread, and what happens when the disk fails.

use std::mem;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, mpsc};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use nrd_clock::Clock;
use parking_lot::{Condvar, Mutex};
use tokio::sync::oneshot;

use crate::error::At;
use crate::record::{self, Own};
use crate::segment::Segment;
use crate::writer::Writer;
use crate::{Error, Layout, Record, Settings, index};

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the audit trail cannot be written")]
pub struct Unavailable;

#[derive(Clone)]
pub struct Trail(Arc<Shared>);

struct Shared {
    id: String,
    durable_seq: AtomicU64,
    queue: Mutex<Queue>,
    work: Condvar,
    failing: AtomicBool,
    closing: AtomicBool,
    calls_refused: AtomicU64,
    timeout: Duration,
    threads: Mutex<Vec<JoinHandle<()>>>,
}

#[derive(Default)]
struct Queue {
    batches: Vec<Awaited>,
    /// Records that delay nobody. They outlast a failing disk, within a bound.
    notes: Vec<u8>,
    notes_lost: u64,
    /// The writer will not look again soon unless it is woken.
    dozing: bool,
}

/// Records that somebody is waiting on.
struct Awaited {
    lines: Vec<u8>,
    /// Takes the `seq` of the first, once all are on disk.
    reply: oneshot::Sender<u64>,
}

/// For lines that the writer has been given.
pub(crate) struct Receipt(oneshot::Receiver<u64>);

/// Under load, notes go with the next group. Otherwise they wait this long for one.
const LINGER: Duration = Duration::from_millis(2);
const RETRY: Duration = Duration::from_millis(200);
const DOZE: Duration = Duration::from_secs(1);
const MOST_NOTE_BYTES: usize = 32 << 20;

impl Trail {
    /// Repairs what a crash left torn, records the start, and starts the writer.
    pub fn open(settings: Settings, clock: Clock) -> Result<Self, Error> {
        let (closed, to_compress) = mpsc::channel();
        // A crash may have left closed segments uncompressed.
        let _ = closed.send(());
        let (layout, timeout) = (settings.layout.clone(), settings.timeout);
        let writer = Writer::open(settings, clock, closed)?;
        let trail = Self(Arc::new(Shared {
            id: writer.trail_id().to_owned(),
            durable_seq: writer.last_seq().into(),
            queue: Mutex::default(),
            work: Condvar::new(),
            failing: AtomicBool::new(false),
            closing: AtomicBool::new(false),
            calls_refused: AtomicU64::new(0),
            timeout,
            threads: Mutex::default(),
        }));
        let (for_writer, for_compressor, dir) = (trail.0.clone(), trail.0.clone(), layout.segments());
        let named = |name: &str| thread::Builder::new().name(name.to_owned());
        *trail.0.threads.lock() = vec![
            named("audit-writer").spawn(move || for_writer.write(writer)).at(&dir)?,
            named("audit-compress")
                .spawn(move || {
                    crate::yield_to_calls();
                    for_compressor.look_after_closed_segments(&layout, &to_compress);
                })
                .at(&dir)?,
        ];
        Ok(trail)
    }

    pub fn id(&self) -> &str {
        &self.0.id
    }

    /// The last record that is known to be on disk.
    pub fn durable_seq(&self) -> u64 {
        self.0.durable_seq.load(Ordering::Acquire)
    }

    pub fn is_writable(&self) -> bool {
        !self.0.failing.load(Ordering::Relaxed)
    }

    /// Queues a record without waiting for the disk.
    pub fn note(&self, record: &impl Record) {
        let mut queue = self.0.queue.lock();
        if queue.notes.len() >= MOST_NOTE_BYTES || !record::push(&mut queue.notes, record) {
            queue.notes_lost += 1;
        }
        if mem::take(&mut queue.dozing) {
            self.0.work.notify_one();
        }
    }

    /// Returns the record's `seq` once it is on disk. Calls use a [`crate::Lane`] instead.
    pub async fn commit(&self, record: &impl Record) -> Result<u64, Unavailable> {
        let mut line = Vec::new();
        if record::push(&mut line, record) {
            self.on_disk(self.submit(line), 0).await
        } else {
            Err(Unavailable)
        }
    }

    /// Writes what is queued, signs it, and ends the trail's threads.
    pub fn close(&self) {
        self.0.closing.store(true, Ordering::Relaxed);
        drop(self.0.queue.lock());
        self.0.work.notify_one();
        for thread in mem::take(&mut *self.0.threads.lock()) {
            drop(thread.join());
        }
    }

    pub(crate) fn submit(&self, lines: Vec<u8>) -> Receipt {
        let (reply, first_seq) = oneshot::channel();
        if self.is_writable() {
            self.0.queue.lock().batches.push(Awaited { lines, reply });
            self.0.work.notify_one();
        }
        Receipt(first_seq)
    }

    /// The `seq` of the first line, once all are on disk. Otherwise so many `calls` count as refused.
    pub(crate) async fn on_disk(&self, Receipt(first_seq): Receipt, calls: u64) -> Result<u64, Unavailable> {
        match tokio::time::timeout(self.0.timeout, first_seq).await {
            Ok(Ok(seq)) => return Ok(seq),
            Ok(Err(_)) => {}
            Err(_) => self.0.fail("the disk did not answer in time"),
        }
        self.0.calls_refused.fetch_add(calls, Ordering::Relaxed);
        Err(Unavailable)
    }
}

impl Shared {
    fn write(&self, mut writer: Writer) {
        let (mut batches, mut notes) = (Vec::new(), Vec::new());
        let mut last_error = None;
        let mut pause = LINGER;
        loop {
            let closing = self.take_work(pause, &mut batches, &mut notes);
            // Those who gave up waiting were refused, so their calls never happened.
            batches.retain(|batch| !batch.reply.is_closed());
            let failing = self.failing.load(Ordering::Relaxed);
            let idle = batches.is_empty() && notes.is_empty() && !failing;
            let written = if idle {
                writer.tidy()
            } else {
                let outage = failing.then(|| last_error.as_deref().unwrap_or("the disk was slow"));
                self.commit(&mut writer, &mut batches, &mut notes, outage)
            };
            pause = match written {
                Ok(()) if idle => DOZE,
                Ok(()) => LINGER,
                Err(error) => {
                    self.fail(last_error.insert(error.to_string()));
                    batches.clear();
                    RETRY
                }
            };
            if closing {
                writer.stop().unwrap_or_else(|error| tracing::error!(%error, "cannot close the audit trail"));
            }
            self.durable_seq.store(writer.last_seq(), Ordering::Release);
            if closing {
                return;
            }
        }
    }

    /// Waits for work for at most `pause`, and says whether the trail is closing.
    fn take_work(&self, pause: Duration, batches: &mut Vec<Awaited>, notes: &mut Vec<u8>) -> bool {
        let mut queue = self.queue.lock();
        if queue.batches.is_empty() && !self.closing.load(Ordering::Relaxed) {
            queue.dozing = pause == DOZE && queue.notes.is_empty();
            let pause = if pause == DOZE && !queue.dozing { LINGER } else { pause };
            self.work.wait_until(&mut queue, Instant::now() + pause);
            queue.dozing = false;
        }
        batches.append(&mut queue.batches);
        if notes.len() < MOST_NOTE_BYTES {
            notes.append(&mut queue.notes);
        }
        self.closing.load(Ordering::Relaxed)
    }

    /// `outage` is there, with its error, if this is an attempt to end one.
    fn commit(
        &self,
        writer: &mut Writer,
        batches: &mut Vec<Awaited>,
        notes: &mut Vec<u8>,
        outage: Option<&str>,
    ) -> Result<(), Error> {
        let mut recovery = Vec::new();
        let calls_refused = self.calls_refused.load(Ordering::Relaxed);
        if let Some(error) = outage {
            let outcomes_lost = self.queue.lock().notes_lost;
            record::push(&mut recovery, &Own::Recovered { error, calls_refused, outcomes_lost });
        }
        let lines = batches.iter().map(|batch| batch.lines.as_slice()).chain([notes.as_slice(), &recovery]);
        let mut seq = writer.commit(lines)?;
        notes.clear();
        if outage.is_some() {
            self.calls_refused.fetch_sub(calls_refused, Ordering::Relaxed);
            self.queue.lock().notes_lost = 0;
            self.failing.store(false, Ordering::Relaxed);
            tracing::info!(calls_refused, "the audit trail can be written again");
        }
        for Awaited { lines, reply } in batches.drain(..) {
            // A waiter that has just given up leaves a permit with no outcome: unknown, which is safe.
            let _ = reply.send(seq);
            seq += memchr::memchr_iter(b'\n', &lines).count() as u64;
        }
        Ok(())
    }

    fn fail(&self, error: &str) {
        if !self.failing.swap(true, Ordering::Relaxed) {
            tracing::error!(error, "the audit trail cannot be written, so calls are refused until it can");
        }
    }

    /// Old indexes are upgraded in the time that compressing leaves, the newest first.
    fn look_after_closed_segments(&self, layout: &Layout, closed: &mpsc::Receiver<()>) {
        let closing = || self.closing.load(Ordering::Relaxed);
        for segment in Segment::list(layout).unwrap_or_default().iter().rev().take_while(|_| !closing()) {
            closed.try_iter().for_each(|()| self.compress(layout));
            if let (Err(error), false) = (index::upgrade(segment, &closing), closing()) {
                tracing::warn!(%error, "cannot upgrade an audit segment's index; it stays as it is");
            }
        }
        closed.iter().for_each(|()| self.compress(layout));
    }

    fn compress(&self, layout: &Layout) {
        let closing = || self.closing.load(Ordering::Relaxed);
        let compressed = Segment::list(layout).and_then(|mut segments| {
            segments.pop();
            segments
                .iter()
                .filter(|segment| segment.plain.exists())
                .try_for_each(|segment| index::compress(segment, &closing))
        });
        if let (Err(error), false) = (compressed, closing()) {
            tracing::warn!(%error, "cannot compress a closed audit segment; it stays as it is");
        }
    }
}
