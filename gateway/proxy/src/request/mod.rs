//! A call as it arrived, before anything is made of it.

pub(crate) mod headers;

use std::rc::Rc;
use std::sync::Arc;
use std::time::Instant;

use actix_web::dev::RequestHead;
use nrd_registry::System;

use self::headers::Headers;
use crate::capacity::Taken;
use crate::listen::{Attendance, Peer};
use crate::observe::trace::Trace;
use crate::refusal::Refusal;

pub(crate) struct Request<'a> {
    pub(crate) arrived_at: Instant,
    pub(crate) head: &'a RequestHead,
    pub(crate) headers: Headers<'a>,
    pub(crate) peer: Option<&'a Peer>,
    /// A system that the portal is calling for.
    pub(crate) vouched_for: Option<Arc<System>>,
    /// Its place among the calls that the gateway takes at once. Without one it costs nothing more.
    pub(crate) place: Result<Taken, Refusal>,
    pub(crate) attendance: Rc<Attendance>,
    pub(crate) trace: Trace,
}

impl<'a> Request<'a> {
    pub(crate) fn method(&self) -> &'a str {
        self.head.method.as_str()
    }

    pub(crate) fn require_place(&self) -> Result<(), Refusal> {
        self.place.as_ref().map(drop).map_err(Refusal::clone)
    }
}
