//! The services of the NHS API platform that a dispensing system calls.

use std::borrow::Cow;

use nrd_policy::routes::platform_path;
use nrd_policy::target::Target;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Service {
    Eps,
    Pds,
    StatusUpdate,
    Directory,
}

/// Where a FHIR client looks for EPS's metadata, and where the platform has it.
const EPS_METADATA: &str = "/FHIR/R4/metadata";
const PLATFORM_METADATA: &str = "/fhir-dispensing/metadata";

impl Service {
    pub const ALL: [Self; 4] = [Self::Eps, Self::Pds, Self::StatusUpdate, Self::Directory];

    /// Also that of its upstream.
    pub fn name(self) -> &'static str {
        match self {
            Self::Eps => "eps",
            Self::Pds => "pds",
            Self::StatusUpdate => "status-update",
            Self::Directory => "directory",
        }
    }

    /// A call's path and query on the platform. It is always below the service's own path, so no
    /// route can take one service's credential to another.
    pub(crate) fn place(self, target: &str) -> Cow<'_, str> {
        let own = match self {
            Self::Eps => platform_path::EPS,
            Self::Pds => platform_path::PDS,
            Self::StatusUpdate => platform_path::STATUS_UPDATE,
            Self::Directory => platform_path::DIRECTORY,
        };
        let after = |start: &str| {
            target.strip_prefix(start).filter(|rest| rest.is_empty() || rest.starts_with(['/', '?']))
        };
        match after(EPS_METADATA).filter(|_| self == Self::Eps) {
            Some(query) => Cow::Owned([PLATFORM_METADATA, query].concat()),
            None if after(own).is_some() => Cow::Borrowed(target),
            None => Cow::Owned([own, target].concat()),
        }
    }

    /// It is called with the API key, and no token.
    pub(crate) fn takes_key_for(self, path: &str) -> bool {
        self == Self::Directory || (self == Self::Eps && matches!(path, EPS_METADATA | PLATFORM_METADATA))
    }

    /// Whether it is one of the two calls that `unattended` allows. A query could name a prescription.
    pub(crate) fn can_be_unattended(self, target: &str) -> bool {
        let placed = self.place(target);
        let Target { path, query } = Target::split(&placed);
        let path = path.trim_end_matches('/');
        query.is_empty()
            && matches!(path, "/fhir-dispensing/FHIR/R4/Task/$release" | platform_path::STATUS_UPDATE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_call_stays_below_its_services_path_and_only_two_can_be_unattended() {
        for (service, target, placed, can_be_unattended) in [
            (Service::Eps, "/FHIR/R4/Task/$release", "/fhir-dispensing/FHIR/R4/Task/$release", true),
            (
                Service::Eps,
                "/fhir-dispensing/FHIR/R4/Task/$release",
                "/fhir-dispensing/FHIR/R4/Task/$release",
                true,
            ),
            (Service::Eps, "/FHIR/R4/Task/$release?a=1", "/fhir-dispensing/FHIR/R4/Task/$release?a=1", false),
            (Service::Eps, "/FHIR/R4/Claim", "/fhir-dispensing/FHIR/R4/Claim", false),
            (Service::Eps, "/FHIR/R4/metadata?mode=full", "/fhir-dispensing/metadata?mode=full", false),
            (Service::StatusUpdate, "/prescription-status-update/", "/prescription-status-update/", true),
            (
                Service::StatusUpdate,
                "/fhir-dispensing/x",
                "/prescription-status-update/fhir-dispensing/x",
                false,
            ),
            (Service::Directory, "/service-search-apis", "/service-search-api/service-search-apis", false),
        ] {
            assert_eq!(
                (&*service.place(target), service.can_be_unattended(target)),
                (placed, can_be_unattended)
            );
        }
    }
}
