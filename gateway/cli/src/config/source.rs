//! Where each key's value came from: a line of the file, or an environment variable.

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use nrd_policy::text::{self, Lines};
use nrd_policy::{PolicyFiles, Problem};
use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::file::File;
use super::{BLANK, ConfigError};

/// `NRD_GATEWAY__SERVER__LISTEN` overrides `server.listen`.
const PREFIX: &str = "NRD_GATEWAY_";
/// A variable's value is given a place this far beyond any file.
const BEYOND: usize = usize::MAX / 2;

/// Of the names of keys whose values are paths.
const PATH_ENDINGS: [&str; 6] = ["_file", "dir", "certificate", "certificates", "key", "metadata"];

/// By how the message about a value of the wrong type ends.
const HOW_TO_WRITE: [(&str, &str); 3] = [
    ("a sequence", "put it in square brackets, as in [\"one\", \"two\"]"),
    ("a string", "put it in quotation marks"),
    ("a boolean", "write true or false, with no quotation marks"),
];

pub(super) struct Source {
    path: PathBuf,
    lines: Lines,
    variables: Vec<String>,
    /// Every dotted key, and where it starts.
    keys: Vec<(String, usize)>,
}

impl Source {
    pub(super) fn read(
        path: &Path,
        environment: impl Iterator<Item = (OsString, OsString)>,
    ) -> Result<(Self, File), ConfigError> {
        let bytes =
            PolicyFiles::read_file(path).map_err(|error| ConfigError::Unreadable(error.to_string()))?;
        let text = text::decode_lines(&bytes);
        let mut overrides: Vec<(String, String)> = environment
            .filter_map(|(name, value)| name.into_string().ok().zip(value.into_string().ok()))
            .filter(|(name, _)| name.starts_with(PREFIX) && name.contains("__"))
            .collect();
        overrides.sort();
        let variables = overrides.iter().map(|(name, _)| name.clone()).collect();
        let mut source = Self { path: path.to_owned(), lines: Lines::of(&text), variables, keys: Vec::new() };

        let parsed = DeTable::parse(&text).map_err(|error| source.of_syntax(&text, &error))?;
        let mut root = Spanned::new(0..0, DeValue::Table(parsed.into_inner()));
        for (number, (name, value)) in overrides.iter().enumerate() {
            let key = name.trim_start_matches(PREFIX).trim_start_matches('_').to_ascii_lowercase();
            if set(&mut root, &key.split("__").collect::<Vec<_>>(), value, BEYOND + number).is_none() {
                return Err(ConfigError::Faults(vec![source.at(
                    BEYOND + number,
                    "",
                    "it names no key of the configuration",
                )]));
            }
        }
        let mut slips = Vec::new();
        source.note_keys("", root.get_ref(), &mut slips);
        if !slips.is_empty() {
            slips.sort_by_key(|slip: &Problem| slip.line);
            return Err(ConfigError::Faults(slips));
        }
        let file = File::deserialize(serde::de::IntoDeserializer::into_deserializer(root))
            .map_err(|error| source.of_toml(&error))?;
        Ok((source, file))
    }

    /// Relative paths start at the configuration file.
    pub(super) fn resolve(&self, path: &Path) -> PathBuf {
        self.path.parent().unwrap_or(Path::new("")).join(path)
    }

    /// Placed at the key, or if it is absent at the nearest table that would hold it.
    pub(super) fn problem(&self, key: &str, cause: String) -> Problem {
        let mut nearest =
            std::iter::successors(Some(key), |key| key.rsplit_once('.').map(|(table, _)| table));
        let place = nearest.find_map(|key| self.keys.iter().find(|(known, _)| known == key));
        self.at(place.map_or(0, |(_, offset)| *offset), key, cause)
    }

    fn at(&self, offset: usize, key: &str, cause: impl Into<String>) -> Problem {
        match offset.checked_sub(BEYOND).and_then(|number| self.variables.get(number)) {
            Some(variable) => Problem::error(&format!("${variable}"), 1, key, cause),
            None => Problem::error(&self.path.display().to_string(), self.lines.at(offset), key, cause),
        }
    }

    fn of_syntax(&self, text: &str, error: &toml::de::Error) -> ConfigError {
        let offset = error.span().map_or(0, |span| span.start);
        match text.lines().nth(self.lines.at(offset) - 1).and_then(text::toml_slip) {
            Some(slip) => ConfigError::Faults(vec![self.at(offset, "", slip)]),
            None => self.of_toml(error),
        }
    }

    fn of_toml(&self, error: &toml::de::Error) -> ConfigError {
        let offset = error.span().map_or(0, |span| span.start);
        let on_line = |(_, at): &&(String, usize)| {
            *at == offset || (offset < BEYOND && *at < BEYOND && self.lines.at(*at) == self.lines.at(offset))
        };
        let key = self.keys.iter().rfind(on_line).map_or("", |(key, _)| key);
        let problem = match error.message().strip_prefix("unknown field ") {
            Some(rest) => {
                let mut names = rest.split('`').skip(1).step_by(2);
                let (unknown, known): (&str, Vec<&str>) = (names.next().unwrap_or_default(), names.collect());
                self.at(offset, unknown, "unknown key")
                    .advising(format!("the keys here are {}", known.join(", ")))
                    .or_perhaps(known)
            }
            None => {
                let problem = self.at(offset, key, in_plain_words(error.message()));
                let advice = HOW_TO_WRITE.iter().find(|(ending, _)| error.message().ends_with(ending));
                advice.map_or(problem.clone(), |(_, advice)| problem.advising(*advice))
            }
        };
        ConfigError::Faults(vec![problem])
    }

    fn note_keys(&mut self, table: &str, value: &DeValue<'_>, slips: &mut Vec<Problem>) {
        let inside: Vec<(String, &Spanned<DeValue<'_>>)> = match value {
            DeValue::Table(entries) => entries.iter().map(|(key, value)| (key.to_string(), value)).collect(),
            DeValue::Array(items) => {
                items.iter().enumerate().map(|(place, item)| (place.to_string(), item)).collect()
            }
            _ => return,
        };
        for (name, value) in inside {
            let key = if table.is_empty() { name } else { format!("{table}.{name}") };
            self.keys.push((key.clone(), value.span().start));
            let slip = value.get_ref().as_str().and_then(|text| self.slip_in(&key, text));
            slips.extend(slip.map(|slip| self.at(value.span().start, &key, slip)));
            self.note_keys(&key, value.get_ref(), slips);
        }
    }

    /// Of a value that is good TOML, but cannot be what was meant.
    fn slip_in(&self, key: &str, text: &str) -> Option<String> {
        let name = key.rsplit('.').find(|name| name.parse::<usize>().is_err()).unwrap_or(key);
        let is_path = PATH_ENDINGS.iter().any(|ending| name.ends_with(ending));
        // In `"tls\new.pem"`, the backslash and the `n` have become a line break.
        let has_backslash = text.contains(|c: char| c == '\\' || c.is_control());
        let has_drive = matches!(text.as_bytes(), [letter, b':', b'/', ..] if letter.is_ascii_alphabetic());
        let in_file = || {
            PolicyFiles::read_file(&self.resolve(Path::new(text)))
                .ok()
                .map(|bytes| text::decode_lines(&bytes))
        };
        if let Some(wanted) = text.strip_prefix(BLANK) {
            Some(format!("fill in {wanted}"))
        } else if let Some(wanted) = name
            .ends_with("secret_file")
            .then(in_file)
            .flatten()
            .as_ref()
            .and_then(|text| text.strip_prefix(BLANK))
        {
            Some(format!(
                "replace all that is in the file {text} with {}",
                wanted.lines().next().unwrap_or_default()
            ))
        } else if is_path && (has_backslash || has_drive) && !self.resolve(Path::new(text)).exists() {
            let sign = if has_backslash { "a backslash" } else { "a drive letter" };
            Some(format!(
                "this is a Windows path, with {sign}; give the path on this machine, with forward slashes"
            ))
        } else if is_path && text.starts_with(['~', '$', '%']) && !self.resolve(Path::new(text)).exists() {
            Some("`~` and variables are not expanded here; give the whole path".to_owned())
        } else if text.starts_with(['“', '‘']) && text.ends_with(['”', '’']) {
            Some("this value is inside curly quotes, as a word processor makes; take them out".to_owned())
        } else {
            None
        }
    }
}

/// serde names Rust's types.
fn in_plain_words(message: &str) -> String {
    let Some((found, wanted)) = message.rsplit_once("expected ") else { return message.to_owned() };
    let wanted = match wanted {
        "a sequence" => "a list",
        "path string" => "a path in quotation marks",
        "u8" | "u32" | "u64" | "usize" | "i64" => "a whole number, with no quotation marks",
        "f64" => "a number, with no quotation marks",
        other if other.starts_with("struct ") || other == "a map" => "a table",
        other => other,
    };
    format!("{found}expected {wanted}")
}

/// A variable is read as TOML where it can be, unless it replaces a string.
fn set<'a>(within: &mut Spanned<DeValue<'a>>, key: &[&str], text: &'a str, place: usize) -> Option<()> {
    let placed = |value: DeValue<'a>| Spanned::new(place..place, value);
    let Some((name, rest)) = key.split_first() else {
        let as_toml = DeValue::parse(text)
            .ok()
            .filter(|parsed| parsed.get_ref().is_str() || !within.get_ref().is_str());
        *within = placed(as_toml.map_or(DeValue::String(Cow::Borrowed(text)), Spanned::into_inner));
        if let DeValue::Array(items) = within.get_mut() {
            items.iter_mut().for_each(|item| *item = placed(item.get_ref().clone()));
        }
        return Some(());
    };
    let next = match within.get_mut() {
        DeValue::Array(items) => items.get_mut(name.parse::<usize>().ok()?)?,
        DeValue::Table(table) => {
            // A variable's name cannot hold the `-` or the capitals that an upstream's may.
            let existing =
                table.keys().find(|key| key.get_ref().replace('-', "_").eq_ignore_ascii_case(name)).cloned();
            let key = existing.unwrap_or_else(|| Spanned::new(place..place, Cow::Owned((*name).to_owned())));
            table.entry(key).or_insert_with(|| placed(DeValue::Table(DeTable::new())))
        }
        _ => return None,
    };
    set(next, rest, text, place)
}
