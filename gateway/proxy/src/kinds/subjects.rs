//! The patients and prescriptions that a call names, for the audit trail.

use foldhash::HashSet;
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

    /// Search values of the form `system|value`.
    pub(super) fn add_from_query(&mut self, target: &Target<'_>) {
        if target.query.is_empty() {
            return;
        }
        for (_, values) in target.parameters() {
            for (system, value) in values.split(',').filter_map(|token| token.split_once('|')) {
                self.add(system, || Some(value));
            }
        }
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
            subjects.add_from_query(&Target { path: "/", query: &query.replace("{}", NHS_NUMBER) });
            let mut found = subjects.patients.as_slice().to_vec();
            found.sort();
            assert_eq!(found, expected, "{query}");
        }
    }

    #[test]
    fn a_long_list_still_holds_each_once() {
        let mut list = Distinct::default();
        (0..200).for_each(|number| list.add(&(number % 50).to_string()));
        assert_eq!(list.as_slice().len(), 50);
    }
}
