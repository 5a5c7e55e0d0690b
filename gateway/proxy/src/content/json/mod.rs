//! A JSON body as one flat list of nodes that point into it. Building a tree would cost more than
//! all the rest of a call.

#[cfg(test)]
mod differential;
mod read;

use self::read::Rules;
use crate::refusal::Refusal;

pub(crate) struct Document<'a> {
    body: &'a str,
    /// Text that the body has only in another form, such as a string with escapes.
    rewritten: String,
    nodes: Vec<Node>,
}

/// A value, followed by all that is inside it.
#[derive(Clone, Copy)]
pub(crate) struct Value<'d> {
    document: &'d Document<'d>,
    nodes: &'d [Node],
}

struct Node {
    /// Empty for an item of an array.
    key: Span,
    text: Span,
    /// This node and all those inside it.
    size: u32,
    kind: Kind,
}

/// A place in the body. One that starts past the body's end is that far into `rewritten`.
#[derive(Clone, Copy, Default)]
struct Span {
    start: u32,
    length: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Kind {
    Object,
    Array,
    String,
    Number,
    Other,
}

impl<'a> Document<'a> {
    /// Refuses a key that appears twice in one object, even in another case: parsers disagree about
    /// which of the two counts, and some ignore case.
    pub(crate) fn parse(bytes: &'a [u8], nesting: usize) -> Result<Self, Refusal> {
        read::document(bytes, Rules { nesting, is_strict: true })
    }

    /// For a reply, which is only looked through.
    pub(crate) fn parse_leniently(bytes: &'a [u8]) -> Option<Self> {
        read::document(bytes, Rules { nesting: usize::MAX, is_strict: false }).ok()
    }

    pub(crate) fn root(&self) -> Value<'_> {
        Value { document: self, nodes: &self.nodes }
    }

    fn text(&self, Span { start, length }: Span) -> &str {
        let (text, start) = match (start as usize).checked_sub(self.body.len()) {
            Some(start) => (self.rewritten.as_str(), start),
            None => (self.body, start as usize),
        };
        text.get(start..start + length as usize).unwrap_or_default()
    }
}

impl<'d> Value<'d> {
    /// A member, whatever the case of its key.
    pub(crate) fn get(self, key: &str) -> Option<Self> {
        self.inside().find(|member| member.has_key(key))
    }

    pub(crate) fn text_of(self, key: &str) -> Option<&'d str> {
        self.get(key)?.text()
    }

    /// The items of the member `key`. Lenient servers read a lone value as a list of one, so this does too.
    pub(crate) fn each(self, key: &str) -> impl Iterator<Item = Self> + use<'d> {
        self.get(key).into_iter().flat_map(Self::items)
    }

    pub(crate) fn items(self) -> impl Iterator<Item = Self> {
        let (lone, list) = if self.is(Kind::Array) { (None, self) } else { (Some(self), self.of(&[])) };
        lone.into_iter().chain(list.inside())
    }

    /// A string, or a number as it would be written.
    pub(crate) fn text(self) -> Option<&'d str> {
        let node = self.nodes.first().filter(|node| matches!(node.kind, Kind::String | Kind::Number))?;
        Some(self.document.text(node.text))
    }

    pub(crate) fn key(self) -> &'d str {
        self.nodes.first().map_or("", |node| self.document.text(node.key))
    }

    /// In any case. Most keys differ in length, which can be seen without looking at the body.
    pub(crate) fn has_key(self, key: &str) -> bool {
        self.nodes.first().is_some_and(|node| node.key.length as usize == key.len())
            && self.key().eq_ignore_ascii_case(key)
    }

    pub(crate) fn is_object(self) -> bool {
        self.is(Kind::Object)
    }

    /// This value and every one inside it, at any depth.
    pub(crate) fn descendants(self) -> impl Iterator<Item = Self> {
        let places = self.nodes.iter().enumerate();
        places.filter_map(move |(at, node)| Some(self.of(self.nodes.get(at..at + node.size as usize)?)))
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
        self.nodes.first().is_some_and(|node| node.kind == kind)
    }

    fn of(self, nodes: &'d [Node]) -> Self {
        Self { nodes, ..self }
    }

    fn inside(self) -> impl Iterator<Item = Self> + Clone {
        let mut rest = self.nodes.get(1..).unwrap_or_default();
        std::iter::from_fn(move || {
            let (next, after) = rest.split_at_checked(rest.first()?.size as usize)?;
            rest = after;
            Some(self.of(next))
        })
    }
}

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
            ("{}{}", Some("not valid JSON (line 1, column 3)")),
            ("[1,\n tru]", Some("not valid JSON (line 2, column 5)")),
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
