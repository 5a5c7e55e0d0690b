//! One site to be bound. A binding lets a system act as that pharmacy, so a slip must not pass for a code.

use nrd_policy::{Asid, OdsCode};

use crate::{Error, Faults};

#[derive(Debug, Clone)]
pub struct SiteRow {
    pub line: usize,
    pub ods_code: OdsCode,
    pub name: String,
    pub asid: Asid,
}

/// What people put where they have no code, or before a number of their own.
const NOT_CODES: &str = "TOTAL SUM COUNT TBC TBD TBA NA NONE NULL NIL BLANK EMPTY NEW ALL END TEST TEMP DUMMY \
    SPARE OTHER OPEN SOLD SHUT ASK NO YES TRUE FALSE ODS CODE NAN BRANCH STORE SHOP SITE TODO WIP UNK MISC NOTE \
    NOTES DEPOT";

impl SiteRow {
    pub(super) fn read(line: usize, [code, name, asid]: [&str; 3]) -> Result<Self, Error> {
        let mut faults = Faults::default();
        let ods_code = code.parse().ok().filter(|code| *code != OdsCode::LOCUM && !is_stand_in(*code));
        let is_number = !code.is_empty() && code.bytes().all(|byte| byte.is_ascii_digit());
        faults.unless(
            !is_number,
            "ods_code",
            "That is a number, perhaps a branch's. Enter an ODS code, such as FML84.",
        );
        faults.unless(ods_code.is_some(), "ods_code", "Enter a pharmacy's ODS code, such as FML84.");
        faults.unless(
            !is_failed_formula(name),
            "name",
            "A spreadsheet's formula has failed. Enter the site's name.",
        );
        let name = faults.line("name", name, "the site's name");
        let digits = asid.strip_suffix(".0").unwrap_or(asid).replace(' ', "");
        let parsed_asid = digits.parse::<Asid>().ok();
        faults.unless(
            !asid.to_uppercase().contains("E+"),
            "asid",
            "A spreadsheet has rounded this ASID. Format the column as text, and enter it again.",
        );
        faults.unless(parsed_asid.is_some(), "asid", "An ASID is 12 digits.");
        faults.unless(
            digits.len() == 12,
            "asid",
            format!("An ASID is 12 digits, and this has {}.", digits.len()),
        );
        faults.finish()?;
        ods_code
            .zip(parsed_asid)
            .map(|(ods_code, asid)| Self { line, ods_code, name, asid })
            .ok_or(Error::Forbidden)
    }

    /// What to say of a code that can be bound, but is not like any in the dispensary list.
    pub fn remark_on(code: &str) -> Option<&'static str> {
        if ["TBC", "TBD", "TBA", "NEW", "NIL", "XX"].iter().any(|word| code.to_uppercase().starts_with(word))
        {
            return Some("it looks like a stand-in for a code that is not yet known; check it");
        }
        (!is_like_a_dispensary(code)).then_some(
            "a pharmacy's code is two letters and three digits, or three and two; check it, unless this is a test site",
        )
    }
}

pub(super) fn is_like_a_dispensary(code: &str) -> bool {
    let letters = code.bytes().take_while(u8::is_ascii_alphabetic).count();
    code.len() == 5
        && (2..=3).contains(&letters)
        && code.bytes().skip(letters).all(|byte| byte.is_ascii_digit())
}

/// Real codes of letters alone, such as the test site VNFKT, have at most five.
fn is_stand_in(code: OdsCode) -> bool {
    let (text, first) = (code.as_str(), code.as_str().bytes().next());
    let word = text.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_word = word.bytes().all(|byte| byte.is_ascii_alphabetic());
    let is_listed = NOT_CODES.split_whitespace().any(|listed| listed == word);
    text.len() < 3
        || text.bytes().all(|byte| Some(byte) == first)
        || (is_word && (word.is_empty() || word.len() > 5))
        || (is_listed && !is_like_a_dispensary(text))
}

/// As Excel shows one, such as `#REF!`, or LibreOffice, such as `Err:502`.
fn is_failed_formula(cell: &str) -> bool {
    cell == "#N/A"
        || (cell.starts_with('#') && cell.ends_with(['!', '?']) && !cell.contains(' '))
        || cell.strip_prefix("Err:").is_some_and(|number| number.parse::<u16>().is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_or_a_branch_number_is_no_code_and_a_test_site_gets_a_remark() {
        let read = |code: &str| SiteRow::read(1, [code, "Shop", "200000000946"]).is_ok();
        for code in
            ["Total", "TBC", "n/a", "1042", "Pending", "XXXXX", "Branch12", "Store7", "FFFFF", "X", ""]
        {
            assert!(!read(code), "{code}");
        }
        for (code, has_remark) in [
            ("fml84", false),
            ("FA002", false),
            ("C9Z1O", true),
            ("VNFKT", true),
            ("FML8", true),
            ("TBC01", true),
        ] {
            assert_eq!((read(code), SiteRow::remark_on(code).is_some()), (true, has_remark), "{code}");
        }
    }
}
