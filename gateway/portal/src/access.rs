//! Who may open what. Whose data they then see is the registry's to decide.

use nrd_registry::Role::{
    Administrator, Auditor, CredentialsManager, Developer, HelpDesk, Implementer, PolicyAdmin, SuperUser,
    ValidationUser,
};
use nrd_registry::accounts::Duty;
use nrd_registry::{Account, Error, Role};

use crate::visit::Visit;

#[derive(Clone, Copy)]
pub(crate) enum Who {
    Anyone,
    SignedIn,
    Holder(&'static [Role]),
    /// A holder whose account is the operator's, and not an organisation's.
    Operator(&'static [Role]),
}

/// A part of the portal, as its navigation and Home have it.
pub(crate) struct Section {
    pub(crate) path: &'static str,
    pub(crate) name: &'static str,
    who: Who,
}

pub(crate) const ANYONE: Who = Who::Anyone;
pub(crate) const SIGNED_IN: Who = Who::SignedIn;
pub(crate) const IMPLEMENTER: Who = Who::Operator(&[Implementer]);
pub(crate) const POLICY_ADMIN: Who = Who::Operator(&[PolicyAdmin]);
pub(crate) const OVERSEER: Who = Who::Operator(&[Implementer, PolicyAdmin, Auditor]);
pub(crate) const MANAGER: Who = Who::Holder(&[Implementer, Administrator]);
pub(crate) const SPEAKER: Who = Who::Holder(&[Implementer, SuperUser]);
pub(crate) const INSIDER: Who = Who::Holder(&[Implementer, SuperUser, Administrator]);
pub(crate) const ORGANISER: Who = Who::Holder(&[SuperUser, Administrator]);
pub(crate) const SUPER_USER: Who = Who::Holder(&[SuperUser]);
pub(crate) const KEY_HOLDER: Who = Who::Holder(&[Implementer, CredentialsManager]);
pub(crate) const AUDITOR: Who = Who::Holder(&[Auditor]);
pub(crate) const HELPER: Who = Who::Holder(&[HelpDesk, Auditor]);
pub(crate) const EXPLAINER: Who = Who::Holder(&[Implementer, PolicyAdmin, Auditor, HelpDesk]);
pub(crate) const DEVELOPER: Who = Who::Holder(&[Developer]);
pub(crate) const VALIDATOR: Who = Who::Holder(&[ValidationUser]);

/// Of two with one name, an account gets the first that it may open.
const SECTIONS: [Section; 13] = [
    Section { path: "/", name: "Home", who: SIGNED_IN },
    Section { path: "/policy", name: "Policy", who: OVERSEER },
    Section { path: "/refusals", name: "Refusals", who: HELPER },
    Section { path: "/why", name: "Refusals", who: EXPLAINER },
    Section { path: "/audit", name: "Audit", who: AUDITOR },
    Section { path: "/organisations", name: "Organisations", who: IMPLEMENTER },
    Section { path: "/organisations/own", name: "Organisation", who: ORGANISER },
    Section { path: "/sites", name: "Sites", who: KEY_HOLDER },
    Section { path: "/sdk", name: "SDK", who: DEVELOPER },
    Section { path: "/packs", name: "Packs", who: VALIDATOR },
    Section { path: "/accounts", name: "Accounts", who: MANAGER },
    Section { path: "/reports", name: "Reports", who: SIGNED_IN },
    Section { path: "/settings", name: "Settings", who: IMPLEMENTER },
];

impl Who {
    pub(crate) fn admits(self, account: &Account) -> bool {
        match self {
            Self::Anyone | Self::SignedIn => true,
            Self::Holder(roles) => roles.iter().any(|role| account.has(*role)),
            Self::Operator(roles) => account.organisation.is_none() && Self::Holder(roles).admits(account),
        }
    }
}

impl Section {
    pub(crate) fn has(&self, path: &str) -> bool {
        let first = |path: &str| path.split('/').nth(1).map(|name| name.replace("why", "refusals"));
        first(self.path) == first(path)
    }
}

pub(crate) fn sections(account: &Account) -> Vec<Section> {
    let mut sections: Vec<Section> = SECTIONS.into_iter().filter(|each| each.who.admits(account)).collect();
    sections.dedup_by_key(|section| section.name);
    sections
}

/// Where the visitor must go before they can open a page, if anywhere.
pub(crate) fn detour(visit: &Visit, who: Who, path: &str) -> Result<Option<&'static str>, Error> {
    let is_open = matches!(who, Who::Anyone);
    let Ok((account, sign_in)) = visit.signed_in() else { return Ok((!is_open).then_some("/")) };
    match visit.registry.duty(account, sign_in).map(page_of) {
        Some(duty) if ![duty, "/sign-out"].contains(&path) && (path == "/" || !is_open) => Ok(Some(duty)),
        _ if who.admits(account) => Ok(None),
        _ => Err(Error::Forbidden),
    }
}

pub(crate) fn names_patients(path: &str) -> bool {
    path.starts_with("/audit")
}

/// The one page that is open to somebody who has this to do.
fn page_of(duty: Duty) -> &'static str {
    match duty {
        Duty::FirstPassword | Duty::ExpiredPassword | Duty::ForgottenPassword => "/me/password",
        Duty::Question => "/me/question",
        Duty::ChooseRoles => "/me/roles",
    }
}
