//! One version's page: what it changes, what it breaks, and what can be done with it.

use maud::{Markup, html};
use nrd_policy::expectations::Expectation;
use nrd_policy::text::{count, joined};
use nrd_policy::{Checked, Policy, PolicyFiles, Problem, amend};
use nrd_registry::Error;
use nrd_registry::policies::Version;

use super::overtaken;
use crate::access::POLICY_ADMIN;
use crate::drafting::{
    self, Compared, ROW_COLUMNS, changed_rows, is_in_shadow, row_cells, stage_cell, versions_crumb, who_gains,
};
use crate::reply::{Answer, page_under};
use crate::standing::Standing;
use crate::ui::{Column, List, action_link, column, facts, link};
use crate::visit::Visit;

const MOST_LISTED: usize = 100;

pub(crate) async fn show(visit: &Visit) -> Answer {
    let compared = Compared::in_path(visit).await?;
    let (version, path) = (&compared.version, compared.path());
    let Checked { policy, mut problems } = Policy::load(&compared.files);
    problems.extend(policy.iter().flat_map(|policy| visit.gateway.misfits(policy)));
    let is_in_force = version.number == compared.state.active;
    let in_force = (!is_in_force).then(|| Policy::load(&compared.in_force).policy).flatten();
    let unmet: Vec<&Expectation> = policy.iter().flat_map(Policy::unmet_expectations).collect();
    let is_fit = unmet.is_empty() && !problems.iter().any(Problem::is_error);
    let rows = compared.rows();
    let (seen, may_change) = (compared.standing_with(&rows), compared.may_be_changed_by(visit));
    let overtaken = overtaken::warning(visit, &compared, may_change.then_some(&seen)).await?;
    page_under(
        &[versions_crumb()],
        format!("Policy {}: {}", version.number, version.title),
        html! {
            (summary(visit, &compared))
            (overtaken)
            (remarks(visit, version))
            (problem_list("Faults to put right", problems.iter().filter(|each| each.is_error())))
            div.beside {
                @if let Some((old, new)) = in_force.as_ref().zip(policy.as_ref()) {
                    div {
                        h2 { "Difference from the policy in force" }
                        (who_gains(old, new))
                    }
                }
                @if !unmet.is_empty() {
                    div { (unmet_expectations(visit, &path, may_change.then_some(&seen), &unmet)) }
                }
            }
            @if !is_in_force {
                (changed_rows(&rows, Some(&format!("{path}/rows"))))
            }
            (problem_list("Warnings", problems.iter().filter(|each| !each.is_error())))
            @if may_change {
                @if policy.is_some() {
                    (trials(visit, &compared))
                }
                (ruling(visit, &compared, &seen, is_fit)?)
                h2 { "Change it" }
                p { "Any change withdraws the approval. To edit a file by hand, open it from the list at the top." }
                div.actions {
                    (action_link(format!("/policy/change?draft={}", version.number), "Add a small change"))
                    (action_link(format!("{path}/upload"), "Upload files or a workbook"))
                }
                (visit.editing(&seen).button(&format!("{path}/discard"), "Discard the draft", "quiet"))
            }
            @if POLICY_ADMIN.admits(visit.me()?) {
                (visit.button(&format!("{path}/copy"), "Make a new draft from this", "quiet"))
            }
        },
    )
}

pub(crate) async fn rows(visit: &Visit) -> Answer {
    let compared = Compared::in_path(visit).await?;
    let columns: Vec<Column> = ROW_COLUMNS.map(|name| column(name).sorted(name)).into();
    let list = List::of_all(visit, "Changed rows", &columns, compared.rows().iter().map(row_cells));
    if visit.wants_file() {
        return list.file();
    }
    page_under(
        &compared.crumbs(),
        "Rows that differ from the policy in force",
        list.searched("A code, or a file"),
    )
}

/// Confirms a failing expectation, or undoes what breaks it.
pub(crate) async fn settle(visit: &Visit) -> Answer {
    let Compared { version, files, in_force, .. } = Compared::in_path(visit).await?;
    let lines = visit.get("lines").split(' ').take(MOST_LISTED).filter_map(|line| line.parse().ok());
    let lines: Vec<usize> = lines.collect();
    let line = *lines.first().ok_or_else(|| Error::Refused("Choose an expectation.".to_owned()))?;
    let (change, note) = match (visit.parameter(1), Policy::load(&in_force).policy) {
        ("confirm", _) => (amend::confirm(&files, &lines), "The expectations now say so."),
        ("undo", Some(earlier)) => {
            (amend::undo(&files, line, &earlier), "That part of the change has been undone.")
        }
        _ => return Err(Error::Forbidden),
    };
    drafting::save(visit, Some(version.number), "", &change.map_err(Error::Refused)?, note).await
}

fn summary(visit: &Visit, compared: &Compared) -> Markup {
    let (version, path) = (&compared.version, compared.path());
    let approval =
        version.approval.as_ref().map(|each| format!("{} on {}", each.by, visit.zone().moment(each.at)));
    let files = html! {
        @for name in PolicyFiles::NAMES {
            (link(format!("{path}/files/{name}"), name)) ", "
        }
        "or " (link(format!("{path}/download"), "download them all"))
    };
    facts([
        ("State", html! { (stage_cell(version, &compared.state)) }),
        ("Written by", html! { (joined(&version.authors, ", ")) }),
        ("Approved by", html! { (approval.as_deref().unwrap_or("Nobody")) }),
        ("Files", files),
    ])
}

fn remarks(visit: &Visit, version: &Version) -> Markup {
    html! {
        @for remark in version.remarks.iter().rev() {
            div.card {
                p {
                    strong { (if remark.is_reply { "Reply from " } else { "Sent back by " }) (remark.by) }
                    " on " (visit.zone().moment(remark.at))
                    @if remark.edition < version.edition {
                        ". It has been edited since."
                    }
                }
                blockquote { (remark.text) }
            }
        }
    }
}

fn problem_list<'p>(heading: &str, problems: impl Iterator<Item = &'p Problem>) -> Markup {
    let problems: Vec<&Problem> = problems.collect();
    html! {
        @if !problems.is_empty() {
            h2 { (heading) }
            ul {
                @for problem in problems.iter().take(MOST_LISTED) {
                    li { (problem.to_string()) }
                }
                @if problems.len() > MOST_LISTED {
                    li { "And " (count(problems.len() - MOST_LISTED, "other")) "." }
                }
            }
        }
    }
}

/// With `seen`, each has its buttons.
fn unmet_expectations(visit: &Visit, path: &str, seen: Option<&Standing>, unmet: &[&Expectation]) -> Markup {
    let listed = unmet.get(..MOST_LISTED).unwrap_or(unmet);
    let button = |how: &str, label: &str, class: &str, of: &[&Expectation]| {
        let (action, lines) =
            (format!("{path}/expectations/{how}"), joined(of.iter().map(|each| each.line), " "));
        seen.map(|seen| visit.editing(seen).button_with(&action, label, class, &[("lines", &lines)]))
            .unwrap_or_default()
    };
    html! {
        h2 { (count(unmet.len(), "expectation")) " to confirm or undo" }
        p { "An expectation is a decision that somebody wrote down as one that must not change by accident." }
        @if listed.len() > 1 {
            (button("confirm", "Confirm all of those below", "", listed))
        }
        @for expected in listed {
            @let (was, now) = if expected.permit { ("permitted", "refused") } else { ("refused", "permitted") };
            div.warning {
                p {
                    strong { (expected.subject()) }
                    " is expected to be " (was) ", and would now be " (now) "."
                }
                p.hint {
                    (PolicyFiles::EXPECTATIONS) ", line " (expected.line) ": " (expected.as_problem().message)
                }
                (button("confirm", "Confirm: I mean it", "", &[expected]))
                (button("undo", "Undo that change", "quiet", &[expected]))
            }
        }
    }
}

fn trials(visit: &Visit, compared: &Compared) -> Markup {
    let (path, seen) = (compared.path(), compared.shadow_standing());
    html! {
        h2 { "Try it" }
        div.actions {
            (action_link(format!("{path}/replay"), "Replay recorded calls against it"))
            @if compared.version.shadowed_at.is_some() || is_in_shadow(&compared.version, &compared.state) {
                (action_link(format!("{path}/shadow"), "See the results of its shadow run"))
            }
        }
        p { "In shadow it decides each new call beside the policy in force, to no effect." }
        @if is_in_shadow(&compared.version, &compared.state) {
            (visit.editing(&seen).button(&format!("{path}/shadow/off"), "Stop the shadow run", "quiet"))
        } @else {
            (visit.editing(&seen).button(&format!("{path}/shadow/on"), "Run it in shadow", "quiet"))
        }
    }
}

fn ruling(visit: &Visit, compared: &Compared, seen: &Standing, is_fit: bool) -> Result<Markup, Error> {
    let (Compared { version, state, .. }, me, path) = (compared, visit.me()?, compared.path());
    let (edition, against) = (version.edition.to_string(), state.active.to_string());
    let what_was_seen = [("edition", edition.as_str()), ("against", &against)];
    Ok(html! {
        h2 { "Approve and activate" }
        @if !is_fit {
            p { "It cannot be approved while it has a fault, or an expectation to confirm or undo." }
        } @else if version.is_approved(state) {
            p { "It has been approved. Once activated, it applies to the very next call." }
            (visit.editing(seen).button(&format!("{path}/activate"), "Activate", ""))
        } @else if version.is_sent_back() && version.authors.contains(&me.username) {
            p { "It has been sent back. Change it, or say why it should stay as it is: either asks for approval again." }
            (visit.editing(seen).form(&format!("{path}/reply"), "Reply, and ask again", |form| html! {
                (form.area("reply", "Your reply", 4))
            }))
        } @else if let Some(why) = version.bars_in(visit.zone(), me, visit.now()) {
            p { (why) " It is on the Home page of those who can." }
        } @else {
            (visit.editing(seen).button_with(&format!("{path}/approve"), "Approve", "", &what_was_seen))
        }
        @if !version.authors.contains(&me.username) {
            (action_link(format!("{path}/send-back"), "Send it back with a comment"))
        }
    })
}
