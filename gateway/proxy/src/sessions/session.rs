//! A session that this replica knows.

use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use nrd_clock::Time;
use nrd_identity::{Identities, RoleProfile, Scheme, User};
use nrd_policy::{Asid, OdsCode};
use nrd_registry::sessions::{Cause, Purpose, SessionRow};

use super::family::Family;
use crate::refusal::{LoggedOut, Reason, Refusal};

pub(crate) struct Session {
    pub(crate) id: String,
    pub(crate) purpose: Purpose,
    /// With the one role profile that it was opened in.
    pub(crate) user: Arc<User>,
    pub(crate) pharmacy: OdsCode,
    pub(super) system: Asid,
    pub(super) is_test: bool,
    pub(super) system_proof: String,
    pub(super) expires_at: Time,
    pub(super) family: Arc<Family>,
    pub(super) ended: OnceLock<Cause>,
    /// On any replica, as far as is known here.
    pub(super) last_used: Latest,
    /// The last use that the other replicas can see.
    pub(super) shared_use: Latest,
    pub(super) is_queued_to_share: AtomicBool,
    /// When its row was last read.
    pub(super) confirmed: Latest,
}

/// A time that only moves forward.
pub(super) struct Latest(AtomicI64);

impl Session {
    /// `None` where its issuer is no longer trusted.
    pub(super) fn restore(
        row: SessionRow,
        family: Arc<Family>,
        identities: &Identities,
        now: Time,
    ) -> Option<Self> {
        let holder = row.holder;
        let scheme = Scheme::ALL.into_iter().find(|scheme| scheme.name() == holder.scheme)?;
        let own = if holder.is_locum { OdsCode::LOCUM } else { row.organisation };
        let profile = RoleProfile::new(
            &holder.role_profile,
            Some(own.as_str()),
            holder.job_role.as_deref(),
            holder.added_activities.iter().map(String::as_str),
            holder.areas_of_work.iter().map(String::as_str),
        );
        let user = User {
            scheme,
            issuer: identities.issuer(scheme, &row.issuer)?,
            id: row.user,
            name: holder.name,
            // No session opens otherwise.
            assured: true,
            training: holder.is_training,
            selected: Some(holder.role_profile),
            profiles: vec![profile],
            session: row.sign_in,
            issued_at: row.issued_at,
            signed_in_at: None,
        };
        Some(Self {
            id: row.id,
            purpose: row.purpose,
            user: Arc::new(user),
            pharmacy: row.organisation,
            system: row.system,
            is_test: holder.is_test,
            system_proof: row.system_proof,
            expires_at: row.expires_at,
            family,
            ended: OnceLock::new(),
            last_used: Latest::at(row.last_used_at),
            shared_use: Latest::at(row.last_used_at),
            is_queued_to_share: AtomicBool::new(false),
            confirmed: Latest::at(now),
        })
    }

    /// The first cause stands.
    pub(super) fn end(&self, cause: Cause) {
        self.ended.get_or_init(|| cause);
    }

    /// With its user, for the record.
    pub(super) fn refusal(&self, cause: Cause) -> Refusal {
        ended(cause).of(LoggedOut {
            issuer: Some(self.user.issuer.name.clone()),
            user: Some(self.user.id.clone()),
            user_name: self.user.name.clone(),
            pharmacy: Some(self.pharmacy),
            session: Some(self.id.clone()),
        })
    }
}

pub(super) fn ended(cause: Cause) -> Refusal {
    let why = match cause {
        Cause::Closed => "the session has been closed",
        Cause::Expired => "the session has expired",
        Cause::Idle => "the session was idle for too long",
        Cause::LoggedOut => "the user has logged out",
        Cause::SystemRevoked => "the session ended when its system's credential was revoked",
        Cause::Operator => "the gateway's operator has ended the session, or no longer trusts its issuer",
        Cause::RefreshRefused => "the NHS API platform has ended this sign-in",
        Cause::Surplus => "the session made way for the user's newer ones",
    };
    Reason::ExpiredCredential.because(format!("{why}; sign in again"))
}

pub(super) fn unavailable(error: impl std::fmt::Display) -> Refusal {
    tracing::debug!(%error, "a session could not be read or stored");
    Reason::RegistryUnavailable.because("the gateway cannot reach its store of sessions; try again shortly")
}

impl Latest {
    pub(super) fn at(time: Time) -> Self {
        Self(AtomicI64::new(time.millis()))
    }

    pub(super) fn get(&self) -> Time {
        Time::from_millis(self.0.load(Relaxed))
    }

    pub(super) fn reach(&self, time: Time) {
        self.0.fetch_max(time.millis(), Relaxed);
    }
}
