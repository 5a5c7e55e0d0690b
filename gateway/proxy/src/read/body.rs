//! Reading a request's body, within limits of size, time and memory.

use std::borrow::Cow;
use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use actix_web::dev::Payload;
use bytes::{Bytes, BytesMut};
use flate2::bufread::{MultiGzDecoder, ZlibDecoder};
use futures_util::{FutureExt, StreamExt};

use crate::refusal::{Reason, Refusal, malformed};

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
        Taken { from: self.clone(), amount: 0 }
    }

    pub(crate) fn used(&self) -> usize {
        self.used.load(Ordering::Relaxed)
    }
}

impl Taken {
    pub(crate) fn grow(&mut self, amount: usize) -> Result<(), Refusal> {
        if self.from.used.fetch_add(amount, Ordering::Relaxed) + amount > self.from.limit {
            self.from.used.fetch_sub(amount, Ordering::Relaxed);
            return Err(Reason::Overloaded.because("the gateway is at its capacity; try again shortly"));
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
const UNCOUNTED_BYTES: usize = 64 << 10;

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

/// The body exactly as it was sent, which is what is forwarded.
pub(crate) async fn read(
    mut payload: Payload,
    declared: Option<usize>,
    (limit, timeout): (usize, Duration),
    memory: &mut Taken,
) -> Result<Bytes, Refusal> {
    if declared.is_some_and(|length| length > limit) {
        return Err(too_large(limit));
    }
    let mut gathered = Gathered::new(memory);
    let mut deadline = None;
    loop {
        // Most bodies arrive with their headers, and need no timer.
        let next = match payload.next().now_or_never() {
            Some(next) => next,
            None => {
                let deadline = *deadline.get_or_insert_with(|| tokio::time::Instant::now() + timeout);
                let slow = |_| {
                    Reason::RequestTimeout
                        .because(format!("the body did not arrive within {} s", timeout.as_secs_f32()))
                };
                tokio::time::timeout_at(deadline, payload.next()).await.map_err(slow)?
            }
        };
        let Some(chunk) = next else { return Ok(gathered.finish()) };
        let chunk = chunk.map_err(|_| malformed("the body was cut short or badly framed"))?;
        if gathered.len() + chunk.len() > limit {
            return Err(too_large(limit));
        }
        gathered.push(chunk)?;
    }
}

/// A copy of the body with its `Content-Encoding` undone, no larger than `limit`.
pub(crate) fn decoded<'a>(
    body: &'a [u8],
    encoding: Option<&str>,
    limit: usize,
) -> Result<Cow<'a, [u8]>, Refusal> {
    let is = |name: &str| encoding.is_some_and(|encoding| encoding.eq_ignore_ascii_case(name));
    let (mut rest, mut plain) = (body, Vec::new());
    let read = if encoding.is_none() || is("identity") || body.is_empty() {
        return Ok(Cow::Borrowed(body));
    } else if is("gzip") || is("x-gzip") {
        MultiGzDecoder::new(&mut rest).take(limit as u64 + 1).read_to_end(&mut plain)
    } else if is("deflate") {
        ZlibDecoder::new(&mut rest).take(limit as u64 + 1).read_to_end(&mut plain)
    } else {
        return Err(Reason::UnsupportedMediaType.because("the only content encodings are gzip and deflate"));
    };
    match read {
        Ok(length) if length > limit => Err(too_large(limit)),
        Ok(_) if rest.is_empty() => Ok(Cow::Owned(plain)),
        _ => Err(malformed("the body is not compressed as its Content-Encoding says")),
    }
}

fn too_large(limit: usize) -> Refusal {
    Reason::TooLarge.because(format!("the body is larger than the limit of {limit} bytes"))
}
