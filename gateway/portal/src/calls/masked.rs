//! A call for those who may not see patients. It has no path, query or list of them, and any other
//! text that looks like a patient's or a prescription's number is withheld: callers put them anywhere.

use nrd_audit::Found;
use nrd_clock::Time;
use nrd_policy::PrescriptionId;
use nrd_policy::explain::Profile;

pub(crate) struct Masked {
    pub(crate) time: Time,
    pub(crate) is_permitted: bool,
    pub(crate) status: Option<u16>,
    /// How many refusals it stands for, where they were only counted.
    pub(crate) count: Option<u64>,
    pub(crate) reason: String,
    /// What the gateway told the caller. An upstream's own words are left out.
    pub(crate) sentence: String,
    pub(crate) request_id: String,
    pub(crate) route: String,
    pub(crate) pharmacy: String,
    /// Where the user's profile is, if that is not `pharmacy`.
    pub(crate) other_organisation: String,
    pub(crate) system: String,
    pub(crate) supplier: String,
    pub(crate) user: String,
    pub(crate) user_name: String,
    pub(crate) role_profile: String,
    pub(crate) profile: Profile,
    pub(crate) session: String,
    pub(crate) is_batch: bool,
    pub(crate) policy_version: String,
}

const WITHHELD: &str = "(withheld: it may identify a patient)";

impl Masked {
    pub(crate) fn of(call: &Found, pharmacy: Option<String>) -> Self {
        let known: Vec<PrescriptionId> =
            call.patients.iter().chain(&call.prescriptions).map(|each| PrescriptionId::new(each)).collect();
        let mask = |text: &Option<String>| {
            let text = text.as_deref().unwrap_or_default();
            if may_identify(text, &known) { WITHHELD } else { text }.to_owned()
        };
        let is_permitted = call.decision == "permit";
        let session = call.session.as_ref().zip(call.session_purpose.as_ref());
        Self {
            time: call.time.parse().unwrap_or_default(),
            is_permitted,
            status: call.status,
            count: call.count,
            reason: mask(&call.reason),
            sentence: mask(&call.detail.clone().filter(|_| !is_permitted)),
            request_id: mask(&call.request_id.as_deref().map(|id| Self::request_id(id).to_owned())),
            route: call.route.clone().unwrap_or_default(),
            other_organisation: mask(
                &call.organisation.clone().filter(|code| Some(code) != pharmacy.as_ref()),
            ),
            pharmacy: mask(&pharmacy),
            system: call.system.clone().unwrap_or_default(),
            supplier: call.supplier.clone().unwrap_or_default(),
            user: mask(&call.user),
            user_name: mask(&call.user_name),
            role_profile: mask(&call.role_profile),
            profile: Profile {
                job_role: call.job_role.as_ref().and_then(|code| code.parse().ok()),
                areas_of_work: call.areas_of_work.iter().filter_map(|code| code.parse().ok()).collect(),
                added_activities: call.added_activities.iter().filter_map(|code| code.parse().ok()).collect(),
            },
            session: session.map(|(id, purpose)| format!("{id} ({purpose})")).unwrap_or_default(),
            is_batch: call.session_purpose.as_deref() == Some("batch"),
            policy_version: call.policy_version.clone(),
        }
    }

    /// A caller can make one of anything, so any with digits enough for an NHS number is withheld.
    pub(crate) fn request_id(id: &str) -> &str {
        let has_many_digits = id.chars().filter(char::is_ascii_digit).count() >= 10;
        let is_doubtful = uuid::Uuid::try_parse(id).is_err() && has_many_digits;
        if is_doubtful || may_identify(id, &[]) { WITHHELD } else { id }
    }
}

/// `known` are the call's own patients and prescriptions, which share a normal form.
fn may_identify(text: &str, known: &[PrescriptionId]) -> bool {
    let decoded = percent_encoding::percent_decode_str(text).decode_utf8_lossy();
    let plain = PrescriptionId::new(&decoded);
    // A caller's one-letter "patient" would be found in every sentence.
    if known.iter().any(|each| each.as_str().len() >= 6 && plain.as_str().contains(each.as_str())) {
        return true;
    }
    uuid::Uuid::try_parse(text).is_err() && (has_nhs_number(&decoded) || has_prescription_id(&decoded))
}

/// Ten digits, together or in groups. Users and systems have twelve.
fn has_nhs_number(text: &str) -> bool {
    let is_separator = |c: char| c.is_whitespace() || "-+._–".contains(c);
    text.split(|c: char| !c.is_ascii_digit() && !is_separator(c)).any(|run| {
        let groups: Vec<usize> = run.split(is_separator).map(str::len).filter(|digits| *digits > 0).collect();
        (1..=3).any(|width| groups.windows(width).any(|window| window.iter().sum::<usize>() == 10))
    })
}

/// Three groups of six, most of them digits, with or without their hyphens.
fn has_prescription_id(text: &str) -> bool {
    let is_id = |groups: &[&str]| {
        matches!(groups.iter().map(|group| group.len()).collect::<Vec<_>>().as_slice(), [18] | [6, 6, 6])
            && groups.concat().chars().filter(char::is_ascii_hexdigit).count() >= 14
    };
    let groups: Vec<&str> = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '+').collect();
    groups.windows(1).chain(groups.windows(3)).any(is_id)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_looks_like_a_patient_or_a_prescription_is_withheld_and_little_else() {
        for (text, is_withheld) in [
            ("9990000018", true),
            ("claim-999-000-0018-2", true),
            ("for 999 000 0018.", true),
            ("nhs%7C9990000018", true),
            ("rx_0A0B0C-A83008-12345+", true),
            ("0a0b0ca8300812345f", true),
            ("about local-id-7", true),
            ("555000000001", false),
            ("12345678-90ab-4cde-8f01-234567890abc", false),
            ("needs B0572; the selected profile, R8004 at FML84, does not hold it", false),
            ("till-7", false),
        ] {
            let known = ["LOCAL-ID-7", "t"].map(PrescriptionId::new);
            assert_eq!(may_identify(text, &known), is_withheld, "{text}");
        }
    }
}
