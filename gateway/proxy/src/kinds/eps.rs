//! Who an EPS body says is acting. Other ODS codes occur in these bodies, so references are
//! followed; and where a reference could lead to two places, both must agree with the caller.

use nrd_policy::OdsCode;
use nrd_policy::routes::is_name;

use crate::content::json::Value;
use crate::refusal::{Refusal, malformed};

const ODS_CODE: &str = "https://fhir.nhs.uk/Id/ods-organization-code";
const USER_ID: &str = "https://fhir.nhs.uk/Id/sds-user-id";
const ROLE_PROFILE_ID: &str = "https://fhir.nhs.uk/Id/sds-role-profile-id";
const DISPENSE_NOTIFICATION: &str = "dispense-notification";

/// Stands for a pharmacy that the body should name and does not.
const UNNAMED: &str = "(none)";
/// One call has one actor. A few more are kept, to say what was wrong.
const MOST_KEPT: usize = 8;
/// Resolving references is quadratic at worst. A real message, of four items, looks at some fifty values.
const MOST_STEPS: usize = 200_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Release,
    Task,
    Claim,
    Message,
}

#[derive(Default)]
pub(crate) struct Claims {
    organisations: Vec<String>,
    users: Vec<String>,
    role_profiles: Vec<String>,
    steps: usize,
}

impl Kind {
    pub(super) fn of(method: &str, path: &str) -> Option<Self> {
        let (before, last) = path.rsplit_once('/').filter(|_| method == "POST")?;
        match last {
            "$release" | "$release-unattended" if before.ends_with("/Task") => Some(Self::Release),
            "Task" => Some(Self::Task),
            "Claim" => Some(Self::Claim),
            "$process-message" => Some(Self::Message),
            _ => None,
        }
    }

    pub(super) fn resource_type(self) -> &'static str {
        match self {
            Self::Release => "Parameters",
            Self::Task => "Task",
            Self::Claim => "Claim",
            Self::Message => "Bundle",
        }
    }
}

/// The event of a message Bundle; `None` for anything else.
pub(super) fn event(root: Value<'_>) -> Result<Option<String>, Refusal> {
    let is_header_type = |value: &Value<'_>| {
        value.text() == Some("MessageHeader") && value.key().eq_ignore_ascii_case("resourceType")
    };
    if root.descendants().filter(is_header_type).count() > 1 {
        return Err(malformed("a message has one MessageHeader, and this has more"));
    }
    let is_message =
        root.text_of("resourceType") == Some("Bundle") && root.text_of("type") == Some("message");
    let first = root.each("entry").next().and_then(|entry| entry.get("resource"));
    let Some(header) =
        first.filter(|first| is_message && first.text_of("resourceType") == Some("MessageHeader"))
    else {
        return Ok(None);
    };
    if header.get("eventUri").is_some() && header.get("eventCoding").is_some() {
        return Err(malformed("the MessageHeader has both eventCoding and eventUri"));
    }
    Ok(header
        .get("eventCoding")
        .and_then(|coding| coding.text_of("code"))
        .filter(|code| is_name(code))
        .map(str::to_owned))
}

impl Claims {
    /// An EPS call must name its pharmacy.
    pub(super) fn add(&mut self, kind: Kind, root: Option<Value<'_>>, event: Option<&str>) {
        let named = root.is_some_and(|root| self.read(kind, root));
        if !named && (kind != Kind::Message || event == Some(DISPENSE_NOTIFICATION)) {
            keep(&mut self.organisations, UNNAMED);
        }
    }

    /// On a general FHIR server a Task or Claim need not be an EPS one, and need name no pharmacy.
    pub(super) fn add_if_named(&mut self, kind: Kind, root: Value<'_>) {
        self.read(kind, root);
    }

    /// The pharmacy, if the body names exactly one.
    pub(crate) fn only_organisation(&self) -> Option<OdsCode> {
        if let [only] = self.organisations.as_slice() { only.parse().ok() } else { None }
    }

    /// What the body says that the caller is not, as an audit record's `body_mismatches`.
    pub(crate) fn mismatches(&self, organisation: OdsCode, person: Option<(&str, &str)>) -> Vec<String> {
        let (user, role_profile) = person.unzip();
        let pharmacies =
            self.organisations.iter().filter(|code| !code.eq_ignore_ascii_case(organisation.as_str()));
        let others = |claimed: &'_ [String], own: Option<&str>, kind: &str| -> Vec<String> {
            claimed
                .iter()
                .filter(|id| own.is_some_and(|own| own != *id))
                .map(|id| format!("{kind} {id}"))
                .collect()
        };
        let mut mismatches: Vec<String> = pharmacies.map(|code| format!("organisation {code}")).collect();
        mismatches.extend(others(&self.users, user, "user"));
        mismatches.extend(others(&self.role_profiles, role_profile, "role_profile"));
        mismatches
    }

    /// Says whether every acting party in the body has a pharmacy, and there is at least one.
    fn read(&mut self, kind: Kind, root: Value<'_>) -> bool {
        match kind {
            Kind::Task => self.actor(root.get("requester"), root, root),
            Kind::Claim => self.actor(root.get("provider"), root, root),
            Kind::Release => {
                let named = |name: &'static str| {
                    root.each("parameter").filter(move |each| each.text_of("name") == Some(name))
                };
                for role in named("agent").filter_map(|agent| agent.get("resource")) {
                    self.person(role, role, root);
                }
                each_holds(named("owner"), |owner| {
                    let by_reference =
                        owner.get("valueReference").and_then(|reference| reference.get("identifier"));
                    let identifiers = [
                        owner.get("resource").map(|resource| resource.get("identifier").unwrap_or(resource)),
                        owner.get("valueIdentifier"),
                        by_reference,
                    ];
                    each_holds(identifiers.into_iter().flatten(), |identifiers| {
                        collect(&mut self.organisations, identifiers, ODS_CODE)
                    })
                })
            }
            Kind::Message => {
                let resources = root.each("entry").filter_map(|entry| entry.get("resource"));
                let dispenses = resources
                    .filter(|resource| resource.text_of("resourceType") == Some("MedicationDispense"));
                let mut any = false;
                let all = each_holds(dispenses, |dispense| {
                    any = true;
                    self.actor(
                        dispense.each("performer").next().and_then(|performer| performer.get("actor")),
                        dispense,
                        root,
                    )
                });
                // Whatever its event says, a message that dispenses is held to it.
                if any && !all {
                    keep(&mut self.organisations, UNNAMED);
                }
                all
            }
        }
    }

    fn actor<'d>(&mut self, reference: Option<Value<'d>>, container: Value<'d>, root: Value<'d>) -> bool {
        let roles = reference.map(|reference| self.resolve(reference, container, root)).unwrap_or_default();
        each_holds(roles.into_iter(), |role| {
            self.person(role, container, root);
            let Some(reference) = role.get("organization") else { return false };
            let inline = reference
                .get("identifier")
                .is_some_and(|each| collect(&mut self.organisations, each, ODS_CODE));
            if reference.get("reference").is_none() {
                return inline;
            }
            let organisations = self.resolve(reference, container, root);
            each_holds(organisations.into_iter(), |organisation| {
                organisation
                    .get("identifier")
                    .is_some_and(|each| collect(&mut self.organisations, each, ODS_CODE))
            })
        })
    }

    fn person<'d>(&mut self, role: Value<'d>, container: Value<'d>, root: Value<'d>) {
        role.get("identifier").map(|each| collect(&mut self.role_profiles, each, ROLE_PROFILE_ID));
        let Some(reference) = role.get("practitioner") else { return };
        for holder in self.resolve(reference, container, root).into_iter().chain([reference]) {
            holder.get("identifier").map(|each| collect(&mut self.users, each, USER_ID));
        }
    }

    /// Every resource that some server might take a Reference to mean.
    fn resolve<'d>(&mut self, reference: Value<'d>, container: Value<'d>, root: Value<'d>) -> Vec<Value<'d>> {
        let Some(wanted) = reference.text_of("reference") else { return Vec::new() };
        // EPS drops the first `#`, wherever it is.
        let bare = wanted.replace('#', "");
        let has_id = |resource: Value<'_>| {
            resource.text_of("id").is_some_and(|id| id.chars().filter(|c| *c != '#').eq(bare.chars()))
        };
        let is_typed = |resource: Value<'_>| {
            wanted.split_once('/').is_some_and(|(kind, id)| {
                resource.text_of("resourceType") == Some(kind) && resource.text_of("id") == Some(id)
            })
        };
        let contained = container.each("contained").map(|resource| has_id(resource).then_some(resource));
        let entries = root.each("entry").map(|entry| {
            entry
                .get("resource")
                .filter(|resource| entry.text_of("fullUrl") == Some(wanted) || is_typed(*resource))
        });
        let steps = &mut self.steps;
        let within_budget = |_: &Option<Value<'_>>| {
            *steps += 1;
            *steps <= MOST_STEPS
        };
        let found: Vec<Value<'d>> = contained.chain(entries).take_while(within_budget).flatten().collect();
        if self.steps > MOST_STEPS || found.len() > MOST_KEPT {
            keep(&mut self.organisations, UNNAMED);
            return Vec::new();
        }
        found
    }
}

/// Whether there are any, and `holds` for all. It is asked of each, so that all are taken in.
fn each_holds<T>(items: impl Iterator<Item = T>, holds: impl FnMut(T) -> bool) -> bool {
    items.map(holds).reduce(|a, b| a && b).unwrap_or(false)
}

/// Takes in the values of one system from an Identifier or a list of them, and says if there were any.
fn collect(claimed: &mut Vec<String>, identifiers: Value<'_>, system: &str) -> bool {
    let ours = identifiers.items().filter(|identifier| identifier.text_of("system") == Some(system));
    ours.map(|identifier| keep(claimed, identifier.text_of("value").unwrap_or(UNNAMED))).count() > 0
}

fn keep(claimed: &mut Vec<String>, value: &str) {
    let value = value.get(..value.floor_char_boundary(64)).unwrap_or_default();
    // Without regard to case, or spellings of the caller's own code could fill the list and hide another.
    if claimed.len() < MOST_KEPT && !claimed.iter().any(|known| known.eq_ignore_ascii_case(value)) {
        claimed.push(value.to_owned());
    }
}
