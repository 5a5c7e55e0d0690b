//! The codes of the field, as types. Parsing forgives case and surrounding space, and nothing else.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// An activity, such as `B0570`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ActivityCode(u16);

/// A job role, such as `R8003`. Of `S8000:G8000:R8003` the last part is the code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct JobRoleCode {
    letter: u8,
    number: u16,
}

/// An area of work. Like a job role it may arrive with its ancestors, and the last part is the code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AreaOfWork(Inline<16>);

/// An organisation's code in the Organisation Data Service, such as `FML84`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OdsCode(Inline<12>);

/// An Accredited System ID.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Asid(Inline<12>);

/// Text that is not the kind of code wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("not {0}")]
pub struct CodeError(&'static str);

impl ActivityCode {
    /// How many activity codes there can be.
    pub(crate) const COUNT: usize = 10_000;

    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

impl OdsCode {
    /// The organisation of a locum's role profile, which stands for no real pharmacy.
    pub const LOCUM: Self = Self(Inline { bytes: *b"FFFFF\0\0\0\0\0\0\0", len: 5 });

    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl Asid {
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl FromStr for ActivityCode {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        match letter_and_number(text) {
            Some((b'B', number)) => Ok(Self(number)),
            _ => Err(CodeError("an activity code (B and four digits)")),
        }
    }
}

impl FromStr for JobRoleCode {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        match letter_and_number(last_part(text)) {
            Some((letter @ (b'R' | b'E'), number)) if are_ancestors_codes(text) => {
                Ok(Self { letter, number })
            }
            _ => Err(CodeError("a job role code (R or E and four digits)")),
        }
    }
}

impl FromStr for AreaOfWork {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        Inline::new(last_part(text), u8::is_ascii_alphanumeric)
            .filter(|_| are_ancestors_codes(text))
            .map(Self)
            .ok_or(CodeError("an area of work code (up to 16 letters and digits)"))
    }
}

impl FromStr for OdsCode {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        Inline::new(text, u8::is_ascii_alphanumeric)
            .map(Self)
            .ok_or(CodeError("an ODS code (up to 12 letters and digits)"))
    }
}

impl FromStr for Asid {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        Inline::new(text, u8::is_ascii_digit).map(Self).ok_or(CodeError("an ASID (up to 12 digits)"))
    }
}

macro_rules! written_as {
    ($code:ty, $this:ident => $($format:tt)+) => {
        impl fmt::Display for $code {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $this = self;
                write!(f, $($format)+)
            }
        }

        impl fmt::Debug for $code {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        impl Serialize for $code {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $code {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let text = String::deserialize(deserializer)?;
                text.parse().map_err(|error| serde::de::Error::custom(format!("`{text}` is {error}")))
            }
        }
    };
}

written_as!(ActivityCode, code => "B{:04}", code.0);
written_as!(JobRoleCode, code => "{}{:04}", char::from(code.letter), code.number);
written_as!(AreaOfWork, code => "{}", code.0.as_str());
written_as!(OdsCode, code => "{}", code.as_str());
written_as!(Asid, code => "{}", code.as_str());

/// Short upper-case ASCII, held without allocation.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Inline<const N: usize> {
    bytes: [u8; N],
    len: u8,
}

impl<const N: usize> Inline<N> {
    fn new(text: &str, allowed: fn(&u8) -> bool) -> Option<Self> {
        let text = text.trim().as_bytes();
        if text.is_empty() || !text.iter().all(allowed) {
            return None;
        }
        let mut bytes = [0; N];
        bytes.get_mut(..text.len())?.copy_from_slice(text);
        bytes.make_ascii_uppercase();
        Some(Self { bytes, len: u8::try_from(text.len()).ok()? })
    }

    fn as_str(&self) -> &str {
        self.bytes.get(..usize::from(self.len)).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or("")
    }
}

fn last_part(text: &str) -> &str {
    text.rsplit(':').next().unwrap_or(text)
}

/// Keeps `S8000:G8000:R8004, S8000:G8000:R8003` from being read as one code, the last.
fn are_ancestors_codes(text: &str) -> bool {
    text.rsplit(':').skip(1).all(|part| part.trim().bytes().all(|byte| byte.is_ascii_alphanumeric()))
}

fn letter_and_number(text: &str) -> Option<(u8, u16)> {
    let (letter, digits) = text.trim().as_bytes().split_first()?;
    let number = || digits.iter().fold(0, |number, digit| number * 10 + u16::from(digit - b'0'));
    (digits.len() == 4 && digits.iter().all(u8::is_ascii_digit))
        .then(|| (letter.to_ascii_uppercase(), number()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_role_is_the_last_part_in_any_case() {
        for text in ["R8003", " r8003\u{a0}", "S8000:G8000:R8003", "s8000 : g8000 : r8003"] {
            assert_eq!(text.parse::<JobRoleCode>().unwrap().to_string(), "R8003");
        }
        assert_eq!("E1001".parse::<JobRoleCode>().unwrap().to_string(), "E1001");
    }

    #[test]
    fn near_misses_are_not_codes() {
        for text in ["", "R803", "R80033", "R8003:G8000", "B0570", "S1:G1:R8004 S1:G1:R8003", "R+803"] {
            assert!(text.parse::<JobRoleCode>().is_err(), "{text}");
        }
        assert!("BO570".parse::<ActivityCode>().is_err());
        assert!("FML 84".parse::<OdsCode>().is_err());
        assert_eq!("fffff".parse(), Ok(OdsCode::LOCUM));
    }
}
