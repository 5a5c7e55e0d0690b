//! The keys of one `[[route]]` table, read so that every fault is reported and not just the first.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::text::Lines;
use crate::{PolicyFiles, Problem};

pub(super) struct Fields<'a> {
    pub(super) table: &'a DeTable<'a>,
    pub(super) line: usize,
    pub(super) lines: &'a Lines,
    pub(super) problems: &'a mut Vec<Problem>,
}

/// A string from the file, and its line.
#[derive(Clone, Copy)]
pub(super) struct Text<'a> {
    pub(super) value: &'a str,
    pub(super) line: usize,
}

impl Text<'_> {
    pub(super) fn error(&self, message: impl Into<String>) -> Problem {
        Problem::error(PolicyFiles::ROUTES, self.line, self.value, message)
    }
}

impl<'a> Fields<'a> {
    pub(super) fn has(&self, key: &str) -> bool {
        self.table.contains_key(key)
    }

    /// Reports a fault in `key`, at its line if the route has it.
    pub(super) fn fault(&mut self, key: &str, message: &str) {
        let line = self.table.get(key).map_or(self.line, |value| self.lines.at(value.span().start));
        self.problems.push(Problem::error(PolicyFiles::ROUTES, line, key, message));
    }

    pub(super) fn allow_only(&mut self, known: &[&str]) {
        for key in self.table.keys().filter(|key| !known.contains(&key.get_ref().as_ref())) {
            let problem =
                Problem::error(PolicyFiles::ROUTES, self.lines.at(key.span().start), key, "unknown key");
            self.problems.push(problem.or_perhaps(known));
        }
    }

    pub(super) fn text(&mut self, key: &str) -> Option<Text<'a>> {
        self.as_text(key, self.table.get(key)?)
    }

    pub(super) fn required_text(&mut self, key: &str) -> Option<Text<'a>> {
        if !self.has(key) {
            self.fault(key, "this route needs this key");
        }
        self.text(key)
    }

    /// A list that may be left out, but not left empty: an empty one reads too easily as "all".
    pub(super) fn list(&mut self, key: &str) -> Vec<Text<'a>> {
        match self.table.get(key).map(Spanned::get_ref) {
            None => {}
            Some(DeValue::Array(items)) if items.is_empty() => self.fault(key, "this list must not be empty"),
            Some(DeValue::Array(items)) => {
                return items.iter().filter_map(|item| self.as_text(key, item)).collect();
            }
            Some(_) => self.fault(key, "expected a list in square brackets"),
        }
        Vec::new()
    }

    pub(super) fn flag(&mut self, key: &str) -> bool {
        let flag = self.table.get(key).map(|value| value.get_ref().as_bool());
        if flag == Some(None) {
            self.fault(key, "expected true or false");
        }
        flag == Some(Some(true))
    }

    pub(super) fn one_of<T: Clone>(&mut self, text: Text<'_>, named: &[(&str, T)]) -> Option<T> {
        let found = named.iter().find(|(name, _)| name.eq_ignore_ascii_case(text.value));
        if found.is_none() {
            let names: Vec<&str> = named.iter().map(|(name, _)| *name).collect();
            self.problems.push(text.error(format!("expected one of {}", names.join(", "))).or_perhaps(names));
        }
        found.map(|(_, value)| value.clone())
    }

    /// Passes on `text` if it is `valid`.
    pub(super) fn checked(
        &mut self,
        text: Text<'_>,
        valid: fn(&str) -> bool,
        message: &str,
    ) -> Option<String> {
        if !valid(text.value) {
            self.problems.push(text.error(message));
            return None;
        }
        Some(text.value.to_owned())
    }

    fn as_text(&mut self, key: &str, value: &'a Spanned<DeValue<'a>>) -> Option<Text<'a>> {
        let text = value.get_ref().as_str();
        if text.is_none() {
            self.fault(key, "expected text in quotation marks");
        }
        Some(Text { value: text?.trim(), line: self.lines.at(value.span().start) })
    }
}
