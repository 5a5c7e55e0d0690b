//! What is learnt by reading a call.

use nrd_policy::routes::Ask;

use super::actors::Actors;
use super::subjects::Subjects;
use crate::content::accept::Format;
use crate::seals::{Grant, LeadsTo};

#[derive(Default)]
pub(crate) struct Findings {
    /// Who the body says is acting.
    pub(crate) actors: Actors,
    /// Whom the call concerns.
    pub(crate) subjects: Subjects,
    pub(crate) event: Option<String>,
    /// What the call asks for, where its request line does not say it all. See `Ask::all_of`.
    pub(crate) parts: Vec<String>,
    /// Nothing in the body needs a user, though the route and the configuration may.
    pub(crate) may_be_unattended: bool,
    pub(crate) reply: ExpectedReply,
}

#[derive(Default)]
pub(crate) struct ExpectedReply {
    /// It may name patients that the request does not, so it is recorded before the caller has it.
    pub(crate) names_patients: bool,
    /// The FHIR base, where the reply may hold links.
    pub(crate) links_under: Option<String>,
    /// It is the server's own word on an export, so the files that it lists can be trusted to be that export's.
    pub(crate) may_be_manifest: bool,
    /// Of one that is not read.
    pub(super) passed_on_as: Format,
}

impl Findings {
    /// A sealed link asks for what the call that it came from did.
    pub(crate) fn of_link(grant: &Grant) -> Self {
        let part = |target: &String| Ask { method: "GET", target, event: None }.to_string();
        let reply = ExpectedReply {
            links_under: (grant.leads_to != LeadsTo::File).then(|| grant.base.clone()),
            may_be_manifest: grant.leads_to == LeadsTo::Status,
            ..ExpectedReply::default()
        };
        Self { parts: grant.searches.iter().map(part).collect(), reply, ..Self::default() }
    }
}

impl ExpectedReply {
    /// Whether the gateway must look inside it.
    pub(crate) fn is_read(&self) -> bool {
        self.names_patients || self.links_under.is_some()
    }

    pub(crate) fn format(&self) -> Format {
        if self.is_read() { Format::Json } else { self.passed_on_as }
    }
}
