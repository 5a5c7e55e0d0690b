//! One worker's way into the trail. The calls that are ready together go to the writer as one
//! batch, so that there is one wake-up each way and one deadline for all of them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use tokio::sync::Notify;

use crate::trail::Receipt;
use crate::{Record, Trail, Unavailable, record};

pub struct Lane {
    trail: Trail,
    gathering: Rc<RefCell<Option<Rc<Batch>>>>,
}

#[derive(Default)]
struct Batch {
    lines: RefCell<Vec<u8>>,
    count: Cell<u64>,
    /// Set if it filled up, and so went to the writer early.
    receipt: Cell<Option<Receipt>>,
    first_seq: Cell<Option<Result<u64, Unavailable>>>,
    done: Notify,
}

const GATHERING_TURNS: u32 = 3;
/// Without a limit all of a busy worker's calls fall into step, and it has nothing to do during their sync.
const FULL: u64 = 32;

impl Lane {
    pub fn new(trail: Trail) -> Self {
        Self { trail, gathering: Rc::default() }
    }

    /// Resolves to the record's `seq` once it is on disk. It must run on a local task set.
    pub fn commit<R: Record>(&self, record: &R) -> impl Future<Output = Result<u64, Unavailable>> + use<R> {
        let batch = self.gathering.borrow_mut().get_or_insert_with(|| self.begin_batch()).clone();
        let place = record::push(&mut batch.lines.borrow_mut(), record)
            .then(|| batch.count.replace(batch.count.get() + 1));
        if batch.is_full() {
            self.gathering.take();
            batch.receipt.set(Some(self.trail.submit(batch.lines.take())));
        }
        async move {
            let place = place.ok_or(Unavailable)?;
            loop {
                match batch.first_seq.get() {
                    Some(first_seq) => return first_seq.map(|first| first + place),
                    None => batch.done.notified().await,
                }
            }
        }
    }

    fn begin_batch(&self) -> Rc<Batch> {
        let batch = Rc::new(Batch { lines: RefCell::new(Vec::with_capacity(16 << 10)), ..Batch::default() });
        let (trail, gathering, sent) = (self.trail.clone(), self.gathering.clone(), batch.clone());
        tokio::task::spawn_local(async move {
            // Lets every call that has already arrived join in. An idle worker loses no time by it.
            for _ in 0..GATHERING_TURNS {
                if sent.is_full() {
                    break;
                }
                tokio::task::yield_now().await;
            }
            let receipt = sent.receipt.take().unwrap_or_else(|| {
                gathering.take();
                trail.submit(sent.lines.take())
            });
            let first_seq = trail.on_disk(receipt, sent.count.get()).await;
            sent.first_seq.set(Some(first_seq));
            sent.done.notify_waiters();
        });
        batch
    }
}

impl Batch {
    fn is_full(&self) -> bool {
        self.count.get() >= FULL
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::time::Duration;

    use nrd_clock::Clock;
    use serde_json::{Value, json};
    use tokio::task::LocalSet;

    use super::*;
    use crate::segment::Segment;
    use crate::{Layout, Settings};

    fn open(layout: &Layout) -> Trail {
        let (layout, long) = (layout.clone(), Duration::from_secs(600));
        let settings = Settings {
            layout,
            segment_bytes: u64::MAX,
            segment_age: long,
            timeout: long,
            waits_for_lock: false,
        };
        Trail::open(settings, Clock::system()).unwrap()
    }

    fn records(layout: &Layout) -> Vec<Value> {
        let text = fs::read_to_string(&Segment::list(layout).unwrap()[0].plain).unwrap();
        text.lines().map(|line| line.parse().unwrap()).collect()
    }

    /// All are ready together, and each has its place as its `id`.
    async fn commit_at_once(lane: &Lane, count: u64) -> Vec<Result<u64, Unavailable>> {
        let calls = async {
            let waiting: Vec<_> = (0..count).map(|place| lane.commit(&json!({ "id": place }))).collect();
            let mut committed = Vec::new();
            for each in waiting {
                committed.push(each.await);
            }
            committed
        };
        LocalSet::new().run_until(calls).await
    }

    #[tokio::test]
    async fn each_record_learns_its_own_number_however_many_batches_they_fill() {
        let dir = tempfile::tempdir().unwrap();
        let layout = Layout::new(dir.path());
        let lane = Lane::new(open(&layout));
        for count in [1, FULL - 1, FULL, FULL + 1, 3 * FULL] {
            let (committed, written) = (commit_at_once(&lane, count).await, records(&layout));
            let ids =
                committed.into_iter().map(|seq| written[seq.unwrap() as usize - 1]["id"].as_u64().unwrap());
            assert!(ids.eq(0..count), "{count}");
        }
        lane.trail.close();
    }

    #[tokio::test]
    async fn every_call_of_a_full_batch_is_refused_and_counted_when_the_disk_fails() {
        let dir = tempfile::tempdir().unwrap();
        let layout = Layout::new(dir.path());
        let (lane, count) = (Lane::new(open(&layout)), 2 * FULL + 1);
        fs::remove_dir_all(layout.segments()).unwrap();
        fs::write(layout.segments(), "in the folder's way").unwrap();
        assert_eq!(commit_at_once(&lane, count).await, vec![Err(Unavailable); count as usize]);

        fs::remove_file(layout.segments()).unwrap();
        lane.trail.close();
        let recovered = records(&layout).into_iter().find(|record| record["kind"] == "recovered").unwrap();
        assert_eq!(recovered["calls_refused"], count);
    }
}
