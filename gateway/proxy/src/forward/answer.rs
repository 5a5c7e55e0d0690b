//! Taking in an upstream's reply. It is left to stream unless it is small or must be read.

use std::borrow::Cow;

use bytes::Bytes;
use hyper::Response;
use hyper::header::CONTENT_ENCODING;
use hyper::http::response::Parts;
use nrd_outbound::Arriving;
use tokio::time::Instant;

use crate::capacity::{Capacity, Gathered, Taken, UNCOUNTED_BYTES};
use crate::content::encoding;
use crate::decide::Permitted;
use crate::refusal::{Reason, Refusal};
use crate::upstream::Upstream;

pub(crate) struct Answer {
    pub(crate) head: Parts,
    pub(crate) body: AnswerBody,
    /// How large it may be once it is decompressed.
    limit: usize,
}

pub(crate) enum AnswerBody {
    /// To a HEAD, or with a status that has no body.
    Nothing,
    Whole {
        bytes: Bytes,
        memory: Taken,
    },
    /// It holds a connection to the upstream, so it keeps its place among the upstream's calls.
    Streaming {
        rest: Box<Arriving>,
        place: Taken,
    },
}

/// What is set aside for a reply before its call is sent.
pub(super) struct Receiving<'a> {
    upstream: &'a Upstream,
    place: Taken,
    memory: Taken,
    is_head: bool,
    must_be_read: bool,
    limit: usize,
}

/// Waiting for the rest of a reply this small costs nothing, and a failure in it can still be a 502.
const SMALL: u64 = 16 << 10;
/// A release's prescriptions cannot be asked for in smaller parts, so only a runaway reply is stopped.
const LARGEST_RELEASE: usize = 1 << 30;

impl<'a> Receiving<'a> {
    pub(super) fn prepare(
        call: &Permitted<'a>,
        memory: &Capacity,
        reply_bytes: usize,
    ) -> Result<Self, Refusal> {
        let (upstream, message) = (call.upstream(), call.message());
        let expected = &message.findings.reply;
        // Once the upstream has acted, dropping its reply would leave the caller not knowing what it did.
        let must_be_kept = expected.is_read() && !call.only_reads();
        Ok(Self {
            upstream,
            place: upstream.places.take(1)?,
            memory: if must_be_kept { memory.overdraft()? } else { memory.nothing() },
            is_head: message.method == "HEAD",
            must_be_read: expected.is_read(),
            limit: if must_be_kept && expected.names_patients { LARGEST_RELEASE } else { reply_bytes },
        })
    }

    pub(super) async fn receive(
        mut self,
        response: Response<Arriving>,
        deadline: Instant,
    ) -> Result<Answer, Refusal> {
        let (head, mut arriving) = response.into_parts();
        if head.status.is_informational() {
            return Err(Reason::UpstreamUnreachable.because("the upstream tried to switch protocols"));
        }
        let is_small = arriving.length().is_some_and(|length| length <= SMALL);
        let body = if is_small || self.must_be_read {
            let bytes = self.gather(&mut arriving, deadline).await?;
            let has_none = self.is_head || matches!(head.status.as_u16(), 204 | 304);
            if has_none { AnswerBody::Nothing } else { AnswerBody::Whole { bytes, memory: self.memory } }
        } else {
            AnswerBody::Streaming { rest: Box::new(arriving), place: self.place }
        };
        Ok(Answer { head, body, limit: self.limit })
    }

    async fn gather(&mut self, arriving: &mut Arriving, deadline: Instant) -> Result<Bytes, Refusal> {
        const TOO_LARGE: &str =
            "the upstream's reply is larger than the gateway can inspect; ask for fewer results";
        let mut gathered = Gathered::new(&mut self.memory);
        while let Some(piece) = arriving.next(deadline).await.map_err(|why| self.upstream.cut_short(&why))? {
            if self.must_be_read && gathered.len() + piece.len() > self.limit {
                return Err(Reason::UpstreamUnreachable.because(TOO_LARGE));
            }
            gathered.push(piece)?;
        }
        Ok(gathered.finish())
    }
}

impl Answer {
    /// It is held whole, but is too much to hand over in one piece.
    pub(crate) fn is_large(&self) -> bool {
        matches!(&self.body, AnswerBody::Whole { bytes, .. } if bytes.len() > UNCOUNTED_BYTES)
    }

    /// All of the body that is held, with any compression undone. `None` where that cannot be done.
    pub(crate) fn plain(&self) -> Option<Cow<'_, [u8]>> {
        let AnswerBody::Whole { bytes, .. } = &self.body else { return Some(Cow::Borrowed(&[])) };
        let encoding = self.head.headers.get(CONTENT_ENCODING).and_then(|value| value.to_str().ok());
        encoding::decoded(bytes, encoding, self.limit).ok()
    }
}
