//! Reading JSON into a [`Document`]. jiter checks the grammar, and scans strings with SIMD.

use jiter::{Jiter, JiterError, Peek};

use super::{Document, Kind, Node, Span, Value};
use crate::refusal::{Reason, Refusal, malformed};

#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) nesting: usize,
    /// It refuses what two parsers could read differently, and too many values.
    pub(super) is_strict: bool,
}

struct Reader<'a> {
    tokens: Jiter<'a>,
    document: Document<'a>,
    rules: Rules,
}

#[derive(Clone, Copy)]
enum Fault {
    /// At this byte.
    NotJson(usize),
    TooDeep,
    TooManyValues,
    AmbiguousKey,
    RepeatedKey,
}

/// FHIR takes some 25 bytes for each value. This bounds the memory that denser JSON can claim.
pub(super) const MOST_VALUES: usize = 500_000;
/// Reading is recursive, so this holds whatever nesting is allowed.
const DEEPEST: usize = 127;
/// So that every [`Span`] fits.
const LONGEST: usize = 1 << 30;

pub(super) fn document(bytes: &[u8], rules: Rules) -> Result<Document<'_>, Refusal> {
    if bytes.len() > LONGEST {
        return Err(Reason::TooLarge.because("the body is over 1 GB"));
    }
    let body = str::from_utf8(bytes).map_err(|_| malformed("the body is not UTF-8"))?;
    let body = body.strip_prefix('\u{feff}').unwrap_or(body);
    let nodes = Vec::with_capacity(body.len().min(1 << 20) / 24 + 8);
    let document = Document { body, rewritten: String::new(), nodes };
    let mut reader = Reader { tokens: Jiter::new(body.as_bytes()), document, rules };
    match reader.whole() {
        Ok(()) => Ok(reader.document),
        Err(fault) => Err(reader.refusal(fault)),
    }
}

impl Reader<'_> {
    fn whole(&mut self) -> Result<(), Fault> {
        let first = self.tokens.peek()?;
        self.value(first, Span::default(), 0)?;
        Ok(self.tokens.finish()?)
    }

    #[inline]
    fn value(&mut self, first: Peek, key: Span, depth: usize) -> Result<(), Fault> {
        match first {
            Peek::String => {
                let text = self.document.span_of(self.tokens.known_str()?);
                self.push(key, Kind::String, text)
            }
            Peek::Object => self.object(key, depth),
            Peek::Array => self.array(key, depth),
            _ if first.is_num() => self.number(first, key),
            _ => {
                self.tokens.known_skip(first)?;
                self.push(key, Kind::Other, Span::default())
            }
        }
    }

    fn object(&mut self, key: Span, depth: usize) -> Result<(), Fault> {
        let (start, mut members) = (self.open(key, Kind::Object, depth)?, 0);
        let mut next = self.tokens.known_object()?;
        while let Some(key) = next {
            // These two fold to `s` and `k`, in parsers that ignore case.
            if self.rules.is_strict && !key.is_ascii() && key.contains(['\u{17f}', '\u{212a}']) {
                return Err(Fault::AmbiguousKey);
            }
            let key = self.document.span_of(key);
            let first = self.tokens.peek()?;
            self.value(first, key, depth + 1)?;
            members += 1;
            next = self.tokens.next_key()?;
        }
        self.close(start);
        let object = self.document.root().of(self.document.nodes.get(start..).unwrap_or_default());
        if self.rules.is_strict && has_repeated_key(object, members) {
            return Err(Fault::RepeatedKey);
        }
        Ok(())
    }

    fn array(&mut self, key: Span, depth: usize) -> Result<(), Fault> {
        let start = self.open(key, Kind::Array, depth)?;
        let mut next = self.tokens.known_array()?;
        while let Some(first) = next {
            self.value(first, Span::default(), depth + 1)?;
            next = self.tokens.array_step()?;
        }
        self.close(start);
        Ok(())
    }

    /// Only a whole number can be an identifier, and `9.434765919e9` is an NHS number to a lenient reader.
    fn number(&mut self, first: Peek, key: Span) -> Result<(), Fault> {
        let written = str::from_utf8(self.tokens.known_number_bytes(first)?).unwrap_or_default();
        if written.parse::<u64>().is_ok() {
            let text = self.document.span_of(written);
            return self.push(key, Kind::Number, text);
        }
        match written.parse::<f64>() {
            Ok(number) if number.fract() == 0.0 && (1.0..1e15).contains(&number) => {
                let text = self.document.span_of(itoa::Buffer::new().format(number as u64));
                self.push(key, Kind::Number, text)
            }
            Ok(number) if number.is_finite() => self.push(key, Kind::Other, Span::default()),
            _ => Err(Fault::NotJson(self.tokens.current_index() - 1)),
        }
    }

    fn open(&mut self, key: Span, kind: Kind, depth: usize) -> Result<usize, Fault> {
        if depth >= DEEPEST {
            return Err(Fault::NotJson(self.tokens.current_index()));
        }
        if depth >= self.rules.nesting {
            return Err(Fault::TooDeep);
        }
        self.push(key, kind, Span::default()).map(|()| self.document.nodes.len() - 1)
    }

    fn close(&mut self, start: usize) {
        let nodes = &mut self.document.nodes;
        let size = (nodes.len() - start) as u32;
        nodes.get_mut(start).into_iter().for_each(|node| node.size = size);
    }

    fn push(&mut self, key: Span, kind: Kind, text: Span) -> Result<(), Fault> {
        if self.rules.is_strict && self.document.nodes.len() >= MOST_VALUES {
            return Err(Fault::TooManyValues);
        }
        self.document.nodes.push(Node { key, text, size: 1, kind });
        Ok(())
    }

    fn refusal(&self, fault: Fault) -> Refusal {
        match fault {
            Fault::NotJson(at) => {
                let place = self.tokens.error_position(at);
                malformed(format!(
                    "the body is not valid JSON (line {}, column {})",
                    place.line, place.column
                ))
            }
            Fault::TooDeep => {
                malformed(format!("the body is nested more deeply than the limit of {}", self.rules.nesting))
            }
            Fault::TooManyValues => {
                Reason::TooLarge.because(format!("the body holds more than {MOST_VALUES} JSON values"))
            }
            Fault::AmbiguousKey => malformed("a key in the body could be taken for another"),
            Fault::RepeatedKey => malformed("an object in the body has the same key twice"),
        }
    }
}

impl Document<'_> {
    /// Text that does not lie in the body is kept.
    #[inline]
    fn span_of(&mut self, text: &str) -> Span {
        let mut start = text.as_ptr().addr().wrapping_sub(self.body.as_ptr().addr());
        if start >= self.body.len() {
            start = self.body.len() + self.rewritten.len();
            self.rewritten.push_str(text);
        }
        Span { start: start as u32, length: text.len() as u32 }
    }
}

impl From<JiterError> for Fault {
    fn from(error: JiterError) -> Self {
        Self::NotJson(error.index)
    }
}

fn has_repeated_key(object: Value<'_>, members: usize) -> bool {
    let mut rest = object.inside();
    if members > 24 {
        let mut lowered: Vec<String> = rest.map(|member| member.key().to_ascii_lowercase()).collect();
        lowered.sort_unstable();
        return lowered.array_windows().any(|[a, b]| a == b);
    }
    while let Some(key) = rest.next().map(Value::key) {
        if rest.clone().any(|other| other.has_key(key)) {
            return true;
        }
    }
    false
}
