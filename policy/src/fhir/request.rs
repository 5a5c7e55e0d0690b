//! Reading a method and a path below a FHIR base as an interaction.

use std::collections::BTreeSet;

use super::{Interaction, Need, Unknowable, looks_like_type, reach};
use crate::target::Target;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Request<'a> {
    /// Empty where the request names no type.
    pub resource: &'a str,
    pub action: Action,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Action {
    /// A batch or transaction, whose entries say what it does.
    Batch,
    /// A search of the whole server or a whole compartment, which `_type` must narrow.
    SearchAcrossTypes,
    Plain(Interaction),
    /// An update, patch or delete that picks its resource by searching.
    Conditional(Interaction),
}

impl<'a> Request<'a> {
    /// `GET <base>/metadata`, which reads the server itself.
    pub const CAPABILITIES: Self = Self { resource: "", action: Action::Plain(Interaction::Read) };

    /// `below_base` is the path after the base: empty, or starting with `/`.
    pub fn read(method: &str, below_base: &'a str) -> Option<Self> {
        use Action::{Batch, Conditional, Plain, SearchAcrossTypes};
        use Interaction::{Create, Delete, History, Operation, Patch, Read, Search, Update, Vread};

        let method = if method == "HEAD" { "GET" } else { method };
        let segments: Vec<&str> = match below_base {
            "" | "/" => Vec::new(),
            path => path.split('/').skip(1).collect(),
        };
        // The grammar, with each segment reduced to a letter: Type, id, operation, or itself.
        let kinds = segments.iter().enumerate().map(|(place, segment)| match (place, *segment) {
            (_, "_search") => 's',
            (_, "_history") => 'h',
            (2, "*") => '*',
            (_, name) if is_operation(name) => '$',
            (0 | 2, name) if looks_like_type(name) => 'T',
            (1 | 3, id) if is_id(id) => 'i',
            _ => '?',
        });
        let shape: String = kinds.collect();
        let (place, action) = match (method, shape.as_str()) {
            ("POST", "") => (None, Batch),
            ("GET", "" | "Ti*") | ("POST", "s" | "Tis" | "Ti*s") => (None, SearchAcrossTypes),
            ("GET", "T") | ("GET" | "POST", "Ts") => (Some(0), Plain(Search)),
            ("GET", "TiT") | ("POST", "TiTs") => (Some(2), Plain(Search)),
            ("GET", "Ti") => (Some(0), Plain(Read)),
            ("GET", "Tihi") => (Some(0), Plain(Vread)),
            ("GET", "Th" | "Tih") => (Some(0), Plain(History)),
            ("POST", "T") => (Some(0), Plain(Create)),
            ("PUT", "Ti") => (Some(0), Plain(Update)),
            ("PATCH", "Ti") => (Some(0), Plain(Patch)),
            ("DELETE", "Ti") => (Some(0), Plain(Delete)),
            ("PUT", "T") => (Some(0), Conditional(Update)),
            ("PATCH", "T") => (Some(0), Conditional(Patch)),
            ("DELETE", "T") => (Some(0), Conditional(Delete)),
            ("GET" | "POST", "$" | "T$" | "Ti$" | "Tihi$") => {
                ((shape != "$").then_some(0), Plain(Operation((*segments.last()?).to_owned())))
            }
            _ => return None,
        };
        Some(Self { resource: place.and_then(|place| segments.get(place).copied()).unwrap_or(""), action })
    }

    /// The rights that the request needs, its own first and then those of all that its query reaches.
    pub(crate) fn needs(&self, target: &Target<'_>) -> Result<Vec<Need>, Unknowable> {
        let mut reached = reach::listed_types(target)?;
        let own = |interaction: &Interaction| Need {
            resource: self.resource.to_owned(),
            interaction: interaction.clone(),
        };
        let (mut needs, start): (Vec<Need>, BTreeSet<String>) = match &self.action {
            Action::Batch => return Err(Unknowable("a batch within a batch")),
            Action::SearchAcrossTypes if !target.certain_parameters().any(|(name, _)| name == "_type") => {
                return Err(Unknowable("a search with no resource type and no `_type`"));
            }
            Action::SearchAcrossTypes => (Vec::new(), reached.clone()),
            Action::Plain(interaction) => (vec![own(interaction)], [self.resource.to_owned()].into()),
            Action::Conditional(interaction) => {
                (vec![own(interaction), own(&Interaction::Search)], [self.resource.to_owned()].into())
            }
        };
        reach::extend(&mut reached, &start, target)?;
        for need in reached.iter().map(|resource| Need::search(resource)) {
            if !needs.contains(&need) {
                needs.push(need);
            }
        }
        Ok(needs)
    }
}

pub(crate) fn is_operation(segment: &str) -> bool {
    segment.strip_prefix('$').is_some_and(is_id)
}

fn is_id(segment: &str) -> bool {
    let allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"-._".contains(&byte);
    (1..=128).contains(&segment.len()) && !segment.starts_with('_') && segment.bytes().all(allowed)
}
