//! Times as people in one place read and type them, in the style of the NHS service manual.

use std::fmt;
use std::ops::{Range, RangeInclusive};

use jiff::civil::{self, Date, DateTime};
use jiff::tz::TimeZone;
use jiff::{Span, Timestamp, ZonedDateTime};

use crate::Time;

#[derive(Debug, Clone)]
pub struct Zone(TimeZone);

/// Of a calendar year.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Quarter(i32);

/// Never month first.
const DAY_FORMATS: [&str; 8] =
    ["%Y-%m-%d", "%d/%m/%Y", "%d-%m-%Y", "%d.%m.%Y", "%d %B %Y", "%d %b %Y", "%d-%b-%Y", "%Y/%m/%d"];

impl Zone {
    pub const UK: &str = "Europe/London";
    pub const UTC: Self = Self(TimeZone::UTC);

    pub fn named(name: &str) -> Result<Self, String> {
        let unknown = || format!("`{name}` is not the name of a time zone, such as {} or UTC", Self::UK);
        TimeZone::get(name).ok().filter(|zone| !zone.is_unknown()).map(Self).ok_or_else(unknown)
    }

    /// The system's rules, or else those that are built in.
    pub fn uk() -> Self {
        Self::named(Self::UK).unwrap_or(Self::UTC)
    }

    pub fn name(&self) -> &str {
        self.0.iana_name().unwrap_or("UTC")
    }

    /// `UK time`, to go in a sentence.
    pub fn in_words(&self) -> String {
        match self.name() {
            Self::UK => "UK time".to_owned(),
            "UTC" => "UTC".to_owned(),
            other => format!("{other} time"),
        }
    }

    /// `1 July 2026`.
    pub fn date(&self, time: Time) -> String {
        self.local(time).strftime("%-d %B %Y").to_string()
    }

    /// `5:30pm`, `5pm`, `midday` or `midnight`.
    pub fn clock(&self, time: Time) -> String {
        let local = self.local(time);
        let text = match (local.hour(), local.minute()) {
            (0, 0) => "midnight".to_owned(),
            (12, 0) => "midday".to_owned(),
            (_, 0) => local.strftime("%-I%P").to_string(),
            _ => local.strftime("%-I:%M%P").to_string(),
        };
        text + &self.told_apart(&local)
    }

    /// `1 July 2026 at 5:30pm`.
    pub fn moment(&self, time: Time) -> String {
        format!("{} at {}", self.date(time), self.clock(time))
    }

    /// `1 July 2026 at 5:30:09pm`.
    pub fn to_the_second(&self, time: Time) -> String {
        let local = self.local(time);
        format!("{}{}", local.strftime("%-d %B %Y at %-I:%M:%S%P"), self.told_apart(&local))
    }

    /// `2026-07-01`.
    pub fn iso_date(&self, time: Time) -> String {
        self.local(time).date().to_string()
    }

    /// `2026-07-01 00:30:00+01:00`, for files.
    pub fn stamp(&self, time: Time) -> String {
        self.local(time).strftime("%Y-%m-%d %H:%M:%S%:z").to_string()
    }

    /// The day that is so many after this time's. It may have 23 hours, or 25.
    pub fn day_from(&self, time: Time, days: i64) -> Range<Time> {
        let date = self.local(time).date();
        let moved = Span::new().try_days(days).and_then(|span| date.checked_add(span));
        self.whole_day(moved.unwrap_or(date)).unwrap_or(time..time)
    }

    /// A day as it is typed. A time with its date stands for that moment alone.
    pub fn read_day(&self, text: &str) -> Option<Range<Time>> {
        let text = text.trim();
        if let Some(date) = date(text) {
            return self.whole_day(date);
        }
        let mut splits = text.match_indices(' ').filter_map(|(at, _)| text.split_at_checked(at));
        let day_first = || splits.find_map(|(day, clock)| Some(date(day)?.to_datetime(time_of_day(clock)?)));
        let iso = text.parse::<DateTime>().ok().filter(|_| text.contains(':'));
        let local = || self.0.to_timestamp(iso.or_else(day_first)?).ok();
        let time = from(text.parse::<Timestamp>().ok().or_else(local)?);
        Some(time..time)
    }

    /// The same, or `today` or `yesterday`.
    pub fn read_day_as_of(&self, now: Time, text: &str) -> Option<Range<Time>> {
        match text.trim().to_lowercase().as_str() {
            "today" => Some(self.day_from(now, 0)),
            "yesterday" => Some(self.day_from(now, -1)),
            _ => self.read_day(text),
        }
    }

    /// A time of day as it is typed, on the day of `on`. When the clocks go back it comes twice.
    pub fn read_clock(&self, on: Time, text: &str) -> Option<RangeInclusive<Time>> {
        let either = self.0.to_ambiguous_timestamp(self.local(on).date().to_datetime(time_of_day(text)?));
        Some(from(either.earlier().ok()?)..=from(either.later().ok()?))
    }

    pub fn quarter(&self, time: Time) -> Quarter {
        let local = self.local(time);
        Quarter(i32::from(local.year()) * 4 + i32::from(local.month() - 1) / 3)
    }

    pub fn start_of(&self, Quarter(number): Quarter) -> Time {
        let first = Date::new(number.div_euclid(4) as i16, number.rem_euclid(4) as i8 * 3 + 1, 1);
        first.ok().and_then(|date| self.whole_day(date)).unwrap_or_default().start
    }

    fn local(&self, time: Time) -> ZonedDateTime {
        Timestamp::from_millisecond(time.millis()).unwrap_or_default().to_zoned_datetime(self.0.clone())
    }

    fn whole_day(&self, date: Date) -> Option<Range<Time>> {
        let start = |date: Date| self.0.to_timestamp(date.into()).ok().map(from);
        Some(start(date)?..start(date.tomorrow().ok()?)?)
    }

    /// ` BST` or ` GMT` in the hour that comes twice, and otherwise nothing.
    fn told_apart(&self, local: &ZonedDateTime) -> String {
        if self.0.to_ambiguous_timestamp(local.datetime()).is_ambiguous() {
            local.strftime(" %Z").to_string()
        } else {
            String::new()
        }
    }
}

impl Quarter {
    /// This one, and those that follow it before `end`.
    pub fn until(self, end: Self) -> impl Iterator<Item = Self> {
        (self.0..end.0).map(Self)
    }
}

/// `2026 Q1`.
impl fmt::Display for Quarter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} Q{}", self.0.div_euclid(4), self.0.rem_euclid(4) + 1)
    }
}

fn from(timestamp: Timestamp) -> Time {
    Time::from_millis(timestamp.as_millisecond())
}

fn date(text: &str) -> Option<Date> {
    let is_ordinal =
        |ending: &&str| text.split_once(ending).is_some_and(|(day, _)| day.parse::<u8>().is_ok());
    let text = ["st ", "nd ", "rd ", "th "]
        .into_iter()
        .find(is_ordinal)
        .map_or_else(|| text.to_owned(), |ending| text.replacen(ending, " ", 1));
    let mut read = DAY_FORMATS.iter().filter_map(|format| Date::strptime(format, &text).ok());
    // A year of two digits would be in the first century.
    read.find(|date| date.year() >= 1900)
}

/// Without `am` or `pm` it is on the 24-hour clock.
fn time_of_day(text: &str) -> Option<civil::Time> {
    let text = text.to_lowercase().replace(".m.", "m").replace(".m", "m");
    let is_filler = |word: &&str| ["at", "about", "around", "o'clock"].contains(word);
    let text: String = text.split_whitespace().filter(|word| !is_filler(word)).collect();
    let text = match text.as_str() {
        "midday" | "noon" => "12",
        "midnight" => "0",
        other => other,
    };
    let (digits, half) = match (text.strip_suffix("am"), text.strip_suffix("pm")) {
        (Some(digits), _) => (digits, Some(0)),
        (_, Some(digits)) => (digits, Some(12)),
        _ => (text, None),
    };
    let parts: Vec<i16> = digits.split([':', '.']).map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let (hour, minute, second) = match *parts.as_slice() {
        [both] if digits.len() > 2 => (both / 100, both % 100, 0),
        [hour] => (hour, 0, 0),
        [hour, minute] => (hour, minute, 0),
        [hour, minute, second] => (hour, minute, second),
        _ => return None,
    };
    let hour = match half {
        Some(half) => (1..=12).contains(&hour).then_some(hour % 12 + half)?,
        None => hour,
    };
    civil::Time::new(hour.try_into().ok()?, minute.try_into().ok()?, second.try_into().ok()?, 0).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(text: &str) -> Time {
        text.parse().unwrap()
    }

    #[test]
    fn times_are_written_as_the_service_manual_has_them() {
        for (time, written) in [
            ("2026-06-30T23:30:00Z", "1 July 2026 at 12:30am"),
            ("2026-06-30T23:00:00Z", "1 July 2026 at midnight"),
            ("2026-01-05T12:00:30Z", "5 January 2026 at midday"),
            ("2026-01-05T17:00:00Z", "5 January 2026 at 5pm"),
            ("2026-10-25T00:30:00Z", "25 October 2026 at 1:30am BST"),
            ("2026-10-25T01:30:00Z", "25 October 2026 at 1:30am GMT"),
        ] {
            assert_eq!(Zone::uk().moment(at(time)), written);
        }
        assert_eq!(Zone::uk().stamp(at("2026-06-30T23:30:00Z")), "2026-07-01 00:30:00+01:00");
        assert_eq!(Zone::uk().to_the_second(at("2026-06-30T09:05:09Z")), "30 June 2026 at 10:05:09am");
    }

    #[test]
    fn a_day_is_the_local_one_however_it_is_typed() {
        for text in [
            "2026-07-01",
            "1/7/2026",
            "01-07-2026",
            "1.7.2026",
            " 1 july 2026 ",
            "1st Jul 2026",
            "01-Jul-2026",
        ] {
            let day = at("2026-06-30T23:00:00Z")..at("2026-07-01T23:00:00Z");
            assert_eq!(Zone::uk().read_day(text), Some(day), "{text}");
        }
        let yesterday = Zone::uk().read_day_as_of(at("2026-07-01T23:30:00Z"), "Yesterday");
        assert_eq!(yesterday, Zone::uk().read_day("1/7/2026"));
        let longest = Zone::uk().read_day("2026-10-25").unwrap();
        assert_eq!(longest.end, longest.start.plus(25 * 3600));
        for text in ["7/13/2026", "1/7/26", "31/6/2026", "soon", "", "9999-12-31"] {
            assert_eq!(Zone::uk().read_day(text), None, "{text}");
        }
        for text in
            ["2026-07-01T10:05", "2026-07-01T09:05:00Z", "01/07/2026 10:05:00", "1 July 2026 at 10:05am"]
        {
            assert_eq!(Zone::uk().read_day(text).unwrap().end, at("2026-07-01T09:05:00Z"));
        }
    }

    #[test]
    fn a_time_of_day_is_read_on_either_clock() {
        for (text, expected) in [
            ("10:05", Some((10, 5))),
            ("10.05 AM", Some((10, 5))),
            ("About 6", Some((6, 0))),
            ("1005", Some((10, 5))),
            ("12:30am", Some((0, 30))),
            ("5pm", Some((17, 0))),
            ("12pm", Some((12, 0))),
            ("8.12 p.m.", Some((20, 12))),
            ("midday", Some((12, 0))),
            ("13pm", None),
            ("24:00", None),
            ("ten", None),
        ] {
            assert_eq!(time_of_day(text).map(|time| (time.hour(), time.minute())), expected, "{text}");
        }
        let twice = Zone::uk().read_clock(at("2026-10-25T12:00:00Z"), "1:30am");
        assert_eq!(twice, Some(at("2026-10-25T00:30:00Z")..=at("2026-10-25T01:30:00Z")));
    }

    #[test]
    fn a_quarter_starts_at_local_midnight() {
        let (zone, midnight) = (Zone::uk(), at("2026-06-30T23:00:00Z"));
        assert_eq!(zone.quarter(midnight).to_string(), "2026 Q3");
        assert_eq!(zone.quarter(midnight.plus(-1)).to_string(), "2026 Q2");
        assert_eq!(zone.start_of(zone.quarter(midnight.plus_days(50))), midnight);
        assert!(Zone::named("Europe/Leeds").is_err() && Zone::named("Etc/Unknown").is_err());
    }
}
