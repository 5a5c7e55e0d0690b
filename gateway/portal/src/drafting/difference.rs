//! Showing a change: who gains or loses each route, and every row that differs.

use std::collections::BTreeMap;

use maud::{Markup, html};
use nrd_policy::Policy;
use nrd_policy::diff::{Change, Diff};
use nrd_policy::explain::Profile;
use nrd_policy::rows::RowChange;
use nrd_policy::text::{count, joined};

use crate::ui::{Cell, Tone, cells, link, table, tag};

pub(crate) const ROW_COLUMNS: [&str; 5] = ["File", "Change", "Row", "Was", "Now"];
const MOST_ROWS: usize = 200;

pub(crate) fn who_gains(old: &Policy, new: &Policy) -> Markup {
    let diff = Diff::between(old, new);
    let name =
        |profile: &Profile| [new, old].into_iter().find_map(|policy| policy.job_role_name(profile.job_role?));
    // Those who lose something are last, by the order of `false` and `true`.
    let mut routes_of = BTreeMap::<(bool, &Profile), Vec<&str>>::new();
    for route in &diff.routes {
        for (is_loss, profiles) in [(false, &route.gains), (true, &route.loses)] {
            profiles
                .iter()
                .for_each(|profile| routes_of.entry((is_loss, profile)).or_default().push(&route.route));
        }
    }
    html! {
        @if diff.is_empty() {
            p { "No decision differs." }
        }
        ul.plain-list {
            @for ((is_loss, profile), routes) in routes_of {
                li {
                    (if is_loss { tag("Loses", Tone::Bad) } else { tag("Gains", Tone::Good) }) " "
                    strong { (profile.to_string()) " " (name(profile).unwrap_or_default()) }
                    div { (joined(routes, ", ")) }
                }
            }
        }
        @for route in diff.routes.iter().filter(|route| !route.settings.is_empty()) {
            h3 {
                "The route " (route.route)
                @match route.change {
                    Change::Added => " is added",
                    Change::Removed => " is removed",
                    Change::Changed => " is changed",
                }
            }
            ul {
                @for setting in &route.settings {
                    li { (setting.to_string()) }
                }
            }
        }
    }
}

/// The first of them, with those of expectations before the rest. `all` is the page that has the others.
pub(crate) fn changed_rows(rows: &[RowChange], all: Option<&str>) -> Markup {
    let mut rows: Vec<&RowChange> = rows.iter().collect();
    rows.sort_by_key(|change| change.file != nrd_policy::PolicyFiles::EXPECTATIONS);
    html! {
        h2 { (count(rows.len(), "changed row")) }
        @if !rows.is_empty() {
            (table("Changed rows", &ROW_COLUMNS, rows.iter().take(MOST_ROWS).map(|change| row_cells(change))))
            p {
                @if rows.len() > MOST_ROWS {
                    "These are the first " (MOST_ROWS) ". "
                }
                @if let Some(path) = all {
                    (link(path, "Search or download all the changed rows"))
                }
            }
        }
    }
}

pub(crate) fn row_cells(change: &RowChange) -> Vec<Cell> {
    let side = |value: &Option<String>| value.clone().unwrap_or_default();
    cells![change.file, change.verb(), &change.row, side(&change.was), side(&change.now)]
}
