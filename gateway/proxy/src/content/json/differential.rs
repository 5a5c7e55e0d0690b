//! The reader against the same rules over serde_json, which shares no code with it.
//!
//! They differ only on numbers that serde_json rounds wrongly, and on those of over 4,300 digits.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::read::{self, MOST_VALUES, Rules};
use super::{Kind, Value};
use crate::refusal::{Reason, Refusal, malformed};

/// Each value's key, kind, text and size.
type Flat = Vec<(String, Kind, String, usize)>;

struct Reference {
    rules: Rules,
    flat: Flat,
    fault: Option<Refusal>,
}

struct Seed<'r> {
    reference: &'r mut Reference,
    key: String,
    depth: usize,
}

impl Seed<'_> {
    fn stop<T, E: de::Error>(&mut self, fault: Refusal) -> Result<T, E> {
        self.reference.fault = Some(fault);
        Err(E::custom(""))
    }

    fn push<E: de::Error>(&mut self, kind: Kind, text: impl ToString) -> Result<(), E> {
        let Rules { nesting, is_strict } = self.reference.rules;
        if matches!(kind, Kind::Object | Kind::Array) && self.depth >= nesting {
            return self
                .stop(malformed(format!("the body is nested more deeply than the limit of {nesting}")));
        }
        if is_strict && self.reference.flat.len() >= MOST_VALUES {
            return self.stop(Reason::TooLarge.because("the body holds more than 500000 JSON values"));
        }
        self.reference.flat.push((self.key.clone(), kind, text.to_string(), 1));
        Ok(())
    }

    fn inner(&mut self, key: &str) -> Seed<'_> {
        Seed { reference: self.reference, key: key.to_owned(), depth: self.depth + 1 }
    }

    fn close(&mut self, start: usize) {
        self.reference.flat[start].3 = self.reference.flat.len() - start;
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Seed<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_str<E: de::Error>(mut self, text: &str) -> Result<(), E> {
        self.push(Kind::String, text)
    }

    fn visit_u64<E: de::Error>(mut self, number: u64) -> Result<(), E> {
        self.push(Kind::Number, number)
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<(), E> {
        let is_whole = number.fract() == 0.0 && (1.0..1e15).contains(&number);
        if is_whole { self.visit_u64(number as u64) } else { self.visit_unit() }
    }

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_unit<E: de::Error>(mut self) -> Result<(), E> {
        self.push(Kind::Other, "")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<(), A::Error> {
        let start = self.reference.flat.len();
        self.push(Kind::Array, "")?;
        while items.next_element_seed(self.inner(""))?.is_some() {}
        self.close(start);
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut members: A) -> Result<(), A::Error> {
        let (start, is_strict, mut keys) =
            (self.reference.flat.len(), self.reference.rules.is_strict, vec![]);
        self.push(Kind::Object, "")?;
        while let Some(key) = members.next_key::<String>()? {
            if is_strict && key.contains(['\u{17f}', '\u{212a}']) {
                return self.stop(malformed("a key in the body could be taken for another"));
            }
            members.next_value_seed(self.inner(&key))?;
            keys.push(key.to_ascii_lowercase());
        }
        self.close(start);
        if is_strict && keys.iter().enumerate().any(|(place, key)| keys[..place].contains(key)) {
            return self.stop(malformed("an object in the body has the same key twice"));
        }
        Ok(())
    }
}

fn by_serde(bytes: &[u8], rules: Rules) -> Result<Flat, Refusal> {
    let text = str::from_utf8(bytes).map_err(|_| malformed("the body is not UTF-8"))?;
    let mut parser = serde_json::Deserializer::from_str(text.strip_prefix('\u{feff}').unwrap_or(text));
    let mut reference = Reference { rules, flat: vec![], fault: None };
    let root = Seed { reference: &mut reference, key: String::new(), depth: 0 };
    match root.deserialize(&mut parser).and_then(|()| parser.end()) {
        Ok(()) => Ok(reference.flat),
        Err(_) => Err(reference.fault.unwrap_or_else(|| malformed("not JSON"))),
    }
}

fn by_the_reader(bytes: &[u8], rules: Rules) -> Result<Flat, Refusal> {
    let flat = |value: Value<'_>| {
        let text = value.text().unwrap_or_default().to_owned();
        (value.key().to_owned(), value.nodes[0].kind, text, value.nodes.len())
    };
    Ok(read::document(bytes, rules)?.root().descendants().map(flat).collect())
}

/// Says whether the two took it.
fn agree_on(bytes: &[u8], nesting: usize, is_strict: bool) -> bool {
    let is_json = by_serde(bytes, Rules { nesting: usize::MAX, is_strict: false }).is_ok();
    // Of text that is not JSON at all, the two can name different places, or another fault first.
    let gist = |refusal: Refusal| (refusal.reason, is_json.then_some(refusal.sentence));
    let [ours, theirs] =
        [by_the_reader, by_serde].map(|read| read(bytes, Rules { nesting, is_strict }).map_err(gist));
    assert_eq!(ours, theirs, "{:.300}", String::from_utf8_lossy(bytes));
    ours.is_ok()
}

const KEYS: &str = r#"a A b \u0061 system ſystem \u212a é  a-key-that-is-longer-than-one-vector-of-bytes"#;
const SCALARS: &str = r#"null true false 0 -0 7 -7 1.5 2.0 1e3 1E+15 9.990000018e9 18446744073709551615
    18446744073709551616 1e-999 "" "é😀" "\"\\\/\b\f\n\r\t" "\u0000" "\ud83d\ude00"
    "https://fhir.nhs.uk/Id/nhs-number" "https:\/\/fhir.nhs.uk\/Id\/nhs-number""#;
const FAULTS: &str = r#"01 1. .5 +1 - 1e 1e999 NaN Infinity -Infinity nul True 'a' "\x" "\u12" "\ud83d"
    "\ude00" "\ud83d\u0041" , : " \ { } [ ] /**/"#;

fn one_of(words: &'static str, dice: &mut fastrand::Rng) -> &'static str {
    dice.choice(words.split_whitespace().collect::<Vec<_>>()).unwrap()
}

fn some_json(depth: u32, dice: &mut fastrand::Rng) -> String {
    let gap = dice.choice(["", "", " ", "\r\n\t  "]).unwrap();
    let (kind, count) = (dice.u32(..4 + depth), dice.usize(..4));
    let mut several = |is_keyed: bool| {
        let each = |_| {
            let key = if is_keyed { format!("\"{}\"{gap}:", one_of(KEYS, dice)) } else { String::new() };
            format!("{gap}{key}{}", some_json(depth + 1, dice))
        };
        (0..count).map(each).collect::<Vec<_>>().join(",")
    };
    match kind {
        0 | 1 => format!("{{{}{gap}}}", several(true)),
        2 => format!("[{}{gap}]", several(false)),
        _ => one_of(SCALARS, dice).to_owned(),
    }
}

#[test]
fn both_read_and_refuse_the_same() {
    let (mut dice, mut taken) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let mut bytes = some_json(0, &mut dice).into_bytes();
        let at = dice.usize(..bytes.len());
        match dice.u8(..8) {
            0 => bytes.truncate(at),
            1 => bytes[at] = dice.u8(..),
            2 => drop(bytes.remove(at)),
            3 => drop(bytes.splice(at..at, one_of(FAULTS, &mut dice).bytes())),
            _ => {}
        }
        taken += usize::from(agree_on(&bytes, dice.usize(1..12), dice.bool()));
    }
    assert!((5_000..15_000).contains(&taken), "{taken} is too one-sided to show much");
}

#[test]
fn both_have_the_same_limits() {
    for fault in FAULTS.split_whitespace() {
        assert!(!agree_on(format!("[1,\n {fault}]").as_bytes(), 64, true), "{fault}");
    }
    let nested = |depth: usize| ["[".repeat(depth), "]".repeat(depth)].concat();
    let values = |count: usize| format!("[{}0]", "0,".repeat(count - 2));
    for (text, nesting, is_taken) in [
        (nested(64), 64, true),
        (nested(65), 64, false),
        (nested(127), 1000, true),
        (nested(128), 1000, false),
        (values(MOST_VALUES), 64, true),
        (values(MOST_VALUES + 1), 64, false),
        ("9".repeat(300), 64, true),
        ("9".repeat(5000), 64, false),
        (format!("1.{}", "5".repeat(5000)), 64, true),
        ("\u{feff}{}".to_owned(), 64, true),
        (String::new(), 64, false),
    ] {
        assert_eq!(agree_on(text.as_bytes(), nesting, true), is_taken, "{text:.40}");
    }
}

#[test]
fn a_number_is_rounded_to_the_nearest_and_its_length_is_limited() {
    let long = format!("{}e-4400", "9".repeat(4410));
    for (number, expected) in [
        ("9990000018.000000000", Some("9990000018")),
        ("9990000018.0000009", Some("9990000018")),
        ("9990000018.000001", Some("")),
        ("1.7976931348623158e308", Some("")),
        (&long, None),
    ] {
        let rules = Rules { nesting: 1, is_strict: true };
        let [ours, theirs] = [by_the_reader, by_serde].map(|read| read(number.as_bytes(), rules).ok());
        assert_eq!(ours.as_ref().map(|flat| flat[0].2.as_str()), expected, "{number:.30}");
        assert_ne!(ours, theirs, "{number:.30}");
    }
}
