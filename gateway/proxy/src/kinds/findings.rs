//! What is learnt by reading a call.

use nrd_policy::routes::Ask;

use super::actors::Actors;
use super::subjects::Subjects;
use crate::content::accept::Format;
use crate::seals::Unsealed;

#[derive(Default)]
pub(crate) struct Findings {
    /// Who the body says is acting.
    pub(crate) actors: Actors,
    /// Whom the call concerns.
    pub(crate) subjects: Subjects,
    pub(crate) event: Option<String>,
    /// What the call asks for, where its request line does not say it all. See `Ask::all_of`.
    pub(crate) parts: Vec<String>,
    pub(crate) reply: ExpectedReply,
}

#[derive(Default)]
pub(crate) struct ExpectedReply {
    /// A release: it is the reply that names the patients.
    pub(crate) names_patients: bool,
    /// The FHIR base, where the reply may hold links.
    pub(crate) links_under: Option<String>,
    /// Of one that is not read.
    pub(super) passed_on_as: Format,
}

impl Findings {
    /// A sealed link asks for what the call that it came from did.
    pub(crate) fn of_link(link: &Unsealed) -> Self {
        let part = |target: &String| Ask { method: "GET", target, event: None }.to_string();
        Self {
            parts: link.searches.iter().map(part).collect(),
            reply: ExpectedReply { links_under: Some(link.base.clone()), ..ExpectedReply::default() },
            ..Self::default()
        }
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
