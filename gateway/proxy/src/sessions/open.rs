//! Opening a session, and closing one.

use std::sync::Arc;

use nrd_audit::Trail;
use nrd_clock::Time;
use nrd_identity::{RoleProfile, Scheme, User};
use nrd_policy::OdsCode;
use nrd_registry::sessions::{Cause, Holder, Opening, Purpose, SealedGrant, SessionRow};
use nrd_registry::{SealingKey, System};

use super::family::Family;
use super::find::PATIENCE;
use super::session::{Session, ended, unavailable};
use super::store::Sessions;
use super::token::Token;
use crate::platform::Application;
use crate::refusal::{Reason, Refusal};

/// A caller who has passed every check, and what they ask for.
pub(crate) struct Plan<'a> {
    pub(crate) purpose: Purpose,
    pub(crate) user: &'a User,
    pub(crate) profile: &'a RoleProfile,
    pub(crate) pharmacy: OdsCode,
    pub(crate) system: &'a System,
    pub(crate) system_proof: String,
    /// The session that they are calling on, if they are.
    pub(crate) parent: Option<&'a Session>,
}

/// A session that has its token and ID, and is not yet stored.
pub(crate) struct Planned<'a> {
    pub(crate) token: String,
    pub(crate) row: SessionRow,
    family: Arc<Family>,
    parent: Option<&'a Session>,
}

impl Sessions {
    pub(crate) fn plan<'a>(&self, plan: Plan<'a>) -> Result<Planned<'a>, Refusal> {
        let Plan { purpose, user, profile, pharmacy, system, system_proof, parent } = plan;
        let now = self.clock.now();
        check_may_open(purpose, user, parent)?;
        let expires_at = parent.map_or_else(|| self.end_of_sign_in(user, now), |parent| parent.expires_at);
        if expires_at <= now {
            return Err(Reason::ExpiredCredential
                .because("the user signed in too long ago for a session; sign in again"));
        }
        let text = Token::mint(&self.registry.keys, expires_at).map_err(unavailable)?;
        let token = Token(&text);
        let grant_key = parent
            .map_or_else(SealingKey::random, |parent| Ok(parent.family.key.clone()))
            .map_err(unavailable)?;
        let id = hex::encode(token.id());
        let row = SessionRow {
            family: parent.map_or_else(|| id.clone(), |parent| parent.family.id.clone()),
            id,
            purpose,
            issuer: user.issuer.name.clone(),
            user: user.id.clone(),
            sign_in: user.session.clone(),
            issued_at: user.issued_at,
            organisation: pharmacy,
            system: system.asid,
            system_proof,
            opened_at: now,
            expires_at,
            last_used_at: now,
            wrapped_key: token.key().wrap(&grant_key).map_err(unavailable)?,
            holder: holder(user, profile, system),
            ended: None,
        };
        Ok(Planned { token: text, family: self.family(&row.family, grant_key), row, parent })
    }

    /// The ID token is exchanged with each of `applications` now, while it is still good. A batch
    /// that a session opens shares that session's grants.
    pub(crate) async fn open(
        &self,
        planned: &Planned<'_>,
        applications: &[&Arc<Application>],
        id_token: &str,
        trail: &Trail,
    ) -> Result<(), Refusal> {
        let Planned { token, row, family, parent } = planned;
        let restored = Session::restore(row.clone(), family.clone(), &self.identities, row.opened_at);
        let session = restored.ok_or_else(|| ended(Cause::Operator))?;
        let mut grants = Vec::new();
        for application in applications.iter().filter(|_| parent.is_none()) {
            let tokens = application.exchange(id_token).await?;
            grants.push(SealedGrant { application: application.id.clone(), sealed: family.seal(&tokens)? });
            family.offer(&application.id, tokens);
        }
        let parent_id = parent.map(|parent| parent.id.as_str());
        let opening = Opening { row, grants: &grants, parent: parent_id, most: self.rules.per_user };
        let stored = tokio::time::timeout(PATIENCE * 2, self.registry.open_session(opening)).await;
        if !stored.map_err(unavailable)?.map_err(unavailable)? {
            return Err(ended(Cause::Closed));
        }
        row.record_opening(parent_id, trail);
        self.metrics.opened.with_label_values(&[row.purpose.name()]).inc();
        self.note_live(Token(token).id(), session);
        Ok(())
    }

    /// Only once it is stored, so that a caller who is told to try again can.
    pub(crate) async fn close(&self, session: &Session) -> Result<(), Refusal> {
        let stored =
            tokio::time::timeout(PATIENCE * 2, self.registry.end_session(&session.id, Cause::Closed)).await;
        stored.map_err(unavailable)?.map_err(unavailable)?;
        session.end(Cause::Closed);
        Ok(())
    }

    /// An issuer whose clock is ahead gains its users no time.
    fn end_of_sign_in(&self, user: &User, now: Time) -> Time {
        let signed_in_at = user.signed_in_at.map_or(now, |at| at.min(now));
        let lifetime = i64::try_from(self.rules.lifetime.as_millis()).unwrap_or_default();
        Time::from_millis(signed_in_at.millis().saturating_add(lifetime))
    }
}

fn check_may_open(purpose: Purpose, user: &User, parent: Option<&Session>) -> Result<(), Refusal> {
    let why_not = match (parent.map(|parent| parent.purpose), purpose) {
        (None, _) if user.scheme == Scheme::Spine => {
            "a Spine ticket needs no session; send it with each call"
        }
        (Some(Purpose::Batch), _) => "nothing can be opened from a batch",
        (Some(Purpose::User), Purpose::User) => {
            "a session can open only a batch; another session needs a sign-in"
        }
        _ => return Ok(()),
    };
    Err(Reason::CredentialNotAccepted.because(why_not))
}

fn holder(user: &User, profile: &RoleProfile, system: &System) -> Holder {
    Holder {
        scheme: user.scheme.name().to_owned(),
        name: user.name.clone(),
        role_profile: profile.id.clone(),
        is_locum: profile.organisation == Some(OdsCode::LOCUM),
        job_role: profile.job_role.clone(),
        added_activities: profile.added_activities.iter().map(ToString::to_string).collect(),
        areas_of_work: profile.areas_of_work.clone(),
        is_training: user.training,
        is_test: system.is_test,
    }
}
