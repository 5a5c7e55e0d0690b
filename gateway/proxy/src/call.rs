//! The stages of a call, in order.

use std::net::{IpAddr, Ipv4Addr};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Instant;

use actix_web::HttpResponse;
use actix_web::dev::{Payload, RequestHead, ServiceRequest, ServiceResponse, fn_service};
use actix_web::http::header::{HeaderName, HeaderValue};
use actix_web::web::{self, ServiceConfig};
use nrd_audit::Lane;
use nrd_registry::System;
use nrd_registry::systems::NOTICE;

use crate::decide::{Case, Permitted};
use crate::identify::caller::{self, Caller};
use crate::observe::trace::Trace;
use crate::read::body::{self, Taken};
use crate::refusal::Refusal;
use crate::request::headers::{CORRELATION_ID, Headers, REQUEST_ID};
use crate::upstream::Pool;
use crate::{Gateway, LOGOUT_PATH, Peer, forward, gateway::logout, identify::system, record};

/// One thread's share of the gateway.
pub struct Worker {
    gateway: Arc<Gateway>,
    lane: Lane,
    pools: Vec<Pool>,
}

/// Of a caller with no valid credential, only this much body is read, to say what they were after.
const UNKNOWN_CALLERS_BODY: usize = 64 << 10;

/// Adds the logout endpoint, and takes every request that nothing else does as a call.
pub fn call_routes(config: &mut ServiceConfig, gateway: &Arc<Gateway>) {
    let worker = Rc::new(Worker::new(gateway.clone()));
    let for_logout = gateway.clone();
    config.route(
        LOGOUT_PATH,
        web::post().to(move |body: web::Payload| logout::receive(for_logout.clone(), body.into_inner())),
    );
    config.default_service(fn_service(move |request: ServiceRequest| {
        let worker = worker.clone();
        async move {
            let (request, payload) = request.into_parts();
            let response = worker.call(request.head(), Peer::of(&request).as_deref(), payload, None).await;
            Ok::<_, actix_web::Error>(ServiceResponse::new(request, response))
        }
    }));
}

impl Worker {
    pub fn new(gateway: Arc<Gateway>) -> Self {
        Self {
            lane: Lane::new(gateway.trail.clone()),
            pools: gateway.upstreams.iter().map(|_| Pool::default()).collect(),
            gateway,
        }
    }

    /// `vouched_for` is a system that the portal is calling for, and that therefore shows no proof.
    pub async fn call(
        &self,
        head: &RequestHead,
        peer: Option<&Peer>,
        payload: Payload,
        vouched_for: Option<Arc<System>>,
    ) -> HttpResponse {
        let (gateway, started) = (&*self.gateway, Instant::now());
        let headers = Headers::read(&head.headers);
        let trace = Trace::of_call(gateway.is_traced, head);
        let stage = trace.stage("authenticate");
        let address = peer.map_or(IpAddr::V4(Ipv4Addr::UNSPECIFIED), |peer| peer.address);
        let place = gateway.places.take(1);
        let system = vouched_for.map_or_else(|| system::identify(gateway, &headers, peer), Ok);
        let user = match (&place, &system) {
            (Err(refusal), _) | (_, Err(refusal)) => Err(refusal.clone()),
            _ => caller::identify(gateway, &headers, address).await,
        };
        drop(stage);

        let mut memory = gateway.memory.nothing();
        let limits = &gateway.limits;
        let is_expected = user.is_ok() || (system.is_ok() && gateway.active.load().has_routes_without_user);
        let limit = if is_expected { limits.body_bytes } else { limits.body_bytes.min(UNKNOWN_CALLERS_BODY) };
        let body = match &place {
            Ok(_) => {
                body::read(payload, headers.content_length, (limit, limits.body_timeout), &mut memory).await
            }
            Err(overloaded) => Err(overloaded.clone()),
        };

        // Taken only now, so that a call which waited is decided by the policy in force.
        let active = gateway.active.load_full();
        let stage = trace.stage("decide");
        let caller = Caller::new(&system, &user, &headers, gateway.allow_training_sessions);
        let mut case = Case::new(gateway, &active, (head, peer), &headers, caller);
        let decided = case.decide(body, limit);
        drop(stage);
        let decided_at = Instant::now();
        gateway.metrics.check_duration.observe((decided_at - started).as_secs_f64());

        let answer = self.carry_out(&case, decided, decided_at, memory, &trace).await;
        let mut response = answer.unwrap_or_else(|refusal| {
            refusal.response(case.route.map(|route| route.errors).unwrap_or_default())
        });
        let ids = [
            (const { HeaderName::from_static(REQUEST_ID) }, Some(&*headers.request_id)),
            (const { HeaderName::from_static(CORRELATION_ID) }, headers.correlation_id),
        ];
        for (name, id) in ids {
            if let Some(id) = id.and_then(|id| HeaderValue::from_str(id).ok()) {
                response.headers_mut().insert(name, id);
            }
        }
        if system.as_ref().is_ok_and(|system| {
            system.password_expires_at.is_some() && system.has_notice(gateway.clock.now())
        }) {
            response
                .headers_mut()
                .insert(HeaderName::from_static("x-notification-code"), HeaderValue::from_static(NOTICE));
        }
        trace.end(case.route, &response);
        response
    }

    async fn carry_out<'a>(
        &self,
        case: &Case<'a>,
        decided: Result<Permitted<'a>, Refusal>,
        decided_at: Instant,
        memory: Taken,
        trace: &Trace,
    ) -> Result<HttpResponse, Refusal> {
        let stage = trace.stage("record");
        let recorded = match decided {
            Ok(permitted) => record::permit(&self.lane, case, permitted).await.map_err(Refusal::from),
            Err(refusal) => Err(record::refusal(&self.lane, case, &refusal)
                .await
                .map_or_else(Refusal::from, |()| refusal)),
        };
        drop(stage);
        let metrics = &self.gateway.metrics;
        metrics.audit_duration.observe(decided_at.elapsed().as_secs_f64());
        case.active.count(metrics, case.route, recorded.as_ref().err().map(|refusal| refusal.reason));
        forward::forward((&self.lane, &self.pools), case, recorded?, memory, &trace.stage("forward")).await
    }
}
