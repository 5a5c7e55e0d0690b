//! A JSON body as one flat list of nodes that borrow from it. Building a tree would cost more than
//! all the rest of a call.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::refusal::{Reason, Refusal, malformed};

pub(crate) struct Document<'a>(Vec<Node<'a>>);

/// A value, followed by all that is inside it.
#[derive(Clone, Copy)]
pub(crate) struct Value<'d>(&'d [Node<'d>]);

struct Node<'a> {
    /// Empty for an item of an array.
    key: Cow<'a, str>,
    text: Cow<'a, str>,
    /// This node and all those inside it.
    size: u32,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Object,
    Array,
    String,
    Number,
    Other,
}

/// FHIR takes some 25 bytes for each value. This bounds the memory that denser JSON can claim.
const MOST_VALUES: usize = 500_000;

impl<'a> Document<'a> {
    /// Refuses a key that appears twice in one object, even in another case: parsers disagree about
    /// which of the two counts, and some ignore case.
    pub(crate) fn parse(bytes: &'a [u8], nesting: usize) -> Result<Self, Refusal> {
        Self::parse_with(bytes, nesting, true)
    }

    /// For a reply, which is only looked through.
    pub(crate) fn parse_leniently(bytes: &'a [u8]) -> Option<Self> {
        Self::parse_with(bytes, usize::MAX, false).ok()
    }

    pub(crate) fn root(&self) -> Value<'_> {
        Value(&self.0)
    }

    fn parse_with(bytes: &'a [u8], nesting: usize, strict: bool) -> Result<Self, Refusal> {
        let text = str::from_utf8(bytes).map_err(|_| malformed("the body is not UTF-8"))?;
        let mut parser = serde_json::Deserializer::from_str(text.strip_prefix('\u{feff}').unwrap_or(text));
        let mut tape = Tape {
            nodes: Vec::with_capacity(bytes.len().min(1 << 20) / 24 + 8),
            nesting,
            strict,
            fault: None,
        };
        let parsed = Seed { tape: &mut tape, key: Cow::Borrowed(""), depth: 0 }
            .deserialize(&mut parser)
            .and_then(|()| parser.end());
        match (parsed, tape.fault) {
            (Ok(()), _) => Ok(Self(tape.nodes)),
            (Err(_), Some(fault)) => Err(fault),
            (Err(error), None) => Err(malformed(format!(
                "the body is not valid JSON (line {}, column {})",
                error.line(),
                error.column()
            ))),
        }
    }
}

impl<'d> Value<'d> {
    /// A member, whatever the case of its key.
    pub(crate) fn get(self, key: &str) -> Option<Self> {
        self.inside().find(|member| member.key().eq_ignore_ascii_case(key))
    }

    pub(crate) fn text_of(self, key: &str) -> Option<&'d str> {
        self.get(key)?.text()
    }

    /// The items of the member `key`. Lenient servers read a lone value as a list of one, so this does too.
    pub(crate) fn each(self, key: &str) -> impl Iterator<Item = Self> + use<'d> {
        self.get(key).into_iter().flat_map(Self::items)
    }

    pub(crate) fn items(self) -> impl Iterator<Item = Self> {
        let (lone, list) = if self.is(Kind::Array) { (None, self) } else { (Some(self), Self(&[])) };
        lone.into_iter().chain(list.inside())
    }

    /// A string, or a number as it would be written.
    pub(crate) fn text(self) -> Option<&'d str> {
        self.0.first().filter(|node| matches!(node.kind, Kind::String | Kind::Number)).map(|node| &*node.text)
    }

    pub(crate) fn key(self) -> &'d str {
        self.0.first().map_or("", |node| &node.key)
    }

    pub(crate) fn is_object(self) -> bool {
        self.is(Kind::Object)
    }

    /// This value and every one inside it, at any depth.
    pub(crate) fn descendants(self) -> impl Iterator<Item = Self> {
        self.0
            .iter()
            .enumerate()
            .filter_map(move |(at, node)| self.0.get(at..at + node.size as usize).map(Self))
    }

    /// By RFC 6901.
    pub(crate) fn pointer(self, pointer: &str) -> Option<Self> {
        pointer.split('/').skip(1).try_fold(self, |value, step| {
            if value.is(Kind::Array) {
                value.inside().nth(step.parse().ok()?)
            } else if step.contains('~') {
                value.get(&step.replace("~1", "/").replace("~0", "~"))
            } else {
                value.get(step)
            }
        })
    }

    fn is(self, kind: Kind) -> bool {
        self.0.first().is_some_and(|node| node.kind == kind)
    }

    fn inside(self) -> impl Iterator<Item = Self> + Clone {
        let mut rest = self.0.get(1..).unwrap_or_default();
        std::iter::from_fn(move || {
            let (next, after) = rest.split_at_checked(rest.first()?.size as usize)?;
            rest = after;
            Some(Self(next))
        })
    }

    fn has_duplicate_key(self, members: usize) -> bool {
        let mut keys = self.inside().map(Self::key);
        if members > 24 {
            let mut lowered: Vec<String> = keys.map(str::to_ascii_lowercase).collect();
            lowered.sort_unstable();
            return lowered.array_windows().any(|[a, b]| a == b);
        }
        while let Some(key) = keys.next() {
            if keys.clone().any(|other| other.eq_ignore_ascii_case(key)) {
                return true;
            }
        }
        false
    }
}

struct Tape<'a> {
    nodes: Vec<Node<'a>>,
    nesting: usize,
    strict: bool,
    fault: Option<Refusal>,
}

struct Seed<'t, 'a> {
    tape: &'t mut Tape<'a>,
    key: Cow<'a, str>,
    depth: usize,
}

impl<'a> Tape<'a> {
    fn stop<E: de::Error>(&mut self, fault: Refusal) -> E {
        self.fault = Some(fault);
        E::custom("")
    }

    #[inline]
    fn push<E: de::Error>(&mut self, key: Cow<'a, str>, kind: Kind, text: Cow<'a, str>) -> Result<(), E> {
        if self.strict && self.nodes.len() >= MOST_VALUES {
            return Err(self.stop(
                Reason::TooLarge.because(format!("the body holds more than {MOST_VALUES} JSON values")),
            ));
        }
        self.nodes.push(Node { key, text, size: 1, kind });
        Ok(())
    }

    fn open<E: de::Error>(&mut self, key: Cow<'a, str>, kind: Kind, depth: usize) -> Result<usize, E> {
        if depth >= self.nesting {
            return Err(self.stop(malformed(format!(
                "the body is nested more deeply than the limit of {}",
                self.nesting
            ))));
        }
        self.push(key, kind, Cow::Borrowed("")).map(|()| self.nodes.len() - 1)
    }

    fn close(&mut self, start: usize) {
        let size = u32::try_from(self.nodes.len() - start).unwrap_or(u32::MAX);
        self.nodes.get_mut(start).into_iter().for_each(|node| node.size = size);
    }
}

impl<'a> DeserializeSeed<'a> for Seed<'_, 'a> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'a> Visitor<'a> for Seed<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'a str) -> Result<(), E> {
        self.tape.push(self.key, Kind::String, Cow::Borrowed(text))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.tape.push(self.key, Kind::String, Cow::Owned(text.to_owned()))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<(), E> {
        self.tape.push(self.key, Kind::Number, Cow::Owned(itoa::Buffer::new().format(number).to_owned()))
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<(), E> {
        // `9.434765919e9` is an NHS number to a lenient reader.
        if number.fract() == 0.0 && (1.0..1e15).contains(&number) {
            self.visit_u64(number as u64)
        } else {
            self.visit_unit()
        }
    }

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.tape.push(self.key, Kind::Other, Cow::Borrowed(""))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        let Self { tape, key, depth } = self;
        let start = tape.open(key, Kind::Array, depth)?;
        while items.next_element_seed(Seed { tape, key: Cow::Borrowed(""), depth: depth + 1 })?.is_some() {}
        tape.close(start);
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        let Self { tape, key, depth } = self;
        let start = tape.open(key, Kind::Object, depth)?;
        let mut count = 0;
        while let Some(Key(key)) = members.next_key()? {
            // These two fold to `s` and `k`, in parsers that ignore case.
            if tape.strict && !key.is_ascii() && key.contains(['\u{17f}', '\u{212a}']) {
                return Err(tape.stop(malformed("a key in the body could be taken for another")));
            }
            members.next_value_seed(Seed { tape, key, depth: depth + 1 })?;
            count += 1;
        }
        tape.close(start);
        if tape.strict && Value(tape.nodes.get(start..).unwrap_or_default()).has_duplicate_key(count) {
            return Err(tape.stop(malformed("an object in the body has the same key twice")));
        }
        Ok(())
    }
}

#[derive(serde::Deserialize)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn json_that_parsers_could_disagree_about_is_refused() {
        let many: String = (0..30).map(|number| format!("\"k{number}\":0,")).collect();
        for (text, fault) in [
            (r#"{"a":{"a":1},"b":[{"a":1},{"a":2}]}"#, None),
            ("\u{feff}[[[]]]", None),
            (r#"{"a":1,"A":2}"#, Some("the same key twice")),
            (r#"{"a":1,"\u0061":2}"#, Some("the same key twice")),
            (&format!("{{{many}\"K7\":0}}"), Some("the same key twice")),
            (r#"{"ſystem":1}"#, Some("taken for another")),
            ("[[[[]]]]", Some("nested more deeply")),
            ("{}{}", Some("not valid JSON")),
        ] {
            match (Document::parse(text.as_bytes(), 3), fault) {
                (Err(refusal), Some(words)) => assert!(refusal.sentence.contains(words), "{text}"),
                (parsed, _) => assert_eq!(parsed.is_ok(), fault.is_none(), "{text}"),
            }
        }
    }

    #[test]
    fn a_pointer_finds_what_a_lenient_reader_would() {
        let text = r#"{"NhsNumber":9.990000018e9,"a/b":{"~":"x"},"list":[null,{"id":7}],"flag":true}"#;
        let document = Document::parse(text.as_bytes(), 8).unwrap();
        for (pointer, expected) in [
            ("/nhsNumber", Some("9990000018")),
            ("/a~1b/~0", Some("x")),
            ("/list/1/id", Some("7")),
            ("/list/2/id", None),
            ("/flag", None),
        ] {
            assert_eq!(document.root().pointer(pointer).and_then(Value::text), expected, "{pointer}");
        }
    }
}
