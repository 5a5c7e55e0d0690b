//! All the versions: starting a draft, copying or downloading one, and rolling back.

use maud::html;
use nrd_policy::text::joined;
use nrd_policy::{Policy, PolicyFiles};
use nrd_registry::Error;
use nrd_registry::policies::State;

use crate::access::POLICY_ADMIN;
use crate::drafting::{
    self, Compared, Importing, Upload, path_of, policy_files_sent, stage_cell, versions_crumb, who_gains,
};
use crate::reply::{Answer, done, go, page, zip};
use crate::standing::Standing;
use crate::ui::{Cell, Column, Confirmation, List, action_link, cells, column};
use crate::visit::Visit;

const COLUMNS: [Column; 5] = [
    column("Number").sorted("number"),
    column("Title").sorted("title"),
    column("Written by"),
    column("Edited").sorted("edited").of_times(),
    column("State"),
];

pub(crate) async fn list(visit: &Visit) -> Answer {
    let state = drafting::state(visit).await?;
    let found = visit.registry.policy_versions_page(&visit.listing()).await?;
    let list = List::of(visit, "Policy versions", &COLUMNS, &found, |version| {
        cells![
            version.number.to_string(),
            Cell::link(path_of(version.number), &version.title),
            joined(&version.authors, ", "),
            visit.time_cell(Some(version.edited_at), ""),
            stage_cell(version, &state),
        ]
    });
    if visit.wants_file() {
        return list.file();
    }
    let may_change = POLICY_ADMIN.admits(visit.me()?);
    let files_hint = format!("A workbook, or any of {}.", joined(PolicyFiles::NAMES, ", "));
    page(
        "Drafts and history",
        html! {
            @if may_change {
                div.actions {
                    (action_link("/policy/import", "Upload a workbook"))
                    (action_link("/policy/change", "Make a small change"))
                }
            }
            (list.searched("A title, or who wrote it"))
            @if may_change {
                h2 { "Start a draft to edit by hand" }
                p { "It starts as a copy of the policy in force. A second Policy Admin must approve it." }
                (visit.form("/policy/versions", "Start the draft", |form| html! {
                    (form.text("title", "What is this change for?"))
                    (form.files("Changed files (optional)", true).hint(files_hint))
                }))
                @if let Some(previous) = state.previous {
                    @let label = format!("Roll back to policy {previous}");
                    h2 { "Roll back" }
                    (visit.editing(&standing_of(&state)).button("/policy/roll-back", &label, "quiet"))
                }
            }
        },
    )
}

pub(crate) async fn propose(visit: &Visit) -> Answer {
    drafting::state(visit).await?;
    if Upload::was_sent(visit) {
        return go(Importing::begin(visit, None).await?);
    }
    drafting::save(visit, None, visit.get("title"), &policy_files_sent(visit)?, "The draft has been started.")
        .await
}

pub(crate) async fn copy(visit: &Visit) -> Answer {
    let original = Compared::in_path(visit).await?.version;
    let title: String =
        format!("Copy of policy {}: {}", original.number, original.title).chars().take(200).collect();
    let none = PolicyFiles::default();
    let number = visit.registry.propose_from(Some(original.number), visit.me()?, &title, &none).await?;
    drafting::tell_approvers(visit, number).await?;
    done(path_of(number), "The draft has been started.")
}

pub(crate) async fn download(visit: &Visit) -> Answer {
    let version = Compared::in_path(visit).await?.version;
    let files = version.files_to_save();
    zip(&format!("policy-{}", version.number), files.iter().map(|(name, text)| (*name, text.as_str())))
}

pub(crate) async fn roll_back(visit: &Visit) -> Answer {
    if let Some(previous) = drafting::state(visit).await?.previous.filter(|_| visit.needs_confirming()) {
        let earlier = Compared::numbered(visit, Some(previous)).await?;
        let [old, new] = [&earlier.in_force, &earlier.files].map(|files| Policy::load(files).policy);
        return visit.ask(Confirmation {
            parents: &[versions_crumb()],
            title: &format!("Roll back to policy {previous}?"),
            body: html! {
                p { "It applies to the very next call. To come forward again takes a new draft, and its approval." }
                @if let Some((old, new)) = old.zip(new) {
                    h2 { "Who gains and who loses" }
                    (who_gains(&old, &new))
                }
            },
            button: "Yes, roll back",
            can_be_undone: false,
        });
    }
    visit.registry.roll_back(visit.me()?, |policy| visit.gateway.misfits(policy)).await?;
    done("/policy/versions", "The earlier policy is back in force.")
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(standing_of(&drafting::state(visit).await?))
}

fn standing_of(state: &State) -> Standing {
    Standing::of([
        ("Policy in force", state.active.to_string()),
        ("The one before it", joined(state.previous, "")),
    ])
}
