//! Reading the values of flags as people type them.

use nrd_clock::{Clock, Time, Zone};
use nrd_policy::NhsNumber;
use nrd_policy::tables::clean;

/// A script's unset variable must not stand for everybody.
pub fn not_blank(text: &str) -> Result<String, &'static str> {
    // A spreadsheet marks a number as text with an apostrophe.
    let text = clean(text.trim_start().trim_start_matches('\''));
    let has_substance = !NhsNumber::new(&text).as_str().is_empty();
    has_substance.then_some(text).ok_or("it is blank or empty; give a value, or leave the flag out")
}

/// ISO is in UTC unless it says otherwise. A date with its day first is in UK time.
pub fn start(text: &str) -> Result<Time, &'static str> {
    text.parse().or_else(|_| in_the_uk(text).map(|day| day.start))
}

/// The same, but a date alone stands for the end of that day.
pub fn end(text: &str) -> Result<Time, &'static str> {
    Time::end_of(text).or_else(|_| in_the_uk(text).map(|day| day.end))
}

fn in_the_uk(text: &str) -> Result<std::ops::Range<Time>, &'static str> {
    Zone::uk().read_day_as_of(Clock::system().now(), text).ok_or(
        "expected a date with its day first and its year in full, such as 31/03/2026, which is in UK time; \
         or ISO, such as 2026-03-31 or 2026-03-31T09:30:00Z",
    )
}
