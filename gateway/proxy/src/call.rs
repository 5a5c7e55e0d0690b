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

use crate::authenticate::{self, Caller};
use crate::body::{self, Taken};
use crate::headers::{CORRELATION_ID, Headers, REQUEST_ID};
use crate::permit::{Case, Permitted};
use crate::refusal::Refusal;
use crate::upstream::Pool;
use crate::{Gateway, LOGOUT_PATH, forward, logout, record};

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
            let response = worker.call(request.head(), payload).await;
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

    pub async fn call(&self, head: &RequestHead, payload: Payload) -> HttpResponse {
        let (gateway, started) = (&*self.gateway, Instant::now());
        let headers = Headers::read(&head.headers);
        let address = head.peer_addr.map_or(IpAddr::V4(Ipv4Addr::UNSPECIFIED), |peer| peer.ip());
        let place = gateway.places.take(1);
        let user = match &place {
            Ok(_) => authenticate::identify(gateway, &headers, address).await,
            Err(overloaded) => Err(overloaded.clone()),
        };

        let mut memory = gateway.memory.nothing();
        let limits = &gateway.limits;
        let is_expected = user.is_ok() || gateway.active.load().has_routes_without_user;
        let limit = if is_expected { limits.body_bytes } else { limits.body_bytes.min(UNKNOWN_CALLERS_BODY) };
        let body = match &place {
            Ok(_) => {
                body::read(payload, headers.content_length, (limit, limits.body_timeout), &mut memory).await
            }
            Err(overloaded) => Err(overloaded.clone()),
        };

        // Taken only now, so that a call which waited is decided by the policy in force.
        let active = gateway.active.load_full();
        let caller = Caller::new(&gateway.system, &user, &headers, gateway.allow_training_sessions);
        let mut case = Case::new(gateway, &active, head, &headers, caller);
        let decided = case.decide(body, limit);
        let decided_at = Instant::now();
        gateway.metrics.check_duration.observe((decided_at - started).as_secs_f64());

        let answer = self.carry_out(&case, decided, decided_at, memory).await;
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
        response
    }

    async fn carry_out<'a>(
        &self,
        case: &Case<'a>,
        decided: Result<Permitted<'a>, Refusal>,
        decided_at: Instant,
        memory: Taken,
    ) -> Result<HttpResponse, Refusal> {
        let recorded = match decided {
            Ok(permitted) => record::permit(&self.lane, case, permitted).await.map_err(Refusal::from),
            Err(refusal) => Err(record::refusal(&self.lane, case, &refusal)
                .await
                .map_or_else(Refusal::from, |()| refusal)),
        };
        let metrics = &self.gateway.metrics;
        metrics.audit_duration.observe(decided_at.elapsed().as_secs_f64());
        case.active.count(metrics, case.route, recorded.as_ref().err().map(|refusal| refusal.reason));
        forward::forward((&self.lane, &self.pools), case, recorded?, memory).await
    }
}
