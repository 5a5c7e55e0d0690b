//! An issuer's JSON. Issuers differ in the shapes that they give a member, so each is read where it can
//! mean only one thing. Otherwise the refusal names the member, and never quotes its value.

use std::borrow::Cow;

use nrd_clock::Time;
use serde::de::DeserializeOwned;
use serde_json::{Number, Value};

use crate::IdentityError;
use crate::error::invalid;

/// From here on, a number with a decimal point or an exponent may have lost digits.
const EXACT_BELOW: f64 = (1_u64 << 53) as f64;

/// A member that `T` names may appear only once, so there is no first or last to disagree about.
pub(crate) fn object<T: DeserializeOwned>(json: &[u8], what: &str) -> Result<T, IdentityError> {
    let json = without_byte_order_mark(json);
    let unreadable = || invalid(format!("{what} is not a JSON object"));
    if !json.trim_ascii_start().starts_with(b"{") {
        return Err(unreadable());
    }
    serde_json::from_slice(json).map_err(|error| {
        // serde has no other way to say which. The name is one of `T`'s own.
        let message = error.to_string();
        let repeated = message.strip_prefix("duplicate field `").and_then(|rest| rest.split('`').next());
        repeated.map_or_else(unreadable, |name| invalid(format!("{what} has `{name}` twice")))
    })
}

pub(crate) fn without_byte_order_mark(json: &[u8]) -> &[u8] {
    json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json)
}

/// A value, with the name by which a refusal calls it. One that is absent is null.
#[derive(Clone, Copy)]
pub(crate) struct Member<'a>(pub(crate) &'static str, pub(crate) &'a Value);

impl<'a> Member<'a> {
    /// The one value: itself, or what a list holds and does not contradict.
    pub(crate) fn only(self) -> Result<Option<&'a Value>, IdentityError> {
        let mut items = self.items();
        let first = items.next();
        if items.any(|other| Some(other) != first) {
            return Err(invalid(format!("its `{}` has several values where there must be one", self.0)));
        }
        match first {
            Some(Value::Array(_) | Value::Object(_)) => Err(self.is_not("a single value")),
            first => Ok(first),
        }
    }

    pub(crate) fn text(self) -> Result<Option<Cow<'a, str>>, IdentityError> {
        let text = |value| text_of(value).ok_or_else(|| self.is_not("text or a whole number"));
        self.only()?.map(text).transpose()
    }

    pub(crate) fn string(self) -> Result<Option<String>, IdentityError> {
        Ok(self.text()?.map(Cow::into_owned))
    }

    /// Trimmed, and absent if that leaves nothing.
    pub(crate) fn id(self) -> Result<Option<String>, IdentityError> {
        let text = self.text()?;
        Ok(text.as_deref().map(str::trim).filter(|id| !id.is_empty()).map(str::to_owned))
    }

    /// A list, one item in its place, or a list's JSON in a string.
    pub(crate) fn texts(self) -> Result<Vec<Cow<'a, str>>, IdentityError> {
        let misshapen = || self.is_not("a list of texts");
        match self.1 {
            // PHP and Lua write an empty list so.
            Value::Object(members) if members.is_empty() => Ok(Vec::new()),
            Value::String(quoted) if quoted.trim_start().starts_with('[') => {
                let list: Vec<String> = serde_json::from_str(quoted).map_err(|_| misshapen())?;
                Ok(list.into_iter().map(Cow::Owned).collect())
            }
            _ => self.items().map(|item| text_of(item).ok_or_else(misshapen)).collect(),
        }
    }

    pub(crate) fn time(self) -> Result<Option<Time>, IdentityError> {
        let time = |value| time_of(value).ok_or_else(|| self.is_not("a time in seconds since 1970"));
        self.only()?.map(time).transpose()
    }

    pub(crate) fn items(self) -> impl Iterator<Item = &'a Value> {
        let items = self.1.as_array().map_or(std::slice::from_ref(self.1), Vec::as_slice);
        items.iter().filter(|item| !item.is_null())
    }

    pub(crate) fn is_not(self, expected: &str) -> IdentityError {
        invalid(format!("its `{}` is not {expected}", self.0))
    }
}

fn text_of(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(Cow::Borrowed(text)),
        Value::Number(number) => digits_of(number).map(Cow::Owned),
        _ => None,
    }
}

fn digits_of(number: &Number) -> Option<String> {
    if !number.is_f64() {
        return Some(number.to_string());
    }
    let whole = number.as_f64().filter(|float| float.fract() == 0.0 && float.abs() < EXACT_BELOW)?;
    Some(format!("{whole:.0}"))
}

fn time_of(value: &Value) -> Option<Time> {
    let from_seconds =
        |seconds: f64| seconds.is_finite().then(|| Time::from_millis((seconds * 1000.0) as i64));
    let Some(text) = value.as_str().map(str::trim) else { return from_seconds(value.as_f64()?) };
    if let Ok(seconds) = text.parse() {
        return from_seconds(seconds);
    }
    // Without its zone, a time could be out by hours.
    let (_, time_of_day) = text.split_once('T')?;
    text.parse().ok().filter(|_| time_of_day.contains(['Z', '+', '-']))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// What was read, or `"refused"` once the refusal is seen to name the member.
    fn outcome<T: serde::Serialize>(read: Result<T, IdentityError>) -> Value {
        read.map(|read| json!(read)).unwrap_or_else(|refusal| {
            assert!(refusal.to_string().contains("`claim`"), "{refusal}");
            json!("refused")
        })
    }

    #[test]
    fn one_text_is_read_from_any_shape_that_can_mean_no_other() {
        for (values, expected) in [
            (json!(["7", 7, 7.0, ["7"], [7], ["7", "7"], [null, "7"]]), json!("7")),
            (json!([u64::MAX]), json!("18446744073709551615")),
            (json!([null, [], [null]]), json!(null)),
            (json!([["7", "8"], [["7"]], { "id": "7" }, true, 7.5, 1e20]), json!("refused")),
        ] {
            for value in values.as_array().unwrap() {
                assert_eq!(outcome(Member("claim", value).text()), expected, "{value}");
            }
        }
    }

    #[test]
    fn a_list_may_be_one_item_or_quoted() {
        for (values, expected) in [
            (json!([["7"], "7", 7, [7, null], "[\"7\"]"]), json!(["7"])),
            (json!([null, [], {}, "[]"]), json!([])),
            (json!([[{ "code": "7" }], { "7": true }, false, "[7"]), json!("refused")),
        ] {
            for value in values.as_array().unwrap() {
                assert_eq!(outcome(Member("claim", value).texts()), expected, "{value}");
            }
        }
    }

    #[test]
    fn a_time_is_seconds_or_has_its_zone() {
        for (values, expected) in [
            (json!([60, 60.0, "60", " 60.0 ", ["60"]]), json!(60_000)),
            (json!(["1970-01-01T00:01:00Z", "1970-01-01T01:01:00+01:00"]), json!(60_000)),
            (json!(["never", "", "inf", "NaN", "1e999", true, [60, 61]]), json!("refused")),
            (json!(["1970-01-01", "1970-01-01T00:01:00"]), json!("refused")),
        ] {
            for value in values.as_array().unwrap() {
                assert_eq!(outcome(Member("claim", value).time()), expected, "{value}");
            }
        }
    }
}
