//! A session as it is stored.

use nrd_clock::Time;
use nrd_policy::{Asid, OdsCode};
use serde::{Deserialize, Serialize};

use crate::Error;
use crate::database::{Row, Value, columns};
use crate::store::Tx;

#[derive(Debug, Clone)]
pub struct SessionRow {
    pub id: String,
    pub family: String,
    pub purpose: Purpose,
    pub issuer: String,
    pub user: String,
    /// The issuer's ID for the sign-in, and when its token was made.
    pub sign_in: Option<String>,
    pub issued_at: Option<Time>,
    /// Where the user is working.
    pub organisation: OdsCode,
    pub system: Asid,
    /// Empty for the system that a gateway runs beside.
    pub system_proof: String,
    pub opened_at: Time,
    pub expires_at: Time,
    pub last_used_at: Time,
    pub wrapped_key: String,
    pub holder: Holder,
    pub ended: Option<Cause>,
}

/// The rest of what was asserted when it opened.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Holder {
    pub scheme: String,
    pub name: Option<String>,
    pub role_profile: String,
    pub is_locum: bool,
    pub job_role: Option<String>,
    pub added_activities: Vec<String>,
    pub areas_of_work: Vec<String>,
    pub is_training: bool,
    /// The system came with test credentials.
    pub is_test: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Purpose {
    #[default]
    User,
    Batch,
}

/// Why a session ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    /// By its own system.
    Closed,
    Expired,
    Idle,
    LoggedOut,
    SystemRevoked,
    Operator,
    /// The NHS API platform refused its refresh token.
    RefreshRefused,
    /// Its user opened too many others.
    Surplus,
}

pub(super) const COLUMNS: &str = "session_id, family, purpose, issuer, user_id, sign_in, issued_at, organisation, \
     system, system_proof, opened_at, expires_at, last_used_at, wrapped_key, holder, ended_because";

impl Purpose {
    pub const ALL: [Self; 2] = [Self::User, Self::Batch];

    pub fn name(self) -> &'static str {
        match self {
            Self::User => "user",
            Self::Batch => "batch",
        }
    }
}

impl Cause {
    pub const ALL: [Self; 8] = [
        Self::Closed,
        Self::Expired,
        Self::Idle,
        Self::LoggedOut,
        Self::SystemRevoked,
        Self::Operator,
        Self::RefreshRefused,
        Self::Surplus,
    ];

    /// As it is stored, recorded and counted.
    pub fn name(self) -> &'static str {
        match self {
            Self::Closed => "closed",
            Self::Expired => "expired",
            Self::Idle => "idle",
            Self::LoggedOut => "logged-out",
            Self::SystemRevoked => "system-revoked",
            Self::Operator => "operator",
            Self::RefreshRefused => "refresh-refused",
            Self::Surplus => "surplus",
        }
    }

    /// One that a later release wrote is an ending all the same.
    pub(super) fn named(name: &str) -> Option<Self> {
        (!name.is_empty())
            .then(|| Self::ALL.into_iter().find(|cause| cause.name() == name).unwrap_or(Self::Closed))
    }
}

impl SessionRow {
    pub(super) fn read(row: &Row) -> Result<Self, Error> {
        let text = |column: &str| row.get::<String>(column);
        let time = |column: &str| row.get::<Time>(column);
        Ok(Self {
            id: text("session_id")?,
            family: text("family")?,
            purpose: if text("purpose")? == Purpose::User.name() { Purpose::User } else { Purpose::Batch },
            issuer: text("issuer")?,
            user: text("user_id")?,
            sign_in: Some(text("sign_in")?).filter(|id| !id.is_empty()),
            issued_at: Some(time("issued_at")?).filter(|at| *at != Time::default()),
            organisation: row.get("organisation")?,
            system: row.get("system")?,
            system_proof: text("system_proof")?,
            opened_at: time("opened_at")?,
            expires_at: time("expires_at")?,
            last_used_at: time("last_used_at")?,
            wrapped_key: text("wrapped_key")?,
            holder: row.json("holder")?,
            ended: Cause::named(&text("ended_because")?),
        })
    }

    pub(super) async fn insert(&self, tx: &mut Tx) -> Result<(), Error> {
        let row = columns![
            session_id: &self.id,
            family: &self.family,
            purpose: self.purpose.name(),
            issuer: &self.issuer,
            user_id: &self.user,
            sign_in: self.sign_in.as_deref().unwrap_or_default(),
            issued_at: self.issued_at.unwrap_or_default(),
            organisation: self.organisation,
            system: self.system,
            system_proof: &self.system_proof,
            opened_at: self.opened_at,
            expires_at: self.expires_at,
            last_used_at: self.last_used_at,
            wrapped_key: &self.wrapped_key,
            holder: Value::json(&self.holder)?,
        ];
        tx.insert("sessions", vec![row], "").await
    }
}
