//! Sending a recorded call to its upstream. There is no other way to one.

mod answer;
mod audit_token;
mod credential;
mod outgoing;

use hyper::StatusCode;
use nrd_clock::Clock;
use nrd_outbound::{NoAnswer, Pool};
use tokio::time::Instant;

pub(crate) use self::answer::{Answer, AnswerBody};

use self::answer::Receiving;
use self::credential::{Credential, Source};
use crate::capacity::Capacity;
use crate::decide::Permitted;
use crate::observe::trace::Trace;
use crate::record::Recorded;
use crate::refusal::Refusal;
use crate::request::Request;
use crate::sessions::Sessions;

pub(crate) struct Stage<'g> {
    pub(crate) pools: &'g [Pool],
    pub(crate) memory: &'g Capacity,
    /// The most of a reply that is read.
    pub(crate) reply_bytes: usize,
    pub(crate) sessions: Option<&'g Sessions>,
    pub(crate) public_url: &'g str,
    pub(crate) clock: &'g Clock,
}

/// A call, and what came of sending it.
pub(crate) struct Forwarded<'a> {
    pub(crate) recorded: Recorded<'a>,
    pub(crate) answer: Result<Answer, Refusal>,
}

impl Stage<'_> {
    pub(crate) async fn call<'a>(&self, request: &Request<'_>, recorded: Recorded<'a>) -> Forwarded<'a> {
        let answer = self.deliver(request, recorded.permitted()).await;
        Forwarded { recorded, answer }
    }

    /// The platform answers 401 to a token that it no longer knows before the service sees the call.
    /// So that alone is safe to send again, even as a POST.
    async fn deliver(&self, request: &Request<'_>, call: &Permitted<'_>) -> Result<Answer, Refusal> {
        let span = request.trace.stage("forward");
        let source =
            Source { request, call, sessions: self.sessions, public_url: self.public_url, clock: self.clock };
        let mut rejected: Option<String> = None;
        loop {
            let receiving = Receiving::prepare(call, self.memory, self.reply_bytes)?;
            let credential = source.get(rejected.as_deref()).await?;
            let token = credential.platform_token().map(str::to_owned);
            let answer = self.send(request, call, credential, receiving, &span).await?;
            let turned_down = token.filter(|_| answer.head.status == StatusCode::UNAUTHORIZED);
            let Some((token, platform)) = turned_down.zip(call.upstream().platform()) else {
                return Ok(answer);
            };
            if let Some(old) = &rejected {
                platform.futile.note(old, &token);
                return Ok(answer);
            }
            if !platform.futile.is_worth_renewing(&token) {
                return Ok(answer);
            }
            tracing::info!(
                upstream = call.upstream().name,
                "the NHS API platform turned a token down; renewing it"
            );
            rejected = Some(token);
        }
    }

    async fn send(
        &self,
        request: &Request<'_>,
        call: &Permitted<'_>,
        credential: Credential<'_>,
        receiving: Receiving<'_>,
        span: &Trace,
    ) -> Result<Answer, Refusal> {
        let upstream = call.upstream();
        let pool = self.pools.get(upstream.index).ok_or_else(|| upstream.refusal(NoAnswer::BreakerOpen))?;
        let outgoing = outgoing::request(request, call, credential, span)?;
        let sent_at = Instant::now();
        let deadline = sent_at + upstream.destination.timeout();
        let answer = match pool.send(outgoing, deadline).await {
            Ok(response) => receiving.receive(response, deadline).await,
            Err(NoAnswer::BreakerOpen) => return Err(upstream.refusal(NoAnswer::BreakerOpen)),
            Err(no_answer) => Err(upstream.refusal(no_answer)),
        };
        upstream.metrics.duration.observe(sent_at.elapsed().as_secs_f64());
        answer
    }
}
