//! The kind of message that a route carries, which decides how its calls are read.

use super::Matcher;

/// Each but the first has a module of its name in the proxy's `kinds`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// The gateway has no use for the body, so it has no view on it.
    Opaque,
    Exemption,
    Eps(EpsMessage),
    /// Any interaction with a general FHIR server.
    Fhir,
    /// FHIR too, but every reply names patients.
    Pds,
    StatusUpdate,
    Directory,
}

/// Where each service is on the NHS API platform.
pub mod platform_path {
    pub const EPS: &str = "/fhir-dispensing";
    pub const PDS: &str = "/personal-demographics/FHIR/R4";
    pub const STATUS_UPDATE: &str = "/prescription-status-update";
    pub const DIRECTORY: &str = "/service-search-api";
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EpsMessage {
    Release,
    /// A return or a withdrawal.
    Task,
    Claim,
    /// A message Bundle, whose event says what it does.
    Event,
}

impl Kind {
    /// What a route by path can give as its `kind`.
    pub(super) const NAMED: [(&str, Self); 7] = [
        ("exemption-check", Self::Exemption),
        ("eps-release", Self::Eps(EpsMessage::Release)),
        ("eps-task", Self::Eps(EpsMessage::Task)),
        ("eps-claim", Self::Eps(EpsMessage::Claim)),
        ("eps-message", Self::Eps(EpsMessage::Event)),
        ("status-update", Self::StatusUpdate),
        ("directory", Self::Directory),
    ];

    /// The kind that a route's own `method`, `path` and `event`, or its `base`, leave no doubt of.
    pub(super) fn implied_by(matcher: &Matcher) -> Option<Self> {
        let (method, path, event) = match matcher {
            Matcher::Path { method, path, event } => (method.as_str(), path, event),
            Matcher::Fhir { base, .. } => return Some(Self::on_base(base)),
        };
        let by_path = EpsMessage::sent_to(method, path).map(|(_, message)| message);
        let eps = by_path.or(event.as_ref().map(|_| EpsMessage::Event)).map(Self::Eps);
        eps.or(match (method, path.trim_end_matches('/')) {
            ("POST", platform_path::STATUS_UPDATE) => Some(Self::StatusUpdate),
            (_, platform_path::DIRECTORY) => Some(Self::Directory),
            _ => None,
        })
    }

    /// Of the routes on a FHIR base.
    pub fn on_base(base: &str) -> Self {
        if base == platform_path::PDS { Self::Pds } else { Self::Fhir }
    }

    /// Whether the NHS API platform takes such a call from a system with no user.
    pub fn can_be_unattended(self) -> bool {
        matches!(self, Self::Eps(EpsMessage::Release) | Self::StatusUpdate)
    }

    /// Its path is the root of a service, which takes it with or without a final `/`.
    pub(super) fn is_at_a_root(self) -> bool {
        matches!(self, Self::StatusUpdate | Self::Directory)
    }

    /// Of a route that neither names nor implies one.
    pub(super) fn by_default(has_pointer: bool) -> Self {
        if has_pointer { Self::Exemption } else { Self::Opaque }
    }

    pub(super) fn name(self) -> &'static str {
        Self::NAMED.iter().find(|(_, named)| *named == self).map_or("", |(name, _)| name)
    }
}

impl EpsMessage {
    const ENDINGS: [(&str, Self); 5] = [
        ("/Task/$release", Self::Release),
        ("/Task/$release-unattended", Self::Release),
        ("/Task", Self::Task),
        ("/Claim", Self::Claim),
        ("/$process-message", Self::Event),
    ];

    /// The FHIR base and the message, where EPS takes one at a path that ends as this does.
    pub fn sent_to<'p>(method: &str, path: &'p str) -> Option<(&'p str, Self)> {
        let path = path.strip_suffix('/').unwrap_or(path);
        let found = Self::ENDINGS.iter().find_map(|(end, message)| Some((path.strip_suffix(end)?, *message)));
        found.filter(|_| method == "POST")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_route_at_one_of_the_eps_paths_carries_that_message() {
        for (method, path, event, expected) in [
            ("POST", "/FHIR/R4/Task/$release", None, Some(EpsMessage::Release)),
            ("POST", "/FHIR/R4/Task/$release-unattended", None, Some(EpsMessage::Release)),
            ("POST", "/Task", None, Some(EpsMessage::Task)),
            ("POST", "/eps/Claim/", None, Some(EpsMessage::Claim)),
            ("POST", "/FHIR/R4/$process-message", None, Some(EpsMessage::Event)),
            ("POST", "/inbox", Some("dispense-notification"), Some(EpsMessage::Event)),
            ("GET", "/FHIR/R4/Task", None, None),
            ("POST", "/FHIR/R4/SubTask", None, None),
            ("POST", "/FHIR/R4/$release", None, None),
        ] {
            let matcher =
                Matcher::Path { method: method.into(), path: path.into(), event: event.map(Into::into) };
            assert_eq!(Kind::implied_by(&matcher), expected.map(Kind::Eps), "{method} {path}");
        }
    }
}
