//! The components that pages are made of.

pub(crate) mod form;
pub(crate) mod frame;
mod list;
