//! An EPS dispensing message. It concerns every patient and prescription that it names, or that
//! the reply to a release does.
//!
//! Who acts is found by following references, as other ODS codes occur in these bodies. Where a
//! reference could lead to two places, both must agree with the caller.

use nrd_policy::routes::{BodyIdentity, EpsMessage, Kind, Route, is_name};

use super::actors::{Actors, MOST_KEPT, ODS_CODE};
use super::call::Call;
use super::findings::Findings;
use crate::content::accept::Format;
use crate::content::json::Value;
use crate::refusal::{Refusal, malformed};

pub(super) const WITH_EVENT: Kind = Kind::Eps(EpsMessage::Event);

const USER_ID: &str = "https://fhir.nhs.uk/Id/sds-user-id";
const ROLE_PROFILE_ID: &str = "https://fhir.nhs.uk/Id/sds-role-profile-id";
const DISPENSE_NOTIFICATION: &str = "dispense-notification";

/// Resolving references is quadratic at worst. A real message, of four items, looks at some fifty values.
const MOST_STEPS: usize = 200_000;

pub(super) fn read(
    message: EpsMessage,
    route: &Route,
    body: Option<Value<'_>>,
    event: Option<&str>,
    findings: &mut Findings,
) -> Result<(), Refusal> {
    check_type(message, body)?;
    findings.reply.passed_on_as = Format::Resource;
    findings.reply.names_patients |= message == EpsMessage::Release;
    if let Some(body) = body {
        let subjects = &mut findings.subjects;
        route.patient.iter().for_each(|pointer| subjects.patients.add_at(body, pointer));
        route.prescription.iter().for_each(|pointer| subjects.prescriptions.add_at(body, pointer));
        subjects.add_from_fhir(body);
        findings.may_be_unattended = message == EpsMessage::Release
            && subjects.prescriptions.as_slice().is_empty()
            && is_for_all_nominated(body);
    }
    // With no user, the body alone says which pharmacy is calling.
    if route.body_identity != BodyIdentity::Off || findings.may_be_unattended {
        require_actors(message, body, event, &mut findings.actors);
    }
    Ok(())
}

/// On a general FHIR server a Task or Claim need not be an EPS one, and need name no pharmacy.
pub(super) fn read_on_fhir_route(
    message: EpsMessage,
    route: &Route,
    body: Value<'_>,
    findings: &mut Findings,
) {
    findings.reply.names_patients |= message == EpsMessage::Release;
    if route.body_identity != BodyIdentity::Off {
        Search { actors: &mut findings.actors, root: body }.message(message);
    }
}

/// A call with no route is refused. It is read for the record, by which a policy that has one can replay it.
pub(super) fn read_unrouted(
    call: &Call<'_>,
    body: Value<'_>,
    findings: &mut Findings,
) -> Result<(), Refusal> {
    findings.subjects.add_from_fhir(body);
    findings.event = event(body)?;
    if let Some((_, message)) = EpsMessage::sent_to(call.method, call.target.path) {
        require_actors(message, Some(body), findings.event.as_deref(), &mut findings.actors);
    }
    Ok(())
}

/// The event of a message Bundle; `None` for anything else.
pub(super) fn event(root: Value<'_>) -> Result<Option<String>, Refusal> {
    let is_header_type =
        |value: &Value<'_>| value.has_key("resourceType") && value.text() == Some("MessageHeader");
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

/// EPS itself would hand any prescription to an application that named it. Rather than look for
/// every way of naming one, only the parameters that name none are allowed.
fn is_for_all_nominated(release: Value<'_>) -> bool {
    let is_plain = |parameter: Value<'_>| {
        matches!(parameter.text_of("name"), Some("owner" | "status" | "agent"))
            && parameter.get("part").is_none()
    };
    release.each("parameter").all(is_plain)
}

/// Some servers go by the body's type and others by the URL's.
fn check_type(message: EpsMessage, body: Option<Value<'_>>) -> Result<(), Refusal> {
    let expected = match message {
        EpsMessage::Release => "Parameters",
        EpsMessage::Task => "Task",
        EpsMessage::Claim => "Claim",
        // Anything but a message Bundle has no event.
        EpsMessage::Event => return Ok(()),
    };
    if body.and_then(|body| body.text_of("resourceType")).is_some_and(|stated| stated != expected) {
        return Err(malformed("the resource is not of the type that its URL takes"));
    }
    Ok(())
}

/// A dispensing call must name its pharmacy.
fn require_actors(message: EpsMessage, body: Option<Value<'_>>, event: Option<&str>, actors: &mut Actors) {
    let is_named = body.is_some_and(|root| Search { actors, root }.message(message));
    if !is_named && (message != EpsMessage::Event || event == Some(DISPENSE_NOTIFICATION)) {
        actors.lacks_pharmacy();
    }
}

/// A search of one body for its actors. Each step says whether it found a pharmacy for every acting
/// party that it met, and at least one.
struct Search<'a, 'd> {
    actors: &'a mut Actors,
    root: Value<'d>,
}

impl<'d> Search<'_, 'd> {
    fn message(&mut self, message: EpsMessage) -> bool {
        match message {
            EpsMessage::Task => self.actor(self.root.get("requester"), self.root),
            EpsMessage::Claim => self.actor(self.root.get("provider"), self.root),
            EpsMessage::Release => self.release(),
            EpsMessage::Event => self.dispenses(),
        }
    }

    fn release(&mut self) -> bool {
        let root = self.root;
        let named = |name: &'static str| {
            root.each("parameter").filter(move |each| each.text_of("name") == Some(name))
        };
        for role in named("agent").filter_map(|agent| agent.get("resource")) {
            self.person(role, role);
        }
        each_holds(named("owner"), |owner| {
            let identifiers = [
                owner.get("resource").map(|resource| resource.get("identifier").unwrap_or(resource)),
                owner.get("valueIdentifier"),
                owner.get("valueReference").and_then(|reference| reference.get("identifier")),
            ];
            each_holds(identifiers.into_iter().flatten(), |each| self.pharmacy(Some(each)))
        })
    }

    fn dispenses(&mut self) -> bool {
        let resources = self.root.each("entry").filter_map(|entry| entry.get("resource"));
        let is_dispense =
            |resource: &Value<'_>| resource.text_of("resourceType") == Some("MedicationDispense");
        let mut dispenses = resources.filter(is_dispense).peekable();
        let has_any = dispenses.peek().is_some();
        let are_named = each_holds(dispenses, |dispense| {
            let performer = dispense.each("performer").next();
            self.actor(performer.and_then(|performer| performer.get("actor")), dispense)
        });
        // Whatever its event says, a message that dispenses is held to it.
        if has_any && !are_named {
            self.actors.lacks_pharmacy();
        }
        are_named
    }

    /// `reference` leads to a PractitionerRole.
    fn actor(&mut self, reference: Option<Value<'d>>, container: Value<'d>) -> bool {
        let roles = reference.map(|reference| self.resolve(reference, container)).unwrap_or_default();
        each_holds(roles.into_iter(), |role| {
            self.person(role, container);
            let Some(reference) = role.get("organization") else { return false };
            let is_inline = self.pharmacy(reference.get("identifier"));
            if reference.get("reference").is_none() {
                return is_inline;
            }
            let organisations = self.resolve(reference, container);
            each_holds(organisations.into_iter(), |organisation| {
                self.pharmacy(organisation.get("identifier"))
            })
        })
    }

    fn pharmacy(&mut self, identifiers: Option<Value<'_>>) -> bool {
        self.actors.organisations.collect(identifiers, ODS_CODE)
    }

    fn person(&mut self, role: Value<'d>, container: Value<'d>) {
        self.actors.role_profiles.collect(role.get("identifier"), ROLE_PROFILE_ID);
        let Some(reference) = role.get("practitioner") else { return };
        for holder in self.resolve(reference, container).into_iter().chain([reference]) {
            self.actors.users.collect(holder.get("identifier"), USER_ID);
        }
    }

    /// Every resource that some server might take a Reference to mean.
    fn resolve(&mut self, reference: Value<'d>, container: Value<'d>) -> Vec<Value<'d>> {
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
        let entries = self.root.each("entry").map(|entry| {
            entry
                .get("resource")
                .filter(|resource| entry.text_of("fullUrl") == Some(wanted) || is_typed(*resource))
        });
        let steps = &mut self.actors.steps;
        let within_budget = |_: &Option<Value<'_>>| {
            *steps += 1;
            *steps <= MOST_STEPS
        };
        let found: Vec<Value<'d>> = contained.chain(entries).take_while(within_budget).flatten().collect();
        if self.actors.steps > MOST_STEPS || found.len() > MOST_KEPT {
            self.actors.lacks_pharmacy();
            return Vec::new();
        }
        found
    }
}

/// Whether there are any, and `holds` for all. It is asked of each, so that all are taken in.
fn each_holds<T>(items: impl Iterator<Item = T>, holds: impl FnMut(T) -> bool) -> bool {
    items.map(holds).reduce(|a, b| a && b).unwrap_or(false)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::content::json::Document;

    fn pharmacy(id: &str, code: &str) -> serde_json::Value {
        json!({ "resourceType": "Organization", "id": id, "identifier": [{ "system": ODS_CODE, "value": code }] })
    }

    fn claim(organisation: &serde_json::Value, contained: &[serde_json::Value]) -> serde_json::Value {
        let role = json!({ "id": "role", "organization": organisation });
        json!({ "provider": { "reference": "#role" }, "contained": ([&[role], contained].concat()) })
    }

    #[test]
    fn the_acting_pharmacy_is_wherever_a_server_might_look_for_it() {
        let (ours, theirs, by_reference) =
            (pharmacy("a", "FML84"), pharmacy("a", "FQ123"), json!({ "reference": "#a" }));
        let both_ways = json!({ "reference": "#a", "identifier": theirs["identifier"][0] });
        let owner =
            |key: &str, value: &serde_json::Value| json!({ "parameter": [{ "name": "owner", key: value }] });
        for (message, body, mismatches) in [
            (EpsMessage::Claim, claim(&by_reference, &[ours.clone(), pharmacy("payer", "FQ123")]), vec![]),
            (EpsMessage::Claim, claim(&by_reference, &[pharmacy("a", "fml84")]), vec![]),
            (EpsMessage::Claim, claim(&by_reference, &[ours.clone(), theirs.clone()]), vec!["FQ123"]),
            (EpsMessage::Claim, claim(&both_ways, &[pharmacy("a", "FML84")]), vec!["FQ123"]),
            (EpsMessage::Claim, claim(&by_reference, &[]), vec!["(none)"]),
            (EpsMessage::Task, claim(&by_reference, &[pharmacy("a", "FML84")]), vec!["(none)"]),
            (EpsMessage::Release, owner("resource", &ours), vec![]),
            (EpsMessage::Release, owner("valueIdentifier", &theirs["identifier"][0]), vec!["FQ123"]),
            (EpsMessage::Release, owner("valueString", &json!("FML84")), vec!["(none)"]),
        ] {
            let (text, mut actors) = (body.to_string(), Actors::default());
            let document = Document::parse(text.as_bytes(), 16).unwrap();
            require_actors(message, Some(document.root()), None, &mut actors);
            let expected: Vec<String> =
                mismatches.iter().map(|code| format!("organisation {code}")).collect();
            assert_eq!(actors.mismatches("FML84".parse().unwrap(), None, None), expected, "{text}");
        }
    }

    #[test]
    fn the_event_is_that_of_a_messages_one_header() {
        let header = |code: &str| {
            let header = json!({ "resourceType": "MessageHeader", "eventCoding": { "code": code } });
            json!({ "resource": header })
        };
        let other = json!({ "resource": { "resourceType": "Patient" } });
        for (kind, entries, expected) in [
            ("message", json!([header("a"), other]), Some(Some("a"))),
            ("message", json!([other, header("a")]), Some(None)),
            ("message", json!([header("two words")]), Some(None)),
            ("batch", json!([header("a")]), Some(None)),
            ("message", json!([header("a"), header("b")]), None),
        ] {
            let text = json!({ "resourceType": "Bundle", "type": kind, "entry": entries }).to_string();
            let found = event(Document::parse(text.as_bytes(), 16).unwrap().root()).ok();
            assert_eq!(found.as_ref().map(Option::as_deref), expected, "{text}");
        }
    }
}
