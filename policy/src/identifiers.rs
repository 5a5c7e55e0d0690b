//! What a call concerns, each in the one form by which it is indexed and found.
//!
//! Any text will do, since the trail holds what callers sent, and a mistyped one must be found too.

/// An NHS number, with no spaces or hyphens.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct NhsNumber(String);

/// A prescription's ID, with no spaces or hyphens, in upper case.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct PrescriptionId(String);

impl NhsNumber {
    pub fn new(written: &str) -> Self {
        Self(normal_form(written).collect())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_written_as(&self, written: &str) -> bool {
        normal_form(written).eq(self.0.chars())
    }

    pub fn has_ten_digits(&self) -> bool {
        self.0.len() == 10 && self.0.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// By modulus 11, which catches any one wrong digit, and any two that are swapped.
    pub fn has_right_check_digit(&self) -> bool {
        let weighted = self
            .0
            .chars()
            .zip((1..=10).rev())
            .filter_map(|(digit, weight)| Some(digit.to_digit(10)? * weight));
        self.has_ten_digits() && weighted.sum::<u32>() % 11 == 0
    }
}

impl PrescriptionId {
    pub fn new(written: &str) -> Self {
        Self(normal_form(written).collect())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_written_as(&self, written: &str) -> bool {
        normal_form(written).eq(self.0.chars())
    }

    /// Of a short ID, by ISO 7064's MOD 37-2, in which `+` is 36.
    pub fn has_right_check_character(&self) -> bool {
        let mut values = self.0.chars().map(|c| if c == '+' { Some(36) } else { c.to_digit(36) });
        values.try_fold(0, |total, value| Some((total * 2 + value?) % 37)) == Some(1)
    }
}

/// Stored indexes depend on this, so a change to it is a new format of them.
fn normal_form(written: &str) -> impl Iterator<Item = char> {
    // Word processors turn a hyphen into a dash, and pasting brings characters that have no width.
    let is_separator = |c: &char| {
        c.is_whitespace()
            || matches!(c, '-' | '\u{ad}' | '\u{200b}'..='\u{2015}' | '\u{2060}' | '\u{2212}' | '\u{feff}')
    };
    written.chars().filter(move |c| !is_separator(c)).map(|c| c.to_ascii_uppercase())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_in_an_nhs_number_spoils_its_check_digit() {
        assert!(
            ["999 000 0018", "9434765919"].map(NhsNumber::new).iter().all(NhsNumber::has_right_check_digit)
        );
        for slip in ["9990000019", "9990000081", "999000018", "99900000I8", ""] {
            assert!(!NhsNumber::new(slip).has_right_check_digit(), "{slip}");
        }
    }

    #[test]
    fn a_slip_in_a_prescriptions_id_spoils_its_check_character() {
        assert!(PrescriptionId::new("0a0b0c-a83008-12345x").has_right_check_character());
        assert!(!PrescriptionId::new("0a0b0c-a83008-12354x").has_right_check_character());
    }

    #[test]
    fn spaces_hyphens_and_case_make_no_difference() {
        for written in ["9990000018", "999 000 0018", "999-000-0018", "999\u{a0}000\u{2013}0018\u{200e}\n"] {
            assert_eq!(NhsNumber::new(written).as_str(), "9990000018");
        }
        let id = PrescriptionId::new("a1b2c3-z99999-d4e5f+");
        assert_eq!(id.as_str(), "A1B2C3Z99999D4E5F+");
        assert!(id.is_written_as("A1B2C3 Z99999 D4E5F+") && !id.is_written_as("A1B2C3-Z99999-D4E5F"));
    }
}
