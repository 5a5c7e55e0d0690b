//! The first page after signing in: what is waiting for this person, and the jobs that they can do.

mod traffic;
mod waiting;

use maud::{Markup, html};
use nrd_registry::{Beginnings, Error};

use crate::access::*;
use crate::reply::{Answer, page};
use crate::ui::{Tone, link, tag};
use crate::visit::Visit;

/// Who may do it, its path, its name and what it is for.
const JOBS: [(Who, &str, &str, &str); 14] = [
    (HELPER, "/refusals", "Find out why a call was refused", "By pharmacy, person, time or reason."),
    (AUDITOR, "/audit/patient", "Who looked at this patient?", "By person and pharmacy, ready to print."),
    (AUDITOR, "/audit", "Search the audit trail", "Find any calls, or check that the trail is whole."),
    (POLICY_ADMIN, "/policy/import", "Upload a workbook", "Change the policy from a spreadsheet."),
    (POLICY_ADMIN, "/policy/change", "Make a small change", "Give a job role an activity, or take one away."),
    (OVERSEER, "/policy", "See the policy", "Which job roles reach which routes."),
    (KEY_HOLDER, "/sites", "Find a site", "Issue, rotate and revoke what its systems connect with."),
    (
        IMPLEMENTER,
        "/organisations",
        "Find or add an organisation",
        "Bind its sites, and invite its Super-user.",
    ),
    (ORGANISER, "/organisations/own", "See your organisation", "Its sites, its supplier and its Super-user."),
    (MANAGER, "/accounts", "Find or add an account", "Change roles, unlock people and reset passwords."),
    (DEVELOPER, "/sdk", "Download the SDK", "The API description, an example and test credentials."),
    (VALIDATOR, "/packs", "Verify or decommission a pack", "While your own software is down."),
    (SIGNED_IN, "/reports", "See who has signed in", "The User Access Report."),
    (SIGNED_IN, "/me", "Change your own details", "Your name, address, password and security question."),
];

pub(super) async fn show(visit: &Visit) -> Answer {
    let (me, waiting) = (visit.me()?, waiting::for_visitor(visit).await?);
    let can_draft = visit.portal.settings.is_policy_in_registry;
    let jobs = JOBS
        .into_iter()
        .filter(|(who, path, ..)| who.admits(me) && (can_draft || !path.starts_with("/policy/")));
    page(
        "Home",
        html! {
            @if IMPLEMENTER.admits(me) {
                (first_steps(visit).await?)
            }
            h2 { "Waiting for you" }
            @if waiting.is_empty() {
                p { "Nothing is waiting for you." }
            } @else {
                ul.tasks {
                    @for task in &waiting {
                        li { (link(&task.path, &task.name)) " " (tag(task.state, Tone::Plain)) }
                    }
                }
            }
            h2 { "What you can do" }
            div.grid.jobs {
                @for (_, path, name, purpose) in jobs {
                    div.card {
                        h3 { (link(path, name)) }
                        p { (purpose) }
                    }
                }
            }
            @if OVERSEER.admits(me) {
                (traffic::show(visit).await?)
            }
        },
    )
}

/// Until they have all been taken.
async fn first_steps(visit: &Visit) -> Result<Markup, Error> {
    let Beginnings { has_second_account, has_site, has_enrolled_site, has_two_policy_admins, has_auditor } =
        visit.registry.beginnings().await?;
    let has_sites = matches!(visit.gateway.systems, nrd_proxy::Systems::Registered { .. });
    let has_drafts = visit.portal.settings.is_policy_in_registry;
    let all = [
        (true, has_second_account, "/accounts/new/own", "Add an account for a colleague"),
        (has_sites, has_site, "/organisations/new", "Add an organisation, and bind its first site"),
        (has_sites, has_enrolled_site, "/sites", "Issue a site its production credentials, or its login"),
        (
            has_drafts,
            has_two_policy_admins,
            "/accounts",
            "Make two people Policy Admins, so that one can approve",
        ),
        (true, has_auditor, "/accounts", "Make somebody an Auditor"),
    ];
    let steps: Vec<_> = all.into_iter().filter(|(applies, ..)| *applies).collect();
    Ok(html! {
        @if steps.iter().any(|(_, is_done, ..)| !is_done) {
            h2 { "First steps" }
            ol.tasks {
                @for (_, is_done, path, name) in steps {
                    li {
                        @if is_done {
                            span { (name) } " " (tag("Done", Tone::Good))
                        } @else {
                            (link(path, name)) " " (tag("To do", Tone::Plain))
                        }
                    }
                }
            }
        }
    })
}
