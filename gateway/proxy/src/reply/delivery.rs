//! Handing a large reply to its caller, piece by piece.
//!
//! actix-web stops polling a body that is not being read, so a body cannot keep its own deadline.
//! A task of its own holds the reply and feeds it in, and gives up on a caller who takes no more.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use actix_web::body::{BodySize, BoxBody, MessageBody};
use actix_web::http::Version;
use bytes::Bytes;
use nrd_outbound::Arriving;
use tokio::sync::mpsc;
use tokio::time::{Instant, timeout_at};

use crate::capacity::Taken;
use crate::listen::Attendance;
use crate::outcome::{StreamEnd, Unfinished};
use crate::request::Request;

pub(super) struct Delivery {
    feed: Feed,
    pieces: mpsc::Receiver<Bytes>,
}

struct Feed {
    to_caller: mpsc::Sender<Bytes>,
    is_whole: Rc<Cell<bool>>,
    attendance: Rc<Attendance>,
    /// The caller could take the connection's end for the reply's.
    lacks_chunks: bool,
    upstream_pause: Duration,
    caller_pause: Duration,
    ends: Instant,
}

/// The caller's side. Unless it is told that the reply was whole, it ends in an error.
struct Fed {
    pieces: mpsc::Receiver<Bytes>,
    size: BodySize,
    is_whole: Rc<Cell<bool>>,
}

/// A reply may last for this many of its upstream's timeouts in all.
const TIMEOUTS_PER_REPLY: u32 = 20;
const PIECE_BYTES: usize = 32 << 10;

impl Delivery {
    /// The upstream may pause for its `timeout`, and the caller for that or `patience`, whichever is longer.
    pub(super) fn new(request: &Request<'_>, timeout: Duration, patience: Duration) -> Self {
        let (to_caller, pieces) = mpsc::channel(1);
        let feed = Feed {
            to_caller,
            is_whole: Rc::default(),
            attendance: request.attendance.clone(),
            lacks_chunks: request.head.version < Version::HTTP_11,
            upstream_pause: timeout,
            caller_pause: timeout.max(patience),
            ends: Instant::now() + timeout * TIMEOUTS_PER_REPLY,
        };
        Self { feed, pieces }
    }

    pub(super) fn of_whole(self, bytes: Bytes, memory: Taken, outcome: Option<Unfinished>) -> BoxBody {
        self.start(Some(bytes.len() as u64), outcome, async move |feed| {
            let _counted_until_the_end = memory;
            for piece in bytes.chunks(PIECE_BYTES) {
                // A copy, or a piece that is never read would keep all of the reply in memory.
                if let Err(end) = feed.give(Bytes::copy_from_slice(piece)).await {
                    return end;
                }
            }
            StreamEnd::Whole
        })
    }

    pub(super) fn of_stream(
        self,
        mut rest: Box<Arriving>,
        place: Taken,
        outcome: Option<Unfinished>,
    ) -> BoxBody {
        self.start(rest.length(), outcome, async move |feed| {
            let _held_until_the_end = place;
            feed.relay(&mut rest).await
        })
    }

    fn start(
        self,
        length: Option<u64>,
        outcome: Option<Unfinished>,
        deliver: impl AsyncFnOnce(&Feed) -> StreamEnd + 'static,
    ) -> BoxBody {
        let Self { feed, pieces } = self;
        let size = length.map_or(BodySize::Stream, BodySize::Sized);
        let body = Fed { pieces, size, is_whole: feed.is_whole.clone() };
        tokio::task::spawn_local(async move {
            let end = deliver(&feed).await;
            outcome.into_iter().for_each(|outcome| outcome.record(&end));
            feed.finish(&end);
        });
        BoxBody::new(body)
    }
}

impl Feed {
    async fn relay(&self, rest: &mut Arriving) -> StreamEnd {
        loop {
            if Instant::now() > self.ends {
                return StreamEnd::Overran;
            }
            let next = tokio::select! {
                biased;
                next = rest.next(Instant::now() + self.upstream_pause) => next,
                () = self.to_caller.closed() => return StreamEnd::CallerLeft,
            };
            let given = match next {
                Ok(Some(piece)) => self.give(piece).await,
                Ok(None) => Err(StreamEnd::Whole),
                Err(why) => Err(StreamEnd::UpstreamFailed(why)),
            };
            if let Err(end) = given {
                return end;
            }
        }
    }

    async fn give(&self, piece: Bytes) -> Result<(), StreamEnd> {
        let deadline = self.ends.min(Instant::now() + self.caller_pause);
        match timeout_at(deadline, self.to_caller.send(piece)).await {
            Ok(sent) => sent.map_err(|_| StreamEnd::CallerLeft),
            Err(_) => Err(StreamEnd::CallerStalled),
        }
    }

    fn finish(self, end: &StreamEnd) {
        match end {
            StreamEnd::Whole => self.is_whole.set(true),
            StreamEnd::CallerStalled => {
                tracing::warn!("a caller stopped reading its reply, and was cut off");
                self.attendance.hang_up();
            }
            _ if self.lacks_chunks => self.attendance.hang_up(),
            _ => {}
        }
    }
}

impl MessageBody for Fed {
    type Error = &'static str;

    fn size(&self) -> BodySize {
        self.size
    }

    fn poll_next(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Bytes, Self::Error>>> {
        Poll::Ready(match ready!(self.pieces.poll_recv(context)) {
            Some(piece) => Some(Ok(piece)),
            None if self.is_whole.get() => None,
            None => Some(Err("the reply was cut short")),
        })
    }
}
