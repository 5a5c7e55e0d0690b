//! The request target. Only a path with one possible reading is let through, so that what is
//! authorised is exactly what the upstream acts on.

use std::borrow::Cow;

/// A path and query, as the caller sent them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Target<'a> {
    pub path: &'a str,
    pub query: &'a str,
}

/// Why a target is refused. It never quotes the target, which may name a patient.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum TargetError {
    #[error("the path must start with `/` and hold only letters, digits and `-._~$*:@`")]
    Character,
    #[error("the path has an empty, `.` or `..` segment")]
    Segment,
    #[error("the query holds a `#` or a control character")]
    Query,
    #[error("the query has more than {MOST_PARAMETERS} parameters")]
    TooMany,
    #[error("the query overrides the method; use the real HTTP method")]
    MethodOverride,
    #[error("the query holds a credential; send it in the Authorization header")]
    Credential,
}

const MOST_PARAMETERS: usize = 500;
const METHOD_OVERRIDES: [&str; 5] =
    ["_method", "_httpmethod", "x-http-method-override", "x-http-method", "x-method-override"];
const CREDENTIALS: [&str; 4] = ["access_token", "id_token", "refresh_token", "samlresponse"];

impl<'a> Target<'a> {
    /// Without checking anything.
    pub fn split(target: &'a str) -> Self {
        let (path, rest) =
            target.split_at(target.bytes().position(|byte| byte == b'?').unwrap_or(target.len()));
        Self { path, query: rest.get(1..).unwrap_or_default() }
    }

    pub fn parse(target: &'a str) -> Result<Self, TargetError> {
        let target @ Self { path, query } = Self::split(target);
        if query.bytes().filter(|byte| b"&;".contains(byte)).count() >= MOST_PARAMETERS {
            return Err(TargetError::TooMany);
        }
        if target.has_any(&CREDENTIALS) {
            return Err(TargetError::Credential);
        }
        check_path(path)?;
        if query.bytes().any(|byte| byte == b'#' || byte.is_ascii_control()) {
            return Err(TargetError::Query);
        }
        if target.has_any(&METHOD_OVERRIDES) {
            return Err(TargetError::MethodOverride);
        }
        Ok(target)
    }

    /// Every parameter that any server might see, decoded. Some split a query at `;` as well as `&`,
    /// so where that gives more parameters, they are here too.
    pub fn parameters(&self) -> impl Iterator<Item = (Cow<'a, str>, Cow<'a, str>)> + use<'a> {
        let at_semicolons =
            self.query.split('&').filter(|pair| pair.contains(';')).flat_map(|pair| pair.split(';'));
        let more = at_semicolons
            .filter(|pair| pair.contains('='))
            .flat_map(|pair| form_urlencoded::parse(pair.as_bytes()));
        self.certain_parameters().chain(more)
    }

    /// The parameters that every server sees. Only these may be relied on to narrow a request.
    pub fn certain_parameters(&self) -> impl Iterator<Item = (Cow<'a, str>, Cow<'a, str>)> + use<'a> {
        form_urlencoded::parse(self.query.as_bytes())
    }

    pub fn has_any(&self, names: &[&str]) -> bool {
        let stem_is = |name: &str, wanted: &str| {
            name.trim().split([':', '[']).next().is_some_and(|stem| stem.eq_ignore_ascii_case(wanted))
        };
        !self.query.is_empty()
            && self.parameters().any(|(name, _)| names.iter().any(|wanted| stem_is(&name, wanted)))
    }
}

/// A query with the values hidden that may be credentials; `None` where there are none.
pub fn without_credentials(query: &str) -> Option<String> {
    // `token` is what the Spine Security Broker calls a ticket.
    let is_secret = |pair: &str| {
        let pair = Target { path: "", query: pair };
        pair.has_any(&CREDENTIALS) || pair.has_any(&["token", "ticket"])
    };
    let masked = |pair: &str| {
        if is_secret(pair) {
            format!("{}=(hidden)", pair.split('=').next().unwrap_or_default())
        } else {
            pair.to_owned()
        }
    };
    is_secret(query).then(|| query.split('&').map(masked).collect::<Vec<_>>().join("&"))
}

/// A path with its escapes of plain characters undone. Any other escape stays, and is refused.
pub fn unescaped(path: &str) -> Cow<'_, str> {
    let Some((start, escaped)) = path.split_once('%') else { return Cow::Borrowed(path) };
    let mut plain = start.to_owned();
    for piece in escaped.split('%') {
        let undone = piece.split_at_checked(2).and_then(|(digits, rest)| {
            let mut byte = [0];
            hex::decode_to_slice(digits, &mut byte).ok()?;
            let [byte] = byte;
            (is_plain(byte) && byte != b'/').then_some((char::from(byte), rest))
        });
        let (first, rest) = undone.unwrap_or(('%', piece));
        plain.push(first);
        plain.push_str(rest);
    }
    Cow::Owned(plain)
}

fn is_plain(byte: u8) -> bool {
    matches!(byte, b'a'..=b'z' | b'@'..=b'Z' | b'-'..=b':' | b'_' | b'~' | b'$' | b'*')
}

pub(crate) fn check_path(path: &str) -> Result<(), TargetError> {
    let Some(rest) = path.strip_prefix('/').filter(|rest| rest.bytes().all(is_plain)) else {
        return Err(TargetError::Character);
    };
    // Only the last segment may be empty.
    let mut segments = rest.as_bytes().split_inclusive(|byte| *byte == b'/');
    if segments.any(|segment| matches!(segment, b"/" | b"." | b"./" | b".." | b"../")) {
        Err(TargetError::Segment)
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_target_with_two_readings_or_a_credential_is_refused() {
        for (target, expected) in [
            ("/a/$b/c.d/?e=/../|&f", None),
            ("/a/%24b", Some(TargetError::Character)),
            ("/a;b", Some(TargetError::Character)),
            ("/a//b", Some(TargetError::Segment)),
            ("/a/..", Some(TargetError::Segment)),
            ("/a?b#c", Some(TargetError::Query)),
            ("/a?b=1;_METHOD=DELETE", Some(TargetError::MethodOverride)),
            ("/a?access%5Ftoken=x", Some(TargetError::Credential)),
        ] {
            assert_eq!(Target::parse(target).err(), expected, "{target}");
        }
    }

    #[test]
    fn only_what_may_be_a_credential_is_hidden() {
        assert_eq!(without_credentials("a=1&Token=x&b=2").as_deref(), Some("a=1&Token=(hidden)&b=2"));
        assert_eq!(without_credentials("a=token"), None);
    }
}
