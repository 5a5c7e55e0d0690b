//! The patients and prescriptions that a call names, for the audit trail.

use foldhash::HashSet;
use nrd_policy::NhsNumber;
use nrd_policy::target::Target;

use crate::content::json::Value;

const NHS_NUMBER: &str = "https://fhir.nhs.uk/Id/nhs-number";
const PRESCRIPTION_ID: &str = "https://fhir.nhs.uk/Id/prescription-order-number";

/// Real ones have 10 and 20 characters.
const LONGEST: usize = 64;

#[derive(Default)]
pub(crate) struct Subjects {
    pub(crate) patients: Distinct,
    pub(crate) prescriptions: Distinct,
}

/// Identifiers in the order first seen, each once.
#[derive(Default)]
pub(crate) struct Distinct {
    list: Vec<String>,
    /// Only for the rare list that is too long to look through.
    long: Option<HashSet<String>>,
}

impl Subjects {
    /// Every Identifier of the two systems, wherever it is.
    pub(crate) fn add_from_fhir(&mut self, root: Value<'_>) {
        for object in root.descendants().filter(|value| value.is_object()) {
            if let Some(system) = object.text_of("system") {
                self.add(system, || object.text_of("value"));
            }
        }
    }

    /// Those too, and each NHS number that is the ID of a Patient who has no identifier.
    pub(crate) fn add_from_reply(&mut self, root: Value<'_>) {
        self.add_from_fhir(root);
        let resources = root.each("entry").filter_map(|entry| entry.get("resource")).chain([root]);
        let is_bare_patient = |resource: &Value<'_>| {
            resource.text_of("resourceType") == Some("Patient") && resource.get("identifier").is_none()
        };
        let ids = resources.filter(is_bare_patient).filter_map(|patient| patient.text_of("id"));
        ids.filter(|id| is_nhs_number(id)).for_each(|id| self.patients.add(id));
    }

    /// An NHS number that is a Patient's ID in the path, and those that the query searches for.
    pub(crate) fn add_from_target(&mut self, target: &Target<'_>) {
        let id = target.path.split_once("/Patient/").and_then(|(_, rest)| rest.split('/').next());
        let id = id.map(|id| id.replace("%20", ""));
        id.filter(|id| is_nhs_number(id)).into_iter().for_each(|id| self.patients.add(&id));
        if target.query.is_empty() {
            return;
        }
        let of_patients = target.path.trim_end_matches("/_search").ends_with("/Patient");
        for (name, values) in target.parameters() {
            for token in values.split(',') {
                match token.split_once('|') {
                    Some((system, value)) if !system.is_empty() => self.add(system, || Some(value)),
                    _ => self.add_bare(token.trim_start_matches('|'), names_a_patient(&name, of_patients)),
                }
            }
        }
    }

    /// A search value with no system is an NHS number if it looks like one and stands for a patient.
    fn add_bare(&mut self, value: &str, names_a_patient: bool) {
        let referred_to = value.rsplit_once("Patient/").map(|(_, id)| id);
        let number = referred_to.or(names_a_patient.then_some(value));
        number
            .filter(|number| is_nhs_number(number))
            .into_iter()
            .for_each(|number| self.patients.add(number));
    }

    fn add<'a>(&mut self, system: &str, value: impl FnOnce() -> Option<&'a str>) {
        let list = match system {
            NHS_NUMBER => &mut self.patients,
            PRESCRIPTION_ID => &mut self.prescriptions,
            _ => return,
        };
        value().into_iter().for_each(|value| list.add(value));
    }
}

/// Whether a search parameter picks a patient by their ID or identifier, as `patient:identifier` does.
fn names_a_patient(parameter: &str, of_patients: bool) -> bool {
    const REFERENCES: [&str; 5] = ["patient", "Patient", "subject", "subscriber", "beneficiary"];
    let mut steps = parameter.rsplit([':', '.']);
    match steps.next() {
        Some("identifier" | "_id") => steps.next().map_or(of_patients, |before| REFERENCES.contains(&before)),
        last => last.is_some_and(|last| REFERENCES.contains(&last)),
    }
}

/// By its shape alone: the record should show a mistyped one too.
fn is_nhs_number(text: &str) -> bool {
    let number = NhsNumber::new(text);
    number.as_str().len() == 10 && number.as_str().bytes().all(|byte| byte.is_ascii_digit())
}

impl Distinct {
    /// The identifier, or the list of them, at a JSON pointer.
    pub(super) fn add_at(&mut self, root: Value<'_>, pointer: &str) {
        let found = root.pointer(pointer).into_iter().flat_map(Value::items);
        found.filter_map(Value::text).for_each(|identifier| self.add(identifier));
    }

    /// Without the spaces that an NHS number is often written with, so that a search finds it.
    pub(super) fn add(&mut self, identifier: &str) {
        let is_plain = identifier.len() <= LONGEST && identifier.bytes().all(|byte| byte.is_ascii_graphic());
        let identifier: String = if is_plain {
            identifier.to_owned()
        } else {
            identifier.chars().filter(|c| !c.is_whitespace()).take(LONGEST).collect()
        };
        if self.list.len() == 32 && self.long.is_none() {
            self.long = Some(self.list.iter().cloned().collect());
        }
        let is_new = self
            .long
            .as_mut()
            .map_or_else(|| !self.list.contains(&identifier), |seen| seen.insert(identifier.clone()));
        if is_new && !identifier.is_empty() {
            self.list.push(identifier);
        }
    }

    pub(crate) fn as_slice(&self) -> &[String] {
        &self.list
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_names_each_patient_once_however_it_writes_them() {
        for (query, expected) in [
            ("identifier={}|9990000018", vec!["9990000018"]),
            ("a={}%7C999+000+0018&b={}|9990000018", vec!["9990000018"]),
            ("a=1;patient.identifier={}|9990000018,{}|9990000026", vec!["9990000018", "9990000026"]),
            ("identifier=https://example.test|9990000018&identifier={}|", vec![]),
        ] {
            let mut subjects = Subjects::default();
            subjects.add_from_target(&Target { path: "/", query: &query.replace("{}", NHS_NUMBER) });
            let mut found = subjects.patients.as_slice().to_vec();
            found.sort();
            assert_eq!(found, expected, "{query}");
        }
    }

    #[test]
    fn a_number_with_no_system_counts_where_it_stands_for_a_patient() {
        for (target, is_named) in [
            ("/fhir/Patient/9990000018", true),
            ("/fhir/Patient/9990000018/RelatedPerson", true),
            ("/fhir/Patient?identifier=999+000+0018", true),
            ("/fhir/Patient/_search?_id=9990000018", true),
            ("/fhir/Task?patient:identifier=9990000018", true),
            ("/fhir/Task?subject:Patient.identifier=|9990000018", true),
            ("/fhir/Task?patient=9990000018", true),
            ("/fhir/Task?focus=Patient/9990000018", true),
            ("/fhir/Patient/a1b2", false),
            ("/fhir/Task/9990000018", false),
            ("/fhir/Task?identifier=9990000018", false),
            ("/fhir/Patient?phone=9990000018", false),
            ("/fhir/Patient?general-practitioner.identifier=9990000018", false),
        ] {
            let mut subjects = Subjects::default();
            subjects.add_from_target(&Target::split(target));
            assert_eq!(
                subjects.patients.as_slice(),
                Vec::from_iter(is_named.then_some("9990000018")),
                "{target}"
            );
        }
    }

    #[test]
    fn a_long_list_still_holds_each_once() {
        let mut list = Distinct::default();
        (0..200).for_each(|number| list.add(&(number % 50).to_string()));
        assert_eq!(list.as_slice().len(), 50);
    }
}
