//! A call as it arrived.

pub(crate) mod headers;
