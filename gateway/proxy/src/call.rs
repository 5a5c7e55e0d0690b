//! The way of a call. Each stage is the folder of its name, and `worker.rs` gives it what it needs.

use actix_web::HttpResponse;
use actix_web::dev::Payload;

use crate::active::InForce;
use crate::request::Request;
use crate::{decide, forward, identify, outcome, read, record, reply};

pub(crate) struct Stages<'g> {
    pub(crate) identify: identify::Stage<'g>,
    pub(crate) read: read::Stage<'g>,
    pub(crate) policy: &'g InForce,
    pub(crate) decide: decide::Stage<'g>,
    pub(crate) record: record::Stage<'g>,
    pub(crate) forward: forward::Stage<'g>,
    pub(crate) outcome: outcome::Stage<'g>,
    pub(crate) reply: reply::Stage<'g>,
}

pub(crate) async fn call(stages: &Stages<'_>, request: &Request<'_>, payload: Payload) -> HttpResponse {
    // The system and the user come first, so that a stranger cannot make the gateway hold a large body.
    let caller = stages.identify.caller(request).await;
    let body = stages.read.body(request, &caller, payload).await;
    // Taken only now, so that a call which waited is decided by the policy in force.
    let active = stages.policy.load_full();
    // The target becomes canonical. Its route names a kind, and that module of `kinds/` reads the body.
    let message = stages.read.message(request, &caller, body, &active.policy);
    let decision = stages.decide.call(request, &caller, &message, &active);
    let route = decision.grounds.route;

    // A refusal leaves here once it is recorded. A permit runs to its outcome, even if the caller goes.
    let carried_out = async {
        let recorded = stages.record.decision(request, &caller, &message, decision).await?;
        let forwarded = stages.forward.call(request, recorded).await;
        stages.outcome.record(request, forwarded).await
    };
    stages.reply.to(request, &caller, route, carried_out.await)
}
