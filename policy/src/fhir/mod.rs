//! What a FHIR R4 REST request does, as the rights that it needs.

mod r4;
mod reach;
mod request;

use std::fmt;

pub use r4::{is_resource_type, looks_like_type, resource_types};
pub(crate) use request::is_operation;
pub use request::{Action, Request};

/// One right: an interaction with a resource type. The type is empty for a whole-server operation.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Need {
    pub resource: String,
    pub interaction: Interaction,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Interaction {
    Read,
    Vread,
    Search,
    History,
    Create,
    Update,
    Patch,
    Delete,
    /// With its `$`.
    Operation(String),
}

/// A request that may reach resource types which cannot be known beforehand.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the gateway cannot tell which resource types {0} would reach")]
pub struct Unknowable(pub &'static str);

/// Parameters that name a result held by the server, whoever asked for it and whatever is in it.
pub const STORED_RESULT_PARAMETERS: [&str; 6] =
    ["_getpages", "search-id", "_cursor", "_page_token", "__token", "ct"];

impl Interaction {
    pub const NAMED: [(&str, Self); 8] = [
        ("read", Self::Read),
        ("vread", Self::Vread),
        ("search", Self::Search),
        ("history", Self::History),
        ("create", Self::Create),
        ("update", Self::Update),
        ("patch", Self::Patch),
        ("delete", Self::Delete),
    ];

    pub fn only_reads(&self) -> bool {
        matches!(self, Self::Read | Self::Vread | Self::Search | Self::History)
    }
}

impl fmt::Display for Interaction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Operation(name) => f.write_str(name),
            _ => Self::NAMED
                .iter()
                .filter(|(_, named)| named == self)
                .try_for_each(|(name, _)| f.write_str(name)),
        }
    }
}

impl Need {
    fn search(resource: &str) -> Self {
        Self { resource: resource.to_owned(), interaction: Interaction::Search }
    }

    /// The plainest `GET` below `base` that needs this right, for the rights whose replies have pages.
    pub fn as_paged_target(&self, base: &str) -> Option<String> {
        let resource = &self.resource;
        match &self.interaction {
            Interaction::Search => Some(format!("{base}/{resource}")),
            Interaction::History => Some(format!("{base}/{resource}/_history")),
            Interaction::Operation(name) if resource.is_empty() => Some(format!("{base}/{name}")),
            Interaction::Operation(name) => Some(format!("{base}/{resource}/{name}")),
            _ => None,
        }
    }
}

/// Names only what the specification defines, since the rest is the caller's own text.
impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let resource = if is_resource_type(&self.resource) { &self.resource } else { "this target" };
        match &self.interaction {
            Interaction::Operation(_) => write!(f, "this operation on {resource}"),
            interaction => write!(f, "{interaction} on {resource}"),
        }
    }
}
