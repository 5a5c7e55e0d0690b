//! The two ways to ask: about one patient, or by any conditions.

use maud::html;
use nrd_clock::Time;
use nrd_policy::NhsNumber;
use nrd_policy::text::joined;
use nrd_registry::Error;

use super::results;
use super::search::{CONDITIONS, HELD, Search};
use crate::reply::{Answer, go, page};
use crate::sent::Sent;
use crate::ui::action_link;
use crate::visit::Visit;

const DAYS: i64 = 7;
const DECISIONS: [(&str, &str); 3] = [("", "Any"), ("permit", "Permitted"), ("deny", "Refused")];

pub(crate) async fn form(visit: &Visit) -> Answer {
    let earlier = earlier(visit).await?;
    let (zone, now) = (visit.zone(), visit.now());
    let day = |name: &str, days: i64| match earlier.get(name) {
        "" => zone.date(zone.day_from(now, -days).start),
        typed => typed.to_owned(),
    };
    page(
        "Audit trail",
        html! {
            (action_link("/audit/patient", "Who looked at this patient?"))
            h2 { "Search the calls" }
            (visit.form("/audit", "Search", |form| html! {
                div.grid {
                    @for (name, label) in CONDITIONS {
                        @if name == "decision" {
                            (form.select(name, label).options(DECISIONS).value(earlier.get(name)))
                        } @else {
                            (form.text(name, label).value(earlier.get(name)))
                        }
                    }
                    (form.date("since", "First day").value(day("since", DAYS)))
                    (form.date("until", "Last day").value(day("until", 0)))
                }
            }))
            h2 { "Check the trail" }
            (visit.button("/audit/verify", "Verify that it is whole", "quiet"))
        },
    )
}

pub(crate) async fn patient_form(visit: &Visit) -> Answer {
    let earlier = earlier(visit).await?;
    page(
        "Who looked at this patient?",
        html! {
            p { "It finds every recorded call that names them, and sums those up by person and pharmacy." }
            (visit.form("/audit/patient", "Find out", |form| html! {
                (form.text("patient", "NHS number").value(earlier.get("patient")).hint("10 digits, with or without spaces"))
                (form.date("since", "First day (optional)").value(earlier.get("since")))
                (form.date("until", "Last day (optional)").value(earlier.get("until")))
            }))
        },
    )
}

pub(crate) async fn search(visit: &Visit) -> Answer {
    let period = visit.period(DAYS)?;
    begin(visit, Some(period.start), period.end).await
}

pub(crate) async fn search_for_patient(visit: &Visit) -> Answer {
    if !NhsNumber::new(visit.get("patient")).has_ten_digits() {
        return Err(Error::field("patient", "Enter an NHS number of 10 digits."));
    }
    let until = visit.day("until")?.unwrap_or_else(|| visit.zone().day_from(visit.now(), 0)).end;
    let since = visit.day("since")?.map(|_| visit.period(0)).transpose()?;
    begin(visit, since.map(|period| period.start), until).await
}

async fn begin(visit: &Visit, since: Option<Time>, until: Time) -> Answer {
    // By the names of the conditions alone: the log report has readers who may not see patients.
    let given = CONDITIONS.iter().map(|(name, _)| *name).filter(|name| visit.sent.has(name));
    let asked = format!("by {}", joined(given.chain(["date"]), ", "));
    let first = since.map_or_else(|| "the start".to_owned(), |time| visit.zone().iso_date(time));
    let days = format!("{first} to {}", visit.zone().iso_date(until.plus(-1)));
    visit.registry.note_act(visit.actor()?, ["audit trail searched", &days, &asked]).await?;

    let typed = visit.sent.without_secrets();
    let search = Search { form: visit.path.clone(), typed, since, until, asked_at: visit.now() };
    let name = visit.hold(HELD, &search).await?;
    let path = format!("/audit/searches/{name}");
    if visit.ticket.is_some() {
        return go(path);
    }
    // A program is answered at once.
    let mut onward = visit.going_to(path);
    let wishes = ["csv", "xlsx", "partial"]
        .map(|wish| format!("{wish}={}", if visit.sent.has(wish) { "1" } else { "" }));
    onward.sent = Sent::from_pairs(wishes.join("&").as_bytes());
    results::answer(&onward, &name, &search).await
}

/// What was typed for a search that is being changed.
async fn earlier(visit: &Visit) -> Result<Sent, Error> {
    let search: Option<Search> =
        if visit.sent.has("from") { visit.held(HELD, visit.get("from")).await? } else { None };
    Ok(search.map(|search| search.typed).unwrap_or_default())
}
