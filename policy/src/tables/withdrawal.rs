//! The words by which people say that a row, a column or a sheet no longer counts.
//!
//! A word that is missed may grant access, and one that is wrongly caught costs a question.

use super::header_key;

const STATES: &str = "withdrawn retired deprecated inactive removed revoked deleted obsolete denied excluded \
    superseded discontinued expired cancelled canceled rescinded suspended disabled rejected refused ceased \
    lapsed terminated prohibited forbidden unapproved decommissioned dropped declined blocked barred banned \
    stopped";
/// An activity's own name may well begin with one of these.
const ORDERS: &str = "withdraw withdrawal withdrawals remove removal removals revoke revocations delete \
    deletions deny exclude excludes exclusions retire drop block";
const NEGATIONS: &str = "not never without cannot";
/// What is said of a document, and not of its rows, as in `not for distribution` or `internal use only`.
const HANDLING: &str =
    "distribution distribute circulation publication edit share copy print internal official";
/// They open a clause; the limits can be anywhere.
const UNSETTLED: &str = "proposed pending draft tbc tbd requested awaiting void";
const LIMITS: &str = "only unless except until";
/// Parts of a header, as [`header_key`] spells it.
const CONDITIONS: &str = "restrict condition appliesto";
const ENDINGS: &str = "closed ended";
const PUT_ASIDE: &str =
    "old archive archived previous former historic historical legacy closed ended ignore unused";
/// A sheet that is called so is hardly of what is to be granted.
const SPECIAL_CASES: &str = "exceptions leavers restricted";
const PHRASES: [&str; 25] = [
    "in error",
    "take off",
    "taken off",
    "shouldn t",
    "replaced by",
    "to be confirmed",
    "no longer",
    "no access",
    "do not grant",
    "do not use",
    "do not give",
    "don t",
    "must not",
    "take away",
    "taken away",
    "not granted",
    "not permitted",
    "not allowed",
    "not approved",
    "not in use",
    "not used",
    "not required",
    "not active",
    "not current",
    "not included",
];
const IN_FORCE: [&str; 37] = [
    "amended",
    "updated",
    "final",
    "confirmed",
    "existing",
    "retain",
    "ok",
    "active",
    "a",
    "current",
    "live",
    "in use",
    "in force",
    "valid",
    "open",
    "approved",
    "agreed",
    "published",
    "enabled",
    "grant",
    "granted",
    "permit",
    "permitted",
    "allow",
    "allowed",
    "add",
    "added",
    "new",
    "keep",
    "unchanged",
    "no change",
    "yes",
    "y",
    "true",
    "1",
    "x",
    "✓",
];
const NOTHING: [&str; 13] = ["", "-", "–", "—", "none", "n/a", "na", "n", "no", "0", "false", "all", "any"];

/// How a column's cells could say that their row does not count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Says {
    /// By anything but a word for being in force, as under `Status`.
    Status,
    /// The same, or by being empty, as under `Approved`.
    Approval,
    /// By anything at all, as under `End date` or `Conditions`.
    Limit,
    /// Either way: it holds only marks for yes and no, and its header does not say which of them counts.
    Flag,
    /// By a word anywhere.
    Remark,
    /// By a word that stands apart, as in `Manage Pharmacy Activities (withdrawn)`.
    Name,
}

impl Says {
    pub fn under(header: &str) -> Self {
        let key = header_key(header);
        let has = |words: &str| words.split(' ').any(|word| key.contains(word));
        let stem = key.trim_start_matches("is").trim_end_matches("flag").trim_end_matches("yn");
        let is = |words: &str| words.split(' ').any(|word| stem == word);
        if has("add grant keep") && has("remove revoke withdraw delete deny") {
            Self::Status
        } else if in_title(header)
            || is("end ends to todate finish finishdate")
            || has_word(header, &[ENDINGS])
            || has("enddate dateto validto effectiveto effectiveend until expir clos")
            || has(CONDITIONS)
        {
            Self::Limit
        } else if is("active current live valid approved enabled granted grant permitted allowed inuse")
            || is("hasaccess keep include required")
        {
            Self::Approval
        } else if (has("status") && !has("date"))
            || is("state action change changetype decision effect access")
        {
            Self::Status
        } else if has("name title description source") {
            Self::Name
        } else {
            Self::Remark
        }
    }

    /// In a list of codes, where a remark such as `Does not allow claims`, or a condition, only describes one.
    pub fn in_a_list_under(header: &str) -> Self {
        let key = header_key(header);
        let describes = ["access", "effect"].contains(&key.as_str())
            || CONDITIONS.split(' ').any(|part| key.contains(part));
        match Self::under(header) {
            says if describes || says == Self::Remark => Self::Name,
            says => says,
        }
    }

    pub fn withdraws(self, cell: &str) -> bool {
        let is_among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
        match self {
            Self::Status => !cell.is_empty() && !is_among(&IN_FORCE),
            Self::Approval => !is_among(&IN_FORCE),
            Self::Limit => !is_among(&NOTHING) && !is_for_ever(cell),
            Self::Flag => true,
            Self::Remark => {
                is_among(&["n", "no", "false"])
                    || cell.split_once(['-', '–', ',', ':']).is_some_and(|(first, _)| words(first) == ["no"])
                    || cell.contains(['❌', '✗', '✘', '⛔'])
                    || in_title(cell)
                    || limits(cell)
                    || has_word(cell, &[ENDINGS])
                    || opens_a_clause(cell, &[UNSETTLED])
            }
            Self::Name => {
                let last = cell.rsplit(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty());
                opens_a_clause(cell, &[STATES])
                    || last.is_some_and(|word| has_word(word, &[STATES]))
                    || has_phrase(cell)
            }
        }
    }
}

/// Of a header, or a heading above some rows.
pub fn in_title(text: &str) -> bool {
    let text: String = text.split_inclusive([',', ';']).filter(|clause| !is_key_to_no(clause)).collect();
    has_word(&text, &[STATES, ORDERS]) || has_phrase(&text) || says_of_rows(&text, NEGATIONS)
}

/// Whether it narrows where or to whom something applies.
pub fn limits(text: &str) -> bool {
    says_of_rows(text, LIMITS)
}

/// The same of a title, where `For information only` or `Read only roles` narrows nothing.
pub fn limits_in_title(text: &str) -> bool {
    let idle = [
        "information only",
        "reference only",
        "ra use only",
        "read only",
        "read-only",
        "until further notice",
    ];
    limits(&idle.into_iter().fold(text.to_lowercase(), |text, phrase| text.replace(phrase, "")))
}

/// People say all sorts of things in a file's name, so fewer words count there.
pub fn in_file_name(name: &str) -> bool {
    let is_an_order =
        |pair: &[String]| matches!(pair, [to, verb] if to == "to" && is_listed(verb, &[ORDERS]));
    has_word(name, &[STATES, "withdrawals removals revocations deletions exclusions"])
        || words(name).windows(2).any(is_an_order)
}

pub fn in_sheet_name(name: &str) -> bool {
    in_title(name) || has_word(name, &[PUT_ASIDE, SPECIAL_CASES])
}

/// It is of what is taken away, and of nothing else: not `Added and removed`, nor a key to some marks.
pub fn names_withdrawals(text: &str) -> bool {
    let is_joined = has_word(text, &["and"]) || text.contains(['&', '/', '+']);
    let is_mixed = has_word(text, &["including includes incl excluding excludes excl except"])
        || (is_joined && has_word(text, &["add added additions active current live new"]))
        || text.contains('=');
    (has_word(text, &[STATES, ORDERS]) || has_phrase(text)) && !is_mixed
}

/// What is so called would share rows with the latest, and so does not withdraw them.
pub fn is_an_earlier_copy(text: &str) -> bool {
    has_word(text, &[PUT_ASIDE, "superseded obsolete deprecated"])
        || (has_word(text, &["use used"]) && has_phrase(text))
}

/// Such as `blank = not granted`, which is how that mark is read anyway.
fn is_key_to_no(clause: &str) -> bool {
    let mark = clause.split_once('=').and_then(|(mark, _)| words(mark).pop());
    mark.is_some_and(|mark| ["blank", "empty", "n", "no"].contains(&mark.as_str()))
}

/// A date that stands for no end, as it is written or as a workbook numbers it.
fn is_for_ever(cell: &str) -> bool {
    cell.split(['/', '-', '.', ' ']).any(|part| ["9999", "2999", "2099", "2958465", "73050"].contains(&part))
}

/// In lower case. `WithdrawnRoles` is two.
fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, c) in " ".chars().chain(text.chars()).zip(text.chars()) {
        spaced.extend((before.is_lowercase() && c.is_uppercase()).then_some(' '));
        spaced.push(if c.is_alphabetic() { c } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

fn is_listed(word: &str, lists: &[&str]) -> bool {
    word.len() > 2 && lists.iter().any(|list| list.split(' ').any(|listed| listed == word))
}

fn has_word(text: &str, lists: &[&str]) -> bool {
    words(text).iter().any(|word| is_listed(word, lists))
}

/// One of these words is in a clause that is not about how the document is to be handled.
fn says_of_rows(text: &str, list: &str) -> bool {
    let mut clauses = text.split(['(', ')', '.', ',', ';', ':', '-', '–']);
    clauses.any(|clause| has_word(clause, &[list]) && !has_word(clause, &[HANDLING]))
}

fn has_phrase(text: &str) -> bool {
    let spaced = format!(" {} ", words(text).join(" "));
    PHRASES.iter().any(|phrase| spaced.contains(&format!(" {phrase} ")))
}

/// A code's digits end a clause too, so `B0572 withdrawn in 2019` has one.
fn opens_a_clause(text: &str, lists: &[&str]) -> bool {
    let mut clauses = text.split(|c: char| !c.is_alphabetic() && c != ' ');
    clauses.any(|clause| words(clause).first().is_some_and(|word| is_listed(word, lists)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_withdraws_a_row_depends_on_its_column() {
        for (header, cell, withdraws) in [
            ("Status", "Active", false),
            ("Status", "", false),
            ("Row status", "Wthdrawn", true),
            ("Approved?", "", true),
            ("Is active", "Y", false),
            ("End date", "45000", true),
            ("Valid to", "31/12/9999", false),
            ("Closed date", "31/03/2020", true),
            ("Add/Remove", "Add", false),
            ("Add/Remove", "Remove", true),
            ("Has access", "0", true),
            ("Notes", "Please revoke", true),
            ("Notes", "Not to be granted", true),
            ("Notes", "Community pharmacy only", true),
            ("Withdrawn", "No", false),
            ("Conditions", "Supervised only", true),
            ("Notes", "do not grant - see ticket 7", true),
            ("Notes", "This was REMOVED in v27", true),
            ("Notes", "Ticket 7: remove", true),
            ("Notes", "Checked in March", false),
            ("Notes", "Access ended 31/03/2026", true),
            ("Notes", "Added in error", true),
            ("Notes", "No - see the RA", true),
            ("Notes", "No change", false),
            ("Outcome", "Declined", true),
            ("Active (Y/N)", "", true),
            ("To date", "01/03/2026", true),
            ("Activity name", "Remove Patient from List", false),
            ("Activity name", "View Deleted Records", false),
            ("Activity name", "Manage Pharmacy Activities [retired 2019]", true),
            ("Activity name", "B0572 withdrawn in 2019", true),
            ("Description", "Does not allow dispensing (see B0570).", false),
        ] {
            assert_eq!(Says::under(header).withdraws(cell), withdraws, "{header}: {cell}");
        }
    }

    #[test]
    fn a_title_withdraws_by_a_word_anywhere() {
        assert!(
            ["Activities to remove", "WithdrawnRoles", "v27_retired", "Do not use"].into_iter().all(in_title)
        );
        assert!(!["Baseline", "Old role", "Proposed baseline"].into_iter().any(in_title));
        assert!(in_sheet_name("Baseline (old)"));
    }
}
