//! What a call does and whom it concerns, read from its target and body.

mod eps;
mod fhir;
mod subjects;

use nrd_policy::Policy;
use nrd_policy::routes::{BodyIdentity, Route, Shape};
use nrd_policy::target::Target;

pub(crate) use eps::Claims;
pub(crate) use subjects::Subjects;

use self::eps::Kind;
use crate::content::json::{Document, Value};
use crate::content::media;
use crate::refusal::{Refusal, malformed};
use crate::request::headers::Headers;
use crate::{Limits, read::body};

/// As much as could be read. A refused call is recorded with it too.
#[derive(Default)]
pub(crate) struct Reading {
    pub(crate) event: Option<String>,
    /// What the call asks for, where its request line does not say it all. See `Ask::all_of`.
    pub(crate) parts: Vec<String>,
    parts_bytes: usize,
    pub(crate) subjects: Subjects,
    pub(crate) claims: Claims,
    /// A release: its reply names the patients.
    pub(crate) patients_in_reply: bool,
    /// The FHIR base, where the reply may be a Bundle with links.
    pub(crate) links_under: Option<String>,
}

pub(crate) struct Inspector<'a> {
    pub(crate) policy: &'a Policy,
    pub(crate) limits: &'a Limits,
    /// How large the body may be once it is decompressed.
    pub(crate) body_limit: usize,
    pub(crate) headers: &'a Headers<'a>,
    pub(crate) reading: &'a mut Reading,
}

impl Inspector<'_> {
    pub(crate) fn call(
        &mut self,
        method: &str,
        target: Target<'_>,
        shape: Option<&Shape<'_, '_>>,
        body: &[u8],
    ) -> Result<(), Refusal> {
        self.reading.subjects.add_from_query(&target);
        let kind = Kind::of(method, target.path);
        match shape {
            Some(Shape::Fhir { base, request }) => self.fhir_call(method, target, base, request, body),
            Some(Shape::Path { route, by_event })
                if kind.is_some() || *by_event || route.patient.is_some() || route.prescription.is_some() =>
            {
                self.with_json(body, |this, root| {
                    this.reading.event = this.path_call(kind, (route, *by_event), root)?;
                    if let Some(root) = root.filter(|_| kind.is_some() || *by_event) {
                        this.reading.subjects.add_from_fhir(root);
                    }
                    Ok(())
                })
            }
            // The gateway has no use for this body, so it has no view on it.
            Some(Shape::Path { .. }) => Ok(()),
            None => self.with_json(body, |this, root| {
                let Some(root) = root else { return Ok(()) };
                this.reading.subjects.add_from_fhir(root);
                this.reading.event = eps::event(root)?;
                kind.into_iter().for_each(|kind| {
                    this.reading.claims.add(kind, Some(root), this.reading.event.as_deref())
                });
                Ok(())
            }),
        }
    }

    /// A call, or an entry of a batch, that a route matches by its path. Returns its event.
    fn path_call(
        &mut self,
        kind: Option<Kind>,
        (first, by_event): (&Route, bool),
        root: Option<Value<'_>>,
    ) -> Result<Option<String>, Refusal> {
        // Some servers go by the body's type and others by the URL's.
        let stated = root.and_then(|root| root.text_of("resourceType"));
        if kind
            .zip(stated)
            .is_some_and(|(kind, stated)| kind != Kind::Message && kind.resource_type() != stated)
        {
            return Err(malformed("the resource is not of the type that its URL takes"));
        }
        let is_message = by_event || kind == Some(Kind::Message);
        let event = root.filter(|_| is_message).map(eps::event).transpose()?.flatten();
        let route = if by_event {
            self.policy.route_for_event(first, event.as_deref()).unwrap_or(first)
        } else {
            first
        };
        if let Some(root) = root {
            self.reading.subjects.add_by_pointer(root, route);
        }
        self.reading.patients_in_reply |= kind == Some(Kind::Release);
        if let Some(kind) =
            kind.or(by_event.then_some(Kind::Message)).filter(|_| route.body_identity != BodyIdentity::Off)
        {
            self.reading.claims.add(kind, root, event.as_deref());
        }
        Ok(event)
    }

    /// `read` gets `None` for an empty body.
    fn with_json(
        &mut self,
        body: &[u8],
        read: impl FnOnce(&mut Self, Option<Value<'_>>) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        if body.is_empty() {
            return read(self, None);
        }
        media::require_json(self.headers)?;
        let plain = body::decoded(body, self.headers.content_encoding, self.body_limit)?;
        let document = Document::parse(&plain, self.limits.nesting)?;
        read(self, Some(document.root()))
    }
}

/// An entry point for fuzzing: inspects `body` as a POST to `path`, and says whether it was readable.
pub fn reads_as_body(policy: &Policy, limits: &Limits, path: &str, body: &[u8]) -> bool {
    let mut inspector = Inspector {
        policy,
        limits,
        body_limit: limits.body_bytes,
        headers: &Headers::default(),
        reading: &mut Reading::default(),
    };
    inspector.call("POST", Target { path, query: "" }, policy.shape("POST", path).as_ref(), body).is_ok()
}
