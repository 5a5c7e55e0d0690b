//! Routes: which calls go to which upstream, and what they require.

mod fields;
mod kind;
mod read;
mod router;

use std::collections::BTreeSet;
use std::fmt::{self, Display};

pub use kind::{EpsMessage, Kind, platform_path};
pub use read::is_name;
pub(crate) use read::read;
pub(crate) use router::Router;
pub use router::{Ask, Matched, Shape, Unrouted};

use crate::fhir::{Interaction, Need};
use crate::{ActivityCode, OdsCode};

#[derive(Debug, Clone)]
pub struct Route {
    pub name: String,
    /// Its place in [`crate::Policy::routes`].
    pub index: usize,
    pub line: usize,
    pub matcher: Matcher,
    pub kind: Kind,
    pub upstream: String,
    pub access: Access,
    /// Sorted. Empty admits every organisation.
    pub organisations: Vec<OdsCode>,
    /// JSON pointers into the body, for the audit record.
    pub patient: Option<String>,
    pub prescription: Option<String>,
    /// The `scope` of a `spine-core` audit token.
    pub scope: Option<String>,
    pub errors: ErrorDialect,
    pub body_identity: BodyIdentity,
    /// It is off while its upstream is not configured.
    pub optional: bool,
    /// A batch may use it.
    pub batch: bool,
    /// A system may use it with no user, where the configuration allows that too.
    pub unattended: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Matcher {
    Path {
        method: String,
        path: String,
        event: Option<String>,
    },
    /// With no `resources`, the interactions are operations on the whole server.
    Fhir {
        base: String,
        resources: BTreeSet<String>,
        interactions: BTreeSet<Interaction>,
    },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Access {
    /// A user who holds all of these: sorted, and never empty.
    Requires(Vec<ActivityCode>),
    /// The calling system, acting for one of its pharmacies with no user.
    SystemsOnly,
    Open,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum ErrorDialect {
    #[default]
    Fhir,
    Rtec,
}

/// How closely the people and pharmacy named in an EPS body must match the caller.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum BodyIdentity {
    Off,
    Record,
    #[default]
    Organisation,
    Enforce,
}

impl ErrorDialect {
    const NAMED: [(&str, Self); 2] = [("fhir", Self::Fhir), ("rtec", Self::Rtec)];
}

impl BodyIdentity {
    const NAMED: [(&str, Self); 4] = [
        ("off", Self::Off),
        ("record", Self::Record),
        ("organisation", Self::Organisation),
        ("enforce", Self::Enforce),
    ];
}

impl Route {
    pub fn required(&self) -> &[ActivityCode] {
        match &self.access {
            Access::Requires(activities) => activities,
            Access::SystemsOnly | Access::Open => &[],
        }
    }

    pub fn is_fhir(&self) -> bool {
        matches!(self.matcher, Matcher::Fhir { .. })
    }

    pub fn needs_user(&self) -> bool {
        matches!(self.access, Access::Requires(_))
    }

    /// All that the route means, spelt one way. A setting at its default is empty.
    pub fn meaning(&self) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let has_pointer = self.patient.is_some() || self.prescription.is_some();
        let unsaid = Kind::implied_by(&self.matcher).unwrap_or(Kind::by_default(has_pointer));
        let kind = if self.kind == unsaid { "" } else { self.kind.name() };
        let said = |is_so: bool, words: &str| if is_so { words.to_owned() } else { String::new() };
        self.settings().into_iter().chain([
            ("kind", kind.to_owned()),
            ("optional", said(self.optional, "true")),
            ("batch", said(self.batch, "allowed")),
            ("unattended", said(self.kind.can_be_unattended() && !self.unattended, "false")),
        ])
    }

    /// On what terms it can be called with no user, if it can.
    pub fn without_user(&self) -> Option<&'static str> {
        match (&self.access, self.kind) {
            (Access::Open, _) => Some("anyone"),
            (Access::SystemsOnly, _) => Some("a system"),
            _ if !self.unattended => None,
            (_, Kind::StatusUpdate) => Some("a system, where platform.unattended is set"),
            _ => Some("a system, where platform.unattended is set and it names no prescription"),
        }
    }

    /// The first nine parts of its [`meaning`](Self::meaning).
    pub fn settings(&self) -> [(&'static str, String); 9] {
        [
            ("match", self.matcher.to_string()),
            ("upstream", self.upstream.clone()),
            ("requires", self.access.to_string()),
            ("organisations", spaced(&self.organisations)),
            ("patient", spaced(&self.patient)),
            ("prescription", spaced(&self.prescription)),
            ("scope", spaced(&self.scope)),
            ("errors", unless_default(&ErrorDialect::NAMED, self.errors)),
            ("body_identity", unless_default(&BodyIdentity::NAMED, self.body_identity)),
        ]
    }
}

impl Matcher {
    /// The rights that a FHIR route covers.
    fn needs(&self) -> Vec<Need> {
        let Self::Fhir { resources, interactions, .. } = self else { return Vec::new() };
        let whole_server = resources.is_empty().then(String::new);
        let with_each = |resource: String| {
            interactions
                .iter()
                .map(move |interaction| Need { resource: resource.clone(), interaction: interaction.clone() })
        };
        resources.iter().cloned().chain(whole_server).flat_map(with_each).collect()
    }
}

impl Display for Matcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Path { method, path, event: None } => write!(f, "{method} {path}"),
            Self::Path { method, path, event: Some(event) } => {
                write!(f, "{method} {path} with event {event}")
            }
            Self::Fhir { base, resources, interactions } => {
                write!(f, "[{}] on [{}] at {base}/", spaced(interactions), spaced(resources))
            }
        }
    }
}

impl Display for Access {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Requires(activities) => f.write_str(&spaced(activities)),
            Self::SystemsOnly => f.write_str("no user (systems only)"),
            Self::Open => f.write_str("nothing (open)"),
        }
    }
}

fn spaced<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    crate::text::joined(items, " ")
}

fn unless_default<T: Default + PartialEq>(named: &[(&str, T)], value: T) -> String {
    spaced(named.iter().filter(|(_, each)| *each == value && value != T::default()).map(|(name, _)| name))
}
