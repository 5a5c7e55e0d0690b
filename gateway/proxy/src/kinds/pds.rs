//! The Personal Demographics Service. It is read as any FHIR server is, but a search by name says
//! whom it concerns only in its reply, and a read can answer with the number that superseded one.

use nrd_policy::fhir::Request;

use super::call::Call;
use super::fhir;
use super::findings::Findings;
use crate::refusal::Refusal;

pub(super) fn read(
    call: &Call<'_>,
    base: &str,
    request: &Request<'_>,
    findings: &mut Findings,
) -> Result<(), Refusal> {
    findings.reply.names_patients = true;
    fhir::read(call, base, request, findings)
}
