//! The memory and the places that calls share.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use bytes::{Bytes, BytesMut};

use crate::refusal::{Reason, Refusal};

/// A quantity that calls take from and give back: memory, or places.
#[derive(Clone)]
pub(crate) struct Capacity {
    used: Arc<AtomicUsize>,
    limit: usize,
}

/// Gives back what it took when dropped.
pub(crate) struct Taken {
    from: Capacity,
    amount: usize,
    may_overdraw: bool,
}

impl Capacity {
    pub(crate) fn new(limit: usize) -> Self {
        Self { used: Arc::default(), limit }
    }

    pub(crate) fn take(&self, amount: usize) -> Result<Taken, Refusal> {
        let mut taken = self.nothing();
        taken.grow(amount).map(|()| taken)
    }

    pub(crate) fn nothing(&self) -> Taken {
        Taken { from: self.clone(), amount: 0, may_overdraw: false }
    }

    /// For what cannot be refused once it has begun: it is refused now, or may grow past the limit.
    pub(crate) fn overdraft(&self) -> Result<Taken, Refusal> {
        let used = self.used();
        if used > 0 && used + UNCOUNTED_BYTES > self.limit {
            return Err(overloaded());
        }
        Ok(Taken { from: self.clone(), amount: 0, may_overdraw: true })
    }

    pub(crate) fn used(&self) -> usize {
        self.used.load(Ordering::Relaxed)
    }
}

impl Taken {
    pub(crate) fn grow(&mut self, amount: usize) -> Result<(), Refusal> {
        let used = self.from.used.fetch_add(amount, Ordering::Relaxed) + amount;
        if used > self.from.limit && !self.may_overdraw {
            self.from.used.fetch_sub(amount, Ordering::Relaxed);
            return Err(overloaded());
        }
        self.amount += amount;
        Ok(())
    }
}

impl Drop for Taken {
    fn drop(&mut self) {
        self.from.used.fetch_sub(self.amount, Ordering::Relaxed);
    }
}

/// Chunks joined into one body. The usual single chunk is not copied.
pub(crate) struct Gathered<'a> {
    first: Bytes,
    joined: BytesMut,
    memory: &'a mut Taken,
}

/// Small bodies are bounded by the number of calls, so that a few large ones cannot crowd them out.
pub(crate) const UNCOUNTED_BYTES: usize = 64 << 10;

impl<'a> Gathered<'a> {
    pub(crate) fn new(memory: &'a mut Taken) -> Self {
        Self { first: Bytes::new(), joined: BytesMut::new(), memory }
    }

    pub(crate) fn len(&self) -> usize {
        self.first.len() + self.joined.len()
    }

    pub(crate) fn push(&mut self, chunk: Bytes) -> Result<(), Refusal> {
        if self.len() + chunk.len() > UNCOUNTED_BYTES {
            self.memory.grow(chunk.len())?;
        }
        if self.len() == 0 {
            self.first = chunk;
        } else {
            self.joined.reserve(self.first.len() + chunk.len());
            self.joined.extend_from_slice(&std::mem::take(&mut self.first));
            self.joined.extend_from_slice(&chunk);
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Bytes {
        if self.joined.is_empty() { self.first } else { self.joined.freeze() }
    }
}

fn overloaded() -> Refusal {
    Reason::Overloaded.because("the gateway is at its capacity; try again shortly")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_overdraft_is_refused_beforehand_or_not_at_all() {
        let memory = Capacity::new(1 << 20);
        let (mut first, mut second) = (memory.overdraft().unwrap(), memory.overdraft().unwrap());
        assert!(first.grow(2 << 20).is_ok() && second.grow(2 << 20).is_ok());
        assert!(memory.overdraft().is_err() && memory.take(1).is_err());
        drop((first, second));
        let nearly_all = memory.take((1 << 20) - 100).unwrap();
        assert!(memory.overdraft().is_err() && memory.take(101).is_err() && memory.take(100).is_ok());
        drop(nearly_all);
        assert_eq!(memory.used(), 0);
    }
}
