//! Changing the policy: a draft, its difference and replay, shadow, approval, activation and roll-back.

use std::ops::ControlFlow;

use maud::{Markup, html};
use nrd_audit::{Change, Replay};
use nrd_policy::diff::{self, Diff};
use nrd_policy::text::joined;
use nrd_policy::{Checked, Policy, PolicyFiles};
use nrd_registry::policies::{Stage, State, Version};
use nrd_registry::{Error, Role};

use crate::reply::{Answer, done, page};
use crate::ui::earlier::{MOST_ROWS, facts, link, row, table, tag, when};
use crate::visit::Visit;

const REPLAY_DAYS: i64 = 7;

pub(super) async fn list(visit: &Visit) -> Answer {
    let state = state(visit).await?;
    let found = visit.registry.policy_versions_page(&visit.listing()).await?;
    let rows = found.rows.iter().map(|version| {
        row![
            version.number,
            link(path_of(version.number), &version.title),
            joined(&version.authors, ", "),
            when(version.edited_at),
            stage(version, &state)
        ]
    });
    page(
        "Drafts and history",
        html! {
            (table("Policy versions", &["Number", "Title", "Written by", "Edited", "State"], rows))
            (visit.page_links(&found))
            @if visit.me()?.has(Role::PolicyAdmin) {
                h2 { "Start a draft" }
                p { "It starts as a copy of the policy in force. A second Policy Admin must approve it." }
                (visit.form("/policy/versions", "Start the draft", |form| html! {
                    (form.text("title", "What is this change for?"))
                    (form.files("Changed files (optional)", true).hint(file_names()))
                }))
                @if let Some(previous) = state.previous {
                    h2 { "Roll back" }
                    p {
                        "This puts policy " (previous)
                        " back in force at once. It goes back one step, once."
                    }
                    (visit.guarded("/policy/roll-back", &format!("Roll back to policy {previous}")))
                }
            }
        },
    )
}

pub(super) async fn propose(visit: &Visit) -> Answer {
    state(visit).await?;
    let number = visit.registry.propose(visit.me()?, visit.get("title"), &uploaded(visit)?).await?;
    done(path_of(number), "The draft has been started.")
}

pub(super) async fn show(visit: &Visit) -> Answer {
    let ((version, state), me) = (version(visit).await?, visit.me()?);
    let Checked { policy, problems } =
        Policy::load_for_service(&version.policy_files(), |policy| visit.gateway.misfits(policy));
    // The registry's, and not this replica's, as that is what an approval is given against.
    let in_force = Policy::load(&visit.registry.policy_version(state.active).await?.policy_files()).policy;
    let path = path_of(version.number);
    let may_act = version.stage == Stage::Draft && me.has(Role::PolicyAdmin);
    let is_in_shadow = state.shadow.is_some_and(|(number, _)| number == version.number);
    let changed = in_force.as_ref().zip(policy.as_ref()).filter(|_| version.number != state.active);
    let approval = version
        .approval
        .as_ref()
        .map_or_else(|| "Nobody".to_owned(), |approval| format!("{} at {}", approval.by, when(approval.at)));
    let files = html! {
        @for name in PolicyFiles::NAMES {
            div { (link(format!("{path}/files/{name}"), name)) }
        }
    };
    page(
        format!("Policy {}: {}", version.number, version.title),
        html! {
            (facts([
                ("State", stage(&version, &state)),
                ("Written by", html! { (joined(&version.authors, ", ")) }),
                ("Approved by", html! { (approval) }),
                ("Files", files),
            ]))
            @if !problems.is_empty() {
                h2 {
                    @if policy.is_some() {
                        "Warnings"
                    } @else {
                        "Faults to put right"
                    }
                }
                ul {
                    @for problem in problems.iter().take(MOST_ROWS) {
                        li { (problem.to_string()) }
                    }
                }
            }
            @if let Some((old, new)) = changed {
                h2 { "Difference from the policy in force" }
                (difference(old, new))
            }
            @if may_act {
                @if policy.is_some() {
                    h2 { "Try it" }
                    p {
                        a href={ (path) "/replay" } { "Replay recorded calls against it" }
                    }
                    @if is_in_shadow {
                        (visit.button(&format!("{path}/shadow/off"), "Stop the shadow run", "quiet"))
                    } @else {
                        (visit.button(&format!("{path}/shadow/on"), "Run it in shadow", "quiet"))
                    }
                    h2 { "Approve and activate" }
                    @if version.is_approved(&state) {
                        (visit.button(&format!("{path}/activate"), "Activate", ""))
                    } @else if let Some(why) = version.bars(me, visit.now()) {
                        p { (why) }
                    } @else {
                        (visit.form(&format!("{path}/approve"), "Approve", |_| html! {
                            input type="hidden" name="edition" value=(version.edition);
                            input type="hidden" name="against" value=(state.active);
                        }))
                    }
                }
                h2 { "Change it" }
                p { "Open a file above to edit it, or upload new ones. Any change withdraws the approval." }
                (visit.form(&format!("{path}/upload"), "Upload", |form| html! {
                    (form.files("Changed files", true).hint(file_names()))
                }))
                (visit.guarded(&format!("{path}/discard"), "Discard the draft"))
            }
        },
    )
}

pub(super) async fn file(visit: &Visit) -> Answer {
    let ((version, _), name) = (version(visit).await?, file_name(visit)?);
    let text = version.files.get(name).map_or("", String::as_str);
    page(
        format!("{name} of policy {}", version.number),
        html! {
            @if version.stage == Stage::Draft && visit.me()?.has(Role::PolicyAdmin) {
                (visit.form(&visit.path, "Save", |form| html! {
                    div.grid { (form.area("text", "Contents", 24).value(text)) }
                }))
            } @else {
                div.table role="region" aria-label="Contents" tabindex="0" {
                    pre { (text) }
                }
            }
            p { (link(path_of(version.number), "Back to the policy")) }
        },
    )
}

pub(super) async fn edit(visit: &Visit) -> Answer {
    let number = version_number(visit).await?;
    let files = PolicyFiles::from_texts(&[(file_name(visit)?, visit.get("text"))]);
    visit.registry.edit_draft(visit.me()?, number, &files).await?;
    done(path_of(number), "The file has been saved.")
}

pub(super) async fn upload(visit: &Visit) -> Answer {
    let number = version_number(visit).await?;
    visit.sent.files.first().ok_or_else(|| Error::field("files", "Choose at least one file."))?;
    visit.registry.edit_draft(visit.me()?, number, &uploaded(visit)?).await?;
    done(path_of(number), "The files have been saved.")
}

pub(super) async fn replay(visit: &Visit) -> Answer {
    let (version, _) = version(visit).await?;
    let mut found = html! {};
    if visit.faults.is_empty() {
        let policy = Policy::load(&version.policy_files())
            .policy
            .ok_or_else(|| Error::Refused("Put the draft's faults right first.".to_owned()))?;
        let (since, until) = visit.period_ends(REPLAY_DAYS)?;
        let read = visit.portal.read_trails(move |trails| {
            let (mut replay, mut changes) = (Replay::under(&policy), Vec::new());
            let skipped = nrd_audit::each_call(
                trails,
                (Some(since), Some(until)),
                |_, _| {},
                |call| {
                    let change = replay.decide(call);
                    changes.extend(change.filter(|_| changes.len() < MOST_ROWS).map(|change| change.cells()));
                    ControlFlow::Continue(())
                },
            )?;
            Ok(html! {
                @for sentence in replay.summary().sentences() {
                    p { (sentence) }
                }
                (super::audit::warn_of(&skipped))
                (table("The first calls that would change", &Change::COLUMNS, changes))
            })
        });
        found = read.await?;
    }
    page(
        format!("Replay of policy {}", version.number),
        html! {
            (visit.filter("Replay", |form| form.period(REPLAY_DAYS)))
            (found)
            p { (link(path_of(version.number), "Back to the policy")) }
        },
    )
}

pub(super) async fn shadow(visit: &Visit) -> Answer {
    let (number, on) = (version_number(visit).await?, visit.parameter(1) == "on");
    visit.registry.shadow_draft(visit.me()?, number, on).await?;
    let note = if on {
        "It now runs in shadow. Where it disagrees, the audit record and the metrics say so."
    } else {
        "The shadow run has stopped."
    };
    done(path_of(number), note)
}

pub(super) async fn approve(visit: &Visit) -> Answer {
    let number = version_number(visit).await?;
    let [edition, against] = visit.each(["edition", "against"]).map(|text| text.parse().unwrap_or_default());
    visit
        .registry
        .approve(visit.me()?, number, (edition, against), |policy| visit.gateway.misfits(policy))
        .await?;
    done(path_of(number), "You have approved the draft.")
}

pub(super) async fn activate(visit: &Visit) -> Answer {
    let number = version_number(visit).await?;
    visit.registry.activate(visit.me()?, number, |policy| visit.gateway.misfits(policy)).await?;
    done("/policy/versions", format!("Policy {number} is in force."))
}

pub(super) async fn discard(visit: &Visit) -> Answer {
    visit.registry.discard(visit.me()?, version_number(visit).await?).await?;
    done("/policy/versions", "The draft has been discarded.")
}

pub(super) async fn roll_back(visit: &Visit) -> Answer {
    state(visit).await?;
    visit.registry.roll_back(visit.me()?, |policy| visit.gateway.misfits(policy)).await?;
    done("/policy/versions", "The earlier policy is back in force.")
}

/// Every page here starts with this, so that with a policy folder none of them does anything.
async fn state(visit: &Visit) -> Result<State, Error> {
    if visit.portal.settings.is_policy_in_registry {
        visit.registry.policy_state().await
    } else {
        Err(Error::Forbidden)
    }
}

async fn version(visit: &Visit) -> Result<(Version, State), Error> {
    let state = state(visit).await?;
    let number = visit.parameter(0).parse().map_err(|_| Error::Forbidden)?;
    let version = visit.registry.policy_version(number).await?;
    Ok((version, state))
}

async fn version_number(visit: &Visit) -> Result<u32, Error> {
    let (version, _) = version(visit).await?;
    Ok(version.number)
}

fn difference(old: &Policy, new: &Policy) -> Markup {
    let diff = Diff::between(old, new);
    let name = |profile: &nrd_policy::explain::Profile| {
        [new, old].into_iter().find_map(|policy| policy.job_role_name(profile.job_role?))
    };
    html! {
        @if diff.is_empty() {
            p { "No decision differs." }
        }
        @for route in &diff.routes {
            h3 {
                (route.route)
                @match route.change {
                    diff::Change::Added => " (added)",
                    diff::Change::Removed => " (removed)",
                    diff::Change::Changed => "",
                }
            }
            ul {
                @for setting in &route.settings {
                    li { (setting.to_string()) }
                }
                @let changes = [("Gains", "good", &route.gains), ("Loses", "bad", &route.loses)];
                @for (verb, tone, profiles) in changes {
                    @for profile in profiles {
                        li {
                            (tag(verb, tone)) " " (profile.to_string()) " "
                            (name(profile).unwrap_or_default())
                        }
                    }
                }
            }
        }
    }
}

fn stage(version: &Version, state: &State) -> Markup {
    let shadow =
        if state.shadow.is_some_and(|(number, _)| number == version.number) { ", in shadow" } else { "" };
    match version.stage {
        _ if version.number == state.active => tag("In force", "good"),
        Stage::Draft if version.is_approved(state) => tag(&format!("Approved{shadow}"), "plain"),
        Stage::Draft => tag(&format!("Draft{shadow}"), "plain"),
        Stage::Activated => tag("Replaced", "plain"),
        Stage::Discarded => tag("Discarded", "plain"),
    }
}

/// A browser may have numbered a download, as in `baseline (1).csv`.
fn uploaded(visit: &Visit) -> Result<PolicyFiles, Error> {
    let mut files = PolicyFiles::default();
    for (name, bytes) in &visit.sent.files {
        let lower = name.to_lowercase();
        let fits = |known: &&str| {
            known
                .split_once('.')
                .is_some_and(|(stem, ending)| lower.starts_with(stem) && lower.ends_with(ending))
        };
        let known = PolicyFiles::NAMES.into_iter().find(fits).filter(|known| files.get(known).is_none());
        let known = known.ok_or_else(|| {
            Error::field("files", format!("{name} is not a policy file, or is a second one of its kind."))
        })?;
        files.insert(known, bytes.clone());
    }
    Ok(files)
}

fn file_name(visit: &Visit) -> Result<&'static str, Error> {
    PolicyFiles::NAMES.into_iter().find(|name| *name == visit.parameter(1)).ok_or(Error::Forbidden)
}

fn file_names() -> String {
    format!("Any of {}.", joined(PolicyFiles::NAMES, ", "))
}

fn path_of(number: u32) -> String {
    format!("/policy/versions/{number}")
}
