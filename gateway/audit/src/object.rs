//! A JSON object written straight into a buffer. Every call writes three, and serde would take
//! several times as long over them.

pub struct Object<'a> {
    out: &'a mut Vec<u8>,
    opening: u8,
}

impl<'a> Object<'a> {
    /// It must be given at least one member.
    pub fn new(out: &'a mut Vec<u8>) -> Self {
        Self { out, opening: b'{' }
    }

    /// A string made of `pieces`, joined.
    #[inline]
    pub fn text(&mut self, name: &str, pieces: &[&str]) {
        self.name(name);
        self.string(pieces);
    }

    #[inline]
    pub fn optional(&mut self, name: &str, text: Option<&str>) {
        text.into_iter().for_each(|text| self.text(name, &[text]));
    }

    /// Left out if it is empty.
    pub fn list<T: AsRef<str>>(&mut self, name: &str, items: impl IntoIterator<Item = T>) {
        let mut any = false;
        for item in items {
            if !any {
                self.name(name);
            }
            self.out.push(if std::mem::replace(&mut any, true) { b',' } else { b'[' });
            self.string(&[item.as_ref()]);
        }
        self.out.extend(any.then_some(b']'));
    }

    pub fn number(&mut self, name: &str, number: impl itoa::Integer) {
        self.json(name, itoa::Buffer::new().format(number));
    }

    /// A value that is already JSON.
    pub fn json(&mut self, name: &str, value: &str) {
        self.name(name);
        self.out.extend_from_slice(value.as_bytes());
    }

    pub fn finish(self) {
        self.out.push(b'}');
    }

    /// Names are the program's own, and need no escaping.
    #[inline]
    fn name(&mut self, name: &str) {
        self.out.extend_from_slice(&[std::mem::replace(&mut self.opening, b','), b'"']);
        self.out.extend_from_slice(name.as_bytes());
        self.out.extend_from_slice(b"\":");
    }

    fn string(&mut self, pieces: &[&str]) {
        self.out.push(b'"');
        for piece in pieces {
            if is_plain(piece.as_bytes()) {
                self.out.extend_from_slice(piece.as_bytes());
            } else {
                let quoted = serde_json::Value::from(*piece).to_string();
                self.out.extend_from_slice(quoted.as_bytes().get(1..quoted.len() - 1).unwrap_or_default());
            }
        }
        self.out.push(b'"');
    }
}

/// Whether there is no control character, quotation mark or backslash, looking eight bytes at a time.
fn is_plain(bytes: &[u8]) -> bool {
    const ONES: u64 = u64::MAX / 255;
    let has_below = |word: u64, limit: u64| word.wrapping_sub(ONES * limit) & !word & (ONES << 7) != 0;
    let word_is_plain = |word: &[u8; 8]| {
        let word = u64::from_ne_bytes(*word);
        !(has_below(word, 0x20) | has_below(word ^ (ONES * 0x22), 1) | has_below(word ^ (ONES * 0x5c), 1))
    };
    match bytes.last_chunk() {
        Some(last) => word_is_plain(last) && bytes.as_chunks().0.iter().all(word_is_plain),
        None => bytes.iter().all(|byte| *byte >= b' ' && !b"\"\\".contains(byte)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_character_in_any_place_is_written_as_serde_writes_it() {
        for (character, place) in
            ('\0'..='\u{120}').flat_map(|character| (0..20).map(move |place| (character, place)))
        {
            let text = format!("{}{character}{}", "a".repeat(place), "é".repeat(place % 7));
            let mut out = Vec::new();
            let mut object = Object::new(&mut out);
            object.text("a", &[&text, &text]);
            object.list("b", [&text, &text]);
            object.list("c", [""; 0]);
            object.finish();
            assert_eq!(
                out,
                serde_json::to_vec(&serde_json::json!({ "a": text.repeat(2), "b": [text, text] })).unwrap()
            );
        }
    }
}
