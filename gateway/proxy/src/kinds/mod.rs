//! The kinds of message that a route can carry. Each is one module, which says who acts in a call
//! and whom it concerns: `exemption`, `eps`, `status_update`, `fhir` and `pds`.
//! A new one gets its line in `by_path`, or here if its routes match by FHIR base.

mod actors;
mod binary;
mod by_path;
mod call;
mod eps;
mod exemption;
mod fhir;
mod findings;
mod pds;
mod status_update;
mod subjects;

use nrd_policy::routes::{Kind, Shape};

pub(crate) use self::call::Call;
pub(crate) use self::findings::Findings;
pub(crate) use self::subjects::Subjects;

use crate::refusal::Refusal;

/// Adds to `findings` as it goes, so that a call which is refused half way is recorded with them.
pub(crate) fn read(
    call: &Call<'_>,
    shape: Option<&Shape<'_, '_>>,
    findings: &mut Findings,
) -> Result<(), Refusal> {
    findings.subjects.add_from_target(&call.target);
    match shape {
        Some(Shape::Fhir { base, request }) if Kind::on_base(base) == Kind::Pds => {
            pds::read(call, base, request, findings)
        }
        Some(Shape::Fhir { base, request }) => fhir::read(call, base, request, findings),
        Some(Shape::Path { route, .. }) if matches!(route.kind, Kind::Opaque | Kind::Directory) => Ok(()),
        Some(Shape::Path { route, .. }) => call.content.as_json(|body| {
            findings.event = by_path::read(call.policy, route, body, findings)?;
            Ok(())
        }),
        None => {
            call.content.as_json(|body| body.map_or(Ok(()), |body| eps::read_unrouted(call, body, findings)))
        }
    }
}
