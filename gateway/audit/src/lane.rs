//! One worker's way into the trail. The calls that are ready together go to the writer as one
//! batch, so that there is one wake-up each way and one deadline for all of them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use tokio::sync::Notify;

use crate::{Record, Trail, Unavailable, record};

pub struct Lane {
    trail: Trail,
    gathering: Rc<RefCell<Option<Rc<Batch>>>>,
}

#[derive(Default)]
struct Batch {
    lines: RefCell<Vec<u8>>,
    count: Cell<u64>,
    first_seq: Cell<Option<Result<u64, Unavailable>>>,
    done: Notify,
}

const GATHERING_TURNS: u32 = 3;

impl Lane {
    pub fn new(trail: Trail) -> Self {
        Self { trail, gathering: Rc::default() }
    }

    /// Resolves to the record's `seq` once it is on disk. It must run on a local task set.
    pub fn commit<R: Record>(&self, record: &R) -> impl Future<Output = Result<u64, Unavailable>> + use<R> {
        let batch = self.gathering.borrow_mut().get_or_insert_with(|| self.begin_batch()).clone();
        let place = record::push(&mut batch.lines.borrow_mut(), record)
            .then(|| batch.count.replace(batch.count.get() + 1));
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
                tokio::task::yield_now().await;
            }
            gathering.take();
            let first_seq = trail.commit_lines(sent.lines.take(), sent.count.get()).await;
            sent.first_seq.set(Some(first_seq));
            sent.done.notify_waiters();
        });
        batch
    }
}
