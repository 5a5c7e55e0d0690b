//! The policy in force, and why it refused a call.

use maud::{Markup, html};
use nrd_audit::{Filter, Found};
use nrd_policy::Policy;
use nrd_policy::explain::{Matrix, Profile};
use nrd_policy::text::count;

use super::audit;
use crate::reply::{Answer, csv, page};
use crate::ui::earlier::{facts, row, table, tag};
use crate::visit::Visit;

pub(super) async fn matrix(visit: &Visit) -> Answer {
    let (policy, settings) = (visit.gateway.policy(), &visit.portal.settings);
    let Matrix { routes, job_roles } = Matrix::of(&policy);
    let header: Vec<&str> = ["Job role", "Name"].into_iter().chain(routes).collect();
    let named = |role| [format!("{role}"), policy.job_role_name(role).unwrap_or_default().to_owned()];
    if visit.sent.has("csv") {
        let rows = job_roles.iter().map(|(role, cells)| [named(*role).as_slice(), cells].concat());
        return csv("job-roles-by-route", &header, rows);
    }
    let cell = |text: &String| {
        if text.is_empty() {
            html! { "no" }
        } else {
            tag(text, "good")
        }
    };
    let rows = job_roles.iter().map(|(role, cells)| {
        named(*role).map(|text| html! { (text) }).into_iter().chain(cells.iter().map(cell))
    });
    let routes = policy.routes().iter().map(|route| {
        row![
            route.name,
            html! { code { (route.matcher.to_string()) } },
            route.access.to_string(),
            if route.batch { "yes" } else { "no" },
            route.without_user().unwrap_or("no"),
            route.upstream
        ]
    });
    let without_routes = policy.tables().job_roles.len() - job_roles.len();
    page(
        "Policy",
        html! {
            p {
                "Version "
                code { (policy.version()) }
                " is in force. "
                @if settings.is_policy_in_registry {
                    a href="/policy/versions" { "See drafts and history" }
                    "."
                } @else {
                    "It comes from " (settings.policy_source) ", so these pages only read it."
                }
            }
            @if let Some(shadow) = visit.gateway.shadow() {
                p {
                    "Version "
                    code { (shadow.version()) }
                    " is running in shadow."
                }
            }
            h2 { "Job roles by route" }
            p {
                "With no activities added to the profile. No route is open to the other "
                (count(without_routes, "job role")) ". "
                a.screen href="?csv=1" { "Download as CSV" }
            }
            (table("Job roles by route", &header, rows))
            h2 { "Routes" }
            (table("Routes", &["Name", "Call", "Needs", "By batch", "With no user", "Upstream"], routes))
        },
    )
}

/// It shows nothing of the patient, so it is open to those who may not search the trail.
pub(super) async fn why(visit: &Visit) -> Answer {
    let filter =
        Filter { request_id: Some(visit.get("request_id").to_owned()), ..Filter::default() }.tidied();
    let found =
        if filter.request_id.is_some() { Some(audit::newest(visit, filter, 10).await?) } else { None };
    let policy = visit.gateway.policy();
    page(
        "Why was this call refused?",
        html! {
            p { "The request ID is in the X-Request-ID header of the reply that the dispensing system got." }
            (visit.filter("Explain", |form| html! { (form.text("request_id", "Request ID")) }))
            @if let Some(audit::Newest { calls, skipped, .. }) = found {
                @if calls.is_empty() {
                    p { "No call that you may see has that request ID." }
                    (audit::warn_of(&skipped))
                }
                @for call in &calls {
                    (explain(&policy, call))
                }
            }
        },
    )
}

fn explain(policy: &Policy, call: &Found) -> Markup {
    let profile = Profile {
        job_role: call.job_role.as_ref().and_then(|code| code.parse().ok()),
        areas_of_work: call.areas_of_work.iter().filter_map(|code| code.parse().ok()).collect(),
        added_activities: call.added_activities.iter().filter_map(|code| code.parse().ok()).collect(),
    };
    let route =
        call.route.as_ref().filter(|_| call.role_profile.is_some()).and_then(|name| policy.route_named(name));
    let explain = if call.session_purpose.as_deref() == Some("batch") {
        Policy::explain_batch_in_words
    } else {
        Policy::explain_in_words
    };
    let known = [
        ("Reason", call.reason.clone()),
        ("The caller was told", call.detail.clone()),
        ("Route", call.route.clone()),
        ("Pharmacy", call.organisation.clone()),
        ("Role profile", call.role_profile.as_ref().map(|_| profile.to_string())),
        (
            "Session",
            call.session
                .as_ref()
                .zip(call.session_purpose.as_ref())
                .map(|(id, purpose)| format!("{id} ({purpose})")),
        ),
        ("Policy", Some(call.policy_version.clone())),
    ];
    html! {
        h2 {
            @if call.decision == "permit" {
                "Permitted"
            } @else {
                "Refused"
            }
            " at " (audit::time_of(call))
        }
        (facts(known.into_iter().filter_map(|(name, value)| Some((name, value?)))))
        @if let Some(route) = route {
            h3 {
                @if call.policy_version == policy.version() {
                    "What the policy says"
                } @else {
                    "The policy has changed since. It now says"
                }
            }
            ul {
                @for step in explain(policy, route, &profile.holder()) {
                    li { (step) }
                }
            }
        }
    }
}
