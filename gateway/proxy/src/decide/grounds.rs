//! What the record says of how a decision was reached.

use nrd_audit::Shadowed;
use nrd_policy::routes::Route;
use nrd_policy::{Manner, OdsCode};

use crate::refusal::Refusal;

#[derive(Default)]
pub(crate) struct Grounds<'a> {
    /// The route that refused the call, or else its first.
    pub(crate) route: Option<&'a Route>,
    /// Where the caller is acting, whether or not that is allowed.
    pub(crate) organisation: Option<OdsCode>,
    pub(crate) manner: Manner,
    pub(crate) body_mismatches: Vec<String>,
    /// The policy had the last word, and another policy might say otherwise.
    pub(crate) refused_by_policy_alone: bool,
    pub(crate) shadow: Option<Shadowed>,
}

/// The outcome of one step, with what the record needs either way.
pub(super) struct Step<'a, T> {
    pub(super) passed: Result<T, Refusal>,
    pub(super) grounds: Grounds<'a>,
}
