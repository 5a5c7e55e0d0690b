//! What a search found: by person and pharmacy, and then call by call.

use maud::{Markup, html};
use nrd_audit::Found;
use nrd_policy::text::{count, joined};
use nrd_registry::{Error, Listing};

use super::search::{CONDITIONS, Findings, HELD, Looks, Search, Who};
use crate::calls::{Pharmacies, Place, Reuse, Scope, sorted, still_reading};
use crate::reply::{Answer, done, page};
use crate::ui::{Cell, Column, List, PER_PAGE, Tone, cells, column, facts, grouped, link, table, warning};
use crate::visit::Visit;

/// That can be paged through, and that a download holds.
const MOST_ON_PAGES: usize = 5000;
const MOST_IN_CSV: usize = 50_000;
const CALLS: [Column; 7] = [
    column("Time").sorted("time"),
    column("Person").sorted("person"),
    column("Pharmacy").sorted("pharmacy"),
    column("Route").sorted("route"),
    column("Patients"),
    column("Outcome").sorted("reason"),
    column("Request ID"),
];
const PEOPLE: [&str; 8] =
    ["Person", "Pharmacy", "Job role", "What for", "Permitted", "Refused", "First", "Last"];

pub(crate) async fn show(visit: &Visit) -> Answer {
    match visit.held(HELD, visit.parameter(0)).await? {
        Some(search) => answer(visit, visit.parameter(0), &search).await,
        None => done("/audit", "That search has lapsed, or was somebody else's. Search again."),
    }
}

pub(super) async fn answer(visit: &Visit, name: &str, search: &Search) -> Answer {
    let (filter, scope) = (search.filter(), Scope::of(visit).await?);
    let now = search.asked_at;
    let title = if filter.patient.is_some() { "Who looked at this patient" } else { "Calls that match" };
    let read = visit.read_trails(name, Reuse::Always, move |trails, interest| {
        Findings::of(&filter, MOST_ON_PAGES, now, trails, &scope, interest)
    });
    let Some(read) = read.await? else { return still_reading(visit, &[], title) };
    let findings = &*read.found;
    // A file has nowhere to say what it lacks.
    if visit.wants_file() && (findings.gaps.is_empty() || visit.sent.has("partial")) {
        return download(visit, name, search, findings).await;
    }

    let Findings { newest, gaps, people, .. } = findings;
    let is_whole = visit.sent.has("all");
    let listing = Listing { per_page: if is_whole { usize::MAX } else { PER_PAGE }, ..visit.listing() };
    let found = listing.page_of(sorted(newest.calls(), &listing));
    let of_calls =
        found.rows.iter().flat_map(|call| [&call.organisation, &call.system_organisation, &call.system]);
    let codes = of_calls.flatten().chain(people.keys().map(|who| &who.pharmacy));
    let pharmacies = Pharmacies::known_as(visit, codes.map(String::as_str)).await?;
    let calls = List::of(visit, "Calls", &CALLS, &found, |call| call_row(visit, call, &pharmacies));
    page(
        title,
        html! {
            (what_was_asked(visit, search)?)
            p.screen {
                (link(format!("{}?from={name}", search.form), "Change the search"))
                ". For a paper copy, "
                @if found.has_others() {
                    (link(visit.link_with(&[("page", ""), ("all", "1")]), "put all the calls on one page")) " and "
                }
                "use your browser's Print."
            }
            @for slip in search.filter().slips() {
                (warning(slip))
            }
            @for slip in search.filter().slips_if_none_found().into_iter().filter(|_| newest.total == 0) {
                (warning(slip))
            }
            (gaps.warnings(visit.zone()))
            @if !people.is_empty() {
                (by_person(visit, findings, &pharmacies))
            }
            h2 {
                @if !findings.has_counted_all {
                    "At least "
                }
                (count(newest.total, "call"))
            }
            @if !newest.has_all() {
                p { "These are the newest " (grouped(MOST_ON_PAGES as u64)) "." }
            }
            (calls.partial_if(!gaps.is_empty()).shown())
        },
    )
}

async fn download(visit: &Visit, name: &str, search: &Search, shown: &Findings) -> Answer {
    let too_many = || {
        Error::Refused(format!(
            "More calls match than the {MOST_IN_CSV} that a download holds. Narrow the search."
        ))
    };
    if shown.newest.total > MOST_IN_CSV {
        return Err(too_many());
    }
    let zone = visit.zone().clone();
    let row = move |call: &Found| -> Vec<String> {
        let local = call.time.parse().map(|time| zone.stamp(time)).unwrap_or_default();
        call.all_cells().into_iter().chain([local, zone.name().to_owned()]).collect()
    };
    let header = [Found::all_columns(), vec!["local_time", "time_zone"]].concat();
    if shown.newest.has_all() {
        return visit.file("calls", &header, shown.newest.calls().map(row));
    }
    let (filter, scope, what) = (search.filter(), Scope::of(visit).await?, format!("{name} as CSV"));
    let now = search.asked_at;
    let read = visit.read_trails(&what, Reuse::Never, move |trails, interest| {
        let all = Findings::of(&filter, MOST_IN_CSV, now, trails, &scope, interest)?.newest;
        Ok(all.has_all().then(|| parking_lot::Mutex::new(all.calls().map(row).collect::<Vec<_>>())))
    });
    let found = read.await?.ok_or(Error::Throttled)?.found;
    // Taken, since it is too large to keep.
    let rows = std::mem::take(&mut *Option::as_ref(&found).ok_or_else(too_many)?.lock());
    visit.file("calls", &header, Some(rows).filter(|rows| !rows.is_empty()).ok_or(Error::Throttled)?)
}

fn what_was_asked(visit: &Visit, search: &Search) -> Result<Markup, Error> {
    let (me, zone) = (visit.me()?, visit.zone());
    let period = match search.since {
        Some(since) => visit.days_of(&(since..search.until)),
        None => format!("From the start of the trail to {}", zone.date(search.until.plus(-1))),
    };
    let given = CONDITIONS.map(|(name, label)| (label, search.typed.get(name).trim().to_owned()));
    let whose =
        if me.organisation.is_some() { "Your own sites" } else { "Every pharmacy that uses this gateway" };
    let always = [
        ("Period", period),
        ("Calls from", whose.to_owned()),
        ("Asked by", format!("{} on {}", me.full_name, zone.moment(search.asked_at))),
    ];
    Ok(facts(given.into_iter().filter(|(_, value)| !value.is_empty()).chain(always)))
}

fn by_person(visit: &Visit, findings: &Findings, pharmacies: &Pharmacies) -> Markup {
    let policy = visit.gateway.policy();
    let job_role = |code: &String| {
        let name = code.parse().ok().and_then(|role| policy.job_role_name(role));
        format!("{code} {}", name.unwrap_or_default())
    };
    // A call that was refused after a logout has the user's ID alone.
    let name_of = |user: &str| {
        let own = findings.people.range(Who { user: user.to_owned(), pharmacy: String::new() }..);
        let mut names = own.take_while(|(who, _)| who.user == user).map(|(_, looks)| looks.name.as_str());
        names.find(|name| !name.is_empty()).unwrap_or_default()
    };
    let row = |(who, looks): (&Who, &Looks)| {
        let (first, last) = looks.times.unzip();
        cells![
            person(if looks.name.is_empty() { name_of(&who.user) } else { &looks.name }, &who.user),
            Cell::from(&who.pharmacy).over(pharmacies.name_of(&who.pharmacy)),
            joined(looks.job_roles.iter().map(job_role), ", "),
            joined(&looks.routes, ", "),
            looks.permitted,
            looks.refused,
            visit.time_cell(first, ""),
            visit.time_cell(last, ""),
        ]
    };
    html! {
        h2 { "By person and pharmacy" }
        p { "A call that was refused showed them nothing." }
        @if !findings.has_every_person {
            (warning("There are more people than this table holds. Search a shorter period."))
        }
        (table("By person and pharmacy", &PEOPLE, findings.people.iter().map(row)))
    }
}

fn call_row(visit: &Visit, call: &Found, pharmacies: &Pharmacies) -> Vec<Cell> {
    let text = |text: &Option<String>| text.clone().unwrap_or_default();
    let pharmacy = text(&pharmacies.code_of(visit, call));
    let status = call.status.map_or_else(|| "Status unknown".to_owned(), |status| format!("Status {status}"));
    let decision = match call.decision.as_str() {
        "permit" => Cell::tag("Permitted", Tone::Good).over(&status),
        _ => Cell::tag("Refused", Tone::Bad).over(&text(&call.reason)),
    };
    let record = format!("/audit/calls/{}", Place::name_of(visit, call));
    cells![
        visit.second_cell(call.time.parse().unwrap_or_default()).linked(record),
        person(&text(&call.user_name), &text(&call.user.clone().or(call.requestor_id.clone()))),
        Cell::from(&pharmacy).over(pharmacies.name_of(&pharmacy)),
        text(&call.route),
        patients(&call.patients),
        decision,
        Cell::code(&text(&call.request_id)),
    ]
}

fn person(name: &str, user: &str) -> Cell {
    if user.is_empty() { "No user".into() } else { Cell::from(name).over(user) }
}

/// A page about one patient may be handed to them, and so does not name the others in a call.
fn patients(numbers: &[String]) -> Cell {
    match numbers {
        [] | [_] => numbers.concat().into(),
        several => count(several.len(), "patient").into(),
    }
}
