//! The auditor's job. A search is posted and then held, so that no patient's number is in a URL.

pub(super) mod asking;
pub(super) mod record;
pub(super) mod results;
mod search;
pub(super) mod verify;
