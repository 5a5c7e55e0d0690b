//! What a cell holds.

use std::str::FromStr;

use nrd_policy::tables::header_key;
use nrd_policy::{ActivityCode, JobRoleCode};

/// The codes in a cell, each with any name beside it: `B0570`, `B0570, B0572`,
/// `B0570 - Perform Pharmacy Activities` or `Perform Pharmacy Activities (B0570)`.
pub(crate) fn codes<C: FromStr>(cell: &str) -> Option<Vec<(C, &str)>> {
    if let Some(only) = named(cell) {
        return Some(vec![only]);
    }
    let words = cell
        .split([',', ';', '/', '|', '&', ' '])
        .filter(|word| !word.is_empty() && !word.eq_ignore_ascii_case("and"));
    let bare: Option<Vec<(C, &str)>> = words.map(|word| Some((word.parse().ok()?, ""))).collect();
    bare.or_else(|| cell.split([',', ';']).map(named).collect()).filter(|found| !found.is_empty())
}

/// One code, and a name that holds nothing like another.
fn named<C: FromStr>(text: &str) -> Option<(C, &str)> {
    let text = text.trim();
    if let Ok(code) = text.parse() {
        return Some((code, ""));
    }
    let leading =
        text.split_once(' ').and_then(|(code, name)| Some((code.trim_end_matches(':').parse().ok()?, name)));
    let bracketed =
        || text.strip_suffix(')')?.rsplit_once('(').and_then(|(name, code)| Some((code.parse().ok()?, name)));
    let (code, name) = leading.or_else(bracketed)?;
    let is_plain = !name.split(|c: char| !c.is_ascii_alphanumeric()).any(is_like_a_code);
    is_plain.then(|| (code, name.trim_start_matches(['-', '–', '—', ':', ' ']).trim_end()))
}

/// A code, or a slip for one such as `BO570` or `R803`.
pub(crate) fn is_like_a_code(cell: &str) -> bool {
    let cell = cell.rsplit(':').next().unwrap_or(cell).replace(' ', "");
    let Some((first, rest)) = cell.as_bytes().split_first() else { return false };
    let digits = rest.iter().filter(|byte| byte.is_ascii_digit()).count();
    b"BREbre".contains(first)
        && (3..=5).contains(&rest.len())
        && digits >= 2
        && rest.iter().all(|byte| b"0123456789OoIl".contains(byte))
}

/// The words of a cell that are codes, or slips for them.
pub(crate) fn code_words(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| is_like_a_code(word))
}

/// What a slip was probably meant to be.
pub(crate) fn mended(cell: &str) -> Option<String> {
    let digits = cell.replace(' ', "").replace(['O', 'o'], "0").replace(['I', 'l'], "1");
    digits
        .parse::<ActivityCode>()
        .map(|code| code.to_string())
        .or_else(|_| digits.parse::<JobRoleCode>().map(|code| code.to_string()))
        .ok()
}

pub(crate) fn is_nothing(cell: &str) -> bool {
    is_among(cell, &["", "-", "–", "—", "none", "n/a", "na", "(none)"])
}

pub(crate) fn is_yes(cell: &str) -> bool {
    is_among(cell, &["x", "y", "yes", "1", "true", "✓", "✔", "✔\u{fe0f}", "☑", "✅", "•", "●"])
}

pub(crate) fn is_no(cell: &str) -> bool {
    is_nothing(cell) || is_among(cell, &["n", "no", "0", "false", "☐"])
}

/// Of a header. Its column narrows its row to somewhere, while a baseline holds in every organisation.
pub(crate) fn is_of_places(header: &str) -> bool {
    let key = header_key(header);
    let places = ["organisation", "organization", "org", "ods", "site", "pharmacy", "branch", "store"];
    let mut endings = places.into_iter().filter_map(|place| key.strip_prefix(place));
    endings.any(|ending| ["", "s", "code", "odscode", "name", "id", "type"].contains(&ending))
}

pub(crate) fn is_among<T: AsRef<str>>(cell: &str, words: &[T]) -> bool {
    words.iter().any(|word| word.as_ref().eq_ignore_ascii_case(cell))
}

/// `A` for 0, `AA` for 26.
pub fn letter(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.to_string() } else { format!("{}{last}", letter(column / 26 - 1)) }
}
