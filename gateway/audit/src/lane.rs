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
    /// Where it went to the writer early, being full.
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
        if batch.count.get() >= FULL {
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
            for _ in (0..GATHERING_TURNS).take_while(|_| sent.count.get() < FULL) {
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

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use nrd_clock::Clock;
    use serde_json::{Value, json};

    use super::*;
    use crate::segment::Segment;
    use crate::{Layout, Settings};

    #[tokio::test]
    async fn each_record_learns_its_own_number_however_many_batches_they_fill() {
        let dir = tempfile::tempdir().unwrap();
        let (layout, long) = (Layout::new(dir.path()), Duration::from_secs(600));
        let settings = Settings {
            layout: layout.clone(),
            segment_bytes: u64::MAX,
            segment_age: long,
            timeout: long,
            waits_for_lock: false,
        };
        let trail = Trail::open(settings, Clock::system()).unwrap();
        let (lane, segment) = (Lane::new(trail.clone()), Segment::list(&layout).unwrap().remove(0));
        let calls = async {
            for count in [1, FULL - 1, FULL, FULL + 1, 3 * FULL] {
                let records: Vec<Value> = (0..count).map(|place| json!({ "id": [count, place] })).collect();
                let waiting: Vec<_> = records.iter().map(|record| lane.commit(record)).collect();
                for (record, committed) in records.iter().zip(waiting) {
                    let seq = committed.await.unwrap();
                    let text = std::fs::read_to_string(&segment.plain).unwrap();
                    let line: Value = text.lines().nth(seq as usize - 1).unwrap().parse().unwrap();
                    assert_eq!((&line["seq"], &line["id"]), (&json!(seq), &record["id"]));
                }
            }
        };
        tokio::task::LocalSet::new().run_until(calls).await;
        trail.close();
    }
}
