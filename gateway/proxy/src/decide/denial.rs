//! The policy's denial, in words that a pharmacist can act on.

use nrd_policy::{Denial, Facts, Policy};

use crate::identify::Authenticated;
use crate::refusal::{Reason, Refusal};

pub(super) fn refusal(
    denial: &Denial<'_>,
    who: &Authenticated<'_>,
    facts: &Facts<'_>,
    policy: &Policy,
) -> Refusal {
    let pharmacy = who.organisation().map(|code| code.to_string()).unwrap_or_default();
    match denial {
        Denial::Unrouted(unrouted) => unrouted.clone().into(),
        Denial::NotForBatches(route) => Reason::CredentialNotAccepted
            .because(format!("a batch cannot use {}; send the user's own session or credential", route.name)),
        Denial::NoUser(_) => Reason::NoCredential.because("this call needs a signed-in user"),
        Denial::MissingActivity(_, activity) => {
            let role = who.person().and_then(|person| person.profile.job_role.as_deref());
            let (needed, role) = (policy.describe(*activity), role.unwrap_or("with no job role"));
            Reason::MissingActivity.because(format!(
                "needs {needed}; the selected profile, {role} at {pharmacy}, does not hold it; \
                 ask your Registration Authority"
            ))
        }
        Denial::OrganisationNotAdmitted(route) => {
            Reason::OrganisationMismatch.because(format!("{} is not yet available to {pharmacy}", route.name))
        }
        Denial::BodyIdentity(_) if facts.body_names_other_pharmacy => Reason::BodyIdentityMismatch.because(
            format!("the message must name {pharmacy}, where you are working, as its pharmacy, and no other"),
        ),
        Denial::BodyIdentity(_) => Reason::BodyIdentityMismatch
            .because("the message names another user or role profile than the one signed in"),
    }
}
