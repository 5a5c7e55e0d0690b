//! Why one call ended as it did, and what to ask the Registration Authority for.

use maud::{Markup, html};
use nrd_policy::Policy;
use nrd_policy::explain::Requirement;
use nrd_policy::routes::Route;
use nrd_policy::text::joined;

use super::{Masked, Pharmacies, advice_for};
use crate::ui::facts;
use crate::visit::Visit;

impl Masked {
    /// In a few words.
    pub(crate) fn outcome(&self) -> String {
        match (advice_for(&self.reason), self.status) {
            (Some(advice), _) => advice.meaning.to_owned(),
            (None, _) if !self.is_permitted => "Refused".to_owned(),
            (None, Some(status @ 400..)) => format!("The NHS service answered {status}"),
            (None, Some(_)) => "The NHS service accepted it".to_owned(),
            (None, None) => "No answer was recorded".to_owned(),
        }
    }

    /// `Test Pharmacist (555000000001)`.
    fn person(&self) -> String {
        with_code(&self.user_name, &self.user)
    }
}

pub(crate) fn explanation(visit: &Visit, call: &Masked, pharmacies: &Pharmacies) -> Markup {
    let policy = visit.gateway.policy();
    let route = policy.route_named(&call.route).filter(|_| !call.role_profile.is_empty());
    let pharmacy = with_code(pharmacies.name_of(&call.pharmacy), &call.pharmacy);
    let job_role = call.profile.job_role.and_then(|role| policy.job_role_name(role)).unwrap_or_default();
    let known = [
        ("Person", call.person()),
        ("Pharmacy", pharmacy.clone()),
        ("Their role is at", call.other_organisation.clone()),
        ("Role profile", call.role_profile.clone()),
        (
            "Job role",
            call.profile.job_role.map(|_| with_code(job_role, &call.profile.to_string())).unwrap_or_default(),
        ),
        ("Route", call.route.clone()),
        ("Reason", call.reason.clone()),
        ("The caller was told", call.sentence.clone()),
        ("System (ASID)", call.system.clone()),
        ("Supplier", call.supplier.clone()),
        ("Session", call.session.clone()),
        ("Request ID", call.request_id.clone()),
        ("Policy", call.policy_version.clone()),
    ];
    html! {
        h2 {
            (if call.is_permitted { "Permitted" } else { "Refused" })
            " on " (visit.zone().to_the_second(call.time))
        }
        div.card {
            h3 { (call.outcome()) }
            @if let Some(count) = call.count {
                p { (count) " calls with no valid credential came in one second, and were only counted." }
            }
            @if let Some(route) = route.filter(|_| call.reason == "missing-activity") {
                (what_to_ask_for(&policy, route, call, &pharmacy))
            }
            @if let Some(advice) = advice_for(&call.reason) {
                p { (advice.remedy) }
            } @else if call.is_permitted {
                p { "The gateway let it through. The dispensing system has the service's own answer." }
            }
        }
        (facts(known.into_iter().filter(|(_, value)| !value.is_empty())))
        @if let Some(route) = route {
            (what_the_policy_says(&policy, route, call))
        }
    }
}

fn what_to_ask_for(policy: &Policy, route: &Route, call: &Masked, pharmacy: &str) -> Markup {
    let mut lacking = policy.explain(route, &call.profile.holder());
    lacking.retain(|requirement| requirement.chain.is_empty());
    let others = |Requirement { activity, granted_by, .. }: &Requirement| {
        joined(granted_by.iter().filter(|each| *each != activity).map(|each| policy.describe(*each)), " or ")
    };
    html! {
        @if lacking.is_empty() {
            p { "The policy has changed since, and the same call would now be permitted. They should try again." }
        }
        @for requirement in &lacking {
            p {
                "Ask the Registration Authority to add "
                strong { (policy.describe(requirement.activity)) }
                " to role profile " (call.role_profile) " of " (call.person()) " at " (pharmacy) ". "
                @if !others(requirement).is_empty() {
                    (others(requirement)) " would also do, but gives more. "
                }
                "They must then sign in again."
            }
        }
    }
}

fn what_the_policy_says(policy: &Policy, route: &Route, call: &Masked) -> Markup {
    let explain = if call.is_batch { Policy::explain_batch_in_words } else { Policy::explain_in_words };
    html! {
        h3 {
            @if call.policy_version == policy.version() {
                "What the policy says"
            } @else {
                "The policy has changed since. It now says"
            }
        }
        ul {
            @for step in explain(policy, route, &call.profile.holder()) {
                li { (step) }
            }
        }
    }
}

fn with_code(name: &str, code: &str) -> String {
    if name.is_empty() { code.to_owned() } else { format!("{name} ({code})") }
}
