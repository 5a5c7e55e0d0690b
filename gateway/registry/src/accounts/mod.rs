//! Portal accounts. They manage the gateway, and never stand in for a Spine identity.

mod forms;
mod lists;
mod manage;
mod own;
pub(crate) mod password;
mod reports;
mod review;
mod rows;
mod sign_in;

use std::collections::{BTreeMap, BTreeSet};

use nrd_clock::Time;
use nrd_policy::OdsCode;
use serde::{Deserialize, Serialize};

pub use forms::{ControlForm, FormAction, FormRequest, Ruling, TERMS};
pub use manage::{Details, Issued, Particulars};
pub use password::{Password, QUESTIONS};
pub use reports::Access;
pub use review::{Decided, Decision, Review, ReviewStanding, Reviewee, quarter_of};
pub use sign_in::{Duty, SignIn, Step, Visitor};

use crate::{Error, Faults};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Account {
    pub id: String,
    pub username: String,
    pub full_name: String,
    pub email: String,
    /// Their job. It may be empty.
    #[serde(default)]
    pub position: String,
    /// `None` for the operator's own accounts.
    pub organisation: Option<String>,
    /// Employed by the operator, and not a contractor or partner.
    pub operator_staff: bool,
    pub roles: BTreeSet<Role>,
    /// Empty for all of the organisation's.
    pub sites: BTreeSet<OdsCode>,
    pub status: Status,
    pub on_leave: bool,
    pub created_at: Time,
    pub last_sign_in: Option<Time>,
    pub password: Password,
    /// Which of [`QUESTIONS`], and a hash of the answer.
    pub(crate) question: Option<(usize, String)>,
    /// A Super-user must choose their own roles before they do anything else.
    pub(crate) must_choose_roles: bool,
    pub approves_from: Time,
    /// Those who have had the means to sign in as this account, and until when that counts against them.
    pub(crate) set_up_by: BTreeMap<String, Time>,
    /// Rises with each change, but not with a sign-in.
    #[serde(default)]
    pub row_version: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    Implementer,
    PolicyAdmin,
    Auditor,
    SuperUser,
    Administrator,
    CredentialsManager,
    Developer,
    ValidationUser,
    User,
    HelpDesk,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Active,
    Locked,
    Deactivated,
    Deleted,
}

#[derive(Debug, Clone, Copy)]
pub enum Actor<'a> {
    Account(&'a Account),
    /// A command run on the gateway's own machine, or the gateway itself.
    Host,
    /// Somebody who is not signed in, by the address that they came from.
    Outsider(&'a str),
}

impl Role {
    /// See [`Self::on_offer`], which adds those that either kind of account can hold.
    pub const OF_OPERATOR: [Self; 4] = [Self::Implementer, Self::PolicyAdmin, Self::Auditor, Self::User];
    pub const OF_ORGANISATION: [Self; 6] = [
        Self::Administrator,
        Self::CredentialsManager,
        Self::Developer,
        Self::ValidationUser,
        Self::Auditor,
        Self::User,
    ];

    /// Those that can be given to an organisation's account, or with no ID to the operator's.
    /// Super-user is only ever handed on.
    pub fn on_offer(scope: &str) -> Vec<Self> {
        let own: &[Self] = if scope.is_empty() { &Self::OF_OPERATOR } else { &Self::OF_ORGANISATION };
        [own, &[Self::HelpDesk]].concat()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::HelpDesk => "Help Desk",
            Self::Implementer => "Implementer",
            Self::PolicyAdmin => "Policy Admin",
            Self::Auditor => "Auditor",
            Self::SuperUser => "Super-user",
            Self::Administrator => "Administrator",
            Self::CredentialsManager => "Credentials Manager",
            Self::Developer => "Developer",
            Self::ValidationUser => "Validation User",
            Self::User => "User",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::on_offer("").into_iter().chain(Self::OF_ORGANISATION).find(|role| role.name() == name)
    }

    pub fn list(roles: &BTreeSet<Self>) -> String {
        nrd_policy::text::joined(roles.iter().map(|role| role.name()), ", ")
    }
}

impl Status {
    pub const ALL: [Self; 4] = [Self::Active, Self::Locked, Self::Deactivated, Self::Deleted];

    pub fn name(self) -> &'static str {
        match self {
            Self::Active => "Active",
            Self::Locked => "Locked",
            Self::Deactivated => "Deactivated",
            Self::Deleted => "Deleted",
        }
    }
}

impl Account {
    pub fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    /// Its organisation's ID, or nothing for the operator.
    pub fn scope(&self) -> &str {
        self.organisation.as_deref().unwrap_or_default()
    }

    pub fn is_manager(&self) -> bool {
        self.managed_scope().is_ok()
    }

    pub fn works_at(&self, site: OdsCode) -> bool {
        self.sites.is_empty() || self.sites.contains(&site)
    }

    pub fn question(&self) -> Option<&'static str> {
        QUESTIONS.get(self.question.as_ref()?.0).copied()
    }

    /// An Administrator manages their organisation's accounts, but never its Super-user's.
    pub fn manages(&self, other: &Self) -> bool {
        other.status != Status::Deleted
            && (self.has(Role::Implementer)
                || (self.manages_in(other.scope()) && !other.has(Role::SuperUser)))
    }

    pub(crate) fn manages_in(&self, scope: &str) -> bool {
        self.managed_scope().is_ok_and(|managed| managed.is_none_or(|managed| managed == scope))
    }

    /// The organisation whose accounts it manages; `None` for all.
    pub(crate) fn managed_scope(&self) -> Result<Option<&str>, Error> {
        match &self.organisation {
            None if self.has(Role::Implementer) => Ok(None),
            Some(organisation) if self.has(Role::Administrator) => Ok(Some(organisation)),
            _ => Err(Error::Forbidden),
        }
    }

    pub(crate) fn stand_ins(&self, now: Time) -> impl Iterator<Item = String> {
        self.set_up_by.iter().filter(move |(_, until)| now < **until).map(|(id, _)| id.clone())
    }
}

impl<'a> Actor<'a> {
    pub(crate) fn account(self) -> Option<&'a Account> {
        if let Self::Account(account) = self { Some(account) } else { None }
    }

    /// An Implementer, or a command on the host.
    pub(crate) fn is_operator(self) -> bool {
        matches!(self, Self::Host) || self.account().is_some_and(|account| account.has(Role::Implementer))
    }

    pub(crate) fn name(self) -> String {
        match self {
            Self::Account(account) => account.username.clone(),
            Self::Host => "(the host)".to_owned(),
            Self::Outsider(address) => format!("(from {address})"),
        }
    }
}

impl<'a> From<&'a Account> for Actor<'a> {
    fn from(account: &'a Account) -> Self {
        Self::Account(account)
    }
}

fn username_key(username: &str) -> String {
    username.trim().to_lowercase()
}

impl Faults {
    fn username(&mut self, text: &str) -> String {
        let text = text.trim();
        let is_fit = (2..=64).contains(&text.len())
            && text.chars().all(|c| c.is_ascii_alphanumeric() || "._@-".contains(c));
        self.unless(
            is_fit,
            "username",
            "A username is 2 to 64 letters, digits, full stops, hyphens, underscores or @ signs.",
        );
        text.to_owned()
    }
}
