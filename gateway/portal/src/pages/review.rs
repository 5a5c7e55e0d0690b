//! The quarterly review of accounts.

use std::collections::BTreeMap;

use maud::{Markup, html};
use nrd_policy::text::{count, joined};
use nrd_registry::accounts::{Decision, Review, ReviewStanding, Reviewee};
use nrd_registry::{Error, Role};

use crate::reply::{Answer, Crumb, Fault, Reply, done, page, page_under};
use crate::standing::Standing;
use crate::ui::{
    Cell, Column, Confirmation, Form, List, cells, column, facts, organisation_names, report_tabs, table,
    warning,
};
use crate::visit::Visit;

const PATH: &str = "/reports/review";
const TO_REVIEW: [&str; 7] =
    ["Person", "Position", "Sites", "Roles", "Last signed in", "Finding", "Decision"];
const REVIEWED: [&str; 9] =
    ["Username", "Name", "Roles", "Status", "Last signed in", "Finding", "Position", "Sites", "Decision"];
const SIGNED: [Column; 4] = [
    column("Quarter"),
    column("Organisation"),
    column("Signed by").sorted("by"),
    column("Date").sorted("date").of_times(),
];

pub(super) async fn form(visit: &Visit) -> Answer {
    let me = visit.me()?;
    let found = visit.registry.reviews_page(me, &visit.listing()).await?;
    let name_of =
        organisation_names(visit, found.rows.iter().map(|review| review.organisation.as_str())).await?;
    let signed = List::of(visit, "Signed reviews", &SIGNED, &found, |review| {
        cells![
            Cell::link(
                format!("/reports/reviews/{}", review.id),
                &visit.zone().quarter(review.at).to_string()
            ),
            name_of(&review.organisation),
            &review.by,
            visit.time_cell(Some(review.at), ""),
        ]
    });
    if visit.wants_file() {
        return signed.file();
    }
    let (review, people) = this_quarter(visit).await?;
    let (seen, button) = (standing_of(&review, &people), format!("Sign off {}", review.quarter));
    page(
        "Quarterly review",
        html! {
            (report_tabs(visit))
            @if !review.missed.is_empty() {
                (warning(format!("Missed: no review was signed off for {}.", joined(&review.missed, ", "))))
            }
            @if review.is_due {
                p { "Decide for each person whether they still need their roles. People on leave are excepted." }
                (visit.editing(&seen).restored_by_back().form(PATH, &button, |form| html! {
                    (table("Accounts to review", &TO_REVIEW, people.iter().map(|each| row(visit, form, each))))
                    (form.text("note", "Note (optional)"))
                }))
            } @else {
                p { "The review for " (review.quarter.to_string()) " has been signed off." }
            }
            h2 { "Signed reviews" }
            (signed.searched("An organisation, or who signed"))
        },
    )
}

pub(super) async fn sign_off(visit: &Visit) -> Answer {
    let people = visit.registry.reviewees(visit.me()?).await?;
    let decision_on =
        |each: &Reviewee| Decision::ALL.into_iter().find(|one| one.name() == visit.get(&field_of(each)));
    let undecided = people.iter().filter(|each| decision_on(each).is_none());
    let faults: Vec<Fault> = undecided
        .map(|each| Fault {
            field: field_of(each),
            message: format!("Decide for {}.", each.account.full_name),
        })
        .collect();
    if !faults.is_empty() && visit.ticket.is_some() {
        return Ok(Reply::Faults(faults));
    }
    let leavers: Vec<&Reviewee> =
        people.iter().filter(|each| decision_on(each) == Some(Decision::Deactivate)).collect();
    if !leavers.is_empty() && visit.needs_confirming() {
        return visit.ask(Confirmation {
            parents: &crumbs(),
            title: "Check your answers",
            body: html! {
                p { "Signing off deactivates " (count(leavers.len(), "account")) " at once:" }
                ul {
                    @for each in leavers {
                        li { (each.account.full_name) " (" (each.account.username) ")" }
                    }
                }
            },
            button: "Sign off, and deactivate",
            can_be_undone: true,
        });
    }
    let decisions: BTreeMap<String, Decision> =
        people.iter().filter_map(|each| Some((each.account.id.clone(), decision_on(each)?))).collect();
    visit.registry.decide_review(visit.me()?, visit.zone(), visit.get("note"), &decisions).await?;
    let to_change = people.iter().filter(|each| decision_on(each) == Some(Decision::Change));
    let reminder = match joined(to_change.take(10).map(|each| &each.account.username), ", ").as_str() {
        "" => String::new(),
        names => format!(" You marked accounts as needing changes, which you must still make: {names}."),
    };
    done(PATH, format!("Your sign-off has been recorded.{reminder}"))
}

pub(super) async fn past(visit: &Visit) -> Answer {
    let review = visit.registry.review(visit.me()?, visit.parameter(0)).await?;
    if visit.wants_file() {
        let zone = visit.zone().name();
        let rows = reviewed(&review).map(|row| [row, vec![zone.to_owned()]].concat());
        return visit.file("quarterly-review", &[REVIEWED.as_slice(), &["Time zone"]].concat(), rows);
    }
    // The first release kept a date as it is in a file.
    let cell = |(column, text): (&&str, String)| match visit.zone().read_day(&text) {
        Some(day) if *column == "Last signed in" => visit.zone().date(day.start).into(),
        _ => Cell::from(text),
    };
    let rows = reviewed(&review).map(|row| REVIEWED.iter().zip(row).map(cell).collect());
    page_under(
        &crumbs(),
        format!("Review for {}", visit.zone().quarter(review.at)),
        html! {
            (facts([("Signed by", &review.by), ("Date", &visit.zone().moment(review.at)), ("Note", &review.note)]))
            (table("Accounts reviewed", &REVIEWED, rows))
            (visit.download_links(false))
        },
    )
}

pub(super) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    let (review, people) = this_quarter(visit).await?;
    Ok(standing_of(&review, &people))
}

fn standing_of(review: &ReviewStanding, people: &[Reviewee]) -> Standing {
    let of_person = |each: &Reviewee| {
        let account = &each.account;
        (account.username.clone(), format!("{}; sites: {}", Role::list(&account.roles), each.sites()))
    };
    let state = if review.is_due { "Due" } else { "Signed off" };
    let of_review = ("The review".to_owned(), format!("{}: {state}", review.quarter));
    Standing::of([of_review].into_iter().chain(people.iter().map(of_person)))
}

async fn this_quarter(visit: &Visit) -> Result<(ReviewStanding, Vec<Reviewee>), Error> {
    let me = visit.me()?;
    Ok((visit.registry.review_standing(me, visit.zone()).await?, visit.registry.reviewees(me).await?))
}

fn row(visit: &Visit, form: Form<'_>, each: &Reviewee) -> Vec<Cell> {
    let account = &each.account;
    cells![
        Cell::link(format!("/accounts/{}", account.id), &account.full_name).over(&account.username),
        &account.position,
        each.sites(),
        Role::list(&account.roles),
        visit.time_cell(account.last_sign_in, "Never"),
        Cell::from(each.finding).over(account.status.name()),
        decision_field(visit, form, each),
    ]
}

fn decision_field(visit: &Visit, form: Form<'_>, each: &Reviewee) -> Markup {
    let may_deactivate = visit.me().is_ok_and(|me| each.can_be_deactivated_by(me));
    let open =
        Decision::ALL.into_iter().filter(|decision| may_deactivate || *decision != Decision::Deactivate);
    let (name, label) = (field_of(each), format!("Decision for {}", each.account.full_name));
    let excepted = each.account.on_leave.then_some(Decision::Keep.name());
    html! {
        (form.radios(&name, &label).options(open.map(|decision| (decision.name(), decision.name()))).values(excepted))
    }
}

fn reviewed(review: &Review) -> impl Iterator<Item = Vec<String>> {
    review.rows.iter().enumerate().map(|(place, row)| {
        let decided = review.decisions.get(place).cloned().unwrap_or_default();
        let decision = decided.decision.map_or("Not recorded", Decision::name).to_owned();
        [row.as_slice(), &[decided.position, decided.sites, decision]].concat()
    })
}

fn field_of(each: &Reviewee) -> String {
    format!("decision_{}", each.account.id)
}

fn crumbs() -> [Crumb; 1] {
    [(PATH.to_owned(), "Quarterly review".to_owned())]
}
