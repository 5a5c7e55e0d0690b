//! Saying what a search was for, and what in it may be a slip. A slip finds nothing, which looks like an answer.

use nrd_policy::text::joined;
use nrd_policy::{NhsNumber, PrescriptionId};

use crate::Filter;

/// Of a prescription's short ID, and of the long one, which is a UUID with or without a check character.
const PRESCRIPTION_LENGTHS: [usize; 3] = [18, 32, 33];

impl Filter {
    /// `patient 9990000018, route claim`, or empty where it wants every call.
    pub fn in_words(&self) -> String {
        let conditions = [
            ("user", self.user.clone()),
            ("organisation", self.organisation.clone()),
            ("patient", self.patient.as_deref().map(|text| NhsNumber::new(text).as_str().to_owned())),
            (
                "prescription",
                self.prescription.as_deref().map(|text| PrescriptionId::new(text).as_str().to_owned()),
            ),
            ("request ID", self.request_id.clone()),
            ("route", self.route.clone()),
            ("decision", self.decision.clone()),
            ("reason", self.reason.clone()),
            ("from", self.since.map(|time| time.to_string())),
            ("before", self.until.map(|time| time.to_string())),
        ];
        joined(conditions.into_iter().filter_map(|(name, value)| Some(format!("{name} {}", value?))), ", ")
    }

    /// Each is a sentence. The search is made all the same, as the trail holds whatever callers sent.
    pub fn slips(&self) -> Vec<&'static str> {
        let patient = self.patient.as_deref().map(NhsNumber::new);
        let prescription = self.prescription.as_deref().map(PrescriptionId::new);
        let slips = [
            (
                patient.as_ref().is_some_and(|number| !number.has_ten_digits()),
                "That is not an NHS number, which has 10 digits.",
            ),
            (
                patient.is_some_and(|number| number.has_ten_digits() && !number.has_right_check_digit()),
                "That is not a valid NHS number: its check digit does not fit the others. Check it for a slip.",
            ),
            (
                prescription.is_some_and(|id| !PRESCRIPTION_LENGTHS.contains(&id.as_str().len())),
                "That is not a whole prescription ID, which has three groups of six characters.",
            ),
            (
                self.since.zip(self.until).is_some_and(|(since, until)| since >= until),
                "The range is backward: it ends before it starts, so no call can be in it.",
            ),
        ];
        slips.into_iter().filter(|(is_so, _)| *is_so).map(|(_, sentence)| sentence).collect()
    }

    /// The same, of what is too often right to be remarked on unless nothing was found.
    pub fn slips_if_none_found(&self) -> Vec<&'static str> {
        let prescription = self.prescription.as_deref().map(PrescriptionId::new);
        let is_bare_uuid = |id: &str| id.len() == 32 && id.bytes().all(|byte| byte.is_ascii_hexdigit());
        let slips = [
            (
                prescription.is_some_and(|id| id.as_str().len() == 18 && !id.has_right_check_character()),
                "That prescription ID's last character is not the right check digit for the others. Check it for a slip.",
            ),
            (
                self.user
                    .as_ref()
                    .is_some_and(|id| id.len() != 12 || !id.bytes().all(|byte| byte.is_ascii_digit())),
                "That is not an SDS user ID, which has 12 digits.",
            ),
            (
                self.request_id
                    .as_ref()
                    .is_some_and(|id| is_bare_uuid(id) || id.starts_with(['{', '"', '<'])),
                "A request ID is found only as it was sent, which is usually with hyphens and nothing around it.",
            ),
        ];
        slips.into_iter().filter(|(is_so, _)| *is_so).map(|(_, sentence)| sentence).collect()
    }
}
