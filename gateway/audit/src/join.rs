//! Joining calls to their outcomes, as a trail is read in order.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use crate::filter::Wanted;
use crate::stored::{Found, Outcome};

/// Past this many calls held back to keep them in order, a slow one is overtaken instead.
const MOST_HELD: usize = 10_000;

pub(crate) struct Join<'a, V> {
    wanted: &'a Wanted<'a>,
    visit: V,
    /// By `seq`.
    held: BTreeMap<u64, Held>,
    overtaken: BTreeMap<u64, Found>,
    pub(crate) stopped: bool,
}

struct Held {
    call: Found,
    /// Its outcome is known.
    complete: bool,
}

impl<'a, V: FnMut(Found) -> ControlFlow<()>> Join<'a, V> {
    pub(crate) fn new(wanted: &'a Wanted<'a>, visit: V) -> Self {
        Self { wanted, visit, held: BTreeMap::new(), overtaken: BTreeMap::new(), stopped: false }
    }

    pub(crate) fn is_waiting(&self) -> bool {
        !self.held.is_empty() || !self.overtaken.is_empty()
    }

    pub(crate) fn call(&mut self, call: Found) {
        let complete = call.status.is_some();
        self.held.insert(call.seq, Held { call, complete });
        self.release_complete();
    }

    pub(crate) fn outcome(&mut self, outcome: Outcome) {
        if let Some(Held { call, complete }) = self.held.get_mut(&outcome.call) {
            *complete = !outcome.interim;
            outcome.complete(call);
            self.release_complete();
        } else if let Some(call) = self.overtaken.get_mut(&outcome.call).filter(|_| outcome.interim) {
            outcome.complete(call);
        } else if let Some(mut call) = self.overtaken.remove(&outcome.call) {
            outcome.complete(&mut call);
            self.release(call);
        }
    }

    fn release_complete(&mut self) {
        while self.held.len() > MOST_HELD
            || self.held.first_key_value().is_some_and(|(_, first)| first.complete)
        {
            match self.held.pop_first() {
                Some((_, Held { call, complete: true })) => self.release(call),
                Some((seq, Held { call, complete: false })) => drop(self.overtaken.insert(seq, call)),
                None => {}
            }
        }
    }

    pub(crate) fn release_all(&mut self) {
        let held = std::mem::take(&mut self.held).into_values().map(|held| held.call);
        std::mem::take(&mut self.overtaken).into_values().chain(held).for_each(|call| self.release(call));
    }

    fn release(&mut self, call: Found) {
        self.stopped = self.stopped || (self.wanted.matches(&call) && (self.visit)(call).is_break());
    }
}
