//! When a refused call was made, as a caller remembers it.

use std::ops::{Range, RangeInclusive};

use maud::{Markup, html};
use nrd_clock::Time;
use nrd_registry::Error;

use crate::ui::link;
use crate::visit::Visit;

const DAYS: i64 = 7;
/// Either side of a time that somebody remembers.
const MINUTES: i64 = 15;

pub(super) fn period(visit: &Visit) -> Result<Range<Time>, Error> {
    let day = visit.day("day")?;
    if !visit.sent.has("time") {
        return day.filter(|day| !day.is_empty()).map_or_else(|| visit.period(DAYS), Ok);
    }
    let about = match day {
        Some(day) => visit.zone().read_clock(day.start, visit.get("time")),
        None => last_that_it_could_be(visit),
    };
    let about = about.ok_or_else(|| Error::field("time", "Enter a time such as 10:05am or 14:30."))?;
    Ok(about.start().plus(-MINUTES * 60)..about.end().plus(MINUTES * 60))
}

pub(super) fn in_words(visit: &Visit, period: &Range<Time>) -> String {
    if !visit.sent.has("time") {
        return visit.days_of(period);
    }
    let [start, end] = [period.start, period.end].map(|time| visit.zone().clock(time));
    format!("{}, from {start} to {end}", visit.days_of(period))
}

pub(super) fn other_half_of_the_day(visit: &Visit, period: &Range<Time>) -> Markup {
    let Some(later) = after_noon(visit) else { return html! {} };
    let about = period.start.plus(MINUTES * 60);
    let is_later = visit.zone().read_clock(about, &later).is_some_and(|time| time.contains(&about));
    let other = if is_later { format!("{}am", visit.get("time").trim()) } else { later };
    let there = visit.link_with(&[("time", &other), ("page", "")]);
    html! { p.screen { (link(there, format!("Search around {other} instead"))) } }
}

fn last_that_it_could_be(visit: &Visit) -> Option<RangeInclusive<Time>> {
    let (zone, now) = (visit.zone(), visit.now());
    let readings = [Some(visit.get("time").to_owned()), after_noon(visit)];
    let on = |days: i64| {
        let day = zone.day_from(now, days).start;
        readings.iter().flatten().filter_map(move |text| zone.read_clock(day, text))
    };
    let past = on(-1).chain(on(0)).filter(|about| about.start().plus(-MINUTES * 60) <= now);
    past.max_by_key(|about| *about.start())
}

/// The time that was typed, with `pm`, if it could be in either half of the day.
fn after_noon(visit: &Visit) -> Option<String> {
    let (typed, read) = (visit.get("time").trim(), |text: &str| visit.zone().read_clock(visit.now(), text));
    let later = format!("{typed}pm");
    (!typed.starts_with('0') && read(&later).is_some() && read(&later) != read(typed)).then_some(later)
}
