//! The dispensing system that is calling.

use nrd_policy::{Asid, OdsCode};

#[derive(Debug, Clone)]
pub struct System {
    pub asid: Asid,
    /// The pharmacies that it serves, sorted.
    pub organisations: Vec<OdsCode>,
}

impl System {
    pub(crate) fn serves(&self, organisation: OdsCode) -> bool {
        self.organisations.binary_search(&organisation).is_ok()
    }

    pub(crate) fn only_organisation(&self) -> Option<OdsCode> {
        if let [only] = self.organisations.as_slice() { Some(*only) } else { None }
    }
}
