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
    #[error(
        "the path must start with `/` and hold only letters, digits and `-._~$*:@`, none percent-encoded"
    )]
    Character,
    #[error("the path has an empty, `.` or `..` segment")]
    Segment,
    #[error("the query holds a `#` or a control character")]
    Query,
    #[error("the query overrides the method; use the real HTTP method")]
    MethodOverride,
    #[error("the query holds a credential; send it in the Authorization header")]
    Credential,
}

const METHOD_OVERRIDES: [&str; 5] =
    ["_method", "_httpmethod", "x-http-method-override", "x-http-method", "x-method-override"];
const CREDENTIALS: [&str; 4] = ["access_token", "id_token", "refresh_token", "samlresponse"];

impl<'a> Target<'a> {
    pub fn parse(target: &'a str) -> Result<Self, TargetError> {
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let target = Self { path, query };
        // First, so that no other fault can hide that the query must stay out of the record.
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
        let pairs = self.query.split('&').chain(at_semicolons.filter(|pair| pair.contains('=')));
        pairs.flat_map(|pair| form_urlencoded::parse(pair.as_bytes()))
    }

    pub fn has_any(&self, names: &[&str]) -> bool {
        self.parameters().any(|(name, _)| names.iter().any(|wanted| name.trim().eq_ignore_ascii_case(wanted)))
    }
}

pub(crate) fn check_path(path: &str) -> Result<(), TargetError> {
    let plain = |byte: u8| byte.is_ascii_alphanumeric() || b"/-._~$*:@".contains(&byte);
    let Some(segments) = path.strip_prefix('/').filter(|rest| rest.bytes().all(plain)) else {
        return Err(TargetError::Character);
    };
    if path.contains("//") || segments.split('/').any(|segment| matches!(segment, "." | "..")) {
        return Err(TargetError::Segment);
    }
    Ok(())
}
