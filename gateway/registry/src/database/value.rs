//! What goes into a statement and comes out of one, the same for either database.

use std::sync::Arc;

use nrd_clock::Time;
use nrd_policy::{Asid, OdsCode};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::Error;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Null,
    Flag(bool),
    Number(i64),
    Text(String),
    #[serde(skip)]
    Bytes(Vec<u8>),
    /// For `= ANY($1)`.
    #[serde(skip)]
    Texts(Vec<String>),
    #[serde(skip)]
    Keys(Vec<i32>),
}

/// A row to be written.
pub(crate) type Columns = Vec<(&'static str, Value)>;

/// A row that has been read.
pub(crate) struct Row {
    pub(crate) names: Arc<[String]>,
    pub(crate) values: Vec<Value>,
}

pub(crate) trait FromValue: Sized {
    fn from_value(value: &Value) -> Option<Self>;
}

/// The values of a statement's parameters.
macro_rules! values {
    ($($value:expr),* $(,)?) => { [$($crate::database::Value::from($value)),*] };
}

/// A row to be written, as `name: value`.
macro_rules! columns {
    ($($name:ident: $value:expr),* $(,)?) => {
        vec![$((stringify!($name), $crate::database::Value::from($value))),*]
    };
}

pub(crate) use {columns, values};

impl Value {
    /// For leaf detail, which nothing is searched, sorted or joined by.
    pub(crate) fn json(detail: &impl Serialize) -> Result<Self, Error> {
        Ok(Self::Text(serde_json::to_string(detail)?))
    }

    /// The name of one of an enum's plain variants.
    pub(crate) fn variant(variant: impl Serialize) -> Result<Self, Error> {
        Ok(serde_json::from_value(serde_json::to_value(variant)?)?)
    }

    /// For a reference that is empty where there is none.
    pub(crate) fn unless_empty(id: &str) -> Self {
        Some(id).filter(|id| !id.is_empty()).into()
    }

    pub(crate) fn texts(texts: impl IntoIterator<Item = impl ToString>) -> Self {
        Self::Texts(texts.into_iter().map(|text| text.to_string()).collect())
    }
}

impl Row {
    pub(crate) fn get<T: FromValue>(&self, name: &str) -> Result<T, Error> {
        let value = self.names.iter().position(|each| each == name).and_then(|place| self.values.get(place));
        value.and_then(T::from_value).ok_or_else(|| unexpected(name))
    }

    pub(crate) fn first<T: FromValue>(&self) -> Result<T, Error> {
        self.get(self.names.first().map_or("", String::as_str))
    }

    pub(crate) fn or_empty(&self, name: &str) -> Result<String, Error> {
        Ok(self.get::<Option<String>>(name)?.unwrap_or_default())
    }

    pub(crate) fn json<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        // Not the parser's own error, which could quote a hash.
        serde_json::from_str(&self.get::<String>(name)?).map_err(|_| unexpected(name))
    }

    pub(crate) fn variant<T: DeserializeOwned>(&self, name: &str) -> Result<T, Error> {
        serde_json::from_value(self.get::<String>(name)?.into()).map_err(|_| unexpected(name))
    }
}

fn unexpected(column: &str) -> Error {
    Error::storage(format_args!("its column `{column}` does not hold what it should"))
}

macro_rules! written_as {
    ($($type:ty: |$it:ident| $value:expr;)+) => {$(
        impl From<$type> for Value {
            fn from($it: $type) -> Self {
                $value
            }
        }
    )+};
}

written_as! {
    bool: |flag| Self::Flag(flag);
    i64: |number| Self::Number(number);
    u32: |number| Self::Number(number.into());
    u64: |number| Self::Number(i64::try_from(number).unwrap_or(i64::MAX));
    usize: |number| Self::Number(i64::try_from(number).unwrap_or(i64::MAX));
    Time: |time| Self::Number(time.millis());
    String: |text| Self::Text(text);
    &String: |text| Self::Text(text.clone());
    &str: |text| Self::Text(text.to_owned());
    OdsCode: |code| code.as_str().into();
    Asid: |asid| asid.as_str().into();
    Vec<u8>: |bytes| Self::Bytes(bytes);
    Vec<i32>: |keys| Self::Keys(keys);
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

macro_rules! read_as {
    ($($type:ty: $($pattern:pat => $read:expr),+;)+) => {$(
        impl FromValue for $type {
            fn from_value(value: &Value) -> Option<Self> {
                match value {
                    $($pattern => $read,)+
                    _ => None,
                }
            }
        }
    )+};
}

// SQLite gives a flag that is worked out as a number, and keeps a list as JSON.
read_as! {
    bool: Value::Flag(flag) => Some(*flag), Value::Number(number) => Some(*number != 0);
    i64: Value::Number(number) => Some(*number);
    u32: Value::Number(number) => (*number).try_into().ok();
    u64: Value::Number(number) => (*number).try_into().ok();
    usize: Value::Number(number) => (*number).try_into().ok();
    Time: Value::Number(millis) => Some(Time::from_millis(*millis));
    String: Value::Text(text) => Some(text.clone());
    OdsCode: Value::Text(text) => text.parse().ok();
    Asid: Value::Text(text) => text.parse().ok();
    Vec<u8>: Value::Bytes(bytes) => Some(bytes.clone());
    Vec<i32>: Value::Keys(keys) => Some(keys.clone()), Value::Text(list) => serde_json::from_str(list).ok();
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: &Value) -> Option<Self> {
        if *value == Value::Null { Some(None) } else { T::from_value(value).map(Some) }
    }
}
