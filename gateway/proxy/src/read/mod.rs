//! Reading a call.

pub(crate) mod body;
