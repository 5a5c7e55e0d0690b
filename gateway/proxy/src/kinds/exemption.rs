//! An exemption check. It concerns one patient and one prescription. Its body does not say who
//! acts: the service learns that from the audit token.

use nrd_policy::routes::Route;

use super::findings::Findings;
use crate::content::json::Value;

/// Where the exemption service has them. A route that has pointers of its own says where else.
const PATIENT: &str = "/nhsNumber";
const PRESCRIPTION: &str = "/prescriptionId";

pub(super) fn read(route: &Route, body: Option<Value<'_>>, findings: &mut Findings) {
    let Some(body) = body else { return };
    let subjects = &mut findings.subjects;
    let patient = route.patient.as_deref().or(route.prescription.is_none().then_some(PATIENT));
    patient.into_iter().for_each(|pointer| subjects.patients.add_at(body, pointer));
    subjects.prescriptions.add_at(body, route.prescription.as_deref().unwrap_or(PRESCRIPTION));
}
