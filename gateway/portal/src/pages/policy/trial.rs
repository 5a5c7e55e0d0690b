//! Whom a draft would affect: by replaying recorded calls, or by what it decided in shadow.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use maud::{Markup, html};
use nrd_audit::{Call, Replay, Text, Trails};
use nrd_clock::Time;
use nrd_policy::Policy;
use nrd_policy::text::{count, joined};
use nrd_registry::Error;

use crate::calls::{Gaps, Interest, Masked, Pharmacies, Read, Reuse, still_reading};
use crate::drafting::{Compared, is_in_shadow};
use crate::reply::{Answer, done, page_under};
use crate::standing::Standing;
use crate::ui::{Cell, Column, List, Tone, cells, column, link, table, tabs, warning};
use crate::visit::Visit;

const DAYS: i64 = 7;
const MOST_PEOPLE: usize = 100_000;
const MOST_CALLS: usize = 5000;
const VIEWS: [(&str, &str); 3] =
    [("person", "By person"), ("pharmacy", "By pharmacy"), ("call", "Call by call")];
const CHANGE: Column = column("Would be").sorted("change");
const PHARMACY: Column = column("Pharmacy").sorted("pharmacy");
const CALLS: Column = column("Calls").sorted("calls");
const BY_PERSON: [Column; 7] = [
    column("Person").sorted("person"),
    column("SDS user ID"),
    column("Job role").sorted("role"),
    PHARMACY,
    CHANGE,
    column("Routes"),
    CALLS,
];
const BY_PHARMACY: [Column; 4] = [PHARMACY, CHANGE, column("People").sorted("people"), CALLS];
const BY_CALL: [&str; 6] = ["Time", "Person", "Pharmacy", "Route", "Would be", "Request ID"];

/// The calls that a draft decides otherwise.
#[derive(Default)]
struct Effects {
    sentences: Vec<String>,
    gaps: Gaps,
    people: BTreeMap<Affected, Affect>,
    first_calls: Vec<Changed>,
    total: u64,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Affected {
    is_permitted: bool,
    pharmacy: String,
    user: String,
}

#[derive(Default)]
struct Affect {
    name: String,
    job_roles: BTreeSet<String>,
    routes: BTreeSet<String>,
    calls: u64,
}

struct Changed {
    who: Affected,
    time: Time,
    route: String,
    request_id: String,
}

pub(crate) async fn replay(visit: &Visit) -> Answer {
    let compared = Compared::in_path(visit).await?;
    let title = format!("Replay of policy {}", compared.version.number);
    let form = visit.filter("Replay", |form| form.period(DAYS));
    if is_hopeless(visit, &compared) {
        return page_under(&compared.crumbs(), title, form);
    }
    let (policy, period) = (loaded(&compared)?, visit.period(DAYS)?);
    let what = format!("replay {} {period:?}", policy.version());
    let read = visit.read_trails(&what, reuse(visit), move |trails, interest| {
        let mut replay = Replay::under(&policy);
        let effects = Effects::among(trails, period, interest, |call| {
            replay
                .decide(call)
                .map(|change| (change.now == "permit", change.route.unwrap_or_default().to_owned()))
        })?;
        Ok(Effects { sentences: replay.summary().sentences(), ..effects })
    });
    match read.await? {
        Some(read) => show(visit, &compared, &title, &form, &read).await,
        None => still_reading(visit, &compared.crumbs(), &title),
    }
}

pub(crate) async fn shadow_results(visit: &Visit) -> Answer {
    let compared = Compared::in_path(visit).await?;
    let (version, title) = (&compared.version, format!("Shadow run of policy {}", compared.version.number));
    if is_hopeless(visit, &compared) {
        return page_under(&compared.crumbs(), title, html! {});
    }
    // What an earlier edition decided says nothing of this one.
    let since = version.shadowed_at.unwrap_or_default().max(version.edited_at.plus_days(-1));
    let (hash, period) = (loaded(&compared)?.version().to_owned(), since..visit.now().plus_days(1));
    let what = format!("shadow {hash} {since}");
    let read = visit.read_trails(&what, reuse(visit), move |trails, interest| {
        let effects = Effects::among(trails, period, interest, |call| {
            let shadow = call.shadow.as_ref().filter(|shadow| shadow.policy_version == hash)?;
            Some((shadow.decision == "permit", call.route.as_deref().unwrap_or_default().to_owned()))
        })?;
        let sentence =
            format!("It has disagreed with the policy in force on {}.", count(effects.total, "call"));
        Ok(Effects { sentences: vec![sentence], ..effects })
    });
    let state = html! {
        p {
            @if is_in_shadow(version, &compared.state) { "It is in shadow now. " } @else { "It is not in shadow now. " }
            @if let Some(time) = version.shadowed_at {
                "It was first put there on " (visit.zone().moment(time)) ". "
            }
            "Only what it decided as it now stands is counted."
        }
    };
    match read.await? {
        Some(read) => show(visit, &compared, &title, &state, &read).await,
        None => still_reading(visit, &compared.crumbs(), &title),
    }
}

pub(crate) async fn switch_shadow(visit: &Visit) -> Answer {
    let (draft, on) = (Compared::in_path(visit).await?, visit.parameter(1) == "on");
    visit.registry.shadow_draft(visit.me()?, draft.version.number, on).await?;
    let note = if on {
        "It now runs in shadow. Its results build up as calls come in."
    } else {
        "The shadow run has stopped."
    };
    done(draft.path(), note)
}

pub(crate) async fn standing(visit: &Visit) -> Result<Standing, Error> {
    Ok(Compared::in_path(visit).await?.shadow_standing())
}

async fn show(visit: &Visit, compared: &Compared, title: &str, top: &Markup, read: &Read<Effects>) -> Answer {
    let effects = &*read.found;
    let view =
        VIEWS.iter().map(|(name, _)| *name).find(|name| *name == visit.get("view")).unwrap_or("person");
    let codes = effects.people.keys().map(|who| who.pharmacy.as_str()).collect::<BTreeSet<_>>();
    let pharmacies = Pharmacies::known_as(visit, codes.into_iter()).await?;
    let call_columns =
        BY_CALL.map(|name| if name == "Time" { column(name).of_times() } else { column(name) }.sorted(name));
    let call_rows = || effects.first_calls.iter().map(|call| effects.call_row(visit, call, &pharmacies));
    let list = match view {
        "pharmacy" => {
            List::of_all(visit, "Pharmacies affected", &BY_PHARMACY, effects.by_pharmacy(&pharmacies))
        }
        "call" => List::of_all(visit, "Calls affected", &call_columns, call_rows()),
        _ => List::of_all(visit, "People affected", &BY_PERSON, effects.by_person(&pharmacies)),
    };
    let is_cut =
        if view == "call" { effects.total > MOST_CALLS as u64 } else { effects.people.len() >= MOST_PEOPLE };
    let is_partial = is_cut || !effects.gaps.is_empty();
    visit.check_download(is_partial)?;
    if visit.wants_file() {
        return list.file();
    }
    let to = |name: &str| visit.link_with(&[("view", name), ("q", ""), ("sort", ""), ("page", "")]);
    page_under(
        &compared.crumbs(),
        title,
        html! {
            (top)
            @for sentence in &effects.sentences {
                p { (sentence) }
            }
            @if !read.is_new {
                @let afresh = visit.link_with(&["view", "q", "sort", "page"].map(|name| (name, "")));
                p { "This is as it was read at " (visit.zone().clock(read.begun_at)) ". " (link(afresh, "Read it again")) }
            }
            (effects.gaps.warnings(visit.zone()))
            @if effects.people.len() >= MOST_PEOPLE {
                (warning("More people are affected than this page holds. Replay a shorter period."))
            }
            @if effects.total > 0 {
                (tabs("Views", VIEWS.map(|(name, label)| (to(name), label, name == view))))
                @if view == "call" && is_cut {
                    p { "These are the first " (MOST_CALLS) "." }
                }
                (list.partial_if(is_partial).shown())
                @if view != "call" {
                    h2 { "The first calls that would change" }
                    (table("The first calls that would change", &BY_CALL, call_rows().take(10)))
                }
            }
        },
    )
}

/// Whether what has just been found fault with would only fail again.
fn is_hopeless(visit: &Visit, compared: &Compared) -> bool {
    !visit.faults.is_empty() && (visit.period(DAYS).is_err() || loaded(compared).is_err())
}

fn reuse(visit: &Visit) -> Reuse {
    if visit.is_browsing() { Reuse::IfSlow } else { Reuse::Never }
}

fn loaded(compared: &Compared) -> Result<Policy, Error> {
    Policy::load(&compared.files)
        .policy
        .ok_or_else(|| Error::Refused("Put the draft's faults right first.".to_owned()))
}

impl Effects {
    /// For a call that would change, `change` says whether it would be permitted, and on which route.
    fn among(
        trails: &Trails,
        period: Range<Time>,
        interest: &Interest,
        mut change: impl FnMut(&Call<Text<'_>>) -> Option<(bool, String)>,
    ) -> Result<Self, nrd_audit::Error> {
        let mut effects = Self::default();
        let note = |call: &Call<Text<'_>>| {
            if let Some((is_permitted, route)) = change(call) {
                effects.add(call, is_permitted, route);
            }
            interest.go_on()
        };
        let skipped = nrd_audit::each_call(trails, (Some(period.start), Some(period.end)), |_, _| {}, note)?;
        Ok(Self { gaps: Gaps::of(skipped), ..effects })
    }

    fn add(&mut self, call: &Call<Text<'_>>, is_permitted: bool, route: String) {
        let text = |text: &Option<Text<'_>>| text.as_deref().unwrap_or_default().to_owned();
        let who = Affected { is_permitted, pharmacy: text(&call.organisation), user: text(&call.user) };
        self.total += 1;
        if self.first_calls.len() < MOST_CALLS {
            let request_id = Masked::request_id(&text(&call.request_id)).to_owned();
            let time = call.time.parse().unwrap_or_default();
            self.first_calls.push(Changed { who: who.clone(), time, route: route.clone(), request_id });
        }
        if self.people.len() < MOST_PEOPLE || self.people.contains_key(&who) {
            let affect = self
                .people
                .entry(who)
                .or_insert_with(|| Affect { name: text(&call.user_name), ..Affect::default() });
            affect.job_roles.insert(text(&call.job_role));
            affect.routes.insert(route);
            affect.calls += 1;
        }
    }

    fn by_person(&self, pharmacies: &Pharmacies) -> impl Iterator<Item = Vec<Cell>> {
        self.people.iter().map(move |(who, affect)| {
            cells![
                if who.user.is_empty() { "No user" } else { &affect.name },
                &who.user,
                joined(&affect.job_roles, ", "),
                pharmacy_cell(&who.pharmacy, pharmacies),
                change_cell(who.is_permitted),
                joined(&affect.routes, ", "),
                affect.calls,
            ]
        })
    }

    fn by_pharmacy(&self, pharmacies: &Pharmacies) -> impl Iterator<Item = Vec<Cell>> {
        let mut sums = BTreeMap::<(bool, &str), (u64, u64)>::new();
        for (who, affect) in &self.people {
            let (people, calls) = sums.entry((who.is_permitted, &who.pharmacy)).or_default();
            (*people, *calls) = (*people + 1, *calls + affect.calls);
        }
        sums.into_iter().map(move |((is_permitted, code), (people, calls))| {
            cells![pharmacy_cell(code, pharmacies), change_cell(is_permitted), people, calls]
        })
    }

    fn call_row(&self, visit: &Visit, call: &Changed, pharmacies: &Pharmacies) -> Vec<Cell> {
        let name = self.people.get(&call.who).map_or("", |affect| &affect.name);
        cells![
            visit.second_cell(call.time),
            Cell::from(name).over(&call.who.user),
            pharmacy_cell(&call.who.pharmacy, pharmacies),
            &call.route,
            change_cell(call.who.is_permitted),
            Cell::code(&call.request_id),
        ]
    }
}

fn pharmacy_cell(code: &str, pharmacies: &Pharmacies) -> Cell {
    Cell::from(code).over(pharmacies.name_of(code))
}

fn change_cell(is_permitted: bool) -> Cell {
    if is_permitted { Cell::tag("Permitted", Tone::Good) } else { Cell::tag("Refused", Tone::Bad) }
}
