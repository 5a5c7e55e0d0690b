//! One thread's share of the gateway: it takes requests, and gives each stage its parts.

use std::rc::Rc;
use std::sync::Arc;

use actix_web::HttpResponse;
use actix_web::dev::{Payload, RequestHead, ServiceRequest, ServiceResponse, fn_service};
use actix_web::web::{self, ServiceConfig};
use nrd_audit::Lane;
use nrd_outbound::Pool;
use nrd_registry::System;

use crate::call::{Stages, call};
use crate::gateway::Gateway;
use crate::gateway::logout::{self, LOGOUT_PATH};
use crate::listen::{Attendance, Peer, to_its_end};
use crate::observe::trace::Trace;
use crate::request::Request;
use crate::request::headers::Headers;
use crate::session_calls::{self, Asked};
use crate::{decide, forward, identify, outcome, read, record, reply};

pub struct Worker {
    gateway: Arc<Gateway>,
    lane: Lane,
    /// One for each of the gateway's upstreams.
    pools: Vec<Pool>,
}

/// Adds the logout endpoint, and takes every request that nothing else does as a call.
pub fn call_routes(config: &mut ServiceConfig, gateway: &Arc<Gateway>) {
    let worker = Rc::new(Worker::new(gateway.clone()));
    let gateway = gateway.clone();
    let log_out = move |request: actix_web::HttpRequest, body: web::Payload| {
        to_its_end(&request, logout::receive(gateway.clone(), body.into_inner()))
    };
    config.route(LOGOUT_PATH, web::post().to(log_out));
    config.default_service(fn_service(move |request: ServiceRequest| {
        let (request, payload) = request.into_parts();
        let (worker, attendance) = (worker.clone(), Attendance::of(&request));
        attendance.clone().watch(async move {
            let response = {
                let peer = Peer::of(&request);
                let arrived = worker.arrived(request.head(), peer.as_deref(), attendance);
                worker.answer(&arrived, payload).await
            };
            Ok::<_, actix_web::Error>(ServiceResponse::new(request, response))
        })
    }));
}

impl Worker {
    pub fn new(gateway: Arc<Gateway>) -> Self {
        Self {
            lane: Lane::new(gateway.trail.clone()),
            pools: gateway.upstreams.iter().map(|each| Pool::new(each.destination.clone())).collect(),
            gateway,
        }
    }

    /// `vouched_for` is a system that the portal is calling for, and that therefore shows no proof.
    /// Dropping the future abandons the call, so a handler runs it [`to_its_end`].
    pub async fn call(
        &self,
        head: &RequestHead,
        peer: Option<&Peer>,
        payload: Payload,
        vouched_for: Option<Arc<System>>,
    ) -> HttpResponse {
        let arrived = Request { vouched_for, ..self.arrived(head, peer, Rc::default()) };
        call(&self.stages(), &arrived, payload).await
    }

    async fn answer(&self, request: &Request<'_>, payload: Payload) -> HttpResponse {
        let stages = self.stages();
        match self.gateway.sessions.as_ref().zip(Asked::by(request)) {
            // Boxed, so that other calls do not carry room for it.
            Some((sessions, asked)) => {
                Box::pin(session_calls::answer(asked, &stages, sessions, request, payload)).await
            }
            None => call(&stages, request, payload).await,
        }
    }

    fn arrived<'a>(
        &self,
        head: &'a RequestHead,
        peer: Option<&'a Peer>,
        attendance: Rc<Attendance>,
    ) -> Request<'a> {
        Request {
            arrived_at: std::time::Instant::now(),
            head,
            headers: Headers::read(&head.headers),
            peer,
            vouched_for: None,
            place: self.gateway.places.take(1),
            attendance,
            trace: Trace::of_call(self.gateway.is_traced, head),
        }
    }

    fn stages(&self) -> Stages<'_> {
        let (gateway, lane) = (&*self.gateway, &self.lane);
        let Gateway { metrics, clock, limits, memory, seals, public_url, active: policy, .. } = gateway;
        Stages {
            identify: identify::Stage {
                systems: &gateway.systems,
                directory: &gateway.directory,
                identities: &gateway.identities,
                sessions: gateway.sessions.as_ref(),
                credential_bytes: limits.credential_bytes,
                allow_training_sessions: gateway.allow_training_sessions,
                clock,
                metrics,
            },
            read: read::Stage { limits, memory, policy, seals, clock },
            policy,
            decide: decide::Stage {
                rates: &gateway.rates,
                shadow: &gateway.shadow,
                upstreams: &gateway.upstreams,
                clock,
                metrics,
            },
            record: record::Stage {
                lane,
                trail: &gateway.trail,
                anonymous: &gateway.anonymous,
                clock,
                metrics,
            },
            forward: forward::Stage {
                pools: &self.pools,
                memory,
                reply_bytes: limits.reply_bytes,
                sessions: gateway.sessions.as_ref(),
                public_url,
                clock,
            },
            outcome: outcome::Stage { lane },
            reply: reply::Stage { public_url, seals, patience: limits.body_timeout, clock },
        }
    }
}
