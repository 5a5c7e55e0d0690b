//! Finding the routes of a call, in a time that does not grow with their number.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;
use std::ops::Deref;

use foldhash::HashMap;

use super::{Access, EpsMessage, Kind, Matcher, Route, platform_path};
use crate::fhir::{self, Action, Need, Request, Unknowable};
use crate::target::{self, Target, TargetError};
use crate::{Decision, Facts, Policy, PolicyFiles, Problem};

/// One thing that a call asks for, in terms that any policy can judge. Most calls are one ask; a
/// batch is one for each entry.
#[derive(Debug, Clone, Copy)]
pub struct Ask<'a> {
    pub method: &'a str,
    /// The path and query.
    pub target: &'a str,
    /// The message event in the body.
    pub event: Option<&'a str>,
}

impl<'a> Ask<'a> {
    /// The asks of a call: its `parts` where it has any, and otherwise the call itself.
    pub fn all_of<T: Deref<Target = str>>(self, parts: &'a [T]) -> impl Iterator<Item = Self> {
        let part = |text: &'a T| {
            let (verb, target) = text.split_once(' ').unwrap_or((text, ""));
            let (method, event) =
                verb.split_once(':').map_or((verb, None), |(method, event)| (method, Some(event)));
            Self { method, target, event }
        };
        parts.is_empty().then_some(self).into_iter().chain(parts.iter().map(part))
    }
}

/// As an audit record's `parts` has it: `METHOD target`, or `METHOD:event target`.
impl fmt::Display for Ask<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.event {
            Some(event) => write!(f, "{}:{event} {}", self.method, self.target),
            None => write!(f, "{} {}", self.method, self.target),
        }
    }
}

/// What the method and path alone say of a call, and so what must be read from its body.
#[derive(Debug)]
pub enum Shape<'p, 't> {
    /// Where routes differ only by event, `route` is the first of them.
    Path {
        route: &'p Route,
        by_event: bool,
    },
    Fhir {
        base: &'t str,
        request: Request<'t>,
    },
}

/// The routes that a call's asks use, all of which must permit it.
#[derive(Debug, Default)]
pub struct Matched<'p> {
    pub routes: Vec<&'p Route>,
    pub needs: BTreeSet<Need>,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Unrouted {
    #[error(transparent)]
    Malformed(#[from] TargetError),
    #[error("no route matches this method and path")]
    Path,
    #[error("no route on this path takes this message's event")]
    Event,
    #[error(
        "no route allows {0} (if an include or a chain reaches it needlessly, name the target, as in `subject:Patient`)"
    )]
    Need(Need),
    #[error(transparent)]
    Unknowable(#[from] Unknowable),
    #[error("a paging link works only as the gateway gave it, and only for the user who was given it")]
    StoredResult,
    #[error("the parts of this call belong to different upstreams")]
    SeveralUpstreams,
}

pub(crate) struct Router {
    by_path: HashMap<String, Vec<usize>>,
    by_base: HashMap<String, HashMap<Need, usize>>,
    /// The routes on each FHIR base, that of EPS too. Whoever may use one may read the base's `metadata`.
    on_base: HashMap<String, Vec<usize>>,
}

impl Policy {
    /// The one spelling of a target that is routed, inspected, recorded and sent: with no needless
    /// escape in its path, no final `/` that FHIR does not have, and an EPS call without the NHS API
    /// platform's prefix, which its upstream supplies. The query stays as it is.
    pub fn canonical<'t>(&self, method: &str, target: &'t str) -> Cow<'t, str> {
        let (path, query) = target.split_at(Target::split(target).path.len());
        if !path.contains('%') && !path.ends_with('/') && !path.starts_with(platform_path::EPS) {
            return Cow::Borrowed(target);
        }
        let path = target::unescaped(path);
        let path = self
            .as_routed(method, &path)
            .or_else(|| {
                let below = match path.strip_prefix(platform_path::EPS)? {
                    // The platform has it directly under the prefix.
                    "/metadata" | "/metadata/" => "/FHIR/R4/metadata",
                    below => below,
                };
                self.as_routed(method, below).filter(|below| self.is_eps(method, below))
            })
            .unwrap_or(&path);
        Cow::Owned([path, query].concat())
    }

    /// The path, less any final `/` that stands between it and a FHIR route.
    fn as_routed<'t>(&self, method: &str, path: &'t str) -> Option<&'t str> {
        if self.shape(method, path).is_some() {
            return Some(path);
        }
        path.strip_suffix('/').filter(|path| match self.shape(method, path) {
            Some(Shape::Path { route, .. }) => matches!(route.kind, Kind::Eps(_)),
            Some(Shape::Fhir { .. }) => !path.ends_with('/'),
            None => false,
        })
    }

    /// An EPS message, or the metadata of the base that they are sent to.
    fn is_eps(&self, method: &str, path: &str) -> bool {
        let is_eps = |route: &Route| matches!(route.kind, Kind::Eps(_));
        match self.shape(method, path) {
            Some(Shape::Path { route, .. }) => is_eps(route),
            Some(Shape::Fhir { base, request }) if request == Request::CAPABILITIES => {
                self.routes_on(base).any(is_eps)
            }
            _ => false,
        }
    }

    pub fn shape<'t>(&self, method: &str, path: &'t str) -> Option<Shape<'_, 't>> {
        if let Some((route, event)) = self.on_path(method, path).next() {
            return Some(Shape::Path { route, by_event: event.is_some() });
        }
        if let Some(route) = self.at_root(method, path) {
            return Some(Shape::Path { route, by_event: false });
        }
        if let Some(base) = path.strip_suffix("/metadata")
            && matches!(method, "GET" | "HEAD")
            && self.router.on_base.contains_key(base)
        {
            return Some(Shape::Fhir { base, request: Request::CAPABILITIES });
        }
        let (base, below_base) = self.router.split_at_base(path)?;
        Some(Shape::Fhir { base, request: Request::read(method, below_base)? })
    }

    /// Adds the routes of one ask to those of its call, and returns the ask's own.
    pub fn route<'p>(&'p self, ask: &Ask<'_>, matched: &mut Matched<'p>) -> Result<&'p Route, Unrouted> {
        self.route_for(&Facts::default(), ask, matched)
    }

    /// The same for a known caller, who matters only where any of several routes would do.
    pub fn route_for<'p>(
        &'p self,
        caller: &Facts<'_>,
        ask: &Ask<'_>,
        matched: &mut Matched<'p>,
    ) -> Result<&'p Route, Unrouted> {
        let target = Target::parse(ask.target)?;
        if target.has_any(&fhir::STORED_RESULT_PARAMETERS) {
            return Err(Unrouted::StoredResult);
        }
        match self.shape(ask.method, target.path).ok_or(Unrouted::Path)? {
            Shape::Path { route, by_event: false } => matched.add(route),
            Shape::Path { route, by_event: true } => {
                matched.add(self.route_for_event(route, ask.event).ok_or(Unrouted::Event)?)
            }
            Shape::Fhir { base, request } if request == Request::CAPABILITIES => {
                matched.add(self.any_route_on(base, caller).ok_or(Unrouted::Path)?)
            }
            Shape::Fhir { base, request } => {
                let mut own = None;
                for need in request.needs(&target)? {
                    let index = self.router.by_base.get(base).and_then(|routes| routes.get(&need));
                    let Some(route) = index.and_then(|index| self.routes().get(*index)) else {
                        return Err(Unrouted::Need(need));
                    };
                    own.get_or_insert(matched.add(route)?);
                    matched.needs.insert(need);
                }
                own.ok_or(Unrouted::Path)
            }
        }
    }

    /// The routes of a whole call. There is at least one.
    pub fn route_all<'a>(&self, asks: impl IntoIterator<Item = Ask<'a>>) -> Result<Matched<'_>, Unrouted> {
        self.route_all_for(&Facts::default(), asks)
    }

    pub fn route_all_for<'a>(
        &self,
        caller: &Facts<'_>,
        asks: impl IntoIterator<Item = Ask<'a>>,
    ) -> Result<Matched<'_>, Unrouted> {
        let mut matched = Matched::default();
        for ask in asks {
            self.route_for(caller, &ask, &mut matched)?;
        }
        if matched.routes.is_empty() { Err(Unrouted::Path) } else { Ok(matched) }
    }

    /// The route for `event` among those that share a method and path with `sibling`.
    pub fn route_for_event(&self, sibling: &Route, event: Option<&str>) -> Option<&Route> {
        let Matcher::Path { method, path, .. } = &sibling.matcher else { return None };
        self.on_path(method, path).find(|(_, own)| *own == event).map(|(route, _)| route)
    }

    /// One that the caller may use, or else one that will refuse them.
    fn any_route_on(&self, base: &str, caller: &Facts<'_>) -> Option<&Route> {
        let holder = caller.holder.unwrap_or_default();
        // The server that the base belongs to comes before an EPS route that shares it.
        self.routes_on(base).min_by_key(|route| {
            let is_refused = self.decide(route, &holder, caller.organisation) != Decision::Permit;
            (is_refused, !route.is_fhir(), route.access == Access::SystemsOnly, !route.needs_user())
        })
    }

    fn routes_on(&self, base: &str) -> impl Iterator<Item = &Route> {
        self.router.on_base.get(base).into_iter().flatten().filter_map(|index| self.routes().get(*index))
    }

    fn at_root(&self, method: &str, path: &str) -> Option<&Route> {
        let (route, _) = self.on_path(method, path.strip_suffix('/')?).next()?;
        route.kind.is_at_a_root().then_some(route)
    }

    fn on_path(&self, wanted: &str, path: &str) -> impl Iterator<Item = (&Route, Option<&str>)> {
        let routes =
            self.router.by_path.get(path).into_iter().flatten().filter_map(|index| self.routes().get(*index));
        routes.filter_map(move |route| match &route.matcher {
            Matcher::Path { method, event, .. } if method == wanted => Some((route, event.as_deref())),
            _ => None,
        })
    }
}

impl<'p> Matched<'p> {
    fn add(&mut self, route: &'p Route) -> Result<&'p Route, Unrouted> {
        if self.routes.first().is_some_and(|first| first.upstream != route.upstream) {
            return Err(Unrouted::SeveralUpstreams);
        }
        if !self.routes.iter().any(|known| known.index == route.index) {
            self.routes.push(route);
        }
        Ok(route)
    }
}

impl Router {
    /// Reports each pair of routes that one call could match: there is no order of precedence.
    pub(crate) fn new(routes: &[Route], problems: &mut Vec<Problem>) -> Self {
        let mut router =
            Self { by_path: HashMap::default(), by_base: HashMap::default(), on_base: by_base(routes) };
        let mut overlaps: BTreeSet<(usize, usize)> = BTreeSet::new();
        for route in routes {
            let Matcher::Fhir { base, .. } = &route.matcher else { continue };
            let covered = router.by_base.entry(base.clone()).or_default();
            overlaps.extend(
                route
                    .matcher
                    .needs()
                    .into_iter()
                    .filter_map(|need| covered.insert(need, route.index))
                    .map(|other| (route.index, other)),
            );
        }
        for route in routes {
            let Matcher::Path { method, path, event } = &route.matcher else { continue };
            overlaps.extend(
                router
                    .fhir_route_for(method, path)
                    .map(|other| (route.index.max(other), route.index.min(other))),
            );
            let neighbours = router.by_path.entry(path.clone()).or_default();
            let clashes = |index: &&usize| match routes.get(**index).map(|other| &other.matcher) {
                Some(Matcher::Path { method: theirs, event: their_event, .. }) => {
                    theirs == method && (their_event == event || their_event.is_none() || event.is_none())
                }
                _ => false,
            };
            overlaps.extend(neighbours.iter().find(clashes).map(|other| (route.index, *other)));
            neighbours.push(route.index);
        }
        for (later, earlier) in overlaps.into_iter().filter_map(|(a, b)| routes.get(a).zip(routes.get(b))) {
            let message = format!(
                "overlaps route `{}` on line {}: one call could match both",
                earlier.name, earlier.line
            );
            let problem = Problem::error(PolicyFiles::ROUTES, later.line, &later.name, message);
            problems.push(problem.advising("narrow or remove one of them"));
        }
        router
    }

    /// The longest base that the path is at or below, and the rest of the path.
    fn split_at_base<'t>(&self, path: &'t str) -> Option<(&'t str, &'t str)> {
        if self.by_base.is_empty() {
            return None;
        }
        // No FHIR request is more than five segments below its base.
        let ends = [path.len()].into_iter().chain(path.rmatch_indices('/').map(|(at, _)| at)).take(6);
        ends.map(|end| path.split_at(end)).find(|(base, _)| self.by_base.contains_key(*base))
    }

    fn fhir_route_for(&self, method: &str, path: &str) -> Option<usize> {
        let (base, below_base) = self.split_at_base(path)?;
        let Request { resource, action: Action::Plain(interaction) | Action::Conditional(interaction) } =
            Request::read(method, below_base)?
        else {
            return None;
        };
        self.by_base.get(base)?.get(&Need { resource: resource.to_owned(), interaction }).copied()
    }
}

fn by_base(routes: &[Route]) -> HashMap<String, Vec<usize>> {
    let mut on_base: HashMap<String, Vec<usize>> = HashMap::default();
    for route in routes {
        let base = match &route.matcher {
            Matcher::Fhir { base, .. } => Some(base.as_str()),
            Matcher::Path { method, path, .. } => EpsMessage::sent_to(method, path).map(|(base, _)| base),
        };
        if let Some(base) = base {
            on_base.entry(base.to_owned()).or_default().push(route.index);
        }
    }
    on_base
}
