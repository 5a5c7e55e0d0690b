//! A small change by form: "give R1290 B0570".

use std::collections::BTreeMap;
use std::fmt::Display;
use std::str::FromStr;

use maud::html;
use nrd_policy::amend::Grant;
use nrd_policy::closest;
use nrd_policy::tables::Tables;
use nrd_registry::{Error, Faults};

use crate::drafting::{self, Compared};
use crate::reply::{Answer, page_under};
use crate::standing::Standing;
use crate::visit::Visit;

const WAYS: [(&str, &str); 2] =
    [("give", "Give a job role an activity"), ("take", "Take an activity away from it")];

pub(crate) async fn form(visit: &Visit) -> Answer {
    let compared = Compared::numbered(visit, draft(visit)).await?;
    let tables = Tables::read(&compared.files, &mut Vec::new());
    let crumbs = compared.crumbs();
    let (parents, button) = match draft(visit) {
        Some(_) => (crumbs.as_slice(), "Add it to the draft"),
        None => ([].as_slice(), "Make a draft"),
    };
    page_under(
        parents,
        "Make a small change",
        html! {
            p { "You will see who gains or loses by it. Nothing changes until a second Policy Admin approves." }
            (visit.editing(&compared.standing()).form("/policy/change", button, |form| html! {
                @if let Some(number) = draft(visit) {
                    input type="hidden" name="draft" value=(number);
                }
                (form.radios("way", "What to do").options(WAYS).value("give"))
                (form.text("job_role", "Job role").options(&tables.job_roles).hint("Its code, such as R1290, or its name"))
                (form.text("activity", "Activity").options(&tables.activities).hint("Its code, such as B0570, or its name"))
                (form.text("area_of_work", "Area of work (optional)").hint("Its code. Leave it empty for every area."))
                (form.text("source", "Why, or on whose authority (optional)").hint("It is kept with the row, as its source."))
            }))
        },
    )
}

pub(crate) async fn make(visit: &Visit) -> Answer {
    let files = Compared::numbered(visit, draft(visit)).await?.files;
    let tables = Tables::read(&files, &mut Vec::new());
    let mut faults = Faults::default();
    let job_role = code_in(&tables.job_roles, visit, "job_role", "job role", &mut faults);
    let activity = code_in(&tables.activities, visit, "activity", "activity", &mut faults);
    let area = visit.get("area_of_work").trim();
    // A name would load as a code that no profile has.
    let area_of_work = area.parse().ok().filter(|_| area.contains(|c: char| c.is_ascii_digit()));
    faults.unless(
        area.is_empty() || area_of_work.is_some(),
        "area_of_work",
        "Enter the code of an area of work.",
    );
    let source = faults.optional_line("source", visit.get("source"));
    faults.finish()?;
    let (job_role, activity) = job_role.zip(activity).ok_or(Error::Forbidden)?;

    let grant = Grant { job_role, area_of_work, activity };
    let in_area = area_of_work.map(|area| format!(" in {area}")).unwrap_or_default();
    let source = if source.is_empty() { format!("Added by {}", visit.me()?.username) } else { source };
    let (change, title) = match visit.get("way") {
        "give" => (grant.give(&files, &source), format!("Give {job_role} {activity}{in_area}")),
        "take" => (grant.take(&files), format!("Take {activity} from {job_role}{in_area}")),
        _ => return Err(Error::field("way", "Choose what to do.")),
    };
    let change = change.map_err(|why| Error::field("activity", why))?;
    drafting::save(
        visit,
        draft(visit),
        &title,
        &change,
        "The change is in this draft. It is not yet in force.",
    )
    .await
}

/// Of the version that the change is made to.
pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(Compared::numbered(visit, draft(visit)).await?.standing())
}

fn draft(visit: &Visit) -> Option<u32> {
    visit.get("draft").parse().ok()
}

/// The one that was typed, by its code or by its whole name.
fn code_in<C: Copy + Display + FromStr + Ord>(
    known: &BTreeMap<C, String>,
    visit: &Visit,
    field: &'static str,
    noun: &str,
    faults: &mut Faults,
) -> Option<C> {
    let typed = visit.get(field).trim();
    let by_code = typed.parse().ok().filter(|code| known.contains_key(code));
    let is_named = |(code, name): &(&C, &String)| {
        !typed.is_empty()
            && [(*name).clone(), format!("{code} {name}")].iter().any(|text| text.eq_ignore_ascii_case(typed))
    };
    let named: Vec<C> = known.iter().filter(is_named).map(|(code, _)| *code).collect();
    let found = by_code.or(named.first().copied().filter(|_| named.len() == 1));
    let advice = match closest(typed, known.keys()) {
        _ if typed.is_empty() => format!("Enter the {noun}."),
        _ if named.len() > 1 => format!("More than one {noun} has that name. Enter its code."),
        Some(near) => format!("The policy has no {noun} {typed}. Did you mean {near}?"),
        None => format!(
            "The policy has no {noun} {typed}. A new one comes in by a workbook, or by editing a draft's file."
        ),
    };
    faults.unless(found.is_some(), field, advice);
    found
}
