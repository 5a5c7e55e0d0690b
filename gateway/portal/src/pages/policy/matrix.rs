//! The policy in force.

use maud::{Markup, html};
use nrd_policy::Policy;
use nrd_policy::explain::Matrix;
use nrd_policy::text::count;

use crate::access::POLICY_ADMIN;
use crate::reply::{Answer, page};
use crate::ui::{Cell, Tone, action_link, cells, link, table};
use crate::visit::Visit;

const ROUTE_COLUMNS: [&str; 6] = ["Name", "Call", "Needs", "By batch", "With no user", "Upstream"];

pub(crate) async fn show(visit: &Visit) -> Answer {
    let (policy, settings) = (visit.gateway.policy(), &visit.portal.settings);
    let Matrix { routes, job_roles } = Matrix::of(&policy);
    let header: Vec<&str> = ["Job role", "Name"].into_iter().chain(routes).collect();
    let named = |role| [format!("{role}"), policy.job_role_name(role).unwrap_or_default().to_owned()];
    if visit.wants_file() {
        let rows = job_roles.iter().map(|(role, cells)| [named(*role).as_slice(), cells].concat());
        return visit.file("job-roles-by-route", &header, rows);
    }
    let cell = |text: &String| if text.is_empty() { "no".into() } else { Cell::tag(text, Tone::Good) };
    let rows = job_roles.iter().map(|(role, cells)| {
        named(*role).map(Cell::from).into_iter().chain(cells.iter().map(cell)).collect()
    });
    let without_routes = policy.tables().job_roles.len() - job_roles.len();
    let in_registry =
        if settings.is_policy_in_registry { Some(visit.registry.policy_state().await?) } else { None };
    page(
        "Policy",
        html! {
            p {
                @if let Some(state) = in_registry {
                    "Policy " (state.active) " is in force. Audit records name it as " code { (policy.version()) } ". "
                    (link("/policy/versions", "See drafts and history")) "."
                } @else {
                    "Version " code { (policy.version()) } " is in force. "
                    "It comes from " (settings.policy_source) ", so these pages only read it."
                }
            }
            @if let Some(shadow) = visit.gateway.shadow() {
                p { "Version " code { (shadow.version()) } " is running in shadow." }
            }
            @if settings.is_policy_in_registry && POLICY_ADMIN.admits(visit.me()?) {
                div.actions {
                    (action_link("/policy/import", "Upload a workbook"))
                    (action_link("/policy/change", "Make a small change"))
                }
            }
            h2 { "Job roles by route" }
            p {
                "With no activities added to the profile. No route is open to the other "
                (count(without_routes, "job role")) "."
            }
            (table("Job roles by route", &header, rows))
            (visit.download_links(false))
            h2 { "Routes" }
            (route_table(&policy))
        },
    )
}

fn route_table(policy: &Policy) -> Markup {
    let rows = policy.routes().iter().map(|route| {
        cells![
            &route.name,
            Cell::code(&route.matcher.to_string()),
            route.access.to_string(),
            if route.batch { "yes" } else { "no" },
            route.without_user().unwrap_or("no"),
            &route.upstream,
        ]
    });
    table("Routes", &ROUTE_COLUMNS, rows)
}
