//! A fault in a file, with its place and what might mend it.

use std::fmt;

use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub struct Problem {
    pub severity: Severity,
    pub file: String,
    pub line: usize,
    pub value: String,
    pub message: String,
    pub suggestion: Option<String>,
}

impl Problem {
    pub fn error(file: &str, line: usize, value: impl fmt::Display, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            file: file.to_owned(),
            line,
            value: printable(&value.to_string()),
            message: message.into(),
            suggestion: None,
        }
    }

    pub fn warning(file: &str, line: usize, value: impl fmt::Display, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(file, line, value, message) }
    }

    pub fn advising(self, advice: impl Into<String>) -> Self {
        Self { suggestion: Some(advice.into()), ..self }
    }

    /// Suggests the candidate nearest to the value, if one is near.
    pub fn or_perhaps<T: fmt::Display>(self, candidates: impl IntoIterator<Item = T>) -> Self {
        match closest(&self.value, candidates) {
            Some(nearest) => self.advising(format!("did you mean `{nearest}`?")),
            None => self,
        }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let severity = if self.is_error() { "error" } else { "warning" };
        write!(f, "{}:{}: {severity}: ", self.file, self.line)?;
        if !self.value.is_empty() {
            write!(f, "`{}`: ", self.value)?;
        }
        f.write_str(&self.message)?;
        self.suggestion.iter().try_for_each(|suggestion| write!(f, "; {suggestion}"))
    }
}

/// The candidate that `text` is most likely a slip for.
pub fn closest<T: fmt::Display>(text: &str, candidates: impl IntoIterator<Item = T>) -> Option<String> {
    // Letters that pass for digits count as those digits, so `BO57O` is no distance from `B0570`.
    let fold = |text: &str| text.to_ascii_lowercase().replace('o', "0").replace(['i', 'l'], "1");
    let wanted = fold(text);
    let limit = (wanted.len() / 3).clamp(1, 3);
    candidates
        .into_iter()
        .map(|candidate| candidate.to_string())
        .map(|candidate| (strsim::osa_distance(&wanted, &fold(&candidate)), candidate))
        .filter(|(distance, _)| *distance <= limit)
        .min()
        .map(|(_, candidate)| candidate)
}

/// A value short enough to quote, which cannot steer a terminal.
fn printable(value: &str) -> String {
    value.chars().take(120).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect()
}
