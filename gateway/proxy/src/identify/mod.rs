//! Which system is calling, and which user is behind it.

pub(crate) mod caller;
pub(crate) mod system;
