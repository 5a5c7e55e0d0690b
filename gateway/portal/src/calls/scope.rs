//! Whose calls a visitor may see, and at which pharmacy a call was made.

use std::collections::HashSet;

use nrd_audit::Found;
use nrd_proxy::Systems;
use nrd_registry::Error;
use nrd_registry::systems::Pharmacy;

use crate::visit::Visit;

pub(crate) enum Scope {
    All,
    /// By ASID. A registered system is proved, whereas a refused caller can name any pharmacy.
    Systems(HashSet<String>),
    /// By ODS code, where all share one system.
    Pharmacies {
        codes: HashSet<String>,
        has_unplaced: bool,
    },
}

/// The registered sites that some calls were made at.
pub(crate) struct Pharmacies(Vec<Pharmacy>);

impl Scope {
    pub(crate) async fn of(visit: &Visit) -> Result<Self, Error> {
        Self::new(visit, false).await
    }

    /// For pages that show nothing of patients. It also has the calls of a shared system that were
    /// refused before anybody knew at which of its pharmacies.
    pub(crate) async fn with_unplaced(visit: &Visit) -> Result<Self, Error> {
        Self::new(visit, true).await
    }

    pub(crate) fn has(&self, call: &Found) -> bool {
        let is_among = |own: &HashSet<String>, name: &Option<String>| {
            name.as_ref().is_some_and(|name| own.contains(name))
        };
        match self {
            Self::All => true,
            Self::Systems(asids) => is_among(asids, &call.system),
            Self::Pharmacies { codes, has_unplaced } => {
                is_among(codes, &call.organisation)
                    || is_among(codes, &call.system_organisation)
                    || (*has_unplaced && call.organisation.is_none() && call.user.is_none())
            }
        }
    }

    async fn new(visit: &Visit, with_unplaced: bool) -> Result<Self, Error> {
        let me = visit.me()?;
        if me.organisation.is_none() {
            return Ok(Self::All);
        }
        let own = visit.registry.own_pharmacies(me).await?;
        Ok(match &visit.gateway.systems {
            Systems::Registered { .. } => {
                Self::Systems(own.iter().map(|site| site.asid.to_string()).collect())
            }
            Systems::Beside(system) => Self::Pharmacies {
                codes: own.iter().map(|site| site.ods_code.to_string()).collect(),
                has_unplaced: with_unplaced && own.iter().any(|site| system.serves(site.ods_code)),
            },
        })
    }
}

impl Pharmacies {
    pub(crate) async fn of<'c>(
        visit: &Visit,
        calls: impl IntoIterator<Item = &'c Found>,
    ) -> Result<Self, Error> {
        let names = |call: &'c Found| [&call.organisation, &call.system_organisation, &call.system];
        Self::known_as(visit, calls.into_iter().flat_map(names).flatten().map(String::as_str)).await
    }

    /// By ODS code or ASID.
    pub(crate) async fn known_as(visit: &Visit, codes: impl Iterator<Item = &str>) -> Result<Self, Error> {
        let codes: Vec<&str> = codes.collect::<HashSet<_>>().into_iter().collect();
        visit.registry.pharmacies_known_as(visit.me()?, &codes).await.map(Self)
    }

    /// Where the call came from: its system's pharmacy, or else where its user was working.
    pub(crate) fn code_of(&self, visit: &Visit, call: &Found) -> Option<String> {
        let of_system = || match &visit.gateway.systems {
            Systems::Beside(system) => system.only_organisation(),
            Systems::Registered { .. } => self
                .0
                .iter()
                .find(|site| Some(site.asid.as_str()) == call.system.as_deref())
                .map(|site| site.ods_code),
        };
        let recorded = call.system_organisation.clone().or_else(|| call.organisation.clone());
        recorded.or_else(|| of_system().filter(|_| call.system.is_some()).map(|code| code.to_string()))
    }

    /// Empty where it is not a registered site.
    pub(crate) fn name_of(&self, code: &str) -> &str {
        self.0.iter().find(|site| site.ods_code.as_str() == code).map_or("", |site| &site.name)
    }
}
