//! Sending a recorded call to its upstream. There is no other way to one.

mod answer;
mod audit_token;
mod outgoing;

use hyper::StatusCode;
use nrd_clock::Clock;
use nrd_outbound::{NoAnswer, Pool};
use tokio::time::Instant;

pub(crate) use self::answer::{Answer, AnswerBody};

use self::answer::Receiving;
use self::audit_token::AuditToken;
use crate::capacity::Capacity;
use crate::decide::Permitted;
use crate::record::Recorded;
use crate::refusal::{Reason, Refusal};
use crate::request::Request;
use crate::upstream::Proof;

pub(crate) struct Stage<'g> {
    pub(crate) pools: &'g [Pool],
    pub(crate) memory: &'g Capacity,
    /// The most of a reply that is read.
    pub(crate) reply_bytes: usize,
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
        let answer = self.send(request, recorded.permitted()).await;
        Forwarded { recorded, answer }
    }

    async fn send(&self, request: &Request<'_>, call: &Permitted<'_>) -> Result<Answer, Refusal> {
        let (upstream, span) = (call.upstream(), request.trace.stage("forward"));
        let pool = self.pools.get(upstream.index).ok_or_else(|| upstream.refusal(NoAnswer::BreakerOpen))?;
        let receiving = Receiving::prepare(call, self.memory, self.reply_bytes)?;
        let authorization = self.authorization(request, call).await?;
        let outgoing = outgoing::request(request, call, authorization, &span)?;

        let sent_at = Instant::now();
        let deadline = sent_at + upstream.destination.timeout();
        let answer = match pool.send(outgoing, deadline).await {
            Ok(response) => receiving.receive(response, deadline).await,
            Err(NoAnswer::BreakerOpen) => return Err(upstream.refusal(NoAnswer::BreakerOpen)),
            Err(no_answer) => Err(upstream.refusal(no_answer)),
        };
        upstream.metrics.duration.observe(sent_at.elapsed().as_secs_f64());

        if let (Proof::Exchange(exchange), Ok(answer)) = (&upstream.proof, &answer)
            && answer.head.status == StatusCode::UNAUTHORIZED
        {
            Box::pin(exchange.distrust(call.who().person().map(|person| person.user))).await;
        }
        answer
    }

    /// What the upstream gets in place of the caller's credential.
    async fn authorization(
        &self,
        request: &Request<'_>,
        call: &Permitted<'_>,
    ) -> Result<Option<String>, Refusal> {
        let (upstream, who) = (&**call.upstream(), call.who());
        let token = AuditToken { upstream, path: call.message().path(), who, now: self.clock.now() };
        match &upstream.proof {
            Proof::Rtec => Ok(Some(token.rtec())),
            Proof::SpineCore => Ok(Some(token.spine_core(self.public_url, scope(call)))),
            // The application's token is never lent to an open route.
            Proof::Exchange(_) if who.organisation().is_none() => Ok(None),
            Proof::Exchange(exchange) => {
                let user = who.person().map(|person| person.user);
                let exchanging = exchange.authorization(user, request.headers.id_token.unwrap_or_default());
                match Box::pin(tokio::time::timeout(upstream.destination.timeout(), exchanging)).await {
                    Ok(exchanged) => exchanged.map(Some),
                    Err(_) => Err(Reason::IdentitySourceUnavailable
                        .because("the NHS API platform gave no token in time")),
                }
            }
        }
    }
}

fn scope<'a>(call: &Permitted<'a>) -> &'a str {
    let own = call.matched().routes.first().and_then(|route| route.scope.as_deref());
    own.unwrap_or(if call.only_reads() { "patient/*.read" } else { "patient/*.write" })
}
