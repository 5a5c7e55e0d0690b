//! Reading a request's body, within limits of size, time and memory.

use std::time::Duration;

use actix_web::dev::Payload;
use bytes::Bytes;
use futures_util::{FutureExt, StreamExt};

use crate::capacity::{Gathered, Taken};
use crate::content::encoding::too_large;
use crate::refusal::{Reason, Refusal, malformed};

/// The body exactly as it was sent, which is what is forwarded.
pub(crate) async fn read(
    mut payload: Payload,
    declared: Option<usize>,
    limit: usize,
    timeout: Duration,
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
