//! The formats of bodies.

pub(crate) mod json;
pub(crate) mod media;
