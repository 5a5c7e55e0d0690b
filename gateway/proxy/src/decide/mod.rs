//! From a call that has been read to one that is permitted. Nothing here waits.

pub(crate) mod rates;

use std::borrow::Cow;

use actix_web::dev::RequestHead;
use actix_web::http::header::{ACCEPT, HeaderValue};
use bytes::Bytes;
use nrd_audit::Shadowed;
use nrd_policy::routes::{Access, Ask, Matched, Route, Shape, Unrouted};
use nrd_policy::target::Target;
use nrd_policy::{Denial, Facts, Policy};

use crate::active::Active;
use crate::content::media::require_json_reply;
use crate::identify::caller::{Authenticated, Caller};
use crate::kinds::{Inspector, Reading};
use crate::refusal::{Reason, Refusal, bad_header, malformed};
use crate::request::headers::Headers;
use crate::seals::{self, Bearer};
use crate::upstream::Upstream;
use crate::{Gateway, Peer};

/// A call, and all that is learnt of it on the way to a decision.
pub(crate) struct Case<'a> {
    pub(crate) gateway: &'a Gateway,
    pub(crate) active: &'a Active,
    pub(crate) head: &'a RequestHead,
    pub(crate) peer: Option<&'a Peer>,
    pub(crate) headers: &'a Headers<'a>,
    pub(crate) caller: Caller<'a>,
    /// The path and query as sent, less any seal.
    pub(crate) target: Cow<'a, str>,
    /// The query for the record, where it may hold a credential.
    pub(crate) masked_query: Option<String>,
    pub(crate) reading: Reading,
    /// The route that refused the call, or else its first.
    pub(crate) route: Option<&'a Route>,
    pub(crate) body_mismatches: Vec<String>,
    /// The policy had the last word, and another policy might say otherwise.
    pub(crate) turned_on_policy: bool,
    pub(crate) shadow: Option<Shadowed>,
}

/// Leave to record and forward exactly this call.
pub(crate) struct Permitted<'a> {
    who: Authenticated<'a>,
    matched: Matched<'a>,
    upstream: &'a Upstream,
    body: Bytes,
}

impl<'a> Case<'a> {
    pub(crate) fn new(
        gateway: &'a Gateway,
        active: &'a Active,
        (head, peer): (&'a RequestHead, Option<&'a Peer>),
        headers: &'a Headers<'a>,
        caller: Caller<'a>,
    ) -> Self {
        Self {
            gateway,
            active,
            head,
            peer,
            headers,
            caller,
            target: Cow::Borrowed(head.uri.path_and_query().map_or("", |target| target.as_str())),
            masked_query: head.uri.query().and_then(nrd_policy::target::without_credentials),
            reading: Reading::default(),
            route: None,
            body_mismatches: Vec::new(),
            turned_on_policy: false,
            shadow: None,
        }
    }

    pub(crate) fn decide(
        &mut self,
        body: Result<Bytes, Refusal>,
        body_limit: usize,
    ) -> Result<Permitted<'a>, Refusal> {
        let policy: &'a Policy = &self.active.policy;
        let (known_path, read) = self.read(body, body_limit)?;
        let routed = match (&read, known_path) {
            (Ok(_), _) => policy.route_all(self.asks()),
            (Err(_), false) => Err(Unrouted::Path),
            // A caller with no credential is told that, whatever is wrong with their body.
            (Err(fault), true) if self.route.is_some_and(|route| !route.needs_user()) => {
                return Err(self.caller.proven_system().err().unwrap_or_else(|| fault.clone()));
            }
            (Err(fault), true) => return Err(self.caller.as_user().err().unwrap_or_else(|| fault.clone())),
        };
        self.route = routed.as_ref().ok().and_then(|matched| matched.routes.first().copied());
        let who = match &routed {
            Ok(matched) => self.authenticate(matched)?,
            Err(unrouted) => self
                .caller
                .as_user()
                .map_err(|fault| if known_path { fault } else { unrouted.clone().into() })?,
        };
        self.gateway.rates.admit(&who, self.gateway.clock.now())?;

        if let Some(organisation) = who.organisation() {
            let person = who.person().map(|(user, profile)| (user.id.as_str(), profile.id.as_str()));
            self.body_mismatches = self.reading.claims.mismatches(organisation, person);
        }
        let facts = Facts {
            holder: who.person().map(|(_, profile)| profile.holder()),
            organisation: who.organisation(),
            ..Facts::default()
        };
        let facts = facts.with_body_mismatches(self.body_mismatches.iter().map(String::as_str));
        let judged = routed
            .map_err(Denial::Unrouted)
            .and_then(|matched| policy.judge(&matched, &facts).map(|()| matched));
        self.turned_on_policy = read.is_ok();
        if self.turned_on_policy {
            self.shadow = self.gateway.shadow_disagreement(self.asks(), &facts, judged.is_ok());
        }
        let matched = judged.map_err(|denial| {
            self.route = denial.route();
            self.explain(&denial, &who)
        })?;

        self.turned_on_policy = false;
        let upstream = self
            .route
            .and_then(|route| self.gateway.upstream_of(self.active, route))
            .ok_or(Unrouted::Path)?;
        if upstream.accepts(&who)?.needs_uuid_request_id && !self.headers.request_id_is_uuid() {
            return Err(bad_header("this service needs a UUID in X-Request-ID"));
        }
        Ok(Permitted { who, matched, upstream, body: read? })
    }

    pub(crate) fn bearer(&self) -> Bearer<'a> {
        let asid = self.caller.system.map_or("", |system| system.asid.as_str());
        self.caller.user.map_or(("", asid), |user| (&user.issuer.name, &user.id))
    }

    fn asks(&self) -> impl Iterator<Item = Ask<'_>> {
        Ask { method: self.head.method.as_str(), target: &self.target, event: self.reading.event.as_deref() }
            .all_of(&self.reading.parts)
    }

    /// Says whether any route could take this method and path, and gives the body if all was readable.
    fn read(
        &mut self,
        body: Result<Bytes, Refusal>,
        body_limit: usize,
    ) -> Result<(bool, Result<Bytes, Refusal>), Refusal> {
        let (head, policy): (&'a RequestHead, &'a Policy) = (self.head, &self.active.policy);
        let method = head.method.as_str();
        let target = Target::parse(head.uri.path_and_query().map_or("", |target| target.as_str()))
            .map_err(|error| malformed(error.to_string()))?;
        let shape = policy.shape(method, target.path);
        if let Some(Shape::Path { route, .. }) = shape {
            self.route = Some(route);
        }
        self.headers.fault.clone().map_or(Ok(()), Err)?;
        let is_sealed = matches!(method, "GET" | "HEAD") && seals::is_sealed(&target);
        let read = body.and_then(|body| {
            if is_sealed {
                self.unseal(&target, &body)?;
            } else {
                let (limits, headers, reading) = (&self.gateway.limits, self.headers, &mut self.reading);
                Inspector { policy, limits, body_limit, headers, reading }.call(
                    method,
                    target,
                    shape.as_ref(),
                    &body,
                )?;
            }
            if self.reads_reply() {
                require_json_reply(&target, head.headers.get_all(ACCEPT).map(HeaderValue::as_bytes))?;
            }
            Ok(body)
        });
        Ok((is_sealed || shape.is_some(), read))
    }

    /// Whether the gateway must look inside the reply.
    pub(crate) fn reads_reply(&self) -> bool {
        self.reading.patients_in_reply || self.reading.links_under.is_some()
    }

    fn unseal(&mut self, target: &Target<'_>, body: &[u8]) -> Result<(), Refusal> {
        if !body.is_empty() {
            return Err(malformed("a paging link takes no body"));
        }
        let unsealed = self.gateway.seals.unseal(target, self.bearer(), self.gateway.clock.now())?;
        self.reading.parts = unsealed
            .searches
            .iter()
            .map(|target| Ask { method: "GET", target, event: None }.to_string())
            .collect();
        self.reading.links_under = Some(unsealed.base);
        self.target = Cow::Owned(unsealed.target);
        Ok(())
    }

    /// The caller, as the most demanding of the call's routes needs to know them.
    fn authenticate(&mut self, matched: &Matched<'_>) -> Result<Authenticated<'a>, Refusal> {
        if matched.routes.iter().any(|route| route.needs_user()) {
            self.caller.as_user()
        } else if matched.routes.iter().any(|route| route.access == Access::SystemsOnly) {
            self.caller.as_system(self.headers, self.reading.claims.only_organisation())
        } else {
            self.caller.as_anyone()
        }
    }

    fn explain(&self, denial: &Denial<'_>, who: &Authenticated<'_>) -> Refusal {
        let pharmacy = who.organisation().map(|code| code.to_string()).unwrap_or_default();
        match denial {
            Denial::Unrouted(unrouted) => unrouted.clone().into(),
            Denial::NoUser(_) => Reason::NoCredential.because("this call needs a signed-in user"),
            Denial::MissingActivity(_, activity) => {
                let role = who
                    .person()
                    .and_then(|(_, profile)| profile.job_role.as_deref())
                    .unwrap_or("with no job role");
                let needed = self.active.policy.describe(*activity);
                let sentence = format!(
                    "needs {needed}; the selected profile, {role} at {pharmacy}, does not hold it; ask your Registration Authority"
                );
                Reason::MissingActivity.because(sentence)
            }
            Denial::OrganisationNotAdmitted(route) => Reason::OrganisationMismatch
                .because(format!("{} is not yet available to {pharmacy}", route.name)),
            Denial::BodyIdentity(_)
                if self.body_mismatches.iter().any(|each| each.starts_with("organisation")) =>
            {
                Reason::BodyIdentityMismatch.because(format!(
                    "the message must name {pharmacy}, where you are working, as its pharmacy, and no other"
                ))
            }
            Denial::BodyIdentity(_) => Reason::BodyIdentityMismatch
                .because("the message names another user or role profile than the one signed in"),
        }
    }
}

impl<'a> Permitted<'a> {
    pub(crate) fn into_parts(self) -> (Authenticated<'a>, Matched<'a>, &'a Upstream, Bytes) {
        (self.who, self.matched, self.upstream, self.body)
    }
}
