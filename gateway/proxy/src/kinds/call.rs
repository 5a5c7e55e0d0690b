//! What a kind of message is read from.

use nrd_policy::Policy;
use nrd_policy::target::Target;

use crate::content::Content;

pub(crate) struct Call<'a> {
    pub(crate) policy: &'a Policy,
    pub(crate) method: &'a str,
    /// Canonical.
    pub(crate) target: Target<'a>,
    pub(crate) content: Content<'a>,
    /// The most that a batch may have.
    pub(crate) batch_entries: usize,
}
